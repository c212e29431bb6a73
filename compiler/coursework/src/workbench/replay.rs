//! Checks a student's parse file against their grammar, and against the program.

use myjs_diagnostics::{Quoted, Source, Span};
use myjs_grammar::{Direction, Grammar, Nonterminal, ParseTree, ProductionId, ReplayError, Terminal};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::lexer::lex;
use myjs_pipeline::messages::Found;
use myjs_pipeline::token::{Token, TokenKind};

use super::notation::{GrammarFile, Word, words};
use super::terminals::{TerminalMap, Trial, read_terminals};
use super::trees::LabelledTree;
use crate::codes::Code;
use crate::messages::{Diagnostic, Replay, Reporter};

/// A parse file, with as much of a tree as its productions build.
pub struct Replayed<'a> {
    file: &'a GrammarFile,
    pub(crate) direction: Direction,
    /// What the file lists, each with the place of its number.
    pub(crate) steps: Vec<(ProductionId, Span)>,
    tree: ParseTree,
    /// About the parse file: why its productions build no whole tree.
    pub error: Option<Box<Diagnostic>>,
    program: Option<(&'a Source, Vec<Token>)>,
}

/// The error is about `parse`.
pub fn replay<'a>(file: &'a GrammarFile, parse: &Source) -> Result<Replayed<'a>, Box<Diagnostic>> {
    let grammar = &file.grammar;
    let error_at = |span, message: Replay| Box::new(Diagnostic::new(Code::FaultyParse, span, message));
    let words: Vec<Word<'_>> = words(parse.text(), 0).collect();
    let direction = match words.first().and_then(|word| word.text.chars().next()) {
        Some('D' | 'd') => Direction::TopDown,
        Some('A' | 'a') => Direction::BottomUp,
        _ => {
            return Err(error_at(
                words.first().map_or(Span::default(), |word| word.span),
                Replay::ExpectedDirection,
            ));
        }
    };
    let productions = words[1..].iter().map(|word| match word.text.parse::<usize>() {
        Ok(number) if (1..=grammar.productions.len()).contains(&number) => Ok(ProductionId(number - 1)),
        _ => Err(error_at(
            word.span,
            Replay::ExpectedNumber { last: grammar.productions.len(), word: Quoted::new(word.text) },
        )),
    });
    let productions = productions.collect::<Result<Vec<_>, _>>()?;

    let cannot_apply = |step: usize, why: Replay| {
        let message = Replay::CannotApply {
            number: productions[step].0 + 1,
            production: grammar.production_text(productions[step]),
            step: step + 1,
        };
        Box::new(error_at(words[step + 1].span, message).label(why))
    };
    let unfinished = |why: Replay| {
        Box::new(error_at(words[words.len() - 1].span.just_after(), Replay::EndsTooSoon).label(why))
    };
    let (tree, error) = myjs_grammar::replay(grammar, direction, &productions);
    let error = error.map(|error| match error {
        ReplayError::WrongNonterminal { step, due: Some(due) } => {
            cannot_apply(step, Replay::LeftmostIs(name(grammar, due)))
        }
        ReplayError::WrongNonterminal { step, due: None } => cannot_apply(step, Replay::AlreadyComplete),
        ReplayError::WrongOperands { step, found } => {
            cannot_apply(step, Replay::LatestReductionsGave(names(grammar, &found)))
        }
        ReplayError::Unexpanded(due) => unfinished(Replay::StillToBeExpanded(name(grammar, due))),
        ReplayError::Unjoined(made) => unfinished(Replay::NotTheAxiomAlone(names(grammar, &made))),
    });
    let steps = productions.into_iter().zip(words[1..].iter().map(|word| word.span)).collect();
    Ok(Replayed { file, direction, steps, tree, error, program: None })
}

fn name(grammar: &Grammar, nonterminal: Nonterminal) -> Quoted {
    Quoted::new(&grammar.nonterminals[nonterminal.0])
}

/// The last few.
fn names(grammar: &Grammar, nonterminals: &[Nonterminal]) -> Vec<Quoted> {
    const MOST_SHOWN: usize = 8;
    let latest = &nonterminals[nonterminals.len().saturating_sub(MOST_SHOWN)..];
    latest.iter().map(|&nonterminal| name(grammar, nonterminal)).collect()
}

impl<'a> Replayed<'a> {
    /// Matches the tree's leaves with the program's tokens. Gives the diagnostics about the grammar, and then those
    /// about the program, which name the first place where the two disagree.
    pub fn compare(&mut self, source: &'a Source, dialect: Dialect) -> [Vec<Diagnostic>; 2] {
        let mut lexical = myjs_pipeline::Reporter::default();
        let tokens = lex(source, dialect, &mut lexical).list.into_items();
        let (mut about_grammar, mut about_program) = (Reporter::default(), lexical.converted());
        if let Err(error) = self.compare_tokens(source, dialect, tokens, &mut about_grammar) {
            about_program.report(*error);
        }
        [about_grammar, about_program].map(|reporter| Reporter::finish([reporter]))
    }

    /// The error is about the program. There is none if `about_grammar` gets one.
    pub(crate) fn compare_tokens(
        &mut self,
        source: &'a Source,
        dialect: Dialect,
        tokens: Vec<Token>,
        about_grammar: &mut Reporter,
    ) -> Result<(), Box<Diagnostic>> {
        let attempt = |map: &TerminalMap| {
            let (matched, unmatched) = self.match_leaves(map, &tokens);
            Trial { stuck_at: unmatched.map(|_| matched), steps: matched }
        };
        let map = read_terminals(self.file, dialect, &tokens, attempt, about_grammar);
        let outcome =
            if about_grammar.has_errors() { Ok(()) } else { self.bind_leaves(&map, source, &tokens) };
        self.program = Some((source, tokens));
        outcome
    }

    /// With the program's lexemes at its leaves, once it has been compared.
    pub fn tree(&self) -> LabelledTree<'_> {
        LabelledTree {
            tree: &self.tree,
            grammar: &self.file.grammar,
            program: self.program.as_ref().map(|(source, tokens)| (*source, &tokens[..])),
        }
    }

    /// How many tokens match the leaves, and the leaf after those, if there is one, with its production.
    fn match_leaves(&self, map: &TerminalMap, tokens: &[Token]) -> (usize, Option<(Terminal, ProductionId)>) {
        let nodes = self.tree.preorder(&self.file.grammar);
        let built = nodes.take_while(|node| node.symbol.nonterminal().is_none() || node.production.is_some());
        let mut matched = 0;
        for (wanted, parent) in built.filter_map(|node| node.symbol.terminal().zip(node.parent)) {
            if !tokens.get(matched).is_some_and(|token| map.terminals(token.kind).contains(&wanted)) {
                return (matched, Some((wanted, parent.production)));
            }
            matched += 1;
        }
        (matched, None)
    }

    fn bind_leaves(
        &mut self,
        map: &TerminalMap,
        source: &Source,
        tokens: &[Token],
    ) -> Result<(), Box<Diagnostic>> {
        let grammar = &self.file.grammar;
        let disagreement = |token: Token, label: Replay| {
            let message = Replay::Disagrees(Found::new(token, source));
            Box::new(Diagnostic::new(Code::ParseDisagrees, token.span, message).label(label))
        };
        let (next, unmatched) = self.match_leaves(map, tokens);
        if let Some((wanted, production)) = unmatched {
            let label = Replay::ParseHas {
                terminal: Quoted::new(&grammar.terminals[wanted.0]),
                number: production.0 + 1,
                production: grammar.production_text(production),
            };
            return Err(disagreement(tokens[next.min(tokens.len() - 1)], label));
        }
        self.tree.matched_tokens = next;
        let extra = tokens.get(next).filter(|token| token.kind != TokenKind::Eof && self.error.is_none());
        extra.map_or(Ok(()), |&token| Err(disagreement(token, Replay::EndsBeforeThis)))
    }
}
