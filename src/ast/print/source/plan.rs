//! Finds out what has moved, and what layout each list had.
//!
//! A node *belongs* if it has the parent that it was parsed with. It is *settled* if the same holds
//! for all nodes above it, so that its old indentation is still right.

use std::collections::HashSet;
use std::ops::Range;

use super::lead::Lead;
use super::original::{EnclosingBracket, Original};
use super::outline::{Outline, Shape};
use crate::ast::token::origin_of;
use crate::ast::{AstToken, AstTokenTrivia as Trivia};
use crate::lexer::string::leading_blanks;
use crate::syntax::ByteSpan;

#[derive(Clone, Default)]
pub(super) struct ItemPlan {
    /// The text that it was parsed from.
    pub(super) origin: Option<u32>,
    /// The word that it was parsed with as its first, if that is still there.
    pub(super) head: Option<usize>,
    /// What stood before it.
    pub(super) lead: Lead,
    pub(super) belongs: bool,
    pub(super) is_settled: bool,
    /// It was parsed as the first of this list.
    pub(super) was_first: bool,
    /// It is in a list that stands on one line.
    pub(super) is_inline: bool,
    /// It has come into such a list, and loses its own line breaks.
    pub(super) is_flattened: bool,
    /// It was a part of a line, and has left without the comment at the end of that line.
    pub(super) left_its_line: bool,
    /// The comments that were set apart above it are printed where they stood.
    pub(super) leaves_remarks: bool,
}

#[derive(Clone, Default)]
pub(super) struct ListPlan {
    pub(super) is_settled: bool,
    pub(super) has_many_lines: bool,
    /// The first item starts a line.
    pub(super) opens_line: bool,
    /// The line breaks that it was parsed with, if any, do not count.
    pub(super) is_laid_out_anew: bool,
    /// Blank lines stand between its items.
    pub(super) is_spaced: bool,
    pub(super) commas_end_lines: bool,
    pub(super) has_trailing_comma: bool,
    /// The indentation of its settled items.
    pub(super) indent: Option<String>,
    /// What stands inside the brackets, and between items, on one line.
    pub(super) padding: String,
    pub(super) separator: String,
    /// Comments whose next item is gone, each with the position of the item that they now precede.
    pub(super) remarks: Vec<(usize, Vec<String>)>,
}

pub(super) struct PrintPlan<'a> {
    pub(super) outline: &'a Outline<'a>,
    pub(super) original: Option<Original<'a>>,
    /// The origin of the tokens that are the document's own.
    pub(super) home: u32,
    /// White space was kept.
    pub(super) knows_layout: bool,
    pub(super) items: Vec<ItemPlan>,
    pub(super) lists: Vec<ListPlan>,
    /// The offsets of the document's own tokens that are printed.
    printed: HashSet<u32>,
}

/// Where the items of a list were parsed.
struct ParsedPlace {
    origin: u32,
    span: ByteSpan,
    enclosure: Option<EnclosingBracket>,
}

fn covers(outer: ByteSpan, inner: ByteSpan) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

impl<'a> PrintPlan<'a> {
    pub(super) fn new(outline: &'a Outline<'a>) -> Self {
        let text = outline.document.and_then(|it| it.source.as_deref());
        let tokens = || outline.words.iter().filter_map(|word| word.original);
        let home = text.map(origin_of).or(tokens().next().map(|it| it.origin)).unwrap_or_default();
        let mut trivia = tokens().flat_map(|it| &it.leading_trivia);
        let mut plan = Self {
            outline,
            original: text.map(Original::new),
            home,
            knows_layout: text.is_some()
                || trivia.any(|it| matches!(it, Trivia::Whitespace { .. })),
            items: vec![ItemPlan::default(); outline.items.len()],
            lists: vec![ListPlan::default(); outline.lists.len()],
            printed: tokens().filter(|it| it.origin == home).map(|it| it.span.start).collect(),
        };
        plan.plan_root();
        (1..outline.lists.len()).for_each(|list| plan.plan_list(list));
        plan
    }

    pub(super) fn token(&self, word: usize) -> Option<&'a AstToken<'a>> {
        self.outline.words.get(word)?.original
    }

    /// The document's text, if that is what `origin` stands for.
    pub(super) fn text_of(&self, origin: u32) -> Option<&Original<'a>> {
        self.original.as_ref().filter(|_| origin == self.home)
    }

    /// Whether a word was parsed as a part of the item that now holds it.
    pub(super) fn word_belongs(&self, index: usize) -> bool {
        let word = &self.outline.words[index];
        let span = self.outline.items[word.item].span;
        word.original.is_some_and(|token| {
            // The selections of a field can be replaced by some from deeper inside it.
            let enclosures = self.text_of(token.origin).filter(|_| word.bracket_of.is_some());
            let enclosures = enclosures
                .and_then(|it| it.enclosure(token.span.start).zip(it.enclosure(span.start)));
            self.items[word.item].origin == Some(token.origin)
                && covers(span, token.span)
                && enclosures.is_none_or(|(own, item)| own == item)
        })
    }

    pub(super) fn word_is_settled(&self, index: usize) -> bool {
        self.items[self.outline.words[index].item].is_settled && self.word_belongs(index)
    }

    fn plan_root(&mut self) {
        let mut root = self.find_item(0);
        let is_document = self.outline.document.is_some();
        root.is_settled = is_document || (root.lead.starts_line && root.lead.spaces.is_empty());
        root.leaves_remarks = true;
        self.items[0] = root;
        self.lists[0] = ListPlan { has_many_lines: true, opens_line: true, ..ListPlan::default() };
    }

    /// Finds where an item comes from, and what stood before it.
    fn find_item(&self, id: usize) -> ItemPlan {
        let item = &self.outline.items[id];
        if item.span.is_empty() {
            return ItemPlan::default();
        }
        let own = || {
            item.words
                .clone()
                .filter_map(|it| Some((it, self.token(it)?)))
                .filter(|it| covers(item.span, it.1.span))
        };
        let Some((index, first)) = own().next() else { return ItemPlan::default() };
        let head = (first.span.start == item.span.start).then_some(index);
        let lead = match head {
            Some(_) => Some(Lead::of(first)),
            None => self.text_of(first.origin).and_then(|it| it.lead_before(item.span.start)),
        };
        // Without the text, the next token may at least know the indentation.
        let lead = lead.unwrap_or_else(|| Lead { lines: Vec::new(), ..Lead::of(first) });
        ItemPlan { origin: Some(first.origin), head, lead, ..ItemPlan::default() }
    }

    fn place(&self, id: usize) -> Option<ParsedPlace> {
        let list = &self.outline.lists[id];
        let (origin, span, enclosure) = match list.shape {
            Shape::Top => (self.home, ByteSpan::new(0, u32::MAX), Some(None)),
            Shape::Bare => {
                let (origin, span) =
                    (self.items[list.parent].origin?, self.outline.items[list.parent].span);
                (origin, span, self.text_of(origin).and_then(|it| it.enclosure(span.start)))
            }
            Shape::Lines | Shape::Commas => {
                let opener = self.token(list.words.start - 1)?;
                let end = self.token(list.words.end).map_or(u32::MAX, |it| it.span.start);
                let span = ByteSpan::new(opener.span.end, end.max(opener.span.end));
                (opener.origin, span, Some(Some(opener.span.start)))
            }
        };
        Some(ParsedPlace { origin, span, enclosure })
    }

    fn is_from(&self, place: &ParsedPlace, span: ByteSpan) -> bool {
        let enclosure = self.text_of(place.origin).and_then(|it| it.enclosure(span.start));
        covers(place.span, span)
            && enclosure.zip(place.enclosure).is_none_or(|(own, list)| own == list)
    }

    fn plan_list(&mut self, id: usize) {
        let outline = self.outline;
        let (list, place) = (&outline.lists[id], self.place(id));
        let parent = &self.items[list.parent];
        let opener_belongs = !list.has_brackets() || self.word_belongs(list.words.start - 1);
        let is_settled = parent.is_settled && opener_belongs;
        let is_flattened = parent.is_flattened || (parent.is_inline && !opener_belongs);
        let (parent_is_inline, parent_left) = (parent.is_inline, parent.left_its_line);

        for &item in &list.items {
            self.items[item] = self.find_item(item);
        }
        if let Some(place) = &place {
            self.find_members(id, place);
        }
        let mut plan = self.read_layout(id, place.as_ref(), is_flattened);
        plan.is_settled = is_settled;
        if !is_settled {
            plan.indent = None;
        }
        if let Some(place) = &place {
            plan.remarks = self.orphaned_remarks(id, place);
        }

        for &index in &list.items {
            let item = &outline.items[index];
            let is_fragment_of_line = matches!(list.shape, Shape::Bare | Shape::Commas)
                && self.knows_layout
                && !self.items[index].belongs
                && !self.items[index].lead.starts_line
                && self.items[index].origin.is_some()
                && !self.has_comments(item.words.start..item.words.end - 1);
            let leaves_remarks = self.leaves_remarks(index);
            let it = &mut self.items[index];
            it.is_settled = it.belongs && is_settled;
            it.is_inline =
                if list.shape == Shape::Bare { parent_is_inline } else { !plan.has_many_lines };
            it.is_flattened = it.is_inline && (is_flattened || !it.belongs);
            it.left_its_line = parent_left || is_fragment_of_line;
            it.leaves_remarks = leaves_remarks;
        }
        self.lists[id] = plan;
    }

    /// Marks the items that were parsed in this list.
    fn find_members(&mut self, id: usize, place: &ParsedPlace) {
        let outline = self.outline;
        let items = &outline.lists[id].items;
        let has_origin = |it: &&usize| self.items[**it].origin == Some(place.origin);
        let taken: HashSet<_> =
            items.iter().filter(has_origin).map(|&it| outline.items[it].span.start).collect();
        for &index in items {
            let span = outline.items[index].span;
            if span.is_empty() || !self.is_from(place, span) {
                continue;
            }
            // A field whose one token, its name, was replaced has only its span to show for itself.
            if self.items[index].origin.is_none()
                && !taken.contains(&span.start)
                && let Some(text) = self.text_of(place.origin).filter(|it| it.has_node(span))
                && let Some(lead) = text.lead_before(span.start)
            {
                self.items[index] =
                    ItemPlan { origin: Some(place.origin), lead, ..ItemPlan::default() };
            }
            let item = &mut self.items[index];
            item.belongs = item.origin == Some(place.origin);
            item.was_first = item.belongs && item.lead.start == place.span.start;
        }
    }

    fn has_comments(&self, words: Range<usize>) -> bool {
        let is_above = |it: &Trivia<'_>| matches!(it, Trivia::Comment { follows: None, .. });
        words
            .filter_map(|it| self.token(it))
            .any(|it| it.line_end.is_some() || it.leading_trivia.iter().any(is_above))
    }

    /// Whether an item brings comments that need lines, which its list may not have.
    fn needs_lines(&self, index: usize, is_flattened: bool) -> bool {
        let (item, plan) = (&self.outline.items[index], &self.items[index]);
        // The comment after a mere part of a line stays behind.
        let is_part =
            self.outline.lists[item.list].shape == Shape::Commas && !plan.lead.starts_line;
        let words = item.words.start..item.words.end - usize::from(is_part);
        !item.added_comments.is_empty()
            || ((is_flattened || !plan.belongs)
                && (plan.lead.has_comments() || self.has_comments(words)))
    }

    fn read_layout(&self, id: usize, place: Option<&ParsedPlace>, is_flattened: bool) -> ListPlan {
        let list = &self.outline.lists[id];
        let members: Vec<_> =
            list.items.iter().map(|&it| &self.items[it]).filter(|it| it.belongs).collect();
        let later = || members.iter().filter(|it| !it.was_first).map(|it| &it.lead);
        let on_lines = || members.iter().map(|it| &it.lead).filter(|it| it.starts_line);
        let brackets = place.filter(|_| list.has_brackets());
        let closer = brackets.and_then(|_| self.token(list.words.end)).map(Lead::of);
        let first = members
            .iter()
            .find(|it| it.was_first)
            .map(|it| it.lead.clone())
            .or_else(|| self.text_of(brackets?.origin)?.lead_after(brackets?.enclosure??));
        let was_empty = brackets
            .zip(closer.as_ref())
            .is_some_and(|(place, it)| it.start == place.span.start && !it.starts_line);
        let is_known = self.knows_layout && place.is_some() && !was_empty && !is_flattened;
        let had_lines = on_lines().chain(&first).chain(&closer).any(|it| it.starts_line);
        let is_expanded = list.has_brackets()
            && !(is_known && had_lines)
            && (!list.added_comments.is_empty()
                || list.items.iter().any(|&it| self.needs_lines(it, is_flattened)));
        let has_many_lines = match list.shape {
            Shape::Top => true,
            _ if is_expanded => true,
            _ if is_known => had_lines,
            shape => shape == Shape::Lines && !is_flattened && !self.items[list.parent].is_inline,
        };
        let is_laid_out_anew = is_expanded || !is_known;
        let first = first
            .as_ref()
            .or(members.first().map(|it| &it.lead).filter(|_| list.shape == Shape::Bare));

        let inline = |lead: &&Lead| is_known && !lead.starts_line;
        let padding =
            first.into_iter().chain(&closer).find(inline).map(|it| it.spaces.replace(',', ""));
        let separator =
            later().filter(inline).map(|it| it.spaces.clone()).find(|it| !it.is_empty());
        let is_braces = list.shape == Shape::Lines
            && self.outline.text[self.outline.words[list.words.start - 1].text.clone()] == *"{";
        let (spaced, count) = (later().filter(|it| it.starts_blank()).count(), later().count());
        let has_trailing_comma = closer.as_ref().is_some_and(|it| it.after_comma);
        ListPlan {
            has_many_lines,
            opens_line: has_many_lines
                && (is_laid_out_anew
                    || list.shape == Shape::Top
                    || first.is_none_or(|it| it.starts_line)),
            is_laid_out_anew,
            is_spaced: spaced * 2 > count
                || (list.shape == Shape::Top && (count == 0 || !is_known)),
            commas_end_lines: has_trailing_comma || later().any(|it| it.after_comma),
            has_trailing_comma,
            indent: on_lines().find(|_| is_known).map(|it| leading_blanks(&it.spaces).to_owned()),
            padding: padding.unwrap_or_else(|| if is_braces { " " } else { "" }.to_owned()),
            separator: separator.unwrap_or_else(|| if is_braces { " " } else { ", " }.to_owned()),
            ..ListPlan::default()
        }
    }

    /// Whether the comments set apart above an item stay in a list that it has left.
    fn leaves_remarks(&self, index: usize) -> bool {
        let (item, plan) = (&self.outline.items[index], &self.items[index]);
        let Some(text) = &self.original else { return false };
        if plan.lead.start == 0 {
            return !(plan.belongs && item.index == 0);
        }
        let is_printed =
            |it: EnclosingBracket| it.is_none_or(|opener| self.printed.contains(&opener));
        !plan.belongs
            && plan.origin == Some(self.home)
            && text.enclosure(item.span.start).is_some_and(is_printed)
    }

    fn orphaned_remarks(&self, id: usize, place: &ParsedPlace) -> Vec<(usize, Vec<String>)> {
        let list = &self.outline.lists[id];
        let remarks = match (self.text_of(place.origin), place.enclosure) {
            (Some(text), Some(enclosure)) if list.shape != Shape::Bare => text.remarks(enclosure),
            _ => &[],
        };
        if remarks.is_empty() {
            return Vec::new();
        }
        let members = list.items.iter().filter(|&&it| self.items[it].belongs);
        let mut members: Vec<_> = members.map(|&it| &self.outline.items[it]).collect();
        members.sort_by_key(|it| it.span.start);
        let orphans = remarks.iter().filter_map(|remark| {
            let position = match members
                [..members.partition_point(|it| it.span.start <= remark.before)]
                .last()
            {
                Some(holder) if remark.is_header => (holder.index > 0).then_some(0)?,
                Some(holder) if remark.before < holder.span.end => return None,
                Some(previous) => previous.index + 1,
                None => 0,
            };
            Some((position, remark.lines.clone()))
        });
        let mut orphans: Vec<_> = orphans.collect();
        orphans.sort_by_key(|it| it.0);
        orphans
    }
}
