//! The names that flags give to the libraries' values, each with its line of `--help`.

use std::ffi::OsStr;
use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, StringValueParser, TypedValueParser};
use clap::{Arg, Command};
use myjs_coursework::phases::Product;
use myjs_coursework::workbench::TableFormat;
use myjs_grammar::Method;

type Choices<T> = &'static [(&'static str, T, &'static str)];

const PRODUCTS: Choices<Product> = &[
    ("asm", Product::Asm, "The assembly"),
    ("tokens", Product::Tokens, "The tokens, in the course's format"),
    ("symbols", Product::Symbols, "The symbol tables, in the course's format"),
    ("parse", Product::Parse, "The numbers of the rules applied, in the course's format"),
    ("tree", Product::Tree, "The parse tree, indented"),
    ("ast", Product::Ast, "The syntax tree, indented, with types"),
    ("dot", Product::Dot, "The parse tree, for Graphviz"),
    ("grammar", Product::Grammar, "The grammar that `parse` is numbered by, in the course's format"),
    ("html", Product::Html, "One page that shows every phase"),
];

const METHODS: Choices<Method> = &[
    ("ll1", Method::Ll1, "Top-down"),
    ("slr1", Method::Slr1, "Bottom-up, reducing on FOLLOW"),
    ("lalr1", Method::Lalr1, "Bottom-up, with merged lookaheads"),
    ("lr1", Method::Lr1, "Bottom-up, canonical"),
];

const TABLE_FORMATS: Choices<TableFormat> = &[
    ("text", TableFormat::Text, "Aligned columns"),
    ("markdown", TableFormat::Markdown, "For a report"),
    ("csv", TableFormat::Csv, "For a spreadsheet"),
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

fn one_of<T: Copy + Send + Sync>(choices: Choices<T>) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(possible_values(choices)).map(|given| {
        choices.iter().find(|(name, ..)| *name == given).expect("clap accepts only the possible values").1
    })
}

fn possible_values<T>(choices: Choices<T>) -> impl Iterator<Item = PossibleValue> {
    choices.iter().map(|&(name, _, help)| PossibleValue::new(name).help(help))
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
