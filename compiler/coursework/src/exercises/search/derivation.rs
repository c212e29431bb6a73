//! Random derivations that apply a given rule. Most steps take the shortest way, and a few take any.

use fastrand::Rng;
use myjs_grammar::{Grammar, Nonterminal, ProductionId, Symbol};
use myjs_pipeline::token::TokenKind;

use crate::exercises::pick;
use crate::exercises::slice::Slice;

/// A derivation is given up after this many steps, or this many tokens.
const MOST_STEPS: usize = 2000;
const MOST_TOKENS: usize = 60;
/// Out of a hundred steps, at most this many take any way.
const MOST_DETOURS: u32 = 45;

/// A symbol that is still to be expanded.
#[derive(Clone, Copy)]
enum Goal {
    Any(Symbol),
    /// Its derivation must apply the rule.
    Through(Nonterminal),
}

/// One way to expand a nonterminal.
#[derive(Clone, Copy)]
struct Step {
    production: ProductionId,
    /// The place in its right side from which the rule is still to be reached.
    towards_rule: Option<usize>,
    /// The fewest tokens that it leads to.
    length: usize,
}

pub(super) struct Derivations<'a> {
    grammar: &'a Grammar,
    rule: ProductionId,
    /// For each terminal, its tokens. One with none is never derived.
    kinds: Vec<Vec<TokenKind>>,
    /// For each nonterminal, the steps for [`Goal::Any`] and those for [`Goal::Through`].
    any: Vec<Vec<Step>>,
    through: Vec<Vec<Step>>,
}

impl<'a> Derivations<'a> {
    /// `None` if no short sentence of known terminals applies `rule`.
    pub(super) fn through(rule: ProductionId, slice: &'a Slice<'a>) -> Option<Self> {
        let grammar = slice.grammar();
        let kinds = grammar.terminal_ids().map(|terminal| slice.kinds_of(terminal)).collect();
        let no_steps = vec![Vec::new(); grammar.nonterminals.len()];
        let mut derivations = Self { grammar, rule, kinds, any: no_steps.clone(), through: no_steps };
        while derivations.shorten() {}
        derivations.length(Goal::Through(grammar.start)).map(|_| derivations)
    }

    /// One pass over the productions, as for FIRST. Tells whether any length has changed.
    fn shorten(&mut self) -> bool {
        let mut has_changed = false;
        for (index, productions) in self.grammar.productions_by_nonterminal().into_iter().enumerate() {
            let (mut any, mut through) = (Vec::new(), Vec::new());
            for production in productions {
                let places = 0..self.grammar.production(production).right.len();
                any.extend(self.step(production, None));
                through.extend(self.step(production, None).filter(|_| production == self.rule));
                through.extend(places.filter_map(|place| self.step(production, Some(place))));
            }
            for (old, new) in [(&mut self.any[index], any), (&mut self.through[index], through)] {
                has_changed |= shortest(old) != shortest(&new);
                *old = new;
            }
        }
        has_changed
    }

    fn step(&self, production: ProductionId, towards_rule: Option<usize>) -> Option<Step> {
        let goals = self.goals(production, towards_rule)?;
        let length = goals.into_iter().map(|goal| self.length(goal)).sum::<Option<usize>>()?;
        (length <= MOST_TOKENS).then_some(Step { production, towards_rule, length })
    }

    fn goals(&self, production: ProductionId, towards_rule: Option<usize>) -> Option<Vec<Goal>> {
        let right = &self.grammar.production(production).right;
        let mut goals: Vec<_> = right.iter().copied().map(Goal::Any).collect();
        if let Some(place) = towards_rule {
            goals[place] = Goal::Through(right[place].nonterminal()?);
        }
        Some(goals)
    }

    fn length(&self, goal: Goal) -> Option<usize> {
        match goal {
            Goal::Any(Symbol::Terminal(terminal)) => (!self.kinds[terminal.0].is_empty()).then_some(1),
            Goal::Any(Symbol::Nonterminal(name)) => shortest(&self.any[name.0]),
            Goal::Through(name) => shortest(&self.through[name.0]),
        }
    }

    /// A leftmost derivation's tokens, without the end of the file. `None` if it grew too long.
    pub(super) fn sentence(&self, random: &mut Rng) -> Option<Vec<TokenKind>> {
        let detours = random.u32(..=MOST_DETOURS);
        let (mut stack, mut sentence) = (vec![Goal::Through(self.grammar.start)], Vec::new());
        for _ in 0..MOST_STEPS {
            let steps = match stack.pop() {
                None => return Some(sentence),
                Some(_) if sentence.len() > MOST_TOKENS => return None,
                Some(Goal::Any(Symbol::Terminal(terminal))) => {
                    sentence.extend(
                        pick(random, &self.kinds[terminal.0]).filter(|&&kind| kind != TokenKind::Eof),
                    );
                    continue;
                }
                Some(Goal::Any(Symbol::Nonterminal(name))) => &self.any[name.0],
                Some(Goal::Through(name)) => &self.through[name.0],
            };
            let longest = if random.u32(..100) < detours { MOST_TOKENS } else { shortest(steps)? };
            let allowed: Vec<_> = steps.iter().filter(|step| step.length <= longest).collect();
            let step = pick(random, &allowed)?;
            stack.extend(self.goals(step.production, step.towards_rule)?.into_iter().rev());
        }
        None
    }
}

fn shortest(steps: &[Step]) -> Option<usize> {
    steps.iter().map(|step| step.length).min()
}
