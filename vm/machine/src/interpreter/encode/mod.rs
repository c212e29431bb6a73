//! Register code to instructions. This module is safe code, but the handlers' safety depends on what it writes.

mod operands;
mod terminators;

use asm_spec::Arithmetic;

use super::builder::RoutineBuilder;
use super::frame::offset_of_register;
use super::frame_layout::{FrameLayout, Storage};
use super::ip::Ip;
use super::kind::{Class, Kind, Mode};
use super::layouts::{self, Basic, COPIED_ARGUMENTS};
use super::routine::{Accumulators, Routine};
use crate::code::{FunctionId, Value};
use crate::lowering::Lowering;
use crate::lowering::ir::{BlockId, Body, Call, Expression, Operand, Place, Statement};
use crate::lowering::reciprocal::Reciprocal;

/// Calls lead to `unresolved` at first. `counters` has the first value of each block's counter, and may be empty.
pub(super) fn encode(
    lowering: &Lowering<'_>,
    id: FunctionId,
    body: &Body,
    unresolved: Ip,
    counters: &[Option<u32>],
    listing: Option<&mut String>,
) -> Routine {
    let frame = FrameLayout::new(lowering, id, body);
    let mut encoder = Encoder {
        lowering,
        body,
        frame,
        unresolved,
        builder: RoutineBuilder::new(listing),
        accumulators: [None; 2],
    };
    let predecessors = body.predecessor_counts();
    let mut inherited = vec![[None; 2]; body.blocks.len()];
    for (index, block) in body.blocks.iter().enumerate() {
        let counter = counters.get(index).copied().flatten();
        encoder.accumulators = if counter.is_some() { [None; 2] } else { inherited[index] };
        encoder.builder.start_block(encoder.accumulators);
        if let Some(remaining) = counter {
            let (block, distance, has_result) =
                (index as u32, frame.distance(), lowering.program.code().function(id).result.is_some());
            let layout =
                layouts::Counter { compiled: None, remaining, function: id, block, distance, has_result };
            encoder.builder.instruction(Kind::Count, layout);
        }
        block.statements.iter().for_each(|statement| encoder.statement(statement));
        encoder.terminator(&block.terminator, BlockId(index + 1));
        // A block with no other predecessor can use what this one leaves in the accumulators.
        for target in block.terminator.successors().filter(|target| predecessors[target.0] == 1) {
            inherited[target.0] = encoder.accumulators;
        }
    }
    encoder.builder.finish()
}

const UNUSED: u32 = 0;

struct Encoder<'a> {
    lowering: &'a Lowering<'a>,
    body: &'a Body,
    frame: FrameLayout,
    unresolved: Ip,
    builder: RoutineBuilder<'a>,
    accumulators: Accumulators,
}

impl Encoder<'_> {
    fn statement(&mut self, statement: &Statement) {
        match *statement {
            Statement::Assign { to, expression } => self.assign(to, expression),
            Statement::Call(ref call) => self.call(call),
            Statement::CheckDepth { cost, site } => {
                let cost = self.lowering.packed(cost);
                self.builder.instruction(Kind::CheckDepth, layouts::CheckDepth { cost, site });
            }
            Statement::Read { to, site } => {
                let ty = self.type_of(Operand::Place(to));
                self.basic(Kind::Read, [self.destination(to), ty as u32, self.frame.distance(), site.0]);
                self.accumulators = [None; 2];
                self.store_if_global(to);
            }
            Statement::Charge(run) => _ = self.builder.instruction(Kind::Charge, run),
            Statement::CheckOverflow { operator, left, right, site } => {
                let (left, right) = self.operands(left, right);
                self.basic(
                    Kind::CheckOverflow(operator, right.mode),
                    [UNUSED, left.bits, right.bits, site.0],
                );
            }
            Statement::Write { value, site } => {
                let encoded = self.operand(value, 0);
                self.basic(
                    Kind::Write(self.type_of(value), encoded.mode),
                    [UNUSED, encoded.bits, UNUSED, site.0],
                );
                self.accumulators = [None; 2];
            }
        }
    }

    fn assign(&mut self, to: Place, expression: Expression) {
        let class = self.class_of(Operand::Place(to));
        let (kind, left, right, extra) = match expression {
            Expression::Copy(value) => {
                return match self.frame.storage(to) {
                    Storage::Frame(offset) => self.copy(value, offset),
                    Storage::Globals(global) => {
                        let value = self.variable_operand(value, 0);
                        self.basic(
                            Kind::StoreGlobal(class, value.mode),
                            [global, value.bits, UNUSED, UNUSED],
                        );
                    }
                };
            }
            Expression::Negate(value) => {
                (Kind::Negate(class), self.variable_operand(value, 0).bits, UNUSED, UNUSED)
            }
            Expression::Test(condition) => {
                let (comparison, left, right) = self.condition(condition);
                (Kind::Test(Class::of(condition.ty), comparison, right.mode), left.bits, right.bits, UNUSED)
            }
            Expression::Arithmetic { operator, left, right, site } => {
                let reciprocal = match (operator, right) {
                    (Arithmetic::Divide | Arithmetic::Remainder, Operand::Constant(Value::Int(divisor))) => {
                        Reciprocal::of(divisor)
                    }
                    _ => None,
                };
                let (mut left, mut right) = self.operands(left, right);
                if matches!(operator, Arithmetic::Add | Arithmetic::Multiply)
                    && right.mode == Mode::Accumulator
                {
                    std::mem::swap(&mut left, &mut right);
                }
                let (kind, extra) = match reciprocal {
                    Some(reciprocal) => (Kind::ByReciprocal(operator, left.mode), reciprocal.multiplier),
                    None => (
                        Kind::Compute(class, operator, left.mode, right.mode),
                        site.map_or(UNUSED, |site| site.0),
                    ),
                };
                (kind, left.bits, right.bits, extra)
            }
        };
        self.basic(kind, [self.destination(to), left, right, extra]);
        self.note_result(class, self.destination(to));
        self.store_if_global(to);
    }

    fn call(&mut self, call: &Call) {
        let distance = self.frame.distance();
        let mut arguments = [UNUSED; COPIED_ARGUMENTS];
        for (index, &argument) in call.arguments.iter().enumerate() {
            let (source, in_callee) = (self.locate(argument), distance + offset_of_register(index));
            let is_copied_by_call =
                index < COPIED_ARGUMENTS && matches!(source.mode, Mode::Register | Mode::Accumulator);
            if !is_copied_by_call {
                self.copy(argument, in_callee);
            }
            if let Some(copied_from) = arguments.get_mut(index) {
                *copied_from = if is_copied_by_call { source.bits } else { in_callee };
            }
        }
        let (entry, cost, site) = (self.unresolved, self.lowering.packed(call.cost), call.site);
        let result = call.result.map_or(UNUSED, |place| self.destination(place));
        let kind = Kind::Call { arguments: call.arguments.len() };
        self.builder.instruction(kind, layouts::Call { entry, cost, distance, result, arguments, site });
        self.accumulators = [None; 2];
        if let Some(place) = call.result {
            self.note_result(self.class_of(Operand::Place(place)), result);
            self.store_if_global(place);
        }
    }

    fn basic(&mut self, kind: Kind, [to, left, right, extra]: [u32; 4]) {
        self.builder.instruction(kind, Basic { to, left, right, extra });
    }
}
