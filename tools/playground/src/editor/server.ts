// The language server, in a worker, and CodeMirror's client for it.

import { LSPClient, hoverTooltips, serverCompletion, signatureHelp } from "@codemirror/lsp-client";
import DOMPurify from "dompurify";
import type { PublishDiagnosticsParams } from "vscode-languageserver-protocol";

import { language } from "../messages";
import { store } from "../store";
import { Thread } from "../thread";

/** By each document's URI: what to call when the server has compiled it. */
export const onCompiled = new Map<string, (found: PublishDiagnosticsParams) => void>();

const thread = new Thread();
const handlers = new Set<(message: string) => void>();

export const client = new LSPClient({
    timeout: 60_000,
    sanitizeHTML: (html) =>
        DOMPurify.sanitize(html, { ALLOWED_TAGS: ["p", "pre", "code", "br"], ALLOWED_ATTR: [] }),
    extensions: [serverCompletion(), hoverTooltips(), signatureHelp()],
    notificationHandlers: {
        "textDocument/publishDiagnostics": (_, found: PublishDiagnosticsParams) => {
            onCompiled.get(found.uri)?.(found);
            return true;
        },
    },
}).connect({
    send(message) {
        void thread.ask("languageServer", { message, language }).then(({ messages }) => {
            for (const reply of messages) for (const handle of handlers) handle(reply);
        });
    },
    subscribe: (handler) => handlers.add(handler),
    unsubscribe: (handler) => handlers.delete(handler),
});

store.watch(["dialect", "method"], () => {
    const settings = { dialect: store.work.dialect, grammarMethod: store.work.method };
    client.notification("workspace/didChangeConfiguration", { settings });
});
