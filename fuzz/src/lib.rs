//! What the fuzz targets share.

use graphql_cst::{Edition, ParserConfig, TextEdit, TextRange};

/// Settings that follow from the length of the input, so that any GraphQL file is a good seed.
pub fn config(text: &str) -> ParserConfig {
    let default = ParserConfig::default();
    match text.len() % 8 {
        0 => default.with_templates(true).with_fragment_arguments(true),
        1 => default.with_edition(Edition::October2021).with_max_depth(3),
        2 => default.with_max_tokens(Some(20)).with_max_diagnostics(2),
        _ => default,
    }
}

/// Reads `before~old~new~after` as a text, the edit that puts `new` in place of `old`, and its undoing.
pub fn edit(input: &str) -> Option<(String, TextEdit, TextEdit)> {
    let [before, old, new, after] = input.splitn(4, '~').collect::<Vec<_>>()[..] else {
        return None;
    };
    let range =
        |text: &str| TextRange::at((before.len() as u32).into(), (text.len() as u32).into());
    Some((
        [before, old, after].concat(),
        TextEdit::replace(range(old), new),
        TextEdit::replace(range(new), old),
    ))
}
