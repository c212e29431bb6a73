// What passes between the page and a worker.

import type { Kind, Reply, Request } from "../../../module/requests";

/** The input of a run, as far as it has been typed. */
export interface Input {
    text: string;
    hasEnded: boolean;
}

/** The first message is the module, gzipped and in base64. Each later one is a job. */
export interface Job {
    kind: Kind;
    request: Request<Kind>;
    input?: Input;
}

/** Some output, which ends `end` bytes after the start of the job's. A flood has gaps. */
export interface Output {
    bytes: Uint8Array;
    end: number;
}

export type News = { output: Output } | { reply: Reply<Kind> } | { failure: string };

/** How much of the latest output the console shows. */
export const KEPT_OUTPUT_BYTES = 50_000;
