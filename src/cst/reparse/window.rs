//! A stretch of the edited text, read from the old tree and grown on demand.

use std::ops::Range;

use super::TextEdit;
use crate::cst::parse::Parse;
use crate::green;

/// Stands for the text before a window, so that its first token does not seem to start a line.
pub(super) const MID_TEXT: &str = ",";

pub(super) struct Window<'a> {
    pub(super) text: String,
    /// Added to an offset in `text`, with wrapping, it gives the offset in the edited document.
    pub(super) base: u32,
    /// Where the document's text starts in `text`.
    pub(super) start: u32,
    /// The root's children that have been read.
    pub(super) children: Range<usize>,
    unread: rowan::Children<'a>,
    /// For each node that ends after the edit: its end in `text`, and the index after its own.
    node_ends: Vec<(u32, usize)>,
}

impl<'a> Window<'a> {
    /// Reads from the root's child `first`, which starts at `offset`, to the end of the edit.
    pub(super) fn new(parse: &'a Parse, first: usize, offset: u32, edit: &TextEdit) -> Self {
        let text = String::from(if first == 0 { "" } else { MID_TEXT });
        let (start, mut unread) = (text.len() as u32, parse.green().children());
        if first > 0 {
            unread.nth(first - 1);
        }
        let base = offset.wrapping_sub(start);
        let mut window =
            Self { text, base, start, children: first..first, unread, node_ends: Vec::new() };
        let edit_end = u32::from(edit.range().end()).wrapping_sub(base);
        window.read_to(edit_end as usize + 1);
        edit.apply(&mut window.text, base);
        window.node_ends.retain(|&(end, _)| end >= edit_end);
        for (end, _) in &mut window.node_ends {
            *end = end.wrapping_add(edit.distance());
        }
        // An item is not settled until the first token of the next has been seen.
        window.read_to(window.text.len() + 16);
        window
    }

    /// Whether it reaches the end of the document.
    pub(super) fn is_complete(&self) -> bool {
        self.unread.len() == 0
    }

    /// Whether it holds all the text that there is before `offset`.
    pub(super) fn covers(&self, offset: u32) -> bool {
        offset as usize <= self.text.len() || self.is_complete()
    }

    /// At least doubles the text after `offset`, so that parsing from there again and again costs
    /// no more than twice the last time.
    pub(super) fn grow(&mut self, offset: u32) {
        self.read_to(2 * self.text.len() - offset as usize + 1);
    }

    /// If a node of the old tree ended at `offset` and after the edit, the index after its own.
    pub(super) fn node_ending_at(&self, offset: u32) -> Option<usize> {
        let found = self.node_ends.binary_search_by_key(&offset, |&(end, _)| end);
        found.ok().map(|index| self.node_ends[index].1)
    }

    fn read_to(&mut self, length: usize) {
        while self.text.len() < length
            && let Some(child) = self.unread.next()
        {
            green::push_text(&mut self.text, child);
            self.children.end += 1;
            if child.as_node().is_some() {
                self.node_ends.push((self.text.len() as u32, self.children.end));
            }
        }
    }
}
