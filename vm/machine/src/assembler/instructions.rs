//! Instructions and their operands.

use asm_spec::literal::parse_string;
use asm_spec::{Opcode, Operation, Rule, Scope, Type};

use super::Assembler;
use super::cursor::{Word, parse_count};
use super::mnemonics::unknown_mnemonic;
use crate::assembly_error::{AssemblyError, AssemblyResult, did_you_mean, error};
use crate::code::{Action, Instruction, Slot, StringId, Value};
use crate::messages::{AssemblyMessage as Message, Expected};

impl Assembler<'_> {
    #[inline]
    pub(super) fn instruction(&mut self, mnemonic: Word<'_>) -> AssemblyResult<()> {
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
                Action::Case(self.cursor.expect(Expected::IntAndLabel)?.as_int()?, self.label_operand()?)
            }
            Operation::Call => Action::Call(self.function_operand()?),
            Operation::Return if self.is_in_main => {
                let error = error(Rule::Return, mnemonic.span, Message::ReturnInMain);
                return Err(did_you_mean(error, Some("halt")).into());
            }
            Operation::Return => Action::Return,
            Operation::Halt => Action::Halt,
            Operation::Read(ty) => Action::Read(ty),
            Operation::Write(_) => Action::Write,
        };
        self.code.instructions.push(Instruction { action, opcode, offset: mnemonic.span.start() as u32 });
        Ok(())
    }

    fn constant(&mut self, ty: Type) -> AssemblyResult<Value> {
        Ok(match ty {
            Type::Int => Value::Int(self.cursor.expect(Expected::Int)?.as_int()?),
            Type::Float => Value::Float(self.cursor.expect(Expected::Float)?.as_float()?),
            Type::Bool => Value::Bool(self.cursor.expect(Expected::Bool)?.as_bool()?),
            Type::String => {
                self.code.strings.push(self.cursor.string(parse_string)?.into());
                Value::String(StringId(self.code.strings.len() as u32 - 1))
            }
        })
    }

    /// `global+N` or `local+N`.
    fn address(&mut self, ty: Type) -> AssemblyResult<Slot> {
        let word = self.cursor.expect(Expected::Address)?;
        let parts = match word.text.strip_prefix("local+") {
            Some(digits) => Some((Scope::Local, digits)),
            None => word.text.strip_prefix("global+").map(|digits| (Scope::Global, digits)),
        };
        let Some((scope, displacement)) =
            parts.and_then(|(scope, digits)| Some((scope, parse_count(digits)?)))
        else {
            return Err(self.not_an_address(word, ty).into());
        };
        let variables = if scope == Scope::Local { self.frame() } else { &self.code.globals };
        // Where all the variables before it take one word, its displacement is its index.
        let found = match variables.get(displacement as usize) {
            Some(variable) if variable.displacement == displacement => Ok(displacement as usize),
            _ => variables.binary_search_by_key(&displacement, |variable| variable.displacement),
        };
        let error = match found {
            Ok(index) if variables[index].ty == ty => return Ok(Slot { scope, index: index as u32 }),
            Ok(index) => error(
                Rule::Variable,
                word.span,
                Message::WrongVariableType { address: word.text.into(), wanted: ty },
            )
            .related(variables[index].name, Message::DeclaredHere { ty: variables[index].ty }),
            Err(next) => {
                let error = error(Rule::Variable, word.span, Message::NoVariable { address: word.quoted() });
                match variables[..next].last() {
                    Some(before) => error.related(
                        before.name,
                        Message::PreviousVariable { displacement: before.displacement },
                    ),
                    None => error,
                }
            }
        };
        if self.are_declarations_broken(scope) { Ok(Slot { scope, index: 0 }) } else { Err(error.into()) }
    }

    /// A variable's name is answered with its address. A local hides a global.
    #[cold]
    fn not_an_address(&self, word: Word<'_>, ty: Type) -> AssemblyError {
        let error = error(Rule::Syntax, word.span, Message::NotAnAddress { word: word.quoted() })
            .label(Expected::ScopeAndDisplacement);
        let scopes = [("local", self.frame()), ("global", &self.code.globals[..])];
        let named = scopes.into_iter().find_map(|(scope, variables)| {
            Some((scope, variables.iter().find(|variable| self.cursor.slice(variable.name) == word.text)?))
        });
        let Some((scope, variable)) = named else { return error };
        let error = error.related(variable.name, Message::DeclaredHere { ty: variable.ty });
        let address = format!("{scope}+{}", variable.displacement);
        if variable.ty == ty {
            did_you_mean(error, Some(&address))
        } else {
            error.help(Message::AddressOfOtherType { address, wanted: ty })
        }
    }
}
