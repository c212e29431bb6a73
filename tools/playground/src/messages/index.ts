// The language that the page speaks: the one that was chosen, or else the browser's.

import type { Language } from "../../../module/requests";
import { recall } from "../storage";
import { english } from "./english";
import { spanish } from "./spanish";

export type Messages = typeof english;

/** A language with no table, or a table that lacks a message, fails the type check. */
const TABLES: Record<Language, Messages> = { en: english, es: spanish };

/** Each in its own words. */
export const LANGUAGE_NAMES: Record<Language, string> = { en: "English", es: "Español" };

const wishes = [new URLSearchParams(location.search).get("lang"), recall("language"), ...navigator.languages];
const isKnown = (tag: string | undefined): tag is Language => tag !== undefined && Object.hasOwn(TABLES, tag);

export const language = wishes.map((tag) => tag?.split("-")[0]).find(isKnown) ?? "en";
export const messages = TABLES[language];
