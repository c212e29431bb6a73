//! One self-contained page that shows every phase.
//!
//! The page's script draws everything from one JSON object, and only ever sets text. Pieces are linked by what they are
//! about: a range of tokens, a symbol, or both. Tokens and symbols are numbered here.

use myjs_console::printable;
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::{Phases, symbols, tokens};
use crate::compilation::Compilation;
use crate::diagnostic::formats::ascii_json;
use crate::lexer::kind::TokenKind;
use crate::lexer::{Token, TokenId};
use crate::source::{Source, Span};
use crate::symbols::Symbol;

pub(super) fn page(phases: &Phases<'_>) -> String {
    let compilation = &phases.compilation;
    let (source, tokens) = (compilation.syntax.source, phases.tokens().list.items());
    let numbering = Numbering::new(compilation, tokens);
    let token_rows = tokens.iter().zip(tokens::rows(phases.tokens())).map(|(token, row)| {
        json!({ "text": row, "line": source.line_of(token.span.start()) - 1, "symbol": numbering.symbol_at.get(&token.span.start()), "look": look(token, source) })
    });
    let diagnostics = compilation.diagnostics().iter().map(|diagnostic| {
        json!({ "text": diagnostic.render(source), "isError": diagnostic.is_error(), "tokens": numbering.tokens_in(diagnostic.span()) })
    });
    let data = json!({
        "file": printable(source.name()),
        "dialect": compilation.dialect().title(),
        "lines": source_lines(source, tokens),
        "tokens": token_rows.collect::<Value>(),
        "nodes": tree_nodes(phases),
        "symbols": symbol_rows(compilation, &numbering),
        "diagnostics": diagnostics.collect::<Value>(),
        "assembly": assembly_rows(compilation, &numbering),
    });
    // With no `<` left, no text of the program can end the script element or open a comment in it.
    let data = ascii_json(&data).replace('<', "\\u003c");
    let scripts = [include_str!("list.js"), include_str!("tree.js"), include_str!("page.js")].concat();
    format!(include_str!("page.html"), style = include_str!("page.css"), data = data, script = scripts)
}

struct Numbering<'a> {
    tokens: &'a [Token],
    /// By where a name starts, since the repair may have moved the compilation's tokens.
    symbol_at: FxHashMap<usize, usize>,
}

impl<'a> Numbering<'a> {
    fn new(compilation: &Compilation<'_>, tokens: &'a [Token]) -> Self {
        let repaired = compilation
            .syntax
            .tokens
            .list
            .items()
            .iter()
            .enumerate()
            .filter(|(_, token)| !token.span.range().is_empty());
        let meanings = repaired.filter_map(|(index, token)| {
            Some((token.span.start(), compilation.table.meanings.get(TokenId::new(index))?.number()))
        });
        Self { tokens, symbol_at: meanings.collect() }
    }

    /// The first and last token that `span` touches. An empty span touches the token before it.
    fn tokens_in(&self, span: Span) -> [usize; 2] {
        let last = self.tokens.partition_point(|token| token.span.start() < span.end()).saturating_sub(1);
        [self.tokens.partition_point(|token| token.span.end() <= span.start()).min(last), last]
    }
}

/// The class that colours a token.
fn look(token: &Token, source: &Source) -> &'static str {
    match token.kind {
        kind if kind.is_literal() => "literal",
        TokenKind::Id => "name",
        _ if source.slice(token.span).starts_with(char::is_alphabetic) => "keyword",
        _ => "punctuation",
    }
}

/// Each line as pieces: a string for what lies between tokens, and a pair of a string and a number for a token.
fn source_lines(source: &Source, tokens: &[Token]) -> Value {
    let mut tokens = tokens.iter().enumerate().filter(|(_, token)| !token.span.range().is_empty()).peekable();
    let text = |start: usize, end: usize| printable(&source.text()[start..end.max(start)]).into_owned();
    let lines = (1..=source.lines().count()).map(|line| {
        let (range, mut pieces) = (source.lines().range(source.text(), line), Vec::new());
        let mut done = range.start;
        while let Some((index, token)) = tokens.next_if(|(_, token)| token.span.start() < range.end) {
            let (start, end) = (token.span.start().max(done), token.span.end().clamp(done, range.end));
            pieces.extend([json!(text(done, start)), json!([text(start, end), index])]);
            done = end;
        }
        pieces.push(json!(text(done, range.end)));
        pieces.into_iter().filter(|piece| piece != "").collect::<Value>()
    });
    lines.collect()
}

/// In preorder, each as its depth, its label, its symbol's name and its token.
fn tree_nodes(phases: &Phases<'_>) -> Value {
    let Some(labelled) = phases.tree() else { return json!([]) };
    let nodes = labelled.tree.preorder().map(|(id, depth)| {
        let node = &labelled.tree.nodes[id.0];
        json!([depth, labelled.label(node), node.symbol.nonterminal().map(|name| name.0), node.token])
    });
    nodes.collect()
}

fn symbol_rows(compilation: &Compilation<'_>, numbering: &Numbering<'_>) -> Value {
    let syntax = &compilation.syntax;
    let tables = symbols::tables(compilation).into_iter().flat_map(|table| {
        let heading = json!({ "heading": table.owner.map_or("globals".to_owned(), |name| format!("function {}", syntax.word(name))) });
        let entries = table.entries.into_iter().map(|symbol| {
            let name = compilation.table.declared_at(symbol);
            let details = symbols::attributes(compilation, symbol).into_iter().map(|(name, value)| format!("{name} {}", value.trim_matches('\'')));
            let [declaration, _] = numbering.tokens_in(syntax.tokens.list[name].span);
            json!({ "name": syntax.word(name), "details": details.collect::<Vec<_>>().join(", "), "symbol": symbol.number(), "declaration": declaration })
        });
        std::iter::once(heading).chain(entries)
    });
    tables.collect()
}

/// Each line with the tokens of its source line, and the symbol that it names by address or by label.
fn assembly_rows(compilation: &Compilation<'_>, numbering: &Numbering<'_>) -> Value {
    let (table, source) = (&compilation.table, compilation.syntax.source);
    let functions = table.globals.iter().filter_map(|&symbol| match symbol {
        Symbol::Function(id) => Some((table.functions[id].label.as_str(), (symbol, &table.functions[id]))),
        Symbol::Variable(_) => None,
    });
    let functions: FxHashMap<_, _> = functions.collect();
    let by_displacement = |symbols: &mut dyn Iterator<Item = Symbol>| {
        let variables = symbols.filter_map(|symbol| {
            if let Symbol::Variable(id) = symbol {
                Some((table.variables[id].displacement.to_string(), symbol))
            } else {
                None
            }
        });
        variables.collect::<FxHashMap<_, _>>()
    };
    let globals = by_displacement(&mut table.globals.iter().copied());
    let (mut locals, mut tokens) = (FxHashMap::default(), None);
    let assembly = compilation.assembly().unwrap_or_default();
    let rows = assembly.lines().map(|text| {
        let mut words = text.split_whitespace();
        let (first, operand) = (words.next().unwrap_or(""), words.next().unwrap_or(""));
        match first {
            ".line" => {
                tokens = operand
                    .parse()
                    .ok()
                    .map(|line| numbering.tokens_in(source.lines().range(source.text(), line).into()))
            }
            ".function" => {
                locals = by_displacement(
                    &mut functions[operand].1.variables.iter().map(|&id| Symbol::Variable(id)),
                )
            }
            ".end" => tokens = None,
            _ => {}
        }
        let symbol = match (first, operand.split_once('+')) {
            (".function" | "call", _) => Some(functions[operand].0),
            (".global", _) => globals.get(operand).copied(),
            (".param" | ".local", _) => locals.get(operand).copied(),
            (_, Some(("global", displacement))) => globals.get(displacement).copied(),
            (_, Some(("local", displacement))) => locals.get(displacement).copied(),
            _ => None,
        };
        json!({ "text": text, "tokens": tokens, "symbol": symbol.map(Symbol::number) })
    });
    rows.collect()
}
