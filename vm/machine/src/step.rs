//! The `step` engine: the stack machine of the specification, literally.

mod snapshot;

use asm_spec::{Scope, Type};

pub(crate) use self::snapshot::{Baseline, Snapshot};
use crate::code::{Action, Address, FunctionId, Slot, StringId, Value, Variable};
use crate::messages::Problem;
use crate::program::Program;

use crate::runtime::{Failure, Runtime, StackUse, Trap, arithmetic};

pub(crate) fn run(program: &Program, runtime: &mut Runtime<'_>, limits: Limits) -> Result<(), Failure> {
    let mut machine = Machine::new(program, limits);
    while machine.step(runtime).map_err(|trap| machine.failure(trap))? == Progress::Running {}
    Ok(())
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Progress {
    Running,
    Halted,
}

/// The limits that stop a run with an error.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub(crate) calls: StackUse,
    pub(crate) steps: u64,
    pub(crate) traps_overflow: bool,
}

/// Where a machine reads and writes. It is the run time, or the debugger's recorder.
pub(crate) trait Io {
    fn read(&mut self, ty: Type, roots: impl Iterator<Item = StringId>) -> Result<Value, Trap>;
    fn write(&mut self, value: Value) -> Result<(), Trap>;
}

impl Io for Runtime<'_> {
    fn read(&mut self, ty: Type, roots: impl Iterator<Item = StringId>) -> Result<Value, Trap> {
        Runtime::read(self, ty, roots)
    }

    fn write(&mut self, value: Value) -> Result<(), Trap> {
        Runtime::write(self, value)
    }
}

/// The frame of an active call, or of the main block.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ActivationRecord {
    pub(crate) function: FunctionId,
    /// Its next instruction; while it waits for a call, that call.
    pub(crate) address: Address,
    /// How many instructions had run when it began. No two calls have the same.
    pub(crate) called_at: u64,
    /// Where its variables start in `Machine::values`. Its stack comes after them.
    base: usize,
    /// The words of this frame and of its callers' frames, which count against the limit.
    words: u64,
}

#[derive(Debug)]
pub(crate) struct Machine<'program> {
    program: &'program Program,
    limits: Limits,
    steps: u64,
    /// The globals, then each frame's variables and stack.
    values: Vec<Value>,
    current: ActivationRecord,
    callers: Vec<ActivationRecord>,
}

impl<'program> Machine<'program> {
    pub(crate) fn new(program: &'program Program, limits: Limits) -> Self {
        let (code, main) = (program.code(), program.code().main());
        let values = defaults(&code.globals).chain(defaults(code.variables(main))).collect();
        let current = ActivationRecord {
            function: main,
            address: code.function(main).start,
            called_at: 0,
            base: code.globals.len(),
            words: 0,
        };
        Self { program, limits, steps: 0, values, current, callers: Vec::new() }
    }

    /// Runs one instruction. One that fails leaves the machine as it was.
    #[inline]
    pub(crate) fn step(&mut self, io: &mut impl Io) -> Result<Progress, Trap> {
        if self.steps == self.limits.steps {
            return Err(Problem::OutOfSteps { limit: self.steps }.into());
        }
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
                if self.limits.traps_overflow {
                    arithmetic::check_overflow(operator, self.peek(1), self.peek(0))?;
                }
                let result =
                    arithmetic::apply(operator, self.peek(1), self.peek(0)).ok_or(Problem::DivisionByZero)?;
                self.replace(2, result);
            }
            Action::Negate => {
                if self.limits.traps_overflow {
                    arithmetic::check_negation(self.peek(0))?;
                }
                self.replace(1, arithmetic::negate(self.peek(0)));
            }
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
                    _ => StringId::EMPTY,
                });
                let value = io.read(ty, strings)?;
                self.values.push(value);
            }
            Action::Write => {
                io.write(self.peek(0))?;
                self.pop();
            }
        }
        self.current.address = next;
        self.steps += 1;
        Ok(Progress::Running)
    }

    pub(crate) fn failure(&self, trap: Trap) -> Failure {
        Failure { trap, backtrace: (0..=self.depth()).map(|number| self.frame(number).address).collect() }
    }

    /// How many instructions have run.
    pub(crate) fn steps(&self) -> u64 {
        self.steps
    }

    /// The next instruction.
    pub(crate) fn address(&self) -> Address {
        self.current.address
    }

    /// How many calls are active, which is also the number of the main block's frame.
    pub(crate) fn depth(&self) -> usize {
        self.callers.len()
    }

    /// Frames are numbered from the innermost, which is 0.
    pub(crate) fn frame(&self, number: usize) -> ActivationRecord {
        if number == 0 { self.current } else { self.callers[self.depth() - number] }
    }

    pub(crate) fn globals(&self) -> &[Value] {
        &self.values[..self.program.code().globals.len()]
    }

    pub(crate) fn variables(&self, number: usize) -> &[Value] {
        let frame = self.frame(number);
        &self.values[frame.base..][..self.program.code().variables(frame.function).len()]
    }

    /// A global, or a variable of the frame with that number.
    pub(crate) fn variable(&self, slot: Slot, number: usize) -> Value {
        self.values
            [slot.index as usize + if slot.scope == Scope::Local { self.frame(number).base } else { 0 }]
    }

    pub(crate) fn stack(&self, number: usize) -> &[Value] {
        let end = number.checked_sub(1).map_or(self.values.len(), |callee| self.frame(callee).base);
        &self.values[self.frame(number).base + self.variables(number).len()..end]
    }

    /// The arguments stay where they are, and become the first variables of the new frame.
    fn call(&mut self, callee: FunctionId) -> Result<Address, Trap> {
        let code = self.program.code();
        let words = self.current.words + self.program.frame_words(callee);
        if !(StackUse { frames: self.callers.len() as u64 + 1, words }).fits_in(self.limits.calls) {
            return Err(Problem::CallStackFull.into());
        }
        let function = code.function(callee);
        let base = self.values.len() - function.parameter_count;
        self.values.extend(defaults(&code.variables(callee)[function.parameter_count..]));
        self.callers.push(self.current);
        let called_at = self.steps + 1;
        self.current = ActivationRecord { function: callee, address: function.start, called_at, base, words };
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
