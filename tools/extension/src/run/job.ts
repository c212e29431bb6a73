// The thread that runs a program.

import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";

import type { MyjsModule } from "../../../module/module";
import type { Request, RunEnd } from "../../../module/requests";
import { PipeWriter } from "./pipe";

export interface RunJob {
    kind: "run";
    request: Request<"run">;
    output: SharedArrayBuffer;
    /** One word, which the terminal sets to 1 after it posts input. A thread can sleep on a word, but not on a port. */
    hasInput: Int32Array;
}

/** What the thread posts. The terminal answers `wantsInput` with a line, or with "" at the end of the input. */
export type RunEvent = { kind: "wantsInput" } | { kind: "ended"; end: RunEnd };

export function run(myjs: MyjsModule, job: RunJob, terminal: MessagePort): void {
    const output = new PipeWriter(job.output);
    let unread = Buffer.alloc(0);

    function waitForLine(): string {
        terminal.postMessage({ kind: "wantsInput" } satisfies RunEvent);
        while (Atomics.exchange(job.hasInput, 0, 0) === 0) Atomics.wait(job.hasInput, 0, 0);
        return receiveMessageOnPort(terminal)?.message as string;
    }

    const end = myjs.ask("run", job.request, {
        read(buffer) {
            if (unread.length === 0) unread = Buffer.from(waitForLine());
            const count = unread.copy(buffer);
            unread = unread.subarray(count);
            return count;
        },
        write(bytes) {
            output.write(bytes);
        },
    });
    terminal.postMessage({ kind: "ended", end } satisfies RunEvent);
}
