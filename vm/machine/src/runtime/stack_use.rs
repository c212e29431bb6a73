//! The two limits on calls: how many frames are active, and how many words they have.

use asm_spec::MAX_CALL_STACK_WORDS;

/// How much of the call stack is taken, in the specification's measures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct StackUse {
    pub(crate) frames: u64,
    pub(crate) words: u64,
}

impl StackUse {
    pub(crate) fn limit(max_depth: u64) -> Self {
        Self { frames: max_depth, words: u64::from(MAX_CALL_STACK_WORDS) }
    }

    pub(crate) fn one_frame(words: u64) -> Self {
        Self { frames: 1, words }
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self { frames: self.frames + other.frames, words: self.words + other.words }
    }

    pub(crate) fn fits_in(self, limit: Self) -> bool {
        self.frames <= limit.frames && self.words <= limit.words
    }
}
