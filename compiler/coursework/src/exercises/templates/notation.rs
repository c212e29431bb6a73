//! Reads the notation of templates, which the parent module describes.

use crate::exercises::spelling::Spelling;

const INPUT: &str = " ~ ";

/// Which side of `<<right => wrong>>` is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Version {
    Right,
    Wrong,
}

/// A text, split at its first `[a | b]`.
pub(super) struct Choice<'a> {
    pub(super) before: &'a str,
    pub(super) alternatives: Vec<&'a str>,
    pub(super) after: &'a str,
}

impl<'a> Choice<'a> {
    pub(super) fn first_in(text: &'a str) -> Option<Self> {
        const SEPARATOR: &str = " | ";
        let (before, rest) = text.split_once('[')?;
        let (mut alternatives, mut start, mut depth) = (Vec::new(), 0, 0);
        for (index, character) in rest.char_indices() {
            match character {
                '[' => depth += 1,
                ']' if depth > 0 => depth -= 1,
                ']' => {
                    alternatives.push(&rest[start..index]);
                    return Some(Self { before, alternatives, after: &rest[index + 1..] });
                }
                ' ' if depth == 0 && rest[index..].starts_with(SEPARATOR) => {
                    alternatives.push(&rest[start..index]);
                    start = index + SEPARATOR.len();
                }
                _ => {}
            }
        }
        None
    }
}

/// Splits a template into its functions, outermost statements and blank lines. Each starts at the margin.
pub(super) fn top_level_parts(template: &str) -> Vec<String> {
    let mut parts: Vec<String> = Vec::new();
    for line in template.lines() {
        let is_in_choice = |part: &str| part.matches('[').count() > part.matches(']').count();
        match parts.last_mut() {
            Some(part) if line.starts_with([' ', '}']) || is_in_choice(part) => *part += &format!("{line}\n"),
            _ => parts.push(format!("{line}\n")),
        }
    }
    parts
}

pub(super) fn has_mistake(draft: &str) -> bool {
    draft.contains("<<")
}

pub(super) fn input_of(draft: &str) -> String {
    let lists = draft.lines().filter_map(|line| Some(line.split_once(INPUT)?.1));
    lists.flat_map(|list| list.split(", ")).map(|line| format!("{line}\n")).collect()
}

pub(super) fn program_of(draft: &str, version: Version, spelling: &Spelling) -> String {
    spelling.respell(&myjs_of(draft, version))
}

pub(super) fn myjs_of(draft: &str, version: Version) -> String {
    let text = tidied(&in_version(draft, version)).replace("^I", "\t").replace("^M", "\r");
    text.split_once("^D").map_or(&*text, |(text, _)| text).into()
}

fn in_version(draft: &str, version: Version) -> String {
    let split = || {
        let (before, rest) = draft.split_once("<<")?;
        let (mistake, after) = rest.split_once(">>")?;
        let (right, wrong) = mistake.split_once(" => ")?;
        Some([before, if version == Version::Right { right } else { wrong }, after].concat())
    };
    split().unwrap_or_else(|| draft.into())
}

/// Without the input, and without the empty lines that choices and optional parts have left.
fn tidied(text: &str) -> String {
    let mut tidy = String::new();
    for line in text.lines() {
        let code = line.split_once(INPUT).map_or(line, |(code, _)| code).trim_end();
        let is_wanted_gap = line.is_empty() && !tidy.is_empty() && !tidy.ends_with("\n\n");
        if !code.is_empty() || is_wanted_gap {
            tidy += code;
            tidy.push('\n');
        }
    }
    format!("{}\n", tidy.trim_end())
}
