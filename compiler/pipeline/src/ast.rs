//! The abstract syntax tree. Every dialect builds the same one.
//!
//! Nodes refer to each other by index, not by pointer, so a long chain such as `1 + 1 + ...` needs no recursion.
//! Identifiers, literals and operators are referred to by their tokens.

use asm_spec::{Arithmetic, Comparison};
use myjs_diagnostics::Span;

use crate::arena::{Arena, Id};
use crate::token::{Literal, Token, TokenId};

pub type StatementId = Id<Statement>;
pub type ExpressionId = Id<Expression>;

#[derive(Debug, Default)]
pub struct Tree {
    /// The functions and statements at the top level, in order.
    pub items: Vec<StatementId>,
    pub statements: Arena<Statement>,
    /// In postorder: the nodes of an expression stand together, with its root last.
    pub expressions: Arena<Expression>,
    /// How deep blocks nest.
    pub depth: usize,
}

/// The tokens of a node, the first and the last included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extent {
    pub first: TokenId,
    pub last: TokenId,
}

impl Extent {
    pub fn span(self, tokens: &Arena<Token>) -> Span {
        tokens[self.first].span.to(tokens[self.last].span)
    }
}

#[derive(Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub extent: Extent,
}

#[derive(Debug)]
pub enum StatementKind {
    Function(Box<Function>),
    Let {
        ty: TokenId,
        declarators: Box<[Declarator]>,
    },
    /// `operator` is that of a compound assignment such as `+=`.
    Assign {
        target: TokenId,
        operator: Option<BinaryOperator>,
        value: ExpressionId,
    },
    /// A call or an increment whose value is not used.
    Evaluate(ExpressionId),
    Write(Box<[ExpressionId]>),
    Read(TokenId),
    Return(Option<ExpressionId>),
    Break,
    /// Writes every global with its name, which is how a Tiny or While program ends.
    WriteGlobals,
    /// The first arm is the `if`, and the others are its `else if`s.
    If {
        arms: Box<[Arm]>,
        otherwise: Option<Box<Block>>,
    },
    While {
        condition: ExpressionId,
        body: Block,
    },
    DoWhile {
        body: Block,
        condition: ExpressionId,
    },
    For(Box<For>),
    Switch {
        value: ExpressionId,
        cases: Box<[Case]>,
    },
}

#[derive(Debug)]
pub struct Block {
    pub statements: Box<[StatementId]>,
    /// With its braces, if it has any.
    pub extent: Extent,
}

#[derive(Debug)]
pub struct Function {
    pub name: TokenId,
    /// A type or `void`. Some editions leave `void` out.
    pub result: Option<TokenId>,
    pub parameters: Box<[Parameter]>,
    pub body: Block,
}

#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    pub ty: TokenId,
    pub name: TokenId,
}

#[derive(Clone, Copy, Debug)]
pub struct Declarator {
    pub name: TokenId,
    pub value: Option<ExpressionId>,
}

#[derive(Debug)]
pub struct Arm {
    /// Its `if`.
    pub keyword: TokenId,
    pub condition: ExpressionId,
    pub body: Block,
}

#[derive(Debug)]
pub struct For {
    pub start: Option<StatementId>,
    pub condition: ExpressionId,
    pub step: Option<StatementId>,
    pub body: Block,
}

#[derive(Debug)]
pub struct Case {
    /// `None` for `default`.
    pub value: Option<i16>,
    /// From `case` or `default` to the token before the colon.
    pub label: Extent,
    pub statements: Box<[StatementId]>,
}

#[derive(Debug)]
pub struct Expression {
    pub kind: ExpressionKind,
    pub extent: Extent,
}

#[derive(Debug)]
pub enum ExpressionKind {
    Literal(Literal),
    Variable(TokenId),
    Call(Box<Call>),
    /// `++` or `--`.
    Increment {
        variable: TokenId,
        operator: Arithmetic,
        fixity: Fixity,
    },
    Group(ExpressionId),
    Unary {
        operator: UnaryOperator,
        operand: ExpressionId,
    },
    Binary {
        operator: BinaryOperator,
        left: ExpressionId,
        right: ExpressionId,
    },
}

#[derive(Debug)]
pub struct Call {
    pub callee: TokenId,
    pub arguments: Box<[ExpressionId]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fixity {
    /// `++x`, whose value is the new one.
    Prefix,
    /// `x++`, whose value is the old one.
    Postfix,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOperator {
    Not,
    Plus,
    Minus,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOperator {
    Arithmetic(Arithmetic),
    Comparison(Comparison),
    And,
    Or,
}

impl Tree {
    /// The nodes of the expression `root`, each after its operands.
    pub fn postorder(&self, root: ExpressionId) -> impl Iterator<Item = ExpressionId> + use<> {
        let leftmost = std::iter::successors(Some(root), |&node| match &self.expressions[node].kind {
            ExpressionKind::Literal(_) | ExpressionKind::Variable(_) | ExpressionKind::Increment { .. } => {
                None
            }
            ExpressionKind::Call(call) => call.arguments.first().copied(),
            ExpressionKind::Group(first)
            | ExpressionKind::Unary { operand: first, .. }
            | ExpressionKind::Binary { left: first, .. } => Some(*first),
        });
        leftmost.last().unwrap_or(root).through(root)
    }

    /// The operator's token, in a binary expression whose left operand is `left`.
    pub fn operator_after(&self, left: ExpressionId) -> TokenId {
        self.expressions[left].extent.last.after(1)
    }

    /// What `expression` is inside any parentheses around it.
    pub fn ungrouped(&self, mut expression: ExpressionId) -> &ExpressionKind {
        while let ExpressionKind::Group(inner) = self.expressions[expression].kind {
            expression = inner;
        }
        &self.expressions[expression].kind
    }
}
