//! Reports with source excerpts, from the library. `cli.rs` tests more of their layout.

use expect_test::expect;
use graphql_cst::report::{Renderer, SourceFile};
use graphql_cst::{ByteSpan, Diagnostic, Severity};

#[test]
fn a_hint_is_called_one() {
    let file = SourceFile::new("tides\u{1b}.graphql", "{ high }");
    let hint =
        Diagnostic::custom("Calm", ByteSpan::new(2, 6), "rough").with_severity(Severity::Hint);
    expect![[r#"
        hint[custom]: rough
         --> tides�.graphql:1:3
          |
        1 | { high }
          |   ^^^^"#]]
    .assert_eq(&Renderer::plain().render(&hint, &file));
    assert!(Renderer::styled().render(&hint, &file).contains("\u{1b}[1m"));
}

#[test]
fn a_span_that_does_not_fit_the_text_is_still_reported() {
    for text in ["", "\u{FEFF}é\r\n🍐\u{1b}\n"] {
        let file = SourceFile::new("tides.graphql", text);
        let offsets = || (0..16).chain([u32::MAX]);
        for (start, end) in offsets().flat_map(|start| offsets().map(move |end| (start, end))) {
            let diagnostic = Diagnostic::custom("Calm", ByteSpan::new(start, end), "rough");
            let report = Renderer::plain().render(&diagnostic, &file);
            assert!(report.starts_with("error[custom]: rough\n --> tides.graphql:"), "{report}");
            assert!(file.line_and_column(start).1 >= 1);
        }
    }
}
