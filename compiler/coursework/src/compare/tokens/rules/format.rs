//! What the course's tools would not read.

use super::Judge;
use crate::compare::tokens::aligned::LEXEME_AS_CODE;
use crate::compare::tokens::values::has_value;
use crate::messages::Unofficial;

impl Judge<'_> {
    pub(super) fn check_format(&mut self) {
        let file = self.findings.file;
        for &span in &self.aligned.file.other_text {
            self.findings.unofficial(span, Unofficial::OtherText);
        }
        let is_word =
            |text: &str| text.chars().all(|character| character.is_ascii_alphanumeric() || character == '_');
        let mut previous_end = None;
        for token in self.theirs.iter().chain(&self.aligned.end_tokens) {
            if previous_end
                .replace(token.span.end())
                .is_some_and(|end| !file.text()[end..token.span.start()].contains('\n'))
            {
                self.findings.unofficial(token.span, Unofficial::SeveralOnALine);
            }
            if token.code != LEXEME_AS_CODE && !is_word(token.code) {
                self.findings.unofficial(token.span, Unofficial::CodeSpelling);
            }
            if !file.slice(token.span).contains(',') {
                self.findings.unofficial(token.span, Unofficial::NoComma);
            }
        }
        for pair in self.pairs.iter().filter(|pair| !has_value(self.ours[pair.ours].kind)) {
            let token = self.theirs[pair.theirs];
            let is_official = is_word(token.attribute)
                || token.attribute.starts_with('"')
                || token.attribute.parse::<i64>().is_ok();
            if !is_official {
                self.findings.unofficial(token.span, Unofficial::AttributeSpelling);
            }
        }
    }
}
