//! The definitions of a request, subscriptions and introspection.

use super::*;

#[test]
fn a_request_defines_no_types() {
    accepts(Request("{ tide }"));
    check(
        Request("{ tide } type Buoy { lit: Boolean } extend schema { query: Buoy }"),
        expect![[r#"
            ExecutableDefinitions not-executable at 14..18 `Buoy`
              a request may have only operations and fragments
            ExecutableDefinitions not-executable at 36..65 `extend schema { query: Buoy }`
              a request may have only operations and fragments
        "#]],
    );
}

#[test]
fn what_a_request_defines_is_no_further_error() {
    check(
        Request("query ($at: Buoy) { fare(cargo: $at) @lit } scalar Buoy directive @lit on FIELD"),
        expect![[r#"
            ExecutableDefinitions not-executable at 51..55 `Buoy`
              a request may have only operations and fragments
            ExecutableDefinitions not-executable at 67..70 `lit`
              a request may have only operations and fragments
        "#]],
    );
}

#[test]
fn an_operation_needs_its_root_type() {
    accepts(Request("mutation { board { name } }"));
    check(
        Against("type Query { open: Boolean }", "mutation Board { board }"),
        expect![[r#"
            KnownOperationTypes unsupported-operation at 9..14 `Board`
              the schema has no mutation type
        "#]],
    );
}

#[test]
fn operation_names_are_unique() {
    accepts(Request("query Tide { tide } query Fare { fare }"));
    check(
        Request("query Tide { tide } mutation Tide { board { name } }"),
        expect![[r#"
            UniqueOperationNames duplicate-operation at 29..33 `Tide`
              there is already an operation named `Tide`
              6..10 `Tide`: first defined here
        "#]],
    );
}

#[test]
fn an_anonymous_operation_is_alone() {
    accepts(Request("{ ...Tide } fragment Tide on Query { tide }"));
    check(
        Request("{ tide } query Fare { fare }"),
        expect![[r#"
            LoneAnonymousOperation anonymous-operation at 0..1 `{`
              an operation with no name must be the only one in its document
              help: give it a name
        "#]],
    );
}

#[test]
fn a_subscription_has_one_root_field() {
    accepts(Request("subscription { arrival { name } ... { arrival { seats } } }"));
    check(
        Request(
            "subscription { arrival { name } ...More }
             fragment More on Subscription { departure { name } }",
        ),
        expect![[r#"
            SingleFieldSubscriptions subscription-root at 87..96 `departure`
              a subscription must select only one root field
              help: give this one a subscription of its own
        "#]],
    );
    check(
        Request("subscription { }"),
        expect![[r#"
            SingleFieldSubscriptions subscription-root at 13..16 `{ }`
              a subscription must select a field
        "#]],
    );
    check(
        Request("subscription { __typename }"),
        expect![[r#"
            SingleFieldSubscriptions subscription-root at 15..25 `__typename`
              `__typename` cannot be the root field of a subscription
        "#]],
    );
    check(
        Request("subscription ($on: Boolean!) { arrival @include(if: $on) { name } }"),
        expect![[r#"
            SingleFieldSubscriptions subscription-root at 39..56 `@include(if: $on)`
              the root field of a subscription cannot depend on `@include`
        "#]],
    );
}

#[test]
fn introspection_nests_two_lists() {
    accepts(Request("{ __schema { types { fields { type { fields { name } } } } } }"));
    check(
        Request(
            r#"{ __type(name: "Tug") { fields { type { ...Deep } } } }
             fragment Deep on __Type { interfaces { possibleTypes { name } } }"#,
        ),
        expect![[r#"
            MaxIntrospectionDepth introspection-depth at 2..8 `__type`
              introspection may nest lists of types and fields only 2 deep
        "#]],
    );
}

#[test]
fn a_request_with_syntax_errors_gets_only_those() {
    check(
        Request("{ tied"),
        expect![[r#"
            syntax unclosed-bracket at 6..6 ``
              missing `}`
              0..1 `{`: this `{` is not closed
        "#]],
    );
}
