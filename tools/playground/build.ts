// Writes `target/dist/playground.html`: one file that holds the page, its worker, the module and the samples.

import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type Metafile, buildSync } from "esbuild";

import { licenses } from "../licenses";
import { MyjsModule } from "../module/module";
import type { Bundled } from "./src/bundled";

const MOST_BYTES = 3_000_000;

const bundles: Metafile[] = [];

function bundle(entry: string): string {
    const built = buildSync({
        entryPoints: [`playground/${entry}`],
        bundle: true,
        minify: true,
        target: "es2022",
        metafile: true,
        write: false,
    });
    bundles.push(built.metafile);
    return built.outputFiles.map((file) => file.text).join("");
}

const sample = (path: string) => readFileSync(`../samples/${path}`, "utf8");
const module = readFileSync("../target/myjs.wasm");
const programs = readdirSync("../samples").filter((name) => /\.(js|tiny|while)$/.test(name));

const bundled: Bundled = {
    module: gzipSync(module, { level: 9 }).toString("base64"),
    worker: bundle("src/worker/main.ts"),
    dialects: new MyjsModule(new WebAssembly.Module(module)).ask("dialects", {}),
    samples: Object.fromEntries(programs.sort().map((name) => [name, sample(name)])),
    processor: {
        program: sample("processor/count.js"),
        grammar: sample("processor/grammar.txt"),
        tokens: sample("processor/tokens.txt"),
        symbols: sample("processor/symbols.txt"),
        parse: sample("processor/parse.txt"),
    },
};

const parts: Record<string, string> = {
    style: bundle("style.css"),
    // With no `<` left, no sample can end the element.
    bundled: JSON.stringify(bundled).replaceAll("<", "\\u003c"),
    // In a script, `<!--` would change how the rest of the page is parsed.
    script: bundle("src/main.ts").replaceAll("<!--", "\\x3c!--"),
    licenses: licenses(bundles).replaceAll("<", "&lt;"),
};
const page = readFileSync("playground/page.html", "utf8").replace(
    /\{\{(\w+)\}\}/g,
    (_, name: string) => parts[name] ?? "",
);
if (Buffer.byteLength(page) > MOST_BYTES) throw new Error(`the page has more than ${MOST_BYTES} bytes`);
mkdirSync("../target/dist", { recursive: true });
writeFileSync("../target/dist/playground.html", page);
