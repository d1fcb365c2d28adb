//! An edit, and then its undoing, each give a fresh parse.
#![no_main]

use graphql_cst::CstParser;

libfuzzer_sys::fuzz_target!(|input: &str| {
    let Some((mut text, edit, undo)) = graphql_cst_fuzz::edit(input) else { return };
    let parser = CstParser::with_config(graphql_cst_fuzz::config(input));
    let mut tree = parser.parse(&text);
    for edit in [&edit, &undo, &edit] {
        text.replace_range(std::ops::Range::<usize>::from(edit.range()), edit.text());
        tree = tree.reparse(edit).unwrap();
        let fresh = parser.parse(&text);
        assert_eq!(tree.diagnostics(), fresh.diagnostics());
        assert!(tree.green() == fresh.green());
    }
});
