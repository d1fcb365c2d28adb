//! Diagnostics as a server sends or logs them.

use graphql_cst::{ResponseError, SourceMap};

fn first_error(request: &str) -> ResponseError {
    graphql_cst::check(request)[0].to_response_error(&SourceMap::new(request))
}

fn locations(error: &ResponseError) -> Vec<(u32, u32)> {
    error.locations.iter().map(|it| (it.line, it.column)).collect()
}

#[test]
fn locations_count_as_in_graphql_js() {
    for (request, expected) in [
        ("{ ?", (1, 3)),
        ("\u{FEFF}{ ?", (1, 4)),
        ("{ a(b: \"🍐é\") ?", (1, 15)),
        ("{\r\n a\r b\n\t?", (4, 2)),
        ("{ a(b: \"\u{2028}\") ?", (1, 13)),
    ] {
        assert_eq!(locations(&first_error(&format!("{request} c }}"))), [expected], "{request:?}");
    }
}

#[test]
fn a_label_is_a_further_location() {
    assert_eq!(locations(&first_error("query {\n  high")), [(2, 7), (1, 7)]);
}

#[cfg(feature = "validate")]
#[test]
fn a_label_in_another_text_is_no_location() {
    let builder = graphql_cst::semantic::Schema::builder();
    let schema = builder.source("a", "type Query { a: Int }").source("b", "scalar Query").build();
    let found = &schema.diagnostics()[0];
    assert_eq!(found.labels()[0].path(), Some("a"));
    assert_eq!(locations(&found.to_response_error(&SourceMap::new("scalar Query"))), [(1, 8)]);
}

#[cfg(feature = "serde")]
#[test]
fn a_response_error_is_serialized_as_the_specification_has_it() {
    expect_test::expect![[r#"{"message":"GraphQL strings take double quotes; write `\"top\"`","locations":[{"line":1,"column":15}],"extensions":{"code":"single-quoted-string"}}"#]]
        .assert_eq(&serde_json::to_string(&first_error("{ seats(deck: 'top') }")).unwrap());
}

#[cfg(feature = "serde")]
#[test]
fn a_diagnostic_is_serialized_whole() {
    use graphql_cst::{ByteSpan, Diagnostic, Severity};
    use serde_json::json;

    let mut found = graphql_cst::check("{ high");
    found.push(
        Diagnostic::custom("Calm", ByteSpan::new(2, 6), "rough").with_severity(Severity::Hint),
    );
    let expected = json!([
        {
            "severity": "error", "code": "unclosed-bracket", "rule": null, "message": "missing `}`",
            "help": null, "path": null, "span": { "start": 6, "end": 6 },
            "labels": [{ "message": "this `{` is not closed", "path": null, "span": { "start": 0, "end": 1 } }],
        },
        {
            "severity": "hint", "code": "custom", "rule": "Calm", "message": "rough",
            "help": null, "path": null, "span": { "start": 2, "end": 6 }, "labels": [],
        },
    ]);
    assert_eq!(serde_json::to_value(found).unwrap(), expected);
}
