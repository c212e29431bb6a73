//! Braces that do not balance. The parser notices long after the mistake, so indentation must show where it was.

use std::cmp::Ordering;

use myjs_diagnostics::Certainty;

use super::diagnose;
use super::repair::{Repair, Trust};
use super::site::ErrorSite;
use crate::codes::Code;
use crate::messages::{Advice, Diagnostic, Syntactic, SyntaxFix};
use crate::token::TokenKind::*;

pub(super) fn at(site: &ErrorSite<'_>) -> Vec<Repair> {
    if site.dialect.edition().is_none()
        || !matches!(site.kind(site.error), Func | Eof | RBrack | Else | Case | Default)
    {
        return Vec::new();
    }
    let repair = match site.open_braces.cmp(&0) {
        Ordering::Greater => close_by_indentation(site),
        Ordering::Less if site.kind(site.error) == RBrack => repair_early_close(site),
        _ => nested_function(site),
    };
    repair.into_iter().collect()
}

/// A pair of braces, or an opening one that is still open at the error.
#[derive(Clone, Copy)]
struct Pair {
    open: usize,
    close: Option<usize>,
}

/// The blocks since the last function that starts at the top level, in the order that they close.
fn recent_pairs(site: &ErrorSite<'_>) -> Vec<Pair> {
    let (mut open, mut pairs) = (Vec::new(), Vec::new());
    for (at, token) in site.tokens[..site.error].iter().enumerate() {
        match token.kind {
            Func if open.is_empty() => pairs.clear(),
            LBrack => open.push(at),
            RBrack => pairs.extend(open.pop().map(|open| Pair { open, close: Some(at) })),
            _ => {}
        }
    }
    pairs.extend(open.into_iter().rev().map(|open| Pair { open, close: None }));
    pairs
}

/// Finds the block that lacks its `}`: the first whose `}` is indented less than its `{`, and so belongs to an outer block.
fn close_by_indentation(site: &ErrorSite<'_>) -> Option<Repair> {
    let is_misfit = |pair: &Pair| {
        pair.close.is_none_or(|close| {
            site.starts_line(close) && site.indentation(close) < site.indentation(pair.open)
        })
    };
    let Pair { open, close } = recent_pairs(site).into_iter().find(is_misfit)?;
    let (end, margin) = (close.unwrap_or(site.error), site.indentation(open));
    let is_inside =
        |at: usize| site.indentation(at) > margin || matches!(site.kind(at), Case | Default | RBrack);
    let is_indented = !site.starts_line(open + 1) || is_inside(open + 1);
    // A `return` is inside its function, however it is indented.
    let is_function = site.kind(site.clause_start(open)) == Func;
    let earliest = (open..end).rfind(|&at| is_function && site.kind(at) == Ret).unwrap_or(open) + 1;
    let mut depth = 0;
    let outside = (open + 1..end).find(|&at| {
        let is_outside = is_indented
            && depth == 0
            && at >= earliest
            && site.starts_line(at)
            && site.kind(at - 1).ends_clause()
            && !is_inside(at);
        depth += i32::from(site.kind(at) == LBrack) - i32::from(site.kind(at) == RBrack);
        is_outside
    });
    let at = outside.unwrap_or(end);

    let mut error = diagnose::unclosed(site, open, site.error, RBrack);
    if let Some(close) = close {
        error = error.related(site.span(close), Syntactic::ClosesOuterBlock);
    }
    if is_indented {
        error = error.fix(Certainty::Certain, SyntaxFix::BlockEndsHere, [site.closing_brace(open, at)]);
    }
    Some(Repair {
        doubted: at..end + 1,
        ..Repair::diagnosed([site.insert(at, &[RBrack])], Trust::Sure, error).costing(2)
    })
}

/// A `}` that is indented more than the block that it closes is either spare or lacks its `{`.
fn repair_early_close(site: &ErrorSite<'_>) -> Option<Repair> {
    let line = |at| site.source.line_of(site.span(at).start());
    let is_misfit = |&(open, close): &(usize, usize)| {
        line(open) != line(close) && site.indentation(close) > site.indentation(open)
    };
    let pairs = recent_pairs(site);
    let closed = || pairs.iter().filter_map(|pair| Some((pair.open, pair.close?)));
    let misfit = closed()
        .filter(|&(_, close)| site.starts_line(close))
        .find(is_misfit)
        .or_else(|| closed().find(is_misfit));
    let Some((open, close)) = misfit else {
        // With no clue as to which brace is spare, any of the code since the last block may belong inside it.
        let error = diagnose::unopened(site, site.error);
        let doubted = closed().map(|(open, _)| open).min().unwrap_or(site.error)..site.error;
        return Some(Repair {
            doubted,
            ..Repair::diagnosed([site.delete(site.error, 1)], Trust::Sure, error).costing(5)
        });
    };
    let header = (open + 1..close)
        .rfind(|&at| site.starts_line(at) && site.indentation(at) <= site.indentation(close));
    let header = header.filter(|&at| {
        site.starts_line(close) && matches!(site.kind(at + usize::from(site.kind(at) == RBrack)), If | Else)
    });
    let body = header.and_then(|header| (header + 1..=close).find(|&at| site.starts_line(at)));
    let (change, error) = match body.filter(|&body| matches!(site.kind(body - 1), RParen | Else)) {
        Some(body) => {
            let change = site.insert(body, &[LBrack]);
            let error = diagnose::unopened(site, close);
            let error = error.fix(Certainty::Certain, SyntaxFix::BlockStartsHere, [site.text_edit(&change)]);
            (change, error)
        }
        None => (site.delete(close, 1), diagnose::unopened(site, close).note(Advice::OuterBlockGoesOn)),
    };
    Some(Repair {
        doubted: close.saturating_sub(1)..site.error,
        ..Repair::diagnosed([change], Trust::Guess, error).costing(2)
    })
}

fn nested_function(site: &ErrorSite<'_>) -> Option<Repair> {
    let outer = site
        .opener(site.error, RBrack)
        .filter(|_| site.kind(site.error) == Func && site.parser.can_take(Let))?;
    let open = (site.error..site.tokens.len())
        .find(|&at| site.kind(at).ends_clause())
        .filter(|&at| site.kind(at) == LBrack)?;
    if site.kind(open - 1) != RParen
        || !matches!(site.kind(site.error + 1), Id | Void | Int | Float | Bool | Str)
    {
        return None;
    }
    let close = site.closer(open)?;
    let error = Diagnostic::new(Code::NestedFunction, site.span(site.error), Syntactic::NestedFunction)
        .label(Syntactic::ThisFunction)
        .related(site.span(outer), Syntactic::InsideThisBlock)
        .help(Advice::MoveFunctionOut);
    Some(Repair::diagnosed([site.delete(site.error, close + 1 - site.error)], Trust::Guess, error))
}
