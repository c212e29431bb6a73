//! Writes a grammar's tables as a Rust expression of the type `Tables`, from `src/parser/tables.rs`.

use anyhow::{Context, Result, bail, ensure};
use myjs_grammar::{
    Action, Automaton, Grammar, Item, Lr0, Nonterminal, RuleId, Sets, ShortestYields, StateId, Symbol, Table,
    Terminal,
};

use crate::grammar_file::{GrammarFile, NO_ACTION};
use crate::kind::TokenKind;

/// The width of a row of either table. A power of two makes finding a cell quick.
pub(crate) const COLUMNS: usize = 64;
/// The most tokens that it takes to finish any one rule.
pub(crate) const WAY_OUT_TOKENS: usize = 10;

/// `words` are the language's own spellings, where they differ from the usual ones.
pub(crate) fn as_rust(file: &GrammarFile<'_>, words: &[(&str, TokenKind)]) -> Result<String> {
    let grammar = &file.grammar;
    let kinds = grammar.terminals.iter().map(|name| token_kind(name, words)).collect::<Result<Vec<_>>>()?;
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
                None => "Move::Refuse".to_owned(),
                Some(Action::Accept) => "Move::Accept".to_owned(),
                Some(Action::Shift(target)) => format!("Move::Shift(State({}))", target.0),
                Some(Action::Reduce(rule))
                    if grammar.rule(rule).right.len() == 1 && file.actions[rule.0] == NO_ACTION =>
                {
                    format!("Move::Rename(Nonterminal({}))", grammar.rule(rule).left.0)
                }
                Some(Action::Reduce(rule)) => format!("Move::Reduce(RuleNumber({}))", rule.0),
            }
        })
    });
    let gotos = automaton.state_ids().map(|state| {
        row(&|column| {
            let target = automaton.target(state, Symbol::Nonterminal(Nonterminal(column)));
            format!("State({})", target.map_or(0, |target| target.0))
        })
    });
    let rules = grammar.rules.iter().zip(&file.actions).map(|(rule, action)| {
        format!(
            "Rule {{ left: Nonterminal({}), length: {}, action: Action::{action} }}",
            rule.left.0,
            rule.right.len()
        )
    });
    let yields = ShortestYields::of(grammar);
    let ways_out = automaton.state_ids().map(|state| {
        let (item, terminals) =
            way_out(grammar, &yields, automaton, state).context("a state has no way out")?;
        ensure!(terminals.len() <= WAY_OUT_TOKENS, "a way out is longer than WAY_OUT_TOKENS");
        let padded =
            terminals.iter().map(|terminal| kinds[terminal.0]).chain(std::iter::repeat(TokenKind::Eof));
        let tokens = joined(padded.take(WAY_OUT_TOKENS).map(|kind| format!("TokenKind::{kind:?}")));
        let rule = item.rule.map_or("None".to_owned(), |rule| format!("Some(RuleNumber({}))", rule.0));
        Ok(format!("WayOut {{ rule: {rule}, seen: {}, padded_tokens: [{tokens}] }}", item.dot))
    });
    let ways_out = ways_out.collect::<Result<Vec<_>>>()?.into_iter();
    Ok(format!(
        "Tables {{ moves: &[{}], gotos: &[{}], rules: &[{}], ways_out: &[{}], text: {:?} }}",
        joined(moves),
        joined(gotos),
        joined(rules),
        joined(ways_out),
        rules_as_text(grammar, &kinds),
    ))
}

fn token_kind(terminal: &str, words: &[(&str, TokenKind)]) -> Result<TokenKind> {
    let usual = TokenKind::ALL.iter().map(|&kind| (kind.usual_spelling(), kind));
    let found = words.iter().copied().chain(usual).find(|&(spelling, _)| spelling == terminal);
    Ok(found.with_context(|| format!("`{terminal}` is neither a token nor the left side of a rule"))?.1)
}

fn refuse_conflicts(grammar: &Grammar, table: &Table) -> Result<()> {
    let Some((state, terminal)) = table.first_conflict(grammar) else { return Ok(()) };
    let rivals = table.cell(state, terminal).into_iter().map(|action| match action {
        Action::Reduce(rule) => format!("reduce {}", grammar.rule_text(rule)),
        Action::Shift(_) | Action::Accept => "shift".to_owned(),
    });
    bail!("SLR(1) conflict on `{}`: {}", grammar.terminals[terminal.0], joined(rivals))
}

/// The item that is quickest to finish. One that would only lead back to this state, as `E -> E . + T` does, is no way out.
fn way_out(
    grammar: &Grammar,
    yields: &ShortestYields,
    automaton: &Automaton,
    state: StateId,
) -> Option<(Item, Vec<Terminal>)> {
    let axiom = [Symbol::Nonterminal(grammar.start)];
    let ways = automaton.items(state).filter_map(|(item, _)| {
        let Some(rule) = item.rule.map(|rule| grammar.rule(rule)) else {
            return Some((item, yields.of_symbols(&axiom[item.dot..])?.tail));
        };
        let is_a_way = item.dot > 1 || item.dot == 1 && rule.right[0] != Symbol::Nonterminal(rule.left);
        Some((item, yields.of_symbols(&rule.right[item.dot..])?.tail)).filter(|_| is_a_way)
    });
    ways.min_by_key(|(_, terminals)| terminals.len())
}

/// One rule a line, as its left side and then its right. A terminal is written as `#` and the number of its kind.
fn rules_as_text(grammar: &Grammar, kinds: &[TokenKind]) -> String {
    let line = |id: usize| {
        let rule = grammar.rule(RuleId(id));
        let right = rule.right.iter().map(|&symbol| match symbol {
            Symbol::Terminal(terminal) => format!(" #{}", kinds[terminal.0] as usize),
            Symbol::Nonterminal(_) => format!(" {}", grammar.name(symbol)),
        });
        format!("{}{}\n", grammar.nonterminals[rule.left.0], right.collect::<String>())
    };
    (0..grammar.rules.len()).map(line).collect()
}

fn joined(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}
