//! `#import` comments, and the files of the workspace that they name.
//!
//! ```graphql
//! #import "./deck.graphql"
//! # import Hull, Mast from "ship-kit/parts.graphql"
//! ```
//!
//! An import brings all the fragments of its file, and of the files that that one imports.

use std::collections::BTreeMap;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use smol_str::SmolStr;

use super::layout::folders;
use super::{File, Workspace};
use crate::syntax::ByteSpan;

/// One `#import` comment.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Import {
    /// The path between its quotes.
    pub specifier: SmolStr,
    /// Where that is in the file.
    pub span: ByteSpan,
    /// The file of the workspace that it names, if there is one.
    pub target: Option<SmolStr>,
}

impl Import {
    /// The names that it may stand for in the file `from`, in the order in which they are tried: the
    /// path from that file's folder, and then for a package each `node_modules` above it.
    pub fn candidates(&self, from: &str) -> Vec<String> {
        let own = folders(from).next().unwrap_or_default();
        let mut all = vec![join(own, &self.specifier)];
        if !self.is_path() {
            let folders = folders(from).filter(|it| !it.is_empty() || !from.starts_with('/'));
            all.extend(folders.map(|it| join(&format!("{it}node_modules/"), &self.specifier)));
        }
        all
    }

    /// Whether it can only be a path. Anything else may be a package, or an alias of some bundler.
    pub(super) fn is_path(&self) -> bool {
        ["./", "../", "/", r".\", r"..\"].iter().any(|start| self.specifier.starts_with(start))
    }
}

/// `path` as seen from `folder`, without `.` and `..`. A backslash in `path` separates folders on every system.
fn join(folder: &str, path: &str) -> String {
    let mut joined = String::from(if path.starts_with('/') { "/" } else { folder });
    for part in path.split(['/', '\\']).filter(|it| !matches!(*it, "" | ".")) {
        let parent = joined
            .strip_suffix('/')
            .filter(|it| !it.ends_with(".."))
            .and_then(|it| folders(it).next());
        match parent.filter(|_| part == "..") {
            Some(parent) => joined.truncate(parent.len().max(usize::from(joined.starts_with('/')))),
            None => joined = joined + part + "/",
        }
    }
    joined.pop();
    joined
}

/// The path of each import in a GraphQL text, and where it is.
fn scan(text: &str) -> impl Iterator<Item = (&str, ByteSpan)> {
    memchr::memmem::find_iter(text.as_bytes(), "import").filter_map(|at| {
        let before = text[..at].trim_end_matches([' ', '\t']).strip_suffix('#')?;
        let before = before.trim_end_matches([' ', '\t', '\u{FEFF}']);
        if !before.is_empty() && !before.ends_with(['\n', '\r']) {
            return None;
        }
        let start = at + "import".len();
        let line = text[start..].split(['\n', '\r']).next()?;
        let open = line.find(['"', '\''])?;
        let names = line[..open].trim();
        let path = line[open + 1..].split_once(&line[open..=open])?.0;
        let is_import =
            names.is_empty() || (line.starts_with([' ', '\t']) && names.ends_with(" from"));
        let start = start + open + 1;
        (is_import && !path.is_empty())
            .then(|| (path, ByteSpan::between(start, start + path.len())))
    })
}

impl Workspace {
    /// The `#import` comments of a file, in source order.
    ///
    /// The workspace reads no files. For an import with no target, add the first of its
    /// [candidates](Import::candidates) that exists.
    pub fn imports(&self, file: &str) -> Vec<Import> {
        self.file(file).map(|file| self.imports_of(file)).unwrap_or_default()
    }

    pub(super) fn imports_of(&self, file: &File) -> Vec<Import> {
        let all = file
            .placed_documents()
            .iter()
            .flat_map(|it| scan(it.text()).map(|(path, span)| (path, it.in_file(span))));
        let resolve = |(path, span): (&str, _)| {
            let import = Import { specifier: path.into(), span, target: None };
            let mut candidates = import.candidates(file.name()).into_iter();
            let target = candidates.find_map(|it| self.file(self.links.get(&it).unwrap_or(&it)));
            Import { target: target.map(|it| it.name().into()), ..import }
        };
        all.map(resolve).collect()
    }
}

/// Which files import which.
#[derive(Default)]
pub(super) struct ImportGraph {
    /// The targets of each file that has imports. One that names no file is `None`.
    targets: BTreeMap<Arc<str>, Vec<Option<SmolStr>>>,
    /// How often each file is imported.
    counts: HashMap<SmolStr, usize>,
}

impl ImportGraph {
    /// Reads the imports of `names` again, and with `are_files_new` resolves all others again too.
    /// If any import has changed, it gives the files that some file has begun or ceased to reach.
    pub(super) fn update<'a>(
        &mut self,
        workspace: &Workspace,
        names: impl Iterator<Item = &'a Arc<str>>,
        are_files_new: bool,
    ) -> Option<HashSet<SmolStr>> {
        let mut names: Vec<_> = names.cloned().collect();
        if are_files_new {
            names.extend(self.targets.keys().cloned());
        }
        let mut affected = None::<HashSet<_>>;
        for name in names {
            let new: Vec<_> = workspace.imports(&name).into_iter().map(|it| it.target).collect();
            let old = self.targets.remove(&name).unwrap_or_default();
            if old != new {
                affected.get_or_insert_default().extend(old.iter().chain(&new).flatten().cloned());
            }
            for target in old.iter().flatten() {
                self.counts.entry(target.clone()).and_modify(|count| *count -= 1);
            }
            new.iter().flatten().for_each(|it| *self.counts.entry(it.clone()).or_default() += 1);
            if !new.is_empty() {
                self.targets.insert(name, new);
            }
        }
        let affected = affected?;
        let further = self.reach(affected.iter().map(|it| Some(it.as_str())));
        Some(further.into_iter().flatten().map(SmolStr::new).collect())
    }

    pub(super) fn importers(&self) -> impl Iterator<Item = &Arc<str>> {
        self.targets.keys()
    }

    pub(super) fn is_imported(&self, file: &str) -> bool {
        self.counts.get(file).is_some_and(|&count| count > 0)
    }

    /// The files that `file` imports, however indirectly, nearest first. An import that names no file is `None`.
    pub(super) fn closure(&self, file: &str) -> Vec<Option<&str>> {
        self.reach(self.targets_of(file))
    }

    fn targets_of(&self, file: &str) -> impl Iterator<Item = Option<&str>> + use<'_> {
        self.targets.get(file).into_iter().flatten().map(Option::as_deref)
    }

    fn reach<'a>(&'a self, starts: impl Iterator<Item = Option<&'a str>>) -> Vec<Option<&'a str>> {
        let mut seen = HashSet::default();
        let mut found: Vec<_> = starts.filter(|&it| seen.insert(it)).collect();
        let mut done = 0;
        while let Some(&next) = found.get(done) {
            found.extend(
                next.into_iter().flat_map(|it| self.targets_of(it)).filter(|&it| seen.insert(it)),
            );
            done += 1;
        }
        found
    }
}
