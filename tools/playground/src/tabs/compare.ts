// `myjsc compare`: the files of the user's own processor, and what is wrong in them.

import type { Judgement, TextFile } from "../../../module/requests";
import { bundled } from "../bundled";
import { box, button, element, hint, panel, report } from "../dom";
import { opener } from "../files";
import { language, messages } from "../messages";
import { store } from "../store";
import { compiler } from "../thread";
import { grammarOf, programOf } from "../work";
import { grammarIfUsed, refreshWhileShown, useGrammarSwitch } from "./shared";

const KINDS = ["tokens", "symbols", "parse"] as const;
type FileKind = (typeof KINDS)[number];

export function compareTab(): HTMLElement {
    const results = element("div", { className: "results", tabIndex: 0 });
    refreshWhileShown(
        results,
        [...KINDS, "program", "name", "dialect", "grammar", "usesGrammar"],
        async () => {
            results.replaceChildren(...(await verdicts()));
        },
    );
    const example = button(messages.example, () => {
        const changes = {
            ...bundled.processor,
            name: "count.js",
            dialect: "auto",
            assembly: null,
            usesGrammar: true,
        };
        store.replace(
            changes,
            messages.opened("count.js", "grammar.txt", "tokens.txt", "symbols.txt", "parse.txt"),
        );
    });
    return box(
        "compare-tab",
        ...KINDS.map(filePanel),
        panel("verdict", messages.verdict, [useGrammarSwitch(), example], results),
    );
}

function filePanel(kind: FileKind): HTMLElement {
    const title = messages.yourFiles[kind];
    const field = element("textarea", {
        ariaLabel: title,
        placeholder: messages.dropHint,
        spellcheck: false,
        wrap: "off",
    });
    field.oninput = () => {
        store.change({ [kind]: field.value });
    };
    store.watch([kind], () => {
        if (field.value !== store.work[kind]) field.value = store.work[kind];
    });
    const open = opener(field, (text, name) => {
        store.replace({ [kind]: text }, messages.opened(name));
    });
    return panel(`your-${kind}`, title, [open], field);
}

async function verdicts(): Promise<Node[]> {
    const given = (kind: FileKind): TextFile | undefined =>
        store.work[kind].trim() === "" ? undefined : { name: `${kind}.txt`, text: store.work[kind] };
    const [tokens, symbols, parse] = KINDS.map(given);
    if (!tokens && !symbols && !parse) return [hint(messages.howToCompare)];
    const grammar = parse ? grammarOf(store.work) : grammarIfUsed();
    const reply = await compiler.ask("compare", {
        program: programOf(store.work),
        tokens,
        symbols,
        parse,
        grammar,
        language,
    });
    if ("Err" in reply) return [report(reply.Err)];
    const said = reply.Ok.filter(({ verdict, diagnostics }) => verdict + diagnostics !== "");
    return [...said.flatMap(drawn), ...(parse && !grammar ? [hint(messages.parseNeedsGrammar)] : [])];
}

function drawn({ file, verdict, hasErrors, diagnostics }: Judgement): Node[] {
    const heading = element(
        "h3",
        { className: hasErrors ? "failed" : "finished" },
        `${hasErrors ? "✗" : "✓"} ${file}`,
    );
    return [heading, element("p", {}, verdict), report(diagnostics)];
}
