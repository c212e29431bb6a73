//! Mistakes in declarations and in function headers.

use asm_spec::Type;
use myjs_diagnostics::{Certainty, Edit, Quoted};

use crate::codes::Code;
use crate::dialect::Dialect;
use crate::dialect::editions::{Edition, Order};
use crate::messages::{Advice, Diagnostic, Lexical, Syntactic, SyntaxFix};
use crate::recovery::diagnose::as_in_editions;
use crate::recovery::repair::{Change, Repair, Trust};
use crate::recovery::site::ErrorSite;
use crate::token::TokenKind::{self, *};

fn is_type_or_void(kind: TokenKind) -> bool {
    kind.is_type() || kind == Void
}

/// The dialect's own, or one of JavaScript's.
fn is_variable_keyword(site: &ErrorSite<'_>, at: usize) -> bool {
    site.kind(at) == Let || ["const", "var", "let"].contains(&site.text(at))
}

/// `let x int` for `let int x`, or the reverse.
pub(super) fn swapped_order(site: &ErrorSite<'_>) -> Option<Repair> {
    let is_pair = |at: usize| {
        let (first, second) = (site.kind(at), site.kind(at + 1));
        let is_swappable = first == Id && is_type_or_void(second) || is_type_or_void(first) && second == Id;
        is_swappable && matches!(site.kind_before(at, 1), Let | Func | LParen | Comma)
    };
    let at = (site.error.saturating_sub(1)..=site.error).find(|&at| is_pair(at))?;
    let message = if site.kind(at) == Id {
        Syntactic::TypeComesFirst(site.dialect)
    } else {
        Syntactic::NameComesFirst(site.dialect)
    };
    let edits = [Edit::new(site.span(at), site.text(at + 1)), Edit::new(site.span(at + 1), site.text(at))];
    let error = Diagnostic::new(Code::WrongOrder, site.span(at).to(site.span(at + 1)), message);
    let (order, here) = (order_at(site, at), site.dialect.edition()?);
    let error = as_in_editions(error, |edition| order(edition) != order(here));
    let change = Change { at, removed: 2, inserted: vec![site.tokens[at + 1], site.tokens[at]] };
    Some(
        Repair::diagnosed([change], Trust::Sure, error.fix(Certainty::Certain, SyntaxFix::SwapThem, edits))
            .costing(2),
    )
}

/// Which of an edition's orders holds for the name and the type that start at `at`.
fn order_at(site: &ErrorSite<'_>, at: usize) -> fn(&Edition) -> Order {
    match (site.kind_before(at, 1), site.kind(site.clause_start(at))) {
        (Func, _) => |edition| edition.function,
        (_, Func) => |edition| edition.parameter,
        _ => |edition| edition.variable,
    }
}

/// `let x: number`, `f(x: number)` and `function f(): number`, as in TypeScript.
pub(super) fn type_after_colon(site: &ErrorSite<'_>) -> Option<Repair> {
    let name =
        (site.error.saturating_sub(1).max(site.first)..=site.error).rfind(|&at| site.kind(at) == Id)?;
    let colon = match site.kind_before(name, 1) {
        Id if is_variable_keyword(site, name - 1) => name + 1,
        Func => (name..site.tokens.len()).take(100).find(|&at| site.kind(at) == RParen)? + 1,
        Let | LParen | Comma => name + 1,
        _ => return None,
    };
    if site.kind(colon) != Colon {
        return None;
    }
    let value = (site.kind(colon + 2) == Assign).then(|| type_of_lone_literal(site, colon + 3)).flatten();
    let (ty, certainty) = match site.kind(colon + 1) {
        kind if is_type_or_void(kind) => (kind, Certainty::Certain),
        // A `number` may have a fraction.
        Id if value == Some(Float) && site.text(colon + 1) == "number" => (Float, Certainty::Likely),
        Id => (foreign_type(site, colon + 1)?, Certainty::Likely),
        _ => return None,
    };
    let pair = [site.invent(name, ty), site.tokens[name]];
    let mut words = [site.dialect.spelling(ty), site.text(name)];
    let mut inserted = pair.to_vec();
    if order_at(site, name)(site.dialect.edition()?) == Order::NameFirst {
        words.reverse();
        inserted.reverse();
    }
    let annotation = site.gap_before(colon).to(site.span(colon + 1));
    let mut edits = vec![Edit::new(site.span(name), words.join(" ")), Edit::new(annotation, "")];
    let mut changes = vec![Change { at: name, removed: 1, inserted }, site.delete(colon, 2)];
    if site.kind(name - 1) == Id {
        changes.insert(0, site.replace(name - 1, Let));
        edits.insert(0, site.text_edit(&changes[0]));
    }
    let error = Diagnostic::new(
        Code::OtherLanguage,
        site.span(colon).to(annotation),
        Syntactic::TypeAfterColon,
    )
    .fix(certainty, SyntaxFix::MoveTheType, edits);
    Some(Repair::diagnosed(changes, Trust::Guess, error).costing(0))
}

/// The type that the word at `at` names in another edition or another language.
fn foreign_type(site: &ErrorSite<'_>, at: usize) -> Option<TokenKind> {
    let in_edition = Dialect::with_keyword(site.text(at), site.dialect).map(|(_, kind)| kind);
    in_edition.or(site.foreign_meaning(at)).filter(|kind| kind.is_type())
}

/// `int x = 1` and `void f(void)`, as in C.
pub(super) fn missing_keyword(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    if !is_type_or_void(site.kind(at)) || site.kind(at + 1) != Id || !site.parser.can_take(Let) {
        return None;
    }
    let (keyword, message) = if site.kind(at + 2) == LParen {
        (Func, Syntactic::FunctionStartsWith(site.dialect.spelling(Func)))
    } else {
        (Let, Syntactic::DeclarationStartsWith(site.dialect.spelling(Let)))
    };
    let edition = site.dialect.edition()?;
    let mut change = site.insert(at, &[keyword]);
    let mut edits = vec![site.text_edit(&change)];
    if (if keyword == Func { edition.function } else { edition.variable }) == Order::NameFirst {
        (change.removed, change.inserted) =
            (2, vec![change.inserted[0], site.tokens[at + 1], site.tokens[at]]);
        edits = vec![Edit::new(
            site.span(at).to(site.span(at + 1)),
            [site.dialect.spelling(keyword), site.text(at + 1), site.text(at)].join(" "),
        )];
    }
    let error = Diagnostic::new(Code::UnexpectedToken, site.span(at), message);
    let error = error.fix(Certainty::Certain, SyntaxFix::AddIt, edits);
    Some(Repair::diagnosed([change], Trust::Guess, error).costing(2))
}

/// `let x = 1`, and JavaScript's `var x = 1` and `const x = 1`.
pub(super) fn untyped_variable(site: &ErrorSite<'_>) -> Option<Repair> {
    let keyword = (site.error.saturating_sub(2)..site.error)
        .find(|&at| is_variable_keyword(site, at) && site.kind(at + 1) == Id)?;
    let name = keyword + 1;
    if !matches!(site.kind(name + 1), Assign | Semi | Comma) {
        return None;
    }
    let ty = (site.kind(name + 1) == Assign).then(|| type_of_lone_literal(site, name + 2)).flatten();
    let ty = ty.filter(|&ty| !may_get_another_type(site, name, ty));
    let mut changes =
        vec![insert_type(site, name, site.dialect.edition()?, |edition| edition.variable, ty.unwrap_or(Int))];
    let mut error =
        Diagnostic::new(Code::MissingType, site.span(name), Syntactic::UntypedVariable(site.found(name)));
    if site.kind(keyword) != Let {
        changes.insert(0, site.replace(keyword, Let));
        let label =
            Syntactic::KeywordForThis { keyword: site.dialect.spelling(Let), written: site.found(keyword) };
        error = error.related(site.span(keyword), label);
    }
    Some(match ty {
        Some(_) => {
            let edits: Vec<_> = changes.iter().map(|change| site.text_edit(change)).collect();
            Repair::diagnosed(
                changes,
                Trust::Sure,
                error.fix(Certainty::Certain, SyntaxFix::TypeOfItsValue, edits),
            )
        }
        None => Repair::diagnosed(
            changes,
            Trust::Guess,
            error.help(choice_of_types(site, site.dialect.edition()?.variable)),
        ),
    })
}

/// Whether a later assignment to the variable at `name` may not be of type `ty`, as in `sum = 0` and `sum += price`.
fn may_get_another_type(site: &ErrorSite<'_>, name: usize, ty: TokenKind) -> bool {
    let may_be_float = ty == Int && site.tokens.iter().any(|token| matches!(token.kind, Float | FloatLit));
    let is_assigned = |&at: &usize| {
        site.kind(at) == Id
            && matches!(site.kind(at + 1), Assign | SumAssign | SubAssign | MulAssign | DivAssign)
            && site.text(at) == site.text(name)
    };
    (name + 1..site.tokens.len())
        .filter(is_assigned)
        .any(|at| type_of_lone_literal(site, at + 2).map_or(may_be_float, |other| other != ty))
}

/// `let int final-mark` and `let int final mark`, where `mark` never stands by itself.
pub(super) fn name_in_two_words(site: &ErrorSite<'_>) -> Option<Repair> {
    let first = site.error.checked_sub(1).filter(|&at| site.kind(at) == Id)?;
    let has_hyphen = site.kind(site.error) == Sub;
    let distance = 1 + usize::from(has_hyphen);
    let second = first + distance;
    if !site.kind_before(first, 1).is_type()
        || site.kind(second) != Id
        || site.span(first).end() + 1 != site.span(second).start()
    {
        return None;
    }
    let span = site.span(first).to(site.span(second));
    let is_in_the_pair = |at: usize| {
        at >= distance
            && site.source.slice(site.span(at - distance).to(site.span(at))) == site.source.slice(span)
    };
    let mut uses =
        (0..site.tokens.len()).filter(|&at| site.kind(at) == Id && site.text(at) == site.text(second));
    // Two words that are never used again may just lack a comma.
    if !uses.all(is_in_the_pair) || !has_hyphen && site.usage(second).count == 1 {
        return None;
    }
    let joined = [site.text(first), site.text(second)].join("_");
    let error = Diagnostic::new(Code::UnexpectedToken, span, Syntactic::NameInTwoWords)
        .help(Lexical::Rename(Quoted::new(&joined)));
    Some(Repair::diagnosed([site.delete(first + 1, distance)], Trust::Guess, error).costing(0))
}

/// `function int f(n)`.
pub(super) fn untyped_parameter(site: &ErrorSite<'_>) -> Option<Repair> {
    let is_bare = |at: usize| {
        site.kind(at) == Id
            && matches!(site.kind_before(at, 1), LParen | Comma)
            && matches!(site.kind(at + 1), RParen | Comma)
    };
    let name = (site.error.saturating_sub(1)..=site.error)
        .find(|&at| is_bare(at) && site.kind(site.clause_start(at)) == Func)?;
    let edition = site.dialect.edition()?;
    let error =
        Diagnostic::new(Code::MissingType, site.span(name), Syntactic::UntypedParameter(site.found(name)));
    let change = insert_type(site, name, edition, |edition| edition.parameter, Int);
    Some(Repair::diagnosed([change], Trust::Guess, error.help(choice_of_types(site, edition.parameter))))
}

/// `function f(void)`.
pub(super) fn missing_result(site: &ErrorSite<'_>) -> Option<Repair> {
    let is_bare = |at: usize| {
        site.kind_before(at, 1) == Func && site.kind(at) == Id && matches!(site.kind(at + 1), LParen | LBrack)
    };
    let name = (site.error.saturating_sub(1)..=site.error)
        .find(|&at| is_bare(at) && site.dialect.has_keyword_for(Void))?;
    let change = insert_type(site, name, site.dialect.edition()?, |edition| edition.function, Void);
    let error =
        Diagnostic::new(Code::MissingResultType, site.span(name), Syntactic::NoResultType(site.found(name)));
    let mut rest = (name..site.tokens.len()).take_while(|&at| site.kind(at) != Func);
    let error = if rest.any(|at| site.kind(at) == Ret && !matches!(site.kind(at + 1), Semi | RBrack)) {
        error.help(choice_of_types(site, site.dialect.edition()?.function))
    } else {
        // Its `return` may be what is still unwritten, unless a call shows that no value is wanted.
        let is_call_statement = |at: usize| {
            site.tokens[at].identifier() == site.tokens[name].identifier() && site.kind(at - 1).ends_clause()
        };
        let certainty = if (name..site.tokens.len()).any(is_call_statement) {
            Certainty::Certain
        } else {
            Certainty::Likely
        };
        error.fix(certainty, SyntaxFix::ResultIsVoid, [site.text_edit(&change)])
    };
    Some(Repair::diagnosed([change], Trust::Guess, error))
}

/// `function int f { … }`.
pub(super) fn missing_parameter_list(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    if site.kind(at) != LBrack || site.kind(site.clause_start(at)) != Func || !site.parser.can_take(LParen) {
        return None;
    }
    let kinds: &[TokenKind] =
        if site.dialect.has_keyword_for(Void) { &[LParen, Void, RParen] } else { &[LParen, RParen] };
    let change = site.insert(at, kinds);
    let edit = Edit { span: site.gap_before(at), ..site.text_edit(&change) };
    let error = Diagnostic::new(Code::MissingParameterList, site.gap_before(at), Syntactic::NoParameterList)
        .label(Syntactic::ExpectedSymbol("("))
        .fix(Certainty::Certain, SyntaxFix::SayNoParameters, [edit]);
    Some(Repair::diagnosed([change], Trust::Guess, error))
}

/// `function int f()`.
pub(super) fn empty_parameter_list(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = site.error;
    if (site.kind_before(at, 1), site.kind(at)) != (LParen, RParen) || !site.parser.can_take(Void) {
        return None;
    }
    let inside = (site.span(at - 1).end()..site.span(at).start()).into();
    let error = Diagnostic::new(
        Code::EmptyParameterList,
        site.span(at - 1).to(site.span(at)),
        Syntactic::EmptyParameterList,
    );
    let place =
        if site.source.slice(inside).trim_matches(' ').is_empty() { inside } else { inside.just_before() };
    let error = error.replace(Certainty::Certain, SyntaxFix::NoParametersIsVoid, place, "void");
    let error = as_in_editions(error, |edition| !has_void(edition));
    Some(Repair::diagnosed([site.insert(at, &[Void])], Trust::Sure, error))
}

/// `void` in an edition that leaves it out.
pub(super) fn spelt_out_void(site: &ErrorSite<'_>) -> Option<Repair> {
    let at = (site.error.saturating_sub(1)..=site.error)
        .find(|&at| site.kind(at) == Id && site.text(at) == "void")?;
    let change = site.delete(at, 1);
    let error = Diagnostic::new(Code::OtherEdition, site.span(at), Syntactic::NoVoid(site.dialect));
    let error = error.fix(Certainty::Certain, SyntaxFix::LeaveVoidOut, [site.text_edit(&change)]);
    let error = as_in_editions(error, has_void);
    Some(Repair::diagnosed([change], Trust::Sure, error).costing(0))
}

fn has_void(edition: &Edition) -> bool {
    edition.keywords.iter().any(|&(_, kind)| kind == Void)
}

fn insert_type(
    site: &ErrorSite<'_>,
    name: usize,
    edition: &Edition,
    order: fn(&Edition) -> Order,
    ty: TokenKind,
) -> Change {
    site.insert(if order(edition) == Order::TypeFirst { name } else { name + 1 }, &[ty])
}

fn choice_of_types(site: &ErrorSite<'_>, order: Order) -> Advice {
    Advice::WriteAType { types: site.dialect.type_names(&Type::ALL), order }
}

/// The keyword for the type of the value at `at`, if that is one literal with perhaps a sign.
fn type_of_lone_literal(site: &ErrorSite<'_>, at: usize) -> Option<TokenKind> {
    let at = at + usize::from(matches!(site.kind(at), Sub | Sum));
    let ty = match site.kind(at) {
        IntLit => Int,
        FloatLit => Float,
        StrLit => Str,
        True | False => Bool,
        _ => return None,
    };
    let next = site.kind(at + 1);
    let starts_item = next.starts_statement() || matches!(next, Func | Eof);
    (next == Semi || site.starts_line(at + 1) && starts_item).then_some(ty)
}
