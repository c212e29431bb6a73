// Times the playground's interpreter beside Lua 5.4, on the programs of `tests/benchmarks`: npm run bench
// A time runs from giving the program its input to "Finished", in a page that has run nothing yet.

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

import { launchChromium } from "../browser";

const FOLDER = "../tests/benchmarks";
const ROUNDS = 3;
const browser = await launchChromium();

async function timed(work: () => unknown): Promise<number> {
    const start = performance.now();
    await work();
    return performance.now() - start;
}

const readyTimes: number[] = [];

async function inPlayground(program: string, input: string): Promise<number> {
    const page = await browser.newPage();
    await page.addInitScript((work) => {
        localStorage.setItem("myjs.work", work);
    }, JSON.stringify({ program }));
    await page.goto(pathToFileURL(resolve("../target/dist/playground.html")).href);
    readyTimes.push(await page.evaluate<number>(until(`document.querySelector("#assembly .token-keyword")`)));
    await page.click("#run");
    await page.fill(".prompt textarea", input.trim());
    const start = await page.evaluate<number>(
        `document.querySelector(".prompt textarea").dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" })), performance.now()`,
    );
    const end = await page.evaluate<number>(until(`document.querySelector("#status.finished")`));
    await page.close();
    return end - start;
}

/** A script that gives the page's clock once `condition` holds. */
function until(condition: string): string {
    return `(async () => { while (!${condition}) await new Promise((wake) => setTimeout(wake, 4)); return performance.now(); })()`;
}

const ratios: number[] = [];
for (const name of readdirSync(FOLDER)
    .filter((name) => name.endsWith(".js"))
    .map((name) => name.slice(0, -3))) {
    const [program, input] = [
        readFileSync(`${FOLDER}/${name}.js`, "utf8"),
        readFileSync(`${FOLDER}/${name}.in`, "utf8"),
    ];
    let [ours, lua] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
        ours = Math.min(ours, await inPlayground(program, input));
        lua = Math.min(
            lua,
            await timed(() =>
                execFileSync("lua5.4", [`${FOLDER}/peers/${name}.lua`], {
                    input,
                    stdio: ["pipe", "ignore", "inherit"],
                }),
            ),
        );
    }
    ratios.push(ours / lua);
    console.log(
        `${name.padEnd(12)}${ours.toFixed(0)} ms, Lua ${lua.toFixed(0)} ms, ratio ${(ours / lua).toFixed(2)}`,
    );
}
const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
console.log(`geometric mean ${mean.toFixed(2)}, worst ${Math.max(...ratios).toFixed(2)}`);
console.log(
    `ready after ${readyTimes.sort((a, b) => a - b)[readyTimes.length >> 1]?.toFixed(0) ?? ""} ms, the median`,
);
await browser.close();
