//! The diagnostics that validation gives, in a list that the caller owns.
//!
//! The layouts of `GraphQLDiagnostic` and `GraphQLLabel` are fixed, so a rule and a path each have a function.

use super::diagnostics::{GraphQLDiagnostic, GraphQLLabel};
use super::status::{GraphQLStatus, Outcome, at, borrow, free, give};
use super::text::GraphQLString;
use crate::syntax::{Diagnostic, Label};

/// Diagnostics of a schema or of a request. It owns their strings, and never changes.
pub struct GraphQLDiagnosticList {
    pub(super) diagnostics: Vec<Diagnostic>,
}

impl GraphQLDiagnosticList {
    fn diagnostic(&self, index: usize) -> Outcome<&Diagnostic> {
        at(&self.diagnostics, index)
    }

    fn label(&self, diagnostic: usize, index: usize) -> Outcome<&Label> {
        at(self.diagnostic(diagnostic)?.labels(), index)
    }
}

fn optional(text: Option<&str>) -> Outcome<GraphQLString> {
    text.map(GraphQLString::from).ok_or(GraphQLStatus::Absent)
}

/// Frees a list, which ends the life of its strings. Null is left alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_diagnostic_list_free(list: *mut GraphQLDiagnosticList) {
    // SAFETY: the contract.
    unsafe { free(list) }
}

/// Whether any diagnostic is an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_diagnostic_list_has_errors(
    list: *const GraphQLDiagnosticList,
    out: *mut bool,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(borrow(list)?.diagnostics.iter().any(Diagnostic::is_error))) }
}

/// The number of errors and warnings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_diagnostic_list_count(
    list: *const GraphQLDiagnosticList,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(borrow(list)?.diagnostics.len())) }
}

/// One diagnostic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_diagnostic_list_at(
    list: *const GraphQLDiagnosticList,
    index: usize,
    out: *mut GraphQLDiagnostic,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || borrow(list)?.diagnostic(index).map(Into::into)) }
}

/// The rule that found one diagnostic, such as `ScalarLeafs`. It is absent for a syntax error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_diagnostic_list_rule(
    list: *const GraphQLDiagnosticList,
    index: usize,
    out: *mut GraphQLString,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || optional(borrow(list)?.diagnostic(index)?.rule())) }
}

/// The name of the schema's source that one diagnostic is in. It is absent for a request.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_diagnostic_list_path(
    list: *const GraphQLDiagnosticList,
    index: usize,
    out: *mut GraphQLString,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || optional(borrow(list)?.diagnostic(index)?.path())) }
}

/// One label of one diagnostic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_diagnostic_list_label_at(
    list: *const GraphQLDiagnosticList,
    diagnostic: usize,
    index: usize,
    out: *mut GraphQLLabel,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || borrow(list)?.label(diagnostic, index).map(Into::into)) }
}

/// The name of the schema's source that one label is in. It is absent if the label is in the same
/// text as its diagnostic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_diagnostic_list_label_path(
    list: *const GraphQLDiagnosticList,
    diagnostic: usize,
    index: usize,
    out: *mut GraphQLString,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || optional(borrow(list)?.label(diagnostic, index)?.path())) }
}
