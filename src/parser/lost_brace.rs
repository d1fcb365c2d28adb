//! Finds where a `{` is missing, from the indentation.
//!
//! Without the `{` after `ferry`, this query is valid up to its first `}`, and the error is met at `tide`:
//!
//! ```graphql
//! query {
//!   ferry
//!     seats
//!   }
//!   tide
//! }
//! ```
//!
//! That `}` is indented more than the line that it closes, and as much as `ferry`, under which a deeper
//! line follows. Only the diagnostic moves; the tree stays as the text reads.

use super::indentation::indentation_at;
use super::{Parser, Sink};
use crate::syntax::SyntaxKind::*;
use crate::syntax::{ByteSpan, Diagnostic, DiagnosticCode as Code};

/// An open bracket.
struct OpenBlock {
    /// The indentation of the line that it opens on.
    indent: u32,
    /// The indentation and the end of each of its lines that a deeper line follows.
    outdented_lines: Vec<(u32, u32)>,
}

impl<S: Sink> Parser<'_, S> {
    /// The error for stray text after a definition, if a lost `{` has ended that too early.
    pub(super) fn lost_opening_brace(&self) -> Option<Diagnostic> {
        let last = self.text[..self.last_end as usize].strip_suffix('}')?;
        if indentation_at(self.text, last.len() as u32)? <= self.indent {
            return None;
        }
        let mut blocks: Vec<OpenBlock> = Vec::new();
        let (mut line_indent, mut end) = (self.indent, self.recovery.item_start);
        let mut follows_an_opener = false;
        while end < self.last_end {
            let token = self.lexer.token(end);
            if let Some(indent) = indentation_at(self.text, token.span.start) {
                match (token.kind, blocks.last_mut()) {
                    (IDENT | SPREAD, Some(block)) if indent > line_indent && !follows_an_opener => {
                        block.outdented_lines.push((line_indent, end));
                    }
                    (R_CURLY, Some(block)) if indent > block.indent => {
                        let &(_, place) =
                            block.outdented_lines.iter().rfind(|it| it.0 == indent)?;
                        let error = Diagnostic::new(
                            Code::UnexpectedToken,
                            ByteSpan::empty(place),
                            "missing `{`",
                        );
                        return Some(error.with_label(token.span, "this is indented to close it"));
                    }
                    _ => {}
                }
                line_indent = indent;
            }
            follows_an_opener = matches!(token.kind, L_CURLY | L_PAREN | L_BRACK);
            match token.kind {
                _ if follows_an_opener => {
                    blocks.push(OpenBlock { indent: line_indent, outdented_lines: Vec::new() });
                }
                R_CURLY | R_PAREN | R_BRACK => _ = blocks.pop(),
                EOF => break,
                _ => {}
            }
            end = token.span.end;
        }
        None
    }
}
