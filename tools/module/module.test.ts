import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";

import { ModuleFailure, MyjsModule, type ProgramConsole } from "./module";
import type { Code, RunEnd } from "./requests";

const myjs = new MyjsModule(new WebAssembly.Module(readFileSync("../target/myjs.wasm")));
const language = "en";

function source(text: string): Code {
    return { source: { name: "test.js", text } };
}

function run(code: Code, input = "", afterInput: 0 | "noneYet" = 0): RunEnd & { output: string } {
    let unread = Buffer.from(input);
    const written: Buffer[] = [];
    const programConsole: ProgramConsole = {
        read(buffer) {
            const count = unread.copy(buffer);
            unread = unread.subarray(count);
            return count > 0 ? count : afterInput;
        },
        write: (bytes) => written.push(Buffer.from(bytes)),
    };
    const end = myjs.ask("run", { code, language }, programConsole);
    return { ...end, output: Buffer.concat(written).toString() };
}

function sampleFile(name: string): string {
    return existsSync(`../samples/${name}`) ? readFileSync(`../samples/${name}`, "utf8") : "";
}

for (const name of readdirSync("../samples").filter((name) => /\.(js|tiny|while|asm)$/.test(name))) {
    test(`the sample ${name} gives its output`, () => {
        const file = { name, text: sampleFile(name) };
        const beside = (extension: string) => sampleFile(name.replace(/\.\w+$/, extension));
        const code = name.endsWith(".asm") ? { assembly: file } : { source: file };
        assert.equal(run(code, beside(".in")).output, beside(".out"));
    });
}

/** Each comment that starts with `verb`: its line, and the rest of it. */
function expectations(text: string, verb: string): [line: number, rest: string][] {
    return text
        .split("\n")
        .flatMap((line, index) =>
            line.includes(`; ${verb} `)
                ? [[index + 1, line.split(`; ${verb} `).at(-1) ?? ""] as [number, string]]
                : [],
        );
}

function joinedTexts(text: string, verb: string): string {
    const unescaped = (_: string, escape: string) =>
        escape.startsWith("u")
            ? String.fromCodePoint(parseInt(escape.slice(2, -1), 16))
            : ({ n: "\n", t: "\t", r: "\r" }[escape] ?? escape);
    return expectations(text, verb)
        .map(([, quoted]) =>
            quoted
                .trim()
                .slice(1, -1)
                .replace(/\\(u\{\w+\}|.)/g, unescaped),
        )
        .join("");
}

const SUITE = "../asm-spec/conformance";
for (const name of readdirSync(SUITE, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".asm"),
)) {
    test(`the conformance case ${name} does what its comments say`, () => {
        const text = readFileSync(`${SUITE}/${name}`, "utf8");
        const end = run({ assembly: { name, text } }, joinedTexts(text, "reads"));
        const [breaks, fails, errors] = [
            expectations(text, "breaks"),
            expectations(text, "fails"),
            "errors" in end ? end.errors : "",
        ];
        assert.equal(end.outcome, breaks.length > 0 ? "refused" : fails.length > 0 ? "failed" : "finished");
        assert.equal(end.output, joinedTexts(text, "writes"));
        assert.ok(errors.includes(joinedTexts(text, "fails")), errors);
        const rules = [...errors.matchAll(/^error\[(.*?)\]/gm)].map(([, rule]) => rule);
        assert.deepEqual(
            rules,
            breaks.map(([, rule]) => rule),
        );
        for (const [line] of fails) assert.match(errors, new RegExp(`--> .*:${line}\\n`));
    });
}

test("a read with no input yet ends the run, after its prompt", () => {
    const code = source("let int n; write 'n? '; read n; write n * 2;");
    assert.deepEqual(run(code, "", "noneYet"), { outcome: "needsInput", output: "n? " });
    assert.deepEqual(run(code, "21\n", "noneYet"), { outcome: "finished", output: "n? 42" });
});

test("errors are told apart by when they happen", () => {
    assert.equal(run(source("write 1 +;")).outcome, "refused");
    assert.equal(run({ assembly: { name: "test.asm", text: "nonsense" } }).outcome, "refused");
    assert.equal(run(source("let int zero; write 1 / zero;")).outcome, "failed");
    assert.equal(run(source("function void f(void) { f(); } f();")).outcome, "failed");
});

test("output arrives while the program runs, and the module works again after a failure", () => {
    const interrupting: ProgramConsole = {
        read: () => 0,
        write() {
            throw new Error("interrupted");
        },
    };
    const code = source("write 1; while (true) {}");
    assert.throws(() => myjs.ask("run", { code, language }, interrupting), ModuleFailure);
    assert.equal(run(source("write 2;")).output, "2");
});

test("the deepest nesting that the compiler accepts fits the stack", () => {
    const nested = (depth: number) => `${"if (true) {".repeat(depth)} write 1; ${"}".repeat(depth)}`;
    assert.equal(run(source(nested(1999))).output, "1");
    assert.equal(run(source(nested(2001))).outcome, "refused");
    const loops = `${"for (n = 0; n < 1; n++) {".repeat(1999)} write 1; ${"}".repeat(1999)}`;
    assert.equal(run(source(loops)).output, "1");
    const program = { name: "deep.js", text: nested(1999) };
    assert.match(myjs.ask("emit", { program, product: "html", language }).text, /<\/html>/);
});

test("a program with errors has diagnostics and no assembly", () => {
    const program = { name: "half.js", text: "let float half = 1; // \ud800" };
    const reply = myjs.ask("emit", { program, product: "asm", language });
    assert.equal(reply.text, "");
    assert.match(reply.diagnostics, /error\[E0301\]/);
});

test("a dialect can be pinned, by a name that exists", () => {
    const check = (dialect: string) =>
        myjs.ask("check", { program: { name: "test.js", text: "put 1;", dialect }, language });
    assert.equal(check("auto").dialect, "2023");
    assert.deepEqual(check("2023"), { dialect: "2023", hasErrors: false, diagnostics: "" });
    assert.equal(check("2024").hasErrors, true);
    assert.throws(() => check("1999"), /unknown dialect/);
});

test("the language server remembers earlier messages, until it exits", () => {
    const send = (message: object) =>
        myjs.ask("languageServer", { message: JSON.stringify({ jsonrpc: "2.0", ...message }), language });
    const textDocument = { uri: "file:///half.js", languageId: "myjs", version: 1, text: "let float h = 1;" };

    send({ id: 1, method: "initialize", params: { capabilities: {} } });
    assert.match(send({ method: "textDocument/didOpen", params: { textDocument } }).messages.join(), /E0301/);
    assert.equal(send({ method: "exit" }).hasExited, true);
    assert.match(send({ id: 2, method: "shutdown" }).messages.join(), /"error"/);
});
