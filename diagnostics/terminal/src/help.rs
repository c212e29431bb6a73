//! A command with its help in Spanish. The English stands with the flags, where clap finds it.

use clap::builder::{PossibleValue, PossibleValuesParser, StyledStr};
use clap::{Arg, Command};

use crate::messages::spanish_help::SHARED_HELP;

/// One program's help in another language. What both programs say is translated in this crate.
pub struct Translations {
    /// Each text in English, and then its translation. A change to the English thus asks for a new one.
    pub texts: &'static [(&'static str, &'static str)],
    /// The name of each command or subcommand, and the text that ends its help.
    pub examples: &'static [(&'static str, &'static str)],
}

impl Translations {
    /// What has no translation in `command` or its subcommands. Each program tests that there is nothing.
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
        let examples =
            command.get_after_help().map(|_| self.look_up(self.translations.examples, command.get_name()));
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
        self.look_up(SHARED_HELP.iter().chain(self.translations.texts), english)
    }

    fn look_up(
        &mut self,
        table: impl IntoIterator<Item = &'static (&'static str, &'static str)>,
        key: &str,
    ) -> String {
        let found =
            table.into_iter().find(|(english, _)| *english == key).map(|&(_, translation)| translation);
        if found.is_none() {
            self.missing.push(key.into());
        }
        found.unwrap_or(key).into()
    }
}
