//! The format of the course's tree viewer.

use myjs_diagnostics::{Source, Span};
use myjs_grammar::{Grammar, ProductionId, Symbol};

use super::{COMMENT, Declared, LAMBDA, Word, Written, WrittenProduction, lines, words};
use crate::codes::Code;
use crate::messages::{Diagnostic, GrammarText, Reporter};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Terminals,
    Nonterminals,
    Axiom,
    Productions,
}

const SECTIONS: [(&str, Section); 4] = [
    ("Terminales", Section::Terminals),
    ("NoTerminales", Section::Nonterminals),
    ("Axioma", Section::Axiom),
    ("Producciones", Section::Productions),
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

pub(super) fn read<'a>(source: &'a Source, reporter: &mut Reporter) -> Option<Written<'a>> {
    let mut reader =
        Reader { reporter, contents: [None, None, None, None], productions: Vec::new(), open: None };
    for (line, offset) in lines(source) {
        let line = line.split(COMMENT).next().unwrap_or(line).trim_end();
        if !line.is_empty() {
            reader.line(line, offset);
        }
    }
    reader.close_unfinished();
    let Reader { contents, productions, reporter, .. } = reader;
    for (name, _) in SECTIONS.iter().filter(|&&(_, section)| contents[section as usize].is_none()) {
        reporter.report(Diagnostic::new(
            Code::FaultyGrammar,
            Span::default(),
            GrammarText::MissingSection(name),
        ));
    }
    let [terminals, nonterminals, axiom, productions_heading] = contents;
    let declared = Declared { terminals: terminals?, nonterminals: nonterminals?, axiom: *axiom?.first()? };
    productions_heading.map(|_| Written { declared: Some(declared), productions })
}

struct Reader<'a, 'reporter> {
    reporter: &'reporter mut Reporter,
    /// The words of each section that has been seen.
    contents: [Option<Vec<Word<'a>>>; SECTIONS.len()],
    productions: Vec<WrittenProduction<'a>>,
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
                self.report(span, GrammarText::RepeatedSection);
            }
            if section == Section::Axiom {
                let axiom: Vec<_> = words(after_equals, offset_of(after_equals)).collect();
                if axiom.len() != 1 {
                    self.report(span, GrammarText::AxiomIsOneSymbol);
                }
                return self.contents[section as usize] = Some(axiom);
            }
            rest = after_equals.trim_start().strip_prefix('{').unwrap_or_else(|| {
                self.report(span, GrammarText::ExpectedBrace);
                after_equals
            });
            self.open = Some((section, span));
        }
        match self.open {
            None => self.report(span, GrammarText::ExpectedSection),
            Some((Section::Productions, _)) if rest.trim() == "}" => self.open = None,
            Some((Section::Productions, _)) if rest.trim().is_empty() => {}
            Some((Section::Productions, _)) => self.production(rest, offset_of(rest), span),
            Some((section, _)) => {
                let inside = rest.strip_suffix('}').inspect(|_| self.open = None).unwrap_or(rest);
                self.contents[section as usize]
                    .get_or_insert_default()
                    .extend(words(inside, offset_of(rest)));
            }
        }
    }

    /// `A -> x | y`, or `| z` to go on from the line before.
    fn production(&mut self, line: &'a str, offset: usize, span: Span) {
        let is_bar_a_terminal =
            self.contents[Section::Terminals as usize].iter().flatten().any(|word| word.text == "|");
        let arrow = ["->", "→"].iter().filter_map(|arrow| Some((line.find(arrow)?, arrow.len()))).min();
        let (left, right) = match (line.trim_start().strip_prefix("| "), self.productions.last(), arrow) {
            (Some(right), Some(previous), _) => (vec![previous.left], right),
            (_, _, Some((at, length))) => (words(&line[..at], offset).collect(), &line[at + length..]),
            _ => return self.report(span, GrammarText::ExpectedProductionOrBrace),
        };
        let [left] = left[..] else { return self.report(span, GrammarText::LeftSideIsOneSymbol) };
        let symbols: Vec<_> = words(right, offset + line.len() - right.len()).collect();
        for alternative in symbols.split(|word| word.text == "|" && !is_bar_a_terminal) {
            let own_span = alternative
                .iter()
                .map(|word| word.span)
                .reduce(Span::to)
                .filter(|_| alternative.len() < symbols.len());
            let right = alternative.iter().copied().filter(|word| !LAMBDA.contains(&word.text)).collect();
            self.productions.push(WrittenProduction { left, right, span: own_span.unwrap_or(span) });
        }
    }

    fn close_unfinished(&mut self) {
        if let Some((section, heading)) = self.open.take() {
            let message = if section == Section::Productions {
                GrammarText::UnclosedProductions
            } else {
                GrammarText::UnclosedSymbols
            };
            self.report(heading, message);
        }
    }

    fn report(&mut self, span: Span, message: GrammarText) {
        self.reporter.report(Diagnostic::new(Code::FaultyGrammar, span, message));
    }
}

pub(super) fn write(grammar: &Grammar) -> String {
    let terminals =
        grammar.terminal_ids().filter(|&terminal| terminal.0 > 0 || grammar.uses(Symbol::Terminal(terminal)));
    let terminals: Vec<&str> = terminals.map(|terminal| grammar.terminals[terminal.0].as_str()).collect();
    let nonterminals = grammar.nonterminal_ids().filter(|&name| {
        name == grammar.start
            || grammar.uses(Symbol::Nonterminal(name))
            || grammar.productions.iter().any(|production| production.left == name)
    });
    let nonterminals: Vec<&str> = nonterminals.map(|name| grammar.nonterminals[name.0].as_str()).collect();
    let productions: String = (0..grammar.productions.len())
        .map(|production| grammar.production_text(ProductionId(production)) + "\n")
        .collect();
    format!(
        "Terminales = {{ {} }}\nNoTerminales = {{ {} }}\nAxioma = {}\nProducciones = {{\n{productions}}}\n",
        terminals.join(" "),
        nonterminals.join(" "),
        grammar.nonterminals[grammar.start.0]
    )
}
