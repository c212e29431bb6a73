//! What `myjsc grammar` shows of an analysis.

mod automaton;
mod json;
mod rounds;
mod summary;
mod tables;

use myjs_grammar::{Grammar, Terminal, TerminalSet};

/// `a b $`. The end of the input is last, as textbooks have it.
pub(super) fn set_text(grammar: &Grammar, set: &TerminalSet) -> String {
    let end = set.contains(Terminal::END).then_some(Terminal::END);
    let members = set.iter().filter(|&terminal| terminal != Terminal::END).chain(end);
    members.map(|terminal| grammar.terminals[terminal.0].as_str()).collect::<Vec<_>>().join(" ")
}
