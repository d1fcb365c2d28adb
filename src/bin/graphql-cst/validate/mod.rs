//! `graphql-cst validate`

mod project;
mod strict;

use graphql_cst::ParserConfig;

use crate::arguments::Validate;
use crate::{Status, files, findings, terminal};

pub fn run(arguments: &Validate, config: ParserConfig) -> Status {
    let Validate { schemas, paths, format, deny_warnings, strict } = arguments;
    if [schemas, paths].iter().all(|it| it.iter().any(|path| files::is_standard_input(path))) {
        return terminal::fail("standard input cannot be both the schema and a request");
    }
    let judge = if *strict { strict::judge } else { project::judge };
    let all = judge(schemas, paths, *format, config);
    let is_denied = *deny_warnings && all.iter().any(|findings| findings.warnings > 0);
    let status = findings::print(all, *format, "validated");
    if is_denied { status.max(Status::Findings) } else { status }
}
