// Every phase of the program, linked to its source, and each of the course's files to download.

import { box, button, element, report } from "../dom";
import { download, withExtension } from "../files";
import { type Messages, language, messages } from "../messages";
import { notify } from "../notices";
import { store } from "../store";
import { compiler } from "../thread";
import { programOf } from "../work";
import { grammarIfUsed, phasesFrame, refreshWhileShown, useGrammarSwitch } from "./shared";

type Offered = keyof Messages["products"];

const EXTENSIONS: Record<Offered, string> = {
    tokens: "tokens.txt",
    symbols: "symbols.txt",
    parse: "parse.txt",
    grammar: "grammar.txt",
    dot: "dot",
    asm: "asm",
    html: "html",
};

const emit = (product: Offered) =>
    compiler.ask("emit", { program: programOf(store.work), grammar: grammarIfUsed(), product, language });

async function save(product: Offered): Promise<void> {
    const { text, hasErrors, diagnostics } = await emit(product);
    if (text === "" && hasErrors) notify("news", diagnostics.split("\n", 1).join(""));
    else download(withExtension(store.work.name, EXTENSIONS[product]), text);
}

export function phasesTab(): HTMLElement {
    const view = box("framed");
    refreshWhileShown(view, ["program", "name", "dialect", "grammar", "method", "usesGrammar"], async () => {
        const { text, diagnostics } = await emit("html");
        view.replaceChildren(text === "" ? report(diagnostics) : phasesFrame(text));
    });
    const downloads = (Object.keys(EXTENSIONS) as Offered[]).map((product) =>
        button(messages.products[product], () => save(product)),
    );
    return box(
        "phases-tab",
        box("toolbar", element("span", {}, messages.download), ...downloads, useGrammarSwitch()),
        view,
    );
}
