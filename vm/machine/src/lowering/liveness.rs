//! Live-variable analysis, and the dead-code elimination that uses it. A register is live if its value may still be read.

use asm_spec::{Comparison, Type};

use super::ir::{BasicBlock, Body, Expression, Operand, Place, Register, Statement, Terminator};
use crate::code::Value;

/// Only this many registers are tracked, which keeps the work linear in huge functions. The others count as live.
const TRACKED: usize = 256;
/// Well-structured code needs a pass for each level of loops. Past this many, everything counts as live.
const MAX_PASSES: usize = 24;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct LiveSet([u64; TRACKED / 64]);

impl LiveSet {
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

    /// The transfer function: turns the set after `statement` into the set before it.
    fn transfer(&mut self, statement: &Statement) {
        if let Some((word, bit)) = statement.destination().and_then(position) {
            self.0[word] &= !bit;
        }
        statement.operands(|operand| self.read(operand));
    }

    fn after(block: &BasicBlock, live_in: &[LiveSet]) -> LiveSet {
        let union =
            |live: LiveSet, other: LiveSet| LiveSet(std::array::from_fn(|word| live.0[word] | other.0[word]));
        block.terminator.successors().map(|target| live_in[target.0]).fold(LiveSet::default(), union)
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
pub(crate) fn live_in(body: &Body) -> Vec<LiveSet> {
    let mut live_in = vec![LiveSet::default(); body.blocks.len()];
    for _ in 0..MAX_PASSES {
        let mut has_changed = false;
        for (index, block) in body.blocks.iter().enumerate().rev() {
            let mut live = LiveSet::after(block, &live_in);
            block.terminator.operands(|operand| live.read(operand));
            block.statements.iter().rev().for_each(|statement| live.transfer(statement));
            has_changed |= std::mem::replace(&mut live_in[index], live) != live;
        }
        if !has_changed {
            return live_in;
        }
    }
    vec![LiveSet([u64::MAX; _]); body.blocks.len()]
}

/// Removes assignments that nothing reads, and temporaries that are only copied.
pub(super) fn remove_dead_code(body: &mut Body) {
    let live_in = live_in(body);
    for block in &mut body.blocks {
        let mut live = LiveSet::after(block, &live_in);
        while fuse_test_into_branch(block, live) {}
        block.terminator.operands(|operand| live.read(operand));

        let mut kept = Vec::with_capacity(block.statements.len());
        while let Some(statement) = block.statements.pop() {
            if let Statement::Assign { to, expression } = statement {
                let can_fail = matches!(expression, Expression::Arithmetic { site: Some(_), .. });
                if !live.contains(to) && !can_fail || expression == Expression::Copy(Operand::Place(to)) {
                    continue;
                }
                // `t = a + b; x = t` becomes `x = a + b`.
                if let Expression::Copy(Operand::Place(temporary)) = expression
                    && !live.contains(temporary)
                    && let Some(destination) =
                        block.statements.last_mut().and_then(Statement::destination_mut)
                    && *destination == temporary
                {
                    *destination = to;
                    continue;
                }
            }
            live.transfer(&statement);
            kept.push(statement);
        }
        kept.reverse();
        block.statements = kept;
    }
}

/// `t = a < b; if t` becomes `if a < b`. Says whether it did.
fn fuse_test_into_branch(block: &mut BasicBlock, live_after: LiveSet) -> bool {
    let Terminator::Branch { condition, then, otherwise } = &mut block.terminator else { return false };
    let Some(&Statement::Assign { to, expression: Expression::Test(test) }) = block.statements.last() else {
        return false;
    };
    let tests_result = (condition.ty, condition.left) == (Type::Bool, Operand::Place(to));
    if !tests_result || condition.right != Operand::Constant(Value::Bool(false)) || live_after.contains(to) {
        return false;
    }
    if condition.comparison == Comparison::Equal {
        std::mem::swap(then, otherwise);
    }
    *condition = test;
    block.statements.pop();
    true
}
