//! Where graphql-js departs from the specification, as docs/validation.md lists it.

use super::*;

#[test]
fn a_nullable_variable_passes_in_a_wrapped_one_of_object() {
    accepts(Request("query ($n: Int) { berth(byOne: { number: $n }, byAny: { number: $n }) }"));
}

#[test]
fn a_default_does_not_admit_a_variable_to_a_one_of_object() {
    check(
        Request("query ($n: Int = 1) { berth(by: { number: $n }) }"),
        expect![[r#"
            VariablesInAllowedPosition variable-mismatch at 42..44 `$n`
              `$n` is of type `Int`, and the one field of `Key` cannot be null
              help: declare it with `!`
              7..9 `$n`: declared here
        "#]],
    );
}

#[test]
fn typename_has_no_shape() {
    accepts(Request("{ vessel { ... on Ferry { x: __typename } ... on Tug { x: pull } } }"));
}

#[test]
fn the_spelling_of_arguments_counts() {
    check(
        Request("{ fare(rate: 1.0) fare(rate: 1.00) }"),
        expect![[r#"
            OverlappingFieldsCanBeMerged field-conflict at 18..22 `fare`
              the fields named `fare` cannot be merged: they have different arguments
              help: give one of them an alias
              2..6 `fare`: the other one is here
        "#]],
    );
    check(
        Request(r#"{ fare(note: "a") fare(note: """a""") }"#),
        expect![[r#"
            OverlappingFieldsCanBeMerged field-conflict at 18..22 `fare`
              the fields named `fare` cannot be merged: they have different arguments
              help: give one of them an alias
              2..6 `fare`: the other one is here
        "#]],
    );
}

#[test]
fn a_float_may_be_infinite() {
    accepts(Request("{ fare(rate: 1e999) }"));
}

#[test]
fn the_arguments_of_an_unknown_directive_have_the_types_of_the_field() {
    check(
        Request(r#"query ($u: Int) { tide @cache(day: "long", unit: $u, other: 1) }"#),
        expect![[r#"
            KnownDirectives unknown-directive at 24..29 `cache`
              unknown directive `@cache`
            ValuesOfCorrectType wrong-value at 35..41 `"long"`
              expected a value of type `Int!`, found a string
            VariablesInAllowedPosition variable-mismatch at 49..51 `$u`
              `$u` is of type `Int`, where `Unit` is expected
              7..9 `$u`: declared here
        "#]],
    );
}

#[test]
fn the_values_of_a_schemas_directives_pass() {
    accepts(Types(
        r#"directive @size(metres: Int) on OBJECT type Tug @size(metres: "long") { pull: Int }"#,
    ));
}

#[test]
fn a_built_in_type_may_be_defined_and_is_ignored() {
    accepts(Types("scalar String type Int { __any: Query }"));
    check(
        Against("enum Int { ONE } type Query { tide(day: Int): Int }", "{ tide(day: ONE) }"),
        expect![[r#"
            ValuesOfCorrectType wrong-value at 12..15 `ONE`
              expected a value of type `Int`, found `ONE`
        "#]],
    );
}

#[test]
fn a_directive_may_refer_to_itself() {
    accepts(Types("directive @lit(by: ID @lit) on ARGUMENT_DEFINITION"));
}

#[test]
fn one_of_on_an_extension_is_ignored() {
    accepts(Types("input Key { number: Int! } extend input Key @oneOf"));
}

#[test]
fn a_built_in_scalar_that_the_schema_does_not_use_is_unknown() {
    check(
        Against(
            "scalar Cargo type Query { fare(of: Cargo): Cargo }",
            "query ($n: Int) { fare(of: [$n]) }",
        ),
        expect![[r#"
            KnownTypeNames unknown-type at 11..14 `Int`
              unknown type `Int`
              help: the schema lacks this built-in scalar, because nothing in it uses it
        "#]],
    );
}
