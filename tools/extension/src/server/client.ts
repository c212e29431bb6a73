// The editor's side of the language server.

import { MessageChannel } from "node:worker_threads";
import * as vscode from "vscode";
import {
    CloseAction,
    type CloseHandlerResult,
    DidChangeConfigurationNotification,
    ErrorAction,
    LanguageClient,
    type MessageTransports,
    PortMessageReader,
    PortMessageWriter,
} from "vscode-languageclient/node";

import { ASSEMBLY, GRAMMAR, PROGRAMS } from "../languages";
import { language, messages } from "../messages";
import { SECTION, settings } from "../settings";
import type { Workers } from "../workers";

/** A text that makes the server fail would do so again after every restart, so restarts are limited. */
const MAX_RESTARTS = 3;
const RESTART_WINDOW_MS = 60_000;

export class LanguageServer {
    private readonly client: LanguageClient;
    private failureTimes: number[] = [];

    constructor(private readonly workers: Workers) {
        this.client = new LanguageClient(SECTION, "MyJS", () => Promise.resolve(this.connect()), {
            documentSelector: [...PROGRAMS, GRAMMAR, ASSEMBLY].map((id) => ({ language: id })),
            initializationOptions: settings,
            errorHandler: {
                error: () => ({ action: ErrorAction.Continue, handled: true }),
                closed: () => this.afterFailure(),
            },
        });
    }

    start(): Promise<void> {
        return this.client.start();
    }

    async stop(): Promise<void> {
        if (this.client.isRunning()) await this.client.stop();
    }

    async restart(): Promise<void> {
        this.failureTimes = [];
        await this.stop();
        await this.start();
    }

    async sendSettings(): Promise<void> {
        if (!this.client.isRunning()) return;
        await this.client.sendNotification(DidChangeConfigurationNotification.type, {
            settings: { [SECTION]: settings() },
        });
    }

    private connect(): MessageTransports {
        const { port1: ours, port2: theirs } = new MessageChannel();
        this.workers.start({ kind: "serve", port: theirs, language }, [theirs]).on("error", (error) => {
            this.client.outputChannel.appendLine(messages.moduleFailed(error.message));
        });
        return { reader: new PortMessageReader(ours), writer: new PortMessageWriter(ours) };
    }

    private afterFailure(): CloseHandlerResult {
        const now = Date.now();
        this.failureTimes = [...this.failureTimes.filter((time) => now - time < RESTART_WINDOW_MS), now];
        if (this.failureTimes.length > MAX_RESTARTS) {
            void this.offerToRestart();
            return { action: CloseAction.DoNotRestart, handled: true };
        }
        void vscode.window.showWarningMessage(messages.serverRestarted);
        return { action: CloseAction.Restart, handled: true };
    }

    private async offerToRestart(): Promise<void> {
        if (await vscode.window.showErrorMessage(messages.serverGaveUp, messages.restart))
            await this.restart();
    }
}
