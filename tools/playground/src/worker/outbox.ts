// Sends a program's output to the page, at a rate that the page can take.
//
// A busy worker has no timers, so output can only be sent during a write. Writes are therefore sent one by one for as
// long as possible, and a program that writes and then loops for ever shows what it wrote. Only a flood is batched.

import { KEPT_OUTPUT_BYTES, type Output } from "./protocol";

const UNBATCHED_WRITES = 5000;
const BATCH_MILLISECONDS = 50;
/** Reading the clock costs more than a write, so a flood reads it about this often in a batch. */
const CLOCK_READINGS = 1000;

export class Outbox {
    private readonly buffer = new Uint8Array(2 * KEPT_OUTPUT_BYTES);
    private length = 0;
    private total = 0;
    private unbatchedLeft = UNBATCHED_WRITES;
    private sentAt = 0;
    private writesInBatch = 0;
    private writesPerReading = 1;

    constructor(private readonly send: (output: Output) => void) {}

    write(bytes: Uint8Array): void {
        const first = Math.max(0, bytes.length - KEPT_OUTPUT_BYTES);
        if (this.length + bytes.length - first > this.buffer.length) {
            const dropped = Math.max(0, this.length - KEPT_OUTPUT_BYTES);
            this.buffer.copyWithin(0, dropped, this.length);
            this.length -= dropped;
        }
        // The module passes on a value or a line at a time, and for so few bytes a loop is quicker than `set`.
        for (let index = first; index < bytes.length; index++) this.buffer[this.length++] = bytes[index] ?? 0;
        this.total += bytes.length;
        this.writesInBatch += 1;
        const isDue =
            this.writesInBatch % this.writesPerReading === 0 &&
            Date.now() - this.sentAt >= BATCH_MILLISECONDS;
        if (this.unbatchedLeft-- > 0 || isDue) this.flush();
    }

    flush(): void {
        if (this.length > 0) this.send({ bytes: this.buffer.slice(0, this.length), end: this.total });
        this.length = 0;
        this.sentAt = Date.now();
        [this.writesPerReading, this.writesInBatch] = [
            1 + Math.floor(this.writesInBatch / CLOCK_READINGS),
            0,
        ];
    }
}
