//! Numbers the distinct subtrees of a parse, and then allocates them.
//!
//! Two subtrees are equal exactly if their numbers are. A child's number is below its parent's.

use std::cell::Cell;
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
struct DistinctElement {
    kind: SyntaxKind,
    is_token: bool,
    /// A token's bytes in the text, or a node's children in [`Builder::children`].
    start: u32,
    end: u32,
    /// The first node made with this as its newest child. That node is not in the hash table:
    /// most elements have only one parent, so most nodes are never hashed.
    first_parent: Id,
}

impl DistinctElement {
    fn range(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// Takes tokens in order, and each node after its children. Every call must pass the same text,
/// or a longer one that starts with it.
pub(crate) struct Builder {
    entries: Vec<DistinctElement>,
    children: Vec<Id>,
    /// The elements that have no parent yet.
    stack: Vec<Id>,
    /// Each entry with 32 bits of its hash, so that growing rehashes nothing.
    table: HashTable<(Id, u32)>,
    hasher: SeedableRandomState,
    /// Some short tokens seen lately. Most tokens are found here, and never hashed or compared.
    recent: Vec<(ShortKey, Id)>,
    /// The last token of each one byte. That is half of all tokens.
    single_bytes: Box<[(Option<SyntaxKind>, Id); 128]>,
    /// What [`Self::finish`] knows of each entry. They are fields so that their room is reused.
    is_used_later: Vec<bool>,
    built: Vec<Option<Element>>,
}

thread_local! {
    /// An empty builder that a short text has left. Setting one up costs more than its allocations:
    /// large requests make the allocator merge the small blocks that the next tree could have reused.
    static SPARE: Cell<Option<Builder>> = const { Cell::new(None) };
}

/// Texts up to this length use the spare builder.
const SHORT_TEXT: usize = 4096;

/// A builder with room for more elements than this is not kept, which bounds what a thread keeps.
const SPARE_ROOM: usize = 1024;

/// The text, length and kind of a short token, which are never all zero.
type ShortKey = [u64; 2];

const LONGEST_KEY: usize = 13;

/// For each length, the bits that so many bytes take.
static KEY_MASKS: [u128; LONGEST_KEY + 1] = {
    let mut masks = [0; LONGEST_KEY + 1];
    let mut length = 0;
    while length <= LONGEST_KEY {
        masks[length] = (1 << (8 * length)) - 1;
        length += 1;
    }
    masks
};

#[inline]
fn short_key(text: &str, kind: SyntaxKind, range: Range<usize>) -> Option<ShortKey> {
    let length = range.end - range.start;
    let mask = KEY_MASKS.get(length).filter(|_| length > 0)?;
    let bytes = u128::from_le_bytes(*text.as_bytes().get(range.start..)?.first_chunk()?) & mask;
    Some([bytes as u64, (bytes >> 64) as u64 | (length as u64) << 40 | u64::from(kind.0) << 48])
}

/// Spreads a short hash over the bits that the table reads.
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Builder {
    /// A builder with room for a typical text of `length` bytes.
    pub(crate) fn new(length: usize) -> Self {
        let spare = (length <= SHORT_TEXT).then(|| SPARE.try_with(Cell::take).ok()?).flatten();
        let mut builder = spare.unwrap_or_else(|| Self::with_room(length.min(1 << 22)));
        builder.recent.resize((length / 16).clamp(32, 1024).next_power_of_two(), ([0; 2], 0));
        builder
    }

    fn with_room(length: usize) -> Self {
        Self {
            entries: Vec::with_capacity(128 + length / 24),
            children: Vec::with_capacity(256 + length / 10),
            stack: Vec::with_capacity(64),
            table: HashTable::with_capacity(100 + length / 64),
            hasher: random_state(),
            recent: Vec::new(),
            single_bytes: Box::new([(None, 0); 128]),
            is_used_later: Vec::new(),
            built: Vec::new(),
        }
    }

    /// Leaves the builder for the next short text, unless it has grown large.
    fn recycle(mut self) {
        let room = [self.entries.capacity(), self.children.capacity() / 4, self.stack.capacity()];
        if room.iter().all(|&room| room <= SPARE_ROOM) {
            self.entries.clear();
            self.children.clear();
            self.stack.clear();
            self.table.clear();
            self.recent.clear();
            self.single_bytes.fill((None, 0));
            self.is_used_later.clear();
            self.built.clear();
            // This fails only while the thread ends.
            _ = SPARE.try_with(|spare| spare.set(Some(self)));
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

    #[inline(always)]
    pub(crate) fn token(&mut self, text: &str, kind: SyntaxKind, range: Range<usize>) {
        let id = if range.end - range.start == 1 {
            let slot = usize::from(text.as_bytes()[range.start] % 128);
            if self.single_bytes[slot].0 != Some(kind) {
                self.single_bytes[slot] = (Some(kind), self.find_token(text, kind, range));
            }
            self.single_bytes[slot].1
        } else {
            self.longer_token(text, kind, range)
        };
        self.stack.push(id);
    }

    #[inline(never)]
    fn longer_token(&mut self, text: &str, kind: SyntaxKind, range: Range<usize>) -> Id {
        match short_key(text, kind, range.clone()) {
            Some(key) => {
                let mixed = (key[0] ^ key[1].rotate_right(20)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
                let slot = (mixed >> 54) as usize & (self.recent.len() - 1);
                match self.recent[slot] {
                    (known, id) if known == key => id,
                    _ => self.remember(slot, key, text, kind, range),
                }
            }
            None => self.find_token(text, kind, range),
        }
    }

    #[inline(never)]
    fn remember(
        &mut self,
        slot: usize,
        key: ShortKey,
        text: &str,
        kind: SyntaxKind,
        range: Range<usize>,
    ) -> Id {
        let id = self.find_token(text, kind, range);
        self.recent[slot] = (key, id);
        id
    }

    #[inline(never)]
    fn find_token(&mut self, text: &str, kind: SyntaxKind, range: Range<usize>) -> Id {
        let (text, entries) = (text.as_bytes(), &mut self.entries);
        let bytes = &text[range.clone()];
        let mut hasher = self.hasher.build_hasher();
        hasher.write(bytes);
        let hash = hasher.finish() as u32;
        let is_equal = |entry: &DistinctElement| {
            entry.kind == kind && entry.is_token && text[entry.range()] == *bytes
        };
        find_or_claim(&mut self.table, entries, hash, is_equal).unwrap_or_else(|id| {
            let (start, end) = (range.start as u32, range.end as u32);
            entries.push(DistinctElement { kind, is_token: true, start, end, first_parent: NONE });
            id
        })
    }

    /// Makes a node of the elements since `mark`. If there are none, it does nothing.
    #[inline]
    pub(crate) fn node(&mut self, kind: SyntaxKind, mark: usize) {
        // Half of all nodes wrap one child, just as its first parent does.
        if let [only] = &mut self.stack[mark..]
            && let parent = self.entries[*only as usize].first_parent
            && self
                .entries
                .get(parent as usize)
                .is_some_and(|it| it.kind == kind && it.end - it.start == 1)
        {
            *only = parent;
        } else {
            self.find_node(kind, mark);
        }
    }

    #[inline(never)]
    fn find_node(&mut self, kind: SyntaxKind, mark: usize) {
        let children = &self.stack[mark..];
        let Some(&newest) = children.iter().max() else { return };
        let is_equal = |entry: &DistinctElement| {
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
            self.entries.push(DistinctElement {
                kind,
                is_token: false,
                start,
                end,
                first_parent: NONE,
            });
            id
        });
        self.stack.truncate(mark);
        self.stack.push(id);
    }

    /// Allocates the elements that have no parent, and all below them.
    pub(crate) fn finish(mut self, text: &str, store: &mut Store<'_>) -> Vec<Element> {
        let Self { entries, children, stack, table, is_used_later, built, .. } = &mut self;
        if entries.capacity() > SPARE_ROOM {
            // The tree can have its memory.
            *table = HashTable::new();
        }
        is_used_later.resize(entries.len(), false);
        for ids in [&mut *stack, &mut *children] {
            for id in ids.iter_mut().rev() {
                let is_last_use = !std::mem::replace(&mut is_used_later[*id as usize], true);
                *id |= Id::from(is_last_use) * LAST_USE;
            }
        }
        if store.is_shared() {
            let tokens = entries.iter().filter(|entry| entry.is_token).count();
            store.make_room(tokens, entries.len() - tokens);
        }
        built.reserve_exact(entries.len());
        for entry in &*entries {
            let element = if entry.is_token {
                store.token(entry.kind, &text[entry.range()]).into()
            } else {
                store.node(entry.kind, Uses { ids: children[entry.range()].iter(), built }).into()
            };
            built.push(Some(element));
        }
        let elements = Uses { ids: stack.iter(), built }.collect();
        self.recycle();
        elements
    }
}

/// The entry that `is_equal`, or else the number that the next entry will have, now in the table.
#[inline]
fn find_or_claim(
    table: &mut HashTable<(Id, u32)>,
    entries: &[DistinctElement],
    hash: u32,
    is_equal: impl Fn(&DistinctElement) -> bool,
) -> Result<Id, Id> {
    let matches = |&(id, other): &(Id, u32)| other == hash && is_equal(&entries[id as usize]);
    match table.entry(widen(hash), matches, |&(_, hash)| widen(hash)) {
        Slot::Occupied(slot) => Ok(slot.get().0),
        Slot::Vacant(slot) => Err(slot.insert((entries.len() as Id, hash)).get().0),
    }
}

/// Marks the last use of an element. Memory runs out long before a number needs this bit.
const LAST_USE: Id = 1 << 31;

/// Hands out allocated elements. The last use moves one, which saves two atomic operations.
struct Uses<'a> {
    ids: std::slice::Iter<'a, Id>,
    built: &'a mut [Option<Element>],
}

impl Iterator for Uses<'_> {
    type Item = Element;

    // Inlined, this makes rowan's adapter too large to inline. That then returns each child through
    // memory, and the processor stalls on reading it back.
    #[inline(never)]
    fn next(&mut self) -> Option<Element> {
        let id = *self.ids.next()?;
        let built = &mut self.built[(id & !LAST_USE) as usize];
        if id & LAST_USE == 0 { built.clone() } else { built.take() }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.ids.size_hint()
    }
}

impl ExactSizeIterator for Uses<'_> {}
