//! What each operation means. The engines and the optimiser all call these.

use asm_spec::{Arithmetic, Comparison};

use crate::code::Value;
use crate::messages::Problem;

/// `None` for a division by zero.
#[inline(always)]
pub(crate) fn int(operator: Arithmetic, left: i16, right: i16) -> Option<i16> {
    exact(operator, left, right).map(|exact| exact as i16)
}

/// The result in 32 bits, where nothing overflows. Cutting it to 16 bits wraps it.
#[inline(always)]
fn exact(operator: Arithmetic, left: i16, right: i16) -> Option<i32> {
    let (left, right) = (i32::from(left), i32::from(right));
    Some(match operator {
        Arithmetic::Add => left + right,
        Arithmetic::Subtract => left - right,
        Arithmetic::Multiply => left * right,
        Arithmetic::Divide => left.checked_div(right)?,
        Arithmetic::Remainder => left.checked_rem(right)?,
    })
}

#[inline(always)]
pub(crate) fn float(operator: Arithmetic, left: f32, right: f32) -> f32 {
    match operator {
        Arithmetic::Add => left + right,
        Arithmetic::Subtract => left - right,
        Arithmetic::Multiply => left * right,
        Arithmetic::Divide => left / right,
        Arithmetic::Remainder => left % right,
    }
}

#[inline(always)]
pub(crate) fn holds<T: PartialOrd>(comparison: Comparison, left: T, right: T) -> bool {
    match comparison {
        Comparison::Equal => left == right,
        Comparison::NotEqual => left != right,
        Comparison::Less => left < right,
        Comparison::LessOrEqual => left <= right,
        Comparison::Greater => left > right,
        Comparison::GreaterOrEqual => left >= right,
    }
}

/// `None` for a division by zero.
pub(crate) fn apply(operator: Arithmetic, left: Value, right: Value) -> Option<Value> {
    match (left, right) {
        (Value::Int(left), Value::Int(right)) => int(operator, left, right).map(Value::Int),
        (Value::Float(left), Value::Float(right)) => Some(Value::Float(float(operator, left, right))),
        _ => unreachable!("the verifier allows arithmetic only on two numbers of one type"),
    }
}

pub(crate) fn negate(value: Value) -> Value {
    match value {
        Value::Int(value) => Value::Int(value.wrapping_neg()),
        Value::Float(value) => Value::Float(-value),
        _ => unreachable!("the verifier allows only numbers to be negated"),
    }
}

pub(crate) fn compare(comparison: Comparison, left: Value, right: Value) -> bool {
    match (left, right) {
        (Value::Int(left), Value::Int(right)) => holds(comparison, left, right),
        (Value::Float(left), Value::Float(right)) => holds(comparison, left, right),
        (Value::Bool(left), Value::Bool(right)) => holds(comparison, left, right),
        _ => unreachable!("the verifier allows comparisons only within one type, and not of strings"),
    }
}

/// Whether the exact result does not fit in an int.
#[inline(always)]
pub(crate) fn overflows(operator: Arithmetic, left: i16, right: i16) -> bool {
    exact(operator, left, right).is_some_and(|exact| i16::try_from(exact).is_err())
}

/// For `--trap-overflow`: fails if the exact result of an operation on ints does not fit in an int.
pub(crate) fn check_overflow(operator: Arithmetic, left: Value, right: Value) -> Result<(), Problem> {
    if let (Value::Int(left), Value::Int(right)) = (left, right)
        && overflows(operator, left, right)
        && let Some(exact) = exact(operator, left, right)
    {
        let operator = ['+', '-', '*', '/', '%'][operator as usize];
        return Err(Problem::Overflow { left, operator, right, exact });
    }
    Ok(())
}

pub(crate) fn check_negation(value: Value) -> Result<(), Problem> {
    if value == Value::Int(i16::MIN) { Err(Problem::NegationOverflow) } else { Ok(()) }
}
