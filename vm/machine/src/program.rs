//! A verified [`Program`]. The only way to make one is through the assembler and the verifier.

use asm_spec::FRAME_LINK_WORDS;
use asm_spec::text::{decode, unify_line_ends};
use myjs_diagnostics::Source;

use crate::assembler::{self, Assembled};
use crate::code::{Code, FunctionId, words_of};
use crate::messages::AssemblyMessage;
use crate::refusal::Refusal;
use crate::stack_types::Size;
use crate::verifier::Verifier;

/// Assembly that has been verified. It can be run any number of times.
#[derive(Debug)]
pub struct Program {
    code: Code,
    /// For each block, the most that its stack ever holds.
    stacks: Vec<Size>,
}

impl Program {
    /// The most bytes that a file of assembly may have: 512 MiB.
    pub const MAX_BYTES: usize = 512 << 20;

    /// Assembles and verifies `text`. Messages call it `file_name`.
    pub fn assemble(file_name: &str, text: impl Into<String>) -> Result<Program, Refusal> {
        let text = text.into();
        if text.len() > Self::MAX_BYTES {
            return Err(too_large(file_name));
        }
        Self::from_text(file_name, text)
    }

    /// Like [`assemble`](Self::assemble), for the bytes of a file in any of the encodings that `myvm` reads.
    pub fn assemble_bytes(file_name: &str, bytes: Vec<u8>) -> Result<Program, Refusal> {
        if bytes.len() > Self::MAX_BYTES {
            return Err(too_large(file_name));
        }
        let not_text = |reason| Refusal::of_file(file_name, AssemblyMessage::NotText { reason });
        Self::from_text(file_name, decode(bytes).map_err(not_text)?.text)
    }

    fn from_text(file_name: &str, text: String) -> Result<Program, Refusal> {
        let text = unify_line_ends(text);
        let Assembled { code, mut errors, verifiable, gaps } = assembler::assemble(&text);
        let code = Code { file_name: file_name.to_owned(), text, ..code };
        let mut verifier = Verifier::new(&code, &gaps);
        let stacks = verifiable.into_iter().map(|id| verifier.verify(id)).collect();
        errors.append(&mut verifier.errors);
        if errors.is_empty() {
            Ok(Program { code, stacks })
        } else {
            Err(Refusal::new(Source::new(file_name, code.text), errors))
        }
    }

    pub(crate) fn code(&self) -> &Code {
        &self.code
    }

    pub(crate) fn largest_stack(&self, id: FunctionId) -> Size {
        self.stacks[id.index()]
    }

    /// What a call of the function counts against the limit on the call stack.
    pub(crate) fn frame_words(&self, id: FunctionId) -> u64 {
        u64::from(FRAME_LINK_WORDS)
            + u64::from(words_of(self.code.variables(id)))
            + u64::from(self.largest_stack(id).words)
    }
}

/// The error for a file that has more than [`Program::MAX_BYTES`].
pub fn too_large(file_name: &str) -> Refusal {
    Refusal::of_file(file_name, AssemblyMessage::TooLarge { max_mebibytes: Program::MAX_BYTES >> 20 })
}
