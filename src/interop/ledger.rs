//! Keeps the losses of a conversion between two ASTs.

use std::borrow::Cow;
use std::cell::RefCell;

use super::added::added_spans;
use super::loss::{Converted, Loss, LossKind};
use crate::ast::{AstNode, Definition, EnumValue, Name, Value};
use crate::lexer::is_name;
use crate::syntax::ByteSpan;

#[derive(Default)]
pub(super) struct Ledger(RefCell<Vec<Loss>>);

impl Ledger {
    pub(super) fn note(&self, kind: LossKind, span: ByteSpan) {
        self.0.borrow_mut().push(Loss { kind, span });
    }

    pub(super) fn note_all<'a, 'src, N: AstNode<'src> + 'a>(
        &self,
        kind: LossKind,
        nodes: impl IntoIterator<Item = &'a N>,
    ) {
        nodes.into_iter().for_each(|node| self.note(kind, node.span()));
    }

    /// Notes the fields in and below `node` that were added to the grammar, which no target has.
    pub(super) fn note_added<'src>(&self, node: &impl AstNode<'src>) {
        added_spans(node).into_iter().for_each(|span| self.note(LossKind::Syntax, span));
    }

    /// Notes a definition that the target lacks, and gives nothing in its place.
    pub(super) fn leave_out<T>(&self, definition: &Definition<'_>) -> Option<T> {
        let is_hole = matches!(definition, Definition::TemplateHole(_));
        self.note(
            if is_hole { LossKind::TemplateHole } else { LossKind::Definition },
            definition.span(),
        );
        None
    }

    /// Passes on one of our names, which a broken document may lack.
    pub(super) fn outgoing<'a, 'src>(
        &self,
        text: &'a Cow<'src, str>,
        span: ByteSpan,
    ) -> &'a Cow<'src, str> {
        if text.is_empty() {
            self.note(LossKind::Invalid, span);
        }
        text
    }

    /// Makes a name of another crate's text, which nothing has checked.
    pub(super) fn incoming(&self, text: &str) -> Name<'static> {
        if !is_name(text) {
            self.note(LossKind::Invalid, ByteSpan::default());
        }
        Name { value: Cow::Owned(text.to_owned()), span: ByteSpan::default(), syntax: None }
    }

    /// Builds a node whose name has reserved words. If the name is one, it gains a `_`.
    pub(super) fn unreserved<T, E>(
        &self,
        text: &str,
        build: impl Fn(Name<'static>) -> Result<T, E>,
    ) -> T {
        build(self.incoming(text)).unwrap_or_else(|_| {
            self.note(LossKind::Invalid, ByteSpan::default());
            self.unreserved(&format!("{text}_"), build)
        })
    }

    pub(super) fn enum_value(&self, text: &str) -> Value<'static> {
        self.unreserved(text, EnumValue::new).into()
    }

    pub(super) fn finish<T>(self, value: T) -> Converted<T> {
        let mut losses = self.0.into_inner();
        losses.sort_by_key(|loss| loss.span.start);
        Converted { value, losses }
    }
}
