//! What `myjsc grammar` shows of an analysis.

use myjs_grammar::{Action, Item, Nonterminal, RuleId, Sets, StateId, Symbol, Terminal, TerminalSet};
use serde_json::{Map, Value, json};

use super::analysis::{Analysed, Analysis, Method};
use super::conflicts::{choice_words, witness};
use super::sheets::Sheet;
use super::trees::dot_string;
use crate::diagnostic::formats::ascii_json;

impl Analysis<'_> {
    /// The sets, the director sets, the classes and the conflicts.
    pub fn summary(&self) -> Analysed<Vec<Sheet>> {
        let grammar = self.grammar;
        let sets = grammar.nonterminal_ids().map(|name| {
            let nullable = if self.sets.is_nullable(&[Symbol::Nonterminal(name)]) { "yes" } else { "no" };
            vec![
                self.name(name),
                nullable.to_owned(),
                self.set_text(&self.first(&self.sets, name)),
                self.set_text(self.sets.follow(name)),
            ]
        });
        let rules = grammar.rules.iter().enumerate().map(|(index, rule)| {
            vec![
                (index + 1).to_string(),
                grammar.rule_text(RuleId(index)),
                self.set_text(&self.sets.director(grammar, rule)),
            ]
        });
        let mut sheets = vec![
            Sheet::new("Sets", ["nonterminal", "nullable", "FIRST", "FOLLOW"], sets),
            Sheet::new("Rules", ["number", "rule", "director set"], rules),
        ];
        let (mut classes, mut conflicts) = (Vec::new(), Vec::new());
        for method in Method::ALL {
            let verdict = match self.fits(method)? {
                true => "yes".to_owned(),
                false => self.conflict_sheet(method).map_or(
                    "no; its automaton is too large to list the conflicts".to_owned(),
                    |sheet| {
                        conflicts.push(sheet);
                        "no".to_owned()
                    },
                ),
            };
            classes.push(vec![method.to_string(), verdict]);
        }
        sheets.push(Sheet::new("Classes", ["class", "is the grammar in it?"], classes));
        Ok(sheets.into_iter().chain(conflicts).collect())
    }

    /// FIRST and FOLLOW after each pass over the rules. A cell is empty where nothing changed.
    pub fn rounds(&self) -> Vec<Sheet> {
        let (mut first_rounds, mut follow_rounds) = (Vec::new(), Vec::new());
        let names = || self.grammar.nonterminal_ids();
        let with_lambda = |sets: &Sets, name| {
            let lambda = if sets.is_nullable(&[Symbol::Nonterminal(name)]) { " lambda" } else { "" };
            (self.set_text(&self.first(sets, name)) + lambda).trim_start().to_owned()
        };
        Sets::by_rounds(
            self.grammar,
            |sets| first_rounds.push(names().map(|name| with_lambda(sets, name)).collect::<Vec<_>>()),
            |sets| follow_rounds.push(names().map(|name| self.set_text(sets.follow(name))).collect()),
        );
        let sheet = |title: &str, rounds: Vec<Vec<String>>| {
            let header = std::iter::once("nonterminal".to_owned())
                .chain((1..=rounds.len()).map(|round| format!("round {round}")));
            let cell = |round: usize, name: Nonterminal| {
                let is_new = round == 0 || rounds[round - 1][name.0] != rounds[round][name.0];
                if is_new { rounds[round][name.0].clone() } else { String::new() }
            };
            let rows = names().map(|name| {
                std::iter::once(self.name(name))
                    .chain((0..rounds.len()).map(|round| cell(round, name)))
                    .collect()
            });
            Sheet::new(format!("{title} after each pass over the rules, where it has changed"), header, rows)
        };
        vec![sheet("FIRST", first_rounds), sheet("FOLLOW", follow_rounds)]
    }

    /// A cell has the numbers of its rules.
    pub fn ll1_table(&self) -> Sheet {
        let rows = self.grammar.nonterminal_ids().map(|name| {
            let numbers = |rules: &[RuleId]| {
                rules.iter().map(|rule| (rule.0 + 1).to_string()).collect::<Vec<_>>().join(" or ")
            };
            std::iter::once(self.name(name))
                .chain(self.columns().map(|terminal| numbers(self.predictions.cell(name, terminal))))
                .collect()
        });
        Sheet::new(
            "LL(1) table",
            std::iter::once("")
                .chain(self.columns().map(|terminal| self.grammar.name(Symbol::Terminal(terminal)))),
            rows,
        )
    }

    /// With no `method`, this and the next two take the weakest that fits.
    pub fn item_sets(&self, method: Option<Method>) -> Analysed<Sheet> {
        let method = self.lr_method(method)?;
        let automaton = self.bottom_up(method)?.automaton();
        let rows = automaton.state_ids().flat_map(|state| {
            automaton.items(state).enumerate().map(move |(index, (item, lookaheads))| {
                let target = item
                    .next(self.grammar)
                    .and_then(|symbol| automaton.target(state, symbol))
                    .map_or(String::new(), |target| target.0.to_string());
                vec![
                    if index == 0 { state.0.to_string() } else { String::new() },
                    self.item_text(item, lookaheads),
                    target,
                ]
            })
        });
        Ok(Sheet::new(format!("{method} item sets"), ["state", "item", "goes to"], rows))
    }

    /// The action table and the goto table.
    pub fn lr_tables(&self, method: Option<Method>) -> Analysed<Vec<Sheet>> {
        let method = self.lr_method(method)?;
        let built = self.bottom_up(method)?;
        let word = |action: &Action| match action {
            Action::Accept => "accept".to_owned(),
            Action::Shift(state) => format!("s{}", state.0),
            Action::Reduce(rule) => format!("r{}", rule.0 + 1),
        };
        let sheet = |title: &str, columns: Vec<Symbol>| {
            let cell = |state: usize, symbol: Symbol| match symbol {
                Symbol::Terminal(terminal) => {
                    built.cell(StateId(state), terminal).iter().map(word).collect::<Vec<_>>().join(" or ")
                }
                Symbol::Nonterminal(_) => built
                    .automaton()
                    .target(StateId(state), symbol)
                    .map_or(String::new(), |target| target.0.to_string()),
            };
            let rows = (0..built.automaton().state_ids().len()).map(|state| {
                std::iter::once(state.to_string())
                    .chain(columns.iter().map(|&symbol| cell(state, symbol)))
                    .collect()
            });
            Sheet::new(
                format!("{method} {title}"),
                std::iter::once("state").chain(columns.iter().map(|&symbol| self.grammar.name(symbol))),
                rows,
            )
        };
        let nonterminals = self.grammar.nonterminal_ids().map(Symbol::Nonterminal).collect();
        Ok(vec![
            sheet("action table", self.columns().map(Symbol::Terminal).collect()),
            sheet("goto table", nonterminals),
        ])
    }

    /// The automaton for Graphviz.
    pub fn automaton_as_dot(&self, method: Option<Method>) -> Analysed<String> {
        let mut dot =
            "digraph automaton {\n  rankdir=LR;\n  node [shape=box, fontname=monospace];\n".to_owned();
        let automaton = self.bottom_up(self.lr_method(method)?)?.automaton();
        for state in automaton.state_ids() {
            let number = state.0;
            let items: String = automaton
                .items(state)
                .map(|(item, lookaheads)| dot_string(&self.item_text(item, lookaheads)) + "\\l")
                .collect();
            dot += &format!("  {number} [label=\"{number}\\n{items}\"];\n");
            for (symbol, target) in automaton.transitions(state) {
                dot += &format!(
                    "  {number} -> {} [label=\"{}\"];\n",
                    target.0,
                    dot_string(self.grammar.name(symbol))
                );
            }
        }
        Ok(dot + "}\n")
    }

    /// One object on one line.
    pub fn json(&self) -> Analysed<String> {
        let grammar = self.grammar;
        let names = |set: &TerminalSet| {
            set.iter().map(|terminal| grammar.terminals[terminal.0].as_str()).collect::<Value>()
        };
        let by_nonterminal = |set: &dyn Fn(Nonterminal) -> Value| {
            grammar.nonterminal_ids().map(|name| (self.name(name), set(name))).collect::<Map<_, _>>()
        };
        let nullable =
            grammar.nonterminal_ids().filter(|&name| self.sets.is_nullable(&[Symbol::Nonterminal(name)]));
        let rules = grammar.rules.iter().map(|rule| {
            let right: Value = rule.right.iter().map(|&symbol| grammar.name(symbol)).collect();
            json!({ "left": self.name(rule.left), "right": right, "director": names(&self.sets.director(grammar, rule)) })
        });
        let [ll1, slr1, lalr1, lr1] = Method::ALL.map(|method| self.fits(method));
        let object = json!({
            "nullable": nullable.map(|name| self.name(name)).collect::<Value>(),
            "first": by_nonterminal(&|name| names(&self.first(&self.sets, name))),
            "follow": by_nonterminal(&|name| names(self.sets.follow(name))),
            "rules": rules.collect::<Value>(),
            "classes": { "ll1": ll1?, "slr1": slr1?, "lalr1": lalr1?, "lr1": lr1? },
        });
        Ok(ascii_json(&object) + "\n")
    }

    fn conflict_sheet(&self, method: Method) -> Analysed<Sheet> {
        let rows = self.conflicts(method)?.into_iter().flat_map(|conflict| {
            let mut opening =
                [self.grammar.terminals[conflict.terminal.0].clone(), witness(self.grammar, &conflict)];
            conflict.choices.to_vec().into_iter().map(move |choice| {
                let [token, input] = std::mem::take(&mut opening);
                vec![
                    token,
                    input,
                    choice_words(choice),
                    choice.rule().map_or(String::new(), |rule| self.grammar.rule_text(rule)),
                ]
            })
        });
        Ok(Sheet::new(format!("{method} conflicts"), ["token", "shortest input", "choices", "rule"], rows))
    }

    fn lr_method(&self, chosen: Option<Method>) -> Analysed<Method> {
        chosen.map_or_else(|| self.first_fitting(&Method::ALL[1..]), Ok)
    }

    /// `A -> a • B`, and then its lookaheads if it has any.
    fn item_text(&self, item: Item, lookaheads: Option<&std::rc::Rc<TerminalSet>>) -> String {
        let (Item { rule, dot }, axiom) = (item, [Symbol::Nonterminal(self.grammar.start)]);
        let (left, right) = match rule.map(|rule| self.grammar.rule(rule)) {
            Some(rule) => (self.name(rule.left), &rule.right[..]),
            None => (self.augmented_axiom(), &axiom[..]),
        };
        let mut words: Vec<&str> = right.iter().map(|&symbol| self.grammar.name(symbol)).collect();
        words.insert(dot, "•");
        let lookaheads = lookaheads.map_or(String::new(), |set| format!("   [ {} ]", self.set_text(set)));
        format!("{left} -> {}{lookaheads}", words.join(" "))
    }

    fn augmented_axiom(&self) -> String {
        let mut name = self.name(self.grammar.start);
        while self.grammar.nonterminals.contains(&name) {
            name.push('\'');
        }
        name
    }

    /// The terminals, with the end of the input last, as textbooks have it.
    fn columns(&self) -> impl Iterator<Item = Terminal> {
        self.grammar.terminal_ids().skip(1).chain([Terminal::END])
    }

    fn first(&self, sets: &Sets, name: Nonterminal) -> TerminalSet {
        sets.first(self.grammar, &[Symbol::Nonterminal(name)])
    }

    fn set_text(&self, set: &TerminalSet) -> String {
        self.columns()
            .filter(|&terminal| set.contains(terminal))
            .map(|terminal| self.grammar.terminals[terminal.0].as_str())
            .collect::<Vec<_>>()
            .join(" ")
    }

    fn name(&self, name: Nonterminal) -> String {
        self.grammar.nonterminals[name.0].clone()
    }
}
