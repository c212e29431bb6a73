// The packaged extension, installed in a real editor. Each test leaves screenshots in `target/screenshots/`.

import assert from "node:assert/strict";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import type { Browser } from "playwright-core";

import { launchChromium } from "../../browser";
import { type CodeServer, startCodeServer } from "./code-server";
import { Editor } from "./editor";

const scratch = mkdtempSync(join(tmpdir(), "myjs-"));
// The folder command must not take these brackets for a pattern.
const workspace = join(scratch, "work [1]");
let server: CodeServer | undefined;
let browser: Browser | undefined;
let editor: Editor;

before(async () => {
    cpSync("extension/test/workspace", workspace, { recursive: true });
    server = await startCodeServer(join(scratch, "home"));
    browser = await launchChromium();
    editor = await Editor.open(browser, server.url, workspace);
});

afterEach(async (context) => {
    await editor.screenshot(`after ${context.name}`);
    await editor.press("Escape");
});

after(async () => {
    await browser?.close();
    await server?.stop();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});

async function run(file: string): Promise<void> {
    await editor.openFile(file);
    await editor.command("MyJS: Run");
    await editor.sees(".part.panel", `Run ${file}`);
    await editor.sees(".xterm.focus");
}

function changeSettings(settings: Record<string, unknown>): void {
    mkdirSync(join(workspace, ".vscode"), { recursive: true });
    writeFileSync(join(workspace, ".vscode/settings.json"), JSON.stringify(settings));
}

async function undoAllEdits(): Promise<void> {
    await editor.command("File: Revert File");
    await editor.seesNo(".tab.active.dirty");
}

test("an error is shown, and its quick fix lets the program run", async () => {
    await editor.openFile("mistake.myjs");
    await editor.sees(".squiggly-error");
    await editor.command("MyJS: Run");
    await editor.seesInTerminal("it did not run");
    await editor.screenshot("refused");

    await editor.openFile("mistake.myjs");
    await editor.goTo(1, 18);
    await editor.press("Control+Period");
    await editor.sees(".action-widget .monaco-list-row.focused");
    await editor.screenshot("quick fix");
    await editor.press("Enter");
    await editor.seesCode(/half\s=\s1\.0;/);
    await editor.seesNo(".squiggly-error");
    await editor.press("Control+F5");
    await editor.seesInTerminal("0.5");
});

test("hover gives a type and a displacement", async () => {
    await editor.openFile("double.myjs");
    await editor.goTo(8, 6);
    await editor.command("Show or Focus Hover");
    await editor.sees(".monaco-hover", /int.*displacement/is);
    await editor.screenshot("hover");
});

test("completion and signature help work in a half-typed line", async () => {
    await editor.openFile("double.myjs");
    await editor.press("Control+End");
    await editor.type("n = dou");
    await editor.sees(".suggest-widget .monaco-list-row", "double");
    await editor.screenshot("completion");
    await editor.type("ble(");
    await editor.sees(".parameter-hints-widget", /int\sk/);
    await editor.screenshot("signature help");
    await undoAllEdits();
});

test("rename changes every use", async () => {
    await editor.openFile("double.myjs");
    await editor.goTo(6, 9);
    await editor.press("F2");
    await (await editor.sees(".rename-box input")).fill("count");
    await editor.screenshot("rename");
    await editor.press("Enter");
    await editor.seesCode(/double\(count\)/);
    await editor.press("Control+z");
    await editor.seesCode(/double\(n\)/);
});

test("a program reads a line that was edited", async () => {
    await run("double.myjs");
    await editor.seesInTerminal("Number?");
    await editor.press("1", "x", "Backspace", "ArrowLeft", "2", "Enter");
    await editor.seesInTerminal(/^Number\?\s21\s*$/);
    await editor.seesInTerminal(/^42\s*$/);
    await editor.seesInTerminal("has finished");
});

test("Ctrl-D ends the input", async () => {
    await run("echo.myjs");
    await editor.type("x");
    await editor.seesInTerminal(/^x\s*$/);
    await editor.press("Backspace", "Control+d");
    await editor.seesInTerminal("ended with an error");
});

test("an endless program shows its output, and Ctrl-C stops it", async () => {
    await run("endless.myjs");
    await editor.seesInTerminal("started");
    await editor.press("Control+c");
    await editor.seesInTerminal("was stopped");
});

test("a flood of output can be stopped", async () => {
    await run("flood.myjs");
    await editor.seesInTerminal(/flood\sflood/);
    // Long enough for a backlog to build up, if nothing held the program back.
    await editor.page.waitForTimeout(3000);
    await editor.command("MyJS: Stop");
    await editor.seesInTerminal("was stopped");
});

test("assembly runs, and the terminal does not obey what it writes", async () => {
    await run("escape.asm");
    await editor.seesInTerminal("␛[31mplain");
});

test("the assembly is shown beside the source, and follows it", async () => {
    await editor.openFile("double.myjs");
    await editor.command("MyJS: Show Assembly");
    await editor.seesCode("mul.int");
    await editor.goTo(3, 17);
    await editor.type("000");
    await editor.seesCode(/push\.int\s2000/);
    await editor.screenshot("assembly");
    await undoAllEdits();
    await editor.command("View: Close Editors in Other Groups");
});

test("the phases are shown beside the source", async () => {
    await editor.command("View: Toggle Panel Visibility");
    await editor.openFile("double.myjs");
    await editor.command("MyJS: Show Phases");
    const page = editor.page.frameLocator("iframe.webview").frameLocator("#active-frame");
    await page.locator("#symbols").getByText("double").first().waitFor();
    assert.equal(await page.locator("#file").textContent(), "double.myjs");
    await editor.screenshot("phases");
    await editor.command("View: Close Editors in Other Groups");
});

test("the folder command claims that folder and no other", async () => {
    await editor.openFile("course/exercise.js");
    await editor.seesLanguage("JavaScript");
    await editor.command("MyJS: Treat This Folder");
    await editor.seesLanguage("MyJS");
    await editor.screenshot("folder");
    await editor.openFile("web/site.js");
    await editor.seesLanguage("JavaScript");
    await editor.openFile("course/case.txt");
    await editor.seesLanguage("MyJS");
});

test("in that folder, hover in a grammar gives FIRST and FOLLOW", async () => {
    await editor.openFile("course/grammar.txt");
    await editor.seesLanguage("MyJS Grammar");
    await editor.goTo(12, 1);
    await editor.command("Show or Focus Hover");
    await editor.sees(".monaco-hover", /FIRST.*FOLLOW/s);
    await editor.screenshot("grammar hover");
});

test("the server can be restarted", async () => {
    await editor.openFile("course/exercise.js");
    await editor.command("MyJS: Restart Language Server");
    await editor.press("Control+End");
    await editor.type("write 1 + true;");
    await editor.sees(".squiggly-error");
    await undoAllEdits();
    await editor.seesNo(".squiggly-error");
});

test("settings turn on inlay hints and pin the edition", async () => {
    await editor.openFile("double.myjs");
    changeSettings({ "myjs.inlayHints": true });
    await editor.seesCode(/let\sint\sn.*0/);
    await editor.screenshot("inlay hints");
    await editor.seesNo(".squiggly-error");
    changeSettings({ "myjs.dialect": "2023" });
    await editor.sees(".squiggly-error");
});

test("in a Spanish editor, commands, errors and the terminal are in Spanish", async () => {
    assert.ok(browser && server);
    const folder = join(scratch, "práctica");
    cpSync("extension/test/workspace", folder, { recursive: true });
    await editor.page.close();
    editor = await Editor.open(browser, server.url, folder, "es");

    await editor.openFile("mistake.myjs");
    await editor.sees(".squiggly-error");
    await editor.goTo(1, 18);
    await editor.command("Show or Focus Hover");
    await editor.sees(".monaco-hover", "se esperaba");
    await editor.screenshot("Spanish hover");
    await editor.command("MyJS: Ejecutar");
    await editor.seesInTerminal("no se ha ejecutado");
    await editor.seesInTerminal("ayuda:");
});
