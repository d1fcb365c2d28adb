//! The tokens and trivia of the syntax layer.

use std::borrow::Cow;

use crate::syntax::ByteSpan;

/// A token of the source, with the trivia before it.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct AstToken<'src> {
    /// The token as written. It is empty if the token is missing from a broken document.
    pub text: Cow<'src, str>,
    /// Where it stands, not counting trivia.
    pub span: ByteSpan,
    /// Everything between the previous token and this one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub leading_trivia: Vec<AstTokenTrivia<'src>>,
    /// If a comment follows on the same line, the rest of that line. It is a copy of trivia that
    /// the next token holds, so that the comment survives if that token is removed.
    #[cfg_attr(feature = "serde", serde(default))]
    pub line_end: Option<Cow<'src, str>>,
}

impl AstToken<'_> {
    /// Whether the grammar requires this token and a broken document lacks it.
    pub fn is_missing(&self) -> bool {
        self.text.is_empty()
    }
}

/// Source text that has no meaning.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum AstTokenTrivia<'src> {
    /// Spaces, tabs, line ends and byte-order marks, if `retain_whitespace_trivia` is on.
    #[non_exhaustive]
    Whitespace {
        /// The text.
        text: Cow<'src, str>,
        /// Where it stands.
        span: ByteSpan,
    },
    /// A comment.
    #[non_exhaustive]
    Comment {
        /// The text after `#`.
        value: Cow<'src, str>,
        /// Where it stands, `#` included.
        span: ByteSpan,
        /// If tokens stand before it on its line, the offset of the first of them.
        #[cfg_attr(feature = "serde", serde(default))]
        follows: Option<u32>,
    },
    /// A comma.
    #[non_exhaustive]
    Comma {
        /// Where it stands.
        span: ByteSpan,
    },
    /// A token of a broken document that the parser had no place for.
    #[non_exhaustive]
    Skipped {
        /// The text.
        text: Cow<'src, str>,
        /// Where it stands.
        span: ByteSpan,
    },
}

impl AstTokenTrivia<'_> {
    /// Where it stands in the source.
    pub fn span(&self) -> ByteSpan {
        match *self {
            Self::Whitespace { span, .. }
            | Self::Comment { span, .. }
            | Self::Comma { span }
            | Self::Skipped { span, .. } => span,
        }
    }
}
