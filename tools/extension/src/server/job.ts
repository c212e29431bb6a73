// The language server's thread. If the module traps, the thread ends and its port closes.

import type { MessagePort } from "node:worker_threads";

import type { MyjsModule } from "../../../module/module";
import type { Language } from "../../../module/requests";

export interface ServeJob {
    kind: "serve";
    port: MessagePort;
    language: Language;
}

export function serve(myjs: MyjsModule, { port, language }: ServeJob): void {
    port.on("message", (message: unknown) => {
        const reply = myjs.ask("languageServer", { message: JSON.stringify(message), language });
        for (const text of reply.messages) port.postMessage(JSON.parse(text));
        if (reply.hasExited) port.close();
    });
}
