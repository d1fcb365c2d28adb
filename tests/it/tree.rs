//! The shape of the tree, and the typed views of it.

use std::collections::HashMap;

use graphql_cst::cst::{self, CstNode};
use graphql_cst::{CstParser, Parse, SyntaxKind, SyntaxNode, check, parse, same_subtree};
use proptest::prelude::*;

use crate::{HARBOUR, generate, properties};

pub fn check_shape(root: &SyntaxNode, text: &str) {
    assert_eq!(root.to_string(), text);
    for node in root.descendants().skip(1) {
        let edges = [node.first_child_or_token(), node.last_child_or_token()];
        assert!(
            edges.iter().all(|it| it.as_ref().is_some_and(|it| !it.kind().is_trivia())),
            "{node:#?}"
        );
    }
    for token in root.descendants_with_tokens().filter_map(|it| it.into_token()) {
        let is_blank = token.text().chars().all(|char| " \t\r\n\u{FEFF}".contains(char));
        assert!(
            !token.text().is_empty() && is_blank == (token.kind() == SyntaxKind::WHITESPACE),
            "{token:?}"
        );
    }
}

proptest! {
    #![proptest_config(properties(3000))]

    #[test]
    fn any_text_prints_back(text in generate::any_text()) {
        let parse = parse(&text);
        check_shape(&parse.syntax(), &text);
        prop_assert_eq!(parse.diagnostics(), check(&text));
        prop_assert!(parse.diagnostics().is_sorted_by_key(|it| it.span().start));
        prop_assert!(parse.diagnostics().iter().all(|it| text.get(it.span().range()).is_some()));
        let has_error_node = parse.syntax().descendants().any(|node| node.kind() == SyntaxKind::ERROR);
        prop_assert!(parse.has_errors() || !has_error_node);
    }

    #[test]
    fn any_snippet_prints_back(text in generate::any_text()) {
        let parser = CstParser::new();
        check_shape(&parser.parse_type(&text).syntax(), &text);
        check_shape(&parser.parse_value(&text).syntax(), &text);
        check_shape(&parser.parse_selection_set(&text).syntax(), &text);
        check_shape(&parser.parse_field_set(&text).syntax(), &text);
        check_shape(&parser.parse_schema_coordinate(&text).syntax(), &text);
    }

    #[test]
    fn layout_never_breaks_valid_text(text in generate::valid()) {
        prop_assert!(!parse(&text).has_errors(), "{:?}", check(&text));
    }
}

proptest! {
    #![proptest_config(properties(200))]

    #[test]
    fn equal_subtrees_are_one_allocation(text in generate::any_text()) {
        let mut seen = HashMap::new();
        for node in parse(&text.repeat(2)).syntax().descendants() {
            let green = node.green().into_owned();
            prop_assert!(same_subtree(&green, seen.entry(green.clone()).or_insert(green.clone())));
        }
    }
}

#[test]
fn headers_at_the_margin_are_fields_when_the_text_is_valid() {
    let parse = parse("query A {\nquery B { x }\nfragment F on T { y }\n}\n");
    assert_eq!(parse.diagnostics(), []);
    assert_eq!(parse.tree().definitions().count(), 1);
}

#[test]
fn parse_is_send_sync_and_static() {
    fn check<T: Send + Sync + Clone + 'static>(_: &T) {}
    let parse: Parse = parse(HARBOUR);
    check(&parse);
    assert_eq!(std::thread::spawn(move || parse.to_string()).join().unwrap(), HARBOUR);
}

#[test]
fn raw_kinds_keep_their_numbers() {
    use SyntaxKind::*;
    let ours = [
        SNIPPET,
        DIRECTIVE_DEFINITION_KW,
        FRAGMENT_VARIABLE_DEFINITION_KW,
        DOT,
        DIRECTIVE_EXTENSION,
    ];
    assert_eq!(ours.map(|kind| kind as u16), [142, 143, 144, 145, 146]);
    assert_eq!(
        [SCHEMA_COORDINATE, COORDINATE_MEMBER, COORDINATE_ARGUMENT].map(|it| it as u16),
        [147, 148, 149]
    );
    assert_eq!([HOLE, TEMPLATE_HOLE].map(|kind| kind as u16), [150, 151]);
    assert_eq!(SyntaxKind::from(graphql_cst::rowan::SyntaxKind(u16::MAX)), ERROR);
}

fn first<N: CstNode>(text: &str) -> N {
    parse(text).syntax().descendants().find_map(N::cast).unwrap()
}

#[test]
fn wrappers_cook_names_and_values() {
    assert_eq!(
        first::<cst::StringValue>(r#"{ a(b: "x\n\u{1F350}\uD83C\uDF50") }"#).value(),
        "x\n🍐🍐"
    );
    assert_eq!(first::<cst::StringValue>(r#"{ a(b: "x\uDB40y") }"#).value(), r"x\uDB40y");
    assert_eq!(
        first::<cst::Description>("\"\"\"\n  a\\b\n    c\n\"\"\" scalar S").value(),
        "a\\b\n  c"
    );
    assert_eq!(first::<cst::IntValue>("{ a(b: -12) }").value(), Some(-12));
    assert_eq!(first::<cst::IntValue>("{ a(b: 5000000000) }").value(), None);
    assert_eq!(first::<cst::FloatValue>("{ a(b: 2.5e1) }").value(), Some(25.0));
    assert!(first::<cst::BooleanValue>("{ a(b: true) }").value());
    assert_eq!(first::<cst::Variable>("{ a(b: $c) }").text(), "c");
    assert_eq!(first::<cst::Type>("type T { a: [[B!]]! }").named_type().unwrap().text(), "B");
    assert_eq!(first::<cst::Definition>("fragment F on T { a }").name().unwrap().text(), "F");
    assert_eq!(first::<cst::UnionMemberTypes>("union U = | A | B").pipe_tokens().count(), 2);
}

#[test]
fn snippets_parse_alone() {
    let parser = CstParser::new();
    assert_eq!(parser.parse_type(" [Port!]! ").tree().unwrap().to_string(), "[Port!]!");
    assert!(matches!(parser.parse_value("{ a: [$b] }").tree(), Some(cst::Value::ObjectValue(_))));
    assert_eq!(parser.parse_selection_set("{ a b }").tree().unwrap().selections().count(), 2);
    for text in ["id owner { id }", "{ id owner { id } }"] {
        let fields = parser.parse_field_set(text);
        assert_eq!((fields.has_errors(), fields.tree().unwrap().selections().count()), (false, 2));
    }
    assert!(parser.parse_type("Port Tug").has_errors());
    assert!(parser.parse_selection_set("a").has_errors());
    assert!(parser.parse_value("").has_errors() && parser.parse_value("").tree().is_none());
}

#[test]
fn schema_coordinates_allow_no_trivia() {
    let parser = CstParser::new();
    for text in ["Port", "Port.tide", "Port.tide(day:)", "@cost", "@cost(units:)"] {
        let coordinate = parser.parse_schema_coordinate(text);
        assert_eq!(coordinate.diagnostics(), []);
        assert_eq!(coordinate.tree().unwrap().lower().to_string(), text);
    }
    for text in
        ["", "Port.", "Port .tide", " Port", "Port(day:)", "@cost.a", "Port.a.b", "Port.a(b)", "A#"]
    {
        assert_eq!(parser.parse_schema_coordinate(text).diagnostics().len(), 1, "{text}");
    }
}
