//! Words for the errors that are no well-known slip.

use asm_spec::Type;
use myjs_console::listed;

use super::certainty;
use super::change::{Change, Repair};
use super::site::Site;
use crate::diagnostic::{Code, Diagnostic};
use crate::dialect::{Dialect, Language};
use crate::lexer::Origin;
use crate::lexer::kind::TokenKind::{self, *};

const DECIMAL_POINT: &str = "a float is written with a point, as in `3.14`";

/// Other languages' words for things that MyJS does not have.
const NOT_IN_MYJS: &[(&[&str], &str)] = &[
    (&["class", "new", "this", "extends", "delete"], "MyJS has no objects"),
    (&["try", "catch", "throw", "finally"], "MyJS has no exceptions"),
    (&["import", "export"], "a MyJS program is one file"),
    (&["typeof", "instanceof"], "every type is known before the program runs"),
    (&["of", "in"], "MyJS has no collections; count with `for (i = 0; i < n; i++)`"),
    (&["async", "await", "yield"], "a MyJS function always runs to its end"),
    (&["then"], "the branch comes right after the condition"),
    (&["until"], "write `while`, with the opposite condition"),
    (&["and"], "write `&&`"),
    (&["or"], "write `||`"),
    (&["not"], "write `!`"),
];

/// Whether the error is an effect of one that has been reported.
pub(super) fn follows_from_earlier_mistake(site: &Site<'_>, repair: &Repair) -> bool {
    let clause = &site.tokens[site.clause_start(site.error)..=site.error];
    let is_cut_short = site.kind(site.error) == Eof
        && site.tokens.iter().rev().take(3).any(|token| token.origin == Origin::Doubtful);
    let closes_invented = repair.changes.iter().flat_map(|change| {
        change.inserted.iter().filter_map(|token| site.opener(change.at, token.kind)).take(1)
    });
    let closes_invented = closes_invented
        .take(1)
        .any(|opener| site.tokens[opener].origin == Origin::Invented && site.kind(site.error) == Eof);
    if is_cut_short || closes_invented || clause.iter().any(|token| token.origin == Origin::Doubtful) {
        return true;
    }
    match &repair.diagnostic {
        Some(error) => {
            error.code == Code::KeywordAsName
                && site.keywords_as_names.contains(&site.kind(repair.changes[0].at))
        }
        None => clause.iter().any(|token| token.is_suspect),
    }
}

pub(super) fn describe(site: &Site<'_>, repair: &Repair) -> Diagnostic {
    if let Some(error) = foreign_word(site) {
        return error;
    }
    let change = match &repair.changes[..] {
        [change] if change.removed <= 1 && change.inserted.len() <= 1 => change,
        [first, ..]
            if first.at == site.error && site.starts_line(first.at) || site.kind(site.error) == Eof =>
        {
            return unclosed_at_line_end(site).unwrap_or_else(|| unexpected(site));
        }
        _ => return unexpected(site),
    };
    let (at, is_at_error) = (change.at, change.at == site.error);
    let inserted = change.inserted.first().map(|token| token.kind);
    let opener = inserted.and_then(|closer| site.opener(at, closer));
    let error = match (change.removed, inserted, opener) {
        (0, Some(Semi), _) if is_at_error => missing_semicolon(site, at),
        (0, Some(closer), Some(opener)) => unclosed(site, opener, site.error, closer),
        (1, Some(_), Some(opener)) if site.kind(at).opener().is_some() => Diagnostic::new(
            Code::MismatchedDelimiter,
            site.span(at),
            format!("{} cannot close {}", site.found(at), site.found(opener)),
        )
        .label("mismatched closing delimiter")
        .related(site.span(opener), "unclosed delimiter"),
        (1, None, _)
            if is_at_error
                && site.kind(at).opener().is_some()
                && site.opener(at, site.kind(at)).is_none() =>
        {
            unopened(site, at)
        }
        (1, Some(Int), _) if site.kind(at) == Id && site.dialect.edition().is_some() => {
            Diagnostic::new(Code::MissingType, site.span(at), format!("{} is not a type", site.found(at)))
                .label(format!("expected {}", type_names(site.dialect)))
        }
        _ => unexpected(site),
    };
    // Advice in words knows what was meant; the search only knows what would parse.
    if error.helps.is_empty() { with_fix(site, error, repair, change) } else { error }
}

/// Offers the change, as far as that is safe.
fn with_fix(site: &Site<'_>, error: Diagnostic, repair: &Repair, change: &Change) -> Diagnostic {
    let Some(certainty) = certainty::of(site, repair, change) else { return error };
    let inserted = change.inserted.first().map(|token| token.kind);
    let message = match inserted.map(|kind| site.dialect.spelling(kind)) {
        None => format!("remove {}", site.found(change.at)),
        Some(word) if change.removed == 0 => format!("add `{word}`"),
        Some(word) => format!("write `{word}` in place of {}", site.found(change.at)),
    };
    error.fix(certainty, message, [site.edit(change)])
}

pub(super) fn missing_semicolon(site: &Site<'_>, at: usize) -> Diagnostic {
    Diagnostic::new(
        Code::MissingSemicolon,
        site.gap_before(at),
        format!("expected `;` after {}", site.found(at.saturating_sub(1))),
    )
}

/// The delimiter at `opener` is still open at the token `noticed`.
pub(super) fn unclosed(site: &Site<'_>, opener: usize, noticed: usize, closer: TokenKind) -> Diagnostic {
    let closer = site.dialect.spelling(closer);
    let error = Diagnostic::new(
        Code::UnclosedDelimiter,
        site.span(opener),
        format!("this {} is never closed", site.found(opener)),
    );
    error
        .label("unclosed delimiter")
        .related(site.span(noticed), format!("expected `{closer}` before {}", site.found(noticed)))
}

pub(super) fn unopened(site: &Site<'_>, at: usize) -> Diagnostic {
    let opener = site.kind(at).opener().map_or("", |opener| site.dialect.spelling(opener));
    Diagnostic::new(
        Code::MismatchedDelimiter,
        site.span(at),
        format!("this {} closes nothing", site.found(at)),
    )
    .label(format!("there is no `{opener}` for it"))
}

fn unclosed_at_line_end(site: &Site<'_>) -> Option<Diagnostic> {
    let closer =
        site.stuck.completion().next().filter(|&closer| closer == RParen || site.kind(site.error) == Eof)?;
    Some(unclosed(site, site.opener(site.error, closer)?, site.error, closer))
}

fn foreign_word(site: &Site<'_>) -> Option<Diagnostic> {
    site.dialect.edition()?;
    (site.error.saturating_sub(1)..=site.error).find_map(|at| {
        let (_, advice) = NOT_IN_MYJS.iter().find(|(words, _)| words.contains(&site.text(at)))?;
        Some(
            Diagnostic::new(Code::JavaScriptHabit, site.span(at), format!("MyJS has no {}", site.found(at)))
                .help(*advice),
        )
    })
}

fn unexpected(site: &Site<'_>) -> Diagnostic {
    let (at, expected) = (site.error, expected(site));
    let error = Diagnostic::new(
        Code::UnexpectedToken,
        site.span(at),
        format!("expected {expected}, found {}", site.found(at)),
    );
    let error = if site.kind(at) == Eof { error.label("the file ends here") } else { error };
    let statement = site.kind(site.clause_start(at));
    let error = match site.kind(at) {
        _ if site.dialect.edition().is_none() => with_advice_for_small_languages(site, error),
        Comma if statement == Write && site.stuck.can_take(Mul) => error.help(format!(
            "{} takes one value; give each its own statement",
            site.found(site.clause_start(at))
        )),
        Else => error.help(
            "an `else` comes right after the branch of an `if`; a branch of several statements needs braces",
        ),
        Lt | Gt if site.kind_before(at, 1) == site.kind(at) => {
            error.help("MyJS has no operators on bits; multiply or divide by 2")
        }
        ty if ty.is_type() && site.kind(at + 1) == LParen && site.stuck.can_take(Not) => {
            error.help("nothing converts one type to another")
        }
        ty if ty.is_type() && statement == Let && site.kind_before(at, 1) == Comma => {
            error.help("one declaration has one type; start another after a `;`")
        }
        IntLit if (site.kind_before(at, 2), site.kind_before(at, 1)) == (IntLit, Comma) => {
            error.help(DECIMAL_POINT)
        }
        Comma
            if site.kind_before(at, 1) == IntLit
                && site.span(at).end() == site.span(at + 1).start()
                && site.kind(at + 1) == IntLit =>
        {
            error.help(DECIMAL_POINT)
        }
        LBrack if site.stuck.can_take(Let) => {
            error.help("braces go only around the body of something; a `case` takes none")
        }
        _ if statement == For && (site.clause_start(at)..=at).any(|earlier| site.kind(earlier) == Comma) => {
            error.help("the three parts of a `for` are separated by `;`")
        }
        Case | Default => error.note(format!("{} belongs directly inside a `switch`", site.found(at))),
        Semi if statement == For || site.kind_before(at, 1) == Semi && site.stuck.can_take(True) => error
            .help("a `for` has three parts, and its condition cannot be left out; `true` makes it endless"),
        _ if statement == Func
            && site.kind_before(at, 2) != Func
            && [site.kind(at), site.kind_before(at, 1)].contains(&Void) =>
        {
            error.note("`void` is a whole parameter list, never a parameter's type")
        }
        Eq if at == site.clause_start(at) + 1 => {
            error.help("a comparison is no statement; to assign, write `=`")
        }
        _ => error,
    };
    // When the culprit is on a line of its own, the line before it may be where something is missing.
    match at
        .checked_sub(1)
        .filter(|&before| site.starts_line(at) && site.kind(at) != Eof && !site.kind(before).ends_clause())
    {
        Some(before) => error.related(site.span(before), "after this"),
        None => error,
    }
}

fn with_advice_for_small_languages(site: &Site<'_>, error: Diagnostic) -> Diagnostic {
    let (found, language, is_tiny) =
        (site.kind(site.error), site.dialect.language_name(), site.dialect.0 == Language::Tiny);
    match (site.kind_before(site.error, 1), found) {
        (Semi, Eof | Sep | RBrack) => {
            error.note(format!("in {language}, `;` stands between two things, and never after the last"))
        }
        (_, Eq | Ne | Lt | Le | Gt | Ge | And | Or)
            if site.stuck.can_take(Sum) && !site.stuck.can_take(LParen) =>
        {
            error.help(format!(
                "in {language} this operator does not chain with the one before it; use parentheses"
            ))
        }
        (Div, Div | Mul) => {
            error.help(if is_tiny { "Tiny has no comments" } else { "a comment starts with `#`" })
        }
        (_, Assign) if site.stuck.can_take(Lt) && !is_tiny => {
            error.help("`<-` is always an assignment; to compare with a negative number, write `< -`")
        }
        _ if site.error > 0 && site.text(site.error - 1) == "THEN" => {
            error.help("While has no `THEN`; the instruction comes right after the condition")
        }
        (Not, _) if site.stuck.can_take(LParen) && !site.stuck.can_take(Not) => {
            error.help("`not` takes only an operand; use parentheses")
        }
        _ => error,
    }
}

/// What can really come next, in words.
fn expected(site: &Site<'_>) -> String {
    let mut kinds: Vec<TokenKind> =
        TokenKind::ALL.iter().copied().filter(|&kind| site.stuck.can_take(kind)).collect();
    kinds.sort_by_key(|&kind| kind == Eof);
    let mut names = Vec::new();
    let mut group = |name: &str, is_there: fn(&[TokenKind]) -> bool, is_member: fn(TokenKind) -> bool| {
        if is_there(&kinds) {
            kinds.retain(|&kind| !is_member(kind));
            names.push(name.to_owned());
        }
    };
    group(
        "a statement",
        |kinds| kinds.contains(&Write) || kinds.contains(&While) && kinds.contains(&Id),
        TokenKind::starts_statement,
    );
    group(
        "an expression",
        |kinds| kinds.contains(&Id) && kinds.contains(&Not),
        |kind| kind.is_literal() || matches!(kind, Id | LParen | Not | Sum | Sub | Inc | Dec),
    );
    group("a type", |kinds| kinds.contains(&Bool), TokenKind::is_type);
    group(
        "an operator",
        |kinds| kinds.contains(&Mul) && kinds.contains(&Eq) && kinds.contains(&And),
        |kind| (Sum..=Ge).contains(&kind) || matches!(kind, Inc | Dec | LParen),
    );
    group("an assignment", |kinds| kinds.contains(&SumAssign), |kind| (Assign..=Dec).contains(&kind));
    let single = |&kind: &TokenKind| match kind {
        Id => "a name".to_owned(),
        IntLit => "a whole number".to_owned(),
        FloatLit => "a number".to_owned(),
        StrLit => "a string".to_owned(),
        Func if kinds.contains(&Eof) => "a function".to_owned(),
        Eof => "the end of the file".to_owned(),
        _ => format!("`{}`", site.dialect.spelling(kind)),
    };
    let is_obvious = |&&kind: &&TokenKind| kind == Eof && kinds.contains(&Func);
    names.extend(kinds.iter().filter(|kind| !is_obvious(kind)).map(single));
    listed(&names, "or")
}

/// "`int`, `boolean` or `string`".
pub(super) fn type_names(dialect: Dialect) -> String {
    let types = Type::ALL.into_iter().filter(|&ty| dialect.has_type(ty));
    listed(&types.map(|ty| format!("`{}`", dialect.type_name(ty))).collect::<Vec<_>>(), "or")
}
