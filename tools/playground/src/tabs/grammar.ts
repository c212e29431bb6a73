// The grammar workbench.

import { lineNumbers, placeholder } from "@codemirror/view";
import { strToU8, zipSync } from "fflate";

import { type Grammar, METHODS, type Table } from "../../../module/requests";
import { bundled } from "../bundled";
import { box, button, choice, element, hint, panel, report } from "../dom";
import { Editor } from "../editor/editor";
import { download, opener } from "../files";
import { type Messages, language, messages } from "../messages";
import { store } from "../store";
import { compiler } from "../thread";
import { type Work, grammarOf, programOf } from "../work";
import { phasesFrame, refreshWhileShown } from "./shared";

type View = keyof Messages["views"];

export function grammarTab(): HTMLElement {
    const editor = new Editor(
        "myjs-grammar",
        messages.grammar,
        (grammar) => {
            store.change({ grammar });
        },
        [lineNumbers(), placeholder(messages.grammarHint)],
    );
    store.watch(["grammar"], () => {
        editor.show(store.work.grammar);
    });
    const open = opener(editor.element, (grammar, name) => {
        store.replace({ grammar }, messages.opened(name));
    });
    const { grammar, program } = bundled.processor;
    const example = button(messages.example, () => {
        store.replace(
            { grammar, program, name: "count.js", dialect: "auto", assembly: null },
            messages.opened("grammar.txt", "count.js"),
        );
    });
    const save = button(messages.save, () => {
        download("grammar.txt", store.work.grammar);
    });
    return box(
        "grammar-tab",
        panel("grammar", messages.grammar, [open, save, example], editor.element),
        analysisPanel(),
    );
}

function analysisPanel(): HTMLElement {
    let view: View = "summary";
    const results = element("div", { className: "results", tabIndex: 0 });
    const refresh = refreshWhileShown(results, ["grammar", "method", "program", "dialect"], async () => {
        const grammar = grammarOf(store.work);
        results.replaceChildren(...(grammar ? await analysis(grammar, view) : [hint(messages.grammarHint)]));
    });
    const views = choice(messages.view, Object.entries(messages.views) as [View, string][], (chosen) => {
        view = chosen;
        refresh();
    });
    const names = METHODS.map((method): [Work["method"], string] => [
        method,
        method.toUpperCase().replace("1", "(1)"),
    ]);
    const methods = choice(messages.method, [["auto", messages.anyMethod], ...names], (method) => {
        store.change({ method });
    });
    const exercises = button(messages.exercises, () => downloadExercises(results));
    store.watch(["method", "grammar"], () => {
        methods.value = store.work.method;
        exercises.disabled = !grammarOf(store.work);
    });
    return panel("analysis", messages.analysis, [views, methods, exercises], results);
}

async function analysis(grammar: Grammar, view: View): Promise<Node[]> {
    if (view !== "parse") {
        const tables = await compiler.ask("workbench", { grammar, view, language });
        return "Ok" in tables ? tables.Ok.flatMap(drawn) : [report(tables.Err)];
    }
    const request = { program: programOf(store.work), grammar, language };
    const parse = await compiler.ask("emit", { ...request, product: "parse" });
    if (parse.text === "") return [report(parse.diagnostics)];
    const page = await compiler.ask("emit", { ...request, product: "html" });
    return [
        report(parse.hasErrors ? parse.diagnostics : ""),
        element("p", { id: "parse" }, parse.text),
        box("framed", phasesFrame(page.text, "tree")),
    ];
}

function drawn({ title, rows, isCut }: Table): Node[] {
    const row = (cells: string[], index: number) =>
        element("tr", {}, ...cells.map((text) => element(index === 0 ? "th" : "td", {}, text)));
    return [
        element("h3", {}, title),
        element("table", {}, ...rows.map(row)),
        ...(isCut ? [hint(messages.tableIsCut)] : []),
    ];
}

async function downloadExercises(results: HTMLElement): Promise<void> {
    const grammar = grammarOf(store.work);
    if (!grammar) return;
    const suite = await compiler.ask("exercises", { grammar, dialect: store.work.dialect, language });
    results.querySelector("#about-exercises")?.remove();
    results.prepend(
        Object.assign(report("Ok" in suite ? suite.Ok.warnings : suite.Err), { id: "about-exercises" }),
    );
    results.scrollTop = 0;
    if ("Err" in suite) return;
    const files = Object.fromEntries(suite.Ok.files.map(([path, text]) => [path, strToU8(text)]));
    download("exercises.zip", new Uint8Array(zipSync(files)));
}
