//! Ties [`SyntaxKind`] to rowan.

use super::SyntaxKind;

/// The rowan language of GraphQL trees.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum GraphQLLanguage {}

/// A node of the syntax tree, which knows its parent and its position.
pub type SyntaxNode = rowan::SyntaxNode<GraphQLLanguage>;
/// A token of the syntax tree, which knows its parent and its position.
pub type SyntaxToken = rowan::SyntaxToken<GraphQLLanguage>;
/// A [`SyntaxNode`] or a [`SyntaxToken`].
pub type SyntaxElement = rowan::SyntaxElement<GraphQLLanguage>;

impl rowan::Language for GraphQLLanguage {
    type Kind = SyntaxKind;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> SyntaxKind {
        raw.into()
    }

    fn kind_to_raw(kind: SyntaxKind) -> rowan::SyntaxKind {
        kind.into()
    }
}

impl SyntaxKind {
    /// Whether this is white space, a comment or a comma.
    #[inline]
    pub const fn is_trivia(self) -> bool {
        matches!(self, Self::WHITESPACE | Self::COMMENT | Self::COMMA)
    }

    /// Of all keywords, only these are in capitals.
    pub(crate) fn is_directive_location(self) -> bool {
        self.text().is_some_and(|text| text.starts_with(|first: char| first.is_ascii_uppercase()))
    }
}

/// A number that no kind has gives [`SyntaxKind::ERROR`].
impl From<rowan::SyntaxKind> for SyntaxKind {
    #[inline]
    fn from(raw: rowan::SyntaxKind) -> Self {
        Self::ALL.get(usize::from(raw.0)).copied().unwrap_or(Self::ERROR)
    }
}

impl From<SyntaxKind> for rowan::SyntaxKind {
    #[inline]
    fn from(kind: SyntaxKind) -> Self {
        Self(kind as u16)
    }
}
