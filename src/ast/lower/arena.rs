//! A flat tree whose buffers are reused from one definition to the next.
//!
//! It leaves out what lowering never reads: `ERROR` nodes and, unless the syntax layer is on, trivia
//! and most punctuators. A leaf node and its token are one element.

use super::trivia::{Piece, Pieces};
use crate::ast::generated::lower::is_leaf;
use crate::syntax::SyntaxKind::{self, AT, ERROR};
use crate::syntax::{ByteSpan, ParserConfig};

#[derive(Clone, Copy)]
pub(super) struct Element {
    pub(super) kind: SyntaxKind,
    pub(super) shape: Shape,
    pub(super) span: ByteSpan,
    /// A node's children in [`Arena::children`], or the index of a token's piece.
    pub(super) first: u32,
    pub(super) end: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Token,
    Leaf,
    Node,
}

/// Where a node starts: on the stack, and in the text.
pub(super) type Mark = (u32, u32);

pub(super) struct Arena<'src> {
    /// The elements that have no parent yet.
    pub(super) stack: Vec<Element>,
    pub(super) children: Vec<Element>,
    /// The text, if it exists in one piece and that is all that tokens need.
    pub(super) source: Option<&'src str>,
    /// Otherwise, every token.
    pub(super) pieces: Pieces<'src>,
    pub(super) keeps_syntax: bool,
}

impl<'src> Arena<'src> {
    pub(super) fn new(source: Option<&'src str>, config: ParserConfig) -> Self {
        Self {
            stack: Vec::with_capacity(32),
            children: Vec::with_capacity(48),
            source: source.filter(|_| !config.retain_syntax_tokens),
            pieces: Pieces::new(config.retain_whitespace_trivia),
            keeps_syntax: config.retain_syntax_tokens,
        }
    }

    /// Adds trivia, or as `ERROR` a token that was skipped.
    pub(super) fn trivia(&mut self, kind: SyntaxKind, span: ByteSpan, text: &'src str) {
        if self.keeps_syntax {
            self.pieces.push(Piece { kind, span, text });
        }
    }

    #[inline(always)]
    pub(super) fn token(
        &mut self,
        kind: SyntaxKind,
        span: ByteSpan,
        text: impl FnOnce() -> &'src str,
    ) {
        // A schema coordinate asks whether it has an `@`.
        if kind.is_punctuator() && kind != AT && !self.keeps_syntax {
            return;
        }
        let first = if self.source.is_some() {
            0
        } else {
            self.pieces.push(Piece { kind, span, text: text() })
        };
        self.stack.push(Element { kind, shape: Shape::Token, span, first, end: first });
    }

    #[inline]
    pub(super) fn open(&self, offset: u32) -> Mark {
        (self.stack.len() as u32, offset)
    }

    #[inline(always)]
    pub(super) fn close(&mut self, mark: Mark, kind: SyntaxKind, end: u32) {
        match &mut self.stack[mark.0 as usize..] {
            [token] if is_leaf(kind) && token.shape == Shape::Token => {
                (token.kind, token.shape) = (kind, Shape::Leaf)
            }
            _ if kind == ERROR => self.drop_since(mark),
            _ => self.adopt(mark, kind, end),
        }
    }

    fn adopt(&mut self, (from, start): Mark, kind: SyntaxKind, end: u32) {
        let first = self.children.len() as u32;
        match self.stack[from as usize..] {
            [only] => self.children.push(only),
            ref several => self.children.extend_from_slice(several),
        }
        self.stack.truncate(from as usize);
        let span = ByteSpan::new(start, end);
        self.stack.push(Element {
            kind,
            shape: Shape::Node,
            span,
            first,
            end: self.children.len() as u32,
        });
    }

    /// Takes all since `mark` for skipped text.
    #[cold]
    fn drop_since(&mut self, (from, start): Mark) {
        self.stack.truncate(from as usize);
        self.pieces.skip_from(start);
    }

    /// Forgets the elements, which have been lowered.
    #[inline]
    pub(super) fn clear(&mut self) {
        self.stack.clear();
        self.children.clear();
        if !self.keeps_syntax {
            self.pieces.truncate(0);
        }
    }
}
