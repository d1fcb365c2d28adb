//! Shares subtrees between parses.
//!
//! Every child of an interned node is interned, so a node is known by its children's addresses.

use std::fmt;
use std::hash::{BuildHasher, Hasher};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use foldhash::fast::SeedableRandomState;
use hashbrown::HashTable;
use hashbrown::hash_table::Entry;
use rowan::{GreenNode, GreenNodeData, GreenToken, NodeOrToken, SyntaxKind};

use super::{Element, ElementRef, address, borrow, random_state};

/// Makes equal subtrees of different parses one allocation.
///
/// A clone is a handle to the same interner, and any thread may use it. It forgets by itself what
/// no live [`Parse`](crate::Parse) uses, each time that it has doubled.
///
/// ```
/// use graphql_cst::{CstParser, Interner, same_subtree};
///
/// let parser = CstParser::new().with_interner(Interner::new());
/// let [a, b] = ["scalar Knots", "scalar Fathoms scalar Knots"].map(|text| parser.parse(text));
/// let [a, b] = [a, b].map(|parse| parse.syntax().last_child().unwrap());
/// assert!(same_subtree(&a.green(), &b.green()));
/// ```
#[derive(Clone, Default)]
pub struct Interner {
    tables: Arc<Mutex<Tables>>,
}

impl Interner {
    /// An empty interner.
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of distinct tokens and nodes that it keeps alive.
    pub fn len(&self) -> usize {
        let tables = self.lock();
        tables.tokens.len() + tables.nodes.len()
    }

    /// Whether it keeps nothing alive.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Forgets now what no live [`Parse`](crate::Parse) uses.
    ///
    /// A node kept without its `Parse` stays valid, but later parses no longer share it.
    pub fn collect_garbage(&self) {
        self.lock().collect();
    }

    fn lock(&self) -> MutexGuard<'_, Tables> {
        // The tables are consistent between any two insertions.
        self.tables.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl fmt::Debug for Interner {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Interner").field("len", &self.len()).finish()
    }
}

/// Allocates elements: afresh, or through an interner, which it locks until it is dropped.
pub(crate) struct Store<'a> {
    tables: Option<MutexGuard<'a, Tables>>,
    scratch: Vec<Element>,
}

impl<'a> Store<'a> {
    pub(crate) fn new(interner: Option<&'a Interner>) -> Self {
        Self { tables: interner.map(Interner::lock), scratch: Vec::new() }
    }

    pub(crate) fn is_shared(&self) -> bool {
        self.tables.is_some()
    }

    /// Lets the interner hold at least so many elements. Growing step by step would hash each again.
    pub(crate) fn make_room(&mut self, token_count: usize, node_count: usize) {
        let Some(Tables { hasher, tokens, nodes, .. }) = self.tables.as_deref_mut() else { return };
        tokens.reserve(token_count.saturating_sub(tokens.len()), |it| hasher.hash_one(it.text()));
        let rehash = |node: &GreenNode| hash_node(hasher, node.kind(), node.children());
        nodes.reserve(node_count.saturating_sub(nodes.len()), rehash);
    }

    #[inline]
    pub(crate) fn token(&mut self, kind: SyntaxKind, text: &str) -> GreenToken {
        match &mut self.tables {
            Some(tables) => tables.token(kind, text, || GreenToken::new(kind, text)).clone(),
            None => GreenToken::new(kind, text),
        }
    }

    /// `children` must have come from this store's interner, if it has one.
    #[inline]
    pub(crate) fn node(
        &mut self,
        kind: SyntaxKind,
        children: impl ExactSizeIterator<Item = Element>,
    ) -> GreenNode {
        let Some(tables) = &mut self.tables else { return GreenNode::new(kind, children) };
        self.scratch.clear();
        self.scratch.extend(children);
        tables.node(kind, &mut self.scratch)
    }

    /// Like [`Self::node`]. The interner keeps the tree's elements for as long as the result lives.
    pub(crate) fn root(
        &mut self,
        kind: SyntaxKind,
        children: impl ExactSizeIterator<Item = Element>,
    ) -> Arc<GreenNode> {
        let root = Arc::new(GreenNode::new(kind, children));
        match &mut self.tables {
            Some(tables) => tables.root(root),
            None => root,
        }
    }
}

struct Tables {
    hasher: SeedableRandomState,
    tokens: HashTable<GreenToken>,
    nodes: HashTable<GreenNode>,
    /// Weak, because each edit leaves an old root behind, and roots are large.
    roots: HashTable<(u64, Weak<GreenNode>)>,
    /// Roughly the bytes held, now and after the last collection.
    weight: usize,
    live_weight: usize,
}

/// Roughly the bytes that an element takes, apart from its text or children.
const OVERHEAD: usize = 48;

/// No collection starts by itself below this weight.
const FLOOR: usize = 1 << 18;

impl Default for Tables {
    fn default() -> Self {
        let (tokens, nodes, roots) = Default::default();
        Self { hasher: random_state(), tokens, nodes, roots, weight: 0, live_weight: 0 }
    }
}

fn hash_node<'a>(
    state: &SeedableRandomState,
    kind: SyntaxKind,
    children: impl Iterator<Item = ElementRef<'a>>,
) -> u64 {
    let mut hasher = state.build_hasher();
    hasher.write_u16(kind.0);
    children.for_each(|child| hasher.write_usize(address(child)));
    hasher.finish()
}

fn is_node<'a>(
    node: &GreenNodeData,
    kind: SyntaxKind,
    children: impl Iterator<Item = ElementRef<'a>>,
) -> bool {
    node.kind() == kind && node.children().map(address).eq(children.map(address))
}

impl Tables {
    fn token(
        &mut self,
        kind: SyntaxKind,
        text: &str,
        make: impl FnOnce() -> GreenToken,
    ) -> &GreenToken {
        let is_equal = |token: &GreenToken| token.kind() == kind && token.text() == text;
        let rehash = |token: &GreenToken| self.hasher.hash_one(token.text());
        let entry = self.tokens.entry(self.hasher.hash_one(text), is_equal, rehash);
        let entry = entry.or_insert_with(|| {
            self.weight += OVERHEAD + text.len();
            make()
        });
        entry.into_mut()
    }

    fn node_entry<'a>(
        &mut self,
        kind: SyntaxKind,
        children: impl ExactSizeIterator<Item = ElementRef<'a>> + Clone,
    ) -> Entry<'_, GreenNode> {
        let hash = hash_node(&self.hasher, kind, children.clone());
        let rehash = |node: &GreenNode| hash_node(&self.hasher, node.kind(), node.children());
        let entry = self.nodes.entry(hash, |node| is_node(node, kind, children.clone()), rehash);
        if let Entry::Vacant(_) = entry {
            self.weight += OVERHEAD + children.len() * size_of::<Element>();
        }
        entry
    }

    fn node(&mut self, kind: SyntaxKind, children: &mut Vec<Element>) -> GreenNode {
        let entry = self.node_entry(kind, children.iter().map(borrow));
        entry.or_insert_with(|| GreenNode::new(kind, children.drain(..))).get().clone()
    }

    fn root(&mut self, root: Arc<GreenNode>) -> Arc<GreenNode> {
        let hash = hash_node(&self.hasher, root.kind(), root.children());
        let mut alike =
            self.roots.iter_hash(hash).filter(|it| it.0 == hash).filter_map(|it| it.1.upgrade());
        if let Some(known) = alike.find(|known| is_node(known, root.kind(), root.children())) {
            return known;
        }
        match self.roots.find_mut(hash, |it| it.0 == hash && it.1.strong_count() == 0) {
            Some(dead) => dead.1 = Arc::downgrade(&root),
            None => _ = self.roots.insert_unique(hash, (hash, Arc::downgrade(&root)), |it| it.0),
        }
        self.weight += OVERHEAD;
        if self.weight > FLOOR.max(2 * self.live_weight) {
            self.collect_if_any_died();
        }
        root
    }

    /// While every tree is alive, as when a workspace loads, there is nothing to find.
    fn collect_if_any_died(&mut self) {
        if self.roots.iter().any(|(_, root)| root.strong_count() == 0) {
            self.collect();
        } else {
            self.live_weight = self.weight;
        }
    }

    fn collect(&mut self) {
        self.roots.retain(|(_, root)| root.strong_count() > 0);
        self.roots.shrink_to_fit(|it| it.0);
        let roots: Vec<_> = self.roots.iter().filter_map(|(_, root)| root.upgrade()).collect();
        (self.tokens, self.nodes) = Default::default();
        self.weight = roots.len() * OVERHEAD;
        for root in &roots {
            self.keep_children(root);
        }
        self.live_weight = self.weight;
    }

    fn keep_children(&mut self, node: &GreenNodeData) {
        for child in node.children() {
            match child {
                NodeOrToken::Token(token) => {
                    _ = self.token(token.kind(), token.text(), || token.to_owned())
                }
                NodeOrToken::Node(node) => {
                    if let Entry::Vacant(entry) = self.node_entry(node.kind(), node.children()) {
                        entry.insert(node.to_owned());
                        self.keep_children(node);
                    }
                }
            }
        }
    }
}
