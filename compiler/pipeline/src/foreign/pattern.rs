//! The patterns of the table.
//!
//! A pattern is pieces with spaces between them. In the source there may be blanks between the pieces, but no line
//! end. A piece stands for itself, in either case, unless it is one of these:
//!
//! | piece | matches |
//! | --- | --- |
//! | `START`, `END` | the start and the end of a line |
//! | `~` | nothing; what follows must be there, but is no part of the match |
//! | `NAME`, `INT`, `STRING`, `TYPE` | a word, digits, a string, and the name of a type |
//! | `OPERAND` | the start of one: a word, digits or `(` |
//! | `LINE_NUMBER` | digits, if the line before or after starts with the neighbouring number |

const BLANKS: [char; 3] = [' ', '\t', '\u{a0}'];
const TYPES: [&str; 8] = ["int", "float", "boolean", "string", "void", "char", "double", "bool"];

/// Where the match that starts at `start` ends.
pub(super) fn matches(pattern: &str, text: &str, start: usize) -> Option<usize> {
    // The whole table is tried at many places, and one byte rules out most of it.
    let (wanted, found) = (*pattern.as_bytes().first()?, *text.as_bytes().get(start)?);
    let may_be_special = wanted.is_ascii_uppercase() || wanted == b'~';
    if !may_be_special && found.is_ascii_graphic() && !found.eq_ignore_ascii_case(&wanted) {
        return None;
    }
    let (mut end, mut end_of_match) = (start, None);
    for piece in pattern.split(' ') {
        let (before, rest) = (&text[..end], text[end..].trim_start_matches(BLANKS));
        let length = match piece {
            "START" if is_line_edge(before.trim_end_matches(BLANKS).chars().next_back()) => continue,
            "END" if is_line_edge(rest.chars().next()) => continue,
            "START" | "END" => return None,
            "~" => {
                end_of_match = Some(end);
                continue;
            }
            "NAME" => word(rest).filter(|word| !word.starts_with(char::is_numeric))?.len(),
            "TYPE" => word(rest).filter(|word| TYPES.contains(word))?.len(),
            "OPERAND" => word(rest).or(literal("(", rest))?.len(),
            "INT" => digits(rest)?.len(),
            "STRING" => string(rest)?.len(),
            "LINE_NUMBER" => line_number(before, rest)?.len(),
            _ => literal(piece, rest)?.len(),
        };
        end = text.len() - rest.len() + length;
    }
    end_of_match.or(Some(end))
}

fn is_line_edge(neighbour: Option<char>) -> bool {
    matches!(neighbour, None | Some('\n' | '\r'))
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn prefix(text: &str, is_part: fn(char) -> bool) -> Option<&str> {
    text.split(|next| !is_part(next)).next().filter(|prefix| !prefix.is_empty())
}

fn word(text: &str) -> Option<&str> {
    prefix(text, is_in_word)
}

fn digits(text: &str) -> Option<&str> {
    prefix(text, |next| next.is_ascii_digit())
}

fn string(text: &str) -> Option<&str> {
    let quote = text.chars().next().filter(|first| matches!(first, '"' | '\''))?;
    let end = 1 + text[1..].find([quote, '\n'])?;
    text[end..].starts_with(quote).then(|| &text[..=end])
}

fn literal<'a>(piece: &str, text: &'a str) -> Option<&'a str> {
    let found = text.get(..piece.len()).filter(|found| found.eq_ignore_ascii_case(piece))?;
    let splits_a_word = piece.ends_with(is_in_word) && text[piece.len()..].starts_with(is_in_word);
    (!splits_a_word).then_some(found)
}

fn line_number<'a>(before: &str, text: &'a str) -> Option<&'a str> {
    let number_of = |line: &str| digits(line.trim_start())?.parse::<u32>().ok();
    let number = number_of(digits(text)?)?;
    let neighbours = [before.rsplit('\n').nth(1), text.split('\n').nth(1)];
    let mut numbers = neighbours.into_iter().flatten().filter_map(number_of);
    digits(text).filter(|_| numbers.any(|neighbour| neighbour.abs_diff(number) == 1))
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    #[rstest]
    #[case("fin si", "Fin  Si\n", Some("Fin  Si"))]
    #[case("fin si", "fin\nsi", None)]
    #[case("si", "sino", None)]
    #[case("si ~ (", "si (a)", Some("si"))]
    #[case("START ``` NAME END", "```js\r\n", Some("```js"))]
    #[case("case STRING", "case 'a':", Some("case 'a'"))]
    #[case("START LINE_NUMBER", "9 a;\n10 b;", Some("9"))]
    #[case("START LINE_NUMBER", "9 a;\nb;", None)]
    fn matches(#[case] pattern: &str, #[case] text: &str, #[case] expected: Option<&str>) {
        assert_eq!(super::matches(pattern, text, 0).map(|end| &text[..end]), expected);
    }
}
