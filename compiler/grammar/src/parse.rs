//! The two textbook parsers, which record the productions that they apply.
//!
//! A token is given as the terminals that it may stand for, the preferred first. The last token is the end of the input.
//! A grammar may shift that once, after which only [`Terminal::END`] is left.

use crate::{
    Action, Direction, Grammar, Packed, ParseTree, Predictions, ProductionId, StateId, Symbol, Table,
    Terminal,
};

/// A parser that gets no further, while it applies this many times as many productions as there are, is going round a cycle.
const IDLE_STEPS_PER_PRODUCTION: usize = 20;

/// A parse tree has at most this many nodes for each token. Real grammars give about 2 to 10, and a chain of hundreds
/// of productions for every token would fill the memory.
pub const MAX_NODES_PER_TOKEN: usize = 16;
/// It may have this many more, so that a short program fits whatever its grammar.
pub const MAX_NODES_BESIDES: usize = 1_000_000;

/// What a parser made of its input, as far as it got.
#[derive(Clone, Debug)]
pub struct Parse {
    /// How to read `productions`.
    pub direction: Direction,
    /// In the order applied.
    pub productions: Packed<ProductionId>,
    /// `None` if the input is a sentence.
    pub stuck: Option<Stuck>,
    roots: Packed<Symbol>,
    tokens_taken: usize,
}

impl Parse {
    /// What the productions build. `grammar` is the one that was parsed by.
    pub fn tree(&self, grammar: &Grammar) -> ParseTree {
        let mut tree = ParseTree::new(grammar, self.direction, &self.productions, self.roots.clone());
        tree.matched_tokens = self.tokens_taken;
        tree
    }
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
    /// The productions have shifted the end of the input, and want more.
    PastTheEnd {
        /// The index of that end.
        token: usize,
    },
    /// The way that conflicts were settled leads round a cycle.
    Looping {
        /// The index of the next token.
        token: usize,
    },
    /// The tree would pass the limit of [`MAX_NODES_PER_TOKEN`].
    TooLarge,
}

impl Stuck {
    /// The index of the token that the parser could not take, if one is to blame.
    pub fn token(&self) -> Option<usize> {
        match *self {
            Stuck::Unexpected { token, .. } | Stuck::PastTheEnd { token } | Stuck::Looping { token } => {
                Some(token)
            }
            Stuck::TooLarge => None,
        }
    }
}

/// The tokens, and the checks that a parser is getting somewhere.
struct Input<'a, Tokens> {
    grammar: &'a Grammar,
    rest: Tokens,
    next: Option<&'a [Terminal]>,
    taken: usize,
    nodes_left: usize,
    idle_steps: usize,
    /// The lowest that the stack has been since the last token was taken. Going lower is progress too.
    lowest: usize,
}

impl<'a, Tokens: Iterator<Item = &'a [Terminal]>> Input<'a, Tokens> {
    fn new(grammar: &'a Grammar, mut tokens: Tokens) -> Self {
        let nodes_left = MAX_NODES_BESIDES + MAX_NODES_PER_TOKEN * tokens.size_hint().0;
        Self {
            grammar,
            next: tokens.next(),
            rest: tokens,
            taken: 0,
            nodes_left,
            idle_steps: 0,
            lowest: usize::MAX,
        }
    }

    fn terminals(&self) -> impl Iterator<Item = Terminal> + use<'a, Tokens> {
        self.next.unwrap_or(&[Terminal::END]).iter().copied()
    }

    /// The index of the next token or, past the end, of the last.
    fn place(&self) -> usize {
        self.taken.saturating_sub(usize::from(self.next.is_none()))
    }

    fn take(&mut self) -> Result<(), Stuck> {
        self.next.ok_or(Stuck::PastTheEnd { token: self.place() })?;
        (self.next, self.taken) = (self.rest.next(), self.taken + 1);
        (self.idle_steps, self.lowest) = (0, usize::MAX);
        Ok(())
    }

    fn note_step(&mut self, production: ProductionId, stack_height: usize) -> Result<(), Stuck> {
        self.idle_steps = if stack_height < self.lowest { 0 } else { self.idle_steps + 1 };
        self.lowest = self.lowest.min(stack_height);
        if self.idle_steps > IDLE_STEPS_PER_PRODUCTION * self.grammar.productions.len() {
            return Err(Stuck::Looping { token: self.place() });
        }
        self.nodes_left = self
            .nodes_left
            .checked_sub(self.grammar.production(production).right.len())
            .ok_or(Stuck::TooLarge)?;
        Ok(())
    }

    fn unexpected(&self, expected: impl Iterator<Item = Terminal>) -> Stuck {
        match self.next {
            Some(_) => Stuck::Unexpected { token: self.place(), expected: expected.collect() },
            None => Stuck::PastTheEnd { token: self.place() },
        }
    }

    /// Memory that is never used costs nothing, and growing would copy all that is there.
    fn room_for_productions(&self) -> Packed<ProductionId> {
        Packed::with_capacity(self.nodes_left - MAX_NODES_BESIDES)
    }
}

/// Parses by the LL(1) table. In a conflict the earlier production wins.
pub fn parse_top_down<'a>(
    grammar: &'a Grammar,
    table: &Predictions,
    tokens: impl Iterator<Item = &'a [Terminal]>,
) -> Parse {
    let mut input = Input::new(grammar, tokens);
    let mut productions = input.room_for_productions();
    let roots = Packed::from_iter([Symbol::Nonterminal(grammar.start)]);
    let mut stack = roots.clone();
    let mut run = || {
        while let Some(symbol) = stack.pop() {
            match symbol {
                Symbol::Terminal(wanted) if input.terminals().any(|found| found == wanted) => input.take()?,
                Symbol::Terminal(wanted) => return Err(input.unexpected([wanted].into_iter())),
                Symbol::Nonterminal(name) => {
                    let production =
                        input.terminals().find_map(|terminal| table.cell(name, terminal).first().copied());
                    let possible =
                        grammar.terminal_ids().filter(|&terminal| !table.cell(name, terminal).is_empty());
                    let production = production.ok_or_else(|| input.unexpected(possible))?;
                    input.note_step(production, stack.len())?;
                    productions.push(production);
                    grammar.production(production).right.iter().rev().for_each(|&symbol| stack.push(symbol));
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
    Parse { direction: Direction::TopDown, productions, stuck, roots, tokens_taken: input.taken }
}

/// Parses by an LR table. In a conflict a shift wins, or else the earlier production.
pub fn parse_bottom_up<'a>(
    grammar: &'a Grammar,
    table: &Table,
    tokens: impl Iterator<Item = &'a [Terminal]>,
) -> Parse {
    let mut input = Input::new(grammar, tokens);
    let mut productions = input.room_for_productions();
    // There is one state more than symbols.
    let (mut symbols, mut states) = (Packed::with_capacity(0), vec![StateId::START]);
    let mut run = || loop {
        let state = states[states.len() - 1];
        let found = input.terminals().find_map(|terminal| Some((terminal, table.action(state, terminal)?)));
        let possible = grammar.terminal_ids().filter(|&terminal| table.action(state, terminal).is_some());
        let (symbol, next) = match found.ok_or_else(|| input.unexpected(possible))? {
            (_, Action::Accept) => return Ok(()),
            (terminal, Action::Shift(next)) => {
                input.take()?;
                (Symbol::Terminal(terminal), next)
            }
            (_, Action::Reduce(id)) => {
                let (left, length) =
                    (Symbol::Nonterminal(grammar.production(id).left), grammar.production(id).right.len());
                input.note_step(id, states.len() - length)?;
                productions.push(id);
                states.truncate(states.len() - length);
                symbols.truncate(symbols.len() - length);
                let next = table.automaton().target(states[states.len() - 1], left);
                (left, next.expect("the state under a handle predicts its production"))
            }
        };
        symbols.push(symbol);
        states.push(next);
    };
    let stuck = run().err();
    Parse { direction: Direction::BottomUp, productions, stuck, roots: symbols, tokens_taken: input.taken }
}
