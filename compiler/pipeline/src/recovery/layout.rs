//! What lines and indentation say about where a body starts and ends.

use myjs_diagnostics::{Edit, Source};

use super::site::ErrorSite;
use crate::token::TokenKind::*;
use crate::token::{Origin, Token};

const TAB_WIDTH: usize = 4;
/// How far the end of a body is looked for.
const LONGEST_BODY: usize = 2000;

/// That of the token's line, in columns.
fn indentation(source: &Source, token: Token) -> usize {
    const DEEPEST: usize = 400;
    let line = source.slice(source.line_around(token.span.start()));
    let blanks = line.chars().take(DEEPEST).take_while(|character| character.is_whitespace());
    blanks.fold(
        0,
        |width, blank| if blank == '\t' { (width + 1).next_multiple_of(TAB_WIDTH) } else { width + 1 },
    )
}

impl ErrorSite<'_> {
    pub(super) fn indentation(&self, at: usize) -> usize {
        indentation(self.source, self.tokens[at])
    }

    /// The first token from `from` on that starts a line which is indented no more than that of `header`.
    pub(super) fn end_of_indented(&self, header: usize, from: usize) -> usize {
        let margin = self.indentation(header);
        let is_outside = |&at: &usize| {
            self.kind(at) == Eof
                || self.tokens[at].origin != Origin::Invented
                    && self.starts_line(at)
                    && self.indentation(at) <= margin
        };
        (from..self.tokens.len()).take(LONGEST_BODY).find(is_outside).unwrap_or(from)
    }

    /// Puts a `}` before the token at `at`: on a line of its own under `header`, unless the block is all on one line.
    pub(super) fn closing_brace(&self, header: usize, at: usize) -> Edit {
        let (source, gap, header) = (self.source, self.gap_before(at), self.span(header).start());
        if source.line_of(gap.start()) == source.line_of(header) {
            return Edit::new(gap, " }");
        }
        let line_end = source.line_around(gap.start()).just_after();
        let is_rest_free = self.starts_line(at) && !source.slice(gap.to(line_end)).contains("/*");
        Edit::new(if is_rest_free { line_end } else { gap }, format!("\n{}}}", source.indentation(header)))
    }
}

/// A body whose extent the author did not show with a pair of braces. Its fields are indices of tokens.
pub(super) struct Body {
    pub(super) header: usize,
    first: usize,
    pub(super) last: usize,
}

/// The branches without braces, and the blocks with a brace that a repair inserted.
pub(super) fn unmarked_bodies(tokens: &[Token]) -> Vec<Body> {
    let (mut bodies, mut open_blocks) = (Vec::new(), Vec::new());
    let (mut header, mut depth, mut branch) = (0, 0, None);
    for (at, token) in tokens.iter().enumerate() {
        let is_bare = tokens.get(at + 1).is_some_and(|next| !matches!(next.kind, LBrack | If));
        match token.kind {
            If | Else | While | Do | For | Switch | Func => (header, depth) = (at, 0),
            LParen => depth += 1,
            RParen => depth -= 1,
            LBrack => open_blocks.push((header, at)),
            RBrack => bodies.extend(open_blocks.pop().and_then(|(header, open)| {
                let is_guessed = [tokens[open].origin, token.origin].contains(&Origin::Invented);
                is_guessed.then_some(Body { header, first: open + 1, last: at })
            })),
            Semi => bodies.extend(branch.take().map(|first| Body { header, first, last: at })),
            _ => {}
        }
        let ends_condition = token.kind == RParen && depth == 0 && tokens[header].kind == If;
        if is_bare && (ends_condition || token.kind == Else) && branch.is_none() {
            branch = Some(at + 1);
            // Parentheses in the branch end no condition.
            depth = 1;
        }
    }
    bodies
}

impl Body {
    /// Whether its statements are indented under its header, and the statement after it is not.
    pub(super) fn agrees_with_indentation(&self, source: &Source, tokens: &[Token]) -> bool {
        let line = |at: usize| source.line_of(tokens[at].span.start());
        let starts_statement = |&at: &usize| {
            (at == self.first || tokens[at - 1].kind.ends_clause())
                && tokens.get(at).is_some_and(|token| token.kind.starts_statement())
                && line(at) > line(at - 1)
        };
        let margin = indentation(source, tokens[self.header]);
        // A body that starts on its header's line shows no indentation for further lines to match.
        let is_own_line = line(self.first) > line(self.first - 1);
        (self.first..=self.last + 1).filter(starts_statement).all(|at| {
            let is_indented = indentation(source, tokens[at]) > margin;
            if at <= self.last { is_indented && is_own_line } else { !is_indented }
        })
    }
}
