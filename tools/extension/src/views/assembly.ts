// "Show assembly": a read-only document beside the source.

import * as vscode from "vscode";

import { programOf } from "../documents";
import { ASSEMBLY } from "../languages";
import { language, messages } from "../messages";
import type { Workers } from "../workers";
import { followEdits } from "./following";

const SCHEME = "myjs-assembly";

export class AssemblyView implements vscode.TextDocumentContentProvider, vscode.Disposable {
    private readonly changed = new vscode.EventEmitter<vscode.Uri>();
    readonly onDidChange = this.changed.event;

    private readonly subscriptions = vscode.Disposable.from(
        vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
        followEdits((source) => {
            this.changed.fire(assemblyUri(source.uri));
        }),
    );

    constructor(private readonly workers: Workers) {}

    async show(source: vscode.TextDocument): Promise<void> {
        const document = await vscode.workspace.openTextDocument(assemblyUri(source.uri));
        await vscode.window.showTextDocument(
            await vscode.languages.setTextDocumentLanguage(document, ASSEMBLY),
            {
                viewColumn: vscode.ViewColumn.Beside,
                preserveFocus: true,
                preview: false,
            },
        );
    }

    async provideTextDocumentContent(uri: vscode.Uri): Promise<string> {
        const source = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri.query));
        const reply = await this.workers.emit({ program: programOf(source), product: "asm", language });
        if (!reply.hasErrors) return reply.text;
        return `${messages.noAssembly}\n\n${reply.diagnostics}`.replace(/^(?=.)/gm, "; ");
    }

    dispose(): void {
        this.subscriptions.dispose();
    }
}

/** The path gives the tab its title, and the query remembers the source. */
function assemblyUri(source: vscode.Uri): vscode.Uri {
    const path = `${source.path.replace(/\.\w+$/, "")}.asm`;
    return vscode.Uri.from({ scheme: SCHEME, path, query: source.toString() });
}
