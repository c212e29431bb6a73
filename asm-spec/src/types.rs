//! The machine's types and where its variables live.

use std::fmt;

/// The type of a variable or of a value on the stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// 16 bits, two's complement.
    Int,
    /// IEEE 754, 32 bits.
    Float,
    /// `true` or `false`.
    Bool,
    /// Up to 64 characters.
    String,
}

impl Type {
    /// Every type.
    pub const ALL: [Type; 4] = [Type::Int, Type::Float, Type::Bool, Type::String];

    /// The size in 16-bit words, which is what displacements count.
    pub const fn words(self) -> u32 {
        match self {
            Type::Int | Type::Bool => 1,
            Type::Float => 2,
            Type::String => 64,
        }
    }

    /// The spelling in assembly.
    pub const fn name(self) -> &'static str {
        match self {
            Type::Int => "int",
            Type::Float => "float",
            Type::Bool => "bool",
            Type::String => "string",
        }
    }

    /// The type with this spelling.
    pub fn from_name(name: &str) -> Option<Type> {
        Type::ALL.into_iter().find(|candidate| candidate.name() == name)
    }
}

impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

/// What a displacement is counted from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scope {
    /// The program's globals.
    Global,
    /// The current frame: parameters, then locals.
    Local,
}

impl Scope {
    /// The spelling in an address, such as `local+2`.
    pub const fn name(self) -> &'static str {
        match self {
            Scope::Global => "global",
            Scope::Local => "local",
        }
    }
}
