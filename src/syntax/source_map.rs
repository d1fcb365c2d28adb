//! Converts between byte offsets and lines and columns.
//!
//! A query takes logarithmic time, however long the line is.

use super::ByteSpan;

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ColumnUnit {
    /// Bytes.
    Utf8,
    /// UTF-16 code units, as in JavaScript and by default in the Language Server Protocol.
    Utf16,
    /// Unicode scalar values.
    Char,
}

/// A line and a column, both counted from zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(C)]
pub struct SourcePosition {
    /// The number of line ends before it. `\n`, `\r` and `\r\n` each end one line.
    pub line: u32,
    /// Its distance from the start of the line.
    pub column: u32,
}

/// The lines of a text and the widths of its characters. It keeps no copy of the text.
///
/// ```
/// use graphql_cst::{ColumnUnit, SourceMap, SourcePosition};
///
/// let map = SourceMap::new("{\r\n  \"🍐\" x");
/// let position = SourcePosition { line: 1, column: 7 };
/// assert_eq!(map.position(12, ColumnUnit::Utf16), position);
/// assert_eq!(map.offset(position, ColumnUnit::Utf16), Some(12));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceMap {
    /// Without their line ends. There is always one.
    lines: Vec<ByteSpan>,
    wide: Vec<WideChar>,
}

/// A character of several bytes, with its offset in each unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct WideChar {
    start: [u32; 3],
    bytes: u32,
}

impl WideChar {
    fn start(self, unit: ColumnUnit) -> u32 {
        self.start[unit as usize]
    }

    fn end(self, unit: ColumnUnit) -> u32 {
        self.start(unit) + [self.bytes, 1 + self.bytes / 4, 1][unit as usize]
    }

    /// The character at byte `offset`, with only ASCII between `previous` and it.
    fn after(previous: Option<&Self>, offset: u32, bytes: u32) -> Self {
        let start = [ColumnUnit::Utf8, ColumnUnit::Utf16, ColumnUnit::Char].map(|unit| {
            previous.map_or(offset, |it| it.end(unit) + (offset - it.end(ColumnUnit::Utf8)))
        });
        Self { start, bytes }
    }
}

impl SourceMap {
    /// Indexes `text`, of which the first 4 GiB count.
    pub fn new(text: &str) -> Self {
        let mut map = Self { lines: Vec::new(), wide: Vec::new() };
        map.index(&text.as_bytes()[..text.len().min(u32::MAX as usize - 4)], 0);
        map
    }

    /// Appends the lines and wide characters of `bytes[start..]`.
    fn index(&mut self, bytes: &[u8], start: usize) {
        let mut line = start;
        for end in memchr::memchr2_iter(b'\n', b'\r', &bytes[start..]).map(|at| start + at) {
            if end >= line {
                self.lines.push(ByteSpan::between(line, end));
                line = end + if bytes[end..].starts_with(b"\r\n") { 2 } else { 1 };
            }
        }
        self.lines.push(ByteSpan::between(line, bytes.len()));

        const CHUNK: usize = 64;
        for (index, chunk) in bytes[start..].chunks(CHUNK).enumerate() {
            if chunk.is_ascii() {
                continue;
            }
            for (offset, byte) in (start + index * CHUNK..).zip(chunk).filter(|it| *it.1 >= 0xC0) {
                let wide = WideChar::after(self.wide.last(), offset as u32, byte.leading_ones());
                self.wide.push(wide);
            }
        }
    }

    /// Follows an edit of `old`, which has moved what follows by `shift` and made `text`.
    /// Only the lines that it touches are read.
    #[cfg(any(feature = "ide", feature = "wasm"))]
    pub(crate) fn update(&mut self, text: &str, old: ByteSpan, shift: super::Shift) {
        // An edit at the start of a line may give the `\r` of the line before a `\n`.
        let first = self.lines.partition_point(|line| line.start < old.start).saturating_sub(1);
        let last = self.lines.partition_point(|line| line.end < old.end).min(self.lines.len() - 1);
        let ByteSpan { start, end } = ByteSpan::new(self.lines[first].start, self.lines[last].end);
        let later_lines = self.lines.split_off(last + 1);
        let later_wide =
            self.wide.split_off(self.wide.partition_point(|it| it.start(ColumnUnit::Utf8) < end));
        self.lines.truncate(first);
        self.wide.truncate(self.wide.partition_point(|it| it.start(ColumnUnit::Utf8) < start));

        let end = shift.apply(end) as usize;
        self.index(&text.as_bytes()[..end], start as usize);
        // A `\r` that now stands before the old line's `\n` ends the line in its place.
        if text.as_bytes()[..end].ends_with(b"\r") && text.as_bytes()[end..].starts_with(b"\n") {
            self.lines.pop();
        }
        self.lines.extend(later_lines.iter().map(|line| line.shifted(shift)));
        for wide in later_wide {
            let offset = shift.apply(wide.start(ColumnUnit::Utf8));
            self.wide.push(WideChar::after(self.wide.last(), offset, wide.bytes));
        }
    }

    /// The number of lines, which is one more than the number of line ends.
    pub fn line_count(&self) -> u32 {
        self.lines.len() as u32
    }

    /// The bytes of a line, without its line end.
    pub fn line_span(&self, line: u32) -> Option<ByteSpan> {
        self.lines.get(line as usize).copied()
    }

    /// The position of a byte offset.
    ///
    /// An offset inside a character or a `\r\n` counts as its start, and one past the text as its end.
    pub fn position(&self, offset: u32, unit: ColumnUnit) -> SourcePosition {
        let line = self.lines.partition_point(|line| line.start <= offset) - 1;
        let ByteSpan { start, end } = self.lines[line];
        let column = self.units_before(offset.min(end), unit) - self.units_before(start, unit);
        SourcePosition { line: line as u32, column }
    }

    /// The byte offset of a position, if the text has that line.
    ///
    /// A column inside a character counts as its start, and one past the line as its end.
    pub fn offset(&self, position: SourcePosition, unit: ColumnUnit) -> Option<u32> {
        let line = self.line_span(position.line)?;
        let target = self.units_before(line.start, unit).saturating_add(position.column);
        Some(self.bytes_before(target, unit).min(line.end))
    }

    /// The length in `unit` of the text before a byte offset.
    pub fn units_before(&self, offset: u32, unit: ColumnUnit) -> u32 {
        self.convert(offset, ColumnUnit::Utf8, unit)
    }

    /// The byte offset at which the text so far has the length `units`.
    pub fn bytes_before(&self, units: u32, unit: ColumnUnit) -> u32 {
        self.convert(units, unit, ColumnUnit::Utf8)
    }

    fn convert(&self, offset: u32, from: ColumnUnit, to: ColumnUnit) -> u32 {
        let before = self.wide.partition_point(|wide| wide.start(from) < offset);
        match self.wide[..before].last() {
            None => offset,
            Some(wide) if offset < wide.end(from) => wide.start(to),
            Some(wide) => wide.end(to).saturating_add(offset - wide.end(from)),
        }
    }
}
