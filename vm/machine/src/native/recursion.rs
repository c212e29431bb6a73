//! What native code does for a function that calls itself: one check of the depth, and loops in place of tail calls.

use asm_spec::{Arithmetic, Type};
use rustc_hash::FxHashMap;

use crate::code::FunctionId;
use crate::lowering::Lowering;
use crate::lowering::ir::{BlockId, Body, Call, Expression, Operand, Place, Statement, Terminator};
use crate::runtime::StackUse;

/// How many jumps are followed from a call, in search of the `return`.
const MAX_JUMPS: usize = 8;

pub(super) struct Recursion {
    /// The most that any call in the body costs, inlined or not. The function tests once that the budget has this much,
    /// and no call needs a test of its own. With less, the interpreter runs it, and finds the exact call that fails.
    pub(super) headroom: StackUse,
    /// For each block that has one, if every call of the function itself is one. Beside real calls, a loop gains less than
    /// its accumulators cost in registers.
    pub(super) tail_calls: FxHashMap<BlockId, TailCall>,
}

/// A call of the function itself, after which it only adds to the result or multiplies it, and returns that.
///
/// Ints wrap, so those operations are associative, and can be collected in accumulators before the call.
pub(super) struct TailCall {
    /// The index of its statement.
    pub(super) position: usize,
    /// Each has the result so far as its left operand. The call cannot change the right one.
    pub(super) operations: Vec<(Arithmetic, Operand)>,
}

impl Recursion {
    /// `None` if the function does not call itself.
    pub(super) fn of(lowering: &Lowering<'_>, id: FunctionId, body: &Body) -> Option<Self> {
        let (mut headroom, mut own_calls) = (StackUse::default(), 0);
        let mut tail_calls = FxHashMap::default();
        for (index, block) in body.blocks.iter().enumerate() {
            for (position, statement) in block.statements.iter().enumerate() {
                let cost = match statement {
                    Statement::Call(call) => call.cost,
                    Statement::CheckDepth { cost, .. } => *cost,
                    _ => continue,
                };
                headroom = StackUse {
                    frames: headroom.frames.max(cost.frames),
                    words: headroom.words.max(cost.words),
                };
                if let Statement::Call(call) = statement
                    && call.callee == id
                {
                    own_calls += 1;
                    let operations = operations_after(lowering, body, call, BlockId(index), position);
                    tail_calls.extend(
                        operations.map(|operations| (BlockId(index), TailCall { position, operations })),
                    );
                }
            }
        }
        if tail_calls.len() < own_calls {
            tail_calls.clear();
        }
        (own_calls > 0).then_some(Self { headroom, tail_calls })
    }
}

/// What happens to the result of a tail call. `None` if the call is not one.
fn operations_after(
    lowering: &Lowering<'_>,
    body: &Body,
    call: &Call,
    block: BlockId,
    position: usize,
) -> Option<Vec<(Arithmetic, Operand)>> {
    let (mut block, mut start) = (&body.blocks[block.0], position + 1);
    // The latest of the places that were assigned since the call holds the result so far.
    let (mut assigned, mut operations) = (Vec::from_iter(call.result), Vec::new());
    for _ in 0..MAX_JUMPS {
        for statement in &block.statements[start..] {
            let Statement::Assign { to, expression } = *statement else { return None };
            let result = Operand::Place(*assigned.last()?);
            if expression != Expression::Copy(result) {
                let (operator, operand) = operation_on(result, expression)?;
                let is_known_before = match operand {
                    Operand::Constant(_) => true,
                    Operand::Place(place) => is_register(&place) && !assigned.contains(&place),
                };
                if !is_known_before || lowering.type_of(body, operand) != Type::Int {
                    return None;
                }
                operations.push((operator, operand));
            }
            assigned.push(to);
        }
        match block.terminator {
            Terminator::Jump(next) => (block, start) = (&body.blocks[next.0], 0),
            Terminator::Return(value) => {
                let returns_result = value == assigned.last().copied().map(Operand::Place);
                return (returns_result && assigned.iter().all(is_register)).then_some(operations);
            }
            _ => return None,
        }
    }
    None
}

/// The operator and the other operand, if `expression` adds to `result`, subtracts from it or multiplies it.
fn operation_on(result: Operand, expression: Expression) -> Option<(Arithmetic, Operand)> {
    use Arithmetic::{Add, Multiply, Subtract};
    match expression {
        Expression::Arithmetic { operator: operator @ (Add | Subtract | Multiply), left, right, .. }
            if left == result =>
        {
            Some((operator, right))
        }
        Expression::Arithmetic { operator: operator @ (Add | Multiply), left, right, .. }
            if right == result =>
        {
            Some((operator, left))
        }
        _ => None,
    }
}

fn is_register(place: &Place) -> bool {
    matches!(place, Place::Register(_))
}
