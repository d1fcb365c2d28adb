//! The text that a document was parsed from. It knows what stood around tokens that are now gone.

use std::collections::HashMap;

use super::lead::{self, BREAKS, Lead};
use crate::lexer::Lexer;
use crate::lexer::string::leading_blanks;
use crate::syntax::ByteSpan;
use crate::syntax::SyntaxKind::*;

/// The offset of the innermost open bracket, or `None` at the top level.
pub(super) type EnclosingBracket = Option<u32>;

/// Comments that a blank line sets apart from the next token, such as a licence or a heading.
pub(super) struct Remark {
    /// The offset of that token.
    pub(super) before: u32,
    pub(super) is_header: bool,
    pub(super) lines: Vec<String>,
}

pub(super) struct Original<'a> {
    pub(super) text: &'a str,
    tokens: Vec<(ByteSpan, EnclosingBracket)>,
    is_balanced: bool,
    /// One level of indentation.
    pub(super) indent_unit: Option<&'a str>,
    remarks: HashMap<EnclosingBracket, Vec<Remark>>,
}

impl<'a> Original<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let mut original = Self {
            text,
            tokens: Vec::new(),
            is_balanced: true,
            indent_unit: None,
            remarks: HashMap::new(),
        };
        let lexer = Lexer::new(text).with_templates(true);
        // Each open bracket, with the indentation of its line.
        let mut open: Vec<(u32, &str)> = Vec::new();
        let (mut offset, mut indent) = (0, "");
        loop {
            let token = lexer.token(offset);
            let gap = &text[offset as usize..token.span.start as usize];
            let is_closer = matches!(token.kind, R_CURLY | R_PAREN | R_BRACK);
            if is_closer {
                original.is_balanced &= open.pop().is_some();
            }
            let enclosure = open.last().map(|it| it.0);
            let is_end = token.kind == EOF;
            if gap.contains('#') && !is_closer && (!is_end || offset == 0) {
                let lead = Lead::from_text(gap, offset);
                let lines = if is_end { &lead.lines[..] } else { lead.split().0 };
                if lines.iter().any(|line| !lead::is_blank(line)) {
                    let remark = Remark {
                        before: token.span.start,
                        is_header: offset == 0,
                        lines: lines.to_vec(),
                    };
                    original.remarks.entry(enclosure).or_default().push(remark);
                }
            }
            if is_end {
                original.is_balanced &= open.is_empty();
                return original;
            }
            if offset == 0 || gap.contains(BREAKS) {
                indent = leading_blanks(gap.rsplit(BREAKS).next().unwrap_or_default());
                let deeper =
                    open.last().filter(|_| !is_closer).and_then(|it| indent.strip_prefix(it.1));
                original.indent_unit = original.indent_unit.or(deeper.filter(|it| !it.is_empty()));
            }
            if matches!(token.kind, L_CURLY | L_PAREN | L_BRACK) {
                open.push((token.span.start, indent));
            }
            original.tokens.push((token.span, enclosure));
            offset = token.span.end;
        }
    }

    pub(super) fn has_tokens(&self) -> bool {
        !self.tokens.is_empty()
    }

    fn find(&self, start: u32) -> Option<usize> {
        self.tokens.binary_search_by_key(&start, |it| it.0.start).ok()
    }

    /// Whether `span` starts and ends with a token.
    pub(super) fn has_node(&self, span: ByteSpan) -> bool {
        self.find(span.start).is_some()
            && self.tokens.binary_search_by_key(&span.end, |it| it.0.end).is_ok()
    }

    /// What encloses the token at `start`. A broken text cannot tell.
    pub(super) fn enclosure(&self, start: u32) -> Option<EnclosingBracket> {
        self.find(start).filter(|_| self.is_balanced).map(|index| self.tokens[index].1)
    }

    pub(super) fn remarks(&self, enclosure: EnclosingBracket) -> &[Remark] {
        self.remarks.get(&enclosure).map_or(&[], Vec::as_slice)
    }

    fn gap_after(&self, index: usize) -> &'a str {
        let end = self.tokens.get(index + 1).map_or(self.text.len(), |it| it.0.start as usize);
        &self.text[self.tokens[index].0.end as usize..end]
    }

    pub(super) fn lead_before(&self, start: u32) -> Option<Lead> {
        let previous_end = self.find(start)?.checked_sub(1).map_or(0, |it| self.tokens[it].0.end);
        Some(Lead::from_text(&self.text[previous_end as usize..start as usize], previous_end))
    }

    pub(super) fn lead_after(&self, start: u32) -> Option<Lead> {
        let index = self.find(start)?;
        Some(Lead::from_text(self.gap_after(index), self.tokens[index].0.end))
    }

    pub(super) fn ends_line(&self, start: u32) -> bool {
        self.find(start).is_some_and(|index| self.gap_after(index).contains(BREAKS))
    }

    /// What follows the line on which the node at `span` ends, if no token of that line `is_kept`.
    /// A line that a directive or a union member starts is its own, and goes with it.
    pub(super) fn abandoned_tail(
        &self,
        span: ByteSpan,
        is_kept: impl Fn(u32) -> bool,
    ) -> Option<&'a str> {
        let last = self.tokens.binary_search_by_key(&span.end, |it| it.0.end).ok()?;
        let mut first = last;
        while !is_kept(self.tokens[first].0.start) {
            if first == 0 || self.gap_after(first - 1).contains(BREAKS) {
                let start = self.tokens[first].0.start;
                let is_of_part =
                    start > span.start && self.text[start as usize..].starts_with(['@', '|', '&']);
                return self.line_tail(self.tokens[last].0.start, is_kept).filter(|_| !is_of_part);
            }
            first -= 1;
        }
        None
    }

    /// What follows the last token on the line of the token at `start`, unless a later token of
    /// that line `is_kept`.
    pub(super) fn line_tail(&self, start: u32, is_kept: impl Fn(u32) -> bool) -> Option<&'a str> {
        let mut index = self.find(start)?;
        loop {
            let gap = self.gap_after(index);
            index += 1;
            match self.tokens.get(index) {
                Some((next, _)) if !gap.contains(BREAKS) && is_kept(next.start) => return None,
                Some(_) if !gap.contains(BREAKS) => {}
                _ => return lead::split_lines(gap).next(),
            }
        }
    }
}
