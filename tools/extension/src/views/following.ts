// Keeps a view in step with the program that it shows.

import * as vscode from "vscode";

import { onSettingsChange } from "../settings";

const PAUSE_MS = 300;

/** Calls `refresh` when the user pauses after editing a document, and for every document when a setting changes. */
export function followEdits(refresh: (document: vscode.TextDocument) => void): vscode.Disposable {
    const edited = new Set<vscode.TextDocument>();
    const timer = setTimeout(() => {
        edited.forEach(refresh);
        edited.clear();
    }, PAUSE_MS);

    return vscode.Disposable.from(
        vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
            if (contentChanges.length === 0) return;
            edited.add(document);
            timer.refresh();
        }),
        onSettingsChange(() => {
            vscode.workspace.textDocuments.forEach(refresh);
        }),
        new vscode.Disposable(() => {
            clearTimeout(timer);
        }),
    );
}
