//! Any schema judges any request, in whichever order its definitions come.
//!
//! The input is one mixed document: its type system is the schema, and the rest is the request.
#![no_main]

use graphql_cst::ast::Definition;
use graphql_cst::semantic::Schema;
use graphql_cst::{Diagnostic, GraphQLParser};

fn check_spans(diagnostics: &[Diagnostic], text: &str) {
    for diagnostic in diagnostics {
        assert!(text.get(diagnostic.span().range()).is_some(), "{diagnostic:?}");
    }
}

fn is_executable(definition: &Definition<'_>) -> bool {
    matches!(definition, Definition::OperationDefinition(_) | Definition::FragmentDefinition(_))
}

libfuzzer_sys::fuzz_target!(|input: &str| {
    let config = graphql_cst_fuzz::config(input);
    let mut document = GraphQLParser::with_config(input, config).parse_mixed_document().document;
    let source = |executable: bool| {
        let definitions = document.definitions.iter().filter(|it| is_executable(it) == executable);
        definitions.map(|it| &input[it.span().range()]).collect::<Vec<_>>().join("\n")
    };
    let (sdl, request) = (source(false), source(true));

    let schema = Schema::parse(&sdl);
    check_spans(schema.diagnostics(), &sdl);
    check_spans(&schema.validate_text(&request), &request);

    // Unlike `validate_text`, this runs the rules on a tree that was recovered from errors.
    document.definitions.retain(is_executable);
    let diagnostics = schema.validate(&document);
    check_spans(&diagnostics, input);
    // Hash tables are seeded at random, and their order must not show.
    assert_eq!(diagnostics, Schema::parse(&sdl).validate(&document));

    // What is cached for one definition must not hide a mistake in the next.
    document.definitions.reverse();
    let reversed = schema.validate(&document);
    assert_eq!(diagnostics.is_empty(), reversed.is_empty(), "{diagnostics:?} {reversed:?}");
});
