//! A compiled program, and what each token of its text refers to.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use myjs_diagnostics::{Source, Span};
use myjs_pipeline::lexer::lex;
use myjs_pipeline::symbols::{Declaration, Symbol};
use myjs_pipeline::token::{Origin, TokenId, TokenKind};
use myjs_pipeline::{Compilation, Options, compile};

/// A program that questions can be asked about.
pub struct Document {
    pub(super) compilation: Compilation,
    pub(super) options: Options,
    /// Diagnostics need none of this, so it is made at the first question.
    written: OnceCell<Written>,
    pub(super) first_faulty_declaration: OnceCell<Option<usize>>,
}

/// The text as the lexer sees it. Error recovery may have dropped, added or moved the compilation's own tokens.
struct Written {
    tokens: Vec<WrittenToken>,
    comments: Vec<Span>,
}

#[derive(Clone, Copy)]
pub(super) struct WrittenToken {
    pub(super) kind: TokenKind,
    pub(super) span: Span,
    pub(super) symbol: Option<Symbol>,
    pub(super) has_lexical_error: bool,
}

/// Whether the tokens of a statement or a header have any word of a declaration.
pub(super) fn declares(clause: &[WrittenToken]) -> bool {
    clause.iter().any(|token| token.kind.is_type() || matches!(token.kind, TokenKind::Let | TokenKind::Func))
}

/// What a piece of text is, for its colour or its icon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Role {
    Keyword,
    Type,
    Function,
    Variable,
    Parameter,
    Number,
    String,
    Comment,
    Operator,
    Directive,
}

impl Document {
    /// Compiles `source`.
    pub fn new(source: &Source, options: Options) -> Self {
        Self {
            compilation: compile(source, options),
            options,
            written: OnceCell::new(),
            first_faulty_declaration: OnceCell::new(),
        }
    }

    /// Its source, dialect and diagnostics are here.
    pub fn compilation(&self) -> &Compilation {
        &self.compilation
    }

    /// The name at or just before `offset`, if it refers to anything.
    pub fn name_at(&self, offset: usize) -> Option<Span> {
        self.symbol_at(offset).map(|(span, _)| span)
    }

    /// Where the name at `offset` is declared. A global that is never declared starts at its first use.
    pub fn definition(&self, offset: usize) -> Option<Span> {
        self.declaration_of(self.symbol_at(offset)?.1)
    }

    /// Every place that names the same thing as the name at `offset`, in order, its declaration included.
    pub fn references(&self, offset: usize) -> Vec<Span> {
        let Some((_, symbol)) = self.symbol_at(offset) else { return Vec::new() };
        self.tokens().iter().filter(|token| token.symbol == Some(symbol)).map(|token| token.span).collect()
    }

    /// In order, with no `Eof`.
    pub(super) fn tokens(&self) -> &[WrittenToken] {
        &self.written().tokens
    }

    pub(super) fn comments(&self) -> &[Span] {
        &self.written().comments
    }

    /// Those that end at or before `offset`.
    pub(super) fn tokens_before(&self, offset: usize) -> &[WrittenToken] {
        &self.tokens()[..self.tokens().partition_point(|token| token.span.end() <= offset)]
    }

    pub(super) fn text_at(&self, span: Span) -> &str {
        self.compilation.source().slice(span)
    }

    pub(super) fn symbol_at(&self, offset: usize) -> Option<(Span, Symbol)> {
        let from = self.tokens().partition_point(|token| token.span.end() < offset);
        let mut touching = self.tokens()[from..].iter().take_while(|token| token.span.start() <= offset);
        touching.find_map(|token| Some((token.span, token.symbol?)))
    }

    /// `None` if error recovery invented the name.
    pub(super) fn declaration_of(&self, symbol: Symbol) -> Option<Span> {
        self.written_name(self.compilation.table().declared_at(symbol))
    }

    pub(super) fn role_of(&self, symbol: Symbol) -> Role {
        match symbol {
            Symbol::Function(_) => Role::Function,
            Symbol::Variable(id) => match self.compilation.table().variables[id].declaration {
                Declaration::Parameter => Role::Parameter,
                Declaration::Let | Declaration::Implicit | Declaration::Counter => Role::Variable,
            },
        }
    }

    fn written_name(&self, token: TokenId) -> Option<Span> {
        let syntax = self.compilation.syntax();
        Some(syntax.tokens.list[token].span).filter(|&span| self.text_at(span) == syntax.lexeme(token))
    }

    fn written(&self) -> &Written {
        self.written.get_or_init(|| {
            let (syntax, bindings) = (self.compilation.syntax(), &self.compilation.table().bindings);
            let symbols: BTreeMap<Span, Symbol> = (0..syntax.tokens.list.items().len())
                .map(TokenId::new)
                .filter_map(|token| {
                    bindings.get(token).and_then(|symbol| Some((self.written_name(token)?, symbol)))
                })
                .collect();
            let lexed = lex(&syntax.source, syntax.dialect, &mut Default::default());
            let tokens =
                lexed.list.items().iter().filter(|token| !token.span.range().is_empty()).map(|token| {
                    WrittenToken {
                        kind: token.kind,
                        span: token.span,
                        symbol: symbols.get(&token.span).copied(),
                        has_lexical_error: token.origin != Origin::Written,
                    }
                });
            let mut tokens: Vec<_> = tokens.collect();
            self.resolve_skipped_names(&mut tokens);
            // A comment that is never closed is in neither of the lexer's lists.
            let (text, mut comments) = (syntax.source.text(), lexed.comments);
            let lexed_until =
                tokens.last().map(|token| token.span).max(comments.last().copied()).unwrap_or_default().end();
            comments.extend(
                text[lexed_until..].find("/*").map(|start| Span::from(lexed_until + start..text.len())),
            );
            Written { tokens, comments }
        })
    }
}
