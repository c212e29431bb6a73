//! Picks the handler for an instruction, or for two in a row.
//!
//! Any operation that makes a number can be fused with nearly any operation on the same kind of number, so the
//! superinstructions are the product of two lists, and the compiler writes them. An operand that is in the accumulator
//! is in its register too, so a form that is not worth a handler falls back on the register.

use std::marker::PhantomData;

use asm_spec::{Arithmetic, Comparison, Type};

use super::cpu::{Dispatch, Handler, Operation, handler};
use super::handlers::operands::{self as is, Accumulator, Constant, Global, Is, Number, Register, Source};
use super::handlers::{calls, control, io, tiers, values};

/// Which accumulator an instruction works with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Class {
    Int,
    Float,
}

impl Class {
    pub(super) fn of(ty: Type) -> Class {
        if ty == Type::Float { Class::Float } else { Class::Int }
    }
}

/// Where an operand is. Only a copy takes a global, and no left operand is a constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    Accumulator,
    Register,
    Constant,
    Global,
}

/// Everything about an instruction that decides its handler.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Copy(Class, Mode),
    Compute(Class, Arithmetic, Mode, Mode),
    ByReciprocal(Arithmetic, Mode),
    Negate(Class),
    Test(Class, Comparison, Mode),
    StoreGlobal(Class, Mode),
    Jump,
    /// For ints, `when` is always true.
    Branch {
        class: Class,
        comparison: Comparison,
        left: Mode,
        right: Mode,
        when: bool,
    },
    Switch {
        is_dense: bool,
    },
    Call {
        arguments: usize,
    },
    CheckDepth,
    Return(Class, Mode),
    ReturnNothing,
    Halt,
    Count,
    Read,
    Write(Type, Mode),
}

/// Calls `$function` with the type that stands for an enum's variant as its last type argument.
macro_rules! with_type {
    ($value:expr, $enum:ident { $($variant:ident)+ }, $function:ident::<$number:ty, $pick:ty> $arguments:tt) => {
        match $value {
            $($enum::$variant => $function::<$number, $pick, is::$variant> $arguments,)+
        }
    };
}

/// The handler that runs `kind` and then dispatches.
pub(super) fn single(kind: Kind) -> Handler {
    let common = common::<i32, Alone>(kind).or_else(|| common::<f32, Alone>(kind));
    common.unwrap_or_else(|| match kind {
        Kind::Negate(Class::Int) => Alone::pick::<values::Negate<i32>>(None),
        Kind::Negate(Class::Float) => Alone::pick::<values::Negate<f32>>(None),
        Kind::Test(Class::Int, comparison, right) => test::<i32>(comparison, right),
        Kind::Test(Class::Float, comparison, right) => test::<f32>(comparison, right),
        Kind::Switch { is_dense: false } => Alone::pick::<control::Switch<false>>(None),
        Kind::Halt => Alone::pick::<control::Halt>(None),
        Kind::Count => Alone::pick::<tiers::Count>(None),
        Kind::Read => Alone::pick::<io::Read>(None),
        Kind::Write(ty, Mode::Constant) => write::<Constant>(ty),
        Kind::Write(ty, _) => write::<Register>(ty),
        _ => unreachable!("`common` has a handler for {kind:?}"),
    })
}

/// The handler that runs both, if there is one.
pub(super) fn fused(first: Kind, second: Kind) -> Option<Handler> {
    let second = Some(second);
    producer::<i32, Before<i32>>(first, second)
        .or_else(|| producer::<f32, Before<f32>>(first, second))
        .flatten()
}

/// What to make of an operation once its type is known. `second` is the instruction after it, if they are to be fused.
trait Pick {
    type Picked;

    fn pick<O: Operation>(second: Option<Kind>) -> Self::Picked;
}

struct Alone;
struct Before<T>(PhantomData<T>);
struct After<First>(PhantomData<First>);

impl Pick for Alone {
    type Picked = Handler;

    fn pick<O: Operation>(_: Option<Kind>) -> Handler {
        handler::<O, Dispatch>
    }
}

impl<T: Number> Pick for Before<T> {
    type Picked = Option<Handler>;

    fn pick<O: Operation>(second: Option<Kind>) -> Option<Handler> {
        common::<T, After<O>>(second?)
    }
}

impl<First: Operation> Pick for After<First> {
    type Picked = Handler;

    fn pick<O: Operation>(_: Option<Kind>) -> Handler {
        handler::<First, O>
    }
}

fn is_class<T: Number>(class: Class) -> bool {
    T::IS_FLOAT == (class == Class::Float)
}

/// The operations that can be the first of a pair.
fn producer<T: Number, P: Pick>(kind: Kind, second: Option<Kind>) -> Option<P::Picked> {
    Some(match kind {
        Kind::Copy(class, mode) if is_class::<T>(class) => match mode {
            Mode::Accumulator | Mode::Register => P::pick::<values::Copy<T, Register>>(second),
            Mode::Constant => P::pick::<values::Copy<T, Constant>>(second),
            Mode::Global => P::pick::<values::Copy<T, Global>>(second),
        },
        Kind::Compute(class, operator, left, right) if is_class::<T>(class) => {
            with_type!(operator, Arithmetic { Add Subtract Multiply Divide Remainder }, compute::<T, P>(left, right, second))
        }
        Kind::ByReciprocal(operator, left) if const { !T::IS_FLOAT } => match (operator, left) {
            (Arithmetic::Divide, Mode::Accumulator) => {
                P::pick::<values::ByReciprocal<is::Divide, Accumulator>>(second)
            }
            (Arithmetic::Divide, _) => P::pick::<values::ByReciprocal<is::Divide, Register>>(second),
            (_, Mode::Accumulator) => P::pick::<values::ByReciprocal<is::Remainder, Accumulator>>(second),
            (_, _) => P::pick::<values::ByReciprocal<is::Remainder, Register>>(second),
        },
        Kind::CheckDepth if const { !T::IS_FLOAT } => P::pick::<calls::CheckDepth>(second),
        _ => return None,
    })
}

/// The operations that can be the second.
fn common<T: Number, P: Pick>(kind: Kind) -> Option<P::Picked> {
    Some(match kind {
        Kind::Branch { class, comparison, left, right, when } if is_class::<T>(class) => with_type!(
            comparison,
            Comparison { Equal NotEqual Less LessOrEqual Greater GreaterOrEqual },
            branch::<T, P>(left, right, when)
        ),
        Kind::StoreGlobal(class, Mode::Accumulator) if is_class::<T>(class) => {
            P::pick::<values::StoreGlobal<T, Accumulator>>(None)
        }
        Kind::StoreGlobal(class, _) if is_class::<T>(class) => {
            P::pick::<values::StoreGlobal<T, Register>>(None)
        }
        Kind::Return(class, Mode::Accumulator) if is_class::<T>(class) => {
            P::pick::<calls::Return<T, Accumulator>>(None)
        }
        Kind::Return(class, _) if is_class::<T>(class) => P::pick::<calls::Return<T, Register>>(None),
        Kind::Jump => P::pick::<control::Jump>(None),
        _ if const { T::IS_FLOAT } => return producer::<T, P>(kind, None),
        Kind::Switch { is_dense: true } => P::pick::<control::Switch<true>>(None),
        Kind::Call { arguments: 0 } => P::pick::<calls::Call<0>>(None),
        Kind::Call { arguments: 1 } => P::pick::<calls::Call<1>>(None),
        Kind::Call { arguments: 2 } => P::pick::<calls::Call<2>>(None),
        Kind::Call { .. } => P::pick::<calls::Call<3>>(None),
        Kind::ReturnNothing => P::pick::<calls::ReturnNothing>(None),
        _ => return producer::<T, P>(kind, None),
    })
}

fn compute<T: Number, P: Pick, O: Is<Arithmetic>>(
    left: Mode,
    right: Mode,
    second: Option<Kind>,
) -> P::Picked {
    use Arithmetic::{Add, Divide, Multiply, Remainder, Subtract};
    // Next to a slow operation a load costs nothing.
    if const { matches!((O::VALUE, T::IS_FLOAT), (Remainder, _) | (Divide, false)) } {
        return match right {
            Mode::Constant => P::pick::<values::Compute<T, O, Register, Constant>>(second),
            _ => P::pick::<values::Compute<T, O, Register, Register>>(second),
        };
    }
    match (left, right) {
        (Mode::Accumulator, Mode::Constant) if const { !matches!(O::VALUE, Subtract) } => {
            P::pick::<values::Compute<T, O, Accumulator, Constant>>(second)
        }
        (_, Mode::Constant) => P::pick::<values::Compute<T, O, Register, Constant>>(second),
        (Mode::Accumulator, _) => P::pick::<values::Compute<T, O, Accumulator, Register>>(second),
        (_, Mode::Accumulator) if const { !matches!(O::VALUE, Add | Multiply) } => {
            P::pick::<values::Compute<T, O, Register, Accumulator>>(second)
        }
        _ => P::pick::<values::Compute<T, O, Register, Register>>(second),
    }
}

fn branch<T: Number, P: Pick, C: Is<Comparison>>(left: Mode, right: Mode, when: bool) -> P::Picked {
    fn forms<T: Number, P: Pick, C: Is<Comparison>, const WHEN: bool>(left: Mode, right: Mode) -> P::Picked {
        match (left, right) {
            (Mode::Accumulator, Mode::Constant) => {
                P::pick::<control::Branch<T, C, Accumulator, Constant, WHEN>>(None)
            }
            (_, Mode::Constant) => P::pick::<control::Branch<T, C, Register, Constant, WHEN>>(None),
            (Mode::Accumulator, _) if const { !T::IS_FLOAT } => {
                P::pick::<control::Branch<T, C, Accumulator, Register, WHEN>>(None)
            }
            _ => P::pick::<control::Branch<T, C, Register, Register, WHEN>>(None),
        }
    }
    // Because of NaN, no comparison is the opposite of an ordering of floats.
    if const { T::IS_FLOAT && !matches!(C::VALUE, Comparison::Equal | Comparison::NotEqual) } && !when {
        forms::<T, P, C, false>(left, right)
    } else {
        forms::<T, P, C, true>(left, right)
    }
}

fn test<T: Number>(comparison: Comparison, right: Mode) -> Handler {
    fn forms<T: Number, P: Pick, C: Is<Comparison>>(right: Mode) -> P::Picked {
        match right {
            Mode::Constant => P::pick::<values::Test<T, C, Constant>>(None),
            _ => P::pick::<values::Test<T, C, Register>>(None),
        }
    }
    with_type!(comparison, Comparison { Equal NotEqual Less LessOrEqual Greater GreaterOrEqual }, forms::<T, Alone>(right))
}

fn write<S: Source>(ty: Type) -> Handler {
    match ty {
        Type::Int => handler::<io::Write<S, { Type::Int as usize }>, Dispatch>,
        Type::Float => handler::<io::Write<S, { Type::Float as usize }>, Dispatch>,
        Type::Bool => handler::<io::Write<S, { Type::Bool as usize }>, Dispatch>,
        Type::String => handler::<io::Write<S, { Type::String as usize }>, Dispatch>,
    }
}
