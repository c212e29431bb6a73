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
                    either(self.predictions.cell(name, terminal).iter().map(|rule| (rule.0 + 1).to_string()))
                });
                rows.add([grammar.nonterminals[name.0].clone()].into_iter().chain(cells))
            })
        })
    }

    /// The action table and the goto table. With no `method`, of the weakest that fits.
    pub fn lr_tables(&self, method: Option<Method>) -> Analysed<[Sheet<'_>; 2]> {
        let (grammar, method) = (self.grammar, self.lr_method(method)?);
        let table = self.bottom_up(method)?;
        let actions = move |state| {
            columns(grammar)
                .map(move |terminal| either(table.cell(state, terminal).into_iter().map(action_text)))
        };
        let gotos = move |state| {
            let targets = grammar
                .nonterminal_ids()
                .map(move |name| table.automaton().target(state, Symbol::Nonterminal(name)));
            targets.map(|target| target.map_or(String::new(), |target| target.0.to_string()))
        };
        Ok([
            by_state(format!("{method} action table"), column_names(grammar), table, actions),
            by_state(
                format!("{method} goto table"),
                grammar.nonterminals.iter().map(String::as_str),
                table,
                gotos,
            ),
        ])
    }
}

fn by_state<'a, Cells: Iterator<Item = String>>(
    title: String,
    columns: impl Iterator<Item = &'a str>,
    table: &'a Table,
    cells: impl Fn(StateId) -> Cells + 'a,
) -> Sheet<'a> {
    Sheet::new(title, ["state"].into_iter().chain(columns), move |rows| {
        let mut states = table.automaton().state_ids();
        states.try_for_each(|state| rows.add([state.0.to_string()].into_iter().chain(cells(state))))
    })
}

fn action_text(action: Action) -> String {
    match action {
        Action::Accept => "accept".to_owned(),
        Action::Shift(state) => format!("s{}", state.0),
        Action::Reduce(rule) => format!("r{}", rule.0 + 1),
    }
}

fn either(rivals: impl Iterator<Item = String>) -> String {
    rivals.reduce(|text, rival| text + " or " + &rival).unwrap_or_default()
}

/// The terminals, with the end of the input last, as textbooks have it.
fn columns(grammar: &Grammar) -> impl Iterator<Item = Terminal> + use<> {
    grammar.terminal_ids().skip(1).chain([Terminal::END])
}

fn column_names(grammar: &Grammar) -> impl Iterator<Item = &str> {
    columns(grammar).map(|terminal| grammar.name(Symbol::Terminal(terminal)))
}
