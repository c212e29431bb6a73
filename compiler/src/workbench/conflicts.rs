//! Conflicts in words.

use myjs_grammar::{Choice, Conflict, Grammar};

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
    let mut text = String::with_capacity(8 * (input.tail.len() + 2));
    if input.length > input.tail.len() as u64 {
        text += "... ";
    }
    for terminal in &input.tail {
        text += &grammar.terminals[terminal.0];
        text.push(' ');
    }
    text + "• " + &grammar.terminals[conflict.terminal.0]
}
