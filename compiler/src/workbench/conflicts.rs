//! Conflicts in words.

use myjs_grammar::{Choice, Conflict, Grammar, Terminal};

pub(super) fn choice_words(choice: Choice) -> String {
    match choice {
        Choice::Accept => "accept".to_owned(),
        Choice::Shift(rule) => format!("shift for rule {}", rule.0 + 1),
        Choice::Reduce(rule) => format!("reduce by rule {}", rule.0 + 1),
        Choice::Expand(rule) => format!("expand by rule {}", rule.0 + 1),
    }
}

/// `if ( id ) • else`.
pub(super) fn witness(grammar: &Grammar, conflict: &Conflict) -> String {
    let Some(input) = &conflict.input else { return "no input gets there".to_owned() };
    let cut = (input.length > input.tail.len() as u64).then_some("...");
    let name = |terminal: &Terminal| grammar.terminals[terminal.0].as_str();
    cut.into_iter()
        .chain(input.tail.iter().map(name))
        .chain(["•", name(&conflict.terminal)])
        .collect::<Vec<_>>()
        .join(" ")
}
