//! Adds a rule to those of the specification: a list that can be cut short with `first` must be.
//!
//! `cargo run --example custom_rule --features validate -- SCHEMA REQUEST`

use std::error::Error;
use std::process::ExitCode;

use graphql_cst::ast::{Document, Value};
use graphql_cst::semantic::{Schema, TypedField, Visitor};
use graphql_cst::{Diagnostic, GraphQLParser, SourceMap};

#[derive(Default)]
struct BoundedLists {
    found: Vec<Diagnostic>,
}

impl Visitor<'_> for BoundedLists {
    fn field(&mut self, field: &TypedField<'_>) {
        // A field that the schema lacks has no definition, and the built-in rules report it.
        let Some(first) = field.definition.and_then(|it| it.argument("first")) else { return };
        let given = field.node.arguments.iter().find(|it| it.name == "first");
        let limit = given.map(|it| &it.value).or(first.default_value());
        if matches!(limit, None | Some(Value::Null(_))) {
            let name = &field.node.name;
            let message = format!("`{name}` can return any number of items");
            let error = Diagnostic::custom("BoundedLists", name.span, &message);
            self.found.push(error.with_help("give it `first`"));
        }
    }
}

fn validate(schema: &Schema, request: &Document<'_>) -> Vec<Diagnostic> {
    let mut rule = BoundedLists::default();
    schema.walk(request, &mut rule);
    let mut found = schema.validate(request);
    found.extend(rule.found);
    found.sort_by_key(|it| it.span().start);
    found
}

/// A line for each error of the request `text`.
fn report(schema: &Schema, text: &str) -> Result<Vec<String>, Box<dyn Error>> {
    let request = GraphQLParser::new(text).parse_executable_document().into_result()?;
    let map = SourceMap::new(text);
    let lines = validate(schema, &request).into_iter().map(|diagnostic| {
        let error = diagnostic.to_response_error(&map);
        format!("{}:{}: {error}", error.locations[0].line, error.locations[0].column)
    });
    Ok(lines.collect())
}

fn run() -> Result<ExitCode, Box<dyn Error>> {
    let [schema, request] = &std::env::args().skip(1).collect::<Vec<_>>()[..] else {
        return Err("usage: custom_rule SCHEMA REQUEST".into());
    };
    let read = |path| std::fs::read_to_string(path).map_err(|error| format!("{path}: {error}"));
    let lines = report(&Schema::parse(&read(schema)?), &read(request)?)?;
    lines.iter().for_each(|line| println!("{request}:{line}"));
    Ok(if lines.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn main() -> ExitCode {
    run().unwrap_or_else(|error| {
        eprintln!("{error}");
        ExitCode::FAILURE
    })
}

#[test]
fn it_runs_beside_the_built_in_rules() {
    let schema =
        Schema::parse("type Query { tugs(first: Int): [ID], piers(first: Int = 9): [ID] }");
    assert_eq!(report(&schema, "{ tugs(first: 3) piers }").unwrap(), [""; 0]);
    assert_eq!(
        report(&schema, "{ tugs pier piers(first: null) }").unwrap(),
        [
            "1:3: `tugs` can return any number of items; give it `first`",
            "1:8: unknown field `pier` of `Query`; did you mean `piers`?",
            "1:13: `piers` can return any number of items; give it `first`",
        ]
    );
}
