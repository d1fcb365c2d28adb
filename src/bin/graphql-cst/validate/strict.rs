//! `graphql-cst validate --strict`: each document is one request to a server with its project's schema.

use std::collections::{BTreeSet, HashMap};

use graphql_cst::ast::Document;
use graphql_cst::ide::{File, FileKind, Project};
use graphql_cst::report::SourceFile;
use graphql_cst::semantic::Schema;
use graphql_cst::{Diagnostic, ParserConfig, embed};
use rayon::prelude::*;

use super::selection::Selection;
use crate::arguments::ReportFormat;
use crate::findings::Findings;
use crate::report::Report;
use crate::terminal;

pub fn judge(
    selection: &Selection,
    projects: &[Project],
    format: ReportFormat,
    config: ParserConfig,
) -> Vec<Findings> {
    let mut waiting = selection.reported_files(projects);
    let mut judged_schemas = BTreeSet::new();
    let mut all = Vec::new();
    for project in projects {
        let has_wanted_schema = project.schema.iter().filter(|it| waiting.remove(*it)).count() > 0;
        let requests = project.documents.iter().filter(|it| waiting.remove(*it));
        let requests: Vec<_> = requests.filter_map(|it| selection.workspace.file(it)).collect();
        if requests.is_empty() && !has_wanted_schema {
            continue;
        }
        let is_there = !project.lacks_schema && !project.schema.is_empty();
        let schema = is_there.then(|| SchemaFiles::new(selection, project, config));
        if let Some(schema) = schema.as_ref().filter(|_| judged_schemas.insert(&project.schema)) {
            all.extend(schema.findings(format));
        }
        // A server does not start with a broken schema, and what is missing from it would be blamed
        // on the requests.
        match schema.filter(SchemaFiles::is_valid) {
            Some(schema) => {
                all.par_extend(
                    requests.par_iter().map(|file| schema.validate(selection, file, format)),
                );
                note_templates_with_holes(&requests);
            }
            None if requests.is_empty() => {}
            None => {
                let why = if is_there {
                    "the schema has errors"
                } else {
                    "not all of the schema is there"
                };
                terminal::note(&format!("note: {why}, so no request is validated\n\n"));
                all.push(Findings::unjudged());
            }
        }
    }
    all
}

fn embedded_documents(file: &File) -> Vec<embed::Embedded> {
    match file.kind() {
        FileKind::Host(host) => embed::find(host, file.text()),
        _ => Vec::new(),
    }
}

fn note_templates_with_holes(requests: &[&File]) {
    let templates = requests.iter().flat_map(|it| embedded_documents(it));
    let number = templates.filter(|it| !it.holes().is_empty()).count();
    if number > 0 {
        let templates = terminal::count(number, "template");
        terminal::note(&format!(
            "note: a template with `${{…}}` is no whole request, so only the syntax of {templates} is checked\n\n"
        ));
    }
}

/// A schema, and the texts that it was made of, which reports quote.
struct SchemaFiles<'a> {
    schema: Schema,
    /// There is at least one.
    texts: Vec<SourceFile<'a>>,
    index_by_name: HashMap<String, usize>,
    /// Why a JSON file is no schema, by the index of its text.
    failures: Vec<(usize, Diagnostic)>,
}

impl<'a> SchemaFiles<'a> {
    fn new(selection: &'a Selection, project: &Project, config: ParserConfig) -> Self {
        let (mut texts, mut failures) = (Vec::new(), Vec::new());
        for file in project.schema.iter().filter_map(|it| selection.workspace.file(it)) {
            let name = selection.display_name(file.name());
            match file.kind() {
                FileKind::GraphQL => texts.push(SourceFile::new(name, file.text())),
                FileKind::Introspection => match Document::from_introspection(file.text()) {
                    Ok(document) => texts
                        .push(SourceFile::new(format!("{name} (as SDL)"), document.to_string())),
                    Err(_) => {
                        failures.extend(
                            selection
                                .workspace
                                .diagnostics(file.name())
                                .into_iter()
                                .map(|it| (texts.len(), it)),
                        );
                        texts.push(SourceFile::new(name, file.text()));
                    }
                },
                _ => texts.extend(embedded_documents(file).iter().zip(1..).map(|(it, number)| {
                    SourceFile::new(format!("{name} (document {number})"), it.text().to_owned())
                })),
            }
        }
        if texts.is_empty() {
            texts.push(SourceFile::new(selection.display_name(&project.schema[0]), ""));
        }
        let mut builder = Schema::builder().config(config);
        for text in texts.iter().filter(|_| failures.is_empty()) {
            builder = builder.source(text.name(), text.text());
        }
        let index_by_name =
            texts.iter().enumerate().map(|(index, it)| (it.name().to_owned(), index)).collect();
        Self { schema: builder.build(), texts, index_by_name, failures }
    }

    fn is_valid(&self) -> bool {
        self.failures.is_empty() && !self.schema.diagnostics().iter().any(Diagnostic::is_error)
    }

    /// The schema's own mistakes, text by text. One that is in no text goes with the first.
    fn findings(&self, format: ReportFormat) -> Vec<Findings> {
        let mut by_text = vec![Vec::new(); self.texts.len()];
        self.failures.iter().for_each(|(index, failure)| by_text[*index].push(failure.clone()));
        for diagnostic in self.schema.diagnostics().iter().filter(|_| self.failures.is_empty()) {
            let index = diagnostic.path().and_then(|name| self.index_by_name.get(name));
            by_text[index.copied().unwrap_or(0)].push(diagnostic.clone());
        }
        self.texts.iter().zip(by_text).map(|(text, it)| self.report(text, &it, format)).collect()
    }

    fn validate(&self, selection: &Selection, file: &File, format: ReportFormat) -> Findings {
        let diagnostics = match file.kind() {
            FileKind::Host(_) => embedded_documents(file)
                .iter()
                .flat_map(|it| self.schema.validate_embedded(it))
                .collect(),
            _ => self.schema.validate_text(file.text()),
        };
        self.report(
            &SourceFile::new(selection.display_name(file.name()), file.text()),
            &diagnostics,
            format,
        )
    }

    fn report(
        &self,
        file: &SourceFile<'_>,
        diagnostics: &[Diagnostic],
        format: ReportFormat,
    ) -> Findings {
        let schema_text = |name: &str| self.index_by_name.get(name).map(|&at| &self.texts[at]);
        Findings::new(&Report::new(file, diagnostics).with_other_files(&schema_text), format)
    }
}
