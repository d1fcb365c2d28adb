//! A stretch of the edited text, read from the old tree and grown on demand.

use std::ops::Range;

use super::TextEdit;
use crate::cst::parse::Parse;
use crate::green;
use crate::syntax::{ByteSpan, Shift};

/// Stands for the text before a window, so that its first token does not seem to start a line.
pub(super) const MID_LINE_PREFIX: &str = ",";

/// How many bytes past the edit to read at first. It is a guess: the window grows if the parser needs more.
const FIRST_LOOKAHEAD: usize = 16;

pub(super) struct TextWindow<'a> {
    pub(super) text: String,
    /// From an offset in `text` to the same place in the edited document.
    pub(super) base: Shift,
    /// Where the document's text starts in `text`.
    pub(super) start: u32,
    /// The root's children that have been read.
    pub(super) children: Range<usize>,
    unread: rowan::Children<'a>,
    /// For each node that ends after the edit: its end in `text`, and the index of the root's next child.
    node_ends: Vec<(u32, usize)>,
}

impl<'a> TextWindow<'a> {
    /// Reads from the root's child `first`, which starts at `offset`, to the end of the edit.
    pub(super) fn new(parse: &'a Parse, first: usize, offset: u32, edit: &TextEdit) -> Self {
        let text = String::from(if first == 0 { "" } else { MID_LINE_PREFIX });
        let (start, mut unread) = (text.len() as u32, parse.green().children());
        if first > 0 {
            unread.nth(first - 1);
        }
        let base = Shift::between(start, offset);
        let mut window =
            Self { text, base, start, children: first..first, unread, node_ends: Vec::new() };
        window.read_through(edit, offset);
        // The parse of an item is not final until the first token of the next has been seen.
        window.read_to(window.text.len() + FIRST_LOOKAHEAD);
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

    /// Makes the text after `offset` four times as long, so that parsing from there again and again
    /// costs little more than the last time.
    pub(super) fn grow(&mut self, offset: u32) {
        self.read_to(self.text.len() + 3 * (self.text.len() - offset as usize) + 1);
    }

    /// If a node of the old tree ended at `offset` and after the edit, the index of the root's next child.
    pub(super) fn node_ending_at(&self, offset: u32) -> Option<usize> {
        let found = self.node_ends.binary_search_by_key(&offset, |&(end, _)| end);
        found.ok().map(|index| self.node_ends[index].1)
    }

    /// Reads the children up to the end of `edit`, leaving out those that it deletes whole.
    fn read_through(&mut self, edit: &TextEdit, mut offset: u32) {
        let ByteSpan { start, end } = edit.range().into();
        let (mut tail, mut ends_node) = (String::new(), false);
        while offset < end
            && let Some(child) = self.unread.next()
        {
            let next = offset + u32::from(child.text_len());
            if offset < start || next > end {
                green::push_text(&mut self.text, child);
            }
            if next > end {
                tail = self.text.split_off(self.text.len() - (next - end) as usize);
            }
            (offset, ends_node) = (next, child.as_node().is_some());
            self.children.end += 1;
        }
        self.text.truncate(self.base.undo(start) as usize);
        self.text.extend([edit.text(), &tail]);
        self.node_ends.extend(ends_node.then_some((self.text.len() as u32, self.children.end)));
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
