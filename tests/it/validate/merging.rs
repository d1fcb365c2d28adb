//! Fields that share a response name.

use super::*;

#[test]
fn they_are_the_same_field() {
    accepts(Request("{ tide tide level: tide }"));
    check(
        Request("{ level: tide level: fare }"),
        expect![[r#"
            OverlappingFieldsCanBeMerged field-conflict at 14..19 `level`
              the fields named `level` cannot be merged: `tide` and `fare` are different fields
              help: give one of them an alias
              2..7 `level`: the other one is here
        "#]],
    );
}

#[test]
fn they_have_the_same_arguments() {
    accepts(Request("{ tide(day: 1, unit: FEET) tide(unit: FEET, day: 1) }"));
    accepts(Request("{ trip(route: { from: 1, to: 2 }) trip(route: { to: 2, from: 1 }) }"));
    check(
        Request("{ tide(day: 1) tide(day: 2) }"),
        expect![[r#"
            OverlappingFieldsCanBeMerged field-conflict at 15..19 `tide`
              the fields named `tide` cannot be merged: they have different arguments
              help: give one of them an alias
              2..6 `tide`: the other one is here
        "#]],
    );
    check(
        Request("{ tide(day: 0) tide }"),
        expect![[r#"
            OverlappingFieldsCanBeMerged field-conflict at 15..19 `tide`
              the fields named `tide` cannot be merged: they have different arguments
              help: give one of them an alias
              2..6 `tide`: the other one is here
        "#]],
    );
}

#[test]
fn different_object_types_need_only_the_same_shape() {
    accepts(Request("{ vessel { ... on Ferry { size: seats } ... on Tug { size: pull } } }"));
    accepts(Request(
        "{ vessel { ... on Ferry { home { x: name } } ... on Tug { home { x: __typename } } } }",
    ));
    check(
        Request("{ vessel { ... on Ferry { name } ... on Tug { name } } }"),
        expect![[r#"
            OverlappingFieldsCanBeMerged field-conflict at 46..50 `name`
              the fields named `name` cannot be merged: they are of types `String!` and `String`
              help: give one of them an alias
              26..30 `name`: the other one is here
        "#]],
    );
    check(
        Request(
            "{ vessel { ... on Ferry { home { x: name } } ... on Tug { home { x: depth } } } }",
        ),
        expect![[r#"
            OverlappingFieldsCanBeMerged field-conflict at 65..66 `x`
              the fields named `x` cannot be merged: they are of types `String!` and `Float`
              help: give one of them an alias
              33..34 `x`: the other one is here
        "#]],
    );
}

#[test]
fn an_interface_meets_its_object_types() {
    check(
        Request("{ place { x: name ... on Harbour { x: __typename } } }"),
        expect![[r#"
            OverlappingFieldsCanBeMerged field-conflict at 35..36 `x`
              the fields named `x` cannot be merged: `name` and `__typename` are different fields
              help: give one of them an alias
              10..11 `x`: the other one is here
        "#]],
    );
}

#[test]
fn their_selection_sets_are_merged() {
    accepts(Request("{ ferry { name } ferry { seats } }"));
    check(
        Request(
            "{ ferry { seats(deck: 1) } ...More }
             fragment More on Query { ferry { seats(deck: 2) } }",
        ),
        expect![[r#"
            OverlappingFieldsCanBeMerged field-conflict at 83..88 `seats`
              the fields named `seats` cannot be merged: they have different arguments
              help: give one of them an alias
              10..15 `seats`: the other one is here
        "#]],
    );
}

#[test]
fn a_conflict_in_a_fragment_is_reported_once() {
    check(
        Request(
            "query A { fare ...F }
             query B { trip ...F }
             fragment F on Query { x: tide x: fare }",
        ),
        expect![[r#"
            OverlappingFieldsCanBeMerged field-conflict at 100..101 `x`
              the fields named `x` cannot be merged: `tide` and `fare` are different fields
              help: give one of them an alias
              92..93 `x`: the other one is here
        "#]],
    );
}

#[test]
fn a_streamed_field_is_alone() {
    check(
        Request("{ ferry { crew @stream crew } }"),
        expect![[r#"
            OverlappingFieldsCanBeMerged field-conflict at 10..14 `crew`
              the fields named `crew` cannot be merged: one of them has `@stream`
              help: give one of them an alias
              23..27 `crew`: the other one is here
        "#]],
    );
}
