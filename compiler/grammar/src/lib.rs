//! Context-free grammars: their sets, their parse tables, parsing with them, and rewriting them.
//!
//! This crate is internal to `myjsc`. Its build script makes the compiler's own parser with it, and `myjsc grammar`
//! shows students the same work. The interface may change in any release.

mod automaton;
mod causes;
mod conflicts;
mod draft;
mod factoring;
mod flows;
mod grammar;
mod lookaheads;
mod method;
mod operators;
mod order;
mod packed;
mod parse;
mod predict;
mod properties;
mod replay;
mod sets;
mod shortest;
mod table;
mod terminal_set;
mod transform;
mod tree;
mod witness;

pub use automaton::{Automaton, Item, Lr0, MAX_STATES, StateId, TooManyStates};
pub use causes::{Cause, Causes};
pub use conflicts::{Choice, Conflict, bottom_up_conflicts, top_down_conflicts};
pub use factoring::{left_factored, shared_starts};
pub use grammar::{Grammar, Nonterminal, Production, ProductionId, Symbol, Terminal};
pub use method::Method;
pub use operators::{Fixity, Operator, OperatorError, expression_grammar};
pub use packed::Packed;
pub use parse::{MAX_NODES_BESIDES, MAX_NODES_PER_TOKEN, Parse, Stuck, parse_bottom_up, parse_top_down};
pub use predict::Predictions;
pub use properties::{left_recursive_productions, reachable};
pub use replay::{ReplayError, replay};
pub use sets::Sets;
pub use shortest::{Sentence, ShortestYields};
pub use table::{Action, Table};
pub use terminal_set::TerminalSet;
pub use transform::{MAX_PRODUCTIONS, TransformError, without_left_recursion};
pub use tree::{Direction, Node, Parent, ParseTree};
