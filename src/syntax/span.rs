//! Ranges of bytes in a source text.

use std::fmt;
use std::ops::Range;

use text_size::TextRange;

/// A range of bytes in a source text.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct ByteSpan {
    /// The offset of the first byte.
    pub start: u32,
    /// The offset just past the last byte.
    pub end: u32,
}

impl ByteSpan {
    /// The bytes from `start` up to, but not including, `end`.
    #[inline]
    pub const fn new(start: u32, end: u32) -> Self {
        Self { start, end }
    }

    /// The point just before the byte at `offset`.
    #[inline]
    pub const fn empty(offset: u32) -> Self {
        Self::new(offset, offset)
    }

    /// The number of bytes.
    #[inline]
    pub const fn len(self) -> u32 {
        self.end.saturating_sub(self.start)
    }

    /// Whether it covers no byte.
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// The range with which to slice the source: `&text[span.range()]`.
    #[inline]
    pub const fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// Both offsets must be within the size limit.
    #[inline]
    pub(crate) const fn between(start: usize, end: usize) -> Self {
        Self::new(start as u32, end as u32)
    }

    pub(crate) const fn shifted(self, shift: Shift) -> Self {
        Self::new(shift.apply(self.start), shift.apply(self.end))
    }
}

impl fmt::Debug for ByteSpan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}..{}", self.start, self.end)
    }
}

impl From<TextRange> for ByteSpan {
    fn from(range: TextRange) -> Self {
        Self::new(range.start().into(), range.end().into())
    }
}

/// A span that ends before it starts gives an empty range.
impl From<ByteSpan> for TextRange {
    fn from(span: ByteSpan) -> Self {
        Self::at(span.start.into(), span.len().into())
    }
}

/// How far something has moved in a text, forwards or backwards.
///
/// The sums wrap, which is exact whenever both the old and the new offset fit 32 bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Shift(u32);

impl Shift {
    /// The shift that takes the offset `from` to `to`.
    pub(crate) const fn between(from: u32, to: u32) -> Self {
        Self(to.wrapping_sub(from))
    }

    pub(crate) const fn apply(self, offset: u32) -> u32 {
        offset.wrapping_add(self.0)
    }

    pub(crate) const fn undo(self, offset: u32) -> u32 {
        offset.wrapping_sub(self.0)
    }
}
