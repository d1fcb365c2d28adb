//! The stored form of the AST.

use graphql_cst::ast::Document;
use graphql_cst::{GraphQLParser, ParserConfig};
use proptest::prelude::*;

use crate::ast::lossless;
use crate::{fixture, generate, graphql_files, properties};

proptest! {
    #![proptest_config(properties(200))]

    #[test]
    fn documents_come_back_whole(text in generate::any_text()) {
        let text = text + "\n{ a(b: [1e999, -0.0, 0.1234567890123456789]) }";
        let document = lossless(&text);
        let back: Document<'static> = serde_json::from_str(&serde_json::to_string(&document).unwrap()).unwrap();
        prop_assert_eq!(format!("{back:?}"), format!("{document:?}"));
    }
}

/// The `.json` files were written by the release in their name, and are never regenerated.
#[test]
fn what_released_versions_stored_still_opens() {
    for (path, text) in graphql_files(&fixture("stored")) {
        let stored = std::fs::read_to_string(path.with_extension("json")).unwrap();
        let document: Document<'static> = serde_json::from_str(&stored).unwrap();
        let config = ParserConfig::default().with_templates(true).with_fragment_arguments(true);
        assert_eq!(
            document,
            GraphQLParser::with_config(&text, config).parse_mixed_document().document
        );
        assert_eq!(document.print_source(), text);
    }
}

/// Such a document has neither its text nor the origin of its tokens.
#[test]
fn a_document_stored_by_0_1_0_can_be_edited() {
    let read = |name: &str| std::fs::read_to_string(fixture("stored").join(name)).unwrap();
    let mut document: Document<'static> = serde_json::from_str(&read("0.1.0.json")).unwrap();
    document.definitions.remove(5);
    document
        .definitions
        .insert(1, lossless("# new\r\ntype N {\r\n\tn: N\r\n}").definitions.remove(0));
    let expected = read("0.1.0.graphql")
        .replace("extend type A implements B @a { a: B }\n", "")
        .replace("extend schema", "# new\ntype N {\n  n: N\n}\nextend schema");
    assert_eq!(document.print_source(), expected);
}
