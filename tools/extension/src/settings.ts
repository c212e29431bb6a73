// The user's settings, which `package.json` describes.

import * as vscode from "vscode";

export const SECTION = "myjs";

export interface Settings {
    dialect: string;
    strict: boolean;
    inlayHints: boolean;
    grammarMethod: string;
}

export function settings(): Settings {
    const section = vscode.workspace.getConfiguration(SECTION);
    return {
        dialect: section.get("dialect", "auto"),
        strict: section.get("strict", false),
        inlayHints: section.get("inlayHints", false),
        grammarMethod: section.get("grammarMethod", "auto"),
    };
}

export function onSettingsChange(listener: () => void): vscode.Disposable {
    return vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration(SECTION)) listener();
    });
}
