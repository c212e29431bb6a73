//! Checks a student's parse file against their grammar, and against the program.

use myjs_console::listed;
use myjs_grammar::{Direction, Grammar, Nonterminal, Parent, ParseTree, ReplayError, RuleId, Symbol};

use super::GrammarFile;
use super::notation::{Word, words};
use super::terminals::TerminalMap;
use super::trees::LabelledTree;
use crate::diagnostic::{Code, Diagnostic, Sink, quoted};
use crate::dialect::Dialect;
use crate::lexer::kind::TokenKind;
use crate::lexer::{Token, lex};
use crate::source::{Source, Span};

/// A parse file, with as much of a tree as its rules build.
pub struct Replayed<'a> {
    file: &'a GrammarFile,
    tree: ParseTree,
    /// About the parse file: why its rules build no whole tree.
    pub fault: Option<Box<Diagnostic>>,
    program: Option<(&'a Source, Vec<Token>)>,
}

/// The error is about `parse`.
pub fn replay<'a>(file: &'a GrammarFile, parse: &Source) -> Result<Replayed<'a>, Box<Diagnostic>> {
    let grammar = &file.grammar;
    let fault = |span, message: String| Box::new(Diagnostic::new(Code::FaultyParse, span, message));
    let words: Vec<Word<'_>> = words(parse.text(), 0).collect();
    let direction = match words.first().and_then(|word| word.text.chars().next()) {
        Some('D' | 'd') => Direction::TopDown,
        Some('A' | 'a') => Direction::BottomUp,
        _ => {
            return Err(fault(
                words.first().map_or(Span::default(), |word| word.span),
                "a parse starts with `Descendente` or `Ascendente`".to_owned(),
            ));
        }
    };
    let rules = words[1..].iter().map(|word| match word.text.parse::<usize>() {
        Ok(number) if (1..=grammar.rules.len()).contains(&number) => Ok(RuleId(number - 1)),
        _ => Err(fault(
            word.span,
            format!(
                "expected a rule's number, from 1 to {}, found {}",
                grammar.rules.len(),
                quoted(word.text)
            ),
        )),
    });
    let rules = rules.collect::<Result<Vec<_>, _>>()?;

    let cannot_apply = |step: usize, why: String| {
        let message = format!(
            "rule {}, `{}`, cannot apply at step {}",
            rules[step].0 + 1,
            grammar.rule_text(rules[step]),
            step + 1
        );
        Box::new(fault(words[step + 1].span, message).label(why))
    };
    let unfinished = |why: String| {
        Box::new(
            fault(words[words.len() - 1].span.just_after(), "the parse ends too soon".to_owned()).label(why),
        )
    };
    let (tree, error) = myjs_grammar::replay(grammar, direction, &rules);
    let fault = error.map(|error| match error {
        ReplayError::WrongNonterminal { step, due: Some(due) } => {
            cannot_apply(step, format!("the leftmost nonterminal is {}", names(grammar, &[due])))
        }
        ReplayError::WrongNonterminal { step, due: None } => {
            cannot_apply(step, "the tree is already complete".to_owned())
        }
        ReplayError::WrongOperands { step, found } => {
            cannot_apply(step, format!("the latest reductions gave {}", names(grammar, &found)))
        }
        ReplayError::Unexpanded(due) => {
            unfinished(format!("{} is still to be expanded", names(grammar, &[due])))
        }
        ReplayError::Unjoined(made) => {
            unfinished(format!("the reductions gave {}, and not the axiom alone", names(grammar, &made)))
        }
    });
    Ok(Replayed { file, tree, fault, program: None })
}

fn names(grammar: &Grammar, nonterminals: &[Nonterminal]) -> String {
    const MOST_SHOWN: usize = 8;
    let latest = &nonterminals[nonterminals.len().saturating_sub(MOST_SHOWN)..];
    let names: Vec<_> = latest.iter().map(|name| quoted(&grammar.nonterminals[name.0])).collect();
    if names.is_empty() { "nothing".to_owned() } else { listed(&names, "and") }
}

impl<'a> Replayed<'a> {
    /// Matches the tree's leaves with the program's tokens. Gives the diagnostics about the grammar, and then those
    /// about the program, which name the first place where the two disagree.
    pub fn compare(&mut self, source: &'a Source, dialect: Dialect) -> [Vec<Diagnostic>; 2] {
        let [mut about_grammar, mut about_program] = <[Sink; 2]>::default();
        let map = TerminalMap::new(self.file, dialect, &mut about_grammar);
        let tokens = lex(source, dialect, &mut about_program).list.into_items();
        if !about_grammar.has_errors()
            && let Err(error) = self.bind_leaves(&map, source, &tokens)
        {
            about_program.report(*error);
        }
        self.program = Some((source, tokens));
        [about_grammar, about_program].map(|sink| Sink::finish([sink]))
    }

    /// For drawing.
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
        let disagreement = |token: Token, label: String| {
            let message = format!("the parse and the program disagree at {}", token.in_words(source));
            Box::new(Diagnostic::new(Code::ParseDisagrees, token.span, message).label(label))
        };
        let (mut next, nodes) = (0, self.tree.preorder(grammar));
        for node in nodes.take_while(|node| node.symbol.nonterminal().is_none() || node.rule.is_some()) {
            let (Symbol::Terminal(wanted), Some(Parent { rule, .. })) = (node.symbol, node.parent) else {
                continue;
            };
            let token = tokens[next.min(tokens.len() - 1)];
            if next == tokens.len() || !map.terminals(token.kind).contains(&wanted) {
                let wanted = quoted(&grammar.terminals[wanted.0]);
                return Err(disagreement(
                    token,
                    format!(
                        "the parse has {wanted} here, by rule {}, `{}`",
                        rule.0 + 1,
                        grammar.rule_text(rule)
                    ),
                ));
            }
            next += 1;
        }
        self.tree.matched_tokens = next;
        let extra = tokens.get(next).filter(|token| token.kind != TokenKind::Eof && self.fault.is_none());
        extra.map_or(Ok(()), |&token| Err(disagreement(token, "the parse ends before this".to_owned())))
    }
}
