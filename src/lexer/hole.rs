//! Finds the end of a JavaScript `${…}`.
//!
//! It knows strings, template literals and comments. It does not know regular expressions, so one
//! that holds a quote or an unpaired brace misleads it.

use super::scan;

/// The offset after the `}` that closes a hole whose code starts at `at`.
pub(super) fn end(bytes: &[u8], mut at: usize) -> Option<usize> {
    // The byte that closes each brace, string and template literal that is open.
    let mut open = vec![b'}'];
    while let Some(&closer) = open.last() {
        at += match (closer, bytes.get(at..)?) {
            (_, []) => return None,
            (_, [byte, ..]) if *byte == closer => {
                open.pop();
                1
            }
            (b'}', [b'/', b'/', ..]) => scan::line(bytes, at) - at,
            (b'}', [b'/', b'*', rest @ ..]) => memchr::memmem::find(rest, b"*/")? + 4,
            (b'}', &[opener @ (b'{' | b'"' | b'\'' | b'`'), ..]) => {
                open.push(if opener == b'{' { b'}' } else { opener });
                1
            }
            (b'`', [b'$', b'{', ..]) => {
                open.push(b'}');
                2
            }
            (_, [b'\\', ..]) => 2,
            _ => 1,
        };
    }
    Some(at)
}
