//! Recursive functions in the shapes that the optimiser looks for, and in shapes that only resemble them.
//!
//! The first parameter, `n`, falls with every call, and that ends the recursion. Numbers start small, so an overflow or a
//! division by zero comes late, under a long backtrace.

use fastrand::Rng;

use crate::pick;

struct Generator<'a> {
    rng: &'a mut Rng,
    /// The function being made is `f{function}`.
    function: usize,
    result: &'static str,
}

pub(crate) fn program(rng: &mut Rng) -> String {
    let (mut text, mut calls) = ("let int g = 1;\nlet float y = 0.5;\n".to_owned(), String::new());
    for function in 0..rng.usize(1..3) {
        let result = pick(rng, &["int", "int", "int", "int", "float", "void"]);
        let mut generator = Generator { rng, function, result };
        text += &generator.function();
        let call = format!("f{function}(i + {}, i - {}, 2, y)", rng.u8(..5), rng.u8(..9));
        calls += &if result == "void" { format!("{call};\n") } else { format!("write {call};\n") };
    }
    text + &format!("for (i = 0; i < 6; i++) {{\n{calls}write \" \"; write g; write \" \";\n}}\n")
}

impl Generator<'_> {
    fn function(&mut self) -> String {
        let mut body = "let int v;\n".to_owned();
        if self.rng.u8(..4) == 0 {
            body += &self.statement();
        }
        let test = pick(self.rng, &["n < 1", "n <= 1", "0 >= n", "n < 1 || a == b", "!(n > 0 && a != 7)"]);
        body += &format!("if ({test}) {{\n{}}}\n", self.base_case());
        for _ in 0..self.rng.u8(..3) {
            body += &match self.rng.u8(..4) {
                0 => format!("if ({}) {{\n{}}}\n", self.condition(), self.base_case()),
                1 => self.statement(),
                _ => format!("if ({}) {{\n{}}}\n", self.condition(), self.recursive_case()),
            };
        }
        body += &self.recursive_case();
        format!("function {} f{}(int n, int a, int b, float x) {{\n{body}}}\n", self.result, self.function)
    }

    fn base_case(&mut self) -> String {
        let statement = if self.rng.u8(..4) == 0 { self.statement() } else { String::new() };
        let value = match self.result {
            "int" => self.int(),
            "float" => self.float(),
            _ => String::new(),
        };
        format!("{statement}return {value};\n")
    }

    fn recursive_case(&mut self) -> String {
        let (call, other) = (self.call(), self.call());
        let operand = if self.result == "int" { self.int() } else { self.float() };
        let [first, second] = [(); 2].map(|()| pick(self.rng, &["+", "+", "*", "-"]));
        match (self.result, self.rng.u8(..10)) {
            ("void", 0..=3) => format!("{call};\nreturn;\n"),
            ("void", 4..=7) => format!("{call};\n{}{other};\nreturn;\n", self.statement()),
            ("void", _) => format!("{call};\n{}return;\n", self.statement()),
            (_, 0 | 1) => format!("return {call};\n"),
            (_, 2) => format!("return {operand} {first} {call};\n"),
            (_, 3) => format!("return {call} {first} {operand};\n"),
            (_, 4) => format!("return {operand} {first} ({call} {second} {operand});\n"),
            ("int", 5) => format!("return f{}(n - 2, {call} % 9, a, x);\n", self.function),
            ("int", 6) => {
                let target = pick(self.rng, &["v", "a", "g"]);
                let value = pick(self.rng, &["v", "v + v", "v * a", "a", "b", "g", "v + g", "1 - v"]);
                format!("{target} = {call};\nreturn {value};\n")
            }
            ("int", 7) => format!("v = {call};\n{}return v {first} {operand};\n", self.statement()),
            _ => format!("return {call} {first} {other};\n"),
        }
    }

    fn call(&mut self) -> String {
        let function = self.function;
        format!("f{function}(n - {}, {}, {}, {})", self.rng.u8(1..3), self.int(), self.int(), self.float())
    }

    fn statement(&mut self) -> String {
        match self.rng.u8(..7) {
            0 => format!("write {};\n", self.int()),
            1 | 2 => format!("g = (g + {}) % 100;\n", self.int()),
            3 => format!("while (v < 2) {{ v++; a += {}; }}\n", self.int()),
            _ => format!("{} = {};\n", pick(self.rng, &["a", "b", "v"]), self.int()),
        }
    }

    fn condition(&mut self) -> String {
        let comparison = pick(self.rng, &["==", "!=", "<", "<=", ">", ">="]);
        format!("{} {comparison} {}", self.int(), pick(self.rng, &["0", "0", "-1", "-2", "1", "3", "b"]))
    }

    fn int(&mut self) -> String {
        let [left, right] = [(); 2].map(|()| pick(self.rng, &["n", "a", "a", "b", "b", "v", "g", "1", "3"]));
        match self.rng.u8(..16) {
            0..=2 => format!("({left} {} {right})", pick(self.rng, &["+", "-", "*"])),
            3 | 4 => format!("({left} {} {})", pick(self.rng, &["/", "%"]), pick(self.rng, &[2, 3, 4, 10])),
            5 => format!("({left} {} ({right} + 2))", pick(self.rng, &["/", "%"])),
            6 => format!("({left} * 37)"),
            _ => left.to_owned(),
        }
    }

    fn float(&mut self) -> String {
        pick(self.rng, &["x", "y", "(x / 4.0)", "(x * 2.0)", "(x + 0.1)", "1000.1"]).to_owned()
    }
}
