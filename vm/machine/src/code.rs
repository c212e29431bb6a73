//! Assembly as data: what the assembler makes and the verifier checks.

use std::ops::Range;

use asm_spec::{Arithmetic, Comparison, Opcode, Scope, Type};
use myjs_diagnostics::Span;

/// An index into [`Code::instructions`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Address(pub(crate) u32);

/// An index into [`Code::functions`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FunctionId(pub(crate) u32);

/// An index into the run time's table of strings, which starts with [`Code::strings`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StringId(pub(crate) u32);

impl Address {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }

    pub(crate) fn next(self) -> Address {
        Address(self.0 + 1)
    }
}

impl FunctionId {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

impl StringId {
    pub(crate) const EMPTY: StringId = StringId(0);
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Value {
    Int(i16),
    Float(f32),
    Bool(bool),
    String(StringId),
}

impl Value {
    pub(crate) fn default_of(ty: Type) -> Value {
        Value::from_bits(ty, 0)
    }

    pub(crate) fn ty(self) -> Type {
        match self {
            Value::Int(_) => Type::Int,
            Value::Float(_) => Type::Float,
            Value::Bool(_) => Type::Bool,
            Value::String(_) => Type::String,
        }
    }

    /// The value as the fast engines hold it. An int is sign-extended, and every default is zero.
    pub(crate) fn to_bits(self) -> u32 {
        match self {
            Value::Int(value) => i32::from(value).cast_unsigned(),
            Value::Float(value) => value.to_bits(),
            Value::Bool(value) => u32::from(value),
            Value::String(id) => id.0,
        }
    }

    pub(crate) fn from_bits(ty: Type, bits: u32) -> Value {
        match ty {
            Type::Int => Value::Int(bits as i16),
            Type::Float => Value::Float(f32::from_bits(bits)),
            Type::Bool => Value::Bool(bits != 0),
            Type::String => Value::String(StringId(bits)),
        }
    }
}

/// A variable, by its position in its scope.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slot {
    pub(crate) scope: Scope,
    pub(crate) index: u32,
}

/// What an instruction does: its operation, with its operand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Action {
    Push(Value),
    Load(Slot),
    Store(Slot),
    Pop,
    Dup,
    Swap,
    Arithmetic(Arithmetic),
    Negate,
    Compare(Comparison),
    Not,
    Jump(Address),
    JumpIf(bool, Address),
    Case(i16, Address),
    Call(FunctionId),
    Return,
    Halt,
    Read(Type),
    Write,
}

impl Action {
    pub(crate) fn target(mut self) -> Option<Address> {
        self.target_mut().copied()
    }

    pub(crate) fn target_mut(&mut self) -> Option<&mut Address> {
        match self {
            Action::Jump(target) | Action::JumpIf(_, target) | Action::Case(_, target) => Some(target),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Instruction {
    pub(crate) action: Action,
    pub(crate) opcode: Opcode,
    /// Where its mnemonic is in the text.
    pub(crate) offset: u32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Variable {
    pub(crate) ty: Type,
    pub(crate) displacement: u32,
    pub(crate) name: Span,
}

/// A function or the main block.
#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub(crate) label: Span,
    /// What backtraces call it.
    pub(crate) name: Span,
    pub(crate) result: Option<Type>,
    pub(crate) parameter_count: usize,
    /// Its parameters and locals in [`Code::locals`].
    pub(crate) variables: Range<usize>,
    pub(crate) start: Address,
    /// The address after its last instruction.
    pub(crate) end: Address,
    pub(crate) end_directive: Span,
}

impl Function {
    pub(crate) fn addresses(&self) -> impl DoubleEndedIterator<Item = Address> + ExactSizeIterator + use<> {
        (self.start.0..self.end.0).map(Address)
    }
}

/// A `.line` directive.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LineMark {
    pub(crate) address: Address,
    pub(crate) line: u32,
    /// Where the directive is in the text.
    pub(crate) offset: u32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Label {
    pub(crate) name: Span,
    pub(crate) address: Address,
}

#[derive(Debug, Default)]
pub(crate) struct Code {
    pub(crate) file_name: String,
    pub(crate) text: String,
    /// What `.source` names.
    pub(crate) source_name: Option<String>,
    pub(crate) globals: Vec<Variable>,
    pub(crate) locals: Vec<Variable>,
    /// In the order written, so the main block is the last.
    pub(crate) functions: Vec<Function>,
    pub(crate) instructions: Vec<Instruction>,
    /// The first is the empty string.
    pub(crate) strings: Vec<Box<str>>,
    /// These two are in order of address.
    pub(crate) lines: Vec<LineMark>,
    pub(crate) labels: Vec<Label>,
}

impl Code {
    pub(crate) fn main(&self) -> FunctionId {
        FunctionId(self.functions.len() as u32 - 1)
    }

    pub(crate) fn function(&self, id: FunctionId) -> &Function {
        &self.functions[id.index()]
    }

    pub(crate) fn function_ids(&self) -> impl Iterator<Item = FunctionId> + use<> {
        (0..self.functions.len() as u32).map(FunctionId)
    }

    pub(crate) fn function_at(&self, address: Address) -> FunctionId {
        FunctionId(self.functions.partition_point(|function| function.end <= address) as u32)
    }

    pub(crate) fn variables(&self, id: FunctionId) -> &[Variable] {
        &self.locals[self.function(id).variables.clone()]
    }

    pub(crate) fn parameters(&self, id: FunctionId) -> &[Variable] {
        &self.variables(id)[..self.function(id).parameter_count]
    }

    pub(crate) fn action(&self, address: Address) -> Action {
        self.instructions[address.index()].action
    }

    pub(crate) fn slice(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    /// The `.line` that is in force at `address`.
    pub(crate) fn line_mark(&self, address: Address) -> Option<LineMark> {
        let mark = *self.lines[..self.lines.partition_point(|mark| mark.address <= address)].last()?;
        let function = self.function(self.function_at(address));
        (mark.offset as usize > function.label.start()).then_some(mark)
    }

    /// The instruction as it was written, without its comment.
    pub(crate) fn instruction_span(&self, address: Address) -> Span {
        let start = self.instructions[address.index()].offset as usize;
        let line = self.rest_of_line(start);
        let string =
            line.find(['"', ';']).and_then(|quote| asm_spec::literal::parse_quoted(&line[quote..]).ok());
        let length = match string {
            Some((_, after)) => line.len() - after.len(),
            None => line.split(';').next().unwrap_or(line).trim_end().len(),
        };
        Span::from(start..start + length)
    }

    pub(crate) fn rest_of_line(&self, offset: usize) -> &str {
        self.text[offset..].lines().next().unwrap_or("")
    }
}

/// The words that `variables` take together.
pub(crate) fn words_of(variables: &[Variable]) -> u32 {
    variables.last().map_or(0, |last| last.displacement.saturating_add(last.ty.words()))
}
