//! The options that Prettier would use for a file. Each config is read once, when first needed.

mod editorconfig;
mod prettierrc;

use std::collections::HashMap;
use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use ignore::gitignore::{Gitignore, GitignoreBuilder};

use self::editorconfig::EditorConfig;
use self::prettierrc::Prettierrc;
use super::Problem;
use super::paths::{is_repository, normalize_case};
use crate::format::FormatOptions;

const IGNORE_FILES: [&str; 2] = [".gitignore", ".prettierignore"];

/// Looks up Prettier's config, `.editorconfig` and `.prettierignore`, and remembers what it read.
///
/// Threads may share one. Make a new one when a file changes for which
/// [`is_config`](Self::is_config) holds.
///
/// ```no_run
/// use graphql_cst::format::FormatOptions;
/// use graphql_cst::project::PrettierConfigs;
///
/// let configs = PrettierConfigs::new(".".as_ref());
/// let settings = configs.settings("schema.graphql".as_ref(), FormatOptions::default());
/// println!("{:?}", settings.map(|it| it.options.print_width));
/// ```
pub struct PrettierConfigs {
    ignored: Vec<Gitignore>,
    /// An ignore file that is there and cannot be read, so that no file is known to be safe to format.
    unreadable_ignores: Option<Problem>,
    by_folder: Mutex<HashMap<PathBuf, FolderConfigs>>,
}

/// The configs that hold in a folder.
#[derive(Clone, Default)]
struct FolderConfigs {
    prettierrc: Option<Arc<Result<Prettierrc, Problem>>>,
    /// Outermost first.
    editorconfigs: Vec<Arc<EditorConfig>>,
    unreadable_editorconfig: Option<Problem>,
}

/// How to format one file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PrettierSettings {
    /// The style.
    pub options: FormatOptions,
    /// False if `embeddedLanguageFormatting` is `"off"`.
    pub formats_embedded: bool,
    /// The keys of its config that cannot be read, and so have no effect.
    pub warnings: Vec<Problem>,
}

impl PrettierConfigs {
    /// `folder` is where Prettier would be run: only the ignore files in it count.
    pub fn new(folder: &Path) -> Self {
        let folder = normalize_case(folder);
        let read = |name: &&str| {
            let path = Some(folder.join(name)).filter(|it| it.is_file())?;
            let mut builder = GitignoreBuilder::new(&folder);
            // Git passes over a malformed pattern too.
            builder.add(path);
            builder.build().ok()
        };
        Self {
            ignored: IGNORE_FILES.iter().filter_map(read).collect(),
            unreadable_ignores: IGNORE_FILES.iter().find_map(|it| utf16_problem(&folder.join(it))),
            by_folder: Mutex::default(),
        }
    }

    /// Whether `.prettierignore` or `.gitignore` tells Prettier to leave `file` alone.
    pub fn ignores(&self, file: &Path) -> bool {
        let file = normalize_case(file);
        self.ignored.iter().any(|rules| {
            let Ok(relative) = file.strip_prefix(rules.path()) else { return false };
            // As in git, nothing brings back a file whose folder is ignored.
            let mut paths = relative.ancestors().filter(|it| !it.as_os_str().is_empty());
            paths.any(|it| rules.matched(it, it != relative).is_ignore())
        })
    }

    /// `defaults`, with `.editorconfig` applied and then the nearest config of Prettier.
    ///
    /// # Errors
    ///
    /// That config is broken, or none of it can be read without running it. Or an ignore file or an
    /// `.editorconfig` is in UTF-16.
    pub fn settings(
        &self,
        file: &Path,
        defaults: FormatOptions,
    ) -> Result<PrettierSettings, Problem> {
        let file = normalize_case(file);
        let folder = self.configs_of(&file);
        if let Some(problem) = self.unreadable_ignores.clone().or(folder.unreadable_editorconfig) {
            return Err(problem);
        }
        let options = editorconfig::apply(&folder.editorconfigs, &file, defaults);
        let mut settings =
            PrettierSettings { options, formats_embedded: true, warnings: Vec::new() };
        if let Some(config) = folder.prettierrc.as_deref() {
            config.as_ref().map_err(Clone::clone)?.apply(&file, &mut settings);
        }
        Ok(settings)
    }

    /// Whether a config of Prettier applies to `file`. An `.editorconfig` alone does not count.
    pub fn has_config_for(&self, file: &Path) -> bool {
        self.configs_of(&normalize_case(file)).prettierrc.is_some()
    }

    fn configs_of(&self, file: &Path) -> FolderConfigs {
        let mut cache = self.by_folder.lock().unwrap_or_else(PoisonError::into_inner);
        file.parent().map(|it| FolderConfigs::at(it, &mut cache)).unwrap_or_default()
    }

    /// Whether a change to a file of this name may change what is looked up.
    pub fn is_config(path: &Path) -> bool {
        path.file_name().and_then(|it| it.to_str()).is_some_and(|name| {
            name == editorconfig::NAME
                || IGNORE_FILES.contains(&name)
                || prettierrc::NAMES.contains(&name)
        })
    }
}

/// The error for a file in UTF-16, as Windows PowerShell's `>` writes it. Read as bytes, it would have
/// no effect, and files would be rewritten against its author's intent.
fn utf16_problem(path: &Path) -> Option<Problem> {
    let mut start = [0; 2];
    File::open(Some(path).filter(|it| it.is_file())?).ok()?.read_exact(&mut start).ok()?;
    let error = io::Error::other("it is in UTF-16; save it as UTF-8");
    matches!(start, [0xFF, 0xFE] | [0xFE, 0xFF]).then(|| Problem::unreadable(path, &error))
}

impl fmt::Debug for PrettierConfigs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PrettierConfigs").finish_non_exhaustive()
    }
}

impl FolderConfigs {
    fn at(path: &Path, cache: &mut HashMap<PathBuf, Self>) -> Self {
        if let Some(folder) = cache.get(path) {
            return folder.clone();
        }
        let mut folder = path.parent().map(|it| Self::at(it, cache)).unwrap_or_default();
        folder.prettierrc = Prettierrc::find(path).transpose().map(Arc::new).or(folder.prettierrc);
        let editorconfig = EditorConfig::find(path);
        if is_repository(path) || editorconfig.as_ref().is_some_and(|it| it.is_root) {
            folder.editorconfigs.clear();
            folder.unreadable_editorconfig = None;
        }
        if editorconfig.is_none() {
            let problem = utf16_problem(&path.join(editorconfig::NAME));
            folder.unreadable_editorconfig = problem.or(folder.unreadable_editorconfig);
        }
        folder.editorconfigs.extend(editorconfig.map(Arc::new));
        cache.insert(path.to_owned(), folder.clone());
        folder
    }
}
