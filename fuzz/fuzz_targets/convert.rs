//! Every round trip gives an equal AST or reports a loss, and apollo-parser can walk any tree.
#![no_main]

use apollo_parser::cst::{self, CstNode};
use graphql_cst::CstParser;
use graphql_cst::ast::Document;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let tree = CstParser::with_config(graphql_cst_fuzz::config(text)).parse(text);
    let apollo = tree.to_apollo_cst().value;
    assert_eq!(apollo.source_string(), text);
    for element in apollo.syntax().descendants_with_tokens() {
        assert!(element.kind() < apollo_parser::SyntaxKind::__LAST);
        element.into_node().and_then(cst::StringValue::cast).map(String::from);
    }

    let (ours, context) = (tree.document(), graphql_query::ast::ASTContext::new());
    let schema = ours.to_graphql_parser_schema_document(text);
    let query = ours.to_graphql_parser_executable_document(text);
    let arena = ours.to_graphql_query_document(&context);
    for (losses, back) in [
        (&schema.losses, Document::from_graphql_parser_schema_document(&schema.value)),
        (
            &query.losses,
            Document::from_graphql_parser_executable_document_with_source(&query.value, text),
        ),
        (&arena.losses, Document::from_graphql_query_document(&arena.value)),
    ] {
        assert!(tree.has_errors() || !losses.is_empty() || back.value == ours);
    }
});
