//! What a client library lets a file write, although no schema declares it.

use super::Completion;
use super::vocabulary::Vocabulary;
use crate::ide::declaration::SymbolKind;
use crate::ide::resolve::Site;
use crate::syntax::{SyntaxKind, SyntaxToken};

/// The words for `site`, where `word` stands, of each client that `host_text` imports.
pub(super) fn client_words(site: Site<'_>, word: &SyntaxToken, host_text: &str) -> Vec<Completion> {
    let directive = word.parent_ancestors().find(|it| it.kind() == SyntaxKind::DIRECTIVE);
    let name = directive.and_then(|it| it.first_child()?.first_token());
    let directive = name.as_ref().map_or("", SyntaxToken::text);
    let mut items = Vec::new();
    for client in Vocabulary::imported_by(host_text) {
        let (kind, labels) = match site {
            Site::Directive(location) => (SymbolKind::Directive, client.directives_at(location)),
            Site::Argument(None) => (SymbolKind::Argument, client.arguments_of(directive)),
            Site::InputField(None) => (SymbolKind::InputField, client.variable_keys_in(directive)),
            Site::Field(_) => (SymbolKind::Field, client.fields()),
            _ => continue,
        };
        items.extend(labels.into_iter().map(|label| Completion {
            kind,
            detail: client.name().to_owned(),
            ..Completion::keyword(label)
        }));
    }
    items
}
