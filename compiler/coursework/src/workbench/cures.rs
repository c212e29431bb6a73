//! What to do about the cause of a conflict. A flag is tried on the grammar before it is advised.

use std::cell::OnceCell;

use myjs_grammar::{
    Cause, Grammar, Nonterminal, Predictions, Sets, left_factored, shared_starts, without_left_recursion,
};

use crate::messages::Cure;

/// Rewriting more productions than this would make the answer slow.
const MOST_PRODUCTIONS_TRIED: usize = 1000;

/// Each rewriting is made when it is first needed.
pub(super) struct Cures<'a> {
    grammar: &'a Grammar,
    of_left_recursion: OnceCell<Option<Cure>>,
    factored: OnceCell<Factored>,
}

struct Factored {
    is_ll1: bool,
    /// The nonterminals that still have productions with the same start.
    with_prefix: Vec<Nonterminal>,
}

impl<'a> Cures<'a> {
    pub(super) fn new(grammar: &'a Grammar) -> Self {
        Self { grammar, of_left_recursion: OnceCell::new(), factored: OnceCell::new() }
    }

    /// `None` where no cure is sure.
    pub(super) fn of(&self, cause: Cause, name: Nonterminal) -> Option<Cure> {
        match cause {
            Cause::Cycle => Some(Cure::BreakTheCycle),
            Cause::DanglingElse => Some(Cure::CloseTheInnerPart),
            Cause::MissingPrecedence => Some(Cure::GiveLevels),
            _ if self.grammar.productions.len() > MOST_PRODUCTIONS_TRIED => None,
            Cause::LeftRecursion => {
                *self.of_left_recursion.get_or_init(|| self.try_removing_left_recursion())
            }
            Cause::CommonPrefix | Cause::HiddenPrefix => {
                let factored = self.factored.get_or_init(|| self.try_factoring());
                let is_left = cause == Cause::HiddenPrefix && factored.with_prefix.contains(&name);
                if factored.is_ll1 {
                    Some(Cure::FactoringGivesLl1)
                } else {
                    (!is_left).then_some(Cure::FactoringHelps)
                }
            }
        }
    }

    fn try_removing_left_recursion(&self) -> Option<Cure> {
        let rewritten = without_left_recursion(self.grammar).ok()?;
        Some(if is_ll1(&rewritten) {
            Cure::RemovingGivesLl1
        } else if rewritten.productions.len() <= MOST_PRODUCTIONS_TRIED && is_ll1(&left_factored(&rewritten))
        {
            Cure::BothGiveLl1
        } else {
            Cure::RemovingHelps
        })
    }

    fn try_factoring(&self) -> Factored {
        let grammar = left_factored(self.grammar);
        let starts = shared_starts(&grammar, &Sets::of(&grammar));
        Factored { is_ll1: is_ll1(&grammar), with_prefix: starts.into_iter().map(|(name, _)| name).collect() }
    }
}

fn is_ll1(grammar: &Grammar) -> bool {
    Predictions::of(grammar, &Sets::of(grammar)).conflicts().next().is_none()
}
