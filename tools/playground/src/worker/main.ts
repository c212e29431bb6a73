// A worker: it holds one instance of the module, and does the page's jobs in order.

import { MyjsModule } from "../../../module/module";
import { Outbox } from "./outbox";
import type { Job, News } from "./protocol";

const tell = (news: News) => {
    postMessage(news);
};

function work(myjs: MyjsModule, { kind, request, input }: Job): void {
    const outbox = new Outbox((output) => {
        tell({ output });
    });
    let unread = new TextEncoder().encode(input?.text);
    const read = (buffer: Uint8Array) => {
        const given = unread.subarray(0, buffer.length);
        buffer.set(given);
        unread = unread.subarray(given.length);
        return given.length > 0 || input?.hasEnded ? given.length : "noneYet";
    };
    const reply = myjs.ask(kind, request, {
        read,
        write: (bytes) => {
            outbox.write(bytes);
        },
    });
    outbox.flush();
    tell({ reply });
}

async function unpacked(base64: string): Promise<MyjsModule> {
    const packed = atob(base64);
    const bytes = new Uint8Array(packed.length);
    for (let index = 0; index < packed.length; index++) bytes[index] = packed.charCodeAt(index);
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new MyjsModule(new WebAssembly.Module(await new Response(stream).arrayBuffer()));
}

let loaded: Promise<MyjsModule> | undefined;

onmessage = async ({ data }: MessageEvent<string | Job>) => {
    try {
        if (typeof data === "string") await (loaded = unpacked(data));
        else if (loaded) work(await loaded, data);
    } catch (error) {
        tell({ failure: String(error) });
    }
};
