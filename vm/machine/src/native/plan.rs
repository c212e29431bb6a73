//! What to compile of a hot spot, and which variables to keep in the processor's registers.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use asm_spec::Type;

use super::effects::{Effect, Effects};
use super::range_analysis::RangeAnalysis;
use super::recursion::Recursion;
use crate::code::FunctionId;
use crate::interpreter::tiering::{HotSpot, Region};
use crate::lowering::Lowering;
use crate::lowering::ir::{BlockId, Body, Operand, Place, Register, Statement, Terminator};
use crate::lowering::liveness::{self, LiveSet};

/// Cranelift's time grows faster than a region does, so one of more statements than this is left to the interpreter.
pub(super) const LARGEST_REGION: usize = 4000;
/// Registers times blocks is limited too, because any register may need a value at any block.
const MAX_REGISTERS_BY_BLOCKS: usize = 250_000;
/// Parameters are passed on the stack, whose margin must hold them.
const MAX_PARAMETERS: usize = 500;
const MAX_CACHED_GLOBALS: usize = 24;

/// Facts about each block of a body. They are computed once, because a body may have thousands of loops.
pub(super) struct Analysis {
    loop_depths: Vec<usize>,
    pub(super) ranges: RangeAnalysis,
    pub(super) loop_ends: Vec<Option<BlockId>>,
    pub(super) live_in: Vec<LiveSet>,
    pub(super) predecessors: Vec<usize>,
}

impl Analysis {
    pub(super) fn of(lowering: &Lowering<'_>, id: FunctionId, body: &Body, effects: &mut Effects) -> Self {
        Self {
            loop_depths: body.loop_depths(),
            loop_ends: body.loop_ends(),
            live_in: liveness::live_in(body),
            ranges: RangeAnalysis::of(lowering, id, body, effects),
            predecessors: body.predecessor_counts(),
        }
    }

    /// Whether the block is in a loop, has one way in, and goes straight on to blocks that have others.
    pub(super) fn is_side_path(&self, body: &Body, id: BlockId) -> bool {
        self.loop_depths[id.0] > 0
            && self.predecessors[id.0] == 1
            && body.blocks[id.0].terminator.successors().all(|next| self.predecessors[next.0] > 1)
    }
}

pub(super) struct Plan {
    pub(super) analysis: Rc<Analysis>,
    /// For a whole function that calls itself.
    pub(super) recursion: Option<Recursion>,
    /// In order. The first is where the region is entered, and an edge to any other block leaves it.
    pub(super) blocks: Vec<BlockId>,
    /// Those that the blocks read or write.
    pub(super) registers: BTreeSet<Register>,
    /// For a loop: the registers that it takes from the interpreter's frame, and those that each exit puts back.
    pub(super) loaded: Vec<Register>,
    pub(super) exits: BTreeMap<BlockId, Vec<Register>>,
    /// The registers that hold strings.
    pub(super) strings: Vec<Register>,
    /// Globals that are loaded once and then read from a variable. Stores still go to memory too, so it is always right.
    pub(super) cached_globals: Vec<u32>,
    pub(super) callees: BTreeMap<FunctionId, Rc<Effect>>,
}

impl Plan {
    pub(super) fn new(
        lowering: &Lowering<'_>,
        spot: &HotSpot<'_>,
        analysis: &Rc<Analysis>,
        effects: &mut Effects,
    ) -> Option<Self> {
        let (code, body) = (lowering.program.code(), spot.body);
        let blocks: Vec<BlockId> = match spot.region {
            Region::Function => (0..body.blocks.len()).map(BlockId).collect(),
            Region::Loop(head) => loop_blocks(body, head, &analysis.loop_ends)?,
        };
        let mut collections = 0;
        let (mut registers, mut written, mut callees) = (BTreeSet::new(), BTreeSet::new(), BTreeMap::new());
        let (mut weights, mut called_in_loops) = (BTreeMap::<u32, usize>::new(), Vec::new());
        for &id in &blocks {
            let (block, depth) = (&body.blocks[id.0], analysis.loop_depths[id.0]);
            let mut read = |operand: &Operand| match *operand {
                Operand::Place(Place::Register(register)) => _ = registers.insert(register),
                Operand::Place(Place::Global(global)) if depth > 0 => {
                    *weights.entry(global).or_default() += 1 << (2 * depth.min(8))
                }
                _ => {}
            };
            block.terminator.operands(&mut read);
            for statement in &block.statements {
                statement.operands(&mut read);
                if let Some(Place::Register(register)) = statement.destination() {
                    written.insert(register);
                }
                if let Statement::Call(call) = statement {
                    let effect = callees.entry(call.callee).or_insert_with(|| effects.of(code, call.callee));
                    called_in_loops.extend((depth > 0).then(|| Rc::clone(effect)));
                    collections += usize::from(effect.reads_strings);
                } else if let Statement::Read { to, .. } = *statement {
                    collections += usize::from(lowering.type_of(body, Operand::Place(to)) == Type::String);
                }
            }
        }
        registers.extend(&written);
        let mut recursion = None;
        if spot.region == Region::Function {
            registers.extend((0..code.parameters(spot.function).len() as u32).map(Register));
            recursion = Recursion::of(lowering, spot.function, body);
        }
        let mut cached_globals: Vec<u32> = weights.keys().copied().collect();
        cached_globals.sort_by_key(|global| Reverse(weights[global]));
        cached_globals.truncate(MAX_CACHED_GLOBALS);
        cached_globals.retain(|&global| !called_in_loops.iter().any(|effect| effect.stores(global)));

        let successors = blocks.iter().flat_map(|id| body.blocks[id.0].terminator.successors().copied());
        let exits: BTreeSet<BlockId> = successors.filter(|id| blocks.binary_search(id).is_err()).collect();
        if registers.len() * (blocks.len() + exits.len()) > MAX_REGISTERS_BY_BLOCKS {
            return None;
        }
        let live_at = |block: BlockId, registers: &BTreeSet<Register>| -> Vec<Register> {
            let is_live =
                |register: &Register| analysis.live_in[block.0].contains(Place::Register(*register));
            registers.iter().copied().filter(is_live).collect()
        };
        let is_string = |register: &Register| body.registers[register.0 as usize] == Type::String;
        let plan = Self {
            analysis: Rc::clone(analysis),
            recursion,
            loaded: live_at(blocks[0], &registers),
            exits: exits.into_iter().map(|exit| (exit, live_at(exit, &written))).collect(),
            strings: registers.iter().copied().filter(is_string).collect(),
            blocks,
            registers,
            cached_globals,
            callees,
        };
        // Every exit stores registers and every collection pins strings, neither of which the region's size counts.
        let added_statements =
            plan.exits.values().map(Vec::len).sum::<usize>() + collections * plan.strings.len();
        let is_passable = |id: &FunctionId| code.parameters(*id).len() <= MAX_PARAMETERS;
        let are_passable = plan.callees.keys().chain([&spot.function]).all(is_passable);
        (are_passable && added_statements <= LARGEST_REGION).then_some(plan)
    }

    pub(super) fn has_tail_calls(&self) -> bool {
        self.recursion.as_ref().is_some_and(|recursion| !recursion.tail_calls.is_empty())
    }
}

/// The loop, with any that overlap its end. A block that returns or halts is left to the interpreter, as it runs once.
fn loop_blocks(body: &Body, head: BlockId, ends: &[Option<BlockId>]) -> Option<Vec<BlockId>> {
    let (mut blocks, mut size, mut end) = (Vec::new(), 0, head);
    for (index, block) in body.blocks.iter().enumerate().skip(head.0) {
        size += block.size();
        if index > end.0 || size > LARGEST_REGION {
            break;
        }
        end = end.max(ends[index].unwrap_or(end));
        if !matches!(block.terminator, Terminator::Return(_) | Terminator::Halt) {
            blocks.push(BlockId(index));
        }
    }
    (blocks.first() == Some(&head)).then_some(blocks)
}
