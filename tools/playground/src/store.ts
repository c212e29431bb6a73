// The one copy of the work. Every part of the page changes it here, and follows it from here.

import { button } from "./dom";
import { messages } from "./messages";
import { dismiss, notify } from "./notices";
import { recall, remember } from "./storage";
import { type Work, readWork } from "./work";

class Store {
    work: Readonly<Work> = readWork(recall("work"));
    private readonly followers: { keys: (keyof Work)[]; follow: () => void }[] = [];
    private hasWarned = false;
    private replaced: { by: Work; overwritten: Partial<Work> } | undefined;

    /** Calls `follow` now, and whenever one of `keys` changes. */
    watch(keys: (keyof Work)[], follow: () => void): void {
        this.followers.push({ keys, follow });
        follow();
    }

    change(changes: Partial<Work>): void {
        const [before, after] = [this.work, { ...this.work, ...changes }];
        this.work = after;
        if (!this.save() && !this.hasWarned) {
            this.hasWarned = true;
            notify("failure", messages.cannotRemember);
        }
        for (const { keys, follow } of this.followers)
            if (keys.some((key) => before[key] !== after[key])) follow();
    }

    /** Says whether the browser took it. */
    save(): boolean {
        return remember("work", JSON.stringify(this.work));
    }

    /** For a change that overwrites what the user wrote: it says so, and offers to undo it. */
    replace(changes: Partial<Work>, news: string): void {
        const present = Object.fromEntries(Object.entries(this.work).filter(([key]) => key in changes));
        // After several samples in a row, what the user wants back is their own work.
        const overwritten = {
            ...present,
            ...(this.replaced?.by === this.work ? this.replaced.overwritten : {}),
        };
        this.change(changes);
        this.replaced = { by: this.work, overwritten };
        const undo = () => {
            this.change(overwritten);
            dismiss("news");
        };
        notify("news", news, button(messages.undo, undo));
    }
}

export const store = new Store();
