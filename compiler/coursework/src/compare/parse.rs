//! Judging a parse file. That of a correct program is replayed; that of a faulty one must only start right.

use myjs_diagnostics::{Source, Span};
use myjs_grammar::{Direction, Method, ProductionId, Terminal};
use myjs_pipeline::token::Token;
use rustc_hash::FxHashSet;

use super::findings::{Findings, Judgement, doubtful};
use super::program::Program;
use super::slice::Slice;
use crate::messages::{Remark, Reporter, Verdict};
use crate::workbench::parsing::{Parser, parser_for};
use crate::workbench::terminals::TerminalMap;
use crate::workbench::{Analysis, Replayed, replay};

/// The diagnostics are about the parse file, the program or the grammar, whichever shows the mistake best.
pub(super) fn judge(
    findings: Findings<'_>,
    grammar: &Source,
    analysis: &Analysis<'_>,
    program: &Program,
    slice: &Slice,
) -> Option<Judgement> {
    let required = program.token_from(program.required_until());
    let mut replayed = match replay(analysis.file, findings.file) {
        Ok(replayed) => replayed,
        Err(_) if required == 0 && findings.file.text().trim().is_empty() => {
            return Some(findings.finish(Vec::from_iter(program.stop_verdict())));
        }
        Err(error) => return Some(Judgement::new(findings.file, vec![*error])),
    };
    let (mut about_grammar, tokens) = (Reporter::default(), slice.lexed_by_group(program));
    let outcome =
        replayed.compare_tokens(program.source(), program.dialect(), tokens.clone(), &mut about_grammar);
    if about_grammar.has_errors() {
        return Some(Judgement::new(grammar, Reporter::finish([about_grammar])));
    }
    let rules_used =
        replayed.steps.iter().map(|(production, _)| production.0).collect::<FxHashSet<_>>().len();
    let mut verdict = vec![
        Verdict::Parse { steps: replayed.steps.len(), direction: replayed.direction },
        Verdict::RulesUsed { used: rules_used, of: analysis.file.grammar.productions.len() },
    ];
    let (disagreement, broken) = (outcome.err(), replayed.error.take());
    if disagreement.is_none() && broken.is_none() {
        return Some(findings.finish(verdict));
    }

    let required = &tokens[..tokens.partition_point(|token| token.span.start() < program.required_until())];
    let model = ModelParser::new(analysis, replayed.direction, program, &tokens);
    let departure =
        model.as_ref().and_then(|model| model.first_departure(&replayed, required, findings.file));
    let is_faulty = program.stop_verdict();
    if is_faulty.is_some() && model.is_some() && departure.is_none() {
        verdict[0] = Verdict::ParseStartsRight;
        return Some(findings.finish(verdict.into_iter().take(1).chain(is_faulty).collect()));
    }
    let expected = |departure: &Departure| Remark::GrammarApplies {
        number: departure.expected.0 + 1,
        production: analysis.file.grammar.production_text(departure.expected),
    };
    let (source, error) = match (disagreement, broken, &departure) {
        (Some(error), _, Some(departure)) => {
            (program.source(), error.elsewhere(findings.file, departure.in_file, expected(departure)))
        }
        (Some(error), _, None) => (program.source(), *error),
        (None, Some(error), Some(departure)) => {
            let error = match departure.in_file == error.span() {
                true => error.note(expected(departure)),
                false => error.related(departure.in_file, expected(departure)),
            };
            (findings.file, error.elsewhere(program.source(), departure.in_program, Remark::ParserIsHere))
        }
        (None, error, _) => (findings.file, *error?),
    };
    if is_faulty.is_some() && model.is_none() {
        let mut findings = Findings::new(source);
        findings.report(doubtful(error, Remark::MayStopButConflicts));
        return Some(findings.finish(Vec::new()));
    }
    Some(Judgement::new(source, vec![error]))
}

/// Where a parse file first differs from the only right parse.
struct Departure {
    in_file: Span,
    in_program: Span,
    expected: ProductionId,
}

/// The one parser that a grammar with no conflicts has in each direction.
struct ModelParser<'a> {
    parser: Parser<'a>,
    map: TerminalMap,
}

impl<'a> ModelParser<'a> {
    fn new(
        analysis: &'a Analysis<'a>,
        direction: Direction,
        program: &Program,
        tokens: &[Token],
    ) -> Option<Self> {
        let methods = if direction == Direction::TopDown { &Method::ALL[..1] } else { &Method::ALL[1..] };
        let method = methods.iter().copied().find(|&method| analysis.fits(method).unwrap_or(false))?;
        let (parser, map) =
            parser_for(analysis, Some(method), program.dialect(), tokens, &mut Reporter::default())?;
        Some(Self { parser, map })
    }

    fn first_departure(&self, replayed: &Replayed<'_>, tokens: &[Token], file: &Source) -> Option<Departure> {
        let expected = self.applied_on(tokens);
        let written = |step: usize| replayed.steps.get(step);
        let step = (0..expected.len())
            .find(|&step| written(step).is_none_or(|&(applied, _)| applied != expected[step]))?;
        let in_file = written(step).map_or(Span::empty_at(file.text().trim_end().len()), |&(_, span)| span);
        let lengths: Vec<usize> = (1..=tokens.len()).collect();
        let lookahead = lengths.partition_point(|&length| self.applied_on(&tokens[..length]).len() <= step);
        Some(Departure { in_file, in_program: tokens.get(lookahead)?.span, expected: expected[step] })
    }

    /// The productions that are applied before any token after `tokens` is looked at.
    fn applied_on(&self, tokens: &[Token]) -> Vec<ProductionId> {
        let no_terminal: &[Terminal] = &[];
        let terminals = tokens.iter().map(|token| self.map.terminals(token.kind));
        self.parser.run(terminals.chain([no_terminal])).productions.iter().collect()
    }
}
