//! Proves the rules about the stack, by following every path through a block with types in place of values.

use asm_spec::{Effect, Rule, Type};

use crate::code::{Action, Address, Code, Function, FunctionId};
use crate::refusal::{Fault, MAX_FAULTS};
use crate::shapes::{Shape, Shapes, Size, describe_types};

/// How an instruction was first reached.
#[derive(Clone, Copy)]
struct Arrival {
    shape: Shape,
    /// `None` at the start of the block.
    from: Option<Address>,
}

pub(crate) struct Verifier<'code> {
    code: &'code Code,
    pub(crate) shapes: Shapes,
    pub(crate) faults: Vec<Fault>,
    /// These are about the block that was verified last.
    start: Address,
    arrivals: Vec<Option<Arrival>>,
    waiting: Vec<(Address, Arrival)>,
}

impl<'code> Verifier<'code> {
    pub(crate) fn new(code: &'code Code) -> Self {
        Self {
            code,
            shapes: Shapes::new(),
            faults: vec![],
            start: Address(0),
            arrivals: vec![],
            waiting: vec![],
        }
    }

    /// Verifies a block that was assembled whole, and gives the most that its stack ever holds.
    pub(crate) fn verify(&mut self, id: FunctionId) -> Size {
        let function = self.code.function(id);
        self.start = function.start;
        self.arrivals.clear();
        self.arrivals.resize(function.addresses().len() + 1, None);
        self.waiting.push((function.start, Arrival { shape: Shape::EMPTY, from: None }));
        let mut largest = Size::default();
        while let Some((address, arrival)) = self.waiting.pop() {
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

    /// Follows one path until it ends or joins a known one.
    fn follow(
        &mut self,
        id: FunctionId,
        mut address: Address,
        mut arrival: Arrival,
        largest: &mut Size,
    ) -> Result<(), Fault> {
        let function = self.code.function(id);
        loop {
            match &mut self.arrivals[address.index() - self.start.index()] {
                Some(first) if first.shape == arrival.shape || address == function.end => return Ok(()),
                &mut Some(first) => return Err(self.mismatch(function, address, first, arrival)),
                unseen => *unseen = Some(arrival),
            }
            if address == function.end {
                return Err(self.runs_off(id, arrival));
            }
            let instruction = self.code.instructions[address.index()];
            let shape = self
                .apply(function, address, arrival.shape)
                .ok_or_else(|| self.unfit(function, address, arrival.shape))?;
            let size = self.shapes.size(shape);
            *largest = Size { values: largest.values.max(size.values), words: largest.words.max(size.words) };

            arrival = Arrival { shape, from: Some(address) };
            if let Some(target) = instruction.action.target() {
                let taken = self.shapes.pop(shape).filter(|_| matches!(instruction.action, Action::Case(..)));
                self.waiting
                    .push((target, Arrival { shape: taken.map_or(shape, |(_, below)| below), ..arrival }));
            }
            if !instruction.opcode.operation().falls_through() {
                return Ok(());
            }
            address = address.next();
        }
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
                let mut parameters = self.code.parameters(callee).iter().rev();
                let rest =
                    parameters.try_fold(shape, |shape, parameter| take(shapes, shape, parameter.ty))?;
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
    fn unfit(&self, function: &Function, address: Address, shape: Shape) -> Fault {
        let instruction = self.code.instructions[address.index()];
        let (span, mnemonic) = (self.code.instruction_span(address), instruction.opcode.mnemonic());
        let found = format!("the stack is {}", self.shapes.describe(shape));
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
