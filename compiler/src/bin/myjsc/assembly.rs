//! Writing the assembly. That is a third of the time of a large compilation, so two threads share it.

use std::io::{self, Write};
use std::sync::mpsc::sync_channel;
use std::thread;

use myjs_pipeline::{CheckedProgram, Section, generate, generate_section, sections};

/// For fewer, starting a thread costs more than it saves.
const FEWEST_SHARED_SECTIONS: usize = 8;
/// How far the helper may run ahead, which bounds the memory that it takes.
const MOST_WAITING_SECTIONS: usize = 4;
/// That of a main thread on Linux.
const STACK_BYTES: usize = 8 << 20;

/// The same bytes as [`generate`] writes. A helper thread makes every second section.
pub(crate) fn write_assembly(program: CheckedProgram<'_>, out: &mut dyn Write) -> io::Result<()> {
    if sections(program).count() < FEWEST_SHARED_SECTIONS {
        return generate(program, out);
    }
    thread::scope(|scope| {
        let (sender, finished) = sync_channel(MOST_WAITING_SECTIONS);
        let help = move || {
            for section in sections(program).filter(is_of_functions).step_by(2) {
                let mut text = Vec::new();
                if generate_section(program, section, &mut text).is_err() || sender.send(text).is_err() {
                    break;
                }
            }
        };
        // If it cannot start, nothing is ever received, and this thread does all the work.
        _ = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, help);
        sections(program).enumerate().try_for_each(|(index, section)| {
            let is_the_helpers = index % 2 == 1 && is_of_functions(&section);
            match is_the_helpers.then(|| finished.recv().ok()).flatten() {
                Some(text) => out.write_all(&text),
                None => generate_section(program, section, out),
            }
        })
    })
}

fn is_of_functions(section: &Section<'_>) -> bool {
    matches!(section, Section::Functions(_))
}
