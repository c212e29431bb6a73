//! The format of the course's tree viewer.

use myjs_diagnostics::{Source, Span};
use myjs_grammar::{Grammar, ProductionId, Symbol};
use rustc_hash::FxHashSet;

use super::signs::{is_blank, is_decoration, leading_arrow, list_mark};
use super::written::{Declared, Word, Written, WrittenProduction, lines, words};
use crate::codes::Code;
use crate::messages::{Diagnostic, GrammarText, Reporter};
use crate::workbench::token_names::without_accent;

pub(super) const COMMENT: &str = "////";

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
    lines(source).any(|(line, _)| {
        heading(line).is_some_and(|(section, rest)| {
            section != Section::Axiom
                && (line.contains('=') && !line.contains(':') || rest.trim_start().starts_with('{'))
        })
    })
}

/// The section that `line` starts, and what follows its `=` or `:`.
fn heading(line: &str) -> Option<(Section, &str)> {
    let (name, rest) = line.split_once(['=', ':']).filter(|(_, rest)| !rest.starts_with([':', '=', '>']))?;
    let name = name.replace(|character| is_blank(character) || matches!(character, '-' | '_'), "");
    SECTIONS.iter().find(|(known, _)| known.eq_ignore_ascii_case(&name)).map(|&(_, section)| (section, rest))
}

pub(super) fn read<'a>(source: &'a Source, reporter: &mut Reporter) -> Option<Written<'a>> {
    let mut reader = Reader {
        reporter,
        contents: [None, None, None, None],
        written: Written::default(),
        open: None,
        awaits_brace: false,
    };
    for (line, offset) in lines(source) {
        let line = reader.without_comment(line);
        if !line.is_empty() {
            reader.line(line, offset);
        }
    }
    reader.close_unfinished();
    let Reader { contents, written, reporter, .. } = reader;
    for (name, _) in SECTIONS.iter().filter(|&&(_, section)| contents[section as usize].is_none()) {
        reporter.report(Diagnostic::new(
            Code::FaultyGrammar,
            Span::default(),
            GrammarText::MissingSection(name),
        ));
    }
    let [terminals, nonterminals, axiom, productions_heading] = contents;
    let symbols =
        written.productions.iter().flat_map(|production| production.right.iter().chain([&production.left]));
    let used: FxHashSet<_> = symbols.map(|word| word.text).collect();
    let mut nonterminals = without_commas(&nonterminals?, &used);
    nonterminals.retain(|word| word.text != ",");
    let declared = Some(Declared { terminals: without_commas(&terminals?, &used), nonterminals });
    let axiom = Some(*axiom?.first()?);
    productions_heading.map(|_| Written { declared, axiom, ..written })
}

/// The members of a set that may be written `a, b` or `a,b`. What the rules use is a symbol, commas and all.
fn without_commas<'a>(set: &[Word<'a>], used: &FxHashSet<&str>) -> Vec<Word<'a>> {
    let commas = set.iter().map(|word| word.text.matches(',').count()).sum::<usize>();
    let mut members = Vec::new();
    for word in set {
        if used.contains(word.text) || word.text == "," && commas == 1 {
            members.push(*word);
            continue;
        }
        let comma = [",,", "','", "\",\""].iter().find_map(|written| word.text.find(written));
        members.extend(comma.map(|at| Word::at(",", word.span.start() + at + 1)));
        let mut offset = word.span.start();
        for piece in word.text.split(',') {
            let is_quote = comma.is_some() && matches!(piece, "'" | "\"");
            if !piece.is_empty() && !is_quote {
                members.push(Word::at(piece, offset));
            }
            offset += piece.len() + 1;
        }
    }
    members
}

/// Where the first arrow of `line` is, and its length.
fn find_arrow(line: &str) -> Option<(usize, usize)> {
    line.char_indices().find_map(|(at, _)| Some((at, leading_arrow(&line[at..])?.len())))
}

struct Reader<'a, 'reporter> {
    reporter: &'reporter mut Reporter,
    /// The words of each section that has been seen.
    contents: [Option<Vec<Word<'a>>>; SECTIONS.len()],
    written: Written<'a>,
    /// The section whose `}` has not come yet, and its heading.
    open: Option<(Section, Span)>,
    /// Whether that section's `{` is still to come.
    awaits_brace: bool,
}

impl<'a> Reader<'a, '_> {
    fn is_terminal(&self, text: &str) -> bool {
        self.contents[Section::Terminals as usize].iter().flatten().any(|word| word.text == text)
    }

    /// `//` and `/* */` are comments too, where they cannot be terminals.
    fn without_comment(&self, line: &'a str) -> &'a str {
        let line = line.split(COMMENT).next().unwrap_or(line).trim_end_matches(is_blank);
        let section = heading(line).map(|(section, _)| section).or(self.open.map(|(section, _)| section));
        let is_in_set = section == Some(Section::Terminals);
        if !is_in_set && (is_decoration(line) || line.trim_start().starts_with("# ")) {
            return "";
        }
        let openers = ["//", "/*"].into_iter().filter(|&opener| opener == "//" || line.ends_with("*/"));
        let comment = openers.filter_map(|opener| Some((line.find(opener)?, opener))).min();
        let Some((at, opener)) = comment else { return line };
        let (before, after) = (line[..at].trim_end_matches(is_blank), &line[at + opener.len()..]);
        let is_member = match section {
            Some(Section::Terminals) => {
                let goes_on = line.ends_with('}') || !after.trim_start().starts_with(char::is_alphabetic);
                goes_on && opener == "//" && !before.ends_with('}')
            }
            Some(Section::Productions) => self.is_terminal(opener),
            _ => false,
        };
        if is_member { line } else { before }
    }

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
            (rest, self.open, self.awaits_brace) = (after_equals, Some((section, span)), true);
        }
        if !rest.is_empty() && std::mem::take(&mut self.awaits_brace) {
            rest = rest.trim_start_matches(is_blank).strip_prefix('{').unwrap_or_else(|| {
                self.report(span, GrammarText::ExpectedBrace);
                rest
            });
        }
        match self.open {
            // A title.
            None if self.contents.iter().all(Option::is_none) && find_arrow(line).is_none() => {}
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
        let is_bar_a_terminal = self.is_terminal("|");
        let starts_rule = |text: &str| {
            text.starts_with("| ")
                || find_arrow(text).is_some_and(|(at, _)| words(&text[..at], 0).count() == 1)
        };
        let mark = list_mark(line).filter(|mark| starts_rule(&line[mark.end..]));
        if let Some(digits) =
            mark.as_ref().map(|mark| mark.digits.clone()).filter(|digits| !digits.is_empty())
        {
            self.written.numbers.push((Word::at(&line[digits.clone()], offset + digits.start), span));
        }
        let start = mark.map_or(0, |mark| mark.end);
        let (line, offset) = (&line[start..], offset + start);
        let arrow = find_arrow(line);
        let (left, right) =
            match (line.trim_start().strip_prefix("| "), self.written.productions.last(), arrow) {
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
            let right = alternative.to_vec();
            self.written.productions.push(WrittenProduction { left, right, span: own_span.unwrap_or(span) });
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

/// Renames each nonterminal that the viewer would refuse. It takes only ASCII letters, digits and `_`, so `E'` becomes `E1`.
pub(super) fn with_plain_names(mut grammar: Grammar) -> Grammar {
    let is_plain = |character: char| character.is_ascii_alphanumeric() || character == '_';
    let mut taken: FxHashSet<String> =
        grammar.terminals.iter().chain(&grammar.nonterminals).cloned().collect();
    taken.insert("lambda".into());
    for name in grammar.nonterminals.iter_mut().filter(|name| !name.chars().all(is_plain)) {
        let letters: String = name.chars().map(without_accent).collect();
        let pieces: Vec<_> =
            letters.split(|character| !is_plain(character)).filter(|piece| !piece.is_empty()).collect();
        let stem = if pieces.is_empty() { "N".to_owned() } else { pieces.join("_") };
        let gap = if stem.ends_with(|character: char| character.is_ascii_digit()) { "_" } else { "" };
        let mut candidates =
            std::iter::once(stem.clone()).chain((1..).map(|number| format!("{stem}{gap}{number}")));
        *name = candidates.find(|candidate| !taken.contains(candidate)).unwrap_or_default();
        taken.insert(name.clone());
    }
    grammar
}

pub(super) fn write(grammar: &Grammar) -> String {
    let grammar = &with_plain_names(grammar.clone());
    let terminals =
        grammar.terminal_ids().filter(|&terminal| terminal.0 > 0 || grammar.uses(Symbol::Terminal(terminal)));
    // On Linux, the viewer takes `lambda` in a rule only if it is listed.
    let lambda = grammar.productions.iter().any(|production| production.right.is_empty()).then_some("lambda");
    let terminals: Vec<&str> =
        terminals.map(|terminal| grammar.terminals[terminal.0].as_str()).chain(lambda).collect();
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
