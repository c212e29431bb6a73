//! Inlining: replaces calls of small functions by their bodies.
//!
//! An inlined call still counts against the limits on the call stack, and still shows in a backtrace.

use std::rc::Rc;

use asm_spec::Type;

use super::Lowering;
use super::base_cases::base_cases;
use super::ir::{
    BasicBlock, BlockId, Body, Call, Expression, Operand, Place, Register, Statement, Terminator,
};
use crate::code::FunctionId;

/// How deep inlined calls nest.
const MAX_LEVELS: usize = 4;
/// A function of more instructions is not even translated to learn its size.
const MAX_INSTRUCTIONS: usize = 400;
/// The largest callee that is inlined in a loop or in recursion, and the largest elsewhere, in statements.
const LARGEST_IN_LOOP: usize = 80;
const LARGEST_ELSEWHERE: usize = 8;
/// How many statements inlining may add to a body, besides as many as it had. Recursion has a lower limit.
const GROWTH: usize = 400;
const GROWTH_BY_RECURSION: usize = 160;

pub(super) fn inline_calls(lowering: &mut Lowering<'_>, id: FunctionId, body: &mut Body) {
    let mut inliner = Inliner {
        id,
        statements_left: GROWTH + body.size(),
        recursive_statements_left: GROWTH_BY_RECURSION,
        register_limit: body.registers.len() + lowering.inlining_registers(),
        spare: Default::default(),
        lowering,
    };
    for _ in 0..MAX_LEVELS {
        let before = inliner.statements_left;
        inliner.one_level(body, Extent::Whole);
        if inliner.statements_left == before {
            break;
        }
    }

    inliner.one_level(body, Extent::BaseCases);
}

/// How much of a callee is inlined.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Extent {
    Whole,
    /// The call stays, for the other cases.
    BaseCases,
}

struct Inliner<'a, 'program> {
    lowering: &'a mut Lowering<'program>,
    id: FunctionId,
    statements_left: usize,
    recursive_statements_left: usize,
    register_limit: usize,
    /// The registers of this level, by type. Its calls are never active at the same time, so they all share them.
    spare: [Vec<Register>; Type::ALL.len()],
}

impl Inliner<'_, '_> {
    fn one_level(&mut self, body: &mut Body, extent: Extent) {
        self.spare = Default::default();
        let depths = body.loop_depths();
        // Where each old block starts now, and which new blocks have an old block's terminator.
        let (mut starts, mut old_terminators) = (Vec::new(), Vec::new());
        for (block, depth) in std::mem::take(&mut body.blocks).into_iter().zip(depths) {
            starts.push(BlockId(body.blocks.len()));
            let mut statements = Vec::with_capacity(block.statements.len());
            for statement in block.statements {
                match &statement {
                    Statement::Call(call)
                        if let Some(inlined) = self.choose(call.callee, extent, depth > 0, body) =>
                    {
                        self.expand(call, &inlined, &mut statements, body);
                        if let (Extent::BaseCases, Some(general_case)) = (extent, body.blocks.last_mut()) {
                            general_case.statements.push(statement);
                        }
                    }
                    _ => statements.push(statement),
                }
            }
            old_terminators.push(body.blocks.len());
            body.blocks.push(BasicBlock { statements, terminator: block.terminator });
        }
        for index in old_terminators {
            body.blocks[index].terminator.successors_mut().for_each(|target| *target = starts[target.0]);
        }
    }

    /// What to inline for a call, if anything. Its size is counted against the limits.
    fn choose(
        &mut self,
        callee: FunctionId,
        extent: Extent,
        is_in_loop: bool,
        body: &Body,
    ) -> Option<Rc<Body>> {
        let code = self.lowering.program.code();
        let runs_once = self.id == code.main() && !is_in_loop;
        if runs_once || code.function(callee).addresses().len() > MAX_INSTRUCTIONS {
            return None;
        }
        let is_repeated = is_in_loop || callee == self.id;
        let whole = self.lowering.body_before_inlining(callee);
        let inlined = match extent {
            Extent::Whole => whole,
            Extent::BaseCases if is_repeated => Rc::new(base_cases(&whole)?),
            Extent::BaseCases => return None,
        };
        let size = inlined.size() + code.parameters(callee).len();
        let recursive_size = if callee == self.id && extent == Extent::Whole { size } else { 0 };
        let largest = if is_repeated { LARGEST_IN_LOOP } else { LARGEST_ELSEWHERE };
        let new_registers = Type::ALL.iter().map(|&ty| {
            let needed = inlined.registers.iter().filter(|&&used| used == ty).count();
            needed.saturating_sub(self.spare[ty as usize].len())
        });
        let fits = size <= largest.min(self.statements_left)
            && recursive_size <= self.recursive_statements_left
            && body.registers.len() + new_registers.sum::<usize>() <= self.register_limit;
        fits.then(|| {
            self.statements_left -= size;
            self.recursive_statements_left -= recursive_size;
            inlined
        })
    }

    /// Ends the block that `statements` has begun, and adds the callee's blocks. They return to the next block.
    fn expand(&mut self, call: &Call, inlined: &Body, statements: &mut Vec<Statement>, body: &mut Body) {
        if self.lowering.may_overflow(self.id, call.cost) {
            statements.push(Statement::CheckDepth { cost: call.cost, site: call.site });
        }
        let registers = self.registers_for(inlined, body);
        let mut reads: Vec<Operand> = registers.iter().map(|&place| Operand::Place(place)).collect();
        for (index, &argument) in call.arguments.iter().enumerate() {
            let parameter = Some(Place::Register(Register(index as u32)));
            let is_assigned = inlined
                .blocks
                .iter()
                .flat_map(|block| &block.statements)
                .any(|statement| statement.destination() == parameter);
            if is_assigned || matches!(argument, Operand::Place(Place::Global(_))) {
                statements
                    .push(Statement::Assign { to: registers[index], expression: Expression::Copy(argument) });
            } else {
                reads[index] = argument;
            }
        }
        let entry = body.blocks.len() + 1;
        let after = BlockId(entry + inlined.blocks.len());
        body.blocks.push(BasicBlock {
            statements: std::mem::take(statements),
            terminator: Terminator::Jump(BlockId(entry)),
        });

        let rename = |operand: &mut Operand| {
            if let Operand::Place(Place::Register(register)) = *operand {
                *operand = reads[register.0 as usize];
            }
        };
        for mut block in inlined.blocks.iter().cloned() {
            for statement in &mut block.statements {
                statement.operands_mut(rename);
                if let Some(place) = statement.destination_mut()
                    && let Place::Register(register) = *place
                {
                    *place = registers[register.0 as usize];
                }
                if let Some(site) = statement.site_mut() {
                    *site = self.lowering.sites.add(self.lowering.sites.address(*site), Some(call.site));
                }
                if let Statement::Call(inner) = statement {
                    inner.cost = inner.cost.plus(call.cost);
                }
            }
            block.terminator.operands_mut(rename);
            block.terminator.successors_mut().for_each(|target| target.0 += entry);
            if let Terminator::Return(value) = block.terminator {
                block.statements.extend(
                    call.result
                        .zip(value)
                        .map(|(to, value)| Statement::Assign { to, expression: Expression::Copy(value) }),
                );
                block.terminator = Terminator::Jump(after);
            }
            body.blocks.push(block);
        }
    }

    fn registers_for(&mut self, inlined: &Body, body: &mut Body) -> Vec<Place> {
        let mut taken = [0; Type::ALL.len()];
        let registers = inlined.registers.iter().map(|&ty| {
            let (spare, taken) = (&mut self.spare[ty as usize], &mut taken[ty as usize]);
            if *taken == spare.len() {
                spare.push(body.add_register(ty));
            }
            *taken += 1;
            Place::Register(spare[*taken - 1])
        });
        registers.collect()
    }
}
