//! Reparses a run of items: from the first that depends on the edited text, until one ends where
//! an old one did. The parser carries nothing from item to item, so the rest cannot differ.

use text_size::{TextRange, TextSize};

use super::window::Window;
use super::{TextEdit, count_tokens};
use crate::cst::parse::Parse;
use crate::cst::sink::TreeSink;
use crate::green::{Builder, Store};
use crate::parser::{Item, Outcome, Parser};
use crate::syntax::{SyntaxElement, SyntaxNode};

pub(super) fn reparse(parse: &Parse, edit: &TextEdit) -> Option<Parse> {
    let (root, notable) = (parse.syntax(), &parse.0.outcome.notable);
    let (first, offset) = restart_point(&root, notable, edit.range().start());
    let mut window = Window::new(parse, first, offset, edit);
    let (builder, run, stop) = parse_run(parse, &mut window, edit);

    let is_broken = run.notable.iter().any(|item| item.damage.is_some());
    if is_broken && parse.0.outcome.defies_layout {
        return None;
    }
    let replaced = first..stop.child;
    let old = parse.green().children().take(replaced.end).skip(replaced.start);
    let count_before = |offset| notable.partition_point(|item| item.span.start < offset);
    let items = count_before(offset)..count_before(stop.old_offset);
    // An empty document has a diagnostic that belongs to no item.
    if run.tokens == 0 && first == 0 && stop.child == parse.green().children().len() {
        return None;
    }
    let outcome =
        parse.replace_outcome(items, run, || old.map(count_tokens).sum(), edit.distance())?;
    if may_defy_layout(parse, &outcome, edit, offset) {
        return None;
    }
    let mut store = Store::new(parse.0.parser.interner.as_ref());
    let new = builder.finish(&window.text, &mut store);
    Some(parse.replace_children(replaced, new, store, outcome))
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

/// The first of the root's old children that a run leaves alone.
struct Stop {
    child: usize,
    old_offset: u32,
}

fn parse_run(parse: &Parse, window: &mut Window<'_>, edit: &TextEdit) -> (Builder, Outcome, Stop) {
    let notable = &parse.0.outcome.notable;
    let is_inside_item = |offset: u32| {
        let before = notable.partition_point(|item| item.span.start < offset);
        notable[..before].last().is_some_and(|item| offset < item.span.end)
    };
    let mut builder = Builder::new(window.text.len());
    let (mut run, mut settled) = (Outcome::default(), window.start);
    loop {
        let mut mark = builder.mark();
        let sink = TreeSink::new(&window.text, builder);
        let mut parser = Parser::resume(&window.text, settled, parse.config(), sink);
        let (mut tokens, mut diagnostics, mut stop) = (0, 0, None);
        while stop.is_none() {
            let Some(item) = parser.next_item() else {
                if window.is_complete() {
                    parser.emit_trailing_trivia();
                    mark = parser.sink().builder.mark();
                    stop = Some(Stop { child: window.children.end, old_offset: u32::MAX });
                }
                break;
            };
            if !window.covers(item.reach) {
                break;
            }
            (settled, mark, tokens) =
                (item.span.end, parser.sink().builder.mark(), parser.tokens());
            diagnostics += item.diagnostics as usize;
            run.notable.extend((!item.is_plain()).then(|| item.shifted(window.base)));
            let old_offset = settled.wrapping_add(window.base).wrapping_sub(edit.distance());
            let child = window.node_ending_at(settled).filter(|_| !is_inside_item(old_offset));
            stop = child.map(|child| Stop { child, old_offset });
        }
        let (sink, found) = parser.finish();
        builder = sink.builder;
        builder.rewind(mark);
        run.tokens += tokens;
        run.diagnostics.extend(found[..diagnostics].iter().map(|it| it.shifted(window.base)));
        match stop {
            Some(stop) => return (builder, run, stop),
            None => window.grow(settled),
        }
    }
}

/// Whether the edited text, whose outcome with layout heeded is `outcome`, is valid without.
/// `run_start` is where the text begins to be parsed anew.
fn may_defy_layout(parse: &Parse, outcome: &Outcome, edit: &TextEdit, run_start: u32) -> bool {
    let mut broken =
        outcome.notable.iter().filter_map(|item| Some((item.span.start, item.damage?)));
    let Some((start, first)) = broken.next() else { return false };
    let balance = broken
        .try_fold(first.balance.unwrap_or(0), |sum, (_, it)| Some(sum.wrapping_add(it.balance?)));
    if first.certain || (first.balance.is_some() && balance.is_some_and(|sum| sum != 0)) {
        return false;
    }
    let (first, offset) = item_start(&parse.syntax(), start.min(run_start));
    let mut window = Window::new(parse, first, offset, edit);
    loop {
        match Parser::find_error(&window.text, window.start, parse.config()) {
            Some(reach) if window.covers(reach) => return false,
            None if window.is_complete() => return true,
            _ => window.grow(window.start),
        }
    }
}
