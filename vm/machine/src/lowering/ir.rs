//! Register code: the three-address code that both fast engines run. Every register has one type.

use asm_spec::{Arithmetic, Type};

pub(crate) use super::condition::Condition;
use super::sites::{Site, StraightRun};
use crate::code::{FunctionId, Value};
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
    /// With `--max-steps`: pays for the instructions that come next, or fails at the first that cannot be paid for.
    Charge(StraightRun),
    /// With `--trap-overflow`: fails if the exact result is not an int. A negation is checked as `0 - right`.
    CheckOverflow {
        operator: Arithmetic,
        left: Operand,
        right: Operand,
        site: Site,
    },
    Read {
        to: Place,
        site: Site,
    },
    Write {
        value: Operand,
        site: Site,
    },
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
        let statements = self.statements.iter().map(|statement| match statement {
            Statement::Call(call) => 1 + call.arguments.len() / 4,
            // A limit on steps should not change what is inlined or compiled.
            Statement::Charge(_) => 0,
            _ => 1,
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
            Statement::Charge(_)
            | Statement::CheckDepth { .. }
            | Statement::CheckOverflow { .. }
            | Statement::Write { .. } => None,
        }
    }

    pub(super) fn destination_mut(&mut self) -> Option<&mut Place> {
        match self {
            Statement::Assign { to, .. } | Statement::Read { to, .. } => Some(to),
            Statement::Call(call) => call.result.as_mut(),
            Statement::Charge(_)
            | Statement::CheckDepth { .. }
            | Statement::CheckOverflow { .. }
            | Statement::Write { .. } => None,
        }
    }

    pub(super) fn site_mut(&mut self) -> Option<&mut Site> {
        match self {
            Statement::Assign { expression: Expression::Arithmetic { site, .. }, .. } => site.as_mut(),
            Statement::Call(call) => Some(&mut call.site),
            Statement::Charge(run) => Some(&mut run.last),
            Statement::CheckDepth { site, .. }
            | Statement::CheckOverflow { site, .. }
            | Statement::Read { site, .. }
            | Statement::Write { site, .. } => Some(site),
            Statement::Assign { .. } => None,
        }
    }

    /// Whether it only assigns a variable, and cannot fail.
    pub(crate) fn is_silent(&self) -> bool {
        match self {
            Statement::Assign { expression: Expression::Arithmetic { site, .. }, .. } => site.is_none(),
            other => matches!(other, Statement::Assign { .. }),
        }
    }
}
