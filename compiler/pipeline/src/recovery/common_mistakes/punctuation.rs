//! Mistakes in semicolons, commas, operators and comment marks.

use myjs_diagnostics::{Certainty, Span};

use crate::codes::Code;
use crate::messages::{Advice, Diagnostic, General, Syntactic, SyntaxFix};
use crate::recovery::diagnose;
use crate::recovery::repair::{Change, Repair, Trust};
use crate::recovery::site::{ErrorSite, FARTHEST};
use crate::token::TokenKind::*;

/// At the end of a line or of a block. Elsewhere it is only one of the search's guesses.
pub(super) fn missing_semicolon(site: &ErrorSite<'_>) -> Option<Repair> {
    // In `return` and then `x = 1` on the next line, or `a = b` and then `++c`, the parser notices one token late.
    let at = (site.error.saturating_sub(1).max(site.first)..=site.error)
        .rfind(|&at| (site.starts_line(at) || site.kind(at) == RBrack) && site.could_take(at, Semi))?;
    let change = site.insert(at, &[Semi]);
    let error = diagnose::missing_semicolon(site, at).fix(
        Certainty::Certain,
        SyntaxFix::AddIt,
        [site.text_edit(&change)],
    );
    Some(Repair::diagnosed([change], Trust::Sure, error))
}

/// A `,` at the end of a line, before another statement. The two signs share a key on a Spanish keyboard.
pub(super) fn comma_for_semicolon(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = (site.error.saturating_sub(1).max(site.first)..=site.error)
        .find(|&at| site.kind(at) == Comma && site.starts_line(at + 1) && site.could_take(at, Semi))?;
    // After `write a,` the next line may be a second value.
    if matches!(site.kind(site.clause_start(at)), Write | Read) && !site.is_keyword(at + 1) {
        return None;
    }
    let error = Diagnostic::new(Code::MissingSemicolon, site.span(at), Syntactic::CommaForSemicolon);
    let error = error.replace(Certainty::Likely, General::Use(";".into()), site.span(at), ";");
    Some(Repair::diagnosed([site.replace(at, Semi)], Trust::Guess, error))
}

/// `};` and `;;`.
pub(super) fn spare_semicolon(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    if site.kind(at) != Semi || !site.kind_before(at, 1).ends_clause() || !site.parser.can_take(Let) {
        return None;
    }
    let change = site.delete(at, 1);
    let error = Diagnostic::new(Code::UnexpectedToken, site.span(at), Syntactic::SpareSemicolon)
        .label(Syntactic::NoEmptyStatement)
        .fix(Certainty::Certain, SyntaxFix::RemoveIt, [site.text_edit(&change)]);
    Some(Repair::diagnosed([change], Trust::Sure, error))
}

pub(super) fn trailing_comma(site: &ErrorSite<'_>) -> Option<Repair> {
    let comma =
        site.error.checked_sub(1).filter(|&at| (site.kind(at), site.kind(at + 1)) == (Comma, RParen))?;
    let (code, message) = match site.kind(site.clause_start(comma)) {
        Func => (Code::TrailingCommaInParameters, Syntactic::CommaAfterLastParameter),
        _ => (Code::TrailingCommaInCall, Syntactic::CommaAfterLastArgument),
    };
    let change = site.delete(comma, 1);
    let error = Diagnostic::new(code, site.span(comma), message);
    let error = error.fix(Certainty::Certain, SyntaxFix::RemoveIt, [site.text_edit(&change)]);
    Some(Repair::diagnosed([change], Trust::Guess, error))
}

/// `3,14` and `1.000,50`.
pub(super) fn decimal_comma(site: &ErrorSite<'_>) -> Option<Repair> {
    let is_number = |&at: &usize| {
        let has_thousands = || site.text(at).split_once('.').is_some_and(|(_, digits)| digits.len() == 3);
        (site.kind(at) == IntLit || site.kind(at) == FloatLit && has_thousands())
            && [site.kind(at + 1), site.kind(at + 2)] == [Comma, IntLit]
            && site.span(at).end() + 1 == site.span(at + 2).start()
    };
    let at = (site.error.saturating_sub(2).max(site.first)..site.error).find(is_number)?;
    // In an int it separates thousands.
    if !site.dialect.has_keyword_for(Float)
        || (site.clause_start(at)..at).any(|earlier| site.kind(earlier) == Int)
    {
        return None;
    }
    let span = site.span(at).to(site.span(at + 2));
    let meant = format!("{}.{}", site.text(at).replace('.', ""), site.text(at + 2));
    let error = Diagnostic::new(Code::UnexpectedToken, span, Syntactic::DecimalComma);
    let mut error = error.replace(Certainty::Likely, General::Use(meant.clone()), span, &meant);
    // Here the comma may also separate two values.
    if site.kind(site.clause_start(at)) == Write {
        error = error.note(Advice::TakesOneValue(site.found(site.clause_start(at))));
    }
    Some(Repair::diagnosed([Change { removed: 3, ..site.replace(at, FloatLit) }], Trust::Guess, error))
}

/// A line that starts with one `/`.
pub(super) fn half_a_comment_mark(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    if site.kind(at) != Div || !site.parser.can_take(Let) {
        return None;
    }
    let end = (at + 1..site.tokens.len()).take(FARTHEST).find(|&next| site.starts_line(next))?;
    let error = Diagnostic::new(Code::UnexpectedToken, site.span(at), Syntactic::HalfACommentMark);
    let error = error.replace(Certainty::Likely, SyntaxFix::CommentHasTwoSlashes, site.span(at), "//");
    Some(Repair::diagnosed([site.delete(at, end - at)], Trust::Guess, error))
}

/// `a = 7 // 2;`, which divides in Python.
pub(super) fn comment_for_division(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    let gap = site.gap_before(at).start();
    let rest = site.source.text().get(gap..site.source.line_around(gap).end())?.trim_end();
    let divisor = rest.trim_start().strip_prefix("//")?.trim_start();
    // Prose has two words in a row somewhere, and code does not.
    let words: Vec<&str> = divisor.split_whitespace().collect();
    let is_prose = words
        .windows(2)
        .any(|pair| pair[0].ends_with(char::is_alphanumeric) && pair[1].starts_with(char::is_alphanumeric));
    let is_variable = || (0..at).any(|earlier| site.kind(earlier) == Id && site.text(earlier) == divisor);
    let is_code = divisor.ends_with([';', '{', ':']) || divisor.parse::<f32>().is_ok() || is_variable();
    if is_prose || !is_code || !site.parser.can_take(Div) || site.kind(at - 1) == StrLit {
        return None;
    }
    let start = gap + rest.len() - rest.trim_start().len();
    let error = Diagnostic::new(
        Code::MissingSemicolon,
        (start..gap + rest.len()).into(),
        Syntactic::CommentCutsStatement,
    )
    .label(Syntactic::AllThisIsAComment)
    .replace(Certainty::Likely, SyntaxFix::DivideWithOneSlash, Span::from(start..start + 2), "/");
    let mut ending: Vec<_> =
        site.parser.completion().take_while(|&kind| kind == RParen).take(FARTHEST).collect();
    ending.push(if divisor.ends_with('{') { LBrack } else { Semi });
    Some(Repair::diagnosed([site.insert(at, &ending)], Trust::Guess, error).costing(0))
}

/// `if (a = b)`.
pub(super) fn assignment_in_condition(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    if site.kind(at) != Assign || !site.parser.can_take(Eq) || site.kind_before(at, 1) != Id {
        return None;
    }
    let error = Diagnostic::new(Code::UnexpectedToken, site.span(at), Syntactic::AssignmentInExpression);
    let change = site.replace(at, Eq);
    let error = match site.kind(site.clause_start(at)) {
        If | While | Else if !matches!(site.kind(at + 1), True | False | Not | StrLit) => {
            error.fix(Certainty::Likely, SyntaxFix::CompareWithEquals, [site.text_edit(&change)])
        }
        If | While | Else => error.help(Advice::OnlyNumbersAreCompared),
        _ => error.help(Advice::AssignInAStatement),
    };
    Some(Repair::diagnosed([change], Trust::Guess, error).costing(3))
}

/// `< =` and `=<` for `<=`, and `+ =` for `+=`.
pub(super) fn broken_operator(site: &ErrorSite<'_>) -> Option<Repair> {
    let joined = |at: usize| {
        let kind = match (site.kind(at), site.kind(at + 1)) {
            (Lt, Assign) | (Assign, Lt) => Le,
            (Gt, Assign) | (Assign, Gt) => Ge,
            (Not, Assign) | (Lt, Gt) => Ne,
            // In `a = !b`, the `!` belongs to the operand.
            (Assign, Not) if site.span(at).end() == site.span(at + 1).start() => Ne,
            (Assign, Assign) => Eq,
            (Sum, Assign) => SumAssign,
            (Sub, Assign) => SubAssign,
            (Mul, Assign) => MulAssign,
            (Div, Assign) => DivAssign,
            (Mod, Assign) => ModAssign,
            _ => return None,
        };
        let are_symbols = (at..=at + 1).all(|part| site.text(part).len() == 1);
        (are_symbols && site.could_take(at, kind)).then_some((at, kind))
    };
    let (at, kind) = (site.error.saturating_sub(1).max(site.first)..=site.error).find_map(joined)?;
    let (span, meant) = (site.span(at).to(site.span(at + 1)), site.dialect.spelling(kind));
    let error = Diagnostic::new(Code::UnexpectedToken, span, Syntactic::OperatorIsWritten(meant));
    let change = Change { removed: 2, ..site.replace(at, kind) };
    Some(Repair::diagnosed(
        [change],
        Trust::Guess,
        error.replace(Certainty::Certain, General::Use(meant.into()), span, meant),
    ))
}

/// While's `DO a; b OD`.
pub(super) fn several_instructions(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    if site.kind(at) != Semi || !(site.parser.can_take(Fi) || site.parser.can_take(Od)) {
        return None;
    }
    let mut depth = 0;
    let end = (at..site.tokens.len()).take(FARTHEST).find(|&next| {
        depth +=
            i32::from(matches!(site.kind(next), If | While)) - i32::from(matches!(site.kind(next), Fi | Od));
        depth < 0 || depth == 0 && site.kind(next) == Else
    })?;
    let message = Syntactic::SemicolonInsideBody { closer: site.found(end) };
    let error = Diagnostic::new(Code::MissingBraces, site.span(at), message)
        .related(site.span(end), Syntactic::BodyEndsHere);
    let advice =
        if end == at + 1 { Advice::SemicolonSeparatesInstructions } else { Advice::BodyIsOneInstruction };
    Some(Repair::diagnosed([site.delete(at, end - at)], Trust::Guess, error.help(advice)))
}
