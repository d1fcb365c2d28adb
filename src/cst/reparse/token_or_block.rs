//! Reparses one token or one block, where the text around the edit is valid before and after.

use std::ops::Range;

use rowan::NodeOrToken;
use text_size::{TextRange, TextSize};

use super::run::may_be_valid_ignoring_indentation;
use super::{TextEdit, count_tokens, spacing};
use crate::cst::parse::Parse;
use crate::cst::sink::TreeSink;
use crate::green::{self, Builder, Element, Store};
use crate::lexer::Lexer;
use crate::parser::{IndentationRule, ParseSummary, Parser, indentation_at};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::{SyntaxElement, SyntaxNode, SyntaxToken};

pub(super) fn reparse(parse: &Parse, edit: &TextEdit) -> Option<Parse> {
    let (root, range) = (parse.syntax(), edit.range());
    let items_with_state = &parse.0.summary.items_with_state;
    let before = items_with_state.partition_point(|item| item.span.start <= range.end().into());
    if items_with_state[..before].iter().any(|item| item.lookahead_end >= range.start().into()) {
        return None;
    }
    // Without the indentation rule this text parses differently, and any edit may make that reading valid.
    if may_be_valid_ignoring_indentation(&parse.0.summary).is_some() {
        return None;
    }
    let replace = |old: SyntaxElement, new: Element, store: Store<'_>, tokens: u32| {
        let added = ParseSummary { tokens, ..ParseSummary::default() };
        let removed =
            || old.as_node().map_or(tokens, |node| count_tokens(NodeOrToken::Node(&node.green())));
        let summary = parse.updated_summary(before..before, &added, removed, edit.shift())?;
        Some(replace_element(parse, old, new, store, summary))
    };
    let store = || Store::new(parse.0.interner.as_ref());

    if let Some((token, text)) = tokens_around(&root, range).find_map(|token| relex(token, edit)) {
        let mut store = store();
        let new = store.token(token.kind().into(), &text);
        // One token takes the place of another, so the count stays.
        return replace(token.into(), new.into(), store, 0);
    }

    if let Some((parent, replaced)) =
        added_space(parse, &root, edit).or_else(|| removed_space(parse, &root, edit))
    {
        let (old, mut store) = (parent.green(), store());
        let space = replaced.is_empty().then(|| store.token(WHITESPACE.into(), edit.text()).into());
        let new = store.node(old.kind(), green::splice(&old, replaced, Vec::from_iter(space)));
        let summary =
            parse.updated_summary(before..before, &ParseSummary::default(), || 0, edit.shift())?;
        return Some(replace_element(parse, parent.clone().into(), new.into(), store, summary));
    }

    let block =
        root.covering_element(range).ancestors().find(|node| is_block_around(node, range))?;
    let old = block.green();
    let text = edit.applied_to(NodeOrToken::Node(&old), block.text_range().start().into());
    let depth = block.ancestors().skip(1).filter(|node| node.kind() == SELECTION_SET).count();
    let sink = TreeSink::new(&text, Builder::new(text.len()));
    let mut parser = Parser::resume(&text, 0, parse.config(), IndentationRule::Applied, sink);
    if !parser.block(block.kind(), depth as u32, definition_indent(&block)) {
        return None;
    }
    let (tokens, mut store) = (parser.tokens(), store());
    let mut new = parser.finish().0.builder.finish(&text, &mut store).pop()?.into_node()?;
    if !store.is_shared() {
        new = green::graft(&old, &new);
    }
    replace(block.clone().into(), new.into(), store, tokens)
}

/// The tokens that cover `range`: two, if it is the point between them.
fn tokens_around(root: &SyntaxNode, range: TextRange) -> impl Iterator<Item = SyntaxToken> {
    let one = TextSize::from(1);
    let bytes = [range.start().checked_sub(one), Some(range.start())];
    (bytes.into_iter().flatten().map(move |offset| TextRange::at(offset, one)))
        .filter(|&byte| root.text_range().contains_range(byte))
        .filter_map(|byte| root.covering_element(byte).into_token())
        .filter(move |token| token.text_range().contains_range(range))
}

/// If `edit` only adds a token of white space inside a definition, its parent and its place there.
fn added_space(
    parse: &Parse,
    root: &SyntaxNode,
    edit: &TextEdit,
) -> Option<(SyntaxNode, Range<usize>)> {
    let mut tokens = tokens_around(root, edit.range());
    let (before, after) = (tokens.next()?, tokens.next()?);
    if !edit.range().is_empty() || !spacing::is_optional(parse, &before, &after, edit.text()) {
        return None;
    }
    // No node starts with trivia, so the space goes before the largest that starts with `after`.
    let ancestors =
        std::iter::successors(Some(SyntaxElement::from(after)), |it| it.parent().map(Into::into));
    let next = ancestors.take_while(|it| it.text_range().start() == edit.range().start()).last()?;
    Some((next.parent().filter(|parent| parent.kind() != DOCUMENT)?, next.index()..next.index()))
}

/// Like [`added_space`], for an edit that only removes such a token.
fn removed_space(
    parse: &Parse,
    root: &SyntaxNode,
    edit: &TextEdit,
) -> Option<(SyntaxNode, Range<usize>)> {
    let space =
        tokens_around(root, edit.range()).find(|token| token.text_range() == edit.range())?;
    let parent = space.parent().filter(|parent| parent.kind() != DOCUMENT)?;
    let is_removed = edit.text().is_empty()
        && spacing::is_optional(parse, &space.prev_token()?, &space.next_token()?, space.text());
    is_removed.then(|| (parent, space.index()..space.index() + 1))
}

/// The edited text of `token`, if it is still one token that plays the same part.
fn relex(token: SyntaxToken, edit: &TextEdit) -> Option<(SyntaxToken, String)> {
    if !matches!(token.kind(), IDENT | STRING | COMMENT | WHITESPACE) {
        return None;
    }
    let text =
        edit.applied_to(NodeOrToken::Token(token.green()), token.text_range().start().into());
    let new = Lexer::new(&text).token(0);
    let is_whole = new.kind == token.kind() && new.span.range() == (0..text.len()) && !new.suspect;
    let is_same = match token.kind() {
        IDENT => {
            is_whole
                && [token.text(), &text].iter().all(|it| SyntaxKind::from_keyword(it).is_none())
        }
        // An empty string would join a string that follows it.
        STRING => is_whole && text != "\"\"",
        WHITESPACE => spacing::can_become(&token, &text),
        _ => text.starts_with('#') && !text.contains(['\n', '\r']),
    };
    is_same.then_some((token, text))
}

/// Whether `range` lies between the brackets of a node that can be parsed alone.
fn is_block_around(node: &SyntaxNode, range: TextRange) -> bool {
    let extent = node.text_range();
    matches!(
        node.kind(),
        SELECTION_SET
            | FIELDS_DEFINITION
            | ARGUMENTS_DEFINITION
            | ENUM_VALUES_DEFINITION
            | INPUT_FIELDS_DEFINITION
    ) && extent.start() < range.start()
        && range.end() < extent.end()
}

/// The indentation of the definition that `node` is in, as the parser reckons it.
fn definition_indent(node: &SyntaxNode) -> u32 {
    let definition =
        node.ancestors().find(|it| it.parent().is_some_and(|it| it.kind() == DOCUMENT));
    let Some(NodeOrToken::Token(space)) = definition.and_then(|it| it.prev_sibling_or_token())
    else {
        return 0;
    };
    let text = [if space.index() == 0 { "" } else { super::window::MID_LINE_PREFIX }, space.text()]
        .concat();
    indentation_at(&text, text.len() as u32).unwrap_or(0)
}

/// Rebuilds the nodes from `old` up to the root.
fn replace_element(
    parse: &Parse,
    mut old: SyntaxElement,
    mut new: Element,
    mut store: Store<'_>,
    summary: ParseSummary,
) -> Parse {
    while let Some(parent) = old.parent().filter(|parent| parent.kind() != DOCUMENT) {
        let (green, index) = (parent.green(), old.index());
        new = store.node(green.kind(), green::splice(&green, index..index + 1, vec![new])).into();
        old = parent.into();
    }
    parse.replace_children(old.index()..old.index() + 1, vec![new], store, summary)
}
