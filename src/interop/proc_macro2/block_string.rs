//! Puts a `"""` block string together again from the Rust tokens that it was cut into.
//!
//! To Rust, `"""a"""` is three strings. In `"""say "a b" twice"""` the words between the inner
//! quotes are code, whose spaces and comments are in no token. They come from the source if that
//! can be had, and if they may be lost there is a diagnostic.

use proc_macro2::{LineColumn, Span};

use super::SpeltToken;
use crate::lexer::Lexer;
use crate::lexer::string::TRIPLE_QUOTE;
use crate::syntax::Severity;

pub(super) struct BlockString {
    /// With its quotes.
    pub(super) text: String,
    /// How many pieces it takes.
    pub(super) count: usize,
    /// Why `text` may not be what was written.
    pub(super) doubt: Option<(Severity, &'static str)>,
}

const MAY_BE_A_LIST: &str = "this is read as a block string, but may be several strings";
const MAY_LACK_TEXT: &str = "Rust drops spaces and comments between the quotes in a block string";

/// The block string that `pieces` start with, if they do.
pub(super) fn read(pieces: &[SpeltToken]) -> Option<BlockString> {
    let [first, second, ..] = pieces else { return None };
    if first.text != "\"\"" || !second.text.starts_with('"') {
        return None;
    }
    match gap(first, second) {
        Some(gap) if gap.is_empty() => Some(read_with_positions(pieces)),
        Some(_) => None,
        None => read_without_positions(pieces),
    }
}

fn read_with_positions(pieces: &[SpeltToken]) -> BlockString {
    let (text, count) = join(pieces);
    let pieces = &pieces[..count];
    // One that is never closed is the parser's to report.
    if count <= 3 || closed_length(&text).is_none() {
        return BlockString { text, count, doubt: None };
    }
    let is_whole = match source_text(pieces) {
        Some(source) if closed_length(&source) == Some(source.len()) => {
            return BlockString { text: source, count, doubt: None };
        }
        Some(source) => source == text,
        None => pieces.windows(2).all(|pair| {
            gap(&pair[0], &pair[1]).is_some_and(|it| it.len() < "/**/".len() && !it.contains('\n'))
        }),
    };
    BlockString { text, count, doubt: (!is_whole).then_some((Severity::Error, MAY_LACK_TEXT)) }
}

/// Tokens that a macro made do not tell `"" "b"` from `"""b"`. They start a block string only if
/// it is closed within the same brackets.
fn read_without_positions(pieces: &[SpeltToken]) -> Option<BlockString> {
    let (text, count) = join(pieces);
    let (first, pieces) = (&pieces[0], &pieces[..count]);
    if closed_length(&text) != Some(text.len()) || pieces.iter().any(|it| it.depth < first.depth) {
        return None;
    }
    // A word just after a quote is the suffix of that string's token.
    let has_two_words =
        |pair: &[SpeltToken]| !pair[0].text.ends_with('"') && !pair[1].text.starts_with('"');
    let doubt = if pieces.windows(2).any(has_two_words) {
        Some((Severity::Error, MAY_LACK_TEXT))
    } else if first.is_in_list {
        Some((Severity::Warning, MAY_BE_A_LIST))
    } else {
        // A lone word between quotes seldom has spaces around it.
        (count > 3).then_some((Severity::Warning, MAY_LACK_TEXT))
    };
    Some(BlockString { text, count, doubt })
}

/// The text of `pieces` up to the one that closes the block string, and how many those are.
fn join(pieces: &[SpeltToken]) -> (String, usize) {
    let mut text = pieces[0].text.clone();
    for (count, pair) in (2..).zip(pieces.windows(2)) {
        let unsearched = text.len() - 2;
        text.extend([&gap(&pair[0], &pair[1]).unwrap_or_default(), pair[1].text.as_str()]);
        let has_quotes =
            memchr::memmem::find(&text.as_bytes()[unsearched..], TRIPLE_QUOTE.as_bytes()).is_some();
        if has_quotes && closed_length(&text).is_some() {
            return (text, count);
        }
    }
    (text, pieces.len())
}

/// The length of the block string that `text` starts with, if it is closed.
fn closed_length(text: &str) -> Option<usize> {
    let token = Lexer::new(text).token(0);
    (!token.suspect).then_some(token.span.end as usize)
}

/// White space as wide as the room between two pieces, if they have positions.
fn gap(before: &SpeltToken, after: &SpeltToken) -> Option<String> {
    let (end, start) = (before.span.end(), after.span.start());
    // The tokens of a macro share one span, which may be empty.
    if before.span.start() == end || start < end {
        return None;
    }
    Some(match start.line - end.line {
        0 => " ".repeat(start.column - end.column),
        lines => "\n".repeat(lines) + &" ".repeat(start.column),
    })
}

/// The source from the first of `pieces` to the last.
fn source_text(pieces: &[SpeltToken]) -> Option<String> {
    let (first, last) = (pieces.first()?, pieces.last()?);
    // A stable compiler joins no spans, but has the text of the whole macro call.
    let outer = first.span.join(last.span).unwrap_or_else(Span::call_site);
    let source = outer.source_text()?;
    let offset = |position| offset_of(position, &source, outer.start());
    let text = source.get(offset(first.span.start())?..offset(last.span.end())?)?;
    // The call may be in another file than the tokens.
    let is_same =
        text.strip_prefix(&first.text)?.starts_with(&pieces[1].text) && text.ends_with(&last.text);
    is_same.then(|| text.to_owned())
}

/// Where `position` is in `text`, which starts at `start`.
fn offset_of(position: LineColumn, text: &str, start: LineColumn) -> Option<usize> {
    let mut current = start;
    for (offset, char) in text.char_indices() {
        if current == position {
            return Some(offset);
        }
        current = match char {
            '\n' => LineColumn { line: current.line + 1, column: 0 },
            _ => LineColumn { column: current.column + 1, ..current },
        };
    }
    (current == position).then_some(text.len())
}
