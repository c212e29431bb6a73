//! Names that were meant as keywords, and the reverse.

use myjs_diagnostics::{Certainty, Edit, closest};

use crate::codes::Code;
use crate::dialect::Dialect;
use crate::dialect::editions::IoStyle;
use crate::messages::{Advice, Diagnostic, Expected, General, Syntactic};
use crate::recovery::repair::{Change, Repair, Trust};
use crate::recovery::site::ErrorSite;
use crate::token::Origin;
use crate::token::TokenKind::*;

pub(super) fn meant_as_keyword(site: &ErrorSite<'_>, at: usize) -> Option<Repair> {
    let (word, span) = (site.text(at), site.span(at));
    if site.kind(at) != Id || site.tokens[at].origin != Origin::Written {
        return None;
    }
    let (kinds, error, certainty) = if let Some((editions, kind)) = Dialect::with_keyword(word, site.dialect)
    {
        let message = General::OtherEditionsKeyword {
            written: site.quoted(at),
            editions,
            here: site.dialect.spelling(kind),
        };
        (vec![kind], Diagnostic::new(Code::OtherEdition, span, message), Certainty::Certain)
    } else {
        let possible = || site.dialect.keywords().filter(|&(_, kind)| site.could_take(at, kind));
        let meant = closest(word, possible().map(|(keyword, _)| keyword))?;
        let certainty = if word.len() > 3 || word.eq_ignore_ascii_case(meant) {
            Certainty::Certain
        } else {
            Certainty::Likely
        };
        let error = Diagnostic::new(
            Code::UnexpectedToken,
            span,
            Syntactic::Unexpected { expected: vec![Expected::Symbol(meant)], token: site.found(at) },
        );
        (vec![possible().find(|&(keyword, _)| keyword == meant)?.1], error, certainty)
    };
    let kinds = site.with_declaring_keyword(at..at + 1, &kinds);
    let mut change = Change { removed: 1, ..site.insert(at, &kinds) };
    change.inserted.iter_mut().for_each(|token| token.span = span);
    let mut edits = vec![site.text_edit(&change)];
    let mut changes = vec![change];
    // The edition may also want parentheses.
    let is_parenthesised = site.dialect.edition().is_some_and(|edition| edition.io == IoStyle::Parenthesised);
    if is_parenthesised && matches!(kinds[..], [Write | Read]) && site.kind(at + 1) != LParen {
        let end = (at + 2..site.tokens.len()).take(100).find(|&end| site.kind(end).ends_clause())?;
        edits = vec![
            Edit::new(span.to(site.span(at + 1).just_before()), format!("{}(", edits[0].text)),
            Edit::new(site.gap_before(end), ")"),
        ];
        changes.extend([site.insert(at + 1, &[LParen]), site.insert(end, &[RParen])]);
    }
    let error = error.fix(certainty, General::Use(edits[0].text.trim_matches([' ', '(']).into()), edits);
    // A word that is also a name in this file may be just that, with the mistake elsewhere.
    let is_used_as_name = site.tokens[..at]
        .windows(2)
        .any(|pair| pair[0].kind.is_type() && pair[1].identifier() == site.tokens[at].identifier());
    Some(match is_used_as_name {
        true => Repair::diagnosed(changes, Trust::Guess, error).costing(9),
        false => Repair::diagnosed(
            changes,
            if certainty == Certainty::Certain { Trust::Sure } else { Trust::Guess },
            error,
        ),
    })
}

pub(super) fn keyword_as_name(site: &ErrorSite<'_>, at: usize) -> Option<Repair> {
    let (before, after) = (site.kind_before(at, 1), site.kind(at + 1));
    let is_declared = (before.is_type() || matches!(before, Void | Let | Func))
        && !site.kind(at).is_type()
        && site.kind(at) != Void;
    let is_named_type = site.kind(at).is_type() && (before.is_type() || after.is_type());
    let is_known = site.keywords_as_names.contains(&site.kind(at));
    if !(is_declared || is_named_type || is_known || after == Assign && !site.kind(at).is_type())
        || !site.is_keyword(at)
    {
        return None;
    }
    let message = Syntactic::KeywordAsName(site.found(at));
    let error = Diagnostic::new(Code::KeywordAsName, site.span(at), message)
        .label(Syntactic::ExpectedName)
        .help(Advice::ChooseAnotherName);
    let mut change = site.replace(at, Id);
    change.inserted[0].origin = Origin::Substitute;
    Some(Repair::diagnosed([change], Trust::Guess, error).costing(if is_known { 1 } else { 3 }))
}
