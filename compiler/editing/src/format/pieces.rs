//! The tokens and the comments in one list. A comment that started or ended its line still does.

use std::borrow::Cow;

use myjs_diagnostics::{Source, Span};
use myjs_pipeline::syntax::Syntax;
use myjs_pipeline::token::{TokenId, TokenKind};

use super::gaps::{Gap, Placement};
use super::lines::INDENTATION;

pub(super) struct Piece<'a> {
    pub(super) text: Cow<'a, str>,
    pub(super) is_comment: bool,
    pub(super) gap: Gap,
    /// That of its line, if it starts one.
    pub(super) level: usize,
    pub(super) has_blank_line_before: bool,
}

pub(super) fn of<'a>(syntax: &'a Syntax, placements: &[Placement]) -> Vec<Piece<'a>> {
    let (source, tokens) = (&syntax.source, syntax.tokens.list.items());
    let (mut pieces, mut previous_end) = (Vec::<Piece<'a>>::new(), None);
    // How many line ends stand between the latest piece and this one. The first piece starts a line.
    let mut line_ends_before = |span: Span| match previous_end.replace(span.end()) {
        Some(end) => source.text()[end..span.start()].matches('\n').count(),
        None => 1,
    };
    for (index, (token, placement)) in tokens.iter().zip(placements).enumerate() {
        let comments = syntax.tokens.comments_before(TokenId::new(index));
        let starts_statement = placement.gap == Gap::Line;
        // What a comment pushes off its line is indented, unless it opens or continues a block.
        let is_continuation = !starts_statement
            && !matches!(
                token.kind,
                TokenKind::LBrack | TokenKind::RBrack | TokenKind::Else | TokenKind::While
            );
        let (level, comment_level) = (
            placement.level + usize::from(is_continuation),
            placement.comment_level + usize::from(is_continuation),
        );
        let mut has_started_line = false;
        for &comment in comments {
            let line_ends = line_ends_before(comment);
            has_started_line |= line_ends > 0;
            let text = reindented(comment, source, (line_ends > 0).then_some(comment_level));
            let gap = if line_ends > 0 { Gap::Line } else { Gap::Space };
            pieces.push(Piece {
                text,
                is_comment: true,
                gap,
                level: comment_level,
                has_blank_line_before: line_ends > 1,
            });
        }
        if token.kind == TokenKind::Eof {
            break;
        }
        let line_ends = line_ends_before(token.span);
        let needs_own_line = starts_statement && (!has_started_line || token.kind == TokenKind::RBrack);
        let gap = match placement.gap {
            gap if comments.is_empty() => gap,
            _ if line_ends > 0 || needs_own_line => Gap::Line,
            Gap::Nothing if matches!(token.kind, TokenKind::Semi | TokenKind::Comma | TokenKind::RParen) => {
                Gap::Nothing
            }
            _ => Gap::Space,
        };
        let text = source.slice(token.span).into();
        pieces.push(Piece { text, is_comment: false, gap, level, has_blank_line_before: line_ends > 1 });
    }
    pieces
}

/// The later lines of a comment move with its first, if that starts a line at `level`. No line ends in blanks.
fn reindented(comment: Span, source: &Source, level: Option<usize>) -> Cow<'_, str> {
    let text = source.slice(comment);
    let Some((first, rest)) = text.split_once('\n') else { return text.trim_end().into() };
    let (old, later_lines) = (source.indentation(comment.start()), rest.split('\n').map(str::trim_end));
    let new = level.map(|level| INDENTATION.repeat(level));
    let moved = later_lines.map(|line| match &new {
        Some(new) if !line.is_empty() => {
            format!("\n{new}{}", line.strip_prefix(old).unwrap_or(line.trim_start()))
        }
        _ => format!("\n{line}"),
    });
    (first.trim_end().to_owned() + &moved.collect::<String>()).into()
}
