//! `--completions` and `--man`, which both programs offer.

use std::io::{self, Write};

use clap_complete::Shell;

/// The flags that print a file to install, and do nothing else.
#[derive(Debug, clap::Args)]
#[command(about = None, long_about = None)]
pub struct Manuals {
    /// Print a completion script for SHELL
    #[arg(long, value_name = "SHELL", exclusive = true)]
    completions: Option<Shell>,

    /// Print the man page
    #[arg(long, exclusive = true)]
    man: bool,
}

impl Manuals {
    /// Whether either flag was given.
    pub fn are_wanted(&self) -> bool {
        self.man || self.completions.is_some()
    }

    /// Writes the one that was asked for.
    pub fn write(&self, mut command: clap::Command, out: &mut dyn Write) -> io::Result<()> {
        let mut text = Vec::new();
        if let Some(shell) = self.completions {
            let name = command.get_name().to_owned();
            // It panics if its writer fails, so it gets one that cannot.
            clap_complete::generate(shell, &mut command, name, &mut text);
        } else {
            clap_mangen::Man::new(command.clone()).render(&mut text)?;
            // One page is easier to install than several, so each subcommand's options follow on it.
            for subcommand in command.get_subcommands() {
                writeln!(
                    text,
                    ".SH \"{} {}\"",
                    command.get_name().to_uppercase(),
                    subcommand.get_name().to_uppercase()
                )?;
                clap_mangen::Man::new(subcommand.clone()).render_options_section(&mut text)?;
            }
        }
        out.write_all(&text)
    }
}
