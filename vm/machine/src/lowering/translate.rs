//! Stack code to register code.
//!
//! Each position of the stack has a *stack register* for each type. A pushed constant or variable is not copied there
//! at once. It stays *pending*, and usually becomes an operand of the instruction that pops it:
//!
//! ```text
//! load.int global+0
//! push.int 2              r0 = g0 Multiply 2
//! mul.int                 write r0
//! write.int
//! ```
//!
//! A pending value is *spilled* to its stack register before anything could change it. All are spilled before a jump
//! or a label, so that every path has the stack in the same registers.

use std::collections::VecDeque;

use asm_spec::{Arithmetic, Scope, Type};

use super::ir::{
    BasicBlock, BlockId, Body, Call, Condition, Expression, Operand, Place, Register, Sites, Statement,
    Terminator,
};
use crate::code::{Action, Address, FunctionId, Slot, Value};
use crate::program::Program;
use crate::runtime::StackUse;
use crate::stack_types::StackType;
use crate::verifier::Verifier;

/// A store searches the pending values, so their number is limited.
const MAX_PENDING: usize = 16;

pub(super) fn translate(
    program: &Program,
    verifier: &mut Verifier<'_>,
    sites: &mut Sites,
    id: FunctionId,
) -> Body {
    verifier.verify(id);
    let code = program.code();
    let mut body = Body {
        registers: Vec::new(),
        blocks: vec![BasicBlock { statements: Vec::new(), terminator: Terminator::Jump(BlockId(1)) }],
    };
    let mut variables = vec![None; code.variables(id).len()];
    for (register, parameter) in variables.iter_mut().zip(code.parameters(id)) {
        *register = Some(body.add_register(parameter.ty));
    }
    let leaders = leaders(program, verifier, id);
    let mut translator = Translator {
        program,
        verifier,
        sites,
        id,
        leaders: &leaders,
        body,
        variables,
        stack_registers: Vec::new(),
        statements: Vec::new(),
        spilled: StackType::EMPTY,
        pending: VecDeque::new(),
    };
    leaders.iter().for_each(|&leader| translator.block(leader));
    translator.body
}

/// The leaders: the first instructions of the reachable basic blocks, in order. A run of `case`s is one block.
fn leaders(program: &Program, verifier: &Verifier<'_>, id: FunctionId) -> Vec<Address> {
    let code = program.code();
    let mut leaders = vec![code.function(id).start];
    for address in code.function(id).addresses().filter(|&address| verifier.stack_before(address).is_some()) {
        match code.action(address) {
            Action::Jump(target) => leaders.push(target),
            Action::Case(_, target) if matches!(code.action(address.next()), Action::Case(..)) => {
                leaders.push(target)
            }
            Action::JumpIf(_, target) | Action::Case(_, target) => leaders.extend([target, address.next()]),
            _ => {}
        }
    }
    leaders.sort_unstable();
    leaders.dedup();
    leaders
}

struct Translator<'a, 'code> {
    program: &'a Program,
    verifier: &'a mut Verifier<'code>,
    sites: &'a mut Sites,
    id: FunctionId,
    leaders: &'a [Address],
    body: Body,
    /// Registers are allocated on first use, so a variable that is never used costs nothing.
    variables: Vec<Option<Register>>,
    stack_registers: Vec<[Option<Register>; Type::ALL.len()]>,
    statements: Vec<Statement>,
    /// The lower part of the stack, which is all in stack registers.
    spilled: StackType,
    /// The upper part. After `dup`, a value may be in the stack register of a lower position, but never of a higher one.
    pending: VecDeque<(Type, Operand)>,
}

impl Translator<'_, '_> {
    fn block(&mut self, leader: Address) {
        self.spilled = self.verifier.stack_before(leader).expect("a leader can be reached");
        self.pending.clear();
        let next_leader = self.leaders.get(self.block_at(leader).0).copied();
        let mut address = leader;
        let terminator = loop {
            if let Some(terminator) = self.instruction(address, next_leader) {
                break terminator;
            }
            address = address.next();
            if Some(address) == next_leader {
                self.spill_all();
                break Terminator::Jump(self.block_at(address));
            }
        };
        self.body.blocks.push(BasicBlock { statements: std::mem::take(&mut self.statements), terminator });
    }

    /// Translates one instruction. Returns a terminator if the instruction ends the basic block.
    fn instruction(&mut self, address: Address, next_leader: Option<Address>) -> Option<Terminator> {
        let code = self.program.code();
        match code.action(address) {
            Action::Push(value) => self.push(value.ty(), Operand::Constant(value)),
            Action::Load(slot) => {
                let (ty, place) = self.variable(slot);
                self.push(ty, Operand::Place(place));
            }
            Action::Store(slot) => {
                let ((_, value), (_, to)) = (self.pop(), self.variable(slot));
                self.spill_if(|operand| operand == Operand::Place(to));
                self.statements.push(Statement::Assign { to, expression: Expression::Copy(value) });
            }
            Action::Pop => _ = self.pop(),
            Action::Dup => {
                let (ty, value) = self.pop();
                self.push(ty, value);
                self.push(ty, value);
            }
            Action::Swap => self.swap(),
            Action::Arithmetic(operator) => {
                let ((ty, right), (_, left)) = (self.pop(), self.pop());
                let can_fail =
                    ty == Type::Int && matches!(operator, Arithmetic::Divide | Arithmetic::Remainder);
                let site = can_fail.then(|| self.sites.add(address, None));
                self.compute(ty, Expression::Arithmetic { operator, left, right, site });
            }
            Action::Negate => {
                let (ty, value) = self.pop();
                self.compute(ty, Expression::Negate(value));
            }
            Action::Compare(comparison) => {
                let ((ty, right), (_, left)) = (self.pop(), self.pop());
                self.compute(Type::Bool, Expression::Test(Condition { comparison, ty, left, right }));
            }
            Action::Not => {
                let (_, value) = self.pop();
                self.compute(Type::Bool, Expression::Test(Condition::is(value, false)));
            }
            Action::Call(callee) => self.call(callee, address),
            Action::Read(ty) => {
                let statement =
                    Statement::Read { to: self.push_result(ty), site: self.sites.add(address, None) };
                self.statements.push(statement);
            }
            Action::Write => {
                let (_, value) = self.pop();
                self.statements.push(Statement::Write(value));
            }
            Action::Jump(target) => {
                self.spill_all();
                return Some(Terminator::Jump(self.block_at(target)));
            }
            Action::JumpIf(when, target) => {
                let condition = Condition::is(self.pop().1, when);
                self.spill_all();
                return Some(Terminator::Branch {
                    condition,
                    then: self.block_at(target),
                    otherwise: self.block_at(address.next()),
                });
            }
            Action::Case(..) => return Some(self.switch(address, next_leader)),
            Action::Return => {
                return Some(Terminator::Return(code.function(self.id).result.map(|_| self.pop().1)));
            }
            Action::Halt => return Some(Terminator::Halt),
        }
        None
    }

    fn call(&mut self, callee: FunctionId, address: Address) {
        let function = self.program.code().function(callee);
        let mut arguments: Vec<Operand> = (0..function.parameter_count).map(|_| self.pop().1).collect();
        arguments.reverse();
        self.spill_if(|operand| matches!(operand, Operand::Place(Place::Global(_))));
        let result = function.result.map(|ty| self.push_result(ty));
        let (site, cost) =
            (self.sites.add(address, None), StackUse::one_frame(self.program.frame_words(callee)));
        self.statements.push(Statement::Call(Box::new(Call { callee, arguments, result, site, cost })));
    }

    fn switch(&mut self, mut address: Address, next_leader: Option<Address>) -> Terminator {
        self.spill_all();
        let (_, value) = self.pop();
        let mut cases = Vec::new();
        while let Action::Case(value, target) = self.program.code().action(address)
            && Some(address) != next_leader
        {
            cases.push((value, self.block_at(target)));
            address = address.next();
        }
        // The sort is stable, so of two equal cases the first stays.
        cases.sort_by_key(|&(value, _)| value);
        cases.dedup_by_key(|&mut (value, _)| value);
        Terminator::Switch { value, cases, default: self.block_at(address) }
    }

    /// Copies the two values to the stack registers above them, and from there to each other's positions.
    fn swap(&mut self) {
        let [upper, lower] = [self.pop(), self.pop()];
        let depth = self.depth();
        let copies = [(upper, depth + 2), (lower, depth + 3)].map(|((ty, value), position)| {
            let to = self.stack_register(position, ty);
            self.statements.push(Statement::Assign { to, expression: Expression::Copy(value) });
            (ty, Operand::Place(to))
        });
        copies.into_iter().for_each(|(ty, copy)| self.compute(ty, Expression::Copy(copy)));
    }

    fn compute(&mut self, ty: Type, expression: Expression) {
        let to = self.push_result(ty);
        self.statements.push(Statement::Assign { to, expression });
    }

    /// Pushes a value that the caller is about to compute into its stack register.
    fn push_result(&mut self, ty: Type) -> Place {
        let stack_register = self.stack_register(self.depth(), ty);
        self.push(ty, Operand::Place(stack_register));
        stack_register
    }

    fn push(&mut self, ty: Type, value: Operand) {
        if self.pending.len() == MAX_PENDING {
            self.spill_lowest();
        }
        self.pending.push_back((ty, value));
    }

    fn pop(&mut self) -> (Type, Operand) {
        self.pending.pop_back().unwrap_or_else(|| {
            let (ty, below) = self
                .verifier
                .stack_types
                .pop(self.spilled)
                .expect("the verifier proved that there is a value");
            self.spilled = below;
            (ty, Operand::Place(self.stack_register(self.depth(), ty)))
        })
    }

    fn depth(&self) -> usize {
        self.verifier.stack_types.size(self.spilled).values as usize + self.pending.len()
    }

    fn spill_all(&mut self) {
        while !self.pending.is_empty() {
            self.spill_lowest();
        }
    }

    fn spill_lowest(&mut self) {
        self.spill(0);
        if let Some((ty, _)) = self.pending.pop_front() {
            self.spilled = self.verifier.stack_types.push(self.spilled, ty);
        }
    }

    fn spill_if(&mut self, is_at_risk: impl Fn(Operand) -> bool) {
        for index in 0..self.pending.len() {
            if is_at_risk(self.pending[index].1) {
                self.spill(index);
            }
        }
    }

    fn spill(&mut self, index: usize) {
        let (ty, value) = self.pending[index];
        let to = self.stack_register(self.depth() - self.pending.len() + index, ty);
        if value != Operand::Place(to) {
            self.statements.push(Statement::Assign { to, expression: Expression::Copy(value) });
            self.pending[index].1 = Operand::Place(to);
        }
    }

    fn stack_register(&mut self, position: usize, ty: Type) -> Place {
        if self.stack_registers.len() <= position {
            self.stack_registers.resize(position + 1, [None; _]);
        }
        Place::Register(
            *self.stack_registers[position][ty as usize].get_or_insert_with(|| self.body.add_register(ty)),
        )
    }

    fn variable(&mut self, slot: Slot) -> (Type, Place) {
        let (code, index) = (self.program.code(), slot.index as usize);
        if slot.scope == Scope::Global {
            return (code.globals[index].ty, Place::Global(slot.index));
        }
        let ty = code.variables(self.id)[index].ty;
        let register = *self.variables[index].get_or_insert_with(|| {
            let register = self.body.add_register(ty);
            let expression = Expression::Copy(Operand::Constant(Value::default_of(ty)));
            self.body.blocks[0]
                .statements
                .push(Statement::Assign { to: Place::Register(register), expression });
            register
        });
        (ty, Place::Register(register))
    }

    /// The entry block, which sets the locals to their defaults, comes before the leaders' blocks.
    fn block_at(&self, leader: Address) -> BlockId {
        BlockId(1 + self.leaders.partition_point(|&earlier| earlier < leader))
    }
}

/// The most registers that translating the function can allocate.
pub(super) fn max_registers(program: &Program, id: FunctionId) -> usize {
    const SWAP_SCRATCH: usize = 2;
    let positions = program.largest_stack(id).values as usize + SWAP_SCRATCH;
    program.code().variables(id).len() + positions * Type::ALL.len()
}
