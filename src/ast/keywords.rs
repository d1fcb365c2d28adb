//! The closed sets of words that the AST keeps as enums.

use std::fmt;

use super::DirectiveLocation;
use crate::syntax::ByteSpan;

macro_rules! keywords {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = concat!("`", $text, "`")] $variant,)*
        }

        impl $name {
            /// The word as GraphQL spells it.
            pub const fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)*
                }
            }

            /// The value that GraphQL spells `word`.
            pub fn from_word(word: &str) -> Option<Self> {
                match word {
                    $($text => Some(Self::$variant),)*
                    _ => None,
                }
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(self.as_str())
            }
        }
    };
}

keywords! {
    /// What an operation does.
    OperationType {
        Query = "query",
        Mutation = "mutation",
        Subscription = "subscription",
    }
}

keywords! {
    /// A place where a directive may be used.
    DirectiveLocationKind {
        Query = "QUERY",
        Mutation = "MUTATION",
        Subscription = "SUBSCRIPTION",
        Field = "FIELD",
        FragmentDefinition = "FRAGMENT_DEFINITION",
        FragmentSpread = "FRAGMENT_SPREAD",
        InlineFragment = "INLINE_FRAGMENT",
        VariableDefinition = "VARIABLE_DEFINITION",
        Schema = "SCHEMA",
        Scalar = "SCALAR",
        Object = "OBJECT",
        FieldDefinition = "FIELD_DEFINITION",
        ArgumentDefinition = "ARGUMENT_DEFINITION",
        Interface = "INTERFACE",
        Union = "UNION",
        Enum = "ENUM",
        EnumValue = "ENUM_VALUE",
        InputObject = "INPUT_OBJECT",
        InputFieldDefinition = "INPUT_FIELD_DEFINITION",
        DirectiveDefinition = "DIRECTIVE_DEFINITION",
        FragmentVariableDefinition = "FRAGMENT_VARIABLE_DEFINITION",
    }
}

impl From<DirectiveLocationKind> for DirectiveLocation<'_> {
    fn from(value: DirectiveLocationKind) -> Self {
        Self { value, span: ByteSpan::default(), syntax: None }
    }
}
