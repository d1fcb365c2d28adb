//! `graphql-cst check`

use std::path::PathBuf;

use graphql_cst::{CstParser, ParserConfig};
use rayon::prelude::*;
use serde_json::{Value, json};

use crate::arguments::ReportFormat;
use crate::files::{self, Failure};
use crate::report::{self, Report};
use crate::{Status, terminal};

/// What was found in one file, rendered so that its text need not be kept.
#[derive(Default)]
struct Findings {
    human: String,
    json: Vec<Value>,
    was_read: bool,
    errors: usize,
    warnings: usize,
    status: Status,
}

pub fn run(paths: &[PathBuf], format: ReportFormat, config: ParserConfig) -> Status {
    let files = files::find(paths).into_par_iter();
    let all: Vec<_> = files
        .map(|file| file.and_then(|path| check(path, format, config)).unwrap_or_else(failed))
        .collect();
    let sum = |field: fn(&Findings) -> usize| all.iter().map(field).sum::<usize>();
    let (files, errors, warnings) =
        (sum(|it| it.was_read.into()), sum(|it| it.errors), sum(|it| it.warnings));
    let status = all.iter().map(|it| it.status).max().unwrap_or_default();
    if format == ReportFormat::Json {
        let diagnostics: Vec<_> = all.into_iter().flat_map(|it| it.json).collect();
        let report = json!({ "files": files, "errors": errors, "warnings": warnings, "diagnostics": diagnostics });
        return status.max(terminal::print(|out| writeln!(out, "{report}")));
    }
    all.iter().for_each(|findings| terminal::note(&findings.human));
    let [files, errors, warnings] = [(files, "file"), (errors, "error"), (warnings, "warning")]
        .map(|(n, noun)| terminal::count(n, noun));
    terminal::note(&format!("checked {files}: {errors}, {warnings}\n"));
    status
}

fn check(path: PathBuf, format: ReportFormat, config: ParserConfig) -> Result<Findings, Failure> {
    let text = files::read(&path, config)?.text;
    let diagnostics = CstParser::with_config(config).check(&text);
    let report = Report::new(&path, &text, &diagnostics);
    let (human, json) = match format {
        ReportFormat::Human => (report.human(), Vec::new()),
        ReportFormat::Json => (String::new(), report.json().collect()),
    };
    let errors = diagnostics.iter().filter(|it| it.is_error()).count();
    let (warnings, status) = (diagnostics.len() - errors, report::status(&diagnostics));
    Ok(Findings { human, json, was_read: true, errors, warnings, status })
}

fn failed(failure: Failure) -> Findings {
    let (human, json) = (failure.human(), vec![failure.json()]);
    Findings { human, json, errors: 1, status: failure.status, ..Findings::default() }
}
