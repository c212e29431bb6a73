//! The `step` engine: the stack machine of the specification, literally.

use asm_spec::Scope;

use crate::code::{Action, Address, FunctionId, Slot, Value, Variable};
use crate::program::Program;
use crate::runtime::{Cause, Failure, Runtime, StackUse, arithmetic};

pub(crate) fn run(program: &Program, runtime: &mut Runtime<'_>, limit: StackUse) -> Result<(), Failure> {
    let mut machine = Machine::new(program, limit);
    while machine.step(runtime).map_err(|cause| machine.failure(cause))? == Progress::Running {}
    Ok(())
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Progress {
    Running,
    Halted,
}

/// An active call, or the main block.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub(crate) function: FunctionId,
    /// Its next instruction; while it waits for a call, that call.
    pub(crate) address: Address,
    /// Where its variables start in `Machine::values`. Its stack comes after them.
    base: usize,
    /// What this frame and those under it take of the limit on words.
    words: u64,
}

#[derive(Clone, Debug)]
pub(crate) struct Machine<'program> {
    program: &'program Program,
    limit: StackUse,
    /// The globals, then each frame's variables and stack.
    values: Vec<Value>,
    current: Frame,
    callers: Vec<Frame>,
}

impl<'program> Machine<'program> {
    pub(crate) fn new(program: &'program Program, limit: StackUse) -> Self {
        let (code, main) = (program.code(), program.code().main());
        let values = defaults(&code.globals).chain(defaults(code.variables(main))).collect();
        let current =
            Frame { function: main, address: code.function(main).start, base: code.globals.len(), words: 0 };
        Self { program, limit, values, current, callers: Vec::new() }
    }

    /// Runs one instruction. One that fails leaves the machine as it was.
    #[inline]
    pub(crate) fn step(&mut self, runtime: &mut Runtime<'_>) -> Result<Progress, Cause> {
        let mut next = self.current.address.next();
        match self.program.code().action(self.current.address) {
            Action::Push(value) => self.values.push(value),
            Action::Load(slot) => self.values.push(self.values[self.position(slot)]),
            Action::Store(slot) => {
                let position = self.position(slot);
                self.values[position] = self.pop();
            }
            Action::Pop => _ = self.pop(),
            Action::Dup => self.values.push(self.peek(0)),
            Action::Swap => {
                let top = self.values.len() - 1;
                self.values.swap(top, top - 1);
            }
            Action::Arithmetic(operator) => {
                let result =
                    arithmetic::apply(operator, self.peek(1), self.peek(0)).ok_or(Cause::DivisionByZero)?;
                self.replace(2, result);
            }
            Action::Negate => self.replace(1, arithmetic::negate(self.peek(0))),
            Action::Compare(comparison) => {
                self.replace(2, Value::Bool(arithmetic::compare(comparison, self.peek(1), self.peek(0))));
            }
            Action::Not => self.replace(1, Value::Bool(self.peek(0) == Value::Bool(false))),
            Action::Jump(target) => next = target,
            Action::JumpIf(when, target) => {
                if self.pop() == Value::Bool(when) {
                    next = target;
                }
            }
            Action::Case(value, target) => {
                if self.peek(0) == Value::Int(value) {
                    self.pop();
                    next = target;
                }
            }
            Action::Call(callee) => next = self.call(callee)?,
            Action::Return => next = self.return_to_caller(),
            Action::Halt => return Ok(Progress::Halted),
            Action::Read(ty) => {
                let strings = self.values.iter().map(|value| match value {
                    Value::String(id) => *id,
                    _ => crate::code::StringId::EMPTY,
                });
                let value = runtime.read(ty, strings)?;
                self.values.push(value);
            }
            Action::Write => {
                runtime.write(self.peek(0)).map_err(Cause::OutputFailed)?;
                self.pop();
            }
        }
        self.current.address = next;
        Ok(Progress::Running)
    }

    /// The current frame, then its callers, outwards.
    pub(crate) fn frames(&self) -> impl Iterator<Item = &Frame> {
        std::iter::once(&self.current).chain(self.callers.iter().rev())
    }

    pub(crate) fn failure(&self, cause: Cause) -> Failure {
        Failure { cause, backtrace: self.frames().map(|frame| frame.address).collect() }
    }

    /// The arguments stay where they are, and become the first variables of the new frame.
    fn call(&mut self, callee: FunctionId) -> Result<Address, Cause> {
        let code = self.program.code();
        let words = self.current.words + self.program.frame_words(callee);
        if !(StackUse { frames: self.callers.len() as u64 + 1, words }).fits_in(self.limit) {
            return Err(Cause::CallStackFull);
        }
        let function = code.function(callee);
        let base = self.values.len() - function.parameter_count;
        self.values.extend(defaults(&code.variables(callee)[function.parameter_count..]));
        self.callers.push(self.current);
        self.current = Frame { function: callee, address: function.start, base, words };
        Ok(function.start)
    }

    fn return_to_caller(&mut self) -> Address {
        let result = self.program.code().function(self.current.function).result.map(|_| self.pop());
        self.values.truncate(self.current.base);
        self.values.extend(result);
        self.current = self.callers.pop().expect("the assembler allows no `return` in the main block");
        self.current.address.next()
    }

    fn position(&self, slot: Slot) -> usize {
        slot.index as usize + if slot.scope == Scope::Local { self.current.base } else { 0 }
    }

    /// The value with `above` others on top of it.
    fn peek(&self, above: usize) -> Value {
        self.values[self.values.len() - 1 - above]
    }

    fn pop(&mut self) -> Value {
        self.values.pop().expect("the verifier proved that the stack has what each instruction takes")
    }

    fn replace(&mut self, count: usize, result: Value) {
        self.values.truncate(self.values.len() - count);
        self.values.push(result);
    }
}

fn defaults(variables: &[Variable]) -> impl Iterator<Item = Value> {
    variables.iter().map(|variable| Value::default_of(variable.ty))
}
