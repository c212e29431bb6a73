// Bytes from one thread to another, through a ring in shared memory.
//
// Messages would not do. They have no limit, so a program that writes for ever would fill the editor's memory.

const CAPACITY = 8192;
/** The ring is followed by one 32-bit word: how many of its bytes are unread. */
const UNREAD = 0;

export function newPipe(): SharedArrayBuffer {
    return new SharedArrayBuffer(CAPACITY + Int32Array.BYTES_PER_ELEMENT);
}

class PipeEnd {
    protected readonly ring: Uint8Array;
    protected readonly counter: Int32Array;
    protected position = 0;

    constructor(pipe: SharedArrayBuffer) {
        this.ring = new Uint8Array(pipe, 0, CAPACITY);
        this.counter = new Int32Array(pipe, CAPACITY);
    }
}

export class PipeWriter extends PipeEnd {
    /** Blocks while the ring is full. */
    write(bytes: Uint8Array): void {
        for (let rest = bytes; rest.length > 0;) {
            Atomics.wait(this.counter, UNREAD, CAPACITY);
            const room = CAPACITY - Atomics.load(this.counter, UNREAD);
            const count = Math.min(rest.length, room, CAPACITY - this.position);
            this.ring.set(rest.subarray(0, count), this.position);
            this.position = (this.position + count) % CAPACITY;
            Atomics.add(this.counter, UNREAD, count);
            rest = rest.subarray(count);
        }
    }
}

export class PipeReader extends PipeEnd {
    /** All the unread bytes, which may be none. It never blocks. */
    read(): Uint8Array {
        const count = Atomics.load(this.counter, UNREAD);
        const first = this.ring.subarray(this.position, this.position + count);
        const bytes = Buffer.concat([first, this.ring.subarray(0, count - first.length)]);
        this.position = (this.position + count) % CAPACITY;
        Atomics.sub(this.counter, UNREAD, count);
        Atomics.notify(this.counter, UNREAD);
        return bytes;
    }
}
