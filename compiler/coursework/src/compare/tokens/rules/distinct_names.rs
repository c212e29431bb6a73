//! No two names of one scope have the same number.

use asm_spec::Type;
use myjs_diagnostics::Quoted;
use myjs_pipeline::symbols::Symbol;
use rustc_hash::FxHashMap;

use super::Judge;
use super::names::Use;
use crate::codes::Code;
use crate::compare::findings::unless_doubtful;
use crate::messages::{Remark, Rule, TokenMistake};

/// Whether the numbers of the globals are their displacements, which a function shares with the next variable.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Displacements {
    No,
    /// Every size is 1, so they may as well be positions.
    Perhaps,
    Yes,
}

impl Use<'_> {
    fn number(&self) -> Option<i64> {
        self.attribute.parse::<i32>().ok().map(i64::from)
    }

    fn is_function(&self) -> bool {
        matches!(self.symbol, Some(Symbol::Function(_)))
    }
}

impl<'a> Judge<'a> {
    /// `firsts` has one use of each name, in order. Says whether their numbers all differ.
    pub(super) fn check_distinct(&mut self, firsts: &[Use<'a>]) -> bool {
        let globals: Vec<_> = firsts.iter().copied().filter(|used| used.name.0.is_none()).collect();
        let displacements = self.are_displacements(&globals);
        let (mut owners, mut locals, mut all_differ) = (FxHashMap::default(), FxHashMap::default(), true);
        for used in firsts {
            let owner: &Use<'_> = owners.entry((used.name.0, used.attribute)).or_insert(used);
            let dead_local = match used.name {
                (None, lexeme) => locals.get(&(lexeme, used.attribute)).copied(),
                (Some(_), lexeme) => locals.insert((lexeme, used.attribute), used).and(None),
            };
            all_differ &= owner.name == used.name;
            let has_function = used.is_function() || owner.is_function();
            match (dead_local, displacements) {
                _ if owner.name != used.name && has_function && displacements == Displacements::Yes => {}
                (None, Displacements::Perhaps) if owner.name != used.name && has_function => {
                    self.report_shared_number(used, owner, Some(Remark::MayBeDisplacements));
                }
                _ if owner.name != used.name => self.report_shared_number(used, owner, None),
                (Some(local), _) if is_unlike_the_globals(used, &globals, firsts.len()) => {
                    self.report_dead_local(used, local)
                }
                _ => {}
            }
        }
        all_differ
    }

    fn report_shared_number(&mut self, used: &Use<'_>, owner: &Use<'_>, doubt: Option<Remark>) {
        let (name, other) = (self.lexeme(used.pair.ours), self.lexeme(owner.pair.ours));
        let mistake =
            TokenMistake::NumberShared { name, other: other.clone(), number: Quoted::new(used.attribute) };
        let error = self.error_at(Code::WrongNameAttribute, used.pair, mistake);
        let error = error.related(self.theirs[owner.pair.theirs].span, Remark::SameName(other));
        self.findings.report(unless_doubtful(error.note(Rule::NumberIsUnique), doubt));
    }

    fn report_dead_local(&mut self, used: &Use<'_>, local: &Use<'_>) {
        let name = self.lexeme(used.pair.ours);
        let mistake =
            TokenMistake::DeadLocalsNumber { name: name.clone(), number: Quoted::new(used.attribute) };
        let error = self.error_at(Code::WrongNameAttribute, used.pair, mistake);
        let error = error.related(self.theirs[local.pair.theirs].span, Remark::SameName(name));
        self.findings.report(error.note(Rule::LocalsAreLocal));
    }

    /// They are if those of the variables start at 0, and grow by a size for each type.
    fn are_displacements(&self, globals: &[Use<'_>]) -> Displacements {
        let variables = globals.iter().filter_map(|used| match used.symbol? {
            Symbol::Variable(id) => Some((self.program.compilation.table().variables[id].ty, used.number())),
            Symbol::Function(_) => None,
        });
        let variables: Vec<_> = variables.collect();
        let mut sizes = FxHashMap::<Type, Option<i64>>::default();
        let add_up = variables.first().is_some_and(|&(_, number)| number == Some(0))
            && variables.windows(2).all(|both| {
                let size = both[1].1.zip(both[0].1).map(|(next, own)| next - own);
                size > Some(0) && *sizes.entry(both[0].0).or_insert(size) == size
            });
        let has_larger_size =
            globals.windows(2).any(|both| both[1].number() > both[0].number().map(|own| own + 1));
        match (add_up, has_larger_size) {
            (false, _) => Displacements::No,
            (true, false) => Displacements::Perhaps,
            (true, true) => Displacements::Yes,
        }
    }
}

/// Many groups mark a local's position by making it negative or very large. Then the globals are numbered from 0 or 1.
fn is_unlike_the_globals(used: &Use<'_>, globals: &[Use<'_>], names: usize) -> bool {
    const FEW_OTHERS: usize = 8;
    let is_position =
        |used: &Use<'_>| used.number().is_some_and(|number| (0..=names as i64 + 1).contains(&number));
    let is_marked = used.number().is_some_and(|number| !(0..100.max(10 * names as i64)).contains(&number));
    is_marked && globals.iter().take(FEW_OTHERS).take_while(|other| other.name != used.name).all(is_position)
}
