//! `--completions` and `--man`, which both programs offer.

use std::io::{self, Write};

use clap_complete::Shell;
use clap_mangen::Man;
use myjs_diagnostics::Language;

use crate::files::command_line;
use crate::help::{Purpose, Translations};
use crate::language::LanguageChoice;
use crate::messages::shared_help;
use crate::messages::spanish_help::with_spanish_headings;

/// The flags that print a file to install, and do nothing else.
#[derive(Debug, clap::Args)]
#[command(about = None, long_about = None)]
pub struct Manuals {
    #[arg(long, value_name = shared_help::SHELL_VALUE, exclusive = true, help = shared_help::COMPLETIONS)]
    completions: Option<Shell>,

    #[arg(long, exclusive = true, help = shared_help::MAN)]
    man: bool,
}

impl Manuals {
    /// Whether either flag was given.
    pub fn are_wanted(&self) -> bool {
        self.man || self.completions.is_some()
    }

    /// Writes the one that was asked for.
    pub fn write(
        &self,
        command: clap::Command,
        spanish: &Translations,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        // Beside these flags, `--lang` does not go through clap. `parse_or_exit` says why.
        let language = LanguageChoice::take_from(&command_line()).0.language();
        let mut command = match language {
            Language::English => command,
            Language::Spanish => spanish.apply(command, Purpose::Showing),
        };
        let mut text = Vec::new();
        if let Some(shell) = self.completions {
            let name = command.get_name().to_owned();
            // It panics if its writer fails, so it gets one that cannot.
            clap_complete::generate(shell, &mut command, name, &mut text);
        } else {
            write_man_page(command, &mut text)?;
            if language == Language::Spanish {
                text = with_spanish_headings(&String::from_utf8_lossy(&text)).into();
            }
        }
        out.write_all(&text)
    }
}

/// One page is easier to install than several, so each subcommand is a section of it.
fn write_man_page(mut command: clap::Command, out: &mut Vec<u8>) -> io::Result<()> {
    command.build();
    let page = Man::new(command.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_options_section(out)?;
    write_examples(&command, ".SH EXAMPLES", out)?;
    for subcommand in command.get_subcommands() {
        let title = format!("{} {}", command.get_name(), subcommand.get_name()).to_uppercase();
        let about = subcommand.get_about().map(ToString::to_string).unwrap_or_default();
        writeln!(out, ".SH \"{title}\"\n{}", roff_text(&about))?;
        let (page, mut sections) = (Man::new(subcommand.clone()), Vec::new());
        page.render_synopsis_section(&mut sections)?;
        page.render_options_section(&mut sections)?;
        out.write_all(String::from_utf8_lossy(&sections).replace(".SH ", ".SS ").as_bytes())?;
        write_examples(subcommand, ".SS EXAMPLES", out)?;
    }
    Ok(())
}

/// The text that follows `--help`, with its lines kept as they are.
fn write_examples(command: &clap::Command, heading: &str, out: &mut Vec<u8>) -> io::Result<()> {
    let Some(text) = command.get_after_help().map(ToString::to_string) else { return Ok(()) };
    let (_own_heading, examples) = text.split_once('\n').unwrap_or_default();
    writeln!(out, "{heading}\n.nf\n{}\n.fi", roff_text(examples))
}

fn roff_text(text: &str) -> String {
    text.replace('\\', "\\e").replace('-', "\\-")
}
