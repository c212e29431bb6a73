//! What the editor and the server tell each other that they can do.

use lsp_types::{
    CodeActionProviderCapability, CompletionOptions, HoverProviderCapability, OneOf, RenameOptions,
    SemanticTokensFullOptions, SemanticTokensOptions, ServerCapabilities, SignatureHelpOptions,
    TextDocumentSyncKind,
};
use serde_json::Value;

use crate::positions::Encoding;
use crate::semantic_tokens;

/// The few capabilities of the editor that change an answer.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Client {
    pub(crate) encoding: Encoding,
    pub(crate) shows_markdown: bool,
    pub(crate) nests_symbols: bool,
    pub(crate) takes_label_offsets: bool,
    pub(crate) refreshes_hints: bool,
    pub(crate) refreshes_tokens: bool,
}

impl Client {
    /// Reads only what it needs, so that a strange capability elsewhere does no harm.
    pub(crate) fn new(capabilities: &Value) -> Self {
        let has = |path| capabilities.pointer(path) == Some(&Value::Bool(true));
        let list = |path| capabilities.pointer(path).and_then(Value::as_array).into_iter().flatten();
        let known =
            |name: &Value| Encoding::ALL.into_iter().find(|encoding| name == encoding.kind().as_str());
        Self {
            encoding: list("/general/positionEncodings").find_map(known).unwrap_or_default(),
            shows_markdown: list("/textDocument/hover/contentFormat").any(|format| format == "markdown"),
            nests_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            takes_label_offsets: has(
                "/textDocument/signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport",
            ),
            refreshes_hints: has("/workspace/inlayHint/refreshSupport"),
            refreshes_tokens: has("/workspace/semanticTokens/refreshSupport"),
        }
    }
}

pub(crate) fn of_server(encoding: Encoding) -> ServerCapabilities {
    let semantic_tokens = SemanticTokensOptions {
        legend: semantic_tokens::legend(),
        full: Some(SemanticTokensFullOptions::Bool(true)),
        ..Default::default()
    };
    ServerCapabilities {
        position_encoding: Some(encoding.kind()),
        // The whole text is compiled anyway, and with whole texts one lost change cannot spoil the later ones.
        text_document_sync: Some(TextDocumentSyncKind::FULL.into()),
        code_action_provider: Some(CodeActionProviderCapability::Simple(true)),
        completion_provider: Some(CompletionOptions::default()),
        definition_provider: Some(OneOf::Left(true)),
        document_formatting_provider: Some(OneOf::Left(true)),
        document_highlight_provider: Some(OneOf::Left(true)),
        document_symbol_provider: Some(OneOf::Left(true)),
        hover_provider: Some(HoverProviderCapability::Simple(true)),
        inlay_hint_provider: Some(OneOf::Left(true)),
        references_provider: Some(OneOf::Left(true)),
        rename_provider: Some(OneOf::Right(RenameOptions {
            prepare_provider: Some(true),
            work_done_progress_options: Default::default(),
        })),
        semantic_tokens_provider: Some(semantic_tokens.into()),
        signature_help_provider: Some(SignatureHelpOptions {
            trigger_characters: Some(vec!["(".into(), ",".into()]),
            ..Default::default()
        }),
        ..Default::default()
    }
}
