//! Relay: one project with `src`, or several, to which `sources` gives folders.

use std::path::PathBuf;

use super::reader::Reader;
use crate::project::declared::{DEFAULT_NAME, Declared, FileSet};
use crate::project::formats::Value;
use crate::project::glob::Glob;
use crate::project::paths::{FileKind, normalize};

const DEFAULT_EXCLUDES: [&str; 2] = ["**/__mocks__/**", "**/__generated__/**"];

pub fn read(config: &Value, reader: &mut Reader<'_>) {
    if let Some(root) = config.get("root") {
        match root.as_str() {
            Some(path) => reader.folder = normalize(&reader.folder.join(path)),
            None => reader.report("root", root, "a path"),
        }
    }
    let exclude = match config.get("excludes").or(config.get("exclude")) {
        None => reader.globs(&DEFAULT_EXCLUDES),
        excludes => reader.excluded("excludes", excludes),
    };
    let sources =
        FileSet { exclude, obeys_git: true, only: Some(FileKind::Host), ..FileSet::default() };
    if let Some(projects) = config.get("projects") {
        return several(projects, config.get("sources"), &sources, reader);
    }
    let mut project = project(DEFAULT_NAME, config, reader);
    let mut documents = sources;
    match config.get_or_unknown("src") {
        Some(folder) => reader.add_pattern(&mut documents, "src", folder),
        None => documents.add(Glob::path(&reader.folder)),
    }
    project.documents.push(documents);
    reader.declare(project);
}

fn project(name: &str, config: &Value, reader: &Reader<'_>) -> Declared {
    let mut project = reader.project(name, config);
    match (config.get("schemaDir"), config.get("schemaCompact")) {
        (Some(folder), _) => {
            project.schema.files = graphql_files(reader.files("schemaDir", Some(folder)))
        }
        (_, Some(compact)) => {
            let problem =
                reader.unreadable("schemaCompact", compact, "SDL, under `schema` or `schemaDir`");
            project.schema.files.unreadable.push(problem);
        }
        _ => reader.add_schema(&mut project.schema, "schema", config.get_or_unknown("schema")),
    }
    project.extensions =
        graphql_files(reader.files("schemaExtensions", config.get("schemaExtensions")));
    let output = config.get("artifactDirectory").or(config.get("output")).and_then(Value::as_str);
    let artifacts = output.and_then(|it| Glob::parse(&reader.folder.join(it), "**/*.graphql.*"));
    project.generated = artifacts.unwrap_or_default();
    project
}

/// A folder of extensions is often the folder of the sources, which are no part of the schema.
fn graphql_files(set: FileSet) -> FileSet {
    FileSet { only: Some(FileKind::GraphQL), ..set }
}

fn several(configs: &Value, sources: Option<&Value>, empty: &FileSet, reader: &mut Reader<'_>) {
    let configs = reader.named("projects", configs);
    let mut projects: Vec<_> = configs.iter().map(|(name, it)| project(name, it, reader)).collect();
    let index_of = |name: &Value| configs.iter().position(|(it, _)| Some(*it) == name.as_str());

    let entries = sources.map(Value::entries).unwrap_or_default();
    let path_of = |folder: &Value| folder.as_str().map(|it| normalize(&reader.folder.join(it)));
    let folders: Vec<_> = entries.iter().map(|(folder, _)| path_of(folder)).collect();
    for ((folder, names), path) in entries.iter().zip(&folders) {
        let mut set = empty.clone();
        reader.add_pattern(&mut set, "sources", folder);
        // A file goes by the deepest folder that holds it.
        let is_inside = |other: &&PathBuf| {
            path.as_ref().is_some_and(|it| *other != it && other.starts_with(it))
        };
        set.exclude.extend(folders.iter().flatten().filter(is_inside).map(|it| Glob::path(it)));
        for (order, name) in names.items().into_iter().enumerate() {
            match index_of(name) {
                Some(index) if order == 0 => projects[index].documents.push(set.clone()),
                Some(index) => projects[index].shared.push(set.clone()),
                None => reader.report("sources", name, "the name of a project"),
            }
        }
    }
    if let Some(sources) = sources.filter(|it| !it.is_map()) {
        let unreadable =
            vec![reader.unreadable("sources", sources, "a map from folders to projects")];
        let set = FileSet { unreadable, ..FileSet::default() };
        projects.iter_mut().for_each(|it| it.documents.push(set.clone()));
    }

    for (project, (_, config)) in projects.iter().zip(&configs) {
        let mut project = project.clone();
        if let Some(base) = config.get("base") {
            match index_of(base).map(|index| &projects[index]) {
                Some(base) => {
                    project.shared.extend(base.documents.iter().chain(&base.shared).cloned());
                    project.extensions.include.extend(base.extensions.include.iter().cloned());
                }
                None => reader.report("base", base, "the name of a project"),
            }
        }
        // Relay compiles nothing outside `sources`, so no project takes the rest.
        project.documents.push(FileSet::nothing());
        reader.declare(project);
    }
}
