//! Selects the handler for an instruction, or for a superinstruction: two instructions that run with no jump between.
//!
//! An instruction is described by a value, its [`Kind`]. Its code is a generic type, an [`Operation`]. So selecting a
//! handler means turning a value into a type. A Rust function cannot return a type, so it passes the type to a
//! [`Visitor`]. [`groups`] finds the operation, [`forms`] finds its addressing modes, and the visitors are here.
//!
//! # Example
//!
//! `a * b + 7` is two instructions. The second takes the product from the accumulator.
//!
//! | kind | operation |
//! | --- | --- |
//! | `Compute(Int, Multiply, Register, Register)` | `Compute<i32, Multiply, Register, Register>`, here called `M` |
//! | `Compute(Int, Add, Accumulator, Constant)` | `Compute<i32, Add, Accumulator, Constant>`, here called `A` |
//!
//! 1. [`fused`] gives the first kind to [`groups::visit_as_first`], with a [`FirstHalf`] that holds the second kind.
//! 2. That finds `M`, and calls `FirstHalf::visit::<M>`.
//! 3. That gives the second kind to [`groups::visit_as_second`], with a `SecondHalf<M>`.
//! 4. That finds `A`, and calls `SecondHalf::<M>::visit::<A>`, which returns `handler::<M, A>`.
//!
//! The Rust compiler makes a `handler` for every pair that these steps can reach, so no pair is written by hand.

mod forms;
mod groups;

use std::marker::PhantomData;

use self::forms::Visitor;
use super::cpu::{Dispatch, Handler, Operation, handler};
use super::handlers::operands::Number;
use super::kind::Kind;

/// The handler that runs one instruction, and then jumps to the next.
pub(super) fn single(kind: Kind) -> Handler {
    groups::visit_as_second::<i32>(kind, Alone)
        .or_else(|| groups::visit_as_second::<f32>(kind, Alone))
        .or_else(|| groups::never_fused(kind, Alone))
        .expect("every kind is in a group")
}

/// The handler that runs both instructions, if there is one.
pub(super) fn fused(first: Kind, second: Kind) -> Option<Handler> {
    groups::visit_as_first::<i32>(first, FirstHalf::<i32> { second, number: PhantomData })
        .or_else(|| groups::visit_as_first::<f32>(first, FirstHalf::<f32> { second, number: PhantomData }))
}

/// Visits an instruction that runs by itself.
struct Alone;

impl Visitor for Alone {
    fn visit<O: Operation>(self) -> Option<Handler> {
        Some(handler::<O, Dispatch>)
    }
}

/// Visits the first half of a superinstruction on numbers of type `T`, and looks for the second.
struct FirstHalf<T> {
    second: Kind,
    number: PhantomData<T>,
}

impl<T: Number> Visitor for FirstHalf<T> {
    fn visit<First: Operation>(self) -> Option<Handler> {
        groups::visit_as_second::<T>(self.second, SecondHalf::<First>(PhantomData))
    }
}

/// Visits the second half, now that the first is known.
struct SecondHalf<First>(PhantomData<First>);

impl<First: Operation> Visitor for SecondHalf<First> {
    fn visit<Second: Operation>(self) -> Option<Handler> {
        Some(handler::<First, Second>)
    }
}
