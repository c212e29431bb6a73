//! A grammar's sets and tables. Each table is built when it is first asked for.

use std::cell::OnceCell;

use myjs_grammar::{
    Conflict, Grammar, Lr0, MAX_STATES, Method, Predictions, Sets, Table, bottom_up_conflicts,
    top_down_conflicts,
};

use super::notation::GrammarFile;
use crate::codes::Code;
use crate::messages::{Diagnostic, Parsing};

/// An analysis fails only if an automaton is too large.
pub(crate) type Analysed<T> = Result<T, Box<Diagnostic>>;

/// What is known of a grammar.
pub struct Analysis<'a> {
    pub(crate) file: &'a GrammarFile,
    pub(crate) grammar: &'a Grammar,
    pub(crate) sets: Sets,
    pub(crate) predictions: Predictions,
    /// `None`, here and below, where the automaton is too large.
    lr0: OnceCell<Option<Lr0>>,
    /// SLR(1), LALR(1) and LR(1).
    bottom_up: [OnceCell<Option<Table>>; 3],
}

impl<'a> Analysis<'a> {
    /// Computes the sets.
    pub fn new(file: &'a GrammarFile) -> Self {
        let (grammar, sets) = (&file.grammar, Sets::of(&file.grammar));
        Self {
            file,
            grammar,
            predictions: Predictions::of(grammar, &sets),
            sets,
            lr0: OnceCell::new(),
            bottom_up: Default::default(),
        }
    }

    /// LL(1) has no automaton of its own, so it gets that of SLR(1).
    pub(crate) fn bottom_up(&self, method: Method) -> Analysed<&Table> {
        let built = self.bottom_up[(method as usize).saturating_sub(1)].get_or_init(|| {
            let lr0 = self.lr0.get_or_init(|| Lr0::of(self.grammar).ok()).as_ref()?;
            let automaton = match method {
                Method::Ll1 | Method::Slr1 => lr0.slr1(),
                Method::Lalr1 => lr0.lalr1(self.grammar, &self.sets),
                Method::Lr1 => lr0.lr1(self.grammar, &self.sets).ok()?,
            };
            Some(Table::new(self.grammar, &self.sets, automaton))
        });
        let message = Parsing::TooManyStates { method, limit: MAX_STATES };
        built.as_ref().ok_or_else(|| Box::new(Diagnostic::about_file(Code::GrammarTooLarge, message)))
    }

    /// Whether the method's table has no conflict. A table is not built if a weaker one settles the question.
    pub(crate) fn fits(&self, method: Method) -> Analysed<bool> {
        let weaker = match method {
            Method::Ll1 => return Ok(self.predictions.conflicts().next().is_none()),
            Method::Slr1 => None,
            Method::Lalr1 => Some(Method::Slr1),
            Method::Lr1 => Some(Method::Lalr1),
        };
        if weaker.map_or(Ok(false), |weaker| self.fits(weaker))? {
            return Ok(true);
        }
        // Merging states never makes a conflict with a shift, so splitting them removes none.
        if method == Method::Lr1 && self.bottom_up(Method::Lalr1)?.has_conflict_with_a_shift(self.grammar) {
            return Ok(false);
        }
        Ok(self.bottom_up(method)?.first_conflict(self.grammar).is_none())
    }

    pub(super) fn conflicts(&self, method: Method) -> Analysed<Vec<Conflict>> {
        Ok(match method {
            Method::Ll1 => top_down_conflicts(self.grammar, &self.sets, &self.predictions),
            _ => bottom_up_conflicts(self.grammar, &self.sets, self.bottom_up(method)?),
        })
    }

    /// The first of `methods` that fits. If none does, LALR(1), whose table is small and has few conflicts.
    pub(crate) fn first_fitting(&self, methods: &[Method]) -> Analysed<Method> {
        for &method in methods {
            if self.fits(method)? {
                return Ok(method);
            }
        }
        Ok(Method::Lalr1)
    }

    /// The one that was `chosen`, or else the weakest LR method that fits.
    pub(super) fn lr_method(&self, chosen: Option<Method>) -> Analysed<Method> {
        chosen.map_or_else(|| self.first_fitting(&Method::ALL[1..]), Ok)
    }
}
