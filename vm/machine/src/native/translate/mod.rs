//! A region of register code to Cranelift's IR: its entry, its blocks and its exits.

mod calls;
mod expressions;
mod failures;
mod terminators;

use std::collections::BTreeMap;

use asm_spec::Type;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self, FuncRef, InstBuilder, types};
use cranelift_frontend::Variable;
use rustc_hash::FxHashMap;

use self::failures::ErrorExit;
use super::glue::{Builder, POINTER, STEPS, native_type};
use super::plan::Plan;
use crate::code::FunctionId;
use crate::interpreter::tiering::{HotSpot, Region};
use crate::lowering::Lowering;
use crate::lowering::ir::{BlockId, Operand, Place, Statement};
use crate::lowering::reciprocal::Reciprocal;

/// How a region reaches other code.
pub(super) struct Linkage {
    pub(super) targets: BTreeMap<FunctionId, Target>,
    /// For a function that makes calls: what runs it when the stack pointer is under `stack_floor`.
    pub(super) own_stub: Option<FuncRef>,
    pub(super) stack_floor: usize,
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
        linkage,
        variables,
        budget: parameters[usize::from(spot.region != Region::Function)],
        blocks: plan.blocks.iter().map(|&id| (id, builder.clif.create_block())).collect(),
        steps: lowering.checks.counts_steps().then(|| builder.clif.declare_var(STEPS)),
        error_exits: Vec::new(),
        remainders: FxHashMap::default(),
        stopped: builder.clif.create_block(),
        builder,
    };
    match spot.region {
        Region::Function => translator.function(&parameters),
        Region::Loop(_) => translator.hot_loop(parameters[0]),
    }
    translator.fill_error_exits();
}

struct Translator<'a, 'clif> {
    builder: &'a mut Builder<'clif>,
    lowering: &'a Lowering<'a>,
    spot: &'a HotSpot<'a>,
    plan: &'a Plan,
    linkage: &'a Linkage,
    /// The places that are not simply in memory.
    variables: FxHashMap<Place, Variable>,
    budget: ir::Value,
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
    fn function(&mut self, parameters: &[ir::Value]) {
        if let Some(stub) = self.linkage.own_stub {
            let (pointer, floor) = (
                self.builder.clif.ins().get_stack_pointer(POINTER),
                self.builder.address(self.linkage.stack_floor),
            );
            let is_low = self.builder.clif.ins().icmp(IntCC::UnsignedLessThan, pointer, floor);
            let (interpreted, compiled) = (self.cold_block(), self.builder.clif.create_block());
            self.builder.clif.ins().brif(is_low, interpreted, &[], compiled, &[]);
            self.builder.clif.switch_to_block(interpreted);
            let call = self.builder.clif.ins().call(stub, parameters);
            let results = self.builder.clif.inst_results(call).to_vec();
            self.builder.clif.ins().return_(&results);
            self.builder.clif.switch_to_block(compiled);
        }
        let arguments = self.take_steps_left(&parameters[1..]);
        for &register in &self.plan.registers {
            if let Some(&argument) = arguments.get(register.0 as usize) {
                self.set(Place::Register(register), argument);
            }
        }
        self.planned_blocks();
    }

    /// A loop takes its registers from the interpreter's frame, and puts them back wherever it is left.
    fn hot_loop(&mut self, frame: ir::Value) {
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

    fn planned_blocks(&mut self) {
        self.plan.cached_globals.iter().for_each(|&global| self.cache_global(global));
        let first = self.block(self.plan.blocks[0]);
        self.builder.clif.ins().jump(first, &[]);
        for &id in &self.plan.blocks {
            self.builder.clif.switch_to_block(self.blocks[&id]);
            let block = &self.spot.body.blocks[id.0];
            block.statements.iter().for_each(|statement| self.statement(statement));
            self.terminator(&block.terminator);
        }
    }

    fn statement(&mut self, statement: &Statement) {
        match *statement {
            Statement::Assign { to, expression } => {
                let value = self.expression(expression);
                self.set(to, value);
            }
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

    fn get(&mut self, operand: Operand) -> ir::Value {
        match operand {
            Operand::Constant(value) => self.builder.constant(value),
            Operand::Place(Place::Global(global)) if !self.plan.cached_globals.contains(&global) => {
                self.load_global(global)
            }
            Operand::Place(place) => self.builder.clif.use_var(self.variables[&place]),
        }
    }

    fn set(&mut self, place: Place, value: ir::Value) {
        if let Some(&variable) = self.variables.get(&place) {
            self.builder.clif.def_var(variable, value);
        }
        if let Place::Global(global) = place {
            let (ty, (base, offset)) = (self.type_of(Operand::Place(place)), self.global_address(global));
            self.builder.store(ty, value, base, offset);
        }
    }

    fn cache_global(&mut self, global: u32) {
        let value = self.load_global(global);
        self.builder.clif.def_var(self.variables[&Place::Global(global)], value);
    }

    fn load_global(&mut self, global: u32) -> ir::Value {
        let (ty, (base, offset)) =
            (self.type_of(Operand::Place(Place::Global(global))), self.global_address(global));
        self.builder.load(ty, base, offset)
    }

    fn global_address(&mut self, global: u32) -> (ir::Value, u32) {
        (self.builder.address(self.spot.globals.address()), global * size_of::<u32>() as u32)
    }
}
