//! The arguments of `myjsc lsp`.

use super::common::Common;

/// Be a language server for an editor, on standard input and output
#[derive(Debug, clap::Args)]
pub(crate) struct LspArguments {
    /// Many editors add this. It changes nothing
    #[arg(long, hide = true)]
    stdio: bool,

    #[command(flatten)]
    pub(crate) common: Common,
}
