//! Each file of `fixtures/ok` and `fixtures/err`, through the tree, the AST, the formatter and each conversion.
//!
//! Beside a file stand its tree with its diagnostics (`.tree`) and, if it is valid, its formatted text (`.fmt`).

use std::fmt::Write;
use std::path::PathBuf;

use expect_test::expect_file;
use graphql_cst::ast::AstNode;
use graphql_cst::{GraphQLParser, SyntaxKind, parse};

use crate::ast::{lean, lossless};
use crate::tree::check_shape;
use crate::{fixture, graphql_files};

/// The path and the text of each, and whether it is valid.
fn all() -> impl Iterator<Item = (PathBuf, String, bool)> {
    ["ok", "err"].into_iter().flat_map(|folder| {
        let files = graphql_files(&fixture(folder)).into_iter();
        files.map(move |(path, text)| (path, text, folder == "ok"))
    })
}

#[test]
fn each_production_has_a_valid_and_a_broken_file() {
    use SyntaxKind::*;
    let kinds = graphql_files(&fixture("ok")).into_iter().flat_map(|(_, text)| {
        parse(&text).syntax().descendants().map(|it| it.kind()).collect::<Vec<_>>()
    });
    let kinds: std::collections::BTreeSet<_> = kinds.collect();
    assert!(kinds.contains(&DOCUMENT) && kinds.contains(&DIRECTIVE_EXTENSION));
    for kind in kinds {
        for folder in ["ok", "err"] {
            let path = format!("{folder}/{kind:?}.graphql").to_lowercase();
            assert!(fixture(&path).exists(), "{path} is missing");
        }
    }
}

#[test]
fn each_has_its_tree() {
    for (path, text, is_valid) in all() {
        let parse = parse(&text);
        assert_eq!(parse.has_errors(), !is_valid, "{path:?}");
        check_shape(&parse.syntax(), &text);
        let mut dump = format!("{:#?}", parse.syntax());
        parse.diagnostics().iter().for_each(|it| writeln!(dump, "{it}").unwrap());
        expect_file![path.with_extension("tree")].assert_eq(&dump);
    }
}

#[test]
fn each_lowers_to_one_ast_that_prints_back() {
    for (path, text, is_valid) in all() {
        let document = GraphQLParser::new(&text).parse_mixed_document().document;
        assert_eq!(parse(&text).document(), document, "{path:?}");
        if is_valid {
            assert_eq!(lossless(&text).print_source(), text, "{path:?}");
            assert_eq!(lean(&document.to_string()), document, "{path:?}");
            assert_eq!(lean(&document.minified()), document, "{path:?}");
        }
    }
}

#[cfg(feature = "format")]
#[test]
fn each_is_formatted_or_refused() {
    use graphql_cst::format::{FormatOptions, format};
    for (path, text, is_valid) in all() {
        let options = FormatOptions::default();
        if is_valid {
            let output = crate::format::formatted(&text, options);
            expect_file![path.with_extension("fmt")].assert_eq(&output);
        } else {
            assert!(format(&parse(&text), options).is_err(), "{path:?}");
        }
    }
}

#[cfg(all(feature = "apollo", feature = "graphql-parser", feature = "graphql-query"))]
#[test]
fn each_comes_back_from_another_crate_or_reports_a_loss() {
    use graphql_cst::ast::Document;
    let mut whole = [0; 4];
    for (path, text, is_valid) in all() {
        let ours = GraphQLParser::new(&text).parse_mixed_document().document;
        let context = graphql_query::ast::ASTContext::new();
        let apollo = parse(&text).to_apollo_cst();
        let schema = ours.to_graphql_parser_schema_document(&text);
        let request = ours.to_graphql_parser_executable_document(&text);
        let query = ours.to_graphql_query_document(&context);
        assert!(is_valid || !apollo.losses.is_empty(), "{path:?}");
        let trips = [
            (apollo.losses, Document::from_apollo_cst(&apollo.value)),
            (schema.losses, Document::from_graphql_parser_schema_document(&schema.value)),
            (request.losses, Document::from_graphql_parser_executable_document(&request.value)),
            (query.losses, Document::from_graphql_query_document(&query.value)),
        ];
        for (index, (losses, back)) in trips.into_iter().enumerate() {
            let (is_equal, lost) = (back.value == ours, losses.len() + back.losses.len());
            // The AST of a broken text may hold what was guessed, such as 7 for `007`.
            assert!(
                is_equal || lost > 0 || !is_valid,
                "conversion {index} of {path:?}: {}",
                back.value
            );
            whole[index] += usize::from(is_equal);
        }
    }
    assert!(whole.iter().all(|&count| count >= 25), "{whole:?}");
}
