//! Why a text gave no schema. A message is one short line, with nothing that a terminal would obey.

use std::fmt;

/// Why [`Document::from_introspection`](crate::ast::Document::from_introspection) failed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntrospectionError {
    kind: IntrospectionErrorKind,
    message: String,
    offset: Option<u32>,
}

/// The cause of an [`IntrospectionError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IntrospectionErrorKind {
    /// The text is not JSON, or nests too deeply to be read.
    NotJson,
    /// The reply has `errors`, so its data is absent or may have gaps.
    ServerErrors,
    /// The JSON is something else, or lacks a part that every introspection result has.
    NotIntrospection,
    /// A name is not a GraphQL name, or is reserved where it stands.
    InvalidName,
    /// A `defaultValue` is not a constant GraphQL value.
    InvalidDefault,
}

impl IntrospectionError {
    pub(super) fn new(kind: IntrospectionErrorKind, detail: &str, offset: Option<usize>) -> Self {
        const LONGEST: usize = 300;
        let mut message = String::from(match kind {
            IntrospectionErrorKind::NotJson => "this is not JSON: ",
            IntrospectionErrorKind::ServerErrors => "the server replied with an error: ",
            IntrospectionErrorKind::NotIntrospection => "this is not an introspection result: ",
            IntrospectionErrorKind::InvalidName | IntrospectionErrorKind::InvalidDefault => "",
        });
        for (count, char) in detail.chars().enumerate() {
            match char {
                _ if count == LONGEST => {
                    message.push('…');
                    break;
                }
                '"' | '\'' | '\\' => message.push(char),
                _ => message.extend(char.escape_debug()),
            }
        }
        Self { kind, message, offset: offset.and_then(|offset| offset.try_into().ok()) }
    }

    /// The cause.
    pub fn kind(&self) -> IntrospectionErrorKind {
        self.kind
    }

    /// Where in the JSON the fault is, in bytes, if it has one place. For a fault in a type, a
    /// field or an argument, that is its name.
    pub fn offset(&self) -> Option<u32> {
        self.offset
    }
}

impl fmt::Display for IntrospectionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for IntrospectionError {}
