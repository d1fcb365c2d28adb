//! The tokens and trivia of the syntax layer.

use std::borrow::Cow;

use super::{Name, NameSyntax};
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
    /// Stands for the text that it was parsed from, as offsets in two texts say nothing about each
    /// other. It is 0 if the text is not known.
    #[cfg_attr(feature = "serde", serde(default))]
    pub(crate) origin: u32,
}

/// The origin of the tokens of `text`. Stored documents hold it, so it must stay this hash, FNV-1a.
pub(super) fn origin_of(text: &str) -> u32 {
    const OFFSET_BASIS: u32 = 0x811C_9DC5;
    const PRIME: u32 = 0x0100_0193;
    text.bytes().fold(OFFSET_BASIS, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(PRIME))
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

impl<'src> AstTokenTrivia<'src> {
    /// Builds a comment from the text after its `#`. Each line of the text gets a `#` of its own.
    ///
    /// Add it to the [`leading_trivia`](AstToken::leading_trivia) of a token, and `print_source` puts
    /// it directly above the definition, field, argument or value that the token is a part of. On a
    /// closing bracket or in a document's `trailing_trivia`, it ends that list. A node built in code
    /// has no tokens, and takes a comment through [`Name::add_comment`].
    pub fn comment(value: impl Into<Cow<'src, str>>) -> Self {
        Self::Comment { value: value.into(), span: ByteSpan::default(), follows: None }
    }

    /// The text of a comment that was built in code, and not parsed.
    pub(super) fn added_comment(&self) -> Option<&str> {
        match self {
            Self::Comment { value, span, .. } if span.is_empty() => Some(value),
            _ => None,
        }
    }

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

impl<'src> Name<'src> {
    /// Has `print_source` put a [comment](AstTokenTrivia::comment) above the node that has this name.
    ///
    /// ```
    /// use graphql_cst::ast::*;
    ///
    /// let mut knots = ScalarTypeDefinition::new(Name::new("Knots")?);
    /// knots.name.add_comment(" Nautical miles per hour.");
    /// assert_eq!(knots.print_source(), "# Nautical miles per hour.\nscalar Knots");
    /// # Ok::<(), InvalidName>(())
    /// ```
    pub fn add_comment(&mut self, value: impl Into<Cow<'src, str>>) {
        let syntax =
            self.syntax.get_or_insert_with(|| Box::new(NameSyntax { token: AstToken::default() }));
        syntax.token.leading_trivia.push(AstTokenTrivia::comment(value));
    }
}
