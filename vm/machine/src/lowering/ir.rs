//! Register code: the three-address code that both fast engines run. Every register has one type.

use asm_spec::{Arithmetic, Comparison, Type};

use crate::code::{Address, FunctionId, Value};
use crate::runtime::StackUse;

/// A function's parameters are its first registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Register(pub(crate) u32);

/// An index into [`Body::blocks`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct BlockId(pub(crate) usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Place {
    Register(Register),
    Global(u32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operand {
    Place(Place),
    Constant(Value),
}

/// Where a run-time error can happen: an instruction, and the inlined calls that it is inside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Site(pub(crate) u32);

/// For each site, its instruction and the inlined call that it is inside.
#[derive(Debug, Default)]
pub(crate) struct Sites(Vec<(Address, Option<Site>)>);

impl Sites {
    pub(super) fn add(&mut self, address: Address, inside: Option<Site>) -> Site {
        self.0.push((address, inside));
        Site(self.0.len() as u32 - 1)
    }

    pub(crate) fn address(&self, site: Site) -> Address {
        self.0[site.0 as usize].0
    }

    /// The part of a backtrace that `site` stands for, innermost first.
    pub(crate) fn backtrace(&self, site: Site) -> impl Iterator<Item = Address> {
        std::iter::successors(Some(site), |site| self.0[site.0 as usize].1).map(|site| self.address(site))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Condition {
    pub(crate) comparison: Comparison,
    /// Of both operands.
    pub(crate) ty: Type,
    pub(crate) left: Operand,
    pub(crate) right: Operand,
}

impl Condition {
    /// The condition that the bool `operand` is `value`.
    pub(super) fn is(operand: Operand, value: bool) -> Self {
        let comparison = if value { Comparison::NotEqual } else { Comparison::Equal };
        Self { comparison, ty: Type::Bool, left: operand, right: Operand::Constant(Value::Bool(false)) }
    }

    /// The same condition, with its operands exchanged.
    pub(crate) fn mirrored(self) -> Self {
        let comparison = match self.comparison {
            Comparison::Less => Comparison::Greater,
            Comparison::LessOrEqual => Comparison::GreaterOrEqual,
            Comparison::Greater => Comparison::Less,
            Comparison::GreaterOrEqual => Comparison::LessOrEqual,
            symmetric => symmetric,
        };
        Self { comparison, left: self.right, right: self.left, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Expression {
    Copy(Operand),
    Negate(Operand),
    /// It has a site if it can divide by zero.
    Arithmetic {
        operator: Arithmetic,
        left: Operand,
        right: Operand,
        site: Option<Site>,
    },
    Test(Condition),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Call {
    pub(crate) callee: FunctionId,
    pub(crate) arguments: Vec<Operand>,
    pub(crate) result: Option<Place>,
    pub(crate) site: Site,
    /// The callee's frame, and those of the inlined calls that this one is inside.
    pub(crate) cost: StackUse,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Statement {
    Assign {
        to: Place,
        expression: Expression,
    },
    Call(Box<Call>),
    /// What is left of an inlined call: it fails where the call would have.
    CheckDepth {
        cost: StackUse,
        site: Site,
    },
    Read {
        to: Place,
        site: Site,
    },
    Write(Operand),
}

/// How a basic block ends.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Terminator {
    Jump(BlockId),
    Branch {
        condition: Condition,
        then: BlockId,
        otherwise: BlockId,
    },
    /// The cases are in order of value, with no value twice.
    Switch {
        value: Operand,
        cases: Vec<(i16, BlockId)>,
        default: BlockId,
    },
    Return(Option<Operand>),
    Halt,
}

/// A switch's cases with the gaps between them filled by `default`, if that does not make too many.
pub(crate) fn jump_table(cases: &[(i16, BlockId)], default: BlockId) -> Option<Vec<(i16, BlockId)>> {
    const MAX_ENTRIES_PER_CASE: usize = 8;
    let keys = cases.first()?.0..=cases.last()?.0;
    let target_of =
        |key| cases.binary_search_by_key(&key, |case| case.0).map_or(default, |index| cases[index].1);
    (keys.len() <= MAX_ENTRIES_PER_CASE * cases.len())
        .then(|| keys.map(|key| (key, target_of(key))).collect())
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct BasicBlock {
    pub(crate) statements: Vec<Statement>,
    pub(crate) terminator: Terminator,
}

/// The control-flow graph of a function, or of the main block.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Body {
    pub(crate) registers: Vec<Type>,
    /// In the order of the assembly. The first is the entry, and nothing jumps to it.
    pub(crate) blocks: Vec<BasicBlock>,
}

impl Body {
    pub(super) fn add_register(&mut self, ty: Type) -> Register {
        self.registers.push(ty);
        Register(self.registers.len() as u32 - 1)
    }

    pub(crate) fn size(&self) -> usize {
        self.blocks.iter().map(BasicBlock::size).sum()
    }

    /// How many edges lead into each block.
    pub(crate) fn predecessor_counts(&self) -> Vec<usize> {
        let mut counts = vec![0; self.blocks.len()];
        self.blocks
            .iter()
            .flat_map(|block| block.terminator.successors())
            .for_each(|target| counts[target.0] += 1);
        counts
    }

    /// For each loop header, the last block that jumps back to it. The loop is the blocks from one to the other.
    pub(crate) fn loop_ends(&self) -> Vec<Option<BlockId>> {
        let mut ends = vec![None; self.blocks.len()];
        for (index, block) in self.blocks.iter().enumerate() {
            block
                .terminator
                .successors()
                .filter(|target| target.0 <= index)
                .for_each(|head| ends[head.0] = Some(BlockId(index)));
        }
        ends
    }

    /// How many loops each block is inside.
    pub(crate) fn loop_depths(&self) -> Vec<usize> {
        let mut ending_after = vec![0; self.blocks.len()];
        let mut depth = 0;
        let depths = self.loop_ends().into_iter().enumerate().map(|(index, end)| {
            if let Some(end) = end {
                ending_after[end.0] += 1;
                depth += 1;
            }
            let here = depth;
            depth -= ending_after[index];
            here
        });
        depths.collect()
    }
}

impl BasicBlock {
    pub(crate) fn size(&self) -> usize {
        let statements = self.statements.iter().map(|statement| {
            if let Statement::Call(call) = statement { 1 + call.arguments.len() / 4 } else { 1 }
        });
        statements.sum::<usize>()
            + if let Terminator::Switch { cases, .. } = &self.terminator { 1 + cases.len() } else { 1 }
    }
}

impl Statement {
    pub(crate) fn destination(&self) -> Option<Place> {
        match self {
            Statement::Assign { to, .. } | Statement::Read { to, .. } => Some(*to),
            Statement::Call(call) => call.result,
            Statement::CheckDepth { .. } | Statement::Write(_) => None,
        }
    }

    pub(super) fn destination_mut(&mut self) -> Option<&mut Place> {
        match self {
            Statement::Assign { to, .. } | Statement::Read { to, .. } => Some(to),
            Statement::Call(call) => call.result.as_mut(),
            Statement::CheckDepth { .. } | Statement::Write(_) => None,
        }
    }

    pub(super) fn site_mut(&mut self) -> Option<&mut Site> {
        match self {
            Statement::Assign { expression: Expression::Arithmetic { site, .. }, .. } => site.as_mut(),
            Statement::Call(call) => Some(&mut call.site),
            Statement::CheckDepth { site, .. } | Statement::Read { site, .. } => Some(site),
            Statement::Assign { .. } | Statement::Write(_) => None,
        }
    }
}

/// Defines a pair of methods that differ only in `mut`.
macro_rules! visitors {
    ($operands:ident $successors:ident $iter:ident $($mutable:ident)?) => {
        impl Statement {
            /// Calls `visit` on each operand that the statement reads.
            pub(crate) fn $operands(&$($mutable)? self, mut visit: impl FnMut(&$($mutable)? Operand)) {
                match self {
                    Statement::Assign { expression: Expression::Copy(operand) | Expression::Negate(operand), .. }
                    | Statement::Write(operand) => visit(operand),
                    Statement::Assign {
                        expression: Expression::Arithmetic { left, right, .. } | Expression::Test(Condition { left, right, .. }),
                        ..
                    } => [left, right].into_iter().for_each(visit),
                    Statement::Call(call) => call.arguments.$iter().for_each(visit),
                    Statement::CheckDepth { .. } | Statement::Read { .. } => {}
                }
            }
        }

        impl Terminator {
            /// Calls `visit` on each operand that the terminator reads.
            pub(crate) fn $operands(&$($mutable)? self, mut visit: impl FnMut(&$($mutable)? Operand)) {
                match self {
                    Terminator::Branch { condition: Condition { left, right, .. }, .. } => [left, right].into_iter().for_each(visit),
                    Terminator::Switch { value, .. } | Terminator::Return(Some(value)) => visit(value),
                    Terminator::Jump(_) | Terminator::Return(None) | Terminator::Halt => {}
                }
            }

            pub(crate) fn $successors(&$($mutable)? self) -> impl Iterator<Item = &$($mutable)? BlockId> {
                let (first, second, cases) = match self {
                    Terminator::Jump(target) => (Some(target), None, None),
                    Terminator::Branch { then, otherwise, .. } => (Some(then), Some(otherwise), None),
                    Terminator::Switch { cases, default, .. } => (Some(default), None, Some(cases)),
                    Terminator::Return(_) | Terminator::Halt => (None, None, None),
                };
                first.into_iter().chain(second).chain(cases.into_iter().flatten().map(|(_, target)| target))
            }
        }
    };
}

visitors!(operands successors iter);
visitors!(operands_mut successors_mut iter_mut mut);
