//! A name's attribute is its lexeme, or a number that stays the same in its scope.

use myjs_diagnostics::Quoted;
use myjs_pipeline::arena::Id;
use myjs_pipeline::symbols::Symbol;
use myjs_pipeline::token::TokenKind;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Judge;
use crate::codes::Code;
use crate::compare::tally::Tally;
use crate::compare::tokens::align::Pair;
use crate::compare::tokens::aligned::LEXEME_AS_CODE;
use crate::compare::tokens::file::unquoted;
use crate::messages::{Remark, Rule, TokenMistake, Unofficial, Verdict};

/// A name, in the scope that it belongs to. That is a function's index, or `None` for the program.
pub(super) type Name<'a> = (Option<usize>, &'a str);

/// One token of a name.
#[derive(Clone, Copy)]
pub(super) struct Use<'a> {
    pub(super) name: Name<'a>,
    /// `None` where the program is too faulty to tell.
    pub(super) symbol: Option<Symbol>,
    pub(super) attribute: &'a str,
    pub(super) pair: Pair,
}

impl<'a> Judge<'a> {
    /// Says what the attributes of names turned out to be.
    pub(super) fn check_names(&mut self) -> Option<Verdict> {
        let is_name = |kind| kind == TokenKind::Id || self.program.unreserved.contains(&kind);
        let pairs = self.pairs.iter().copied().filter(|pair| is_name(self.ours[pair.ours].kind));
        let (pairs, bare): (Vec<_>, Vec<_>) =
            pairs.partition(|pair| self.theirs[pair.theirs].value().is_some() || self.is_lexeme(*pair));
        for pair in bare {
            if self.theirs[pair.theirs].code != self.program.lexeme(self.ours[pair.ours]) {
                let error = self.error_at(
                    Code::WrongNameAttribute,
                    pair,
                    TokenMistake::NoNameAttribute(self.lexeme(pair.ours)),
                );
                self.findings.report(error.note(Rule::NameAttribute));
            }
        }
        let first = self.theirs[pairs.first()?.theirs];
        if pairs.iter().filter(|&&pair| self.attribute_and_lexeme(pair, str::eq_ignore_ascii_case)).count()
            * 2
            > pairs.len()
        {
            self.check_lexemes(&pairs);
            self.findings.unofficial(first.span, Unofficial::NameAttribute);
            return Some(if first.code == LEXEME_AS_CODE {
                Verdict::NamesAreCodes
            } else {
                Verdict::NamesByLexeme
            });
        }
        if first.attribute.parse::<i64>().is_err() {
            self.findings.unofficial(first.span, Unofficial::NameAttribute);
        }
        let uses = self.uses(&pairs);
        let firsts = self.check_stable(&uses);
        if !self.check_distinct(&firsts) {
            return Some(Verdict::NamesByDisplacement);
        }
        Some(if firsts.len() < uses.len() { Verdict::NamesByNumber } else { Verdict::NamesUsedOnce })
    }

    fn is_lexeme(&self, pair: Pair) -> bool {
        self.attribute_and_lexeme(pair, str::eq)
    }

    fn attribute_and_lexeme(&self, pair: Pair, are_alike: fn(&str, &str) -> bool) -> bool {
        let attribute = self.theirs[pair.theirs].attribute;
        are_alike(unquoted(attribute).unwrap_or(attribute), self.program.lexeme(self.ours[pair.ours]))
    }

    fn check_lexemes(&mut self, pairs: &[Pair]) {
        for &pair in pairs {
            if !self.is_lexeme(pair) {
                let found = Quoted::new(self.theirs[pair.theirs].attribute);
                let mistake = TokenMistake::WrongLexeme { name: self.lexeme(pair.ours), found };
                let expected = self.with_attribute(pair.theirs, self.program.lexeme(self.ours[pair.ours]));
                self.findings.report(
                    self.error_at(Code::WrongNameAttribute, pair, mistake)
                        .label(Remark::Expected(vec![expected])),
                );
            }
        }
    }

    /// Leaves out the tokens whose scope an error in the program puts in doubt.
    fn uses(&self, pairs: &[Pair]) -> Vec<Use<'a>> {
        let (program, table) = (self.program, self.program.compilation.table());
        let compiled = program.compilation.syntax().tokens.list.items();
        let mut function_of = vec![None; table.variables.items().len()];
        for (index, function) in table.functions.items().iter().enumerate() {
            function.variables.iter().for_each(|variable| function_of[variable.index()] = Some(index));
        }
        let well_formed_until = program.well_formed_until();
        let first_function = program.first_token_of(TokenKind::Func).map_or(usize::MAX, |span| span.start());
        let mut symbols = FxHashMap::<Name<'_>, Symbol>::default();
        let uses = pairs.iter().filter_map(|&pair| {
            let (token, attribute) = (self.ours[pair.ours], self.theirs[pair.theirs].attribute);
            let (start, lexeme) = (token.span.start(), program.lexeme(token));
            if start >= well_formed_until {
                // A faulty declaration may be a second one, which may get a new number.
                let is_declared =
                    self.ours[..pair.ours].iter().rev().take(2).any(|before| before.kind == TokenKind::Let);
                let is_known = symbols.contains_key(&(None, lexeme));
                return (start < first_function && !(is_declared && is_known)).then_some(Use {
                    name: (None, lexeme),
                    symbol: None,
                    attribute,
                    pair,
                });
            }
            let index = compiled.partition_point(|earlier| earlier.span.end() <= start);
            let symbol = table.bindings.get(Id::new(index))?;
            let name = match symbol {
                Symbol::Variable(id) => (function_of[id.index()], lexeme),
                Symbol::Function(_) => (None, lexeme),
            };
            // After a second declaration, either number will do.
            (*symbols.entry(name).or_insert(symbol) == symbol).then_some(Use {
                name,
                symbol: Some(symbol),
                attribute,
                pair,
            })
        });
        uses.collect()
    }

    /// Gives, for each name, its first use that has its usual number.
    fn check_stable(&mut self, uses: &[Use<'a>]) -> Vec<Use<'a>> {
        let mut tallies = FxHashMap::<Name<'_>, Tally<&str>>::default();
        uses.iter().for_each(|used| tallies.entry(used.name).or_default().add(used.attribute));
        let owners: Tally<_> = uses.iter().map(|used| (used.name.0, used.attribute)).collect();
        let usual = tallies.iter().map(|(&name, tally)| {
            (name, tally.winner_by(|number| tally.votes(number) == owners.votes((name.0, number))))
        });
        let usual: FxHashMap<_, _> = usual.collect();
        let (mut seen, mut firsts) = (FxHashSet::default(), Vec::new());
        firsts.extend(
            uses.iter().filter(|used| usual[&used.name] == Some(used.attribute) && seen.insert(used.name)),
        );
        let first_of: FxHashMap<Name<'_>, &Use<'_>> =
            firsts.iter().map(|used: &Use<'_>| (used.name, used)).collect();

        for (index, used) in uses.iter().enumerate() {
            let first = first_of[&used.name];
            if used.attribute == first.attribute || self.is_in_own_initialiser(used, &uses[..index]) {
                continue;
            }
            let mistake = TokenMistake::NumberChanges {
                name: self.lexeme(used.pair.ours),
                found: Quoted::new(used.attribute),
                usual: Quoted::new(first.attribute),
            };
            let error = self.error_at(Code::WrongNameAttribute, used.pair, mistake);
            let error = error.label(Remark::Expected(vec![self.written(first.pair.theirs)]));
            let error = error
                .related(self.theirs[first.pair.theirs].span, Remark::SameName(self.lexeme(used.pair.ours)));
            self.findings.report(error.note(Rule::NumberIsStable));
        }
        firsts
    }

    /// In `let int n = n;` the second is the global, but a lexer has entered the local by then.
    fn is_in_own_initialiser(&self, used: &Use<'_>, earlier: &[Use<'_>]) -> bool {
        const LONGEST_INITIALISER: usize = 30;
        let before = self.ours[..used.pair.ours].iter().rev().take(LONGEST_INITIALISER);
        let clause_start = used.pair.ours - before.take_while(|token| !token.kind.ends_clause()).count();
        let mut in_clause = earlier.iter().rev().take_while(|other| other.pair.ours >= clause_start);
        in_clause.any(|other| {
            other.name != used.name && (other.name.1, other.attribute) == (used.name.1, used.attribute)
        })
    }
}
