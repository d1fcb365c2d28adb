//! Renames a field wherever it is defined or selected, and keeps the layout and the comments.
//!
//! `cargo run --example rename_field -- fixtures/harbour.graphql seats berths`
//!
//! It goes by the name alone. `ide::Workspace::rename` knows which type each field is of.

use std::error::Error;
use std::process::ExitCode;

use graphql_cst::ast::{Field, FieldDefinition, Name, VisitMut, visit_mut};
use graphql_cst::{GraphQLParser, ParserConfig};

struct Rename<'src> {
    old: &'src str,
    new: Name<'src>,
}

impl<'src> Rename<'src> {
    fn apply(&self, name: &mut Name<'src>) {
        // Only the value changes, so that the name keeps the comments before it.
        if *name == self.old {
            name.value = self.new.value.clone();
        }
    }
}

impl<'src> VisitMut<'src> for Rename<'src> {
    fn visit_field_definition_mut(&mut self, field: &mut FieldDefinition<'src>) {
        self.apply(&mut field.name);
    }

    fn visit_field_mut(&mut self, field: &mut Field<'src>) {
        self.apply(&mut field.name);
        visit_mut::walk_field(self, field);
    }
}

fn rename(text: &str, old: &str, new: &str) -> Result<String, Box<dyn Error>> {
    let parser = GraphQLParser::with_config(text, ParserConfig::lossless());
    let mut document = parser.parse_mixed_document().into_result()?;
    Rename { old, new: Name::new(new)? }.visit_document_mut(&mut document);
    Ok(document.print_source())
}

fn run() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [path, old, new] = &arguments[..] else {
        return Err("usage: rename_field FILE OLD NEW".into());
    };
    print!("{}", rename(&std::fs::read_to_string(path)?, old, new)?);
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
fn nothing_else_changes() {
    let text = include_str!("../fixtures/harbour.graphql");
    assert_eq!(rename(text, "seats", "berths").unwrap(), text.replace("seats", "berths"));
}
