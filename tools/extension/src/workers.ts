// Starts the threads that the module runs in, so that nothing it does can freeze the editor.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type MessagePort, Worker } from "node:worker_threads";

import type { Reply, Request } from "../../module/requests";
import type { Job, WorkerData } from "./worker";

export class Workers {
    private constructor(
        private readonly script: string,
        private readonly compiled: WebAssembly.Module,
    ) {}

    /** Compiles the module once, for all the threads. */
    static async load(extensionPath: string): Promise<Workers> {
        const compiled = await WebAssembly.compile(await readFile(join(extensionPath, "myjs.wasm")));
        return new Workers(join(extensionPath, "worker.js"), compiled);
    }

    start(job: Job, transferList: MessagePort[] = []): Worker {
        const workerData: WorkerData = { compiled: this.compiled, job };
        return new Worker(this.script, { workerData, transferList });
    }

    async emit(request: Request<"emit">): Promise<Reply<"emit">> {
        const [reply] = (await once(this.start({ kind: "emit", request }), "message")) as [Reply<"emit">];
        return reply;
    }
}
