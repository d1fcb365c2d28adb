//! Rust tokens, outside a compiler. `tests/macro` tries them in one.

use graphql_cst::{ParserConfig, TokenStreamResult, parse_token_stream};

use crate::ast::lean;

fn parse(rust: &str) -> TokenStreamResult {
    parse_token_stream(rust.parse().unwrap(), ParserConfig::default())
}

#[test]
fn tokens_mean_what_the_text_would() {
    for (rust, graphql) in [
        ("query($a:[B!]! =-1){...F...on T{a}}", "query($a:[B!]!=-1){...F...on T{a}}"),
        ("{ a(b: -1.5e-3, c: 1E5) }", "{ a(b: -1.5e-3, c: 1E5) }"),
        (r##"{ a(b: r#"\n""#, c: "\x41\u{E9}") }"##, r#"{ a(b: "\\n\"", c: "Aé") }"#),
        (
            "\"\"\"\n  say \"a (b)\"\n  twice\n\"\"\" scalar A",
            "\"say \\\"a (b)\\\"\\ntwice\" scalar A",
        ),
        (r#"{ a(b: """""", c: ["" "d" ""]) }"#, r#"{ a(b: "", c: ["", "d", ""]) }"#),
        ("/// A comment.\n{ r#type }", "{ type }"),
    ] {
        let result = parse(rust);
        assert!(result.diagnostics.is_empty(), "{:?}", result.diagnostics);
        assert_eq!(result.document, lean(graphql));
    }
}

#[test]
fn each_error_has_the_span_of_its_token() {
    for (rust, token) in [
        ("type T { a Int }", "Int"),
        ("{ a(b: 0x1F) }", "0x1F"),
        ("{ a(b: [b\"c\"]) }", "b\"c\""),
        ("{ a # b\n }", "#"),
        ("{ . . . F }", "."),
        ("query Q", "Q"),
    ] {
        let result = parse(rust);
        let spans: Vec<_> =
            result.diagnostics.iter().map(|it| it.1.source_text().unwrap()).collect();
        assert_eq!(spans, [token], "{rust}");
    }
}
