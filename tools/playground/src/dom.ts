// Making elements. A string always becomes text, never markup.

type Properties<E> = Partial<Omit<E, "innerHTML" | "outerHTML" | "style">>;

export function element<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    properties: Properties<HTMLElementTagNameMap[Tag]> = {},
    ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
}

export function box(className: string, ...children: (Node | string)[]): HTMLDivElement {
    return element("div", { className }, ...children);
}

export function button(
    text: string,
    act: () => unknown,
    properties: Properties<HTMLButtonElement> = {},
): HTMLButtonElement {
    return element("button", { type: "button", onclick: () => void act(), ...properties }, text);
}

/** A titled part of the page. `tools` stand beside the title. */
export function panel(id: string, title: string, tools: Node[], ...contents: Node[]): HTMLElement {
    const heading = box("heading", element("h2", {}, title), ...tools);
    return element("section", { id, className: "panel", ariaLabel: title }, heading, ...contents);
}

export function choice<Value extends string>(
    label: string,
    options: [Value, string][],
    choose: (value: Value) => unknown,
): HTMLSelectElement {
    const select = element("select", { ariaLabel: label, title: label });
    select.append(...options.map(([value, text]) => element("option", { value }, text)));
    select.onchange = () => void choose(select.value as Value);
    return select;
}

/** Diagnostics, as the command shows them. */
export function report(text: string): HTMLElement {
    return element("pre", { className: "report", tabIndex: 0, hidden: text === "" }, text.trimEnd());
}

export function hint(text: string): HTMLElement {
    return element("p", { className: "hint" }, text);
}
