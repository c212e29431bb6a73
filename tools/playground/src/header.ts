// The controls that every tab shares: samples, the edition, links, the language and the theme.

import { bundled } from "./bundled";
import { box, button, choice, element } from "./dom";
import { LANGUAGE_NAMES, language, messages } from "./messages";
import { notify } from "./notices";
import { recall, remember } from "./storage";
import { store } from "./store";
import { fragmentOf, withDialect, withProgram, workInFragment } from "./work";

export function controls(): HTMLElement {
    return box("controls", samples(), editions(), button(messages.share, share), languages(), themeSwitch());
}

function samples(): HTMLElement {
    const names = Object.keys(bundled.samples).map((name): [string, string] => [name, name]);
    const menu = choice(messages.samples, [["", messages.samples], ...names], (name) => {
        const program = bundled.samples[name];
        if (program !== undefined) store.replace(withProgram(name, program), messages.opened(name));
    });
    // It names a sample only while that is untouched, so that the same one can be chosen again.
    store.watch(["name", "program"], () => {
        menu.value = bundled.samples[store.work.name] === store.work.program ? store.work.name : "";
    });
    return menu;
}

function editions(): HTMLElement {
    const names = bundled.dialects.map((name): [string, string] => [
        name,
        name.replace(/^./, (first) => first.toUpperCase()),
    ]);
    const menu = choice(messages.edition, [["auto", messages.anyEdition], ...names], (dialect) => {
        store.change(withDialect(store.work, dialect));
    });
    store.watch(["dialect"], () => {
        menu.value = store.work.dialect;
    });
    return menu;
}

function languages(): HTMLElement {
    const menu = choice(messages.language, Object.entries(LANGUAGE_NAMES), (chosen) => {
        // The page loads again. Where nothing can be stored, the address carries the choice and the work.
        const address = new URL(location.href);
        address.searchParams.set("lang", chosen);
        if (!remember("language", chosen) || !store.save()) address.hash = fragmentOf(store.work);
        location.replace(address);
    });
    menu.value = language;
    return menu;
}

function share(): void {
    const value = location.href.replace(/[?#].*/, "") + fragmentOf(store.work);
    const field = element("input", { id: "link", readOnly: true, value, ariaLabel: messages.share });
    notify("news", location.protocol === "file:" ? messages.localLink : messages.link, field);
    field.focus();
    field.select();
}

export function openLink(): void {
    const work = workInFragment(location.hash);
    if (work === "none") return;
    // Otherwise a reload would put the link's work back over later edits.
    history.replaceState(null, "", location.href.replace(/#.*/, ""));
    if (work === "damaged") notify("failure", messages.brokenLink);
    else store.replace(work, messages.openedLink);
}

function themeSwitch(): HTMLElement {
    const style = document.documentElement.style;
    style.colorScheme = recall("theme") ?? "";
    const toggle = () => {
        const isDark = style.colorScheme
            ? style.colorScheme === "dark"
            : matchMedia("(prefers-color-scheme: dark)").matches;
        style.colorScheme = isDark ? "light" : "dark";
        remember("theme", style.colorScheme);
    };
    return button("◐", toggle, { title: messages.theme, ariaLabel: messages.theme });
}
