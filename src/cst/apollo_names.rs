//! apollo-parser's names for what this crate also has under names of its own.
//!
//! Code that reads apollo-parser's CST compiles against ours, but for what docs/interop.md lists.
//! Unlike apollo-parser's, none of these panics on broken text.

use std::num::{ParseFloatError, ParseIntError};
use std::str::ParseBoolError;

use super::cooked::read;
use super::*;
use crate::syntax::{GraphQLLanguage, SyntaxKind, SyntaxToken};

/// The kind and the range of a node, which find it again in a tree of the same text.
/// A [`NodePointer`](crate::NodePointer) also survives edits.
pub type SyntaxNodePtr = rowan::ast::SyntaxNodePtr<GraphQLLanguage>;

impl Definition {
    /// The same as [`is_executable`](Self::is_executable).
    pub fn is_executable_definition(&self) -> bool {
        self.is_executable()
    }

    /// Whether it extends the schema, a type or a directive.
    pub fn is_extension_definition(&self) -> bool {
        self.kind().ends_with("Extension")
    }
}

impl ImplementsInterfaces {
    /// The first `&`.
    pub fn amp_token(&self) -> Option<SyntaxToken> {
        self.amp_tokens().next()
    }
}

impl UnionMemberTypes {
    /// The first `|`.
    pub fn pipe_token(&self) -> Option<SyntaxToken> {
        self.pipe_tokens().next()
    }
}

/// The same as [`StringValue::value`].
impl From<&StringValue> for String {
    fn from(node: &StringValue) -> Self {
        node.value()
    }
}

/// The same as [`StringValue::value`].
impl From<StringValue> for String {
    fn from(node: StringValue) -> Self {
        node.value()
    }
}

macro_rules! parse_literal {
    ($($node:ident => $target:ident, $error:ident;)*) => {$(
        /// Reads the literal with [`str::parse`].
        impl TryFrom<&$node> for $target {
            type Error = $error;

            fn try_from(node: &$node) -> Result<Self, $error> {
                read(node, str::parse)
            }
        }

        /// Reads the literal with [`str::parse`].
        impl TryFrom<$node> for $target {
            type Error = $error;

            fn try_from(node: $node) -> Result<Self, $error> {
                Self::try_from(&node)
            }
        }
    )*};
}

parse_literal! {
    IntValue => i32, ParseIntError;
    IntValue => f64, ParseFloatError;
    FloatValue => f64, ParseFloatError;
    BooleanValue => bool, ParseBoolError;
}

impl SyntaxKind {
    /// Whether this is a punctuator or a comma.
    pub const fn is_punct(self) -> bool {
        self.is_punctuator() || matches!(self, Self::COMMA)
    }

    /// Whether this is the token of a number or a string.
    pub const fn is_literal(self) -> bool {
        matches!(self, Self::INT | Self::FLOAT | Self::STRING)
    }

    /// The punctuator or comma that is spelt `char`.
    pub fn from_char(char: char) -> Option<Self> {
        if char == ',' {
            return Some(Self::COMMA);
        }
        let is_spelt_so = |text: &str| text.chars().eq([char]);
        Self::ALL.into_iter().find(|it| it.is_punctuator() && it.text().is_some_and(is_spelt_so))
    }
}

/// A number that no kind has gives [`SyntaxKind::ERROR`].
impl From<u16> for SyntaxKind {
    fn from(raw: u16) -> Self {
        rowan::SyntaxKind(raw).into()
    }
}

impl From<SyntaxKind> for u16 {
    fn from(kind: SyntaxKind) -> Self {
        kind as Self
    }
}
