//! Follows the editor's buffers. An edit costs what its file does, unless it changes the projects.

use std::path::Path;

use gen_lsp_types::Uri;
use graphql_cst::TextEdit;
use graphql_cst::embed::Host;
use graphql_cst::ide::{File, FileKind, FileRole, SymbolKind};

use super::{Sources, WorkspaceFolder, spelling};
use crate::loader::{self, real_path};
use crate::lsp::{guarded, uri};

pub struct Buffer {
    /// As the client spells it.
    pub uri: Uri,
    pub version: i32,
    /// The kind that the client's name for its language stands for.
    language: Option<FileKind>,
    text: String,
    /// It has been opened or changed since its diagnostics were last sent.
    is_edited: bool,
}

impl Sources {
    /// The buffer whose text the workspace has.
    pub(super) fn buffer(&self, name: &str) -> Option<&Buffer> {
        self.buffers.get(name)?.last()
    }

    fn buffer_mut(&mut self, name: &str) -> Option<&mut Buffer> {
        self.buffers.get_mut(name)?.last_mut()
    }

    /// Whether a file with GraphQL in it has been opened or changed since the last call.
    pub fn take_is_edited(&mut self, name: &str) -> bool {
        self.buffer_mut(name).is_some_and(|it| std::mem::take(&mut it.is_edited))
            && self.workspace.file(name).is_some_and(File::has_graphql)
    }

    pub fn open(&mut self, uri: Uri, version: i32, language: Option<FileKind>, text: String) {
        let (name, key, path) = (self.name(&uri), spelling(&uri), uri::to_path(&uri));
        let old_links = self.links(&name);
        let buffers = self.buffers.entry(name.clone()).or_default();
        buffers.retain(|it| spelling(&it.uri) != key);
        buffers.push(Buffer { uri, version, language, text, is_edited: true });
        self.names.insert(key, name.clone());
        let had_failed = self.loader.failures.remove(&name).is_some();
        self.add_buffer(&name);

        if let Some(folder) = path.as_deref().and_then(Path::parent)
            && self.folders.iter().all(|it| it.is_implied)
            && !self.is_in_folders(&real_path(folder))
            && self.workspace.file(&name).is_some_and(|it| it.role() == FileRole::Source)
        {
            let (real, spelled) = (real_path(folder), folder.to_owned());
            self.folders.push(WorkspaceFolder { real, spelled, is_implied: true });
            return self.rediscover();
        }
        // A file that has never been saved is in the project that it will be in.
        let is_new = path.is_some() && !self.planned.contains(&name);
        if (is_new && self.add_to_plans(Path::new(&name))) || had_failed {
            self.follow_plans();
        } else {
            self.follow_text(&name, &old_links);
        }
    }

    /// Applies edits, each made for the text that those before it leave. Tells whether the buffer is open.
    pub fn edit(
        &mut self,
        uri: &Uri,
        version: i32,
        edits: impl Iterator<Item = impl FnOnce(&File) -> TextEdit>,
    ) -> bool {
        let Some(name) = self.focus(uri) else { return false };
        let old_links = self.links(&name);
        for edit in edits {
            let Some(edit) = self.workspace.file(&name).map(edit) else { return false };
            let Some(buffer) = self.buffer_mut(&name) else { return false };
            buffer.text.replace_range(std::ops::Range::<usize>::from(edit.range()), edit.text());
            // The size limit may refuse an edit. To lose it would leave the text wrong from then on.
            if !matches!(guarded("an edit", || self.workspace.edit(&name, &edit)), Ok(Ok(()))) {
                self.workspace.remove_file(&name);
                self.add_buffer(&name);
            }
        }
        if let Some(buffer) = self.buffer_mut(&name) {
            (buffer.version, buffer.is_edited) = (version, true);
        }
        self.follow_text(&name, &old_links);
        true
    }

    pub fn close(&mut self, uri: &Uri) {
        let Some(name) = self.focus(uri) else { return };
        self.names.remove(&spelling(uri));
        self.changed.insert(name.clone());
        let mut others = self.buffers.remove(&name).unwrap_or_default();
        others.pop();
        if !others.is_empty() {
            self.buffers.insert(name.clone(), others);
            return self.add_buffer(&name);
        }
        let path = Path::new(&name);
        if self.planned.contains(&name) && path.exists() {
            return self.reread(vec![name]);
        }
        let had_graphql = self.workspace.file(&name).is_some_and(File::has_graphql);
        self.workspace.remove_file(&name);
        let is_gone = path.is_absolute() && !path.exists();
        if (is_gone && self.remove_from_plans(path)) || had_graphql {
            self.follow_plans();
        }
    }

    /// Gives the workspace the text of this buffer, if its file is open under another URI too.
    /// Returns the file's name, if the buffer is open.
    pub fn focus(&mut self, uri: &Uri) -> Option<String> {
        let key = spelling(uri);
        let name = self.names.get(&key)?.clone();
        let buffers = self.buffers.get_mut(&name)?;
        let index = buffers.iter().position(|it| spelling(&it.uri) == key)?;
        if index + 1 < buffers.len() {
            buffers[index..].rotate_left(1);
            self.add_buffer(&name);
        }
        Some(name)
    }

    /// Makes the workspace's file what its buffer is.
    pub(super) fn add_buffer(&mut self, name: &str) {
        let Some(buffer) = self.buffer(name) else { return };
        let (kind, role) = self.classify(name, buffer);
        let old = self.workspace.file(name).map(|it| (it.kind(), it.role(), it.text()));
        if old != Some((kind, role, &buffer.text)) {
            let file = self.workspace.parse_file(name, kind, &buffer.text);
            self.workspace.add_file(file.with_role(role));
        }
        self.changed.insert(name.to_owned());
    }

    fn classify(&self, name: &str, buffer: &Buffer) -> (FileKind, FileRole) {
        let is_file = uri::strip_scheme(&buffer.uri, "file").is_some();
        let path = if is_file { name } else { name.split('?').next().unwrap_or(name) };
        let by_name = loader::kind_of(path, &buffer.text);
        let is_named =
            by_name != FileKind::GraphQL || crate::files::has_graphql_extension(Path::new(path));
        let kind = buffer.language.filter(|_| !is_file || !is_named).unwrap_or(by_name);
        // An example in prose, or any JSON, is no part of a project unless a config says so.
        let counts = self.planned.contains(name)
            || !(matches!(kind, FileKind::Host(Host::Markdown) | FileKind::Introspection)
                || (is_file && !is_named && buffer.language.is_none()));
        let role = match is_file {
            true if counts && !self.loader.is_pulled(Path::new(name)) => FileRole::Source,
            false if counts && uri::strip_scheme(&buffer.uri, "untitled").is_some() => {
                FileRole::Scratch
            }
            _ => FileRole::ReadOnly,
        };
        (kind, role)
    }

    /// The project that takes in an open file that its config leaves out. It takes none with types,
    /// which may be a mock or a copy of the schema.
    pub(super) fn adopter(&self, name: &str) -> Option<usize> {
        let is_stray = self.buffers.contains_key(name) && !self.planned.contains(name);
        let file = self.workspace.file(name).filter(|it| is_stray && it.has_graphql())?;
        let project = match file.role() {
            FileRole::Source => self.loader.sole_project_above(Path::new(name))?,
            FileRole::Scratch if self.loader.planned_projects().len() == 1 => 0,
            _ => return None,
        };
        let symbols = self.workspace.document_symbols(name);
        let is_executable = |kind| matches!(kind, SymbolKind::Operation | SymbolKind::Fragment);
        symbols.iter().all(|it| is_executable(it.kind)).then_some(project)
    }

    pub(super) fn links(&self, name: &str) -> Links {
        let imports = self.schema_files.contains(name).then(|| self.workspace.imports(name));
        let targets = imports.into_iter().flatten().map(|it| it.target.map(String::from));
        Links { adopter: self.adopter(name), schema_imports: targets.collect() }
    }

    /// Reads what a file now imports, and mends the projects if its new text changes them.
    fn follow_text(&mut self, name: &str, old: &Links) {
        let missing = self.loader.missing_imports(&mut self.workspace, &[name.to_owned()]);
        self.load(missing);
        if self.links(name) != *old || self.has_new_import(name) {
            self.follow_plans();
        }
    }
}

/// All that the projects depend on in the text of one file.
#[derive(PartialEq)]
pub(super) struct Links {
    adopter: Option<usize>,
    /// What a schema imports is part of it.
    schema_imports: Vec<Option<String>>,
}
