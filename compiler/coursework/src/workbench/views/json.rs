//! The sets and classes, for a program to read.

use myjs_diagnostics::render::ascii_json;
use myjs_grammar::{Method, Nonterminal, Symbol, TerminalSet};
use serde_json::{Value, json};

use crate::workbench::analysis::{Analysed, Analysis};

impl Analysis<'_> {
    /// One object on one line.
    pub fn json(&self) -> Analysed<String> {
        let (grammar, sets) = (self.grammar, &self.sets);
        let name_of = |name: Nonterminal| grammar.nonterminals[name.0].clone();
        let names = |set: &TerminalSet| {
            set.iter().map(|terminal| grammar.terminals[terminal.0].as_str()).collect::<Value>()
        };
        let by_nonterminal = |set: &dyn Fn(Nonterminal) -> Value| {
            grammar.nonterminal_ids().map(|name| (name_of(name), set(name))).collect::<Value>()
        };
        let nullable =
            grammar.nonterminal_ids().filter(|&name| sets.is_nullable(&[Symbol::Nonterminal(name)]));
        let productions = grammar.productions.iter().map(|production| {
            let right: Value = production.right.iter().map(|&symbol| grammar.name(symbol)).collect();
            let director = names(&sets.director(grammar, production));
            Value::from_iter([
                ("left", name_of(production.left).into()),
                ("right", right),
                ("director", director),
            ])
        });
        let [ll1, slr1, lalr1, lr1] = Method::ALL.map(|method| self.fits(method));
        // `json!` would copy every set.
        let object = Value::from_iter([
            ("nullable", nullable.map(name_of).collect()),
            ("first", by_nonterminal(&|name| names(sets.first_of(name)))),
            ("follow", by_nonterminal(&|name| names(sets.follow(name)))),
            ("rules", productions.collect()),
            ("classes", json!({ "ll1": ll1?, "slr1": slr1?, "lalr1": lalr1?, "lr1": lr1? })),
        ]);
        Ok(ascii_json(&object) + "\n")
    }
}
