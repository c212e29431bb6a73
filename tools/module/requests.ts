// What the module can be asked, and what it replies. The same types are in `tools/wasm/src/`, in Rust.

export type Language = "en" | "es";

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

/** An error is the diagnostics that left nothing to show. */
export type Result<T> = { Ok: T } | { Err: string };

export const METHODS = ["ll1", "slr1", "lalr1", "lr1"] as const;
export type Method = (typeof METHODS)[number];

export interface Grammar extends TextFile {
    method?: Method;
}

export type TableView = "summary" | "rounds" | "ll1Table" | "items" | "lrTables";

export interface Table {
    title: string;
    /** The first is the header. */
    rows: string[][];
    isCut: boolean;
}

export interface Judgement {
    file: string;
    verdict: string;
    hasErrors: boolean;
    diagnostics: string;
}

export interface Move {
    direction: "forward" | "backward";
    motion: "continue" | "step" | "next" | "instruction" | "finish";
}

export interface Breakpoints {
    sourceBreakpoints: number[];
    assemblyBreakpoints: number[];
}

/** The start of a list. */
export interface Rows<T> {
    shown: T[];
    omitted: number;
}

export interface Cell {
    displacement: number;
    name: string;
    ty: string;
    value: string;
}

export interface Frame {
    function: string;
    sourceLine: number | null;
    assemblyLine: number;
    variables: Rows<Cell>;
    /** From the top down. */
    operands: Rows<string>;
}

/** The paused machine. `vm/machine/src/debugger/picture.rs` makes it. */
export interface Picture {
    state: "paused" | "halted" | "failed";
    steps: number;
    outputBytes: number;
    instruction: string;
    globals: Rows<Cell>;
    /** Innermost first. */
    frames: Rows<Frame>;
}

export interface Stepped {
    awaiting: "command" | "resumption" | "input";
    /** What `myvm --debug` would say. */
    text: string;
    picture: Picture;
}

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
        request: Wording & { program: Program; product: Product; grammar?: Grammar };
        reply: Checked & { text: string };
    };
    run: {
        request: Wording & { code: Code };
        reply: RunEnd;
    };
    /** Each session needs a new instance of the module. */
    startStepping: {
        request: Wording & { code: Code };
        reply: Result<Stepped>;
    };
    step: {
        request:
            | ({ action: "move" } & Move & Breakpoints)
            | { action: "resume" | "interrupt" }
            /** With null, the input ends. */
            | { action: "input"; text: string | null };
        reply: Stepped;
    };
    workbench: {
        request: Wording & { grammar: Grammar; view: TableView };
        reply: Result<Table[]>;
    };
    compare: {
        request: Wording & {
            program: Program;
            tokens?: TextFile;
            symbols?: TextFile;
            parse?: TextFile;
            grammar?: Grammar;
        };
        reply: Result<Judgement[]>;
    };
    exercises: {
        request: Wording & { grammar: Grammar; dialect: string };
        reply: Result<{ files: [path: string, text: string][]; warnings: string }>;
    };
    decode: {
        request: Wording & { bytes: number[] };
        reply: { text: string } | { error: string };
    };
    dialects: {
        request: Record<string, never>;
        reply: string[];
    };
}

export type Kind = keyof Exchanges;
export type Request<K extends Kind> = Exchanges[K]["request"];
export type Reply<K extends Kind> = Exchanges[K]["reply"];
