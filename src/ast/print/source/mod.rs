//! Prints a tree with the layout and the comments of its source.
//!
//! Where a token still follows the one that it followed in the source, at the same depth, what stood
//! between them is copied. Elsewhere the tree has been changed: each comment stays with what it was
//! written about, and the rest is laid out as the list around it is.
//!
//! The printer first makes an [`Outline`] of the tree. A [`PrintPlan`] then says what has moved, and the
//! [`SourceWriter`] fills the gaps between the tokens.

mod gaps;
mod lead;
mod original;
mod outline;
mod output;
mod plan;

use std::collections::HashSet;

pub(crate) use self::lead::is_import;
use self::lead::{BREAKS, BYTE_ORDER_MARK, Lead};
pub(super) use self::outline::{Outline, Shape};
use self::output::PrintedText;
use self::plan::PrintPlan;
use super::leaves::{BlockForm, block_string};
use super::{push_quoted, would_join};
use crate::ast::{AstToken, AstTokenTrivia as Trivia};
use crate::lexer::string::{first_line_ending, leading_blanks};

/// Whether `next` was parsed directly after `previous`.
pub(super) fn are_adjacent(previous: &AstToken<'_>, next: &AstToken<'_>) -> bool {
    previous.origin == next.origin
        && lead::is_unbroken(previous.span.end, &next.leading_trivia, next.span.start)
}

/// Whether `token` stood first on its line.
pub(super) fn starts_line(token: &AstToken<'_>) -> bool {
    Lead::of(token).starts_line
}

pub(super) fn write(outline: &Outline<'_>) -> String {
    let plan = PrintPlan::new(outline);
    let mut writer = SourceWriter::new(&plan);
    (0..outline.words.len()).for_each(|word| writer.word(word));
    writer.finish()
}

struct SourceWriter<'a> {
    plan: &'a PrintPlan<'a>,
    outline: &'a Outline<'a>,
    out: PrintedText,
    /// One level of indentation.
    unit: String,
    /// The indentation of the line on which each item starts, and each list opens.
    item_indents: Vec<String>,
    list_indents: Vec<String>,
    /// The offsets of the document's own tokens that can keep the comment at the end of their line.
    kept: HashSet<u32>,
    /// The ends of lines that are gone, once an item has taken them. Several items can end on a line.
    adopted: HashSet<*const u8>,
}

impl<'a> SourceWriter<'a> {
    fn new(plan: &'a PrintPlan<'a>) -> Self {
        let outline = plan.outline;
        let own_tokens = || {
            outline.words.iter().filter_map(|it| it.original).filter(|it| it.origin == plan.home)
        };
        let line_end = match &plan.original {
            Some(original) => first_line_ending(original.text),
            None => {
                let trailing = outline.document.into_iter().flat_map(|it| &it.trailing_trivia);
                own_tokens().flat_map(|it| &it.leading_trivia).chain(trailing).find_map(|it| {
                    match it {
                        Trivia::Whitespace { text, .. } => first_line_ending(text),
                        _ => None,
                    }
                })
            }
        };
        let unit = plan.original.as_ref().and_then(|it| it.indent_unit).map(str::to_owned);
        let mut writer = Self {
            plan,
            outline,
            out: PrintedText::new(line_end.unwrap_or("\n")),
            unit: unit.or_else(|| indent_unit(plan)).unwrap_or_else(|| "  ".to_owned()),
            item_indents: vec![String::new(); outline.items.len()],
            list_indents: vec![String::new(); outline.lists.len()],
            kept: HashSet::new(),
            adopted: HashSet::new(),
        };
        let kept = (0..outline.words.len())
            .filter(|&it| writer.keeps_line_end(it))
            .filter_map(|it| plan.token(it));
        writer.kept = kept.filter(|it| it.origin == plan.home).map(|it| it.span.start).collect();
        writer
    }

    fn word(&mut self, index: usize) {
        let word = &self.outline.words[index];
        let starts_item = self.outline.items[word.item].words.start == index;
        let closes = word.bracket_of.filter(|&it| self.outline.lists[it].words.end == index);
        if let Some(token) = word.original.filter(|_| self.can_copy_gap(index, starts_item, closes))
        {
            self.out.copy(&token.leading_trivia);
            self.out.end_comment();
        } else {
            self.leave_previous(index, word.original);
            match closes {
                Some(list) => self.gap_before_closer(list),
                None if starts_item => self.gap_before_item(word.item),
                None => self.gap_inside_item(index),
            }
        }
        if starts_item {
            self.item_indents[word.item].clone_from(&self.out.indent);
        }
        if let Some(list) = word.bracket_of {
            self.list_indents[list].clone_from(&self.out.indent);
        }

        let respelt = self.respell_block_string(index);
        let text = respelt.as_deref().unwrap_or(self.text(index));
        let follows_empty_string = index > 0 && self.text(index - 1) == "\"\"";
        if would_join(&self.out.text, follows_empty_string, text) {
            self.out.text.push(' ');
        }
        self.out.text.push_str(text);
    }

    fn text(&self, word: usize) -> &'a str {
        &self.outline.text[self.outline.words[word].text.clone()]
    }

    /// The spelling of a block string that is new, has changed, or has lines and has moved.
    fn respell_block_string(&self, index: usize) -> Option<String> {
        let (word, text) = (&self.outline.words[index], self.text(index));
        let value = word.block?;
        let is_unchanged =
            word.original.is_some_and(|it| it.text == text) && text.starts_with("\"\"\"");
        if is_unchanged && (!text.contains(BREAKS) || self.plan.word_is_settled(index)) {
            return None;
        }
        let had_lines = word.original.is_some_and(|it| it.text.contains(BREAKS));
        let form = if had_lines && !self.plan.items[word.item].is_flattened {
            BlockForm::Spread
        } else {
            BlockForm::ByLength
        };
        let block = block_string(value, &self.out.indent, form);
        Some(block.map(|it| it.replace('\n', self.out.line_end)).unwrap_or_else(|| {
            let mut quoted = String::new();
            push_quoted(&mut quoted, value);
            quoted
        }))
    }

    /// Whether `trivia`, which ends at `end` of the text `origin`, followed the word before `index`.
    fn follows_previous(&self, index: usize, origin: u32, trivia: &[Trivia<'_>], end: u32) -> bool {
        let previous = match index.checked_sub(1) {
            Some(previous) => self.plan.token(previous).map(|it| (it.origin, it.span.end)),
            None => self.outline.document.map(|_| (self.plan.home, 0)),
        };
        previous.is_some_and(|it| it.0 == origin && lead::is_unbroken(it.1, trivia, end))
    }

    fn can_copy_gap(&self, index: usize, starts_item: bool, closes: Option<usize>) -> bool {
        let (plan, id) = (self.plan, self.outline.words[index].item);
        let Some(token) = plan.token(index) else { return false };
        let item = &self.outline.items[id];
        let is_expanded = |list: usize| {
            plan.lists[list].is_laid_out_anew
                && plan.lists[list].has_many_lines
                && self.outline.lists[list].has_brackets()
                && !self.outline.lists[list].items.is_empty()
        };
        let is_in_place = match closes {
            Some(list) => self.outline.lists[list].added_comments.is_empty() && !is_expanded(list),
            None if starts_item => {
                plan.items[id].belongs && item.added_comments.is_empty() && !is_expanded(item.list)
            }
            // What stood before the first token of an item is printed before the item.
            None => plan.items[id].head != Some(index),
        };
        let has_lines = || {
            token
                .leading_trivia
                .iter()
                .any(|it| matches!(it, Trivia::Whitespace { text, .. } if text.contains(BREAKS)))
        };
        is_in_place
            && self.follows_previous(index, token.origin, &token.leading_trivia, token.span.start)
            && (!has_lines() || plan.word_is_settled(index))
    }

    /// Whether a word takes along the comment at the end of its line. A value, a type or a directive
    /// that goes elsewhere does not: the comment is about the field that it was a part of.
    fn keeps_line_end(&self, index: usize) -> bool {
        let word = &self.outline.words[index];
        let item = &self.plan.items[word.item];
        let is_guest = self.plan.original.is_some()
            && item.origin.is_some()
            && word.bracket_of.is_none()
            && !self.plan.word_belongs(index);
        !item.left_its_line && !is_guest
    }

    /// Notes what ended the line of the word before `index`, as the gap after it is not copied.
    fn leave_previous(&mut self, index: usize, next: Option<&AstToken<'_>>) {
        let plan = self.plan;
        let Some(previous) = index.checked_sub(1) else {
            if plan.original.as_ref().is_some_and(|it| it.text.starts_with(BYTE_ORDER_MARK)) {
                self.out.text.push(BYTE_ORDER_MARK);
            }
            return;
        };
        if let Some(token) = plan.token(previous).filter(|_| self.keeps_line_end(previous)) {
            self.leave_token(previous, token, next);
        }
        self.leave_items(previous);
    }

    fn leave_token(&mut self, previous: usize, token: &AstToken<'_>, next: Option<&AstToken<'_>>) {
        let plan = self.plan;
        let tail = match plan.text_of(token.origin) {
            Some(text) => {
                text.line_tail(token.span.start, |it| self.kept.contains(&it)).map(str::to_owned)
            }
            None => token
                .line_end
                .as_deref()
                .map(str::to_owned)
                .or_else(|| comment_of_shortened_line(token, next?)),
        };
        let is_settled = plan.word_is_settled(previous);
        let keeps_comma =
            next.is_some_and(|it| are_adjacent(token, it) && Lead::of(it).after_comma);
        self.out.suffix = if keeps_comma && !is_settled { "," } else { "" }.to_owned();
        self.owe(previous, tail.unwrap_or_default(), is_settled);
    }

    /// Notes what ended the last line of the items that end with `word`, if that line is gone.
    fn leave_items(&mut self, word: usize) {
        let mut id = self.outline.words[word].item;
        while id > 0 && self.outline.items[id].words.end == word + 1 {
            let (item, plan) = (&self.outline.items[id], &self.plan.items[id]);
            let text =
                plan.origin.and_then(|it| self.plan.text_of(it)).filter(|_| !plan.left_its_line);
            if let Some(tail) =
                text.and_then(|it| it.abandoned_tail(item.span, |it| self.kept.contains(&it)))
                && self.adopted.insert(tail.as_ptr())
            {
                self.owe(word, tail.to_owned(), plan.is_settled);
            }
            id = self.outline.lists[item.list].parent;
        }
    }

    /// Has `tail`, which followed the word `previous`, end the current line.
    fn owe(&mut self, previous: usize, tail: String, is_settled: bool) {
        match tail.find('#') {
            Some(_) if is_settled => self.out.owed.push((previous, tail)),
            Some(at) => self.out.owed.push((previous, format!(" {}", &tail[at..]))),
            None if is_settled => self.out.suffix = tail,
            None => {}
        }
    }

    fn finish(mut self) -> String {
        let end = self.outline.words.len();
        match self.outline.document {
            Some(document) => {
                let (trivia, offset) = (&document.trailing_trivia, document.span.end);
                let is_as_parsed = trivia.iter().all(|it| it.added_comment().is_none());
                if is_as_parsed
                    && self.follows_previous(end, self.plan.home, trivia, offset)
                    && self.plan.lists[1].remarks.iter().all(|it| it.0 == 0)
                {
                    self.out.copy(trivia);
                } else {
                    self.leave_previous(end, None);
                    self.gap_at_end(trivia, offset);
                }
            }
            // The comment after a node is its own only if the line is.
            None if self.plan.items[0].lead.starts_line || !self.plan.knows_layout => {
                self.leave_previous(end, None)
            }
            None => {}
        }
        self.out.settle_line();
        self.out.text
    }
}

/// The comment that ended the line of `token` after tokens that are gone, if `next` knows of one.
fn comment_of_shortened_line(token: &AstToken<'_>, next: &AstToken<'_>) -> Option<String> {
    next.leading_trivia.iter().find_map(|trivia| match trivia {
        Trivia::Comment { value, span, follows: Some(first) }
            if next.origin == token.origin && (*first..span.start).contains(&token.span.start) =>
        {
            Some(format!(" #{value}"))
        }
        _ => None,
    })
}

/// How much deeper than its closing bracket the first item on a line of its own stands.
fn indent_unit(plan: &PrintPlan<'_>) -> Option<String> {
    plan.outline.lists.iter().filter(|list| list.has_brackets()).find_map(|list| {
        let closer =
            plan.token(list.words.end).filter(|it| it.origin == plan.home).map(Lead::of)?;
        let item = list
            .items
            .iter()
            .map(|&it| &plan.items[it])
            .find(|it| it.belongs && it.lead.starts_line)?;
        let unit = leading_blanks(&item.lead.spaces).strip_prefix(&closer.spaces)?;
        (closer.starts_line && !unit.is_empty()).then(|| unit.to_owned())
    })
}
