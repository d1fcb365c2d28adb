//! graphql-query.

use graphql_cst::LossKind::*;
use graphql_cst::ast::{Document, StringValue, VisitMut};
use graphql_query::ast::{self as gq, ASTContext, ParseNode};
use proptest::prelude::*;

use super::losses::{self, permissive};
use crate::ast::lean;
use crate::{corpus, generate, properties};

/// Empties strings, for texts with block strings, which graphql-query dedents wrongly.
struct Blank;

impl VisitMut<'_> for Blank {
    fn visit_string_value_mut(&mut self, string: &mut StringValue<'_>) {
        string.value = "".into();
    }
}

/// Tells whether both parsers accepted `text`.
fn check(text: &str) -> bool {
    let (context, mut ours) = (ASTContext::new(), lean(text));
    let converted = ours.to_graphql_query_document(&context);
    let mut back = Document::from_graphql_query_document(&converted.value).into_result().unwrap();
    assert!(back == ours || !converted.losses.is_empty(), "{text}");
    let Ok(theirs) = gq::Document::parse(&context, text) else { return false };
    if text.contains("\"\"\"") {
        ours = Document::from_graphql_query_document(theirs).value;
        [&mut ours, &mut back].into_iter().for_each(|it| Blank.visit_document_mut(it));
        assert_eq!(ours, back, "{text}");
    } else {
        assert!(converted.value == *theirs, "{text}");
    }
    true
}

proptest! {
    #![proptest_config(properties(500))]

    #[test]
    fn generated_definitions_convert_as_graphql_query_parses_them(text in generate::valid()) {
        for definition in graphql_cst::parse(&text).tree().definitions() {
            check(&definition.to_string());
        }
    }
}

#[test]
#[ignore = "needs `npm install` in tests/node"]
fn corpus_documents_convert_as_graphql_query_parses_them() {
    let compared = corpus::cases().iter().filter(|case| case.valid && check(&case.source)).count();
    println!("{compared} are equal");
    assert!(compared > 0);
}

#[test]
fn graphql_query_misreads_block_strings() {
    for (block, wrong, right) in [("\n  c\n", r"c\n", "c"), ("\nabc\n  d", r"c\nd\n", r"abc\n  d")]
    {
        let (context, text) = (ASTContext::new(), format!("{{ a(b: \"\"\"{block}\"\"\") }}"));
        let theirs =
            Document::from_graphql_query_document(gq::Document::parse(&context, &text).unwrap());
        assert_eq!(theirs.value, lean(&format!("{{ a(b: \"{wrong}\") }}")));
        assert_eq!(lean(&text), lean(&format!("{{ a(b: \"{right}\") }}")));
    }
}

#[test]
fn each_loss_is_reported() {
    let convert = |text: &str| {
        permissive(text).document().to_graphql_query_document(&ASTContext::new()).losses
    };
    losses::check(losses::EXECUTABLE, convert);
    losses::check(
        &[
            ("scalar A", Definition, "scalar A"),
            ("query ($a: B = null) { a }", NullDefault, "null"),
            ("{ ...F(a: 1) }", FragmentArgument, "a: 1"),
            ("fragment F($a: B) on T { a }", FragmentArgument, "$a: B"),
        ],
        convert,
    );
}

#[test]
fn the_deepest_documents_convert_on_a_small_stack() {
    crate::limits::on_a_small_stack(|| {
        for text in crate::limits::deepest().iter().filter(|text| !text.starts_with("type")) {
            let context = ASTContext::new();
            let theirs = lean(text).to_graphql_query_document(&context).value;
            assert_eq!(Document::from_graphql_query_document(&theirs).value, lean(text));
        }
    });
}
