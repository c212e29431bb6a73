// What a program has written, what the user has answered, and how the run ended.

import { box, button, element, panel } from "../dom";
import { type Messages, messages } from "../messages";
import { KEPT_OUTPUT_BYTES, type Output } from "../worker/protocol";

export type Status = keyof Messages["statuses"];

export class Console {
    private readonly transcript = element("pre", {
        id: "transcript",
        tabIndex: 0,
        role: "log",
        ariaLabel: messages.console,
    });
    private readonly statusLine = element("span", { id: "status", role: "status" });
    private readonly field = element("textarea", {
        rows: 1,
        ariaLabel: messages.input,
        placeholder: messages.inputHint,
        spellcheck: false,
        autocapitalize: "off",
    });
    private readonly prompt = box(
        "prompt",
        this.field,
        button(messages.endInput, () => this.answer?.(null)),
    );
    readonly element = panel("console", messages.console, [this.statusLine], this.transcript, this.prompt);

    private output: Output = { bytes: new Uint8Array(), end: 0 };
    /** Each line of input, with how much had been written before it. */
    private answers: { at: number; text: string }[] = [];
    private shownBytes = Infinity;
    private errors = "";
    private answer: ((text: string | null) => void) | undefined;
    private isDrawDue = false;

    constructor() {
        this.prompt.hidden = true;
        this.field.onkeydown = (event) => {
            if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
            event.preventDefault();
            this.answer?.(`${this.field.value}\n`);
        };
    }

    get writtenBytes(): number {
        return this.output.end;
    }

    clear(): void {
        [this.output, this.answers, this.shownBytes] = [{ bytes: new Uint8Array(), end: 0 }, [], Infinity];
        this.field.value = "";
        this.setStatus("running");
    }

    /** Output that it has already is ignored, so a run may be replayed. */
    add({ bytes, end }: Output): void {
        const newBytes = end - this.output.end;
        if (newBytes <= 0) return;
        const [before, added] =
            newBytes > bytes.length
                ? [new Uint8Array(), bytes]
                : [this.output.bytes, bytes.subarray(-newBytes)];
        const joined = new Uint8Array(before.length + added.length);
        joined.set(before);
        joined.set(added, before.length);
        this.output = { bytes: joined.subarray(-KEPT_OUTPUT_BYTES), end };
        this.drawSoon();
    }

    echo(text: string | null): void {
        if (text !== null) this.answers.push({ at: this.output.end, text });
    }

    /** Hides the rest, for a program that has gone back. */
    showOnly(bytes: number): void {
        this.shownBytes = bytes;
        this.drawSoon();
    }

    /** Withdraws any question. */
    setStatus(status: Status, errors = ""): void {
        this.statusLine.textContent = messages.statuses[status];
        this.statusLine.className = status;
        [this.errors, this.answer, this.prompt.hidden] = [errors, undefined, true];
        this.drawSoon();
    }

    /** Gives a line, or null for the end of the input. A question that is withdrawn is never answered. */
    ask(): Promise<string | null> {
        const focused = document.activeElement;
        this.setStatus("waiting");
        this.prompt.hidden = false;
        this.field.focus();
        return new Promise((resolve) => {
            this.answer = (text) => {
                this.echo(text);
                this.field.value = "";
                this.setStatus("running");
                // Stepping goes on from the keyboard. Anywhere else, a spare Enter would edit or start again.
                (focused?.closest<HTMLElement>(".moves button") ?? this.transcript).focus({
                    preventScroll: true,
                });
                resolve(text);
            };
        });
    }

    private drawSoon(): void {
        if (this.isDrawDue) return;
        this.isDrawDue = true;
        requestAnimationFrame(() => {
            this.isDrawDue = false;
            this.draw();
        });
    }

    private draw(): void {
        const start = this.output.end - this.output.bytes.length;
        const pieces: (Node | string)[] = start > 0 ? [element("em", {}, `${messages.earlierOutput}\n`)] : [];
        let done = start;
        const addOutputUntil = (end: number) => {
            pieces.push(
                new TextDecoder().decode(
                    this.output.bytes.subarray(done - start, Math.max(done, end) - start),
                ),
            );
            done = end;
        };
        for (const { at, text } of this.answers.filter(({ at }) => start <= at && at <= this.shownBytes)) {
            addOutputUntil(at);
            pieces.push(element("kbd", {}, text));
        }
        addOutputUntil(this.shownBytes);
        const errors = element("samp", { hidden: this.errors === "" }, this.errors.trim());
        this.transcript.replaceChildren(...pieces, errors);
        this.transcript.scrollTop +=
            this.errors === ""
                ? this.transcript.scrollHeight
                : errors.getBoundingClientRect().top - this.transcript.getBoundingClientRect().top;
    }
}
