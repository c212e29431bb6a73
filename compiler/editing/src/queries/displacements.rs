//! The displacements that can be trusted.
//!
//! A displacement depends on every earlier variable of its scope. So none is given after a variable whose type is a
//! guess, or after an unknown name that error recovery passed over, which may have been a declaration.

use std::collections::HashSet;

use myjs_diagnostics::Span;
use myjs_pipeline::symbols::{Symbol, VariableId};
use myjs_pipeline::token::TokenKind;

use super::Document;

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
            let is_sure = variable.is_type_known && first_lost.is_none_or(|lost| name.start() < lost);
            is_sure.then_some((name, variable.displacement))
        });
        sure.collect()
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
