//! Well-typed MyJS, thick with side effects inside expressions. A global `fuel` ends every loop and recursion.

use fastrand::Rng;

use crate::{Type, pick};

/// Ints are the most interesting, so they come up most.
const TYPES: [Type; 7] =
    [Type::Int, Type::Int, Type::Int, Type::Float, Type::Float, Type::Boolean, Type::String];

struct Generator<'a> {
    rng: &'a mut Rng,
    variables: Vec<(Type, String)>,
    /// Each one's result and parameters. Function `k` is called `fk`.
    functions: Vec<(Option<Type>, Vec<Type>)>,
    is_in_function: bool,
    may_break: bool,
}

pub(crate) fn program(rng: &mut Rng) -> String {
    let mut generator =
        Generator { rng, variables: vec![], functions: vec![], is_in_function: false, may_break: false };
    let mut text = "let int fuel = 400;\n".to_owned();
    for (index, ty) in TYPES.into_iter().enumerate() {
        text += &format!("let {} g{index} = {};\n", ty.name(), generator.literal(ty));
        generator.variables.push((ty, format!("g{index}")));
    }
    for _ in 0..generator.rng.usize(1..6) {
        text += &generator.function();
    }
    text + &format!("while (fuel-- > 0) {{\n{}{}}}\n", generator.block(3), generator.show_variables())
}

impl Generator<'_> {
    fn function(&mut self) -> String {
        let (index, globals) = (self.functions.len(), self.variables.len());
        let result = (self.rng.u8(..5) > 0).then(|| pick(self.rng, &TYPES));
        let parameters: Vec<Type> = (0..self.rng.usize(..6)).map(|_| pick(self.rng, &TYPES)).collect();
        let locals: Vec<Type> = (0..self.rng.usize(..3)).map(|_| pick(self.rng, &TYPES)).collect();
        let mut declare = |ty: &Type| {
            self.variables.push((*ty, format!("v{}", self.variables.len())));
            format!("{} v{}", ty.name(), self.variables.len() - 1)
        };
        let header = if parameters.is_empty() {
            "void".to_owned()
        } else {
            parameters.iter().map(&mut declare).collect::<Vec<_>>().join(", ")
        };
        let mut body: String = locals.iter().map(|ty| format!("let {};\n", declare(ty))).collect();

        // A function that is neither recursive nor long is what gets inlined.
        let is_small = self.rng.bool();
        self.is_in_function = !is_small;
        if !is_small {
            self.functions.push((result, parameters.clone()));
            body += &format!("if (--fuel < 0) {}", self.return_statement(0));
        }
        body += &self.block(if is_small { 0 } else { 2 });
        if is_small {
            body += &result.map_or(String::new(), |ty| format!("return {};\n", self.expression(ty, 2)));
            self.functions.push((result, parameters));
        } else if self.rng.u8(..4) > 0 {
            body += &self.return_statement(2);
        }
        self.is_in_function = false;
        self.variables.truncate(globals);
        format!("function {} f{index}({header}) {{\n{body}}}\n", result.map_or("void", Type::name))
    }

    fn block(&mut self, depth: u32) -> String {
        (0..self.rng.u32(1..=2 + depth)).map(|_| self.statement(depth)).collect()
    }

    fn breakable(&mut self, depth: u32) -> String {
        let outer = std::mem::replace(&mut self.may_break, true);
        let block = self.block(depth);
        self.may_break = outer;
        block
    }

    fn statement(&mut self, depth: u32) -> String {
        let ty = pick(self.rng, &TYPES);
        match self.rng.u8(..if depth == 0 { 12 } else { 19 }) {
            0..=3 => format!("{} = {};\n", self.variable(ty), self.expression(ty, 3)),
            4 | 5 if ty == Type::Boolean => format!(
                "{} {} {};\n",
                self.variable(ty),
                pick(self.rng, &["&=", "|="]),
                self.expression(ty, 2)
            ),
            4 | 5 if ty != Type::String => format!(
                "{} {} {};\n",
                self.variable(ty),
                pick(self.rng, &["+=", "-=", "*="]),
                self.expression(ty, 2)
            ),
            6 if ty != Type::Boolean => format!("read {};\n", self.variable(ty)),
            7 if let Some(call) = self.call(None, 2) => call + ";\n",
            8 if self.may_break => format!("if ({}) break;\n", self.expression(Type::Boolean, 1)),
            9 if self.is_in_function => {
                format!("if ({}) {}", self.expression(Type::Boolean, 1), self.return_statement(2))
            }
            12 | 13 => {
                format!("if ({}) {{\n{}}}\n", self.expression(Type::Boolean, 2), self.block(depth - 1))
            }
            14 => format!(
                "if ({}) {{\n{}}} else {{\n{}}}\n",
                self.expression(Type::Boolean, 2),
                self.block(depth - 1),
                self.block(depth - 1)
            ),
            11 if ty == Type::Int => {
                let [then, otherwise] = [(); 2]
                    .map(|()| format!("{} = {};", self.variable(ty), self.binary(ty, &["+", "-", "*"], 0)));
                format!("if ({}) {{ {then} }} else {{ {otherwise} }}\n", self.expression(Type::Boolean, 1))
            }
            15 => format!(
                "while ({} && fuel-- > 0) {{\n{}}}\n",
                self.expression(Type::Boolean, 1),
                self.breakable(depth - 1)
            ),
            16 => format!("do {{\n{}}} while (fuel-- > 0 && fuel % 7 != 0);\n", self.breakable(depth - 1)),
            17 => {
                let counter = self.variable(Type::Int);
                format!(
                    "for ({counter} = 0; {counter} < 4; {counter}++) {{\nif (--fuel < 0) break;\n{}}}\n",
                    self.breakable(depth - 1)
                )
            }
            18 => {
                let (value, scale) = (self.expression(Type::Int, 2), pick(self.rng, &[1, 1, 1000]));
                let cases: String = (0..pick(self.rng, &[0, 2, 6, 30]))
                    .map(|_| format!("case {}: {}", scale * self.rng.i16(-9..10), self.breakable(0)))
                    .collect();
                format!("switch ({value} % 11 * {scale}) {{\n{cases}default: {}}}\n", self.breakable(0))
            }
            _ if ty == Type::Boolean => format!("if ({}) write \"y\";\n", self.expression(ty, 3)),
            _ => format!("write {};\n", self.expression(ty, 3)),
        }
    }

    fn return_statement(&mut self, depth: u32) -> String {
        let result = self.functions.last().and_then(|(result, _)| *result);
        format!("return {};\n", result.map_or(String::new(), |ty| self.expression(ty, depth)))
    }

    fn expression(&mut self, ty: Type, depth: u32) -> String {
        let inner = depth.saturating_sub(1);
        match (self.rng.u8(..if depth == 0 { 4 } else { 14 }), ty) {
            (0, _) => self.literal(ty),
            (1, Type::Int) => {
                let (variable, step) = (self.variable(ty), pick(self.rng, &["++", "--"]));
                if self.rng.bool() { format!("({variable}{step})") } else { format!("({step}{variable})") }
            }
            (4 | 5, _) if let Some(call) = self.call(Some(ty), inner) => call,
            (6, Type::Int | Type::Float) => format!("(- {})", self.expression(ty, inner)),
            (6, Type::Boolean) => format!("!{}", self.expression(ty, inner)),
            (7 | 8, Type::Int) => {
                // Mostly a constant, or few programs would outlive their first division.
                let divisor =
                    pick(self.rng, &["1", "-1", "2", "3", "7", "-7", "16", "10007", "32767"]).to_owned();
                let divisor = if self.rng.u8(..12) == 0 { self.expression(ty, inner) } else { divisor };
                format!("({} {} {divisor})", self.expression(ty, inner), pick(self.rng, &["/", "%"]))
            }
            (7 | 8, Type::Float) => self.binary(ty, &["/", "%"], inner),
            (7..=9, Type::Boolean) => self.binary(ty, &["&&", "||"], inner),
            (9.., Type::Int | Type::Float) => self.binary(ty, &["+", "-", "*"], inner),
            (10, Type::Boolean) => format!(
                "({} % {} {} 0)",
                self.expression(Type::Int, inner),
                if self.rng.u8(..4) == 0 { self.variable(Type::Int) } else { self.rng.i16(1..9).to_string() },
                pick(self.rng, &["==", "!="])
            ),
            (11.., Type::Boolean) => {
                let operands = pick(self.rng, &[Type::Int, Type::Float]);
                self.binary(operands, &["==", "!=", "<", "<=", ">", ">="], inner)
            }
            _ => self.variable(ty),
        }
    }

    fn binary(&mut self, ty: Type, operators: &[&str], depth: u32) -> String {
        format!(
            "({} {} {})",
            self.expression(ty, depth),
            pick(self.rng, operators),
            self.expression(ty, depth)
        )
    }

    /// A call with the result `wanted`, or with any if that is `None`.
    fn call(&mut self, wanted: Option<Type>, depth: u32) -> Option<String> {
        let fitting: Vec<usize> = (0..self.functions.len())
            .filter(|&index| wanted.is_none() || self.functions[index].0 == wanted)
            .collect();
        let index = self.rng.choice(fitting)?;
        let arguments: Vec<String> =
            self.functions[index].1.clone().into_iter().map(|ty| self.expression(ty, depth)).collect();
        Some(format!("f{index}({})", arguments.join(", ")))
    }

    fn variable(&mut self, ty: Type) -> String {
        let names: Vec<&str> =
            self.variables.iter().filter(|(found, _)| *found == ty).map(|(_, name)| name.as_str()).collect();
        pick(self.rng, &names).to_owned()
    }

    fn literal(&mut self, ty: Type) -> String {
        let choices: &[&str] = match ty {
            Type::Int => &["0", "1", "2", "5", "181", "32767", "(-32767 - 1)", "(-1)"],
            Type::Float => {
                &["0.0", "0.1", "1.0", "2.0", "0.25", "2.5", "16777216.0", "(0.0 / 0.0)", "(-0.0)"]
            }
            Type::Boolean => &["true", "false"],
            Type::String => &["\"\"", "\"a\"", "\"more than sixteen bytes\""],
        };
        pick(self.rng, choices).to_owned()
    }

    fn show_variables(&self) -> String {
        self.variables.iter().map(|(ty, name)| ty.show(name)).collect()
    }
}
