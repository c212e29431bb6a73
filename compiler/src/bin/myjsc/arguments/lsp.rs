//! The arguments of `myjsc lsp`.

use super::common::Common;
use crate::messages::help;

#[derive(Debug, clap::Args)]
#[command(about = help::LSP_ABOUT)]
pub(crate) struct LspArguments {
    /// Many editors add this. It changes nothing
    #[arg(long, hide = true)]
    stdio: bool,

    #[command(flatten)]
    pub(crate) common: Common,
}
