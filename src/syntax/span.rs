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

    /// The sum wraps, so that `distance` may stand for a negative number.
    pub(crate) const fn shifted(self, distance: u32) -> Self {
        Self::new(self.start.wrapping_add(distance), self.end.wrapping_add(distance))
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
