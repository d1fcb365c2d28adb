//! `@defer` and `@stream`.

use super::*;

#[test]
fn only_a_list_is_streamed() {
    accepts(Request("{ ferry { crew @stream } }"));
    check(
        Request("{ ferry { name @stream } }"),
        expect![[r#"
            StreamDirectiveOnListField defer-stream at 16..22 `stream`
              `@stream` is for lists, and `name` is of type `String!`
        "#]],
    );
}

#[test]
fn a_label_is_a_string_of_its_own() {
    accepts(Request(r#"{ ... @defer(label: "a") { tide } ... @defer(label: null) { fare } }"#));
    check(
        Request(r#"{ ... @defer(label: "a") { ferry { crew @stream(label: "a") } } }"#),
        expect![[r#"
            DeferStreamDirectiveLabel defer-stream-label at 55..58 `"a"`
              this label is already in use
              20..23 `"a"`: first used here
        "#]],
    );
    check(
        Request("query ($label: String) { ... @defer(label: $label) { tide } }"),
        expect![[r#"
            DeferStreamDirectiveLabel defer-stream-label at 43..49 `$label`
              a label must be a string literal
        "#]],
    );
}

#[test]
fn the_root_of_a_mutation_comes_whole() {
    accepts(Request("mutation { board { ... @defer { name } } }"));
    check(
        Request("mutation { ... @defer { board @stream { name } } }"),
        expect![[r#"
            DeferStreamDirectiveOnRootField defer-stream at 16..21 `defer`
              `@defer` cannot be used on the root fields of a mutation
            DeferStreamDirectiveOnRootField defer-stream at 31..37 `stream`
              `@stream` cannot be used on the root fields of a mutation
        "#]],
    );
}

#[test]
fn a_subscription_can_turn_them_off() {
    accepts(Request(
        "subscription ($late: Boolean!) { arrival { ... @defer(if: $late) { name } } }",
    ));
    accepts(Request("subscription { arrival { crew @stream @skip(if: true) } }"));
    check(
        Request("subscription { arrival { ...Crew } } fragment Crew on Ferry { crew @stream }"),
        expect![[r#"
            DeferStreamDirectiveOnValidOperations defer-stream at 68..74 `stream`
              `@stream` cannot be used in a subscription
              help: give it an `if` argument that can be false
        "#]],
    );
}

#[test]
fn a_stream_in_an_unknown_type_is_only_misplaced() {
    check(
        Request("{ tide { ... @stream { high } } }"),
        expect![[r#"
            ScalarLeafs selection-on-leaf at 7..31 `{ ... @stream { high } }`
              `tide` is of type `Float`, which has no fields to select
              help: remove the braces and what is in them
            KnownDirectives misplaced-directive at 14..20 `stream`
              `@stream` cannot be used on INLINE_FRAGMENT
              help: its definition allows FIELD
        "#]],
    );
}
