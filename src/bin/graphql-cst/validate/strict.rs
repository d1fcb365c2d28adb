//! `graphql-cst validate --strict`

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use graphql_cst::report::SourceFile;
use graphql_cst::semantic::Schema;
use graphql_cst::{Diagnostic, ParserConfig};
use rayon::iter::Either;
use rayon::prelude::*;

use crate::arguments::ReportFormat;
use crate::files::{self, Failure, Seen};
use crate::findings::Findings;
use crate::report::Report;
use crate::terminal;

/// Judges the schema, and then each other file as one request to a server.
pub fn judge(
    schemas: &[PathBuf],
    paths: &[PathBuf],
    format: ReportFormat,
    config: ParserConfig,
) -> Vec<Findings> {
    let schema_paths = files::find(schemas);
    let mut seen = Seen::default();
    schema_paths.iter().flatten().for_each(|path| _ = seen.is_new(path));
    let mut requests = files::find(paths);
    requests.retain(|file| file.as_ref().map_or(true, |path| seen.is_new(path)));

    let (mut all, schema) = match SchemaFiles::load(schema_paths, config) {
        Ok(schema) => (schema.findings(format), Some(schema)),
        Err(failures) => (failures.iter().map(|it| Findings::failed(it, format)).collect(), None),
    };
    // A server does not start with a broken schema, and what is missing from it would be blamed on
    // the requests.
    let Some(schema) = schema.filter(SchemaFiles::is_valid) else {
        if !requests.is_empty() {
            terminal::note("note: the schema has errors, so no request is validated\n\n");
        }
        return all;
    };
    all.par_extend(requests.into_par_iter().map(|file| {
        file.and_then(|path| schema.validate(&path, format, config))
            .unwrap_or_else(|failure| Findings::failed(&failure, format))
    }));
    all
}

/// A schema, and the files that it was made of, which reports quote.
struct SchemaFiles {
    schema: Schema,
    /// There is at least one.
    files: Vec<SourceFile<'static>>,
    index_by_name: HashMap<String, usize>,
}

impl SchemaFiles {
    fn load(
        paths: Vec<Result<PathBuf, Failure>>,
        config: ParserConfig,
    ) -> Result<Self, Vec<Failure>> {
        let (files, failures): (Vec<_>, Vec<_>) = paths.into_par_iter().partition_map(|path| {
            match path.and_then(|path| files::read_for_report(&path, config)) {
                Ok(file) => Either::Left(file),
                Err(failure) => Either::Right(failure),
            }
        });
        if !failures.is_empty() {
            return Err(failures);
        }
        let mut builder = Schema::builder().config(config);
        let mut index_by_name = HashMap::new();
        for (index, file) in files.iter().enumerate() {
            builder = builder.source(file.name(), file.text());
            index_by_name.insert(file.name().to_owned(), index);
        }
        Ok(Self { schema: builder.build(), files, index_by_name })
    }

    fn is_valid(&self) -> bool {
        !self.schema.diagnostics().iter().any(Diagnostic::is_error)
    }

    /// The schema's own mistakes, file by file. One that is in no file goes with the first.
    fn findings(&self, format: ReportFormat) -> Vec<Findings> {
        let mut by_file = vec![Vec::new(); self.files.len()];
        for diagnostic in self.schema.diagnostics() {
            let index = diagnostic.path().and_then(|name| self.index_by_name.get(name));
            by_file[index.copied().unwrap_or(0)].push(diagnostic.clone());
        }
        self.files.iter().zip(by_file).map(|(file, it)| self.report(file, &it, format)).collect()
    }

    fn validate(
        &self,
        path: &Path,
        format: ReportFormat,
        config: ParserConfig,
    ) -> Result<Findings, Failure> {
        let file = files::read_for_report(path, config)?;
        Ok(self.report(&file, &self.schema.validate_text(file.text()), format))
    }

    fn report(
        &self,
        file: &SourceFile<'_>,
        diagnostics: &[Diagnostic],
        format: ReportFormat,
    ) -> Findings {
        let schema_file = |name: &str| self.index_by_name.get(name).map(|&at| &self.files[at]);
        Findings::new(&Report::new(file, diagnostics).with_other_files(&schema_file), format)
    }
}
