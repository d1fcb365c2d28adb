//! Puts back what the source had between tokens.
//!
//! Where a token still follows the one that it followed in the source, its trivia is printed as it
//! is. Elsewhere the tree has been changed, and each comment stays with what it was written about.

use super::{Gap, Printer};
use crate::ast::{AstNode, AstToken, AstTokenTrivia as Trivia};
use crate::syntax::ByteSpan;

/// What the printer remembers of the source.
#[derive(Debug, Default)]
pub(super) struct Memory {
    /// The end of the last token that came from the source.
    end: u32,
    /// A token that did not has been printed since.
    interrupted: bool,
    /// The comments that are to end the current line.
    line_ends: Vec<String>,
    /// The comment after the last token of the source has been printed.
    line_has_ended: bool,
    /// The output ends in a comment, so that only a line end may follow.
    pub(super) in_comment: bool,
    uses_crlf: bool,
    probe: Option<Probe>,
    /// A token whose trivia has been printed already.
    hoisted: Option<ByteSpan>,
}

/// A dry run over an item, to find out whether new tokens stand before its first old one.
#[derive(Clone, Copy, Debug)]
enum Probe {
    Looking { item_start: u32, saw_new_token: bool },
    Done,
}

/// Whether a comment on a line of its own stands before `token`.
pub(super) fn has_own_comment(token: &AstToken<'_>) -> bool {
    token
        .leading_trivia
        .iter()
        .any(|trivia| matches!(trivia, Trivia::Comment { follows: None, .. }))
}

fn breaks_line(trivia: &Trivia<'_>) -> bool {
    matches!(trivia, Trivia::Whitespace { text, .. } if text.contains(['\n', '\r']))
}

impl Printer {
    /// Whether the source had exactly `trivia` between the last token printed and `offset`.
    pub(super) fn is_unbroken(&self, trivia: &[Trivia<'_>], offset: u32) -> bool {
        let follow = |end, next: &Trivia<'_>| (next.span().start == end).then(|| next.span().end);
        !self.memory.interrupted && trivia.iter().try_fold(self.memory.end, follow) == Some(offset)
    }

    /// Prints what goes before a token that the source did not have.
    pub(super) fn invent(&mut self, gap: Gap) {
        self.write_gap(gap);
        self.memory.interrupted = true;
    }

    /// Prints what goes before a token of the source.
    pub(super) fn restore(&mut self, token: &AstToken<'_>, gap: Gap) {
        if self.memory.hoisted.take_if(|span| *span == token.span).is_some() {
            self.write_gap(gap);
        } else {
            self.trivia(&token.leading_trivia, token.span.start, gap);
        }
        if self.memory.in_comment {
            self.new_line();
        }
        self.memory.end = token.span.end;
        (self.memory.interrupted, self.memory.line_has_ended) = (false, false);
        self.memory.line_ends.extend(token.line_end.as_deref().map(str::to_owned));
    }

    /// Prints what follows the last token of a document that ends at `end`.
    pub(super) fn end_document(&mut self, trivia: &[Trivia<'_>], end: u32) {
        self.trivia(trivia, end, Gap::None);
        self.flush_line_end();
    }

    /// Prints `trivia`, which ended at `offset`, or else `gap`.
    fn trivia(&mut self, mut trivia: &[Trivia<'_>], offset: u32, gap: Gap) {
        if self.is_unbroken(trivia, offset) {
            // The comment after the last token is in `trivia` too. Any before it is still owed.
            if trivia.iter().any(|it| matches!(it, Trivia::Comment { follows: Some(_), .. })) {
                self.memory.line_ends.pop();
            }
            return trivia.iter().for_each(|it| self.write_trivia(it));
        }
        // A comment that ended the previous token's line stays only if some of that line is left.
        let last_line = trivia.iter().enumerate().find_map(|(index, it)| match it {
            Trivia::Comment { value, span, follows: Some(first) } => {
                Some((index, value, *first..span.start))
            }
            _ => None,
        });
        if let Some((index, value, line)) = last_line {
            if self.memory.line_ends.is_empty()
                && !self.memory.line_has_ended
                && line.start < self.memory.end
                && self.memory.end <= line.end
            {
                self.memory.line_ends.push(format!(" #{value}"));
            }
            trivia = &trivia[index + 1..];
        }
        let starts_list = self.out.is_empty() || matches!(self.last.0, b'(' | b'[' | b'{');
        while let [first @ (Trivia::Comma { .. } | Trivia::Whitespace { .. }), rest @ ..] = trivia
            && starts_list
            && (self.out.is_empty() || !breaks_line(first))
        {
            trivia = rest;
        }
        if trivia.iter().any(|it| matches!(it, Trivia::Whitespace { .. })) {
            return trivia.iter().for_each(|it| self.write_trivia(it));
        }
        let mut gap = gap;
        for kept in trivia.iter().filter(|it| !matches!(it, Trivia::Comma { .. })) {
            self.write_gap(if gap == Gap::BlankLine { gap } else { Gap::Line });
            self.write_trivia(kept);
            gap = Gap::Line;
        }
        self.write_gap(gap);
    }

    fn write_trivia(&mut self, trivia: &Trivia<'_>) {
        if let Trivia::Whitespace { text, .. } = trivia
            && let Some(last_break) = text.rfind(['\n', '\r'])
        {
            self.flush_line_end();
            self.indent.replace_range(.., &text[last_break + 1..]);
            (self.memory.in_comment, self.memory.uses_crlf) = (false, text.contains("\r\n"));
            self.breaks += 1;
        } else if self.memory.in_comment {
            self.new_line();
        }
        match trivia {
            Trivia::Whitespace { text, .. } | Trivia::Skipped { text, .. } => {
                self.out.push_str(text)
            }
            Trivia::Comma { .. } => self.out.push(','),
            Trivia::Comment { value, .. } => {
                self.out.extend(["#", value]);
                self.memory.in_comment = true;
            }
        }
    }

    fn flush_line_end(&mut self) {
        self.memory.line_has_ended |= !self.memory.line_ends.is_empty();
        for comment in std::mem::take(&mut self.memory.line_ends) {
            if self.memory.in_comment {
                self.new_line();
                self.out.push_str(comment.trim_start_matches([' ', '\t', ',']));
            } else {
                self.out.push_str(&comment);
            }
            self.memory.in_comment = true;
        }
    }

    pub(super) fn end_line(&mut self) {
        self.flush_line_end();
        self.out.push_str(if self.memory.uses_crlf { "\r\n" } else { "\n" });
        self.memory.in_comment = false;
        self.breaks += 1;
    }

    /// If tokens were added at the front of `item`, prints the comments above it before them.
    pub(super) fn hoist_trivia<'src>(&mut self, item: &impl AstNode<'src>) {
        self.memory.probe =
            Some(Probe::Looking { item_start: item.span().start, saw_new_token: false });
        item.print(self);
        self.memory.probe = None;
    }

    pub(super) fn is_probing(&self) -> bool {
        self.memory.probe.is_some()
    }

    /// Shows a token to the probe. Tells whether there is one, so that nothing is to be printed.
    pub(super) fn probe(&mut self, original: Option<&AstToken<'_>>) -> bool {
        if let Some(Probe::Looking { item_start, saw_new_token }) = self.memory.probe {
            self.memory.probe = Some(match original {
                None => Probe::Looking { item_start, saw_new_token: true },
                Some(_) => Probe::Done,
            });
            if let Some(token) =
                original.filter(|token| saw_new_token && token.span.start == item_start)
            {
                let gap = self.pending.replace(Gap::None).unwrap_or(Gap::None);
                self.trivia(&token.leading_trivia, token.span.start, gap);
                (self.memory.hoisted, self.memory.interrupted) = (Some(token.span), true);
            }
        }
        self.is_probing()
    }
}
