//! Finds and loads what the command line asks to validate.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path, PathBuf};

use graphql_cst::ParserConfig;
use graphql_cst::embed::Host;
use graphql_cst::ide::{Project, Workspace};

use crate::files::{self, Failure};
use crate::loader::{self, Loader, name_of, real_path};

/// A workspace, and the part of it to report on.
pub struct Selection {
    pub workspace: Workspace,
    pub loader: Loader,
    /// The folders whose findings are wanted, besides the files that are named. The rest is loaded for their sake.
    wanted: Vec<PathBuf>,
    /// What reports call the files that the command line has named.
    given_names: BTreeMap<String, String>,
    current_folder: PathBuf,
    /// What is wrong with the paths themselves.
    pub failures: Vec<Failure>,
}

impl Selection {
    fn new(config: ParserConfig) -> Self {
        Self {
            workspace: Workspace::with_config(config),
            loader: Loader::new(config, Vec::new()),
            wanted: Vec::new(),
            given_names: BTreeMap::new(),
            current_folder: real_path(Path::new(".")),
            failures: Vec::new(),
        }
    }

    /// One project, of the files of `schemas` and those of `paths`. No config is read.
    pub fn with_schema(schemas: &[PathBuf], paths: &[PathBuf], config: ParserConfig) -> Self {
        let mut selection = Self::new(config);
        let schema = selection.load_given(files::find(schemas));
        let documents = files::inputs(paths, true, |host| host != Host::Markdown);
        let documents =
            selection.load_given(documents.into_iter().map(|it| Ok(it?.path)).collect());
        let mut project = Project::new("--schema").with_schema(schema).with_documents(documents);
        project.lacks_schema = !selection.failures.is_empty();
        let project = selection.loader.complete(&selection.workspace, project);
        selection.workspace.set_projects([project]);
        selection
    }

    /// The projects that config, or else the layout, gives for `paths`.
    pub fn discover(paths: &[PathBuf], config: ParserConfig) -> Self {
        let mut selection = Self::new(config);
        let (folders, files): (Vec<_>, Vec<_>) =
            paths.iter().partition(|it| it.is_dir() && !files::is_standard_input(it));
        selection.wanted.extend(folders.iter().map(|it| real_path(it)));
        let named = selection.load_given(files.into_iter().map(|it| Ok(it.clone())).collect());
        // Standard input stands for a file in the current folder.
        let read =
            named.iter().filter(|it| selection.workspace.file(it).is_some()).map(PathBuf::from);
        let read = read.map(|it| if it.exists() { it } else { selection.current_folder.clone() });
        let roots: Vec<_> = selection.wanted.iter().cloned().chain(read).collect();
        selection.load_plans(roots.clone());

        // A part of a project is judged against the schema that the whole of it has.
        let is_lost = |it: &Project| {
            it.schema.is_empty()
                && it.is_inferred
                && it.documents.iter().any(|it| selection.is_wanted(it))
        };
        let wider: BTreeSet<_> =
            roots.iter().filter_map(|it| selection.enclosing_root(it)).collect();
        if !wider.is_empty() && selection.workspace.projects().iter().any(is_lost) {
            selection.load_plans(wider.into_iter().chain(roots).collect());
        }
        if !named.is_empty() {
            selection.adopt(&named);
        }
        selection
    }

    /// The repository that `path` is a part of, or else the current folder if it is a part of that.
    fn enclosing_root(&self, path: &Path) -> Option<PathBuf> {
        let repository = path.ancestors().find(|it| it.join(".git").exists());
        let root = repository.or(Some(&self.current_folder)
            .filter(|it| path.starts_with(it))
            .map(PathBuf::as_path))?;
        (root != path && !self.loader.is_under_config(path)).then(|| root.to_owned())
    }

    fn load_plans(&mut self, mut roots: Vec<PathBuf>) {
        // The plan of a folder covers all that is in it.
        roots.sort();
        roots.dedup_by(|inner, outer| inner.starts_with(outer));
        self.loader.plans = roots.iter().map(|it| loader::discover(it)).collect();
        let planned = self.loader.planned_files().into_iter();
        let new = planned.filter(|(name, _)| self.workspace.file(name).is_none());
        let new = new.map(|(name, path)| (name, path.to_owned())).collect();
        self.loader.load(&mut self.workspace, new);
        let projects = self.loader.projects(&mut self.workspace);
        self.workspace.set_projects(projects);
    }

    /// Loads files that the command line gives, and returns their names.
    fn load_given(&mut self, found: Vec<Result<PathBuf, Failure>>) -> Vec<String> {
        let mut new = Vec::new();
        for path in found {
            let Ok(path) = path.map_err(|failure| self.failures.push(failure)) else { continue };
            let real = if files::is_standard_input(&path) {
                self.current_folder.join("<stdin>")
            } else {
                real_path(&path)
            };
            let name = name_of(&real);
            if !self.given_names.contains_key(&name) {
                self.given_names.insert(name.clone(), files::name(&path));
                new.push((name, path));
            }
        }
        let names = new.iter().map(|it| it.0.clone()).collect();
        self.loader.load(&mut self.workspace, new);
        names
    }

    /// Gives a file that is named, and that its config leaves out, to the one project of that config.
    fn adopt(&mut self, named: &[String]) {
        let strays = self
            .workspace
            .projects()
            .into_iter()
            .filter(|it| it.is_inferred && it.schema.is_empty());
        let strays: Vec<_> =
            strays.flat_map(|it| it.documents).filter(|it| named.contains(it)).collect();
        if !strays.is_empty() {
            let mut projects = self.loader.projects(&mut self.workspace);
            for name in strays {
                if let Some(index) = self.loader.sole_project_above(Path::new(&name)) {
                    projects[index].documents.push(name);
                }
            }
            self.workspace.set_projects(projects);
        }
    }

    pub fn is_wanted(&self, name: &str) -> bool {
        self.given_names.contains_key(name)
            || self.wanted.iter().any(|it| Path::new(name).starts_with(it))
    }

    /// The files to report on, in the order of their paths. A package's files are not, unless they are named.
    pub fn reported_files(&self, projects: &[Project]) -> BTreeSet<String> {
        let mut all = BTreeSet::new();
        for project in projects {
            all.extend(
                project
                    .schema
                    .iter()
                    .chain(&project.documents)
                    .filter(|it| self.is_wanted(it))
                    .cloned(),
            );
        }
        all.extend(self.given_names.keys().filter(|it| self.workspace.file(it).is_some()).cloned());
        all
    }

    /// What reports call a file: what the command line does, or else its path from the current folder.
    pub fn display_name(&self, name: &str) -> String {
        if let Some(given) = self.given_names.get(name) {
            return given.clone();
        }
        let path = Path::new(name);
        let mut outwards = self.current_folder.ancestors().enumerate();
        let shared = outwards.find_map(|(steps, folder)| {
            // An absolute path is clearer than one that climbs to the root of the file system.
            let climbs_to_root = steps > 0 && folder.parent().is_none();
            Some((steps, path.strip_prefix(folder).ok().filter(|_| !climbs_to_root)?))
        });
        let (steps, rest) = shared.unwrap_or((0, path));
        // Joining the components gives the system's own separator throughout.
        let components = std::iter::repeat_n(Component::ParentDir, steps).chain(rest.components());
        components.collect::<PathBuf>().display().to_string()
    }
}
