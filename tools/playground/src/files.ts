// Files that come from the user's disk, and files that go to it.

import { button, element } from "./dom";
import { language, messages } from "./messages";
import { notify } from "./notices";
import { compiler } from "./thread";
import { MOST_FILE_BYTES } from "./work";

type Take = (text: string, name: string) => void;

async function read(file: File, take: Take): Promise<void> {
    const decoded =
        file.size > MOST_FILE_BYTES
            ? { error: messages.tooLarge(MOST_FILE_BYTES / 1e6) }
            : await compiler.ask("decode", {
                  bytes: [...new Uint8Array(await file.arrayBuffer())],
                  language,
              });
    if ("text" in decoded) take(decoded.text.replace(/\r\n?/g, "\n"), file.name);
    else notify("failure", messages.cannotOpen(file.name, decoded.error));
}

/** A button that opens a file in any of our encodings. So does a drop on `dropZone`. */
export function opener(dropZone: HTMLElement, take: Take): HTMLButtonElement {
    const onDrop = (event: DragEvent) => {
        const file = event.dataTransfer?.files[0];
        if (!file) return;
        event.preventDefault();
        // The editor would read the file itself, as UTF-8.
        event.stopPropagation();
        void read(file, take);
    };
    dropZone.addEventListener("drop", onDrop, { capture: true });
    return button(messages.open, () => {
        const chooser = element("input", { type: "file" });
        chooser.onchange = () => chooser.files?.[0] && read(chooser.files[0], take);
        chooser.click();
    });
}

/** A file that is dropped anywhere else would replace the page. */
export function ignoreStrayDrops(): void {
    for (const type of ["dragover", "drop"] as const) {
        addEventListener(type, (event) => {
            if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
        });
    }
}

export function download(name: string, contents: BlobPart): void {
    const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
    element("a", { href, download: name }).click();
    setTimeout(() => {
        URL.revokeObjectURL(href);
    }, 60_000);
}

export function withExtension(name: string, extension: string): string {
    return `${name.replace(/\.\w*$/, "")}.${extension}`;
}
