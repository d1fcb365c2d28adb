//! Fills an arena from the parser or from a green tree, and lowers what is in it.

use rowan::{GreenNodeData, NodeOrToken};

use super::arena::{Arena, ElementShape};
use super::{Lower, Node};
use crate::ast::generated::lower::{is_asked_for, is_leaf};
use crate::ast::{Definition, Document};
use crate::cst::parse::Parse;
use crate::green::ElementRef;
use crate::parser::Sink;
use crate::syntax::{ByteSpan, ParserConfig, SyntaxKind};

/// Lowers each definition as soon as it is whole, while its elements are still in the cache.
///
/// `SYNTAX` says whether the syntax layer is on. As a constant, it costs an event no test.
pub(in crate::ast) struct DocumentSink<'src, const SYNTAX: bool> {
    source: &'src str,
    arena: Arena<'src>,
    definitions: Vec<Definition<'src>>,
    committed_pieces: usize,
    kept_source: Option<Box<str>>,
}

impl<'src, const SYNTAX: bool> DocumentSink<'src, SYNTAX> {
    pub(in crate::ast) fn new(source: &'src str, config: ParserConfig) -> Self {
        debug_assert_eq!(SYNTAX, config.retain_syntax_tokens);
        let mut arena = Arena::new(Some(source), config);
        let kept_source = if arena.keeps_syntax { arena.pieces.set_source(source) } else { None };
        Self { source, arena, definitions: Vec::new(), committed_pieces: 0, kept_source }
    }

    #[inline(always)]
    fn add(&mut self, kind: SyntaxKind, shape: ElementShape, span: ByteSpan) {
        if SYNTAX {
            let source = self.source;
            self.arena.token(kind, shape, span, || &source[span.range()]);
        } else {
            self.arena.push(kind, shape, span, 0);
        }
    }

    pub(in crate::ast) fn finish(mut self, length: u32) -> Document<'src> {
        self.commit();
        self.definitions.shrink_to_fit();
        let trailing_trivia = self.arena.pieces.trivia_before(self.arena.pieces.len());
        Document {
            definitions: self.definitions,
            trailing_trivia,
            source: self.kept_source,
            span: ByteSpan::new(0, length),
        }
    }
}

impl<const SYNTAX: bool> Sink for DocumentSink<'_, SYNTAX> {
    type Mark = usize;

    #[inline]
    fn wants_trivia(&self) -> bool {
        SYNTAX
    }

    fn trivia(&mut self, kind: SyntaxKind, span: ByteSpan) {
        self.arena.trivia(kind, span, &self.source[span.range()]);
    }

    #[inline(always)]
    fn token(&mut self, kind: SyntaxKind, span: ByteSpan) {
        if SYNTAX || is_asked_for(kind) {
            self.add(kind, ElementShape::Token, span);
        }
    }

    #[inline(always)]
    fn leaf(&mut self, kind: SyntaxKind, _: SyntaxKind, span: ByteSpan) {
        self.add(kind, ElementShape::Leaf, span);
    }

    fn skipped(&mut self, _: SyntaxKind, span: ByteSpan) {
        self.trivia(SyntaxKind::ERROR, span);
    }

    #[inline(always)]
    fn open(&mut self, offset: u32) -> usize {
        self.arena.open(offset)
    }

    #[inline(always)]
    fn close(&mut self, mark: usize, kind: SyntaxKind, end: u32) {
        self.arena.close(mark, kind, end);
    }

    #[inline]
    fn commit(&mut self) {
        if !self.arena.elements.is_empty() {
            lower_definitions(&self.arena, &mut self.definitions);
        }
        self.arena.clear();
        self.committed_pieces = self.arena.pieces.len();
    }

    fn rewind(&mut self) {
        self.arena.clear();
        self.arena.pieces.truncate(self.committed_pieces);
    }
}

#[inline(never)]
fn lower_definitions<'src>(arena: &Arena<'src>, definitions: &mut Vec<Definition<'src>>) {
    let all = arena.siblings(0, arena.elements.len() as u32);
    for element in all.filter(|it| Definition::accepts(it.kind)) {
        // Most documents have one definition, and growing would make room for four.
        definitions.reserve_exact(usize::from(definitions.is_empty()));
        // Unlike `push`, this makes room first, and so builds the definition in its final place.
        definitions.extend(std::iter::once_with(|| Definition::lower(Node { arena, element })));
    }
}

/// Adds `element`, which starts at `start`, and all below it. Gives its end.
#[inline(always)]
pub(super) fn add_green<'src>(
    arena: &mut Arena<'src>,
    element: ElementRef<'src>,
    start: u32,
) -> u32 {
    let (kind, end) = (SyntaxKind::from(element.kind()), start + u32::from(element.text_len()));
    match element {
        NodeOrToken::Token(token) if kind.is_trivia() => {
            arena.trivia(kind, ByteSpan::new(start, end), token.text())
        }
        NodeOrToken::Token(token) => {
            arena.token(kind, ElementShape::Token, ByteSpan::new(start, end), || token.text())
        }
        NodeOrToken::Node(node) if is_leaf(kind) => {
            let token = node.children().find_map(NodeOrToken::into_token);
            arena.token(kind, ElementShape::Leaf, ByteSpan::new(start, end), || {
                token.map_or("", |it| it.text())
            });
        }
        NodeOrToken::Node(node) => add_green_node(arena, node, kind, start),
    }
    end
}

fn add_green_node<'src>(
    arena: &mut Arena<'src>,
    node: &'src GreenNodeData,
    kind: SyntaxKind,
    start: u32,
) {
    let (mark, mut offset) = (arena.open(start), start);
    for child in node.children() {
        offset = add_green(arena, child, offset);
    }
    arena.close(mark, kind, offset);
}

/// Lowers one node, which starts at `start`, with the syntax layer off.
pub(in crate::ast) fn lower_green<'src, T: Lower<'src>>(
    node: &'src GreenNodeData,
    start: u32,
) -> T {
    let mut arena = Arena::new(None, ParserConfig::default());
    add_green(&mut arena, NodeOrToken::Node(node), start);
    T::lower(Node { arena: &arena, element: &arena.elements[0] })
}

/// Lowers a typed node to `$ast`. A tree made with `clone_for_update` cannot lend its text.
macro_rules! lower_red {
    ($node:expr, $ast:ident) => {{
        use $crate::ast::lower::lower_green;
        let start = $node.span().start;
        match $node.syntax().green() {
            std::borrow::Cow::Borrowed(green) => lower_green(green, start),
            std::borrow::Cow::Owned(green) => lower_green::<$ast<'_>>(&green, start).into_owned(),
        }
    }};
}
pub(in crate::ast) use lower_red;

impl Parse {
    /// Lowers the tree to the AST, which borrows the text of its tokens. Each call lowers anew.
    ///
    /// The syntax layer is on if [the settings](Self::config) say so.
    pub fn document(&self) -> Document<'_> {
        let mut arena = Arena::new(None, self.config());
        let text = arena.keeps_syntax.then(|| self.green().to_string());
        let kept_source = text.and_then(|text| arena.pieces.set_source(&text));
        // Only events depend on the constant, and this sink gets none.
        let mut sink = DocumentSink::<false> {
            source: "",
            arena,
            definitions: Vec::new(),
            committed_pieces: 0,
            kept_source,
        };
        let mut offset = 0;
        for child in self.green().children() {
            // A definition is lowered only once the comment that may follow it is known.
            if child.as_node().is_some() {
                sink.commit();
            }
            offset = add_green(&mut sink.arena, child, offset);
        }
        sink.finish(offset)
    }
}
