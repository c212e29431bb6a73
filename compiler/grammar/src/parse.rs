//! The two textbook parsers, which record the rules that they apply.
//!
//! A token is given as the terminals that it may stand for, the preferred first. The last token is the end of the input.
//! A grammar may shift that once, after which only [`Terminal::END`] is left.

use crate::{Action, Grammar, ParseTree, Predictions, RuleId, StateId, Symbol, Table, Terminal};

/// A parser that gets no further, while it applies this many times as many rules as there are, is going round a cycle.
const IDLE_STEPS_PER_RULE: usize = 20;

/// The order in which a parse lists its rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// That of the leftmost derivation.
    TopDown,
    /// That of the reductions.
    BottomUp,
}

/// What a parser made of its input, as far as it got.
#[derive(Clone, Debug)]
pub struct Parse {
    /// How to read `rules`.
    pub direction: Direction,
    /// In the order applied.
    pub rules: Vec<RuleId>,
    /// What they build.
    pub tree: ParseTree,
    /// `None` if the input is a sentence.
    pub stuck: Option<Stuck>,
}

/// Where and why a parser stopped.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stuck {
    /// The table has nothing for this token.
    Unexpected {
        /// Its index.
        token: usize,
        /// The terminals that the table has something for.
        expected: Vec<Terminal>,
    },
    /// The rules have shifted the end of the input, and want more.
    PastTheEnd {
        /// The index of that end.
        token: usize,
    },
    /// The way that conflicts were settled leads round a cycle.
    Looping {
        /// The index of the next token.
        token: usize,
    },
}

struct Input<'a> {
    tokens: &'a [&'a [Terminal]],
    next: usize,
    idle_steps: usize,
    /// The lowest that the stack has been since the last token was taken. Going lower is progress too.
    lowest: usize,
}

impl<'a> Input<'a> {
    fn new(tokens: &'a [&'a [Terminal]]) -> Self {
        Self { tokens, next: 0, idle_steps: 0, lowest: usize::MAX }
    }

    fn terminals(&self) -> impl Iterator<Item = Terminal> + use<'a> {
        self.tokens.get(self.next).map_or(&[Terminal::END][..], |terminals| terminals).iter().copied()
    }

    fn place(&self) -> usize {
        self.next.min(self.tokens.len().saturating_sub(1))
    }

    /// Gives the index of the token taken.
    fn take(&mut self) -> Result<usize, Stuck> {
        if self.next >= self.tokens.len() {
            return Err(Stuck::PastTheEnd { token: self.place() });
        }
        *self = Self { next: self.next + 1, ..Self::new(self.tokens) };
        Ok(self.next - 1)
    }

    fn note_step(&mut self, grammar: &Grammar, stack_height: usize) -> Result<(), Stuck> {
        self.idle_steps = if stack_height < self.lowest { 0 } else { self.idle_steps + 1 };
        self.lowest = self.lowest.min(stack_height);
        if self.idle_steps > IDLE_STEPS_PER_RULE * grammar.rules.len() {
            Err(Stuck::Looping { token: self.place() })
        } else {
            Ok(())
        }
    }

    fn unexpected(&self, expected: impl Iterator<Item = Terminal>) -> Stuck {
        if self.next >= self.tokens.len() {
            return Stuck::PastTheEnd { token: self.place() };
        }
        Stuck::Unexpected { token: self.place(), expected: expected.collect() }
    }
}

/// Parses by the LL(1) table. In a conflict the earlier rule wins.
pub fn parse_top_down(grammar: &Grammar, table: &Predictions, tokens: &[&[Terminal]]) -> Parse {
    let (mut input, mut rules, mut tree) = (Input::new(tokens), Vec::new(), ParseTree::default());
    tree.roots = vec![tree.add(Symbol::Nonterminal(grammar.start))];
    let mut stack = tree.roots.clone();
    let mut run = || {
        while let Some(node) = stack.pop() {
            match tree.nodes[node.0].symbol {
                Symbol::Terminal(wanted) if input.terminals().any(|found| found == wanted) => {
                    tree.nodes[node.0].token = Some(input.take()?)
                }
                Symbol::Terminal(wanted) => return Err(input.unexpected([wanted].into_iter())),
                Symbol::Nonterminal(name) => {
                    let rule =
                        input.terminals().find_map(|terminal| table.cell(name, terminal).first().copied());
                    let possible =
                        grammar.terminal_ids().filter(|&terminal| !table.cell(name, terminal).is_empty());
                    let rule = rule.ok_or_else(|| input.unexpected(possible))?;
                    input.note_step(grammar, stack.len())?;
                    rules.push(rule);
                    stack.extend(tree.expand(node, rule, &grammar.rule(rule).right).iter().rev());
                }
            }
        }
        if input.terminals().any(|found| found == Terminal::END) {
            Ok(())
        } else {
            Err(input.unexpected([Terminal::END].into_iter()))
        }
    };
    let stuck = run().err();
    Parse { direction: Direction::TopDown, rules, tree, stuck }
}

/// Parses by an LR table. In a conflict a shift wins, or else the earlier rule.
pub fn parse_bottom_up(grammar: &Grammar, table: &Table, tokens: &[&[Terminal]]) -> Parse {
    let (mut input, mut rules, mut tree) = (Input::new(tokens), Vec::new(), ParseTree::default());
    // `tree.roots` is the stack of symbols, and there is one state more than symbols.
    let mut states = vec![StateId::START];
    let mut run = || loop {
        let state = states[states.len() - 1];
        let found = input.terminals().find_map(|terminal| Some((terminal, table.action(state, terminal)?)));
        let possible = grammar.terminal_ids().filter(|&terminal| table.action(state, terminal).is_some());
        let (node, next) = match found.ok_or_else(|| input.unexpected(possible))? {
            (_, Action::Accept) => return Ok(()),
            (terminal, Action::Shift(next)) => {
                let (token, leaf) = (input.take()?, tree.add(Symbol::Terminal(terminal)));
                tree.nodes[leaf.0].token = Some(token);
                (leaf, next)
            }
            (_, Action::Reduce(id)) => {
                let (left, length) =
                    (Symbol::Nonterminal(grammar.rule(id).left), grammar.rule(id).right.len());
                input.note_step(grammar, states.len() - length)?;
                rules.push(id);
                states.truncate(states.len() - length);
                let children = tree.roots.split_off(tree.roots.len() - length);
                let next = table.automaton().target(states[states.len() - 1], left);
                (tree.join(left, id, children), next.expect("the state under a handle predicts its rule"))
            }
        };
        tree.roots.push(node);
        states.push(next);
    };
    let stuck = run().err();
    Parse { direction: Direction::BottomUp, rules, tree, stuck }
}
