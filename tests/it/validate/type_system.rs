//! What the types of a schema must be in themselves.

use super::*;

#[test]
fn no_name_starts_with_two_underscores() {
    accepts(Types("type _Ferry { _seats: Int }"));
    check(
        Types(
            "type __Ferry { __seats(__deck: Int): Int } enum Unit { __FEET } directive @__lit on FIELD",
        ),
        expect![[r#"
            Schema introspection-name at a.graphql 5..12 `__Ferry`
              `__Ferry` starts with `__`, which is reserved for introspection
            Schema introspection-name at a.graphql 15..22 `__seats`
              `__seats` starts with `__`, which is reserved for introspection
            Schema introspection-name at a.graphql 23..29 `__deck`
              `__deck` starts with `__`, which is reserved for introspection
            Schema introspection-name at a.graphql 55..61 `__FEET`
              `__FEET` starts with `__`, which is reserved for introspection
            Schema introspection-name at a.graphql 75..80 `__lit`
              `__lit` starts with `__`, which is reserved for introspection
        "#]],
    );
}

#[test]
fn no_type_is_empty() {
    accepts(Types("type Ferry extend type Ferry { seats: Int }"));
    check(
        Types("type Ferry union Vessel enum Unit input Route"),
        expect![[r#"
            Schema empty-type at a.graphql 5..10 `Ferry`
              `Ferry` must have at least one field
            Schema empty-type at a.graphql 17..23 `Vessel`
              `Vessel` must have at least one member
            Schema empty-type at a.graphql 29..33 `Unit`
              `Unit` must have at least one value
            Schema empty-type at a.graphql 40..45 `Route`
              `Route` must have at least one field
        "#]],
    );
}

#[test]
fn input_and_output_types_keep_their_places() {
    accepts(Types("enum Unit { FEET } type Tug { unit(like: Unit): Unit }"));
    check(
        Types("input Route { by: Query } type Tug { route: [Route] }"),
        expect![[r#"
            Schema not-input-type at a.graphql 18..23 `Query`
              `Query` is an object type, and an input type is needed here
              b.graphql 5..10 `Query`: defined here
            Schema not-output-type at a.graphql 45..50 `Route`
              `Route` is an input object type, and a field needs an output type
              a.graphql 6..11 `Route`: defined here
        "#]],
    );
}

#[test]
fn a_union_has_object_types_once() {
    accepts(Types("union Any = Query"));
    check(
        Types("union Any = Query | Int extend union Any = Query"),
        expect![[r#"
            Schema invalid-union-member at a.graphql 20..23 `Int`
              `Int` is a scalar, and a union has only object types
            Schema invalid-union-member at a.graphql 43..48 `Query`
              `Query` is already a member of `Any`
              a.graphql 12..17 `Query`: first named here
        "#]],
    );
}

#[test]
fn a_type_names_each_interface_once() {
    accepts(Types(
        "interface A { a: ID }
             interface B implements A { a: ID }
             type C implements A & B { a: ID }",
    ));
    check(
        Types(
            "interface A { a: ID }
             interface B implements A { a: ID }
             type C implements B & B & Query { a: ID }",
        ),
        expect![[r#"
            Schema invalid-implements at a.graphql 101..102 `B`
              `C` must also implement `A`, because `B` does
            Schema invalid-implements at a.graphql 105..106 `B`
              `C` already implements `B`
              a.graphql 101..102 `B`: first named here
            Schema invalid-implements at a.graphql 109..114 `Query`
              `Query` is an object type, and only an interface can be implemented
              b.graphql 5..10 `Query`: defined here
        "#]],
    );
    check(
        Types("interface A implements A { a: ID }"),
        expect![[r#"
            Schema invalid-implements at a.graphql 23..24 `A`
              `A` cannot implement itself
        "#]],
    );
    check(
        Types("interface A implements B { a: ID } interface B implements A { a: ID }"),
        expect![[r#"
            Schema invalid-implements at a.graphql 23..24 `B`
              `A` and `B` cannot implement each other
            Schema invalid-implements at a.graphql 58..59 `A`
              `B` and `A` cannot implement each other
        "#]],
    );
}

#[test]
fn a_field_stands_in_for_that_of_its_interface() {
    accepts(Types(
        "interface V { twin(a: ID): [V] }
             type Tug implements V { twin(a: ID, b: ID! = 1): [Tug!]! }",
    ));
    check(
        Texts(&["interface V { name: ID!, pull: Int }", "type Query implements V { name: ID }"]),
        expect![[r#"
            Schema interface-mismatch at b.graphql 22..23 `V`
              `Query` lacks the field `pull` of `V`
              a.graphql 25..29 `pull`: defined here
            Schema interface-mismatch at b.graphql 32..34 `ID`
              `ID` cannot stand in for `ID!`, the type of `V.name`
              a.graphql 20..23 `ID!`: as the interface defines it
        "#]],
    );
    check(
        Types(
            "interface V { pull(a: ID, b: ID): Int }
             type Tug implements V { pull(a: ID!, c: ID!): Int }",
        ),
        expect![[r#"
            Schema interface-mismatch at a.graphql 77..81 `pull`
              `pull` lacks the argument `b` of `V.pull`
              a.graphql 26..27 `b`: as the interface defines it
            Schema interface-mismatch at a.graphql 85..88 `ID!`
              `a` must be of type `ID`, as in `V.pull`
              a.graphql 22..24 `ID`: as the interface defines it
            Schema interface-mismatch at a.graphql 90..91 `c`
              `c` cannot be required, because `V.pull` does not have it
              a.graphql 14..18 `pull`: as the interface defines it
        "#]],
    );
}

#[test]
fn what_is_required_is_not_deprecated() {
    accepts(Types("input Route { to: ID! = 1 @deprecated }"));
    check(
        Types("input Route { to: ID! @deprecated }"),
        expect![[r#"
            Schema invalid-deprecation at a.graphql 22..33 `@deprecated`
              `to` is required, so it cannot be deprecated
              help: give it a default value, or remove its `!`
        "#]],
    );
    check(
        Types("interface V { pull: Int } type Tug implements V { pull: Int @deprecated }"),
        expect![[r#"
            Schema invalid-deprecation at a.graphql 60..71 `@deprecated`
              `pull` cannot be deprecated while `V.pull` is not
              a.graphql 14..18 `pull`: not deprecated in the interface
        "#]],
    );
}

#[test]
fn a_default_fits_its_type() {
    accepts(Types("input Route { stops: [Int] = 1 }"));
    check(
        Types(
            r#"input Route { to: ID! }
             type Tug { pull(at: Int = "sea", on: Route = {}): Int }"#,
        ),
        expect![[r#"
            Schema wrong-value at a.graphql 63..68 `"sea"`
              expected a value of type `Int`, found a string
            Schema missing-input-field at a.graphql 82..84 `{}`
              `Route` needs the field `to` of type `ID!`
        "#]],
    );
}

#[test]
fn the_fields_of_a_one_of_type_are_optional() {
    accepts(Types("input Key @oneOf { number: Int }"));
    check(
        Types(r#"input Key @oneOf { number: Int! } extend input Key { name: String = "north" }"#),
        expect![[r#"
            Schema one-of at a.graphql 27..31 `Int!`
              `number` is a field of a `@oneOf` type, so it cannot have `!`
            Schema one-of at a.graphql 68..75 `"north"`
              `name` is a field of a `@oneOf` type, so it cannot have a default value
        "#]],
    );
}

#[test]
fn an_input_type_has_a_finite_value() {
    accepts(Types(
        "input Leg { next: Leg, all: [Leg!]! } input Key @oneOf { key: Key, number: Int }",
    ));
    check(
        Types("input Leg { stop: Stop! } input Stop { leg: Leg! }"),
        expect![[r#"
            Schema input-cycle at a.graphql 12..16 `stop`
              no value of `Leg` can be written, because its field `stop` leads back to it
            Schema input-cycle at a.graphql 39..42 `leg`
              no value of `Stop` can be written, because its field `leg` leads back to it
        "#]],
    );
    check(
        Types("input Key @oneOf { key: Key }"),
        expect![[r#"
            Schema input-cycle at a.graphql 19..22 `key`
              no value of `Key` can be written, because its field `key` leads back to it
        "#]],
    );
}

#[test]
fn defaults_come_to_an_end() {
    accepts(Types("input Leg { next: Leg = { next: null } }"));
    check(
        Types("input Leg { next: Leg = {} }"),
        expect![[r#"
            Schema input-cycle at a.graphql 24..26 `{}`
              the default value of `next` depends on itself
        "#]],
    );
}
