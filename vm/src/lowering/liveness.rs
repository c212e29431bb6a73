//! Which registers hold a value that will still be read, and the clean-ups that depend on knowing it.

use asm_spec::{Comparison, Type};

use super::ir::{Block, Body, Exit, Formula, Operand, Place, Register, Step};
use crate::code::Value;

/// Only this many registers are followed, which keeps the work linear in huge functions. The others count as live.
const TRACKED: usize = 256;
/// Well-structured code needs a pass for each level of loops. Past this many, everything counts as live.
const MOST_PASSES: usize = 24;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Live([u64; TRACKED / 64]);

impl Live {
    pub(crate) fn contains(&self, place: Place) -> bool {
        position(place).is_none_or(|(word, bit)| self.0[word] & bit != 0)
    }

    fn read(&mut self, operand: &Operand) {
        if let Operand::Place(place) = *operand
            && let Some((word, bit)) = position(place)
        {
            self.0[word] |= bit;
        }
    }

    /// From after `step` to before it.
    fn step_back(&mut self, step: &Step) {
        if let Some((word, bit)) = step.destination().and_then(position) {
            self.0[word] &= !bit;
        }
        step.operands(|operand| self.read(operand));
    }

    fn after(block: &Block, live_in: &[Live]) -> Live {
        let union = |live: Live, other: Live| Live(std::array::from_fn(|word| live.0[word] | other.0[word]));
        block.exit.successors().map(|target| live_in[target.0]).fold(Live::default(), union)
    }
}

fn position(place: Place) -> Option<(usize, u64)> {
    match place {
        Place::Register(Register(index)) if (index as usize) < TRACKED => {
            Some((index as usize / 64, 1 << (index % 64)))
        }
        _ => None,
    }
}

/// What is live at the start of each block.
pub(crate) fn live_in(body: &Body) -> Vec<Live> {
    let mut live_in = vec![Live::default(); body.blocks.len()];
    for _ in 0..MOST_PASSES {
        let mut has_changed = false;
        for (index, block) in body.blocks.iter().enumerate().rev() {
            let mut live = Live::after(block, &live_in);
            block.exit.operands(|operand| live.read(operand));
            block.steps.iter().rev().for_each(|step| live.step_back(step));
            has_changed |= std::mem::replace(&mut live_in[index], live) != live;
        }
        if !has_changed {
            return live_in;
        }
    }
    vec![Live([u64::MAX; _]); body.blocks.len()]
}

/// Drops what nothing reads, and does away with temporaries that only pass a value on.
pub(super) fn remove_dead_code(body: &mut Body) {
    let live_in = live_in(body);
    for block in &mut body.blocks {
        let mut live = Live::after(block, &live_in);
        while fuse_test_into_branch(block, live) {}
        block.exit.operands(|operand| live.read(operand));

        let mut kept = Vec::with_capacity(block.steps.len());
        while let Some(step) = block.steps.pop() {
            if let Step::Assign { to, formula } = step {
                let can_fail = matches!(formula, Formula::Arithmetic { site: Some(_), .. });
                if !live.contains(to) && !can_fail || formula == Formula::Copy(Operand::Place(to)) {
                    continue;
                }
                // `t = a + b; x = t` becomes `x = a + b`.
                if let Formula::Copy(Operand::Place(temporary)) = formula
                    && !live.contains(temporary)
                    && let Some(destination) = block.steps.last_mut().and_then(Step::destination_mut)
                    && *destination == temporary
                {
                    *destination = to;
                    continue;
                }
            }
            live.step_back(&step);
            kept.push(step);
        }
        kept.reverse();
        block.steps = kept;
    }
}

/// `t = a < b; if t` becomes `if a < b`. Says whether it did.
fn fuse_test_into_branch(block: &mut Block, live_after: Live) -> bool {
    let Exit::Branch { condition, then, otherwise } = &mut block.exit else { return false };
    let Some(&Step::Assign { to, formula: Formula::Test(test) }) = block.steps.last() else { return false };
    let tests_result = (condition.ty, condition.left) == (Type::Bool, Operand::Place(to));
    if !tests_result || condition.right != Operand::Constant(Value::Bool(false)) || live_after.contains(to) {
        return false;
    }
    if condition.comparison == Comparison::Equal {
        std::mem::swap(then, otherwise);
    }
    *condition = test;
    block.steps.pop();
    true
}
