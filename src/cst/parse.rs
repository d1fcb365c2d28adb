//! The result of parsing a document.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use rowan::{GreenNode, NodeOrToken};

use super::identity::{Changes, DefinitionIds};
use super::{CstNode, Document};
use crate::green::{self, Interner};
use crate::parser::ParseSummary;
use crate::syntax::{Diagnostic, ParserConfig, SyntaxNode};

/// A parsed document: its lossless tree and its diagnostics.
///
/// It is immutable, cheap to clone, and `Send + Sync + 'static`. `Display` gives the text back.
///
/// Two are equal if their texts and their settings are, so equal parses have every node and
/// diagnostic at the same position. Their [ids](Self::definitions) and [changes](Self::changes)
/// may differ.
#[derive(Clone)]
pub struct Parse(pub(super) Arc<ParseData>);

pub(super) struct ParseData {
    pub(super) green: Arc<GreenNode>,
    pub(super) summary: ParseSummary,
    pub(super) config: ParserConfig,
    pub(super) interner: Option<Interner>,
    pub(super) ids: DefinitionIds,
    pub(super) changes: Changes,
}

impl Parse {
    pub(super) fn new(
        green: Arc<GreenNode>,
        summary: ParseSummary,
        config: ParserConfig,
        interner: Option<Interner>,
    ) -> Self {
        let ids = DefinitionIds::fresh(&green);
        Self(Arc::new(ParseData {
            green,
            summary,
            config,
            interner,
            ids,
            changes: Changes::default(),
        }))
    }

    /// The root of the green tree, which knows no positions and can cross threads.
    pub fn green(&self) -> &GreenNode {
        &self.0.green
    }

    /// The root of the untyped tree. Its text is the source, unless that was past the size limit.
    pub fn syntax(&self) -> SyntaxNode {
        SyntaxNode::new_root(self.green().clone())
    }

    /// The root of the typed tree.
    pub fn tree(&self) -> Document {
        Document::cast(self.syntax()).expect("the root is a document")
    }

    /// The errors and warnings, in source order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0.summary.diagnostics
    }

    /// Whether any diagnostic is an error. Warnings do not count.
    pub fn has_errors(&self) -> bool {
        self.diagnostics().iter().any(Diagnostic::is_error)
    }

    /// The settings that it was parsed with, and that a reparse will use.
    pub fn config(&self) -> ParserConfig {
        self.0.config
    }

    /// The parts of the text that may be broken or use newer syntax. For most texts there are none.
    #[cfg(feature = "apollo")]
    pub(crate) fn unusual_spans(&self) -> Vec<crate::syntax::ByteSpan> {
        let ParseSummary { items_with_state, has_global_diagnostic, .. } = &self.0.summary;
        if *has_global_diagnostic {
            return vec![self.syntax().text_range().into()];
        }
        items_with_state
            .iter()
            .filter(|item| item.uses_newer_syntax || item.breakage.is_some())
            .map(|item| item.span)
            .collect()
    }

    pub(crate) fn text(&self) -> String {
        let mut text = String::with_capacity(self.green().text_len().into());
        green::push_text(&mut text, NodeOrToken::Node(self.green()));
        text
    }
}

impl PartialEq for Parse {
    fn eq(&self, other: &Self) -> bool {
        // A text past the size limit shows only in its diagnostic.
        self.config() == other.config()
            && green::is_equal(NodeOrToken::Node(self.green()), NodeOrToken::Node(other.green()))
            && self.diagnostics() == other.diagnostics()
    }
}

impl Eq for Parse {}

impl Hash for Parse {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.config(), self.text()).hash(state);
    }
}

impl fmt::Display for Parse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text())
    }
}

impl fmt::Debug for Parse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parse = f.debug_struct("Parse");
        parse.field("syntax", &self.syntax()).field("diagnostics", &self.diagnostics()).finish()
    }
}
