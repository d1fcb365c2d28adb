//! Finds where a run of bytes ends. Each function takes an offset and returns a later one.

use super::BYTE_ORDER_MARK;

/// The first byte from `at` on that `stops`, or the end.
///
/// The compiler turns the test of a chunk into vector instructions, so a run that ends within its
/// first chunk costs no branch that depends on its length. Those are what a lexer mispredicts.
#[inline(always)]
fn find(bytes: &[u8], mut at: usize, stops: impl Fn(u8) -> bool) -> usize {
    while let Some(chunk) = bytes.get(at..).and_then(<[u8]>::first_chunk::<16>) {
        let mut flags = [0; 16];
        for (flag, &byte) in flags.iter_mut().zip(chunk) {
            *flag = if stops(byte) { u8::MAX } else { 0 };
        }
        match first_set(flags) {
            Some(index) => return at + index,
            None => at += 16,
        }
    }
    while bytes.get(at).is_some_and(|&byte| !stops(byte)) {
        at += 1;
    }
    at
}

/// The index of the first flag that is set.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[inline(always)]
#[allow(unsafe_code)]
fn first_set(flags: [u8; 16]) -> Option<usize> {
    use std::arch::x86_64::{_mm_loadu_si128, _mm_movemask_epi8};
    // SAFETY: SSE2 is enabled, and the load reads exactly the 16 bytes of `flags`.
    // The portable form below goes through memory here, which is measurably slower.
    let mask = unsafe { _mm_movemask_epi8(_mm_loadu_si128(flags.as_ptr().cast())) };
    (mask != 0).then(|| mask.trailing_zeros() as usize)
}

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
#[inline(always)]
fn first_set(flags: [u8; 16]) -> Option<usize> {
    let mask = u128::from_le_bytes(flags);
    (mask != 0).then(|| mask.trailing_zeros() as usize / 8)
}

/// Written without `||`, which would branch.
#[inline(always)]
pub(super) fn is_name_byte(byte: u8) -> bool {
    ((byte | 0x20).wrapping_sub(b'a') < 26) | (byte.wrapping_sub(b'0') < 10) | (byte == b'_')
}

/// Whether `text` is a GraphQL name.
pub(crate) fn is_name(text: &str) -> bool {
    text.bytes().next().is_some_and(|first| !first.is_ascii_digit())
        && text.bytes().all(is_name_byte)
}

#[inline]
pub(super) fn name(bytes: &[u8], at: usize) -> usize {
    find(bytes, at, |byte| !is_name_byte(byte))
}

/// The end of a run of spaces, tabs and line ends.
#[inline]
pub(super) fn blanks(bytes: &[u8], at: usize) -> usize {
    find(bytes, at, |byte| !((byte == b' ') | (byte == b'\n') | (byte == b'\t') | (byte == b'\r')))
}

/// Like [`blanks`], with byte-order marks.
#[inline]
pub(super) fn whitespace(bytes: &[u8], mut at: usize) -> usize {
    loop {
        at = blanks(bytes, at);
        if !bytes[at..].starts_with(BYTE_ORDER_MARK.as_bytes()) {
            return at;
        }
        at += BYTE_ORDER_MARK.len();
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
    find(bytes, at, |byte| (byte == b'"') | (byte == b'\\') | (byte == b'\n') | (byte == b'\r'))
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
