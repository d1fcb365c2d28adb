//! Validates files as a project, in which they share their fragments and a doubt is no error.

use std::collections::HashMap;
use std::path::PathBuf;

use graphql_cst::ide::{Project, Workspace};
use graphql_cst::report::SourceFile;
use graphql_cst::{ParserConfig, Severity};
use rayon::prelude::*;

use crate::arguments::ReportFormat;
use crate::files::{self, Seen};
use crate::findings::Findings;
use crate::report::Report;

pub fn judge(
    schemas: &[PathBuf],
    paths: &[PathBuf],
    format: ReportFormat,
    config: ParserConfig,
) -> Vec<Findings> {
    let mut workspace = Workspace::with_config(config);
    let mut seen = Seen::default();
    let mut all = Vec::new();
    let mut project = Project::new("--schema");
    let sides = [
        (schemas, &mut project.schema, &mut project.lacks_schema),
        (paths, &mut project.documents, &mut project.lacks_documents),
    ];
    for (paths, names, is_lacking) in sides {
        let mut found = files::find(paths);
        found.retain(|file| file.as_ref().map_or(true, |path| seen.is_new(path)));
        let parsed = found.into_par_iter().map(|path| {
            let path = path?;
            Ok(workspace.parse_file(
                &files::name(&path),
                graphql_cst::ide::FileKind::GraphQL,
                files::read(&path, config)?.text,
            ))
        });
        for file in parsed.collect::<Vec<_>>() {
            match file {
                Ok(file) => {
                    names.push(file.name().to_owned());
                    workspace.add_file(file);
                }
                Err(failure) => {
                    *is_lacking = true;
                    all.push(Findings::failed(&failure, format));
                }
            }
        }
    }
    let names = [&project.schema[..], &project.documents].concat();
    workspace.set_projects([project]);
    all.extend(report(&workspace, &names, format));
    // The process is about to end, which frees it faster.
    std::mem::forget(workspace);
    all
}

fn report(workspace: &Workspace, names: &[String], format: ReportFormat) -> Vec<Findings> {
    let sources = workspace.files().map(|it| (it.name(), SourceFile::new(it.name(), it.text())));
    let sources: HashMap<_, _> = sources.collect();
    let findings = names.par_iter().filter_map(|name| {
        let mut diagnostics = workspace.validate(name);
        // A hint is for an editor, which shows it without interrupting.
        diagnostics.retain(|it| it.severity() != Severity::Hint);
        let other_file = |name: &str| sources.get(name);
        let report =
            Report::new(sources.get(name.as_str())?, &diagnostics).with_other_files(&other_file);
        Some(Findings::new(&report, format))
    });
    findings.collect()
}
