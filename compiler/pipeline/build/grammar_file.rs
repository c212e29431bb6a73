//! Reads one of the compiler's grammar files. `grammars/myjs.grammar` describes the notation.

use anyhow::{Context, Result, bail};
use myjs_grammar::Grammar;

/// The action of a production that names none.
pub(crate) const NO_ACTION: &str = "Nothing";

pub(crate) struct GrammarFile<'a> {
    pub(crate) grammar: Grammar,
    /// The tree builder's action for each production.
    pub(crate) actions: Vec<&'a str>,
    /// For each production, the names of its parts, each with the position of its symbol.
    pub(crate) parts: Vec<Vec<(&'a str, usize)>>,
}

pub(crate) fn read(text: &str, has_feature: impl Fn(&str) -> Result<bool>) -> Result<GrammarFile<'_>> {
    let (mut productions, mut actions, mut parts) = (Vec::new(), Vec::new(), Vec::new());
    for (line, number) in text.lines().zip(1..).filter(|(line, _)| !line.is_empty() && !line.starts_with('#'))
    {
        let words: Vec<&str> = line.split_whitespace().collect();
        let (words, applies) = match &words[..] {
            [production @ .., condition @ ("if" | "unless"), feature] => (
                production,
                has_feature(feature).with_context(|| format!("line {number}"))? == (*condition == "if"),
            ),
            production => (production, true),
        };
        let (left, right, action) = match words {
            [left, "->", right @ .., "=>", action] => (*left, right, *action),
            [left, "->", right @ ..] => (*left, right, NO_ACTION),
            _ => bail!("line {number} is not a production"),
        };
        if applies {
            let symbols = right
                .iter()
                .filter(|&&symbol| symbol != "lambda")
                .map(|symbol| symbol.split_once('@').unwrap_or((symbol, "")));
            productions.push((left, symbols.clone().map(|(symbol, _)| symbol).collect::<Vec<_>>()));
            parts.push(symbols.map(|(_, name)| name).zip(0..).filter(|(name, _)| !name.is_empty()).collect());
            actions.push(action);
        }
    }
    Ok(GrammarFile { grammar: Grammar::from_named_productions(&productions), actions, parts })
}
