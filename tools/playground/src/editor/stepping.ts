// An editor's breakpoints, and the mark on the line that runs next.

import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import {
    Decoration,
    type DecorationSet,
    EditorView,
    GutterMarker,
    gutter,
    keymap,
    lineNumbers,
} from "@codemirror/view";

const dot = new (class extends GutterMarker {
    override elementClass = "breakpoint";
})();

/** With the offset of a line's start. */
const toggle = StateEffect.define<number>();
export const clearBreakpoints = StateEffect.define<true>();
const setCurrentLine = StateEffect.define<DecorationSet>();

const breakpoints = StateField.define<RangeSet<GutterMarker>>({
    create: () => RangeSet.empty as RangeSet<GutterMarker>,
    update(old, { effects, changes, newDoc }) {
        if (old.size === 0 && effects.length === 0) return old;
        const starts = new Set(offsetsIn(old).map((offset) => newDoc.lineAt(changes.mapPos(offset, 1)).from));
        for (const effect of effects) {
            if (effect.is(clearBreakpoints)) starts.clear();
            if (effect.is(toggle) && !starts.delete(effect.value)) starts.add(effect.value);
        }
        return RangeSet.of(
            [...starts].map((start) => dot.range(start)),
            true,
        );
    },
});

const currentLine = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, { effects, changes }) =>
        effects.find((effect) => effect.is(setCurrentLine))?.value ?? old.map(changes),
    provide: (field) => EditorView.decorations.from(field),
});

function offsetsIn(markers: RangeSet<GutterMarker>): number[] {
    const offsets: number[] = [];
    markers.between(0, Number.MAX_SAFE_INTEGER, (from) => void offsets.push(from));
    return offsets;
}

function toggleAt(view: EditorView, offset: number): boolean {
    view.dispatch({ effects: toggle.of(view.state.doc.lineAt(offset).from) });
    return true;
}

const domEventHandlers = {
    mousedown: (view: EditorView, line: { from: number }) => toggleAt(view, line.from),
};

export const stepping: Extension = [
    breakpoints,
    currentLine,
    gutter({
        class: "breakpoints",
        markers: (view) => view.state.field(breakpoints),
        renderEmptyElements: true,
        domEventHandlers,
    }),
    lineNumbers({ domEventHandlers }),
    keymap.of([{ key: "F9", run: (view) => toggleAt(view, view.state.selection.main.head) }]),
];

export function breakpointLines(state: EditorState): number[] {
    return offsetsIn(state.field(breakpoints)).map((offset) => state.doc.lineAt(offset).number);
}

export function markCurrentLine(view: EditorView, line: number | null): void {
    if (line === null || line < 1 || line > view.state.doc.lines) {
        view.dispatch({ effects: setCurrentLine.of(Decoration.none) });
        return;
    }
    const start = view.state.doc.line(line).from;
    view.dispatch({
        effects: setCurrentLine.of(Decoration.set(Decoration.line({ class: "current-line" }).range(start))),
    });
    // Only the editor scrolls. On a phone, scrolling the page too would take the buttons from under the finger.
    const [{ top, height }, scroller] = [view.lineBlockAt(start), view.scrollDOM];
    if (top < scroller.scrollTop || top + 2 * height > scroller.scrollTop + scroller.clientHeight) {
        scroller.scrollTop = top - scroller.clientHeight / 3;
    }
}
