//! The proposed arguments of fragments, as graphql-js judges them.

use super::*;

#[test]
fn a_fragment_has_its_own_variables() {
    accepts(Request("{ ...T(d: 1) } fragment T($d: Int!) on Query { tide(day: $d) }"));
    check(
        Request(
            "query ($d: Int) { ...T }
             fragment T($d: Int, $unit: Unit) on Query { tide(day: $d) }",
        ),
        expect![[r#"
            NoUnusedVariables unused-variable at 7..9 `$d`
              the variable `$d` is never used
            NoUnusedVariables unused-variable at 58..63 `$unit`
              the variable `$unit` is never used
        "#]],
    );
    check(
        Request(
            "{ ...T }
             fragment T($d: Int) on Query { ...U }
             fragment U on Query { tide(day: $d) }",
        ),
        expect![[r#"
            NoUnusedVariables unused-variable at 33..35 `$d`
              the variable `$d` is never used
            NoUndefinedVariables unknown-variable at 106..107 `d`
              unknown variable `d`
              0..1 `{`: this operation does not declare it
        "#]],
    );
}

#[test]
fn a_spread_gives_what_the_fragment_declares() {
    check(
        Request("{ ...T(days: 1) } fragment T($day: Int!) on Query { tide(day: $day) }"),
        expect![[r#"
            ProvidedRequiredArguments missing-argument at 5..6 `T`
              `T` needs the argument `day` of type `Int!`
            KnownArgumentNames unknown-argument at 7..11 `days`
              unknown argument `days` of `T`
              help: did you mean `day`?
        "#]],
    );
    check(
        Request(r#"{ ...T(day: "one") } fragment T($day: Int!) on Query { tide(day: $day) }"#),
        expect![[r#"
            ValuesOfCorrectType wrong-value at 12..17 `"one"`
              expected a value of type `Int!`, found a string
        "#]],
    );
    check(
        Request("{ ...T } fragment T($day: Float) on Query { tide(day: $day) }"),
        expect![[r#"
            VariablesInAllowedPosition variable-mismatch at 54..58 `$day`
              `$day` is of type `Float`, where `Int!` is expected
              20..24 `$day`: declared here
        "#]],
    );
}

#[test]
fn two_spreads_have_the_same_arguments() {
    accepts(Request("{ ...T(d: 1) ...T(d: 1) } fragment T($d: Int) on Query { tide(day: $d) }"));
    check(
        Request("{ ...T(d: 1) ...T(d: 2) } fragment T($d: Int) on Query { tide(day: $d) }"),
        expect![[r#"
            OverlappingFieldsCanBeMerged field-conflict at 16..17 `T`
              `T` is spread twice with different arguments
              help: give both the same arguments
              5..6 `T`: the other one is here
        "#]],
    );
}

#[test]
fn an_unknown_argument_is_no_conflict() {
    check(
        Request("{ ...T(d: 1) ...T(d: 1, x: 2) } fragment T($d: Int) on Query { tide(day: $d) }"),
        expect![[r#"
            KnownArgumentNames unknown-argument at 24..25 `x`
              unknown argument `x` of `T`
        "#]],
    );
}

#[test]
fn variables_of_one_name_differ_between_definitions() {
    check(
        Request(
            "query ($d: Int) { tide(day: $d) ...T(d: $d) }
             fragment T($d: Int) on Query { tide(day: $d) }",
        ),
        expect![[r#"
            OverlappingFieldsCanBeMerged field-conflict at 90..94 `tide`
              the fields named `tide` cannot be merged: they have different arguments
              help: give one of them an alias
              18..22 `tide`: the other one is here
        "#]],
    );
}

#[test]
fn repeats_pass() {
    accepts(Request(
        "{ ...T(d: 1, d: 2) ...T(d: 2) }
             fragment T($d: Int, $d: Int) on Query { tide(day: $d) }",
    ));
}

#[test]
fn a_default_does_not_admit_a_nullable_variable() {
    check(
        Request(
            "query ($d: Int) { ...T(d: $d) }
             fragment T($d: Int! = 0) on Query { tide(day: $d) }",
        ),
        expect![[r#"
            VariablesInAllowedPosition variable-mismatch at 26..28 `$d`
              `$d` is of type `Int`, where `Int!` is expected
              help: declare it with `!`
              7..9 `$d`: declared here
        "#]],
    );
}

#[test]
fn the_variables_of_an_unused_fragment_may_have_any_type() {
    check(
        Request("{ tide } fragment T($d: Float) on Query { tide(day: $d) }"),
        expect![[r#"
            NoUnusedFragments unused-fragment at 18..19 `T`
              the fragment `T` is never used
        "#]],
    );
}
