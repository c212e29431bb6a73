//! What a file's text says about its dialect.

use myjs_diagnostics::{Source, Span};

use crate::codes::Code;
use crate::compilation::Strictness;
use crate::dialect::editions::{Edition, IoStyle, Order};
use crate::dialect::{Dialect, Family};
use crate::lexer::lex;
use crate::messages::{Detection, Diagnostic};
use crate::reporter::Reporter;
use crate::token::Token;
use crate::token::TokenKind::{self, *};

/// A dialect other than MyJS that a file may be in.
#[derive(Clone, Copy, Debug)]
pub(super) struct Candidate {
    pub(super) dialect: Dialect,
    reason: Reason,
}

#[derive(Clone, Copy, Debug)]
enum Reason {
    /// The first token, which starts no MyJS program.
    Start(Span),
    /// `evidence` is the first thing that scored for the edition and not for MyJS.
    Score { points: usize, myjs_points: usize, evidence: Span },
}

impl Candidate {
    /// An edition is named if a single point decided against MyJS, or under `--strict`.
    pub(super) fn warning(&self, strictness: Strictness) -> Option<Diagnostic> {
        let Reason::Score { points, myjs_points, evidence } = self.reason else { return None };
        if points == myjs_points + 1 {
            let warning =
                Diagnostic::new(Code::CloseDetection, evidence, Detection::OnLittleEvidence(self.dialect));
            return Some(warning.label(Detection::ThisPointDecided));
        }
        let warning = Diagnostic::new(Code::UnpinnedEdition, evidence, Detection::NotPinned(self.dialect));
        (strictness == Strictness::Strict).then(|| warning.label(Detection::NotMyJs))
    }

    /// Adds what a user can do who did not mean this dialect.
    pub(super) fn with_help(&self, diagnostic: Diagnostic, source: &Source) -> Diagnostic {
        let myjs = Dialect::default();
        let keyword = match self.reason {
            Reason::Score { evidence, .. } => {
                self.dialect.keywords().find(|&(word, _)| word == source.slice(evidence))
            }
            Reason::Start(_) => None,
        };
        let difference = keyword.map(|(written, kind)| (written, myjs.spelling(kind)));
        match difference.filter(|(written, in_myjs)| written != in_myjs) {
            Some((written, in_myjs)) => diagnostic.help(Detection::IfYouMeantMyJs { written, in_myjs }),
            None => diagnostic,
        }
        .help(Detection::HowToChoose)
    }

    /// A note on why the dialect was chosen. It goes with errors, which a wrong choice may have caused.
    pub(super) fn explanation(&self) -> Diagnostic {
        let (code, dialect) = (Code::DetectedDialect, self.dialect);
        match self.reason {
            Reason::Start(span) => Diagnostic::new(code, span, Detection::ByItsStart(dialect)),
            Reason::Score { points, myjs_points, evidence } => {
                Diagnostic::new(code, evidence, Detection::ByScore { dialect, points, myjs_points })
                    .label(Detection::OneOfThem)
            }
        }
    }
}

/// The file's tokens in `dialect`. Lexical errors are left for the compilation to report.
pub(super) fn tokens_as(source: &Source, dialect: Dialect) -> Vec<Token> {
    lex(source, dialect, &mut Reporter::default()).list.into_items()
}

/// Whether the file has `float` as the type of a variable, a parameter or a result, on either side of the name.
pub(super) fn declares_float(source: &Source) -> bool {
    let tokens = tokens_as(source, Dialect::default());
    tokens.windows(3).any(|three| {
        let opens =
            matches!(three[0].kind, Let | Func | LParen | Comma) || source.slice(three[0].span) == "var";
        opens && matches!((three[1].kind, three[2].kind), (Float, Id) | (Id, Float))
    })
}

/// The dialects that fit best, the newest first, of the editions that `may_win`. None means MyJS.
pub(super) fn candidates(source: &Source, may_win: impl Fn(Dialect) -> bool) -> Vec<Candidate> {
    let tokens = tokens_as(source, Dialect::default());
    let scores: Vec<_> = Dialect::editions()
        .rev()
        .filter(|&dialect| may_win(dialect))
        .map(|dialect| (dialect, Reading::new(source, &tokens, dialect).points()))
        .collect();
    let myjs =
        &scores.iter().find(|(dialect, _)| *dialect == Dialect::default()).expect("MyJS is an edition").1;
    let best = scores.iter().map(|(_, points)| points.len()).max().unwrap_or(0);
    // One point may be a stray `write`, put in to see a value.
    if best <= 1
        && let Some(candidate) =
            [Family::Tiny, Family::While].into_iter().find_map(|language| by_start(source, Dialect(language)))
    {
        return vec![candidate];
    }
    let leaders = scores.iter().filter(|(_, points)| points.len() == best && best > myjs.len());
    let candidates = leaders.filter_map(|(dialect, points)| {
        let evidence = *points.iter().find(|point| myjs.binary_search(point).is_err())?;
        Some(Candidate {
            dialect: *dialect,
            reason: Reason::Score { points: best, myjs_points: myjs.len(), evidence },
        })
    });
    candidates.collect()
}

fn by_start(source: &Source, dialect: Dialect) -> Option<Candidate> {
    let tokens = tokens_as(source, dialect);
    let kinds: Vec<TokenKind> =
        tokens.iter().map(|token| token.kind).skip_while(|&kind| kind == LBrack).collect();
    let has_start = match (dialect.0, &kinds[..]) {
        (Family::Tiny, [Float, Id, ..]) | (Family::While, [Id, Assign, ..]) => true,
        (Family::Tiny, [Bool, Id, ..]) => kinds.windows(3).any(|three| three[0].is_type() && three[2] == Sep),
        (Family::While, [If | While, ..]) => kinds.iter().any(|kind| matches!(kind, Fi | Od | Assign)),
        _ => false,
    };
    has_start.then(|| Candidate { dialect, reason: Reason::Start(tokens[0].span) })
}

/// A file's tokens, with its words taken as one edition would take them.
struct Reading<'a> {
    source: &'a Source,
    tokens: &'a [Token],
    edition: &'static Edition,
    kinds: Vec<TokenKind>,
    is_word: Vec<bool>,
}

impl<'a> Reading<'a> {
    fn new(source: &'a Source, tokens: &'a [Token], dialect: Dialect) -> Self {
        let words: Vec<_> = dialect.keywords().collect();
        let starts_word = |first: char| first == '_' || first.is_alphabetic();
        let is_word: Vec<bool> =
            tokens.iter().map(|token| source.slice(token.span).starts_with(starts_word)).collect();
        let kinds = tokens.iter().zip(&is_word).map(|(token, &is_word)| match is_word {
            true => {
                words.iter().find(|(word, _)| *word == source.slice(token.span)).map_or(Id, |&(_, kind)| kind)
            }
            false => token.kind,
        });
        Self {
            source,
            tokens,
            edition: dialect.edition().expect("only editions are scored"),
            kinds: kinds.collect(),
            is_word,
        }
    }

    /// The first token of everything that scores, in order.
    fn points(&self) -> Vec<Span> {
        let is_defined = |keyword| {
            (0..self.kinds.len()).any(|at| {
                self.kind(at) == Func && [1, 2].iter().any(|after| self.kind(at + after) == keyword)
            })
        };
        let io_keywords: Vec<TokenKind> =
            [Write, Read].into_iter().filter(|&keyword| !is_defined(keyword)).collect();
        let scores = |&at: &usize| match self.kind(at) {
            Let => self.is_typed_name(at + 1, self.edition.variable, false),
            Func => self.is_header(at + 1),
            keyword => io_keywords.contains(&keyword) && self.is_io_statement(at),
        };
        (0..self.kinds.len()).filter(scores).map(|at| self.tokens[at].span).collect()
    }

    fn kind(&self, at: usize) -> TokenKind {
        self.kinds.get(at).copied().unwrap_or(Eof)
    }

    /// Any word will do for the name: a reserved one there is a mistake, not another edition.
    fn is_typed_name(&self, at: usize, order: Order, may_be_void: bool) -> bool {
        let (ty, name) = if order == Order::TypeFirst { (at, at + 1) } else { (at + 1, at) };
        (self.kind(ty).is_type() || may_be_void && self.kind(ty) == Void)
            && self.is_word.get(name) == Some(&true)
    }

    /// The words that the header has must fit. What it leaves out does not count against it.
    fn is_header(&self, mut at: usize) -> bool {
        let mut order = self.edition.function;
        loop {
            let is_first = self.kind(at - 1) == Func;
            let words = self.is_word[at..].iter().take(3).take_while(|&&is_word| is_word).count();
            let fits = match words {
                0 => !is_first,
                1 => self.source.slice(self.tokens[at].span) != "void" || self.kind(at) == Void,
                2 => self.is_typed_name(at, order, is_first),
                _ => false,
            };
            if !fits || self.kind(at + words) != if is_first { LParen } else { Comma } {
                return fits;
            }
            (at, order) = (at + words + 1, self.edition.parameter);
        }
    }

    fn is_io_statement(&self, at: usize) -> bool {
        let starts_statement =
            at == 0 || matches!(self.kind(at - 1), Semi | LBrack | RBrack | RParen | Colon | Else);
        let next = self.kind(at + 1);
        let starts_operand = next.is_literal()
            || matches!(next, Id | Not | Sum | Sub)
            || matches!(next, Inc | Dec) && self.kind(at + 2) == Id;
        starts_statement && (next == LParen || self.edition.io == IoStyle::Bare && starts_operand)
    }
}
