//! A walk of the concrete syntax tree.

use rowan::api::PreorderWithTokens;
use rowan::{NodeOrToken, WalkEvent};

use super::document::GraphQLDocument;
use super::generated::kinds::GraphQLSyntaxKind;
use super::status::{GraphQLStatus, borrow, free, give, guard, into_handle};
use super::text::GraphQLString;
use crate::syntax::{ByteSpan, GraphQLLanguage};

/// A walk of a document's concrete syntax tree. Only one thread may use it at a time.
pub struct GraphQLWalk {
    events: PreorderWithTokens<GraphQLLanguage>,
    /// The last step entered a node.
    has_entered: bool,
}

/// What a step of a walk does.
#[repr(C)]
pub enum GraphQLStepKind {
    /// Goes into a node.
    Enter = 0,
    /// Comes out of a node.
    Leave = 1,
    /// Passes a token. The tokens' texts add up to the document's.
    Token = 2,
}

/// One step of a walk.
#[repr(C)]
pub struct GraphQLStep {
    /// What it does.
    pub step: GraphQLStepKind,
    /// One of `GRAPHQL_SYNTAX_*`.
    pub kind: GraphQLSyntaxKind,
    /// Where the node or token stands.
    pub span: ByteSpan,
    /// The text of a token. For a node it is empty.
    pub text: GraphQLString,
}

/// Starts a walk. Free it with `graphql_walk_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_walk(
    document: *const GraphQLDocument,
    out: *mut *mut GraphQLWalk,
) -> GraphQLStatus {
    let start = |document: &GraphQLDocument| {
        into_handle(GraphQLWalk {
            events: document.parse.syntax().preorder_with_tokens(),
            has_entered: false,
        })
    };
    // SAFETY: the contract.
    unsafe { give(out, || borrow(document).map(start)) }
}

/// Takes the next step. After the last, it gives `GRAPHQL_STATUS_ABSENT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_walk_next(
    walk: *mut GraphQLWalk,
    out: *mut GraphQLStep,
) -> GraphQLStatus {
    let next = |walk: &mut GraphQLWalk| {
        walk.has_entered = false;
        let (step, element) = walk.events.find_map(|event| match event {
            WalkEvent::Enter(token @ NodeOrToken::Token(_)) => {
                Some((GraphQLStepKind::Token, token))
            }
            WalkEvent::Enter(node) => Some((GraphQLStepKind::Enter, node)),
            WalkEvent::Leave(element) => {
                element.as_node().is_some().then_some((GraphQLStepKind::Leave, element))
            }
        })?;
        walk.has_entered = matches!(step, GraphQLStepKind::Enter);
        // The text is in the green token, which the document keeps.
        let text = element.as_token().map_or("", |token| token.text()).into();
        Some(GraphQLStep {
            step,
            kind: element.kind() as u32,
            span: element.text_range().into(),
            text,
        })
    };
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            next(walk.as_mut().ok_or(GraphQLStatus::NullPointer)?).ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Makes the next step leave the node that the last one entered. If it entered none, that is the wrong kind.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_walk_skip_children(walk: *mut GraphQLWalk) -> GraphQLStatus {
    guard(|| {
        // SAFETY: the contract.
        let walk = unsafe { walk.as_mut() }.ok_or(GraphQLStatus::NullPointer)?;
        std::mem::take(&mut walk.has_entered)
            .then(|| walk.events.skip_subtree())
            .ok_or(GraphQLStatus::WrongKind)
    })
}

/// Frees a walk. Null is left alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_walk_free(walk: *mut GraphQLWalk) {
    // SAFETY: the contract.
    unsafe { free(walk) }
}
