//! The sets, the director sets, the classes and the conflicts.

use myjs_diagnostics::{Language, Message as _};
use myjs_grammar::{Choice, Method, ProductionId, Symbol};
use rustc_hash::FxHashMap;

use super::set_text;
use crate::messages::{Caption, Message, Parsing};
use crate::workbench::analysis::{Analysed, Analysis};
use crate::workbench::conflicts::example_input;
use crate::workbench::text_table::TextTable;

impl Analysis<'_> {
    /// What is shown when nothing else is asked for.
    pub fn summary(&self, language: Language) -> Analysed<Vec<TextTable<'_>>> {
        let (mut verdicts, mut conflicts) = (Vec::new(), Vec::new());
        for method in Method::ALL {
            let verdict = if self.fits(method)? {
                Caption::Yes
            } else if let Ok(table) = self.conflict_table(method, language) {
                conflicts.push(table);
                Caption::No
            } else {
                Caption::NoAndTooLarge
            };
            verdicts.push((method, verdict.words(language)));
        }
        let header = [Caption::Class, Caption::IsInClass].map(|caption| caption.words(language));
        let classes = TextTable::new(Caption::Classes.words(language), header, move |rows| {
            verdicts.iter().try_for_each(|(method, verdict)| rows.add([&*method.to_string(), verdict]))
        });
        Ok([self.set_table(language), self.production_table(language), classes]
            .into_iter()
            .chain(conflicts)
            .collect())
    }

    fn set_table(&self, language: Language) -> TextTable<'_> {
        let (grammar, sets) = (self.grammar, &self.sets);
        let header = [Caption::Nonterminal, Caption::Nullable, Caption::First, Caption::Follow]
            .map(|caption| caption.words(language));
        TextTable::new(Caption::Sets.words(language), header, move |rows| {
            grammar.nonterminal_ids().try_for_each(|name| {
                let nullable =
                    if sets.is_nullable(&[Symbol::Nonterminal(name)]) { Caption::Yes } else { Caption::No };
                let [first, follow] =
                    [sets.first_of(name), sets.follow(name)].map(|set| set_text(grammar, set));
                rows.add([&grammar.nonterminals[name.0], &nullable.words(language), &first, &follow])
            })
        })
    }

    fn production_table(&self, language: Language) -> TextTable<'_> {
        let grammar = self.grammar;
        let header = [Caption::Number, Caption::Production, Caption::DirectorSet]
            .map(|caption| caption.words(language));
        TextTable::new(Caption::Productions.words(language), header, |rows| {
            grammar.productions.iter().enumerate().try_for_each(|(index, production)| {
                let director = set_text(grammar, &self.sets.director(grammar, production));
                rows.add([(index + 1).to_string(), grammar.production_text(ProductionId(index)), director])
            })
        })
    }

    fn conflict_table(&self, method: Method, language: Language) -> Analysed<TextTable<'_>> {
        let (grammar, conflicts) = (self.grammar, self.conflicts(method)?);
        let described = move |&choice: &Choice| {
            (
                Message::from(Parsing::OneChoice(choice)).words(language),
                choice.production().map_or(String::new(), |production| grammar.production_text(production)),
            )
        };
        let header = [Caption::Token, Caption::ShortestInput, Caption::Choices, Caption::Production]
            .map(|caption| caption.words(language));
        Ok(TextTable::new(Caption::Conflicts(method).words(language), header, move |rows| {
            let mut descriptions = FxHashMap::default();
            for conflict in &conflicts {
                let input =
                    example_input(grammar, conflict).unwrap_or_else(|| Caption::NoInput.words(language));
                let mut opening = [&*grammar.terminals[conflict.terminal.0], &input];
                for &choice in conflict.choices.iter() {
                    let [token, input] = std::mem::take(&mut opening);
                    let (words, production) = descriptions.entry(choice).or_insert_with_key(described);
                    rows.add([token, input, words, production])?;
                }
            }
            Ok(())
        }))
    }
}
