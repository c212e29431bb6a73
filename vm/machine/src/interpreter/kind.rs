//! The description of an instruction that decides its handler.

use asm_spec::{Arithmetic, Comparison, Type};

/// A register class: which accumulator an instruction works with. Bools and strings count as ints.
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

/// An addressing mode. Only a copy takes a global, and no left operand is a constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    Accumulator,
    Register,
    Constant,
    Global,
}

/// An instruction without its operands. Two modes are those of the left and the right operand.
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
    Charge,
    /// The mode is that of the right operand.
    CheckOverflow(Arithmetic, Mode),
    Return(Class, Mode),
    ReturnNothing,
    Halt,
    Count,
    Read,
    Write(Type, Mode),
}
