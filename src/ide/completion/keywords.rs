//! The keywords that may stand in the place of a word.

use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::SyntaxToken;

const OPERATIONS: &[&str] = &["query", "mutation", "subscription"];
const TYPE_SYSTEM: &[&str] =
    &["schema", "scalar", "type", "interface", "union", "enum", "input", "directive"];

pub(super) struct Keywords {
    pub(super) words: Vec<&'static str>,
    /// No name may stand there instead.
    pub(super) are_all: bool,
}

pub(super) fn keywords_at(word: &SyntaxToken) -> Keywords {
    let only = |words: &[&'static str]| Keywords { words: words.to_vec(), are_all: true };
    let previous = std::iter::successors(word.prev_token(), SyntaxToken::prev_token)
        .find(|it| !it.kind().is_trivia());
    let mut parents =
        previous.iter().flat_map(SyntaxToken::parent_ancestors).map(|node| node.kind());
    let (parent, grandparent) =
        (parents.next().unwrap_or(DOCUMENT), parents.next().unwrap_or(DOCUMENT));
    let starts_line = word
        .prev_token()
        .is_none_or(|it| it.kind() == WHITESPACE && it.text().contains(['\n', '\r']));
    let around: Vec<_> = word.parent_ancestors().map(|node| node.kind()).take(3).collect();

    match (previous.map_or(EOF, |it| it.kind()), parent, grandparent, &around[..]) {
        (extend_KW, ..) => only(TYPE_SYSTEM),
        (on_KW, DIRECTIVE_DEFINITION, ..) | (PIPE, DIRECTIVE_LOCATIONS, ..) => {
            let locations = SyntaxKind::ALL.into_iter().filter(|kind| kind.is_directive_location());
            only(&locations.filter_map(SyntaxKind::text).collect::<Vec<_>>())
        }
        (.., [ERROR, DIRECTIVE_LOCATIONS, ..]) => only(&["repeatable", "on"]),
        (.., [ERROR, ROOT_OPERATION_TYPE_DEFINITION, ..]) => only(OPERATIONS),
        (SPREAD, ..) => Keywords { words: vec!["on"], are_all: false },
        (_, NAME, FRAGMENT_NAME, [NAME, NAMED_TYPE, TYPE_CONDITION]) => only(&["on"]),
        (
            _,
            NAME,
            OBJECT_TYPE_DEFINITION
            | OBJECT_TYPE_EXTENSION
            | INTERFACE_TYPE_DEFINITION
            | INTERFACE_TYPE_EXTENSION,
            _,
        ) if !starts_line => only(&["implements"]),
        (.., [ERROR, DOCUMENT] | [ERROR, ERROR, DOCUMENT]) => {
            only(&[OPERATIONS, TYPE_SYSTEM, &["fragment", "extend"]].concat())
        }
        _ => Keywords { words: Vec::new(), are_all: false },
    }
}
