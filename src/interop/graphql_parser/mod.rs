//! graphql-parser's two ASTs: one for schemas and one for queries.

pub mod compat;
mod export;
mod export_schema;
mod import;
mod import_schema;
mod positions;

use std::collections::HashMap;

use graphql_parser::query::Text;
use graphql_parser::{Pos, query, schema};

use self::export::Export;
use super::ledger::Ledger;
use super::loss::Converted;
use crate::ast::parser::GraphQLParser;
use crate::ast::{Definition, Document};
use crate::syntax::ByteSpan;

impl Document<'_> {
    /// The type-system definitions as graphql-parser's AST.
    ///
    /// `source` is the text that was parsed, from which the positions come. For a document built in
    /// code, pass `""`.
    pub fn to_graphql_parser_schema_document(
        &self,
        source: &str,
    ) -> Converted<schema::Document<'static, String>> {
        let export = Export::new(source, |text| text.to_string());
        let value = export.schema_document(self);
        export.ledger.finish(value)
    }

    /// The operations and fragments as graphql-parser's AST. `source` is as for
    /// [`Self::to_graphql_parser_schema_document`].
    pub fn to_graphql_parser_executable_document(
        &self,
        source: &str,
    ) -> Converted<query::Document<'static, String>> {
        let export = Export::new(source, |text| text.to_string());
        let value = export.query_document(self);
        export.ledger.finish(value)
    }
}

impl Document<'static> {
    /// Our AST for a schema from graphql-parser. Its spans are empty.
    pub fn from_graphql_parser_schema_document<'a, T: Text<'a>>(
        document: &schema::Document<'a, T>,
    ) -> Converted<Self> {
        let ledger = Ledger::default();
        let value =
            Self::new(document.definitions.iter().map(|it| import_schema::definition(&ledger, it)));
        ledger.finish(value)
    }

    /// Our AST for a query from graphql-parser. Its spans are empty.
    pub fn from_graphql_parser_executable_document<'a, T: Text<'a>>(
        document: &query::Document<'a, T>,
    ) -> Converted<Self> {
        let ledger = Ledger::default();
        let value =
            Self::new(document.definitions.iter().map(|it| import::definition(&ledger, it)));
        ledger.finish(value)
    }

    /// Like [`Self::from_graphql_parser_schema_document`], with spans from the text that was parsed.
    ///
    /// A definition that still says what `source` says gets every span, exactly, and its object
    /// fields in their source order. One that has been changed since gets none.
    pub fn from_graphql_parser_schema_document_with_source<'a, T: Text<'a>>(
        document: &schema::Document<'a, T>,
        source: &str,
    ) -> Converted<Self> {
        let starts = document.definitions.iter().map(import_schema::position);
        with_spans(
            Self::from_graphql_parser_schema_document(document),
            starts,
            source,
            |export, ours| {
                let theirs = export.schema_definition(ours)?;
                Some((
                    import_schema::position(&theirs),
                    import_schema::definition(&export.ledger, &theirs),
                ))
            },
        )
    }

    /// Like [`Self::from_graphql_parser_schema_document_with_source`], for a query.
    pub fn from_graphql_parser_executable_document_with_source<'a, T: Text<'a>>(
        document: &query::Document<'a, T>,
        source: &str,
    ) -> Converted<Self> {
        let starts = document.definitions.iter().map(import::position);
        with_spans(
            Self::from_graphql_parser_executable_document(document),
            starts,
            source,
            |export, ours| {
                let theirs = export.query_definition(ours)?;
                Some((import::position(&theirs), import::definition(&export.ledger, &theirs)))
            },
        )
    }
}

/// Puts our own parse of `source` in place of each definition that it would give in a `round_trip`.
fn with_spans<'src>(
    mut imported: Converted<Document<'static>>,
    starts: impl Iterator<Item = Pos>,
    source: &'src str,
    round_trip: impl Fn(
        &Export<'src, 'static, String>,
        &Definition<'src>,
    ) -> Option<(Pos, Definition<'static>)>,
) -> Converted<Document<'static>> {
    let export = Export::new(source, |text| text.to_string());
    let parsed = GraphQLParser::new(source).parse_mixed_document().document.definitions.into_iter();
    let parsed = parsed
        .filter_map(|ours| round_trip(&export, &ours).map(|(start, back)| (start, (back, ours))));
    let mut parsed: HashMap<_, _> = parsed.collect();
    for (definition, start) in imported.value.definitions.iter_mut().zip(starts) {
        if let Some((_, ours)) = parsed.remove(&start).filter(|(back, _)| back == definition) {
            *definition = ours.into_owned();
        }
    }
    imported.value.span = ByteSpan::between(0, source.len());
    imported
}
