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

let myjs: MyjsModule | undefined;

onmessage = ({ data }: MessageEvent<ArrayBuffer | Job>) => {
    try {
        if (data instanceof ArrayBuffer) myjs = new MyjsModule(new WebAssembly.Module(data));
        else if (myjs) work(myjs, data);
    } catch (error) {
        tell({ failure: String(error) });
    }
};
