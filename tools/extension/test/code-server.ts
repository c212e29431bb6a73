// Starts code-server, which is VS Code in a browser, with the packaged extension and no other.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";

const COMMAND = process.env.CODE_SERVER ?? "code-server";

const USER_SETTINGS = {
    "chat.disableAIFeatures": true,
    "editor.minimap.enabled": false,
    "files.autoSave": "off",
    // The terminal's text is then in the page, where a test can read it.
    "terminal.integrated.gpuAcceleration": "off",
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "workbench.startupEditor": "none",
};

export interface CodeServer {
    url: string;
    stop(): Promise<void>;
}

/** It keeps all its files in `home`, and asks nothing of the network. */
export async function startCodeServer(home: string): Promise<CodeServer> {
    mkdirSync(join(home, "User"), { recursive: true });
    writeFileSync(join(home, "User/settings.json"), JSON.stringify(USER_SETTINGS));
    const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
    const folders = ["--user-data-dir", home, "--extensions-dir", join(home, "extensions")];
    execFileSync(COMMAND, [...folders, "--install-extension", resolve("../target/dist/myjs.vsix")], { env });

    const local = ["--bind-addr", "127.0.0.1:0", "--auth", "none"];
    const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-workspace-trust"];
    // It gets a process group of its own, so that its children can be ended with it.
    const server = spawn(COMMAND, [...folders, ...local, ...quiet], {
        env,
        detached: true,
        stdio: ["ignore", "pipe", "ignore"],
    });
    const exited = once(server, "exit");
    const stop = async () => {
        if (server.pid !== undefined) process.kill(-server.pid, "SIGKILL");
        await exited;
    };

    for await (const line of createInterface(server.stdout)) {
        const url = /listening on (http:\S+)/.exec(line)?.[1];
        if (url) {
            server.stdout.resume();
            return { url, stop };
        }
    }
    throw new Error("code-server ended before it listened");
}
