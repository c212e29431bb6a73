//! `myjsc compare`: judges the tokens, the symbol tables and the parse that a group's own processor wrote.
//!
//! Each group has its own codes, type names and sizes. They are learnt from the files by majority, and a mistake is what
//! departs from them or from the program. What may be a convention that we do not know is a warning, never an error.

mod findings;
mod parse;
mod program;
mod slice;
mod symbols;
mod tally;
mod tokens;

use myjs_diagnostics::Source;
use myjs_pipeline::{Options, Strictness, compile};

use self::findings::Findings;
pub use self::findings::Judgement;
use self::program::Program;
use self::slice::Slice;
use self::symbols::TablesFile;
use self::tokens::AlignedTokens;
use crate::workbench::terminals::compile_as_the_group;
use crate::workbench::{Analysis, GrammarFile};

/// What a group hands in for one program. Any of it may be absent.
#[derive(Clone, Copy, Default)]
pub struct Files<'a> {
    /// The tokens file.
    pub tokens: Option<&'a Source>,
    /// The symbol tables.
    pub symbols: Option<&'a Source>,
    /// The grammar, which tells the group's slice of the language.
    pub grammar: Option<Grammar<'a>>,
}

/// A group's grammar, with the parse that it numbers.
#[derive(Clone, Copy)]
pub struct Grammar<'a> {
    /// The text that `file` was read from.
    pub source: &'a Source,
    /// Its symbols and productions.
    pub file: &'a GrammarFile,
    /// The parse file.
    pub parse: Option<&'a Source>,
}

/// What there is to say about each file, in the order of the phases.
pub fn compare(source: &Source, options: Options, files: Files<'_>) -> Vec<Judgement> {
    // A group's processor may stop at what only this compiler accepts.
    let options = Options { strictness: Strictness::Strict, ..options };
    let mut program = Program::new(match files.grammar {
        Some(grammar) => compile_as_the_group(source, options, grammar.file),
        None => compile(source, options),
    });
    let mut judgements = Vec::new();
    let analysis = files.grammar.map(|grammar| (grammar, Analysis::new(grammar.file)));
    let slice = match &analysis {
        Some((grammar, analysis)) => {
            Slice::of_grammar(grammar.source, analysis, &mut program, &mut judgements)
        }
        None => Slice::Unknown,
    };
    if judgements.iter().any(Judgement::has_errors) {
        return judgements;
    }

    let tokens = files.tokens.map(|file| AlignedTokens::new(file, &program));
    let tables = files.symbols.map(TablesFile::read);
    let mut unreserved: Vec<_> = tokens.iter().flat_map(AlignedTokens::keywords_read_as_names).collect();
    if tokens.is_none() {
        unreserved.extend(tables.iter().flat_map(|tables| tables.keywords_listed(&program)));
    }
    unreserved.retain(|&kind| slice.may_lack(kind));
    program.unreserve(&unreserved);

    judgements.extend(tokens.map(|tokens| tokens.judge(&mut program, &slice)));
    judgements.extend(tables.map(|tables| tables.judge(&program, &slice, files.tokens.is_some())));
    if let Some((grammar @ Grammar { parse: Some(file), .. }, analysis)) = &analysis {
        judgements.extend(parse::judge(Findings::new(file), grammar.source, analysis, &program, &slice));
    }
    judgements
}
