//! A diagnostic as a server sends it: an entry of the `errors` of a GraphQL response.
//!
//! Nothing in it points outside the request, so no name or position of a schema's file reaches a client.

use std::fmt;

use super::{ColumnUnit, Diagnostic, DiagnosticCode, SourceMap};

/// An entry of the `errors` of a GraphQL response. Under the feature `serde` it is serialized as the
/// specification lays one out:
///
/// ```json
/// {
///   "message": "missing `}`",
///   "locations": [{ "line": 1, "column": 7 }, { "line": 1, "column": 1 }],
///   "extensions": { "code": "unclosed-bracket" }
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ResponseError {
    /// What is wrong, followed by how to put it right if that is known.
    pub message: String,
    /// Where the mistake starts, and then each other place in the request that explains it.
    pub locations: Vec<ResponseLocation>,
    /// What a client's program can act on.
    pub extensions: ResponseExtensions,
}

/// A place in a request, as graphql-js counts it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct ResponseLocation {
    /// Counted from one.
    pub line: u32,
    /// Counted from one, in UTF-16 code units. A byte-order mark is one of them.
    pub column: u32,
}

/// The `extensions` of a [`ResponseError`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ResponseExtensions {
    /// What kind of mistake it is.
    pub code: DiagnosticCode,
}

impl Diagnostic {
    /// This diagnostic as an error in a GraphQL response. `map` is that of the request's text.
    ///
    /// A response has no warnings, so pass over the diagnostics that are not [errors](Self::is_error).
    /// A label in another text, such as the schema, is left out.
    ///
    /// ```
    /// use graphql_cst::{ResponseLocation, SourceMap};
    ///
    /// let request = "{\n  harbour(code: 'north')\n}";
    /// let error = graphql_cst::check(request)[0].to_response_error(&SourceMap::new(request));
    /// assert_eq!(error.message, "GraphQL strings take double quotes; write `\"north\"`");
    /// assert_eq!(error.locations, [ResponseLocation { line: 2, column: 17 }]);
    /// ```
    pub fn to_response_error(&self, map: &SourceMap) -> ResponseError {
        let labels = self.labels().iter().filter(|label| label.path().is_none());
        let spans = std::iter::once(self.span()).chain(labels.map(|label| label.span()));
        let locations = spans.map(|span| {
            let position = map.position(span.start, ColumnUnit::Utf16);
            ResponseLocation { line: position.line + 1, column: position.column + 1 }
        });
        ResponseError {
            message: match self.help() {
                Some(help) => format!("{}; {help}", self.message()),
                None => self.message().to_owned(),
            },
            locations: locations.collect(),
            extensions: ResponseExtensions { code: self.code() },
        }
    }
}

impl fmt::Display for ResponseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for ResponseError {}
