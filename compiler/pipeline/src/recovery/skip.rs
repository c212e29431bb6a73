//! Panic mode, for when no repair works: finish the broken statement somehow, and go on at the next.
//!
//! This is Röhrich's method, from "Methods for the Automatic Construction of Error Correcting Parsers" (1980): skip to
//! a token that fits somewhere along a shortest completion of the program, and insert the completion up to there.

use std::cell::Cell;

use super::recognizer::Recognizer;
use super::repair::{Change, Repair};
use super::site::ErrorSite;
use crate::parser::tables::{State, Tables};
use crate::token::TokenKind::{self, *};

/// How much of the completion is tried, and how many places to go on at.
const LONGEST_INSERTION: usize = 48;
const MOST_ANCHORS: usize = 500;
/// The most tokens that are added to finish the whole program.
const LONGEST_ENDING: usize = 100_000;
/// A header for a block whose own header has been skipped.
const SOME_HEADER: [TokenKind; 4] = [If, LParen, True, RParen];

pub(super) fn to_next_statement(site: &ErrorSite<'_>) -> Repair {
    // Closing a block here would make an error of its real closing brace.
    let completion: Vec<TokenKind> =
        site.parser.completion().take(LONGEST_INSERTION).take_while(|&kind| kind != RBrack).collect();
    let mut parsers = vec![site.parser.clone()];
    for &kind in &completion {
        let mut parser = parsers[parsers.len() - 1].clone();
        parser.take(kind);
        parsers.push(parser);
    }
    for anchor in (site.error..site.tokens.len() - 1).filter(|&at| is_anchor(site, at)).take(MOST_ANCHORS) {
        for header in
            [&[][..], &SOME_HEADER].into_iter().take(if site.kind(anchor) == LBrack { 2 } else { 1 })
        {
            if let Some(length) = parsers.iter().position(|parser| fits(site, parser, header, anchor)) {
                return skipping(site, anchor, &[&completion[..length], header].concat());
            }
        }
    }
    to_end(site)
}

pub(super) fn to_end(site: &ErrorSite<'_>) -> Repair {
    let end = site.tokens.len() - 1;
    let completion: Vec<TokenKind> = site.parser.completion().take(LONGEST_ENDING + 1).collect();
    if completion.len() <= LONGEST_ENDING {
        return skipping(site, end, &completion);
    }
    // Closing all that is open would take too much memory, so the shortest program replaces this one.
    let unlimited = Cell::new(usize::MAX);
    let shortest: Vec<_> =
        Recognizer::new(Tables::of(site.dialect), &[State::START], &unlimited).completion().collect();
    Repair::guess([Change { removed: end, ..site.insert(0, &shortest) }], u32::MAX)
}

fn is_anchor(site: &ErrorSite<'_>, at: usize) -> bool {
    let starts_statement = site.starts_line(at)
        && matches!(site.kind(at), Let | Func | If | While | Do | For | Switch | Ret | Write | Read);
    site.kind(at).ends_clause() || starts_statement || at > site.error && site.kind(at - 1).ends_clause()
}

fn fits(site: &ErrorSite<'_>, parser: &Recognizer<'_>, header: &[TokenKind], anchor: usize) -> bool {
    let mut parser = parser.clone();
    header.iter().all(|&kind| parser.take(kind)) && parser.take(site.kind(anchor))
}

fn skipping(site: &ErrorSite<'_>, anchor: usize, inserted: &[TokenKind]) -> Repair {
    Repair::guess([Change { removed: anchor - site.error, ..site.insert(site.error, inserted) }], u32::MAX)
}
