//! Builds green trees in which equal subtrees are one allocation.
//!
//! A [`Builder`] first finds the distinct subtrees of one fresh parse, by number and without allocating
//! them. A [`Store`] then allocates each once, or finds it in an [`Interner`].
//! Nothing here knows GraphQL: kinds are raw numbers.

mod builder;
mod interner;
mod splice;

use std::hash::BuildHasher;

pub(crate) use builder::Builder;
use foldhash::SharedSeed;
use foldhash::fast::SeedableRandomState;
pub use interner::Interner;
pub(crate) use interner::Store;
use rowan::{GreenNode, GreenNodeData, GreenToken, GreenTokenData, NodeOrToken};
pub(crate) use splice::{graft, is_equal, push_text, reuse_ends, splice};

pub(crate) type Element = NodeOrToken<GreenNode, GreenToken>;
pub(crate) type ElementRef<'a> = NodeOrToken<&'a GreenNodeData, &'a GreenTokenData>;

/// Whether two subtrees are one allocation, in constant time.
///
/// For the subtrees of one fresh parse, and of trees that share an [`Interner`], that is the same as
/// being equal. `==` on green nodes compares their contents.
pub fn same_subtree(a: &GreenNodeData, b: &GreenNodeData) -> bool {
    std::ptr::eq(a, b)
}

pub(crate) fn borrow(element: &Element) -> ElementRef<'_> {
    match element {
        NodeOrToken::Node(node) => NodeOrToken::Node(node),
        NodeOrToken::Token(token) => NodeOrToken::Token(token),
    }
}

/// Visits `element`, which starts at `start`, and all below it, each before its children.
#[cfg(feature = "ide")]
pub(crate) fn walk<'a>(
    element: ElementRef<'a>,
    mut start: u32,
    visit: &mut impl FnMut(ElementRef<'a>, crate::syntax::ByteSpan),
) {
    visit(element, crate::syntax::ByteSpan::new(start, start + u32::from(element.text_len())));
    for child in element.into_node().into_iter().flat_map(GreenNodeData::children) {
        walk(child, start, visit);
        start += u32::from(child.text_len());
    }
}

fn address(element: ElementRef<'_>) -> usize {
    match element {
        NodeOrToken::Node(node) => std::ptr::from_ref(node).addr(),
        NodeOrToken::Token(token) => std::ptr::from_ref(token).addr(),
    }
}

/// Input is untrusted, so each table's seed comes from the operating system, by way of `std`.
fn random_state() -> SeedableRandomState {
    let seed = std::hash::RandomState::new().hash_one(0_u8);
    SeedableRandomState::with_seed(seed, SharedSeed::global_random())
}
