//! Which names can be used at a place.

use std::collections::{BTreeMap, HashSet};

use myjs_diagnostics::Span;
use myjs_pipeline::ast::{Extent, StatementKind};
use myjs_pipeline::symbols::{FunctionId, Symbol};
use myjs_pipeline::token::TokenKind;

use super::Document;
use super::document::{WrittenToken, declares};

/// Each lookup goes through the whole table, and a file of garbage may have no end of skipped names.
const MOST_LOOKUPS: usize = 100;

impl Document {
    /// Those declared before `offset`. A local hides a global.
    pub(super) fn visible_at(&self, offset: usize) -> BTreeMap<&str, Symbol> {
        let table = self.compilation.table();
        let locals = self.function_at(offset).into_iter().flat_map(|id| &table.functions[id].variables);
        let symbols = table.globals.iter().copied().chain(locals.map(|&id| Symbol::Variable(id)));
        let declared = symbols.filter_map(|symbol| Some((self.declaration_of(symbol)?, symbol)));
        declared
            .filter(|(name, _)| name.end() < offset)
            .map(|(name, symbol)| (self.text_at(name), symbol))
            .collect()
    }

    /// Looks up the names in statements that error recovery dropped, as it may one that is being typed.
    pub(super) fn resolve_skipped_names(&self, tokens: &mut [WrittenToken]) {
        let (mut maybe_declared, mut lookups) = (HashSet::new(), 0..MOST_LOOKUPS);
        for clause in tokens.split_inclusive_mut(|token| token.kind.ends_clause()) {
            let declares = declares(clause);
            for token in
                clause.iter_mut().filter(|token| token.kind == TokenKind::Id && token.symbol.is_none())
            {
                let name = self.text_at(token.span);
                if declares {
                    maybe_declared.insert(name);
                } else if !maybe_declared.contains(name) && lookups.next().is_some() {
                    token.symbol = self.visible_at(token.span.start()).get(name).copied();
                }
            }
        }
    }

    fn function_at(&self, offset: usize) -> Option<FunctionId> {
        let tokens = &self.compilation.syntax().tokens.list;
        let holds = |extent: Extent| {
            let closing = tokens[extent.last].span;
            // A function whose `}` has not been typed yet goes on until whatever follows it.
            let end = match self.text_at(closing) {
                "}" => closing.start(),
                _ if extent.last.index() + 2 >= tokens.items().len() => usize::MAX,
                _ => tokens[extent.last.after(1)].span.start(),
            };
            tokens[extent.first].span.start() < offset && offset <= end
        };
        self.function_extents().find(|&(_, extent)| holds(extent)).map(|(id, _)| id)
    }

    /// The whole text of each function, in order.
    pub(super) fn function_spans(&self) -> impl Iterator<Item = (FunctionId, Span)> {
        self.function_extents().map(|(id, extent)| (id, extent.span(&self.compilation.syntax().tokens.list)))
    }

    fn function_extents(&self) -> impl Iterator<Item = (FunctionId, Extent)> {
        let tree = &self.compilation.syntax().tree;
        tree.items.iter().filter_map(|&item| {
            let StatementKind::Function(function) = &tree.statements[item].kind else { return None };
            match self.compilation.table().bindings.get(function.name)? {
                Symbol::Function(id) => Some((id, tree.statements[item].extent)),
                Symbol::Variable(_) => None,
            }
        })
    }
}
