//! What all typed wrappers have in common.

use std::marker::PhantomData;

use crate::syntax::{ByteSpan, GraphQLLanguage, SyntaxKind, SyntaxNode, SyntaxToken};

/// A typed view of a [`SyntaxNode`].
pub trait CstNode: Sized {
    /// Whether a node of `kind` has this type.
    fn can_cast(kind: SyntaxKind) -> bool;

    /// The typed view of `syntax`, if it has this type.
    fn cast(syntax: SyntaxNode) -> Option<Self>;

    /// The untyped node.
    fn syntax(&self) -> &SyntaxNode;

    /// Where the node stands in the text.
    fn span(&self) -> ByteSpan {
        self.syntax().text_range().into()
    }
}

/// The children of a node that have one type.
#[derive(Clone, Debug)]
pub struct CstChildren<N> {
    all: rowan::SyntaxNodeChildren<GraphQLLanguage>,
    ty: PhantomData<N>,
}

impl<N: CstNode> Iterator for CstChildren<N> {
    type Item = N;

    fn next(&mut self) -> Option<N> {
        self.all.find_map(N::cast)
    }
}

pub(super) fn children<N>(parent: &SyntaxNode) -> CstChildren<N> {
    CstChildren { all: parent.children(), ty: PhantomData }
}

pub(super) fn child<N: CstNode>(parent: &SyntaxNode) -> Option<N> {
    children(parent).next()
}

pub(super) fn clone_subtree<N: CstNode>(node: &N) -> N {
    N::cast(node.syntax().clone_subtree()).expect("a copy has the same kind")
}

pub(super) fn tokens(
    parent: &SyntaxNode,
    kind: SyntaxKind,
) -> impl Iterator<Item = SyntaxToken> + use<> {
    let tokens = parent.children_with_tokens().filter_map(|child| child.into_token());
    tokens.filter(move |token| token.kind() == kind)
}

pub(super) fn token(parent: &SyntaxNode, kind: SyntaxKind) -> Option<SyntaxToken> {
    tokens(parent, kind).next()
}
