//! A grammar as plain data.

/// An index into [`Grammar::terminals`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Terminal(pub usize);

impl Terminal {
    /// The end of the input, which is every grammar's first terminal.
    pub const END: Terminal = Terminal(0);
}

/// An index into [`Grammar::nonterminals`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Nonterminal(pub usize);

/// An index into [`Grammar::productions`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ProductionId(pub usize);

/// What the right side of a production is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    /// A token.
    Terminal(Terminal),
    /// Something that productions define.
    Nonterminal(Nonterminal),
}

impl Symbol {
    /// The terminal, if it is one.
    pub fn terminal(self) -> Option<Terminal> {
        match self {
            Symbol::Terminal(terminal) => Some(terminal),
            Symbol::Nonterminal(_) => None,
        }
    }

    /// The nonterminal, if it is one.
    pub fn nonterminal(self) -> Option<Nonterminal> {
        match self {
            Symbol::Nonterminal(name) => Some(name),
            Symbol::Terminal(_) => None,
        }
    }
}

/// `left -> right`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Production {
    /// What the production defines.
    pub left: Nonterminal,
    /// Empty for lambda.
    pub right: Vec<Symbol>,
}

/// A context-free grammar.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grammar {
    /// Their names. The first is [`Terminal::END`].
    pub terminals: Vec<String>,
    /// Their names.
    pub nonterminals: Vec<String>,
    /// In the order written.
    pub productions: Vec<Production>,
    /// The axiom.
    pub start: Nonterminal,
}

impl Grammar {
    /// The production with this id.
    pub fn production(&self, id: ProductionId) -> &Production {
        &self.productions[id.0]
    }

    /// Every terminal.
    pub fn terminal_ids(&self) -> impl Iterator<Item = Terminal> + Clone + use<> {
        (0..self.terminals.len()).map(Terminal)
    }

    /// Every nonterminal.
    pub fn nonterminal_ids(&self) -> impl DoubleEndedIterator<Item = Nonterminal> + Clone + use<> {
        (0..self.nonterminals.len()).map(Nonterminal)
    }

    /// The productions of each nonterminal, indexed like [`Grammar::nonterminals`].
    pub fn productions_by_nonterminal(&self) -> Vec<Vec<ProductionId>> {
        let mut productions = vec![Vec::new(); self.nonterminals.len()];
        for (index, production) in self.productions.iter().enumerate() {
            productions[production.left.0].push(ProductionId(index));
        }
        productions
    }

    /// Whether the symbol is in the right side of any production.
    pub fn uses(&self, symbol: Symbol) -> bool {
        self.productions.iter().any(|production| production.right.contains(&symbol))
    }

    /// A symbol's name.
    pub fn name(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Terminal(terminal) => &self.terminals[terminal.0],
            Symbol::Nonterminal(nonterminal) => &self.nonterminals[nonterminal.0],
        }
    }

    /// `A -> a B`, or `A -> lambda`.
    pub fn production_text(&self, id: ProductionId) -> String {
        let production = self.production(id);
        let right: Vec<&str> = production.right.iter().map(|&symbol| self.name(symbol)).collect();
        let right = if right.is_empty() { "lambda".to_owned() } else { right.join(" ") };
        format!("{} -> {right}", self.nonterminals[production.left.0])
    }

    /// A grammar from productions by name. The first production's left side is the axiom, and a name that is no production's left side
    /// is a terminal, of which `$` is the end of the input.
    pub fn from_named_productions(productions: &[(&str, Vec<&str>)]) -> Self {
        fn index_of(names: &mut Vec<String>, name: &str) -> usize {
            names.iter().position(|known| known == name).unwrap_or_else(|| {
                names.push(name.to_owned());
                names.len() - 1
            })
        }
        let (mut terminals, mut nonterminals) = (vec!["$".to_owned()], Vec::new());
        let lefts: Vec<_> =
            productions.iter().map(|(left, _)| Nonterminal(index_of(&mut nonterminals, left))).collect();
        let mut symbol = |name: &&str| match nonterminals.iter().position(|known| known == name) {
            Some(index) => Symbol::Nonterminal(Nonterminal(index)),
            None => Symbol::Terminal(Terminal(index_of(&mut terminals, name))),
        };
        let productions = lefts.into_iter().zip(productions);
        let productions = productions
            .map(|(left, (_, right))| Production { left, right: right.iter().map(&mut symbol).collect() });
        let productions = productions.collect();
        Self { terminals, nonterminals, productions, start: Nonterminal(0) }
    }
}
