//! The syntax tree as indented text, with the type of each expression.
//!
//! Programs read this format, so its labels are the same in every language.

use std::io::{self, Write};

use myjs_diagnostics::printable;
use myjs_pipeline::Compilation;
use myjs_pipeline::ast::{ExpressionId, ExpressionKind, StatementId, StatementKind};
use myjs_pipeline::symbols::Inferred;
use myjs_pipeline::token::{Origin, TokenId};

use crate::workbench::trees::write_indented;

enum Node<'a> {
    Statement(StatementId),
    Expression(ExpressionId),
    /// A part of a statement, such as `else`, with what is in it.
    Part(String, Vec<Node<'a>>),
    Body(&'static str, &'a [StatementId]),
    /// What is left of a list. It has no line of its own.
    Statements(&'a [StatementId]),
}

pub(super) fn write(compilation: &Compilation, out: &mut dyn Write) -> io::Result<()> {
    let mut waiting = vec![(Node::Body("program", &compilation.syntax().tree.items), 0)];
    while let Some((node, depth)) = waiting.pop() {
        let (label, children) = match node {
            Node::Statement(id) => statement(compilation, id),
            Node::Expression(root) => {
                write_expression(compilation, root, depth, out)?;
                continue;
            }
            Node::Part(label, children) => (label, children),
            Node::Body(label, statements) => (label.to_owned(), vec![Node::Statements(statements)]),
            Node::Statements([]) => continue,
            Node::Statements([first, rest @ ..]) => {
                waiting.extend([(Node::Statements(rest), depth), (Node::Statement(*first), depth)]);
                continue;
            }
        };
        write_indented(out, depth, &printable(&label))?;
        waiting.extend(children.into_iter().rev().map(|child| (child, depth + 1)));
    }
    Ok(())
}

/// Millions of operands may be waiting, so they have a stack of their own, with small entries.
fn write_expression(
    compilation: &Compilation,
    root: ExpressionId,
    depth: usize,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut waiting = vec![(root, depth as u32)];
    while let Some((id, depth)) = waiting.pop() {
        let (label, operands) = expression(compilation, id);
        write_indented(out, depth as usize, &printable(&label))?;
        waiting.extend(operands.into_iter().rev().map(|operand| (operand, depth + 1)));
    }
    Ok(())
}

/// `?` for a token that error recovery made up.
fn text_of(compilation: &Compilation, id: TokenId) -> &str {
    let token = compilation.syntax().tokens.list[id];
    if token.origin == Origin::Invented { "?" } else { compilation.syntax().source.slice(token.span) }
}

fn statement(compilation: &Compilation, id: StatementId) -> (String, Vec<Node<'_>>) {
    use Node::{Body, Expression, Part};
    let text = |token| text_of(compilation, token);
    let (label, children) = match &compilation.syntax().tree.statements[id].kind {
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
        StatementKind::WriteGlobals => ("write every variable", vec![]),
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
                    vec![Node::Statements(&case.statements)],
                )
            });
            ("switch", std::iter::once(Expression(*value)).chain(cases).collect())
        }
    };
    (label.to_owned(), children)
}

fn expression(compilation: &Compilation, id: ExpressionId) -> (String, Vec<ExpressionId>) {
    let (tree, text) = (&compilation.syntax().tree, |token| text_of(compilation, token));
    let extent = tree.expressions[id].extent;
    let (label, operands) = match &tree.expressions[id].kind {
        ExpressionKind::Literal(_) | ExpressionKind::Variable(_) => (text(extent.first).to_owned(), vec![]),
        ExpressionKind::Call(call) => (format!("call {}", text(call.callee)), call.arguments.to_vec()),
        ExpressionKind::Increment { .. } => ([text(extent.first), text(extent.last)].concat(), vec![]),
        ExpressionKind::Group(inner) => ("( )".to_owned(), vec![*inner]),
        ExpressionKind::Unary { operand, .. } => (text(extent.first).to_owned(), vec![*operand]),
        ExpressionKind::Binary { left, right, .. } => {
            (text(tree.operator_after(*left)).to_owned(), vec![*left, *right])
        }
    };
    let ty = match compilation.table().type_of(id) {
        Inferred::Value(ty) => compilation.dialect().type_name(ty),
        Inferred::Void => "void",
        Inferred::Unknown => "?",
    };
    (format!("{label} : {ty}"), operands)
}
