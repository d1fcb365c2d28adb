//! One GraphQL text, and the AST of each definition in it.
//!
//! A document is first parsed straight to an AST, which is all that most files ever need. Its tree is
//! built when it is edited. From then on, an edit lowers again only the definitions that it changes.

use std::sync::{Arc, OnceLock};

use foldhash::HashMap;

use crate::cst::parse::Parse;
use crate::cst::parser::CstParser;
use crate::cst::reparse::{EditError, TextEdit};
use crate::semantic::SharedDefinition;
use crate::syntax::{ByteSpan, Diagnostic};

/// A definition of a document. Its AST stays as it is when edits before it move it.
#[derive(Clone, Debug)]
pub(super) struct Entry {
    pub(super) definition: SharedDefinition,
    /// How far it stands from where the spans of its AST say. The sum wraps.
    shift: u32,
}

impl Entry {
    /// `definition`, which starts at `start` in its document.
    pub(super) fn at(start: u32, definition: SharedDefinition) -> Self {
        Self { shift: start.wrapping_sub(definition.ast().span().start), definition }
    }

    /// Where a span of its AST is in its document.
    pub(super) fn place(&self, span: ByteSpan) -> ByteSpan {
        span.shifted(self.shift)
    }

    pub(super) fn span(&self) -> ByteSpan {
        self.place(self.definition.ast().span())
    }
}

#[derive(Debug)]
pub(super) struct Document {
    text: Arc<String>,
    parser: CstParser,
    tree: OnceLock<Parse>,
    /// Those of the first parse. Once there is a tree, it has them.
    first_diagnostics: Vec<Diagnostic>,
    /// One for each definition, in source order.
    pub(super) entries: Vec<Entry>,
}

impl Document {
    pub(super) fn new(file: &Arc<str>, text: String, parser: &CstParser) -> Self {
        let text = Arc::new(text);
        let (definitions, first_diagnostics) =
            SharedDefinition::parse(Some(file.clone()), text.clone(), parser.config());
        let entries =
            definitions.into_iter().map(|definition| Entry { definition, shift: 0 }).collect();
        Self { text, parser: parser.clone(), tree: OnceLock::new(), first_diagnostics, entries }
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    pub(super) fn tree(&self) -> &Parse {
        self.tree.get_or_init(|| self.parser.parse(&self.text))
    }

    pub(super) fn syntax_diagnostics(&self) -> &[Diagnostic] {
        self.tree.get().map_or(&self.first_diagnostics, Parse::diagnostics)
    }

    /// Where a span of the document is in its file.
    pub(super) fn in_file(&self, span: ByteSpan) -> ByteSpan {
        span
    }

    /// The last definition that starts at or before `offset`.
    pub(super) fn entry_at(&self, offset: u32) -> Option<&Entry> {
        self.entries[..self.entries.partition_point(|it| it.span().start <= offset)].last()
    }

    pub(super) fn edit(&mut self, file: &Arc<str>, edit: &TextEdit) -> Result<(), EditError> {
        let old_tree = self.tree().clone();
        let tree = old_tree.reparse(edit)?;
        edit.apply(Arc::make_mut(&mut self.text), 0);

        let old_entries = std::mem::take(&mut self.entries);
        let mut old = old_tree.green_definitions().map(|it| it.0).zip(old_entries).peekable();
        // The old entries that were passed on the way to another, which moved ones are among.
        let mut passed = HashMap::default();
        // Both lists are in source order.
        let mut added = tree.changes().added.iter().peekable();
        let mut changed = tree.changes().changed.iter().peekable();
        self.entries.reserve(old_tree.green().children().len() / 2 + 1);
        for (id, node, start) in tree.green_definitions() {
            let is_new = added.next_if_eq(&&id).or_else(|| changed.next_if_eq(&&id)).is_some();
            let mut kept = if passed.is_empty() { None } else { passed.remove(&id) };
            while !is_new
                && kept.is_none()
                && let Some((old_id, entry)) = old.next()
            {
                if old_id == id {
                    kept = Some(entry);
                } else {
                    passed.insert(old_id, entry);
                }
            }
            old.next_if(|it| it.0 == id);
            let definition = match kept.filter(|_| !is_new) {
                Some(entry) => entry.definition,
                None => SharedDefinition::lower(file.clone(), node.to_owned()),
            };
            self.entries.push(Entry::at(start, definition));
        }
        self.tree = OnceLock::from(tree.clone());
        self.first_diagnostics = Vec::new();
        Ok(())
    }
}
