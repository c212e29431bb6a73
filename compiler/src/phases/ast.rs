//! The syntax tree as indented text, with the type of each expression.

use myjs_console::printable;

use crate::ast::{ExpressionId, ExpressionKind, StatementId, StatementKind};
use crate::compilation::Compilation;
use crate::lexer::{Origin, TokenId};
use crate::symbols::Inferred;
use crate::workbench::trees::push_indented;

enum Node<'a> {
    Statement(StatementId),
    Expression(ExpressionId),
    /// A part of a statement, such as `else`, with what is in it.
    Part(String, Vec<Node<'a>>),
    Body(&'static str, &'a [StatementId]),
}

pub(super) fn as_text(compilation: &Compilation<'_>) -> String {
    let mut text = String::new();
    let mut waiting = vec![(Node::Body("program", &compilation.syntax.tree.items), 0)];
    while let Some((node, depth)) = waiting.pop() {
        let (label, children) = match node {
            Node::Statement(id) => statement(compilation, id),
            Node::Expression(id) => expression(compilation, id),
            Node::Part(label, children) => (label, children),
            Node::Body(label, statements) => {
                (label.to_owned(), statements.iter().map(|&id| Node::Statement(id)).collect())
            }
        };
        push_indented(&mut text, depth, &printable(&label));
        waiting.extend(children.into_iter().rev().map(|child| (child, depth + 1)));
    }
    text
}

/// `?` for a token that the parser's repair made up.
fn text_of<'a>(compilation: &Compilation<'a>, id: TokenId) -> &'a str {
    let token = compilation.syntax.tokens.list[id];
    if token.origin == Origin::Invented { "?" } else { compilation.syntax.source.slice(token.span) }
}

fn statement<'a>(compilation: &'a Compilation<'_>, id: StatementId) -> (String, Vec<Node<'a>>) {
    use Node::{Body, Expression, Part};
    let text = |token| text_of(compilation, token);
    let (label, children) = match &compilation.syntax.tree.statements[id].kind {
        StatementKind::Function(function) => {
            let parameters = function.parameters.iter().map(|parameter| {
                Part(format!("parameter {} : {}", text(parameter.name), text(parameter.ty)), vec![])
            });
            let label =
                format!("function {} : {}", text(function.name), function.result.map_or("void", text));
            return (label, parameters.chain([Body("body", &function.body.statements)]).collect());
        }
        StatementKind::Let { ty, declarators } => {
            let variables = declarators.iter().map(|declarator| {
                Part(
                    format!("{} : {}", text(declarator.name), text(*ty)),
                    declarator.value.map(Expression).into_iter().collect(),
                )
            });
            ("declare", variables.collect())
        }
        StatementKind::Assign { target, value, .. } => {
            return (format!("assign {} {}", text(*target), text(target.after(1))), vec![Expression(*value)]);
        }
        StatementKind::Read(target) => return (format!("read {}", text(*target)), vec![]),
        StatementKind::Evaluate(value) => ("evaluate", vec![Expression(*value)]),
        StatementKind::Write(values) => ("write", values.iter().copied().map(Expression).collect()),
        StatementKind::Return(value) => ("return", value.map(Expression).into_iter().collect()),
        StatementKind::Break => ("break", vec![]),
        StatementKind::Report => ("write every variable", vec![]),
        StatementKind::If { arms, otherwise } => {
            let arms =
                arms.iter().flat_map(|arm| [Expression(arm.condition), Body("then", &arm.body.statements)]);
            ("if", arms.chain(otherwise.iter().map(|block| Body("else", &block.statements))).collect())
        }
        StatementKind::While { condition, body } => {
            ("while", vec![Expression(*condition), Body("body", &body.statements)])
        }
        StatementKind::DoWhile { body, condition } => {
            ("do while", vec![Body("body", &body.statements), Expression(*condition)])
        }
        StatementKind::For(header) => {
            let (start, step) =
                (Body("start", header.start.as_slice()), Body("step", header.step.as_slice()));
            ("for", vec![start, Expression(header.condition), step, Body("body", &header.body.statements)])
        }
        StatementKind::Switch { value, cases } => {
            let cases = cases.iter().map(|case| {
                Part(
                    case.value.map_or("default".to_owned(), |value| format!("case {value}")),
                    case.statements.iter().map(|&id| Node::Statement(id)).collect(),
                )
            });
            ("switch", std::iter::once(Expression(*value)).chain(cases).collect())
        }
    };
    (label.to_owned(), children)
}

fn expression<'a>(compilation: &'a Compilation<'_>, id: ExpressionId) -> (String, Vec<Node<'a>>) {
    let (tree, text) = (&compilation.syntax.tree, |token| text_of(compilation, token));
    let extent = tree.expressions[id].extent;
    let (label, operands) = match &tree.expressions[id].kind {
        ExpressionKind::Literal(_) | ExpressionKind::Variable(_) => (text(extent.first).to_owned(), vec![]),
        ExpressionKind::Call(call) => (format!("call {}", text(call.callee)), call.arguments.to_vec()),
        ExpressionKind::Step { .. } => ([text(extent.first), text(extent.last)].concat(), vec![]),
        ExpressionKind::Group(inner) => ("( )".to_owned(), vec![*inner]),
        ExpressionKind::Unary { operand, .. } => (text(extent.first).to_owned(), vec![*operand]),
        ExpressionKind::Binary { left, right, .. } => {
            (text(tree.operator_after(*left)).to_owned(), vec![*left, *right])
        }
    };
    let ty = match compilation.table.type_of(id) {
        Inferred::Value(ty) => compilation.dialect().type_name(ty),
        Inferred::Void => "void",
        Inferred::Unknown => "?",
    };
    (format!("{label} : {ty}"), operands.into_iter().map(Node::Expression).collect())
}
