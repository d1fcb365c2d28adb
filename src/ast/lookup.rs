//! Finds the CST node of an AST node.

use text_size::TextRange;

use super::AstNode;
use crate::cst::CstNode;
use crate::cst::parse::Parse;

impl Parse {
    /// The node of type `N` that `node` was lowered from, which is found by its span.
    ///
    /// `node` must come from this tree or from its text. One that was built in code has no node.
    ///
    /// ```
    /// use graphql_cst::cst;
    ///
    /// let parse = graphql_cst::parse("scalar Knots scalar Fathoms");
    /// let document = parse.document();
    /// let fathoms: cst::Definition = parse.node_of(&document.definitions[1]).unwrap();
    /// assert_eq!(fathoms.to_string(), "scalar Fathoms");
    /// ```
    pub fn node_of<'src, N: CstNode>(&self, node: &impl AstNode<'src>) -> Option<N> {
        let (root, range) = (self.syntax(), TextRange::from(node.span()));
        if range.is_empty() || !root.text_range().contains_range(range) {
            return None;
        }
        let around = root.covering_element(range).ancestors();
        around.take_while(|it| it.text_range() == range).find_map(N::cast)
    }
}
