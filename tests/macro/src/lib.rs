//! A procedural macro that checks GraphQL at compile time.

use graphql_cst::ast::AstNode;
use graphql_cst::{ParserConfig, parse_token_stream};
use proc_macro::{Literal, TokenStream, TokenTree};

/// Expands to the document as a minified string.
#[proc_macro]
pub fn graphql(input: TokenStream) -> TokenStream {
    let result = parse_token_stream(input.into(), ParserConfig::default());
    match result.compile_errors() {
        Some(errors) => errors.into(),
        None => TokenTree::from(Literal::string(&result.document.minified())).into(),
    }
}
