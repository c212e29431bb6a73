//! Function definitions and their `return`s.

use myjs_console::Severity;

use super::Checker;
use super::statements::Flow;
use crate::ast::{self, ExpressionId, Statement};
use crate::diagnostic::{Certainty, Code, Diagnostic};
use crate::dialect::editions::Quirk;
use crate::symbols::{Declaration, Function, FunctionId, Inferred, Symbol, VariableId};

/// The function whose body is being checked.
pub(super) struct Enclosing<'a> {
    id: FunctionId,
    definition: &'a ast::Function,
    pub(super) variables: Vec<VariableId>,
    has_return: bool,
}

impl<'a> Checker<'a> {
    pub(super) fn function(&mut self, definition: &'a ast::Function) {
        let id = self.table.functions.add(Function {
            name: definition.name,
            // The prefix keeps a function's label apart from every jump label.
            label: format!("fn_{}", self.syntax.word(definition.name)),
            result: definition.result.and_then(|token| self.syntax.tokens.list[token].named_type()),
            parameter_count: definition.parameters.len(),
            variables: Vec::new(),
            is_signature_known: !self.syntax.damage.covers(definition.name),
        });
        let is_only_one = self.declare_function(definition.name, Symbol::Function(id));
        self.function = Some(Enclosing { id, definition, variables: Vec::new(), has_return: false });
        for parameter in &definition.parameters {
            self.declare(parameter.name, parameter.ty, Declaration::Parameter);
        }
        // A recursive call needs the parameters already.
        self.table.functions[id].variables =
            self.function.as_ref().map_or(vec![], |inside| inside.variables.clone());

        let flow = self.statements(&definition.body.statements);
        let Some(Enclosing { variables, has_return, .. }) = self.function.take() else { return };
        if flow == Flow::Continues || !has_return {
            self.check_end_without_return(id, definition, has_return, flow);
        }
        self.close_local_scope(&variables);
        self.table.functions[id].variables = variables;
        self.table.functions[id].is_signature_known &= is_only_one;
    }

    /// A mismatch is reported with `severity`.
    pub(super) fn return_statement(
        &mut self,
        statement: &Statement,
        value: Option<ExpressionId>,
        severity: Severity,
    ) {
        let keyword = statement.extent.first;
        let found = value.map(|value| (value, self.expression(value)));
        let Some(enclosing) = &mut self.function else {
            let error = Diagnostic::new(
                Code::ReturnOutsideFunction,
                self.token_span(keyword),
                "`return` outside a function",
            );
            return self.report(keyword, error.label("there is no function here to return from"));
        };
        enclosing.has_return = true;
        let (function, definition) = (&self.table.functions[enclosing.id], enclosing.definition);
        if !function.is_signature_known {
            return;
        }
        let name = self.quoted(definition.name);
        let code = if severity == Severity::Error { Code::WrongResult } else { Code::DeadWrongResult };
        let result_span = self.token_span(definition.result.unwrap_or(definition.name));
        let error = match (function.result, found) {
            (None, None) | (Some(_), Some((_, Inferred::Unknown))) => return,
            (Some(wanted), Some((_, found))) if found == Inferred::Value(wanted) => return,
            (Some(wanted), Some((value, _))) => {
                let expected = format!("expected {} because of this", self.type_name(wanted));
                self.mismatch(code, format!("{name} returns the wrong type"), value, wanted)
                    .related(result_span, expected)
            }
            (Some(wanted), None) => {
                Diagnostic::new(code, self.token_span(keyword), format!("{name} must return a value"))
                    .label(format!("expected {} after this", self.type_name(wanted)))
                    .related(result_span, format!("expected {} because of this", self.type_name(wanted)))
            }
            (None, Some((value, found))) => {
                let span = self.expression_span(value);
                let error = Diagnostic::new(
                    code,
                    span,
                    format!("{name} has no result, so its `return` takes no value"),
                )
                .related(result_span, "declared with no result here");
                match (found, definition.result) {
                    (Inferred::Value(ty), Some(_)) => {
                        let ty = self.syntax.dialect.type_name(ty);
                        let help = "to return this value, give the function its type";
                        error.label(format!("this is `{ty}`")).replace(
                            Certainty::Likely,
                            help,
                            result_span,
                            ty,
                        )
                    }
                    _ => error,
                }
            }
        };
        self.report(keyword, error);
    }

    fn check_end_without_return(
        &mut self,
        id: FunctionId,
        definition: &ast::Function,
        has_return: bool,
        flow: Flow,
    ) {
        let (Some(ty), Some(result)) = (self.table.functions[id].result, definition.result) else { return };
        if !self.syntax.damage.is_none() {
            return;
        }
        let name = self.quoted(definition.name);
        let span = self.token_span(definition.name);
        let diagnostic = if !has_return && self.syntax.dialect.has(Quirk::DemandsReturn) {
            Diagnostic::new(Code::NoReturn, span, format!("{name} has a result type but no `return`"))
        } else if flow == Flow::Continues {
            Diagnostic::new(Code::MayNotReturn, span, format!("{name} can reach its end without a `return`"))
                .related(
                    self.token_span(definition.body.extent.last),
                    format!("from here it returns the default {}", self.type_name(ty)),
                )
        } else {
            return;
        };
        self.sink.report(diagnostic.related(self.token_span(result), "its result type"));
    }
}
