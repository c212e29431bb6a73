//! The commands, and how they are spelt.

use myjs_diagnostics::{Language, Quoted, closest};

use crate::messages::{CommandError, CommandHelp as Help, DebuggerMessage, words};

/// How far a command runs the program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Motion {
    Continue,
    Step,
    Next,
    Instruction,
    Finish,
}

pub(super) enum Command<'a> {
    Nothing,
    Break(Option<&'a str>),
    Watch(&'a str),
    Delete(Option<usize>),
    Breakpoints,
    /// With how many times to do it.
    Move(Motion, usize),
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
    /// In brackets if it is optional.
    argument: &'static str,
    help: Help,
    make: for<'a> fn(Option<&'a str>) -> Result<Command<'a>, CommandError>,
}

impl Entry {
    fn syntax(&self) -> String {
        format!("{} {}", self.name, self.argument).trim_end().to_owned()
    }
}

#[rustfmt::skip]
const COMMANDS: &[Entry] = &[
    Entry { name: "break", short: &["b", "br"], argument: "[PLACE]", help: Help::Break, make: |location| Ok(Command::Break(location)) },
    Entry { name: "watch", short: &[], argument: "NAME", help: Help::Watch, make: |name| Ok(Command::Watch(name.unwrap_or(""))) },
    Entry { name: "delete", short: &["d"], argument: "[N]", help: Help::Delete, make: |word| number(word).map(Command::Delete) },
    Entry { name: "breakpoints", short: &[], argument: "", help: Help::Breakpoints, make: |_| Ok(Command::Breakpoints) },
    Entry { name: "continue", short: &["c"], argument: "[N]", help: Help::Continue, make: |word| motion(Motion::Continue, word) },
    Entry { name: "step", short: &["s"], argument: "[N]", help: Help::Step, make: |word| motion(Motion::Step, word) },
    Entry { name: "next", short: &["n"], argument: "[N]", help: Help::Next, make: |word| motion(Motion::Next, word) },
    Entry { name: "stepi", short: &["si"], argument: "[N]", help: Help::Stepi, make: |word| motion(Motion::Instruction, word) },
    Entry { name: "finish", short: &["fin"], argument: "", help: Help::Finish, make: |_| motion(Motion::Finish, None) },
    Entry { name: "back", short: &[], argument: "[N]", help: Help::Back, make: |word| Ok(Command::Back(number(word)?.unwrap_or(1))) },
    Entry { name: "print", short: &["p"], argument: "NAME", help: Help::Print, make: |name| Ok(Command::Print(name.unwrap_or(""))) },
    Entry { name: "locals", short: &[], argument: "", help: Help::Locals, make: |_| Ok(Command::Locals) },
    Entry { name: "globals", short: &[], argument: "", help: Help::Globals, make: |_| Ok(Command::Globals) },
    Entry { name: "stack", short: &[], argument: "", help: Help::Stack, make: |_| Ok(Command::Stack) },
    Entry { name: "frame", short: &["f"], argument: "[N]", help: Help::Frame, make: |word| number(word).map(Command::Frame) },
    Entry { name: "up", short: &[], argument: "", help: Help::Up, make: |_| Ok(Command::Up) },
    Entry { name: "down", short: &[], argument: "", help: Help::Down, make: |_| Ok(Command::Down) },
    Entry { name: "backtrace", short: &["bt", "where"], argument: "", help: Help::Backtrace, make: |_| Ok(Command::Backtrace) },
    Entry { name: "list", short: &["l"], argument: "[LINE]", help: Help::List, make: |word| number(word).map(Command::List) },
    Entry { name: "disassemble", short: &[], argument: "", help: Help::Disassemble, make: |_| Ok(Command::Disassemble) },
    Entry { name: "help", short: &["h"], argument: "[ANY]", help: Help::Help, make: |_| Ok(Command::Help) },
    Entry { name: "quit", short: &["q", "exit"], argument: "", help: Help::Quit, make: |_| Ok(Command::Quit) },
];

pub(super) fn parse(line: &str) -> Result<Command<'_>, CommandError> {
    let words: Vec<&str> = line.split_whitespace().collect();
    let (name, arguments) = match &words[..] {
        [] => return Ok(Command::Nothing),
        ["r" | "run", ..] => return Err(CommandError::AlreadyStarted),
        // gdb's `info locals` and `info break`.
        ["i" | "info", topic] if "breakpoints".starts_with(topic) || "watchpoints".starts_with(topic) => {
            ("breakpoints", &[][..])
        }
        ["i" | "info", "args"] => ("locals", &[][..]),
        ["i" | "info", name, arguments @ ..] | [name, arguments @ ..] => (*name, arguments),
    };
    let entry = find(name)?;
    let least = usize::from(entry.argument.starts_with(char::is_alphabetic));
    if !(least..=usize::from(!entry.argument.is_empty())).contains(&arguments.len()) {
        return Err(CommandError::Usage { syntax: entry.syntax() });
    }
    (entry.make)(arguments.first().copied())
}

/// By its name, by gdb's abbreviation, or by any prefix that only one name has.
fn find(word: &str) -> Result<&'static Entry, CommandError> {
    let exact = COMMANDS.iter().find(|entry| entry.name == word || entry.short.contains(&word));
    let matches: Vec<&Entry> = COMMANDS.iter().filter(|entry| entry.name.starts_with(word)).collect();
    match (exact, &matches[..], closest(word, COMMANDS.iter().map(|entry| entry.name))) {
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

fn motion<'a>(motion: Motion, count: Option<&str>) -> Result<Command<'a>, CommandError> {
    Ok(Command::Move(motion, number(count)?.unwrap_or(1).max(1)))
}

pub(super) fn help(language: Language) -> String {
    let line = |entry: &Entry| {
        let short = entry.short.first().unwrap_or(&"");
        format!("{:<18}{short:<5}{}\n", entry.syntax(), words(entry.help, language))
    };
    COMMANDS.iter().map(line).collect::<String>() + &words(DebuggerMessage::HelpFooter, language) + "\n"
}
