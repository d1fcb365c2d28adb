//! Lines and columns.

use graphql_cst::{ByteSpan, ColumnUnit, SourceMap, SourcePosition, TextRange};
use proptest::prelude::*;

use crate::properties;

type Width = fn(char) -> usize;

const UNITS: [(ColumnUnit, Width); 3] = [
    (ColumnUnit::Utf8, char::len_utf8),
    (ColumnUnit::Utf16, char::len_utf16),
    (ColumnUnit::Char, |_| 1),
];

proptest! {
    #![proptest_config(properties(300))]

    #[test]
    fn positions_agree_with_counting(text in "[aé漢🍐\u{2028}\r\n]{0,60}") {
        let map = SourceMap::new(&text);
        for (unit, width) in UNITS {
            let mut position = SourcePosition::default();
            for (offset, char) in text.char_indices().chain([(text.len(), 'a')]) {
                if char == '\n' && text[..offset].ends_with('\r') {
                    continue;
                }
                prop_assert_eq!(map.position(offset as u32, unit), position);
                prop_assert_eq!(map.offset(position, unit), Some(offset as u32));
                position = match char {
                    '\n' | '\r' => SourcePosition { line: position.line + 1, column: 0 },
                    _ => SourcePosition { column: position.column + width(char) as u32, ..position },
                };
            }
        }
    }
}

#[test]
fn positions_off_the_text_are_clamped() {
    let (map, at) = (SourceMap::new("🍐\r\nb"), |line, column| SourcePosition { line, column });
    assert_eq!(map.offset(at(0, 1), ColumnUnit::Utf16), Some(0));
    assert_eq!(map.offset(at(0, u32::MAX), ColumnUnit::Utf16), Some(4));
    assert_eq!(map.offset(at(2, 0), ColumnUnit::Utf16), None);
    assert_eq!(
        [2, 5, 99].map(|offset| map.position(offset, ColumnUnit::Char)),
        [at(0, 0), at(0, 1), at(1, 1)]
    );
}

#[test]
fn spans_convert_to_and_from_ranges() {
    let range = TextRange::new(2.into(), 5.into());
    assert_eq!(
        (ByteSpan::from(range), TextRange::from(ByteSpan::new(2, 5))),
        (ByteSpan::new(2, 5), range)
    );
}
