//! Checks a student's parse file against their grammar, and against the program.

use myjs_diagnostics::{Quoted, Source, Span};
use myjs_grammar::{Direction, Grammar, Nonterminal, Parent, ParseTree, ProductionId, ReplayError, Symbol};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::lexer::lex;
use myjs_pipeline::messages::Found;
use myjs_pipeline::token::{Token, TokenKind};

use super::notation::{GrammarFile, Word, words};
use super::terminals::TerminalMap;
use super::trees::LabelledTree;
use crate::codes::Code;
use crate::messages::{Diagnostic, Replay, Reporter};

/// A parse file, with as much of a tree as its productions build.
pub struct Replayed<'a> {
    file: &'a GrammarFile,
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
    Ok(Replayed { file, tree, error, program: None })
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
        let (mut about_grammar, mut lexical) = (Reporter::default(), myjs_pipeline::Reporter::default());
        let map = TerminalMap::new(self.file, dialect, &mut about_grammar);
        let tokens = lex(source, dialect, &mut lexical).list.into_items();
        let mut about_program = lexical.converted();
        if !about_grammar.has_errors()
            && let Err(error) = self.bind_leaves(&map, source, &tokens)
        {
            about_program.report(*error);
        }
        self.program = Some((source, tokens));
        [about_grammar, about_program].map(|reporter| Reporter::finish([reporter]))
    }

    /// With the program's lexemes at its leaves, once it has been compared.
    pub fn tree(&self) -> LabelledTree<'_> {
        LabelledTree {
            tree: &self.tree,
            grammar: &self.file.grammar,
            program: self.program.as_ref().map(|(source, tokens)| (*source, &tokens[..])),
        }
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
        let (mut next, nodes) = (0, self.tree.preorder(grammar));
        for node in nodes.take_while(|node| node.symbol.nonterminal().is_none() || node.production.is_some())
        {
            let (Symbol::Terminal(wanted), Some(Parent { production, .. })) = (node.symbol, node.parent)
            else {
                continue;
            };
            let token = tokens[next.min(tokens.len() - 1)];
            if next == tokens.len() || !map.terminals(token.kind).contains(&wanted) {
                let wanted = Quoted::new(&grammar.terminals[wanted.0]);
                return Err(disagreement(
                    token,
                    Replay::ParseHas {
                        terminal: wanted,
                        number: production.0 + 1,
                        production: grammar.production_text(production),
                    },
                ));
            }
            next += 1;
        }
        self.tree.matched_tokens = next;
        let extra = tokens.get(next).filter(|token| token.kind != TokenKind::Eof && self.error.is_none());
        extra.map_or(Ok(()), |&token| Err(disagreement(token, Replay::EndsBeforeThis)))
    }
}
