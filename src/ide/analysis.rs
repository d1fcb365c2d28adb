//! Everything that is derived from the files, and how it follows them.
//!
//! An update costs what the changed files hold. It looks at all files only if the projects change.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use foldhash::HashMap;

use super::imports::ImportGraph;
use super::index::{Difference, Index, facts_of, fragment_name};
use super::layout::ProjectGrouping;
use super::project::{ProjectKey, ProjectState};
use super::{File, FileRole, Project, Workspace};
use crate::semantic::{Fact, FactId, SharedDefinition};

/// That a file is in a project.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Membership {
    pub(super) project: ProjectKey,
    pub(super) is_schema: bool,
}

#[derive(Default)]
pub(super) struct Analysis {
    pub(super) index: Index,
    pub(super) imports: ImportGraph,
    declared: Vec<Project>,
    /// What `declared` says of each name, whether or not there is such a file.
    declared_memberships: HashMap<String, Vec<Membership>>,
    /// The declared projects that borrow each file.
    borrowers: HashMap<String, Vec<ProjectKey>>,
    layout: ProjectGrouping,
    /// Each file has at least one. The first is its home, where its diagnostics come from.
    memberships: HashMap<Arc<str>, Vec<Membership>>,
    projects: BTreeMap<ProjectKey, ProjectState>,
    /// The files that add to their schema something that cannot be read from them.
    hiding_schema: BTreeSet<Arc<str>>,
    /// The files that have changed, moved to other projects or gained or lost an import, since the
    /// workspace was last asked for them.
    pub(super) touched_files: BTreeSet<Arc<str>>,
    /// How many definitions were checked in projects that are gone.
    retired_count: u64,
}

type Differences = BTreeMap<ProjectKey, Difference>;

impl Analysis {
    pub(super) fn memberships(&self, file: &str) -> &[Membership] {
        self.memberships.get(file).map_or(&[], Vec::as_slice)
    }

    pub(super) fn home(&self, file: &str) -> Option<&ProjectState> {
        self.projects.get(&self.memberships(file).first()?.project)
    }

    pub(super) fn is_borrowed(&self, file: &str, project: &ProjectKey) -> bool {
        self.borrowers.get(file).is_some_and(|it| it.contains(project))
    }

    pub(super) fn is_member(&self, file: &str, project: &ProjectKey) -> bool {
        self.memberships(file).iter().any(|it| it.project == *project)
    }

    /// The files that a declared project lists as its schema, and the workspace has.
    pub(super) fn declared_schema_files(
        &self,
        project: &ProjectKey,
    ) -> impl Iterator<Item = &Arc<str>> + use<'_> {
        let declared = if let &ProjectKey::Declared(index) = project {
            self.declared.get(index)
        } else {
            None
        };
        let names = declared.into_iter().flat_map(|it| &it.schema);
        names.filter_map(|it| Some(self.memberships.get_key_value(it.as_str())?.0))
    }

    pub(super) fn projects(&self) -> impl Iterator<Item = &ProjectState> {
        self.projects.values()
    }

    /// The projects that have `file`.
    pub(super) fn projects_of(&self, file: &str) -> impl Iterator<Item = &ProjectState> + use<'_> {
        self.memberships(file).iter().filter_map(|it| self.projects.get(&it.project))
    }

    pub(super) fn definitions_checked(&self) -> u64 {
        self.retired_count + self.projects.values().map(|it| it.results().count).sum::<u64>()
    }

    pub(super) fn declared_projects(&self) -> &[Project] {
        &self.declared
    }

    pub(super) fn describe_projects(&self) -> Vec<Project> {
        let declared = self.declared.iter().enumerate().map(|(index, it)| {
            (
                ProjectKey::Declared(index),
                Project { schema: Vec::new(), documents: Vec::new(), ..it.clone() },
            )
        });
        let mut all: BTreeMap<_, _> = declared.collect();
        for (file, memberships) in BTreeMap::from_iter(&self.memberships) {
            for Membership { project: key, is_schema } in
                memberships.iter().filter(|it| it.project != ProjectKey::ReadOnly)
            {
                let name = if let ProjectKey::Inferred(name) = key { name } else { "" };
                let project = all
                    .entry(key.clone())
                    .or_insert_with(|| Project { is_inferred: true, ..Project::new(name) });
                let list = if *is_schema { &mut project.schema } else { &mut project.documents };
                list.push(file.to_string());
            }
        }
        all.into_values().collect()
    }

    pub(super) fn update(
        &mut self,
        workspace: &Workspace,
        changed: BTreeSet<Arc<str>>,
        projects: Option<Vec<Project>>,
    ) {
        let has_new_projects = projects.is_some_and(|it| self.declare(it));
        let files = &workspace.files;
        let mut facts = Vec::new();
        let are_files_new =
            changed.iter().any(|it| !files.contains_key(it) || !self.memberships.contains_key(it));
        // A fragment that comes into or goes out of reach changes what its name means.
        let affected = self.imports.update(workspace, changed.iter(), are_files_new);
        self.touched_files.extend(changed.iter().cloned());
        if affected.is_some() {
            self.touched_files.extend(self.imports.importers().cloned());
        }
        for file in affected.unwrap_or_default() {
            facts.extend(
                self.index
                    .definitions_in(&file)
                    .filter_map(fragment_name)
                    .map(|it| Fact::Fragment(it).id()),
            );
        }
        let mut edits = Differences::new();
        let mut removed = Vec::new();
        for name in &changed {
            if files.get(name).is_some_and(|it| it.hides_schema()) {
                self.hiding_schema.insert(name.clone());
            } else {
                self.hiding_schema.remove(name);
            }
            let difference = self.index.update(name, files.get(name), &mut facts);
            for Membership { project, .. } in self.memberships.get(name).into_iter().flatten() {
                let all = edits.entry(project.clone()).or_default();
                all.removed.extend_from_slice(&difference.removed);
                all.added.extend_from_slice(&difference.added);
            }
            self.update_layout(name, files.get(name), Some(&difference));
            removed.extend(difference.removed.iter().map(|it| it.origin));
        }
        self.index.sort();
        // A project also keeps results for the fragments of others that it uses.
        for project in self.projects.values() {
            let mut results = project.results();
            removed
                .iter()
                .filter(|&&it| self.index.position(it).is_none())
                .for_each(|&it| results.remove(it));
        }
        self.apply(edits);

        if has_new_projects {
            files.iter().for_each(|(name, file)| self.update_layout(name, Some(file), None));
        }
        let affects_all = self.layout.regroup() || has_new_projects;
        let others = affects_all.then(|| files.keys()).into_iter().flatten();
        let mut moves = Differences::new();
        for name in changed.iter().chain(others) {
            self.assign(name, files.get(name), &mut moves, &mut facts);
        }
        self.apply(moves);

        if affects_all {
            self.retire_unused_projects();
        }
        let hiding =
            self.hiding_schema.iter().filter_map(|file| self.memberships.get(file)).flatten();
        let with_hidden_schema: BTreeSet<_> = hiding.map(|it| &it.project).collect();
        for project in self.projects.values_mut() {
            let declared = match project.key {
                ProjectKey::Declared(index) => self.declared.get(index),
                _ => None,
            };
            project.update_gaps(declared, with_hidden_schema.contains(&project.key));
            project.results().invalidate(&facts);
        }
    }

    /// Shows the layout a file as it is now, if it is left to the layout where that belongs.
    fn update_layout(
        &mut self,
        name: &Arc<str>,
        file: Option<&File>,
        difference: Option<&Difference>,
    ) {
        let role =
            file.map(File::role).filter(|_| !self.declared_memberships.contains_key(&**name));
        let is_free = matches!(role, Some(FileRole::Source | FileRole::Scratch));
        // A scratch buffer is never part of a schema, so that it cannot join two.
        let definitions = self
            .index
            .definitions_in(name)
            .filter(|it| role != Some(FileRole::Scratch) || it.ast().is_executable());
        self.layout.update(name, is_free.then_some(definitions), difference);
    }

    /// Tells whether the projects differ from those before.
    fn declare(&mut self, projects: Vec<Project>) -> bool {
        if projects == self.declared {
            return false;
        }
        self.declared_memberships.clear();
        self.borrowers.clear();
        for (index, project) in projects.iter().enumerate() {
            let key = ProjectKey::Declared(index);
            project
                .borrowed
                .iter()
                .for_each(|file| self.borrowers.entry(file.clone()).or_default().push(key.clone()));
            if self.declared.get(index).is_some_and(|old| old.borrowed != project.borrowed) {
                self.projects.get(&key).into_iter().for_each(|it| it.results().invalidate_all());
            }
            let schema = project.schema.iter().map(|it| (it, true));
            for (file, is_schema) in schema.chain(project.documents.iter().map(|it| (it, false))) {
                let memberships = self.declared_memberships.entry(file.clone()).or_default();
                let project = ProjectKey::Declared(index);
                if memberships.last().is_none_or(|it| it.project != project) {
                    memberships.push(Membership { project, is_schema });
                }
            }
        }
        self.declared = projects;
        true
    }

    /// Puts a file into the projects that it now belongs to.
    fn assign(
        &mut self,
        name: &Arc<str>,
        file: Option<&File>,
        moves: &mut Differences,
        facts: &mut Vec<FactId>,
    ) {
        let exists = file.is_some();
        let new = match self.declared_memberships.get(&**name) {
            _ if !exists => Vec::new(),
            Some(declared) => declared.clone(),
            None if file.is_some_and(|it| it.role() == FileRole::ReadOnly) => {
                vec![Membership { project: ProjectKey::ReadOnly, is_schema: false }]
            }
            None => self.layout.memberships(name),
        };
        let old = self.memberships.get(name).map_or(&[][..], Vec::as_slice);
        if old == new {
            return;
        }
        self.touched_files.insert(name.clone());
        let definitions = || self.index.definitions_in(name).cloned();
        for left in old.iter().filter(|it| !new.contains(it)) {
            moves.entry(left.project.clone()).or_default().removed.extend(definitions());
        }
        for joined in new.iter().filter(|it| !old.contains(it)) {
            moves.entry(joined.project.clone()).or_default().added.extend(definitions());
        }
        // The facts of a file that is new or gone have been noted with its definitions.
        if !old.is_empty() && exists {
            facts.extend(self.index.definitions_in(name).flat_map(|it| facts_of(it, name)));
            facts.push(Fact::FragmentNames.id());
        }
        if exists {
            self.memberships.insert(name.clone(), new);
        } else {
            self.memberships.remove(name);
        }
    }

    fn apply(&mut self, differences: Differences) {
        let Self { projects, index, memberships, .. } = self;
        for (key, difference) in differences {
            // What a schema file says goes before what a client's documents add.
            let is_document = |it: &SharedDefinition| {
                let mut all =
                    it.path().and_then(|path| memberships.get(path)).into_iter().flatten();
                all.any(|it| it.project == key && !it.is_schema)
            };
            let order = |a: &SharedDefinition, b: &SharedDefinition| {
                is_document(a).cmp(&is_document(b)).then_with(|| index.source_order(a, b))
            };
            projects
                .entry(key.clone())
                .or_insert_with(|| ProjectState::new(key.clone()))
                .update(&difference, &order);
        }
    }

    fn retire_unused_projects(&mut self) {
        let used: BTreeSet<_> = self.memberships.values().flatten().map(|it| &it.project).collect();
        for (_, project) in self.projects.extract_if(.., |key, _| !used.contains(key)) {
            self.retired_count += project.results().count;
        }
    }
}
