// The terminal of one run: it shows the program's output, and takes its input.

import type { Worker } from "node:worker_threads";
import * as vscode from "vscode";

import type { Code, RunEnd } from "../../../module/requests";
import { language, messages } from "../messages";
import type { Workers } from "../workers";
import type { RunEvent } from "./job";
import { LineEditor } from "./line-editor";
import { PipeReader, newPipe } from "./pipe";
import { printable } from "./printable";

const CTRL_C = "\x03";
const FAINT = "\x1b[2m";
const NORMAL = "\x1b[0m";
/** The pipe is emptied this often, which holds a flood of output to a rate that the editor can draw. */
const OUTPUT_INTERVAL_MS = 20;

export class RunTerminal implements vscode.Pseudoterminal {
    private readonly written = new vscode.EventEmitter<string>();
    readonly onDidWrite = this.written.event;

    private readonly pipe = newPipe();
    private readonly output = new PipeReader(this.pipe);
    private readonly decoder = new TextDecoder();
    private readonly hasInput = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    private readonly editor = new LineEditor((text) => {
        this.written.fire(text);
    });
    private running: { worker: Worker; timer: NodeJS.Timeout } | undefined;
    private columns = 80;
    /** What the program has written since its last line end, cut to the terminal's width. */
    private openLine = "";

    constructor(
        private readonly workers: Workers,
        private readonly code: Code,
        private readonly onRunning: (isRunning: boolean) => void,
    ) {}

    open(dimensions: vscode.TerminalDimensions | undefined): void {
        if (dimensions) this.setDimensions(dimensions);
        const request = { code: this.code, language, colored: true };
        const worker = this.workers
            .start({ kind: "run", request, output: this.pipe, hasInput: this.hasInput })
            .on("message", (event: RunEvent) => {
                if (event.kind === "wantsInput") this.askForInput();
                else this.showEnd(event.end);
            })
            .on("error", (error) => {
                this.end(messages.moduleFailed(printable(error.message)));
            });
        const timer = setInterval(() => {
            this.showOutput();
        }, OUTPUT_INTERVAL_MS);
        this.running = { worker, timer };
        this.onRunning(true);
    }

    setDimensions({ columns }: vscode.TerminalDimensions): void {
        this.columns = columns;
        this.editor.resize(columns);
    }

    handleInput(keys: string): void {
        if (keys.includes(CTRL_C)) this.close();
        else if (this.running) this.editor.type(keys);
    }

    close(): void {
        this.end(messages.stopped);
    }

    private showOutput(): void {
        const text = printable(this.decoder.decode(this.output.read(), { stream: true }));
        if (text === "") return;
        this.write(text);
        const lines = this.openLine + text;
        this.openLine = lines.slice(lines.lastIndexOf("\n") + 1).slice(0, this.columns);
    }

    private askForInput(): void {
        if (!this.running) return;
        this.showOutput();
        // The editor redraws the prompt, which it can do only within one row.
        if (this.openLine.length >= this.columns) {
            this.write("\n");
            this.openLine = "";
        }
        this.editor.readLine(this.openLine, (line) => {
            if (line !== "") this.openLine = "";
            this.running?.worker.postMessage(line);
            Atomics.store(this.hasInput, 0, 1);
            Atomics.notify(this.hasInput, 0);
        });
    }

    private showEnd(end: RunEnd): void {
        if ("errors" in end) this.end(messages[end.outcome], end.errors);
        else this.end(messages.finished);
    }

    private end(summary: string, errors = ""): void {
        if (!this.running) return;
        clearInterval(this.running.timer);
        void this.running.worker.terminate();
        this.running = undefined;
        this.showOutput();
        const lineEnd = this.openLine === "" ? "" : "\n";
        this.write(`${lineEnd}${errors}\n${FAINT}${summary}${NORMAL}\n`);
        this.onRunning(false);
    }

    private write(text: string): void {
        this.written.fire(text.replaceAll("\n", "\r\n"));
    }
}
