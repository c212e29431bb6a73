// What a person does in the editor, and what they see there.

import type { Browser, Locator, Page } from "playwright-core";

/** Generous, since only a failing test waits this long. */
const TIMEOUT_MS = 60_000;

export class Editor {
    private constructor(readonly page: Page) {}

    static async open(browser: Browser, url: string, folder: string, language = "en"): Promise<Editor> {
        const page = await browser.newPage({ viewport: { width: 1200, height: 720 } });
        page.setDefaultTimeout(TIMEOUT_MS);
        // A language pack sets this. Without one the editor's own words stay English, and extensions follow it.
        await page.addInitScript(`globalThis._VSCODE_NLS_LANGUAGE = ${JSON.stringify(language)};`);
        await page.goto(`${url}?folder=${encodeURIComponent(folder)}`);
        await page.locator(".explorer-item").first().waitFor();
        return new Editor(page);
    }

    /** Waits until something that `selector` matches is visible and has `text`. */
    async sees(selector: string, text: string | RegExp = ""): Promise<Locator> {
        const found = this.page.locator(selector).filter({ hasText: text, visible: true }).first();
        await found.waitFor();
        return found;
    }

    async seesNo(selector: string): Promise<void> {
        await this.page.locator(selector).filter({ visible: true }).first().waitFor({ state: "hidden" });
    }

    seesCode(text: string | RegExp): Promise<Locator> {
        return this.sees(".editor-instance .view-line", text);
    }

    seesInTerminal(text: string | RegExp): Promise<Locator> {
        return this.sees(".xterm-rows > div", text);
    }

    seesLanguage(name: string): Promise<Locator> {
        return this.sees("[id='status.editor.mode']", new RegExp(`^\\s*${name}\\s*$`));
    }

    async press(...keys: string[]): Promise<void> {
        for (const key of keys) await this.page.keyboard.press(key);
    }

    type(text: string): Promise<void> {
        return this.page.keyboard.type(text);
    }

    command(title: string): Promise<void> {
        return this.pick(`>${title}`, title);
    }

    async openFile(path: string): Promise<void> {
        const name = path.slice(path.lastIndexOf("/") + 1);
        await this.pick(path, name);
        await this.sees(".tab.active", name);
        await this.sees(`.editor-instance .monaco-editor.focused[data-uri$='${name}']`);
    }

    goTo(line: number, column: number): Promise<void> {
        return this.pick(`:${line}:${column}`, `line ${line}`);
    }

    async screenshot(name: string): Promise<void> {
        await this.page.screenshot({ path: `../target/screenshots/${name}.png`, animations: "disabled" });
    }

    private async pick(query: string, row: string): Promise<void> {
        await this.press("F1");
        await (await this.sees(".quick-input-box input")).fill(query);
        await (await this.sees(".quick-input-list .monaco-list-row", row)).click();
        // Left there, the pointer would bring up a tooltip.
        await this.page.mouse.move(0, 0);
    }
}
