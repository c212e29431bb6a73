//! The commands, and how they are spelt.

use myjs_diagnostics::{Language, Quoted, closest};

use super::debuggee::Direction::{self, Backward, Forward};
use super::debuggee::Motion;
use crate::messages::{Arguments, CommandError, CommandHelp as Help, DebuggerMessage, Syntax, words};

pub(super) enum Command<'a> {
    Nothing,
    Break {
        place: Option<&'a str>,
        condition: Option<&'a str>,
    },
    Watch(&'a str),
    Delete(Option<usize>),
    Breakpoints,
    Run,
    /// With how many times to do it.
    Move(Direction, Motion, usize),
    Back(usize),
    Print(&'a str),
    Locals,
    Globals,
    Stack,
    Frame(Option<usize>),
    Up,
    Down,
    Backtrace,
    List(Option<usize>),
    Disassemble,
    Help,
    Quit,
}

struct Entry {
    name: &'static str,
    short: &'static [&'static str],
    arguments: Arguments,
    help: Help,
    make: for<'a> fn(Option<&'a str>) -> Result<Command<'a>, CommandError>,
}

impl Entry {
    fn only_shows(&self) -> bool {
        use Help::{Backtrace, Breakpoints, Disassemble, Frame, Globals, List, Locals, Print, Stack};
        matches!(
            self.help,
            Breakpoints | Print | Locals | Globals | Stack | Frame | Backtrace | List | Disassemble
        )
    }

    /// An expression may be any number of words. Any other argument is one.
    fn accepts(&self, arguments: &str) -> bool {
        let count = arguments.split_whitespace().count();
        match self.arguments {
            Arguments::Nothing => count == 0,
            Arguments::Number | Arguments::Line | Arguments::Ignored => count <= 1,
            Arguments::Name => count == 1,
            Arguments::Expression => count >= 1,
            Arguments::PlaceAndCondition => true,
        }
    }
}

#[rustfmt::skip]
const COMMANDS: &[Entry] = &[
    Entry { name: "break", short: &["b", "br"], arguments: Arguments::PlaceAndCondition, help: Help::Break, make: |text| breakpoint(text.unwrap_or("")) },
    Entry { name: "watch", short: &[], arguments: Arguments::Name, help: Help::Watch, make: |name| Ok(Command::Watch(name.unwrap_or(""))) },
    Entry { name: "delete", short: &["d"], arguments: Arguments::Number, help: Help::Delete, make: |word| number(word).map(Command::Delete) },
    Entry { name: "breakpoints", short: &[], arguments: Arguments::Nothing, help: Help::Breakpoints, make: |_| Ok(Command::Breakpoints) },
    Entry { name: "run", short: &["r"], arguments: Arguments::Nothing, help: Help::Run, make: |_| Ok(Command::Run) },
    Entry { name: "continue", short: &["c"], arguments: Arguments::Number, help: Help::Continue, make: |word| motion(Forward, Motion::Continue, word) },
    Entry { name: "step", short: &["s"], arguments: Arguments::Number, help: Help::Step, make: |word| motion(Forward, Motion::Step, word) },
    Entry { name: "next", short: &["n"], arguments: Arguments::Number, help: Help::Next, make: |word| motion(Forward, Motion::Next, word) },
    Entry { name: "stepi", short: &["si"], arguments: Arguments::Number, help: Help::Stepi, make: |word| motion(Forward, Motion::Instruction, word) },
    Entry { name: "finish", short: &["fin"], arguments: Arguments::Nothing, help: Help::Finish, make: |_| motion(Forward, Motion::Finish, None) },
    Entry { name: "reverse-continue", short: &["rc"], arguments: Arguments::Number, help: Help::ReverseContinue, make: |word| motion(Backward, Motion::Continue, word) },
    Entry { name: "reverse-step", short: &["rs"], arguments: Arguments::Number, help: Help::ReverseStep, make: |word| motion(Backward, Motion::Step, word) },
    Entry { name: "reverse-next", short: &["rn"], arguments: Arguments::Number, help: Help::ReverseNext, make: |word| motion(Backward, Motion::Next, word) },
    Entry { name: "reverse-stepi", short: &["rsi"], arguments: Arguments::Number, help: Help::ReverseStepi, make: |word| motion(Backward, Motion::Instruction, word) },
    Entry { name: "reverse-finish", short: &[], arguments: Arguments::Nothing, help: Help::ReverseFinish, make: |_| motion(Backward, Motion::Finish, None) },
    Entry { name: "back", short: &[], arguments: Arguments::Number, help: Help::Back, make: |word| Ok(Command::Back(number(word)?.unwrap_or(1))) },
    Entry { name: "print", short: &["p"], arguments: Arguments::Expression, help: Help::Print, make: |text| Ok(Command::Print(text.unwrap_or(""))) },
    Entry { name: "locals", short: &[], arguments: Arguments::Nothing, help: Help::Locals, make: |_| Ok(Command::Locals) },
    Entry { name: "globals", short: &[], arguments: Arguments::Nothing, help: Help::Globals, make: |_| Ok(Command::Globals) },
    Entry { name: "stack", short: &[], arguments: Arguments::Nothing, help: Help::Stack, make: |_| Ok(Command::Stack) },
    Entry { name: "frame", short: &["f"], arguments: Arguments::Number, help: Help::Frame, make: |word| number(word).map(Command::Frame) },
    Entry { name: "up", short: &[], arguments: Arguments::Nothing, help: Help::Up, make: |_| Ok(Command::Up) },
    Entry { name: "down", short: &[], arguments: Arguments::Nothing, help: Help::Down, make: |_| Ok(Command::Down) },
    Entry { name: "backtrace", short: &["bt", "where"], arguments: Arguments::Nothing, help: Help::Backtrace, make: |_| Ok(Command::Backtrace) },
    Entry { name: "list", short: &["l"], arguments: Arguments::Line, help: Help::List, make: |word| number(word).map(Command::List) },
    Entry { name: "disassemble", short: &[], arguments: Arguments::Nothing, help: Help::Disassemble, make: |_| Ok(Command::Disassemble) },
    Entry { name: "help", short: &["h"], arguments: Arguments::Ignored, help: Help::Help, make: |_| Ok(Command::Help) },
    Entry { name: "quit", short: &["q", "exit"], arguments: Arguments::Nothing, help: Help::Quit, make: |_| Ok(Command::Quit) },
];

pub(super) fn parse(line: &str) -> Result<Command<'_>, CommandError> {
    let (entry, arguments) = match first_word(line) {
        ("", _) => return Ok(Command::Nothing),
        ("i" | "info", topic) if !topic.is_empty() => info(topic)?,
        (name, arguments) => (find(name, |_| true)?, arguments),
    };
    if !entry.accepts(arguments) {
        return Err(CommandError::Usage(Syntax(entry.name, entry.arguments)));
    }
    (entry.make)(Some(arguments).filter(|text| !text.is_empty()))
}

/// gdb's `info locals` and `info break`. There `info r` shows the registers, so it must never be taken for `run`.
fn info(topic: &str) -> Result<(&'static Entry, &str), CommandError> {
    let (name, arguments) = match topic {
        _ if "breakpoints".starts_with(topic) || "watchpoints".starts_with(topic) => ("breakpoints", ""),
        "args" => ("locals", ""),
        _ => first_word(topic),
    };
    let entry =
        find(name, Entry::only_shows).map_err(|_| CommandError::UnknownTopic { word: Quoted::new(name) })?;
    Ok((entry, arguments))
}

/// And the rest, with no white space around either.
fn first_word(text: &str) -> (&str, &str) {
    let text = text.trim();
    text.split_once(char::is_whitespace).map_or((text, ""), |(word, rest)| (word, rest.trim_start()))
}

/// By its name, by gdb's abbreviation, or by any prefix that only one name has.
fn find(word: &str, is_allowed: fn(&Entry) -> bool) -> Result<&'static Entry, CommandError> {
    let entries = || COMMANDS.iter().filter(|entry| is_allowed(entry));
    let exact = entries().find(|entry| entry.name == word || entry.short.contains(&word));
    let matches: Vec<&Entry> = entries().filter(|entry| entry.name.starts_with(word)).collect();
    let meant = match word {
        // By their spelling, some of these are closest to their opposites.
        "clear" | "unbreak" | "unwatch" => Some("delete"),
        "undo" => Some("back"),
        _ => closest(word, entries().map(|entry| entry.name)),
    };
    match (exact, &matches[..], meant) {
        (Some(entry), ..) | (None, &[entry], _) => Ok(entry),
        (None, [], meant) => {
            Err(CommandError::UnknownCommand { word: Quoted::new(word), meant: meant.map(Quoted::new) })
        }
        (None, ..) => {
            let candidates = matches.iter().map(|entry| Quoted::new(entry.name)).collect();
            Err(CommandError::AmbiguousCommand { word: Quoted::new(word), candidates })
        }
    }
}

fn number(word: Option<&str>) -> Result<Option<usize>, CommandError> {
    word.map(|word| word.parse().map_err(|_| CommandError::NotANumber { word: Quoted::new(word) }))
        .transpose()
}

fn motion<'a>(
    direction: Direction,
    motion: Motion,
    count: Option<&str>,
) -> Result<Command<'a>, CommandError> {
    Ok(Command::Move(direction, motion, number(count)?.unwrap_or(1)))
}

fn breakpoint(text: &str) -> Result<Command<'_>, CommandError> {
    fn after_if(text: &str) -> Option<&str> {
        let is_word_end = |next: char| next.is_whitespace() || next == '(' || next == '!';
        text.strip_prefix("if").filter(|rest| rest.starts_with(is_word_end)).map(str::trim_start)
    }
    let (place, rest) = if after_if(text).is_some() { ("", text) } else { first_word(text) };
    match after_if(rest) {
        None if !rest.is_empty() => Err(CommandError::Usage(Syntax("break", Arguments::PlaceAndCondition))),
        condition => Ok(Command::Break { place: Some(place).filter(|place| !place.is_empty()), condition }),
    }
}

pub(super) fn help(language: Language) -> String {
    let line = |entry: &Entry| {
        let short = entry.short.first().unwrap_or(&"");
        let syntax = words(Syntax(entry.name, entry.arguments), language);
        format!("{syntax:<25}{short:<5}{}\n", words(entry.help, language))
    };
    COMMANDS.iter().map(line).collect::<String>() + &words(DebuggerMessage::HelpFooter, language) + "\n"
}
