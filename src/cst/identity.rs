//! Ids for definitions that outlast edits, and how a reparse carries them over.
//!
//! It knows only green trees.

use std::collections::{HashMap, VecDeque};
use std::num::NonZeroU64;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use rowan::{GreenNodeData, NodeOrToken};

use super::{CstNode, Definition};
use crate::green::{self, ElementRef};
use crate::syntax::SyntaxKind::*;

/// Names one definition through any number of [reparses](crate::Parse::reparse).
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
    /// What turned the definitions `old` into `new`, however many reparses lie between.
    pub(super) fn between<'a>(
        old: impl Iterator<Item = GreenDefinition<'a>>,
        new: impl Iterator<Item = GreenDefinition<'a>>,
    ) -> Self {
        let old: Vec<_> = old.collect();
        let mut unmatched: HashMap<_, _> = old.iter().copied().collect();
        let mut changes = Self::default();
        for (id, node) in new {
            match unmatched.remove(&id) {
                Some(old) if is_equal(old, node) => {}
                Some(_) => changes.changed.push(id),
                None => changes.added.push(id),
            }
        }
        changes.removed =
            old.iter().map(|&(id, _)| id).filter(|id| unmatched.contains_key(id)).collect();
        changes
    }
}

/// The id of each child of the root that is a definition.
#[derive(Clone)]
pub(super) struct DefinitionIds(pub(super) Arc<[Option<DefinitionId>]>);

impl DefinitionIds {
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

/// A definition with its id.
pub(super) type GreenDefinition<'a> = (DefinitionId, &'a GreenNodeData);

/// Matches each new definition with the old one whose id it takes over, if there is one.
pub(super) struct DefinitionMatching<'a> {
    /// The definitions that are not yet matched.
    old: Vec<Option<GreenDefinition<'a>>>,
    pub(super) predecessors: Vec<Option<GreenDefinition<'a>>>,
}

impl<'a> DefinitionMatching<'a> {
    pub(super) fn new<'b>(
        old: impl Iterator<Item = (Option<DefinitionId>, ElementRef<'a>)>,
        new: impl Iterator<Item = ElementRef<'b>>,
    ) -> Self {
        let old = old.filter_map(|(id, element)| Some(Some((id?, element.into_node()?)))).collect();
        let new: Vec<_> = new.map(as_definition).collect();
        let mut matching = Self { old, predecessors: vec![None; new.len()] };
        // From the strongest evidence to the weakest: kind, name and length; kind and name; name;
        // kind; nothing. Definitions with the same key are matched in order.
        matching.pair(&new, |node| (node.kind().0, name_of(node), node.text_len().into()));
        matching.pair(&new, |node| (node.kind().0, name_of(node), 0));
        matching.pair(&new, |node| (0, name_of(node), 0));
        matching.pair(&new, |node| (node.kind().0, "", 0));
        matching.pair(&new, |_| (0, "", 0));
        matching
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
