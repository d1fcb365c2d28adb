//! The variables of operations.

use super::*;

#[test]
fn a_variable_is_declared_once() {
    accepts(Request(
        "query A($day: Int) { tide(day: $day) } query B($day: Int) { tide(day: $day) }",
    ));
    check(
        Request("query ($day: Int, $day: Int) { tide(day: $day) }"),
        expect![[r#"
            UniqueVariableNames duplicate-variable at 19..22 `day`
              the variable `$day` is declared twice
              8..11 `day`: already declared here
        "#]],
    );
}

#[test]
fn a_variable_has_an_input_type() {
    accepts(Request("query ($route: Route = { from: 1 }) { trip(route: $route) }"));
    check(
        Request("query ($on: [Ferry]) { fare(cargo: [$on]) }"),
        expect![[r#"
            VariablesAreInputTypes not-input-type at 13..18 `Ferry`
              `Ferry` is an object type, and a variable needs an input type
              a.graphql 534..539 `Ferry`: defined here
        "#]],
    );
    check(
        Request("query ($on: Rout) { trip(route: $on) }"),
        expect![[r#"
            KnownTypeNames unknown-type at 12..16 `Rout`
              unknown type `Rout`
              help: did you mean `Route`?
        "#]],
    );
}

#[test]
fn a_default_fits_its_variable() {
    check(
        Request(r#"query ($day: Int = "today") { tide(day: $day) }"#),
        expect![[r#"
            ValuesOfCorrectType wrong-value at 19..26 `"today"`
              expected a value of type `Int`, found a string
        "#]],
    );
}

#[test]
fn each_operation_declares_what_it_reaches() {
    accepts(Request("query ($day: Int) { ...Tide } fragment Tide on Query { tide(day: $day) }"));
    check(
        Request("query Tide($days: Int) { tide(day: $day) }"),
        expect![[r#"
            NoUnusedVariables unused-variable at 11..16 `$days`
              the variable `$days` is never used
            NoUndefinedVariables unknown-variable at 36..39 `day`
              unknown variable `day`
              help: did you mean `days`?
              6..10 `Tide`: this operation does not declare it
        "#]],
    );
    check(
        Request(
            "query A($day: Int) { ...T }
             query B { ...T }
             fragment T on Query { tide(day: $day) }",
        ),
        expect![[r#"
            NoUndefinedVariables unknown-variable at 104..107 `day`
              unknown variable `day`
              47..48 `B`: this operation does not declare it
        "#]],
    );
}

#[test]
fn a_variable_is_used() {
    accepts(Request("query ($by: String!) @audit(by: $by) { tide }"));
    check(
        Request("query ($day: Int) { tide }"),
        expect![[r#"
            NoUnusedVariables unused-variable at 7..11 `$day`
              the variable `$day` is never used
        "#]],
    );
}

#[test]
fn a_variable_fits_its_place() {
    accepts(Request(
        "query ($code: ID = 7, $deck: Int!) { harbour(code: $code) { name } fare(decks: [$deck]) }",
    ));
    check(
        Request("query ($code: ID = null) { harbour(code: $code) { name } }"),
        expect![[r#"
            VariablesInAllowedPosition variable-mismatch at 41..46 `$code`
              `$code` is of type `ID`, where `ID!` is expected
              help: declare it with `!`
              7..12 `$code`: declared here
        "#]],
    );
    check(
        Request(
            "query ($deck: Int!, $decks: [Int]) { a: fare(decks: $deck) b: fare(decks: $decks) }",
        ),
        expect![[r#"
            VariablesInAllowedPosition variable-mismatch at 52..57 `$deck`
              `$deck` is of type `Int!`, where `[Int!]` is expected
              7..12 `$deck`: declared here
            VariablesInAllowedPosition variable-mismatch at 74..80 `$decks`
              `$decks` is of type `[Int]`, where `[Int!]` is expected
              20..26 `$decks`: declared here
        "#]],
    );
}

#[test]
fn the_field_of_a_one_of_object_is_not_null() {
    accepts(Request("query ($n: Int!) { berth(by: { number: $n }) }"));
    check(
        Request("query ($n: Int) { berth(by: { number: $n }) }"),
        expect![[r#"
            VariablesInAllowedPosition variable-mismatch at 38..40 `$n`
              `$n` is of type `Int`, and the one field of `Key` cannot be null
              help: declare it with `!`
              7..9 `$n`: declared here
        "#]],
    );
}
