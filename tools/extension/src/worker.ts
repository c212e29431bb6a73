// The entry point of a worker thread, which does one job with the module and ends.

import { type MessagePort, parentPort, workerData } from "node:worker_threads";

import { MyjsModule } from "../../module/module";
import type { Request } from "../../module/requests";
import { type RunJob, run } from "./run/job";
import { type ServeJob, serve } from "./server/job";

export type Job = ServeJob | RunJob | { kind: "emit"; request: Request<"emit"> };

export interface WorkerData {
    compiled: WebAssembly.Module;
    job: Job;
}

function work({ compiled, job }: WorkerData, parent: MessagePort): void {
    const myjs = new MyjsModule(compiled);
    switch (job.kind) {
        case "serve":
            serve(myjs, job);
            break;
        case "run":
            run(myjs, job, parent);
            break;
        case "emit":
            parent.postMessage(myjs.ask("emit", job.request));
            break;
    }
}

if (parentPort) work(workerData as WorkerData, parentPort);
