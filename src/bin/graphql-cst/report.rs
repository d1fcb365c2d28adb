//! Renders diagnostics for people and for tools.
//!
//! The cost of one report does not depend on the size of the file or the length of its lines.

use std::ops::Range;
use std::path::Path;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use graphql_cst::{ByteSpan, ColumnUnit, Diagnostic, Label, SourceMap};
use serde_json::{Value, json};

use crate::files::{self, Failure};
use crate::{Status, terminal};

/// The diagnostics of one file.
pub struct Report<'a> {
    name: String,
    text: &'a str,
    map: SourceMap,
    diagnostics: &'a [Diagnostic],
}

pub fn status(diagnostics: &[Diagnostic]) -> Status {
    if diagnostics.iter().any(Diagnostic::is_error) { Status::Findings } else { Status::Fine }
}

fn render(group: Group<'_>) -> String {
    let renderer = if terminal::has_colour() { Renderer::styled() } else { Renderer::plain() };
    // Excerpts are already short, and must not be cut again.
    renderer.term_width(usize::MAX / 4).render(&[group]) + "\n\n"
}

impl<'a> Report<'a> {
    pub fn new(path: &Path, text: &'a str, diagnostics: &'a [Diagnostic]) -> Self {
        let map = SourceMap::new(if diagnostics.is_empty() { "" } else { text });
        Self { name: files::name(path), text, map, diagnostics }
    }

    pub fn human(&self) -> String {
        self.diagnostics.iter().map(|diagnostic| render(self.group(diagnostic))).collect()
    }

    pub fn json(&self) -> impl Iterator<Item = Value> {
        self.diagnostics.iter().map(|diagnostic| {
            let labels = diagnostic.labels().iter();
            let labels =
                labels.map(|it| json!({ "message": it.message(), "range": self.range(it.span()) }));
            json!({
                "path": self.name,
                "severity": diagnostic.severity().to_string(),
                "code": diagnostic.code().as_str(),
                "message": diagnostic.message(),
                "help": diagnostic.help(),
                "range": self.range(diagnostic.span()),
                "labels": labels.collect::<Vec<_>>(),
            })
        })
    }

    fn range(&self, span: ByteSpan) -> Value {
        let [start, end] = [span.start, span.end].map(|offset| {
            let (line, column) = self.position(offset);
            json!({ "offset": offset, "line": line, "column": column })
        });
        json!({ "start": start, "end": end })
    }

    /// The line and the column in characters, counted from one, as an editor shows them.
    fn position(&self, offset: u32) -> (usize, usize) {
        let position = self.map.position(offset, ColumnUnit::Char);
        let is_after_mark = position.line == 0 && offset > 0 && self.text.starts_with('\u{FEFF}');
        (position.line as usize + 1, position.column as usize + 1 - usize::from(is_after_mark))
    }

    fn group(&self, diagnostic: &'a Diagnostic) -> Group<'a> {
        let level = if diagnostic.is_error() { Level::ERROR } else { Level::WARNING };
        let title = level.primary_title(diagnostic.message()).id(diagnostic.code().as_str());
        let (span, mut group) = (diagnostic.span(), Group::with_title(title));
        let main = self.excerpt(span);
        let (near, far): (Vec<_>, Vec<_>) =
            diagnostic.labels().iter().partition(|it| main.shows(it.span()));
        let context = |excerpt: &Excerpt<'_>, label: &'a Label| {
            AnnotationKind::Context.span(excerpt.locate(label.span())).label(label.message())
        };
        if main.is_cut_at_start {
            let (line, column) = self.position(span.start);
            group = group.element(Origin::path(self.inert_name()).line(line).char_column(column));
        }
        let primary = AnnotationKind::Primary.span(main.locate(span)).label(diagnostic.help());
        let marks = near.into_iter().map(|label| context(&main, label)).chain([primary]);
        group.element(self.snippet(&main).annotations(marks)).elements(far.into_iter().map(
            |label| {
                let excerpt = self.excerpt(label.span());
                self.snippet(&excerpt).annotation(context(&excerpt, label))
            },
        ))
    }

    fn inert_name(&self) -> String {
        terminal::inert(&self.name).into_owned()
    }

    /// The renderer counts columns in what it is given, so a line cut at its start gets no origin.
    fn snippet(&self, excerpt: &Excerpt<'_>) -> Snippet<'a, Annotation<'a>> {
        let path = (!excerpt.is_cut_at_start).then(|| self.inert_name());
        Snippet::source(excerpt.render()).line_start(excerpt.line as usize + 1).path(path)
    }

    fn excerpt(&self, span: ByteSpan) -> Excerpt<'a> {
        const REACH: usize = 60;
        let line = self.map.position(span.start, ColumnUnit::Utf8).line;
        let Range { start, end } = self.map.line_span(line).unwrap_or_default().range();
        let start = end - self.text[start..end].trim_start_matches('\u{FEFF}').len();
        let centre = (span.start as usize).clamp(start, end);
        let first = self.text[start..centre]
            .char_indices()
            .nth_back(REACH)
            .map_or(start, |it| start + it.0);
        let last =
            self.text[centre..end].char_indices().nth(2 * REACH).map_or(end, |it| centre + it.0);
        let (is_cut_at_start, is_cut_at_end) = (first > start, last < end);
        Excerpt {
            text: &self.text[first..last],
            offset: first,
            line,
            is_cut_at_start,
            is_cut_at_end,
        }
    }
}

/// One line of the source, or the part of a long one that matters.
struct Excerpt<'a> {
    text: &'a str,
    offset: usize,
    line: u32,
    is_cut_at_start: bool,
    is_cut_at_end: bool,
}

impl Excerpt<'_> {
    fn shows(&self, span: ByteSpan) -> bool {
        (self.offset..self.offset + self.text.len()).contains(&(span.start as usize))
    }

    fn render(&self) -> String {
        self.render_to(self.text.len()) + if self.is_cut_at_end { "…" } else { "" }
    }

    fn render_to(&self, end: usize) -> String {
        format!(
            "{}{}",
            if self.is_cut_at_start { "…" } else { "" },
            terminal::inert(&self.text[..end])
        )
    }

    /// Where `span` is in the rendered text.
    fn locate(&self, span: ByteSpan) -> Range<usize> {
        let locate = |at: u32| {
            self.render_to((at as usize).saturating_sub(self.offset).min(self.text.len())).len()
        };
        locate(span.start)..locate(span.end)
    }
}

impl Failure {
    pub fn human(&self) -> String {
        let message = format!("{}: {}", files::name(&self.path), self.message);
        render(Group::with_title(
            Level::ERROR.primary_title(terminal::inert(&message)).id(self.code),
        ))
    }

    pub fn json(&self) -> Value {
        json!({
            "path": files::name(&self.path),
            "severity": "error",
            "code": self.code,
            "message": self.message,
            "help": null,
            "range": null,
            "labels": [],
        })
    }
}
