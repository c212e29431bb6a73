//! What the fast engines did in a run.
//!
//! All engines give the same output, so only this can show a test that native code ran, or that an optimisation applied.

/// Counts of the fast engines' work.
#[derive(Debug, Default)]
pub struct EngineReport {
    /// If not, `step` ran the whole program.
    pub interpreter_ran: bool,
    /// Functions compiled to native code. The main block counts as one.
    pub compiled_functions: usize,
    /// Loops compiled by themselves, and entered from the middle of an interpreted function.
    pub compiled_loops: usize,
    /// Regions that should have been compiled, and were not.
    pub failed_compilations: usize,
    /// How often the interpreter entered native code.
    pub native_entries: u64,
    /// Filled in only if it is there at the start of the run.
    pub listings: Option<Listings>,
}

/// The code of every function that ran, at each level.
#[derive(Debug, Default)]
pub struct Listings {
    /// After the optimisations that both fast engines share.
    pub register_code: String,
    /// The interpreter's instructions. The two halves of a superinstruction share a line.
    pub threaded_code: String,
    /// What Cranelift was given.
    pub cranelift_ir: String,
}
