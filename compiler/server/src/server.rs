//! The server's life, and the notifications that change what it knows.

use lsp_types::notification::{
    DidChangeConfiguration, DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Exit,
    LogMessage, Notification as _, PublishDiagnostics, ShowMessage,
};
use lsp_types::request::{
    Initialize, InlayHintRefreshRequest, Request as _, SemanticTokensRefresh, Shutdown,
};
use lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams, InitializeResult,
    LogMessageParams, MessageType, PublishDiagnosticsParams, ServerInfo, ShowMessageParams, TextDocumentItem,
};
use myjs_diagnostics::Language;
use myjs_pipeline::Options;
use serde_json::{Value, from_value, to_value};

use crate::capabilities::{self, Client};
use crate::diagnostics;
use crate::document::{OpenFile, apply_change};
use crate::messages::Protocol;
use crate::requests::Workspace;
use crate::rpc::{self, Failure, Incoming};
use crate::settings::Settings;

/// A language server for one editor.
pub struct Server {
    stage: Stage,
    workspace: Workspace,
    /// What is to be sent, besides the response.
    outbox: Vec<String>,
    requests_sent: u64,
    follows_locale: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Uninitialized,
    Running,
    ShutDown,
    Exited(ExitStatus),
}

/// How the editor ended the server.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExitStatus {
    /// `shutdown`, and then `exit`.
    Orderly,
    /// `exit` alone.
    Abrupt,
}

impl Server {
    /// The editor's settings may change `options`, and its locale may change `language`.
    pub fn new(options: Options, language: Language) -> Self {
        let workspace = Workspace {
            files: Default::default(),
            client: Client::default(),
            settings: Settings::new(options),
            language,
        };
        Self {
            stage: Stage::Uninitialized,
            workspace,
            outbox: Vec::new(),
            requests_sent: 0,
            follows_locale: true,
        }
    }

    /// A server that keeps its language, because the user chose it.
    pub fn ignoring_locale(self) -> Self {
        Self { follows_locale: false, ..self }
    }

    /// Takes any text as one message, with no header, and returns the messages to send.
    pub fn handle(&mut self, message: &str) -> Vec<String> {
        let answered = match rpc::read(message) {
            Ok(Incoming::Request { id, method, params }) => Some((id, self.answer(&method, params))),
            Ok(Incoming::Notification { method, params }) => {
                // A notification has no response to carry an error.
                if let Err(failure) = self.take_notice(&method, params) {
                    let message = format!("{method}: {}", failure.words(self.workspace.language));
                    self.outbox.push(rpc::notification::<LogMessage>(LogMessageParams {
                        typ: MessageType::ERROR,
                        message,
                    }));
                }
                None
            }
            Ok(Incoming::Response) => None,
            Err((id, cause)) => Some((id, Err(cause.into()))),
        };
        let response = answered.map(|(id, outcome)| rpc::response(id, outcome, self.workspace.language));
        response.into_iter().chain(self.outbox.drain(..)).collect()
    }

    /// `None` until the editor sends `exit`.
    pub fn exit_status(&self) -> Option<ExitStatus> {
        if let Stage::Exited(status) = self.stage { Some(status) } else { None }
    }

    fn answer(&mut self, method: &str, params: Value) -> Result<Value, Failure> {
        match (self.stage, method) {
            (Stage::Uninitialized, Initialize::METHOD) => self.initialize(&params),
            (Stage::Uninitialized, _) => Err(Protocol::NotInitialized.into()),
            (Stage::Running, Initialize::METHOD) => Err(Protocol::AlreadyInitialized.into()),
            (Stage::Running, Shutdown::METHOD) => {
                self.stage = Stage::ShutDown;
                Ok(Value::Null)
            }
            (Stage::Running, _) => self.workspace.answer(method, params),
            (Stage::ShutDown | Stage::Exited(_), _) => Err(Protocol::ShutDown.into()),
        }
    }

    fn initialize(&mut self, params: &Value) -> Result<Value, Failure> {
        self.stage = Stage::Running;
        if let Some(locale) = params["locale"].as_str().filter(|_| self.follows_locale) {
            self.workspace.language = Language::of_locale(locale).unwrap_or_default();
        }
        self.workspace.client = Client::new(&params["capabilities"]);
        self.configure(&params["initializationOptions"]);
        Ok(to_value(InitializeResult {
            capabilities: capabilities::of_server(self.workspace.client.encoding),
            server_info: Some(ServerInfo {
                name: "myjsc".into(),
                version: Some(env!("CARGO_PKG_VERSION").into()),
            }),
        })?)
    }

    fn take_notice(&mut self, method: &str, params: Value) -> Result<(), Failure> {
        match (self.stage, method) {
            (Stage::ShutDown, Exit::METHOD) => self.stage = Stage::Exited(ExitStatus::Orderly),
            (_, Exit::METHOD) => self.stage = Stage::Exited(ExitStatus::Abrupt),
            (Stage::Running, DidOpenTextDocument::METHOD) => {
                self.open(from_value::<DidOpenTextDocumentParams>(params)?.text_document)
            }
            (Stage::Running, DidChangeTextDocument::METHOD) => self.change(from_value(params)?),
            (Stage::Running, DidCloseTextDocument::METHOD) => self.close(from_value(params)?),
            (Stage::Running, DidChangeConfiguration::METHOD) => {
                self.configure(&params["settings"]);
                self.ask_for_refresh();
            }
            _ => {}
        }
        Ok(())
    }

    fn open(&mut self, item: TextDocumentItem) {
        let Workspace { files, client, settings, language } = &mut self.workspace;
        let file = OpenFile::new(item, settings, client.encoding, *language);
        self.outbox.push(rpc::notification::<PublishDiagnostics>(diagnostics::to_publish(&file, *language)));
        files.insert(file.item.uri.as_str().to_owned(), file);
    }

    fn change(&mut self, params: DidChangeTextDocumentParams) {
        let Some(OpenFile { mut item, .. }) = self.workspace.files.remove(params.text_document.uri.as_str())
        else {
            return;
        };
        for change in params.content_changes {
            apply_change(&mut item.text, change, self.workspace.client.encoding);
        }
        self.open(TextDocumentItem { version: params.text_document.version, ..item });
    }

    fn close(&mut self, params: DidCloseTextDocumentParams) {
        let uri = params.text_document.uri;
        self.workspace.files.remove(uri.as_str());
        self.outbox.push(rpc::notification::<PublishDiagnostics>(PublishDiagnosticsParams::new(
            uri,
            Vec::new(),
            None,
        )));
    }

    fn configure(&mut self, settings: &Value) {
        for wrong in self.workspace.settings.update(settings) {
            let message = Failure::from(wrong).words(self.workspace.language);
            self.outbox.push(rpc::notification::<ShowMessage>(ShowMessageParams {
                typ: MessageType::WARNING,
                message,
            }));
        }
        for file in std::mem::take(&mut self.workspace.files).into_values() {
            self.open(file.item);
        }
    }

    /// An editor asks again by itself only when a text changes.
    fn ask_for_refresh(&mut self) {
        let client = self.workspace.client;
        let refreshes = [
            (client.refreshes_hints, InlayHintRefreshRequest::METHOD),
            (client.refreshes_tokens, SemanticTokensRefresh::METHOD),
        ];
        for (_, method) in refreshes.into_iter().filter(|&(is_supported, _)| is_supported) {
            self.requests_sent += 1;
            self.outbox.push(rpc::request(self.requests_sent, method));
        }
    }
}
