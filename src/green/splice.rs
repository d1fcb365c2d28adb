//! Makes a tree from another, keeping the allocations of all that stays.

use std::ops::Range;

use rowan::{GreenNode, GreenNodeData, NodeOrToken};

use super::{Element, ElementRef, address, borrow};

/// Appends the text of `element`.
pub(crate) fn push_text(text: &mut String, element: ElementRef<'_>) {
    match element {
        NodeOrToken::Token(token) => text.push_str(token.text()),
        NodeOrToken::Node(node) => node.children().for_each(|child| push_text(text, child)),
    }
}

/// Like `==`, but quick over subtrees that are one allocation.
pub(crate) fn is_equal(a: ElementRef<'_>, b: ElementRef<'_>) -> bool {
    match (a, b) {
        _ if address(a) == address(b) => true,
        (NodeOrToken::Node(a), NodeOrToken::Node(b)) => {
            (a.kind(), a.text_len(), a.children().len())
                == (b.kind(), b.text_len(), b.children().len())
                && a.children().zip(b.children()).all(|(a, b)| is_equal(a, b))
        }
        _ => a == b,
    }
}

/// The children of `node`, with `new` in place of those in `range`.
pub(crate) fn splice(
    node: &GreenNodeData,
    range: Range<usize>,
    new: Vec<Element>,
) -> impl ExactSizeIterator<Item = Element> {
    let length = node.children().len() - range.len() + new.len();
    Splice {
        old: node.children(),
        before: range.start,
        removed: range.len(),
        new: new.into_iter(),
        length,
    }
}

/// `Chain` has no exact size, and this loop is most of what a keystroke costs.
struct Splice<'a> {
    old: rowan::Children<'a>,
    before: usize,
    removed: usize,
    new: std::vec::IntoIter<Element>,
    length: usize,
}

impl Iterator for Splice<'_> {
    type Item = Element;

    // Out of line for the same reason as `Uses::next`.
    #[inline(never)]
    fn next(&mut self) -> Option<Element> {
        self.length = self.length.checked_sub(1)?;
        let old = if self.before > 0 {
            self.before -= 1;
            self.old.next()
        } else if let Some(new) = self.new.next() {
            return Some(new);
        } else {
            self.old.nth(std::mem::take(&mut self.removed))
        };
        Some(match old? {
            NodeOrToken::Node(node) => node.to_owned().into(),
            NodeOrToken::Token(token) => token.to_owned().into(),
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.length, Some(self.length))
    }
}

impl ExactSizeIterator for Splice<'_> {}

/// Puts the elements of `old` in place of equal ones at the start and at the end of `new`.
pub(crate) fn reuse_ends<'a>(
    old: impl DoubleEndedIterator<Item = ElementRef<'a>> + Clone,
    new: &mut [Element],
) {
    let reuse = |(old, new): (ElementRef<'_>, &mut Element)| {
        is_equal(old, borrow(new)).then(|| *new = old.to_owned())
    };
    if old.clone().zip(&mut *new).try_for_each(reuse).is_none() {
        old.rev().zip(new.iter_mut().rev()).try_for_each(reuse);
    }
}

/// A tree equal to `new`, made of the allocations of `old` where the two agree. They are taken to
/// differ in one stretch.
pub(crate) fn graft(old: &GreenNodeData, new: &GreenNodeData) -> GreenNode {
    let is_equal = |&(old, new): &(ElementRef<'_>, ElementRef<'_>)| is_equal(old, new);
    let (old_count, new_count) = (old.children().len(), new.children().len());
    let prefix = old.children().zip(new.children()).take_while(is_equal).count();
    if prefix == old_count && prefix == new_count && old.kind() == new.kind() {
        return old.to_owned();
    }
    let suffix = old.children().skip(prefix).rev().zip(new.children().skip(prefix).rev());
    let suffix = suffix.take_while(is_equal).count();

    // The nodes at the two ends of the stretch may each be changed only in part.
    let (old_range, new_range) = (prefix..old_count - suffix, prefix..new_count - suffix);
    let middle =
        new.children().enumerate().take(new_range.end).skip(prefix).map(|(index, child)| {
            let counterpart = match index {
                _ if old_range.is_empty() => None,
                _ if index == prefix => old.children().nth(prefix),
                _ if index + 1 == new_range.end => old.children().nth(old_range.end - 1),
                _ => None,
            };
            match (counterpart, child) {
                (Some(NodeOrToken::Node(old)), NodeOrToken::Node(new)) => graft(old, new).into(),
                _ => child.to_owned(),
            }
        });
    GreenNode::new(new.kind(), splice(old, old_range.clone(), middle.collect()))
}
