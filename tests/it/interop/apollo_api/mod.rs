//! The same code reads apollo-parser's CST and ours, through the whole API, and learns the same.

use graphql_cst::cst::{self, CstNode};
use proptest::prelude::*;

use crate::{generate, properties};

/// What was asked, and the answer.
type Facts = Vec<(&'static str, String)>;

mod ours {
    use graphql_cst as parser;

    use super::Facts;
    include!("reader.rs");
}

mod theirs {
    use apollo_parser as parser;

    use super::Facts;
    include!("reader.rs");
}

const EVERY_NODE: &str = r#"
"The \"port\"\u00e9" schema @a { query: Port mutation: Dock subscription: Tide }
extend schema @a { query: Port }
"""
  Per hour.
""" scalar Knots @a
extend scalar Knots @a
type Ferry implements & Vessel & Craft @a { "d" seats("d" deck: [Int!]! = [1] @a): Int @a }
extend type Ferry implements Hull @a { a: Int }
interface Vessel implements Hull @a { a: Int }
extend interface Vessel implements Hull @a { a: Int }
union Craft @a = Ferry | Tug
extend union Craft @a = | Barge
enum Side @a { "d" PORT @a }
extend enum Side @a { AFT }
input Voyage @a { a: Int }
extend input Voyage @a { b: Int }
"d" directive @a(b: Int) repeatable on QUERY | MUTATION | SUBSCRIPTION | FIELD | FRAGMENT_DEFINITION
  | FRAGMENT_SPREAD | INLINE_FRAGMENT | VARIABLE_DEFINITION | SCHEMA | SCALAR | OBJECT
  | FIELD_DEFINITION | ARGUMENT_DEFINITION | INTERFACE | UNION | ENUM | ENUM_VALUE | INPUT_OBJECT
  | INPUT_FIELD_DEFINITION
query Tides($port: ID = 1 @a) @a {
  high: tide(a: $port, b: [-1, 5000000000, 2.5e3, true, false, null, AFT, { c: "d" }]) @a { a }
  ...Berths @a
  ... on Port @a { a }
}
fragment Berths on Port @a { a }
"#;

fn compare(ours: &cst::Document, theirs: &apollo_parser::cst::Document) -> Facts {
    let (ours, theirs) = (ours::read(ours), theirs::read(theirs));
    for (ours, theirs) in ours.iter().zip(&theirs) {
        assert_eq!(ours, theirs);
    }
    assert_eq!(ours.len(), theirs.len());
    ours
}

#[test]
fn every_accessor_gives_what_apollo_parsers_does() {
    let theirs = apollo_parser::Parser::new(EVERY_NODE).parse();
    assert_eq!(theirs.errors().next(), None);
    let facts = compare(&graphql_cst::parse(EVERY_NODE).tree(), &theirs.document());
    for name in ours::STRUCTS.iter().chain(theirs::STRUCTS) {
        assert!(facts.iter().any(|fact| fact.0 == *name), "no {name} was read");
    }
}

proptest! {
    #![proptest_config(properties(100))]

    #[test]
    fn any_text_can_be_read_and_equal_trees_read_alike(text in generate::any_text()) {
        let (ours, theirs) = (graphql_cst::parse(&text), apollo_parser::Parser::new(&text).parse());
        ours::read(&ours.tree());
        if theirs.errors().len() == 0 && !ours.has_errors() && theirs.green() == *ours.green() {
            compare(&ours.tree(), &theirs.document());
        }
    }
}

#[test]
fn a_users_own_trait_may_have_apollo_parsers_method_names() {
    trait Text: CstNode {
        fn source_string(&self) -> String {
            self.syntax().to_string()
        }
    }
    impl<N: CstNode> Text for N {}

    fn generic(node: &impl Text) -> String {
        node.source_string()
    }
    let tree = graphql_cst::parse("{ a }").tree();
    assert_eq!([generic(&tree), tree.source_string()], ["{ a }", "{ a }"]);
}

#[test]
fn a_directive_extension_is_an_extension() {
    let tree = graphql_cst::parse("extend directive @a @b").tree();
    let definition = tree.definitions().next().unwrap();
    assert_eq!(
        (definition.kind(), definition.is_extension_definition()),
        ("DirectiveExtension", true)
    );
}
