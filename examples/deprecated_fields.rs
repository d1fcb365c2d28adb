//! Lists the deprecated fields of a schema.
//!
//! `cargo run --example deprecated_fields -- fixtures/harbour.graphql`

use std::error::Error;
use std::process::ExitCode;

use graphql_cst::GraphQLParser;
use graphql_cst::ast::{Definition, Document, FieldDefinition, Visit, visit};

#[derive(Default)]
struct Deprecated<'ast> {
    /// The type whose fields are being visited.
    owner: &'ast str,
    lines: Vec<String>,
}

impl<'ast, 'src> Visit<'ast, 'src> for Deprecated<'ast> {
    fn visit_definition(&mut self, definition: &'ast Definition<'src>) {
        self.owner = definition.name().map_or("", |name| name.as_str());
        visit::walk_definition(self, definition);
    }

    fn visit_field_definition(&mut self, field: &'ast FieldDefinition<'src>) {
        if let Some(directive) = field.directives.iter().find(|it| it.name == "deprecated") {
            self.lines.push(format!("{}.{} {directive}", self.owner, field.name));
        }
    }
}

fn deprecated_fields(document: &Document<'_>) -> Vec<String> {
    let mut found = Deprecated::default();
    found.visit_document(document);
    found.lines
}

fn run() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("usage: deprecated_fields FILE")?;
    let text = std::fs::read_to_string(&path)?;
    let document =
        GraphQLParser::new(&text).with_file_path(path).parse_mixed_document().into_result()?;
    deprecated_fields(&document).iter().for_each(|line| println!("{line}"));
    Ok(())
}

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

#[test]
fn it_finds_them() {
    let parse = graphql_cst::parse(include_str!("../fixtures/harbour.graphql"));
    assert_eq!(
        deprecated_fields(&parse.document()),
        ["Harbour.depth @deprecated(reason: \"Use `tide`.\")"]
    );
}
