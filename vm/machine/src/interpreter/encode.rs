//! Register code to instructions. This file is safe code, but the handlers' safety rests on what it writes.

use std::mem::offset_of;

use asm_spec::{Arithmetic, Comparison, Type};

use super::layouts::{self, Basic, COPIED_ARGUMENTS, Case, Ip};
use super::registers::LINK_REGISTERS;
use super::routine::{Accumulators, Draft, Routine};
use super::select::{Class, Kind, Mode};
use crate::code::{FunctionId, Value};
use crate::lowering::Lowering;
use crate::lowering::ir::{
    BlockId, Body, Call, Condition, Expression, Operand, Place, Register, Statement, Terminator, jump_table,
};
use crate::lowering::reciprocal::Reciprocal;

/// Registers at the end of each frame, for the two operands of an instruction that cannot take them as they are.
const SCRATCH_REGISTERS: usize = 2;
/// The most that a frame has besides its body's registers. One may be padding.
pub(super) const FRAME_OVERHEAD: usize = SCRATCH_REGISTERS + 1 + LINK_REGISTERS;

/// Calls lead to `unresolved` at first. `counters` has a start for each block that is to have one, and may be empty.
pub(super) fn encode(
    lowering: &Lowering<'_>,
    id: FunctionId,
    body: &Body,
    unresolved: Ip,
    counters: &[Option<u32>],
    listing: Option<&mut String>,
) -> Routine {
    let frame = FrameLayout::new(lowering, id, body);
    let mut encoder =
        Encoder { lowering, body, frame, unresolved, draft: Draft::new(listing), accumulators: [None; 2] };
    let predecessors = body.predecessor_counts();
    let mut inherited = vec![[None; 2]; body.blocks.len()];
    for (index, block) in body.blocks.iter().enumerate() {
        let counter = counters.get(index).copied().flatten();
        encoder.accumulators = if counter.is_some() { [None; 2] } else { inherited[index] };
        encoder.draft.start_block(encoder.accumulators);
        if let Some(remaining) = counter {
            let (block, distance, has_result) =
                (index as u32, frame.distance(), lowering.program.code().function(id).result.is_some());
            let layout = |handler| layouts::Counter {
                handler,
                compiled: None,
                remaining,
                function: id,
                block,
                distance,
                has_result,
            };
            encoder.draft.instruction(Kind::Count, layout);
        }
        block.statements.iter().for_each(|statement| encoder.statement(statement));
        encoder.terminator(&block.terminator, BlockId(index + 1));
        for target in block.terminator.successors().filter(|target| predecessors[target.0] == 1) {
            inherited[target.0] = encoder.accumulators;
        }
    }
    encoder.draft.finish()
}

/// Where a body's places are in its frame, as byte offsets.
#[derive(Clone, Copy)]
pub(crate) struct FrameLayout {
    /// How many globals come first: all of them in the main block, and none elsewhere.
    globals: usize,
    registers: usize,
}

impl FrameLayout {
    pub(crate) fn new(lowering: &Lowering<'_>, id: FunctionId, body: &Body) -> Self {
        let code = lowering.program.code();
        Self {
            globals: if id == code.main() { code.globals.len() } else { 0 },
            registers: body.registers.len(),
        }
    }

    pub(crate) fn register(self, register: Register) -> u32 {
        bytes(self.globals + register.0 as usize)
    }

    /// From this frame to that of a callee.
    pub(crate) fn distance(self) -> u32 {
        bytes((self.globals + self.registers + SCRATCH_REGISTERS).next_multiple_of(2) + LINK_REGISTERS)
    }

    /// `Err` has the index of a global that is outside the frame.
    fn place(self, place: Place) -> Result<u32, u32> {
        match place {
            Place::Register(register) => Ok(self.register(register)),
            Place::Global(index) if (index as usize) < self.globals => Ok(bytes(index as usize)),
            Place::Global(index) => Err(index),
        }
    }

    fn scratch(self, which: usize) -> u32 {
        bytes(self.globals + self.registers + which)
    }
}

/// The limit on the size of assembly keeps a frame far below 4 GiB.
fn bytes(registers: usize) -> u32 {
    (registers * size_of::<u32>()) as u32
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
    draft: Draft<'a>,
    accumulators: Accumulators,
}

impl Encoder<'_> {
    fn statement(&mut self, statement: &Statement) {
        match *statement {
            Statement::Assign { to, expression } => self.assign(to, expression),
            Statement::Call(ref call) => self.call(call),
            Statement::CheckDepth { cost, site } => {
                let cost = self.lowering.packed(cost);
                self.draft.instruction(Kind::CheckDepth, |handler| layouts::CheckDepth {
                    handler,
                    cost,
                    site,
                });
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
                return match self.frame.place(to) {
                    Ok(offset) => self.copy(value, offset),
                    Err(global) => {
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
            let (source, in_callee) = (self.as_it_is(argument), distance + bytes(index));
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
        self.draft.instruction(kind, |handler| layouts::Call {
            handler,
            entry,
            cost,
            distance,
            result,
            arguments,
            site,
        });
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
                // If neither follows, the earlier is probably a loop's head, and so the likelier.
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
        self.draft.instruction(Kind::Switch { is_dense }, |handler| layouts::Switch {
            handler,
            value,
            count,
        });
        for (key, target) in entries.into_iter().chain([(0, default)]) {
            let start = self.draft.data(Case { target: std::ptr::null(), key: key.into() });
            self.draft.aim(start, offset_of!(Case, target), target);
        }
    }

    fn jump(&mut self, target: BlockId, next: BlockId) {
        if target != next {
            self.branch(Kind::Jump, target, UNUSED, UNUSED);
        }
    }

    fn branch(&mut self, kind: Kind, target: BlockId, left: u32, right: u32) {
        let start = self.draft.instruction(kind, |handler| layouts::Branch {
            handler,
            target: std::ptr::null(),
            left,
            right,
        });
        self.draft.aim(start, offset_of!(layouts::Branch, target), target);
    }

    fn basic(&mut self, kind: Kind, [to, left, right, extra]: [u32; 4]) {
        self.draft.instruction(kind, |handler| Basic { handler, to, left, right, extra });
    }

    fn copy(&mut self, value: Operand, to: u32) {
        let (class, source) = (self.class_of(value), self.as_it_is(value));
        self.basic(Kind::Copy(class, source.mode), [to, source.bits, UNUSED, UNUSED]);
        self.note_result(class, to);
    }

    fn condition(&mut self, condition: Condition) -> (Comparison, Encoded, Encoded) {
        let is_backwards = self.as_it_is(condition.left).mode == Mode::Constant
            || self.as_it_is(condition.right).mode == Mode::Accumulator;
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
            Operand::Constant(_) => self.as_it_is(operand),
            Operand::Place(_) => self.variable_operand(operand, scratch),
        }
    }

    /// A register or the accumulator.
    fn variable_operand(&mut self, operand: Operand, scratch: usize) -> Encoded {
        let encoded = self.as_it_is(operand);
        if matches!(encoded.mode, Mode::Register | Mode::Accumulator) {
            return encoded;
        }
        self.copy(operand, self.frame.scratch(scratch));
        self.in_register(self.class_of(operand), self.frame.scratch(scratch))
    }

    fn as_it_is(&self, operand: Operand) -> Encoded {
        match operand {
            Operand::Constant(value) => Encoded { mode: Mode::Constant, bits: value.to_bits() },
            Operand::Place(place) => match self.frame.place(place) {
                Ok(offset) => self.in_register(self.class_of(operand), offset),
                Err(global) => Encoded { mode: Mode::Global, bits: global },
            },
        }
    }

    fn in_register(&self, class: Class, offset: u32) -> Encoded {
        let is_accumulated = self.accumulators[class as usize] == Some(offset);
        Encoded { mode: if is_accumulated { Mode::Accumulator } else { Mode::Register }, bits: offset }
    }

    /// The register that a result for `place` goes to first.
    fn destination(&self, place: Place) -> u32 {
        self.frame.place(place).unwrap_or(self.frame.scratch(0))
    }

    fn store_if_global(&mut self, place: Place) {
        if let Err(global) = self.frame.place(place) {
            let class = self.class_of(Operand::Place(place));
            let value = self.in_register(class, self.frame.scratch(0));
            self.basic(Kind::StoreGlobal(class, value.mode), [global, value.bits, UNUSED, UNUSED]);
        }
    }

    fn note_result(&mut self, class: Class, offset: u32) {
        // A scratch register serves both classes.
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
