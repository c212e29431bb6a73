//! Decides whether the interpreter's handlers may end in tail calls.
//!
//! Rust does not promise to turn a call in tail position into a jump. It does so in optimised builds for these
//! processors, which `src/interpreter/tail_call_tests.rs` checks; anywhere else the handlers return to a loop.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(tail_calls)");
    let setting = |name| env::var(name).unwrap_or_default();
    let is_optimised = matches!(&*setting("OPT_LEVEL"), "2" | "3");
    let is_known_target = matches!(&*setting("CARGO_CFG_TARGET_ARCH"), "x86_64" | "aarch64");
    let flags = setting("CARGO_ENCODED_RUSTFLAGS");
    let is_instrumented = env::var_os("CARGO_CFG_DEBUG_ASSERTIONS").is_some()
        || ["sanitizer", "instrument", "profile-generate", "opt-level"]
            .iter()
            .any(|flag| flags.contains(flag));
    // The Windows convention has too few argument registers.
    let is_known_native = is_known_target && env::var_os("CARGO_CFG_UNIX").is_some();
    // `tools/module/tail-calls.ts` completes and checks this one.
    let is_known_wasm = setting("CARGO_CFG_TARGET_FEATURE").split(',').any(|feature| feature == "tail-call");
    if is_optimised && !is_instrumented && (is_known_native || is_known_wasm) {
        println!("cargo::rustc-cfg=tail_calls");
    }
}
