// The language that the extension speaks, which is the editor's.

import * as vscode from "vscode";

import type { Language } from "../../../module/requests";
import { english } from "./english";
import { spanish } from "./spanish";

export type Messages = typeof english;

/** A language with no table, or a table that lacks a message, fails the type check. */
const TABLES: Record<Language, Messages> = { en: english, es: spanish };

export const language: Language = vscode.env.language.split("-")[0] === "es" ? "es" : "en";
export const messages = TABLES[language];
