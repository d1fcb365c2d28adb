//! Feeds parser events to the green builder.

use crate::green::{Builder, Element, Interner, Store};
use crate::parser::{self, ParseSummary, Sink, StartRule};
use crate::syntax::{ByteSpan, ParserConfig, SyntaxKind};

/// Parses all of `text`. Gives the children of its root, and the store that made them.
pub(super) fn parse_children<'a>(
    text: &str,
    config: ParserConfig,
    start_rule: StartRule,
    interner: Option<&'a Interner>,
) -> (Vec<Element>, Store<'a>, ParseSummary) {
    let sink = TreeSink::new(text, Builder::new(text.len()));
    let (sink, summary) = parser::parse(text, config, start_rule, sink);
    // The store locks the interner, so it is made only when the parse is over.
    let mut store = Store::new(interner);
    (sink.builder.finish(text, &mut store), store, summary)
}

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
