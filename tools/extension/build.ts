// Bundles the extension into `target/extension/`, with all else that goes in its package.

import { cp, rm, writeFile } from "node:fs/promises";
import { build } from "esbuild";

import { licenses } from "../licenses";

const OUT = "../target/extension";

await rm(OUT, { recursive: true, force: true });
const { metafile } = await build({
    metafile: true,
    entryPoints: ["extension/src/extension.ts", "extension/src/worker.ts"],
    outdir: OUT,
    bundle: true,
    minify: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    external: ["vscode"],
});
await cp("extension/package", OUT, { recursive: true });
await writeFile(`${OUT}/LICENSE`, licenses([metafile]));
await cp("../target/myjs.wasm", `${OUT}/myjs.wasm`);
