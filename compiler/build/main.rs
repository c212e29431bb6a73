//! Makes the parser's SLR(1) tables from the files in `grammars/`. A conflict fails the build.

mod grammar_file;
mod tables;

// These two are the compiler's own files. They refer to each other by the paths that they have there.
#[expect(dead_code, reason = "the build uses only the parts that shape a grammar")]
#[path = "../src/dialect/editions.rs"]
mod editions;
#[expect(dead_code, reason = "the build uses only the spellings")]
#[path = "../src/lexer/kind.rs"]
pub(crate) mod kind;
mod lexer {
    pub(crate) use crate::kind;
}

use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result, bail};

use crate::editions::{EDITIONS, Edition, IoStyle, Order, Quirk, TINY_WORDS, WHILE_WORDS};
use crate::kind::TokenKind;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=grammars");
    let mut code = format!("const WAY_OUT_TOKENS: usize = {};\n", tables::WAY_OUT_TOKENS);
    code += &format!("const COLUMNS: usize = {};\n", tables::COLUMNS);
    code += "static EDITION_TABLES: &[Tables] = &[\n";
    for edition in EDITIONS {
        let tables = tables_from("myjs", &[], |feature| has_feature(edition, feature));
        code += &tables.with_context(|| format!("in the {} edition", edition.year))?;
        code += ",\n";
    }
    code += "];\n";
    for (language, words) in [("tiny", TINY_WORDS), ("while", WHILE_WORDS)] {
        let tables = tables_from(language, words, |_| bail!("only the editions have features"))?;
        code += &format!("static {}_TABLES: Tables = {tables};\n", language.to_uppercase());
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("tables.rs"), code)?)
}

fn tables_from(
    language: &str,
    words: &[(&str, TokenKind)],
    has_feature: impl Fn(&str) -> Result<bool>,
) -> Result<String> {
    let path = format!("grammars/{language}.grammar");
    let text = fs::read_to_string(&path).with_context(|| path.clone())?;
    grammar_file::read(&text, has_feature).and_then(|file| tables::as_rust(&file, words)).context(path)
}

fn has_feature(edition: &Edition, feature: &str) -> Result<bool> {
    let has_word_for = |kind| edition.words.iter().any(|&(_, known)| known == kind);
    Ok(match feature {
        "variable-name-first" => edition.variable == Order::NameFirst,
        "function-name-first" => edition.function == Order::NameFirst,
        "parameter-name-first" => edition.parameter == Order::NameFirst,
        "void" => has_word_for(TokenKind::Void),
        "floats" => has_word_for(TokenKind::Float),
        "bare-io" => edition.io == IoStyle::Bare,
        "output-lists" => edition.quirks.contains(&Quirk::OutputLists),
        _ => bail!("no feature is called `{feature}`"),
    })
}
