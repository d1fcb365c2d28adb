//! The text so far, and what is owed to the end of its last line.
//!
//! Nothing but a line end ever follows a comment.

use super::lead::{self, BREAKS, BYTE_ORDER_MARK};
use crate::ast::AstTokenTrivia as Trivia;
use crate::lexer::string::leading_blanks;

#[derive(Default)]
pub(super) struct PrintedText {
    pub(super) text: String,
    pub(super) line_end: &'static str,
    /// The indentation of the last line.
    pub(super) indent: String,
    /// The commas and spaces that end the line, if it ends before the next item.
    pub(super) suffix: String,
    /// The comments that are to end the line, each with the word that it followed.
    pub(super) owed: Vec<(usize, String)>,
    in_comment: bool,
}

impl PrintedText {
    pub(super) fn new(line_end: &'static str) -> Self {
        Self { line_end, ..Self::default() }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.text.strip_prefix(BYTE_ORDER_MARK).unwrap_or(&self.text).is_empty()
    }

    /// Writes what is owed to the line.
    pub(super) fn settle_line(&mut self) {
        let suffix = std::mem::take(&mut self.suffix);
        self.text.push_str(&suffix);
        for (_, comment) in std::mem::take(&mut self.owed) {
            if self.in_comment {
                self.text.extend([self.line_end, &self.indent, lead::content(&comment)]);
            } else {
                self.text.push_str(&comment);
            }
            self.in_comment = true;
        }
    }

    /// Writes whole `lines`, and starts another with `indent`.
    pub(super) fn break_line(&mut self, lines: &[String], indent: &str) {
        self.settle_line();
        if !self.is_empty() {
            self.text.push_str(self.line_end);
        }
        for line in lines {
            self.text.extend([line, self.line_end]);
        }
        self.text.push_str(indent);
        self.indent.replace_range(.., leading_blanks(indent));
        self.in_comment = false;
    }

    /// Writes `trivia` as it is.
    pub(super) fn copy(&mut self, trivia: &[Trivia<'_>]) {
        self.suffix.clear();
        for trivia in trivia.iter().filter(|it| it.added_comment().is_none()) {
            match trivia {
                Trivia::Whitespace { text, .. } => {
                    let last_line = text.rfind(BREAKS).map(|at| &text[at + 1..]);
                    if let Some(line) = last_line.or(self.text.is_empty().then_some(&**text)) {
                        self.settle_line();
                        self.indent.replace_range(.., leading_blanks(line));
                        self.in_comment = false;
                    }
                    self.text.push_str(text);
                }
                Trivia::Skipped { text, .. } => self.text.push_str(text),
                Trivia::Comma { .. } => self.text.push(','),
                Trivia::Comment { value, .. } => {
                    self.text.extend(["#", value]);
                    self.in_comment = true;
                }
            }
        }
    }

    pub(super) fn end_comment(&mut self) {
        if self.in_comment {
            self.break_line(&[], &self.indent.clone());
        }
    }
}
