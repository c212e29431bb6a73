//! The slice: the programs that are both in the language and in a group's grammar.

use myjs_diagnostics::{Phase, Source};
use myjs_grammar::{Grammar, ProductionId, Symbol, Terminal};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::lexer::lex;
use myjs_pipeline::token::{Token, TokenKind};
use myjs_pipeline::{Choice, Compilation, Diagnostic, Strictness, compile_again};

use super::earley;
use super::spelling::Spelling;
use crate::workbench::Analysis;
use crate::workbench::parsing::Parser;
use crate::workbench::terminals::Reading;

/// How much of a program a text is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Extent {
    /// The grammar may ask for more after it.
    Start,
    Whole,
}

pub(super) struct Slice<'a> {
    pub(super) analysis: &'a Analysis<'a>,
    pub(super) parser: Parser<'a>,
    pub(super) terminals: Reading,
    pub(super) spelling: Spelling,
}

impl Slice<'_> {
    pub(super) fn dialect(&self) -> Dialect {
        self.spelling.dialect
    }

    pub(super) fn grammar(&self) -> &Grammar {
        self.analysis.grammar
    }

    /// Whether the group's lexer makes such a token.
    pub(super) fn has_token(&self, kind: TokenKind) -> bool {
        !self.terminals.map.terminals(kind).is_empty()
    }

    /// The tokens that a terminal stands for. There are none if that is not known.
    pub(super) fn kinds_of(&self, terminal: Terminal) -> Vec<TokenKind> {
        let stands_for = |kind: &TokenKind| self.terminals.map.terminals(*kind).contains(&terminal);
        TokenKind::ALL.iter().copied().filter(stands_for).collect()
    }

    /// The terminals of a production.
    pub(super) fn terminals_of(&self, rule: ProductionId) -> impl Iterator<Item = Terminal> {
        self.grammar().production(rule).right.iter().copied().filter_map(Symbol::terminal)
    }

    pub(super) fn compile(&self, source: &Source, strictness: Strictness) -> Compilation {
        compile_again(source, self.dialect(), Choice::Pinned, strictness)
    }

    /// The parse of some tokens, which end in `Eof`. `None` if they are outside the grammar.
    pub(super) fn rules_applied(&self, kinds: impl Iterator<Item = TokenKind>) -> Option<Vec<ProductionId>> {
        let parse = self.parser.run(kinds.map(|kind| self.terminals.map.terminals(kind)));
        parse.stuck.is_none().then(|| parse.productions.iter().collect())
    }

    /// Whether the grammar's parser takes the text, whatever the compiler says of it.
    pub(super) fn parses(&self, text: &str, extent: Extent) -> bool {
        let tokens = tokens_of(text, self.dialect());
        let stuck_at = self.parser.attempt(&self.terminals.map, &tokens).stuck_at;
        stuck_at.is_none_or(|token| extent == Extent::Start && token + 1 == tokens.len())
    }

    /// Whether the text is in the grammar, and the compiler has nothing to say of it.
    pub(super) fn is_flawless(&self, text: &str, extent: Extent) -> bool {
        self.parses(text, extent)
            && self.compile(&Source::new("", text), Strictness::Strict).diagnostics().is_empty()
    }

    /// The error, if it is the only diagnostic, and both the compiler and the group's processor would find it in `phase`.
    pub(super) fn only_error(&self, source: &Source, phase: Phase, extent: Extent) -> Option<Diagnostic> {
        let grammar_agrees = match phase {
            Phase::Syntax => self.is_syntax_error(source.text()),
            Phase::Semantic => self.parses(source.text(), extent),
            _ => true,
        };
        let only_error = |strictness| match self.compile(source, strictness).diagnostics() {
            [error] if error.is_error() && error.code.phase == phase => Some(error.clone()),
            _ => None,
        };
        grammar_agrees.then(|| only_error(Strictness::Strict).and(only_error(Strictness::Lenient)))?
    }

    /// A token that the group lacks would be a lexical error to them.
    fn is_syntax_error(&self, text: &str) -> bool {
        let tokens = tokens_of(text, self.dialect());
        let terminals: Vec<_> = tokens.iter().map(|token| self.terminals.map.terminals(token.kind)).collect();
        tokens.iter().all(|token| self.has_token(token.kind))
            && !earley::derives(self.grammar(), &self.analysis.sets, &terminals)
    }
}

/// They end in `Eof`. Lexical errors are ignored.
pub(super) fn tokens_of(text: &str, dialect: Dialect) -> Vec<Token> {
    lex(&Source::new("", text), dialect, &mut Default::default()).list.items().to_vec()
}
