//! The LL(1) table, and the action and goto tables.

use myjs_grammar::{Action, Grammar, StateId, Symbol, Table, Terminal};

use crate::workbench::analysis::{Analysed, Analysis, Method};
use crate::workbench::sheets::Sheet;

impl Analysis<'_> {
    /// A cell has the numbers of its rules.
    pub fn ll1_table(&self) -> Sheet<'_> {
        let grammar = self.grammar;
        Sheet::new("LL(1) table", [""].into_iter().chain(column_names(grammar)), |rows| {
            grammar.nonterminal_ids().try_for_each(|name| {
                let cells = columns(grammar).map(|terminal| {
                    let rules = self.predictions.cell(name, terminal).iter();
                    rules.map(|rule| (rule.0 + 1).to_string()).collect::<Vec<_>>().join(" or ")
                });
                rows.add([grammar.nonterminals[name.0].clone()].into_iter().chain(cells))
            })
        })
    }

    /// The action table and the goto table. With no `method`, of the weakest that fits.
    pub fn lr_tables(&self, method: Option<Method>) -> Analysed<[Sheet<'_>; 2]> {
        let (grammar, method) = (self.grammar, self.lr_method(method)?);
        let table = self.bottom_up(method)?;
        let actions = move |state, cells: &mut [String]| {
            for (action, terminals) in table.row(state) {
                let text = action_text(action);
                terminals
                    .into_iter()
                    .for_each(|terminal| add_rival(&mut cells[column_of(grammar, terminal)], &text));
            }
        };
        let gotos = move |state, cells: &mut [String]| {
            for (symbol, target) in table.automaton().transitions(state) {
                if let Symbol::Nonterminal(name) = symbol {
                    cells[name.0] = target.0.to_string();
                }
            }
        };
        let nonterminals = grammar.nonterminals.iter().map(String::as_str).collect();
        Ok([
            by_state(format!("{method} action table"), column_names(grammar).collect(), table, actions),
            by_state(format!("{method} goto table"), nonterminals, table, gotos),
        ])
    }
}

fn by_state<'a>(
    title: String,
    columns: Vec<&str>,
    table: &'a Table,
    fill: impl Fn(StateId, &mut [String]) + 'a,
) -> Sheet<'a> {
    let width = 1 + columns.len();
    Sheet::new(title, ["state"].into_iter().chain(columns), move |rows| {
        let mut cells = vec![String::new(); width];
        table.automaton().state_ids().try_for_each(|state| {
            cells.iter_mut().for_each(String::clear);
            cells[0] = state.0.to_string();
            fill(state, &mut cells[1..]);
            rows.add(&cells)
        })
    })
}

fn action_text(action: Action) -> String {
    match action {
        Action::Accept => "accept".to_owned(),
        Action::Shift(state) => format!("s{}", state.0),
        Action::Reduce(rule) => format!("r{}", rule.0 + 1),
    }
}

fn add_rival(cell: &mut String, rival: &str) {
    if !cell.is_empty() {
        *cell += " or ";
    }
    *cell += rival;
}

/// The terminals, with the end of the input last, as textbooks have it.
fn columns(grammar: &Grammar) -> impl Iterator<Item = Terminal> + use<> {
    grammar.terminal_ids().skip(1).chain([Terminal::END])
}

fn column_of(grammar: &Grammar, terminal: Terminal) -> usize {
    terminal.0.checked_sub(1).unwrap_or(grammar.terminals.len() - 1)
}

fn column_names(grammar: &Grammar) -> impl Iterator<Item = &str> {
    columns(grammar).map(|terminal| grammar.name(Symbol::Terminal(terminal)))
}
