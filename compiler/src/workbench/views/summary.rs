//! The sets, the director sets, the classes and the conflicts.

use myjs_grammar::{Choice, RuleId, Symbol};
use rustc_hash::FxHashMap;

use super::set_text;
use crate::workbench::analysis::{Analysed, Analysis, Method};
use crate::workbench::conflicts::{choice_words, witness};
use crate::workbench::sheets::Sheet;

impl Analysis<'_> {
    /// What is shown when nothing else is asked for.
    pub fn summary(&self) -> Analysed<Vec<Sheet<'_>>> {
        let (mut verdicts, mut conflicts) = (Vec::new(), Vec::new());
        for method in Method::ALL {
            let verdict = if self.fits(method)? {
                "yes"
            } else if let Ok(sheet) = self.conflict_sheet(method) {
                conflicts.push(sheet);
                "no"
            } else {
                "no; its automaton is too large to list the conflicts"
            };
            verdicts.push((method, verdict));
        }
        let classes = Sheet::new("Classes", ["class", "is the grammar in it?"], move |rows| {
            verdicts.iter().try_for_each(|(method, verdict)| rows.add([&*method.to_string(), verdict]))
        });
        Ok([self.set_sheet(), self.rule_sheet(), classes].into_iter().chain(conflicts).collect())
    }

    fn set_sheet(&self) -> Sheet<'_> {
        let (grammar, sets) = (self.grammar, &self.sets);
        Sheet::new("Sets", ["nonterminal", "nullable", "FIRST", "FOLLOW"], |rows| {
            grammar.nonterminal_ids().try_for_each(|name| {
                let nullable = if sets.is_nullable(&[Symbol::Nonterminal(name)]) { "yes" } else { "no" };
                let [first, follow] =
                    [sets.first_of(name), sets.follow(name)].map(|set| set_text(grammar, set));
                rows.add([&grammar.nonterminals[name.0], nullable, &first, &follow])
            })
        })
    }

    fn rule_sheet(&self) -> Sheet<'_> {
        let grammar = self.grammar;
        Sheet::new("Rules", ["number", "rule", "director set"], |rows| {
            grammar.rules.iter().enumerate().try_for_each(|(index, rule)| {
                let director = set_text(grammar, &self.sets.director(grammar, rule));
                rows.add([(index + 1).to_string(), grammar.rule_text(RuleId(index)), director])
            })
        })
    }

    fn conflict_sheet(&self, method: Method) -> Analysed<Sheet<'_>> {
        let (grammar, conflicts) = (self.grammar, self.conflicts(method)?);
        let described = |&choice: &Choice| {
            (choice_words(choice), choice.rule().map_or(String::new(), |rule| grammar.rule_text(rule)))
        };
        let header = ["token", "shortest input", "choices", "rule"];
        Ok(Sheet::new(format!("{method} conflicts"), header, move |rows| {
            let mut descriptions = FxHashMap::default();
            for conflict in &conflicts {
                let mut opening = [&*grammar.terminals[conflict.terminal.0], &witness(grammar, conflict)];
                for &choice in conflict.choices.iter() {
                    let [token, input] = std::mem::take(&mut opening);
                    let (words, rule) = descriptions.entry(choice).or_insert_with_key(described);
                    rows.add([token, input, words, rule])?;
                }
            }
            Ok(())
        }))
    }
}
