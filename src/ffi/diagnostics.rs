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
    /// For `graphql_document_diagnostic_label_at`.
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
    let convert = |it: &Diagnostic| GraphQLDiagnostic {
        code: it.code().as_str().into(),
        message: it.message().into(),
        help: it.help().unwrap_or_default().into(),
        span: it.span(),
        label_count: it.labels().len(),
        is_error: it.is_error(),
    };
    // SAFETY: the contract.
    unsafe { give(out, || at(borrow(document)?.parse.diagnostics(), index).map(convert)) }
}

/// One label of one diagnostic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_diagnostic_label_at(
    document: *const GraphQLDocument,
    diagnostic: usize,
    index: usize,
    out: *mut GraphQLLabel,
) -> GraphQLStatus {
    let convert = |it: &Label| GraphQLLabel { message: it.message().into(), span: it.span() };
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(at(borrow(document)?.parse.diagnostics(), diagnostic)?.labels(), index).map(convert)
        })
    }
}
