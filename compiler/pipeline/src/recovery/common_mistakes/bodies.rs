//! Mistakes in the header of a compound statement, and in how its body is marked.

use myjs_diagnostics::{Certainty, Edit};

use crate::codes::Code;
use crate::dialect::editions::IoStyle;
use crate::messages::{Advice, Diagnostic, Syntactic, SyntaxFix};
use crate::recovery::diagnose;
use crate::recovery::repair::{Change, Repair, Trust};
use crate::recovery::site::{ErrorSite, FARTHEST, open_braces};
use crate::token::TokenKind::*;

/// `while (c) x++;` and `if (a) if (b) x++;`.
pub(super) fn missing_braces(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    if !site.kind(at).starts_statement()
        || !site.parser.can_take(LBrack)
        || site.kind(site.clause_start(at)) == Func
    {
        return None;
    }
    let end = end_of_body(site, at)?;
    let message = match site.parser.can_take(Write) {
        true => Syntactic::BranchNeedsBraces { start: site.found(at) },
        false => Syntactic::LoopNeedsBraces,
    };
    let changes = [site.insert(at, &[LBrack]), site.insert(end, &[RBrack])];
    // An `else` further on may belong to either `if`, and a second statement on the line may belong to the body.
    let line_goes_on = site.kind(end).starts_statement() && !site.starts_line(end);
    let certainty = if site.kind(at) == If || line_goes_on { Certainty::Likely } else { Certainty::Certain };
    let edits = [site.text_edit(&changes[0]), site.closing_brace(at - 1, end)];
    let error = Diagnostic::new(Code::MissingBraces, site.span(at), message)
        .label(Syntactic::ExpectedSymbol("{"))
        .fix(certainty, SyntaxFix::PutBodyInBraces, edits);
    Some(Repair::diagnosed(changes, Trust::Guess, error).costing(5))
}

/// `if (c):` and then indented lines, as in Python.
pub(super) fn colon_for_a_body(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    if site.kind(at) != Colon || !site.parser.can_take(LBrack) || !site.kind(at + 1).starts_statement() {
        return None;
    }
    let end = site.end_of_indented(at, at + 1);
    if end == at + 1 || open_braces(&site.tokens[at..end]) != 0 {
        return None;
    }
    let edits = [Edit::new(site.gap_before(at).to(site.span(at)), " {"), site.closing_brace(at, end)];
    let error = Diagnostic::new(Code::MissingBraces, site.span(at), Syntactic::ColonForBody)
        .label(Syntactic::ExpectedSymbol("{"))
        .fix(Certainty::Likely, SyntaxFix::PutBodyInBraces, edits);
    Some(Repair::diagnosed([site.replace(at, LBrack), site.insert(end, &[RBrack])], Trust::Guess, error))
}

/// The token after the body that starts at `first`: after the lines indented under the header, or else after one statement.
fn end_of_body(site: &ErrorSite<'_>, first: usize) -> Option<usize> {
    let indented = site.end_of_indented(first - 1, first);
    if site.starts_line(first) && indented > first && open_braces(&site.tokens[first..indented]) == 0 {
        return Some(indented);
    }
    let mut depth = 0;
    let last = (first..site.tokens.len()).take(FARTHEST).find(|&next| {
        depth += i32::from(matches!(site.kind(next), LBrack | LParen))
            - i32::from(matches!(site.kind(next), RBrack | RParen));
        let goes_on = site.kind(next + 1) == Else && site.kind(first) == If
            || site.kind(first) == Do && site.kind(next) == RBrack;
        depth == 0 && site.kind(next).ends_clause() && !goes_on
    })?;
    Some(last + 1)
}

/// `if x > 0`, `if !(a)` and `if (a) && (b)`. Also `print x;` in an edition that wants `print(x);`.
pub(super) fn missing_parentheses(site: &ErrorSite<'_>) -> Option<Repair> {
    let first = match (site.kind_before(site.error, 1), site.kind(site.error)) {
        (RParen, kind) if kind.is_operator() => site.opener(site.error - 1, RParen)?,
        _ => site.error,
    };
    let keyword = site.kind_before(first, 1);
    if !matches!(keyword, If | While | Switch | Write | Read) || first < site.first {
        return None;
    }
    let end = end_of_expression(site, first).filter(|&end| end > site.error)?;
    let changes = [site.insert(first, &[LParen]), site.insert(end, &[RParen])];
    let message = Syntactic::NeedsParentheses(site.found(first - 1));
    let mut error = Diagnostic::new(Code::UnexpectedToken, site.span(first).to(site.span(end - 1)), message)
        .label(Syntactic::ExpectedSymbol("("))
        .fix(Certainty::Certain, SyntaxFix::AddThem, changes.each_ref().map(|change| site.text_edit(change)));
    if matches!(keyword, Write | Read) {
        error = diagnose::as_in_editions(error, |edition| edition.io == IoStyle::Bare);
    }
    Some(Repair::diagnosed(changes, Trust::Sure, error).costing(4))
}

/// The first token, outside parentheses, that cannot go on with the expression that starts at `first`.
fn end_of_expression(site: &ErrorSite<'_>, first: usize) -> Option<usize> {
    let mut depth = 0;
    (first..site.tokens.len()).take(FARTHEST).find(|&at| {
        let (before, kind) = (site.kind_before(at, 1), site.kind(at));
        // `and` is an error of its own, and the condition goes on after it.
        let is_word_operator = |at| site.foreign_meaning(at).is_some_and(|kind| kind.is_operator());
        let follows_operand = at > first && before.ends_operand();
        let starts_another = follows_operand
            && (kind == Id && !(at - 1..=at).any(is_word_operator)
                || site.starts_line(at) && matches!(kind, Inc | Dec));
        let is_part = kind.is_operator() || kind.is_literal() || matches!(kind, Id | LParen | Comma);
        let is_end = kind.ends_clause() || depth == 0 && (starts_another || !is_part);
        depth += i32::from(kind == LParen) - i32::from(kind == RParen);
        is_end
    })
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
