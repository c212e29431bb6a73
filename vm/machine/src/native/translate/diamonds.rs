//! If-conversion: a small `if` with an `else` computes both of its arms, and selects the results with no branch.
//!
//! The processor often guesses such a branch wrongly. An `if` with no `else` tends to be a rare case, so it stays a branch.

use std::collections::BTreeMap;

use asm_spec::{Arithmetic, Type};
use cranelift_codegen::ir::{self, InstBuilder, types};

use super::Translator;
use crate::lowering::ir::{
    BasicBlock, BlockId, Condition, Expression, Operand, Place, Statement, Terminator,
};
use crate::lowering::sites::StraightRun;
use crate::native::glue::STEPS;
use crate::native::ranges::Ranges;

/// In statements, with the terminator.
const LARGEST_ARM: usize = 5;

impl Translator<'_, '_> {
    /// Whether the two targets of a branch are small, can run when they are not wanted, and then go on in the same way.
    pub(super) fn is_diamond(&self, arms: [BlockId; 2]) -> bool {
        let [then, otherwise] = arms.map(|arm| &self.spot.body.blocks[arm.0]);
        let is_private = |arm: &BlockId| {
            self.analysis.predecessors[arm.0] == 1 && self.plan.blocks[1..].binary_search(arm).is_ok()
        };
        let may_speculate = |arm: &BasicBlock| {
            arm.size() <= LARGEST_ARM && arm.statements.iter().all(|statement| self.is_cheap(statement))
        };
        arms.iter().all(is_private)
            && may_speculate(then)
            && may_speculate(otherwise)
            && both_do_something(then, otherwise)
            && then.terminator == otherwise.terminator
            && !matches!(then.terminator, Terminator::Return(_))
            && charge_of(then).is_some() == charge_of(otherwise).is_some()
    }

    /// Translates the branch, both arms, and their common terminator.
    pub(super) fn diamond(&mut self, condition: Condition, ids: [BlockId; 2]) {
        self.absorbed.extend(ids);
        let (holds, arms) = (self.condition(condition), ids.map(|arm| &self.spot.body.blocks[arm.0]));
        if let [Some(then), Some(otherwise)] = arms.map(charge_of) {
            let changes = [then, otherwise].map(|run| self.builder.integer(STEPS, run.steps));
            let sites = [then, otherwise].map(|run| self.builder.integer(types::I32, run.last.0));
            let [steps, last] = [changes, sites]
                .map(|[then, otherwise]| self.builder.clif.ins().select(holds, then, otherwise));
            self.subtract_steps(steps, last);
        }
        // What is known before the branch may not hold after the arms.
        self.ranges = Ranges::default();
        let results = arms.map(|arm| self.speculate(arm));
        let mut places: Vec<Place> = results.iter().flat_map(BTreeMap::keys).copied().collect();
        places.sort_unstable();
        places.dedup();
        for place in places {
            let [then, otherwise] = results.each_ref().map(|assigned| {
                assigned.get(&place).copied().unwrap_or_else(|| self.get(Operand::Place(place)))
            });
            let selected = self.builder.clif.ins().select(holds, then, otherwise);
            self.set(place, selected);
        }
        self.terminator(&arms[0].terminator);
    }

    /// Computes what the block would assign, and assigns nothing.
    fn speculate(&mut self, arm: &BasicBlock) -> BTreeMap<Place, ir::Value> {
        for statement in &arm.statements {
            if let Statement::Assign { to, expression } = *statement {
                let value = self.expression(expression);
                self.speculated.insert(to, value);
            }
        }
        std::mem::take(&mut self.speculated)
    }

    /// A copy, a sum or a difference. The result waits for both arms, so a slower one would cost more than it saves. Floats
    /// are left out, because x86-64 selects one by a branch.
    fn is_cheap(&self, statement: &Statement) -> bool {
        match *statement {
            Statement::Charge(_) => true,
            Statement::Assign { to, expression } => {
                self.type_of(Operand::Place(to)) != Type::Float
                    && !matches!(
                        expression,
                        Expression::Arithmetic {
                            operator: Arithmetic::Multiply | Arithmetic::Divide | Arithmetic::Remainder,
                            ..
                        }
                    )
            }
            _ => false,
        }
    }
}

/// Jump threading copies what follows an `if` into its arm, so one with no `else` can look as if it had two arms.
fn both_do_something(then: &BasicBlock, otherwise: &BasicBlock) -> bool {
    let [then, otherwise] = [then, otherwise]
        .map(|arm| Vec::from_iter(arm.statements.iter().filter(|statement| statement.is_silent())));
    !then.ends_with(&otherwise) && !otherwise.ends_with(&then)
}

/// A block of silent statements has at most one, since they have been joined.
fn charge_of(block: &BasicBlock) -> Option<StraightRun> {
    block.statements.iter().find_map(|statement| match *statement {
        Statement::Charge(run) => Some(run),
        _ => None,
    })
}
