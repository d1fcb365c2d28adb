//! One function for each production of `syntax.ungram`.
//!
//! A rule named `opt_*` checks for its first token. Any other is called at its first token, or
//! reports that it is missing.

mod coordinate;
mod executable;
mod type_system;
mod value;

use super::indentation::DEFINITION_KEYWORDS;
use super::{Parser, Sink, StartRule};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::{ByteSpan, Diagnostic, DiagnosticCode as Code, DocumentKind, Edition};

/// Whether a value may hold variables.
#[derive(Clone, Copy, PartialEq)]
enum Constness {
    Const,
    Variable,
}

/// A definition, and anything after it that starts no other.
pub(super) fn item(p: &mut Parser<'_, impl Sink>) {
    if !definition(p) || !p.at_item() {
        p.skip_to_definition();
    }
}

/// A whole text that holds less than a document.
pub(super) fn snippet(p: &mut Parser<'_, impl Sink>, start_rule: StartRule) {
    match start_rule {
        StartRule::Type => value::type_reference(p),
        StartRule::Value => value::value(p, Constness::Variable),
        StartRule::FieldSet if !p.at(L_CURLY) => executable::field_set(p),
        StartRule::SelectionSet | StartRule::FieldSet => executable::selection_set(p),
        StartRule::SchemaCoordinate => coordinate::schema_coordinate(p),
        StartRule::Document => unreachable!("a document is parsed item by item"),
    }
    if !p.at(EOF) {
        p.unexpected("the end of the text");
        p.skip_until(|_, _| false);
    }
}

/// A bracketed node that parses the same wherever it stands.
pub(super) fn block(p: &mut Parser<'_, impl Sink>, kind: SyntaxKind) {
    match kind {
        SELECTION_SET => executable::selection_set(p),
        FIELDS_DEFINITION => type_system::opt_fields_definition(p),
        ARGUMENTS_DEFINITION => type_system::opt_arguments_definition(p),
        ENUM_VALUES_DEFINITION => type_system::opt_enum_values_definition(p),
        INPUT_FIELDS_DEFINITION => type_system::opt_input_fields_definition(p),
        _ => {}
    }
}

/// `Description?` and then any definition. Tells whether it consumed anything.
fn definition(p: &mut Parser<'_, impl Sink>) -> bool {
    if p.at(HOLE) {
        template_hole(p);
        return true;
    }
    let (mark, first) = (p.open(), p.token.span);
    let description = opt_description(p).then_some(first);
    if description.is_some() && p.recovery.truncated_string && p.after_blank_line() {
        // It was never closed, and stands apart from what follows.
        p.close(mark, ERROR);
        return true;
    }
    let (mut keyword, keyword_span) = (p.keyword(), p.token.span);
    if keyword != L_CURLY && !DEFINITION_KEYWORDS.contains(&keyword) {
        let Some(meant) = p.misspelt_header() else {
            if let Some(span) = description {
                dangling_description(p, span);
                p.close(mark, ERROR);
            }
            return description.is_some();
        };
        keyword = meant;
    }

    let is_executable =
        matches!(keyword, L_CURLY | query_KW | mutation_KW | subscription_KW | fragment_KW);
    match (description, keyword) {
        (Some(span), extend_KW | L_CURLY) => {
            p.report_without_recovery(misplaced_description(span, keyword));
            p.close(mark, ERROR);
        }
        (Some(span), _) if is_executable => {
            p.require_edition(
                Edition::September2025,
                "a description on an operation or a fragment",
                span,
            );
        }
        _ => {}
    }
    check_document_kind(p, is_executable, keyword_span);
    let kind = match keyword {
        fragment_KW => executable::fragment_definition(p),
        _ if is_executable => executable::operation_definition(p, keyword),
        extend_KW => type_system::extension(p),
        _ => type_system::definition(p, keyword),
    };
    p.close(mark, kind);
    true
}

#[cold]
fn dangling_description(p: &mut Parser<'_, impl Sink>, span: ByteSpan) {
    if p.at_definition_end() {
        let message = "this description is followed by no definition";
        p.error(|_| Diagnostic::new(Code::MisplacedDescription, span, message));
    } else {
        p.skip_to_definition();
    }
}

fn misplaced_description(span: ByteSpan, next: SyntaxKind) -> Diagnostic {
    let (message, help) = match next {
        extend_KW => (
            "an extension cannot have a description",
            "move it to the definition, or use a `#` comment",
        ),
        _ => ("a query with no keyword cannot have a description", "write `query` before the `{`"),
    };
    Diagnostic::new(Code::MisplacedDescription, span, message).with_help(help)
}

fn check_document_kind(p: &mut Parser<'_, impl Sink>, is_executable: bool, span: ByteSpan) {
    let message = match (p.config.document_kind, is_executable) {
        (DocumentKind::Schema, true) => "a schema document cannot hold operations or fragments",
        (DocumentKind::Executable, false) => {
            "an executable document holds only operations and fragments"
        }
        _ => return,
    };
    p.report_without_recovery(Diagnostic::new(Code::WrongDocumentKind, span, message));
}

/// `'#hole'`
fn template_hole(p: &mut Parser<'_, impl Sink>) {
    p.uses_newer_syntax = true;
    p.literal(TEMPLATE_HOLE, HOLE);
}

/// `StringValue`
#[cfg_attr(not(debug_assertions), inline(always))]
fn opt_description(p: &mut Parser<'_, impl Sink>) -> bool {
    let found = p.at(STRING);
    if found {
        p.node(DESCRIPTION, |p| p.literal(STRING_VALUE, STRING));
    }
    found
}

/// A `Name` that is being defined, or that starts a field or an argument.
#[cfg_attr(not(debug_assertions), inline(always))]
fn name(p: &mut Parser<'_, impl Sink>, what: &str) {
    if p.at_name() || p.recover(what, Parser::at_name) {
        p.leaf(NAME, IDENT);
    }
}

/// A `Name` that refers to something.
#[inline]
fn reference(p: &mut Parser<'_, impl Sink>, what: &str) {
    if p.at_reference() || p.recover(what, Parser::at_reference) {
        p.leaf(NAME, IDENT);
    }
}

/// A node of `kind` around a `Name` that is none of `reserved`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn restricted_name(
    p: &mut Parser<'_, impl Sink>,
    kind: SyntaxKind,
    what: &str,
    reserved: &[SyntaxKind],
) {
    if p.at_name() || p.recover(what, Parser::at_name) {
        if reserved.iter().any(|&keyword| p.at_keyword(keyword)) {
            reserved_name(p, what);
        }
        p.node(kind, |p| p.leaf(NAME, IDENT));
    }
}

#[cold]
fn reserved_name(p: &mut Parser<'_, impl Sink>, what: &str) {
    let message = format!("`{}` cannot be {what}", p.text_of(p.token));
    p.report_without_recovery(Diagnostic::new(Code::ReservedName, p.token.span, message));
}
