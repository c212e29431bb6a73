//! A region of register code to Cranelift's IR: its entry, its blocks and its exits.

mod calls;
mod diamonds;
mod division;
mod expressions;
mod failures;
mod functions;
mod terminators;
mod variables;

use std::collections::BTreeMap;

use asm_spec::Type;
use cranelift_codegen::ir::{self, FuncRef, InstBuilder, types};
use cranelift_frontend::Variable;
use rustc_hash::{FxHashMap, FxHashSet};

use self::failures::ErrorExit;
use self::functions::TailLoop;
use super::glue::{BUDGET, Builder, STEPS, native_type};
use super::plan::{Analysis, Plan};
use super::ranges::Ranges;
use crate::code::FunctionId;
use crate::interpreter::tiering::{HotSpot, Region};
use crate::lowering::Lowering;
use crate::lowering::ir::{BlockId, Operand, Place, Statement, Terminator};
use crate::lowering::reciprocal::Reciprocal;

/// How a region reaches other code.
pub(super) struct Linkage {
    pub(super) targets: BTreeMap<FunctionId, Target>,
    /// For a function that makes calls: what runs it when the stack pointer is under `stack_floor`.
    pub(super) own_stub: Option<FuncRef>,
    pub(super) stack_floor: usize,
    /// The address of the log, if the plan has tail calls.
    pub(super) tail_call_log: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Target {
    Direct(FuncRef),
    /// The address of a cell that holds the function's address.
    Through(usize),
}

pub(super) fn translate(
    builder: &mut Builder<'_>,
    lowering: &Lowering<'_>,
    spot: &HotSpot<'_>,
    plan: &Plan,
    linkage: &Linkage,
) {
    let parameters = builder.begin();
    let places = plan.registers.iter().map(|&register| Place::Register(register));
    let places = places.chain(plan.cached_globals.iter().map(|&global| Place::Global(global)));
    let variables = places.map(|place| {
        (place, builder.clif.declare_var(native_type(lowering.type_of(spot.body, Operand::Place(place)))))
    });
    let variables = variables.collect();
    let mut translator = Translator {
        lowering,
        spot,
        plan,
        analysis: &plan.analysis,
        linkage,
        variables,
        budget: builder.clif.declare_var(BUDGET),
        tail_loop: None,
        ranges: Ranges::default(),
        absorbed: FxHashSet::default(),
        speculated: BTreeMap::new(),
        blocks: plan.blocks.iter().map(|&id| (id, builder.clif.create_block())).collect(),
        steps: lowering.checks.counts_steps().then(|| builder.clif.declare_var(STEPS)),
        error_exits: Vec::new(),
        remainders: FxHashMap::default(),
        stopped: builder.clif.create_block(),
        builder,
    };
    match spot.region {
        Region::Function => translator.function(&parameters),
        Region::Loop(_) => translator.hot_loop(parameters[0], parameters[1]),
    }
    translator.fill_error_exits();
}

struct Translator<'a, 'clif> {
    builder: &'a mut Builder<'clif>,
    lowering: &'a Lowering<'a>,
    spot: &'a HotSpot<'a>,
    plan: &'a Plan,
    analysis: &'a Analysis,
    linkage: &'a Linkage,
    /// The places that are not simply in memory.
    variables: FxHashMap<Place, Variable>,
    budget: Variable,
    tail_loop: Option<TailLoop>,
    /// Before the statement that is being translated.
    ranges: Ranges,
    /// The arms of diamonds, which are translated with their branch.
    absorbed: FxHashSet<BlockId>,
    /// What the arm that is being translated has assigned so far.
    speculated: BTreeMap<Place, ir::Value>,
    /// The plan's blocks, and the blocks that a loop exits to.
    blocks: BTreeMap<BlockId, ir::Block>,
    /// With `--max-steps`: how many are left.
    steps: Option<Variable>,
    error_exits: Vec<ErrorExit>,
    /// For each value that is a remainder by a constant, its dividend and divisor.
    remainders: FxHashMap<ir::Value, (ir::Value, Reciprocal)>,
    /// The block that tells the caller that the program has stopped.
    stopped: ir::Block,
}

impl Translator<'_, '_> {
    /// A loop takes its registers from the interpreter's frame, and puts them back wherever it is left.
    fn hot_loop(&mut self, frame: ir::Value, budget: ir::Value) {
        self.builder.clif.def_var(self.budget, budget);
        self.cache_globals();
        let types = &self.spot.body.registers;
        let steps = self.builder.load_steps_left();
        self.take_steps_left(steps.as_slice());
        for &register in &self.plan.loaded {
            let value =
                self.builder.load(types[register.0 as usize], frame, self.spot.frame.register(register));
            self.set(Place::Register(register), value);
        }
        self.planned_blocks();
        for (target, stored) in &self.plan.exits {
            let block = self.block(*target);
            self.builder.clif.switch_to_block(block);
            for &register in stored {
                let value = self.get(Operand::Place(Place::Register(register)));
                self.builder.store(
                    types[register.0 as usize],
                    value,
                    frame,
                    self.spot.frame.register(register),
                );
            }
            let steps = self.steps_left();
            self.builder.store_steps_left(steps.as_slice());
            let exit = self.builder.integer(types::I32, target.0 as i64);
            self.builder.clif.ins().return_(&[exit]);
        }
    }

    /// A block is sealed as soon as every edge into it is made. Any later, Cranelift would give a loop parameters for
    /// variables that it never changes, and could not hoist what is computed from them.
    fn planned_blocks(&mut self) {
        let first = self.block(self.plan.blocks[0]);
        self.builder.clif.ins().jump(first, &[]);
        let mut open_loops = Vec::new();
        for &id in &self.plan.blocks {
            let block = self.blocks[&id];
            if !self.absorbed.contains(&id) {
                match self.analysis.loop_ends[id.0] {
                    Some(end) => open_loops.push((block, end)),
                    None => self.builder.clif.seal_block(block),
                }
                self.builder.clif.switch_to_block(block);
                self.basic_block(id);
                self.ranges = Ranges::default();
            }
            while let Some((header, _)) = open_loops.pop_if(|&mut (_, end)| end <= id) {
                self.builder.clif.seal_block(header);
            }
        }
    }

    fn basic_block(&mut self, id: BlockId) {
        let block = &self.spot.body.blocks[id.0];
        self.ranges = self.analysis.ranges.at_start(id);
        let tail_call = self.plan.recursion.as_ref().and_then(|recursion| recursion.tail_calls.get(&id));
        for (position, statement) in block.statements.iter().enumerate() {
            match (statement, tail_call) {
                (Statement::Call(call), Some(tail_call)) if tail_call.position == position => {
                    return self.tail_call(call, &tail_call.operations);
                }
                _ if position + 1 == block.statements.len()
                    && let Some(test) = self.divisibility_test(block) =>
                {
                    return self.branch_on_divisibility(test);
                }
                _ => self.statement(statement),
            }
            self.analysis.ranges.transfer(&mut self.ranges, statement);
        }
        match block.terminator {
            Terminator::Branch { condition, then, otherwise }
                if id < then.min(otherwise) && self.is_diamond([then, otherwise]) =>
            {
                self.diamond(condition, [then, otherwise]);
            }
            ref other => self.terminator(other),
        }
    }

    fn statement(&mut self, statement: &Statement) {
        match *statement {
            Statement::Assign { to, expression } => self.assign(to, expression),
            Statement::Call(ref call) => self.call(call),
            Statement::CheckDepth { cost, site } => _ = self.charge_call(cost, site),
            Statement::Charge(run) => self.charge_steps(run),
            Statement::CheckOverflow { operator, left, right, site } => {
                self.check_overflow(operator, left, right, site)
            }
            Statement::Read { to, site } => self.read(to, site),
            Statement::Write { value, site } => self.write(value, site),
        }
    }

    fn steps_left(&mut self) -> Option<ir::Value> {
        self.steps.map(|steps| self.builder.clif.use_var(steps))
    }

    /// If steps are counted, takes them from the end of some parameters or results. Returns the rest.
    fn take_steps_left<'values>(&mut self, values: &'values [ir::Value]) -> &'values [ir::Value] {
        let (Some(steps), [rest @ .., last]) = (self.steps, values) else { return values };
        self.builder.clif.def_var(steps, *last);
        rest
    }

    fn continue_in(&mut self, block: ir::Block) {
        self.builder.clif.seal_block(block);
        self.builder.clif.switch_to_block(block);
    }

    fn block(&mut self, id: BlockId) -> ir::Block {
        *self.blocks.entry(id).or_insert_with(|| self.builder.clif.create_block())
    }

    fn cold_block(&mut self) -> ir::Block {
        let block = self.builder.clif.create_block();
        self.builder.clif.set_cold_block(block);
        block
    }

    fn type_of(&self, operand: Operand) -> Type {
        self.lowering.type_of(self.spot.body, operand)
    }
}
