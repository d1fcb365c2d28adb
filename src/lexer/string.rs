//! Turns string tokens into their values.
//!
//! A value that is one unbroken piece of its token is borrowed. Malformed tokens have values too.

use std::borrow::Cow;

use super::scan;

pub(crate) const TRIPLE_QUOTE: &str = "\"\"\"";
pub(crate) const ESCAPED_TRIPLE_QUOTE: &str = "\\\"\"\"";

/// If people mistake `opener` for a GraphQL quote, the characters that they close it with.
pub(super) fn wrong_quotes(opener: char) -> &'static str {
    match opener {
        '\'' => "'",
        '‘' | '’' => "‘’'",
        '“' | '”' | '„' => "“”\"",
        _ => "",
    }
}

#[inline]
pub(crate) fn is_block(token: &str) -> bool {
    token.starts_with(TRIPLE_QUOTE)
}

/// What stands between the quotes, and whether the closing ones are there.
#[inline]
pub(crate) fn content(token: &str) -> (&str, bool) {
    let (open, closed) = if let Some(open) = token.strip_prefix(TRIPLE_QUOTE) {
        (open, open.strip_suffix(TRIPLE_QUOTE).filter(|content| !content.ends_with('\\')))
    } else if let Some(open) = token.strip_prefix('"') {
        let escapes = |content: &str| content.bytes().rev().take_while(|&it| it == b'\\').count();
        (open, open.strip_suffix('"').filter(|content| escapes(content) % 2 == 0))
    } else {
        let mut chars = token.chars();
        let closers = chars.next().map_or("", wrong_quotes);
        (chars.as_str(), chars.as_str().strip_suffix(|char| closers.contains(char)))
    };
    (closed.unwrap_or(open), closed.is_some())
}

/// The value of a string token. A bad escape stands for itself.
#[inline(always)]
pub(crate) fn cook(token: &str) -> Cow<'_, str> {
    if let Some(line) = single_line(token) {
        return Cow::Borrowed(line);
    }
    match cook_any(token) {
        (_, Some(owned)) => Cow::Owned(owned.into_string()),
        (borrowed, None) => Cow::Borrowed(borrowed),
    }
}

/// The value, either borrowed or owned. If this returned a `Cow`, the common case of [`cook`] would
/// share its place on the stack, and be read back from there with a stall.
#[inline(never)]
fn cook_any(token: &str) -> (&str, Option<Box<str>>) {
    let (content, _) = content(token);
    let value = if is_block(token) { dedent(content) } else { unescape(content) };
    match value {
        Cow::Borrowed(value) => (value, None),
        Cow::Owned(value) => ("", Some(value.into_boxed_str())),
    }
}

fn unescape(content: &str) -> Cow<'_, str> {
    let (mut value, mut copied) = (String::new(), 0);
    for Escape { start, end, value: char } in escapes(content) {
        if let Some(char) = char {
            value.reserve(content.len() - copied);
            value.push_str(&content[copied..start]);
            value.push(char);
            copied = end;
        }
    }
    if copied == 0 { Cow::Borrowed(content) } else { Cow::Owned(value + &content[copied..]) }
}

/// A backslash sequence, and the character that it stands for if it is valid.
pub(crate) struct Escape {
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) value: Option<char>,
}

pub(crate) fn escapes(content: &str) -> impl Iterator<Item = Escape> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + memchr::memchr(b'\\', &content.as_bytes()[end..])?;
        let (length, value) = escape(&content[start..]);
        end = start + length;
        Some(Escape { start, end, value })
    })
}

/// The length and the value of the escape that starts `text`.
fn escape(text: &str) -> (usize, Option<char>) {
    let value = match text[1..].chars().next() {
        Some(same @ ('"' | '\\' | '/')) => same,
        Some('b') => '\u{8}',
        Some('f') => '\u{C}',
        Some('n') => '\n',
        Some('r') => '\r',
        Some('t') => '\t',
        Some('u') if text[2..].starts_with('{') => return braced_escape(text),
        Some('u') => return fixed_escape(text),
        other => return (1 + other.map_or(0, char::len_utf8), None),
    };
    (2, Some(value))
}

/// Up to `most` letters and digits at the start of `text`, and their value if they are hexadecimal.
fn hex_digits(text: &str, most: usize) -> (usize, Option<u32>) {
    let length = text.bytes().take(most).take_while(u8::is_ascii_alphanumeric).count();
    (length, u32::from_str_radix(&text[..length], 16).ok())
}

/// `\u{1F350}`
fn braced_escape(text: &str) -> (usize, Option<char>) {
    let (digits, code) = hex_digits(&text[3..], usize::MAX);
    let closed = text[3 + digits..].starts_with('}');
    let code = code.filter(|_| closed && digits <= 8);
    (3 + digits + usize::from(closed), code.and_then(char::from_u32))
}

/// `\u00E9`, or a surrogate pair of two such.
fn fixed_escape(text: &str) -> (usize, Option<char>) {
    let unit = |text: &str| match hex_digits(text.strip_prefix("\\u")?, 4) {
        (4, Some(code)) => Some(code as u16),
        _ => None,
    };
    let Some(first) = unit(text) else { return (2 + hex_digits(&text[2..], 4).0, None) };
    match char::decode_utf16([first].into_iter().chain(unit(&text[6..]))).next() {
        Some(Ok(char)) => (6 * char.len_utf16(), Some(char)),
        _ => (6, None),
    }
}

/// Each line of `text` with its offset, without its line end.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut next = Some(0);
    std::iter::from_fn(move || {
        let start = next?;
        let end = scan::line(text.as_bytes(), start);
        next = match text.as_bytes()[end..] {
            [] => None,
            [b'\r', b'\n', ..] => Some(end + 2),
            _ => Some(end + 1),
        };
        Some((start, &text[start..end]))
    })
}

/// The number of spaces and tabs that start `line`.
#[inline]
pub(crate) fn indentation(line: &str) -> usize {
    line.bytes().take_while(|byte| matches!(byte, b' ' | b'\t')).count()
}

/// The spaces and tabs that `line` starts with.
pub(crate) fn leading_blanks(line: &str) -> &str {
    &line[..indentation(line)]
}

/// What ends the first line of `text`, if it has more than one.
pub(crate) fn first_line_ending(text: &str) -> Option<&'static str> {
    let rest = &text[text.find(['\n', '\r'])?..];
    ["\r\n", "\n", "\r"].into_iter().find(|it| rest.starts_with(it))
}

/// The value of a closed block string that has one line of text and no backslash, as most have.
#[inline(never)]
fn single_line(token: &str) -> Option<&str> {
    let content = token.strip_prefix(TRIPLE_QUOTE)?.strip_suffix(TRIPLE_QUOTE)?;
    let bytes = content.as_bytes();
    let first = bytes.iter().position(|&byte| !scan::is_blank(byte))?;
    let last = bytes.iter().rposition(|&byte| !scan::is_blank(byte))?;
    let is_line_end = |byte: &u8| matches!(byte, b'\n' | b'\r');
    // The line of the opening quotes keeps its indentation, and any line keeps the blanks at its end.
    let start = if bytes[..first].iter().any(is_line_end) { first } else { 0 };
    let end = bytes[last..].iter().position(is_line_end).map_or(bytes.len(), |at| last + at);
    content.get(start..end).filter(|line| scan::is_plain_line(line.as_bytes()))
}

/// The specification's `BlockStringValue`.
fn dedent(content: &str) -> Cow<'_, str> {
    // From the first line with text to the last, and how many lines have text.
    let (mut start, mut end, mut filled) = (0, 0, 0);
    let mut common = usize::MAX;
    for (offset, line) in lines(content) {
        let indent = indentation(line);
        if indent < line.len() {
            if filled == 0 {
                start = offset;
            }
            if offset > 0 {
                common = common.min(indent);
            }
            (end, filled) = (offset + line.len(), filled + 1);
        }
    }
    // The line of the opening quotes keeps its indentation.
    let body = &content[if start > 0 { start + common } else { 0 }..end];
    let has = |byte| memchr::memchr(byte, body.as_bytes()).is_some();
    let value = if filled <= 1 || (common == 0 && !has(b'\r')) {
        Cow::Borrowed(body)
    } else {
        let mut value = String::with_capacity(body.len());
        for (offset, line) in lines(body) {
            if offset > 0 {
                value.push('\n');
            }
            value.push_str(if offset == 0 { line } else { line.get(common..).unwrap_or("") });
        }
        Cow::Owned(value)
    };
    if has(b'\\') && value.contains(ESCAPED_TRIPLE_QUOTE) {
        return Cow::Owned(value.replace(ESCAPED_TRIPLE_QUOTE, TRIPLE_QUOTE));
    }
    value
}
