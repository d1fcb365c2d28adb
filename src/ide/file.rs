//! One file of a workspace, and the GraphQL documents in it.

use std::sync::{Arc, OnceLock};

use super::document::{Document, Entry};
use crate::cst::parse::Parse;
use crate::cst::parser::CstParser;
use crate::cst::reparse::{EditError, TextEdit};
use crate::syntax::SourceMap;

/// One file of a [`Workspace`](super::Workspace).
#[derive(Debug)]
pub struct File {
    pub(super) name: Arc<str>,
    /// In source order.
    pub(super) documents: Vec<Document>,
    map: OnceLock<SourceMap>,
}

impl File {
    pub(super) fn new(name: Arc<str>, text: String, parser: &CstParser) -> Self {
        let documents = vec![Document::new(&name, text, parser)];
        Self { name, documents, map: OnceLock::new() }
    }

    /// The name that it was given.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text.
    pub fn text(&self) -> &str {
        self.documents[0].text()
    }

    /// The tree, which is built on first use.
    pub fn parse(&self) -> &Parse {
        self.documents[0].tree()
    }

    /// The lines and columns, which are indexed on first use.
    pub fn source_map(&self) -> &SourceMap {
        self.map.get_or_init(|| SourceMap::new(self.text()))
    }

    pub(super) fn edit(&mut self, edit: &TextEdit) -> Result<(), EditError> {
        self.documents[0].edit(&self.name, edit)?;
        if let Some(map) = self.map.get_mut() {
            map.update(self.documents[0].text(), edit.range().into(), edit.distance());
        }
        Ok(())
    }

    /// The document at an offset of the file, and that offset in the document.
    pub(super) fn document_at(&self, offset: u32) -> Option<(&Document, u32)> {
        Some((&self.documents[0], offset))
    }

    /// The definitions of all its documents, in source order.
    pub(super) fn entries(&self) -> impl Iterator<Item = (&Document, &Entry)> {
        self.documents.iter().flat_map(|it| it.entries.iter().map(move |entry| (it, entry)))
    }
}
