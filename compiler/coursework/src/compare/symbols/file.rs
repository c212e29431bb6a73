//! Reading a file of symbol tables, as loosely as groups write it.

use myjs_diagnostics::{Source, Span};

use super::attribute::{Attribute, Key, QUOTES, plain_letters};
use crate::workbench::{Word, lines};

pub(in crate::compare) struct TablesFile<'a> {
    pub(super) source: &'a Source,
    pub(super) tables: Vec<Table<'a>>,
    /// Lines with words that are no heading, no entry and no attribute.
    pub(super) other_text: Vec<Span>,
}

#[derive(Default)]
pub(super) struct Table<'a> {
    /// Empty for entries that stand before any heading.
    pub(super) title: &'a str,
    pub(super) number: Option<u32>,
    pub(super) span: Span,
    pub(super) entries: Vec<Entry<'a>>,
}

pub(super) struct Entry<'a> {
    pub(super) name: &'a str,
    pub(super) span: Span,
    /// Whether it has the star and the quotes that the course's tools want.
    pub(super) is_official: bool,
    pub(super) attributes: Vec<Attribute<'a>>,
}

impl<'a> Entry<'a> {
    /// The first with that key that has a value.
    pub(super) fn get(&self, key: Key) -> Option<&Attribute<'a>> {
        self.attributes.iter().find(|attribute| attribute.key == key && attribute.value().is_some())
    }
}

impl<'a> TablesFile<'a> {
    pub(in crate::compare) fn read(source: &'a Source) -> Self {
        let mut file = Self { source, tables: Vec::new(), other_text: Vec::new() };
        for (text, start) in lines(source) {
            let line = trimmed(Word::at(text, start));
            match heading(line) {
                Some(table) => file.tables.push(table),
                None => items(line).into_iter().for_each(|item| file.read_item(item)),
            }
        }
        file
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = &Entry<'a>> {
        self.tables.iter().flat_map(|table| &table.entries)
    }

    fn read_item(&mut self, item: Word<'a>) {
        let has_star = item.text.starts_with('*');
        let item =
            trimmed(after(item, item.text.len() - item.text.trim_start_matches(['*', '+', '-', '|']).len()));
        let is_quoted = item.text.starts_with(['\'', '"']);
        let separator = item.text.find([':', '=']).filter(|_| !is_quoted);
        let name = trimmed(Word::at(&item.text[..separator.unwrap_or(0)], item.span.start()));
        let value = value_in(after(item, separator.map_or(0, |offset| offset + 1)));
        let letters = plain_letters(name.text);
        let is_lexeme =
            matches!(&*letters, "lexema" | "lexeme") || has_star && matches!(&*letters, "" | "nombre" | "id");
        let entry = self.tables.last_mut().and_then(|table| table.entries.last_mut());
        if is_quoted || is_lexeme && !value.text.is_empty() {
            self.add_entry(value, has_star);
        } else if let Some(entry) = entry.filter(|_| !letters.is_empty() && !letters.starts_with("atrib")) {
            let key = Key::named(name.text);
            entry.attributes.push(Attribute {
                key,
                name: name.text,
                name_span: name.span,
                written: value.text,
                span: value.span,
            });
        } else if letters.starts_with("atrib") && value.text.contains(':') {
            self.read_item(value);
        } else if !matches!(&*plain_letters(item.text), "" | "atributos") && !item.text.starts_with("//") {
            self.other_text.push(item.span);
        }
    }

    fn add_entry(&mut self, value: Word<'a>, has_star: bool) {
        let quoted = value.text.strip_prefix('\'').and_then(|rest| Some(&rest[..rest.rfind('\'')?]));
        let bare = value.text.split([' ', '\t', ',', '|']).next().unwrap_or_default();
        let name = quoted.unwrap_or_else(|| {
            if value.text.starts_with(QUOTES) { value.text.trim_matches(QUOTES) } else { bare }
        });
        if self.tables.is_empty() {
            self.tables.push(Table { span: value.span, ..Table::default() });
        }
        let entry = Entry {
            name: name.trim(),
            span: value.span,
            is_official: has_star && quoted.is_some(),
            attributes: Vec::new(),
        };
        if let Some(table) = self.tables.last_mut() {
            table.entries.push(entry);
        }
    }
}

/// A line with `#` and a number, or else one that says that it is a table.
fn heading(line: Word<'_>) -> Option<Table<'_>> {
    let letters = plain_letters(line.text);
    let is_entry = letters.starts_with("lexem")
        || line.text.trim_start_matches(['*', ' ', '\t']).starts_with(['\'', '"']);
    if is_entry || line.text.starts_with('+') {
        return None;
    }
    let number = line.text.split('#').skip(1).find_map(|after| {
        after.trim_start().split(|character: char| !character.is_ascii_digit()).next()?.parse().ok()
    });
    let says_so = (letters.contains("tabla") || letters.contains("table"))
        && !line.text.contains('\'')
        && !letters.starts_with("fin");
    (number.is_some() || says_so).then_some(Table {
        title: line.text,
        number,
        span: line.span,
        entries: Vec::new(),
    })
}

/// A line may hold several items, each after its `*` or its `+`.
fn items(line: Word<'_>) -> Vec<Word<'_>> {
    let (mut starts, mut closer) = (vec![0], None);
    for (offset, character) in line.text.char_indices() {
        let next = line.text[offset + character.len_utf8()..].trim_start();
        match character {
            _ if closer.is_some() => closer = closer.filter(|&closer| closer != character),
            '\'' | '"' => closer = Some(character),
            '(' => closer = Some(')'),
            '+' if offset > 0 && next.starts_with(char::is_alphabetic) => starts.push(offset),
            '*' if offset > 0
                && next.get(.."lexema".len()).is_some_and(|word| word.eq_ignore_ascii_case("lexema")) =>
            {
                starts.push(offset)
            }
            _ => {}
        }
    }
    let ends = starts.iter().skip(1).copied().chain([line.text.len()]);
    starts
        .iter()
        .zip(ends)
        .map(|(&start, end)| Word::at(&line.text[start..end], line.span.start() + start))
        .collect()
}

/// A value may have a `(comment)` before it or after it. A list may be in parentheses itself.
fn value_in(text: Word<'_>) -> Word<'_> {
    let mut value = trimmed(text);
    if value.text.starts_with('(')
        && let Some(closing) = value.text.find(')')
    {
        let rest = trimmed(after(value, closing + 1));
        value = if rest.text.is_empty() { value } else { rest };
    }
    let closing_quote =
        value.text.strip_prefix('\'').and_then(|rest| rest.find('\'')).map_or(0, |offset| offset + 1);
    let remarks = ["(", "//"].into_iter().filter_map(|opening| value.text[closing_quote..].find(opening));
    let end = remarks
        .map(|offset| closing_quote + offset)
        .filter(|&offset| offset > 0)
        .min()
        .unwrap_or(value.text.len());
    Word::at(value.text[..end].trim_end_matches([' ', '\t', ',', ';', '|']), value.span.start())
}

fn after(word: Word<'_>, length: usize) -> Word<'_> {
    Word::at(&word.text[length..], word.span.start() + length)
}

fn trimmed(word: Word<'_>) -> Word<'_> {
    let word = after(word, word.text.len() - word.text.trim_start().len());
    Word::at(word.text.trim_end(), word.span.start())
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("#1:\n*'x'\n+ tipo : 'ent' (entero)\n----\nTS f # 02 :\nLEXEMA: y", "1[x Type=ent] 2[y]")]
    #[case(
        "T #0:\n* LEXEMA : 'f' (función)\n Atributos :\n + Tipo de retorno : (no hay) 'vacio'",
        "0[f Result=vacio]"
    )]
    #[case(
        "#1:\n* LEXEMA:'a' +desp:-2 +NoParametros:'1' * LEXEMA:'b'",
        "1[a Displacement=-2 ParameterCount=1, b]"
    )]
    #[case(
        "#1:\n* 'tabla'\n+ EtiqFun: tabla#2\n+ TipoParam01: ent",
        "1[tabla Label=tabla#2 ParameterType(Some(1))=ent]"
    )]
    fn tables_are_found(#[case] text: &str, #[case] expected: &str) {
        let source = Source::new("symbols", text);
        let entry = |entry: &Entry<'_>| {
            let attributes =
                entry.attributes.iter().map(|found| format!(" {:?}={}", found.key, found.value().unwrap()));
            entry.name.to_owned() + &attributes.collect::<String>()
        };
        let file = TablesFile::read(&source);
        let tables = file.tables.iter().map(|table| {
            format!(
                "{}[{}]",
                table.number.unwrap(),
                table.entries.iter().map(entry).collect::<Vec<_>>().join(", ")
            )
        });
        assert_eq!(tables.collect::<Vec<_>>().join(" "), expected);
        assert_eq!(file.other_text, []);
    }
}
