// Keeps a program's text from being obeyed by the terminal.

/** Unicode has a picture of each ASCII control character, from here on. */
const CONTROL_PICTURES = 0x2400;

/** `text` with a visible sign for each control character, other than a tab or a line feed. */
export function printable(text: string): string {
    return text.replace(/[^\P{Control}\t\n]/gu, (control) =>
        control < " " ? String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)) : "\ufffd",
    );
}
