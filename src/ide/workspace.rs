//! The files, and the upkeep of their index.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Mutex, PoisonError};

use smol_str::SmolStr;
use text_size::{TextRange, TextSize};

use super::diagnostics::Cache;
use super::index::{Entry, Index};
use crate::cst::identity::{Changes, DefinitionId};
use crate::cst::parse::Parse;
use crate::cst::parser::CstParser;
use crate::cst::reparse::{EditError, TextEdit};
use crate::green::Interner;
use crate::syntax::{ParserConfig, SourceMap};

/// Files whose definitions can see each other. All share one [`Interner`].
///
/// A file's name is any string. Where it is a path with `/`, a name that is defined twice resolves
/// to the nearer file.
pub struct Workspace {
    parser: CstParser,
    pub(super) files: BTreeMap<SmolStr, File>,
    pub(super) index: Index,
    pub(super) cache: Mutex<Cache>,
}

/// One file of a [`Workspace`].
#[derive(Debug)]
pub struct File {
    pub(super) name: SmolStr,
    text: String,
    parse: Parse,
    map: SourceMap,
    /// In source order.
    pub(super) definitions: Vec<DefinitionId>,
}

impl File {
    /// The name that it was given.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The tree.
    pub fn parse(&self) -> &Parse {
        &self.parse
    }

    /// The lines and columns.
    pub fn source_map(&self) -> &SourceMap {
        &self.map
    }
}

impl Default for Workspace {
    fn default() -> Self {
        Self::with_config(ParserConfig::default())
    }
}

impl fmt::Debug for Workspace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Workspace").field("files", &self.files.keys()).finish_non_exhaustive()
    }
}

impl Workspace {
    /// An empty workspace with the default settings.
    pub fn new() -> Self {
        Self::default()
    }

    /// An empty workspace whose files are parsed with `config`.
    pub fn with_config(config: ParserConfig) -> Self {
        let parser = CstParser::with_config(config).with_interner(Interner::new());
        Self {
            parser,
            files: BTreeMap::new(),
            index: Index::with_built_ins(),
            cache: Mutex::default(),
        }
    }

    /// The file with this name.
    pub fn file(&self, name: &str) -> Option<&File> {
        self.files.get(name)
    }

    /// Every file, in the order of their names.
    pub fn files(&self) -> impl Iterator<Item = &File> {
        self.files.values()
    }

    /// Adds a file, or replaces its text. Definitions that stay the same are not indexed again.
    pub fn set_file(&mut self, name: &str, text: &str) {
        let length = self.file(name).and_then(|file| TextSize::try_from(file.text.len()).ok());
        if length.is_some_and(|it| {
            self.edit(name, &TextEdit::replace(TextRange::up_to(it), text)).is_ok()
        }) {
            return;
        }
        self.remove_file(name);
        let parse = self.parser.parse(text);
        let added = parse.green_definitions().map(|(id, _, _)| id).collect();
        let (name, map) = (SmolStr::new(name), SourceMap::new(text));
        let file =
            File { name: name.clone(), text: text.to_owned(), parse, map, definitions: Vec::new() };
        self.files.insert(name.clone(), file);
        self.reindex(&name, &Changes { added, ..Changes::default() });
    }

    /// Applies an edit, and indexes again only the definitions that it changes.
    /// A file that the workspace does not have counts as empty, and is added.
    ///
    /// # Errors
    ///
    /// As [`Parse::reparse`]. The file then stays as it was.
    pub fn edit(&mut self, name: &str, edit: &TextEdit) -> Result<(), EditError> {
        let Some(file) = self.files.get_mut(name) else {
            self.set_file(name, &self.parser.parse("").reparse(edit)?.text());
            return Ok(());
        };
        let parse = file.parse.reparse(edit)?;
        edit.apply(&mut file.text, 0);
        file.map.update(&file.text, edit.range().into(), edit.distance());
        file.parse = parse.clone();
        self.reindex(name, parse.changes());
        Ok(())
    }

    /// Removes a file. Tells whether there was one.
    pub fn remove_file(&mut self, name: &str) -> bool {
        let Some(file) = self.files.remove(name) else { return false };
        let cache = self.cache.get_mut().unwrap_or_else(PoisonError::into_inner);
        for id in file.definitions {
            cache.replace(id, self.index.remove(id).as_ref(), None);
        }
        true
    }

    fn reindex(&mut self, name: &str, changes: &Changes) {
        let Some(file) = self.files.get_mut(name) else { return };
        let cache = self.cache.get_mut().unwrap_or_else(PoisonError::into_inner);
        for &id in &changes.removed {
            cache.replace(id, self.index.remove(id).as_ref(), None);
        }
        // Both lists are in source order.
        let (mut added, mut changed) =
            (changes.added.iter().peekable(), changes.changed.iter().peekable());
        let mut last_old_start = 0;
        file.definitions.clear();
        for (id, node, start) in file.parse.green_definitions() {
            if let Some(old_start) = self.index.move_to(id, start) {
                // Order decides between two definitions of one name.
                if old_start < std::mem::replace(&mut last_old_start, old_start) {
                    *cache = Cache::default();
                }
            }
            if added.next_if_eq(&&id).or_else(|| changed.next_if_eq(&&id)).is_some() {
                let entry = Entry::new(id, Some(file.name.clone()), start, node);
                cache.replace(id, self.index.remove(id).as_ref(), Some(&entry));
                self.index.insert(entry);
            }
            file.definitions.push(id);
        }
    }

    /// The definitions of a file, in source order.
    pub(super) fn entries<'a>(&'a self, file: &'a File) -> impl Iterator<Item = &'a Entry> {
        file.definitions.iter().map(|&id| self.index.get(id))
    }

    /// Every definition, by file and then in source order.
    pub(super) fn all_entries(&self) -> impl Iterator<Item = &Entry> {
        self.files().flat_map(|file| self.entries(file))
    }
}
