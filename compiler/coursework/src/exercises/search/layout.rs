//! Lays tokens out as a person would: a statement a line, indented, with spaces around binary operators.

use myjs_pipeline::token::TokenKind::{self, *};

const INDENTATION: &str = "    ";

pub(super) fn laid_out(tokens: &[(TokenKind, String)]) -> String {
    let kind_at =
        |index: Option<usize>| index.and_then(|index| tokens.get(index)).map_or(Eof, |token| token.0);
    let (mut text, mut braces, mut parentheses) = (String::new(), Vec::new(), 0_usize);
    // What the next opening brace belongs to.
    let mut keyword = Eof;
    let mut closed = Eof;
    for (index, (kind, lexeme)) in tokens.iter().enumerate() {
        let (kind, previous) = (*kind, kind_at(index.checked_sub(1)));
        if kind == RBrack {
            closed = braces.pop().unwrap_or(Eof);
        }
        let continues = previous == RBrack && (kind == Else || kind == While && closed == Do);
        if matches!(previous, Semi | LBrack | RBrack | Colon) && parentheses == 0 && !continues {
            let switches = braces.iter().filter(|&&owner| owner == Switch).count();
            let depth = (braces.len() + switches).saturating_sub(usize::from(matches!(kind, Case | Default)));
            let is_paragraph = braces.is_empty() && (kind == Func || previous == RBrack && closed == Func);
            text += if is_paragraph { "\n\n" } else { "\n" };
            text += &INDENTATION.repeat(depth);
        } else if index > 0 && has_space_between(kind_at(index.checked_sub(2)), previous, kind) {
            text.push(' ');
        }
        text += lexeme;
        match kind {
            Func | If | Else | While | Do | For | Switch => keyword = kind,
            LBrack => braces.push(keyword),
            LParen => parentheses += 1,
            RParen => parentheses = parentheses.saturating_sub(1),
            _ => {}
        }
    }
    text + "\n"
}

fn has_space_between(earlier: TokenKind, previous: TokenKind, next: TokenKind) -> bool {
    let is_prefix = !earlier.ends_operand() && !matches!(earlier, Inc | Dec);
    match (previous, next) {
        (_, Semi | Comma | Colon | RParen) | (LParen | Not, _) => false,
        (Id | Write | Read, LParen) | (Id, Inc | Dec) | (Inc | Dec, Id) => false,
        // Two signs together would be another token.
        (Sum | Sub, Sum | Sub | Inc | Dec) => true,
        (Sum | Sub, _) => !is_prefix,
        _ => true,
    }
}
