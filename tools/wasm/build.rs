//! Sets the size of the module's stack, which is fixed when it is linked.

/// Enough for the deepest nesting that the compiler accepts. Pages that are never touched cost nothing.
const STACK_BYTES: usize = 32 << 20;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm") {
        println!("cargo::rustc-link-arg=-zstack-size={STACK_BYTES}");
    }
}
