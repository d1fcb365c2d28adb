//! What is already in the list that a word stands in, and so would be a repeat.

use foldhash::HashSet;

use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::{SyntaxNode, SyntaxToken};

fn has_token(node: &SyntaxNode, kind: SyntaxKind) -> bool {
    node.children_with_tokens().any(|it| it.kind() == kind)
}

fn has_child(node: &SyntaxNode, kind: SyntaxKind) -> bool {
    node.children().any(|it| it.kind() == kind)
}

/// The item of a list that `word` names.
fn item_of(word: &SyntaxToken) -> Option<SyntaxNode> {
    let mut ancestors = word.parent_ancestors();
    let item = ancestors.find(|it| !matches!(it.kind(), NAME | FRAGMENT_NAME))?;
    match (item.kind(), item.parent()?.kind()) {
        // An alias makes room for the same field again.
        (FIELD, _) if has_child(&item, ALIAS) => None,
        (ARGUMENT | OBJECT_FIELD | FIELD | FRAGMENT_SPREAD | DIRECTIVE, _)
        | (NAMED_TYPE, IMPLEMENTS_INTERFACES | UNION_MEMBER_TYPES)
        | (_, DIRECTIVE_LOCATIONS) => Some(item),
        _ => None,
    }
}

/// The names of the items beside the one that `word` names.
///
/// In broken text, what follows an open bracket may belong to another list. Then only the items
/// before it count, and later ones that have their colon.
pub(super) fn names_beside(word: &SyntaxToken, is_broken: bool) -> HashSet<String> {
    let Some((own, list)) = item_of(word).and_then(|it| Some((it.clone(), it.parent()?))) else {
        return HashSet::default();
    };
    let is_listed = |it: &SyntaxNode| {
        let is_before = it.index() < own.index();
        match it.kind() {
            _ if *it == own => false,
            DIRECTIVE_LOCATION => true,
            kind if kind != own.kind() => false,
            ARGUMENT | OBJECT_FIELD => is_before || has_token(it, COLON),
            FIELD if has_child(it, ALIAS) => false,
            _ => is_before || !is_broken,
        }
    };
    let name = |item: SyntaxNode| {
        let name =
            item.children().find(|it| matches!(it.kind(), NAME | FRAGMENT_NAME)).unwrap_or(item);
        Some(name.first_token()?.text().to_owned())
    };
    list.children().filter(is_listed).filter_map(name).collect()
}
