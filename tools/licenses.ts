// The licences of everything in the playground or in the extension, as one text.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Metafile } from "esbuild";

/** `bundles` say which npm packages went in. The module's crates always do. */
export function licenses(bundles: Metafile[]): string {
    // Many share a text, which is then given once.
    const holders = new Map<string, Set<string>>();
    const add = (holder: string, path: string) => {
        const text = readFileSync(path, "utf8").trim();
        holders.set(text, (holders.get(text) ?? new Set<string>()).add(holder));
    };
    add("myjs", "../LICENSE");

    const inputs = bundles.flatMap((bundle) => Object.keys(bundle.inputs));
    for (const folder of new Set(
        inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
    )) {
        const files = readdirSync(folder).filter((name) => /^licen[cs]e/i.test(name));
        for (const name of files) add(folder.replace(/.*node_modules\//, ""), join(folder, name));
    }

    const crates = mkdtempSync(join(tmpdir(), "myjs-"));
    execFileSync("archives/copy-licenses", ["wasm32-unknown-unknown", crates]);
    add("Rust crates", join(crates, "crates.txt"));
    for (const file of readdirSync(crates, { recursive: true, withFileTypes: true })) {
        if (file.isFile() && file.parentPath !== crates)
            add(file.parentPath.slice(crates.length + 1), join(file.parentPath, file.name));
    }
    rmSync(crates, { recursive: true });
    return [...holders].map(([text, names]) => `== ${[...names].join(", ")}\n\n${text}\n`).join("\n");
}
