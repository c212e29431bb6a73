//! Judging a file of symbol tables.
//!
//! `file` reads it, `declared` lists what the program declares, and `scopes` finds the scope that each table is for.
//! The modules under `rules` then each look for one kind of mistake.

mod attribute;
mod declared;
mod file;
mod rules;
mod scopes;
mod type_names;

pub(super) use self::file::TablesFile;
