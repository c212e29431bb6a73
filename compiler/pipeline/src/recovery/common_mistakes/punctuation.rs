//! Mistakes in semicolons, commas, braces and parentheses.

use myjs_diagnostics::Certainty;

use crate::codes::Code;
use crate::messages::{Advice, Diagnostic, General, Syntactic, SyntaxFix};
use crate::recovery::diagnose;
use crate::recovery::repair::{Change, Repair, Trust};
use crate::recovery::site::ErrorSite;
use crate::token::TokenKind::*;

/// How far ahead the end of a statement or of a condition is looked for.
const FARTHEST: usize = 2000;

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

/// `if (a = b)`.
pub(super) fn assignment_in_condition(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    if site.kind(at) != Assign || !site.parser.can_take(Eq) || site.kind_before(at, 1) != Id {
        return None;
    }
    let error = Diagnostic::new(Code::UnexpectedToken, site.span(at), Syntactic::AssignmentInExpression);
    let change = site.replace(at, Eq);
    let error = match site.kind(site.clause_start(at)) {
        If | While | Else if !matches!(site.kind(at + 1), True | False | StrLit) => {
            error.fix(Certainty::Certain, SyntaxFix::CompareWithEquals, [site.text_edit(&change)])
        }
        If | While | Else => error.help(Advice::OnlyNumbersAreCompared),
        _ => error.help(Advice::AssignInAStatement),
    };
    Some(Repair::diagnosed([change], Trust::Guess, error).costing(3))
}

/// `while (c) x++;` and `if (a) if (b) x++;`.
pub(super) fn missing_braces(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    if !site.kind(at).starts_statement()
        || !site.parser.can_take(LBrack)
        || site.kind(site.clause_start(at)) == Func
    {
        return None;
    }
    let mut depth = 0;
    let last = (at..site.tokens.len()).take(FARTHEST).find(|&next| {
        depth += i32::from(matches!(site.kind(next), LBrack | LParen))
            - i32::from(matches!(site.kind(next), RBrack | RParen));
        let goes_on = site.kind(next + 1) == Else && site.kind(at) == If
            || site.kind(at) == Do && site.kind(next) == RBrack;
        depth == 0 && site.kind(next).ends_clause() && !goes_on
    })?;
    let message = match site.parser.can_take(Write) {
        true => Syntactic::BranchNeedsBraces { start: site.found(at) },
        false => Syntactic::LoopNeedsBraces,
    };
    let changes = [site.insert(at, &[LBrack]), site.insert(last + 1, &[RBrack])];
    // If the next line is indented like this one, it may have been meant to be inside too.
    let indentation = |at| site.source.indentation(site.span(at).start());
    let is_ambiguous = site.starts_line(at)
        && site.starts_line(last + 1)
        && site.kind(last + 1) != Eof
        && indentation(last + 1) == indentation(at);
    let certainty = if is_ambiguous || site.kind(at) == If { Certainty::Likely } else { Certainty::Certain };
    let error =
        Diagnostic::new(Code::MissingBraces, site.span(at), message).label(Syntactic::ExpectedSymbol("{"));
    let error = error.fix(
        certainty,
        SyntaxFix::PutStatementInBraces,
        changes.each_ref().map(|change| site.text_edit(change)),
    );
    Some(Repair::diagnosed(changes, Trust::Guess, error).costing(5))
}

/// `if x > 0 { … }`, and `print x;` in an edition that wants `print(x);`.
pub(super) fn missing_parentheses(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    let keyword = site.kind_before(at, 1);
    if !matches!(keyword, If | While | Switch | Write | Read) || site.kind(at).ends_clause() {
        return None;
    }
    let end = (at..site.tokens.len()).take(FARTHEST).find(|&next| site.kind(next).ends_clause())?;
    let changes = [site.insert(at, &[LParen]), site.insert(end, &[RParen])];
    let message = Syntactic::NeedsParentheses(site.found(at - 1));
    let error = Diagnostic::new(Code::UnexpectedToken, site.span(at).to(site.span(end - 1)), message)
        .label(Syntactic::ExpectedSymbol("("));
    let error = error.fix(
        Certainty::Certain,
        SyntaxFix::AddThem,
        changes.each_ref().map(|change| site.text_edit(change)),
    );
    Some(Repair::diagnosed(changes, Trust::Sure, error).costing(4))
}

/// `while (c);`.
pub(super) fn semicolon_for_a_body(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    if site.kind(at) != Semi
        || !site.parser.can_take(LBrack)
        || site.kind(site.clause_start(at)) == Func && site.kind(at + 1) != LBrack
    {
        return None;
    }
    let error = Diagnostic::new(Code::UnexpectedToken, site.span(at), Syntactic::SemicolonForBody);
    if site.kind(at + 1) == LBrack {
        let change = site.delete(at, 1);
        let error = error.fix(Certainty::Certain, SyntaxFix::RemoveIt, [site.text_edit(&change)]);
        return Some(Repair::diagnosed([change], Trust::Sure, error));
    }
    let change = Change { removed: 1, ..site.insert(at, &[LBrack, RBrack]) };
    Some(Repair::diagnosed([change], Trust::Guess, error.help(Advice::BodyInBraces)).costing(6))
}

/// `< =` and `=<` for `<=`, and `+ =` for `+=`.
pub(super) fn broken_operator(site: &ErrorSite<'_>) -> Option<Repair> {
    let joined = |at: usize| {
        let kind = match (site.kind(at), site.kind(at + 1)) {
            (Lt, Assign) | (Assign, Lt) => Le,
            (Gt, Assign) | (Assign, Gt) => Ge,
            (Not, Assign) | (Assign, Not) | (Lt, Gt) => Ne,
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
