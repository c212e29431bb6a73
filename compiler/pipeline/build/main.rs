//! Makes the parser's SLR(1) tables from the files in `grammars/`. A conflict fails the build.

mod grammar_file;
mod tables;

// These two are the compiler's own files, so that each keyword and each edition is written down once.
#[expect(dead_code, reason = "the build uses only the parts that shape a grammar")]
#[path = "../src/dialect/editions.rs"]
mod editions;
#[expect(dead_code, reason = "the build uses only the spellings")]
#[path = "../src/token/kind.rs"]
mod token;

use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result, bail};

use crate::editions::{EDITIONS, Edition, IoStyle, Order, Quirk, TINY_KEYWORDS, WHILE_KEYWORDS};
use crate::token::TokenKind;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=grammars");
    let mut code = format!("const COMPLETION_TOKENS: usize = {};\n", tables::COMPLETION_TOKENS);
    code += &format!("const COLUMNS: usize = {};\n", tables::COLUMNS);
    code += "static EDITION_TABLES: &[Tables] = &[\n";
    for edition in EDITIONS {
        let tables = tables_from("myjs", &[], |feature| has_feature(edition, feature));
        code += &tables.with_context(|| format!("in the {} edition", edition.year))?;
        code += ",\n";
    }
    code += "];\n";
    for (language, keywords) in [("tiny", TINY_KEYWORDS), ("while", WHILE_KEYWORDS)] {
        let tables = tables_from(language, keywords, |_| bail!("only the editions have features"))?;
        code += &format!("static {}_TABLES: Tables = {tables};\n", language.to_uppercase());
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("tables.rs"), code)?)
}

fn tables_from(
    language: &str,
    keywords: &[(&str, TokenKind)],
    has_feature: impl Fn(&str) -> Result<bool>,
) -> Result<String> {
    let path = format!("grammars/{language}.grammar");
    let text = fs::read_to_string(&path).with_context(|| path.clone())?;
    grammar_file::read(&text, has_feature).and_then(|file| tables::as_rust(&file, keywords)).context(path)
}

fn has_feature(edition: &Edition, feature: &str) -> Result<bool> {
    let has_keyword_for = |kind| edition.keywords.iter().any(|&(_, known)| known == kind);
    Ok(match feature {
        "variable-name-first" => edition.variable == Order::NameFirst,
        "function-name-first" => edition.function == Order::NameFirst,
        "parameter-name-first" => edition.parameter == Order::NameFirst,
        "void" => has_keyword_for(TokenKind::Void),
        "floats" => has_keyword_for(TokenKind::Float),
        "bare-io" => edition.io == IoStyle::Bare,
        "output-lists" => edition.quirks.contains(&Quirk::OutputLists),
        _ => bail!("no feature is called `{feature}`"),
    })
}
