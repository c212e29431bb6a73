// Every word that the extension's code shows. The words of its manifest are in `package.nls.json`.

export const english = {
    notAProgram: "Open a MyJS program first.",
    notMarkedAsProgram: (file: string) => `${file} is not marked as a MyJS program.`,
    claimItsFolder: "Treat its folder as MyJS",

    noFolder: "Open a folder, or a file in it, first.",
    folderClaimed: (folder: string) => `The .js and .txt files in ${folder} are now MyJS.`,
    undo: "Undo",

    terminalName: (file: string) => `Run ${file}`,
    finished: "The program has finished.",
    stopped: "The program was stopped.",
    refused: "The program has errors, so it did not run.",
    failed: "The program ended with an error.",

    noAssembly: "There is no assembly, because the program has errors.",
    phasesTitle: (file: string) => `Phases of ${file}`,

    moduleFailed: (reason: string) => `MyJS failed, which is a bug in it and not in your program: ${reason}`,
    serverRestarted: "The MyJS language server failed, and has been restarted. Your files are unchanged.",
    serverGaveUp: "The MyJS language server keeps failing, so it has been stopped.",
    restart: "Restart",
};
