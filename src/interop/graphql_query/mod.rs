//! graphql-query's AST, which has only executable definitions and no positions.

mod export;
mod import;

use graphql_query::ast as gq;

use super::ledger::Ledger;
use super::loss::Converted;
use crate::ast::Document;

impl Document<'_> {
    /// The operations and fragments as graphql-query's AST, in the arena of `context`.
    pub fn to_graphql_query_document<'a>(
        &self,
        context: &'a gq::ASTContext,
    ) -> Converted<gq::Document<'a>> {
        let export = export::Export { context, ledger: Ledger::default() };
        let value = export.document(self);
        export.ledger.finish(value)
    }
}

impl Document<'static> {
    /// Our AST for a document from graphql-query. Its spans are empty.
    ///
    /// graphql-query gives a variable with no default the default `null`, so that is read as none.
    pub fn from_graphql_query_document(document: &gq::Document<'_>) -> Converted<Self> {
        let ledger = Ledger::default();
        let value =
            Self::new(document.definitions.iter().map(|it| import::definition(&ledger, it)));
        ledger.finish(value)
    }
}
