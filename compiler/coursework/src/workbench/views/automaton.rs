//! An automaton's item sets, as a table or for Graphviz.

use std::io::{self, BufWriter, Write};
use std::rc::Rc;

use myjs_diagnostics::Language;
use myjs_grammar::{Automaton, Grammar, Item, Method, Symbol, TerminalSet};
use rustc_hash::FxHashMap;

use super::set_text;
use crate::messages::Caption;
use crate::workbench::analysis::{Analysed, Analysis};
use crate::workbench::text_table::TextTable;
use crate::workbench::trees::dot_string;

impl Analysis<'_> {
    /// With no `method`, those of the weakest that fits.
    pub fn item_sets(&self, method: Option<Method>, language: Language) -> Analysed<TextTable<'_>> {
        let (grammar, method) = (self.grammar, self.lr_method(method)?);
        let automaton = self.bottom_up(method)?.automaton();
        let header = [Caption::State, Caption::Item, Caption::GoesTo].map(|caption| caption.words(language));
        Ok(TextTable::new(Caption::ItemSets(method).words(language), header, |rows| {
            let mut texts = ItemTexts::new(grammar, str::to_owned);
            for state in automaton.state_ids() {
                let mut number = state.0.to_string();
                for (item, lookaheads) in automaton.items(state) {
                    let target = item.next(grammar).and_then(|symbol| automaton.target(state, symbol));
                    let target = target.map_or(String::new(), |target| target.0.to_string());
                    rows.add([std::mem::take(&mut number), texts.of(item, lookaheads).concat(), target])?;
                }
            }
            Ok(())
        }))
    }

    /// With no `method`, the automaton of the weakest that fits.
    pub fn diagram(&self, method: Option<Method>) -> Analysed<Diagram<'_>> {
        Ok(Diagram { grammar: self.grammar, automaton: self.bottom_up(self.lr_method(method)?)?.automaton() })
    }
}

/// An automaton, as a graph of its states.
pub struct Diagram<'a> {
    grammar: &'a Grammar,
    automaton: &'a Automaton,
}

impl Diagram<'_> {
    /// For Graphviz.
    pub fn write_dot(&self, out: &mut dyn Write) -> io::Result<()> {
        let (mut out, mut texts) =
            (BufWriter::with_capacity(1 << 16, out), ItemTexts::new(self.grammar, dot_string));
        let mut labels = FxHashMap::default();
        writeln!(out, "digraph automaton {{\n  rankdir=LR;\n  node [shape=box, fontname=monospace];")?;
        for state in self.automaton.state_ids() {
            write!(out, "  {0} [label=\"{0}\\n", state.0)?;
            for (item, lookaheads) in self.automaton.items(state) {
                let [item, lookaheads] = texts.of(item, lookaheads);
                [item, lookaheads, "\\l"].iter().try_for_each(|text| out.write_all(text.as_bytes()))?;
            }
            writeln!(out, "\"];")?;
            for (symbol, target) in self.automaton.transitions(state) {
                let label = labels.entry(symbol).or_insert_with(|| dot_string(self.grammar.name(symbol)));
                writeln!(out, "  {} -> {} [label=\"{label}\"];", state.0, target.0)?;
            }
        }
        writeln!(out, "}}")?;
        out.flush()
    }
}

/// The same items and lookaheads come up in state after state, so the text of each is made once.
struct ItemTexts<'a> {
    grammar: &'a Grammar,
    escaped: fn(&str) -> String,
    items: FxHashMap<Item, String>,
    lookaheads: FxHashMap<&'a TerminalSet, String>,
}

impl<'a> ItemTexts<'a> {
    fn new(grammar: &'a Grammar, escaped: fn(&str) -> String) -> Self {
        Self { grammar, escaped, items: FxHashMap::default(), lookaheads: FxHashMap::default() }
    }

    /// `A -> a • B`, and then its lookaheads if it has any.
    fn of(&mut self, item: Item, lookaheads: Option<&'a Rc<TerminalSet>>) -> [&str; 2] {
        let (grammar, escaped) = (self.grammar, self.escaped);
        let lookaheads = lookaheads.map_or("", |set| {
            self.lookaheads
                .entry(set)
                .or_insert_with(|| escaped(&format!("   [ {} ]", set_text(grammar, set))))
        });
        [self.items.entry(item).or_insert_with(|| escaped(&item_text(grammar, item))), lookaheads]
    }
}

fn item_text(grammar: &Grammar, Item { production, dot }: Item) -> String {
    let axiom = [Symbol::Nonterminal(grammar.start)];
    let (left, right) = match production.map(|production| grammar.production(production)) {
        Some(production) => (grammar.nonterminals[production.left.0].clone(), &production.right[..]),
        None => (augmented_axiom(grammar), &axiom[..]),
    };
    let mut words: Vec<&str> = right.iter().map(|&symbol| grammar.name(symbol)).collect();
    words.insert(dot, "•");
    format!("{left} -> {}", words.join(" "))
}

fn augmented_axiom(grammar: &Grammar) -> String {
    let mut name = grammar.nonterminals[grammar.start.0].clone();
    while grammar.nonterminals.contains(&name) {
        name.push('\'');
    }
    name
}
