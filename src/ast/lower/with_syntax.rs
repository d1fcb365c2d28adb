//! Lowers one node of a tree with its tokens and the comments around it.
//!
//! Only the node and the gaps on its two sides are read, so the cost does not follow the file's size.

use rowan::NodeOrToken;
use text_size::{TextRange, TextSize};

use super::arena::Arena;
use super::sources::add_green;
use super::trivia::TriviaPiece;
use super::{Lower, Node};
use crate::ast::AstNode;
use crate::cst::CstNode;
use crate::cst::parse::Parse;
use crate::green::ElementRef;
use crate::syntax::{ParserConfig, SyntaxKind, SyntaxNode, SyntaxToken};

impl Parse {
    /// Lowers one node of this tree with its syntax layer, whatever the settings say, so that
    /// [`print_source`](AstNode::print_source) has its layout and its comments.
    ///
    /// It gives `None` if the node is of another tree, or does not lower to an `A`. For the root, use
    /// [`Self::document`].
    ///
    /// ```
    /// use graphql_cst::ast::{self, AstNode};
    /// use graphql_cst::cst;
    ///
    /// let parse = graphql_cst::parse("{\n  # Today.\n  tide(day:0) # metres\n}");
    /// let node: cst::Field = parse.node_at(16.into()).unwrap();
    /// let tide: ast::Field = parse.lower_with_syntax(&node).unwrap();
    /// assert_eq!(tide.print_source(), "# Today.\ntide(day:0) # metres");
    /// ```
    #[expect(private_bounds, reason = "`Lower` is how nodes are built, and no part of the API")]
    pub fn lower_with_syntax<'a, A>(&'a self, node: &impl CstNode) -> Option<A>
    where
        A: AstNode<'a> + Lower<'a>,
    {
        let (root, node) = (self.syntax(), node.syntax());
        if node.ancestors().last()? != root || !A::accepts(node.kind()) {
            return None;
        }
        let range = node.text_range();
        let token_before = |end: TextSize| token_from(&root, end.checked_sub(1.into())?);
        let backwards = std::iter::successors(token_before(range.start()), |token| {
            token_before(token.text_range().start())
        });
        let forwards = std::iter::successors(token_from(&root, range.end()), |token| {
            token_from(&root, token.text_range().end())
        });
        let before: Vec<_> = backwards.take_while(|it| it.kind().is_trivia()).collect();
        let start = before.last().map_or(range.start(), |it| it.text_range().start());

        let mut arena = Arena::new(None, ParserConfig::lossless());
        // The node counts as a text of its own, as marking it with the file's would read all of that.
        arena.pieces.set_source(&format!("{range:?}{node}"));
        if let Some(previous) = token_before(start) {
            // A comment on the line of this token is not the node's. Only its place matters.
            let span = previous.text_range().into();
            arena.pieces.push(TriviaPiece { kind: SyntaxKind::IDENT, span, text: "" });
        }
        for token in before.iter().rev() {
            self.add_token(&mut arena, token)?;
        }
        add_green(&mut arena, self.lend(node)?, range.start().into());
        for token in forwards.take_while(|it| it.kind().is_trivia()) {
            self.add_token(&mut arena, &token)?;
        }
        Some(A::lower(Node { arena: &arena, element: arena.elements.first()? }))
    }

    fn add_token<'a>(&'a self, arena: &mut Arena<'a>, token: &SyntaxToken) -> Option<()> {
        let green = self.lend(&token.parent()?)?.into_node()?.children().nth(token.index())?;
        add_green(arena, green, token.text_range().start().into());
        Some(())
    }

    /// The green node of `node`, borrowed from the parse so that it outlives `node`.
    fn lend(&self, node: &SyntaxNode) -> Option<ElementRef<'_>> {
        let path: Vec<_> = node.ancestors().map(|it| it.index()).collect();
        let root: ElementRef<'_> = NodeOrToken::Node(self.green());
        path.iter().rev().skip(1).try_fold(root, |it, &index| it.into_node()?.children().nth(index))
    }
}

/// The token that holds the byte at `offset`. Rowan's `next_token` stops at an empty node.
fn token_from(root: &SyntaxNode, offset: TextSize) -> Option<SyntaxToken> {
    (offset < root.text_range().end())
        .then(|| root.covering_element(TextRange::at(offset, 1.into())).into_token())?
}
