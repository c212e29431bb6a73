// Turns keys into lines of input. Node's `readline` does the editing and keeps the history.

import { type Interface, createInterface } from "node:readline";
import { PassThrough, Writable } from "node:stream";

const ENTER = "\r";

export class LineEditor {
    private readonly keyboard = new PassThrough();
    private readonly screen: Writable & { columns?: number };
    private readonly readline: Interface;
    /** Keys wait here until the program reads, so that their echo comes after its prompt. */
    private typedAhead = "";
    private onLine: ((line: string) => void) | undefined;
    private hasEnded = false;

    constructor(echo: (text: string) => void) {
        this.screen = new Writable({
            write(chunk: Buffer, _encoding, done) {
                echo(chunk.toString());
                done();
            },
        });
        this.readline = createInterface({ input: this.keyboard, output: this.screen, terminal: true })
            .on("line", (line) => {
                this.deliver(`${line}\n`);
            })
            .on("close", () => {
                this.hasEnded = true;
                this.deliver("");
            })
            // With no listener, Ctrl-Z would suspend the process that all extensions share.
            .on("SIGTSTP", () => undefined);
    }

    resize(columns: number): void {
        this.screen.columns = columns;
    }

    type(keys: string): void {
        this.typedAhead += keys.replace(/\r?\n/g, ENTER);
        this.passKeys();
    }

    /** Gives `onLine` a line with its end, or "" after Ctrl-D. `prompt` is what the cursor's row already shows. */
    readLine(prompt: string, onLine: (line: string) => void): void {
        this.onLine = onLine;
        if (this.hasEnded) {
            this.deliver("");
            return;
        }
        this.readline.setPrompt(prompt);
        this.readline.prompt();
        this.passKeys();
    }

    /** Stops after a line's end, because the rest of a paste is for later reads. */
    private passKeys(): void {
        while (this.onLine && this.typedAhead !== "") {
            const end = this.typedAhead.indexOf(ENTER) + 1 || this.typedAhead.length;
            const keys = this.typedAhead.slice(0, end);
            this.typedAhead = this.typedAhead.slice(end);
            this.keyboard.emit("data", keys);
        }
    }

    private deliver(line: string): void {
        const onLine = this.onLine;
        this.onLine = undefined;
        onLine?.(line);
    }
}
