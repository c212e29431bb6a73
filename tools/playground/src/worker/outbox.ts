// Sends a program's output to the page, at a rate that the page can take.
//
// A busy worker has no timers, so output can only be sent during a write. Writes are therefore sent one by one for as
// long as possible, and a program that writes and then loops for ever shows what it wrote. Only a flood is batched.

import { KEPT_OUTPUT_BYTES, type Output } from "./protocol";

const UNBATCHED_WRITES = 5000;
const BATCH_MILLISECONDS = 50;

export class Outbox {
    private readonly buffer = new Uint8Array(2 * KEPT_OUTPUT_BYTES);
    private length = 0;
    private total = 0;
    private unbatchedLeft = UNBATCHED_WRITES;
    private sentAt = 0;

    constructor(private readonly send: (output: Output) => void) {}

    write(bytes: Uint8Array): void {
        const kept = bytes.length > KEPT_OUTPUT_BYTES ? bytes.subarray(-KEPT_OUTPUT_BYTES) : bytes;
        if (this.length + kept.length > this.buffer.length) {
            this.buffer.copyWithin(0, this.length - KEPT_OUTPUT_BYTES, this.length);
            this.length = KEPT_OUTPUT_BYTES;
        }
        this.buffer.set(kept, this.length);
        this.length += kept.length;
        this.total += bytes.length;
        if (this.unbatchedLeft-- > 0 || Date.now() - this.sentAt >= BATCH_MILLISECONDS) this.flush();
    }

    flush(): void {
        if (this.length > 0) this.send({ bytes: this.buffer.slice(0, this.length), end: this.total });
        this.length = 0;
        this.sentAt = Date.now();
    }
}
