import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";

import { ADDRESS, scenario } from "./page";

scenario("an error is shown as one types, and a click fixes it", async (it) => {
    await it.type("#program", "let int n = 2\nwrite n;");
    await it.sees("#program .problems", /Line 1.*`;`/s);
    await it.photograph("error");
    await it.page.locator(".problems .fix").click();
    await it.sees("#program .cm-line", "let int n = 2;");
    await it.sees("#assembly .cm-line", /push\.int 2/);
    await it.page.locator("#program .token-variable").last().hover();
    await it.sees(".cm-tooltip", /displacement is 0/);
});

scenario("a sample can be chosen, undone, and held to an edition", async (it) => {
    await it.page.getByLabel("Samples…").selectOption("euclid.while");
    await it.press("▶ Run");
    await it.sees("#transcript", readFileSync("../samples/euclid.out", "utf8"));
    await it.page.getByLabel("Samples…").selectOption("hanoi.js");
    await it.press("Undo");
    await it.sees("#program .cm-line", "write factorial(7);");
    await it.page.getByLabel("Edition").selectOption("2024");
    await it.sees("#program .problems", /output/);
});

scenario("a block can be typed, and is indented", async (it) => {
    await it.type("#program", "if (true) {");
    await it.page.keyboard.type("\nwrite 1;\n}");
    assert.deepEqual(await it.page.locator("#program .cm-line").allTextContents(), [
        "if (true) {",
        "    write 1;",
        "}",
    ]);
});

scenario("stepping goes back from the error that a run ended with", async (it) => {
    await it.type("#program", "read n;\nwrite 5;\nwrite 10 / n;");
    await it.press("▶ Run");
    await it.answer("0");
    await it.sees("#status", "Ended with an error");
    await it.page.click("#instructionBack");
    await it.sees("#program .current-line", "write 10 / n;");
    await it.sees("#transcript", "0\n5");
});

scenario("the console asks when the program reads", async (it) => {
    await it.type("#program", 'write "a? "; read a; write "b? "; read b; write a * b; read c;');
    await it.press("▶ Run");
    await it.answer("6");
    await it.answer("7");
    await it.sees("#transcript", "a? 6\nb? 7\n42");
    await it.press("No more input");
    await it.sees("#status", "Ended with an error");
});

scenario("an endless loop and a flood can both be stopped", async (it) => {
    for (const [program, output] of [
        ['write "begun"; while (true) { }', /^begun$/],
        ['while (true) { write "flood\\n"; }', /^\(Only the end.*flood/s],
    ] as const) {
        await it.type("#program", program);
        await it.press("▶ Run");
        await it.sees("#transcript", output);
        await it.press("■ Stop");
        await it.sees("#status", "Stopped");
    }
    await it.type("#program", "for (i = 0; i < 30000; i++) { write i; write ' '; }");
    await it.press("▶ Run");
    await it.sees("#transcript", / 29998 29999 $/);
});

scenario("the machine is drawn, forwards and back", async (it) => {
    await it.page.locator("#program .cm-line").nth(1).click();
    await it.page.keyboard.press("F9");
    await it.press("▶ Run");
    for (let calls = 0; calls < 3; calls++) {
        await it.sees(".innermost .cells tr", `0nint${7 - calls}`);
        await it.page.click("#onToBreakpoint");
    }
    await it.sees(".innermost .cells tr", "0nint4");
    await it.page.click("#instruction");
    await it.page.click("#instruction");
    await it.sees("#operands .stack", "24");
    await it.sees("#program .current-line", /if \(n < 2\)/);
    await it.sees("#assembly .current-line", /lt\.int/);
    await it.photograph("stepping");
    await it.page.click("#instructionBack");
    await it.sees("#operands .stack", "4");
    await it.page.click("#backToBreakpoint");
    await it.page.click("#backToBreakpoint");
    await it.sees(".innermost .cells tr", "0nint5");
});

scenario("going back takes output away, and input is not asked for twice", async (it) => {
    await it.type("#program", 'let string s;\nread n;\nwrite "ñ";\nwrite 10 / n;');
    await it.page.click("#onToBreakpoint");
    await it.answer("0");
    await it.sees("#transcript", /^0\nñerror: division by zero/);
    await it.sees("#globals tr", "64nint0");
    await it.page.click("#lineBack");
    await it.page.click("#lineBack");
    await it.sees("#transcript", "0\n");
    await it.page.click("#backToBreakpoint");
    await it.sees("#machine", /Instructions run: 0/);
    await it.page.click("#onToBreakpoint");
    await it.sees("#transcript", /^0\nñerror: division by zero/);
});

scenario("Stop pauses an endless move", async (it) => {
    await it.type("#program", "while (true) { n++; }");
    await it.page.click("#onToBreakpoint");
    await it.sees("#status", "Running…");
    await it.press("■ Stop");
    await it.sees("#status", "Paused");
});

scenario("assembly can be edited and run", async (it) => {
    await it.sees("#assembly .cm-line", /fn_factorial/);
    await it.type("#assembly", ".version 1\n.main\npush.int 9\nwrite.int\nhalt\n.end\n");
    await it.press("▶ Run");
    await it.sees("#transcript", "9");
    await it.type("#assembly", ".version 1\n.main\nadd.int\nhalt\n.end\n");
    await it.press("▶ Run");
    await it.sees("#transcript", /factorial\.asm:3/);
    await it.press("Back to the program's");
    await it.press("▶ Run");
    await it.sees("#transcript", "5040\n");
});

scenario("the phases are linked, and the tree can be zoomed, dragged and saved", async (it) => {
    await it.goTo("Phases");
    const frame = it.page.frameLocator("iframe");
    await frame.locator("#source .name").nth(1).click();
    await it.sees(frame.locator("#symbols .same-symbol"), /n +Tipo int, Despl 0/);
    await it.page.keyboard.press("ArrowRight");
    await it.sees(frame.locator("#source .lit"), ")");
    await it.photograph("phases");
    const width = async () => Number(await frame.locator("svg").getAttribute("width"));
    await frame.locator("#unfold-all").click();
    const before = await width();
    await frame.locator("#zoom-in").click();
    assert.ok((await width()) > before);
    const scrolled = () => frame.locator("#tree .view").evaluate((view) => view.scrollLeft);
    const start = await scrolled();
    await it.page.mouse.move(600, 650);
    await it.page.mouse.down();
    await it.page.mouse.move(500, 650, { steps: 3 });
    await it.page.mouse.up();
    assert.equal(Math.round((await scrolled()) - start), 100);
    assert.match(
        String(await it.downloaded(() => frame.locator("#save").click())),
        /^<svg xmlns=.*id: factorial/,
    );
    assert.match(String(await it.downloaded(() => it.press("Symbol tables"))), /LEXEMA : 'factorial'/);
});

scenario("the workbench shows sets, conflicts and a parse, and makes exercises", async (it) => {
    await it.goTo("Grammar");
    await it.type("#grammar", "E -> E + E | id");
    await it.sees("#analysis td", "id + id • +");
    await it.press("Example", "#grammar");
    await it.sees("#analysis tr", "LL(1)yes");
    await it.photograph("grammar");
    await it.page.getByLabel("What to show").selectOption("lrTables");
    await it.sees("#analysis h3", "SLR(1) action table");
    await it.page.getByLabel("What to show").selectOption("parse");
    await it.sees("#parse", /^Descendente 1 4/);
    await it.sees(it.page.frameLocator("#analysis iframe").locator(".enlarged svg text"), "P (1)");
    await it.photograph("parse");
    const files = unzipSync(await it.downloaded(() => it.press("Download exercises")));
    assert.ok(
        ["valid/", "lexical/", "syntax/", "semantic/"].every((folder) =>
            Object.keys(files).some((path) => path.startsWith(folder)),
        ),
    );
});

scenario("a processor's files are compared, dropped or typed", async (it) => {
    await it.goTo("Compare");
    await it.press("Example", "#verdict");
    await it.sees("#verdict h3", "✗ symbols.txt");
    await it.photograph("compare");
    await it.goTo("Phases");
    const tables = String(await it.downloaded(() => it.press("Symbol tables")));
    await it.goTo("Compare");
    const dataTransfer = await it.page.evaluateHandle((text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], "mine.txt"));
        return transfer;
    }, tables);
    await it.page.dispatchEvent("#your-symbols textarea", "drop", { dataTransfer });
    await it.sees("#verdict h3", "✓ symbols.txt");
});

scenario("work survives a reload and travels in a link, as text", async (it) => {
    const program = 'write "<img src=x onerror=alert(1)></script>";';
    await it.open("#program", "<img src=x>.js", Buffer.from(program));
    await it.sees("#program .cm-line", program);
    await it.page.reload();
    await it.press("Link");
    const link = await it.page.inputValue("#link");
    await it.type("#program", "write 1;");
    await it.page.goto(link);
    await it.press("▶ Run");
    await it.sees("#transcript", "<img src=x onerror=alert(1)></script>");
    await it.sees("#program .name", "<img src=x>.js");
    assert.equal(await it.page.locator("img[src=x]").count(), 0);
    await it.press("Undo");
    await it.sees("#program .cm-line", "write 1;");
    await it.page.goto(link.slice(0, -20));
    await it.sees(".failure", /damaged/);
    await it.sees("#program .cm-line", "write 1;");
});

scenario("files open in any of our encodings", async (it) => {
    for (const [encoding, mark] of [
        ["latin1", ""],
        ["utf16le", "\ufeff"],
        ["utf8", "\ufeff"],
    ] as const) {
        await it.open("#program", "a.js", Buffer.from(`${mark}write "año ${encoding}";\r\n`, encoding));
        await it.sees("#program .cm-line", `write "año ${encoding}";`);
    }
    await it.open("#program", "report.pdf", Buffer.from("%PDF-1.7\n"));
    await it.sees(".failure", /PDF/);
});

scenario(
    "it can be used by keyboard alone, in the dark",
    async (it) => {
        const tabTo = async (selector: string) => {
            for (let presses = 0; (await it.page.locator(`${selector}:focus`).count()) === 0; presses++) {
                assert.ok(presses < 50, `Tab never reaches ${selector}`);
                await it.page.keyboard.press("Escape");
                await it.page.keyboard.press("Tab");
            }
        };
        await tabTo("#program .cm-content");
        await it.page.keyboard.type("write 1;");
        await it.page.keyboard.press("Control+Enter");
        await it.sees("#transcript", "15040\n");
        await tabTo("#transcript");
        await tabTo("#line");
        await it.page.keyboard.press("Enter");
        await it.sees("#next", /push\.int 1/);
        assert.equal(
            await it.page.evaluate(() => getComputedStyle(document.body).backgroundColor),
            "rgb(16, 19, 24)",
        );
        await it.photograph("dark");
    },
    { colorScheme: "dark" },
);

scenario(
    "every tab fits a phone",
    async (it) => {
        await it.page.click("#line");
        await it.sees("#status", "Paused");
        for (const tab of ["Run", "Phases", "Grammar", "Compare"]) {
            await it.goTo(tab);
            if (tab === "Phases") await it.sees(it.page.frameLocator("iframe").locator("h1"), "factorial.js");
            assert.equal(await it.page.evaluate(() => document.documentElement.scrollWidth), 390);
            await it.photograph(`phone-${tab}`);
        }
    },
    { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true },
);

scenario("if the module fails, the page says so and keeps the text", async (it) => {
    await it.type("#program", "write 123;");
    const damaged = readFileSync(new URL(ADDRESS), "utf8").replace(
        "new WebAssembly.Instance(",
        "new WebAssembly.Missing(",
    );
    await it.page.route(ADDRESS, (route) => route.fulfill({ body: damaged, contentType: "text/html" }));
    await it.page.reload();
    await it.sees(".failure", /The compiler has failed/);
    assert.equal(String(await it.downloaded(() => it.press("Save", "#program"))), "write 123;");
});

scenario(
    "it follows the browser's language, and has a switch that keeps the work",
    async (it) => {
        await it.type("#program", "write 1 / n;\nwrite 2");
        await it.sees("#program .problems", /Línea 2.*se esperaba/s);
        await it.page.locator(".problems .fix").click();
        await it.page.click("#onToBreakpoint");
        await it.sees("#transcript", /división (por|entre) cero/);
        await it.photograph("spanish");
        await it.goTo("Fases");
        await it.sees(it.page.frameLocator("iframe").locator("h2"), /^Tablas de símbolos/);
        await Promise.all([it.page.waitForURL(/lang=en/), it.page.getByLabel("Idioma").selectOption("en")]);
        await it.press("▶ Run");
        await it.sees("#transcript", /division by zero/);
    },
    { locale: "es-ES" },
);
