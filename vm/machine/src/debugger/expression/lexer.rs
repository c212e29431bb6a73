//! The tokens of an expression.

use asm_spec::Arithmetic::{Add, Divide, Multiply, Remainder, Subtract};
use asm_spec::Comparison::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
use myjs_diagnostics::Quoted;

use super::Operator::{self, And, Arithmetic, Compare, Or};
use crate::code::Value;
use crate::messages::ExpressionError;

/// This bounds the recursion of the parser and of the evaluator.
const MAX_TOKENS: usize = 256;

#[derive(Clone, PartialEq)]
pub(super) enum Kind {
    Constant(Value),
    String(String),
    Name,
    Operator(Operator),
    Not,
    Open,
    Close,
}

#[derive(Clone)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    pub(super) lexeme: &'a str,
}

/// Each comes before any that it starts with. Those with no kind would change a variable.
#[rustfmt::skip]
const SYMBOLS: &[(&str, Option<Kind>)] = &[
    ("++", None), ("--", None), ("+=", None), ("-=", None), ("*=", None), ("/=", None), ("%=", None), ("&=", None), ("|=", None),
    ("||", binary(Or)), ("&&", binary(And)),
    ("==", binary(Compare(Equal))), ("!=", binary(Compare(NotEqual))),
    ("<=", binary(Compare(LessOrEqual))), (">=", binary(Compare(GreaterOrEqual))),
    ("<", binary(Compare(Less))), (">", binary(Compare(Greater))),
    ("+", binary(Arithmetic(Add))), ("-", binary(Arithmetic(Subtract))),
    ("*", binary(Arithmetic(Multiply))), ("/", binary(Arithmetic(Divide))), ("%", binary(Arithmetic(Remainder))),
    ("!", Some(Kind::Not)), ("(", Some(Kind::Open)), (")", Some(Kind::Close)), ("=", None),
];

const fn binary(operator: Operator) -> Option<Kind> {
    Some(Kind::Operator(operator))
}

/// `is_variable` decides whether `local+2` is an address or a sum.
pub(super) fn tokens(
    text: &str,
    is_variable: impl Fn(&str) -> bool,
) -> Result<Vec<Token<'_>>, ExpressionError> {
    let (mut tokens, mut rest) = (Vec::new(), text.trim_start());
    while let Some(first) = rest.chars().next() {
        if tokens.len() == MAX_TOKENS {
            return Err(ExpressionError::TooLong { limit: MAX_TOKENS });
        }
        let token = match first {
            '0'..='9' | '.' => number(rest)?,
            '"' | '\'' => string(rest, first)?,
            _ if is_in_name(first) => word(rest, &is_variable),
            _ => symbol(rest, first)?,
        };
        rest = rest[token.lexeme.len()..].trim_start();
        if token.kind == Kind::Name && rest.starts_with('(') {
            return Err(ExpressionError::Call { name: Quoted::new(token.lexeme) });
        }
        tokens.push(token);
    }
    Ok(tokens)
}

fn number(text: &str) -> Result<Token<'_>, ExpressionError> {
    let lexeme = prefix(text, |character| is_in_name(character) || character == '.');
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let value = match lexeme.split_once('.') {
        None if is_digits(lexeme) => lexeme.parse().ok().map(Value::Int),
        Some((whole, fraction)) if is_digits(whole) && is_digits(fraction) => {
            asm_spec::literal::parse_float(lexeme).map(Value::Float)
        }
        _ => return Err(ExpressionError::BadNumber { lexeme: Quoted::new(lexeme) }),
    };
    let value = value.ok_or_else(|| ExpressionError::NumberTooLarge { lexeme: Quoted::new(lexeme) })?;
    Ok(Token { kind: Kind::Constant(value), lexeme })
}

fn string(text: &str, quote: char) -> Result<Token<'_>, ExpressionError> {
    let (mut value, mut characters) = (String::new(), text.char_indices().skip(1));
    while let Some((index, character)) = characters.next() {
        match character {
            _ if character == quote => {
                return Ok(Token { kind: Kind::String(value), lexeme: &text[..=index] });
            }
            '\\' => match characters.next() {
                Some((_, 'n')) => value.push('\n'),
                Some((_, 't')) => value.push('\t'),
                Some((_, same @ ('\\' | '"' | '\''))) => value.push(same),
                Some((_, other)) => value.extend(['\\', other]),
                None => break,
            },
            _ => value.push(character),
        }
    }
    Err(ExpressionError::UnclosedString)
}

fn word(text: &str, is_variable: impl Fn(&str) -> bool) -> Token<'_> {
    let name = prefix(text, is_in_name);
    let digits =
        text[name.len()..].strip_prefix('+').map_or("", |rest| prefix(rest, |next| next.is_ascii_digit()));
    let (kind, lexeme) = match name {
        "true" | "false" if !is_variable(name) => (Kind::Constant(Value::Bool(name == "true")), name),
        "local" | "global" if !digits.is_empty() => {
            let address = &text[..name.len() + 1 + digits.len()];
            (Kind::Name, if is_variable(address) || !is_variable(name) { address } else { name })
        }
        _ => (Kind::Name, name),
    };
    Token { kind, lexeme }
}

fn symbol(text: &str, first: char) -> Result<Token<'_>, ExpressionError> {
    if let Some(lexeme) = ["===", "!=="].into_iter().find(|lexeme| text.starts_with(lexeme)) {
        return Err(ExpressionError::NoOperator { lexeme: Quoted::new(lexeme) });
    }
    match SYMBOLS.iter().find(|(lexeme, _)| text.starts_with(lexeme)) {
        Some((lexeme, Some(kind))) => Ok(Token { kind: kind.clone(), lexeme }),
        Some(("=", None)) => Err(ExpressionError::Assignment),
        Some((lexeme, None)) => Err(ExpressionError::SideEffect { operator: Quoted::new(lexeme) }),
        None => Err(ExpressionError::NoOperator { lexeme: Quoted::new(&text[..first.len_utf8()]) }),
    }
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn prefix(text: &str, is_in: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|character| !is_in(character)).unwrap_or(text.len())]
}
