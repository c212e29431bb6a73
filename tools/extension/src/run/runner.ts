// "Run" and "Stop". One program runs at a time, and a new run replaces the last one's terminal.

import * as vscode from "vscode";

import { codeOf, fileName } from "../documents";
import { messages } from "../messages";
import type { Workers } from "../workers";
import { RunTerminal } from "./terminal";

export class Runner implements vscode.Disposable {
    private last: { pty: RunTerminal; terminal: vscode.Terminal } | undefined;

    constructor(private readonly workers: Workers) {}

    run(document: vscode.TextDocument): void {
        const previous = this.last;
        this.stop();
        const pty = new RunTerminal(this.workers, codeOf(document), (isRunning) => {
            void vscode.commands.executeCommand("setContext", "myjs.isRunning", isRunning);
        });
        const name = messages.terminalName(fileName(document));
        const iconPath = new vscode.ThemeIcon("play");
        this.last = {
            pty,
            terminal: vscode.window.createTerminal({ name, pty, iconPath, isTransient: true }),
        };
        this.last.terminal.show();
        // This comes last, because the panel closes whenever it has no terminal.
        previous?.terminal.dispose();
    }

    stop(): void {
        this.last?.pty.close();
    }

    dispose(): void {
        this.stop();
        this.last?.terminal.dispose();
    }
}
