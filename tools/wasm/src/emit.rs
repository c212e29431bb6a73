//! What a phase made of a program, as `myjsc --emit` writes it.

use myjs_coursework::phases::{Phases, Product};
use myjs_coursework::workbench::compile_for_grammar;
use serde::{Deserialize, Serialize};

use crate::check;
use crate::grammar::Grammar;
use crate::program::Program;
use crate::wording::Wording;

#[derive(Deserialize)]
pub(crate) struct Request {
    program: Program,
    /// As `--grammar`.
    grammar: Option<Grammar>,
    #[serde(with = "ProductName")]
    product: Product,
    #[serde(flatten)]
    wording: Wording,
}

/// The name of each [`Product`], as `--emit` takes it.
#[derive(Deserialize)]
#[serde(remote = "Product", rename_all = "lowercase")]
enum ProductName {
    Asm,
    Tokens,
    Symbols,
    Parse,
    Tree,
    Ast,
    Dot,
    Grammar,
    Html,
}

#[derive(Serialize)]
pub(crate) struct Reply {
    /// As much as the phase has. A program with errors has no assembly.
    text: String,
    #[serde(flatten)]
    checked: check::Reply,
}

pub(crate) fn answer(Request { program, grammar, product, wording }: Request) -> Reply {
    let phases = grammar.map_or_else(
        || Ok(Phases::new(program.compile())),
        |grammar| by_grammar(&program, &grammar, wording),
    );
    let phases = match phases {
        Ok(phases) => phases,
        Err(errors) => {
            return Reply {
                text: String::new(),
                checked: check::Reply::new(&program.compile(), true, errors),
            };
        }
    };
    let mut bytes = Vec::new();
    phases.write(product, wording.language, &mut bytes).expect("a Vec takes any write");
    let diagnostics = wording.render(phases.diagnostics(), phases.compilation().source());
    let checked = check::Reply::new(phases.compilation(), phases.checked().is_none(), diagnostics);
    Reply { text: String::from_utf8_lossy(&bytes).into_owned(), checked }
}

/// The error says why the grammar is of no use.
fn by_grammar(program: &Program, grammar: &Grammar, wording: Wording) -> Result<Phases, String> {
    let file = grammar.read(wording)?;
    let mut phases = Phases::new(compile_for_grammar(&program.source(), program.options(), &file));
    let diagnostics = phases.use_grammar(file, grammar.method());
    match diagnostics.iter().any(|found| found.is_error()) {
        true => Err(wording.render(&diagnostics, &grammar.source())),
        false => Ok(phases),
    }
}
