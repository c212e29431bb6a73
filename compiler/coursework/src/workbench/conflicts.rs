//! The input that shows a conflict.

use myjs_grammar::{Conflict, Grammar};

/// `if ( id ) • else`. `None` if no input gets there.
pub(super) fn example_input(grammar: &Grammar, conflict: &Conflict) -> Option<String> {
    let input = conflict.input.as_ref()?;
    let mut text = String::with_capacity(8 * (input.tail.len() + 2));
    if input.length > input.tail.len() as u64 {
        text += "... ";
    }
    for terminal in &input.tail {
        text += &grammar.terminals[terminal.0];
        text.push(' ');
    }
    Some(text + "• " + &grammar.terminals[conflict.terminal.0])
}
