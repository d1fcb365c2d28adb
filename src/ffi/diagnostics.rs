//! Errors and warnings.

use super::document::GraphQLDocument;
use super::status::{GraphQLStatus, at, borrow, give};
use super::text::GraphQLString;
use crate::syntax::{ByteSpan, Diagnostic, Label};

/// An error or a warning.
#[repr(C)]
pub struct GraphQLDiagnostic {
    /// Stable, such as `unclosed-bracket`.
    pub code: GraphQLString,
    /// What is wrong.
    pub message: GraphQLString,
    /// How to put it right. It may be empty.
    pub help: GraphQLString,
    /// The offending text, or an empty span where something is missing.
    pub span: ByteSpan,
    /// For `graphql_document_diagnostic_label_at` or `graphql_diagnostic_list_label_at`.
    pub label_count: usize,
    /// Otherwise it is a warning.
    pub is_error: bool,
}

/// A second place that explains a diagnostic.
#[repr(C)]
pub struct GraphQLLabel {
    /// What it has to do with the diagnostic.
    pub message: GraphQLString,
    /// The place.
    pub span: ByteSpan,
}

impl From<&Diagnostic> for GraphQLDiagnostic {
    fn from(diagnostic: &Diagnostic) -> Self {
        Self {
            code: diagnostic.code().as_str().into(),
            message: diagnostic.message().into(),
            help: diagnostic.help().unwrap_or_default().into(),
            span: diagnostic.span(),
            label_count: diagnostic.labels().len(),
            is_error: diagnostic.is_error(),
        }
    }
}

impl From<&Label> for GraphQLLabel {
    fn from(label: &Label) -> Self {
        Self { message: label.message().into(), span: label.span() }
    }
}

/// Whether any diagnostic is an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_has_errors(
    document: *const GraphQLDocument,
    out: *mut bool,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(borrow(document)?.parse.has_errors())) }
}

/// The number of errors and warnings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_diagnostic_count(
    document: *const GraphQLDocument,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(borrow(document)?.parse.diagnostics().len())) }
}

/// One diagnostic. They are in source order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_diagnostic_at(
    document: *const GraphQLDocument,
    index: usize,
    out: *mut GraphQLDiagnostic,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || at(borrow(document)?.parse.diagnostics(), index).map(Into::into)) }
}

/// One label of one diagnostic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_diagnostic_label_at(
    document: *const GraphQLDocument,
    diagnostic: usize,
    index: usize,
    out: *mut GraphQLLabel,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(at(borrow(document)?.parse.diagnostics(), diagnostic)?.labels(), index)
                .map(Into::into)
        })
    }
}
