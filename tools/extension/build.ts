// Bundles the extension into `target/extension/`, with all else that goes in its package.

import { cp, rm } from "node:fs/promises";
import { build } from "esbuild";

const OUT = "../target/extension";

await rm(OUT, { recursive: true, force: true });
await build({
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
await cp("../LICENSE", `${OUT}/LICENSE`);
await cp("../target/myjs.wasm", `${OUT}/myjs.wasm`);
