//! The diagnostic for an error that is none of the common mistakes. It is made from the repair that won.

use asm_spec::Type;

use super::certainty;
use super::repair::{Change, Ranking, Repair};
use super::site::ErrorSite;
use crate::codes::Code;
use crate::dialect::Family;
use crate::dialect::editions::{EDITIONS, Edition};
use crate::messages::{Advice, Diagnostic, Expected, Syntactic, SyntaxFix};
use crate::token::Origin;
use crate::token::TokenKind::{self, *};

/// Whether the error is an effect of one that has been reported.
pub(super) fn follows_from_earlier_mistake(site: &ErrorSite<'_>, repair: &Repair) -> bool {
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
            error.is(Code::KeywordAsName) && site.keywords_as_names.contains(&site.kind(repair.changes[0].at))
        }
        None => clause.iter().any(|token| token.is_suspect),
    }
}

pub(super) fn describe(site: &ErrorSite<'_>, repair: &Repair) -> Diagnostic {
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
            Syntactic::MismatchedDelimiter { closer: site.found(at), opener: site.found(opener) },
        )
        .label(Syntactic::WrongCloser)
        .related(site.span(opener), Syntactic::UnclosedDelimiter),
        (1, None, _)
            if is_at_error
                && site.kind(at).opener().is_some()
                && site.opener(at, site.kind(at)).is_none() =>
        {
            unopened(site, at)
        }
        (0, Some(LParen), _)
            if site.kind(site.error) == RParen && site.opener(site.error, RParen).is_none() =>
        {
            unopened(site, site.error)
        }
        (1, Some(Int), _) if site.kind(at) == Id && site.dialect.edition().is_some() => {
            Diagnostic::new(Code::MissingType, site.span(at), Syntactic::NotAType(site.found(at)))
                .label(Syntactic::ExpectedOneOf(site.dialect.type_names(&Type::ALL)))
        }
        _ => unexpected(site),
    };
    // Advice is better than the search's edit, which only makes the program parse.
    if !error.helps.is_empty() {
        return error;
    }
    let error = with_fix(site, error, change, repair.ranking);
    // Of two edits that are about as likely, the reader sees both.
    match &repair.rival {
        Some(rival) if !error.fixes.is_empty() => with_fix(site, error, rival, Ranking::Tied),
        _ => error,
    }
}

/// Offers the change, as far as that is safe.
fn with_fix(site: &ErrorSite<'_>, error: Diagnostic, change: &Change, ranking: Ranking) -> Diagnostic {
    let Some(certainty) = certainty::of(site, change, ranking) else { return error };
    let inserted = change.inserted.first().map(|token| token.kind);
    let message = match inserted.map(|kind| site.dialect.spelling(kind)) {
        None => SyntaxFix::Remove(site.found(change.at)),
        Some(word) if change.removed == 0 => SyntaxFix::Add(word),
        Some(with) => SyntaxFix::Replace { token: site.found(change.at), with },
    };
    error.fix(certainty, message, [site.text_edit(change)])
}

pub(super) fn missing_semicolon(site: &ErrorSite<'_>, at: usize) -> Diagnostic {
    Diagnostic::new(
        Code::MissingSemicolon,
        site.gap_before(at),
        Syntactic::MissingSemicolon { after: site.found(at.saturating_sub(1)) },
    )
}

/// The delimiter at `opener` is still open at the token `noticed`.
pub(super) fn unclosed(site: &ErrorSite<'_>, opener: usize, noticed: usize, closer: TokenKind) -> Diagnostic {
    let closer = site.dialect.spelling(closer);
    let error = Diagnostic::new(
        Code::UnclosedDelimiter,
        site.span(opener),
        Syntactic::NeverClosed(site.found(opener)),
    );
    error
        .label(Syntactic::UnclosedDelimiter)
        .related(site.span(noticed), Syntactic::ExpectedCloser { closer, before: site.found(noticed) })
}

pub(super) fn unopened(site: &ErrorSite<'_>, at: usize) -> Diagnostic {
    let opener = site.kind(at).opener().map_or("", |opener| site.dialect.spelling(opener));
    Diagnostic::new(Code::MismatchedDelimiter, site.span(at), Syntactic::ClosesNothing(site.found(at)))
        .label(Syntactic::NoOpener(opener))
}

fn unclosed_at_line_end(site: &ErrorSite<'_>) -> Option<Diagnostic> {
    let closer =
        site.parser.completion().next().filter(|&closer| closer == RParen || site.kind(site.error) == Eof)?;
    Some(unclosed(site, site.opener(site.error, closer)?, site.error, closer))
}

/// Adds a note that names the editions which write the construct as the author did.
pub(super) fn as_in_editions(error: Diagnostic, writes_it_so: impl Fn(&Edition) -> bool) -> Diagnostic {
    let years: Vec<_> =
        EDITIONS.iter().filter(|edition| writes_it_so(edition)).map(|edition| edition.year).collect();
    if years.is_empty() { error } else { error.note(Advice::AsInEditions(years)) }
}

fn unexpected(site: &ErrorSite<'_>) -> Diagnostic {
    let (at, expected) = (site.error, expected(site));
    let error = Diagnostic::new(
        Code::UnexpectedToken,
        site.span(at),
        Syntactic::Unexpected { expected, token: site.found(at) },
    );
    let error = if site.kind(at) == Eof { error.label(Syntactic::FileEndsHere) } else { error };
    let statement = site.kind(site.clause_start(at));
    let error = match site.kind(at) {
        _ if site.dialect.edition().is_none() => with_advice_for_small_languages(site, error),
        Comma if statement == Write && site.parser.can_take(Mul) && site.kind(at + 1) != Semi => {
            error.help(Advice::TakesOneValue(site.found(site.clause_start(at))))
        }
        Else if site.kind(at + 1) == Colon => error.note(Syntactic::ColonForBody),
        Else => error.help(Advice::WhereElseGoes),
        Lt | Gt
            if site.kind_before(at, 1) == site.kind(at)
                && site.gap_before(at).end() == site.span(at).start() =>
        {
            error.help(Advice::NoShifts)
        }
        ty if ty.is_type() && site.kind(at + 1) == LParen && site.parser.can_take(Not) => {
            error.help(Advice::NoCasts)
        }
        ty if ty.is_type() && statement == Let && site.kind_before(at, 1) == Comma => {
            error.help(Advice::OneTypePerDeclaration)
        }
        IntLit if (site.kind_before(at, 2), site.kind_before(at, 1)) == (IntLit, Comma) => {
            error.help(Advice::DecimalPoint)
        }
        Comma
            if site.kind_before(at, 1) == IntLit
                && site.span(at).end() == site.span(at + 1).start()
                && site.kind(at + 1) == IntLit =>
        {
            error.help(Advice::DecimalPoint)
        }
        LBrack if site.parser.can_take(Let) && !site.has_do_ending(at) => {
            error.help(Advice::BracesOnlyAroundBodies)
        }
        _ if statement == For && (site.clause_start(at)..=at).any(|earlier| site.kind(earlier) == Comma) => {
            error.help(Advice::ForTakesSemicolons)
        }
        Case | Default => error.note(Advice::BelongsInSwitch(site.found(at))),
        Semi if statement == For || site.kind_before(at, 1) == Semi && site.parser.can_take(True) => {
            error.help(Advice::ForNeedsCondition)
        }
        _ if statement == Func
            && site.kind_before(at, 2) != Func
            && [site.kind(at), site.kind_before(at, 1)].contains(&Void) =>
        {
            error.note(Advice::VoidIsNoParameterType)
        }
        Eq if at == site.clause_start(at) + 1 => error.help(Advice::ComparisonIsNoStatement),
        _ => error,
    };
    // If the token starts a line, something may be missing at the end of the line before.
    match at
        .checked_sub(1)
        .filter(|&before| site.starts_line(at) && site.kind(at) != Eof && !site.kind(before).ends_clause())
    {
        Some(before) => error.related(site.span(before), Syntactic::AfterThis),
        None => error,
    }
}

fn with_advice_for_small_languages(site: &ErrorSite<'_>, error: Diagnostic) -> Diagnostic {
    let (found, is_tiny) = (site.kind(site.error), site.dialect.0 == Family::Tiny);
    match (site.kind_before(site.error, 1), found) {
        (Semi, Eof | Sep | RBrack) => error.note(Advice::SemicolonSeparates(site.dialect)),
        (_, Eq | Ne | Lt | Le | Gt | Ge | And | Or)
            if site.parser.can_take(Sum) && !site.parser.can_take(LParen) =>
        {
            error.help(Advice::OperatorDoesNotChain(site.dialect))
        }
        (Div, Div | Mul) => {
            error.help(if is_tiny { Advice::TinyHasNoComments } else { Advice::HowWhileCommentsStart })
        }
        (_, Assign) if site.parser.can_take(Lt) && !is_tiny => error.help(Advice::ArrowAlwaysAssigns),
        _ if site.error > 0 && site.text(site.error - 1) == "THEN" => error.help(Advice::WhileHasNoThen),
        (Not, _) if site.parser.can_take(LParen) && !site.parser.can_take(Not) => {
            error.help(Advice::NotTakesAnOperand)
        }
        _ => error,
    }
}

/// What can really come next. The tokens that start a statement, say, are named as one group.
fn expected(site: &ErrorSite<'_>) -> Vec<Expected> {
    let mut kinds: Vec<TokenKind> =
        TokenKind::ALL.iter().copied().filter(|&kind| site.parser.can_take(kind)).collect();
    kinds.sort_by_key(|&kind| kind == Eof);
    let mut names = Vec::new();
    let mut group = |name: Expected, is_there: fn(&[TokenKind]) -> bool, is_member: fn(TokenKind) -> bool| {
        if is_there(&kinds) {
            kinds.retain(|&kind| !is_member(kind));
            names.push(name);
        }
    };
    group(
        Expected::Statement,
        |kinds| kinds.contains(&Write) || kinds.contains(&While) && kinds.contains(&Id),
        TokenKind::starts_statement,
    );
    group(
        Expected::Expression,
        |kinds| kinds.contains(&Id) && kinds.contains(&Not),
        |kind| kind.is_literal() || matches!(kind, Id | LParen | Not | Sum | Sub | Inc | Dec),
    );
    group(Expected::Type, |kinds| kinds.contains(&Bool), TokenKind::is_type);
    group(
        Expected::Operator,
        |kinds| kinds.contains(&Mul) && kinds.contains(&Eq) && kinds.contains(&And),
        |kind| (Sum..=Ge).contains(&kind) || matches!(kind, Inc | Dec | LParen),
    );
    group(Expected::Assignment, |kinds| kinds.contains(&SumAssign), |kind| (Assign..=Dec).contains(&kind));
    let single = |&kind: &TokenKind| match kind {
        Id => Expected::Identifier,
        IntLit => Expected::Int,
        FloatLit => Expected::Float,
        StrLit => Expected::String,
        Func if kinds.contains(&Eof) => Expected::Function,
        Eof => Expected::EndOfFile,
        _ => Expected::Symbol(site.dialect.spelling(kind)),
    };
    let is_obvious = |&&kind: &&TokenKind| kind == Eof && kinds.contains(&Func);
    names.extend(kinds.iter().filter(|kind| !is_obvious(kind)).map(single));
    names
}
