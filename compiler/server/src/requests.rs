//! The requests about an open file. Each is a function, and gives `None` where it has nothing to say.

use std::collections::BTreeMap;

use lsp_types::request::{self, Request};
use lsp_types::*;
use myjs_diagnostics::{Edit, Language, Message as _, Quoted, Span};
use myjs_editing::queries::{Document, OutlineItem, Role};
use serde_json::Value;

use crate::capabilities::Client;
use crate::diagnostics::{code_actions, workspace_edit};
use crate::document::{Contents, OpenFile};
use crate::messages::Protocol;
use crate::positions::Encoding;
use crate::rpc::Failure;
use crate::semantic_tokens;
use crate::settings::Settings;

/// All that a request may look at.
pub(crate) struct Workspace {
    /// By the text of their URIs.
    pub(crate) files: BTreeMap<String, OpenFile>,
    pub(crate) client: Client,
    pub(crate) settings: Settings,
    pub(crate) language: Language,
}

impl Workspace {
    pub(crate) fn answer(&self, method: &str, params: Value) -> Result<Value, Failure> {
        macro_rules! dispatch {
            ($($request:ident => $function:ident,)+) => {
                match method {
                    $(request::$request::METHOD => serde_json::to_value(self.$function(serde_json::from_value(params)?)),)+
                    request::Rename::METHOD => serde_json::to_value(self.rename(serde_json::from_value(params)?)?),
                    _ => return Err(Protocol::UnknownMethod(Quoted::new(method)).into()),
                }
            };
        }
        Ok(dispatch! {
            CodeActionRequest => code_actions,
            Completion => completion,
            DocumentHighlightRequest => highlights,
            DocumentSymbolRequest => symbols,
            Formatting => formatting,
            GotoDefinition => definition,
            HoverRequest => hover,
            InlayHintRequest => inlay_hints,
            PrepareRenameRequest => prepare_rename,
            References => references,
            SemanticTokensFullRequest => semantic_tokens,
            SignatureHelpRequest => signature_help,
        }?)
    }

    fn file(&self, document: &TextDocumentIdentifier) -> Option<&OpenFile> {
        self.files.get(document.uri.as_str())
    }

    fn program_at(&self, place: &TextDocumentPositionParams) -> Option<(&OpenFile, &Document, usize)> {
        let file = self.file(&place.text_document)?;
        Some((file, file.program()?, file.positions.offset(place.position)?))
    }

    fn code_actions(&self, params: CodeActionParams) -> Option<CodeActionResponse> {
        let is_wanted = params.context.only.is_none_or(|kinds| kinds.contains(&CodeActionKind::QUICKFIX));
        let file = self.file(&params.text_document).filter(|_| is_wanted)?;
        Some(code_actions(file, params.range, self.language))
    }

    fn completion(&self, params: CompletionParams) -> Option<Vec<CompletionItem>> {
        let (_, program, offset) = self.program_at(&params.text_document_position)?;
        let items = program.completions(offset).into_iter().map(|completion| CompletionItem {
            label: completion.word,
            kind: Some(match completion.role {
                Role::Function => CompletionItemKind::FUNCTION,
                Role::Variable | Role::Parameter => CompletionItemKind::VARIABLE,
                _ => CompletionItemKind::KEYWORD,
            }),
            detail: completion.detail,
            ..Default::default()
        });
        Some(items.collect())
    }

    fn definition(&self, params: GotoDefinitionParams) -> Option<Location> {
        let (file, program, offset) = self.program_at(&params.text_document_position_params)?;
        Some(location(file, program.definition(offset)?))
    }

    fn references(&self, params: ReferenceParams) -> Option<Vec<Location>> {
        let (file, program, offset) = self.program_at(&params.text_document_position)?;
        let left_out = program.definition(offset).filter(|_| !params.context.include_declaration);
        let spans = program.references(offset).into_iter().filter(|&span| Some(span) != left_out);
        Some(spans.map(|span| location(file, span)).collect())
    }

    fn highlights(&self, params: DocumentHighlightParams) -> Option<Vec<DocumentHighlight>> {
        let (file, program, offset) = self.program_at(&params.text_document_position_params)?;
        let highlight = |span| DocumentHighlight { range: file.positions.range(span), kind: None };
        Some(program.references(offset).into_iter().map(highlight).collect())
    }

    fn prepare_rename(&self, params: TextDocumentPositionParams) -> Option<Range> {
        let (file, program, offset) = self.program_at(&params)?;
        Some(file.positions.range(program.name_at(offset)?))
    }

    fn rename(&self, params: RenameParams) -> Result<Option<WorkspaceEdit>, Failure> {
        let Some((file, program, offset)) = self.program_at(&params.text_document_position) else {
            return Ok(None);
        };
        let edits = program.rename(offset, &params.new_name).map_err(Failure::Refused)?;
        Ok(Some(workspace_edit(file, &edits)))
    }

    fn hover(&self, params: HoverParams) -> Option<Hover> {
        let place = params.text_document_position_params;
        let file = self.file(&place.text_document)?;
        let offset = file.positions.offset(place.position)?;
        let (span, code, prose) = match &file.contents {
            Contents::Program(program) => {
                let hover = program.hover(offset)?;
                let facts: Vec<_> = hover.facts.iter().map(|fact| fact.words(self.language)).collect();
                (
                    hover.span,
                    hover.declaration.map(|text| self.code_block("myjs", text)),
                    Some(facts.join(" ")),
                )
            }
            Contents::Grammar(grammar) => {
                let (span, sets) = grammar.as_ref()?.sets_at(offset, self.language)?;
                (span, Some(self.code_block("text", sets)), None)
            }
            Contents::Assembly | Contents::TooLarge => return None,
        };
        let kind = if self.client.shows_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
        let value = code.into_iter().chain(prose).collect::<Vec<_>>().join("\n\n");
        Some(Hover {
            contents: HoverContents::Markup(MarkupContent { kind, value }),
            range: Some(file.positions.range(span)),
        })
    }

    /// Only a line of backticks could close the block, and each line of `text` starts with a word.
    fn code_block(&self, language: &str, text: String) -> String {
        if self.client.shows_markdown { format!("```{language}\n{text}\n```") } else { text }
    }

    fn signature_help(&self, params: SignatureHelpParams) -> Option<SignatureHelp> {
        let (_, program, offset) = self.program_at(&params.text_document_position_params)?;
        let call = program.active_call(offset)?;
        let text = call.signature.text;
        let parameters = call.signature.parameters.into_iter().map(|range| ParameterInformation {
            label: match self.client.takes_label_offsets {
                true => ParameterLabel::LabelOffsets(
                    [range.start, range.end].map(|at| Encoding::Utf16.length(&text[..at])),
                ),
                false => ParameterLabel::Simple(text[range].to_owned()),
            },
            documentation: None,
        });
        let parameters = Some(parameters.collect());
        Some(SignatureHelp {
            signatures: vec![SignatureInformation {
                label: text,
                documentation: None,
                parameters,
                active_parameter: None,
            }],
            active_signature: Some(0),
            active_parameter: Some(call.argument as u32),
        })
    }

    fn symbols(&self, params: DocumentSymbolParams) -> Option<DocumentSymbolResponse> {
        let file = self.file(&params.text_document)?;
        let symbols = file.program()?.outline().into_iter().map(|item| nested_symbol(file, item));
        Some(match self.client.nests_symbols {
            true => DocumentSymbolResponse::Nested(symbols.collect()),
            false => {
                DocumentSymbolResponse::Flat(symbols.flat_map(|symbol| flat_symbols(file, symbol)).collect())
            }
        })
    }

    fn semantic_tokens(&self, params: SemanticTokensParams) -> Option<SemanticTokens> {
        semantic_tokens::of(self.file(&params.text_document)?)
    }

    /// A file with a syntax error is left alone.
    fn formatting(&self, params: DocumentFormattingParams) -> Option<Vec<TextEdit>> {
        let file = self.file(&params.text_document)?;
        let (name, text) = (file.program()?.compilation().source().name(), &file.item.text);
        let formatted = myjs_editing::format(name, text, file.options).ok()?;
        let edit = (formatted != *text).then(|| Edit::new((0..text.len()).into(), formatted));
        Some(file.text_edits(edit.as_slice()))
    }

    fn inlay_hints(&self, params: InlayHintParams) -> Option<Vec<InlayHint>> {
        let file = self.file(&params.text_document).filter(|_| self.settings.shows_displacements)?;
        let shown = file.positions.span(params.range);
        let mut displacements = file.program()?.displacements();
        displacements.retain(|(name, _)| (shown.start()..=shown.end()).contains(&name.end()));
        let hints = displacements.into_iter().map(|(name, displacement)| InlayHint {
            position: file.positions.position(name.end()),
            label: format!("@{displacement}").into(),
            padding_left: Some(true),
            padding_right: None,
            kind: None,
            text_edits: None,
            tooltip: None,
            data: None,
        });
        Some(hints.collect())
    }
}

fn location(file: &OpenFile, span: Span) -> Location {
    Location::new(file.item.uri.clone(), file.positions.range(span))
}

#[allow(deprecated, reason = "the field `deprecated` must still be given")]
fn nested_symbol(file: &OpenFile, item: OutlineItem) -> DocumentSymbol {
    DocumentSymbol {
        name: file.positions.source.slice(item.name).to_owned(),
        detail: item.detail,
        kind: if item.role == Role::Function { SymbolKind::FUNCTION } else { SymbolKind::VARIABLE },
        range: file.positions.range(item.whole),
        selection_range: file.positions.range(item.name),
        children: Some(item.children.into_iter().map(|child| nested_symbol(file, child)).collect()),
        tags: None,
        deprecated: None,
    }
}

#[allow(deprecated, reason = "the field `deprecated` must still be given")]
fn flat_symbols(file: &OpenFile, symbol: DocumentSymbol) -> Vec<SymbolInformation> {
    let flat = |symbol: &DocumentSymbol, container_name| SymbolInformation {
        name: symbol.name.clone(),
        kind: symbol.kind,
        location: Location::new(file.item.uri.clone(), symbol.range),
        container_name,
        tags: None,
        deprecated: None,
    };
    let children = symbol.children.iter().flatten().map(|child| flat(child, Some(symbol.name.clone())));
    [flat(&symbol, None)].into_iter().chain(children).collect()
}
