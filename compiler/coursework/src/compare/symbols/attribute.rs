//! The attributes of an entry, under the names that groups give them.

use myjs_diagnostics::Span;

use crate::workbench::token_names::without_accent;

/// A word processor curls them.
pub(super) const QUOTES: [char; 4] = ['\'', '"', '‘', '’'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Type,
    Displacement,
    ParameterCount,
    /// With its number, unless the value is a list.
    ParameterType(Option<u32>),
    ParameterMode,
    Result,
    Label,
    /// The course's mark of a parameter.
    IsParameter,
    Other,
}

pub(super) struct Attribute<'a> {
    pub(super) key: Key,
    /// As it is written.
    pub(super) name: &'a str,
    pub(super) name_span: Span,
    /// With its quotes, and without any comment.
    pub(super) written: &'a str,
    pub(super) span: Span,
}

impl Key {
    /// `TipoParam01`, `Tipo de retorno` and `ReturnType` are known by the words in them.
    pub(super) fn named(name: &str) -> Self {
        let letters = plain_letters(name);
        let has = |words: &str| words.split(' ').any(|word| letters.contains(word));
        let starts = |words: &str| words.split(' ').any(|word| letters.starts_with(word));
        let is_type = has("tipo type");
        if has("param arg") {
            match letters.as_str() {
                _ if has("modo mode paso") => Key::ParameterMode,
                _ if is_type => Key::ParameterType(number_in(name)),
                _ if starts("n cant") || has("count num") => Key::ParameterCount,
                "param" | "parametro" if number_in(name).is_none() => Key::IsParameter,
                _ if starts("param arg lista") => Key::ParameterType(number_in(name)),
                _ => Key::Other,
            }
        } else if has("etiq label") || matches!(&*letters, "tag" | "eti" | "et") {
            Key::Label
        } else if has("ret dev result") {
            Key::Result
        } else if starts("desp displ offset dir") {
            Key::Displacement
        } else if matches!(
            &*letters,
            "tipo" | "type" | "tipodato" | "tipodedato" | "tipovar" | "tipovariable"
        ) {
            Key::Type
        } else {
            Key::Other
        }
    }

    /// The course's name for it, without a parameter's number.
    pub(super) fn official_name(self) -> Option<&'static str> {
        Some(match self {
            Key::Type => "Tipo",
            Key::Displacement => "Despl",
            Key::ParameterCount => "numParam",
            Key::ParameterType(_) => "TipoParam",
            Key::ParameterMode => "ModoParam",
            Key::Result => "TipoRetorno",
            Key::Label => "EtiqFuncion",
            Key::IsParameter => "Param",
            Key::Other => return None,
        })
    }
}

impl<'a> Attribute<'a> {
    /// Without its quotes. `None` if it only says that there is no value.
    pub(super) fn value(&self) -> Option<&'a str> {
        let value = self.written.trim_matches(QUOTES).trim();
        let is_blank = value.chars().all(|character| matches!(character, '-' | '_' | '?' | '[' | ']'));
        (!is_blank && !value.eq_ignore_ascii_case("null")).then_some(value)
    }

    pub(super) fn number(&self) -> Option<i64> {
        self.value()?.parse::<i32>().ok().map(i64::from)
    }
}

/// The letters of `text`, in lower case and without accents.
pub(super) fn plain_letters(text: &str) -> String {
    text.chars()
        .map(without_accent)
        .filter(char::is_ascii_alphabetic)
        .map(|letter| letter.to_ascii_lowercase())
        .collect()
}

fn number_in(name: &str) -> Option<u32> {
    name.trim_matches(|character: char| !character.is_ascii_digit()).parse().ok()
}
