//! Value range analysis. An int that cannot have wrapped need not be extended, one that is not negative divides faster,
//! and some branches always go the same way.

use std::rc::Rc;

use asm_spec::Type;
use rustc_hash::FxHashMap;

use super::effects::{Effect, Effects};
use super::ranges::Ranges;
use crate::code::{FunctionId, Value};
use crate::lowering::Lowering;
use crate::lowering::ir::{BlockId, Body, Expression, Operand, Place, Statement, Terminator};

/// The work grows with blocks times variables, so nothing is known at the blocks of a body of more statements.
const LARGEST_BODY: usize = 600;
const PASSES_BEFORE_WIDENING: usize = 3;
/// Past this many, nothing is known either.
const MAX_PASSES: usize = 24;

#[derive(Default)]
pub(super) struct RangeAnalysis {
    /// For each block, if the analysis has ended and the block can be reached.
    starts: Vec<Option<Ranges>>,
    callees: FxHashMap<FunctionId, Rc<Effect>>,
}

impl RangeAnalysis {
    pub(super) fn of(lowering: &Lowering<'_>, id: FunctionId, body: &Body, effects: &mut Effects) -> Self {
        let (code, mut analysis, mut at_entry) =
            (lowering.program.code(), Self::default(), Ranges::default());
        if body.size() > LARGEST_BODY {
            return analysis;
        }
        for statement in body.blocks.iter().flat_map(|block| &block.statements) {
            if let Statement::Call(call) = statement {
                analysis.callees.insert(call.callee, effects.of(code, call.callee));
            }
            // The main block starts with every global at zero.
            if let Some(global @ Place::Global(_)) = statement.destination()
                && id == code.main()
                && lowering.type_of(body, Operand::Place(global)) == Type::Int
            {
                at_entry.assign(global, Expression::Copy(Operand::Constant(Value::Int(0))));
            }
        }
        analysis.starts = analysis.fixed_point(at_entry, body).unwrap_or_default();
        analysis
    }

    pub(super) fn at_start(&self, block: BlockId) -> Ranges {
        self.starts.get(block.0).cloned().flatten().unwrap_or_default()
    }

    /// The transfer function: turns the ranges before `statement` into those after it.
    pub(super) fn transfer(&self, ranges: &mut Ranges, statement: &Statement) {
        match *statement {
            Statement::Assign { to, expression } => return ranges.assign(to, expression),
            Statement::Call(ref call) => {
                ranges.forget_stored_by(
                    self.callees.get(&call.callee).map_or(&Effect::default(), |known| known),
                );
            }
            _ => {}
        }
        if let Some(place) = statement.destination() {
            ranges.forget(place);
        }
    }

    fn fixed_point(&self, at_entry: Ranges, body: &Body) -> Option<Vec<Option<Ranges>>> {
        let mut starts = vec![None; body.blocks.len()];
        starts[0] = Some(at_entry);
        for pass in 0..MAX_PASSES {
            let mut has_loop_changed = false;
            for (index, block) in body.blocks.iter().enumerate() {
                let Some(mut ranges) = starts[index].clone() else { continue };
                block.statements.iter().for_each(|statement| self.transfer(&mut ranges, statement));
                for (target, mut arriving) in edges(&block.terminator, &ranges) {
                    let is_back_edge = target.0 <= index;
                    if let Some(earlier) = &starts[target.0] {
                        arriving.merge(earlier);
                        if is_back_edge && pass >= PASSES_BEFORE_WIDENING {
                            arriving.widen(earlier);
                        }
                    }
                    has_loop_changed |= is_back_edge && starts[target.0].as_ref() != Some(&arriving);
                    starts[target.0] = Some(arriving);
                }
            }
            if !has_loop_changed {
                return Some(starts);
            }
        }
        None
    }
}

/// The ways out of a block that can be taken, with what is known on each.
fn edges(terminator: &Terminator, ranges: &Ranges) -> Vec<(BlockId, Ranges)> {
    match *terminator {
        Terminator::Branch { condition, then, otherwise } => [(then, true), (otherwise, false)]
            .into_iter()
            .filter_map(|(target, outcome)| Some((target, ranges.given(condition, outcome)?)))
            .collect(),
        _ => terminator.successors().map(|&target| (target, ranges.clone())).collect(),
    }
}
