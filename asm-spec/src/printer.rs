//! Writes assembly in its usual layout.

use crate::literal::{float_literal, push_comment, push_quoted};
use crate::{Opcode, Scope, Type, VERSION};

/// Comments start in this column, unless the line is already longer.
const COMMENT_PADDING: &str = "                           ";

/// No mnemonic takes more, with its indentation and the blank after it.
const LONGEST_LINE_START: usize = 20;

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
#[derive(Debug, Default)]
pub struct Printer {
    text: String,
}

impl Printer {
    /// What has been printed since the last [`clear`](Self::clear).
    #[inline]
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Forgets the text, for a caller that passes it on in pieces.
    pub fn clear(&mut self) {
        self.text.clear();
    }

    /// `.version`, with a remark on where the file came from, and `.source`.
    pub fn header(&mut self, remark: &str, source: &str) {
        let start = self.text.len();
        self.text.push_str(".version ");
        self.number(VERSION);
        self.end_with_comment(start, remark);
        self.text.push_str(".source ");
        push_quoted(&mut self.text, source);
        self.text.push('\n');
    }

    /// An empty line.
    pub fn blank_line(&mut self) {
        self.text.push('\n');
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
        self.text.extend([".function ", label, " ", result.map_or("void", Type::name), " ", name, "\n"]);
    }

    /// `.main`.
    pub fn main(&mut self) {
        self.text.push_str(".main\n");
    }

    /// `.end`.
    pub fn end(&mut self) {
        self.text.push_str(".end\n");
    }

    /// `.line`, with the source text beside it.
    pub fn line(&mut self, number: u32, source_text: &str) {
        let start = self.text.len();
        self.text.push_str(".line ");
        self.number(number);
        self.end_with_comment(start, source_text);
    }

    /// A label's definition.
    pub fn label(&mut self, label: Label<'_>) {
        self.label_name(label);
        self.text.push_str(":\n");
    }

    /// An instruction.
    #[inline(always)]
    pub fn instruction(&mut self, opcode: Opcode, operand: Operand<'_>) {
        let start = self.text.len();
        let length =
            "    ".len() + opcode.mnemonic().len() + usize::from(!matches!(operand, Operand::Nothing));
        self.push_start_of::<LONGEST_LINE_START>(opcode.line_start(), length);
        match operand {
            Operand::Nothing => {}
            Operand::Int(value) => self.number(value),
            Operand::Float(value) => self.text.push_str(&float_literal(value)),
            Operand::Bool(value) => self.text.push_str(if value { "true" } else { "false" }),
            Operand::String(value) => push_quoted(&mut self.text, value),
            Operand::Address { scope, displacement, name } => {
                match scope {
                    Scope::Global => self.text.push_str("global+"),
                    Scope::Local => self.text.push_str("local+"),
                }
                self.number(displacement);
                return self.end_with_comment(start, name);
            }
            Operand::Label(label) => self.label_name(label),
            Operand::IntAndLabel(value, label) => {
                self.number(value);
                self.text.push(' ');
                self.label_name(label);
            }
            Operand::Function(label) => self.text.push_str(label),
        }
        self.text.push('\n');
    }

    fn variable(&mut self, directive: &str, displacement: u32, ty: Type, name: &str) {
        self.text.push_str(directive);
        self.number(displacement);
        self.text.extend([" ", ty.name(), " ", name, "\n"]);
    }

    fn label_name(&mut self, label: Label<'_>) {
        self.text.push_str(label.stem);
        self.number(label.number);
    }

    #[inline]
    fn number(&mut self, value: impl Into<i64>) {
        match value.into() {
            digit @ 0..10 => self.text.push(char::from(b'0' + digit as u8)),
            value => itoa::Buffer::new()
                .format(value)
                .bytes()
                .for_each(|digit| self.text.push(char::from(digit & 0x7f))),
        }
    }

    /// Pushes the first `length` bytes of `text`. Copying a fixed `MOST` and dropping the rest needs no call.
    #[inline]
    fn push_start_of<const MOST: usize>(&mut self, text: &str, length: usize) {
        let end = self.text.len() + length;
        self.text.push_str(&text[..MOST]);
        self.text.truncate(end);
    }

    #[inline]
    fn end_with_comment(&mut self, line_start: usize, comment: &str) {
        let blanks = COMMENT_PADDING.len().saturating_sub(self.text.len() - line_start);
        self.push_start_of::<{ COMMENT_PADDING.len() }>(COMMENT_PADDING, blanks);
        self.text.push_str(" ; ");
        push_comment(&mut self.text, comment);
        self.text.push('\n');
    }
}
