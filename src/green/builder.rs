//! Numbers the distinct subtrees of a parse, and then allocates them.
//!
//! Two subtrees are equal exactly if their numbers are. A child's number is below its parent's.

use std::hash::{BuildHasher, Hash, Hasher};
use std::ops::Range;

use foldhash::fast::SeedableRandomState;
use hashbrown::HashTable;
use hashbrown::hash_table::Entry as Slot;
use rowan::SyntaxKind;

use super::{Element, Store, random_state};

type Id = u32;

const NONE: Id = Id::MAX;

#[derive(Clone, Copy)]
struct Entry {
    kind: SyntaxKind,
    is_token: bool,
    /// A token's bytes in the text, or a node's children in [`Builder::children`].
    start: u32,
    end: u32,
    /// The first node made with this as its newest child. That node is not in the hash table:
    /// most elements have only one parent, so most nodes are never hashed.
    first_parent: Id,
}

impl Entry {
    fn range(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// Takes tokens in order, and each node after its children. Every call must pass the same text,
/// or a longer one that starts with it.
pub(crate) struct Builder {
    entries: Vec<Entry>,
    children: Vec<Id>,
    /// The elements that have no parent yet.
    stack: Vec<Id>,
    /// Each entry with 32 bits of its hash, so that growing rehashes nothing.
    table: HashTable<(Id, u32)>,
    hasher: SeedableRandomState,
    /// A recent token of each kind, for the many kinds whose text never varies.
    recent: [Id; 64],
}

/// Spreads a short hash over the bits that the table reads.
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Builder {
    /// A builder with room for a typical text of `length` bytes.
    pub(crate) fn new(length: usize) -> Self {
        let length = length.min(1 << 22);
        Self {
            entries: Vec::with_capacity(32 + length / 24),
            children: Vec::with_capacity(64 + length / 10),
            stack: Vec::with_capacity(64),
            table: HashTable::with_capacity(16 + length / 64),
            hasher: random_state(),
            recent: [NONE; 64],
        }
    }

    /// The number of elements that have no parent yet.
    #[inline]
    pub(crate) fn mark(&self) -> usize {
        self.stack.len()
    }

    /// Drops the elements since `mark`.
    pub(crate) fn rewind(&mut self, mark: usize) {
        self.stack.truncate(mark);
    }

    /// Adds a token of a kind that has only one spelling.
    #[inline]
    pub(crate) fn fixed_token(&mut self, text: &str, kind: SyntaxKind, range: Range<usize>) {
        let slot = usize::from(kind.0) % self.recent.len();
        let id = self.recent[slot];
        if self.entries.get(id as usize).is_some_and(|entry| entry.kind == kind) {
            self.stack.push(id);
        } else {
            self.recent[slot] = self.token(text, kind, range);
        }
    }

    pub(crate) fn token(&mut self, text: &str, kind: SyntaxKind, range: Range<usize>) -> Id {
        let (text, entries) = (text.as_bytes(), &mut self.entries);
        let bytes = &text[range.clone()];
        let mut hasher = self.hasher.build_hasher();
        hasher.write(bytes);
        let hash = hasher.finish() as u32;
        let is_equal =
            |entry: &Entry| entry.kind == kind && entry.is_token && text[entry.range()] == *bytes;
        let id = find_or_claim(&mut self.table, entries, hash, is_equal).unwrap_or_else(|id| {
            let (start, end) = (range.start as u32, range.end as u32);
            entries.push(Entry { kind, is_token: true, start, end, first_parent: NONE });
            id
        });
        self.stack.push(id);
        id
    }

    /// Makes a node of the elements since `mark`. If there are none, it does nothing.
    pub(crate) fn node(&mut self, kind: SyntaxKind, mark: usize) {
        let children = &self.stack[mark..];
        let Some(&newest) = children.iter().max() else { return };
        let is_equal = |entry: &Entry| {
            entry.kind == kind
                && !entry.is_token
                && self.children[entry.range()].iter().eq(children)
        };
        let found = match self.entries[newest as usize].first_parent {
            NONE => {
                let id = self.entries.len() as Id;
                self.entries[newest as usize].first_parent = id;
                Err(id)
            }
            parent if is_equal(&self.entries[parent as usize]) => Ok(parent),
            _ => {
                let mut hasher = self.hasher.build_hasher();
                Id::hash_slice(children, &mut hasher);
                hasher.write_u16(kind.0);
                find_or_claim(&mut self.table, &self.entries, hasher.finish() as u32, is_equal)
            }
        };
        let id = found.unwrap_or_else(|id| {
            let start = self.children.len() as u32;
            self.children.extend_from_slice(children);
            let end = self.children.len() as u32;
            self.entries.push(Entry { kind, is_token: false, start, end, first_parent: NONE });
            id
        });
        self.stack.truncate(mark);
        self.stack.push(id);
    }

    /// Allocates the elements that have no parent, and all below them.
    pub(crate) fn finish(self, text: &str, store: &mut Store<'_>) -> Vec<Element> {
        let Self { entries, children, stack, table, .. } = self;
        drop(table);
        let mut pool =
            Pool { uses: vec![0; entries.len()], built: Vec::with_capacity(entries.len()) };
        for &id in children.iter().chain(&stack) {
            pool.uses[id as usize] += 1;
        }
        for entry in &entries {
            let element = if entry.is_token {
                store.token(entry.kind, &text[entry.range()]).into()
            } else {
                store
                    .node(entry.kind, children[entry.range()].iter().map(|&id| pool.take(id)))
                    .into()
            };
            pool.built.push(Some(element));
        }
        stack.iter().map(|&id| pool.take(id)).collect()
    }
}

/// The entry that `is_equal`, or else the number that the next entry will have, now in the table.
#[inline]
fn find_or_claim(
    table: &mut HashTable<(Id, u32)>,
    entries: &[Entry],
    hash: u32,
    is_equal: impl Fn(&Entry) -> bool,
) -> Result<Id, Id> {
    let matches = |&(id, other): &(Id, u32)| other == hash && is_equal(&entries[id as usize]);
    match table.entry(widen(hash), matches, |&(_, hash)| widen(hash)) {
        Slot::Occupied(slot) => Ok(slot.get().0),
        Slot::Vacant(slot) => Err(slot.insert((entries.len() as Id, hash)).get().0),
    }
}

/// Hands out allocated elements. The last use moves one, which saves two atomic operations.
struct Pool {
    uses: Vec<u32>,
    built: Vec<Option<Element>>,
}

impl Pool {
    #[inline]
    fn take(&mut self, id: Id) -> Element {
        let (uses, built) = (&mut self.uses[id as usize], &mut self.built[id as usize]);
        *uses -= 1;
        let element = if *uses == 0 { built.take() } else { built.clone() };
        element.expect("each use was counted")
    }
}
