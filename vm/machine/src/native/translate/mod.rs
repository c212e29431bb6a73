//! A region of register code to Cranelift's IR: its entry, its blocks and its exits.

mod calls;
mod expressions;

use std::collections::BTreeMap;

use asm_spec::Type;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self, FuncRef, InstBuilder, JumpTableData, types};
use cranelift_frontend::Variable;
use rustc_hash::FxHashMap;

use super::glue::{Builder, FLAG, POINTER, native_type};
use super::helpers::{self, Stop};
use super::plan::Plan;
use crate::code::{FunctionId, Value};
use crate::interpreter::tiering::{HotSpot, Region, STOPPED};
use crate::lowering::Lowering;
use crate::lowering::ir::{BlockId, Operand, Place, Site, Statement, Terminator, jump_table};
use crate::lowering::reciprocal::Reciprocal;

/// A `switch` with fewer cases is quicker as comparisons, which the processor predicts better than a table's jump.
const MIN_CASES_IN_TABLE: usize = 13;
const MAX_LINEAR_CASES: usize = 3;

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
        failures: Vec::new(),
        remainders: FxHashMap::default(),
        stopped: builder.clif.create_block(),
        builder,
    };
    match spot.region {
        Region::Function => translator.function(&parameters),
        Region::Loop(_) => translator.hot_loop(parameters[0]),
    }
    translator.error_exits();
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
    failures: Vec<(ir::Block, Stop, Site)>,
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
        for (&register, argument) in self
            .plan
            .registers
            .iter()
            .filter_map(|register| Some((register, *parameters.get(1 + register.0 as usize)?)))
        {
            self.set(Place::Register(register), argument);
        }
        self.planned_blocks();
    }

    /// A loop takes its registers from the interpreter's frame, and puts them back wherever it is left.
    fn hot_loop(&mut self, frame: ir::Value) {
        let types = &self.spot.body.registers;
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
            Statement::CheckDepth { cost, site } => _ = self.charge(cost, site),
            Statement::Read { to, site } => self.read(to, site),
            Statement::Write(value) => self.write(value),
        }
    }

    fn terminator(&mut self, terminator: &Terminator) {
        match *terminator {
            Terminator::Jump(target) => {
                let target = self.block(target);
                self.builder.clif.ins().jump(target, &[]);
            }
            Terminator::Branch { condition, then, otherwise } => {
                let (holds, then, otherwise) =
                    (self.condition(condition), self.block(then), self.block(otherwise));
                self.builder.clif.ins().brif(holds, then, &[], otherwise, &[]);
            }
            Terminator::Switch { value, ref cases, default } => self.switch(value, cases, default),
            Terminator::Return(value) => {
                let mut results = vec![self.builder.integer(FLAG, 0)];
                results.extend(value.map(|value| self.get(value)));
                self.builder.clif.ins().return_(&results);
            }
            Terminator::Halt => _ = self.builder.clif.ins().jump(self.stopped, &[]),
        }
    }

    fn switch(&mut self, value: Operand, cases: &[(i16, BlockId)], default: BlockId) {
        let (value, otherwise) = (self.get(value), self.block(default));
        let value = self.builder.widen(Type::Int, value);
        let Some(table) = jump_table(cases, default).filter(|_| cases.len() >= MIN_CASES_IN_TABLE) else {
            return self.search(value, cases, otherwise);
        };
        let first = self.builder.integer(types::I32, table[0].0);
        let index = self.builder.clif.ins().isub(value, first);
        let targets: Vec<_> =
            table.iter().map(|&(_, target)| self.block(target)).chain([otherwise]).collect();
        let calls: Vec<_> =
            targets.into_iter().map(|target| self.builder.clif.func.dfg.block_call(target, &[])).collect();
        let table = self
            .builder
            .clif
            .create_jump_table(JumpTableData::new(calls[table.len()], &calls[..table.len()]));
        self.builder.clif.ins().br_table(index, table);
    }

    /// A binary search, down to a few cases that are compared one by one. Cranelift's own `Switch` would make tables of them.
    fn search(&mut self, value: ir::Value, cases: &[(i16, BlockId)], otherwise: ir::Block) {
        let branch = |this: &mut Self, comparison, key: i16, target| {
            let (key, rest) = (this.builder.integer(types::I32, key), this.builder.clif.create_block());
            let holds = this.builder.clif.ins().icmp(comparison, value, key);
            this.builder.clif.ins().brif(holds, target, &[], rest, &[]);
            this.continue_in(rest);
        };
        if cases.len() > MAX_LINEAR_CASES {
            let ((lower, upper), upper_block) =
                (cases.split_at(cases.len() / 2), self.builder.clif.create_block());
            branch(self, IntCC::SignedGreaterThanOrEqual, upper[0].0, upper_block);
            self.search(value, lower, otherwise);
            self.continue_in(upper_block);
            return self.search(value, upper, otherwise);
        }
        for &(key, target) in cases {
            let target = self.block(target);
            branch(self, IntCC::Equal, key, target);
        }
        self.builder.clif.ins().jump(otherwise, &[]);
    }

    /// Continues in a new block, unless `has_failed`.
    fn stop_if(&mut self, has_failed: ir::Value, why: Stop, site: Site) {
        let (failed, rest) = (self.cold_block(), self.builder.clif.create_block());
        self.failures.push((failed, why, site));
        self.builder.clif.ins().brif(has_failed, failed, &[], rest, &[]);
        self.continue_in(rest);
    }

    /// Continues in a new block if `has_worked`. If not, a helper has recorded the failure already.
    fn continue_if(&mut self, has_worked: ir::Value) {
        let rest = self.builder.clif.create_block();
        self.builder.clif.ins().brif(has_worked, rest, &[], self.stopped, &[]);
        self.continue_in(rest);
    }

    fn continue_in(&mut self, block: ir::Block) {
        self.builder.clif.seal_block(block);
        self.builder.clif.switch_to_block(block);
    }

    fn error_exits(&mut self) {
        let record = self.cold_block();
        let details = [(); 2].map(|()| self.builder.clif.append_block_param(record, types::I32));
        for (block, why, site) in std::mem::take(&mut self.failures) {
            self.builder.clif.switch_to_block(block);
            let arguments =
                [why as u32, site.0].map(|number| self.builder.integer(types::I32, number).into());
            self.builder.clif.ins().jump(record, &arguments);
        }
        self.builder.clif.switch_to_block(record);
        self.builder.call_helper(helpers::stop as _, &details);
        self.builder.clif.ins().jump(self.stopped, &[]);

        self.builder.clif.set_cold_block(self.stopped);
        self.builder.clif.switch_to_block(self.stopped);
        let results = match self.spot.region {
            Region::Loop(_) => vec![self.builder.integer(types::I32, STOPPED)],
            Region::Function => {
                let result =
                    self.lowering.program.code().function(self.spot.function).result.map(Value::default_of);
                [Value::Bool(true)]
                    .into_iter()
                    .chain(result)
                    .map(|value| self.builder.constant(value))
                    .collect()
            }
        };
        self.builder.clif.ins().return_(&results);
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
