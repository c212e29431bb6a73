//! The parts of a line of assembly whose length has a small bound: mnemonics, numbers and padding.
//!
//! They are written over blanks that are appended all at once, which is quicker than growing the text for each.

use crate::{Opcode, Scope};

const INDENTATION: usize = 4;
/// Comments start after this many bytes, unless the line is already longer.
const COMMENT_COLUMN: usize = 27;
/// Enough for the longest mnemonic, the largest address and the start of a comment.
const ROOM: usize = 48;

/// Dropping it removes the blanks that were not used.
pub(crate) struct Fields<'a> {
    bytes: &'a mut Vec<u8>,
    start: usize,
    end: usize,
}

impl<'a> Fields<'a> {
    #[inline(always)]
    pub(crate) fn after(bytes: &'a mut Vec<u8>) -> Self {
        let start = bytes.len();
        bytes.extend_from_slice(&[b' '; ROOM]);
        Self { bytes, start, end: start }
    }

    #[inline(always)]
    pub(crate) fn text(&mut self, text: &str) -> &mut Self {
        self.next(text.len()).copy_from_slice(text.as_bytes());
        self
    }

    /// Copying a fixed number of bytes needs no call, so the blanks after the mnemonic are copied too.
    #[inline(always)]
    pub(crate) fn mnemonic(&mut self, opcode: Opcode) -> &mut Self {
        let (padded, start) = (opcode.padded_mnemonic(), self.end + INDENTATION);
        self.bytes[start..][..padded.len()].copy_from_slice(padded);
        self.end = start + opcode.mnemonic().len();
        self
    }

    #[inline(always)]
    pub(crate) fn address(&mut self, scope: Scope, displacement: u32) -> &mut Self {
        match scope {
            Scope::Global => self.text("global+").number(displacement),
            Scope::Local => self.text("local+").number(displacement),
        }
    }

    #[inline(always)]
    pub(crate) fn int(&mut self, value: i16) -> &mut Self {
        if value < 0 {
            self.text("-");
        }
        self.number(value.unsigned_abs().into())
    }

    /// The digits are made in place, which is quicker than copying them from a formatter's buffer.
    #[inline(always)]
    pub(crate) fn number(&mut self, mut value: u32) -> &mut Self {
        let digits = if value < 10 { 1 } else { value.ilog10() as usize + 1 };
        for digit in self.next(digits).iter_mut().rev() {
            *digit = b'0' + (value % 10) as u8;
            value /= 10;
        }
        self
    }

    #[inline(always)]
    pub(crate) fn open_comment(&mut self) {
        self.end = self.end.max(self.start + COMMENT_COLUMN);
        self.text(" ; ");
    }

    #[inline(always)]
    fn next(&mut self, length: usize) -> &mut [u8] {
        self.end += length;
        &mut self.bytes[self.end - length..self.end]
    }
}

impl Drop for Fields<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.bytes.truncate(self.end);
    }
}
