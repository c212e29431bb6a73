//! The sets, the director sets, the classes, the conflicts and their causes.

use std::cell::LazyCell;
use std::collections::{BTreeMap, BTreeSet};

use myjs_diagnostics::{Language, Message as _, Quoted};
use myjs_grammar::{Cause, Causes, Choice, Conflict, Method, Nonterminal, ProductionId, Symbol};
use rustc_hash::FxHashMap;

use super::set_text;
use crate::messages::{Caption, Explanation, Message, Parsing};
use crate::workbench::analysis::{Analysed, Analysis};
use crate::workbench::conflicts::example_input;
use crate::workbench::cures::Cures;
use crate::workbench::text_table::TextTable;

/// For each cause in each nonterminal, the methods whose tables it gives a conflict.
type FoundCauses = BTreeMap<(Nonterminal, Cause), BTreeSet<Method>>;

impl Analysis<'_> {
    /// What is shown when nothing else is asked for.
    pub fn summary(&self, language: Language) -> Analysed<Vec<TextTable<'_>>> {
        let (mut verdicts, mut conflicts) = (Vec::new(), Vec::new());
        let (causes, mut found) =
            (LazyCell::new(|| Causes::of(self.grammar, &self.sets)), FoundCauses::new());
        for method in Method::ALL {
            let verdict = if self.fits(method)? {
                Caption::Yes
            } else if let Ok(listed) = self.conflicts(method) {
                for (cause, name) in listed.iter().filter_map(|conflict| causes.of_conflict(conflict)) {
                    found.entry((name, cause)).or_default().insert(method);
                }
                conflicts.push(self.conflict_table(method, listed, language));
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
            .chain((!found.is_empty()).then(|| self.cause_table(found, language)))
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

    fn cause_table(&self, found: FoundCauses, language: Language) -> TextTable<'_> {
        let (cures, mut lines) = (Cures::new(self.grammar), Vec::new());
        for ((name, cause), methods) in found {
            let methods: Vec<_> = methods.iter().map(Method::to_string).collect();
            let explanation =
                Explanation { cause, nonterminal: Quoted::new(&self.grammar.nonterminals[name.0]) };
            lines.push([methods.join(" "), Message::from(explanation).words(language)]);
            lines.extend(
                cures.of(cause, name).map(|cure| [String::new(), Message::from(cure).words(language)]),
            );
        }
        let header = [Caption::Class, Caption::CauseAndCure].map(|caption| caption.words(language));
        TextTable::new(Caption::Causes.words(language), header, move |rows| {
            lines.iter().try_for_each(|[methods, words]| rows.add([methods, words]))
        })
    }

    fn conflict_table(&self, method: Method, conflicts: Vec<Conflict>, language: Language) -> TextTable<'_> {
        let grammar = self.grammar;
        let described = move |&choice: &Choice| {
            (
                Message::from(Parsing::OneChoice(choice)).words(language),
                choice.production().map_or(String::new(), |production| grammar.production_text(production)),
            )
        };
        let header = [Caption::Token, Caption::ShortestInput, Caption::Choices, Caption::Production]
            .map(|caption| caption.words(language));
        TextTable::new(Caption::Conflicts(method).words(language), header, move |rows| {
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
        })
    }
}
