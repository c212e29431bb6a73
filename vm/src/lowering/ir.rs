//! Register code: what both fast engines run. Every register has one type.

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

/// An instruction that can fail, within the calls that were inlined around it.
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
    /// That the bool `operand` is `value`.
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
pub(crate) enum Formula {
    Copy(Operand),
    Negate(Operand),
    /// It has a site if it can fail.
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
pub(crate) enum Step {
    Assign {
        to: Place,
        formula: Formula,
    },
    Call(Box<Call>),
    /// What is left of an inlined call: it fails where the call would have.
    CheckRoom {
        cost: StackUse,
        site: Site,
    },
    Read {
        to: Place,
        site: Site,
    },
    Write(Operand),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Exit {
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
    const MOST_ENTRIES_PER_CASE: usize = 8;
    let keys = cases.first()?.0..=cases.last()?.0;
    let target_of =
        |key| cases.binary_search_by_key(&key, |case| case.0).map_or(default, |index| cases[index].1);
    (keys.len() <= MOST_ENTRIES_PER_CASE * cases.len())
        .then(|| keys.map(|key| (key, target_of(key))).collect())
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Block {
    pub(crate) steps: Vec<Step>,
    pub(crate) exit: Exit,
}

/// A function, or the main block.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Body {
    pub(crate) registers: Vec<Type>,
    /// In the order of the assembly. The first is the entry, and nothing jumps to it.
    pub(crate) blocks: Vec<Block>,
}

impl Body {
    pub(super) fn add_register(&mut self, ty: Type) -> Register {
        self.registers.push(ty);
        Register(self.registers.len() as u32 - 1)
    }

    pub(crate) fn size(&self) -> usize {
        self.blocks.iter().map(Block::size).sum()
    }

    /// How many edges lead into each block.
    pub(crate) fn predecessor_counts(&self) -> Vec<usize> {
        let mut counts = vec![0; self.blocks.len()];
        self.blocks.iter().flat_map(|block| block.exit.successors()).for_each(|target| counts[target.0] += 1);
        counts
    }

    /// For each block that is jumped back to, the last block that does so. The two bound a loop.
    pub(crate) fn loop_ends(&self) -> Vec<Option<BlockId>> {
        let mut ends = vec![None; self.blocks.len()];
        for (index, block) in self.blocks.iter().enumerate() {
            block
                .exit
                .successors()
                .filter(|target| target.0 <= index)
                .for_each(|head| ends[head.0] = Some(BlockId(index)));
        }
        ends
    }

    /// How many loops each block is within the bounds of.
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

impl Block {
    pub(crate) fn size(&self) -> usize {
        let steps = self
            .steps
            .iter()
            .map(|step| if let Step::Call(call) = step { 1 + call.arguments.len() / 4 } else { 1 });
        steps.sum::<usize>() + if let Exit::Switch { cases, .. } = &self.exit { 1 + cases.len() } else { 1 }
    }
}

impl Step {
    pub(crate) fn destination(&self) -> Option<Place> {
        match self {
            Step::Assign { to, .. } | Step::Read { to, .. } => Some(*to),
            Step::Call(call) => call.result,
            Step::CheckRoom { .. } | Step::Write(_) => None,
        }
    }

    pub(super) fn destination_mut(&mut self) -> Option<&mut Place> {
        match self {
            Step::Assign { to, .. } | Step::Read { to, .. } => Some(to),
            Step::Call(call) => call.result.as_mut(),
            Step::CheckRoom { .. } | Step::Write(_) => None,
        }
    }

    pub(super) fn site_mut(&mut self) -> Option<&mut Site> {
        match self {
            Step::Assign { formula: Formula::Arithmetic { site, .. }, .. } => site.as_mut(),
            Step::Call(call) => Some(&mut call.site),
            Step::CheckRoom { site, .. } | Step::Read { site, .. } => Some(site),
            Step::Assign { .. } | Step::Write(_) => None,
        }
    }
}

/// Defines a pair of methods that differ only in `mut`.
macro_rules! visitors {
    ($operands:ident $successors:ident $iter:ident $($mutable:ident)?) => {
        impl Step {
            /// Shows `visit` each operand that the step reads.
            pub(crate) fn $operands(&$($mutable)? self, mut visit: impl FnMut(&$($mutable)? Operand)) {
                match self {
                    Step::Assign { formula: Formula::Copy(operand) | Formula::Negate(operand), .. }
                    | Step::Write(operand) => visit(operand),
                    Step::Assign {
                        formula: Formula::Arithmetic { left, right, .. } | Formula::Test(Condition { left, right, .. }),
                        ..
                    } => [left, right].into_iter().for_each(visit),
                    Step::Call(call) => call.arguments.$iter().for_each(visit),
                    Step::CheckRoom { .. } | Step::Read { .. } => {}
                }
            }
        }

        impl Exit {
            /// Shows `visit` each operand that the exit reads.
            pub(crate) fn $operands(&$($mutable)? self, mut visit: impl FnMut(&$($mutable)? Operand)) {
                match self {
                    Exit::Branch { condition: Condition { left, right, .. }, .. } => [left, right].into_iter().for_each(visit),
                    Exit::Switch { value, .. } | Exit::Return(Some(value)) => visit(value),
                    Exit::Jump(_) | Exit::Return(None) | Exit::Halt => {}
                }
            }

            pub(crate) fn $successors(&$($mutable)? self) -> impl Iterator<Item = &$($mutable)? BlockId> {
                let (first, second, cases) = match self {
                    Exit::Jump(target) => (Some(target), None, None),
                    Exit::Branch { then, otherwise, .. } => (Some(then), Some(otherwise), None),
                    Exit::Switch { cases, default, .. } => (Some(default), None, Some(cases)),
                    Exit::Return(_) | Exit::Halt => (None, None, None),
                };
                first.into_iter().chain(second).chain(cases.into_iter().flatten().map(|(_, target)| target))
            }
        }
    };
}

visitors!(operands successors iter);
visitors!(operands_mut successors_mut iter_mut mut);
