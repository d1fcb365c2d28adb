//! Follows the disk. A change reads only the files that it names, and the folders are searched again
//! only if it is to a config or a link, or if that is quicker.

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};
use std::time::Instant;

use graphql_cst::project::Plan;

use super::watcher::{self, DiskChange};
use super::{Sources, WorkspaceFolder, in_real_folder};
use crate::files;
use crate::loader::{self, name_of, real_path};

fn is_in(path: &Path, folder_name: &str) -> bool {
    path.components().any(|it| it.as_os_str() == folder_name)
}

impl Sources {
    /// From now on the server watches only what a client does not.
    pub fn leave_watching_to_client(&mut self) {
        self.is_client_watching = true;
    }

    pub fn change_folders(&mut self, added: &[PathBuf], removed: &[PathBuf]) {
        self.folders
            .retain(|it| !removed.contains(&it.spelled) && (added.is_empty() || !it.is_implied));
        for spelled in added.iter().cloned() {
            self.folders.push(WorkspaceFolder {
                real: real_path(&spelled),
                spelled,
                is_implied: false,
            });
        }
        self.changed.extend(self.workspace.files().map(|it| it.name().to_owned()));
        self.rediscover();
    }

    /// Finds and reads every file again, trusting no event, size or time.
    pub fn reread_all(&mut self) {
        let known = self.known_at(Path::new(""));
        self.rediscover();
        self.reread(known);
    }

    pub fn follow(&mut self, change: DiskChange) {
        let DiskChange::Paths(paths) = change else { return self.reread_all() };
        let paths = paths.iter().filter(|it| !is_in(it, ".git") || self.is_known(&name_of(it)));
        let paths: BTreeSet<_> = paths.map(|it| in_real_folder(it)).collect();
        let known: BTreeSet<_> = paths.iter().flat_map(|it| self.known_at(it)).collect();
        let (start, mut has_new_plans) = (Instant::now(), false);
        self.note_troubled_files();
        for path in &paths {
            if !path.is_file() {
                self.watcher.forget(path);
            }
            if path.is_dir() && !self.is_left_to_client(path) && !is_in(path, "node_modules") {
                self.watcher.watch_tree(path, self.lacks_files());
            }
        }
        for (index, path) in paths.iter().enumerate() {
            // Each change to a plan is a pass over all its files, so many cost more than a new plan.
            let is_slow = index > 0 && start.elapsed() > self.discovery_time;
            if is_slow || self.upsets_plans(path) {
                self.rediscover();
                has_new_plans = false;
                break;
            }
            has_new_plans |= self.follow_path(path);
        }
        if has_new_plans {
            self.follow_plans();
        }
        self.reread(known.into_iter().collect());
    }

    /// Whether a change at `path` can do more than add and remove files there.
    fn upsets_plans(&self, path: &Path) -> bool {
        let mut configs = self.loader.plans.iter().flat_map(|it| &it.configs);
        if configs.any(|it| it.starts_with(path)) {
            return true;
        }
        if is_in(path, "node_modules") {
            return false;
        }
        let name = name_of(path);
        // A config may reach a file through a link, which then begins or ceases to lead somewhere.
        let may_be_linked = match path.exists() {
            true => {
                !self.is_known(&name)
                    && self.loader.failures.values().any(|it| it.path.is_symlink())
            }
            false => self.schema_files.contains(&name),
        };
        may_be_linked
            || path.is_symlink()
            || Plan::is_config(path)
            || (path.is_dir() && watcher::walk(path, false).any(|it| Plan::is_config(it.path())))
    }

    /// Tells the plans what is at `path` now, and tells whether other files may now be needed.
    fn follow_path(&mut self, path: &Path) -> bool {
        let name = name_of(path);
        if path.is_file() {
            // No plan need have a file that is imported.
            return !self.planned.contains(&name)
                && (self.add_to_plans(path) || files::has_graphql_extension(path));
        }
        let had_files = !self.known_at(path).is_empty();
        let mut has_changed = self.remove_from_plans(path) || had_files;
        if path.is_dir() {
            has_changed |= self.add_to_plans(path) || is_in(path, "node_modules");
        }
        self.add_buffers_to_plans(path);
        has_changed
    }

    pub(super) fn add_to_plans(&mut self, path: &Path) -> bool {
        self.note_troubled_files();
        self.loader.plans.iter_mut().map(|it| it.add_file(path)).filter(|&it| it).count() > 0
    }

    pub(super) fn remove_from_plans(&mut self, path: &Path) -> bool {
        self.note_troubled_files();
        self.loader.plans.iter_mut().map(|it| it.remove_file(path)).filter(|&it| it).count() > 0
    }

    /// An open file stays in its project while it is not on disk.
    fn add_buffers_to_plans(&mut self, folder: &Path) {
        let paths = self.buffers.keys().map(PathBuf::from);
        for path in Vec::from_iter(paths.filter(|it| it.is_absolute() && it.starts_with(folder))) {
            self.add_to_plans(&path);
        }
    }

    /// Reads the configs and lists the folders again. Of the files it reads only those that are new.
    pub(super) fn rediscover(&mut self) {
        self.note_troubled_files();
        let mut roots: Vec<_> = self.folders.iter().map(|it| it.real.clone()).collect();
        // The plan of a folder covers all that is in it.
        roots.sort();
        roots.dedup_by(|inner, outer| inner.starts_with(outer));
        // Watching comes first, so that no change falls between the two.
        let watched = Vec::from_iter(roots.iter().filter(|it| !self.is_left_to_client(it)));
        watched.iter().for_each(|it| self.watcher.watch_tree(it, false));
        let start = Instant::now();
        self.loader.plans = roots.iter().map(|it| loader::discover(it)).collect();
        self.discovery_time = start.elapsed();
        if self.lacks_files() {
            watched.iter().for_each(|it| self.watcher.watch_tree(it, true));
        }
        self.add_buffers_to_plans(Path::new(""));
        self.follow_plans();
    }

    /// Whether a config names something that is absent. A generator may put it in a folder that git ignores.
    fn lacks_files(&self) -> bool {
        self.loader.plans.iter().flat_map(|it| &it.problems).any(|it| it.code == "missing-file")
    }

    /// Clients watch their own folders, but not the packages in them.
    fn is_left_to_client(&self, path: &Path) -> bool {
        self.is_client_watching
            && self.folders.iter().any(|it| !it.is_implied && path.starts_with(&it.real))
            && !is_in(path, "node_modules")
    }

    /// Makes the workspace's files and projects those of the plans and the buffers.
    pub(super) fn follow_plans(&mut self) {
        self.note_troubled_files();
        let planned: BTreeSet<_> = self.loader.planned_files().into_keys().collect();
        let old = std::mem::replace(&mut self.planned, planned);
        // Whether a package's file is reported on depends on whether it is planned.
        self.changed.extend(old.symmetric_difference(&self.planned).cloned());
        self.loader.failures.retain(|name, _| self.planned.contains(name));
        for name in Vec::from_iter(self.buffers.keys().cloned()) {
            self.add_buffer(&name);
        }
        let new = self.planned.difference(&old).filter(|it| !self.buffers.contains_key(*it));
        let new: Vec<_> = new.map(|it| (it.clone(), PathBuf::from(it))).collect();
        let plans = self.loader.plans.iter();
        let configs = plans.clone().flat_map(|it| &it.configs);
        let pulled = plans.flat_map(|it| &it.projects).flat_map(|it| &it.remote).map(|it| &it.file);
        self.watch_folders_of(
            configs.chain(pulled).chain(new.iter().map(|it| &it.1)).cloned().collect(),
        );
        self.load(new);
        self.keep_only_needed_files();

        self.inline_schemas = self.loader.inline_schemas();
        let mut projects = self.loader.projects(&mut self.workspace);
        for name in BTreeSet::from_iter(self.buffers.keys()) {
            if let Some(index) = self.adopter(name) {
                projects[index].documents.push(name.clone());
            }
        }
        self.schema_files = projects.iter().flat_map(|it| &it.schema).cloned().collect();
        self.workspace.set_projects(projects);
        self.note_troubled_files();
    }

    /// Those are the planned files, the buffers, and all that they import.
    fn keep_only_needed_files(&mut self) {
        let is_root = |name: &str| self.planned.contains(name) || self.buffers.contains_key(name);
        let names = self.workspace.files().map(|it| it.name().to_owned());
        let (mut importers, others): (Vec<_>, Vec<_>) = names.partition(|it| is_root(it));
        let mut imported = BTreeSet::new();
        while !importers.is_empty() {
            importers.retain(|it| !self.workspace.imports(it).is_empty());
            let missing = self.loader.missing_imports(&mut self.workspace, &importers);
            self.load(missing);
            let imports = importers.iter().flat_map(|it| self.workspace.imports(it));
            let targets = imports.filter_map(|it| it.target.map(String::from));
            let unplanned = targets.filter(|it| !self.planned.contains(it));
            importers = unplanned.filter(|it| imported.insert(it.clone())).collect();
        }
        for name in others.iter().filter(|it| !imported.contains(*it)) {
            self.workspace.remove_file(name);
        }
        self.watch_folders_of(imported.iter().map(PathBuf::from).collect());
        self.imported = imported;
    }

    /// Whether a file has begun to import one that nothing else needs.
    pub(super) fn has_new_import(&self, name: &str) -> bool {
        let mut targets = self.workspace.imports(name).into_iter().filter_map(|it| it.target);
        targets
            .any(|it| !self.planned.contains(it.as_str()) && !self.imported.contains(it.as_str()))
    }

    /// Such a file may be outside the client's folders, in a package, or in a folder that git ignores.
    fn watch_folders_of(&mut self, files: Vec<PathBuf>) {
        let folders: HashSet<_> = files.iter().filter_map(|it| it.parent()).collect();
        for folder in folders {
            if folder.is_absolute() && !self.is_left_to_client(folder) {
                self.watcher.watch_folder(folder);
            }
        }
    }

    fn is_known(&self, name: &str) -> bool {
        self.planned.contains(name)
            || self.imported.contains(name)
            || self.loader.failures.contains_key(name)
    }

    /// The files at or below `path` that have been read, or tried.
    fn known_at(&self, path: &Path) -> Vec<String> {
        let name = name_of(path);
        if self.is_known(&name) {
            return vec![name];
        }
        let start = if name.is_empty() { name } else { name + "/" };
        let is_below = |it: &&String| it.starts_with(&start);
        let read = [&self.planned, &self.imported]
            .map(|it| it.range(start.clone()..).take_while(is_below));
        let failed = self.loader.failures.keys().filter(is_below);
        let all: BTreeSet<_> = read.into_iter().flatten().chain(failed).collect();
        all.into_iter().cloned().collect()
    }

    /// Makes each of these files what it is on disk, unless it is open or no longer needed.
    pub(super) fn reread(&mut self, mut names: Vec<String>) {
        names.retain(|it| self.is_known(it) && !self.buffers.contains_key(it));
        // Projects depend on which of their files can be read, and on what their schemas import.
        let state = |sources: &Self| {
            let schemas = names.iter().filter(|it| sources.schema_files.contains(*it));
            let links = Vec::from_iter(schemas.map(|it| sources.links(it)));
            (Vec::from_iter(sources.loader.failures.keys().cloned()), links)
        };
        let old = state(self);
        self.load(names.iter().map(|it| (it.clone(), PathBuf::from(it))).collect());
        if state(self) != old || names.iter().any(|it| self.has_new_import(it)) {
            self.follow_plans();
        }
    }

    pub(super) fn load(&mut self, files: Vec<(String, PathBuf)>) {
        if !files.is_empty() {
            self.note_troubled_files();
            self.loader.load(&mut self.workspace, files);
            self.note_troubled_files();
        }
    }

    /// Has the configs with problems, and the files that cannot be read, looked at again. It is called
    /// before a change for those that it mends, and after it for those that it breaks.
    fn note_troubled_files(&mut self) {
        let problems = self.loader.plans.iter().flat_map(|it| &it.problems);
        self.changed.extend(problems.map(|it| name_of(&it.path)));
        self.changed
            .extend(self.loader.failures.keys().chain(self.inline_schemas.values()).cloned());
    }
}
