// What several tabs have in common.

import type { Grammar } from "../../../module/requests";
import { element } from "../dom";
import { messages } from "../messages";
import { store } from "../store";
import { coalesced } from "../thread";
import { type Work, grammarOf } from "../work";

/** Keeps `view` up to date with `keys`, but does no work while it is hidden. Returns a way to ask for more. */
export function refreshWhileShown(
    view: HTMLElement,
    keys: (keyof Work)[],
    refresh: () => Promise<void>,
): () => void {
    let isStale = true;
    const refreshIfDue = coalesced(async () => {
        if (!isStale || !view.checkVisibility()) return;
        isStale = false;
        await refresh();
    });
    const invalidate = () => {
        isStale = true;
        refreshIfDue();
    };
    new ResizeObserver(refreshIfDue).observe(view);
    store.watch(keys, invalidate);
    return invalidate;
}

/** The page of `myjsc --emit html`. It is sandboxed, so it can reach nothing of this one. */
export function phasesFrame(page: string, enlarged: "tree" | "" = ""): HTMLIFrameElement {
    const frame = element("iframe", { title: messages.tabs.phases, name: enlarged });
    frame.sandbox.add("allow-scripts", "allow-downloads");
    frame.srcdoc = page;
    return frame;
}

export function useGrammarSwitch(): HTMLElement {
    const checkbox = element("input", {
        type: "checkbox",
        onchange: () => {
            store.change({ usesGrammar: checkbox.checked });
        },
    });
    store.watch(["usesGrammar", "grammar"], () => {
        checkbox.disabled = !grammarOf(store.work);
        checkbox.checked = store.work.usesGrammar && !checkbox.disabled;
    });
    return element("label", {}, checkbox, ` ${messages.useGrammar}`);
}

export function grammarIfUsed(): Grammar | undefined {
    return store.work.usesGrammar ? grammarOf(store.work) : undefined;
}
