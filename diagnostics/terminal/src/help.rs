//! A command with its help in Spanish. It is built in English, and translated only when it has to be shown.

use clap::builder::{PossibleValue, PossibleValuesParser, StyledStr};
use clap::{Arg, Command};

use crate::messages::shared_help;
use crate::messages::spanish_help::BUILT_IN_FLAGS;

/// Declares the texts of a program's help, each as `NAME: "English", "Spanish";`, so that none lacks a translation.
///
/// Each name is a constant with the English, to give to clap. `SPANISH` has the [`Translations`].
#[macro_export]
macro_rules! help_texts {
    ($($name:ident: $english:literal, $spanish:literal;)+) => {
        $(#[doc = concat!("```text\n", $english, "\n```")] pub const $name: &str = $english;)+

        /// The Spanish of these texts.
        pub const SPANISH: $crate::Translations = $crate::Translations(&[$(($name, $spanish)),+]);
    };
}

/// Each text of a program's help in English, and then in another language.
pub struct Translations(pub &'static [(&'static str, &'static str)]);

impl Translations {
    /// The texts of `command` that [`help_texts!`] did not declare, such as a doc comment that clap took for help.
    pub fn missing_for(&self, command: Command) -> Vec<String> {
        let mut translator = Translator::new(self, Purpose::Showing);
        translator.built_command(command);
        translator.missing
    }

    pub(crate) fn apply(&self, command: Command, purpose: Purpose) -> Command {
        Translator::new(self, purpose).built_command(command)
    }
}

/// The help of a flag's values belongs to its parser. To translate it, that parser has to be replaced.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    Parsing,
    Showing,
}

struct Translator<'a> {
    translations: &'a Translations,
    purpose: Purpose,
    missing: Vec<String>,
}

impl<'a> Translator<'a> {
    fn new(translations: &'a Translations, purpose: Purpose) -> Self {
        Self { translations, purpose, missing: Vec::new() }
    }

    /// Building adds `--help` and `--version`, which need translating too.
    fn built_command(&mut self, mut command: Command) -> Command {
        command.build();
        self.command(command)
    }

    fn command(&mut self, command: Command) -> Command {
        let about = self.styled(command.get_about());
        let long_about = self.styled(command.get_long_about());
        let examples = self.styled(command.get_after_help());
        let mut command = command.about(about.unwrap_or_default());
        if let Some(long_about) = long_about {
            command = command.long_about(long_about);
        }
        if let Some(examples) = examples {
            command = command.after_help(examples);
        }
        command.mut_args(|argument| self.argument(argument)).mut_subcommands(|inner| self.command(inner))
    }

    fn argument(&mut self, mut argument: Arg) -> Arg {
        if argument.is_hide_set() {
            return argument;
        }
        if let Some(help) = self.styled(argument.get_help()) {
            argument = argument.help(help);
        }
        if let Some(help) = self.styled(argument.get_long_help()) {
            argument = argument.long_help(help);
        }
        if let Some(heading) = argument.get_help_heading().map(|heading| self.text(heading)) {
            argument = argument.help_heading(heading);
        }
        if argument.get_action().takes_values() {
            let names: Vec<_> =
                argument.get_value_names().into_iter().flatten().map(|name| self.text(name)).collect();
            argument = argument.value_names(names);
        }
        let values = argument.get_possible_values();
        if self.purpose == Purpose::Showing && values.iter().any(|value| value.get_help().is_some()) {
            let values: Vec<_> = values.into_iter().map(|value| self.value(value)).collect();
            argument = argument.value_parser(PossibleValuesParser::new(values));
        }
        argument
    }

    fn value(&mut self, value: PossibleValue) -> PossibleValue {
        match self.styled(value.get_help()) {
            Some(help) => value.help(help),
            None => value,
        }
    }

    fn styled(&mut self, english: Option<&StyledStr>) -> Option<String> {
        english.map(|english| self.text(&english.to_string()))
    }

    fn text(&mut self, english: &str) -> String {
        let mut texts = self.translations.0.iter().chain(shared_help::SPANISH.0).chain(BUILT_IN_FLAGS);
        let found = texts.find(|(known, _)| *known == english).map(|&(_, translation)| translation);
        if found.is_none() {
            self.missing.push(english.into());
        }
        found.unwrap_or(english).into()
    }
}
