// The language that the page speaks.

import type { Language } from "../../../module/requests";
import { english } from "./english";

export type Messages = typeof english;

/** A language with no table, or a table that lacks a message, fails the type check. */
const TABLES: Record<Language, Messages> = { en: english };

export const language: Language = "en";
export const messages = TABLES[language];
