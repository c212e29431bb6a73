// What `build.ts` puts in the page beside the script.

export interface Bundled {
    /** The WebAssembly module, gzipped and in base64. */
    module: string;
    /** The script of `worker/main.ts`. */
    worker: string;
    dialects: string[];
    /** Programs, by their files' names. */
    samples: Record<string, string>;
    /** A group's grammar, and what their processor made of a program. */
    processor: Record<"program" | "grammar" | "tokens" | "symbols" | "parse", string>;
}

export const bundled = JSON.parse(document.getElementById("bundled")?.textContent ?? "") as Bundled;
