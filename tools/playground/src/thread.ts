// The page's end of a worker. The module never runs on the page's own thread, so nothing can freeze it.

import type { Kind, Reply, Request } from "../../module/requests";
import { bundled } from "./bundled";
import { messages } from "./messages";
import { notify } from "./notices";
import type { Input, Job, News, Output } from "./worker/protocol";

/** Why a job has no reply: its worker was stopped, or failed. The user knows either way. */
export class Abandoned extends Error {}

addEventListener("unhandledrejection", (event) => {
    if (event.reason instanceof Abandoned) event.preventDefault();
});

interface Waiting {
    resolve(reply: Reply<Kind>): void;
    reject(reason: Abandoned): void;
}

const script = URL.createObjectURL(new Blob([bundled.worker], { type: "text/javascript" }));

export class Thread {
    private worker: Worker | undefined;
    private waiting: Waiting[] = [];

    constructor(private readonly onOutput?: (output: Output) => void) {}

    get isBusy(): boolean {
        return this.waiting.length > 0;
    }

    ask<K extends Kind>(kind: K, request: Request<K>, input?: Input): Promise<Reply<K>> {
        return new Promise<Reply<Kind>>((resolve, reject) => {
            this.waiting.push({ resolve, reject });
            try {
                (this.worker ??= this.start()).postMessage({ kind, request, input } satisfies Job);
            } catch (error) {
                this.fail(String(error));
            }
        });
    }

    /** Ends the worker at once. The next job starts another. */
    stop(): void {
        if (this.worker) this.worker.onmessage = null;
        this.worker?.terminate();
        this.worker = undefined;
        for (const job of this.waiting.splice(0)) job.reject(new Abandoned());
    }

    private start(): Worker {
        const worker = new Worker(script);
        worker.postMessage(bundled.module);
        worker.onerror = (event) => {
            this.fail(event.message);
        };
        worker.onmessage = ({ data }: MessageEvent<News>) => {
            if ("output" in data) this.onOutput?.(data.output);
            else if ("reply" in data) this.waiting.shift()?.resolve(data.reply);
            else this.fail(data.failure);
        };
        return worker;
    }

    private fail(reason: string): void {
        notify("failure", messages.moduleFailed(reason));
        this.stop();
    }
}

/** For whatever is not a run or the language server. */
export const compiler = new Thread();

const TYPING_PAUSE_MILLISECONDS = 150;

/** Returns a function that asks for `task` to be done soon. Requests that come meanwhile are merged into one more. */
export function coalesced(task: () => Promise<void>): () => void {
    let [isWanted, isWorking] = [false, false];
    const work = async () => {
        isWorking = true;
        try {
            while (isWanted) {
                isWanted = false;
                await task();
                await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MILLISECONDS));
            }
        } finally {
            isWorking = false;
        }
    };
    return () => {
        isWanted = true;
        if (!isWorking) void work();
    };
}
