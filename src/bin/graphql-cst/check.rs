//! `graphql-cst check`

use std::path::{Path, PathBuf};

use graphql_cst::{CstParser, ParserConfig};
use rayon::prelude::*;

use crate::Status;
use crate::arguments::ReportFormat;
use crate::files::{self, Failure};
use crate::findings::{self, Findings};
use crate::report::Report;

pub fn run(paths: &[PathBuf], format: ReportFormat, config: ParserConfig) -> Status {
    let all = files::find(paths).into_par_iter().map(|file| {
        file.and_then(|path| check(&path, format, config))
            .unwrap_or_else(|failure| Findings::failed(&failure, format))
    });
    findings::print(all.collect(), format, "checked")
}

fn check(path: &Path, format: ReportFormat, config: ParserConfig) -> Result<Findings, Failure> {
    let file = files::read_for_report(path, config)?;
    let diagnostics = CstParser::with_config(config).check(file.text());
    Ok(Findings::new(&Report::new(&file, &diagnostics), format))
}
