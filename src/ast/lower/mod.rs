//! Lowers parser events to the AST.
//!
//! There is one lowering. It reads a flat [`Arena`](arena::Arena) of one definition at a time, which
//! is filled either by the parser or from a green tree.
//!
//! An item of a list is built in registers and written once, to its place in the vector. That takes
//! two things. An optimised build inlines all that lowers the item, up to the next list. And each
//! part waits for the others in a `ManuallyDrop`, since a part that a panic would drop has to be kept
//! on the stack, and copying it from there stalls the processor.

mod arena;
mod leaves;
mod node;
mod sources;
mod trivia;
mod with_syntax;

pub(super) use node::Node;
pub(super) use sources::{DocumentSink, lower_green, lower_red};

use crate::syntax::SyntaxKind;

/// Lowers a definition, with spans that count from its own start.
#[cfg(feature = "ide")]
pub(crate) fn lower_definition(node: &rowan::GreenNodeData) -> super::Definition<'_> {
    lower_green(node, 0)
}

pub(super) trait Lower<'src>: Sized {
    /// Whether a node of `kind` lowers to this type.
    fn accepts(kind: SyntaxKind) -> bool;

    /// `node` is of such a kind, or is empty and stands for one that is missing.
    fn lower(node: Node<'_, 'src>) -> Self;
}

pub(super) trait FillSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self;
}
