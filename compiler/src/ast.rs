//! The syntax tree that every dialect builds.
//!
//! Nodes refer to each other by index, so no walk or drop recurses along a chain. Names, literals and operators are
//! referred to by their tokens.

use asm_spec::{Arithmetic, Comparison};

use crate::arena::{Arena, Id};
use crate::lexer::{Literal, Token, TokenId};
use crate::source::Span;

pub(crate) type StatementId = Id<Statement>;
pub(crate) type ExpressionId = Id<Expression>;

#[derive(Debug, Default)]
pub(crate) struct Tree {
    /// The functions and statements at the top level, in order.
    pub(crate) items: Vec<StatementId>,
    pub(crate) statements: Arena<Statement>,
    /// In postorder: the nodes of an expression stand together, with its root last.
    pub(crate) expressions: Arena<Expression>,
    /// How deep blocks nest.
    pub(crate) depth: usize,
}

/// The tokens of a node, the first and the last included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Extent {
    pub(crate) first: TokenId,
    pub(crate) last: TokenId,
}

impl Extent {
    pub(crate) fn span(self, tokens: &Arena<Token>) -> Span {
        tokens[self.first].span.to(tokens[self.last].span)
    }
}

#[derive(Debug)]
pub(crate) struct Statement {
    pub(crate) kind: StatementKind,
    pub(crate) extent: Extent,
}

#[derive(Debug)]
pub(crate) enum StatementKind {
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
    /// A call or a step, for its effect.
    Evaluate(ExpressionId),
    Write(Box<[ExpressionId]>),
    Read(TokenId),
    Return(Option<ExpressionId>),
    Break,
    /// Writes every global with its name, which is how a Tiny or While program ends.
    Report,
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
pub(crate) struct Block {
    pub(crate) statements: Box<[StatementId]>,
    /// With its braces, if it has any.
    pub(crate) extent: Extent,
}

#[derive(Debug)]
pub(crate) struct Function {
    pub(crate) name: TokenId,
    /// A type or `void`. Some editions leave `void` out.
    pub(crate) result: Option<TokenId>,
    pub(crate) parameters: Box<[Parameter]>,
    pub(crate) body: Block,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Parameter {
    pub(crate) ty: TokenId,
    pub(crate) name: TokenId,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Declarator {
    pub(crate) name: TokenId,
    pub(crate) value: Option<ExpressionId>,
}

#[derive(Debug)]
pub(crate) struct Arm {
    /// Its `if`.
    pub(crate) keyword: TokenId,
    pub(crate) condition: ExpressionId,
    pub(crate) body: Block,
}

#[derive(Debug)]
pub(crate) struct For {
    pub(crate) start: Option<StatementId>,
    pub(crate) condition: ExpressionId,
    pub(crate) step: Option<StatementId>,
    pub(crate) body: Block,
}

#[derive(Debug)]
pub(crate) struct Case {
    /// `None` for `default`.
    pub(crate) value: Option<i16>,
    /// From `case` or `default` to the token before the colon.
    pub(crate) label: Extent,
    pub(crate) statements: Box<[StatementId]>,
}

#[derive(Debug)]
pub(crate) struct Expression {
    pub(crate) kind: ExpressionKind,
    pub(crate) extent: Extent,
}

#[derive(Debug)]
pub(crate) enum ExpressionKind {
    Literal(Literal),
    Variable(TokenId),
    Call(Box<Call>),
    Step { variable: TokenId, operator: Arithmetic, fixity: Fixity },
    Group(ExpressionId),
    Unary { operator: UnaryOperator, operand: ExpressionId },
    Binary { operator: BinaryOperator, left: ExpressionId, right: ExpressionId },
}

#[derive(Debug)]
pub(crate) struct Call {
    pub(crate) callee: TokenId,
    pub(crate) arguments: Box<[ExpressionId]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fixity {
    /// `++x`, whose value is the new one.
    Prefix,
    /// `x++`, whose value is the old one.
    Postfix,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum UnaryOperator {
    Not,
    Plus,
    Minus,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BinaryOperator {
    Arithmetic(Arithmetic),
    Comparison(Comparison),
    And,
    Or,
}

impl Tree {
    /// The nodes of the expression `root`, each after its operands.
    pub(crate) fn postorder(&self, root: ExpressionId) -> impl Iterator<Item = ExpressionId> + use<> {
        let leftmost = std::iter::successors(Some(root), |&node| match &self.expressions[node].kind {
            ExpressionKind::Literal(_) | ExpressionKind::Variable(_) | ExpressionKind::Step { .. } => None,
            ExpressionKind::Call(call) => call.arguments.first().copied(),
            ExpressionKind::Group(first)
            | ExpressionKind::Unary { operand: first, .. }
            | ExpressionKind::Binary { left: first, .. } => Some(*first),
        });
        leftmost.last().unwrap_or(root).through(root)
    }

    /// The operator's token, in a binary expression whose left operand is `left`.
    pub(crate) fn operator_after(&self, left: ExpressionId) -> TokenId {
        self.expressions[left].extent.last.after(1)
    }

    /// What `expression` is inside any parentheses around it.
    pub(crate) fn ungrouped(&self, mut expression: ExpressionId) -> &ExpressionKind {
        while let ExpressionKind::Group(inner) = self.expressions[expression].kind {
            expression = inner;
        }
        &self.expressions[expression].kind
    }
}
