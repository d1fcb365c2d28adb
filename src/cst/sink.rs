//! Feeds parser events to the green builder.

use crate::green::Builder;
use crate::parser::Sink;
use crate::syntax::{ByteSpan, SyntaxKind};

pub(super) struct TreeSink<'src> {
    text: &'src str,
    pub(super) builder: Builder,
    committed: usize,
}

impl<'src> TreeSink<'src> {
    pub(super) fn new(text: &'src str, builder: Builder) -> Self {
        Self { text, committed: builder.mark(), builder }
    }
}

impl Sink for TreeSink<'_> {
    type Mark = usize;

    fn wants_trivia(&self) -> bool {
        true
    }

    #[inline]
    fn trivia(&mut self, kind: SyntaxKind, span: ByteSpan) {
        self.token(kind, span);
    }

    #[inline(always)]
    fn token(&mut self, kind: SyntaxKind, span: ByteSpan) {
        self.builder.token(self.text, kind.into(), span.range());
    }

    fn skipped(&mut self, kind: SyntaxKind, span: ByteSpan) {
        self.token(kind, span);
    }

    #[inline]
    fn open(&mut self, _: u32) -> usize {
        self.builder.mark()
    }

    #[inline(always)]
    fn close(&mut self, mark: usize, kind: SyntaxKind, _: u32) {
        self.builder.node(kind.into(), mark);
    }

    fn commit(&mut self) {
        self.committed = self.builder.mark();
    }

    fn rewind(&mut self) {
        self.builder.rewind(self.committed);
    }
}
