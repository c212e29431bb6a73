//! The Spanish of what clap says, and of the help that both programs share. The English is clap's own.

pub(crate) mod spanish_help;
pub(crate) mod spanish_usage;
