// Puts the page together.

import { button, element } from "./dom";
import { ignoreStrayDrops } from "./files";
import { controls, openLink } from "./header";
import { language, messages } from "./messages";
import { notices } from "./notices";
import { compareTab } from "./tabs/compare";
import { grammarTab } from "./tabs/grammar";
import { phasesTab } from "./tabs/phases";
import { runTab } from "./tabs/run";

document.documentElement.lang = language;
document.title = messages.title;
ignoreStrayDrops();
openLink();
addEventListener("hashchange", openLink);

const pages: [string, HTMLElement][] = [
    [messages.tabs.run, runTab()],
    [messages.tabs.phases, phasesTab()],
    [messages.tabs.grammar, grammarTab()],
    [messages.tabs.compare, compareTab()],
];
const tabs = pages.map(([title, page], index) => ({
    page,
    tab: button(
        title,
        () => {
            choose(index);
        },
        { role: "tab" },
    ),
}));

function choose(chosen: number): void {
    tabs.forEach(({ page, tab }, index) => {
        page.hidden = index !== chosen;
        tab.ariaSelected = String(index === chosen);
    });
}

choose(0);
const tabList = element("nav", { role: "tablist" }, ...tabs.map(({ tab }) => tab));
document.body.append(
    element("header", {}, element("h1", {}, "MyJS"), tabList, controls()),
    notices,
    element("main", { role: "tabpanel" }, ...tabs.map(({ page }) => page)),
);
