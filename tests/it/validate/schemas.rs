//! What a schema defines, extends and refers to.

use super::*;

#[test]
fn there_is_one_schema_definition() {
    accepts(Texts(&[
        "schema { query: A } type A { a: Int }",
        "extend schema { mutation: B } type B { b: Int }",
    ]));
    check(
        Texts(&["schema { query: A } type A { a: Int }", "schema { query: A }"]),
        expect![[r#"
            LoneSchemaDefinition duplicate-schema at b.graphql 0..19 `schema { query: A }`
              there is already a `schema` definition
              help: add to it with `extend schema`
              a.graphql 0..19 `schema { query: A }`: first defined here
            UniqueOperationTypes duplicate-root-type at b.graphql 9..17 `query: A`
              there is already a query type
              a.graphql 9..17 `query: A`: first given here
        "#]],
    );
}

#[test]
fn root_types_are_distinct_object_types() {
    check(
        Texts(&["type Ferry { seats: Int }"]),
        expect![[r#"
            Schema invalid-root-type at a.graphql 0..0 ``
              the schema has no query type
              help: define `type Query`, or name another in `schema { query: … }`
        "#]],
    );
    check(
        Texts(&["schema { mutation: Ferry } type Ferry { seats: Int }"]),
        expect![[r#"
            Schema invalid-root-type at a.graphql 0..26 `schema { mutation: Ferry }`
              the schema has no query type
              help: define `type Query`, or name another in `schema { query: … }`
        "#]],
    );
    check(
        Types("input Mutation { seats: Int }"),
        expect![[r#"
            Schema invalid-root-type at a.graphql 6..14 `Mutation`
              the mutation type must be an object type, and `Mutation` is an input object type
        "#]],
    );
    check(
        Texts(&["schema { query: Ferry, mutation: Ferry } type Ferry { seats: Int }"]),
        expect![[r#"
            Schema duplicate-root-type at a.graphql 33..38 `Ferry`
              `Ferry` is already the query type, so it cannot be the mutation type
        "#]],
    );
}

#[test]
fn a_type_is_defined_once() {
    accepts(Types("scalar Knots directive @Knots on FIELD"));
    check(
        Texts(&["type Query { speed: Knots } scalar Knots", "enum Knots { SLOW }"]),
        expect![[r#"
            UniqueTypeNames duplicate-type at b.graphql 5..10 `Knots`
              there is already a type named `Knots`
              a.graphql 35..40 `Knots`: first defined here
        "#]],
    );
}

#[test]
fn a_directive_is_defined_once() {
    accepts(Types("directive @skip(when: Boolean) on FIELD"));
    check(
        Types("directive @lit on FIELD directive @lit on QUERY"),
        expect![[r#"
            UniqueDirectiveNames duplicate-directive at a.graphql 35..38 `lit`
              there is already a directive named `lit`
              a.graphql 11..14 `lit`: first defined here
        "#]],
    );
}

#[test]
fn a_member_is_defined_once() {
    accepts(Types(
        "enum Unit { FEET } extend enum Unit { METRES }
             type Tug { pull(unit: Unit): Int }",
    ));
    check(
        Texts(&["type Query { tide: Int }", "extend type Query { tide: Int }"]),
        expect![[r#"
            UniqueFieldDefinitionNames duplicate-field at b.graphql 20..24 `tide`
              `Query` already has a field named `tide`
              a.graphql 13..17 `tide`: first defined here
        "#]],
    );
    check(
        Types("enum Unit { FEET FEET } input Route { to: ID to: ID }"),
        expect![[r#"
            UniqueEnumValueNames duplicate-enum-value at a.graphql 17..21 `FEET`
              `Unit` already has a value named `FEET`
              a.graphql 12..16 `FEET`: first defined here
            UniqueFieldDefinitionNames duplicate-field at a.graphql 45..47 `to`
              `Route` already has a field named `to`
              a.graphql 38..40 `to`: first defined here
        "#]],
    );
    check(
        Types("type Tug { pull(at: Int, at: Int): Int } directive @lit(by: ID, by: ID) on FIELD"),
        expect![[r#"
            UniqueArgumentDefinitionNames duplicate-argument at a.graphql 25..27 `at`
              there is already an argument named `at`
              a.graphql 16..18 `at`: first defined here
            UniqueArgumentDefinitionNames duplicate-argument at a.graphql 64..66 `by`
              there is already an argument named `by`
              a.graphql 56..58 `by`: first defined here
        "#]],
    );
}

#[test]
fn an_extension_has_a_definition_of_its_kind() {
    accepts(Types("extend type Query { tide: Int }"));
    check(
        Types("type Ferry { seats: Int } extend type Fery { crew: Int }"),
        expect![[r#"
            PossibleTypeExtensions invalid-extension at a.graphql 38..42 `Fery`
              `Fery` cannot be extended, because it is not defined
              help: did you mean `Ferry`?
        "#]],
    );
    check(
        Types("extend interface Query { tide: Int }"),
        expect![[r#"
            PossibleTypeExtensions invalid-extension at a.graphql 17..22 `Query`
              `Query` is an object type, so it cannot be extended as an interface
              b.graphql 5..10 `Query`: defined here
        "#]],
    );
}

#[test]
fn a_named_type_is_defined() {
    accepts(Types("type Ferry { id: ID, kind: __TypeKind }"));
    check(
        Types("type Ferry { twin: Fery }"),
        expect![[r#"
            KnownTypeNames unknown-type at a.graphql 19..23 `Fery`
              unknown type `Fery`
              help: did you mean `Ferry`?
        "#]],
    );
}

#[test]
fn a_directive_is_used_as_defined() {
    accepts(Types(r#"scalar Knots @specifiedBy(url: "knots.html")"#));
    check(
        Types("type Ferry @key { seats: Int @oneOf }"),
        expect![[r#"
            KnownDirectives unknown-directive at a.graphql 12..15 `key`
              unknown directive `@key`
            KnownDirectives misplaced-directive at a.graphql 30..35 `oneOf`
              `@oneOf` cannot be used on FIELD_DEFINITION
              help: its definition allows INPUT_OBJECT
        "#]],
    );
    check(
        Types(r#"scalar Knots @specifiedBy(uri: "a", uri: "b")"#),
        expect![[r#"
            ProvidedRequiredArguments missing-argument at a.graphql 14..25 `specifiedBy`
              `specifiedBy` needs the argument `url` of type `String!`
            KnownArgumentNames unknown-argument at a.graphql 26..29 `uri`
              unknown argument `uri` of `specifiedBy`
              help: did you mean `url`?
            UniqueArgumentNames duplicate-argument at a.graphql 36..39 `uri`
              the argument `uri` is given twice
              a.graphql 26..29 `uri`: first given here
            KnownArgumentNames unknown-argument at a.graphql 36..39 `uri`
              unknown argument `uri` of `specifiedBy`
              help: did you mean `url`?
        "#]],
    );
    check(
        Texts(&["type Query @lit { a: Int } directive @lit on OBJECT", "extend type Query @lit"]),
        expect![[r#"
            UniqueDirectivesPerLocation repeated-directive at b.graphql 19..22 `lit`
              `@lit` is not repeatable, and is used twice here
              a.graphql 12..15 `lit`: first used here
        "#]],
    );
}

#[test]
fn the_text_of_a_built_in_directive_is_a_string() {
    check(
        Types("type Ferry { seats: Int @deprecated(reason: null) }"),
        expect![[r#"
            Schema wrong-value at a.graphql 44..48 `null`
              the `reason` of `@deprecated` must be a string
        "#]],
    );
    accepts(Types(
        "directive @deprecated(reason: String) on OBJECT type Ferry @deprecated(reason: null) { a: Int }",
    ));
}

#[test]
fn operations_in_a_schema_are_checked_for_names_alone() {
    accepts(Types("{ anything(at: $all) { ...Goes } }"));
    check(
        Types("query ($at: Buoy) { open(a: 1, a: 2) @lit }"),
        expect![[r#"
            KnownTypeNames unknown-type at a.graphql 12..16 `Buoy`
              unknown type `Buoy`
            UniqueArgumentNames duplicate-argument at a.graphql 31..32 `a`
              the argument `a` is given twice
              a.graphql 25..26 `a`: first given here
            KnownDirectives unknown-directive at a.graphql 38..41 `lit`
              unknown directive `@lit`
        "#]],
    );
}

#[test]
fn syntax_errors_come_with_the_others() {
    check(
        Types("type Ferry { seats Int, twin: Fery }"),
        expect![[r#"
            syntax unexpected-token at a.graphql 19..22 `Int`
              expected `:` between the field and its type, found `Int`
            KnownTypeNames unknown-type at a.graphql 30..34 `Fery`
              unknown type `Fery`
              help: did you mean `Ferry`?
        "#]],
    );
}

#[test]
fn an_object_in_a_schema_has_each_field_once() {
    check(
        Types(
            "input Key { number: Int } type Tug { berth(by: Key = { number: 1, number: 2 }): Int }",
        ),
        expect![[r#"
            UniqueInputFieldNames duplicate-input-field at a.graphql 66..72 `number`
              the field `number` is given twice
              a.graphql 55..61 `number`: first given here
        "#]],
    );
}
