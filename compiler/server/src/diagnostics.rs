//! Diagnostics, and their fixes as code actions.

use lsp_types::{
    CodeAction, CodeActionKind, CodeActionOrCommand, DiagnosticRelatedInformation, DiagnosticSeverity,
    Location, NumberOrString, PublishDiagnosticsParams, Range, WorkspaceEdit,
};
use myjs_diagnostics::{Certainty, Diagnostic, Edit, Language, Message as _, Severity};

use crate::document::OpenFile;
use crate::messages::{Advice, Message};

pub(crate) fn to_publish(file: &OpenFile, language: Language) -> PublishDiagnosticsParams {
    let diagnostics = file.diagnostics.iter().map(|found| translated(found, file, language)).collect();
    PublishDiagnosticsParams::new(file.item.uri.clone(), diagnostics, Some(file.item.version))
}

/// The fixes of the diagnostics that touch `range`.
pub(crate) fn code_actions(file: &OpenFile, range: Range, language: Language) -> Vec<CodeActionOrCommand> {
    let asked = file.positions.span(range);
    let touching = file
        .diagnostics
        .iter()
        .filter(|found| found.span().start() <= asked.end() && asked.start() <= found.span().end());
    let actions = touching.flat_map(|found| {
        found.fixes.iter().map(move |fix| CodeAction {
            title: fix.message.clone(),
            kind: Some(CodeActionKind::QUICKFIX),
            diagnostics: Some(vec![translated(found, file, language)]),
            edit: Some(workspace_edit(file, &fix.edits)),
            is_preferred: Some(fix.certainty == Certainty::Certain),
            ..Default::default()
        })
    });
    actions.map(CodeActionOrCommand::CodeAction).collect()
}

pub(crate) fn workspace_edit(file: &OpenFile, edits: &[Edit]) -> WorkspaceEdit {
    WorkspaceEdit::new([(file.item.uri.clone(), file.text_edits(edits))].into())
}

fn translated(found: &Diagnostic<String>, file: &OpenFile, language: Language) -> lsp_types::Diagnostic {
    let label = found.place.iter().filter_map(|place| place.message.clone());
    let helps = found.helps.iter().chain(found.fixes.iter().map(|fix| &fix.message));
    let advice = found.notes.iter().cloned().map(Advice::Note).chain(helps.cloned().map(Advice::Help));
    let lines = [found.message.clone()]
        .into_iter()
        .chain(label)
        .chain(advice.map(|line| Message::from(line).words(language)));
    let related = found.related.iter().filter_map(|label| {
        let location = Location::new(file.item.uri.clone(), file.positions.range(label.span));
        Some(DiagnosticRelatedInformation { location, message: label.message.clone()? })
    });
    lsp_types::Diagnostic {
        range: file.positions.range(found.span()),
        severity: Some(match found.code.severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
            Severity::Note => DiagnosticSeverity::INFORMATION,
        }),
        code: Some(NumberOrString::String(found.code.id.into())),
        source: Some("myjsc".into()),
        message: lines.collect::<Vec<_>>().join("\n"),
        related_information: Some(related.collect()),
        ..Default::default()
    }
}
