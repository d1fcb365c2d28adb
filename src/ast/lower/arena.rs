//! A flat tree, each node before its children, whose buffer is reused from one definition to the next.
//!
//! It leaves out what lowering never reads: `ERROR` nodes and, unless the syntax layer is on, trivia
//! and the tokens that no field depends on. A leaf node and its token are one element.

use super::trivia::{TriviaPiece, TriviaPieces};
use crate::ast::generated::lower::is_asked_for;
use crate::syntax::SyntaxKind::{self, ERROR};
use crate::syntax::{ByteSpan, ParserConfig};

/// The two ends of its span are kept apart. The lexer has just stored them one by one, and copying
/// them as one word would stall the processor at every token.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct ArenaElement {
    span_start: u32,
    pub(super) kind: SyntaxKind,
    pub(super) shape: ElementShape,
    span_end: u32,
    /// The index of a node's first child, or of a token's piece.
    pub(super) first: u32,
    /// The index after all that is below this element, which is that of its next sibling.
    pub(super) end: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum ElementShape {
    /// The place kept for a node that never came.
    Unused,
    Token,
    Leaf,
    Node,
}

impl ArenaElement {
    /// Stands for a node that is missing at `offset`. Only [`Value`](crate::ast::Value) asks for its kind.
    #[inline(always)]
    pub(super) fn missing(offset: u32) -> Self {
        Self::new(SyntaxKind::ENUM_VALUE, ElementShape::Node, ByteSpan::empty(offset), 0, 0)
    }

    #[inline(always)]
    fn new(kind: SyntaxKind, shape: ElementShape, span: ByteSpan, first: u32, end: u32) -> Self {
        Self { span_start: span.start, kind, shape, span_end: span.end, first, end }
    }

    #[inline(always)]
    pub(super) fn span(&self) -> ByteSpan {
        ByteSpan::new(self.span_start, self.span_end)
    }

    #[inline(always)]
    pub(super) fn is_node(&self) -> bool {
        matches!(self.shape, ElementShape::Leaf | ElementShape::Node)
    }
}

pub(super) struct Arena<'src> {
    pub(super) elements: Vec<ArenaElement>,
    /// The text, if it exists in one piece and that is all that tokens need.
    pub(super) source: Option<&'src str>,
    /// Otherwise, every token.
    pub(super) pieces: TriviaPieces<'src>,
    pub(super) keeps_syntax: bool,
}

impl<'src> Arena<'src> {
    pub(super) fn new(source: Option<&'src str>, config: ParserConfig) -> Self {
        Self {
            elements: Vec::with_capacity(source.map_or(0, |source| source.len().min(2048) / 4)),
            source: source.filter(|_| !config.retain_syntax_tokens),
            pieces: TriviaPieces::new(config.retain_whitespace_trivia),
            keeps_syntax: config.retain_syntax_tokens,
        }
    }

    /// The elements from index `first` to `end` that are not below one another.
    #[inline(always)]
    pub(super) fn siblings(&self, first: u32, end: u32) -> Siblings<'_> {
        Siblings { elements: &self.elements[..end as usize], next: first }
    }

    /// Adds trivia, or as `ERROR` a token that was skipped.
    #[inline]
    pub(super) fn trivia(&mut self, kind: SyntaxKind, span: ByteSpan, text: &'src str) {
        if self.keeps_syntax {
            self.pieces.push(TriviaPiece { kind, span, text });
        }
    }

    /// Adds a token, or a leaf node with its token.
    #[inline(always)]
    pub(super) fn token(
        &mut self,
        kind: SyntaxKind,
        shape: ElementShape,
        span: ByteSpan,
        text: impl FnOnce() -> &'src str,
    ) {
        if !self.keeps_syntax && shape == ElementShape::Token && !is_asked_for(kind) {
            return;
        }
        let first = if self.source.is_some() {
            0
        } else {
            self.pieces.push(TriviaPiece { kind, span, text: text() })
        };
        self.push(kind, shape, span, first);
    }

    /// Adds an element with nothing below it.
    #[inline(always)]
    pub(super) fn push(
        &mut self,
        kind: SyntaxKind,
        shape: ElementShape,
        span: ByteSpan,
        first: u32,
    ) {
        let end = self.elements.len() as u32 + 1;
        self.elements.push(ArenaElement::new(kind, shape, span, first, end));
    }

    /// Keeps a place for a node, and gives its index.
    #[inline(always)]
    pub(super) fn open(&mut self, offset: u32) -> usize {
        let (index, span) = (self.elements.len(), ByteSpan::empty(offset));
        let next = index as u32 + 1;
        self.elements.push(ArenaElement::new(ERROR, ElementShape::Unused, span, next, next));
        index
    }

    #[inline(always)]
    pub(super) fn close(&mut self, index: usize, kind: SyntaxKind, offset: u32) {
        if kind == ERROR {
            return self.drop_below(index);
        }
        let (end, node) = (self.elements.len() as u32, &mut self.elements[index]);
        (node.kind, node.shape, node.span_end, node.end) = (kind, ElementShape::Node, offset, end);
    }

    /// Takes all after the element at `index` for skipped text.
    #[cold]
    fn drop_below(&mut self, index: usize) {
        self.elements.truncate(index + 1);
        self.pieces.skip_from(self.elements[index].span_start);
    }

    /// Forgets the elements, which have been lowered.
    #[inline]
    pub(super) fn clear(&mut self) {
        self.elements.clear();
        if !self.keeps_syntax {
            self.pieces.truncate(0);
        }
    }
}

#[derive(Clone, Default)]
pub(super) struct Siblings<'a> {
    elements: &'a [ArenaElement],
    next: u32,
}

impl<'a> Siblings<'a> {
    #[inline(always)]
    pub(super) fn peek(&self) -> Option<&'a ArenaElement> {
        self.elements.get(self.next as usize)
    }
}

impl<'a> Iterator for Siblings<'a> {
    type Item = &'a ArenaElement;

    #[inline(always)]
    fn next(&mut self) -> Option<&'a ArenaElement> {
        self.peek().inspect(|element| self.next = element.end)
    }
}
