//! The choice of an edition by the keywords of a grammar.

use myjs_diagnostics::Source;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::{Choice, Compilation, Options, compile, compile_again};

use crate::workbench::notation::GrammarFile;
use crate::workbench::token_names::names_keyword;

/// Like [`compile`], but where the program fits several dialects, it takes the one with most of the grammar's keywords.
pub fn compile_for_grammar(source: &Source, options: Options, file: &GrammarFile) -> Compilation {
    let detected = compile(source, options);
    if detected.choice() == Choice::Pinned {
        return detected;
    }
    let keywords = keywords_of(file);
    let missing = |dialect| missing_keywords(&keywords, dialect);
    let mut better: Vec<_> =
        Dialect::editions().rev().filter(|&edition| missing(edition) < missing(detected.dialect())).collect();
    better.sort_by_key(|&edition| missing(edition));
    let mut others = better
        .into_iter()
        .map(|edition| compile_again(source, edition, Choice::Detected, options.strictness));
    others.find(|other| errors(other) <= errors(&detected)).unwrap_or(detected)
}

/// Like [`compile_for_grammar`], but a program of another edition than the grammar's is a faulty one, as it is to the group.
pub(crate) fn compile_as_the_group(source: &Source, options: Options, file: &GrammarFile) -> Compilation {
    let (detected, editions) = (compile_for_grammar(source, options, file), editions_by_keywords(file));
    let is_open = detected.choice() == Choice::Detected && detected.dialect().edition().is_some();
    if !is_open || editions.contains(&detected.dialect()) {
        return detected;
    }
    let others = editions
        .into_iter()
        .rev()
        .map(|edition| compile_again(source, edition, Choice::Detected, options.strictness));
    others.min_by_key(errors).unwrap_or(detected)
}

fn errors(compilation: &Compilation) -> usize {
    compilation.diagnostics().iter().filter(|found| found.is_error()).count()
}

/// The editions that lack the fewest of the grammar's keywords, oldest first.
pub(crate) fn editions_by_keywords(file: &GrammarFile) -> Vec<Dialect> {
    let keywords = keywords_of(file);
    let missing = |dialect| missing_keywords(&keywords, dialect);
    let fewest = Dialect::editions().map(missing).min();
    Dialect::editions().filter(|&edition| Some(missing(edition)) == fewest).collect()
}

fn missing_keywords(keywords: &[Vec<&str>], dialect: Dialect) -> usize {
    let has = |spellings: &&Vec<&str>| dialect.keywords().any(|(keyword, _)| spellings.contains(&keyword));
    keywords.len() - keywords.iter().filter(has).count()
}

/// For each terminal that names a keyword of some edition, the ways to spell that keyword.
fn keywords_of(file: &GrammarFile) -> Vec<Vec<&'static str>> {
    let mut all: Vec<_> =
        Dialect::editions().flat_map(Dialect::keywords).map(|(keyword, _)| keyword).collect();
    all.sort_unstable();
    all.dedup();
    let spellings = file.used_terminals().into_iter().map(|terminal| {
        let name = &file.grammar.terminals[terminal.0];
        let mapping = file.mappings.iter().find(|mapping| mapping.terminal == *name);
        let name = mapping.map_or(name, |mapping| &mapping.spelling);
        match all.iter().find(|keyword| *keyword == name) {
            Some(&exact) => vec![exact],
            None => all.iter().copied().filter(|keyword| names_keyword(name, keyword)).collect(),
        }
    });
    spellings.filter(|spellings| !spellings.is_empty()).collect()
}
