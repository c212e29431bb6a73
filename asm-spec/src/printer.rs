//! Writes assembly in its usual layout.

use crate::fields::Fields;
use crate::literal::{escape_comment, float_literal, push_quoted};
use crate::{Opcode, Scope, Type, VERSION};

/// A jump label, written as its stem and number: `else3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label<'a> {
    /// Says what the label is for.
    pub stem: &'a str,
    /// Tells it from others with the same stem.
    pub number: u32,
}

/// What follows a mnemonic.
#[derive(Clone, Copy, Debug, PartialEq)]
#[expect(missing_docs, reason = "each mirrors an `OperandKind`")]
pub enum Operand<'a> {
    Nothing,
    Int(i16),
    Float(f32),
    Bool(bool),
    String(&'a str),
    /// The name goes in a comment.
    Address {
        scope: Scope,
        displacement: u32,
        name: &'a str,
    },
    Label(Label<'a>),
    IntAndLabel(i16, Label<'a>),
    Function(&'a str),
}

/// Collects assembly line by line. Strings and comments come out as ASCII, whatever they hold.
#[derive(Debug)]
pub struct Printer {
    bytes: Vec<u8>,
}

impl Printer {
    /// A printer that need not grow until it holds that many bytes.
    pub fn with_room_for(bytes: usize) -> Self {
        Self { bytes: Vec::with_capacity(bytes) }
    }

    /// What has been printed since the last [`clear`](Self::clear).
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Forgets the text, for a caller that passes it on in pieces.
    pub fn clear(&mut self) {
        self.bytes.clear();
    }

    /// `.version`, with a remark on where the file came from, and `.source`.
    pub fn header(&mut self, remark: &str, source: &str) {
        self.fields().text(".version ").number(VERSION).open_comment();
        self.comment(remark);
        self.text(".source ").quoted(source).end_line();
    }

    /// An empty line.
    pub fn blank_line(&mut self) {
        self.end_line();
    }

    /// `.global`.
    pub fn global(&mut self, displacement: u32, ty: Type, name: &str) {
        self.variable(".global ", displacement, ty, name);
    }

    /// `.param`.
    pub fn parameter(&mut self, displacement: u32, ty: Type, name: &str) {
        self.variable(".param ", displacement, ty, name);
    }

    /// `.local`.
    pub fn local(&mut self, displacement: u32, ty: Type, name: &str) {
        self.variable(".local ", displacement, ty, name);
    }

    /// `.function`. Backtraces show `name`.
    pub fn function(&mut self, label: &str, result: Option<Type>, name: &str) {
        let result = result.map_or("void", Type::name);
        self.text(".function ").text(label).text(" ").text(result).text(" ").text(name).end_line();
    }

    /// `.main`.
    pub fn main(&mut self) {
        self.text(".main\n");
    }

    /// `.end`.
    pub fn end(&mut self) {
        self.text(".end\n");
    }

    /// `.line`, with the source text beside it.
    pub fn line(&mut self, number: u32, source_text: &str) {
        self.fields().text(".line ").number(number).open_comment();
        self.comment(source_text);
    }

    /// A label's definition.
    pub fn label(&mut self, label: Label<'_>) {
        self.label_name(label).text(":\n");
    }

    /// An instruction.
    #[inline(always)]
    pub fn instruction(&mut self, opcode: Opcode, operand: Operand<'_>) {
        match operand {
            Operand::Nothing => _ = self.fields().mnemonic(opcode).text("\n"),
            Operand::Int(value) => _ = self.fields().mnemonic(opcode).text(" ").int(value).text("\n"),
            Operand::Address { scope, displacement, name } => {
                self.fields().mnemonic(opcode).text(" ").address(scope, displacement).open_comment();
                self.comment(name);
            }
            Operand::Float(value) => self.before_operand(opcode).text(&float_literal(value)).end_line(),
            Operand::Bool(value) => {
                self.before_operand(opcode).text(if value { "true" } else { "false" }).end_line()
            }
            Operand::String(value) => self.before_operand(opcode).quoted(value).end_line(),
            Operand::Label(label) => self.before_operand(opcode).label_name(label).end_line(),
            Operand::IntAndLabel(value, label) => {
                self.before_operand(opcode).fields().int(value).text(" ");
                self.label_name(label).end_line();
            }
            Operand::Function(label) => self.before_operand(opcode).text(label).end_line(),
        }
    }

    fn variable(&mut self, directive: &str, displacement: u32, ty: Type, name: &str) {
        self.fields().text(directive).number(displacement).text(" ").text(ty.name()).text(" ");
        self.text(name).end_line();
    }

    fn before_operand(&mut self, opcode: Opcode) -> &mut Self {
        self.fields().mnemonic(opcode).text(" ");
        self
    }

    fn label_name(&mut self, label: Label<'_>) -> &mut Self {
        self.text(label.stem).fields().number(label.number);
        self
    }

    fn quoted(&mut self, text: &str) -> &mut Self {
        let mut literal = String::with_capacity(2 * text.len());
        push_quoted(&mut literal, text);
        self.text(&literal)
    }

    /// The text of a comment, and the end of its line.
    #[inline(always)]
    fn comment(&mut self, text: &str) {
        if is_printable_ascii(text.as_bytes()) {
            self.text(text).end_line();
        } else {
            self.text(&escape_comment(text)).end_line();
        }
    }

    #[inline(always)]
    fn end_line(&mut self) {
        self.bytes.push(b'\n');
    }

    #[inline(always)]
    fn text(&mut self, text: &str) -> &mut Self {
        self.bytes.extend_from_slice(text.as_bytes());
        self
    }

    #[inline(always)]
    fn fields(&mut self) -> Fields<'_> {
        Fields::after(&mut self.bytes)
    }
}

#[inline(always)]
fn is_printable_ascii(text: &[u8]) -> bool {
    let is_printable = |byte: &u8| matches!(byte, b' '..=b'~');
    // A block of a fixed size is tested all at once. The last may overlap the one before it.
    let is_plain = |block: &[u8; 16]| block.iter().fold(true, |plain, byte| plain & is_printable(byte));
    match text.last_chunk() {
        Some(last) => is_plain(last) && text.as_chunks().0.iter().all(is_plain),
        None => text.iter().all(is_printable),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn printed(print: impl FnOnce(&mut Printer)) -> String {
        let mut printer = Printer::with_room_for(0);
        print(&mut printer);
        String::from_utf8(printer.bytes).unwrap()
    }

    #[test]
    fn every_mnemonic_has_room_for_any_address() {
        for &opcode in Opcode::ALL {
            for displacement in [0, 9, 10, 99, 100, 1_000_000_000, u32::MAX] {
                let address = Operand::Address { scope: Scope::Global, displacement, name: "x" };
                let code = format!("    {} global+{displacement}", opcode.mnemonic());
                assert_eq!(printed(|out| out.instruction(opcode, address)), format!("{code:27} ; x\n"));
            }
        }
    }

    #[test]
    fn every_int_is_written_in_decimal() {
        for value in i16::MIN..=i16::MAX {
            let line = printed(|out| out.instruction(Opcode::PushInt, Operand::Int(value)));
            assert_eq!(line, format!("    push.int {value}\n"));
        }
    }

    #[test]
    fn a_comment_is_escaped_wherever_its_odd_character_is() {
        for (before, after) in (0..40).flat_map(|before| (0..20).map(move |after| (before, after))) {
            let (before, after) = ("a".repeat(before), "b".repeat(after));
            let line = printed(|out| out.line(1, &format!("{before}\r{after}")));
            assert_eq!(line, format!("{:27} ; {before}\\u{{d}}{after}\n", ".line 1"));
        }
    }
}
