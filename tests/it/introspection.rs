//! Introspection results as documents.

use expect_test::{Expect, expect};
use graphql_cst::GraphQLParser;
use graphql_cst::ast::{Document, IntrospectionErrorKind};
use serde_json::{Value, json};

fn named(name: &str) -> Value {
    json!({ "kind": "SCALAR", "name": name, "ofType": null })
}

fn wrapped(kind: &str, inner: Value) -> Value {
    json!({ "kind": kind, "name": null, "ofType": inner })
}

fn object(name: &str) -> Value {
    json!({ "kind": "OBJECT", "name": name, "fields": [{ "name": "id", "type": named("ID") }] })
}

fn with_types(types: Value) -> String {
    json!({ "__schema": { "queryType": { "name": "Query" }, "types": types } }).to_string()
}

fn with_field(field: Value) -> String {
    with_types(json!([{ "kind": "OBJECT", "name": "Query", "fields": [field] }]))
}

fn with_default(default: &str) -> String {
    let argument = json!({ "name": "day", "type": named("Int"), "defaultValue": default });
    with_field(json!({ "name": "tide", "type": named("Int"), "args": [argument] }))
}

/// Also checks that the SDL parses back to the same document.
fn sdl(json: &str) -> String {
    let document = Document::from_introspection(json).unwrap();
    let text = document.to_string();
    assert_eq!(GraphQLParser::new(&text).parse_schema_document().into_result().unwrap(), document);
    text
}

/// Each error, with the text at its offset.
fn check_errors(inputs: &[&str], expected: Expect) {
    let lines = inputs.iter().map(|json| {
        let error = Document::from_introspection(json).unwrap_err();
        let at = error.offset().map(|at| json[at as usize..].chars().take(6).collect::<String>());
        format!("{:?} at {at:?}: {error}\n", error.kind())
    });
    expected.assert_eq(&lines.collect::<String>());
}

fn harbour() -> Value {
    let berths = wrapped("NON_NULL", wrapped("LIST", wrapped("NON_NULL", named("Int"))));
    let schema = json!({
        "description": "The harbour.",
        "queryType": { "name": "Query" },
        "mutationType": null,
        "directives": [
            { "name": "skip", "locations": ["FIELD"], "args": [] },
            { "name": "toll", "locations": ["FIELD", "QUERY"], "isRepeatable": true,
              "args": [{ "name": "euros", "type": named("Float"), "defaultValue": "1.50" }] },
            { "name": "ancient", "onOperation": false, "onFragment": true, "onField": true },
            { "name": "gone", "locations": ["FIELD"], "isDeprecated": true, "deprecationReason": "Sunk." },
            { "name": "nowhere", "locations": [] },
        ],
        "types": [
            { "kind": "SCALAR", "name": "Int" },
            object("__Schema"),
            object("__AppliedDirective"),
            { "kind": "SCALAR", "name": "Day", "specifiedByURL": "urn:day" },
            { "kind": "SCALAR", "name": "Hour", "specifiedByUrl": "urn:hour" },
            { "kind": "INTERFACE", "name": "Node", "interfaces": null, "fields": object("")["fields"] },
            { "kind": "OBJECT", "name": "Query", "description": "Two\nlines", "interfaces": [named("Node")],
              "fields": [{ "name": "berths", "type": berths, "isDeprecated": false, "deprecationReason": "",
                "args": [{ "name": "near", "type": named("Place"), "defaultValue": "{pier:[\"a\",null,B,true]}",
                           "deprecationReason": "Ask \"at\"." }] }] },
            { "kind": "UNION", "name": "Found", "possibleTypes": [named("Query")] },
            { "kind": "ENUM", "name": "Side", "enumValues": [
                { "name": "PORT", "isDeprecated": true, "deprecationReason": null },
                { "name": "AFT", "isDeprecated": true, "deprecationReason": "No longer supported" }] },
            { "kind": "INPUT_OBJECT", "name": "Place", "isOneOf": true, "unknown": [{}],
              "inputFields": [{ "name": "pier", "type": named("ID"), "defaultValue": null }] },
        ],
    });
    json!({ "__schema": schema })
}

#[test]
fn every_kind_of_definition() {
    let bare = harbour();
    let text = sdl(&bare.to_string());
    assert_eq!(sdl(&format!("\u{FEFF}{:#}", json!({ "data": bare, "errors": [] }))), text);
    expect![[r#"
        """The harbour."""
        schema {
          query: Query
        }

        directive @toll(euros: Float = 1.50) repeatable on FIELD | QUERY

        directive @ancient on FIELD | FRAGMENT_DEFINITION | FRAGMENT_SPREAD | INLINE_FRAGMENT

        directive @gone @deprecated(reason: "Sunk.") on FIELD

        scalar Day @specifiedBy(url: "urn:day")

        scalar Hour @specifiedBy(url: "urn:hour")

        interface Node {
          id: ID
        }

        """
        Two
        lines
        """
        type Query implements Node {
          berths(near: Place = { pier: ["a", null, B, true] } @deprecated(reason: "Ask \"at\".")): [Int!]!
        }

        union Found = Query

        enum Side {
          PORT @deprecated
          AFT @deprecated
        }

        input Place @oneOf {
          pier: ID
        }"#]].assert_eq(&text);
}

#[test]
fn the_schema_definition_is_there_when_names_would_mislead() {
    let first_lines = |json: &str| sdl(json).split("\n\n").next().unwrap().replace('\n', "");
    assert_eq!(first_lines(&with_types(json!([object("Query")]))), "type Query {  id: ID}");
    let not_a_root = with_types(json!([object("Query"), object("Subscription")]));
    assert_eq!(first_lines(&not_a_root), "schema {  query: Query}");
    let renamed = with_types(json!([object("Query")])).replace("Query", "Root");
    assert_eq!(first_lines(&renamed), "schema {  query: Root}");
}

#[test]
fn any_description_survives_printing() {
    for text in
        ["", " ", "\n a\n", "a\r\nb", "\"\"\" type X", "ends in \"", "\\", "\u{1B}[2J", "é⛴"]
    {
        let field = json!({ "name": "tide", "type": named("Int"), "description": text });
        assert!(!sdl(&with_field(field)).contains(['\u{1B}', '\r']));
    }
}

#[test]
fn errors_name_the_cause_and_the_place() {
    let typed = |ty| with_field(json!({ "name": "tide", "type": ty }));
    check_errors(
        &[
            " ",
            "<!doctype html>",
            "\u{FEFF}{\n\"é\": oops }",
            r#"{"data": {"__schema": {"#,
            "[]",
            r#"{"name": "ferries"}"#,
            r#"{"__schema": {"types": 7}}"#,
            r#"{"__schema": {"types": []}}"#,
            r#"{"errors": [{"message": "Off\u001b[2J\n"}, {}], "data": null}"#,
            r#"{"data": {"__schema": {"types": [null]}}, "errors": "No key"}"#,
            &with_types(json!([{ "kind": "OBJECT", "name": "Query" }])),
            &with_types(json!([object("Query { a: ID } type B")])),
            &with_types(
                json!([{ "kind": "ENUM", "name": "E", "enumValues": [{ "name": "true" }] }]),
            ),
            &typed(wrapped("LIST", Value::Null)),
            &typed(wrapped("NON_NULL", wrapped("NON_NULL", named("Int")))),
            &with_default(""),
            &with_default("[$day]"),
            &with_default("1) other(a: Int"),
        ],
        expect![[r#"
            NotJson at Some(" "): this is not JSON: it is empty
            NotJson at Some("<!doct"): this is not JSON: it looks like HTML or XML
            NotJson at Some("oops }"): this is not JSON: expected value
            NotJson at Some("{"): this is not JSON: it ends too early
            NotIntrospection at Some("[]"): this is not an introspection result: it starts a list, and not an object with `__schema`
            NotIntrospection at None: this is not an introspection result: it has no `__schema`, at the top or in `data`
            NotIntrospection at Some("7}}"): this is not an introspection result: invalid type: integer `7`, expected a sequence
            NotIntrospection at None: this is not an introspection result: the schema has no `queryType`
            ServerErrors at None: the server replied with an error: Off\u{1b}[2J\n (and 1 more)
            ServerErrors at None: the server replied with an error: No key
            NotIntrospection at Some("Query\""): this is not an introspection result: `Query` has no `fields`
            InvalidName at Some("Query "): `Query { a: ID } type B` is not a GraphQL name, which has ASCII letters, digits and `_`, and starts with no digit
            InvalidName at Some("true\"}"): `true` is reserved here
            NotIntrospection at Some("tide\","): this is not an introspection result: `tide` has a type that is deeper than the query asked for
            NotIntrospection at Some("tide\","): this is not an introspection result: `tide` has a type that is non-null twice
            InvalidDefault at Some("day\",\""): the default of `day` is ``, which is not a constant GraphQL value
            InvalidDefault at Some("day\",\""): the default of `day` is `[$day]`, which is not a constant GraphQL value
            InvalidDefault at Some("day\",\""): the default of `day` is `1) other(a: Int`, which is not a constant GraphQL value
        "#]],
    );
}

#[test]
fn deep_nesting_is_an_error_or_is_skipped() {
    let nest = |open: &str, close: &str| open.repeat(100_000) + "null" + &close.repeat(100_000);
    let kind = |json: &str| Document::from_introspection(json).unwrap_err().kind();
    let field = with_field(json!({ "name": "tide", "type": named("Int"), "other": 0 }));
    let deep_type = field.replace("null", &nest(r#"{"kind":"LIST","ofType":"#, "}"));
    assert_eq!(kind(&deep_type), IntrospectionErrorKind::NotJson);
    assert_eq!(kind(&nest(r#"{"data":"#, "}")), IntrospectionErrorKind::NotJson);
    assert_eq!(kind(&nest(r#"{"errors":"#, "}")), IntrospectionErrorKind::NotJson);
    assert_eq!(kind(&with_default(&nest("[", "]"))), IntrospectionErrorKind::InvalidDefault);
    assert_eq!(sdl(&field.replace('0', &nest("[", "]"))), sdl(&field));
    sdl(&with_default(&("{a:".repeat(256) + "1" + &"}".repeat(256))));
}

#[test]
fn a_damaged_result_is_an_error_or_prints_as_sdl() {
    fn damage(value: &mut Value, random: &mut fastrand::Rng) {
        let texts = ["", "a b", "null", "on", "LIST", "NON_NULL", "UNION", "\"", "{a:1}", "é\n#"];
        match value {
            _ if random.u8(..150) == 0 => {
                let text = json!(random.choice(texts));
                let others = [Value::Null, json!([]), json!({}), json!(true), text.clone(), text];
                *value = random.choice(others).unwrap();
            }
            Value::Array(items) => items.iter_mut().for_each(|it| damage(it, random)),
            Value::Object(map) => map.values_mut().for_each(|it| damage(it, random)),
            _ => {}
        }
    }
    let mut accepted = 0;
    for seed in 0..3000 {
        let mut result = harbour();
        damage(&mut result, &mut fastrand::Rng::with_seed(seed));
        let json = format!("{result:#}");
        match Document::from_introspection(&json) {
            Ok(_) => {
                sdl(&json);
                accepted += 1;
            }
            Err(error) => assert!(json.is_char_boundary(error.offset().unwrap_or(0) as usize)),
        }
    }
    assert!((500..2500).contains(&accepted), "{accepted}");
}

#[test]
#[cfg(feature = "validate")]
fn the_queries_are_valid() {
    use graphql_cst::ast::IntrospectionQuery;

    let schema = graphql_cst::semantic::Schema::parse("type Query { tide: Int }");
    for query in [IntrospectionQuery::default(), IntrospectionQuery::oldest()] {
        let text = query.to_string();
        let document = GraphQLParser::new(&text).parse_executable_document().into_result().unwrap();
        assert_eq!(schema.validate(&document), []);
    }
}
