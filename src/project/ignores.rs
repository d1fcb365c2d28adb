//! What git ignores. Each folder's ignore files are read at most once.
//!
//! They count with no repository too. In one, those above its root do not.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ignore::gitignore::{Gitignore, GitignoreBuilder};

use super::paths::{is_hidden, is_repository};

/// Later ones win.
pub const IGNORE_FILES: [&str; 2] = [".gitignore", ".ignore"];

/// The rules of a folder and of those above it, outermost first.
#[derive(Clone, Debug, Default)]
pub struct Rules(Arc<[Arc<Gitignore>]>);

impl Rules {
    pub fn ignore(&self, path: &Path, is_folder: bool) -> bool {
        let mut verdicts = self.0.iter().rev().map(|it| it.matched(path, is_folder));
        verdicts.find(|it| !it.is_none()).is_some_and(|it| it.is_ignore())
    }
}

#[derive(Clone, Debug)]
pub struct Ignores {
    root: PathBuf,
    by_folder: HashMap<PathBuf, Rules>,
}

impl Ignores {
    pub fn new(root: &Path) -> Self {
        Self { root: root.to_owned(), by_folder: HashMap::new() }
    }

    /// Whether a walk would pass over `path`. The root and the folders above it are never ignored.
    pub fn ignores(&mut self, path: &Path, mut is_folder: bool) -> bool {
        for path in path.ancestors() {
            let (Some(parent), Some(name)) = (path.parent(), path.file_name()) else { break };
            if self.root.starts_with(path) {
                break;
            }
            if is_hidden(name.as_encoded_bytes()) || self.rules_in(parent).ignore(path, is_folder) {
                return true;
            }
            is_folder = true;
        }
        false
    }

    pub fn rules_in(&mut self, folder: &Path) -> Rules {
        if let Some(rules) = self.by_folder.get(folder) {
            return rules.clone();
        }
        let parent = folder.parent().filter(|_| !is_repository(folder));
        let above = parent.map(|it| self.rules_in(it)).unwrap_or_default();
        self.read(folder, above)
    }

    /// The rules in `folder`, given those of its parent.
    pub fn read(&mut self, folder: &Path, above: Rules) -> Rules {
        let read = || {
            let mut files = Vec::new();
            let mut all = above.0.to_vec();
            if is_repository(folder) {
                all.clear();
                files.extend(ignore::gitignore::gitconfig_excludes_path());
                files.push(folder.join(".git/info/exclude"));
            }
            files.extend(IGNORE_FILES.map(|it| folder.join(it)));
            let mut builder = GitignoreBuilder::new(folder);
            for file in files.iter().filter(|it| it.is_file()) {
                // Git passes over a malformed pattern too.
                builder.add(file);
            }
            all.extend(builder.build().ok().filter(|it| !it.is_empty()).map(Arc::new));
            Rules(all.into())
        };
        self.by_folder.entry(folder.to_owned()).or_insert_with(read).clone()
    }
}
