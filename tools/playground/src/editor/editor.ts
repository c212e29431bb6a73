// An editor for a program, a grammar or assembly, on the language server.

import { acceptCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { formatDocument, formatKeymap, jumpToDefinitionKeymap, renameKeymap } from "@codemirror/lsp-client";
import { searchKeymap } from "@codemirror/search";
import { Annotation, EditorState, type Extension, type StateEffect } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import type * as lsp from "vscode-languageserver-protocol";

import { box, element } from "../dom";
import { messages } from "../messages";
import { notify } from "../notices";
import { coalesced } from "../thread";
import { colours, decorationsOf, setColours } from "./colours";
import { indentation } from "./indentation";
import { showProblems } from "./problems";
import { client, onCompiled } from "./server";

type LanguageId = "myjs" | "myjs-grammar" | "myjs-assembly";

/** Marks a change that the user did not type. */
const fromPage = Annotation.define<true>();

export class Editor {
    readonly view: EditorView;
    readonly element: HTMLElement;
    private readonly problems = element("ul", { className: "problems" });
    private readonly uri: string;

    constructor(
        languageId: LanguageId,
        label: string,
        onEdit: (text: string) => void,
        extensions: Extension,
    ) {
        this.uri = `file:///${languageId}`;
        onCompiled.set(this.uri, (found) => void this.decorate(found));
        const sync = coalesced(() =>
            client.initializing.then(() => {
                client.sync();
            }),
        );
        const follow = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
            if (!docChanged) return;
            sync();
            if (!transactions.some((change) => change.annotation(fromPage))) onEdit(state.doc.toString());
        });
        this.view = new EditorView({
            extensions: [
                extensions,
                [history(), highlightSpecialChars(), bracketMatching(), indentation, colours, follow],
                keymap.of(
                    [
                        { key: "Tab", run: acceptCompletion },
                        defaultKeymap,
                        historyKeymap,
                        searchKeymap,
                        indentWithTab,
                    ].flat(),
                ),
                keymap.of([formatKeymap, renameKeymap, jumpToDefinitionKeymap].flat()),
                EditorState.phrases.of(messages.editorPhrases),
                EditorView.contentAttributes.of({
                    "aria-label": label,
                    "aria-description": messages.editorKeys,
                }),
                client.plugin(this.uri, languageId),
            ],
        });
        this.element = box(
            "editor",
            this.view.dom,
            element("p", { className: "keys" }, messages.editorKeys),
            this.problems,
        );
    }

    /** `effects` apply only if the text is new. */
    show(text: string, ...effects: StateEffect<unknown>[]): void {
        const old = this.view.state.doc;
        if (text === old.toString()) return;
        this.view.dispatch({
            changes: { from: 0, to: old.length, insert: text },
            annotations: fromPage.of(true),
            effects,
        });
    }

    async format(): Promise<void> {
        client.sync();
        const params = { textDocument: { uri: this.uri }, options: { tabSize: 4, insertSpaces: true } };
        if (await client.request("textDocument/formatting", params)) formatDocument(this.view);
        else notify("news", messages.cannotFormat);
    }

    private async decorate({ version, diagnostics }: lsp.PublishDiagnosticsParams): Promise<void> {
        const file = client.workspace.getFile(this.uri);
        if (!file || file.version !== version) return;
        const [text, textDocument] = [file.doc, { uri: this.uri }];
        const range = { start: { line: 0, character: 0 }, end: { line: text.lines, character: 0 } };
        const [tokens, actions] = await Promise.all([
            client.request<lsp.SemanticTokensParams, lsp.SemanticTokens | null>(
                "textDocument/semanticTokens/full",
                { textDocument },
            ),
            client.request<lsp.CodeActionParams, lsp.CodeAction[]>("textDocument/codeAction", {
                textDocument,
                range,
                context: { diagnostics },
            }),
        ]);
        // If the user has typed meanwhile, a newer answer is on its way.
        if (this.view.state.doc !== text) return;
        this.view.dispatch({ effects: setColours.of(decorationsOf(tokens, text)) });
        showProblems(this.view, this.problems, text.length === 0 ? [] : diagnostics, actions);
    }
}
