//! Calls, and functions that are used as something else.

use myjs_console::{closest, counted};

use super::Checker;
use super::expressions::Operand;
use crate::ast::{Call, Extent};
use crate::diagnostic::{Certainty, Code, Diagnostic, quoted};
use crate::dialect::Dialect;
use crate::lexer::TokenId;
use crate::lexer::kind::TokenKind;
use crate::symbols::{FunctionId, Inferred, Symbol};

impl Checker<'_> {
    /// The arguments have been checked already.
    pub(super) fn call(&mut self, call: &Call, extent: Extent) -> Inferred {
        let name = self.name(call.callee);
        let symbol = self.scopes.lookup(name);
        symbol.inspect(|&symbol| self.table.meanings.set(call.callee, symbol));
        let error = match symbol {
            Some(Symbol::Function(id)) => return self.call_of_function(id, call, extent),
            _ if self.syntax.damage.may_hide_function(name, call.callee)
                || self.scopes.redeclared.contains(&name) =>
            {
                return Inferred::Unknown;
            }
            Some(Symbol::Variable(_)) => {
                let message = format!("{} is a variable, not a function", self.quoted(call.callee));
                let error = Diagnostic::new(Code::WrongCall, self.token_span(call.callee), message)
                    .label("called here");
                self.with_declaration(error, call.callee)
            }
            None => self.unknown_function(call),
        };
        self.report(call.callee, error);
        Inferred::Unknown
    }

    fn call_of_function(&mut self, id: FunctionId, call: &Call, extent: Extent) -> Inferred {
        let function = &self.table.functions[id];
        if !function.is_signature_known {
            return Inferred::Unknown;
        }
        let result = function.result.map_or(Inferred::Void, Inferred::Value);
        if function.parameter_count != call.arguments.len() {
            let takes = counted(function.parameter_count, "argument");
            let given = call.arguments.len();
            let message = format!("{} takes {takes}, but this call gives {given}", self.quoted(call.callee));
            let types = function
                .parameters()
                .iter()
                .map(|&id| self.syntax.dialect.type_name(self.table.variables[id].ty));
            let expected = match types.collect::<Vec<_>>().join(", ") {
                types if types.is_empty() => "expected no arguments".to_owned(),
                types => format!("expected {}", quoted(&format!("({types})"))),
            };
            let error = Diagnostic::new(Code::WrongCall, extent.span(&self.syntax.tokens.list), message)
                .label(expected);
            self.report(call.callee, error.related(self.token_span(function.name), "defined here"));
            return Inferred::Unknown;
        }
        for (index, &argument) in call.arguments.iter().enumerate() {
            let parameter = &self.table.variables[self.table.functions[id].parameters()[index]];
            if !self.fits(Operand::Expression(argument), &[parameter.ty]) {
                let message =
                    format!("argument {} of {} has the wrong type", index + 1, self.quoted(call.callee));
                let declared = format!("the parameter is declared as {} here", self.type_name(parameter.ty));
                let error = self.mismatch(Code::WrongCall, message, argument, parameter.ty);
                self.report(call.callee, error.related(self.token_span(parameter.name), declared));
            }
        }
        result
    }

    fn unknown_function(&mut self, call: &Call) -> Diagnostic {
        let (name, span) = (self.quoted(call.callee), self.token_span(call.callee));
        if let Some(header) = self.scopes.header_of(self.name(call.callee)) {
            return Diagnostic::new(
                Code::UnknownFunction,
                span,
                format!("{name} is called before it is defined"),
            )
            .label("called here")
            .related(self.token_span(header), "defined later, here")
            .help("a function must be defined above its first call");
        }
        let error =
            Diagnostic::new(Code::UnknownFunction, span, format!("there is no function called {name}"));
        let word = self.syntax.word(call.callee);
        if let Some(error) = self.as_foreign_io(error.clone(), call) {
            return error;
        }
        if let Some(similar) =
            self.similar_name(call.callee, |_, symbol| matches!(symbol, Symbol::Function(_)))
        {
            let meant = self.syntax.word(similar);
            let error = error.related(self.token_span(similar), format!("{} is defined here", quoted(meant)));
            return error.did_you_mean(span, meant);
        }
        let keywords = [TokenKind::Write, TokenKind::Read, TokenKind::Ret]
            .map(|kind| self.syntax.dialect.spelling(kind));
        match (closest(word, keywords), word) {
            (Some(meant), _) if call.arguments.len() == 1 => {
                error.replace(Certainty::Likely, format!("did you mean `{meant}`?"), span, meant)
            }
            (Some(meant), _) => error.help(format!("did you mean `{meant}`? It takes one value")),
            (_, "parseInt" | "parseFloat" | "Number" | "String" | "Boolean") => {
                error.note("MyJS has no built-in functions, and nothing converts one type to another")
            }
            _ => error.label("not defined in this file"),
        }
    }

    /// Completes `error` if the call is of another edition's, or JavaScript's, way to write or read.
    fn as_foreign_io(&self, error: Diagnostic, call: &Call) -> Option<Diagnostic> {
        let (word, span) = (self.syntax.word(call.callee), self.token_span(call.callee));
        let (edition, kind) = Dialect::latest_with_word(word, self.syntax.dialect)?;
        let own = self.syntax.dialect.spelling(kind);
        let error = error.label(format!("`{word}` is the {edition} spelling; here it is `{own}`"));
        let tokens = &self.syntax.tokens.list;
        let is_statement = call.callee.index() == 0 || {
            use TokenKind::{Colon, Else, LBrack, RBrack, RParen, Semi};
            matches!(tokens[call.callee.before(1)].kind, Semi | LBrack | RBrack | RParen | Else | Colon)
        };
        let takes_one_name = tokens[call.callee.after(2)].kind == TokenKind::Id
            && tokens[call.callee.after(3)].kind == TokenKind::RParen;
        Some(match kind {
            TokenKind::Write if is_statement && call.arguments.len() == 1 => {
                error.replace(Certainty::Certain, format!("use `{own}`"), span, own)
            }
            TokenKind::Read if is_statement && takes_one_name => {
                error.replace(Certainty::Certain, format!("use `{own}`"), span, own)
            }
            TokenKind::Write => error.help(format!("`{own}` is a statement, and takes one value")),
            TokenKind::Read => {
                error.help(format!("`{own}` is a statement, and takes the variable to fill: `{own}(name);`"))
            }
            _ => return None,
        })
    }

    pub(super) fn report_function_as_variable(&mut self, token: TokenId, id: FunctionId) {
        let function = &self.table.functions[id];
        if self.scopes.redeclared.contains(&self.name(token))
            || self.syntax.damage.may_hide_function(self.name(token), token)
        {
            return;
        }
        let (name, span) = (self.quoted(token), self.token_span(token));
        let error =
            Diagnostic::new(Code::FunctionAsVariable, span, format!("{name} is a function, not a variable"))
                .label("a function can only be called")
                .related(self.token_span(function.name), "defined here");
        self.report(token, error);
    }
}
