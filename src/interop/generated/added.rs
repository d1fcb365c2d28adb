// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

use crate::ast::*;
use crate::syntax::ByteSpan;

/// Where `node` or a node below it uses a field that is added syntax.
pub(super) fn added_spans<'src>(node: &impl AstNode<'src>) -> Vec<ByteSpan> {
    let _ = node;
    Vec::new()
}
