//! Entries for what is no name of the program, and names that are listed twice.

use myjs_diagnostics::Quoted;
use myjs_pipeline::Choice;
use myjs_pipeline::token::TokenKind;

use super::Judge;
use crate::codes::Code;
use crate::compare::findings::doubtful;
use crate::compare::symbols::file::Entry;
use crate::messages::{Diagnostic, Remark, Rule, TableMistake};

/// A longer program is not searched for each stray entry.
const LONGEST_SEARCHED: usize = 1 << 16;

impl Judge<'_> {
    pub(super) fn report_listed_twice(&mut self, entry: &Entry<'_>, first: &Entry<'_>) {
        let mut error =
            Diagnostic::new(Code::StrayEntry, entry.span, TableMistake::ListedTwice(Quoted::new(entry.name)));
        if let Some(token) = self.lexemes.get(entry.name) {
            error = error.elsewhere(self.program.source(), token.span, Remark::InTheProgram);
        }
        self.findings.report(error.related(first.span, Remark::FirstEntry).note(Rule::OneEntryEach));
    }

    pub(super) fn is_for_another_program(&self) -> bool {
        const FEWEST_UNKNOWN: usize = 3;
        let is_keyword = |name: &str| self.program.dialect().keywords().any(|(keyword, _)| keyword == name);
        let names = self
            .file
            .entries()
            .map(|entry| entry.name)
            .filter(|&name| !is_temporary(name) && !is_keyword(name));
        let names = names
            .filter(|name| name.chars().all(|character| character.is_alphanumeric() || character == '_'));
        let (known, unknown): (Vec<_>, Vec<_>) = names.partition(|name| self.lexemes.contains_key(name));
        let is_in_the_text = |name: &&str| name.len() > 2 && self.program.source().text().contains(name);
        unknown.len() >= FEWEST_UNKNOWN.max(known.len())
            && self.program.lexical_errors.is_empty()
            && !unknown.iter().take(FEWEST_UNKNOWN).all(is_in_the_text)
    }

    /// Without a tokens file, the entries are the only sign that a keyword is taken for a name.
    pub(super) fn check_unreserved_keywords(&mut self) {
        for &kind in self.program.unreserved.iter().filter(|_| !self.has_tokens_file) {
            let keyword = self.program.dialect().spelling(kind);
            let Some(entry) = self.file.entries().find(|entry| entry.name == keyword) else { continue };
            if let Some(warning) = self.slice.judge_lack(kind, self.keyword_error(entry)) {
                self.findings.report_about(kind, warning);
            }
        }
    }

    /// For an entry whose name the program does not have as a name.
    pub(super) fn report_if_no_name(&mut self, entry: &Entry<'_>) {
        let dialect = self.program.dialect();
        if let Some((_, kind)) = dialect.keywords().find(|&(keyword, _)| keyword == entry.name) {
            let depends_on_edition =
                matches!(kind, TokenKind::Void | TokenKind::Float) && self.program.choice == Choice::Detected;
            let error = self.keyword_error(entry);
            return self.findings.report(match depends_on_edition || dialect.spelling(kind) != entry.name {
                true => doubtful(error, Remark::OtherEditionsDiffer(Quoted::new(entry.name))),
                false => error.note(Rule::KeywordsAreReserved),
            });
        }
        let is_string = ['"', '\'']
            .iter()
            .any(|quote| self.lexemes.contains_key(&*format!("{quote}{}{quote}", entry.name)));
        if is_temporary(entry.name)
            || is_string
            || self.lexemes.get(entry.name).is_some_and(|token| token.kind == TokenKind::StrLit)
        {
            return;
        }
        let text = self.program.source().text();
        let is_in_the_text = text.len() <= LONGEST_SEARCHED && text.contains(entry.name);
        // A lexer finds names of its own in the pieces of what is no token.
        if is_in_the_text && !self.program.lexical_errors.is_empty() {
            return;
        }
        let error =
            Diagnostic::new(Code::StrayEntry, entry.span, TableMistake::NoSuchName(Quoted::new(entry.name)));
        let in_comment = || {
            self.program
                .tokens
                .comments
                .iter()
                .any(|&span| self.program.source().slice(span).contains(entry.name))
        };
        self.findings.report(if is_in_the_text && in_comment() {
            doubtful(error, Remark::MayBeAComment)
        } else {
            error
        });
    }

    fn keyword_error(&self, entry: &Entry<'_>) -> Diagnostic {
        let error = Diagnostic::new(
            Code::StrayEntry,
            entry.span,
            TableMistake::KeywordListed(Quoted::new(entry.name)),
        );
        match self.lexemes.get(entry.name) {
            Some(token) => error.elsewhere(self.program.source(), token.span, Remark::InTheProgram),
            None => error,
        }
    }
}

/// `_temp1`, `t2` or `$3`: a name that a processor makes up for the value of an expression.
pub(super) fn is_temporary(name: &str) -> bool {
    let stem = name.trim_end_matches(|character: char| character.is_ascii_digit());
    let word = stem.trim_matches(|character: char| !character.is_alphabetic()).to_lowercase();
    let is_marked = !stem.starts_with(char::is_alphabetic) && !stem.is_empty();
    word.contains("temp")
        || word.contains("tmp")
        || stem.len() < name.len() && (is_marked || matches!(&*word, "t" | "aux"))
}
