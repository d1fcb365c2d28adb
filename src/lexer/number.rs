//! Scans, checks and cooks number literals.

use std::num::IntErrorKind;

use super::scan::is_name_byte;
use crate::syntax::SyntaxKind::{self, FLOAT, INT};

/// Takes all that clings to a number, so that `40px` and `1.2.3` are each one bad token.
pub(super) fn scan(bytes: &[u8], start: usize) -> (SyntaxKind, usize) {
    let mut kind = if bytes[start] == b'.' { FLOAT } else { INT };
    let mut end = start + 1;
    while let Some(&byte) = bytes.get(end) {
        match byte {
            b'.' | b'e' | b'E' => kind = FLOAT,
            b'+' | b'-' if matches!(bytes[end - 1], b'e' | b'E') => {}
            _ if is_name_byte(byte) => {}
            _ => break,
        }
        end += 1;
    }
    (kind, end)
}

/// What is wrong with a number token, if anything.
pub(crate) fn fault(text: &str) -> Option<&'static str> {
    /// What follows the digits that `text` starts with.
    fn after_digits(text: &str) -> Option<&str> {
        let rest = text.trim_start_matches(|char: char| char.is_ascii_digit());
        (rest.len() < text.len()).then_some(rest)
    }

    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let Some(mut rest) = after_digits(unsigned) else {
        let dot = unsigned.starts_with('.');
        return Some(if dot { "write a digit before `.`" } else { "write a digit after `-`" });
    };
    if unsigned.starts_with('0') && unsigned.len() - rest.len() > 1 {
        return Some("remove the leading zero");
    }
    if let Some(fraction) = rest.strip_prefix('.') {
        let Some(after) = after_digits(fraction) else { return Some("write a digit after `.`") };
        rest = after;
    }
    if let Some(exponent) = rest.strip_prefix(['e', 'E']) {
        match after_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent)) {
            Some(after) => rest = after,
            None if exponent.len() <= 1 => return Some("write a digit in the exponent"),
            None => {}
        }
    }
    (!rest.is_empty()).then_some("a number cannot run into a name or a `.`; for text, use quotes")
}

/// The value, or on overflow the nearest one as an error. A malformed literal is zero.
pub(crate) fn cook_int(text: &str) -> Result<i32, i32> {
    text.parse().or_else(|error: std::num::ParseIntError| match error.kind() {
        IntErrorKind::PosOverflow => Err(i32::MAX),
        IntErrorKind::NegOverflow => Err(i32::MIN),
        _ => Ok(0),
    })
}

/// The nearest value. A malformed literal is zero.
pub(crate) fn cook_float(text: &str) -> f64 {
    text.parse().unwrap_or(0.0)
}
