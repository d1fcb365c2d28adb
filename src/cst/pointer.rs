//! Pointers to nodes that outlast edits.

use text_size::TextRange;

use super::identity::DefinitionId;
use super::parse::Parse;
use super::{CstNode, Definition};
use crate::syntax::{SyntaxKind, SyntaxNode};

/// Finds a node again, in the tree it came from or in a later one. Unlike a node, it is `Send`.
///
/// It counts from the start of its definition, so edits to other definitions do not disturb it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodePointer {
    definition: Option<DefinitionId>,
    kind: SyntaxKind,
    range: TextRange,
}

impl NodePointer {
    /// The definition that the node is in, or is.
    pub fn definition(&self) -> Option<DefinitionId> {
        self.definition
    }

    /// The kind of the node.
    pub fn kind(&self) -> SyntaxKind {
        self.kind
    }

    /// The node of this kind and extent in `parse`.
    ///
    /// A pointer to a definition or to the root always follows it. After an edit to its own
    /// definition, any other may find nothing, or another node that now stands in its place.
    pub fn resolve(&self, parse: &Parse) -> Option<SyntaxNode> {
        let base = match self.definition {
            Some(id) => parse.definition(id)?.syntax().clone(),
            None => parse.syntax(),
        };
        if base.kind() == self.kind {
            return Some(base);
        }
        let range = self.range.checked_add(base.text_range().start())?;
        std::iter::successors(Some(base), |node| {
            let inside = node.text_range().contains_range(range);
            inside.then(|| node.child_or_token_at_range(range)?.into_node())?
        })
        .find(|node| node.kind() == self.kind && node.text_range() == range)
    }
}

impl Parse {
    /// A pointer to `node`, which must be from this tree.
    pub fn pointer(&self, node: &SyntaxNode) -> NodePointer {
        let definition = self.definition_id(node);
        let base =
            node.ancestors().find(|it| Definition::can_cast(it.kind()) && definition.is_some());
        let range = node.text_range() - base.map_or(0.into(), |it| it.text_range().start());
        NodePointer { definition, kind: node.kind(), range }
    }
}
