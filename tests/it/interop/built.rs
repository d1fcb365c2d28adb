//! Checking the syntax of documents that were built or changed in code.

use expect_test::expect;
use graphql_cst::ast::*;
use graphql_cst::{DocumentKind, Edition, ParserConfig};
use proptest::prelude::*;

use crate::ast::{lean, lossless};
use crate::{HARBOUR, generate, properties};

fn name(text: &'static str) -> Name<'static> {
    let mut name = Name::new("a").unwrap();
    name.value = text.into();
    name
}

fn query(field: Field<'static>) -> Definition<'static> {
    OperationDefinition::new(OperationType::Query, SelectionSet::new().with_selections([field]))
        .into()
}

fn with_argument(value: impl Into<Value<'static>>) -> Definition<'static> {
    query(Field::new(name("tide")).with_arguments([Argument::new(name("day"), value.into())]))
}

#[test]
fn each_mistake_is_named() {
    let constant = DirectiveAnnotation::new(name("cost"))
        .with_arguments([Argument::new(name("units"), Variable::new(name("units")))]);
    let mut reserved = EnumValue::new(name("AFT")).unwrap();
    reserved.value = "null".into();
    let mut not_finite = FloatValue::new(1.0).unwrap();
    not_finite.value = f64::NAN;
    let mut two_numbers = IntValue::new(0);
    two_numbers.raw = "1 b: 2".into();
    let mistakes: [Definition<'_>; _] = [
        SchemaDefinition::new(Vec::<RootOperationTypeDefinition>::new()).into(),
        ScalarTypeDefinition::new(name("Knots")).with_directives([constant]).into(),
        ObjectTypeExtension::new(name("Ferry")).into(),
        query(Field::new(name("high low"))),
        query(Field::new(name(""))),
        with_argument(reserved),
        with_argument(not_finite),
        with_argument(two_numbers),
    ];
    let mut found = String::new();
    for mistake in mistakes {
        let document = Document::new([query(Field::new(name("tide"))), mistake]);
        let error = document.check_syntax(ParserConfig::default()).unwrap_err();
        assert_eq!(error.definition(), Some(1));
        found += &format!("{}: {error}\n", error.code());
    }
    expect![[r#"
        empty-list: definitions[1]: expected a root operation type, in `schema {}`
        variable-in-constant: definitions[1]: a constant cannot hold a variable, in `scalar Knots @cost(units: $units)`
        empty-extension: definitions[1]: this extension adds nothing, so printing leaves it out
        unexpected-token: definitions[1]: `high low` is not a GraphQL name, which has ASCII letters, digits and `_`, and starts with no digit
        unexpected-token: definitions[1]: a name or a value is missing
        reserved-name: definitions[1]: `null` is reserved here
        unexpected-token: definitions[1]: a literal, a hole or a reserved name in `{\n  tide(day: 1.0)\n}` would be read back as something else
        unexpected-token: definitions[1]: a literal, a hole or a reserved name in `{\n  tide(day: 1 b: 2)\n}` would be read back as something else
    "#]].assert_eq(&found);
}

#[test]
fn an_empty_document_is_not_valid() {
    let empty = Document::new(Vec::<Definition<'_>>::new());
    assert_eq!(empty.check_syntax(ParserConfig::default()).unwrap_err().definition(), None);
}

#[test]
fn the_config_sets_the_language() {
    let (document, config) = (lean("{ a {} }"), ParserConfig::default());
    assert_eq!(document.check_syntax(config), Ok(()));
    assert!(document.check_syntax(config.with_edition(Edition::October2021)).is_err());
    assert!(document.check_syntax(config.with_document_kind(DocumentKind::Schema)).is_err());
    assert_eq!(lossless(HARBOUR).check_syntax(ParserConfig::lossless()), Ok(()));
}

proptest! {
    #![proptest_config(properties(300))]

    #[test]
    fn valid_text_passes(text in generate::valid()) {
        prop_assert_eq!(lean(&text).check_syntax(ParserConfig::default()), Ok(()));
    }

    #[test]
    fn what_passes_prints_as_itself(text in generate::any_text()) {
        let tree = graphql_cst::parse(&text);
        let document = tree.document();
        if document.check_syntax(ParserConfig::default()).is_ok() {
            let printed = document.to_string();
            prop_assert_eq!(lean(&printed), document);
        }
    }
}
