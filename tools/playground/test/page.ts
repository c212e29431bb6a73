// The built playground, opened from its file in Chromium, and the things that a user does to it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import type { BrowserContextOptions, Locator, Page } from "playwright-core";

import { launchChromium } from "../../browser";

export const ADDRESS = pathToFileURL(resolve("../target/dist/playground.html")).href;

const browser = await launchChromium();
after(() => browser.close());

export class Playground {
    constructor(readonly page: Page) {}

    async press(name: string, within = "body"): Promise<void> {
        await this.page.locator(within).getByRole("button", { name, exact: true }).click();
    }

    async goTo(name: string): Promise<void> {
        await this.page.getByRole("tab", { name }).click();
    }

    async type(panel: string, text: string): Promise<void> {
        await this.page.locator(`${panel} .cm-content`).click();
        await this.page.keyboard.press("ControlOrMeta+a");
        await this.page.keyboard.insertText(text);
    }

    /** Waits until an element has this text. A string must be the whole of it. */
    async sees(selector: string | Locator, text: string | RegExp): Promise<void> {
        const found = typeof selector === "string" ? this.page.locator(selector) : selector;
        const matches = (seen: string) => (typeof text === "string" ? seen === text : text.test(seen));
        for (const deadline = Date.now() + 30_000; !(await found.allTextContents()).some(matches);) {
            if (Date.now() > deadline)
                assert.fail(`${String(text)} is not in ${JSON.stringify(await found.allTextContents())}`);
            await this.page.waitForTimeout(25);
        }
    }

    async answer(line: string): Promise<void> {
        await this.page.locator(".prompt textarea").fill(line);
        await this.page.keyboard.press("Enter");
    }

    async downloaded(click: () => Promise<void>): Promise<Buffer> {
        const [download] = await Promise.all([this.page.waitForEvent("download"), click()]);
        return readFileSync(await download.path());
    }

    async open(panel: string, name: string, buffer: Buffer): Promise<void> {
        const [chooser] = await Promise.all([
            this.page.waitForEvent("filechooser"),
            this.press("Open…", panel),
        ]);
        await chooser.setFiles({ name, mimeType: "text/plain", buffer });
    }

    async photograph(name: string): Promise<void> {
        await this.page.screenshot({ path: `../target/screenshots/playground-${name}.png` });
    }
}

/** Each has a browser profile of its own. It fails on any uncaught error, and on any use of the network. */
export function scenario(
    name: string,
    act: (playground: Playground) => Promise<void>,
    options: BrowserContextOptions = {},
): void {
    void test(name, async () => {
        const context = await browser.newContext({
            viewport: { width: 1366, height: 768 },
            locale: "en",
            offline: true,
            ...options,
        });
        const [page, faults] = [await context.newPage(), [] as string[]];
        page.on("pageerror", (error) => faults.push(String(error)));
        page.on(
            "request",
            (request) => /^(file|blob|data|about):/.test(request.url()) || faults.push(request.url()),
        );
        try {
            await page.goto(ADDRESS);
            await act(new Playground(page));
            assert.deepEqual(faults, []);
        } finally {
            await context.close();
        }
    });
}
