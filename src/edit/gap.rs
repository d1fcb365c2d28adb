//! The trivia between two tokens, and who owns its comments.
//!
//! ```graphql
//! tide # belongs to `tide`
//! # stands apart
//!
//! # belongs to `wind`
//! wind
//! ```

use text_size::{TextRange, TextSize};

use crate::ast::is_import;
use crate::lexer::BYTE_ORDER_MARK;
use crate::syntax::SyntaxKind::{AMP, PIPE};
use crate::syntax::{SyntaxNode, SyntaxToken};

pub(super) struct Gap {
    /// A byte-order mark at the start of the file is left out.
    pub(super) range: TextRange,
    pub(super) text: String,
    pub(super) left: Option<SyntaxToken>,
    pub(super) right: Option<SyntaxToken>,
}

impl Gap {
    /// Whether the token after the gap is the first of its line.
    pub(super) fn starts_line(&self) -> bool {
        self.left.is_none() || line_end(&self.text).is_some()
    }

    /// Like [`attached`], where the gap may start the file.
    pub(super) fn attached(&self) -> usize {
        match self.left {
            Some(_) => attached(&self.text),
            None => attached(&format!("\r\n{}", self.text)) - 2,
        }
    }
}

pub(super) fn root_of(node: &SyntaxNode) -> SyntaxNode {
    node.ancestors().last().unwrap_or_else(|| node.clone())
}

/// The token that holds the byte at `offset`. Rowan's `prev_token` and `next_token` stop at the
/// empty nodes of a broken tree, so tokens are found by offset.
fn token_from(root: &SyntaxNode, offset: TextSize) -> Option<SyntaxToken> {
    (offset < root.text_range().end())
        .then(|| root.covering_element(TextRange::at(offset, 1.into())).into_token())?
}

/// The tokens before `offset`, nearest first.
pub(super) fn tokens_before(
    root: &SyntaxNode,
    offset: TextSize,
) -> impl Iterator<Item = SyntaxToken> {
    let before = |offset: TextSize| token_from(root, offset.checked_sub(1.into())?);
    std::iter::successors(before(offset), move |token| before(token.text_range().start()))
}

/// The gap that starts or ends at `offset`.
pub(super) fn at(root: &SyntaxNode, offset: TextSize) -> Gap {
    let left = tokens_before(root, offset).find(|token| !token.kind().is_trivia());
    let mut start = left.as_ref().map_or(0.into(), |token| token.text_range().end());
    let (mut text, mut right) = (String::new(), token_from(root, start));
    while let Some(trivia) = right.take_if(|token| token.kind().is_trivia()) {
        text.push_str(trivia.text());
        right = token_from(root, trivia.text_range().end());
    }
    if left.is_none() && text.starts_with(BYTE_ORDER_MARK) {
        text.drain(..BYTE_ORDER_MARK.len());
        start += TextSize::of(BYTE_ORDER_MARK);
    }
    Gap { range: TextRange::at(start, TextSize::of(&text)), text, left, right }
}

/// Where an item starts, counting a `|` or `&` before it on its line.
pub(super) fn item_start(item: &SyntaxNode) -> TextSize {
    let gap = at(&root_of(item), item.text_range().start());
    match &gap.left {
        Some(left) if matches!(left.kind(), PIPE | AMP) && !gap.starts_line() => {
            left.text_range().start()
        }
        _ => item.text_range().start(),
    }
}

/// Where the first line break starts.
pub(super) fn line_end(text: &str) -> Option<usize> {
    text.find(['\n', '\r'])
}

pub(super) fn first_line(text: &str) -> &str {
    &text[..line_end(text).unwrap_or(text.len())]
}

/// What follows the first line break.
pub(super) fn later_lines(text: &str) -> &str {
    let rest = &text[first_line(text).len()..];
    rest.strip_prefix("\r\n").or_else(|| rest.get(1..)).unwrap_or("")
}

/// Where the last line starts.
pub(super) fn last_line(text: &str) -> usize {
    text.rfind(['\n', '\r']).map_or(0, |at| at + 1)
}

pub(super) fn without_line_break(text: &str) -> &str {
    let text = text.strip_suffix('\n').unwrap_or(text);
    text.strip_suffix('\r').unwrap_or(text)
}

/// Whether a line between the first and the last is blank.
pub(super) fn has_blank_line(gap: &str) -> bool {
    let inner = later_lines(&gap[..last_line(gap)]);
    let lines = std::iter::successors(Some(inner), |rest| Some(later_lines(rest)));
    lines.take_while(|rest| !rest.is_empty()).any(|rest| first_line(rest).trim().is_empty())
}

pub(super) fn comments(gap: &str) -> Vec<String> {
    gap.split(['\n', '\r']).filter_map(|line| Some(line[line.find('#')?..].to_owned())).collect()
}

/// Where the lines start that belong to the token after a gap with a line break: its own line, and
/// the comments right above it. An `#import` belongs to the file.
pub(super) fn attached(gap: &str) -> usize {
    let mut start = last_line(gap);
    loop {
        let above = without_line_break(&gap[..start]);
        let line = last_line(above);
        if line == 0 || !above[line..].contains('#') || is_import(&above[line..]) {
            return start;
        }
        start = line;
    }
}
