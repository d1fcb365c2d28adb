//! Names for definitions and nodes that outlast edits.

use std::collections::{HashMap, VecDeque};
use std::num::NonZeroU64;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use rowan::{GreenNodeData, NodeOrToken};
use text_size::TextRange;

use super::parse::Parse;
use super::{CstNode, Definition};
use crate::green::{self, ElementRef};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::SyntaxNode;

/// Names one definition through any number of [reparses](Parse::reparse).
///
/// It is unique within the process, so one map can hold the definitions of many files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DefinitionId(NonZeroU64);

impl DefinitionId {
    /// The first of `count` new ids in a row.
    fn reserve(count: usize) -> Self {
        static USED: AtomicU64 = AtomicU64::new(0);
        Self(NonZeroU64::MIN.saturating_add(USED.fetch_add(count as u64, Ordering::Relaxed)))
    }
}

/// What a reparse did to the definitions. One that only moved is not listed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Changes {
    /// The new definitions, in source order.
    pub added: Vec<DefinitionId>,
    /// The definitions whose subtrees differ, in source order.
    pub changed: Vec<DefinitionId>,
    /// The definitions that are gone, in their old order.
    pub removed: Vec<DefinitionId>,
}

impl Changes {
    /// What turned `old` into `new`, however many reparses lie between.
    pub(super) fn between(old: &Parse, new: &Parse) -> Self {
        let mut before: HashMap<_, _> =
            old.green_definitions().map(|(id, node, _)| (id, node)).collect();
        let mut changes = Self::default();
        for (id, node, _) in new.green_definitions() {
            match before.remove(&id) {
                Some(old) if is_equal(old, node) => {}
                Some(_) => changes.changed.push(id),
                None => changes.added.push(id),
            }
        }
        changes.removed =
            old.0.ids.0.iter().flatten().filter(|id| before.contains_key(id)).copied().collect();
        changes
    }
}

/// The id of each child of the root that is a definition.
#[derive(Clone)]
pub(super) struct Ids(pub(super) Arc<[Option<DefinitionId>]>);

impl Ids {
    pub(super) fn fresh(root: &GreenNodeData) -> Self {
        let first = DefinitionId::reserve(root.children().len()).0;
        let id = |index: usize| DefinitionId(first.saturating_add(index as u64));
        Self(
            root.children()
                .enumerate()
                .map(|(index, it)| as_definition(it).map(|_| id(index)))
                .collect(),
        )
    }
}

fn as_definition(element: ElementRef<'_>) -> Option<&GreenNodeData> {
    element.into_node().filter(|node| Definition::can_cast(node.kind().into()))
}

fn is_equal(a: &GreenNodeData, b: &GreenNodeData) -> bool {
    green::is_equal(NodeOrToken::Node(a), NodeOrToken::Node(b))
}

/// The text of the name of a definition, which is empty if it has none.
fn name_of(node: &GreenNodeData) -> &str {
    let name =
        node.children().find(|child| matches!(child.kind().into(), NAME | FRAGMENT_NAME | IDENT));
    match name {
        Some(NodeOrToken::Node(inner)) => name_of(inner),
        Some(NodeOrToken::Token(token)) => token.text(),
        None => "",
    }
}

/// A definition of the old tree, with its id.
pub(super) type Predecessor<'a> = (DefinitionId, &'a GreenNodeData);

/// Finds, for each of the elements `new`, which of the definitions `old` it continues.
pub(super) struct Succession<'a> {
    /// The definitions that are not yet continued.
    old: Vec<Option<Predecessor<'a>>>,
    pub(super) predecessors: Vec<Option<Predecessor<'a>>>,
}

impl<'a> Succession<'a> {
    pub(super) fn new<'b>(
        old: impl Iterator<Item = (Option<DefinitionId>, ElementRef<'a>)>,
        new: impl Iterator<Item = ElementRef<'b>>,
    ) -> Self {
        let old = old.filter_map(|(id, element)| Some(Some((id?, element.into_node()?)))).collect();
        let new: Vec<_> = new.map(as_definition).collect();
        let mut succession = Self { old, predecessors: vec![None; new.len()] };
        // From the surest sign to the weakest. Among equals, order decides.
        succession.pair(&new, |node| (node.kind().0, name_of(node), node.text_len().into()));
        succession.pair(&new, |node| (node.kind().0, name_of(node), 0));
        succession.pair(&new, |node| (0, name_of(node), 0));
        succession.pair(&new, |node| (node.kind().0, "", 0));
        succession.pair(&new, |_| (0, "", 0));
        succession
    }

    fn pair(
        &mut self,
        new: &[Option<&GreenNodeData>],
        key: fn(&GreenNodeData) -> (u16, &str, u32),
    ) {
        let mut waiting = HashMap::<_, VecDeque<_>, foldhash::fast::RandomState>::default();
        for (index, old) in self.old.iter().enumerate() {
            if let Some((_, node)) = old {
                waiting.entry(key(node)).or_default().push_back(index);
            }
        }
        for (new, predecessor) in new.iter().zip(&mut self.predecessors) {
            if let (Some(new), None) = (new, &predecessor)
                && let Some(index) = waiting.get_mut(&key(new)).and_then(VecDeque::pop_front)
            {
                *predecessor = self.old[index].take();
            }
        }
    }

    /// The ids of the elements `new`, and what has changed.
    pub(super) fn finish<'b>(
        self,
        new: impl Iterator<Item = ElementRef<'b>>,
    ) -> (Vec<Option<DefinitionId>>, Changes) {
        let removed = self.old.iter().flatten().map(|&(id, _)| id).collect();
        let mut changes = Changes { removed, ..Changes::default() };
        let ids = new.zip(self.predecessors).map(|(element, predecessor)| {
            let node = as_definition(element)?;
            let Some((id, old)) = predecessor else {
                changes.added.push(DefinitionId::reserve(1));
                return changes.added.last().copied();
            };
            if !is_equal(old, node) {
                changes.changed.push(id);
            }
            Some(id)
        });
        (ids.collect(), changes)
    }
}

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

    /// A pointer to `node`, which must be from this tree.
    pub fn pointer(&self, node: &SyntaxNode) -> NodePointer {
        let definition = self.definition_id(node);
        let base =
            node.ancestors().find(|it| Definition::can_cast(it.kind()) && definition.is_some());
        let range = node.text_range() - base.map_or(0.into(), |it| it.text_range().start());
        NodePointer { definition, kind: node.kind(), range }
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
