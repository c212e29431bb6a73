// Finishes the module: tsx module/tail-calls.ts IN OUT
//
// Each of the interpreter's handlers ends by calling the next. LLVM makes that a tail call in WebAssembly only where
// the handler has no branch. This makes the rest, and fails if any is left that would use up the stack.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import loadWabt from "wabt";

/** `Handler`, in `vm/machine/src/interpreter/cpu.rs`. */
const HANDLER = "(func (param i32 i32 i32 f32 i64 i32) (result i32))";
const FEATURES = { tail_call: true };

const [from = "", to = ""] = process.argv.slice(2);
const wabt = await loadWabt();
const disassembled = (binary: Uint8Array) => wabt.readWasm(binary, FEATURES).toText({});
const bytes = readFileSync(from);
const text = disassembled(bytes);

const type = /\(;(\d+);\)/.exec(text.split("\n").find((line) => line.includes(HANDLER)) ?? "")?.[1];
assert.ok(type, "the handlers' type has changed");
const call = String.raw`(?<= )call_indirect \(type ${type}\)`;
// A call whose result is returned at once means the same as a tail call.
const finished = text.replace(new RegExp(String.raw`${call}(?=\s+return\s|\))`, "g"), "return_$&");

const handlers = finished
    .split("\n  (func ")
    .filter((body) => new RegExp(String.raw`^\S+ \(type ${type}\)`).test(body));
assert.ok(handlers.length > 0);
assert.equal(
    handlers.find((body) => new RegExp(call).test(body)),
    undefined,
    "a handler keeps its frame",
);

// Assembling that text would take wabt many minutes. So the opcodes are changed in place, and the text is the check.
// The linker pads a type's number to five bytes, and the table's may be padded too. Then comes `return` or `end`.
const RETURN_CALL_INDIRECT = 0x13;
const typeByte = (0x80 | Number(type)).toString(16);
const encodedCall = String.raw`\x11\x${typeByte}\x80{3}\x00(?:\x80{4})?\x00[\x0f\x0b]`;
for (const { index } of bytes.toString("latin1").matchAll(new RegExp(encodedCall, "g")))
    bytes[index] = RETURN_CALL_INDIRECT;
assert.ok(disassembled(bytes) === finished, "the changed module is not the one that was meant");
writeFileSync(to, bytes);
