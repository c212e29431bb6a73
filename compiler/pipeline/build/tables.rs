//! Writes a grammar's tables as a Rust expression of the type `Tables`, from `src/parser/tables.rs`.

use anyhow::{Context, Result, bail, ensure};
use myjs_grammar::{
    Action, Automaton, Grammar, Item, Lr0, Nonterminal, ProductionId, Sets, ShortestYields, StateId, Symbol,
    Table, Terminal,
};

use crate::grammar_file::{GrammarFile, NO_ACTION};
use crate::token::TokenKind;

/// The width of a row of either table. A power of two makes finding a cell quick.
pub(crate) const COLUMNS: usize = 64;
/// The most tokens that it takes to finish any one production.
pub(crate) const COMPLETION_TOKENS: usize = 10;

/// `keywords` are the language's own spellings, where they differ from the usual ones.
pub(crate) fn as_rust(file: &GrammarFile<'_>, keywords: &[(&str, TokenKind)]) -> Result<String> {
    let grammar = &file.grammar;
    let kinds =
        grammar.terminals.iter().map(|name| token_kind(name, keywords)).collect::<Result<Vec<_>>>()?;
    let automaton = Lr0::of(grammar).ok().context("the automaton is too large")?.slr1();
    let table = Table::new(grammar, &Sets::of(grammar), automaton);
    let automaton = table.automaton();
    refuse_conflicts(grammar, &table)?;

    ensure!(TokenKind::ALL.len().max(grammar.nonterminals.len()) <= COLUMNS, "the tables need more COLUMNS");
    let row = |cell: &dyn Fn(usize) -> String| format!("[{}]", joined((0..COLUMNS).map(cell)));
    let moves = automaton.state_ids().map(|state| {
        row(&|column| {
            let terminal = kinds.iter().position(|&kind| kind as usize == column).map(Terminal);
            match terminal.and_then(|terminal| table.action(state, terminal)) {
                None => "Move::Error".to_owned(),
                Some(Action::Accept) => "Move::Accept".to_owned(),
                Some(Action::Shift(target)) => format!("Move::Shift(State({}))", target.0),
                Some(Action::Reduce(production))
                    if grammar.production(production).right.len() == 1
                        && file.actions[production.0] == NO_ACTION =>
                {
                    format!("Move::ReduceUnit(Nonterminal({}))", grammar.production(production).left.0)
                }
                Some(Action::Reduce(production)) => {
                    format!("Move::Reduce(ProductionNumber({}))", production.0)
                }
            }
        })
    });
    let gotos = automaton.state_ids().map(|state| {
        row(&|column| {
            let target = automaton.target(state, Symbol::Nonterminal(Nonterminal(column)));
            format!("State({})", target.map_or(0, |target| target.0))
        })
    });
    let productions = grammar.productions.iter().zip(&file.actions).zip(&file.parts).map(
        |((production, action), parts)| {
            let parts = parts.iter().map(|(name, position)| {
                format!(".with(Part::{}{}, {position})", name[..1].to_uppercase(), &name[1..])
            });
            format!(
                "Production {{ left: Nonterminal({}), length: {}, action: Action::{action}, parts: Parts::NONE{} }}",
                production.left.0,
                production.right.len(),
                parts.collect::<String>()
            )
        },
    );
    let yields = ShortestYields::of(grammar);
    let completions = automaton.state_ids().map(|state| {
        let (item, terminals) =
            completion(grammar, &yields, automaton, state).context("a state has no completion")?;
        ensure!(terminals.len() <= COMPLETION_TOKENS, "a completion is longer than COMPLETION_TOKENS");
        let padded =
            terminals.iter().map(|terminal| kinds[terminal.0]).chain(std::iter::repeat(TokenKind::Eof));
        let tokens = joined(padded.take(COMPLETION_TOKENS).map(|kind| format!("TokenKind::{kind:?}")));
        let production = item
            .production
            .map_or("None".to_owned(), |production| format!("Some(ProductionNumber({}))", production.0));
        Ok(format!(
            "Completion {{ production: {production}, seen: {}, padded_tokens: [{tokens}] }}",
            item.dot
        ))
    });
    let completions = completions.collect::<Result<Vec<_>>>()?.into_iter();
    Ok(format!(
        "Tables {{ moves: &[{}], gotos: &[{}], productions: &[{}], completions: &[{}], text: {:?} }}",
        joined(moves),
        joined(gotos),
        joined(productions),
        joined(completions),
        productions_as_text(grammar, &kinds),
    ))
}

fn token_kind(terminal: &str, keywords: &[(&str, TokenKind)]) -> Result<TokenKind> {
    let usual = TokenKind::ALL.iter().map(|&kind| (kind.usual_spelling(), kind));
    let found = keywords.iter().copied().chain(usual).find(|&(spelling, _)| spelling == terminal);
    Ok(found.with_context(|| format!("`{terminal}` is neither a token nor the left side of a production"))?.1)
}

fn refuse_conflicts(grammar: &Grammar, table: &Table) -> Result<()> {
    let Some((state, terminal)) = table.first_conflict(grammar) else { return Ok(()) };
    let rivals = table.cell(state, terminal).into_iter().map(|action| match action {
        Action::Reduce(production) => format!("reduce {}", grammar.production_text(production)),
        Action::Shift(_) | Action::Accept => "shift".to_owned(),
    });
    bail!("SLR(1) conflict on `{}`: {}", grammar.terminals[terminal.0], joined(rivals))
}

/// The item that is quickest to finish. One that would only lead back to this state, as `E -> E . + T` does, does not count.
fn completion(
    grammar: &Grammar,
    yields: &ShortestYields,
    automaton: &Automaton,
    state: StateId,
) -> Option<(Item, Vec<Terminal>)> {
    let axiom = [Symbol::Nonterminal(grammar.start)];
    let ways = automaton.items(state).filter_map(|(item, _)| {
        let Some(production) = item.production.map(|production| grammar.production(production)) else {
            return Some((item, yields.of_symbols(&axiom[item.dot..])?.tail));
        };
        let is_a_way =
            item.dot > 1 || item.dot == 1 && production.right[0] != Symbol::Nonterminal(production.left);
        Some((item, yields.of_symbols(&production.right[item.dot..])?.tail)).filter(|_| is_a_way)
    });
    ways.min_by_key(|(_, terminals)| terminals.len())
}

/// One production a line, as its left side and then its right. A terminal is written as `#` and the number of its kind.
fn productions_as_text(grammar: &Grammar, kinds: &[TokenKind]) -> String {
    let line = |id: usize| {
        let production = grammar.production(ProductionId(id));
        let right = production.right.iter().map(|&symbol| match symbol {
            Symbol::Terminal(terminal) => format!(" #{}", kinds[terminal.0] as usize),
            Symbol::Nonterminal(_) => format!(" {}", grammar.name(symbol)),
        });
        format!("{}{}\n", grammar.nonterminals[production.left.0], right.collect::<String>())
    };
    (0..grammar.productions.len()).map(line).collect()
}

fn joined(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}
