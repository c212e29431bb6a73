//! A variable's displacement is the sum of the sizes of those before it.
//!
//! Some orders are free: that of the parameters, that of the names in one declaration, and the places of temporaries
//! and of undeclared names. So each table has a few readings, and the one with the fewest mistakes is taken.

use myjs_diagnostics::Quoted;
use myjs_pipeline::symbols::Declaration;
use myjs_pipeline::token::TokenKind;

use super::Judge;
use super::chain::{Misfit, Sizes, Slot, best_sizes, by_far_ends, distances, misfits};
use crate::codes::Code;
use crate::compare::findings::unless_doubtful;
use crate::compare::symbols::attribute::{Attribute, Key};
use crate::compare::symbols::declared::{Declared, Demand, Role};
use crate::compare::symbols::file::Entry;
use crate::compare::symbols::type_names::Named;
use crate::messages::{Diagnostic, Remark, Rule, TableMistake};

/// A variable that takes room. It has a symbol, or an entry, or both.
#[derive(Clone, Copy)]
struct Variable<'a> {
    symbol: Option<&'a Declared<'a>>,
    entry: Option<&'a Entry<'a>>,
}

type Chain<'a> = Vec<Slot<Variable<'a>>>;
/// One way to read a table: a chain, or one for the parameters and one for the locals.
type Reading<'a> = Vec<Chain<'a>>;

impl<'a> Variable<'a> {
    fn declaration(self) -> Option<Declaration> {
        match self.symbol?.role {
            Role::Variable { declaration, .. } => Some(declaration),
            Role::Function { .. } => None,
        }
    }

    fn displacement(self) -> Option<&'a Attribute<'a>> {
        self.entry?.get(Key::Displacement)
    }

    fn name(self) -> Quoted {
        Quoted::new(
            self.entry.map(|entry| entry.name).or(self.symbol.map(|symbol| symbol.name)).unwrap_or_default(),
        )
    }
}

impl<'a> Judge<'a> {
    /// Gives the sizes that the file shows.
    pub(super) fn check_layout(&mut self) -> Sizes {
        let tables: Vec<Vec<Reading<'a>>> =
            (0..self.scopes.len()).map(|scope| self.readings(scope)).collect();
        let misfits_of = |reading: &Reading<'a>, sizes: &Sizes| -> Vec<_> {
            reading.iter().flat_map(|chain| misfits(chain, sizes)).collect()
        };
        let fewest = |readings: &[Reading<'a>], sizes: &Sizes| {
            readings.iter().map(|reading| misfits_of(reading, sizes)).min_by_key(Vec::len).unwrap_or_default()
        };
        let seen: Vec<_> = tables
            .iter()
            .filter_map(|readings| readings.last())
            .flatten()
            .flat_map(|chain| distances(chain))
            .collect();
        let sizes =
            best_sizes(&seen, |sizes| tables.iter().map(|readings| fewest(readings, sizes).len()).sum());
        // The others are only assumed, and no message may state them.
        let mut shown = sizes.clone();
        shown.retain(|&ty, &mut size| seen.contains(&(ty, size)));
        for (scope, readings) in tables.iter().enumerate() {
            let goes_down =
                self.slots(scope).iter().any(|slot| slot.displacement.is_some_and(i64::is_negative));
            for misfit in fewest(readings, &sizes) {
                self.report_misfit(misfit, &shown, goes_down);
            }
        }
        shown
    }

    /// The scope's variables in the order of the program, and then the table's other variables.
    fn slots(&self, scope: usize) -> Chain<'a> {
        let slot = |variable: Variable<'a>, ty| Slot {
            id: variable,
            displacement: variable.displacement().and_then(Attribute::number),
            ty,
        };
        let written_type = |entry: &'a Entry<'a>| match self.type_in(entry, Key::Type)? {
            (Named::Value(ty), _) => Some(ty),
            _ => None,
        };
        let symbols = self.scopes[scope].symbols.iter().zip(&self.listed[scope].entries);
        let own = symbols.filter_map(|(symbol, &entry)| {
            let Role::Variable { ty, .. } = symbol.role else { return None };
            let variable =
                Variable { symbol: Some(symbol), entry: entry.filter(|_| symbol.demand > Demand::Nothing) };
            let ty = variable.entry.and_then(written_type).filter(|&written| written == ty);
            // An entry that was never finished may have any displacement.
            Some(if ty.is_some() {
                slot(variable, ty)
            } else {
                Slot { id: variable, displacement: None, ty }
            })
        });
        let others = self.listed[scope]
            .others
            .iter()
            .map(|&entry| slot(Variable { symbol: None, entry: Some(entry) }, written_type(entry)));
        let is_variable =
            |slot: &Slot<Variable<'_>>| slot.id.entry.is_some_and(|entry| entry.get(Key::Label).is_none());
        own.chain(others.filter(|slot| slot.displacement.is_some() && is_variable(slot))).collect()
    }

    /// The last is the freest.
    fn readings(&self, scope: usize) -> Vec<Reading<'a>> {
        let mut slots = self.slots(scope);
        let goes_down = slots.iter().any(|slot| slot.displacement.is_some_and(i64::is_negative));
        slots.iter_mut().for_each(|slot| slot.displacement = slot.displacement.map(i64::abs));
        let is_reliable = self.program.reliable_until() == usize::MAX;
        let (own, mut others): (Chain<'a>, Chain<'a>) =
            slots.into_iter().partition(|slot| slot.id.symbol.is_some());
        // After an error, a name that we know nothing of may have been given room anywhere.
        let last_known = own.iter().filter_map(|slot| slot.displacement).max();
        others.retain(|slot| is_reliable || slot.displacement < last_known);
        let own = self.with_lists_in_their_order(own);

        let is_declared = |slot: &Slot<Variable<'_>>| {
            slot.id.declaration() != Some(Declaration::Implicit) || slot.displacement.is_none()
        };
        let (declared, undeclared): (Chain<'a>, Chain<'a>) = own.iter().copied().partition(is_declared);
        let mut readings = vec![vec![own.clone()], vec![merged(&own, others.clone())]];
        if goes_down {
            let (parameters, locals): (Chain<'a>, Chain<'a>) =
                own.iter().copied().partition(|slot| slot.id.declaration() == Some(Declaration::Parameter));
            let locals = merged(&locals, others.clone());
            readings.push(vec![by_far_ends(&merged(&own, others.clone()))]);
            readings.push(vec![parameters.clone(), by_far_ends(&locals)]);
            readings.push(vec![parameters, locals]);
        }
        if !goes_down || !undeclared.is_empty() {
            readings.push(vec![merged(&declared, [undeclared, others].concat())]);
        }
        readings
    }

    /// Turns round the parameters, and the names of one declaration, where the file has them last to first.
    fn with_lists_in_their_order(&self, mut slots: Chain<'a>) -> Chain<'a> {
        let tokens = self.program.tokens.list.items();
        let are_in_one_list = |first: &Slot<Variable<'a>>, second: &Slot<Variable<'a>>| {
            let start = |slot: &Slot<Variable<'a>>| {
                self.program.token_from(slot.id.symbol.map_or(0, |symbol| symbol.span.start()))
            };
            let mut between = tokens.get(start(first)..start(second)).unwrap_or_default().iter();
            first.id.declaration() == second.id.declaration()
                && !between.any(|token| token.kind.ends_clause() || token.kind == TokenKind::Let)
        };
        for list in slots.chunk_by_mut(are_in_one_list) {
            let known: Vec<_> = list.iter().filter_map(|slot| slot.displacement).collect();
            if known.len() > 1 && known.is_sorted_by(|earlier, later| earlier > later) {
                list.reverse();
            }
        }
        slots
    }

    fn report_misfit(&mut self, misfit: Misfit<Variable<'a>>, shown: &Sizes, goes_down: bool) {
        let Misfit { slot, previous, expected } = misfit;
        let Some((attribute, found)) =
            slot.id.displacement().and_then(|attribute| Some((attribute, attribute.number()?)))
        else {
            return;
        };
        let (name, expected) = (slot.id.name(), if found < 0 { -expected } else { expected });
        let size = previous.and_then(|previous| shown.get(&previous.ty?).copied());
        let mistake = match (previous, size) {
            (None, _) => TableMistake::FirstDisplacement { name, found },
            (Some(_), Some(_)) => TableMistake::WrongDisplacement { name, found, expected },
            (Some(_), None) => TableMistake::UnfittingDisplacement { name, found },
        };
        let mut error = match slot.id.symbol {
            Some(symbol) => self.error_about(Code::WrongDisplacement, attribute.span, mistake, symbol),
            None => Diagnostic::new(Code::WrongDisplacement, attribute.span, mistake),
        };
        let before =
            previous.and_then(|previous| Some((previous.id, previous.id.displacement()?.span, previous.ty?)));
        if let Some((previous, span, ty)) = before {
            let (name, ty) = (previous.name(), self.type_name(Named::Value(ty)));
            let remark = match size {
                Some(size) => Remark::ComesBefore { name, ty, size },
                None => Remark::ComesBeforeAndTakesRoom(name),
            };
            error = error.related(span, remark);
        }
        let error =
            unless_doubtful(error.note(Rule::Displacement), goes_down.then_some(Remark::TableGoesDown));
        // One slip in the counter gives many wrong displacements.
        self.findings.report_as((), error);
    }
}

/// `fixed` in its own order, with each of `floating` where its displacement puts it.
fn merged<'a>(fixed: &[Slot<Variable<'a>>], mut floating: Chain<'a>) -> Chain<'a> {
    floating.sort_by_key(|slot| slot.displacement);
    let (mut chain, mut floating) = (Vec::new(), floating.into_iter().peekable());
    // Where a variable's room is unknown, it may lie before any of the floating ones that come next.
    let mut unknown = None;
    for slot in fixed.iter().copied().map(Some).chain([None]) {
        while let Some(other) =
            floating.next_if(|other| slot.is_none_or(|slot| other.displacement < slot.displacement))
        {
            chain.push(other);
            chain.extend(unknown);
        }
        chain.extend(slot);
        unknown = slot.filter(|slot| slot.displacement.is_none());
    }
    chain
}
