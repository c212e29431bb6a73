//! The format for people, which shows the text that a diagnostic is about.

use std::borrow::Cow;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Element, Group, Level, Patch, Renderer, Snippet};

use super::excerpt::Excerpt;
use crate::{
    Diagnostic, Fix, Label, Language, Position, Severity, Source, Span, english, printable, spanish,
};

/// Labels further apart than this many lines are shown in separate excerpts.
const FARTHEST_LINES: usize = 2000;

/// Whether text has colour codes in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// It has none.
    Plain,
    /// It has those of an ANSI terminal.
    Colored,
}

impl Style {
    fn renderer(self) -> Renderer {
        match self {
            Style::Plain => Renderer::plain(),
            Style::Colored => Renderer::styled(),
        }
    }
}

/// `error: message`, for something that has no code and is about no text.
pub fn headline(severity: Severity, message: &str, language: Language, style: Style) -> String {
    style
        .renderer()
        .render(&[Group::with_title(level(severity.into(), language).primary_title(printable(message)))])
        + "\n"
}

/// The headline, the places, the notes and the fixes. A headline about the whole file starts with its name.
pub fn human(diagnostic: &Diagnostic<String>, source: &Source, language: Language, style: Style) -> String {
    let file_name = printable(source.name());
    let message = match diagnostic.place {
        Some(_) => printable(&diagnostic.message),
        None => Cow::Owned(format!("{file_name}: {}", printable(&diagnostic.message))),
    };
    let title =
        level(diagnostic.code.severity.into(), language).primary_title(message).id(diagnostic.code.id);
    let main =
        Group::with_title(title).elements(snippets(diagnostic.labels(), AnnotationKind::Primary, source));
    let main = diagnostic.elsewhere.iter().fold(main, |main, (other, label)| {
        main.elements(snippets(std::iter::once(label), AnnotationKind::Context, other))
    });
    let notes = diagnostic.notes.iter().map(|note| level(Heading::Note, language).message(printable(note)));
    let helps = diagnostic.helps.iter().map(|help| level(Heading::Help, language).message(printable(help)));
    let mut groups = vec![main.elements(notes).elements(helps)];
    groups.extend(diagnostic.fixes.iter().map(|fix| suggestion(fix, source, language)));
    // Excerpts are clipped already.
    let rendered = style.renderer().term_width(1000).render(&groups) + "\n";
    let own_place = diagnostic.labels().next().map(|label| (source, label));
    let places =
        own_place.into_iter().chain(diagnostic.elsewhere.iter().map(|(other, label)| (other, label)));
    places.fold(rendered, |rendered, (source, label)| {
        with_true_column(rendered, &printable(source.name()), source.position(label.span.start()))
    })
}

/// What a headline, or a line under it, starts with.
#[derive(Clone, Copy)]
pub(crate) enum Heading {
    Error,
    Warning,
    Note,
    Help,
}

impl From<Severity> for Heading {
    fn from(severity: Severity) -> Self {
        match severity {
            Severity::Error => Heading::Error,
            Severity::Warning => Heading::Warning,
            Severity::Note => Heading::Note,
        }
    }
}

fn level(heading: Heading, language: Language) -> Level<'static> {
    let level = match heading {
        Heading::Error => Level::ERROR,
        Heading::Warning => Level::WARNING,
        Heading::Note => Level::NOTE,
        Heading::Help => Level::HELP,
    };
    level.with_name(match language {
        Language::English => english::heading(heading),
        Language::Spanish => spanish::heading(heading),
    })
}

fn snippets<'a>(
    labels: impl Iterator<Item = &'a Label<String>>,
    first_kind: AnnotationKind,
    source: &'a Source,
) -> Vec<Element<'a>> {
    let kind = |index| if index == 0 { first_kind } else { AnnotationKind::Context };
    let mut labels: Vec<_> = labels.enumerate().collect();
    labels.sort_by_key(|(_, label)| label.span.start());
    let line = |label: &Label<String>| source.line_of(label.span.start());
    let mut clusters: Vec<_> =
        labels.chunk_by(|(_, above), (_, below)| line(below) - line(above) <= FARTHEST_LINES).collect();
    clusters.sort_by_key(|cluster| cluster.iter().all(|&(index, _)| index != 0));
    let snippets = clusters.into_iter().map(|cluster| {
        let ranges: Vec<_> = cluster.iter().map(|(_, label)| underlined_part(label.span, source)).collect();
        let excerpt = Excerpt::new(
            source.text(),
            source.lines(),
            ranges.iter().flat_map(|range| [range.start, range.end]),
        );
        let annotations = cluster.iter().zip(&ranges).map(|(&(index, label), range)| {
            kind(index).span(excerpt.locate(range)).label(label.message.as_deref().map(printable))
        });
        let annotations: Vec<_> = annotations.collect();
        Snippet::source(excerpt.text)
            .path(printable(source.name()))
            .line_start(excerpt.first_line)
            .annotations(annotations)
            .into()
    });
    snippets.collect()
}

/// The renderer counts the column in the excerpt, whose line may have been clipped.
fn with_true_column(mut rendered: String, file_name: &str, position: Position) -> String {
    let before_column = format!("{file_name}:{}:", position.line);
    let headline_end = rendered.find('\n').unwrap_or(0);
    if let Some(found) = rendered[headline_end..].find(&before_column) {
        let start = headline_end + found + before_column.len();
        let digits = rendered[start..].bytes().take_while(u8::is_ascii_digit).count();
        rendered.replace_range(start..start + digits, &position.column.to_string());
    }
    rendered
}

/// Of a span over very many lines, only the first line is underlined.
fn underlined_part(span: Span, source: &Source) -> Range<usize> {
    if source.line_of(span.end()) - source.line_of(span.start()) > FARTHEST_LINES {
        span.start()..source.line_around(span.start()).end().max(span.start())
    } else {
        span.range()
    }
}

/// A `help:` with the edited text under it.
fn suggestion<'a>(fix: &'a Fix<String>, source: &Source, language: Language) -> Group<'a> {
    const TALLEST_EDIT: usize = 4;
    let title = Group::with_title(level(Heading::Help, language).secondary_title(printable(&fix.message)));
    let offsets = || fix.edits.iter().flat_map(|edit| [edit.span.start(), edit.span.end()]);
    let line = |offset: Option<usize>| offset.map_or(0, |offset| source.line_of(offset));
    if line(offsets().max()) - line(offsets().min()) > TALLEST_EDIT {
        return title;
    }
    let excerpt = Excerpt::new(source.text(), source.lines(), offsets());
    let patches = fix.edits.iter().map(|edit| {
        let replacement: Vec<_> = edit.text.split('\n').map(printable).collect();
        Patch::new(excerpt.locate(&edit.span.range()), replacement.join("\n"))
    });
    let patches: Vec<_> = patches.collect();
    title.element(Snippet::source(excerpt.text).line_start(excerpt.first_line).patches(patches))
}
