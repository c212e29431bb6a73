//! Function definitions and their `return`s.

use myjs_diagnostics::Severity;

use super::Checker;
use super::statements::Flow;
use crate::ast::{self, ExpressionId};
use crate::dialect::editions::Quirk;
use crate::symbols::{Declaration, Function, FunctionId, Inferred};
use crate::token::TokenId;

pub(super) struct Enclosing<'a> {
    pub(super) id: FunctionId,
    definition: &'a ast::Function,
    has_return: bool,
}

impl<'a> Checker<'a> {
    #[inline(never)]
    pub(super) fn function(&mut self, definition: &'a ast::Function) {
        let result = definition.result.and_then(|token| self.syntax.tokens.list[token].named_type());
        let id = self.table.functions.add(Function {
            name: definition.name,
            // The prefix keeps a function's label apart from every jump label.
            label: format!("fn_{}", self.syntax.lexeme(definition.name)),
            result,
            parameter_count: definition.parameters.len(),
            variables: Vec::new(),
            is_signature_known: !self.is_guessed(definition.name),
        });
        // The function is declared before its body is checked, so that it can call itself.
        let is_only_one = self.declare_function(definition.name, id);
        self.function = Some(Enclosing { id, definition, has_return: false });
        for parameter in &definition.parameters {
            self.declare(parameter.name, parameter.ty, Declaration::Parameter);
        }
        let flow = self.statements(&definition.body.statements);
        let has_return = self.function.take().is_some_and(|function| function.has_return);
        match result {
            Some(_) if !has_return && self.syntax.dialect.has(Quirk::DemandsReturn) => {
                self.report_no_return(definition)
            }
            Some(ty) if flow == Flow::Continues => self.warn_of_end_without_return(definition, ty),
            _ => {}
        }
        self.close_local_scope(id);
        self.table.functions[id].is_signature_known &= is_only_one;
    }

    /// A value of the wrong type is reported with `severity`.
    #[inline(never)]
    pub(super) fn return_statement(
        &mut self,
        keyword: TokenId,
        value: Option<ExpressionId>,
        severity: Severity,
    ) -> Flow {
        let found = value.map(|value| self.expression(value));
        let Some(enclosing) = &mut self.function else {
            self.report_return_outside_function(keyword);
            return Flow::Continues;
        };
        enclosing.has_return = true;
        let (function, definition) = (&self.table.functions[enclosing.id], enclosing.definition);
        let is_right = match (function.result, found) {
            (None, None) | (Some(_), Some(Inferred::Unknown)) => true,
            (Some(wanted), Some(found)) => found == Inferred::Value(wanted),
            (None, Some(_)) | (Some(_), None) => false,
        };
        if function.is_signature_known && !is_right {
            self.report_wrong_result(keyword, value, definition, severity);
        }
        Flow::Stops
    }
}
