//! Finds where a run of bytes ends. Each function takes an offset and returns a later one.

use super::BYTE_ORDER_MARK;

static NAME_BYTE: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < 256 {
        table[byte] = (byte as u8).is_ascii_alphanumeric() || byte as u8 == b'_';
        byte += 1;
    }
    table
};

pub(super) fn is_name_byte(byte: u8) -> bool {
    NAME_BYTE[usize::from(byte)]
}

/// Whether `text` is a GraphQL name.
pub(crate) fn is_name(text: &str) -> bool {
    text.bytes().next().is_some_and(|first| !first.is_ascii_digit())
        && text.bytes().all(is_name_byte)
}

#[inline]
pub(super) fn name(bytes: &[u8], mut at: usize) -> usize {
    while bytes.get(at).is_some_and(|&byte| is_name_byte(byte)) {
        at += 1;
    }
    at
}

#[inline]
pub(super) fn whitespace(bytes: &[u8], mut at: usize) -> usize {
    loop {
        match bytes.get(at) {
            Some(b' ' | b'\t' | b'\n' | b'\r') => at += 1,
            Some(0xEF) if bytes[at..].starts_with(BYTE_ORDER_MARK.as_bytes()) => at += 3,
            _ => return at,
        }
    }
}

/// The next line end.
#[inline]
pub(super) fn line(bytes: &[u8], at: usize) -> usize {
    memchr::memchr2(b'\n', b'\r', &bytes[at..]).map_or(bytes.len(), |found| at + found)
}

/// The next quote, backslash or line end.
#[inline]
pub(super) fn plain_string(bytes: &[u8], at: usize) -> usize {
    let found = bytes[at..].iter().position(|byte| matches!(byte, b'"' | b'\\' | b'\n' | b'\r'));
    found.map_or(bytes.len(), |found| at + found)
}

/// The end of the next `"""` that is not escaped.
#[inline]
pub(super) fn block_string(bytes: &[u8], mut at: usize) -> Option<usize> {
    loop {
        at += memchr::memchr(b'"', &bytes[at..])?;
        if !bytes[at..].starts_with(b"\"\"\"") {
            at += 1;
        } else if bytes[at - 1] == b'\\' {
            at += 3;
        } else {
            return Some(at + 3);
        }
    }
}
