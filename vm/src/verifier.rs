//! Proves the rules about the stack, by following every path through a block with types in place of values.
//!
//! After a fault the path goes on with an unknown stack. Later faults are still found, but only among the values
//! pushed since, so that none is a consequence of the first.

use std::collections::VecDeque;

use asm_spec::{Effect, Rule, Type};
use rustc_hash::FxHashMap;

use crate::code::{Action, Address, Code, Function, FunctionId};
use crate::refusal::{Fault, MAX_FAULTS};
use crate::shapes::{Shape, Shapes, Size, describe_types};

/// Matching more parameters than this is remembered, since many calls may share one deep stack.
const FEW_PARAMETERS: usize = 16;

/// How an instruction was first reached.
#[derive(Clone, Copy)]
struct Arrival {
    shape: Shape,
    /// If so, `shape` stands on unknown values.
    is_after_fault: bool,
    /// `None` at the start of the block.
    from: Option<Address>,
}

impl Arrival {
    const UNKNOWN: Self = Self { shape: Shape::EMPTY, is_after_fault: true, from: None };
}

pub(crate) struct Verifier<'code> {
    code: &'code Code,
    holes: &'code [(FunctionId, Address)],
    pub(crate) shapes: Shapes,
    pub(crate) faults: Vec<Fault>,
    under_arguments: FxHashMap<(Shape, FunctionId), Option<Shape>>,
    /// These are about the block that was verified last.
    start: Address,
    arrivals: Vec<Option<Arrival>>,
    /// Taken from the back. Paths after a fault wait at the front, so that an exact stack gets everywhere first.
    waiting: VecDeque<(Address, Arrival)>,
}

impl<'code> Verifier<'code> {
    /// `holes` are the places, in order, where a faulty line leaves the stack unknown.
    pub(crate) fn new(code: &'code Code, holes: &'code [(FunctionId, Address)]) -> Self {
        Self {
            code,
            holes,
            shapes: Shapes::new(),
            faults: vec![],
            under_arguments: FxHashMap::default(),
            start: Address(0),
            arrivals: vec![],
            waiting: VecDeque::new(),
        }
    }

    /// Verifies a block, and gives the most that its stack ever holds.
    pub(crate) fn verify(&mut self, id: FunctionId) -> Size {
        let function = self.code.function(id);
        self.start = function.start;
        self.arrivals.clear();
        self.arrivals.resize(function.addresses().len() + 1, None);
        self.wait(function.start, Arrival { shape: Shape::EMPTY, is_after_fault: false, from: None });
        let mut largest = Size::default();
        while let Some((address, arrival)) = self.waiting.pop_back() {
            if self.faults.len() <= MAX_FAULTS
                && let Err(fault) = self.follow(id, address, arrival, &mut largest)
            {
                self.faults.push(fault);
            }
        }
        largest
    }

    /// The stack before an instruction of the block that was verified last, or `None` if nothing reaches it.
    pub(crate) fn shape_before(&self, address: Address) -> Option<Shape> {
        Some(self.arrivals[address.index() - self.start.index()]?.shape)
    }

    fn wait(&mut self, address: Address, arrival: Arrival) {
        match arrival.is_after_fault {
            true => self.waiting.push_front((address, arrival)),
            false => self.waiting.push_back((address, arrival)),
        }
    }

    /// Follows one path until it ends or joins a known one.
    fn follow(
        &mut self,
        id: FunctionId,
        mut address: Address,
        mut arrival: Arrival,
        largest: &mut Size,
    ) -> Result<(), Fault> {
        let function = self.code.function(id);
        let holes = &self.holes[self.holes.partition_point(|hole| hole.0 < id)..];
        let holes = &holes[..holes.partition_point(|hole| hole.0 == id)];
        loop {
            if holes.binary_search(&(id, address)).is_ok() {
                if !arrival.is_after_fault {
                    self.wait(address, Arrival::UNKNOWN);
                    return Ok(());
                }
                arrival = Arrival::UNKNOWN;
            }
            match &mut self.arrivals[address.index() - self.start.index()] {
                Some(first) if first.shape == arrival.shape => return Ok(()),
                Some(_) if arrival.is_after_fault || address == function.end => return Ok(()),
                &mut Some(first) => return Err(self.mismatch(function, address, first, arrival)),
                unseen => *unseen = Some(arrival),
            }
            if address == function.end {
                // The faulty line may be the one that was to end the path.
                let may_have_ended = arrival.is_after_fault && !holes.is_empty();
                return if may_have_ended { Ok(()) } else { Err(self.runs_off(id, arrival)) };
            }
            let instruction = self.code.instructions[address.index()];
            let Some(shape) = self.apply(function, address, arrival.shape) else {
                return self.go_past_unfit(function, address, arrival);
            };
            let size = self.shapes.size(shape);
            *largest = Size { values: largest.values.max(size.values), words: largest.words.max(size.words) };

            arrival = Arrival { shape, from: Some(address), ..arrival };
            if let Some(target) = instruction.action.target() {
                let taken = self.shapes.pop(shape).filter(|_| matches!(instruction.action, Action::Case(..)));
                self.wait(target, Arrival { shape: taken.map_or(shape, |(_, below)| below), ..arrival });
            }
            if !instruction.opcode.operation().falls_through() {
                return Ok(());
            }
            address = address.next();
        }
    }

    /// An instruction did not find what it takes. That is a fault, unless it reached for unknown values.
    #[cold]
    fn go_past_unfit(
        &mut self,
        function: &Function,
        address: Address,
        arrival: Arrival,
    ) -> Result<(), Fault> {
        let instruction = self.code.instructions[address.index()];
        let next = instruction.opcode.operation().falls_through().then(|| address.next());
        for successor in instruction.action.target().into_iter().chain(next) {
            self.wait(successor, Arrival { from: Some(address), ..Arrival::UNKNOWN });
        }
        let taken = match (instruction.opcode.effect(), instruction.action) {
            (Effect::Fixed { pops, .. }, _) => pops.len(),
            (_, Action::Call(callee)) => self.code.parameters(callee).len(),
            (Effect::Swap, _) => 2,
            _ => 1,
        };
        if arrival.is_after_fault && (self.shapes.size(arrival.shape).values as usize) < taken {
            return Ok(());
        }
        Err(self.unfit(function, address, arrival))
    }

    /// The stack after an instruction, or `None` if it does not find what it takes.
    #[inline]
    fn apply(&mut self, function: &Function, address: Address, shape: Shape) -> Option<Shape> {
        let instruction = self.code.instructions[address.index()];
        let shapes = &mut self.shapes;
        let take = |shapes: &Shapes, shape, wanted| {
            shapes.pop(shape).filter(|&(ty, _)| ty == wanted).map(|(_, below)| below)
        };
        match (instruction.opcode.effect(), instruction.action) {
            (Effect::Fixed { pops, pushes }, _) => {
                let rest = pops.iter().rev().try_fold(shape, |shape, &ty| take(shapes, shape, ty))?;
                Some(pushes.iter().fold(rest, |shape, &ty| shapes.push(shape, ty)))
            }
            (Effect::Pop, _) => Some(shapes.pop(shape)?.1),
            (Effect::Dup, _) => Some(shapes.push(shape, shapes.pop(shape)?.0)),
            (Effect::Swap, _) => {
                let (upper, rest) = shapes.pop(shape)?;
                let (lower, rest) = shapes.pop(rest)?;
                let half = shapes.push(rest, upper);
                Some(shapes.push(half, lower))
            }
            (Effect::Case, _) => take(shapes, shape, Type::Int).map(|_| shape),
            (Effect::Call, Action::Call(callee)) => {
                let parameters = self.code.parameters(callee);
                let take_all = || {
                    parameters
                        .iter()
                        .rev()
                        .try_fold(shape, |shape, parameter| take(shapes, shape, parameter.ty))
                };
                let rest = if parameters.len() <= FEW_PARAMETERS {
                    take_all()?
                } else {
                    (*self.under_arguments.entry((shape, callee)).or_insert_with(take_all))?
                };
                Some(self.code.function(callee).result.map_or(rest, |ty| shapes.push(rest, ty)))
            }
            (Effect::Call, _) => None,
            (Effect::Return, _) => function
                .result
                .map_or(Some(shape), |ty| take(shapes, shape, ty))
                .filter(|&rest| rest == Shape::EMPTY),
        }
    }

    #[cold]
    fn unfit(&self, function: &Function, address: Address, arrival: Arrival) -> Fault {
        let instruction = self.code.instructions[address.index()];
        let (span, mnemonic) = (self.code.instruction_span(address), instruction.opcode.mnemonic());
        let verb = if arrival.is_after_fault { "ends in" } else { "is" };
        let found = format!("the stack {verb} {}", self.shapes.describe(arrival.shape));
        let takes = |what: &str| {
            Fault::new(Rule::Operands, span, format!("`{mnemonic}` takes {what} from the stack"))
                .label(&found)
        };
        match (instruction.opcode.effect(), instruction.action) {
            (Effect::Fixed { pops, .. }, _) => takes(&describe_types(pops.iter().rev().copied())),
            (Effect::Pop | Effect::Dup, _) => takes("a value"),
            (Effect::Swap, _) => takes("two values"),
            (_, Action::Call(callee)) => {
                let parameters = self.code.parameters(callee).iter().rev().map(|parameter| parameter.ty);
                takes(&describe_types(parameters))
                    .related(self.code.function(callee).label, "the function is defined here")
            }
            (Effect::Case | Effect::Call, _) => takes("[int]"),
            (Effect::Return, _) => {
                let wanted = describe_types(function.result.into_iter());
                Fault::new(Rule::Return, span, format!("at `return` the stack must be {wanted}"))
                    .label(found)
                    .related(
                        function.label,
                        format!("this function returns {}", function.result.map_or("nothing", Type::name)),
                    )
            }
        }
    }

    #[cold]
    fn mismatch(&self, function: &Function, address: Address, first: Arrival, second: Arrival) -> Fault {
        let labels = &self.code.labels;
        let label = labels[..labels.partition_point(|label| label.address <= address)].last();
        let span = label.map_or(self.code.instruction_span(address), |label| label.name);
        let fault = Fault::new(Rule::Join, span, "two paths reach this label with different stacks");
        [first, second].into_iter().fold(fault, |fault, arrival| {
            let from = arrival.from.map_or(function.label, |from| self.code.instruction_span(from));
            fault.related(from, format!("from here it is {}", self.shapes.describe(arrival.shape)))
        })
    }

    #[cold]
    fn runs_off(&self, id: FunctionId, arrival: Arrival) -> Fault {
        let ending = if id == self.code.main() { "halt" } else { "return" };
        let fault = Fault::new(
            Rule::End,
            self.code.function(id).end_directive,
            "a path runs off the end of this block",
        );
        let fault = fault.help(format!("every path must end in `{ending}`, or jump back"));
        match arrival.from {
            Some(from) => fault.related(self.code.instruction_span(from), "after this instruction"),
            None => fault,
        }
    }
}
