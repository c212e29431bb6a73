//! Valid assembly with jumps anywhere: values on the stack across labels, loops with several entries, mutual recursion.
//!
//! Each label is given a stack beforehand, and whatever jumps to it first gives the stack those types.
//! The global at displacement 0 is fuel, which every backward jump and every call spends.

use asm_spec::{Effect, Opcode, OperandKind, Operation, Type};
use fastrand::Rng;

use crate::pick;

const TYPES: [Type; 7] =
    [Type::Int, Type::Int, Type::Int, Type::Float, Type::Float, Type::Bool, Type::String];
const SPEND_FUEL: &str = "load.int global+0\npush.int 1\nadd.int\ndup\nstore.int global+0\npush.int 500\ngt.int\njump.true exhausted\n";

#[derive(Clone)]
struct Signature {
    parameters: Vec<Type>,
    result: Option<Type>,
}

struct Generator<'a> {
    rng: &'a mut Rng,
    text: String,
    functions: Vec<Signature>,
    /// Each variable's type and address.
    variables: Vec<(Type, String)>,
    stack: Vec<Type>,
    /// For telling apart the labels at which the fuel runs out, each of which has its own stack.
    fuel_checks: usize,
    endings: String,
}

pub(crate) fn program(rng: &mut Rng) -> String {
    let signature = |rng: &mut Rng| Signature {
        parameters: some_types(rng, 5),
        result: rng.bool().then(|| pick(rng, &TYPES)),
    };
    let functions: Vec<Signature> = (0..rng.usize(..5)).map(|_| signature(rng)).collect();
    let text = ".version 1\n.global 0 int fuel\n".to_owned();
    let mut generator = Generator {
        rng,
        text,
        functions: functions.clone(),
        variables: vec![],
        stack: vec![],
        fuel_checks: 0,
        endings: String::new(),
    };
    generator.declare(".global", "global", &TYPES, &mut 1);
    for (index, signature) in functions.iter().enumerate() {
        generator.line(format!(".function f{index} {}", signature.result.map_or("void", Type::name)));
        generator.block(Some(signature));
    }
    generator.line(".main");
    generator.block(None);
    generator.text
}

fn some_types(rng: &mut Rng, most: usize) -> Vec<Type> {
    (0..rng.usize(..=most)).map(|_| pick(rng, &TYPES)).collect()
}

impl Generator<'_> {
    fn line(&mut self, line: impl AsRef<str>) {
        self.text += line.as_ref();
        self.text.push('\n');
    }

    fn declare(&mut self, directive: &str, scope: &str, types: &[Type], displacement: &mut u32) {
        for &ty in types {
            self.line(format!("{directive} {displacement} {ty} v"));
            self.variables.push((ty, format!("{scope}+{displacement}")));
            *displacement += ty.words();
        }
    }

    /// A function, or with no signature the main block.
    fn block(&mut self, signature: Option<&Signature>) {
        let (globals, mut displacement, locals) = (self.variables.len(), 0, some_types(self.rng, 4));
        self.declare(
            ".param",
            "local",
            signature.map_or(&[], |signature| &signature.parameters),
            &mut displacement,
        );
        self.declare(".local", "local", &locals, &mut displacement);
        let most_on_stack = pick(self.rng, &[0, 2, 4, 24]);
        let labels: Vec<Vec<Type>> =
            (0..self.rng.usize(1..7)).map(|_| some_types(self.rng, most_on_stack)).collect();
        self.stack.clear();
        for (index, shape) in labels.iter().enumerate() {
            self.reshape(shape);
            self.line(format!("l{index}:"));
            let longest = pick(self.rng, &[3, 14]);
            for _ in 0..self.rng.usize(..longest) {
                self.instruction();
            }
            self.maybe_jump(index, &labels);
        }
        match signature {
            Some(signature) => {
                self.reshape(signature.result.as_slice());
                self.line("return");
            }
            None => {
                self.spend_fuel();
                self.reshape(&labels[0]);
                self.line("jump l0");
            }
        }
        self.text += &std::mem::take(&mut self.endings);
        self.line(".end");
        self.variables.truncate(globals);
    }

    fn maybe_jump(&mut self, index: usize, labels: &[Vec<Type>]) {
        let target = self.rng.usize(..labels.len());
        if target <= index {
            self.spend_fuel();
        }
        match self.rng.u8(..6) {
            0 => {}
            1 => {
                self.reshape(&labels[target]);
                self.line(format!("jump l{target}"));
            }
            2 => {
                self.reshape(&[&labels[target][..], &[Type::Int]].concat());
                let scale = pick(self.rng, &[1, 1, 1, 5000]);
                for _ in 0..self.rng.u8(1..7) {
                    let key = scale * self.rng.i16(-2..6);
                    self.line(format!("case {key} l{target}"));
                }
            }
            _ => {
                let compared = pick(self.rng, &[Type::Int, Type::Float, Type::Bool]);
                self.reshape(&[&labels[target][..], &[compared; 2]].concat());
                self.any_of(|operation| matches!(operation, Operation::Compare(..)));
                self.stack.pop();
                let when = self.rng.bool();
                self.line(format!("jump.{when} l{target}"));
            }
        }
    }

    /// When it has run out, the program shows its stack and halts.
    fn spend_fuel(&mut self) {
        self.fuel_checks += 1;
        let label = format!("exhausted{}", self.fuel_checks);
        self.text += &SPEND_FUEL.replace("exhausted", &label);
        self.endings += &format!(
            "{label}:\n{}halt\n",
            self.stack.iter().rev().map(|ty| format!("write.{ty}\n")).collect::<String>()
        );
    }

    fn instruction(&mut self) {
        match (self.rng.u8(..14), self.stack.len()) {
            (0, 1..) => {
                self.stack.push(self.stack[self.stack.len() - 1]);
                self.line("dup");
            }
            (1, depth @ 2..) => {
                self.stack.swap(depth - 1, depth - 2);
                self.line("swap");
            }
            (2 | 3, _) if !self.functions.is_empty() => {
                let callee = self.rng.usize(..self.functions.len());
                let Signature { parameters, result } = self.functions[callee].clone();
                self.spend_fuel();
                if !self.stack.ends_with(&parameters) {
                    parameters.iter().for_each(|&ty| self.produce(ty));
                }
                self.stack.truncate(self.stack.len() - parameters.len());
                self.stack.extend(result);
                self.line(format!("call f{callee}"));
            }
            (4, _) if self.rng.u8(..4) == 0 => {
                self.any_of(|operation| matches!(operation, Operation::Read(_)))
            }
            (5 | 6, 1..) => self.consume(),
            (7..=11, 1..) => {
                let top = self.stack[self.stack.len() - 1];
                if self.rng.bool() {
                    self.produce(top);
                }
                self.any_of(|operation| {
                    matches!(
                        operation,
                        Operation::Arithmetic(..)
                            | Operation::Negate(_)
                            | Operation::Compare(..)
                            | Operation::Not
                    )
                });
            }
            _ => {
                let ty = pick(self.rng, &TYPES);
                self.produce(ty);
            }
        }
    }

    /// Keeps as much of the stack as agrees with `shape`.
    fn reshape(&mut self, shape: &[Type]) {
        while !shape.starts_with(&self.stack) {
            self.consume();
        }
        shape[self.stack.len()..].iter().for_each(|&ty| self.produce(ty));
    }

    fn produce(&mut self, ty: Type) {
        let wanted = if self.rng.u8(..3) == 0 { Operation::Push(ty) } else { Operation::Load(ty) };
        self.any_of(|operation| operation == wanted);
    }

    fn consume(&mut self) {
        if self.rng.u8(..8) == 0 {
            self.stack.pop();
            return self.line("pop");
        }
        self.any_of(|operation| matches!(operation, Operation::Store(_) | Operation::Write(_)));
    }

    /// Adds one of the wanted instructions that the stack allows, if there is any.
    fn any_of(&mut self, is_wanted: impl Fn(Operation) -> bool) {
        let possible = Opcode::ALL.iter().filter_map(|&opcode| match opcode.effect() {
            Effect::Fixed { pops, pushes } if is_wanted(opcode.operation()) && self.stack.ends_with(pops) => {
                Some((opcode, pops, pushes))
            }
            _ => None,
        });
        let Some((opcode, pops, pushes)) = self.rng.choice(possible.collect::<Vec<_>>()) else { return };
        self.stack.truncate(self.stack.len() - pops.len());
        self.stack.extend(pushes);
        let choices: Vec<&str> = match opcode.operand() {
            OperandKind::Constant(Type::Int) => vec!["1", "2", "3", "-1", "10", "-32768", "32767"],
            OperandKind::Constant(Type::Float) => vec!["0.1", "-0.0", "3", "NaN", "Infinity", "1e30"],
            OperandKind::Constant(Type::Bool) => vec!["true", "false"],
            OperandKind::Constant(Type::String) => vec!["\"a\"", "\"b\""],
            OperandKind::Address(wanted) => self
                .variables
                .iter()
                .filter(|(ty, _)| *ty == wanted)
                .map(|(_, address)| address.as_str())
                .collect(),
            _ => vec![""],
        };
        let line = format!("{} {}", opcode.mnemonic(), pick(self.rng, &choices));
        self.line(line);
    }
}
