//! Arguments and their values.

use super::*;

#[test]
fn an_argument_is_defined() {
    accepts(Request("{ tide(day: 1) }"));
    check(
        Request("{ tide(days: 1) @skip(if: true, unless: false) }"),
        expect![[r#"
            KnownArgumentNames unknown-argument at 7..11 `days`
              unknown argument `days` of `tide`
              help: did you mean `day`?
            KnownArgumentNames unknown-argument at 32..38 `unless`
              unknown argument `unless` of `skip`
        "#]],
    );
}

#[test]
fn an_argument_is_given_once() {
    accepts(Request("{ tide(day: 1, unit: FEET) }"));
    check(
        Request("{ tide(day: 1, day: 2) }"),
        expect![[r#"
            UniqueArgumentNames duplicate-argument at 15..18 `day`
              the argument `day` is given twice
              7..10 `day`: first given here
        "#]],
    );
}

#[test]
fn a_required_argument_is_given() {
    accepts(Request("{ harbour(code: 7) { name } tide }"));
    check(
        Request("{ harbour { name @audit } }"),
        expect![[r#"
            ProvidedRequiredArguments missing-argument at 2..9 `harbour`
              `harbour` needs the argument `code` of type `ID!`
            ProvidedRequiredArguments missing-argument at 18..23 `audit`
              `audit` needs the argument `by` of type `String!`
        "#]],
    );
}

#[test]
fn a_scalar_takes_its_own_literals() {
    accepts(Request(
        r#"{ fare(rate: 1, note: """low""", return: null, cargo: [{ any: THING }]) tide(day: -2147483648) }"#,
    ));
    check(
        Request(r#"{ fare(rate: "1", note: low, return: True) }"#),
        expect![[r#"
            ValuesOfCorrectType wrong-value at 13..16 `"1"`
              expected a value of type `Float`, found a string
            ValuesOfCorrectType wrong-value at 24..27 `low`
              expected a value of type `String`, found `low`
              help: put a string between double quotes
            ValuesOfCorrectType wrong-value at 37..41 `True`
              expected a value of type `Boolean`, found `True`
              help: did you mean `true`?
        "#]],
    );
    check(
        Request("{ tide(day: 2147483648) harbour(code: 1.5) { name } }"),
        expect![[r#"
            ValuesOfCorrectType wrong-value at 12..22 `2147483648`
              expected a value of type `Int!`, found `2147483648`
              help: an `Int` is from -2147483648 to 2147483647
            ValuesOfCorrectType wrong-value at 38..41 `1.5`
              expected a value of type `ID!`, found `1.5`
        "#]],
    );
    check(
        Request("{ tide(day: null) }"),
        expect![[r#"
            ValuesOfCorrectType wrong-value at 12..16 `null`
              expected a value of type `Int!`, found `null`
        "#]],
    );
}

#[test]
fn an_enum_takes_its_values() {
    accepts(Request("{ tide(unit: FEET) }"));
    check(
        Request(r#"{ a: tide(unit: METERS) b: tide(unit: "FEET") }"#),
        expect![[r#"
            ValuesOfCorrectType unknown-enum-value at 16..22 `METERS`
              unknown value `METERS` of `Unit`
              help: did you mean `METRES`?
            ValuesOfCorrectType wrong-value at 38..44 `"FEET"`
              expected a value of type `Unit`, found a string
              help: write an enum value without quotes
        "#]],
    );
}

#[test]
fn one_value_stands_for_a_list() {
    accepts(Request("{ a: fare(decks: 1) b: fare(decks: [1, 2]) }"));
    check(
        Request(r#"{ a: fare(decks: [1, null, [2]]) b: fare(decks: "top") }"#),
        expect![[r#"
            ValuesOfCorrectType wrong-value at 21..25 `null`
              expected a value of type `Int!`, found `null`
            ValuesOfCorrectType wrong-value at 27..30 `[2]`
              expected a value of type `Int!`, found a list
            ValuesOfCorrectType wrong-value at 48..53 `"top"`
              expected a value of type `[Int!]`, found a string
        "#]],
    );
}

#[test]
fn an_object_has_the_fields_of_its_type() {
    accepts(Request("{ trip(route: { from: 1 }) }"));
    check(
        Request("{ trip(route: { form: 1 }) }"),
        expect![[r#"
            ValuesOfCorrectType missing-input-field at 14..25 `{ form: 1 }`
              `Route` needs the field `from` of type `ID!`
            ValuesOfCorrectType unknown-field at 16..20 `form`
              unknown field `form` of `Route`
              help: did you mean `from`?
        "#]],
    );
    check(
        Request("{ trip(route: { from: 1, from: 2 }) }"),
        expect![[r#"
            UniqueInputFieldNames duplicate-input-field at 25..29 `from`
              the field `from` is given twice
              16..20 `from`: first given here
        "#]],
    );
    check(
        Request("{ trip(route: [{ from: 1 }]) }"),
        expect![[r#"
            ValuesOfCorrectType wrong-value at 14..27 `[{ from: 1 }]`
              expected a value of type `Route`, found a list
        "#]],
    );
}

#[test]
fn a_one_of_object_has_one_field() {
    accepts(Request(r#"{ berth(by: { name: "north" }) }"#));
    check(
        Request(r#"{ berth(by: { name: "north", number: 1 }, byOne: { name: null }, byAny: {}) }"#),
        expect![[r#"
            ValuesOfCorrectType one-of at 12..40 `{ name: "north", number: 1 }`
              `Key` is a `@oneOf` type, so it takes exactly one field
            ValuesOfCorrectType one-of at 49..63 `{ name: null }`
              the one field of `Key` cannot be null
            ValuesOfCorrectType one-of at 72..74 `{}`
              `Key` is a `@oneOf` type, so it takes exactly one field
        "#]],
    );
}
