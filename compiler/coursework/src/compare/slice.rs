//! A group's slice: the part of the language that its processor implements.

use myjs_diagnostics::{Quoted, Source, Span};
use myjs_pipeline::token::{Origin, Token, TokenKind};
use rustc_hash::FxHashSet;

use super::findings::Judgement;
use super::program::Program;
use crate::codes::Code;
use crate::messages::{Diagnostic, Remark, Reporter, Verdict};
use crate::workbench::Analysis;
use crate::workbench::parsing::{outside_grammar, parser_for};
use crate::workbench::terminals::TerminalMap;

pub(super) enum Slice {
    /// No grammar was given, so the group may lack any optional token.
    Unknown,
    Known(TerminalMap),
}

impl Slice {
    /// Adds what there is to say about the grammar, and a warning where the program leaves it.
    pub(super) fn of_grammar(
        grammar: &Source,
        analysis: &Analysis<'_>,
        program: &mut Program,
        judgements: &mut Vec<Judgement>,
    ) -> Self {
        let (mut reporter, tokens) = (Reporter::default(), program.tokens.list.items());
        let parser = parser_for(analysis, None, program.dialect(), tokens, &mut reporter);
        judgements.push(Judgement::new(grammar, Reporter::finish([reporter])));
        let Some((parser, map)) = parser else { return Self::Unknown };
        let parse_of = |tokens: &[Token]| parser.parse(tokens.iter().map(|token| map.terminals(token.kind)));
        let parse = parse_of(tokens);
        let slice = Self::Known(map.clone());
        let Some((stuck, index)) = parse.stuck.and_then(|stuck| stuck.token().map(|index| (stuck, index)))
        else {
            let verdict = vec![Verdict::InTheSlice.into()];
            judgements.push(Judgement { verdict, ..Judgement::new(program.source(), Vec::new()) });
            return slice;
        };
        let outside = outside_grammar(&stuck, &analysis.file.grammar, program.source(), tokens);
        let mut warning = Diagnostic { code: Code::OutsideSlice.into(), ..outside };
        let as_the_group_lexes = slice.lexed_by_group(program);
        let stop = parse_of(&as_the_group_lexes).stuck.and_then(|stuck| stuck.token());
        let stop = stop.map(|index| as_the_group_lexes[index].span.start());
        let (token, is_error_anyway) =
            (tokens[index], program.well_formed_until() <= tokens[index].span.start());
        if stop.is_none_or(|stop| stop > token.span.start()) {
            warning = warning.note(Remark::LexedOtherwise(Quoted::new(program.lexeme(token))));
        } else {
            warning = warning.note(Remark::FilesMayStopHere);
        }
        // A mistake by the rules of the whole language says nothing about the slice.
        if !is_error_anyway {
            judgements.push(Judgement::new(program.source(), vec![warning]));
        }
        stop.into_iter().for_each(|offset| program.may_stop_at(offset));
        slice
    }

    pub(super) fn may_lack(&self, kind: TokenKind) -> bool {
        match self {
            Self::Unknown => is_optional(kind),
            Self::Known(map) => map.terminals(kind).is_empty(),
        }
    }

    /// What to say when a file treats `token` as a lexer without it would. Nothing, if the grammar does lack it.
    pub(super) fn judge_lack(&self, kind: TokenKind, error: Diagnostic) -> Option<Diagnostic> {
        match (self, self.may_lack(kind)) {
            (Self::Known(_), true) => None,
            (Self::Known(_), false) => Some(error.note(Remark::GrammarHasIt)),
            (Self::Unknown, true) => Some(
                Diagnostic { code: Code::OutsideSlice.into(), ..error }.note(Remark::RightIfSliceLacksIt),
            ),
            (Self::Unknown, false) => Some(error),
        }
    }

    /// The first use of each thing that the group may lack, in order. A processor may stop at any of them.
    pub(super) fn novelties(&self, program: &Program) -> Vec<Span> {
        let (source, tokens) = (program.source(), program.tokens.list.items());
        let start_of = |span: Span, length: usize| {
            Span::from(span.start()..source.text().floor_char_boundary(span.start() + length))
        };
        // No grammar tells which comments and quotes a group has.
        let mut found: Vec<Span> =
            program.tokens.comments.iter().map(|&comment| start_of(comment, "/*".len())).collect();
        for (index, &token) in tokens.iter().enumerate() {
            let is_initialiser =
                token.kind == TokenKind::Assign && index >= 3 && tokens[index - 3].kind == TokenKind::Let;
            if token.kind == TokenKind::StrLit {
                found.push(start_of(token.span, "'".len()));
            } else if matches!(self, Self::Unknown) && (is_optional(token.kind) || is_initialiser) {
                found.push(token.span);
            }
        }
        found.sort_unstable();
        let mut seen = FxHashSet::default();
        found.retain(|&span| seen.insert(source.slice(span)));
        found
    }

    /// The tokens of a lexer that has only the slice's keywords and operators.
    pub(super) fn lexed_by_group(&self, program: &Program) -> Vec<Token> {
        let lexed = |&token: &Token| match token.origin == Origin::Written && self.may_lack(token.kind) {
            true if program.dialect().has_keyword_for(token.kind) => {
                vec![Token::new(TokenKind::Id, token.span)]
            }
            true => halves(token).map_or(vec![token], Vec::from),
            false => vec![token],
        };
        program.tokens.list.items().iter().flat_map(lexed).collect()
    }
}

/// The error for a file that stops early, as a warning if that is at something which the group may lack.
pub(super) fn stopped_at(novelty: Option<Span>, error: Diagnostic, program: &Program) -> Diagnostic {
    let Some(span) = novelty else { return error };
    let (text, line) = (Quoted::new(program.source().slice(span)), program.source().line_of(span.start()));
    Diagnostic { code: Code::OutsideSlice.into(), ..error }.note(Remark::RightIfItRefuses { text, line })
}

/// Whether the course lets a group do without it. Each must have some operators, but no one in particular.
pub(super) fn is_optional(kind: TokenKind) -> bool {
    use TokenKind::*;
    matches!(kind, True | False | Else | While | Do | For | Switch | Case | Default | Break | Colon)
        || kind.is_operator() && kind != Assign
}

/// The two tokens that a lexer finds in an operator that it lacks: `+` and `=` in `+=`.
pub(super) fn halves(token: Token) -> Option<[Token; 2]> {
    let spelt = |sign: &str| {
        TokenKind::ALL.iter().copied().find(|kind| kind.is_operator() && kind.usual_spelling() == sign)
    };
    let spelling = token.kind.usual_spelling();
    if !token.kind.is_operator() || spelling.len() != 2 || token.span.range().len() != 2 {
        return None;
    }
    let middle = token.span.start() + 1;
    Some([
        Token::new(spelt(&spelling[..1])?, (token.span.start()..middle).into()),
        Token::new(spelt(&spelling[1..])?, (middle..token.span.end()).into()),
    ])
}
