//! Judging a tokens file.
//!
//! `file` reads it, `align` pairs its tokens with the program's, and `codebook` learns the group's codes from those
//! pairs. The modules under `rules` then each look for one kind of mistake.

mod align;
mod aligned;
mod codebook;
mod file;
mod model;
mod rules;
mod values;

pub(super) use self::aligned::AlignedTokens;
