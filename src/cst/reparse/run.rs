//! Reparses a run of items: from the first that depends on the edited text, until one ends where
//! an old one did. The parser carries only its [`IndentationRule`] from item to item, and that is fixed for a run,
//! so the rest cannot differ.

use std::ops::Range;

use text_size::{TextRange, TextSize};

use super::window::TextWindow;
use super::{TextEdit, count_tokens};
use crate::cst::parse::Parse;
use crate::cst::sink::TreeSink;
use crate::green::{Builder, Store};
use crate::parser::{IndentationRule, ParseSummary, Parser, TopLevelItem};
use crate::syntax::{SyntaxElement, SyntaxNode};

pub(super) fn reparse(parse: &Parse, edit: &TextEdit) -> Option<Parse> {
    let (root, old) = (parse.syntax(), &parse.0.summary);
    let start = restart_point(&root, &old.items_with_state, edit.range().start());
    let run = ReparsedItems::parse(parse, edit, start, IndentationRule::Applied)?;
    // The old tree ignored the indentation rule. If that now applies, any item may change.
    if run.is_broken() && old.valid_ignoring_indentation {
        return None;
    }
    let summary = run.summary(parse, edit)?;
    // The edit may have supplied the `}` that makes the whole text valid, however it is indented.
    if let Some(first_broken) = may_be_valid_ignoring_indentation(&summary)
        && let start = after_previous_item(&root, first_broken.min(start.1))
        && let Some(valid) = ReparsedItems::parse(parse, edit, start, IndentationRule::Ignored)
    {
        let summary =
            ParseSummary { valid_ignoring_indentation: true, ..valid.summary(parse, edit)? };
        return Some(valid.finish(parse, summary));
    }
    Some(run.finish(parse, summary))
}

/// If a text that is broken under the indentation rule may be valid without it, gives the start of
/// its first broken item. That requires that the rule matched before the first error, and that the
/// brackets are not known to be unbalanced.
pub(super) fn may_be_valid_ignoring_indentation(summary: &ParseSummary) -> Option<u32> {
    let broken = || {
        summary.items_with_state.iter().filter_map(|item| Some((item.span.start, item.breakage?)))
    };
    let (start, first) = broken().next()?;
    let bracket_balance =
        broken().try_fold(0, |sum: i32, (_, it)| Some(sum.wrapping_add(it.bracket_balance?)));
    (first.indentation_rule_matched && bracket_balance.is_none_or(|sum| sum == 0)).then_some(start)
}

/// The index and offset of the root's child just after the last item that the edit cannot affect.
fn restart_point(
    root: &SyntaxNode,
    items_with_state: &[TopLevelItem],
    edit_start: TextSize,
) -> (usize, u32) {
    // An item without state depends on the first token after it.
    let start = match node_before(root, edit_start + TextSize::from(1)) {
        Some(node)
            if node.first_token().is_some_and(|token| token.text_range().end() >= edit_start) =>
        {
            node_before(root, node.text_range().start()).map(|node| node.text_range().start())
        }
        node => node.map(|node| node.text_range().start()),
    };
    let start = start.map_or(0, u32::from);
    let affected = items_with_state
        .iter()
        .find(|item| item.lookahead_end >= edit_start.into() || item.span.end > start);
    after_previous_item(root, affected.map_or(start, |item| item.span.start.min(start)))
}

/// The index and offset of the root's child just after the item before the one at `offset`.
fn after_previous_item(root: &SyntaxNode, offset: u32) -> (usize, u32) {
    node_before(root, offset.into())
        .map_or((0, 0), |node| (node.index() + 1, node.text_range().end().into()))
}

/// The last of the root's child nodes that starts before `offset`.
fn node_before(root: &SyntaxNode, offset: TextSize) -> Option<SyntaxNode> {
    let byte = TextRange::at(offset.min(root.text_range().end()).checked_sub(1.into())?, 1.into());
    std::iter::successors(root.child_or_token_at_range(byte), SyntaxElement::prev_sibling_or_token)
        .find_map(SyntaxElement::into_node)
}

/// Whether a run may stop at an offset of the old text: not inside an item with state and, if the
/// indentation rule is ignored, not before the end of the last broken item.
fn stopping_rule(old: &[TopLevelItem], indentation_rule: IndentationRule) -> impl Fn(u32) -> bool {
    let last_broken = old
        .iter()
        .rfind(|item| indentation_rule == IndentationRule::Ignored && item.breakage.is_some());
    move |offset| {
        let before = old.partition_point(|item| item.span.start < offset);
        old[..before].last().into_iter().chain(last_broken).all(|item| item.span.end <= offset)
    }
}

/// Consecutive items that have been parsed again.
struct ReparsedItems<'a> {
    window: TextWindow<'a>,
    /// The items up to this offset of the window do not depend on the text that it lacks.
    parsed_to: u32,
    builder: Builder,
    /// Of the new items alone, with spans in the edited document.
    new: ParseSummary,
    /// What they replace: the root's children, and the bytes of the old text.
    children: Range<usize>,
    bytes: Range<u32>,
}

impl<'a> ReparsedItems<'a> {
    /// Parses from `start`, which is a child's index and offset. If the indentation rule is ignored,
    /// it goes on past every old broken item, and gives up at the first error.
    fn parse(
        parse: &'a Parse,
        edit: &TextEdit,
        (first, offset): (usize, u32),
        indentation_rule: IndentationRule,
    ) -> Option<Self> {
        let window = TextWindow::new(parse, first, offset, edit);
        let mut run = Self {
            builder: Builder::new(window.text.len()),
            new: ParseSummary::default(),
            children: first..first,
            bytes: offset..offset,
            parsed_to: window.start,
            window,
        };
        loop {
            let stop;
            (run, stop) = run.parse_window(parse, edit, indentation_rule)?;
            if let Some((child, offset)) = stop {
                (run.children.end, run.bytes.end) = (child, offset);
                return Some(run);
            }
            run.window.grow(run.parsed_to);
        }
    }

    /// Adds each further item that depends on no text past the window. If one ends where an old item did,
    /// it also gives the index and the old offset of the root's next child.
    fn parse_window(
        mut self,
        parse: &Parse,
        edit: &TextEdit,
        indentation_rule: IndentationRule,
    ) -> Option<(Self, Option<(usize, u32)>)> {
        let (window, can_stop_at) =
            (&self.window, stopping_rule(&parse.0.summary.items_with_state, indentation_rule));
        let mut mark = self.builder.mark();
        let sink = TreeSink::new(&window.text, self.builder);
        let mut parser =
            Parser::resume(&window.text, self.parsed_to, parse.config(), indentation_rule, sink);
        let (mut tokens, mut diagnostics, mut stop) = (0, 0, None);
        while stop.is_none() {
            let Some(item) = parser.next_item() else {
                parser.emit_trailing_trivia();
                if window.is_complete() {
                    mark = parser.sink().builder.mark();
                    stop = Some((window.children.end, u32::MAX));
                }
                break;
            };
            if !window.covers(item.lookahead_end) {
                break;
            } else if indentation_rule == IndentationRule::Ignored && item.breakage.is_some() {
                return None;
            }
            self.parsed_to = item.span.end;
            (mark, tokens) = (parser.sink().builder.mark(), parser.tokens());
            diagnostics += item.diagnostics as usize;
            self.new.items_with_state.extend(item.has_state().then(|| item.shifted(window.base)));
            let old_offset = edit.shift().undo(window.base.apply(self.parsed_to));
            let next_child = window.node_ending_at(self.parsed_to);
            stop = next_child.filter(|_| can_stop_at(old_offset)).zip(Some(old_offset));
        }
        let (sink, found) = parser.finish();
        self.builder = sink.builder;
        self.builder.rewind(mark);
        self.new.tokens += tokens;
        self.new.diagnostics.extend(found[..diagnostics].iter().map(|it| it.shifted(window.base)));
        Some((self, stop))
    }

    fn is_broken(&self) -> bool {
        self.new.items_with_state.iter().any(|item| item.breakage.is_some())
    }

    /// The summary of the whole edited document, unless that takes a full parse.
    fn summary(&self, parse: &Parse, edit: &TextEdit) -> Option<ParseSummary> {
        // An empty document has a diagnostic that belongs to no item.
        if self.new.tokens == 0 && self.children == (0..parse.green().children().len()) {
            return None;
        }
        let count_before = |offset| {
            parse.0.summary.items_with_state.partition_point(|item| item.span.start < offset)
        };
        let items = count_before(self.bytes.start)..count_before(self.bytes.end);
        let old = parse.green().children().take(self.children.end).skip(self.children.start);
        parse.updated_summary(items, &self.new, || old.map(count_tokens).sum(), edit.shift())
    }

    fn finish(self, parse: &Parse, summary: ParseSummary) -> Parse {
        let mut store = Store::new(parse.0.interner.as_ref());
        let new = self.builder.finish(&self.window.text, &mut store);
        parse.replace_children(self.children, new, store, summary)
    }
}
