//! What stands before each token: nothing, a space or a new line, and how far that line is indented.

use myjs_pipeline::ast::{self, ExpressionKind, Fixity, StatementKind};
use myjs_pipeline::dialect::Family;
use myjs_pipeline::dialect::editions::IoStyle;
use myjs_pipeline::syntax::Syntax;
use myjs_pipeline::token::TokenKind::{self, *};
use myjs_pipeline::token::{Token, TokenId};

/// Breaks inside more parentheses than this are all alike, which bounds the work on one line.
const DEEPEST_RANKED: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Gap {
    Nothing,
    Space,
    /// A space, at which a long line may be broken.
    Break(Rank),
    Line,
}

/// A long line is broken at its lowest rank first: outside parentheses, and at its loosest operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    depth: usize,
    precedence: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Placement {
    pub(super) gap: Gap,
    /// The level of the token's statement.
    pub(super) level: usize,
    /// The level of a comment on a line of its own before the token. It is deeper before a `}`.
    pub(super) comment_level: usize,
}

/// What only the tree tells of a token.
#[derive(Clone, Copy, Default)]
struct Role {
    /// For an operator with one operand.
    fixity: Option<Fixity>,
    /// It stays on the line before: the body of an `if`, that of a short `case`, or the `while` of a `do`.
    joins_line: bool,
}

/// One for each token.
pub(super) fn of(syntax: &Syntax) -> Vec<Placement> {
    let (tokens, roles) = (syntax.tokens.list.items(), roles(syntax));
    // For each open brace, the level of its own statement.
    let (mut open, mut level, mut depth) = (Vec::new(), 0, 0_usize);
    let mut placements = Vec::with_capacity(tokens.len());
    for (index, token) in tokens.iter().enumerate() {
        let comment_level = level;
        match token.kind {
            RBrack => level = open.pop().unwrap_or(0),
            Case | Default => level = open.last().map_or(0, |switch| switch + 1),
            RParen => depth = depth.saturating_sub(1),
            _ => {}
        }
        let gap = match index.checked_sub(1) {
            Some(previous) => {
                gap_between((tokens[previous], roles[previous]), (*token, roles[index]), depth, syntax)
            }
            None => Gap::Line,
        };
        placements.push(Placement {
            gap,
            level,
            comment_level: if token.kind == RBrack { comment_level } else { level },
        });
        match token.kind {
            LBrack => {
                open.push(level);
                level += 1;
            }
            Colon => level += 1,
            LParen => depth += 1,
            _ => {}
        }
    }
    placements
}

fn gap_between(
    (left, left_role): (Token, Role),
    (right, role): (Token, Role),
    depth: usize,
    syntax: &Syntax,
) -> Gap {
    let breaks_at = |precedence| Gap::Break(Rank { depth: depth.min(DEEPEST_RANKED), precedence });
    let edition = syntax.dialect.edition();
    let is_call_style = edition.is_some_and(|edition| edition.io == IoStyle::Parenthesised);
    match (left.kind, right.kind) {
        (Else | RBrack, _) | (_, LBrack) if role.joins_line => Gap::Space,
        _ if role.joins_line => breaks_at(0),
        (LBrack, RBrack) => Gap::Space,
        (_, Semi | Comma | Colon | RParen) | (LParen, _) => Gap::Nothing,
        (Semi, _) if depth > 0 => breaks_at(0),
        (RBrack, Else | Od | Fi) => Gap::Space,
        (Semi | LBrack | RBrack | Colon | Sep, _) | (_, RBrack | Sep | Eof) => Gap::Line,
        (_, Else) => breaks_at(0),
        _ if left_role.fixity == Some(Fixity::Prefix) => gap_after_prefix(left, right, syntax),
        _ if role.fixity == Some(Fixity::Postfix) => Gap::Nothing,
        (Comma, _) => breaks_at(1),
        (Write, LParen) if is_call_style => Gap::Nothing,
        (Id | Read | Int | Float | Bool | Str | Void, LParen) if edition.is_some() => Gap::Nothing,
        (_, kind)
            if role.fixity.is_none()
                && let Some(precedence) = precedence(kind) =>
        {
            breaks_at(precedence)
        }
        _ => Gap::Space,
    }
}

/// A space keeps apart what would otherwise be read as one token: `- -x`, `not x`, or Tiny's `- 1`.
fn gap_after_prefix(prefix: Token, operand: Token, syntax: &Syntax) -> Gap {
    let (sign, next) = (syntax.source.slice(prefix.span), syntax.source.slice(operand.span));
    let is_signed_number = syntax.dialect.0 == Family::Tiny && operand.kind == FloatLit;
    let would_join = matches!(prefix.kind, Sum | Sub) && (next.starts_with(sign) || is_signed_number);
    if would_join || sign.starts_with(char::is_alphabetic) { Gap::Space } else { Gap::Nothing }
}

/// That of MyJS. In the other languages it only chooses where a long line breaks.
fn precedence(kind: TokenKind) -> Option<usize> {
    Some(match kind {
        Or => 2,
        And => 3,
        Eq | Ne => 4,
        Lt | Le | Gt | Ge => 5,
        Sum | Sub => 6,
        Mul | Div | Mod => 7,
        _ => return None,
    })
}

fn roles(syntax: &Syntax) -> Vec<Role> {
    let (tree, tokens) = (&syntax.tree, &syntax.tokens.list);
    let mut roles = vec![Role::default(); tokens.items().len()];
    for expression in tree.expressions.items() {
        match expression.kind {
            ExpressionKind::Increment { fixity: Fixity::Postfix, .. } => {
                roles[expression.extent.last.index()].fixity = Some(Fixity::Postfix)
            }
            ExpressionKind::Increment { .. } | ExpressionKind::Unary { .. } => {
                roles[expression.extent.first.index()].fixity = Some(Fixity::Prefix)
            }
            _ => {}
        }
    }
    let mut joined: Vec<TokenId> = Vec::new();
    for statement in tree.statements.items() {
        match &statement.kind {
            StatementKind::DoWhile { body, .. } => joined.push(body.extent.last.after(1)),
            StatementKind::If { arms, otherwise } => {
                joined.extend(
                    arms.iter()
                        .map(|arm| &arm.body)
                        .chain(otherwise.as_deref())
                        .map(|body| body.extent.first),
                );
            }
            StatementKind::Switch { cases, .. } => {
                let signs = cases
                    .iter()
                    .map(|case| case.label.first.after(1))
                    .filter(|&token| matches!(tokens[token].kind, Sum | Sub));
                signs.for_each(|sign| roles[sign.index()].fixity = Some(Fixity::Prefix));
                if cases.iter().all(|case| is_one_liner(case, syntax)) {
                    joined.extend(
                        cases
                            .iter()
                            .flat_map(|case| &case.statements)
                            .map(|&id| tree.statements[id].extent.first),
                    );
                }
            }
            _ => {}
        }
    }
    joined.into_iter().for_each(|token| roles[token.index()].joins_line = true);
    roles
}

/// It has at most one simple statement and a `break`, with no comment before either.
fn is_one_liner(case: &ast::Case, syntax: &Syntax) -> bool {
    use StatementKind::{Assign, Break, Evaluate, Read, Return, Write};
    let statements = || case.statements.iter().map(|&id| &syntax.tree.statements[id]);
    let kinds: Vec<_> = statements().take(3).map(|statement| &statement.kind).collect();
    let is_short = match kinds[..] {
        [] => true,
        [only] | [only, Break] => {
            matches!(only, Assign { .. } | Evaluate(_) | Write(_) | Read(_) | Return(_) | Break)
        }
        _ => false,
    };
    is_short && statements().all(|statement| syntax.tokens.comments_before(statement.extent.first).is_empty())
}
