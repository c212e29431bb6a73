//! Slips in declarations and in function headers.

use crate::diagnostic::{Certainty, Code, Diagnostic, Edit};
use crate::dialect::editions::{Edition, Order};
use crate::lexer::kind::TokenKind::{self, *};
use crate::parser::repair::change::{Change, Repair, Trust};
use crate::parser::repair::messages;
use crate::parser::repair::site::Site;

fn is_type_or_void(kind: TokenKind) -> bool {
    kind.is_type() || kind == Void
}

/// `let x int` for `let int x`, or the reverse.
pub(super) fn swapped_order(site: &Site<'_>) -> Option<Repair> {
    let is_pair = |at: usize| {
        let (first, second) = (site.kind(at), site.kind(at + 1));
        let is_swappable = first == Id && is_type_or_void(second) || is_type_or_void(first) && second == Id;
        is_swappable && matches!(site.kind_before(at, 1), Let | Func | LParen | Comma)
    };
    let at = (site.error.saturating_sub(1)..=site.error).find(|&at| is_pair(at))?;
    let (first, second) = if site.kind(at) == Id { ("type", "name") } else { ("name", "type") };
    let message = format!("in {}, the {first} comes before the {second} here", site.dialect.title());
    let edits = [Edit::new(site.span(at), site.text(at + 1)), Edit::new(site.span(at + 1), site.text(at))];
    let error = Diagnostic::new(Code::WrongOrder, site.span(at).to(site.span(at + 1)), message);
    let change = Change { at, removed: 2, inserted: vec![site.tokens[at + 1], site.tokens[at]] };
    Some(Repair::known([change], Trust::Sure, error.fix(Certainty::Certain, "swap them", edits)).costing(2))
}

/// `int x = 1` and `void f(void)`, as in C.
pub(super) fn missing_keyword(site: &Site<'_>) -> Option<Repair> {
    let at = site.error;
    if !is_type_or_void(site.kind(at)) || site.kind(at + 1) != Id || !site.stuck.can_take(Let) {
        return None;
    }
    let (keyword, what) =
        if site.kind(at + 2) == LParen { (Func, "a function") } else { (Let, "a declaration") };
    let edition = site.dialect.edition()?;
    let mut change = site.insert(at, &[keyword]);
    let mut edits = vec![site.edit(&change)];
    if (if keyword == Func { edition.function } else { edition.variable }) == Order::NameFirst {
        (change.removed, change.inserted) =
            (2, vec![change.inserted[0], site.tokens[at + 1], site.tokens[at]]);
        edits = vec![Edit::new(
            site.span(at).to(site.span(at + 1)),
            [site.dialect.spelling(keyword), site.text(at + 1), site.text(at)].join(" "),
        )];
    }
    let error = Diagnostic::new(
        Code::UnexpectedToken,
        site.span(at),
        format!("{what} starts with `{}`", site.dialect.spelling(keyword)),
    );
    let error = error.fix(Certainty::Certain, "add it", edits);
    Some(Repair::known([change], Trust::Guess, error).costing(2))
}

/// `let x = 1`, and JavaScript's `var x = 1` and `const x = 1`.
pub(super) fn untyped_variable(site: &Site<'_>) -> Option<Repair> {
    let is_keyword = |at: usize| site.kind(at) == Let || ["const", "var", "let"].contains(&site.text(at));
    let keyword =
        (site.error.saturating_sub(2)..site.error).find(|&at| is_keyword(at) && site.kind(at + 1) == Id)?;
    let name = keyword + 1;
    if !matches!(site.kind(name + 1), Assign | Semi | Comma) {
        return None;
    }
    let ty = (site.kind(name + 1) == Assign).then(|| type_of_lone_literal(site, name + 2)).flatten();
    let mut changes =
        vec![insert_type(site, name, site.dialect.edition()?, |edition| edition.variable, ty.unwrap_or(Int))];
    let mut error = Diagnostic::new(
        Code::MissingType,
        site.span(name),
        format!("{} is declared without a type", site.found(name)),
    );
    if site.kind(keyword) != Let {
        changes.insert(0, site.replace(keyword, Let));
        let label =
            format!("the word for this is `{}`, not {}", site.dialect.spelling(Let), site.found(keyword));
        error = error.related(site.span(keyword), label);
    }
    Some(match ty {
        Some(_) => {
            let edits: Vec<_> = changes.iter().map(|change| site.edit(change)).collect();
            Repair::known(
                changes,
                Trust::Sure,
                error.fix(Certainty::Certain, "give it the type of its value", edits),
            )
        }
        None => Repair::known(
            changes,
            Trust::Guess,
            error.help(choice_of_types(site, site.dialect.edition()?.variable)),
        ),
    })
}

/// `function int f(n)`.
pub(super) fn untyped_parameter(site: &Site<'_>) -> Option<Repair> {
    let is_bare = |at: usize| {
        site.kind(at) == Id
            && matches!(site.kind_before(at, 1), LParen | Comma)
            && matches!(site.kind(at + 1), RParen | Comma)
    };
    let name = (site.error.saturating_sub(1)..=site.error)
        .find(|&at| is_bare(at) && site.kind(site.clause_start(at)) == Func)?;
    let edition = site.dialect.edition()?;
    let error = Diagnostic::new(
        Code::MissingType,
        site.span(name),
        format!("the parameter {} has no type", site.found(name)),
    );
    let change = insert_type(site, name, edition, |edition| edition.parameter, Int);
    Some(Repair::known([change], Trust::Guess, error.help(choice_of_types(site, edition.parameter))))
}

/// `function f(void)`.
pub(super) fn missing_result(site: &Site<'_>) -> Option<Repair> {
    let is_bare = |at: usize| {
        site.kind_before(at, 1) == Func && site.kind(at) == Id && matches!(site.kind(at + 1), LParen | LBrack)
    };
    let name = (site.error.saturating_sub(1)..=site.error)
        .find(|&at| is_bare(at) && site.dialect.has_word_for(Void))?;
    let change = insert_type(site, name, site.dialect.edition()?, |edition| edition.function, Void);
    let error = Diagnostic::new(
        Code::MissingResultType,
        site.span(name),
        format!("the function {} has no result type", site.found(name)),
    );
    let mut rest = (name..site.tokens.len()).take_while(|&at| site.kind(at) != Func);
    let error = if rest.any(|at| site.kind(at) == Ret && !matches!(site.kind(at + 1), Semi | RBrack)) {
        error.help(choice_of_types(site, site.dialect.edition()?.function))
    } else {
        error.fix(
            Certainty::Certain,
            "it returns no value, so its result type is `void`",
            [site.edit(&change)],
        )
    };
    Some(Repair::known([change], Trust::Guess, error))
}

/// `function int f { … }`.
pub(super) fn missing_parameter_list(site: &Site<'_>) -> Option<Repair> {
    let at = site.error;
    if site.kind(at) != LBrack || site.kind(site.clause_start(at)) != Func || !site.stuck.can_take(LParen) {
        return None;
    }
    let kinds: &[TokenKind] =
        if site.dialect.has_word_for(Void) { &[LParen, Void, RParen] } else { &[LParen, RParen] };
    let change = site.insert(at, kinds);
    let edit = Edit { span: site.gap_before(at), ..site.edit(&change) };
    let error = Diagnostic::new(
        Code::MissingParameterList,
        site.gap_before(at),
        "this function has no parameter list",
    )
    .label("expected `(`")
    .fix(Certainty::Certain, "if it takes no parameters, say so", [edit]);
    Some(Repair::known([change], Trust::Guess, error))
}

/// `function int f()`.
pub(super) fn empty_parameter_list(site: &Site<'_>) -> Option<Repair> {
    let at = site.error;
    if (site.kind_before(at, 1), site.kind(at)) != (LParen, RParen) || !site.stuck.can_take(Void) {
        return None;
    }
    let inside = (site.span(at - 1).end()..site.span(at).start()).into();
    let error = Diagnostic::new(
        Code::EmptyParameterList,
        site.span(at - 1).to(site.span(at)),
        "a parameter list cannot be empty",
    );
    let place =
        if site.source.slice(inside).trim_matches(' ').is_empty() { inside } else { inside.just_before() };
    let error =
        error.replace(Certainty::Certain, "a function with no parameters takes `void`", place, "void");
    Some(Repair::known([site.insert(at, &[Void])], Trust::Sure, error))
}

/// `void` in an edition that leaves it out.
pub(super) fn spelt_out_void(site: &Site<'_>) -> Option<Repair> {
    let at = (site.error.saturating_sub(1)..=site.error)
        .find(|&at| site.kind(at) == Id && site.text(at) == "void")?;
    let change = site.delete(at, 1);
    let error =
        Diagnostic::new(Code::OtherEdition, site.span(at), format!("{} has no `void`", site.dialect.title()));
    let error = error.fix(Certainty::Certain, "here it is simply left out", [site.edit(&change)]);
    Some(Repair::known([change], Trust::Sure, error).costing(0))
}

fn insert_type(
    site: &Site<'_>,
    name: usize,
    edition: &Edition,
    order: fn(&Edition) -> Order,
    ty: TokenKind,
) -> Change {
    site.insert(if order(edition) == Order::TypeFirst { name } else { name + 1 }, &[ty])
}

fn choice_of_types(site: &Site<'_>, order: Order) -> String {
    format!(
        "write {} {} the name",
        messages::type_names(site.dialect),
        if order == Order::TypeFirst { "before" } else { "after" }
    )
}

/// The keyword for the type of the value at `at`, if that is one literal with perhaps a sign.
fn type_of_lone_literal(site: &Site<'_>, at: usize) -> Option<TokenKind> {
    let at = at + usize::from(matches!(site.kind(at), Sub | Sum));
    let ty = match site.kind(at) {
        IntLit => Int,
        FloatLit => Float,
        StrLit => Str,
        True | False => Bool,
        _ => return None,
    };
    (site.kind(at + 1) == Semi || site.starts_line(at + 1) && matches!(site.kind(at + 1), Id | Let | Eof))
        .then_some(ty)
}
