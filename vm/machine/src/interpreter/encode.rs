//! Register code to instructions. This file is safe code, but the handlers' safety depends on what it writes.

use std::mem::offset_of;

use asm_spec::{Arithmetic, Comparison, Type};

use super::builder::RoutineBuilder;
use super::frame::offset_of_register;
use super::frame_layout::{FrameLayout, Storage};
use super::ip::Ip;
use super::kind::{Class, Kind, Mode};
use super::layouts::{self, Basic, COPIED_ARGUMENTS, Case};
use super::routine::{Accumulators, Routine};
use crate::code::{FunctionId, Value};
use crate::lowering::Lowering;
use crate::lowering::ir::{
    BlockId, Body, Call, Condition, Expression, Operand, Place, Statement, Terminator, jump_table,
};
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

/// An operand as an instruction holds it.
#[derive(Clone, Copy)]
struct Encoded {
    mode: Mode,
    bits: u32,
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
            Statement::Write(value) => {
                let encoded = self.operand(value, 0);
                self.basic(
                    Kind::Write(self.type_of(value), encoded.mode),
                    [UNUSED, encoded.bits, UNUSED, UNUSED],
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

    /// `next` is the block that follows in memory.
    fn terminator(&mut self, terminator: &Terminator, next: BlockId) {
        match *terminator {
            Terminator::Jump(target) => self.jump(target, next),
            Terminator::Branch { condition, then, otherwise } => {
                // If neither block follows, the branch goes to the earlier one. It is probably a loop's header, and so more likely.
                let when = otherwise == next || then != next && then < otherwise;
                let (target, rest) = if when { (then, otherwise) } else { (otherwise, then) };
                let (comparison, left, right) = self.condition(condition);
                let opposite = opposite(comparison, condition.ty).filter(|_| !when);
                let (comparison, when) = opposite.map_or((comparison, when), |opposite| (opposite, true));
                let kind = Kind::Branch {
                    class: Class::of(condition.ty),
                    comparison,
                    left: left.mode,
                    right: right.mode,
                    when,
                };
                self.branch(kind, target, left.bits, right.bits);
                self.jump(rest, next);
            }
            Terminator::Switch { value, ref cases, default } => self.switch(value, cases, default),
            Terminator::Return(Some(value)) => {
                let encoded = self.variable_operand(value, 0);
                self.basic(
                    Kind::Return(self.class_of(value), encoded.mode),
                    [UNUSED, encoded.bits, UNUSED, UNUSED],
                );
            }
            Terminator::Return(None) => self.basic(Kind::ReturnNothing, [UNUSED; 4]),
            Terminator::Halt => self.basic(Kind::Halt, [UNUSED; 4]),
        }
    }

    fn switch(&mut self, value: Operand, cases: &[(i16, BlockId)], default: BlockId) {
        let value = self.variable_operand(value, 0).bits;
        let table = jump_table(cases, default);
        let (is_dense, entries) = (table.is_some(), table.unwrap_or_else(|| cases.to_vec()));
        let count = entries.len() as u32;
        self.builder.instruction(Kind::Switch { is_dense }, layouts::Switch { value, count });
        for (key, target) in entries.into_iter().chain([(0, default)]) {
            let start = self.builder.data(Case { target: Ip::UNKNOWN, key: key.into() });
            self.builder.backpatch(start, offset_of!(Case, target), target);
        }
    }

    fn jump(&mut self, target: BlockId, next: BlockId) {
        if target != next {
            self.branch(Kind::Jump, target, UNUSED, UNUSED);
        }
    }

    fn branch(&mut self, kind: Kind, target: BlockId, left: u32, right: u32) {
        let start = self.builder.instruction(kind, layouts::Branch { target: Ip::UNKNOWN, left, right });
        self.builder.backpatch(start, offset_of!(layouts::Branch, target), target);
    }

    fn basic(&mut self, kind: Kind, [to, left, right, extra]: [u32; 4]) {
        self.builder.instruction(kind, Basic { to, left, right, extra });
    }

    fn copy(&mut self, value: Operand, to: u32) {
        let (class, source) = (self.class_of(value), self.locate(value));
        self.basic(Kind::Copy(class, source.mode), [to, source.bits, UNUSED, UNUSED]);
        self.note_result(class, to);
    }

    fn condition(&mut self, condition: Condition) -> (Comparison, Encoded, Encoded) {
        let is_backwards = self.locate(condition.left).mode == Mode::Constant
            || self.locate(condition.right).mode == Mode::Accumulator;
        let condition = if is_backwards { condition.mirrored() } else { condition };
        let (left, right) = self.operands(condition.left, condition.right);
        (condition.comparison, left, right)
    }

    fn operands(&mut self, left: Operand, right: Operand) -> (Encoded, Encoded) {
        let class = self.class_of(left);
        let (left, right) = (self.variable_operand(left, 0), self.operand(right, 1));
        // Fetching the right one may have replaced the left one in the accumulator.
        (self.in_register(class, left.bits), right)
    }

    /// A register, the accumulator or a constant. A global is fetched into a scratch register.
    fn operand(&mut self, operand: Operand, scratch: usize) -> Encoded {
        match operand {
            Operand::Constant(_) => self.locate(operand),
            Operand::Place(_) => self.variable_operand(operand, scratch),
        }
    }

    /// A register or the accumulator.
    fn variable_operand(&mut self, operand: Operand, scratch: usize) -> Encoded {
        let encoded = self.locate(operand);
        if matches!(encoded.mode, Mode::Register | Mode::Accumulator) {
            return encoded;
        }
        self.copy(operand, self.frame.scratch(scratch));
        self.in_register(self.class_of(operand), self.frame.scratch(scratch))
    }

    /// Where the operand is now. This adds no instruction.
    fn locate(&self, operand: Operand) -> Encoded {
        match operand {
            Operand::Constant(value) => Encoded { mode: Mode::Constant, bits: value.to_bits() },
            Operand::Place(place) => match self.frame.storage(place) {
                Storage::Frame(offset) => self.in_register(self.class_of(operand), offset),
                Storage::Globals(global) => Encoded { mode: Mode::Global, bits: global },
            },
        }
    }

    fn in_register(&self, class: Class, offset: u32) -> Encoded {
        let is_accumulated = self.accumulators[class as usize] == Some(offset);
        Encoded { mode: if is_accumulated { Mode::Accumulator } else { Mode::Register }, bits: offset }
    }

    /// The register that a result for `place` goes to first.
    fn destination(&self, place: Place) -> u32 {
        match self.frame.storage(place) {
            Storage::Frame(offset) => offset,
            Storage::Globals(_) => self.frame.scratch(0),
        }
    }

    fn store_if_global(&mut self, place: Place) {
        if let Storage::Globals(global) = self.frame.storage(place) {
            let class = self.class_of(Operand::Place(place));
            let value = self.in_register(class, self.frame.scratch(0));
            self.basic(Kind::StoreGlobal(class, value.mode), [global, value.bits, UNUSED, UNUSED]);
        }
    }

    /// Records that the accumulator is now a copy of the register at `offset`.
    fn note_result(&mut self, class: Class, offset: u32) {
        // The other accumulator may be a stale copy of it, because a scratch register is used for both classes.
        self.accumulators = self.accumulators.map(|held| held.filter(|&held| held != offset));
        self.accumulators[class as usize] = Some(offset);
    }

    fn type_of(&self, operand: Operand) -> Type {
        self.lowering.type_of(self.body, operand)
    }

    fn class_of(&self, operand: Operand) -> Class {
        Class::of(self.type_of(operand))
    }
}

/// The comparison that holds exactly when this one does not.
fn opposite(comparison: Comparison, ty: Type) -> Option<Comparison> {
    Some(match comparison {
        Comparison::Equal => Comparison::NotEqual,
        Comparison::NotEqual => Comparison::Equal,
        _ if ty == Type::Float => return None,
        Comparison::Less => Comparison::GreaterOrEqual,
        Comparison::LessOrEqual => Comparison::Greater,
        Comparison::Greater => Comparison::LessOrEqual,
        Comparison::GreaterOrEqual => Comparison::Less,
    })
}
