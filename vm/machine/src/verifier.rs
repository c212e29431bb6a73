//! Proves the rules about the stack, by following every path through a block with types in place of values.
//!
//! After an error the path continues with an unknown stack. Later errors are still found, but only among the values
//! pushed since then, so that none is caused by the first.

use std::collections::VecDeque;

use asm_spec::{Effect, Rule, Type};
use myjs_diagnostics::Quoted;
use rustc_hash::FxHashMap;

use crate::assembly_error::{AssemblyError, AssemblyResult, MAX_ERRORS, error};
use crate::code::{Action, Address, Code, Function, FunctionId};
use crate::messages::{AssemblyMessage as Message, TypeList};
use crate::stack_types::{Size, StackType, StackTypes};

/// The check of a call with more parameters than this is cached, because many calls may share one deep stack.
const FEW_PARAMETERS: usize = 16;

/// How an instruction was first reached.
#[derive(Clone, Copy)]
struct Arrival {
    stack: StackType,
    /// If so, there may be unknown values under `stack`.
    is_after_error: bool,
    /// `None` at the start of the block.
    from: Option<Address>,
}

impl Arrival {
    const UNKNOWN: Self = Self { stack: StackType::EMPTY, is_after_error: true, from: None };
}

pub(crate) struct Verifier<'code> {
    code: &'code Code,
    gaps: &'code [(FunctionId, Address)],
    pub(crate) stack_types: StackTypes,
    pub(crate) errors: Vec<AssemblyError>,
    /// For a stack and a callee, the stack without the arguments.
    under_arguments: FxHashMap<(StackType, FunctionId), Option<StackType>>,
    /// These are about the block that was verified last.
    start: Address,
    arrivals: Vec<Option<Arrival>>,
    /// Paths are taken from the back. Those after an error go to the front, so that known stacks are followed first.
    worklist: VecDeque<(Address, Arrival)>,
}

impl<'code> Verifier<'code> {
    /// `gaps` are the places, in order, where a line with an error leaves the stack unknown.
    pub(crate) fn new(code: &'code Code, gaps: &'code [(FunctionId, Address)]) -> Self {
        Self {
            code,
            gaps,
            stack_types: StackTypes::new(),
            errors: vec![],
            under_arguments: FxHashMap::default(),
            start: Address(0),
            arrivals: vec![],
            worklist: VecDeque::new(),
        }
    }

    /// Verifies a block, and returns the most that its stack ever holds.
    pub(crate) fn verify(&mut self, id: FunctionId) -> Size {
        let function = self.code.function(id);
        self.start = function.start;
        self.arrivals.clear();
        self.arrivals.resize(function.addresses().len() + 1, None);
        self.enqueue(function.start, Arrival { stack: StackType::EMPTY, is_after_error: false, from: None });
        let mut largest = Size::default();
        while let Some((address, arrival)) = self.worklist.pop_back() {
            if self.errors.len() <= MAX_ERRORS
                && let Err(error) = self.follow(id, address, arrival, &mut largest)
            {
                self.errors.push(*error);
            }
        }
        largest
    }

    /// The stack before an instruction of the block that was verified last, or `None` if nothing reaches it.
    pub(crate) fn stack_before(&self, address: Address) -> Option<StackType> {
        Some(self.arrivals[address.index() - self.start.index()]?.stack)
    }

    fn enqueue(&mut self, address: Address, arrival: Arrival) {
        match arrival.is_after_error {
            true => self.worklist.push_front((address, arrival)),
            false => self.worklist.push_back((address, arrival)),
        }
    }

    /// Follows one path until it ends or joins a known one.
    fn follow(
        &mut self,
        id: FunctionId,
        mut address: Address,
        mut arrival: Arrival,
        largest: &mut Size,
    ) -> AssemblyResult<()> {
        let function = self.code.function(id);
        let gaps = &self.gaps[self.gaps.partition_point(|gap| gap.0 < id)..];
        let gaps = &gaps[..gaps.partition_point(|gap| gap.0 == id)];
        loop {
            if gaps.binary_search(&(id, address)).is_ok() {
                if !arrival.is_after_error {
                    self.enqueue(address, Arrival::UNKNOWN);
                    return Ok(());
                }
                arrival = Arrival::UNKNOWN;
            }
            match &mut self.arrivals[address.index() - self.start.index()] {
                Some(first) if first.stack == arrival.stack => return Ok(()),
                Some(_) if arrival.is_after_error || address == function.end => return Ok(()),
                &mut Some(first) => return Err(self.mismatch(function, address, first, arrival).into()),
                unseen => *unseen = Some(arrival),
            }
            if address == function.end {
                // The line with the error may have been meant to end the path.
                let may_have_ended = arrival.is_after_error && !gaps.is_empty();
                return if may_have_ended { Ok(()) } else { Err(self.runs_off(id, arrival).into()) };
            }
            let instruction = self.code.instructions[address.index()];
            let Some(stack) = self.apply(function, address, arrival.stack) else {
                return self.skip_wrong_operands(function, address, arrival);
            };
            let size = self.stack_types.size(stack);
            *largest = Size { values: largest.values.max(size.values), words: largest.words.max(size.words) };

            arrival = Arrival { stack, from: Some(address), ..arrival };
            if let Some(target) = instruction.action.target() {
                let taken =
                    self.stack_types.pop(stack).filter(|_| matches!(instruction.action, Action::Case(..)));
                self.enqueue(target, Arrival { stack: taken.map_or(stack, |(_, below)| below), ..arrival });
            }
            if !instruction.opcode.operation().falls_through() {
                return Ok(());
            }
            address = address.next();
        }
    }

    /// An instruction did not find its operands. That is an error, unless they may be among the unknown values.
    #[cold]
    fn skip_wrong_operands(
        &mut self,
        function: &Function,
        address: Address,
        arrival: Arrival,
    ) -> AssemblyResult<()> {
        let instruction = self.code.instructions[address.index()];
        let next = instruction.opcode.operation().falls_through().then(|| address.next());
        for successor in instruction.action.target().into_iter().chain(next) {
            self.enqueue(successor, Arrival { from: Some(address), ..Arrival::UNKNOWN });
        }
        let taken = match (instruction.opcode.effect(), instruction.action) {
            (Effect::Fixed { pops, .. }, _) => pops.len(),
            (_, Action::Call(callee)) => self.code.parameters(callee).len(),
            (Effect::Swap, _) => 2,
            _ => 1,
        };
        if arrival.is_after_error && (self.stack_types.size(arrival.stack).values as usize) < taken {
            return Ok(());
        }
        Err(self.wrong_operands(function, address, arrival).into())
    }

    /// The stack after an instruction, or `None` if it does not find its operands.
    #[inline]
    fn apply(&mut self, function: &Function, address: Address, stack: StackType) -> Option<StackType> {
        let instruction = self.code.instructions[address.index()];
        let stack_types = &mut self.stack_types;
        let take = |stack_types: &StackTypes, stack, wanted| {
            stack_types.pop(stack).filter(|&(ty, _)| ty == wanted).map(|(_, below)| below)
        };
        match (instruction.opcode.effect(), instruction.action) {
            (Effect::Fixed { pops, pushes }, _) => {
                let rest = pops.iter().rev().try_fold(stack, |stack, &ty| take(stack_types, stack, ty))?;
                Some(pushes.iter().fold(rest, |stack, &ty| stack_types.push(stack, ty)))
            }
            (Effect::Pop, _) => Some(stack_types.pop(stack)?.1),
            (Effect::Dup, _) => Some(stack_types.push(stack, stack_types.pop(stack)?.0)),
            (Effect::Swap, _) => {
                let (upper, rest) = stack_types.pop(stack)?;
                let (lower, rest) = stack_types.pop(rest)?;
                let half = stack_types.push(rest, upper);
                Some(stack_types.push(half, lower))
            }
            (Effect::Case, _) => take(stack_types, stack, Type::Int).map(|_| stack),
            (Effect::Call, Action::Call(callee)) => {
                let parameters = self.code.parameters(callee);
                let take_all = || {
                    parameters
                        .iter()
                        .rev()
                        .try_fold(stack, |stack, parameter| take(stack_types, stack, parameter.ty))
                };
                let rest = if parameters.len() <= FEW_PARAMETERS {
                    take_all()?
                } else {
                    (*self.under_arguments.entry((stack, callee)).or_insert_with(take_all))?
                };
                Some(self.code.function(callee).result.map_or(rest, |ty| stack_types.push(rest, ty)))
            }
            (Effect::Call, _) => None,
            (Effect::Return, _) => function
                .result
                .map_or(Some(stack), |ty| take(stack_types, stack, ty))
                .filter(|&rest| rest == StackType::EMPTY),
        }
    }

    #[cold]
    fn wrong_operands(&self, function: &Function, address: Address, arrival: Arrival) -> AssemblyError {
        let instruction = self.code.instructions[address.index()];
        let (span, mnemonic) =
            (self.code.instruction_span(address), Quoted::new(instruction.opcode.mnemonic()));
        let types = self.stack_types.list(arrival.stack);
        let found =
            if arrival.is_after_error { Message::StackEndsIn { types } } else { Message::StackIs { types } };
        let takes =
            |types| error(Rule::Operands, span, Message::TakesTypes { mnemonic: mnemonic.clone(), types });
        let error = match (instruction.opcode.effect(), instruction.action) {
            (Effect::Fixed { pops, .. }, _) => takes(TypeList::new(pops.iter().rev().copied())),
            (Effect::Pop | Effect::Dup, _) => {
                error(Rule::Operands, span, Message::TakesOneValue { mnemonic })
            }
            (Effect::Swap, _) => error(Rule::Operands, span, Message::TakesTwoValues { mnemonic }),
            (_, Action::Call(callee)) => {
                let parameters = self.code.parameters(callee).iter().rev().map(|parameter| parameter.ty);
                takes(TypeList::new(parameters))
                    .related(self.code.function(callee).label, Message::FunctionDefinedHere)
            }
            (Effect::Case | Effect::Call, _) => takes(TypeList::new([Type::Int])),
            (Effect::Return, _) => error(
                Rule::Return,
                span,
                Message::WrongStackAtReturn { wanted: TypeList::new(function.result) },
            )
            .related(function.label, Message::FunctionReturns { result: function.result }),
        };
        error.label(found)
    }

    #[cold]
    fn mismatch(
        &self,
        function: &Function,
        address: Address,
        first: Arrival,
        second: Arrival,
    ) -> AssemblyError {
        let labels = &self.code.labels;
        let label = labels[..labels.partition_point(|label| label.address <= address)].last();
        let span = label.map_or(self.code.instruction_span(address), |label| label.name);
        let error = error(Rule::Join, span, Message::StacksDiffer);
        [first, second].into_iter().fold(error, |error, arrival| {
            let from = arrival.from.map_or(function.label, |from| self.code.instruction_span(from));
            error.related(from, Message::StackFromHere { types: self.stack_types.list(arrival.stack) })
        })
    }

    #[cold]
    fn runs_off(&self, id: FunctionId, arrival: Arrival) -> AssemblyError {
        let ending = if id == self.code.main() { "halt" } else { "return" };
        let error = error(Rule::End, self.code.function(id).end_directive, Message::RunsOffTheEnd);
        let error = error.help(Message::PathsMustEndIn { mnemonic: Quoted::new(ending) });
        match arrival.from {
            Some(from) => error.related(self.code.instruction_span(from), Message::AfterThisInstruction),
            None => error,
        }
    }
}
