//! The workspace, kept in step with the editor's buffers and with the disk.
//!
//! It holds the files that `validate` would read in the client's folders, and the open buffers, whose
//! text wins over the disk's. A file's name is its real path, by whichever link the client knows it.
//! Any other buffer's name is its URI.

mod buffers;
mod disk;
mod watcher;

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::time::Duration;

use gen_lsp_types::Uri;
use graphql_cst::ParserConfig;
use graphql_cst::embed::Host;
use graphql_cst::ide::{File, FileRole, Workspace};
use graphql_cst::project::{Problem, normalize};

use self::buffers::Buffer;
pub use self::watcher::DiskChange;
use self::watcher::Watcher;
use super::uri;
use crate::files::{self, Failure};
use crate::loader::{Loader, name_of, real_path};

struct WorkspaceFolder {
    real: PathBuf,
    /// As the client writes it, perhaps through a link.
    spelled: PathBuf,
    /// The client has named no folder, and this is that of a file that it has opened.
    is_implied: bool,
}

pub struct Sources {
    workspace: Workspace,
    loader: Loader,
    watcher: Watcher,
    folders: Vec<WorkspaceFolder>,
    is_client_watching: bool,
    /// The open buffers of each file. Through links there can be several, and the workspace has the
    /// text of the last.
    buffers: HashMap<String, Vec<Buffer>>,
    /// The file of each open buffer, by the buffer's [`spelling`].
    names: HashMap<String, String>,
    /// The files that config or the layout gives. Scripts with no GraphQL are among them, though they
    /// are not in the workspace.
    planned: BTreeSet<String>,
    /// The further files that those and the buffers import, however indirectly.
    imported: BTreeSet<String>,
    /// The files of the schemas that configs name, with what those import.
    schema_files: HashSet<String>,
    /// The config of each schema that is written in one.
    inline_schemas: BTreeMap<String, String>,
    /// The files whose diagnostics may have changed for a reason that the workspace does not see.
    changed: BTreeSet<String>,
    /// How long it last took to find all files.
    discovery_time: Duration,
}

/// What all the ways to encode a URI have in common.
fn spelling(uri: &Uri) -> String {
    uri::to_path(uri).map_or_else(|| uri.to_string(), |path| name_of(&normalize(&path)))
}

/// `path` in the real folder that it is in, or was in. It stays a link if it is one.
fn in_real_folder(path: &Path) -> PathBuf {
    match path.parent().zip(path.file_name()) {
        Some((folder, name)) if folder.exists() => real_path(folder).join(name),
        Some((folder, name)) => in_real_folder(folder).join(name),
        None => path.to_owned(),
    }
}

/// The path under which a plan lists a file. A link stands for itself only if its target's name
/// would not tell what language it is in.
fn identity(path: &Path) -> PathBuf {
    let language =
        |it: &Path| (files::has_graphql_extension(it), Host::from_path(&it.to_string_lossy()));
    let real = Some(real_path(path)).filter(|it| it.exists() && language(it) == language(path));
    real.unwrap_or_else(|| in_real_folder(path))
}

impl Sources {
    /// `report` is called, on another thread, with what to pass to [`follow`](Self::follow).
    pub fn new(config: ParserConfig, report: impl Fn(DiskChange) + Send + 'static) -> Self {
        Self {
            workspace: Workspace::with_config(config),
            loader: Loader::for_editor(config),
            watcher: Watcher::new(report),
            folders: Vec::new(),
            is_client_watching: false,
            buffers: HashMap::new(),
            names: HashMap::new(),
            planned: BTreeSet::new(),
            imported: BTreeSet::new(),
            schema_files: HashSet::new(),
            inline_schemas: BTreeMap::new(),
            changed: BTreeSet::new(),
            discovery_time: Duration::ZERO,
        }
    }

    pub fn workspace(&self) -> &Workspace {
        &self.workspace
    }

    /// The name of the file that a URI stands for.
    pub fn name(&self, uri: &Uri) -> String {
        match (self.names.get(&spelling(uri)), uri::to_path(uri)) {
            (Some(name), _) => name.clone(),
            (None, Some(path)) => name_of(&identity(&path)),
            (None, None) => uri.to_string(),
        }
    }

    /// The URI by which the client knows a file.
    pub fn uri(&self, name: &str) -> Uri {
        let name = self.config_with(name).unwrap_or(name);
        if let Some(buffer) = self.buffer(name) {
            return buffer.uri.clone();
        }
        let path = Path::new(name);
        let respell = |it: &WorkspaceFolder| {
            let rest = path.strip_prefix(&it.real).ok()?;
            Some(it.spelled.components().chain(rest.components()).collect::<PathBuf>())
        };
        uri::from_path(self.folders.iter().find_map(respell).as_deref().unwrap_or(path))
    }

    /// The version of a file that is open.
    pub fn version(&self, name: &str) -> Option<i32> {
        self.buffer(name).map(|it| it.version)
    }

    /// The config in which the schema of this name is written.
    pub fn config_with(&self, name: &str) -> Option<&str> {
        self.inline_schemas.get(name).map(String::as_str)
    }

    /// The innermost of the client's folders that has a file, or else the file's own.
    pub fn folder_of<'a>(&'a self, name: &'a str) -> Option<&'a Path> {
        let path = Some(Path::new(name)).filter(|it| it.is_absolute())?;
        let folders = self.folders.iter().map(|it| it.real.as_path());
        folders.filter(|it| path.starts_with(it)).max().or(path.parent())
    }

    fn is_in_folders(&self, path: &Path) -> bool {
        self.folders.iter().any(|it| path.starts_with(&it.real))
    }

    /// The files whose diagnostics may have changed since the last call.
    pub fn take_changed(&mut self) -> BTreeSet<String> {
        for name in self.workspace.take_changed_files() {
            self.changed.insert(self.config_with(&name).unwrap_or(&name).to_owned());
        }
        std::mem::take(&mut self.changed)
    }

    /// What the user should be told about watching the disk.
    pub fn take_warning(&mut self) -> Option<String> {
        self.watcher.take_warning()
    }

    /// The files whose diagnostics are shown on the file `name`: itself, and the schemas written in it.
    ///
    /// As with `validate`, a file outside the folders is read only for the sake of those inside.
    pub fn reported_on(&self, name: &str) -> impl Iterator<Item = &File> {
        let is_wanted = self.buffers.contains_key(name) || self.is_in_folders(Path::new(name));
        let is_own = |it: &&File| it.role() != FileRole::ReadOnly || self.planned.contains(name);
        let file = self.workspace.file(name).filter(|_| is_wanted).filter(is_own);
        let inline = self.inline_schemas.iter().filter(move |(_, config)| *config == name);
        file.into_iter().chain(inline.filter_map(|(schema, _)| self.workspace.file(schema)))
    }

    /// Why a file could not be read.
    pub fn failure(&self, name: &str) -> Option<&Failure> {
        self.loader.failures.get(name)
    }

    /// What is wrong with the config of this name.
    pub fn problems(&self, name: &str) -> Vec<&Problem> {
        let all = self.loader.plans.iter().flat_map(|it| &it.problems);
        let mut found: Vec<_> = all.filter(|it| it.path == Path::new(name)).collect();
        // The plans of several folders may have read it.
        found.sort_by_key(|it| (it.span, it.code));
        found.dedup();
        found
    }

    /// A file that cannot be decoded, has `word` among its bytes, and may be in a project with `file`.
    pub fn undecodable_file_with(&self, word: &str, file: &str) -> Option<&str> {
        let projects_of = |name: &str| -> BTreeSet<usize> {
            let all = self.loader.planned_projects().into_iter().enumerate();
            all.filter(|(_, it)| {
                it.schema.iter().chain(&it.documents).any(|it| it == Path::new(name))
            })
            .map(|(index, _)| index)
            .collect()
        };
        let has_word = |failure: &Failure| {
            let mut bytes = std::fs::read(&failure.path).unwrap_or_default();
            // UTF-16 and UTF-32 pad each letter with zeros.
            bytes.retain(|&byte| byte != 0);
            let mut words = bytes.split(|it| !it.is_ascii_alphanumeric() && *it != b'_');
            words.any(|it| it == word.as_bytes())
        };
        let mut failures = self.loader.failures.iter().filter(|it| it.1.code == "undecodable");
        let found = failures.find(|(name, failure)| {
            let (own, other) = (projects_of(file), projects_of(name));
            (own == other || !own.is_disjoint(&other)) && has_word(failure)
        });
        found.map(|(name, _)| name.as_str())
    }
}
