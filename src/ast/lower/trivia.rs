//! Keeps tokens and trivia in source order, and makes [`AstToken`]s of them.

use std::borrow::Cow;

use crate::ast::token::origin_of;
use crate::ast::{AstToken, AstTokenTrivia};
use crate::syntax::ByteSpan;
use crate::syntax::SyntaxKind::{self, *};

#[derive(Clone, Copy)]
pub(super) struct TriviaPiece<'src> {
    /// `ERROR` for any token that was skipped.
    pub(super) kind: SyntaxKind,
    pub(super) span: ByteSpan,
    pub(super) text: &'src str,
}

impl TriviaPiece<'_> {
    fn is_trivia(&self) -> bool {
        self.kind.is_trivia() || self.kind == ERROR
    }

    fn breaks_line(&self) -> bool {
        self.kind == WHITESPACE && self.text.contains(['\n', '\r'])
    }
}

pub(super) struct TriviaPieces<'src> {
    all: Vec<TriviaPiece<'src>>,
    keeps_whitespace: bool,
    origin: u32,
}

impl<'src> TriviaPieces<'src> {
    pub(super) fn new(keeps_whitespace: bool) -> Self {
        Self { all: Vec::new(), keeps_whitespace, origin: 0 }
    }

    /// Marks the tokens as those of `text`. Gives the copy that a document keeps, if it keeps one.
    pub(super) fn set_source(&mut self, text: &str) -> Option<Box<str>> {
        self.origin = origin_of(text);
        self.keeps_whitespace.then(|| text.into())
    }

    /// Gives the index of the piece.
    pub(super) fn push(&mut self, piece: TriviaPiece<'src>) -> u32 {
        self.all.push(piece);
        self.all.len() as u32 - 1
    }

    pub(super) fn len(&self) -> usize {
        self.all.len()
    }

    pub(super) fn truncate(&mut self, length: usize) {
        self.all.truncate(length);
    }

    /// Marks the tokens from `offset` on as skipped.
    pub(super) fn skip_from(&mut self, offset: u32) {
        let recent = self.all.iter_mut().rev().take_while(|piece| piece.span.start >= offset);
        recent.filter(|piece| !piece.is_trivia()).for_each(|piece| piece.kind = ERROR);
    }

    pub(super) fn text(&self, index: u32) -> &'src str {
        self.all[index as usize].text
    }

    pub(super) fn token(&self, index: u32) -> AstToken<'src> {
        let index = index as usize;
        let TriviaPiece { span, text, .. } = self.all[index];
        let (leading_trivia, line_end) = (self.trivia_before(index), self.line_end(index + 1));
        AstToken { text: Cow::Borrowed(text), span, leading_trivia, line_end, origin: self.origin }
    }

    /// The run of trivia that ends before the piece at `end`.
    pub(super) fn trivia_before(&self, end: usize) -> Vec<AstTokenTrivia<'src>> {
        let start =
            end - self.all[..end].iter().rev().take_while(|piece| piece.is_trivia()).count();
        let trivia = (start..end).filter_map(|index| {
            let TriviaPiece { kind, span, text } = self.all[index];
            Some(match kind {
                WHITESPACE if !self.keeps_whitespace => return None,
                WHITESPACE => AstTokenTrivia::Whitespace { text: text.into(), span },
                COMMA => AstTokenTrivia::Comma { span },
                COMMENT => {
                    let value = text.strip_prefix('#').unwrap_or(text).into();
                    AstTokenTrivia::Comment { value, span, follows: self.first_on_line(index) }
                }
                _ => AstTokenTrivia::Skipped { text: text.into(), span },
            })
        });
        trivia.collect()
    }

    /// The offset of the first token on the line of the piece at `index`, and before it.
    fn first_on_line(&self, index: usize) -> Option<u32> {
        let line = self.all[..index].iter().rev().take_while(|piece| !piece.breaks_line());
        line.filter(|piece| !piece.is_trivia()).last().map(|piece| piece.span.start)
    }

    /// The text from the piece at `start` through a comment, if one comes on this line.
    fn line_end(&self, start: usize) -> Option<Cow<'src, str>> {
        let rest = &self.all[start..];
        let last = rest
            .iter()
            .position(|piece| !matches!(piece.kind, WHITESPACE | COMMA) || piece.breaks_line())?;
        (rest[last].kind == COMMENT).then(|| rest[..=last].iter().map(|piece| piece.text).collect())
    }
}
