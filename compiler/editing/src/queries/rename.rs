//! Renaming. The renamed text is compiled, and is refused unless every name in it means what it did.

use myjs_diagnostics::{Edit, Quoted, Source, Span};
use myjs_pipeline::Reporter;
use myjs_pipeline::lexer::lex;
use myjs_pipeline::token::TokenKind;

use super::Document;
use crate::messages::{Formatting, Message, Renaming};
use crate::text::apply;

impl Document {
    /// The edits that give `new_name` to whatever the name at `offset` refers to, or why there are none.
    pub fn rename(&self, offset: usize, new_name: &str) -> Result<Vec<Edit>, Message> {
        let old_name = self.text_at(self.name_at(offset).ok_or(Renaming::NoName)?);
        self.check_is_name(new_name)?;
        let source = self.compilation.source();
        if let Some((name, offset)) =
            [old_name, new_name].into_iter().find_map(|name| Some((name, self.unclear_use_of(name)?)))
        {
            return Err(
                Renaming::InFaultyCode { name: Quoted::new(name), line: source.line_of(offset) }.into()
            );
        }

        let edits: Vec<_> =
            self.references(offset).into_iter().map(|span| Edit::new(span, new_name)).collect();
        let renamed = Document::new(&Source::new(source.name(), apply(source.text(), &edits)), self.options);
        let name = Quoted::new(new_name);
        if renamed.compilation.dialect() != self.compilation.dialect() {
            return Err(Renaming::ChangesEdition(name).into());
        }
        if self.meanings() != renamed.meanings() || renamed.error_count() > self.error_count() {
            return Err(Renaming::Clash(name).into());
        }
        Ok(edits)
    }

    /// Where `name` stands with no known meaning. A string or a comment that is not closed may have swallowed code.
    fn unclear_use_of(&self, name: &str) -> Option<usize> {
        let is_open = |text: &str| text.strip_prefix("/*").is_some_and(|rest| !rest.ends_with("*/"));
        let unclear = self.tokens().iter().filter(|token| {
            token.symbol.is_none() && (token.kind == TokenKind::Id || token.has_lexical_error)
        });
        let open_comment = self.comments().last().filter(|&&span| is_open(self.text_at(span)));
        let has_name = |span: &Span| {
            self.text_at(*span)
                .split(|next: char| !next.is_alphanumeric() && next != '_')
                .any(|word| word == name)
        };
        unclear.map(|token| token.span).chain(open_comment.copied()).find(has_name).map(Span::start)
    }

    fn check_is_name(&self, word: &str) -> Result<(), Message> {
        let (dialect, mut reporter) = (self.compilation.dialect(), Reporter::default());
        let first = lex(&Source::new("", word), dialect, &mut reporter).list.items()[0];
        if dialect.keywords().any(|(keyword, _)| keyword == word) {
            Err(Formatting::Reserved { name: Quoted::new(word), to: dialect }.into())
        } else if reporter.has_errors()
            || first.kind != TokenKind::Id
            || first.span.range() != (0..word.len())
        {
            Err(Renaming::NotAName(Quoted::new(word)).into())
        } else {
            Ok(())
        }
    }

    /// The symbol of each token. Symbols are numbered in order of declaration, so names play no part.
    fn meanings(&self) -> Vec<Option<usize>> {
        self.tokens().iter().map(|token| token.symbol.map(|symbol| symbol.number())).collect()
    }

    fn error_count(&self) -> usize {
        self.compilation.diagnostics().iter().filter(|found| found.is_error()).count()
    }
}
