//! Names, and the check that builders make of them.

use std::borrow::Cow;
use std::fmt;

use super::{EnumValue, Name};
use crate::lexer::is_name;
use crate::syntax::{ByteSpan, quoted};

/// A text that cannot be the name it was meant to be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InvalidName {
    text: String,
}

impl InvalidName {
    /// The text that was refused.
    pub fn text(&self) -> &str {
        &self.text
    }
}

impl fmt::Display for InvalidName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reason = if is_name(&self.text) {
            "is reserved here"
        } else {
            "is not a GraphQL name, which has ASCII letters, digits and `_`, and starts with no digit"
        };
        write!(f, "{} {reason}", quoted(&self.text))
    }
}

impl std::error::Error for InvalidName {}

impl<'src> Name<'src> {
    /// Builds a name.
    ///
    /// # Errors
    ///
    /// If `value` is not a GraphQL name.
    pub fn new(value: impl Into<Cow<'src, str>>) -> Result<Self, InvalidName> {
        let value = value.into();
        if !is_name(&value) {
            return Err(InvalidName { text: value.into_owned() });
        }
        Ok(Self { value, span: ByteSpan::default(), syntax: None })
    }

    /// Changes the text and keeps the syntax, and so the comments before the name.
    ///
    /// # Errors
    ///
    /// If `value` is not a GraphQL name.
    pub fn rename(&mut self, value: impl Into<Cow<'src, str>>) -> Result<(), InvalidName> {
        self.value = Self::new(value)?.value;
        Ok(())
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        &self.value
    }

    /// Whether the grammar requires this name and a broken document lacks it.
    pub fn is_missing(&self) -> bool {
        self.value.is_empty()
    }

    pub(super) fn refuse(&self, reserved: &[&str]) -> Result<(), InvalidName> {
        if reserved.contains(&self.as_str()) {
            return Err(InvalidName { text: self.as_str().to_owned() });
        }
        Ok(())
    }
}

impl PartialEq<str> for Name<'_> {
    fn eq(&self, text: &str) -> bool {
        self.value == text
    }
}

impl PartialEq<&str> for Name<'_> {
    fn eq(&self, text: &&str) -> bool {
        self.value == *text
    }
}

impl<'src> EnumValue<'src> {
    /// Builds an enum value.
    ///
    /// # Errors
    ///
    /// If the name is `true`, `false` or `null`.
    pub fn new(name: Name<'src>) -> Result<Self, InvalidName> {
        name.refuse(&["true", "false", "null"])?;
        Ok(Self { value: name.value, span: ByteSpan::default(), syntax: None })
    }
}
