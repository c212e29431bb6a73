// The strips at the top of the page that tell of something, until they are closed.

import { box, button, element } from "./dom";
import { messages } from "./messages";

export const notices = element("div", { id: "notices", role: "status" });

/** A new notice replaces the last of its kind. */
export function notify(kind: "news" | "failure", text: string, ...tools: HTMLElement[]): void {
    const notice = box(`notice ${kind}`, element("span", {}, text), ...tools);
    notice.append(
        button(messages.close, () => {
            notice.remove();
        }),
    );
    dismiss(kind);
    notices.append(notice);
}

export function dismiss(kind: "news" | "failure"): void {
    notices.querySelector(`.${kind}`)?.remove();
}
