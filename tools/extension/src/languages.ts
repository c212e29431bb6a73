// The identifiers of the languages that `package.json` declares.

export const MYJS = "myjs";
export const GRAMMAR = "myjs-grammar";
export const ASSEMBLY = "myjs-assembly";
export const PROGRAMS = [MYJS, "tiny", "while"];
