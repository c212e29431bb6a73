//! Every load and store of compiled code, and what Cranelift may assume of them and of calls.
//!
//! This was read from `alias_analysis.rs`, `ir/memflags.rs` and `inst_predicates.rs` of the version that the workspace's
//! `Cargo.toml` pins. Read them again before changing that version.
//!
//! | Cranelift assumes that | which is true because |
//! | --- | --- |
//! | accesses in different alias regions never overlap | all are in one region. Two would not do for frames and globals: the main block's frame holds the globals |
//! | a `notrap` access has a valid address | it is a declared global, a register of an active frame or of the next, a callee's cell, a slot of its own stack frame, an entry of the log of tail calls, or the machine's count of steps |
//! | an `aligned` access is aligned | registers and entries are `u32`s, cells are pointers, and the slot and the count have 64 bits |
//! | a `readonly` or `can_move` load may be moved | no load has either flag |
//! | only this function's stores and calls change memory | one thread runs the program, and no signal handler touches the machine |
//! | a call may read and write anything | that is the worst case. Globals that stay in variables across a call are our own doing; see `effects.rs` |
//! | a callee has the signature that it is called with | `glue.rs` makes each signature in one place, and a helper's is that of its arguments |
//! | a host function needs no argument extended | helpers take 32 or 64 bits, which x86-64 and AArch64 pass as they are. No other processor gets native code |
//! | a call returns, and does not unwind | a helper reports failure in its result, and a panic in an `extern "C"` function aborts |
//!
//! The region is not optional. Cranelift deletes a store that it thinks nothing reads, and of the stores with no region
//! it remembers only the latest: in `g = 1; h = 2; x = g`, the load does not count as reading `g = 1`. Inside a region,
//! each store also counts as read by the next store or call, which keeps it.

use cranelift_codegen::ir::{self, AliasRegionData, InstBuilder, MemFlagsData};
use cranelift_frontend::FunctionBuilder;

/// `offset` is in bytes.
pub(super) fn load(clif: &mut FunctionBuilder<'_>, ty: ir::Type, base: ir::Value, offset: u32) -> ir::Value {
    let flags = flags(clif);
    clif.ins().load(ty, flags, base, offset.cast_signed())
}

pub(super) fn store(clif: &mut FunctionBuilder<'_>, value: ir::Value, base: ir::Value, offset: u32) {
    let flags = flags(clif);
    clif.ins().store(flags, value, base, offset.cast_signed());
}

fn flags(clif: &mut FunctionBuilder<'_>) -> MemFlagsData {
    let region =
        clif.func.dfg.alias_regions.insert(AliasRegionData { user_id: 0, description: "machine".into() });
    MemFlagsData::trusted().with_alias_region(Some(region))
}
