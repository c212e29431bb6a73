//! Verified stack code to optimised register code, a function at a time and only when it is first needed.
//!
//! Both fast engines use all of it. [`Lowering::optimised_body`] lists the passes in order.

mod base_cases;
mod call_graph;
mod condition;
mod flow;
mod inline;
pub(crate) mod ir;
mod listing;
pub(crate) mod liveness;
pub(crate) mod metering;
mod propagate;
pub(crate) mod reciprocal;
pub(crate) mod sites;
mod translate;
mod visitors;

use std::rc::Rc;

use asm_spec::{FRAME_LINK_WORDS, Type};
use rustc_hash::FxHashMap;

use self::call_graph::CallGraph;
use self::ir::{Body, Operand, Place};
use self::sites::Sites;
use crate::code::FunctionId;
use crate::program::Program;
use crate::runtime::StackUse;
use crate::verifier::Verifier;

/// What is left of both limits on the call stack, in one number: words in the upper half, frames in the lower.
///
/// A call subtracts its cost. If either half runs out, the top bit of that half is set.
pub(crate) type Budget = u64;
/// The two bits that show that a budget has run out.
pub(crate) const EXHAUSTED: Budget = 1 << 63 | 1 << 31;

/// The checks that a run asks for. One that is off leaves nothing in the code.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Checks {
    pub(crate) max_steps: Option<u64>,
    pub(crate) traps_overflow: bool,
}

impl Checks {
    pub(crate) fn counts_steps(self) -> bool {
        self.max_steps.is_some()
    }
}

pub(crate) struct Lowering<'program> {
    pub(crate) program: &'program Program,
    pub(crate) sites: Sites,
    pub(crate) checks: Checks,
    limit: StackUse,
    calls: CallGraph,
    /// The most frames that can be active at once.
    max_frames: u64,
    /// Whether words can run out before frames do. If not, budgets count frames alone.
    pub(crate) counts_words: bool,
    verifier: Verifier<'program>,
    bodies_before_inlining: FxHashMap<FunctionId, Rc<Body>>,
}

impl<'program> Lowering<'program> {
    /// `None` if the register code would be far larger than the program.
    pub(crate) fn new(program: &'program Program, limit: StackUse, checks: Checks) -> Option<Self> {
        let limit = StackUse { frames: limit.frames.min(limit.words / u64::from(FRAME_LINK_WORDS)), ..limit };
        let calls = CallGraph::new(program);
        // Register code lists every argument of every call. There are this many only if many calls share one stack.
        if calls.arguments > 4 * program.code().instructions.len() + 100_000 {
            return None;
        }
        let depths =
            calls.reachable.iter().map(|id| calls.deepest[id.index()].map_or(u64::MAX, |used| used.frames));
        let max_frames = depths.max().unwrap_or(0).min(limit.frames);
        let largest_frame = calls.reachable[1..].iter().map(|&id| program.frame_words(id)).max().unwrap_or(0);
        let counts_words = max_frames * largest_frame > limit.words;
        let verifier = Verifier::new(program.code(), &[]);
        Some(Self {
            program,
            sites: Sites::default(),
            checks,
            limit,
            calls,
            max_frames,
            counts_words,
            verifier,
            bodies_before_inlining: FxHashMap::default(),
        })
    }

    pub(crate) fn optimised_body(&mut self, id: FunctionId) -> Body {
        let mut body = self
            .bodies_before_inlining
            .get(&id)
            .map(|body| Body::clone(body))
            .unwrap_or_else(|| self.translated(id));
        inline::inline_calls(self, id, &mut body);
        flow::simplify_graph(&mut body);
        flow::invert_loops(&mut body);
        for _ in 0..2 {
            flow::thread_jumps(&mut body);
            simplify(&mut body);
        }
        if self.checks.counts_steps() {
            metering::join_charges(&mut body, &mut self.sites);
        }
        body
    }

    pub(crate) fn type_of(&self, body: &Body, operand: Operand) -> Type {
        match operand {
            Operand::Constant(value) => value.ty(),
            Operand::Place(Place::Register(register)) => body.registers[register.0 as usize],
            Operand::Place(Place::Global(index)) => self.program.code().globals[index as usize].ty,
        }
    }

    /// The budget of the main block.
    pub(crate) fn full_budget(&self) -> Budget {
        self.packed(self.limit)
    }

    /// A cost in the form of a [`Budget`].
    pub(crate) fn packed(&self, cost: StackUse) -> Budget {
        let words = if self.counts_words { cost.words.min(self.limit.words + 1) } else { 0 };
        words << 32 | cost.frames
    }

    /// The most frames that a budget can have.
    #[cfg(feature = "native")]
    pub(crate) fn frame_limit(&self) -> u64 {
        self.limit.frames
    }

    /// Whether a call of this cost, made from the function `id`, could ever pass a limit.
    pub(crate) fn may_overflow(&self, id: FunctionId, cost: StackUse) -> bool {
        self.calls.deepest[id.index()].is_none_or(|used| !used.plus(cost).fits_in(self.limit))
    }

    /// The most registers that all active bodies can have together, if each also has `overhead` more.
    ///
    /// It has room for two extra frames. One is for the arguments of a call that then fails. The other is for a call that
    /// starts as native code, finds the thread's stack too full, and starts again in the interpreter.
    pub(crate) fn max_registers(&self, overhead: usize) -> u64 {
        let registers = |id| translate::max_registers(self.program, id) as u64;
        let functions = self.calls.reachable[1..].iter().copied();
        let largest = functions.clone().map(registers).max().unwrap_or(0);
        let per_word =
            functions.map(|id| registers(id).div_ceil(self.program.frame_words(id))).max().unwrap_or(0);
        let own = registers(self.program.code().main())
            + (self.max_frames * largest).min(self.limit.words * per_word)
            + 2 * largest;
        own + (self.max_frames + 3) * (self.inlining_registers() + overhead) as u64
    }

    /// How many registers inlining may add to a body. It is fewer when there can be millions of frames.
    fn inlining_registers(&self) -> usize {
        const IN_ALL: u64 = 32 << 20;
        (IN_ALL / (self.max_frames + 1)).min(128) as usize
    }

    /// The body with no calls inlined, which is what gets inlined elsewhere.
    fn body_before_inlining(&mut self, id: FunctionId) -> Rc<Body> {
        if let Some(body) = self.bodies_before_inlining.get(&id) {
            return Rc::clone(body);
        }
        let body = Rc::new(self.translated(id));
        self.bodies_before_inlining.insert(id, Rc::clone(&body));
        body
    }

    fn translated(&mut self, id: FunctionId) -> Body {
        let mut body =
            translate::translate(self.program, &mut self.verifier, &mut self.sites, self.checks, id);
        liveness::remove_dead_code(&mut body);
        simplify(&mut body);
        body
    }
}

fn simplify(body: &mut Body) {
    propagate::propagate(body);
    liveness::remove_dead_code(body);
    flow::simplify_graph(body);
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A recursive function that uses 500 locals.
    fn program() -> Program {
        let locals: String = (0..500).map(|index| format!(".local {index} int v\n")).collect();
        let uses: String = (0..500).map(|index| format!("load.int local+{index}\nwrite.int\n")).collect();
        let text = format!(
            ".version 1\n.function f void\n{locals}{uses}call f\nreturn\n.end\n.main\ncall f\nhalt\n.end"
        );
        Program::assemble("test.asm", text).unwrap()
    }

    /// The interpreter does not check its frames against the end of its memory, so this bound must hold.
    #[test]
    fn the_deepest_recursion_fits_the_registers() {
        let program = program();
        let mut lowering = Lowering::new(&program, StackUse::limit(1000), Checks::default()).unwrap();
        let frame = lowering.optimised_body(FunctionId(0)).registers.len() as u64;
        assert!(frame >= 500 && lowering.max_registers(7) >= 1000 * (frame + 7));
    }

    #[test]
    fn only_a_call_of_more_words_than_the_limit_exhausts_the_budget() {
        let program = program();
        let lowering =
            Lowering::new(&program, StackUse { frames: 1000, words: 600 }, Checks::default()).unwrap();
        let left_after =
            |words| lowering.full_budget().wrapping_sub(lowering.packed(StackUse::one_frame(words)));
        assert_eq!([600, 601, 1 << 40].map(|words| left_after(words) & EXHAUSTED != 0), [false, true, true]);
    }
}
