//! graphql-query.

use graphql_cst::LossKind::*;
use graphql_cst::ast::{Document, StringValue, VisitMut};
use graphql_query::ast::{self as gq, ASTContext, ParseNode};
use proptest::prelude::*;

use super::losses::{self, permissive};
use crate::ast::lean;
use crate::{corpus, generate, properties};

/// Gives block strings the same value on both sides, as graphql-query dedents them wrongly.
struct Squeeze;

impl VisitMut<'_> for Squeeze {
    fn visit_string_value_mut(&mut self, string: &mut StringValue<'_>) {
        string.value = string.value.split_whitespace().collect::<String>().into();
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
        [&mut ours, &mut back].into_iter().for_each(|it| Squeeze.visit_document_mut(it));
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
#[ignore = "needs the corpus"]
fn corpus_documents_convert_as_graphql_query_parses_them() {
    let compared = corpus::cases().iter().filter(|case| case.valid && check(&case.source)).count();
    println!("{compared} are equal");
    assert!(compared > 0);
}

#[test]
fn graphql_query_misreads_block_strings() {
    let (context, text) = (ASTContext::new(), "{ a(b: \"\"\"\n  c\n\"\"\") }");
    let theirs =
        Document::from_graphql_query_document(gq::Document::parse(&context, text).unwrap()).value;
    assert_eq!((theirs, lean(text)), (lean(r#"{ a(b: "c\n") }"#), lean(r#"{ a(b: "c") }"#)));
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
