//! Errors in calls, and functions that are used as something else.

use myjs_diagnostics::{Certainty, Quoted, closest};

use crate::ast::{Call, Extent, StatementKind};
use crate::checker::Checker;
use crate::codes::Code;
use crate::dialect::Dialect;
use crate::foreign::{self, Remedy};
use crate::messages::{Diagnostic, General, Semantic, did_you_mean};
use crate::symbols::{FunctionId, Symbol, VariableId};
use crate::token::{TokenId, TokenKind};

impl Checker<'_> {
    pub(in crate::checker) fn report_not_a_function(&mut self, call: &Call) {
        if self.is_ambiguous(call.callee) {
            return;
        }
        let error = if self.table.variable_at(call.callee).is_some() {
            let error = Diagnostic::new(
                Code::WrongCall,
                self.token_span(call.callee),
                Semantic::VariableCalled(self.quoted(call.callee)),
            );
            self.with_declaration(error.label(Semantic::CalledHere), call.callee)
        } else {
            self.unknown_function(call)
        };
        self.report(call.callee, error);
    }

    pub(in crate::checker) fn report_function_as_variable(&mut self, token: TokenId, id: FunctionId) {
        if self.is_ambiguous(token) {
            return;
        }
        let error = Diagnostic::new(
            Code::FunctionAsVariable,
            self.token_span(token),
            Semantic::FunctionAsVariable(self.quoted(token)),
        )
        .label(Semantic::CanOnlyBeCalled)
        .related(self.token_span(self.table.functions[id].name), Semantic::DefinedHere);
        self.report(token, error);
    }

    pub(in crate::checker) fn report_wrong_argument_count(
        &mut self,
        call: &Call,
        id: FunctionId,
        extent: Extent,
    ) {
        let function = &self.table.functions[id];
        let types: Vec<_> =
            function.parameters().iter().map(|&id| self.type_name(self.table.variables[id].ty)).collect();
        let message = Semantic::WrongArgumentCount {
            name: self.quoted(call.callee),
            takes: types.len(),
            given: call.arguments.len(),
        };
        let error = Diagnostic::new(Code::WrongCall, extent.span(&self.syntax.tokens.list), message)
            .label(if types.is_empty() {
                Semantic::ExpectedNoArguments
            } else {
                Semantic::ExpectedArguments(types)
            })
            .related(self.token_span(function.name), Semantic::DefinedHere);
        self.report(call.callee, error);
    }

    pub(in crate::checker) fn report_wrong_argument(
        &mut self,
        call: &Call,
        index: usize,
        parameter: VariableId,
    ) {
        let parameter = &self.table.variables[parameter];
        let message = Semantic::WrongArgument { name: self.quoted(call.callee), number: index + 1 };
        let error = self.mismatch(Code::WrongCall, message, call.arguments[index], parameter.ty);
        let declared = Semantic::ParameterDeclaredAs(self.type_name(parameter.ty));
        self.report(call.callee, error.related(self.token_span(parameter.name), declared));
    }

    /// Whether an earlier error leaves it unclear if the name is a function's.
    fn is_ambiguous(&self, token: TokenId) -> bool {
        let name = self.identifier(token);
        self.hints.redeclared.contains(&name) || self.syntax.repaired.may_hide_function(name, token)
    }

    fn unknown_function(&mut self, call: &Call) -> Diagnostic {
        let (name, span) = (self.quoted(call.callee), self.token_span(call.callee));
        if let Some(header) = self.later_definition(call.callee) {
            return Diagnostic::new(Code::UnknownFunction, span, Semantic::CalledBeforeDefined(name))
                .label(Semantic::CalledHere)
                .related(self.token_span(header), Semantic::DefinedLaterHere)
                .help(Semantic::DefineAboveCall);
        }
        let error = Diagnostic::new(Code::UnknownFunction, span, Semantic::UnknownFunction(name));
        if let Some(error) = self.as_other_editions_io(error.clone(), call) {
            return error;
        }
        if let Some(similar) =
            self.similar_name(call.callee, |_, symbol| matches!(symbol, Symbol::Function(_)))
        {
            let meant = self.syntax.lexeme(similar);
            let error =
                error.related(self.token_span(similar), Semantic::SimilarFunctionHere(Quoted::new(meant)));
            return did_you_mean(error, span, meant);
        }
        if let Some(error) = self.as_foreign_function(error.clone(), call) {
            return error;
        }
        let lexeme = self.syntax.lexeme(call.callee);
        let keywords = [TokenKind::Write, TokenKind::Read, TokenKind::Ret]
            .map(|kind| self.syntax.dialect.spelling(kind));
        match closest(lexeme, keywords) {
            Some(keyword) if call.arguments.len() == 1 => did_you_mean(error, span, keyword),
            Some(keyword) => error.help(Semantic::DidYouMeanStatement { keyword }),
            None => error.label(Semantic::NotDefinedInThisFile),
        }
    }

    /// The name in the first function header that has it.
    fn later_definition(&mut self, callee: TokenId) -> Option<TokenId> {
        let (syntax, wanted) = (self.syntax, self.identifier(callee));
        let headers = self.hints.headers.get_or_insert_with(|| {
            let functions =
                syntax.tree.items.iter().rev().filter_map(|&item| match &syntax.tree.statements[item].kind {
                    StatementKind::Function(function) => Some(function.name),
                    _ => None,
                });
            functions.map(|name| (syntax.tokens.list[name].identifier(), name)).collect()
        });
        headers.get(&wanted).copied()
    }

    /// Completes `error` if the call is another edition's way to write or read, such as `print(a)`.
    fn as_other_editions_io(&self, error: Diagnostic, call: &Call) -> Option<Diagnostic> {
        let (editions, kind) = Dialect::with_keyword(self.syntax.lexeme(call.callee), self.syntax.dialect)?;
        let keyword = self.syntax.dialect.spelling(kind);
        let error = error.label(General::OtherEditionsKeyword {
            written: self.quoted(call.callee),
            editions,
            here: keyword,
        });
        self.with_io_statement(error, call, kind, Certainty::Certain)
    }

    /// Completes `error` if the function is one of another language, such as `printf`.
    fn as_foreign_function(&self, error: Diagnostic, call: &Call) -> Option<Diagnostic> {
        let (dialect, span) = (self.syntax.dialect, self.token_span(call.callee));
        let mut matches =
            foreign::at(&self.syntax.source, dialect, span.start()).filter(|found| found.span == span);
        matches.find_map(|found| {
            let error = found.explain(error.clone(), dialect);
            match found.remedy {
                // The author may have meant to define a function of this name.
                Remedy::Replace(&[kind], _) => self.with_io_statement(error, call, kind, Certainty::Likely),
                Remedy::UnknownFunction => Some(error),
                _ => None,
            }
        })
    }

    /// Offers the statement of this `kind` in place of the call, if it is `write` or `read`.
    fn with_io_statement(
        &self,
        error: Diagnostic,
        call: &Call,
        kind: TokenKind,
        certainty: Certainty,
    ) -> Option<Diagnostic> {
        use TokenKind::{Colon, Else, Id, LBrack, RBrack, RParen, Read, Semi, Write};
        let keyword = self.syntax.dialect.spelling(kind);
        let kind_of = |token| self.syntax.tokens.list[token].kind;
        let is_statement = call.callee.index() == 0
            || matches!(kind_of(call.callee.before(1)), Semi | LBrack | RBrack | RParen | Else | Colon);
        let takes_one_name = kind_of(call.callee.after(2)) == Id && kind_of(call.callee.after(3)) == RParen;
        let fits_keyword = kind == Write && call.arguments.len() == 1 || kind == Read && takes_one_name;
        Some(match kind {
            _ if is_statement && fits_keyword => {
                error.replace(certainty, General::Use(keyword.into()), self.token_span(call.callee), keyword)
            }
            Write => error.help(Semantic::OutputIsAStatement { keyword }),
            Read => error.help(Semantic::InputIsAStatement { keyword }),
            _ => return None,
        })
    }
}
