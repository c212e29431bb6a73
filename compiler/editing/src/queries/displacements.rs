//! The variables and the displacements that can be trusted.
//!
//! A displacement depends on every earlier variable of its scope. So none is given after a variable whose type is a
//! guess, or after an unknown name that error recovery passed over, which may have been a declaration.

use std::collections::HashSet;

use myjs_diagnostics::{Phase, Span};
use myjs_pipeline::symbols::{Declaration, Symbol, Variable, VariableId};
use myjs_pipeline::token::TokenKind;

use super::Document;
use super::document::declares;

impl Document {
    /// The name of each variable where it is declared, with its displacement, in order.
    pub fn displacements(&self) -> Vec<(Span, u32)> {
        let (table, lost) = (self.compilation.table(), self.lost_names());
        let first_lost_from = |start: usize| lost.get(lost.partition_point(|&at| at < start)).copied();
        let globals = table.globals.iter().filter_map(|&symbol| match symbol {
            Symbol::Variable(id) => Some(id),
            Symbol::Function(_) => None,
        });
        let mut all = self.trusted(globals, first_lost_from(0));
        for (id, span) in self.function_spans() {
            all.extend(
                self.trusted(table.functions[id].variables.iter().copied(), first_lost_from(span.start())),
            );
        }
        all.sort_unstable();
        all
    }

    fn trusted(
        &self,
        scope: impl Iterator<Item = VariableId>,
        first_lost: Option<usize>,
    ) -> Vec<(Span, u32)> {
        let sure = scope.map_while(|id| {
            let (variable, name) =
                (&self.compilation.table().variables[id], self.declaration_of(Symbol::Variable(id))?);
            let is_sure = self.is_type_sure(variable) && first_lost.is_none_or(|lost| name.start() < lost);
            is_sure.then_some((name, variable.displacement))
        });
        sure.collect()
    }

    pub(super) fn is_type_sure(&self, variable: &Variable) -> bool {
        variable.is_type_known && !self.may_be_declared(variable)
    }

    /// Whether a variable that seems never to be declared may be the one that a faulty declaration was meant for.
    pub(super) fn may_be_declared(&self, variable: &Variable) -> bool {
        let first_use = self.compilation.syntax().tokens.list[variable.name].span.start();
        let faulty = *self.first_faulty_declaration.get_or_init(|| self.find_faulty_declaration());
        variable.declaration == Declaration::Implicit
            && (!variable.is_type_known || faulty.is_some_and(|start| start < first_use))
    }

    fn find_faulty_declaration(&self) -> Option<usize> {
        let errors = self
            .compilation
            .diagnostics()
            .iter()
            .filter(|found| found.is_error() && found.code.phase != Phase::Semantic);
        let errors: Vec<usize> = errors.map(|error| error.span().start()).collect();
        let declarations =
            self.tokens().split_inclusive(|token| token.kind.ends_clause()).filter(|clause| declares(clause));
        let mut spans = declarations.map(|clause| clause[0].span.to(clause[clause.len() - 1].span));
        spans
            .find(|span| errors.iter().any(|error| (span.start()..=span.end()).contains(error)))
            .map(Span::start)
    }

    /// Where a name stands that means nothing, has not been seen before, and is not being called.
    fn lost_names(&self) -> Vec<usize> {
        let (tokens, mut seen) = (self.tokens(), HashSet::new());
        let is_called =
            |index: usize| tokens.get(index + 1).is_some_and(|next| next.kind == TokenKind::LParen);
        let lost = tokens.iter().enumerate().filter(|&(index, token)| {
            token.kind == TokenKind::Id
                && seen.insert(self.text_at(token.span))
                && token.symbol.is_none()
                && !is_called(index)
        });
        lost.map(|(_, token)| token.span.start()).collect()
    }
}
