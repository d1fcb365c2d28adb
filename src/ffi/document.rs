//! The handle that owns a text and its trees.

use std::ffi::c_char;
use std::sync::OnceLock;

use super::config::GraphQLConfig;
use super::node::{AsNode, GraphQLNode};
use super::status::{GraphQLStatus, Outcome, at, borrow, free, give, into_handle};
use super::text::{self, GraphQLBuffer, GraphQLString};
use crate::ast::{Definition, Document};
use crate::cst::parse::Parse;
use crate::cst::parser::CstParser;
use crate::cst::reparse::{EditError, TextEdit};
use crate::syntax::{ByteSpan, ColumnUnit, SourceMap, SourcePosition};

self_cell::self_cell! {
    struct Lowered {
        owner: Parse,
        #[covariant]
        dependent: Document,
    }
}

/// A parsed text. It never changes, and any number of threads may read it at once.
pub struct GraphQLDocument {
    pub(super) parse: Parse,
    // Each is made on first use, so that a reparse costs only what it touches.
    ast: OnceLock<Lowered>,
    text: OnceLock<String>,
    map: OnceLock<SourceMap>,
}

const _: () = {
    const fn can_be_shared<T: Send + Sync>() {}
    can_be_shared::<GraphQLDocument>();
};

impl GraphQLDocument {
    fn handle(parse: Parse) -> *mut Self {
        into_handle(Self {
            parse,
            ast: OnceLock::new(),
            text: OnceLock::new(),
            map: OnceLock::new(),
        })
    }

    pub(super) fn ast(&self) -> &Document<'_> {
        self.ast
            .get_or_init(|| Lowered::new(self.parse.clone(), Parse::document))
            .borrow_dependent()
    }

    fn definition(&self, index: usize) -> Outcome<&Definition<'_>> {
        at(&self.ast().definitions, index)
    }

    fn text(&self) -> &str {
        self.text.get_or_init(|| self.parse.text())
    }

    fn map(&self) -> &SourceMap {
        self.map.get_or_init(|| SourceMap::new(self.text()))
    }
}

/// What a definition is, without the details of `GraphQLNodeKind`.
#[repr(C)]
pub enum GraphQLDefinitionKind {
    Schema = 0,
    Type = 1,
    Directive = 2,
    SchemaExtension = 3,
    TypeExtension = 4,
    Operation = 5,
    Fragment = 6,
    DirectiveExtension = 7,
    TemplateHole = 8,
}

/// One of `GRAPHQL_COLUMN_*`.
pub type GraphQLColumnUnit = u32;
/// Columns count bytes.
pub const GRAPHQL_COLUMN_UTF8: GraphQLColumnUnit = 0;
/// Columns count UTF-16 code units.
pub const GRAPHQL_COLUMN_UTF16: GraphQLColumnUnit = 1;
/// Columns count Unicode scalar values.
pub const GRAPHQL_COLUMN_CHAR: GraphQLColumnUnit = 2;

pub(super) fn column_unit(unit: GraphQLColumnUnit) -> Outcome<ColumnUnit> {
    match unit {
        GRAPHQL_COLUMN_UTF8 => Ok(ColumnUnit::Utf8),
        GRAPHQL_COLUMN_UTF16 => Ok(ColumnUnit::Utf16),
        GRAPHQL_COLUMN_CHAR => Ok(ColumnUnit::Char),
        _ => Err(GraphQLStatus::InvalidArgument),
    }
}

/// Parses a copy of `text`. Syntax errors are no failure: they are among the document's diagnostics.
/// Free the document with `graphql_document_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_parse(
    text: *const c_char,
    length: usize,
    config: *const GraphQLConfig,
    out: *mut *mut GraphQLDocument,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            let parser =
                CstParser::with_config(config.as_ref().copied().unwrap_or_default().parser);
            Ok(GraphQLDocument::handle(parser.parse(text::read(text, length)?)))
        })
    }
}

/// Makes a new document, in which `text` stands in place of the bytes `replaced`. The two share what
/// is the same, but each is freed by itself, in either order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_reparse(
    document: *const GraphQLDocument,
    replaced: ByteSpan,
    text: *const c_char,
    length: usize,
    out: *mut *mut GraphQLDocument,
) -> GraphQLStatus {
    let refusal = |error| match error {
        EditError::OutOfRange { .. } | EditError::Overlap { .. } => GraphQLStatus::OutOfRange,
        EditError::InsideCharacter { .. } => GraphQLStatus::InvalidUtf8,
        EditError::TooLarge { .. } => GraphQLStatus::TooLarge,
    };
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            let range = (replaced.start <= replaced.end)
                .then(|| replaced.into())
                .ok_or(GraphQLStatus::OutOfRange)?;
            let edit = TextEdit::replace(range, text::read(text, length)?);
            borrow(document)?.parse.reparse(&edit).map(GraphQLDocument::handle).map_err(refusal)
        })
    }
}

/// Frees a document, which ends the life of its nodes and strings. Null is left alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_free(document: *mut GraphQLDocument) {
    // SAFETY: the contract.
    unsafe { free(document) }
}

/// The text. It is empty if the source was past the size limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_text(
    document: *const GraphQLDocument,
    out: *mut GraphQLString,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(borrow(document)?.text().into())) }
}

/// The number of definitions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_definition_count(
    document: *const GraphQLDocument,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(borrow(document)?.ast().definitions.len())) }
}

/// One definition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_definition_at(
    document: *const GraphQLDocument,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(borrow(document)?.definition(index)?.as_node())) }
}

/// What one definition is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_definition_kind(
    document: *const GraphQLDocument,
    index: usize,
    out: *mut GraphQLDefinitionKind,
) -> GraphQLStatus {
    let kind = |definition: &Definition<'_>| match definition {
        Definition::SchemaDefinition(_) => GraphQLDefinitionKind::Schema,
        Definition::TypeDefinition(_) => GraphQLDefinitionKind::Type,
        Definition::DirectiveDefinition(_) => GraphQLDefinitionKind::Directive,
        Definition::SchemaExtension(_) => GraphQLDefinitionKind::SchemaExtension,
        Definition::TypeExtension(_) => GraphQLDefinitionKind::TypeExtension,
        Definition::OperationDefinition(_) => GraphQLDefinitionKind::Operation,
        Definition::FragmentDefinition(_) => GraphQLDefinitionKind::Fragment,
        Definition::DirectiveExtension(_) => GraphQLDefinitionKind::DirectiveExtension,
        Definition::TemplateHole(_) => GraphQLDefinitionKind::TemplateHole,
    };
    // SAFETY: the contract.
    unsafe { give(out, || borrow(document)?.definition(index).map(kind)) }
}

/// Where one definition stands.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_definition_span(
    document: *const GraphQLDocument,
    index: usize,
    out: *mut ByteSpan,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(borrow(document)?.definition(index)?.span())) }
}

/// The line and column of a byte offset.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_position(
    document: *const GraphQLDocument,
    offset: u32,
    unit: GraphQLColumnUnit,
    out: *mut SourcePosition,
) -> GraphQLStatus {
    let position = |document: &GraphQLDocument| {
        let is_inside = offset as usize <= document.text().len();
        is_inside
            .then_some(document.map().position(offset, column_unit(unit)?))
            .ok_or(GraphQLStatus::OutOfRange)
    };
    // SAFETY: the contract.
    unsafe { give(out, || position(borrow(document)?)) }
}

/// The byte offset of a line and column. A column past the end of its line is that end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_offset(
    document: *const GraphQLDocument,
    position: SourcePosition,
    unit: GraphQLColumnUnit,
    out: *mut u32,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            borrow(document)?
                .map()
                .offset(position, column_unit(unit)?)
                .ok_or(GraphQLStatus::OutOfRange)
        })
    }
}

/// The AST as graphql-js's JSON, with or without each node's `loc`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_json(
    document: *const GraphQLDocument,
    locations: bool,
    out: *mut GraphQLBuffer,
) -> GraphQLStatus {
    let json = |document: &GraphQLDocument| {
        document.ast().to_graphql_js_json(locations.then(|| document.map())).into()
    };
    // SAFETY: the contract.
    unsafe { give(out, || borrow(document).map(json)) }
}

/// The formatted text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_document_format(
    document: *const GraphQLDocument,
    config: *const GraphQLConfig,
    out: *mut GraphQLBuffer,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            let formatted = crate::format::format(
                &borrow(document)?.parse,
                config.as_ref().copied().unwrap_or_default().format,
            );
            formatted.map(GraphQLBuffer::from).map_err(|_| GraphQLStatus::SyntaxError)
        })
    }
}
