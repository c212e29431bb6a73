//! Names that were meant as reserved words, and the reverse.

use myjs_console::closest;

use crate::diagnostic::{Certainty, Code, Diagnostic, Edit, quoted};
use crate::dialect::Dialect;
use crate::dialect::editions::IoStyle;
use crate::lexer::Origin;
use crate::lexer::kind::TokenKind::{self, *};
use crate::parser::repair::change::{Change, Repair, Trust};
use crate::parser::repair::site::Site;

/// Other languages' words for things that MyJS has too.
const FOREIGN_WORDS: &[(&str, &[TokenKind])] = &[
    ("const", &[Let]),
    ("def", &[Func]),
    ("fn", &[Func]),
    ("func", &[Func]),
    ("double", &[Float]),
    ("real", &[Float]),
    ("integer", &[Int]),
    ("long", &[Int]),
    ("str", &[Str]),
    ("elif", &[Else, If]),
    ("elseif", &[Else, If]),
];

pub(super) fn meant_as_keyword(site: &Site<'_>, at: usize) -> Option<Repair> {
    let (word, span) = (site.text(at), site.span(at));
    if site.kind(at) != Id || site.tokens[at].origin != Origin::Written {
        return None;
    }
    let (kinds, error, certainty) =
        if let Some((edition, kind)) = Dialect::latest_with_word(word, site.dialect) {
            let message =
                format!("`{word}` is the {edition} spelling; here it is `{}`", site.dialect.spelling(kind));
            (vec![kind], Diagnostic::new(Code::OtherEdition, span, message), Certainty::Certain)
        } else if let Some(&(_, kinds)) =
            FOREIGN_WORDS.iter().find(|&&(foreign, _)| foreign == word && site.dialect.edition().is_some())
        {
            let message = format!("MyJS has no `{word}`");
            (kinds.to_vec(), Diagnostic::new(Code::JavaScriptHabit, span, message), Certainty::Certain)
        } else {
            let possible = || site.dialect.words().filter(|&(_, kind)| site.could_take(at, kind));
            let meant = closest(word, possible().map(|(keyword, _)| keyword))?;
            let certainty = if word.len() > 3 || word.eq_ignore_ascii_case(meant) {
                Certainty::Certain
            } else {
                Certainty::Likely
            };
            let error = Diagnostic::new(
                Code::UnexpectedToken,
                span,
                format!("expected `{meant}`, found {}", quoted(word)),
            );
            (vec![possible().find(|&(keyword, _)| keyword == meant)?.1], error, certainty)
        };
    let mut change = Change { removed: 1, ..site.insert(at, &kinds) };
    change.inserted.iter_mut().for_each(|token| token.span = span);
    let mut edits = vec![site.edit(&change)];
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
    let error = error.fix(certainty, format!("use `{}`", edits[0].text.trim_matches([' ', '('])), edits);
    // A word that is also a name in this file may be just that, with the mistake elsewhere.
    let is_used_as_name = site.tokens[..at]
        .windows(2)
        .any(|pair| pair[0].kind.is_type() && pair[1].name() == site.tokens[at].name());
    Some(match is_used_as_name {
        true => Repair::known(changes, Trust::Guess, error).costing(9),
        false => Repair::known(
            changes,
            if certainty == Certainty::Certain { Trust::Sure } else { Trust::Guess },
            error,
        ),
    })
}

pub(super) fn keyword_as_name(site: &Site<'_>, at: usize) -> Option<Repair> {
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
    let message = format!("{} is a reserved word, so it cannot be a name", site.found(at));
    let error = Diagnostic::new(Code::KeywordAsName, site.span(at), message)
        .label("expected a name")
        .help("choose another name, here and wherever it is used");
    let mut change = site.replace(at, Id);
    change.inserted[0].origin = Origin::StandIn;
    Some(Repair::known([change], Trust::Guess, error).costing(if is_known { 1 } else { 3 }))
}

pub(super) fn continue_statement(site: &Site<'_>) -> Option<Repair> {
    let at = site.error.checked_sub(1).filter(|&at| site.text(at) == "continue")?;
    let error = Diagnostic::new(Code::JavaScriptHabit, site.span(at), "MyJS has no `continue`")
        .help("put the rest of the loop's body under an `if`");
    Some(Repair::known(
        [Change { removed: 1, ..site.insert(at, &[Write, LParen, IntLit, RParen]) }],
        Trust::Guess,
        error,
    ))
}
