//! Rust tokens, outside a compiler. `tests/macro` tries them in one.

use graphql_cst::{ParserConfig, Severity, TokenStreamResult, parse_token_stream};
use proc_macro2::{Group, Span, TokenStream, TokenTree};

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

/// The tokens as a macro would make them, with no positions.
fn at_call_site(tokens: TokenStream) -> TokenStream {
    let strip = |mut token| {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), at_call_site(group.stream())).into();
        }
        token.set_span(Span::call_site());
        token
    };
    tokens.into_iter().map(strip).collect()
}

fn parse_at_call_site(rust: &str) -> TokenStreamResult {
    parse_token_stream(at_call_site(rust.parse().unwrap()), ParserConfig::default())
}

fn severities(result: &TokenStreamResult) -> Vec<Severity> {
    result.diagnostics.iter().map(|it| it.0.severity()).collect()
}

#[test]
fn without_positions_only_a_closed_block_string_is_one() {
    for text in [
        r#"{ a(b: ["" "b"]) }"#,
        r#"{ a(b: ["" "b"], c: ["d" ""]) }"#,
        r#"{ a(b: ["" "b"]) } """c""" scalar D"#,
        r#"input A { b: C = "" "d" e: F """g""" h: I }"#,
        r#"{ a(b: """c""", d: """""") }"#,
    ] {
        let result = parse_at_call_site(text);
        assert_eq!(severities(&result), [], "{text}");
        assert_eq!(result.document, lean(text));
    }
}

#[test]
fn a_block_string_keeps_all_that_is_between_its_inner_quotes() {
    for text in [
        r#""""a "b /* c */ d" e""" scalar A"#,
        "\"\"\"see \"http://port\n\" é\"\"\" scalar A",
        "\"\"\"a \"b /// c\n\" d\"\"\" scalar A",
        "\"\"\"a \"b //! c\n\" d\"\"\" scalar A",
        "scalar B \"\"\"é \"b\tc  \n d\" e\"\"\" scalar A",
    ] {
        let result = parse(text);
        assert_eq!(severities(&result), [], "{text}");
        assert_eq!(result.document, lean(text));
    }
}

#[test]
fn a_block_string_that_may_have_lost_text_is_reported() {
    let closed_in_a_comment = "\"\"\"a \"b // \"\"\"\n\" c\"\"\" scalar A";
    assert_eq!(severities(&parse(closed_in_a_comment)), [Severity::Error]);
    for (text, severity) in [
        (r#""""a "b c d" e""" scalar A"#, Severity::Error),
        (r#""""a "b c" d""" scalar A"#, Severity::Error),
        (r#""""a " b " c""" scalar A"#, Severity::Warning),
        (r#"{ a(b: ["" "c" ""]) }"#, Severity::Warning),
    ] {
        assert_eq!(severities(&parse_at_call_site(text)), [severity], "{text}");
    }
}
