// The picture on the blackboard: the operand stack, the activation records and the globals.

import type { Cell, Frame, Picture, Rows } from "../../../module/requests";
import { box, element, hint, panel } from "../dom";
import { messages } from "../messages";

export class MachineView {
    private readonly steps = element("span", { className: "hint" });
    private readonly drawing = element("div", { className: "drawing", tabIndex: 0 });
    readonly element = panel("machine", messages.machine, [this.steps], this.drawing);
    private last: Picture | undefined;

    clear(): void {
        this.last = undefined;
        this.steps.textContent = "";
        this.drawing.replaceChildren(hint(messages.howToStep));
    }

    /** What differs from the last picture is marked. */
    draw(picture: Picture): void {
        const [last, { frames, globals }] = [this.last ?? picture, picture];
        // Frames are listed from the innermost, so the same call has another index once the depth has changed.
        const earlier = (index: number) => last.frames.shown[index + count(last.frames) - count(frames)];
        const next = element(
            "p",
            { id: "next", hidden: picture.state === "halted" },
            `${messages.nextInstruction} `,
            element("code", {}, picture.instruction),
        );
        const records = frames.shown.map((frame, index) => record(frame, earlier(index), index === 0));
        this.drawing.replaceChildren(
            next,
            part("operands", messages.operandStack, ...operands(frames.shown[0], earlier(0))),
            box(
                "memory",
                part("globals", messages.globals, ...variables(globals, last.globals, true)),
                part("frames", messages.frames, ...records, ...omitted(frames)),
            ),
        );
        this.steps.textContent = messages.stepsRun(picture.steps);
        this.last = picture;
    }
}

const count = (rows: Rows<unknown>) => rows.shown.length + rows.omitted;
const omitted = (rows: Rows<unknown>) => (rows.omitted > 0 ? [hint(messages.more(rows.omitted))] : []);

function part(id: string, title: string, ...contents: Node[]): HTMLElement {
    return element("div", { id }, element("h3", {}, title), ...contents);
}

function operands(frame: Frame | undefined, before: Frame | undefined): Node[] {
    if (!frame || count(frame.operands) === 0) return [box("stack", hint(messages.empty))];
    const growth = count(frame.operands) - (before ? count(before.operands) : 0);
    const slots = frame.operands.shown.map((value, index) =>
        box(before?.operands.shown[index - growth] === value ? "slot" : "slot changed", value),
    );
    return [box("stack", ...slots, ...omitted(frame.operands))];
}

function record(frame: Frame, before: Frame | undefined, isInnermost: boolean): HTMLElement {
    const title = box(
        "title",
        element("b", {}, frame.function),
        hint(messages.atLine(frame.sourceLine ?? frame.assemblyLine)),
    );
    const made = box(
        isInnermost ? "record innermost" : "record",
        title,
        ...variables(frame.variables, before?.variables, false),
    );
    if (!isInnermost && count(frame.operands) > 0) {
        const slots = frame.operands.shown.map((value) => box("slot", value)).reverse();
        made.append(box("waiting", hint(messages.pendingOperands), ...omitted(frame.operands), ...slots));
    }
    return made;
}

function variables(cells: Rows<Cell>, before: Rows<Cell> | undefined, saysIfEmpty: boolean): Node[] {
    if (count(cells) === 0) return saysIfEmpty ? [hint(messages.noGlobals)] : [];
    const header = element("tr", {}, ...messages.cellHeadings.map((text) => element("th", {}, text)));
    const rows = cells.shown.map(({ displacement, name, ty, value }, index) => {
        const className = before?.shown[index]?.value === value ? "" : "changed";
        return element(
            "tr",
            { className },
            ...[String(displacement), name, ty, value].map((text) => element("td", {}, text)),
        );
    });
    return [element("table", { className: "cells" }, header, ...rows), ...omitted(cells)];
}
