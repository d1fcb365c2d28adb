//! Names, types and values from text and from Rust's own values.
//!
//! `FromStr` reads GraphQL, and `From` takes a value as it is: `"1".parse()` is an integer, and
//! `Value::from("1")` a string.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use super::{
    BooleanValue, FloatValue, IntValue, InvalidName, ListValue, Name, NullValue, StringValue,
    TypeAnnotation, Value,
};
use crate::cst::CstNode;
use crate::syntax::SourceMap;
use crate::{CstParser, ParseError, Snippet};

impl FromStr for Name<'_> {
    type Err = InvalidName;

    fn from_str(text: &str) -> Result<Self, InvalidName> {
        Self::new(text.to_owned())
    }
}

impl<'src> TryFrom<&'src str> for Name<'src> {
    type Error = InvalidName;

    fn try_from(text: &'src str) -> Result<Self, InvalidName> {
        Self::new(text)
    }
}

impl TryFrom<String> for Name<'_> {
    type Error = InvalidName;

    fn try_from(text: String) -> Result<Self, InvalidName> {
        Self::new(text)
    }
}

impl From<Name<'_>> for String {
    fn from(name: Name<'_>) -> Self {
        name.value.into_owned()
    }
}

fn valid_tree<T: CstNode>(snippet: &Snippet<T>, text: &str) -> Result<T, ParseError> {
    let tree = snippet.tree().filter(|_| !snippet.has_errors());
    tree.ok_or_else(|| ParseError::new(snippet.diagnostics().to_vec(), &SourceMap::new(text), None))
}

/// Reads a type: `[Port!]!`.
impl FromStr for TypeAnnotation<'_> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(valid_tree(&CstParser::new().parse_type(text), text)?.lower().into_owned())
    }
}

impl<'src> From<Name<'src>> for TypeAnnotation<'src> {
    fn from(name: Name<'src>) -> Self {
        Self::named(name)
    }
}

/// Reads a value, which may hold variables: `{ day: $day }`.
impl FromStr for Value<'_> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(valid_tree(&CstParser::new().parse_value(text), text)?.lower().into_owned())
    }
}

macro_rules! value_from {
    ($($ty:ty, |$value:ident| $node:expr;)*) => {$(
        impl<'src> From<$ty> for Value<'src> {
            fn from($value: $ty) -> Self {
                $node.into()
            }
        }
    )*};
}

value_from! {
    i32, |value| IntValue::new(value.into());
    u32, |value| IntValue::new(value.into());
    i64, |value| IntValue::new(value);
    bool, |value| BooleanValue::new(value);
    &'src str, |value| StringValue::new(value);
    String, |value| StringValue::new(value);
    Cow<'src, str>, |value| StringValue::new(value);
}

/// `None` is `null`.
impl<T: Into<Self>> From<Option<T>> for Value<'_> {
    fn from(value: Option<T>) -> Self {
        value.map_or_else(|| NullValue::new().into(), Into::into)
    }
}

impl<T: Into<Self>> From<Vec<T>> for Value<'_> {
    fn from(values: Vec<T>) -> Self {
        ListValue::new().with_values(values).into()
    }
}

/// An infinity or a NaN, for which GraphQL has no literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NotFinite;

impl fmt::Display for NotFinite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a GraphQL float must be finite")
    }
}

impl std::error::Error for NotFinite {}

impl TryFrom<f64> for Value<'_> {
    type Error = NotFinite;

    fn try_from(value: f64) -> Result<Self, NotFinite> {
        FloatValue::new(value).map(Self::from).ok_or(NotFinite)
    }
}
