//! The help that both programs share, and the Spanish of what clap says. The English of that is clap's own.

pub mod shared_help;
pub(crate) mod spanish_help;
pub(crate) mod spanish_usage;
