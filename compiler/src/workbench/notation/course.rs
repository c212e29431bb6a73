//! The format of the course's tree viewer.

use myjs_grammar::{Grammar, RuleId, Symbol};

use super::{COMMENT, Declared, LAMBDA, Word, Written, WrittenRule, lines, words};
use crate::diagnostic::{Code, Diagnostic, Sink};
use crate::source::{Source, Span};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Terminals,
    Nonterminals,
    Axiom,
    Rules,
}

const SECTIONS: [(&str, Section); 4] = [
    ("Terminales", Section::Terminals),
    ("NoTerminales", Section::Nonterminals),
    ("Axioma", Section::Axiom),
    ("Producciones", Section::Rules),
];

pub(super) fn is_used_in(source: &Source) -> bool {
    lines(source).any(|(line, _)| heading(line).is_some())
}

/// The section that `line` starts, and what follows its `=`.
fn heading(line: &str) -> Option<(Section, &str)> {
    let (name, rest) = line.split_once('=')?;
    SECTIONS
        .iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(name.trim()))
        .map(|&(_, section)| (section, rest))
}

pub(super) fn read<'a>(source: &'a Source, sink: &mut Sink) -> Option<Written<'a>> {
    let mut reader = Reader { sink, contents: [None, None, None, None], rules: Vec::new(), open: None };
    for (line, offset) in lines(source) {
        let line = line.split(COMMENT).next().unwrap_or(line).trim_end();
        if !line.is_empty() {
            reader.line(line, offset);
        }
    }
    reader.close_unfinished();
    let Reader { contents, rules, sink, .. } = reader;
    for (name, _) in SECTIONS.iter().filter(|&&(_, section)| contents[section as usize].is_none()) {
        sink.report(Diagnostic::new(
            Code::FaultyGrammar,
            Span::default(),
            format!("this grammar has no `{name} = …`"),
        ));
    }
    let [terminals, nonterminals, axiom, rules_heading] = contents;
    let declared = Declared { terminals: terminals?, nonterminals: nonterminals?, axiom: *axiom?.first()? };
    rules_heading.map(|_| Written { declared: Some(declared), rules })
}

struct Reader<'a, 'sink> {
    sink: &'sink mut Sink,
    /// The words of each section that has been seen.
    contents: [Option<Vec<Word<'a>>>; SECTIONS.len()],
    rules: Vec<WrittenRule<'a>>,
    /// The section whose `}` has not come yet, and its heading.
    open: Option<(Section, Span)>,
}

impl<'a> Reader<'a, '_> {
    fn line(&mut self, line: &'a str, offset: usize) {
        let span = Span::from(offset + line.len() - line.trim_start().len()..offset + line.len());
        let offset_of = |rest: &str| offset + line.len() - rest.len();
        let mut rest = line;
        if let Some((section, after_equals)) = heading(line) {
            self.close_unfinished();
            if self.contents[section as usize].replace(Vec::new()).is_some() {
                self.report(span, "this section is given twice");
            }
            if section == Section::Axiom {
                let axiom: Vec<_> = words(after_equals, offset_of(after_equals)).collect();
                if axiom.len() != 1 {
                    self.report(span, "the axiom is one nonterminal");
                }
                return self.contents[section as usize] = Some(axiom);
            }
            rest = after_equals.trim_start().strip_prefix('{').unwrap_or_else(|| {
                self.report(span, "expected `{` after the `=`");
                after_equals
            });
            self.open = Some((section, span));
        }
        match self.open {
            None => self.report(span, "expected `Terminales`, `NoTerminales`, `Axioma` or `Producciones`"),
            Some((Section::Rules, _)) if rest.trim() == "}" => self.open = None,
            Some((Section::Rules, _)) if rest.trim().is_empty() => {}
            Some((Section::Rules, _)) => self.rule(rest, offset_of(rest), span),
            Some((section, _)) => {
                let inside = rest.strip_suffix('}').inspect(|_| self.open = None).unwrap_or(rest);
                self.contents[section as usize]
                    .get_or_insert_default()
                    .extend(words(inside, offset_of(rest)));
            }
        }
    }

    /// `A -> x | y`, or `| z` to go on from the line before.
    fn rule(&mut self, line: &'a str, offset: usize, span: Span) {
        let is_bar_a_terminal =
            self.contents[Section::Terminals as usize].iter().flatten().any(|word| word.text == "|");
        let arrow = ["->", "→"].iter().filter_map(|arrow| Some((line.find(arrow)?, arrow.len()))).min();
        let (left, right) = match (line.trim_start().strip_prefix("| "), self.rules.last(), arrow) {
            (Some(right), Some(previous), _) => (vec![previous.left], right),
            (_, _, Some((at, length))) => (words(&line[..at], offset).collect(), &line[at + length..]),
            _ => return self.report(span, "expected a rule, such as `A -> a B`, or a `}` alone on its line"),
        };
        let [left] = left[..] else { return self.report(span, "the left side of a rule is one nonterminal") };
        let symbols: Vec<_> = words(right, offset + line.len() - right.len()).collect();
        for alternative in symbols.split(|word| word.text == "|" && !is_bar_a_terminal) {
            let own_span = alternative
                .iter()
                .map(|word| word.span)
                .reduce(Span::to)
                .filter(|_| alternative.len() < symbols.len());
            let right = alternative.iter().copied().filter(|word| !LAMBDA.contains(&word.text)).collect();
            self.rules.push(WrittenRule { left, right, span: own_span.unwrap_or(span) });
        }
    }

    fn close_unfinished(&mut self) {
        if let Some((section, heading)) = self.open.take() {
            let place = if section == Section::Rules { "alone on its line" } else { "at the end of a line" };
            self.report(heading, &format!("this section is never closed by a `}}` {place}"));
        }
    }

    fn report(&mut self, span: Span, message: &str) {
        self.sink.report(Diagnostic::new(Code::FaultyGrammar, span, message));
    }
}

pub(super) fn write(grammar: &Grammar) -> String {
    let terminals =
        grammar.terminal_ids().filter(|&terminal| terminal.0 > 0 || grammar.uses(Symbol::Terminal(terminal)));
    let terminals: Vec<&str> = terminals.map(|terminal| grammar.terminals[terminal.0].as_str()).collect();
    let nonterminals = grammar.nonterminal_ids().filter(|&name| {
        name == grammar.start
            || grammar.uses(Symbol::Nonterminal(name))
            || grammar.rules.iter().any(|rule| rule.left == name)
    });
    let nonterminals: Vec<&str> = nonterminals.map(|name| grammar.nonterminals[name.0].as_str()).collect();
    let rules: String = (0..grammar.rules.len()).map(|rule| grammar.rule_text(RuleId(rule)) + "\n").collect();
    format!(
        "Terminales = {{ {} }}\nNoTerminales = {{ {} }}\nAxioma = {}\nProducciones = {{\n{rules}}}\n",
        terminals.join(" "),
        nonterminals.join(" "),
        grammar.nonterminals[grammar.start.0]
    )
}
