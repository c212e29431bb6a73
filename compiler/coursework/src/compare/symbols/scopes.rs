//! Which scope each table is for. Titles and numbers are free, so the names in a table count for most.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::attribute::{Key, plain_letters};
use super::declared::{GLOBAL, Role, Scope};
use super::file::Table;
use super::type_names::{Named, usual_meaning};

/// A table is tried with this many of the functions that have none yet, besides any that its title names.
const MOST_CANDIDATES: usize = 32;

/// For each table, the index of its scope.
pub(super) fn assign(tables: &[Table<'_>], scopes: &[Scope<'_>]) -> Vec<Option<usize>> {
    let mut assigned = vec![None; tables.len()];
    let function_named: FxHashMap<&str, usize> =
        scopes.iter().enumerate().filter_map(|(index, scope)| Some((scope.owner?.0, index))).collect();
    let named_by = |table: &Table<'_>| -> Vec<usize> {
        let words = table.title.split(|character: char| !(character.is_alphanumeric() || character == '_'));
        words.filter_map(|word| function_named.get(word).copied()).collect()
    };
    if let Some(global) = global_table(tables, scopes, named_by) {
        assigned[global] = Some(GLOBAL);
    }

    // Numbers are given in the order of the functions, whatever the order of the tables.
    let mut order: Vec<usize> = (0..tables.len()).collect();
    order.sort_by_key(|&index| tables[index].number);
    let mut free: BTreeSet<usize> = (GLOBAL + 1..scopes.len()).collect();
    let mut next_in_order = GLOBAL;
    for needs_exact_fit in [true, false] {
        for &index in &order {
            if assigned[index].is_some() {
                continue;
            }
            let (table, named) = (&tables[index], named_by(&tables[index]));
            let nearest =
                free.range(next_in_order..).chain(free.range(..next_in_order)).take(MOST_CANDIDATES);
            let candidates = named.iter().filter(|scope| free.contains(scope)).chain(nearest);
            let fits = candidates.map(|&scope| (scope, Fit::of(table, &scopes[scope])));
            let fits = fits.filter(|(scope, fit)| match needs_exact_fit {
                true => fit.differences == 0 && (named.is_empty() || named.contains(scope)),
                false => fit.shared > 0 || named.contains(scope) || table.entries.is_empty(),
            });
            let best = fits.min_by_key(|(scope, fit)| {
                (Reverse(fit.score() + isize::from(named.contains(scope))), fit.differences)
            });
            if let Some((scope, _)) = best {
                free.remove(&scope);
                (assigned[index], next_in_order) = (Some(scope), scope);
            }
        }
    }
    assigned
}

/// `None` if every table is more like a function's, as when a processor stops before it writes the global one.
fn global_table(
    tables: &[Table<'_>],
    scopes: &[Scope<'_>],
    named_by: impl Fn(&Table<'_>) -> Vec<usize>,
) -> Option<usize> {
    let global = &scopes[GLOBAL];
    let lowest = tables.iter().filter_map(|table| table.number).min();
    let merit = |table: &Table<'_>| {
        let symbols =
            table.entries.iter().filter_map(|entry| Some(&global.symbols[global.index_of(entry.name)?]));
        let functions = symbols.filter(|symbol| matches!(symbol.role, Role::Function { .. })).count();
        let title = plain_letters(table.title);
        let says_so = ["global", "principal", "main", "general"].iter().any(|word| title.contains(word));
        let says_so = says_so && named_by(table).is_empty();
        (functions, says_so, Fit::of(table, global).shared, table.number == lowest)
    };
    // Of several copies, the last is the fullest.
    let (index, table) = tables.iter().enumerate().max_by_key(|(_, table)| merit(table))?;
    let (functions, says_so, ..) = merit(table);
    let own_score = Fit::of(table, global).score();
    let is_local = || {
        let is_better = |scope| Fit::of(table, scope).score() >= own_score.max(1);
        !named_by(table).is_empty()
            || table.number.is_some_and(|number| number > 0)
                && scopes[GLOBAL + 1..].iter().take(MOST_CANDIDATES).any(is_better)
    };
    (functions > 0 || says_so || !is_local()).then_some(index)
}

/// How much a table is like a scope.
struct Fit {
    /// The names that both have.
    shared: usize,
    /// The scope's names that the table lacks, or has with another type.
    differences: usize,
}

impl Fit {
    fn of(table: &Table<'_>, scope: &Scope<'_>) -> Self {
        let (mut shared, mut other_types) = (0, 0);
        for entry in &table.entries {
            let Some(index) = scope.index_of(entry.name) else { continue };
            shared += 1;
            let written = entry.get(Key::Type).and_then(|attribute| usual_meaning(attribute.written));
            if let (Role::Variable { ty, .. }, Some(Named::Value(written))) =
                (&scope.symbols[index].role, written)
            {
                other_types += usize::from(*ty != written);
            }
        }
        Self {
            shared,
            differences: scope.symbols.len().saturating_sub(shared)
                + other_types
                + usize::from(shared == 0 && !table.entries.is_empty()),
        }
    }

    fn score(&self) -> isize {
        2 * self.shared as isize - self.differences as isize
    }
}
