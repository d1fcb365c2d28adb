//! Names and values, read from the tokens of typed nodes.

use smol_str::SmolStr;

use super::node::child;
use super::*;
use crate::lexer::{number, string};

/// Reads the text of the one token in `node`.
pub(super) fn read<T>(node: &impl CstNode, read: impl FnOnce(&str) -> T) -> T {
    read(node.syntax().first_token().as_ref().map_or("", |token| token.text()))
}

macro_rules! text {
    ($($node:ident),*) => {$(
        impl $node {
            /// The text of the word.
            pub fn text(&self) -> SmolStr {
                read(self, |text| SmolStr::new(text))
            }
        }
    )*};
}

text!(Name, FragmentName, NamedType, EnumValue, OperationType, DirectiveLocation);

impl Variable {
    /// The name, without `$`. It is empty if it is missing.
    pub fn text(&self) -> SmolStr {
        self.name().map(|name| name.text()).unwrap_or_default()
    }
}

impl StringValue {
    /// The text, with escapes resolved and a block's indentation removed.
    /// A malformed escape stands for itself.
    pub fn value(&self) -> String {
        read(self, |token| string::cook(token).into_owned())
    }

    /// Whether it is written between `"""`.
    pub fn is_block(&self) -> bool {
        read(self, string::is_block)
    }
}

impl Description {
    /// The value of its string.
    pub fn value(&self) -> String {
        self.string_value().map(|string| string.value()).unwrap_or_default()
    }
}

impl IntValue {
    /// The value, if the literal is well-formed and fits GraphQL's `Int`.
    pub fn value(&self) -> Option<i32> {
        read(self, |text| text.parse().ok().filter(|_| number::fault(text).is_none()))
    }
}

impl FloatValue {
    /// The nearest value, if the literal is well-formed.
    pub fn value(&self) -> Option<f64> {
        read(self, |text| number::fault(text).is_none().then(|| number::cook_float(text)))
    }
}

impl BooleanValue {
    /// The value.
    pub fn value(&self) -> bool {
        self.true_token().is_some()
    }
}

impl Type {
    /// The named type inside any brackets and `!`.
    pub fn named_type(&self) -> Option<NamedType> {
        self.syntax().descendants().find_map(NamedType::cast)
    }
}

impl Definition {
    /// The name. Schemas and anonymous operations have none.
    pub fn name(&self) -> Option<Name> {
        match self {
            Self::FragmentDefinition(fragment) => fragment.fragment_name()?.name(),
            _ => child(self.syntax()),
        }
    }

    /// The description, if there is one.
    pub fn description(&self) -> Option<Description> {
        child(self.syntax())
    }

    /// Whether it is an operation or a fragment.
    pub fn is_executable(&self) -> bool {
        matches!(self, Self::OperationDefinition(_) | Self::FragmentDefinition(_))
    }
}
