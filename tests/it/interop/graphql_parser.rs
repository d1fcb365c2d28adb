//! graphql-parser.

use graphql_cst::LossKind::*;
use graphql_cst::ast::Document;
use graphql_cst::compat::graphql_parser_compat::{parse_query, parse_schema};
use graphql_cst::parse;
use graphql_parser::{query, schema};
use proptest::prelude::*;

use super::losses::{self, permissive};
use crate::ast::lean;
use crate::{corpus, generate, properties};

/// Checks one definition or document against graphql-parser's own result, and through a round trip.
/// Tells whether both parsers accepted it.
fn check(text: &str) -> bool {
    let ours = lean(text);
    macro_rules! compare {
        ($parse:ident, $to:ident, $from:ident, $with_source:ident) => {{
            let converted = ours.$to(text);
            if converted.losses.is_empty() {
                assert_eq!(
                    Document::$from(&converted.value).into_result().unwrap(),
                    ours,
                    "{text}"
                );
            }
            let theirs = graphql_parser::$parse::<String>(text);
            if let Ok(theirs) = &theirs {
                assert!(converted.value == theirs.clone().into_static(), "{text}");
                let recovered = Document::$with_source(theirs, text).value;
                assert!(format!("{recovered:?}") == format!("{ours:?}"), "{text}");
            }
            if let (Ok(theirs), Ok(drop_in)) =
                (graphql_parser::$parse::<&str>(text), $parse::<&str>(text))
            {
                assert!(theirs == drop_in, "{text}");
            }
            theirs.is_ok()
        }};
    }
    if ours.definitions[0].is_executable() {
        compare!(
            parse_query,
            to_graphql_parser_executable_document,
            from_graphql_parser_executable_document,
            from_graphql_parser_executable_document_with_source
        )
    } else {
        compare!(
            parse_schema,
            to_graphql_parser_schema_document,
            from_graphql_parser_schema_document,
            from_graphql_parser_schema_document_with_source
        )
    }
}

proptest! {
    #![proptest_config(properties(500))]

    #[test]
    fn generated_definitions_convert_as_graphql_parser_parses_them(text in generate::valid()) {
        for definition in parse(&text).tree().definitions() {
            check(&format!("\u{FEFF}\t# note\r\n{definition}"));
        }
    }

    #[test]
    fn any_document_converts(text in generate::any_text()) {
        let tree = permissive(&text);
        let queries = tree.document().to_graphql_parser_executable_document(&text).value.definitions.len();
        let types = tree.document().to_graphql_parser_schema_document(&text).value.definitions.len();
        prop_assert!(queries + types <= tree.definitions().count());
        prop_assert!(!tree.has_errors() || (parse_query::<String>(&text).is_err() && parse_schema::<String>(&text).is_err()));
    }
}

/// graphql-parser's strings that are not the specification's: the literal, its value, and the right one.
const FAULTS: &[(&str, &str, &str)] = &[
    (r#""\b""#, "\u{10}", "\u{8}"),
    ("\"\"\"\n    a\n  \n    b\"\"\"", "a\n  \nb", "a\n\nb"),
    ("\"\"\"a\r  b\"\"\"", "a\r  b", "a\nb"),
];

#[test]
fn graphql_parser_misreads_some_strings() {
    for (literal, wrong, right) in FAULTS {
        let text = format!("{literal} scalar A");
        let description = |document: schema::Document<'_, String>| match &document.definitions[0] {
            schema::Definition::TypeDefinition(schema::TypeDefinition::Scalar(it)) => {
                it.description.clone().unwrap()
            }
            _ => unreachable!(),
        };
        assert_eq!(description(graphql_parser::parse_schema(&text).unwrap()), *wrong);
        assert_eq!(description(parse_schema(&text).unwrap()), *right);
    }
}

#[test]
#[ignore = "needs `npm install` in tests/node"]
fn corpus_documents_convert_as_graphql_parser_parses_them() {
    let (mut compared, mut faulty) = (0, Vec::new());
    for case in corpus::cases().into_iter().filter(|case| case.valid) {
        if case.source.contains("\\b") && case.source.len() < 10_000 {
            faulty.push(case.name);
        } else {
            compared += u32::from(check(&case.source));
        }
    }
    println!("{compared} are equal; not compared, for a `\\b`: {faulty:?}");
    assert!(compared > 0);
}

#[test]
fn each_loss_is_reported() {
    let to_query =
        |text: &str| permissive(text).document().to_graphql_parser_executable_document(text).losses;
    losses::check(losses::EXECUTABLE, to_query);
    losses::check(
        &[
            ("scalar A", Definition, "scalar A"),
            ("query ($a: B @c) { a }", Directive, "@c"),
            ("{ ...F(a: 1) }", FragmentArgument, "a: 1"),
            ("fragment F($a: B) on T { a }", FragmentArgument, "$a: B"),
            ("{ a(b: 9223372036854775808) }", Number, "9223372036854775808"),
            ("{ a(b: 1e999) }", Number, "1e999"),
            ("{ a(b: {c: 1, c: 2}) }", Duplicate, "c: 1"),
            ("{ a(b: {d: 1, c: 2}) }", Order, "{d: 1, c: 2}"),
        ],
        to_query,
    );
    losses::check(
        &[
            ("{ a }", Definition, "{ a }"),
            ("extend schema @a", Definition, "extend schema @a"),
            ("\"d\" schema { query: A }", Description, "\"d\""),
            ("schema { query: A query: B }", Duplicate, "query: A"),
            ("schema { mutation: A query: B }", Order, "schema { mutation: A query: B }"),
            ("directive @a @b on FIELD", Directive, "@b"),
            ("directive @a on DIRECTIVE_DEFINITION", DirectiveLocation, "DIRECTIVE_DEFINITION"),
        ],
        |text| permissive(text).document().to_graphql_parser_schema_document(text).losses,
    );
    let reserved = graphql_parser::parse_schema::<&str>("enum A { null }").unwrap();
    assert_eq!(Document::from_graphql_parser_schema_document(&reserved).losses[0].kind, Invalid);
}

#[test]
fn big_integers_keep_their_value() {
    assert!(check("{ a(b: [-9223372036854775808, 5000000000]) }"));
}

#[test]
fn a_changed_definition_gets_no_spans() {
    let text = "scalar A scalar B";
    let mut theirs = graphql_parser::parse_schema::<&str>(text).unwrap();
    let schema::Definition::TypeDefinition(schema::TypeDefinition::Scalar(first)) =
        &mut theirs.definitions[0]
    else {
        panic!()
    };
    first.name = "C";
    let ours = Document::from_graphql_parser_schema_document_with_source(&theirs, text).value;
    assert_eq!(ours, lean("scalar C scalar B"));
    assert_eq!([0, 1].map(|index| ours.definitions[index].span().range()), [0..0, 9..17]);
}

#[test]
fn drop_in_functions_have_the_same_signatures() {
    fn count(text: &str) -> Result<usize, query::ParseError> {
        let borrowed: query::Document<'_, &str> = parse_query(text)?;
        Ok(borrowed.definitions.len()
            + parse_query::<String>(text)?.into_static().definitions.len())
    }
    assert_eq!(count("{ a(b: {d: 1, c: 2}) }").unwrap(), 2);
    assert_eq!(
        count("{ a\n  b(").unwrap_err().to_string(),
        "query parse error: Parse error at 2:5\nmissing `)`\n"
    );
    let error: schema::ParseError = parse_schema::<String>("extend schema @a").unwrap_err();
    assert!(error.to_string().contains("cannot hold this kind of definition"));
}

#[test]
fn the_deepest_documents_convert_on_a_small_stack() {
    crate::limits::on_a_small_stack(|| {
        crate::limits::deepest().iter().for_each(|text| _ = check(text))
    });
}

#[test]
fn an_anonymous_query_keeps_its_keyword_or_the_lack_of_one() {
    for text in ["query {\n  a\n}", "{\n  a\n}", "{\n  a\n}\n\nquery {\n  b\n}\n\nquery {\n  c\n}"]
    {
        let theirs = lean(text).to_graphql_parser_executable_document(text).value;
        let back = Document::from_graphql_parser_executable_document(&theirs).value;
        assert_eq!(back.print_source().trim_end(), text);
        let with_spans =
            Document::from_graphql_parser_executable_document_with_source(&theirs, text).value;
        for ours in [back, with_spans] {
            let again = ours.to_graphql_parser_executable_document("").value;
            assert_eq!(again.to_string().trim_end(), text);
        }
    }
}

#[test]
fn graphql_parser_accepts_some_invalid_text() {
    for text in [
        "schema {}",
        "directive @a on",
        "enum A { true }",
        "enum A { false }",
        "enum A { null }",
        "scalar A @b(c: $d)",
        "type A { b: C @d(e: [$f]) }",
    ] {
        assert!(graphql_parser::parse_schema::<&str>(text).is_ok(), "{text}");
        assert!(parse_schema::<&str>(text).is_err(), "{text}");
    }
    for text in ["fragment on on A { b }", "{ a(b: \"c\rd\") }", r#"{ a(b: "\u+041") }"#] {
        assert!(graphql_parser::parse_query::<&str>(text).is_ok(), "{text}");
        assert!(parse_query::<&str>(text).is_err(), "{text}");
    }
}
