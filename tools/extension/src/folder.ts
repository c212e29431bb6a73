// The command that says "the .js and .txt files of this folder are MyJS".

import * as vscode from "vscode";

import { ASSEMBLY, GRAMMAR, MYJS } from "./languages";
import { messages } from "./messages";

type Associations = Record<string, string>;

/** Where two patterns match a file, VS Code takes the longer. */
const LANGUAGE_OF_FILES: Associations = {
    "*.js": MYJS,
    "*.txt": MYJS,
    "*{grammar,gramatica,gramática}*.txt": GRAMMAR,
    "*.asm": ASSEMBLY,
};

export async function claimFolder(clicked?: vscode.Uri): Promise<void> {
    const folder = clicked ?? (await currentFolder());
    if (!folder) return;

    // A bare `*.js` would hold for every file in the window, so each pattern starts with the folder's whole path.
    const claims = Object.fromEntries(
        Object.entries(LANGUAGE_OF_FILES).map(([files, id]) => [`${asPattern(folder)}/**/${files}`, id]),
    );
    await changeAssociations((associations) => ({ ...associations, ...claims }));
    void offerToUndo(folder, claims);
}

async function offerToUndo(folder: vscode.Uri, claims: Associations): Promise<void> {
    if (await vscode.window.showInformationMessage(messages.folderClaimed(folder.fsPath), messages.undo)) {
        await changeAssociations((associations) =>
            Object.fromEntries(Object.entries(associations).filter(([pattern]) => !(pattern in claims))),
        );
    }
}

/** That of the file in the editor, or else one that is open in the window. */
async function currentFolder(): Promise<vscode.Uri | undefined> {
    const file = vscode.window.activeTextEditor?.document.uri;
    if (file?.scheme === "file") return vscode.Uri.joinPath(file, "..");

    const folders = vscode.workspace.workspaceFolders ?? [];
    if (folders.length > 1) return (await vscode.window.showWorkspaceFolderPick())?.uri;
    if (folders.length === 0) void vscode.window.showInformationMessage(messages.noFolder);
    return folders[0]?.uri;
}

/** A pattern for just this folder. VS Code cannot escape a brace, so `?` stands for one. */
function asPattern(folder: vscode.Uri): string {
    return folder.fsPath
        .replaceAll("\\", "/")
        .replace(/\/$/, "")
        .replace(/[[\]*?]/g, "[$&]")
        .replace(/[{}]/g, "?");
}

/** They go in the user's own settings, because a whole path means nothing on a classmate's computer. */
async function changeAssociations(change: (associations: Associations) => Associations): Promise<void> {
    const files = vscode.workspace.getConfiguration("files");
    const associations = files.inspect<Associations>("associations")?.globalValue ?? {};
    await files.update("associations", change(associations), vscode.ConfigurationTarget.Global);
}
