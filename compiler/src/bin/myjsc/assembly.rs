//! Writing the assembly. That is a third of the time of a large compilation, so two threads share it.

use std::io::{self, Write};
use std::sync::mpsc::channel;
use std::thread;

use myjs_pipeline::{CheckedProgram, Section, generate, generate_section, sections};

/// For fewer, starting a thread costs more than it saves.
const FEWEST_SHARED_SECTIONS: usize = 8;
/// The helper fills these, and gets each back once it is written. That bounds its memory, and how far it runs ahead.
const BUFFERS: usize = 3;
/// That of a main thread on Linux.
const STACK_BYTES: usize = 8 << 20;

/// The same bytes as [`generate`] writes. A helper thread makes every second section.
pub(crate) fn write_assembly(program: CheckedProgram<'_>, out: &mut dyn Write) -> io::Result<()> {
    if sections(program).count() < FEWEST_SHARED_SECTIONS {
        return generate(program, out);
    }
    thread::scope(|scope| {
        let ((give_filled, filled), (give_back, spare)) = (channel(), channel::<Vec<u8>>());
        (0..BUFFERS).for_each(|_| _ = give_back.send(Vec::new()));
        let help = move || {
            for (section, mut text) in sections(program).filter(is_of_functions).step_by(2).zip(spare) {
                text.clear();
                if generate_section(program, section, &mut text).is_err() || give_filled.send(text).is_err() {
                    break;
                }
            }
        };
        // If it cannot start, nothing is ever received, and this thread does all the work.
        _ = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, help);
        sections(program).enumerate().try_for_each(|(index, section)| {
            let is_the_helpers = index % 2 == 1 && is_of_functions(&section);
            match is_the_helpers.then(|| filled.recv().ok()).flatten() {
                Some(text) => out.write_all(&text).map(|()| _ = give_back.send(text)),
                None => generate_section(program, section, out),
            }
        })
    })
}

fn is_of_functions(section: &Section<'_>) -> bool {
    matches!(section, Section::Functions(_))
}
