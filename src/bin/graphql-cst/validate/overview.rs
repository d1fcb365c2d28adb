//! What `validate` says about the projects themselves: their problems, and with `--verbose` their files.

use std::fmt::Write;
use std::path::Path;

use graphql_cst::ide::Project;

use super::selection::Selection;
use crate::arguments::ReportFormat;
use crate::files::Failure;
use crate::findings::Findings;
use crate::loader::name_of;
use crate::notice::Notice;
use crate::terminal::{self, count};

/// The paths that cannot be read, what is wrong with the configs, and the documents that have no schema.
pub fn problems(
    selection: &Selection,
    projects: &[Project],
    format: ReportFormat,
) -> Vec<Findings> {
    let mut all: Vec<_> =
        selection.failures.iter().map(|it| Findings::failed(it, format)).collect();
    for (name, failure) in &selection.loader.failures {
        let failure = Failure {
            path: selection.display_name(name).into(),
            message: failure.message.clone(),
            ..*failure
        };
        all.push(Findings::failed(&failure, format));
    }
    let mut problems: Vec<_> = selection.loader.plans.iter().flat_map(|it| &it.problems).collect();
    problems.sort_by_key(|it| (&it.path, it.span));
    problems.dedup();
    for problem in problems {
        let notice = Notice::of_problem(problem, selection.display_name(&name_of(&problem.path)));
        all.push(Findings::noticed(&notice, format));
    }

    let schemaless = projects.iter().filter(|it| it.is_inferred && it.schema.is_empty());
    let documents: Vec<_> =
        schemaless.flat_map(|it| &it.documents).filter(|it| selection.is_wanted(it)).collect();
    if let [first, others @ ..] = &documents[..] {
        let which = match others.len() {
            0 => "this file is".to_owned(),
            number => format!("this file and {} are", count(number, "other")),
        };
        let message = format!(
            "cannot tell which schema {which} for, so fields and types are not checked there; name it with `--schema` or in a config"
        );
        all.push(Findings::noticed(
            &Notice::warning(selection.display_name(first), "no-schema", message),
            format,
        ));
    }
    all
}

pub fn print_projects(selection: &Selection, projects: &[Project]) {
    let planned = selection.loader.planned_projects();
    let name = |path: &Path| selection.display_name(&name_of(path));
    let mut text = String::new();
    let mut line = |line: String| _ = writeln!(text, "{}", terminal::inert(&line));
    for (index, project) in projects.iter().enumerate() {
        line(match planned.get(index) {
            Some(planned) => format!("project `{}`, from {}", project.name, name(&planned.config)),
            None if !project.is_inferred => "project from the command line".to_owned(),
            None if project.schema.is_empty() => "files with no schema".to_owned(),
            None => "inferred project".to_owned(),
        });
        for file in &project.schema {
            line(format!("  schema     {}", selection.display_name(file)));
        }
        if project.lacks_schema {
            line("  schema     (not all of it could be read)".to_owned());
        }
        for file in project.documents.iter().filter_map(|it| selection.workspace.file(it)) {
            let documents = if file.document_count() == 1 {
                String::new()
            } else {
                format!(" ({})", count(file.document_count(), "document"))
            };
            line(format!("  documents  {}{documents}", selection.display_name(file.name())));
        }
    }
    let unclaimed = selection.loader.plans.iter().flat_map(|it| &it.unclaimed);
    let left_out = unclaimed.filter(|it| {
        selection.workspace.file(&name_of(it)).is_none() && selection.loader.is_under_config(it)
    });
    let left_out = left_out.count();
    if left_out > 0 {
        line(format!(
            "not read, because their config gives them no project: {}",
            count(left_out, "script or GraphQL file")
        ));
    }
    terminal::note(&(text + "\n"));
}
