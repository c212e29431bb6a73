// "Show phases": the page of `myjsc --emit html`, beside the source.

import * as vscode from "vscode";

import { fileName, programOf } from "../documents";
import { language, messages } from "../messages";
import type { Workers } from "../workers";
import { followEdits } from "./following";

export class PhasesView implements vscode.Disposable {
    /** By the URI of the source. */
    private readonly panels = new Map<string, vscode.WebviewPanel>();
    private readonly following = followEdits((source) => void this.refresh(source));

    constructor(private readonly workers: Workers) {}

    async show(source: vscode.TextDocument): Promise<void> {
        const key = source.uri.toString();
        const shown = this.panels.get(key);
        if (shown) {
            shown.reveal(undefined, true);
            return;
        }
        const panel = vscode.window.createWebviewPanel(
            "myjs.phases",
            messages.phasesTitle(fileName(source)),
            { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
            { enableScripts: true, localResourceRoots: [] },
        );
        this.panels.set(key, panel);
        panel.onDidDispose(() => this.panels.delete(key));
        await this.refresh(source);
    }

    dispose(): void {
        this.following.dispose();
        for (const panel of this.panels.values()) panel.dispose();
    }

    private async refresh(source: vscode.TextDocument): Promise<void> {
        const key = source.uri.toString();
        if (!this.panels.has(key)) return;
        const version = source.version;
        try {
            const page = await this.workers.emit({ program: programOf(source), product: "html", language });
            // Meanwhile the panel may have been closed, or a later edit may have started another refresh.
            const panel = this.panels.get(key);
            if (panel && source.version === version) panel.webview.html = page.text;
        } catch (error) {
            void vscode.window.showErrorMessage(messages.moduleFailed(String(error)));
        }
    }
}
