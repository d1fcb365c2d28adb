//! Picks the part of a file that a report shows.
//!
//! Any span is safe, even one from another text: it is moved to the nearest characters that exist.

use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Origin, Snippet};

use super::{SourceFile, inert};
use crate::syntax::{ByteSpan, ColumnUnit, Label};

/// One line of the source, or the part of a long one that matters.
pub(super) struct Excerpt<'a> {
    file: &'a SourceFile<'a>,
    /// The offset in the file that the excerpt is there to show.
    focus: u32,
    text: &'a str,
    offset: usize,
    line: u32,
    is_cut_at_start: bool,
    is_cut_at_end: bool,
}

impl<'a> Excerpt<'a> {
    pub(super) fn around(span: ByteSpan, file: &'a SourceFile<'a>) -> Self {
        const REACH: usize = 60;
        let (text, map) = (file.text(), file.map());
        let line = map.position(span.start, ColumnUnit::Utf8).line;
        let Range { start, end } = map.line_span(line).unwrap_or_default().range();
        let start = end - text[start..end].trim_start_matches('\u{FEFF}').len();
        let centre = text.floor_char_boundary(span.start as usize).clamp(start, end);
        let first =
            text[start..centre].char_indices().nth_back(REACH).map_or(start, |it| start + it.0);
        let last = text[centre..end].char_indices().nth(2 * REACH).map_or(end, |it| centre + it.0);
        Self {
            file,
            focus: span.start,
            text: &text[first..last],
            offset: first,
            line,
            is_cut_at_start: first > start,
            is_cut_at_end: last < end,
        }
    }

    pub(super) fn shows(&self, span: ByteSpan) -> bool {
        (self.offset..self.offset + self.text.len()).contains(&(span.start as usize))
    }

    /// The position, if [`snippet`](Self::snippet) does not give it.
    pub(super) fn origin(&self) -> Option<Origin<'a>> {
        self.is_cut_at_start.then(|| {
            let (line, column) = self.file.line_and_column(self.focus);
            Origin::path(inert(self.file.name())).line(line as usize).char_column(column as usize)
        })
    }

    /// The renderer counts columns in what it is given, so a line cut at its start gets no position.
    pub(super) fn snippet(&self) -> Snippet<'a, Annotation<'a>> {
        let path = (!self.is_cut_at_start).then(|| inert(self.file.name()));
        let shown = self.render_to(self.text.len()) + if self.is_cut_at_end { "…" } else { "" };
        Snippet::source(shown).line_start(self.line as usize + 1).path(path)
    }

    pub(super) fn mark(&self, label: &'a Label) -> Annotation<'a> {
        AnnotationKind::Context.span(self.locate(label.span())).label(label.message())
    }

    /// Where `span` is in the snippet.
    pub(super) fn locate(&self, span: ByteSpan) -> Range<usize> {
        let locate = |at: u32| {
            let end = self.text.floor_char_boundary((at as usize).saturating_sub(self.offset));
            self.render_to(end).len()
        };
        locate(span.start)..locate(span.end.max(span.start))
    }

    fn render_to(&self, end: usize) -> String {
        format!("{}{}", if self.is_cut_at_start { "…" } else { "" }, inert(&self.text[..end]))
    }
}
