//! The names that flags give to the libraries' values, each with its line of `--help`.

use std::ffi::OsStr;
use std::path::PathBuf;

use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use clap::{Arg, Command};
use myjs_coursework::phases::Product;
use myjs_coursework::workbench::TableFormat;
use myjs_grammar::Method;
use myjs_terminal::{Choice, one_of, possible_values};

use crate::messages::help;

const PRODUCTS: &[Choice<Product>] = &[
    ("asm", Product::Asm, help::EMIT_ASM),
    ("tokens", Product::Tokens, help::EMIT_TOKENS),
    ("symbols", Product::Symbols, help::EMIT_SYMBOLS),
    ("parse", Product::Parse, help::EMIT_PARSE),
    ("tree", Product::Tree, help::EMIT_TREE),
    ("ast", Product::Ast, help::EMIT_AST),
    ("dot", Product::Dot, help::EMIT_DOT),
    ("grammar", Product::Grammar, help::EMIT_GRAMMAR),
    ("html", Product::Html, help::EMIT_HTML),
];

const METHODS: &[Choice<Method>] = &[
    (Method::Ll1.name(), Method::Ll1, help::METHOD_LL1),
    (Method::Slr1.name(), Method::Slr1, help::METHOD_SLR1),
    (Method::Lalr1.name(), Method::Lalr1, help::METHOD_LALR1),
    (Method::Lr1.name(), Method::Lr1, help::METHOD_LR1),
];

const TABLE_FORMATS: &[Choice<TableFormat>] = &[
    ("text", TableFormat::Text, help::TABLE_TEXT),
    ("markdown", TableFormat::Markdown, help::TABLE_MARKDOWN),
    ("csv", TableFormat::Csv, help::TABLE_CSV),
];

pub(super) fn methods() -> impl TypedValueParser<Value = Method> {
    one_of(METHODS)
}

pub(super) fn lr_methods() -> impl TypedValueParser<Value = Method> {
    one_of(&METHODS[1..])
}

pub(super) fn table_formats() -> impl TypedValueParser<Value = TableFormat> {
    one_of(TABLE_FORMATS)
}

/// `KIND[=PATH]`.
#[derive(Clone, Debug)]
pub(crate) struct Request {
    pub(crate) product: Product,
    pub(crate) path: Option<PathBuf>,
}

/// Unlike a function, this can tell the shell completions what the kinds are.
#[derive(Clone)]
pub(super) struct RequestParser;

impl TypedValueParser for RequestParser {
    type Value = Request;

    fn parse_ref(
        &self,
        command: &Command,
        argument: Option<&Arg>,
        text: &OsStr,
    ) -> Result<Request, clap::Error> {
        let text = StringValueParser::new().parse_ref(command, argument, text)?;
        let (kind, path) =
            text.split_once('=').map_or((&*text, None), |(kind, path)| (kind, Some(path.into())));
        Ok(Request { product: one_of(PRODUCTS).parse_ref(command, argument, kind.as_ref())?, path })
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(possible_values(PRODUCTS)))
    }
}
