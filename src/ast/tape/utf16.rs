//! Turns byte offsets into UTF-16 offsets, in constant time for one that is near the last.
//!
//! A `SourceMap` could too, but it indexes every line first and searches for every offset.

use std::ops::Range;

/// How many bytes are tested for ASCII at once.
const CHUNK: usize = 64;

pub(super) struct Utf16Offsets {
    /// For each character outside ASCII: its end, and by how much bytes exceed units from there on.
    steps: Vec<(u32, u32)>,
    /// The offsets between the two steps around the last one asked for, and their excess.
    run: Range<u32>,
    excess: u32,
}

impl Utf16Offsets {
    pub(super) fn new(text: &str) -> Self {
        let (mut steps, mut excess) = (Vec::new(), 0);
        let chunks = text.as_bytes().chunks(CHUNK).enumerate();
        for (index, chunk) in chunks.filter(|(_, chunk)| !chunk.is_ascii()) {
            for (offset, byte) in (index * CHUNK..).zip(chunk) {
                // The first byte of a longer character has a leading one for each of its bytes.
                let bytes = byte.leading_ones();
                if bytes > 1 {
                    excess += bytes - if bytes == 4 { 2 } else { 1 };
                    steps.push((offset as u32 + bytes, excess));
                }
            }
        }
        Self { steps, run: 0..0, excess: 0 }
    }

    /// The number of units before `offset`, which is not inside a character.
    #[inline]
    pub(super) fn get(&mut self, offset: u32) -> u32 {
        if !self.run.contains(&offset) {
            self.seek(offset);
        }
        offset - self.excess
    }

    #[cold]
    fn seek(&mut self, offset: u32) {
        let next = self.steps.partition_point(|&(end, _)| end <= offset);
        let (start, excess) = self.steps[..next].last().copied().unwrap_or_default();
        self.run = start..self.steps.get(next).map_or(u32::MAX, |&(end, _)| end);
        self.excess = excess;
    }
}

/// The length of `text` in JavaScript.
pub(super) fn length(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.chars().map(char::len_utf16).sum() }
}
