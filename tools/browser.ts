// The browser of the tests and the benchmark.

import { execFileSync } from "node:child_process";
import { type Browser, chromium } from "playwright-core";

export function launchChromium(): Promise<Browser> {
    const command = process.env.CHROMIUM ?? "chromium";
    return chromium.launch({
        executablePath: execFileSync("which", [command], { encoding: "utf8" }).trim(),
        // Chromium will not start as root with its sandbox.
        chromiumSandbox: process.getuid?.() !== 0,
        args: ["--disable-gpu", "--disable-quic"],
    });
}
