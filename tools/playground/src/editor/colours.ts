// Highlighting, from the server's semantic tokens. So the page knows no keyword of any edition.

import { RangeSetBuilder, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { SemanticTokens } from "vscode-languageserver-protocol";

import { client } from "./server";

const NUMBERS_PER_TOKEN = 5;

export const setColours = StateEffect.define<DecorationSet>();

export const colours = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, { effects, changes }) =>
        effects.find((effect) => effect.is(setColours))?.value ?? old.map(changes),
    provide: (field) => EditorView.decorations.from(field),
});

export function decorationsOf(tokens: SemanticTokens | null, text: Text): DecorationSet {
    const types = client.serverCapabilities?.semanticTokensProvider?.legend.tokenTypes ?? [];
    const marks = types.map((type) => Decoration.mark({ class: `token-${type}` }));
    const [built, data] = [new RangeSetBuilder<Decoration>(), tokens?.data ?? []];
    let [line, column] = [1, 0];
    for (let index = 0; index < data.length; index += NUMBERS_PER_TOKEN) {
        const [linesDown = 0, across = 0, length = 0, type = 0] = data.slice(
            index,
            index + NUMBERS_PER_TOKEN,
        );
        [line, column] = [line + linesDown, linesDown === 0 ? column + across : across];
        const [from, mark] = [text.line(line).from + column, marks[type]];
        if (mark) built.add(from, from + length, mark);
    }
    return built.finish();
}
