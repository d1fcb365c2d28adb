//! Why a change cannot be made.

use std::fmt;

use text_size::TextRange;

use crate::EditError;
use crate::syntax::{Diagnostic, SyntaxKind, SyntaxNode};

/// Why an [`Editor`](super::Editor) refuses a change.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EditorError {
    /// The node to change is not of the tree that is being edited.
    OtherTree,
    /// The grammar has no such place at this node: a scalar has no fields.
    #[non_exhaustive]
    NoSuchPlace {
        /// The kind of the node.
        kind: SyntaxKind,
        /// Where it stands.
        range: TextRange,
        /// What it cannot have: "fields".
        place: &'static str,
    },
    /// The content is not what the place takes.
    #[non_exhaustive]
    DoesNotFit {
        /// What the place takes: "an argument".
        expected: &'static str,
        /// What is wrong with the content.
        reason: String,
    },
    /// The grammar requires the node, or at least one item in its list.
    #[non_exhaustive]
    Required {
        /// The kind of the node.
        kind: SyntaxKind,
        /// Where it stands.
        range: TextRange,
    },
    /// One change removes or replaces what another works on.
    #[non_exhaustive]
    Overlap {
        /// The node that is removed, replaced or given the same part twice.
        first: TextRange,
        /// The node of the other change.
        second: TextRange,
    },
    /// The text is valid, and the edited text would have this error. Its span is in the edited text.
    Invalid(Box<Diagnostic>),
    /// The text is past the size limit, or would be.
    Text(EditError),
}

impl EditorError {
    pub(super) fn no_such_place(node: &SyntaxNode, place: &'static str) -> Self {
        Self::NoSuchPlace { kind: node.kind(), range: node.text_range(), place }
    }

    pub(super) fn required(node: &SyntaxNode) -> Self {
        Self::Required { kind: node.kind(), range: node.text_range() }
    }
}

impl fmt::Display for EditorError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = |kind: &SyntaxKind| format!("{kind:?}").to_lowercase().replace('_', " ");
        match self {
            Self::OtherTree => f.write_str("the node is not of the tree that is being edited"),
            Self::NoSuchPlace { kind, range, place } => {
                write!(f, "the {} at {range:?} cannot have {place}", words(kind))
            }
            Self::DoesNotFit { expected, reason } => {
                write!(f, "this place takes {expected}: {reason}")
            }
            Self::Required { kind, range } => {
                write!(f, "the {} at {range:?} is required", words(kind))
            }
            Self::Overlap { first, second } => {
                write!(f, "the changes at {first:?} and {second:?} overlap")
            }
            Self::Invalid(error) => {
                write!(f, "the edited text would not be valid: {}", error.message())
            }
            Self::Text(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for EditorError {}
