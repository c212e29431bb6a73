//! Quiet, hot MyJS: loops that compute for a long time, and write only at the end.
//!
//! A `write`, a call or a test of fuel stops an optimiser from moving or dropping anything around it, and so hides its
//! bugs. Here every loop and recursion has a counter of its own, which ends it. Statements favour the variables that
//! were assigned last, since it takes several uses of one variable to mislead an optimiser.

use fastrand::Rng;

use crate::{Type, pick};

/// More than the processor has registers, and more than native code keeps globals in them.
const MANY: usize = 30;
/// About how many statements one call may run, with all that it calls.
const MOST_WORK: u32 = 400;
/// Enough reads for the run time to free the strings that it cannot find.
const READS_PER_COLLECTION: u32 = 1100;
const TYPES: [Type; 8] =
    [Type::Int, Type::Int, Type::Int, Type::Int, Type::Int, Type::Float, Type::Boolean, Type::String];

#[derive(Clone)]
struct Variable {
    ty: Type,
    name: String,
}

#[derive(Clone)]
struct Function {
    result: Type,
    /// They come after the first, which says how deep the function may still recurse.
    parameters: Vec<Type>,
    work: u32,
}

struct Generator<'a> {
    rng: &'a mut Rng,
    variables: Vec<Variable>,
    /// The targets of the assignments so far, in this function.
    assigned: Vec<Variable>,
    /// Function `k` is called `fk`.
    functions: Vec<Function>,
    /// How many loops this function has. Loop `k` counts in `ck`.
    loops: usize,
    /// How often the statement being made will run, and the sum of that over this function.
    repeats: u32,
    work: u32,
}

pub(crate) fn program(rng: &mut Rng) -> String {
    let mut generator = Generator {
        rng,
        variables: vec![],
        assigned: vec![],
        functions: vec![],
        loops: 0,
        repeats: 1,
        work: 0,
    };
    let mut text = String::new();
    for ty in [Type::Int, Type::Int, Type::Int, Type::Float, Type::Float, Type::Boolean, Type::String] {
        text += &generator.declare(ty, "g");
    }
    text += &generator.function_that_stores_every_global();
    let reads_strings = generator.rng.u8(..8) == 0;
    if reads_strings {
        text += &format!(
            "function void discard(int n) {{\nlet string s;\nif (n > 0) discard(n - 1);\n\
             for (let int k = 0; k < {READS_PER_COLLECTION}; k++) {{ read s; }}\n}}\n"
        );
    }
    for _ in 0..generator.rng.usize(..3) {
        text += &generator.function(reads_strings);
    }
    text += &generator.in_rounds();
    text + &generator.variables.iter().map(|variable| variable.ty.show(&variable.name)).collect::<String>()
}

impl Generator<'_> {
    fn declare(&mut self, ty: Type, prefix: &str) -> String {
        let name = format!("{prefix}{}", self.variables.len());
        let declaration = format!("let {} {name} = {};\n", ty.name(), self.literal(ty));
        self.variables.push(Variable { ty, name });
        declaration
    }

    /// A loop that calls it must leave the globals in memory. It is recursive, so inlining cannot remove the call.
    fn function_that_stores_every_global(&self) -> String {
        let stores = self.variables.iter().map(|Variable { ty, name }| match ty {
            Type::Int => format!("{name} += n;\n"),
            Type::Float => format!("{name} *= 0.5;\n"),
            Type::Boolean => format!("{name} = !{name};\n"),
            Type::String => format!("if (n > 99) {name} = \"\";\n"),
        });
        format!("function void stir(int n) {{\nif (n > 0) stir(n - 1);\n{}}}\n", stores.collect::<String>())
    }

    fn function(&mut self, reads_strings: bool) -> String {
        let (name, globals) = (format!("f{}", self.functions.len()), self.variables.len());
        let result = pick(self.rng, &TYPES);
        let count = pick(self.rng, &[0, 1, 2, 10]);
        let parameters: Vec<Type> = (0..count).map(|_| pick(self.rng, &TYPES)).collect();
        let mut header = "int depth".to_owned();
        for (index, &ty) in parameters.iter().enumerate() {
            header += &format!(", {} p{index}", ty.name());
            self.variables.push(Variable { ty, name: format!("p{index}") });
        }
        let count = pick(self.rng, &[0, 0, 1, 2, 2, MANY]);
        let mut body: String = (0..count).map(|_| self.declare_any_local()).collect();
        if reads_strings {
            body += &self.declare(Type::String, "v");
            body += &format!("read v{};\nif (g0 % 4 == 0) discard(0);\n", self.variables.len() - 1);
        }
        body += &self.in_rounds();
        if self.rng.bool() {
            let (target, arguments) = (self.target(result), self.arguments(&parameters));
            body += &format!("if (depth > 0) {target} = {name}(depth - 1{arguments});\n{}", self.block(0));
            self.work *= 3;
        }
        // Every local is still needed at the end, so all are live through the loops.
        body += &self.variables[globals..].iter().map(fold_into_globals).collect::<String>();
        body += &format!("return {};\n", self.expression(result, 1));
        self.functions.push(Function { result, parameters, work: std::mem::take(&mut self.work) });
        self.variables.truncate(globals);
        self.assigned.clear();
        format!("function {} {name}({header}) {{\n{body}}}\n", result.name())
    }

    fn declare_any_local(&mut self) -> String {
        let ty = pick(self.rng, &TYPES);
        self.declare(ty, "v")
    }

    /// A loop around a block, after the declarations of all their counters.
    fn in_rounds(&mut self) -> String {
        let rounds = self.rng.u32(2..7);
        // Either of these keeps the variables of interest out of the registers that native code gives to globals.
        let spoiler = match self.rng.u8(..8) {
            0..=4 => "stir(9);\n".to_owned(),
            5 => {
                let sum: String = (0..MANY).map(|index| format!(" + b{index} * b{index}")).collect();
                format!("for (b0 = 0; b0 < 1; b0++) {{ do {{ b1 = 1{sum}; }} while (b0 > 0); }}\n")
            }
            _ => String::new(),
        };
        let block = self.repeated(rounds, |this| this.counted_loop(1) + &this.block(2) + &this.some_calls());
        let counters: String = (0..self.loops).map(|index| format!("let int c{index};\n")).collect();
        self.loops = 0;
        format!("{counters}for (let int round = 0; round < {rounds}; round++) {{\n{spoiler}{block}}}\n")
    }

    fn repeated(&mut self, times: u32, make: impl FnOnce(&mut Self) -> String) -> String {
        self.repeats *= times;
        let text = make(self);
        self.repeats /= times;
        text
    }

    fn some_calls(&mut self) -> String {
        let mut calls = String::new();
        for (index, function) in self.functions.clone().iter().enumerate() {
            if index + 1 == self.functions.len() || function.work < MOST_WORK && self.rng.bool() {
                calls += &self.call(index);
            }
        }
        calls
    }

    fn call(&mut self, index: usize) -> String {
        let Function { result, parameters, work } = self.functions[index].clone();
        self.work += self.repeats * work;
        let depth = if work < MOST_WORK { self.rng.u8(..3) } else { 0 };
        format!("{} = f{index}({depth}{});\n", self.target(result), self.arguments(&parameters))
    }

    fn arguments(&mut self, parameters: &[Type]) -> String {
        parameters.iter().map(|&ty| format!(", {}", self.expression(ty, 0))).collect()
    }

    fn block(&mut self, depth: u32) -> String {
        (0..self.rng.u32(1..=3)).map(|_| self.statement(depth)).collect()
    }

    fn statement(&mut self, depth: u32) -> String {
        self.work += self.repeats;
        match self.rng.u8(..if depth == 0 { 1 } else { 16 }) {
            1..=3 => self.counted_loop(depth - 1),
            4 => format!("if ({}) {{\n{}}}\n", self.condition(), self.block(depth - 1)),
            5 => format!("if ({}) {{\n{}}} else {{\n{}}}\n", self.condition(), self.block(0), self.block(0)),
            6 => self.switch(),
            7 | 8 => format!(
                "if ({}) {{\n{}}} else {{\n{}}}\n",
                self.condition(),
                self.short_arm(),
                self.short_arm()
            ),
            _ => self.assignment(),
        }
    }

    fn assignment(&mut self) -> String {
        let ty = pick(self.rng, &TYPES);
        let value = self.expression(ty, 2);
        let operator = if ty == Type::Int { pick(self.rng, &["=", "=", "=", "+=", "-="]) } else { "=" };
        format!("{} {operator} {value};\n", self.target(ty))
    }

    /// Little enough for native code to compute both arms of its `if`.
    fn short_arm(&mut self) -> String {
        let assignments = (0..self.rng.u8(1..3)).map(|_| {
            let ty = pick(self.rng, &TYPES);
            let value = self.expression(ty, u32::from(ty == Type::Int));
            format!("{} = {value};\n", self.target(ty))
        });
        assignments.collect()
    }

    fn counted_loop(&mut self, depth: u32) -> String {
        let (counter, turns) = (format!("c{}", self.loops), self.rng.u32(2..5));
        self.loops += 1;
        let first_half = self.repeated(turns, |this| this.block(depth) + &this.assignment());
        let last_before_exit = self.assigned[self.assigned.len() - 1].clone();
        let second_half = self.repeated(turns, |this| this.block(0) + &this.block(depth));
        let exit = format!("if ({counter} >= {turns}) break;\n");
        let text = match self.rng.u8(..8) {
            0 => format!("while ({counter}++ < {turns}) {{\n{first_half}{second_half}}}\n"),
            1 => format!("do {{\n{first_half}{second_half}}} while (++{counter} < {turns});\n"),
            2 => {
                let other_exit = format!("if ({}) break;\n", self.condition());
                format!("while (true) {{\n{counter}++;\n{exit}{first_half}{other_exit}{second_half}}}\n")
            }
            _ => format!("while (true) {{\n{counter}++;\n{first_half}{exit}{second_half}}}\n"),
        };
        // This makes the last turn's assignment useless, but not those of the turns before it.
        let Variable { ty, name } = last_before_exit;
        let overwrite =
            if self.rng.bool() { format!("{name} = {};\n", self.literal(ty)) } else { String::new() };
        format!("{counter} = 0;\n{text}{overwrite}")
    }

    /// With few cases or many, close together or far apart.
    fn switch(&mut self) -> String {
        let (count, gap) = (pick(self.rng, &[2, 2, 5, 14]), pick(self.rng, &[1, 1, 2, 100]));
        let value = self.expression(Type::Int, 1);
        let cases = (0..count).map(|index| {
            let end = pick(self.rng, &["break;\n", "break;\n", ""]);
            format!("case {}: g{} += {};\n{end}", (index - 3) * gap, index % 3, index + 1)
        });
        let cases: String = cases.collect();
        format!("switch ({value} % {count} * {gap}) {{\n{cases}default: {}}}\n", self.assignment())
    }

    fn condition(&mut self) -> String {
        self.expression(Type::Boolean, 1)
    }

    fn expression(&mut self, ty: Type, depth: u32) -> String {
        if depth == 0 || ty == Type::String {
            return if self.rng.u8(..5) == 0 { self.literal(ty) } else { self.variable(ty).name };
        }
        let (inner, choice) = (self.rng.u32(..depth), self.rng.u8(..16));
        let operands = match (ty, choice) {
            (Type::Boolean, 0..=8) => Type::Int,
            (Type::Boolean, 9..=11) => Type::Float,
            _ => ty,
        };
        let (left, right) = (self.expression(operands, inner), self.expression(operands, 0));
        let divisor = pick(self.rng, &[2, 3, 7, 16, 100, -3, 10007]);
        match (ty, choice) {
            (Type::Int, 0) => format!("({left} / {divisor} + {right})"),
            (Type::Int, 1) => format!("({left} % {divisor} - {right})"),
            // An odd divisor is not zero, but the VM must still test it.
            (Type::Int, 2) if self.rng.u8(..4) == 0 => format!("({left} / ({right} * 2 + 1))"),
            (Type::Int, 3) => format!("({left} * {right} + 1)"),
            (Type::Int, 4..=8) => format!("({left} * 3 - {right})"),
            (Type::Int, _) => format!("({left} + {right})"),
            // These stay finite. An infinity would swallow any later mistake.
            (Type::Float, 0) => format!("({left} % 2.5 + 0.1)"),
            (Type::Float, 1..=4) => format!("({left} / 4.0 - {right} / 3.0)"),
            (Type::Float, 5) => format!("({left} * 2.0 / 5.0 - {right} / -8.0)"),
            (Type::Float, _) => format!("({left} * 0.5 + {right} * 0.3 + 1.7)"),
            (_, 0) => format!("({left} % ({right} % 4 * 2 + 1) {} 0)", pick(self.rng, &["==", "!="])),
            (_, 1 | 2) => format!("({left} % {divisor} {} 0)", pick(self.rng, &["==", "!="])),
            (_, 3..=11) => {
                format!("({left} {} {right})", pick(self.rng, &["<", "<=", ">", ">=", "==", "!="]))
            }
            _ => format!("({left} {} !{right})", pick(self.rng, &["&&", "||"])),
        }
    }

    fn target(&mut self, ty: Type) -> String {
        let variable = self.variable(ty);
        self.assigned.push(variable.clone());
        variable.name
    }

    fn variable(&mut self, ty: Type) -> Variable {
        let recent: Vec<_> = self.assigned.iter().rev().take(3).filter(|found| found.ty == ty).collect();
        let all = self.variables.iter().filter(|found| found.ty == ty);
        let choices = if recent.is_empty() || self.rng.bool() { all.collect() } else { recent };
        pick(self.rng, &choices).clone()
    }

    fn literal(&mut self, ty: Type) -> String {
        match ty {
            Type::Int => format!("({})", self.rng.i16(-99..1000)),
            Type::Float => format!("{}.25", self.rng.u8(..)),
            Type::Boolean => self.rng.bool().to_string(),
            Type::String => format!("\"s{}\"", self.rng.u8(..)),
        }
    }
}

/// A statement that lets a local's value show at the end of the run.
fn fold_into_globals(Variable { ty, name }: &Variable) -> String {
    match ty {
        Type::Int => format!("g0 = g0 * 3 + {name};\n"),
        Type::Float => format!("g3 = g3 * 0.5 + {name} * 0.01;\n"),
        Type::Boolean => format!("if ({name}) g1++;\n"),
        Type::String => format!("if (g0 % 2 == 0) g6 = {name};\n"),
    }
}
