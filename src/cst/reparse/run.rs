//! Reparses a run of items: from the first that depends on the edited text, until one ends where
//! an old one did. The parser carries only its [`Layout`] from item to item, and that is fixed for a run,
//! so the rest cannot differ.

use std::ops::Range;

use text_size::{TextRange, TextSize};

use super::window::Window;
use super::{TextEdit, count_tokens};
use crate::cst::parse::Parse;
use crate::cst::sink::TreeSink;
use crate::green::{Builder, Store};
use crate::parser::{Item, Layout, Outcome, Parser};
use crate::syntax::{SyntaxElement, SyntaxNode};

pub(super) fn reparse(parse: &Parse, edit: &TextEdit) -> Option<Parse> {
    let (root, old) = (parse.syntax(), &parse.0.outcome);
    let start = restart_point(&root, &old.notable, edit.range().start());
    let run = Run::parse(parse, edit, start, Layout::Binding)?;
    if run.is_broken() && old.defies_layout {
        return None;
    }
    let outcome = run.outcome(parse, edit)?;
    if let Some(first_broken) = may_defy_layout(&outcome)
        && let start = item_start(&root, first_broken.min(start.1))
        && let Some(valid) = Run::parse(parse, edit, start, Layout::Ignored)
    {
        let outcome = Outcome { defies_layout: true, ..valid.outcome(parse, edit)? };
        return Some(valid.finish(parse, outcome));
    }
    Some(run.finish(parse, outcome))
}

/// If a text that is broken with its layout heeded may be valid without, the start of its first
/// broken item.
pub(super) fn may_defy_layout(outcome: &Outcome) -> Option<u32> {
    let broken = || outcome.notable.iter().filter_map(|item| Some((item.span.start, item.damage?)));
    let (start, first) = broken().next()?;
    let balance = broken().try_fold(0, |sum: i32, (_, it)| Some(sum.wrapping_add(it.balance?)));
    (!first.certain && balance.is_none_or(|sum| sum == 0)).then_some(start)
}

/// The index and offset of the root's child just after the last item that `edit` cannot affect.
fn restart_point(root: &SyntaxNode, notable: &[Item], edit: TextSize) -> (usize, u32) {
    // A plain item depends on the first token after it.
    let start = match node_before(root, edit + TextSize::from(1)) {
        Some(node) if node.first_token().is_some_and(|token| token.text_range().end() >= edit) => {
            node_before(root, node.text_range().start()).map(|node| node.text_range().start())
        }
        node => node.map(|node| node.text_range().start()),
    };
    let start = start.map_or(0, u32::from);
    let affected = notable.iter().find(|item| item.reach >= edit.into() || item.span.end > start);
    item_start(root, affected.map_or(start, |item| item.span.start.min(start)))
}

/// The index and offset of the root's child just after the item before the one at `offset`.
fn item_start(root: &SyntaxNode, offset: u32) -> (usize, u32) {
    node_before(root, offset.into())
        .map_or((0, 0), |node| (node.index() + 1, node.text_range().end().into()))
}

/// The last of the root's child nodes that starts before `offset`.
fn node_before(root: &SyntaxNode, offset: TextSize) -> Option<SyntaxNode> {
    let byte = TextRange::at(offset.min(root.text_range().end()).checked_sub(1.into())?, 1.into());
    std::iter::successors(root.child_or_token_at_range(byte), SyntaxElement::prev_sibling_or_token)
        .find_map(SyntaxElement::into_node)
}

/// Whether a run may stop at an offset of the old text: not inside a broken item, and with layout
/// ignored, not before the last one.
fn stopping_rule(old: &[Item], layout: Layout) -> impl Fn(u32) -> bool {
    let last_broken = old.iter().rfind(|item| layout == Layout::Ignored && item.damage.is_some());
    move |offset| {
        let before = old.partition_point(|item| item.span.start < offset);
        old[..before].last().into_iter().chain(last_broken).all(|item| item.span.end <= offset)
    }
}

struct Run<'a> {
    window: Window<'a>,
    /// The items up to this offset of the window do not depend on the text that it lacks.
    settled: u32,
    builder: Builder,
    /// Of the new items alone, with spans in the edited document.
    new: Outcome,
    /// What they replace: the root's children, and the bytes of the old text.
    children: Range<usize>,
    bytes: Range<u32>,
}

impl<'a> Run<'a> {
    /// Parses from `start`, which is a child's index and offset. With layout ignored, it goes on past
    /// every old broken item, and gives up at the first error.
    fn parse(
        parse: &'a Parse,
        edit: &TextEdit,
        (first, offset): (usize, u32),
        layout: Layout,
    ) -> Option<Self> {
        let window = Window::new(parse, first, offset, edit);
        let mut run = Self {
            builder: Builder::new(window.text.len()),
            new: Outcome::default(),
            children: first..first,
            bytes: offset..offset,
            settled: window.start,
            window,
        };
        loop {
            let stop;
            (run, stop) = run.parse_window(parse, edit, layout)?;
            if let Some((child, offset)) = stop {
                (run.children.end, run.bytes.end) = (child, offset);
                return Some(run);
            }
            run.window.grow(run.settled);
        }
    }

    /// Adds each further item that depends on no text past the window. If one ends where an old item did,
    /// it also gives the index and the old offset of the root's next child.
    fn parse_window(
        mut self,
        parse: &Parse,
        edit: &TextEdit,
        layout: Layout,
    ) -> Option<(Self, Option<(usize, u32)>)> {
        let (window, can_stop_at) = (&self.window, stopping_rule(&parse.0.outcome.notable, layout));
        let mut mark = self.builder.mark();
        let sink = TreeSink::new(&window.text, self.builder);
        let mut parser = Parser::resume(&window.text, self.settled, parse.config(), layout, sink);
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
            if !window.covers(item.reach) {
                break;
            } else if layout == Layout::Ignored && item.damage.is_some() {
                return None;
            }
            self.settled = item.span.end;
            (mark, tokens) = (parser.sink().builder.mark(), parser.tokens());
            diagnostics += item.diagnostics as usize;
            self.new.notable.extend((!item.is_plain()).then(|| item.shifted(window.base)));
            let old_offset = edit.shift().undo(window.base.apply(self.settled));
            let next_child = window.node_ending_at(self.settled);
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
        self.new.notable.iter().any(|item| item.damage.is_some())
    }

    /// The outcome of the whole edited document, unless that takes a full parse.
    fn outcome(&self, parse: &Parse, edit: &TextEdit) -> Option<Outcome> {
        // An empty document has a diagnostic that belongs to no item.
        if self.new.tokens == 0 && self.children == (0..parse.green().children().len()) {
            return None;
        }
        let count_before =
            |offset| parse.0.outcome.notable.partition_point(|item| item.span.start < offset);
        let items = count_before(self.bytes.start)..count_before(self.bytes.end);
        let old = parse.green().children().take(self.children.end).skip(self.children.start);
        parse.replace_outcome(items, &self.new, || old.map(count_tokens).sum(), edit.shift())
    }

    fn finish(self, parse: &Parse, outcome: Outcome) -> Parse {
        let mut store = Store::new(parse.0.interner.as_ref());
        let new = self.builder.finish(&self.window.text, &mut store);
        parse.replace_children(self.children, new, store, outcome)
    }
}
