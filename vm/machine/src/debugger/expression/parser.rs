//! Parses an expression by precedence climbing, and checks its types on the way.

use std::iter::Peekable;
use std::vec;

use asm_spec::{Arithmetic, Comparison, Type};
use myjs_diagnostics::Quoted;

use super::lexer::{Kind, Token, tokens};
use super::{Expression, Operator};
use crate::code::Value;
use crate::debugger::names::Names;
use crate::messages::{CommandError, ExpressionError};

type Parsed = Result<Expression, CommandError>;

/// `make_string` gives a string literal its place in the run time's table.
pub(crate) fn parse(text: &str, names: Names<'_>, make_string: &mut dyn FnMut(&str) -> Value) -> Parsed {
    // Assembly allows names that MyJS does not.
    if let Some((slot, ty)) = names.get(text) {
        return Ok(Expression::Variable(slot, ty));
    }
    let tokens = tokens(text, |name| names.get(name).is_some())?.into_iter().peekable();
    let mut parser = Parser { tokens, names, make_string };
    let expression = parser.binary(0)?;
    match parser.tokens.next() {
        None => Ok(expression),
        Some(token) => Err(ExpressionError::ExpectedOperator { found: Quoted::new(token.lexeme) }.into()),
    }
}

struct Parser<'a> {
    tokens: Peekable<vec::IntoIter<Token<'a>>>,
    names: Names<'a>,
    make_string: &'a mut dyn FnMut(&str) -> Value,
}

impl Parser<'_> {
    /// `binary = unary { operator unary }`, with only the operators whose precedence is at least `lowest`.
    fn binary(&mut self, lowest: u8) -> Parsed {
        let mut left = self.unary()?;
        while let Some(&Token { kind: Kind::Operator(operator), lexeme }) = self.tokens.peek()
            && precedence(operator) >= lowest
        {
            self.tokens.next();
            let right = self.binary(precedence(operator) + 1)?;
            let ty = result_type(operator, lexeme, left.ty(), right.ty())?;
            left = Expression::Binary { operator, operands: Box::new([left, right]), ty };
        }
        Ok(left)
    }

    /// `unary = ("!" | "+" | "-") unary | literal | name | "(" binary ")"`
    fn unary(&mut self) -> Parsed {
        let Token { kind, lexeme } = self.tokens.next().ok_or(ExpressionError::EndsEarly)?;
        match kind {
            Kind::Not => match self.unary()? {
                operand if operand.ty() == Type::Bool => Ok(Expression::Not(Box::new(operand))),
                operand => Err(ExpressionError::NotNeedsBoolean { found: operand.ty() }.into()),
            },
            Kind::Operator(Operator::Arithmetic(sign @ (Arithmetic::Add | Arithmetic::Subtract))) => {
                let operand = self.unary()?;
                match (operand.ty(), sign) {
                    (Type::Int | Type::Float, Arithmetic::Add) => Ok(operand),
                    (Type::Int | Type::Float, _) => Ok(Expression::Negate(Box::new(operand))),
                    (found, _) => {
                        Err(ExpressionError::SignNeedsNumber { sign: Quoted::new(lexeme), found }.into())
                    }
                }
            }
            Kind::Constant(value) => Ok(Expression::Constant(value)),
            Kind::String(text) => Ok(Expression::Constant((self.make_string)(&text))),
            Kind::Name => self.names.find(lexeme).map(|(slot, ty)| Expression::Variable(slot, ty)),
            Kind::Open => {
                let inner = self.binary(0)?;
                match self.tokens.next() {
                    Some(Token { kind: Kind::Close, .. }) => Ok(inner),
                    Some(token) => {
                        Err(ExpressionError::ExpectedOperator { found: Quoted::new(token.lexeme) }.into())
                    }
                    None => Err(ExpressionError::UnclosedParenthesis.into()),
                }
            }
            Kind::Operator(_) | Kind::Close => {
                Err(ExpressionError::ExpectedOperand { found: Quoted::new(lexeme) }.into())
            }
        }
    }
}

/// A higher one binds more tightly.
fn precedence(operator: Operator) -> u8 {
    match operator {
        Operator::Or => 0,
        Operator::And => 1,
        Operator::Compare(Comparison::Equal | Comparison::NotEqual) => 2,
        Operator::Compare(_) => 3,
        Operator::Arithmetic(Arithmetic::Add | Arithmetic::Subtract) => 4,
        Operator::Arithmetic(_) => 5,
    }
}

fn result_type(operator: Operator, lexeme: &str, left: Type, right: Type) -> Result<Type, ExpressionError> {
    let are_numbers = left == right && matches!(left, Type::Int | Type::Float);
    match operator {
        Operator::Or | Operator::And if (left, right) == (Type::Bool, Type::Bool) => Ok(Type::Bool),
        Operator::Or | Operator::And => {
            Err(ExpressionError::NeedsBooleans { operator: Quoted::new(lexeme), left, right })
        }
        Operator::Compare(_) if are_numbers => Ok(Type::Bool),
        Operator::Arithmetic(_) if are_numbers => Ok(left),
        Operator::Compare(_) | Operator::Arithmetic(_) => {
            Err(ExpressionError::NeedsNumbers { operator: Quoted::new(lexeme), left, right })
        }
    }
}
