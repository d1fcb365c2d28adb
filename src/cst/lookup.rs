//! Finds the node or the token at an offset.

use text_size::{TextRange, TextSize};

use super::CstNode;
use super::parse::Parse;
use crate::syntax::{SyntaxKind, SyntaxNode, SyntaxToken};

/// An untyped node is a view of any node.
impl CstNode for SyntaxNode {
    fn can_cast(_: SyntaxKind) -> bool {
        true
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Some(syntax)
    }

    fn syntax(&self) -> &SyntaxNode {
        self
    }
}

impl Parse {
    /// The token at a cursor. Past the end of the text there is none.
    ///
    /// Between two tokens, a name or a literal wins over a punctuator, and that over trivia. Of
    /// two equals it is the one after the cursor.
    ///
    /// ```
    /// let parse = graphql_cst::parse("{ tide(day: 1) }");
    /// assert_eq!(parse.token_at(6.into()).unwrap().text(), "tide");
    /// assert_eq!(parse.token_at(99.into()), None);
    /// ```
    pub fn token_at(&self, offset: TextSize) -> Option<SyntaxToken> {
        self.tokens_at(offset).next()
    }

    /// The innermost node of type `N` that a cursor is in, or touches. It is first looked for
    /// around [the token there](Self::token_at).
    ///
    /// ```
    /// use graphql_cst::cst::{Argument, Field};
    ///
    /// let parse = graphql_cst::parse("{ tide(day: 1) }");
    /// assert_eq!(parse.node_at::<Field>(8.into()).unwrap().to_string(), "tide(day: 1)");
    /// assert_eq!(parse.node_at::<Argument>(3.into()), None);
    /// ```
    pub fn node_at<N: CstNode>(&self, offset: TextSize) -> Option<N> {
        self.tokens_at(offset).find_map(|token| token.parent_ancestors().find_map(N::cast))
    }

    /// The one or two tokens that touch `offset`, the more telling first.
    fn tokens_at(&self, offset: TextSize) -> impl Iterator<Item = SyntaxToken> {
        let root = self.syntax();
        let end = root.text_range().end();
        let mut tokens = [Some(offset), offset.checked_sub(1.into())].map(|byte| {
            let byte = byte.filter(|&it| it < end)?;
            root.covering_element(TextRange::at(byte, 1.into())).into_token()
        });
        tokens.sort_by_key(|token| {
            token.as_ref().map(|it| (it.kind().is_trivia(), it.kind().is_punctuator()))
        });
        tokens.into_iter().flatten()
    }
}
