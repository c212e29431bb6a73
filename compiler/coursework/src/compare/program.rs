//! The program that the files are about, and how much of it a processor must have read.
//!
//! Places are byte offsets. A *clause* is a run of tokens that ends in `;`, `{` or `}`.

use myjs_diagnostics::{Phase, Source, Span};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::lexer::lex_unreserving;
use myjs_pipeline::symbols::Declaration;
use myjs_pipeline::token::{Token, TokenKind, Tokens};
use myjs_pipeline::{Choice, Code, Compilation, Reporter, Strictness, compile_unreserving};

use crate::messages::Verdict;

pub(super) struct Program {
    pub(super) compilation: Compilation,
    /// As written, whereas the compilation's own may have been repaired.
    pub(super) tokens: Tokens,
    pub(super) lexical_errors: Vec<myjs_pipeline::Diagnostic>,
    /// The keywords that the group takes for names.
    pub(super) unreserved: Vec<TokenKind>,
    pub(super) choice: Choice,
    /// Whether a tokens file has shown that.
    pub(super) was_lexed_to_its_end: bool,
    /// The first place that is right in the language, but that the group's processor may refuse.
    leaves_slice_at: Option<usize>,
}

impl Program {
    pub(super) fn new(compilation: Compilation) -> Self {
        let (tokens, lexical_errors) = lexed(&compilation, &[]);
        let choice = compilation.choice();
        let leaves_slice_at = keyword_of_another_edition(&compilation);
        Self {
            compilation,
            tokens,
            lexical_errors,
            unreserved: Vec::new(),
            choice,
            was_lexed_to_its_end: false,
            leaves_slice_at,
        }
    }

    /// Compiles the program again, as a group that lacks these keywords sees it.
    pub(super) fn unreserve(&mut self, keywords: &[TokenKind]) {
        if !keywords.is_empty() {
            self.compilation =
                compile_unreserving(self.source(), self.dialect(), Strictness::Strict, keywords);
            (self.tokens, self.lexical_errors) = lexed(&self.compilation, keywords);
            self.unreserved = keywords.to_vec();
        }
    }

    pub(super) fn may_stop_at(&mut self, offset: usize) {
        self.leaves_slice_at = Some(self.leaves_slice_at.map_or(offset, |earlier| earlier.min(offset)));
    }

    pub(super) fn source(&self) -> &Source {
        self.compilation.source()
    }

    pub(super) fn dialect(&self) -> Dialect {
        self.compilation.dialect()
    }

    pub(super) fn lexeme(&self, token: Token) -> &str {
        self.source().slice(token.span)
    }

    /// Up to where the files must go. It is `usize::MAX` for a correct program.
    pub(super) fn required_until(&self) -> usize {
        self.start_of_first_clause(|_| true)
    }

    /// Up to where every processor must make the same symbol tables, if it goes that far.
    pub(super) fn reliable_until(&self) -> usize {
        let changes_the_tables =
            [Code::Redeclared, Code::UnknownFunction, Code::FunctionAsVariable, Code::Undeclared];
        self.start_of_first_clause(|error| {
            is_malformed(error) || changes_the_tables.iter().any(|&code| error.is(code))
        })
    }

    /// Up to where it is clear which function a token is in.
    pub(super) fn well_formed_until(&self) -> usize {
        self.start_of_first_clause(is_malformed)
    }

    /// The sentence for a file that was judged only in part.
    pub(super) fn stop_verdict(&self) -> Option<Verdict> {
        self.first_error(|_| true).map(|offset| Verdict::MayStopAtLine(self.source().line_of(offset)))
    }

    /// The index of the first token that starts at `offset` or after it.
    pub(super) fn token_from(&self, offset: usize) -> usize {
        self.tokens.list.items().partition_point(|token| token.span.start() < offset)
    }

    pub(super) fn first_token_of(&self, kind: TokenKind) -> Option<Span> {
        self.tokens.list.items().iter().find(|token| token.kind == kind).map(|token| token.span)
    }

    fn first_error(&self, counts: impl Fn(&myjs_pipeline::Diagnostic) -> bool) -> Option<usize> {
        // Most groups take an unknown escape for an error.
        let errors = self.compilation.diagnostics().iter();
        let errors =
            errors.filter(|found| (found.is_error() || found.is(Code::UnknownEscape)) && counts(found));
        errors.map(|error| error.span().start()).chain(self.leaves_slice_at).min()
    }

    fn start_of_first_clause(&self, counts: impl Fn(&myjs_pipeline::Diagnostic) -> bool) -> usize {
        let Some(offset) = self.first_error(counts) else { return usize::MAX };
        let before = &self.tokens.list.items()[..self.token_from(offset)];
        before.iter().rfind(|token| token.kind.ends_clause()).map_or(0, |token| token.span.end())
    }
}

/// An undeclared `void` is more likely a sign that the edition was detected wrongly than a variable.
fn keyword_of_another_edition(compilation: &Compilation) -> Option<usize> {
    let syntax = compilation.syntax();
    let undeclared = compilation
        .table()
        .global_variables()
        .filter(|variable| variable.declaration == Declaration::Implicit);
    let mut names =
        undeclared.map(|variable| variable.name).filter(|_| compilation.choice() == Choice::Detected);
    let name = names.find(|&name| {
        Dialect::editions().flat_map(Dialect::keywords).any(|(word, _)| word == syntax.lexeme(name))
    })?;
    Some(syntax.tokens.list[name].span.start())
}

fn is_malformed(error: &myjs_pipeline::Diagnostic) -> bool {
    error.is_error() && error.code.phase != Phase::Semantic && !error.is(Code::NotInTheCourse)
}

fn lexed(compilation: &Compilation, unreserved: &[TokenKind]) -> (Tokens, Vec<myjs_pipeline::Diagnostic>) {
    let mut reporter = Reporter::default();
    let tokens = lex_unreserving(compilation.source(), compilation.dialect(), unreserved, &mut reporter);
    (tokens, Reporter::finish([reporter]).into_iter().filter(|found| found.is_error()).collect())
}
