//! Formatting keeps the meaning and the comments, and a second pass changes nothing.
#![no_main]

use graphql_cst::format::{FormatOptions, format};
use graphql_cst::{CstParser, Parse, SyntaxKind};

fn comments(parse: &Parse) -> Vec<String> {
    let tokens = parse.syntax().descendants_with_tokens().filter_map(|it| it.into_token());
    let comments = tokens.filter(|it| it.kind() == SyntaxKind::COMMENT);
    comments
        .map(|it| {
            it.text()
                .trim_end_matches(|char: char| char.is_whitespace() || char == '\u{FEFF}')
                .to_owned()
        })
        .collect()
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    // The output may have more tokens: a long union gains a leading `|`.
    let parser = CstParser::with_config(graphql_cst_fuzz::config(text).with_max_tokens(None));
    let (before, options) =
        (parser.parse(text), FormatOptions::default().with_print_width(text.len() as u32 % 90));
    let Ok(output) = format(&before, options) else { return };
    let after = parser.parse(&output);
    assert_eq!(after.document(), before.document());
    assert_eq!(comments(&after), comments(&before));
    assert_eq!(format(&after, options), Ok(output));
});
