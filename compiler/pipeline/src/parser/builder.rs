//! Builds the syntax tree from reductions.
//!
//! Each sort of node has a stack. A finished node waits there until a larger production takes all the nodes that start
//! inside it. So a list needs no action of its own, and one action serves every dialect's form of a construct.

use asm_spec::{Arithmetic, Comparison};

use super::driver::Reduction;
use super::tables::{Action, Part};
use crate::arena::Arena;
use crate::ast::{
    Arm, BinaryOperator, Block, Call, Case, Declarator, Expression, ExpressionId, ExpressionKind, Extent,
    Fixity, For, Function, Parameter, Statement, StatementId, StatementKind, Tree, UnaryOperator,
};
use crate::token::{Literal, Token, TokenId, TokenKind};

/// How deep blocks may nest. The checker and the generator recurse that far.
pub(crate) const MAX_NESTING: usize = 2000;

pub(super) struct Builder<'a> {
    tokens: &'a Arena<Token>,
    tree: Tree,
    expressions: Waiting<ExpressionId>,
    statements: Waiting<StatementId>,
    blocks: Waiting<Block>,
    parameters: Waiting<Parameter>,
    declarators: Waiting<Declarator>,
    /// In `let x int`, the type is part of the declarator.
    types: Waiting<TokenId>,
    arms: Waiting<Arm>,
    cases: Waiting<Case>,
    /// For each finished block that is inside no other yet, how deep blocks nest in it, itself included.
    depths: Waiting<usize>,
    /// The start of the first block that was found to hold too many levels.
    too_deep: Option<TokenId>,
}

/// Finished nodes, each with its first token.
struct Waiting<T>(Vec<(TokenId, T)>);

impl<T> Waiting<T> {
    const EMPTY: Self = Self(Vec::new());

    fn push(&mut self, first: TokenId, node: T) {
        self.0.push((first, node));
    }

    /// The last node, which the production being reduced is known to hold.
    fn pop(&mut self) -> T {
        self.0.pop().expect("the grammar gives this action a production with such a node").1
    }

    fn pop_since(&mut self, first: TokenId) -> Option<T> {
        self.0.pop_if(|(start, _)| *start >= first).map(|(_, node)| node)
    }

    fn drain_since(&mut self, first: TokenId) -> impl Iterator<Item = T> {
        let count = self.0.iter().rev().take_while(|(start, _)| *start >= first).count();
        self.0.drain(self.0.len() - count..).map(|(_, node)| node)
    }
}

impl<'a> Builder<'a> {
    pub(super) fn new(tokens: &'a Arena<Token>) -> Self {
        Self {
            tokens,
            tree: Tree {
                statements: Arena::with_room_for(tokens.len() / 3),
                expressions: Arena::with_room_for(tokens.len()),
                ..Tree::default()
            },
            expressions: Waiting::EMPTY,
            statements: Waiting::EMPTY,
            blocks: Waiting::EMPTY,
            parameters: Waiting::EMPTY,
            declarators: Waiting::EMPTY,
            types: Waiting::EMPTY,
            arms: Waiting::EMPTY,
            cases: Waiting::EMPTY,
            depths: Waiting::EMPTY,
            too_deep: None,
        }
    }

    /// The error is the start of a block with too many levels inside it.
    pub(super) fn finish(mut self) -> Result<Tree, TokenId> {
        self.tree.items = self.statements.drain_since(TokenId::new(0)).collect();
        self.too_deep.map_or(Ok(self.tree), Err)
    }

    pub(super) fn reduce(&mut self, reduction: &Reduction<'_>) {
        let extent = reduction.extent();
        let first = extent.first;
        match reduction.action() {
            Action::Nothing => {}

            // function Result id ( Parameters ) Block, with the name and the result in either order
            Action::Function => {
                let name = reduction.token(Part::Name);
                let result = reduction.part(Part::Type).map(|ty| ty.first);
                let parameters = self.parameters.drain_since(first).collect();
                let function = Function { name, result, parameters, body: self.blocks.pop() };
                self.statement(extent, StatementKind::Function(Box::new(function)));
            }
            // Type id | id Type
            Action::Parameter => {
                self.parameters.push(
                    first,
                    Parameter { ty: reduction.token(Part::Type), name: reduction.token(Part::Name) },
                );
            }
            // { Statements } | Simple
            Action::Block => {
                let statements = self.statements.drain_since(first).collect();
                self.close_level(first);
                self.blocks.push(first, Block { statements, extent });
            }
            // let Type Declarators | let Declarator
            Action::Let => {
                let declarators = self.declarators.drain_since(first).collect();
                let ty = reduction.part(Part::Type).map_or_else(|| self.types.pop(), |ty| ty.first);
                self.statement(extent, StatementKind::Let { ty, declarators });
            }
            // id [Type] [= Expression]
            Action::Declarator => {
                let value = self.expressions.pop_since(first);
                self.declarators.push(first, Declarator { name: reduction.token(Part::Name), value });
                if let Some(ty) = reduction.part(Part::Type) {
                    self.types.push(first, ty.first);
                }
            }
            // id Assignment Expression
            Action::Assign => {
                let operator = binary_operator(self.kind_of(reduction, Part::Operator));
                let value = self.expressions.pop();
                self.statement(
                    extent,
                    StatementKind::Assign { target: reduction.token(Part::Name), operator, value },
                );
            }
            // Call ; | Step
            Action::Evaluate => {
                let expression = self.expressions.pop();
                self.statement(extent, StatementKind::Evaluate(expression));
            }
            // write Expression ; | write ( Written ) ;
            Action::Write => {
                let values = self.expressions.drain_since(first).collect();
                self.statement(extent, StatementKind::Write(values));
            }
            // read id ; | read ( id ) ;
            Action::Read => self.statement(extent, StatementKind::Read(reduction.token(Part::Name))),
            // return [Expression] ;
            Action::Return => {
                let value = self.expressions.pop_since(first);
                self.statement(extent, StatementKind::Return(value));
            }
            Action::Break => self.statement(extent, StatementKind::Break),
            // The whole of a Tiny or While program
            Action::WriteGlobals => {
                self.statement(Extent { first: extent.last, ..extent }, StatementKind::WriteGlobals)
            }
            // [Arms else] if ( Expression ) Branch
            Action::Arm => {
                let keyword = reduction.token(Part::Keyword);
                self.arms.push(
                    keyword,
                    Arm { keyword, condition: self.expressions.pop(), body: self.blocks.pop() },
                );
            }
            // Arms [else Branch]
            Action::If => {
                let otherwise = self.blocks.pop_since(first).map(Box::new);
                let arms = self.arms.drain_since(first).collect();
                self.statement(extent, StatementKind::If { arms, otherwise });
            }
            // while ( Expression ) Block
            Action::While => {
                let kind =
                    StatementKind::While { condition: self.expressions.pop(), body: self.blocks.pop() };
                self.statement(extent, kind);
            }
            // do Block while ( Expression ) ;
            Action::DoWhile => {
                let kind =
                    StatementKind::DoWhile { body: self.blocks.pop(), condition: self.expressions.pop() };
                self.statement(extent, kind);
            }
            // for ( ForStart ; Expression ; ForStep ) Block
            Action::For => {
                let step = self.statements.pop_since(reduction.token(Part::Step));
                let start = self.statements.pop_since(first);
                let header = For { start, condition: self.expressions.pop(), step, body: self.blocks.pop() };
                self.statement(extent, StatementKind::For(Box::new(header)));
            }
            // switch ( Expression ) { Cases }
            Action::Switch => {
                let cases = self.cases.drain_since(first).collect();
                let value = self.expressions.pop();
                self.close_level(reduction.token(Part::Body));
                self.statement(extent, StatementKind::Switch { value, cases });
            }
            // CaseLabel : Statements
            Action::Case => {
                let label = reduction.part(Part::Label).expect("a case has a label");
                let is_negative =
                    label.first.through(label.last).any(|token| self.tokens[token].kind == TokenKind::Sub);
                let value = match self.tokens[label.last].literal() {
                    Some(Literal::Int(value)) => Some(if is_negative { -value } else { value }),
                    _ => None,
                };
                self.cases.push(
                    first,
                    Case { value, label, statements: self.statements.drain_since(first).collect() },
                );
            }

            Action::Literal => {
                let literal =
                    self.tokens[first].literal().expect("the grammar gives this action only literals");
                self.expression(extent, ExpressionKind::Literal(literal));
            }
            Action::Variable => self.expression(extent, ExpressionKind::Variable(first)),
            // id ( [Arguments] )
            Action::Call => {
                let call = Call {
                    callee: reduction.token(Part::Name),
                    arguments: self.expressions.drain_since(first).collect(),
                };
                self.expression(extent, ExpressionKind::Call(Box::new(call)));
            }
            // id ++ | ++ id, and the same with --
            Action::Increment => {
                let variable = reduction.token(Part::Name);
                let fixity =
                    if reduction.token(Part::Operator) < variable { Fixity::Prefix } else { Fixity::Postfix };
                let is_up = self.kind_of(reduction, Part::Operator) == TokenKind::Inc;
                let operator = if is_up { Arithmetic::Add } else { Arithmetic::Subtract };
                self.expression(extent, ExpressionKind::Increment { variable, operator, fixity });
            }
            // ( Expression )
            Action::Group => {
                let inner = self.expressions.pop();
                self.expression(extent, ExpressionKind::Group(inner));
            }
            // operator Operand
            Action::Unary => {
                let operator = match self.kind_of(reduction, Part::Operator) {
                    TokenKind::Not => UnaryOperator::Not,
                    TokenKind::Sub => UnaryOperator::Minus,
                    _ => UnaryOperator::Plus,
                };
                let operand = self.expressions.pop();
                self.expression(extent, ExpressionKind::Unary { operator, operand });
            }
            // Left operator Right
            Action::Binary => {
                let operator = binary_operator(self.kind_of(reduction, Part::Operator));
                let operator = operator.expect("the grammar gives this action only binary operators");
                let (right, left) = (self.expressions.pop(), self.expressions.pop());
                self.expression(extent, ExpressionKind::Binary { operator, left, right });
            }
        }
    }

    fn statement(&mut self, extent: Extent, kind: StatementKind) {
        self.statements.push(extent.first, self.tree.statements.add(Statement { kind, extent }));
    }

    fn expression(&mut self, extent: Extent, kind: ExpressionKind) {
        self.expressions.push(extent.first, self.tree.expressions.add(Expression { kind, extent }));
    }

    fn kind_of(&self, reduction: &Reduction<'_>, part: Part) -> TokenKind {
        self.tokens[reduction.token(part)].kind
    }

    /// Notes how deep blocks nest in the one that starts at `first`.
    fn close_level(&mut self, first: TokenId) {
        let depth = 1 + self.depths.drain_since(first).max().unwrap_or(0);
        self.depths.push(first, depth);
        self.tree.depth = self.tree.depth.max(depth);
        if depth > MAX_NESTING {
            self.too_deep.get_or_insert(first);
        }
    }
}

/// The operator that a token is, or that it applies as a compound assignment.
fn binary_operator(kind: TokenKind) -> Option<BinaryOperator> {
    use TokenKind::*;
    Some(match kind {
        Sum | SumAssign => BinaryOperator::Arithmetic(Arithmetic::Add),
        Sub | SubAssign => BinaryOperator::Arithmetic(Arithmetic::Subtract),
        Mul | MulAssign => BinaryOperator::Arithmetic(Arithmetic::Multiply),
        Div | DivAssign => BinaryOperator::Arithmetic(Arithmetic::Divide),
        Mod | ModAssign => BinaryOperator::Arithmetic(Arithmetic::Remainder),
        Eq => BinaryOperator::Comparison(Comparison::Equal),
        Ne => BinaryOperator::Comparison(Comparison::NotEqual),
        Lt => BinaryOperator::Comparison(Comparison::Less),
        Le => BinaryOperator::Comparison(Comparison::LessOrEqual),
        Gt => BinaryOperator::Comparison(Comparison::Greater),
        Ge => BinaryOperator::Comparison(Comparison::GreaterOrEqual),
        And | AndAssign => BinaryOperator::And,
        Or | OrAssign => BinaryOperator::Or,
        _ => return None,
    })
}
