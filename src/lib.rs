//! A lossless, error-resilient, incremental GraphQL parser.

mod syntax;

mod lexer;

mod parser;

mod green;

pub mod cst;

pub mod ast;

mod interop;

#[cfg(feature = "format")]
pub mod format;

#[cfg(feature = "ide")]
pub mod ide;

#[cfg(feature = "ffi")]
mod ffi;

#[cfg(feature = "wasm")]
mod wasm;

pub use rowan;
pub use smol_str::SmolStr;
pub use text_size::{TextRange, TextSize};

pub use crate::ast::parser::{GraphQLParser, ParseError, ParseResult};
pub use crate::cst::identity::{Changes, DefinitionId, NodePointer};
pub use crate::cst::parse::Parse;
pub use crate::cst::parser::{CstParser, Snippet, check, parse};
pub use crate::cst::reparse::{EditError, TextEdit};
pub use crate::green::{Interner, same_subtree};
#[cfg(feature = "graphql-parser")]
pub use crate::interop::graphql_parser::compat;
pub use crate::interop::loss::{Converted, Loss, LossKind};
#[cfg(feature = "proc-macro2")]
pub use crate::interop::proc_macro2::{TokenStreamResult, parse_token_stream};
pub use crate::syntax::{
    ByteSpan, ColumnUnit, Diagnostic, DiagnosticCode, DocumentKind, Edition, GraphQLLanguage,
    Label, ParserConfig, Severity, SourceMap, SourcePosition, SyntaxElement, SyntaxKind,
    SyntaxNode, SyntaxToken,
};
