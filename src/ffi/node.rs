//! Nodes of the AST, as a pointer with a tag.

use std::ffi::c_void;

use super::generated::accessors::inspect;
use super::generated::kinds::GraphQLNodeKind;
use super::status::{GraphQLStatus, Outcome, borrow, give};
use crate::ast::IntValue;
use crate::syntax::{ByteSpan, SyntaxKind};

/// A node of the AST. Copy it freely and read its `kind`, but change nothing in it.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct GraphQLNode {
    /// Private.
    pub address: *const c_void,
    /// One of `GRAPHQL_NODE_*`.
    pub kind: GraphQLNodeKind,
}

/// A struct of the AST, or an enum that holds one.
pub(super) trait AsNode {
    fn as_node(&self) -> GraphQLNode;
}

/// A struct of the AST. No two have the same `KIND`.
pub(super) trait Tagged {
    const KIND: GraphQLNodeKind;
}

impl<T: Tagged> AsNode for T {
    fn as_node(&self) -> GraphQLNode {
        GraphQLNode { address: std::ptr::from_ref(self).cast(), kind: T::KIND }
    }
}

impl GraphQLNode {
    /// # Safety
    ///
    /// The node is zeroed, or came from [`AsNode`] for a document that lives throughout `'a`.
    pub(super) unsafe fn get<'a, T: Tagged>(self) -> Outcome<&'a T> {
        if !self.address.is_null() && self.kind != T::KIND {
            return Err(GraphQLStatus::WrongKind);
        }
        // SAFETY: the tag shows that the address is that of a `T`.
        unsafe { borrow(self.address.cast()) }
    }
}

/// A field that holds any number of nodes.
pub(super) trait Children {
    fn count(&self) -> usize;

    fn get(&self, index: usize) -> Option<GraphQLNode>;
}

impl<T: AsNode> Children for T {
    fn count(&self) -> usize {
        1
    }

    fn get(&self, _: usize) -> Option<GraphQLNode> {
        Some(self.as_node())
    }
}

impl<T: AsNode> Children for Option<T> {
    fn count(&self) -> usize {
        self.iter().len()
    }

    fn get(&self, _: usize) -> Option<GraphQLNode> {
        self.as_ref().map(T::as_node)
    }
}

impl<T: AsNode> Children for Vec<T> {
    fn count(&self) -> usize {
        self.len()
    }

    fn get(&self, index: usize) -> Option<GraphQLNode> {
        self.as_slice().get(index).map(T::as_node)
    }
}

/// The raw number of a keyword, which is also the value of its constant in C.
pub(super) fn word(text: &str) -> u32 {
    SyntaxKind::from_keyword(text).map_or(0, |kind| kind as u32)
}

/// Where a node of any kind stands.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_node_span(node: GraphQLNode, out: *mut ByteSpan) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || inspect(node, |span, _| span)) }
}

/// The number of children of a node of any kind.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_node_child_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || inspect(node, |_, fields| fields.iter().map(|field| field.count()).sum()))
    }
}

/// One child of a node of any kind. They are in source order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_node_child_at(
    node: GraphQLNode,
    mut index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    let find = |_, fields: &[&dyn Children]| {
        let field = fields
            .iter()
            .find(|field| index.checked_sub(field.count()).map(|rest| index = rest).is_none());
        field.and_then(|field| field.get(index)).ok_or(GraphQLStatus::OutOfRange)
    };
    // SAFETY: the contract.
    unsafe { give(out, || inspect(node, find)?) }
}

/// The value of a `GRAPHQL_NODE_INT_VALUE`, not clamped to 32 bits. It is out of range past 64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_int_value_as_i64(
    node: GraphQLNode,
    out: *mut i64,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || node.get::<IntValue<'_>>()?.as_i64().ok_or(GraphQLStatus::OutOfRange)) }
}
