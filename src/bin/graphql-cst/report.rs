//! Renders diagnostics for people and for tools.
//!
//! The cost of one report does not depend on the size of the file or the length of its lines.

use std::ops::Range;
use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use graphql_cst::{ByteSpan, ColumnUnit, Diagnostic, SourceMap};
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
        let (line, column) = self.position(diagnostic.span().start);
        let origin =
            Origin::path(terminal::inert(&self.name).into_owned()).line(line).char_column(column);
        let title = level.primary_title(diagnostic.message()).id(diagnostic.code().as_str());
        let labels = diagnostic
            .labels()
            .iter()
            .map(|it| (AnnotationKind::Context, it.span(), Some(it.message())));
        let marks = labels.chain([(AnnotationKind::Primary, diagnostic.span(), diagnostic.help())]);
        Group::with_title(title).element(origin).elements(marks.map(|(kind, span, label)| {
            let (excerpt, range) = self.excerpt(span);
            let snippet = Snippet::source(excerpt).line_start(self.position(span.start).0);
            snippet.annotation(kind.span(range).label(label))
        }))
    }

    /// The part of a line around the start of `span`, and where the span is in it.
    fn excerpt(&self, span: ByteSpan) -> (String, Range<usize>) {
        const REACH: usize = 60;
        let line = self
            .map
            .line_span(self.map.position(span.start, ColumnUnit::Utf8).line)
            .unwrap_or_default();
        let [start, end] = [span.start, span.end].map(|offset| offset.min(line.end) as usize);
        let head = |text: &str| match text.char_indices().nth(REACH) {
            Some((cut, _)) => terminal::inert(&text[..cut]).into_owned() + "…",
            None => terminal::inert(text).into_owned(),
        };
        let before = self.text[line.start as usize..start].trim_start_matches('\u{FEFF}');
        let before = match before.char_indices().nth_back(REACH) {
            Some((cut, _)) => format!("…{}", terminal::inert(&before[cut..])),
            None => terminal::inert(before).into_owned(),
        };
        let (marked, after) =
            (head(&self.text[start..end]), head(&self.text[end..line.end as usize]));
        let range = before.len()..before.len() + marked.len();
        ([before, marked, after].concat(), range)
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
