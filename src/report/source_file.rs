//! A named text, whose lines are indexed at most once however many reports show it.

use std::borrow::Cow;
use std::sync::OnceLock;

use crate::syntax::{ColumnUnit, SourceMap};

/// A text and the name that reports give it. Threads can share one.
#[derive(Clone, Debug)]
pub struct SourceFile<'a> {
    name: Cow<'a, str>,
    text: Cow<'a, str>,
    map: OnceLock<SourceMap>,
}

impl<'a> SourceFile<'a> {
    /// Borrows or owns `text`. No file is read, and the lines are indexed on first use.
    pub fn new(name: impl Into<Cow<'a, str>>, text: impl Into<Cow<'a, str>>) -> Self {
        Self { name: name.into(), text: text.into(), map: OnceLock::new() }
    }

    /// The name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line and the column of a byte offset as an editor shows them: counted from one, in
    /// characters, of which a byte-order mark is none.
    pub fn line_and_column(&self, offset: u32) -> (u32, u32) {
        let position = self.map().position(offset, ColumnUnit::Char);
        let is_after_mark =
            position.line == 0 && position.column > 0 && self.text.starts_with('\u{FEFF}');
        (position.line + 1, position.column + 1 - u32::from(is_after_mark))
    }

    pub(super) fn map(&self) -> &SourceMap {
        self.map.get_or_init(|| SourceMap::new(&self.text))
    }
}
