// What the module can be asked, and what it replies. The same types are in `tools/wasm/src/`, in Rust.

export type Language = "en";

export interface Wording {
    language: Language;
    /** Whether messages have a terminal's escape sequences for colour. */
    colored?: boolean;
}

export interface TextFile {
    name: string;
    text: string;
}

export interface Program extends TextFile {
    /** As `--dialect`: it comes before anything that the file says. */
    dialect?: string;
    /** As `MYJS_DIALECT`: it comes after the file's own comment and extension. */
    usualDialect?: string;
    strict?: boolean;
}

export type Code = { source: Program } | { assembly: TextFile };

export type Product = "asm" | "tokens" | "symbols" | "parse" | "tree" | "ast" | "dot" | "grammar" | "html";

export interface Checked {
    /** The one that the program was read as. */
    dialect: string;
    hasErrors: boolean;
    /** As the command shows them. */
    diagnostics: string;
}

export type RunEnd =
    | { outcome: "finished" }
    /** It has errors, so it never started. */
    | { outcome: "refused"; errors: string }
    /** It stopped at a run-time error. */
    | { outcome: "failed"; errors: string }
    /** It reads, and the console has no input yet. */
    | { outcome: "needsInput" };

interface Exchanges {
    languageServer: {
        /** One JSON-RPC message, with no header. */
        request: { message: string; language: Language };
        reply: { messages: string[]; hasExited: boolean };
    };
    check: {
        request: Wording & { program: Program };
        reply: Checked;
    };
    emit: {
        request: Wording & { program: Program; product: Product };
        reply: Checked & { text: string };
    };
    run: {
        request: Wording & { code: Code };
        reply: RunEnd;
    };
}

export type Kind = keyof Exchanges;
export type Request<K extends Kind> = Exchanges[K]["request"];
export type Reply<K extends Kind> = Exchanges[K]["reply"];
