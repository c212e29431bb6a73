// The server's diagnostics, with their fixes: underlined in the editor, and listed under it.

import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type * as lsp from "vscode-languageserver-protocol";

import { button, element } from "../dom";
import { messages } from "../messages";

const SEVERITIES = { 1: "error", 2: "warning", 3: "info", 4: "hint" } as const;

function offsetsOf({ start, end }: lsp.Range, text: Text): { from: number; to: number } {
    const offset = ({ line, character }: lsp.Position) => text.line(line + 1).from + character;
    return { from: offset(start), to: offset(end) };
}

/** `found` and `actions` are about the editor's present text. */
export function showProblems(
    view: EditorView,
    list: HTMLElement,
    found: lsp.Diagnostic[],
    actions: lsp.CodeAction[],
): void {
    const text = view.state.doc;
    const apply = (action: lsp.CodeAction) => {
        if (view.state.doc !== text) return;
        const edits = Object.values(action.edit?.changes ?? {}).flat();
        view.dispatch({
            changes: edits.map((edit) => ({ ...offsetsOf(edit.range, text), insert: edit.newText })),
        });
        view.focus();
    };
    const diagnostics = found.map((problem): Diagnostic => {
        const fixes = actions.filter(
            (action) => JSON.stringify(action.diagnostics) === JSON.stringify([problem]),
        );
        // The last lines of the message repeat the fixes, for editors that hide those in a menu.
        const lines = (typeof problem.message === "string" ? problem.message : problem.message.value).split(
            "\n",
        );
        return {
            ...offsetsOf(problem.range, text),
            severity: SEVERITIES[problem.severity ?? 1],
            message: lines.slice(0, lines.length - fixes.length).join("\n"),
            source: String(problem.code),
            actions: fixes.map((fix) => ({
                name: fix.title,
                apply: () => {
                    apply(fix);
                },
            })),
        };
    });
    view.dispatch(setDiagnostics(view.state, diagnostics));
    list.replaceChildren(...diagnostics.map((diagnostic) => listed(diagnostic, view)));
}

function listed({ from, to, severity, message, actions = [] }: Diagnostic, view: EditorView): HTMLElement {
    const goThere = () => {
        view.dispatch({ selection: { anchor: Math.min(from, view.state.doc.length) }, scrollIntoView: true });
        view.focus();
    };
    const place = button(messages.problemAt(view.state.doc.lineAt(from).number), goThere, {
        className: "place",
    });
    const fixes = actions.map((fix) =>
        button(
            fix.name,
            () => {
                fix.apply(view, from, to);
            },
            { className: "fix" },
        ),
    );
    return element(
        "li",
        { className: severity },
        place,
        element("div", {}, element("p", {}, message), ...fixes),
    );
}
