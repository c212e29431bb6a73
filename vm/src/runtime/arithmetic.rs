//! What each operation means. The engines and the optimiser all call these.

use asm_spec::{Arithmetic, Comparison};

use crate::code::Value;

/// `None` for a division by zero.
#[inline(always)]
pub(crate) fn int(operator: Arithmetic, left: i16, right: i16) -> Option<i16> {
    exact(operator, left, right).map(|exact| exact as i16)
}

/// In 32 bits nothing overflows. Narrowing the result is the wrap.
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

/// An operation on ints whose result does not fit in one.
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub(crate) enum Overflow {
    #[error("{left} {symbol} {right} is {exact}")]
    Binary { left: i16, symbol: char, right: i16, exact: i32 },
    #[error("-(-32768) is 32768")]
    Negation,
}

pub(crate) fn overflow(operator: Arithmetic, left: Value, right: Value) -> Option<Overflow> {
    let (Value::Int(left), Value::Int(right)) = (left, right) else { return None };
    let exact = exact(operator, left, right).filter(|&exact| i16::try_from(exact).is_err())?;
    Some(Overflow::Binary { left, symbol: ['+', '-', '*', '/', '%'][operator as usize], right, exact })
}

pub(crate) fn overflow_of_negation(value: Value) -> Option<Overflow> {
    (value == Value::Int(i16::MIN)).then_some(Overflow::Negation)
}
