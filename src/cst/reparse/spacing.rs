//! Finds the edits of white space that cannot change how valid text parses.
//!
//! In valid text, white space tells the parser only which tokens start a line, and how far they are indented.

use crate::cst::parse::Parse;
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::SyntaxToken;

fn is_blank(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| matches!(byte, b' ' | b'\t' | b'\n' | b'\r'))
}

/// What follows the last line end, if there is one.
fn last_line(space: &str) -> Option<&str> {
    space.rsplit_once(['\n', '\r']).map(|(_, line)| line)
}

/// Whether the white space `old` can become `new` and leave the next token indented as it is.
pub(super) fn can_become(old: &SyntaxToken, new: &str) -> bool {
    // The start of the text is the start of a line, and a comment takes in all up to a line end.
    is_blank(new)
        && last_line(old.text()) == last_line(new)
        && old.prev_token().is_some_and(|previous| previous.kind() != COMMENT)
}

/// Whether `before` and `after` are a name and a punctuator that read the same with `space` between
/// them as with nothing.
pub(super) fn is_optional(
    parse: &Parse,
    before: &SyntaxToken,
    after: &SyntaxToken,
    space: &str,
) -> bool {
    // A line end matters in the first three tokens of a header: in a body, `type a: Int` at the
    // margin is a field, but it looks like a definition if the `:` starts a line.
    let may_be_header = || {
        let earlier = std::iter::successors(Some(before.clone()), SyntaxToken::prev_token);
        let mut words = earlier.filter(|token| !token.kind().is_trivia()).take(2);
        words.any(|token| SyntaxKind::from_keyword(token.text()).is_some())
    };
    is_blank(space)
        && before.kind() == IDENT
        && matches!(after.kind(), COLON | BANG | L_PAREN | R_PAREN | R_BRACK)
        && (last_line(space).is_none()
            || !(parse.0.summary.valid_ignoring_indentation || may_be_header()))
}
