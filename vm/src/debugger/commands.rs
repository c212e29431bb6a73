//! The commands, and how they are spelt.

use myjs_console::{closest, listed};

use super::motion::Motion;
use crate::refusal::quoted;

pub(super) enum Command<'a> {
    Nothing,
    Break(Option<&'a str>),
    Watch(&'a str),
    Delete(Option<usize>),
    Breakpoints,
    /// So many times.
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
    meaning: &'static str,
    make: for<'a> fn(Option<&'a str>) -> Result<Command<'a>, String>,
}

#[rustfmt::skip]
const COMMANDS: &[Entry] = &[
    Entry { name: "break", short: &["b", "br"], argument: "[PLACE]", meaning: "stop at a line, a function or a label", make: |place| Ok(Command::Break(place)) },
    Entry { name: "watch", short: &[], argument: "NAME", meaning: "stop when a variable changes", make: |name| Ok(Command::Watch(name.unwrap_or(""))) },
    Entry { name: "delete", short: &["d"], argument: "[N]", meaning: "remove breakpoint or watchpoint N, or all", make: |word| number(word).map(Command::Delete) },
    Entry { name: "breakpoints", short: &[], argument: "", meaning: "list them", make: |_| Ok(Command::Breakpoints) },
    Entry { name: "continue", short: &["c"], argument: "[N]", meaning: "run to the next stop", make: |word| motion(Motion::Continue, word) },
    Entry { name: "step", short: &["s"], argument: "[N]", meaning: "run one line, entering calls", make: |word| motion(Motion::Step, word) },
    Entry { name: "next", short: &["n"], argument: "[N]", meaning: "run one line, passing over calls", make: |word| motion(Motion::Next, word) },
    Entry { name: "stepi", short: &["si"], argument: "[N]", meaning: "run one instruction", make: |word| motion(Motion::Instruction, word) },
    Entry { name: "finish", short: &["fin"], argument: "", meaning: "run until the function returns", make: |_| motion(Motion::Finish, None) },
    Entry { name: "back", short: &[], argument: "[N]", meaning: "undo the last move", make: |word| Ok(Command::Back(number(word)?.unwrap_or(1))) },
    Entry { name: "print", short: &["p"], argument: "NAME", meaning: "show a variable, by name or as local+0", make: |name| Ok(Command::Print(name.unwrap_or(""))) },
    Entry { name: "locals", short: &[], argument: "", meaning: "show the parameters and locals", make: |_| Ok(Command::Locals) },
    Entry { name: "globals", short: &[], argument: "", meaning: "show the globals", make: |_| Ok(Command::Globals) },
    Entry { name: "stack", short: &[], argument: "", meaning: "show the values on the stack", make: |_| Ok(Command::Stack) },
    Entry { name: "frame", short: &["f"], argument: "[N]", meaning: "draw the frame, or select and draw frame N", make: |word| number(word).map(Command::Frame) },
    Entry { name: "up", short: &[], argument: "", meaning: "select the caller's frame", make: |_| Ok(Command::Up) },
    Entry { name: "down", short: &[], argument: "", meaning: "select the callee's frame", make: |_| Ok(Command::Down) },
    Entry { name: "backtrace", short: &["bt", "where"], argument: "", meaning: "show the active calls", make: |_| Ok(Command::Backtrace) },
    Entry { name: "list", short: &["l"], argument: "[LINE]", meaning: "show the lines around here, or around LINE", make: |word| number(word).map(Command::List) },
    Entry { name: "disassemble", short: &[], argument: "", meaning: "show the assembly around here", make: |_| Ok(Command::Disassemble) },
    Entry { name: "help", short: &["h"], argument: "[ANY]", meaning: "show this", make: |_| Ok(Command::Help) },
    Entry { name: "quit", short: &["q", "exit"], argument: "", meaning: "leave", make: |_| Ok(Command::Quit) },
];

pub(super) fn parse(line: &str) -> Result<Command<'_>, String> {
    let words: Vec<&str> = line.split_whitespace().collect();
    let (name, arguments) = match &words[..] {
        [] => return Ok(Command::Nothing),
        ["r" | "run", ..] => return Err("the program has already started; `continue` runs it".to_owned()),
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
        return Err(format!("usage: {} {}", entry.name, entry.argument).trim_end().to_owned());
    }
    (entry.make)(arguments.first().copied())
}

/// By its name, by gdb's abbreviation, or by any beginning that only one name has.
fn find(word: &str) -> Result<&'static Entry, String> {
    let exact = COMMANDS.iter().find(|entry| entry.name == word || entry.short.contains(&word));
    let begun: Vec<&Entry> = COMMANDS.iter().filter(|entry| entry.name.starts_with(word)).collect();
    match (exact, &begun[..], closest(word, COMMANDS.iter().map(|entry| entry.name))) {
        (Some(entry), ..) | (None, &[entry], _) => Ok(entry),
        (None, [], Some(meant)) => {
            Err(format!("there is no command {}; did you mean `{meant}`?", quoted(word)))
        }
        (None, [], None) => Err(format!("there is no command {}; `help` lists them", quoted(word))),
        (None, ..) => Err(format!(
            "{} could be {}",
            quoted(word),
            listed(&begun.iter().map(|entry| quoted(entry.name)).collect::<Vec<_>>(), "or")
        )),
    }
}

fn number(word: Option<&str>) -> Result<Option<usize>, String> {
    word.map(|word| word.parse().map_err(|_| format!("expected a number, found {}", quoted(word))))
        .transpose()
}

fn motion<'a>(motion: Motion, count: Option<&str>) -> Result<Command<'a>, String> {
    Ok(Command::Move(motion, number(count)?.unwrap_or(1).max(1)))
}

pub(super) fn help() -> String {
    let line = |entry: &Entry| {
        format!(
            "{:<18}{:<5}{}\n",
            format!("{} {}", entry.name, entry.argument),
            entry.short.first().unwrap_or(&""),
            entry.meaning
        )
    };
    COMMANDS.iter().map(line).collect::<String>() + "An empty line repeats a move, and Ctrl-C pauses one.\n"
}
