//! Fields, fragments and directives.

use super::*;

#[test]
fn a_field_is_one_of_its_type() {
    accepts(Request("{ __typename vessel { __typename } place { name } }"));
    check(
        Request("{ ferry { seat } }"),
        expect![[r#"
            FieldsOnCorrectType unknown-field at 10..14 `seat`
              unknown field `seat` of `Ferry`
              help: did you mean `seats`?
        "#]],
    );
    check(
        Request("{ place { depth } vessel { name } }"),
        expect![[r#"
            FieldsOnCorrectType unknown-field at 10..15 `depth`
              unknown field `depth` of `Place`
              help: select it inside `... on Harbour { }`
            FieldsOnCorrectType unknown-field at 27..31 `name`
              unknown field `name` of `Vessel`
              help: select it inside `... on Ferry { }`
        "#]],
    );
    check(
        Request("{ ferry { __schema { description } } }"),
        expect![[r#"
            FieldsOnCorrectType unknown-field at 10..18 `__schema`
              unknown field `__schema` of `Ferry`
        "#]],
    );
}

#[test]
fn only_a_leaf_has_no_selection_set() {
    accepts(Request("{ ferry { } }"));
    check(
        Request("{ ferry tide { high } }"),
        expect![[r#"
            ScalarLeafs missing-selection at 2..7 `ferry`
              `ferry` is of type `Ferry`, so it needs a selection set
              help: select its fields between `{` and `}`
            ScalarLeafs selection-on-leaf at 13..21 `{ high }`
              `tide` is of type `Float`, which has no fields to select
              help: remove the braces and what is in them
        "#]],
    );
}

#[test]
fn a_fragment_is_on_a_known_type_with_fields() {
    accepts(Request("{ vessel { ... on Tug { pull } ... { __typename } } }"));
    check(
        Request("{ vessel { ... on Fery { name } } }"),
        expect![[r#"
            KnownTypeNames unknown-type at 18..22 `Fery`
              unknown type `Fery`
              help: did you mean `Ferry`?
        "#]],
    );
    check(
        Request("{ ... on Unit { name } ...From } fragment From on Route { from }"),
        expect![[r#"
            FragmentsOnCompositeTypes fragment-on-leaf at 9..13 `Unit`
              `Unit` is an enum, and a fragment needs a type with fields to select
              a.graphql 722..726 `Unit`: defined here
            FragmentsOnCompositeTypes fragment-on-leaf at 50..55 `Route`
              `Route` is an input object type, and a fragment needs a type with fields to select
              a.graphql 754..759 `Route`: defined here
        "#]],
    );
}

#[test]
fn a_spread_names_a_fragment() {
    accepts(Request("{ ...Tide } fragment Tide on Query { tide }"));
    check(
        Request("{ ...Tides ...Tide } fragment Tides on Query { tide }"),
        expect![[r#"
            KnownFragmentNames unknown-fragment at 14..18 `Tide`
              unknown fragment `Tide`
              help: did you mean `Tides`?
        "#]],
    );
}

#[test]
fn fragment_names_are_unique() {
    accepts(Request("query Tide { ...Tide } fragment Tide on Query { tide }"));
    check(
        Request("{ ...Tide } fragment Tide on Query { tide } fragment Tide on Query { fare }"),
        expect![[r#"
            UniqueFragmentNames duplicate-fragment at 53..57 `Tide`
              there is already a fragment named `Tide`
              21..25 `Tide`: first defined here
        "#]],
    );
}

#[test]
fn an_operation_reaches_each_fragment() {
    accepts(Request("{ ...A } fragment A on Query { ...B } fragment B on Query { tide }"));
    check(
        Request("{ tide } fragment A on Query { ...B } fragment B on Query { tide }"),
        expect![[r#"
            NoUnusedFragments unused-fragment at 18..19 `A`
              the fragment `A` is never used
            NoUnusedFragments unused-fragment at 47..48 `B`
              the fragment `B` is never used
        "#]],
    );
}

#[test]
fn fragments_form_no_cycle() {
    accepts(Request(
        "{ ...A ...B } fragment A on Query { ...B ...B } fragment B on Query { tide }",
    ));
    check(
        Request("{ ...A } fragment A on Query { ...A }"),
        expect![[r#"
            NoFragmentCycles fragment-cycle at 34..35 `A`
              the fragment `A` spreads itself
        "#]],
    );
    check(
        Request(
            "{ ferry { ...F } }
             fragment F on Ferry { home { ...H } }
             fragment H on Harbour { ferries { ...F } }",
        ),
        expect![[r#"
            NoFragmentCycles fragment-cycle at 120..121 `F`
              the fragment `F` spreads itself through `H`
        "#]],
    );
}

#[test]
fn a_fragment_can_apply() {
    accepts(Request(
        "{ ferry { ... on Vessel { ... on Tug { pull } } home { ... on Place { name } } } }",
    ));
    check(
        Request(
            "{ ferry { ... on Tug { pull } } vessel { ...Name } }
             fragment Name on Place { name }",
        ),
        expect![[r#"
            PossibleFragmentSpreads impossible-spread at 17..20 `Tug`
              a fragment on `Tug` can never apply to `Ferry`
            PossibleFragmentSpreads impossible-spread at 44..48 `Name`
              a fragment on `Place` can never apply to `Vessel`
        "#]],
    );
}

#[test]
fn a_directive_is_defined_for_its_place() {
    accepts(Request(r#"query @audit(by: "pilot") { tide @skip(if: false) }"#));
    check(
        Request("{ tide @includ(if: true) }"),
        expect![[r#"
            KnownDirectives unknown-directive at 8..14 `includ`
              unknown directive `@includ`
              help: did you mean `include`?
        "#]],
    );
    check(
        Request("query @skip(if: true) { tide }"),
        expect![[r#"
            KnownDirectives misplaced-directive at 7..11 `skip`
              `@skip` cannot be used on QUERY
              help: its definition allows FIELD, FRAGMENT_SPREAD, INLINE_FRAGMENT
        "#]],
    );
}

#[test]
fn only_a_repeatable_directive_repeats() {
    accepts(Request("{ tide @flag @flag }"));
    check(
        Request("{ tide @skip(if: true) @skip(if: false) }"),
        expect![[r#"
            UniqueDirectivesPerLocation repeated-directive at 24..28 `skip`
              `@skip` is not repeatable, and is used twice here
              8..12 `skip`: first used here
        "#]],
    );
}
