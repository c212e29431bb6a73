// The Spanish of `english.ts`. That of the manifest is in `package.nls.es.json`.

import type { english } from "./english";

export const spanish: typeof english = {
    notAProgram: "Abre antes un programa en MyJS.",
    notMarkedAsProgram: (file) => `${file} no está marcado como programa en MyJS.`,
    claimItsFolder: "Tratar su carpeta como MyJS",

    noFolder: "Abre antes una carpeta, o uno de sus ficheros.",
    folderClaimed: (folder) => `Los ficheros .js y .txt de ${folder} se tratan ahora como MyJS.`,
    undo: "Deshacer",

    terminalName: (file) => `Ejecución de ${file}`,
    finished: "El programa ha terminado.",
    stopped: "Se ha detenido el programa.",
    refused: "El programa tiene errores, así que no se ha ejecutado.",
    failed: "El programa ha terminado con un error.",

    noAssembly: "No hay código ensamblador, porque el programa tiene errores.",
    phasesTitle: (file) => `Fases de ${file}`,

    moduleFailed: (reason) => `MyJS ha fallado por un error interno, no por tu programa: ${reason}`,
    serverRestarted:
        "El servidor de lenguaje de MyJS ha fallado y se ha reiniciado. Tus ficheros no han cambiado.",
    serverGaveUp: "El servidor de lenguaje de MyJS falla una y otra vez, así que se ha detenido.",
    restart: "Reiniciar",
};
