// The editor reads the manifest's words by itself. This is here so that one with no translation fails the type check.

import type english from "../../package/package.nls.json";
import type spanish from "../../package/package.nls.es.json";

type Translating<Words extends typeof english> = Words;

export type SpanishManifest = Translating<typeof spanish>;
