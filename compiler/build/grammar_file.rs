//! Reads one of the compiler's grammar files. `grammars/myjs.grammar` describes the notation.

use anyhow::{Context, Result, bail};
use myjs_grammar::Grammar;

/// The action of a rule that names none.
pub(crate) const NO_ACTION: &str = "Nothing";

pub(crate) struct GrammarFile<'a> {
    pub(crate) grammar: Grammar,
    /// The tree builder's action for each rule.
    pub(crate) actions: Vec<&'a str>,
}

pub(crate) fn read(text: &str, has_feature: impl Fn(&str) -> Result<bool>) -> Result<GrammarFile<'_>> {
    let (mut rules, mut actions) = (Vec::new(), Vec::new());
    for (line, number) in text.lines().zip(1..).filter(|(line, _)| !line.is_empty() && !line.starts_with('#'))
    {
        let words: Vec<&str> = line.split_whitespace().collect();
        let (words, applies) = match &words[..] {
            [rule @ .., condition @ ("if" | "unless"), feature] => (
                rule,
                has_feature(feature).with_context(|| format!("line {number}"))? == (*condition == "if"),
            ),
            rule => (rule, true),
        };
        let (left, right, action) = match words {
            [left, "->", right @ .., "=>", action] => (*left, right, *action),
            [left, "->", right @ ..] => (*left, right, NO_ACTION),
            _ => bail!("line {number} is not a rule"),
        };
        if applies {
            rules.push((left, if right == ["lambda"] { Vec::new() } else { right.to_vec() }));
            actions.push(action);
        }
    }
    Ok(GrammarFile { grammar: Grammar::from_named_rules(&rules), actions })
}
