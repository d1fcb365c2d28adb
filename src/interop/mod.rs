//! Conversions to and from the trees of other crates, each behind its own feature.
//!
//! No conversion drops anything unseen: what the target cannot hold is reported as a loss.

#[cfg(any(feature = "graphql-parser", feature = "graphql-query"))]
#[path = "generated/added.rs"]
mod added;
#[cfg(feature = "apollo")]
mod apollo;
#[cfg(feature = "graphql-parser")]
pub(crate) mod graphql_parser;
#[cfg(feature = "graphql-query")]
mod graphql_query;
#[cfg(any(feature = "graphql-parser", feature = "graphql-query"))]
mod ledger;
pub(crate) mod loss;
#[cfg(feature = "proc-macro2")]
pub(crate) mod proc_macro2;
#[cfg(feature = "apollo")]
mod shallow_owned;
