//! Any text prints back, and `check` finds what `parse` finds.
#![no_main]

use graphql_cst::CstParser;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let parser = CstParser::with_config(graphql_cst_fuzz::config(text));
    let parse = parser.parse(text);
    assert_eq!(parse.to_string(), text);
    assert_eq!(parse.diagnostics(), parser.check(text));
    assert!(parse.diagnostics().iter().all(|it| text.get(it.span().range()).is_some()));
    for node in parse.syntax().descendants().skip(1) {
        let edges = [node.first_child_or_token(), node.last_child_or_token()];
        assert!(edges.iter().all(|it| it.as_ref().is_some_and(|it| !it.kind().is_trivia())));
    }
    assert_eq!(parser.parse_field_set(text).syntax().text(), text);
    assert_eq!(parser.parse_value(text).syntax().text(), text);
    assert_eq!(parser.parse_schema_coordinate(text).syntax().text(), text);
});
