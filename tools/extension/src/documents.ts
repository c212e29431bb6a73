// Which documents are ours, and how the module is told about one.

import { posix } from "node:path";
import * as vscode from "vscode";

import type { Code, Program } from "../../module/requests";
import { claimFolder } from "./folder";
import { ASSEMBLY, MYJS, PROGRAMS } from "./languages";
import { messages } from "./messages";
import { settings } from "./settings";

export function programInEditor(uri?: vscode.Uri): Promise<vscode.TextDocument | undefined> {
    return documentIn(PROGRAMS, uri);
}

export function runnableInEditor(uri?: vscode.Uri): Promise<vscode.TextDocument | undefined> {
    return documentIn([...PROGRAMS, ASSEMBLY], uri);
}

/** The document that a command is about. If it is in none of `languages`, the user is told. */
async function documentIn(languages: string[], uri?: vscode.Uri): Promise<vscode.TextDocument | undefined> {
    const document = uri
        ? await vscode.workspace.openTextDocument(uri)
        : vscode.window.activeTextEditor?.document;
    if (document && languages.includes(document.languageId)) return document;

    if (document && ["javascript", "plaintext"].includes(document.languageId) && !document.isUntitled) {
        void offerToClaimFolderOf(document);
    } else {
        void vscode.window.showInformationMessage(messages.notAProgram);
    }
    return undefined;
}

async function offerToClaimFolderOf(document: vscode.TextDocument): Promise<void> {
    const message = messages.notMarkedAsProgram(fileName(document));
    if (await vscode.window.showInformationMessage(message, messages.claimItsFolder)) {
        await claimFolder(vscode.Uri.joinPath(document.uri, ".."));
    }
}

export function fileName(document: vscode.TextDocument): string {
    return posix.basename(document.uri.path);
}

/** The text as it is in the editor, saved or not. */
export function programOf(document: vscode.TextDocument): Program {
    const { dialect, strict } = settings();
    const file = { name: fileName(document), text: document.getText(), strict };
    // The identifiers of Tiny and While are also their names as dialects.
    return document.languageId === MYJS
        ? { ...file, usualDialect: dialect }
        : { ...file, dialect: document.languageId };
}

export function codeOf(document: vscode.TextDocument): Code {
    return document.languageId === ASSEMBLY
        ? { assembly: { name: fileName(document), text: document.getText() } }
        : { source: programOf(document) };
}
