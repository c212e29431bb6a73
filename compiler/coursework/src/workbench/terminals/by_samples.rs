//! One map for all the programs of a grammar, from samples of the language.
//!
//! A sample may be outside the grammar, so it proves less than a student's own program does. `1 + 2` fits
//! `E -> E k1 T` even if `k1` is `*`. A name that tells nothing is therefore only taken for a token that every group has.

use myjs_grammar::Terminal;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::token::Token;
use myjs_pipeline::token::TokenKind::{self, *};

use super::by_name::{self, Unsettled};
use super::by_program::{Inference, Trial, infer};
use super::map::TerminalMap;
use crate::messages::Reporter;
use crate::workbench::notation::GrammarFile;

const IN_EVERY_SLICE: &[TokenKind] = &[
    Id, IntLit, StrLit, Let, Func, Int, Bool, Str, Void, If, Ret, Write, Read, Semi, Comma, LParen, RParen,
    LBrack, RBrack, Assign, Eof,
];

/// What is known of a grammar's terminals.
pub(crate) struct Reading {
    pub(crate) map: TerminalMap,
    /// Those that the productions use, and whose tokens are not known.
    pub(crate) unknown: Vec<Terminal>,
}

/// `attempt` says how far a sample gets under a map.
pub(crate) fn read_terminals_by_samples(
    file: &GrammarFile,
    dialect: Dialect,
    samples: &[Vec<Token>],
    attempt: impl Fn(&TerminalMap, &[Token]) -> Trial,
    reporter: &mut Reporter,
) -> Reading {
    let (mut map, mut unsettled) = by_name::read(file, dialect, reporter);
    // What one sample settles may leave an earlier sample with only one reading.
    let mut has_learnt = true;
    while std::mem::take(&mut has_learnt) && !unsettled.is_empty() {
        for sample in samples {
            let Inference::One(assignment) = infer(&map, &unsettled, sample, |map| attempt(map, sample))
            else {
                continue;
            };
            for (kind, terminal) in assignment {
                let is_settled = |candidate: &Unsettled| {
                    candidate.terminal == terminal
                        && (!candidate.meanings.is_empty() || IN_EVERY_SLICE.contains(&kind))
                };
                if let Some(index) = unsettled.iter().position(is_settled) {
                    settle(&unsettled.remove(index), kind, &mut map);
                    has_learnt = true;
                }
            }
        }
    }
    Reading { map, unknown: unsettled.iter().map(|left| left.terminal).collect() }
}

/// A terminal that stands for `true` stands for `false` as well, if its name means both.
fn settle(unsettled: &Unsettled, kind: TokenKind, map: &mut TerminalMap) {
    let is_truth = unsettled.meanings.contains(&&[True, False][..]) && matches!(kind, True | False);
    let kinds = if is_truth { &[True, False][..] } else { &[kind] };
    kinds.iter().for_each(|&kind| map.add(kind, unsettled.terminal));
}
