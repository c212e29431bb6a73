//! Context-free grammars, their sets and their parse tables.
//!
//! This crate is internal to `myjsc`, whose build script makes the compiler's own parser with it.
//! Its interface may change in any release.

mod automaton;
mod grammar;
mod sets;
mod shortest;
mod table;

pub use automaton::{Automaton, Item, State, StateId};
pub use grammar::{Grammar, Nonterminal, Rule, RuleId, Symbol, Terminal};
pub use sets::{Sets, TerminalSet};
pub use shortest::ShortestYields;
pub use table::{Action, Conflict, Table};
