//! Instructions and their operands.

use asm_spec::literal::parse_string;
use asm_spec::{Opcode, Operation, Rule, Scope, Type};
use myjs_console::{closest, listed};

use super::Assembler;
use super::cursor::{Word, parse_count};
use crate::code::{Action, Instruction, Slot, StringId, Value};
use crate::refusal::{Fault, quoted};

impl Assembler<'_> {
    #[inline]
    pub(super) fn instruction(&mut self, mnemonic: Word<'_>) -> Result<(), Fault> {
        let opcode = Opcode::from_mnemonic(mnemonic.text).ok_or_else(|| unknown_mnemonic(mnemonic))?;
        let action = match opcode.operation() {
            Operation::Push(ty) => Action::Push(self.constant(ty)?),
            Operation::Load(ty) => Action::Load(self.address(ty)?),
            Operation::Store(ty) => Action::Store(self.address(ty)?),
            Operation::Pop => Action::Pop,
            Operation::Dup => Action::Dup,
            Operation::Swap => Action::Swap,
            Operation::Arithmetic(operator, _) => Action::Arithmetic(operator),
            Operation::Negate(_) => Action::Negate,
            Operation::Compare(comparison, _) => Action::Compare(comparison),
            Operation::Not => Action::Not,
            Operation::Jump => Action::Jump(self.label_operand()?),
            Operation::JumpIf(when) => Action::JumpIf(when, self.label_operand()?),
            Operation::Case => {
                Action::Case(self.cursor.expect("an int and a label")?.as_int()?, self.label_operand()?)
            }
            Operation::Call => Action::Call(self.function_operand()?),
            Operation::Return if self.is_in_main => {
                let fault =
                    Fault::new(Rule::Return, mnemonic.span, "the main block has no caller to return to");
                return Err(fault.did_you_mean(Some("halt")));
            }
            Operation::Return => Action::Return,
            Operation::Halt => Action::Halt,
            Operation::Read(ty) => Action::Read(ty),
            Operation::Write(_) => Action::Write,
        };
        self.code.instructions.push(Instruction { action, opcode, offset: mnemonic.span.start });
        Ok(())
    }

    fn constant(&mut self, ty: Type) -> Result<Value, Fault> {
        Ok(match ty {
            Type::Int => Value::Int(self.cursor.expect("an int")?.as_int()?),
            Type::Float => Value::Float(self.cursor.expect("a float")?.as_float()?),
            Type::Bool => Value::Bool(self.cursor.expect("`true` or `false`")?.as_bool()?),
            Type::String => {
                self.code.strings.push(self.cursor.string(parse_string)?.into());
                Value::String(StringId(self.code.strings.len() as u32 - 1))
            }
        })
    }

    /// `global+N` or `local+N`.
    fn address(&mut self, ty: Type) -> Result<Slot, Fault> {
        let word = self.cursor.expect("an address, such as `global+0` or `local+0`")?;
        let parts = match word.text.strip_prefix("local+") {
            Some(digits) => Some((Scope::Local, digits)),
            None => word.text.strip_prefix("global+").map(|digits| (Scope::Global, digits)),
        };
        let Some((scope, displacement)) =
            parts.and_then(|(scope, digits)| Some((scope, parse_count(digits)?)))
        else {
            let fault =
                Fault::new(Rule::Syntax, word.span, format!("{} is not an address", quoted(word.text)));
            return Err(fault.label("expected `global+` or `local+` and a displacement"));
        };
        let variables = if scope == Scope::Local { self.frame() } else { &self.code.globals };
        let found = variables.binary_search_by_key(&displacement, |variable| variable.displacement);
        let fault = match found {
            Ok(index) if variables[index].ty == ty => return Ok(Slot { scope, index: index as u32 }),
            Ok(index) => {
                Fault::new(Rule::Variable, word.span, format!("the variable at `{}` is no {ty}", word.text))
                    .related(variables[index].name, format!("declared as {} here", variables[index].ty))
            }
            Err(next) => {
                let fault = Fault::new(
                    Rule::Variable,
                    word.span,
                    format!("no variable is declared at {}", quoted(word.text)),
                );
                match variables[..next].last() {
                    Some(before) => {
                        fault.related(before.name, format!("the one before it is at {}", before.displacement))
                    }
                    None => fault,
                }
            }
        };
        if self.are_declarations_doubtful(scope) { Ok(Slot { scope, index: 0 }) } else { Err(fault) }
    }
}

#[cold]
fn unknown_mnemonic(word: Word<'_>) -> Fault {
    let fault = Fault::new(Rule::Mnemonic, word.span, format!("unknown instruction {}", quoted(word.text)));
    let mnemonics = || Opcode::ALL.iter().map(|opcode| opcode.mnemonic());
    let stem = |mnemonic: &'_ str| mnemonic.split('.').next().unwrap_or_default().to_owned();
    let family: Vec<_> =
        mnemonics().filter(|mnemonic| stem(mnemonic) == stem(word.text)).map(quoted).collect();
    match closest(word.text, mnemonics()) {
        _ if word.text.starts_with("//") || word.text.starts_with('#') => {
            fault.help("a comment starts with `;`")
        }
        _ if word.text.contains([':', '"']) => {
            fault.help("put a space after a label's `:`, and before an operand")
        }
        Some(meant) if family.is_empty() || stem(meant) == stem(word.text) => fault.did_you_mean(Some(meant)),
        _ if family.is_empty() => fault,
        _ => fault.help(format!("write {}", listed(&family, "or"))),
    }
}
