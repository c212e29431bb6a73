// The WebAssembly module, with types. It needs nothing of Node or of a page, so it works in a worker of either.
// `tools/wasm/src/abi.rs` is the other side.

import type { Kind, Reply, Request } from "./requests";

/** The input and output of a running program, in UTF-8. The arrays are valid only during the call. */
export interface ProgramConsole {
    /** Fills the start of `buffer` and returns the count, which is 0 at the end of the input. It may block. */
    read(buffer: Uint8Array): number | "noneYet";
    write(bytes: Uint8Array): void;
}

/** The module stopped in the middle of a request, and has forgotten all earlier ones. */
export class ModuleFailure extends Error {}

interface Exports {
    memory: WebAssembly.Memory;
    answer(requestLength: number): void;
}

const NO_CONSOLE: ProgramConsole = { read: () => 0, write: () => undefined };
const NONE_YET = -1;

export class MyjsModule {
    private instance: Instance | undefined;

    constructor(private readonly compiled: WebAssembly.Module) {}

    /** Returns when the work is done, which for a run may be never. Call it in a worker that can be ended. */
    ask<K extends Kind>(kind: K, request: Request<K>, programConsole = NO_CONSOLE): Reply<K> {
        const instance = this.instance ?? new Instance(this.compiled);
        // After a trap the memory is in no known state, so an instance is kept only if it returns.
        this.instance = undefined;
        const text = instance.answer(
            JSON.stringify({ [kind]: request }, withWholeCharacters),
            programConsole,
        );
        this.instance = instance;

        const reply = JSON.parse(text) as Record<K, Reply<K>> | { malformed: string };
        if ("malformed" in reply) throw new TypeError(reply.malformed);
        return reply[kind];
    }
}

/** A JavaScript string may hold half of a surrogate pair, and a Rust string may not. */
function withWholeCharacters(_key: string, value: unknown): unknown {
    return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value;
}

class Instance {
    private readonly exports: Exports;
    private programConsole = NO_CONSOLE;
    private request: Uint8Array = new Uint8Array();
    private reply = "";
    private memory = new ArrayBuffer(0);
    private panic: string | undefined;

    constructor(compiled: WebAssembly.Module) {
        const host = {
            read_request: (address: number) => {
                this.bytes(address, this.request.length).set(this.request);
            },
            write_reply: (address: number, length: number) => {
                this.reply = new TextDecoder().decode(this.bytes(address, length));
            },
            read_input: (address: number, capacity: number) => {
                const count = this.programConsole.read(this.bytes(address, capacity));
                return count === "noneYet" ? NONE_YET : count;
            },
            write_output: (address: number, length: number) => {
                this.programConsole.write(this.bytes(address, length));
            },
            report_panic: (address: number, length: number) => {
                this.panic = new TextDecoder().decode(this.bytes(address, length));
            },
        };
        this.exports = new WebAssembly.Instance(compiled, { host }).exports as unknown as Exports;
    }

    answer(request: string, programConsole: ProgramConsole): string {
        this.request = new TextEncoder().encode(request);
        this.programConsole = programConsole;
        try {
            this.exports.answer(this.request.length);
        } catch (cause) {
            throw new ModuleFailure(this.panic ?? String(cause), { cause });
        }
        return this.reply;
    }

    private bytes(address: number, length: number): Uint8Array {
        // Asking the memory for its buffer is slow. One that has grown leaves its old buffer empty.
        if (this.memory.byteLength === 0) this.memory = this.exports.memory.buffer;
        // An address above 2 GiB arrives as a negative number.
        return new Uint8Array(this.memory, address >>> 0, length);
    }
}
