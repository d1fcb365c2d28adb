//! The events of a parse.

use crate::syntax::{ByteSpan, SyntaxKind};

/// Receives tokens in source order, and each node after its children.
///
/// The root is left to the sink. No node is empty, or starts or ends with trivia. A debug build
/// asserts this where the parser sends the events.
pub(crate) trait Sink {
    /// Where a node starts. A mark need not be closed, and one closed as `ERROR` may be closed again.
    type Mark: Copy;

    /// Whether [`Self::trivia`] is to be called.
    fn wants_trivia(&self) -> bool;

    fn trivia(&mut self, kind: SyntaxKind, span: ByteSpan);

    fn token(&mut self, kind: SyntaxKind, span: ByteSpan);

    /// A token that the grammar has no place for. It is inside an `ERROR` node.
    fn skipped(&mut self, kind: SyntaxKind, span: ByteSpan);

    fn open(&mut self, offset: u32) -> Self::Mark;

    fn close(&mut self, mark: Self::Mark, kind: SyntaxKind, end: u32);

    /// A node of one token.
    #[inline(always)]
    fn leaf(&mut self, node: SyntaxKind, token: SyntaxKind, span: ByteSpan) {
        let mark = self.open(span.start);
        self.token(token, span);
        self.close(mark, node, span.end);
    }

    /// All events so far are final, and no node is open.
    fn commit(&mut self);

    /// Takes back the events since the last [`Self::commit`].
    fn rewind(&mut self);
}

/// The sink that builds nothing.
pub(crate) struct Discard;

impl Sink for Discard {
    type Mark = ();

    fn wants_trivia(&self) -> bool {
        false
    }

    fn trivia(&mut self, _: SyntaxKind, _: ByteSpan) {}

    fn token(&mut self, _: SyntaxKind, _: ByteSpan) {}

    fn skipped(&mut self, _: SyntaxKind, _: ByteSpan) {}

    fn open(&mut self, _: u32) {}

    fn close(&mut self, (): (), _: SyntaxKind, _: u32) {}

    fn commit(&mut self) {}

    fn rewind(&mut self) {}
}
