//! What a program tells of the terminals whose names tell nothing.
//!
//! The search backtracks. Where the parser stops at a token that has no terminal, each unsettled one is tried for it.

use myjs_grammar::Terminal;
use myjs_pipeline::token::{Token, TokenKind};

use super::by_name::Unsettled;
use super::map::TerminalMap;

/// The search gives up after this many steps, and [`STEPS_PER_TOKEN`] more for each token.
const STEPS_BESIDES: usize = 2_000_000;
const STEPS_PER_TOKEN: usize = 40;
/// What an attempt costs before its first step.
const STEPS_PER_ATTEMPT: usize = 100;
/// Two readings are enough to refuse. A few more show more of the terminals that are in doubt.
const MOST_READINGS: usize = 24;

/// How a program fared under one map.
pub(crate) struct Trial {
    /// The index of the first token that did not fit.
    pub(crate) stuck_at: Option<usize>,
    /// The work that it took.
    pub(crate) steps: usize,
}

/// Terminals for the kinds of token that had none.
pub(super) type Assignment = Vec<(TokenKind, Terminal)>;

pub(super) enum Inference {
    /// The program parses, or fails, whatever the unsettled terminals are.
    NotNeeded,
    One(Assignment),
    Several(Vec<Assignment>),
    /// No reading lets the program parse, or the search gave up.
    Failed {
        without_terminal: Vec<TokenKind>,
    },
}

pub(super) fn infer(
    known: &TerminalMap,
    unsettled: &[Unsettled],
    tokens: &[Token],
    attempt: impl Fn(&TerminalMap) -> Trial,
) -> Inference {
    let mut steps_left = STEPS_BESIDES + STEPS_PER_TOKEN * tokens.len();
    let (mut waiting, mut readings) = (vec![Assignment::new()], Vec::new());
    while steps_left > 0
        && readings.len() < MOST_READINGS
        && let Some(assignment) = waiting.pop()
    {
        let mut map = known.clone();
        assignment.iter().for_each(|&(kind, terminal)| map.add(kind, terminal));
        let trial = attempt(&map);
        let stuck_on = trial.stuck_at.and_then(|index| tokens.get(index)).map(|token| token.kind);
        let longer = stuck_on.map_or_else(Vec::new, |kind| extensions(&assignment, kind, &map, unsettled));
        if assignment.is_empty() && longer.is_empty() {
            return Inference::NotNeeded;
        }
        steps_left = steps_left.saturating_sub(trial.steps + STEPS_PER_ATTEMPT * (1 + longer.len()));
        waiting.extend(longer);
        readings.extend(trial.stuck_at.is_none().then_some(assignment));
    }
    match readings.len() {
        2.. => Inference::Several(readings),
        1 if waiting.is_empty() => Inference::One(readings.remove(0)),
        _ => {
            let kinds = tokens.iter().map(|token| token.kind).filter(|&kind| needs_terminal(kind, known));
            Inference::Failed { without_terminal: kinds.collect() }
        }
    }
}

fn needs_terminal(kind: TokenKind, map: &TerminalMap) -> bool {
    kind != TokenKind::Illegal && map.is_free(kind)
}

/// `assignment`, with each terminal that could stand for `kind`.
fn extensions(
    assignment: &Assignment,
    kind: TokenKind,
    map: &TerminalMap,
    unsettled: &[Unsettled],
) -> Vec<Assignment> {
    let is_truth = |kind| matches!(kind, TokenKind::True | TokenKind::False);
    let can_be = |candidate: &&Unsettled| {
        let mut others = assignment.iter().filter(|(_, terminal)| *terminal == candidate.terminal);
        // A terminal is one token, except that `true` and `false` may share one.
        others.all(|&(other, _)| is_truth(other) && is_truth(kind))
            && (candidate.meanings.is_empty()
                || candidate.meanings.iter().any(|meaning| meaning.contains(&kind)))
    };
    let candidates = unsettled.iter().filter(|_| needs_terminal(kind, map)).filter(can_be);
    candidates.map(|candidate| [&assignment[..], &[(kind, candidate.terminal)]].concat()).collect()
}
