//! What every node of the AST can do.

use std::fmt::Display;

use super::print::{Print, Printer, Style};
use super::{AstToken, Visit};
use crate::syntax::ByteSpan;

/// Any struct or enum of the AST. It cannot be implemented outside this crate.
///
/// `Display` prints the node as GraphQL in a plain layout, without comments.
pub trait AstNode<'src>: Display + Print {
    /// Where it stands in the source.
    fn span(&self) -> ByteSpan;

    /// Calls the method of `visitor` for this type of node.
    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>);

    /// The node as GraphQL, with no more white space than it needs.
    fn minified(&self) -> String {
        Printer::run(self, Style::Minified)
    }

    /// The node as GraphQL, with the layout and the comments that its syntax layer holds.
    ///
    /// It starts at the margin. If it started a line, it has the comments directly above it and the
    /// one after it. [`Document::print_source`](super::Document::print_source) has the rules for
    /// nodes that were changed.
    ///
    /// ```
    /// use graphql_cst::ast::{AstNode, Definition};
    /// use graphql_cst::{GraphQLParser, ParserConfig};
    ///
    /// let text = "{\n\t# Today only.\n\ttide(day:0) {\n\t\tmetres\n\t}\n}";
    /// let document = GraphQLParser::with_config(text, ParserConfig::lossless()).parse_executable_document().document;
    /// let Definition::OperationDefinition(query) = &document.definitions[0] else { panic!() };
    /// assert_eq!(query.selection_set.selections[0].print_source(), "# Today only.\ntide(day:0) {\n\tmetres\n}");
    /// ```
    fn print_source(&self) -> String {
        Printer::run_source(self, self.span())
    }

    /// The comment on the same line just after the node, without its `#`. It needs the syntax layer.
    ///
    /// ```
    /// use graphql_cst::ast::AstNode;
    /// use graphql_cst::{GraphQLParser, ParserConfig};
    ///
    /// let parser = GraphQLParser::with_config("scalar Knots # per hour", ParserConfig::lossless());
    /// let document = parser.parse_schema_document().document;
    /// assert_eq!(document.definitions[0].trailing_comment(), Some(" per hour"));
    /// ```
    fn trailing_comment<'ast>(&'ast self) -> Option<&'ast str>
    where
        'src: 'ast,
    {
        let mut last = LastToken(None);
        self.accept(&mut last);
        Some(last.0?.line_end.as_deref()?.split_once('#')?.1)
    }
}

struct LastToken<'ast, 'src>(Option<&'ast AstToken<'src>>);

impl<'ast, 'src> Visit<'ast, 'src> for LastToken<'ast, 'src> {
    fn visit_token(&mut self, token: &'ast AstToken<'src>) {
        if !token.is_missing() && self.0.is_none_or(|last| last.span.end < token.span.end) {
            self.0 = Some(token);
        }
    }
}
