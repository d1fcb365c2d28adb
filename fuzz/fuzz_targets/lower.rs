//! The ways of lowering agree, and a valid document prints back.
#![no_main]

use graphql_cst::ast::AstNode;
use graphql_cst::{CstParser, GraphQLParser};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let config = graphql_cst_fuzz::config(text)
        .with_retain_syntax_tokens(true)
        .with_retain_whitespace_trivia(true);
    let direct = GraphQLParser::with_config(text, config).parse_mixed_document();
    let (document, tree) = (&direct.document, CstParser::with_config(config).parse(text));
    assert_eq!(format!("{document:?}"), format!("{:?}", tree.document()));
    assert!(
        tree.tree()
            .definitions()
            .zip(&document.definitions)
            .all(|(node, ast)| node.lower() == *ast)
    );
    document.to_graphql_js_json(Some(direct.source_map()));
    let printed = [document.print_source(), document.to_string(), document.minified()];
    if !direct.has_errors() {
        assert_eq!(printed[0], text);
        for printed in &printed[1..] {
            let again = GraphQLParser::with_config(printed, config.with_max_tokens(None))
                .parse_mixed_document();
            assert_eq!(again.into_result().as_ref(), Ok(document));
        }
    }
});
