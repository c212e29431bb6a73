// The user's work: all that a reload keeps and a link carries.

import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";

import { type Grammar, METHODS, type Method, type Program } from "../../module/requests";
import { bundled } from "./bundled";

export const MOST_FILE_BYTES = 4_000_000;
const LINK_PREFIX = "#work=";

export interface Work {
    name: string;
    program: string;
    dialect: string;
    /** Null unless it has been edited by hand. */
    assembly: string | null;
    grammar: string;
    method: Method | "auto";
    usesGrammar: boolean;
    tokens: string;
    symbols: string;
    parse: string;
}

const FIRST_SAMPLE = "factorial.js";

/** Takes whatever is valid of a value that nobody has checked, and defaults for the rest. */
function workFrom(value: unknown): Work {
    const given = Object(value) as Record<string, unknown>;
    const text = <Default>(key: keyof Work, otherwise: Default) =>
        typeof given[key] === "string" ? given[key] : otherwise;
    return {
        name: text("name", FIRST_SAMPLE),
        program: text("program", bundled.samples[FIRST_SAMPLE] ?? ""),
        dialect: bundled.dialects.find((name) => name === given.dialect) ?? "auto",
        assembly: text("assembly", null),
        grammar: text("grammar", ""),
        method: METHODS.find((name) => name === given.method) ?? "auto",
        usesGrammar: given.usesGrammar === true,
        tokens: text("tokens", ""),
        symbols: text("symbols", ""),
        parse: text("parse", ""),
    };
}

export function readWork(json: string | null): Work {
    try {
        return workFrom(JSON.parse(json ?? ""));
    } catch {
        return workFrom({});
    }
}

export function fragmentOf(work: Work): string {
    const bytes = deflateSync(strToU8(JSON.stringify(work)), { level: 9 });
    return (
        LINK_PREFIX +
        btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")
    );
}

export function workInFragment(fragment: string): Work | "none" | "damaged" {
    if (!fragment.startsWith(LINK_PREFIX)) return "none";
    try {
        const bytes = strToU8(
            atob(fragment.slice(LINK_PREFIX.length).replaceAll("-", "+").replaceAll("_", "/")),
            true,
        );
        // A short link could unpack to gigabytes. What does not fit here is cut, and is then no JSON.
        return workFrom(
            JSON.parse(strFromU8(inflateSync(bytes, { out: new Uint8Array(2 * MOST_FILE_BYTES) }))),
        );
    } catch {
        return "damaged";
    }
}

const DIALECT_EXTENSION = /\.(tiny|while)$/i;

/** The changes that open a program. An extension that names a dialect chooses it. */
export function withProgram(name: string, program: string): Partial<Work> {
    return {
        name,
        program,
        dialect: DIALECT_EXTENSION.exec(name)?.[1]?.toLowerCase() ?? "auto",
        assembly: null,
    };
}

/** The changes that choose a dialect. An extension that names another would come first, so it goes. */
export function withDialect(work: Work, dialect: string): Partial<Work> {
    return { dialect, name: work.name.replace(DIALECT_EXTENSION, ".js") };
}

export function programOf(work: Work): Program {
    return { name: work.name, text: work.program, usualDialect: work.dialect };
}

export function grammarOf(work: Work): Grammar | undefined {
    if (work.grammar.trim() === "") return undefined;
    return {
        name: "grammar.txt",
        text: work.grammar,
        method: work.method === "auto" ? undefined : work.method,
    };
}
