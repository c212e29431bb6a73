//! What to compile of a hot spot, and which variables to keep in the processor's registers.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::effects::{Effect, Effects};
use crate::code::FunctionId;
use crate::interpreter::tiering::{HotSpot, Region};
use crate::lowering::Lowering;
use crate::lowering::ir::{BlockId, Body, Exit, Operand, Place, Register, Step};

/// Cranelift's time grows faster than a region does, so one of more steps than this is left to the interpreter.
pub(super) const LARGEST_REGION: usize = 4000;
/// Parameters are passed on the stack, whose margin must hold them.
const MOST_PARAMETERS: usize = 500;
const MOST_HELD_GLOBALS: usize = 24;

pub(super) struct Plan {
    /// In order. The first is where the region is entered, and an edge to any other block leaves it.
    pub(super) blocks: Vec<BlockId>,
    /// Those that the blocks read or write, and of these, those that they write.
    pub(super) registers: BTreeSet<Register>,
    pub(super) written: BTreeSet<Register>,
    /// Globals that are loaded once and then read from a variable. Stores still go to memory too, so it is always right.
    pub(super) held_globals: Vec<u32>,
    pub(super) callees: BTreeMap<FunctionId, Rc<Effect>>,
}

impl Plan {
    pub(super) fn new(lowering: &Lowering<'_>, spot: &HotSpot<'_>, effects: &mut Effects) -> Option<Self> {
        let (code, body) = (lowering.program.code(), spot.body);
        let blocks = match spot.region {
            Region::Function => (0..body.blocks.len()).map(BlockId).collect(),
            Region::Loop(head) => loop_blocks(body, head)?,
        };
        let depths = body.loop_depths();
        let (mut registers, mut written, mut callees) = (BTreeSet::new(), BTreeSet::new(), BTreeMap::new());
        let (mut weights, mut called_in_loops) = (BTreeMap::<u32, usize>::new(), Vec::new());
        for &id in &blocks {
            let (block, depth) = (&body.blocks[id.0], depths[id.0]);
            let mut read = |operand: &Operand| match *operand {
                Operand::Place(Place::Register(register)) => _ = registers.insert(register),
                Operand::Place(Place::Global(global)) if depth > 0 => {
                    *weights.entry(global).or_default() += 1 << (2 * depth.min(8))
                }
                _ => {}
            };
            block.exit.operands(&mut read);
            for step in &block.steps {
                step.operands(&mut read);
                if let Some(Place::Register(register)) = step.destination() {
                    written.insert(register);
                }
                if let Step::Call(call) = step {
                    let effect = callees.entry(call.callee).or_insert_with(|| effects.of(code, call.callee));
                    called_in_loops.extend((depth > 0).then(|| Rc::clone(effect)));
                }
            }
        }
        registers.extend(&written);
        let mut held_globals: Vec<u32> = weights.keys().copied().collect();
        held_globals.sort_by_key(|global| Reverse(weights[global]));
        held_globals.truncate(MOST_HELD_GLOBALS);
        held_globals.retain(|&global| !called_in_loops.iter().any(|effect| effect.stores(global)));

        let is_passable = |id: &FunctionId| code.parameters(*id).len() <= MOST_PARAMETERS;
        let are_passable = callees.keys().chain([&spot.function]).all(is_passable);
        are_passable.then_some(Self { blocks, registers, written, held_globals, callees })
    }
}

/// The loop, with any that overlap its end. A block that returns or halts is left to the interpreter, as it runs once.
fn loop_blocks(body: &Body, head: BlockId) -> Option<Vec<BlockId>> {
    let (ends, mut end) = (body.loop_ends(), head);
    let (mut blocks, mut size) = (Vec::new(), 0);
    for (index, block) in body.blocks.iter().enumerate().skip(head.0) {
        size += block.size();
        if index > end.0 || size > LARGEST_REGION {
            break;
        }
        end = end.max(ends[index].unwrap_or(end));
        if !matches!(block.exit, Exit::Return(_) | Exit::Halt) {
            blocks.push(BlockId(index));
        }
    }
    (blocks.first() == Some(&head)).then_some(blocks)
}
