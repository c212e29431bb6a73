//! One self-contained page that shows every phase.
//!
//! The page's script builds everything from one JSON object, and only ever sets text. Pieces are linked by what they are
//! about: a range of tokens, a symbol, or both. Tokens and symbols are numbered here.
//! The object is hundreds of times larger than the source, so it is written a row at a time.

use std::io::{self, Write};

use myjs_diagnostics::render::{Style, ascii_json, human};
use myjs_diagnostics::{Language, Message as _, Source, Span, printable};
use myjs_pipeline::symbols::Symbol;
use myjs_pipeline::token::{Token, TokenId, TokenKind};
use myjs_pipeline::{Compilation, generate};
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::{Phases, symbols, tokens};
use crate::messages::{Caption, Message, PageText};
use crate::workbench::LabelledTree;

/// Stands for the data in the page's template.
const DATA: &str = "{{data}}";

pub(super) fn write_page(phases: &Phases, language: Language, out: &mut dyn Write) -> io::Result<()> {
    let compilation = &phases.compilation;
    let (source, tokens) = (compilation.source(), phases.tokens().list.items());
    let numbering = Numbering::new(compilation, tokens);
    let token_rows = tokens.iter().zip(tokens::rows(phases.tokens(), phases.compilation.source())).map(|(token, row)| {
        json!({ "text": row, "line": source.line_of(token.span.start()) - 1, "symbol": numbering.symbol_at(token), "look": look(token, source) })
    });
    let diagnostics = phases.diagnostics().iter().map(|diagnostic| {
        json!({ "text": human(&diagnostic.in_words(language), source, Style::Plain) + "\n", "isError": diagnostic.is_error(), "tokens": numbering.tokens_in(diagnostic.span()) })
    });
    let page = template(language);
    let (before_data, after_data) = page.split_once(DATA).expect("the page has a place for its data");

    let (file, dialect) = (
        json!(printable(source.name())),
        json!(Caption::DialectTitle(compilation.dialect()).words(language)),
    );
    write!(out, r#"{before_data}{{"file":{},"dialect":{}"#, in_script(&file), in_script(&dialect))?;
    write_source_lines(source, tokens, out)?;
    write_rows("tokens", token_rows, out)?;
    let tree = phases.tree();
    write_rows("nodes", tree.iter().flat_map(tree_nodes), out)?;
    write_rows("symbols", symbol_rows(compilation, &numbering, language), out)?;
    write_rows("diagnostics", diagnostics, out)?;
    write_assembly_rows(phases, &numbering, out)?;
    write!(out, "}}{after_data}")
}

/// All of the page but its data.
fn template(language: Language) -> String {
    let in_words = |page: String, &text: &PageText| {
        page.replace(&format!("{{{{{text:?}}}}}"), &Message::from(text).words(language))
    };
    let scripts = [
        include_str!("list.js"),
        include_str!("canvas.js"),
        include_str!("tree.js"),
        include_str!("page.js"),
    ]
    .concat();
    let page = PageText::ALL.iter().fold(include_str!("page.html").to_owned(), in_words);
    page.replace("{{style}}", include_str!("page.css")).replace("{{script}}", &scripts)
}

/// With no `<` left, no text of the program can end the script element or open a comment in it.
fn in_script(value: &Value) -> String {
    ascii_json(value).replace('<', "\\u003c")
}

/// Adds a key to the object.
fn write_rows(key: &str, rows: impl Iterator<Item = Value>, out: &mut dyn Write) -> io::Result<()> {
    write!(out, r#","{key}":"#)?;
    write_array(rows, out)
}

fn write_array(items: impl Iterator<Item = Value>, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "[")?;
    for (index, item) in items.enumerate() {
        write!(out, "{}{}", separator(index), in_script(&item))?;
    }
    write!(out, "]")
}

fn separator(index: usize) -> &'static str {
    if index == 0 { "" } else { "," }
}

struct Numbering<'a> {
    tokens: &'a [Token],
    /// Each name's start and its symbol's number, in order. Error recovery may have moved the compilation's tokens.
    symbols: Vec<(u32, u32)>,
}

impl<'a> Numbering<'a> {
    fn new(compilation: &Compilation, tokens: &'a [Token]) -> Self {
        let repaired = compilation.syntax().tokens.list.items().iter().enumerate();
        let meanings =
            repaired.filter(|(_, token)| !token.span.range().is_empty()).filter_map(|(index, token)| {
                Some((
                    token.span.start() as u32,
                    compilation.table().bindings.get(TokenId::new(index))?.number() as u32,
                ))
            });
        let mut symbols: Vec<_> = meanings.collect();
        symbols.sort_unstable();
        Self { tokens, symbols }
    }

    fn symbol_at(&self, token: &Token) -> Option<u32> {
        let found = self.symbols.binary_search_by_key(&token.span.start(), |&(start, _)| start as usize);
        Some(self.symbols[found.ok()?].1)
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
fn write_source_lines(source: &Source, tokens: &[Token], out: &mut dyn Write) -> io::Result<()> {
    let mut tokens = tokens.iter().enumerate().filter(|(_, token)| !token.span.range().is_empty()).peekable();
    let text = |start: usize, end: usize| printable(&source.text()[start..end.max(start)]).into_owned();
    write!(out, r#","lines":["#)?;
    for line in 1..=source.lines().count() {
        let range = source.lines().range(source.text(), line);
        let mut done = Some(range.start);
        let pieces = std::iter::from_fn(|| {
            let from = done.take()?;
            let Some((index, token)) = tokens.next_if(|(_, token)| token.span.start() < range.end) else {
                return Some(vec![json!(text(from, range.end))]);
            };
            let (start, end) = (token.span.start().max(from), token.span.end().clamp(from, range.end));
            done = Some(end);
            Some(vec![json!(text(from, start)), json!([text(start, end), index])])
        });
        write!(out, "{}", separator(line - 1))?;
        write_array(pieces.flatten().filter(|piece| piece != ""), out)?;
    }
    write!(out, "]")
}

/// In preorder, each as its depth, its label, its symbol's name and its token.
fn tree_nodes(tree: &LabelledTree<'_>) -> impl Iterator<Item = Value> {
    tree.nodes().map(|node| {
        json!([node.depth, tree.label(&node), node.symbol.nonterminal().map(|name| name.0), node.token])
    })
}

fn symbol_rows(
    compilation: &Compilation,
    numbering: &Numbering<'_>,
    language: Language,
) -> impl Iterator<Item = Value> {
    let syntax = compilation.syntax();
    symbols::tables(compilation).into_iter().flat_map(move |table| {
        let scope = table.owner.map_or(Caption::GlobalScope, |name| Caption::FunctionScope(syntax.lexeme(name).into()));
        let heading = json!({ "heading": scope.words(language) });
        let entries = table.entries.into_iter().map(move |symbol| {
            let name = compilation.table().declared_at(symbol);
            let details = symbols::attributes(compilation, symbol).into_iter().map(|(name, value)| format!("{name} {}", value.trim_matches('\'')));
            let [declaration, _] = numbering.tokens_in(syntax.tokens.list[name].span);
            json!({ "name": syntax.lexeme(name), "details": details.collect::<Vec<_>>().join(", "), "symbol": symbol.number(), "declaration": declaration })
        });
        std::iter::once(heading).chain(entries)
    })
}

/// Each line with the tokens of its source line, and the symbol that it names by address or by label.
fn write_assembly_rows(phases: &Phases, numbering: &Numbering<'_>, out: &mut dyn Write) -> io::Result<()> {
    let (table, source) = (phases.compilation.table(), phases.compilation.source());
    let functions = table.globals.iter().filter_map(|&symbol| match symbol {
        Symbol::Function(id) => Some((table.functions[id].label.as_str(), (symbol, &table.functions[id]))),
        Symbol::Variable(_) => None,
    });
    let functions: FxHashMap<_, _> = functions.collect();
    let by_displacement = |symbols: &mut dyn Iterator<Item = Symbol>| {
        let variables = symbols.filter_map(|symbol| {
            if let Symbol::Variable(id) = symbol {
                Some((Some(table.variables[id].displacement), symbol))
            } else {
                None
            }
        });
        variables.collect::<FxHashMap<_, _>>()
    };
    let globals = by_displacement(&mut table.globals.iter().copied());
    let (mut locals, mut tokens) = (FxHashMap::default(), None);
    let number = |word: &str| word.parse::<u32>().ok();
    let mut row = |text: &str| {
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
            (".global", _) => globals.get(&number(operand)).copied(),
            (".param" | ".local", _) => locals.get(&number(operand)).copied(),
            (_, Some(("global", displacement))) => globals.get(&number(displacement)).copied(),
            (_, Some(("local", displacement))) => locals.get(&number(displacement)).copied(),
            _ => None,
        };
        json!({ "text": text, "tokens": tokens, "symbol": symbol.map(Symbol::number) })
    };
    write!(out, r#","assembly":["#)?;
    let mut count = 0..;
    let mut lines =
        EachLine(|text: &str| write!(out, "{}{}", count.next().map_or("", separator), in_script(&row(text))));
    phases.checked().map_or(Ok(()), |program| generate(program, &mut lines))?;
    write!(out, "]")
}

/// Hands on each line of the assembly, which the generator writes in whole lines of ASCII.
struct EachLine<F>(F);

impl<F: FnMut(&str) -> io::Result<()>> Write for EachLine<F> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        String::from_utf8_lossy(bytes).lines().try_for_each(&mut self.0)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
