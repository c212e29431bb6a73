//! Slips in semicolons, commas, braces and parentheses.

use crate::diagnostic::{Certainty, Code, Diagnostic};
use crate::lexer::kind::TokenKind::*;
use crate::parser::repair::change::{Change, Repair, Trust};
use crate::parser::repair::messages;
use crate::parser::repair::site::Site;

/// How far ahead the end of a statement or of a condition is looked for.
const FARTHEST: usize = 2000;

/// At the end of a line or of a block. Elsewhere it is only one of the search's guesses.
pub(super) fn missing_semicolon(site: &Site<'_>) -> Option<Repair> {
    // In `return` and then `x = 1` on the next line, or `a = b` and then `++c`, the parser notices one token late.
    let at = (site.error.saturating_sub(1).max(site.first)..=site.error)
        .rfind(|&at| (site.starts_line(at) || site.kind(at) == RBrack) && site.could_take(at, Semi))?;
    let change = site.insert(at, &[Semi]);
    let error = messages::missing_semicolon(site, at).fix(Certainty::Certain, "add it", [site.edit(&change)]);
    Some(Repair::known([change], Trust::Sure, error))
}

/// `};` and `;;`.
pub(super) fn spare_semicolon(site: &Site<'_>) -> Option<Repair> {
    let at = site.error;
    if site.kind(at) != Semi || !site.kind_before(at, 1).ends_clause() || !site.stuck.can_take(Let) {
        return None;
    }
    let change = site.delete(at, 1);
    let error = Diagnostic::new(Code::UnexpectedToken, site.span(at), "this `;` ends no statement")
        .label("MyJS has no empty statement")
        .fix(Certainty::Certain, "remove it", [site.edit(&change)]);
    Some(Repair::known([change], Trust::Sure, error))
}

pub(super) fn trailing_comma(site: &Site<'_>) -> Option<Repair> {
    let comma =
        site.error.checked_sub(1).filter(|&at| (site.kind(at), site.kind(at + 1)) == (Comma, RParen))?;
    let (code, last) = match site.kind(site.clause_start(comma)) {
        Func => (Code::TrailingCommaInParameters, "parameter"),
        _ => (Code::TrailingCommaInCall, "argument"),
    };
    let change = site.delete(comma, 1);
    let error = Diagnostic::new(code, site.span(comma), format!("there is a comma after the last {last}"));
    let error = error.fix(Certainty::Certain, "remove it", [site.edit(&change)]);
    Some(Repair::known([change], Trust::Guess, error))
}

/// `if (a = b)`.
pub(super) fn assignment_in_condition(site: &Site<'_>) -> Option<Repair> {
    let at = site.error;
    if site.kind(at) != Assign || !site.stuck.can_take(Eq) || site.kind_before(at, 1) != Id {
        return None;
    }
    let error = Diagnostic::new(
        Code::UnexpectedToken,
        site.span(at),
        "an assignment cannot be part of an expression",
    );
    let change = site.replace(at, Eq);
    let error = match site.kind(site.clause_start(at)) {
        If | While | Else if !matches!(site.kind(at + 1), True | False | StrLit) => {
            error.fix(Certainty::Certain, "to compare, write `==`", [site.edit(&change)])
        }
        If | While | Else => error.help("only numbers are compared; a boolean is a condition by itself"),
        _ => error.help("give each assignment a statement of its own; to compare, write `==`"),
    };
    Some(Repair::known([change], Trust::Guess, error).costing(3))
}

/// `while (c) x++;` and `if (a) if (b) x++;`.
pub(super) fn missing_braces(site: &Site<'_>) -> Option<Repair> {
    let at = site.error;
    if !site.kind(at).starts_statement()
        || !site.stuck.can_take(LBrack)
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
    let message = match site.stuck.can_take(Write) {
        true => format!("a branch that starts with {} needs braces", site.found(at)),
        false => "the body of a loop needs braces".to_owned(),
    };
    let changes = [site.insert(at, &[LBrack]), site.insert(last + 1, &[RBrack])];
    // If the next line is indented like this one, it may have been meant to be inside too.
    let indentation = |at| site.source.indentation(site.span(at).start());
    let is_ambiguous = site.starts_line(at)
        && site.starts_line(last + 1)
        && site.kind(last + 1) != Eof
        && indentation(last + 1) == indentation(at);
    let certainty = if is_ambiguous || site.kind(at) == If { Certainty::Likely } else { Certainty::Certain };
    let error = Diagnostic::new(Code::MissingBraces, site.span(at), message).label("expected `{`");
    let error = error.fix(
        certainty,
        "put the statement in braces",
        changes.each_ref().map(|change| site.edit(change)),
    );
    Some(Repair::known(changes, Trust::Guess, error).costing(5))
}

/// `if x > 0 { … }`, and `print x;` in an edition that wants `print(x);`.
pub(super) fn missing_parentheses(site: &Site<'_>) -> Option<Repair> {
    let at = site.error;
    let keyword = site.kind_before(at, 1);
    if !matches!(keyword, If | While | Switch | Write | Read) || site.kind(at).ends_clause() {
        return None;
    }
    let end = (at..site.tokens.len()).take(FARTHEST).find(|&next| site.kind(next).ends_clause())?;
    let changes = [site.insert(at, &[LParen]), site.insert(end, &[RParen])];
    let message = format!("{} needs parentheses around what follows it", site.found(at - 1));
    let error = Diagnostic::new(Code::UnexpectedToken, site.span(at).to(site.span(end - 1)), message)
        .label("expected `(`");
    let error = error.fix(Certainty::Certain, "add them", changes.each_ref().map(|change| site.edit(change)));
    Some(Repair::known(changes, Trust::Sure, error).costing(4))
}

/// `while (c);`.
pub(super) fn semicolon_for_a_body(site: &Site<'_>) -> Option<Repair> {
    let at = site.error;
    if site.kind(at) != Semi
        || !site.stuck.can_take(LBrack)
        || site.kind(site.clause_start(at)) == Func && site.kind(at + 1) != LBrack
    {
        return None;
    }
    let error = Diagnostic::new(Code::UnexpectedToken, site.span(at), "expected a body, found `;`");
    if site.kind(at + 1) == LBrack {
        let change = site.delete(at, 1);
        let error = error.fix(Certainty::Certain, "remove it", [site.edit(&change)]);
        return Some(Repair::known([change], Trust::Sure, error));
    }
    let change = Change { removed: 1, ..site.insert(at, &[LBrack, RBrack]) };
    Some(
        Repair::known(
            [change],
            Trust::Guess,
            error.help("put what it controls in braces, with no `;` before them"),
        )
        .costing(6),
    )
}

/// `< =` and `=<` for `<=`, and `+ =` for `+=`.
pub(super) fn broken_operator(site: &Site<'_>) -> Option<Repair> {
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
    let error = Diagnostic::new(Code::UnexpectedToken, span, format!("this operator is written `{meant}`"));
    let change = Change { removed: 2, ..site.replace(at, kind) };
    Some(Repair::known(
        [change],
        Trust::Guess,
        error.replace(Certainty::Certain, format!("use `{meant}`"), span, meant),
    ))
}

/// While's `DO a; b OD`.
pub(super) fn several_instructions(site: &Site<'_>) -> Option<Repair> {
    let at = site.error;
    if site.kind(at) != Semi || !(site.stuck.can_take(Fi) || site.stuck.can_take(Od)) {
        return None;
    }
    let mut depth = 0;
    let end = (at..site.tokens.len()).take(FARTHEST).find(|&next| {
        depth +=
            i32::from(matches!(site.kind(next), If | While)) - i32::from(matches!(site.kind(next), Fi | Od));
        depth < 0 || depth == 0 && site.kind(next) == Else
    })?;
    let message = format!("expected {}, found `;`", site.found(end));
    let error = Diagnostic::new(Code::MissingBraces, site.span(at), message)
        .related(site.span(end), "the body ends here");
    let advice = if end == at + 1 {
        "`;` stands between two instructions, and never after the last"
    } else {
        "a body is one instruction; put several in `{` and `}`"
    };
    Some(Repair::known([site.delete(at, end - at)], Trust::Guess, error.help(advice)))
}
