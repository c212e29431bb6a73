//! A file that is open in the editor.

use lsp_types::{TextDocumentContentChangeEvent, TextDocumentItem, TextEdit, Uri};
use myjs_coursework::workbench::GrammarFile;
use myjs_diagnostics::{Diagnostic, Edit, Language, Source};
use myjs_editing::line_end;
use myjs_editing::queries::Document;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::{MAX_SOURCE_BYTES, Options};

use crate::positions::{Encoding, Positions};
use crate::settings::Settings;

pub(crate) struct OpenFile {
    /// As the editor gave it, with its own line ends.
    pub(crate) item: TextDocumentItem,
    pub(crate) positions: Positions,
    pub(crate) options: Options,
    pub(crate) contents: Contents,
    pub(crate) diagnostics: Vec<Diagnostic<String>>,
}

pub(crate) enum Contents {
    Program(Box<Document>),
    /// `None` if it has errors.
    Grammar(Option<Box<GrammarFile>>),
    Assembly,
    TooLarge,
}

impl OpenFile {
    pub(crate) fn new(
        item: TextDocumentItem,
        settings: &Settings,
        encoding: Encoding,
        language: Language,
    ) -> Self {
        let source = Source::new(file_name(&item.uri), &item.text);
        let by_language =
            matches!(&*item.language_id, "tiny" | "while").then(|| Dialect::named(&item.language_id));
        let options =
            Options { dialect: by_language.flatten().or(settings.options.dialect), ..settings.options }
                .with_usual_dialect_pinned(&source);
        let (contents, diagnostics) = match &*item.language_id {
            _ if item.text.len() > MAX_SOURCE_BYTES => (Contents::TooLarge, Vec::new()),
            "myjs-assembly" | "asm" => (Contents::Assembly, Vec::new()),
            "myjs-grammar" => {
                let (file, found) = GrammarFile::check(&source, settings.grammar_method);
                (
                    Contents::Grammar(file.map(Box::new)),
                    found.iter().map(|found| found.in_words(language)).collect(),
                )
            }
            _ => {
                let program = Document::new(&source, options);
                let found = program
                    .compilation()
                    .diagnostics()
                    .iter()
                    .map(|found| found.in_words(language))
                    .collect();
                (Contents::Program(Box::new(program)), found)
            }
        };
        Self { item, positions: Positions::new(source, encoding), options, contents, diagnostics }
    }

    pub(crate) fn program(&self) -> Option<&Document> {
        match &self.contents {
            Contents::Program(program) => Some(program),
            Contents::Grammar(_) | Contents::Assembly | Contents::TooLarge => None,
        }
    }

    /// With the file's own line ends.
    pub(crate) fn text_edits(&self, edits: &[Edit]) -> Vec<TextEdit> {
        let line_end = line_end(&self.item.text);
        let text_of = |edit: &Edit| edit.text.replace("\r\n", "\n").replace('\n', line_end);
        edits.iter().map(|edit| TextEdit::new(self.positions.range(edit.span), text_of(edit))).collect()
    }
}

/// The server asks for whole texts, but takes ranges too.
pub(crate) fn apply_change(text: &mut String, change: TextDocumentContentChangeEvent, encoding: Encoding) {
    match change.range {
        Some(range) => {
            let span = Positions::new(Source::new("", &*text), encoding).span(range);
            text.replace_range(span.range(), &change.text);
        }
        None => *text = change.text,
    }
}

fn file_name(uri: &Uri) -> String {
    let last_segment = uri.path().segments().next_back();
    last_segment.map(|name| name.decode().into_string_lossy().into_owned()).unwrap_or_default()
}
