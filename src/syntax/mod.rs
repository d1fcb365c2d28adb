//! The vocabulary that every other module shares: kinds, spans, settings and diagnostics.

mod code;
mod config;
mod diagnostic;
#[path = "generated/kind.rs"]
mod kind;
mod language;
mod response;
#[cfg(feature = "serde")]
mod serialize;
mod settings;
mod source_map;
mod span;
mod wording;

pub use code::DiagnosticCode;
pub use config::{DocumentKind, Edition, ParserConfig};
pub use diagnostic::{Diagnostic, Label, Severity};
pub use kind::SyntaxKind;
pub use language::{GraphQLLanguage, SyntaxElement, SyntaxNode, SyntaxToken};
pub use response::{ResponseError, ResponseExtensions, ResponseLocation};
pub(crate) use settings::settings;
pub use source_map::{ColumnUnit, SourceMap, SourcePosition};
pub use span::ByteSpan;
pub(crate) use span::Shift;
pub(crate) use wording::{closest, quoted};
