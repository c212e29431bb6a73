// The entry point: it starts the language server and registers the commands.

import * as vscode from "vscode";

import { programInEditor, runnableInEditor } from "./documents";
import { claimFolder } from "./folder";
import { Runner } from "./run/runner";
import { LanguageServer } from "./server/client";
import { onSettingsChange } from "./settings";
import { AssemblyView } from "./views/assembly";
import { PhasesView } from "./views/phases";
import { Workers } from "./workers";

let server: LanguageServer | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
    const workers = await Workers.load(context.extensionPath);
    const runner = new Runner(workers);
    const assembly = new AssemblyView(workers);
    const phases = new PhasesView(workers);
    server = new LanguageServer(workers);

    context.subscriptions.push(
        runner,
        assembly,
        phases,
        onSettingsChange(() => void server?.sendSettings()),
        vscode.commands.registerCommand("myjs.run", async (uri?: vscode.Uri) => {
            const document = await runnableInEditor(uri);
            if (document) runner.run(document);
        }),
        vscode.commands.registerCommand("myjs.stop", () => {
            runner.stop();
        }),
        vscode.commands.registerCommand("myjs.showAssembly", async (uri?: vscode.Uri) => {
            const document = await programInEditor(uri);
            if (document) await assembly.show(document);
        }),
        vscode.commands.registerCommand("myjs.showPhases", async (uri?: vscode.Uri) => {
            const document = await programInEditor(uri);
            if (document) await phases.show(document);
        }),
        vscode.commands.registerCommand("myjs.claimFolder", claimFolder),
        vscode.commands.registerCommand("myjs.restartServer", () => server?.restart()),
    );
    await server.start();
}

export async function deactivate(): Promise<void> {
    await server?.stop();
}
