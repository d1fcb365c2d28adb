//! Finds the definitions of a [`Parse`] by their ids, and their ids by their nodes.

use rowan::GreenNodeData;
use text_size::TextRange;

use super::identity::{Changes, DefinitionId};
use super::parse::Parse;
use super::{CstNode, Definition};
use crate::syntax::SyntaxNode;

impl Parse {
    /// Each definition with its id, in source order.
    pub fn definitions(&self) -> impl Iterator<Item = (DefinitionId, Definition)> + use<> {
        let ids = self.0.ids.clone();
        self.tree().definitions().filter_map(move |it| Some((ids.0[it.syntax().index()]?, it)))
    }

    /// The definition with this id, if this tree has it.
    pub fn definition(&self, id: DefinitionId) -> Option<Definition> {
        let index = self.0.ids.0.iter().position(|&other| other == Some(id))?;
        Definition::cast(self.child(index)?)
    }

    /// The id of the definition that `node` is in, or is. The node must be from this tree.
    pub fn definition_id(&self, node: &SyntaxNode) -> Option<DefinitionId> {
        let top =
            node.ancestors().find(|it| it.parent().is_some_and(|it| it.parent().is_none()))?;
        *self.0.ids.0.get(top.index())?
    }

    /// What the reparse that made this tree did to the definitions. After a fresh parse, nothing.
    pub fn changes(&self) -> &Changes {
        &self.0.changes
    }

    /// Each definition with its id and its offset.
    pub(crate) fn green_definitions(
        &self,
    ) -> impl Iterator<Item = (DefinitionId, &GreenNodeData, u32)> {
        let mut end = 0;
        self.0.ids.0.iter().zip(self.green().children()).filter_map(move |(id, child)| {
            let start = end;
            end += u32::from(child.text_len());
            Some(((*id)?, child.into_node()?, start))
        })
    }

    /// The root's child at `index`. Rowan finds children by offset and not by index, so this
    /// searches the offsets.
    fn child(&self, index: usize) -> Option<SyntaxNode> {
        let root = self.syntax();
        let (mut low, mut high) = (0, u32::from(root.text_range().end()));
        while low < high {
            let middle = TextRange::at((low + (high - low) / 2).into(), 1.into());
            let child = root.child_or_token_at_range(middle)?;
            match child.index().cmp(&index) {
                std::cmp::Ordering::Less => low = child.text_range().end().into(),
                std::cmp::Ordering::Greater => high = child.text_range().start().into(),
                std::cmp::Ordering::Equal => return child.into_node(),
            }
        }
        None
    }
}
