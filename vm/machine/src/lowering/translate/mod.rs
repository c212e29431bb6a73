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

mod blocks;
mod leaders;
mod stack;

use std::collections::VecDeque;

use asm_spec::{Arithmetic, Scope, Type};

use self::leaders::Leaders;
use super::Checks;
use super::ir::{
    BasicBlock, BlockId, Body, Call, Condition, Expression, Operand, Place, Register, Statement, Terminator,
};
use super::sites::Sites;
use crate::code::{Action, Address, FunctionId, Slot, Value};
use crate::program::Program;
use crate::runtime::StackUse;
use crate::stack_types::StackType;
use crate::verifier::Verifier;

pub(super) fn translate(
    program: &Program,
    verifier: &mut Verifier<'_>,
    sites: &mut Sites,
    checks: Checks,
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
    let leaders = Leaders::new(code, verifier, checks, id);
    let mut translator = Translator {
        program,
        verifier,
        sites,
        checks,
        id,
        leaders: &leaders,
        body,
        variables,
        stack_registers: Vec::new(),
        statements: Vec::new(),
        spilled: StackType::EMPTY,
        pending: VecDeque::new(),
    };
    leaders.iter().for_each(|(leader, next_leader)| translator.block(leader, next_leader));
    translator.body
}

struct Translator<'a, 'code> {
    program: &'a Program,
    verifier: &'a mut Verifier<'code>,
    sites: &'a mut Sites,
    checks: Checks,
    id: FunctionId,
    leaders: &'a Leaders,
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
    /// Translates one instruction. Returns a terminator if it ends the basic block. `case` is not for here.
    fn instruction(&mut self, address: Address) -> Option<Terminator> {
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
                self.check_overflow(ty, operator, [left, right], address);
                let can_fail =
                    ty == Type::Int && matches!(operator, Arithmetic::Divide | Arithmetic::Remainder);
                let site = can_fail.then(|| self.sites.add(address, None));
                self.compute(ty, Expression::Arithmetic { operator, left, right, site });
            }
            Action::Negate => {
                let (ty, value) = self.pop();
                self.check_overflow(
                    ty,
                    Arithmetic::Subtract,
                    [Operand::Constant(Value::Int(0)), value],
                    address,
                );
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
                self.statements.push(Statement::Write { value, site: self.sites.add(address, None) });
            }
            Action::Jump(target) => {
                self.spill_all();
                return Some(Terminator::Jump(self.leaders.block_at(target)));
            }
            Action::JumpIf(when, target) => {
                let condition = Condition::is(self.pop().1, when);
                self.spill_all();
                return Some(Terminator::Branch {
                    condition,
                    then: self.leaders.block_at(target),
                    otherwise: self.leaders.block_at(address.next()),
                });
            }
            Action::Case(..) => unreachable!("a run of cases is translated as a whole"),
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

    fn check_overflow(
        &mut self,
        ty: Type,
        operator: Arithmetic,
        [left, right]: [Operand; 2],
        address: Address,
    ) {
        if self.checks.traps_overflow && ty == Type::Int && operator != Arithmetic::Remainder {
            let site = self.sites.add(address, None);
            self.statements.push(Statement::CheckOverflow { operator, left, right, site });
        }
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
}

/// The most registers that translating the function can allocate.
pub(super) fn max_registers(program: &Program, id: FunctionId) -> usize {
    const SWAP_SCRATCH: usize = 2;
    let positions = program.largest_stack(id).values as usize + SWAP_SCRATCH;
    program.code().variables(id).len() + positions * Type::ALL.len()
}
