//! How FIRST and FOLLOW grow, pass by pass.

use myjs_diagnostics::Language;
use myjs_grammar::{Grammar, Nonterminal, Sets, Symbol, TerminalSet};

use super::set_text;
use crate::messages::Caption;
use crate::workbench::analysis::Analysis;
use crate::workbench::text_table::TextTable;

impl Analysis<'_> {
    /// FIRST and FOLLOW after each pass over the productions. A cell is empty where nothing changed.
    pub fn rounds(&self, language: Language) -> [TextTable<'_>; 2] {
        let (mut first, mut follow) = (History::new(self.grammar), History::new(self.grammar));
        Sets::by_rounds(
            self.grammar,
            |sets| first.record(|name| (sets.first_of(name), sets.is_nullable(&[Symbol::Nonterminal(name)]))),
            |sets| follow.record(|name| (sets.follow(name), false)),
        );
        [
            first.into_table(Caption::FirstByRounds, self.grammar, language),
            follow.into_table(Caption::FollowByRounds, self.grammar, language),
        ]
    }
}

struct Change {
    round: usize,
    set: TerminalSet,
    has_lambda: bool,
}

impl Change {
    fn text(&self, grammar: &Grammar) -> String {
        match set_text(grammar, &self.set) {
            terminals if !self.has_lambda => terminals,
            terminals if terminals.is_empty() => "lambda".to_owned(),
            terminals => terminals + " lambda",
        }
    }
}

struct History {
    rounds: usize,
    /// For each nonterminal.
    changes: Vec<Vec<Change>>,
}

impl History {
    fn new(grammar: &Grammar) -> Self {
        Self { rounds: 0, changes: grammar.nonterminal_ids().map(|_| Vec::new()).collect() }
    }

    fn record<'a>(&mut self, set_of: impl Fn(Nonterminal) -> (&'a TerminalSet, bool)) {
        self.rounds += 1;
        for (index, changes) in self.changes.iter_mut().enumerate() {
            let (set, has_lambda) = set_of(Nonterminal(index));
            if changes.last().is_none_or(|last| (&last.set, last.has_lambda) != (set, has_lambda)) {
                changes.push(Change { round: self.rounds, set: set.clone(), has_lambda });
            }
        }
    }

    fn into_table<'a>(self, title: Caption, grammar: &'a Grammar, language: Language) -> TextTable<'a> {
        let rounds = (1..=self.rounds).map(|round| Caption::Round(round).words(language));
        TextTable::new(
            title.words(language),
            [Caption::Nonterminal.words(language)].into_iter().chain(rounds),
            move |rows| {
                for (name, changes) in grammar.nonterminals.iter().zip(&self.changes) {
                    let mut cells = vec![String::new(); 1 + self.rounds];
                    cells[0].clone_from(name);
                    for change in changes {
                        cells[change.round] = change.text(grammar);
                    }
                    rows.add(cells)?;
                }
                Ok(())
            },
        )
    }
}
