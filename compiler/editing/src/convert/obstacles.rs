//! What a program has that another edition lacks, or would take for something else.

use std::collections::HashSet;

use asm_spec::Type;
use myjs_diagnostics::Quoted;
use myjs_pipeline::Compilation;
use myjs_pipeline::ast::StatementKind;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::dialect::editions::{Order, Quirk};
use myjs_pipeline::symbols::Inferred;
use myjs_pipeline::token::TokenKind;

use crate::codes::Code;
use crate::messages::{Diagnostic, Formatting, Reporter};

pub(super) fn refuse_any(program: &Compilation, to: Dialect) -> Result<(), Vec<Diagnostic>> {
    let mut reporter = Reporter::default();
    check_tokens(program, to, &mut reporter);
    check_statements(program, to, &mut reporter);
    if reporter.has_errors() { Err(Reporter::finish([reporter])) } else { Ok(()) }
}

/// Reports the first float, and the first use of each name that is reserved.
fn check_tokens(program: &Compilation, to: Dialect, reporter: &mut Reporter) {
    let tokens = program.syntax().tokens.list.items();
    let float = tokens.iter().find(|token| matches!(token.kind, TokenKind::Float | TokenKind::FloatLit));
    if let Some(float) = float.filter(|_| !to.has_keyword_for(TokenKind::Float)) {
        reporter.report(Diagnostic::new(Code::CannotConvert, float.span, Formatting::NoFloats(to)));
    }
    let mut reserved: HashSet<&str> = to.keywords().map(|(keyword, _)| keyword).collect();
    for token in tokens.iter().filter(|token| token.kind == TokenKind::Id) {
        if let Some(name) = reserved.take(program.source().slice(token.span)) {
            let message = Formatting::Reserved { name: Quoted::new(name), to };
            reporter
                .report(Diagnostic::new(Code::CannotConvert, token.span, message).help(Formatting::RenameIt));
        }
    }
}

fn check_statements(program: &Compilation, to: Dialect, reporter: &mut Reporter) {
    let (syntax, from) = (program.syntax(), program.dialect());
    let (tree, tokens) = (&syntax.tree, &syntax.tokens.list);
    let differ_in = |quirk| from.has(quirk) != to.has(quirk);
    let mut report = |span, message| reporter.report(Diagnostic::new(Code::CannotConvert, span, message));
    for statement in tree.statements.items() {
        match &statement.kind {
            StatementKind::Write(values) if differ_in(Quirk::WritesBooleans) => {
                for &value in values
                    .iter()
                    .filter(|&&value| program.table().type_of(value) == Inferred::Value(Type::Bool))
                {
                    report(
                        tree.expressions[value].extent.span(tokens),
                        Formatting::BooleanIsWritten { from, to },
                    );
                }
            }
            StatementKind::Function(function) if differ_in(Quirk::DemandsReturn) => {
                let has_result = function.result.is_some_and(|result| tokens[result].kind.is_type());
                let mut body = function.body.extent.first.through(function.body.extent.last);
                if has_result && !body.any(|token| tokens[token].kind == TokenKind::Ret) {
                    let message = Formatting::NoReturn {
                        function: Quoted::new(syntax.lexeme(function.name)),
                        from,
                        to,
                    };
                    report(tokens[function.name].span, message);
                }
            }
            StatementKind::For(header)
                if to.edition().is_some_and(|edition| edition.variable == Order::NameFirst) =>
            {
                let start = header.start.map(|start| &tree.statements[start]);
                if let Some(start) = start.filter(|start| matches!(&start.kind, StatementKind::Let { declarators, .. } if declarators.len() > 1)) {
                    report(start.extent.span(tokens), Formatting::ListInFor(to));
                }
            }
            _ => {}
        }
    }
}
