//! From a change of tokens to an edit of the text, spaced as a person would space it.

use myjs_diagnostics::{Edit, Span};

use super::repair::Change;
use super::site::ErrorSite;
use crate::token::TokenKind::{Assign, Colon, Comma, Id, If, LBrack, LParen, RBrack, RParen, Semi};

impl ErrorSite<'_> {
    pub(super) fn text_edit(&self, change: &Change) -> Edit {
        let span = match (change.removed, change.inserted.first().map(|token| token.kind)) {
            (0, Some(Semi | Comma | Colon | RParen | LBrack | RBrack | Assign)) => self.gap_before(change.at),
            (0, Some(LParen)) if self.kind_before(change.at, 1) == Id => self.gap_before(change.at),
            (0, _) => self.span(change.at).just_before(),
            (count, _) => self.span(change.at).to(self.span(change.at + count - 1)),
        };
        if change.inserted.is_empty() { self.deletion(span) } else { self.insertion(span, change) }
    }

    /// The spaces on one side of `span` go with it.
    fn deletion(&self, span: Span) -> Edit {
        let text = self.source.text();
        let (before, after) = (&text[..span.start()], &text[span.end()..]);
        let (left, right) = (before.trim_end_matches(' '), after.trim_start_matches(' '));
        if right.is_empty() || right.starts_with(['\r', '\n', ';', ')', ',']) {
            Edit::new((left.len()..span.end()).into(), "")
        } else if before.is_empty() || before.ends_with([' ', '\t', '\n', '(']) {
            Edit::new((span.start()..text.len() - right.len()).into(), "")
        } else {
            Edit::new(
                span,
                if before.ends_with(is_in_word) && after.starts_with(is_in_word) { " " } else { "" },
            )
        }
    }

    fn insertion(&self, span: Span, change: &Change) -> Edit {
        let (before, after) = (&self.source.text()[..span.start()], &self.source.text()[span.end()..]);
        let kinds: Vec<_> = change.inserted.iter().map(|token| token.kind).collect();
        let new = self.spell(&kinds).replace("( ", "(").replace(" )", ")");

        let stands_apart = matches!(kinds[0], LBrack | RBrack | Assign) && change.removed == 0;
        let has_space_before = stands_apart || before.ends_with(is_in_word) && new.starts_with(is_in_word);
        let is_before_condition =
            after.starts_with('(') && kinds.ends_with(&[If]) && kinds.len() > change.removed;
        let would_touch = after.starts_with(|next| is_in_word(next) || "={\"'".contains(next))
            && new.ends_with(|last| is_in_word(last) || "=,&".contains(last));
        let space = |is_needed| if is_needed { " " } else { "" };
        Edit::new(span, [space(has_space_before), &new, space(is_before_condition || would_touch)].concat())
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}
