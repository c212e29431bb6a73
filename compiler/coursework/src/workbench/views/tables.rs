//! The LL(1) table, and the action and goto tables.

use myjs_diagnostics::Language;
use myjs_grammar::{Action, Grammar, Method, StateId, Symbol, Table, Terminal};

use crate::messages::Caption;
use crate::workbench::analysis::{Analysed, Analysis};
use crate::workbench::text_table::TextTable;

impl Analysis<'_> {
    /// A cell has the numbers of its productions.
    pub fn ll1_table(&self, language: Language) -> TextTable<'_> {
        let (grammar, or) = (self.grammar, Caption::Or.words(language));
        TextTable::new(
            Caption::Ll1Table.words(language),
            [""].into_iter().chain(column_names(grammar)),
            move |rows| {
                grammar.nonterminal_ids().try_for_each(|name| {
                    let cells = columns(grammar).map(|terminal| {
                        let productions = self.predictions.cell(name, terminal).iter();
                        productions
                            .map(|production| (production.0 + 1).to_string())
                            .collect::<Vec<_>>()
                            .join(&or)
                    });
                    rows.add([grammar.nonterminals[name.0].clone()].into_iter().chain(cells))
                })
            },
        )
    }

    /// The action table and the goto table. With no `method`, of the weakest that fits.
    pub fn lr_tables(&self, method: Option<Method>, language: Language) -> Analysed<[TextTable<'_>; 2]> {
        let (grammar, method) = (self.grammar, self.lr_method(method)?);
        let (table, or) = (self.bottom_up(method)?, Caption::Or.words(language));
        let actions = move |state, cells: &mut [String]| {
            for (action, terminals) in table.row(state) {
                let text = action_text(action, language);
                terminals
                    .into_iter()
                    .for_each(|terminal| add_entry(&mut cells[column_of(grammar, terminal)], &text, &or));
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
            by_state(Caption::ActionTable(method), language, column_names(grammar).collect(), table, actions),
            by_state(Caption::GotoTable(method), language, nonterminals, table, gotos),
        ])
    }
}

fn by_state<'a>(
    title: Caption,
    language: Language,
    columns: Vec<&str>,
    table: &'a Table,
    fill: impl Fn(StateId, &mut [String]) + 'a,
) -> TextTable<'a> {
    let width = 1 + columns.len();
    let state = Caption::State.words(language);
    TextTable::new(title.words(language), [&*state].into_iter().chain(columns), move |rows| {
        let mut cells = vec![String::new(); width];
        table.automaton().state_ids().try_for_each(|state| {
            cells.iter_mut().for_each(String::clear);
            cells[0] = state.0.to_string();
            fill(state, &mut cells[1..]);
            rows.add(&cells)
        })
    })
}

fn action_text(action: Action, language: Language) -> String {
    match action {
        Action::Accept => Caption::Accept.words(language),
        Action::Shift(state) => Caption::Shift(state.0).words(language),
        Action::Reduce(production) => format!("r{}", production.0 + 1),
    }
}

fn add_entry(cell: &mut String, entry: &str, or: &str) {
    if !cell.is_empty() {
        *cell += or;
    }
    *cell += entry;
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
