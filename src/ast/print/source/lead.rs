//! The trivia before a token, read as lines.

use crate::ast::{AstToken, AstTokenTrivia as Trivia};
use crate::lexer::string::leading_blanks;

pub(super) const BYTE_ORDER_MARK: char = '\u{FEFF}';
pub(super) const BREAKS: [char; 2] = ['\n', '\r'];

/// What stands between two tokens, but for a comment that ends the line of the first.
#[derive(Clone, Debug, Default)]
pub(super) struct Lead {
    /// Where the previous token ends.
    pub(super) start: u32,
    /// The whole lines, as they were written.
    pub(super) lines: Vec<String>,
    pub(super) starts_line: bool,
    /// The spaces and commas just before the token: its indentation, if it starts a line.
    pub(super) spaces: String,
    /// A comma follows the previous token on its line.
    pub(super) after_comma: bool,
    /// The last of `lines` has no line end.
    pub(super) is_unterminated: bool,
}

pub(super) fn is_blank(line: &str) -> bool {
    content(line).is_empty()
}

/// Whether a line is an `#import "./file.graphql"`, which belongs to the file and to no node.
pub(crate) fn is_import(line: &str) -> bool {
    content(line).strip_prefix('#').is_some_and(|comment| {
        comment.trim_start().starts_with("import ") && comment.trim_end().ends_with(['"', '\''])
    })
}

/// A line without its indentation.
pub(super) fn content(line: &str) -> &str {
    line.trim_start_matches([' ', '\t', ',', BYTE_ORDER_MARK])
}

/// Splits at `\r\n`, `\n` and `\r`.
pub(super) fn split_lines(text: &str) -> impl Iterator<Item = &str> {
    text.split("\r\n").flat_map(|part| part.split(BREAKS))
}

/// Whether `trivia` is exactly what a source had from `start` to `end`.
pub(super) fn is_unbroken(start: u32, trivia: &[Trivia<'_>], end: u32) -> bool {
    let follow = |offset, next: &Trivia<'_>| match next {
        Trivia::Comment { value, .. } if value.contains(BREAKS) => None,
        _ => (next.span().start == offset).then(|| next.span().end),
    };
    trivia.iter().filter(|it| it.added_comment().is_none()).try_fold(start, follow) == Some(end)
}

impl Lead {
    pub(super) fn of(token: &AstToken<'_>) -> Self {
        Self::new(&token.leading_trivia, token.span.start)
    }

    /// Reads `trivia`, which ends at `end`.
    pub(super) fn new(trivia: &[Trivia<'_>], end: u32) -> Self {
        let mut written = trivia.iter().filter(|it| it.added_comment().is_none()).peekable();
        let start = written.peek().map_or(end, |it| it.span().start);
        let mut lead = Self { start, starts_line: start == 0, ..Self::default() };
        for trivia in written {
            match trivia {
                Trivia::Whitespace { text, .. } => lead.push_text(text),
                Trivia::Comma { .. } if is_blank(&lead.spaces) => lead.push_text(","),
                Trivia::Comma { .. } => {}
                Trivia::Comment { follows: Some(_), .. } => {}
                Trivia::Comment { value, .. } => {
                    split_lines(value).for_each(|line| lead.push_content(&format!("#{line}")));
                }
                Trivia::Skipped { text, .. } => lead.push_content(text),
            }
        }
        lead.finish()
    }

    /// Reads the `text` between two tokens, which starts at `start`.
    pub(super) fn from_text(text: &str, start: u32) -> Self {
        let mut lead = Self { start, starts_line: start == 0, ..Self::default() };
        let first_line = split_lines(text).next().unwrap_or_default();
        match first_line.split_once('#') {
            Some((before, _)) if start > 0 => {
                lead.push_text(before);
                lead.push_text(&text[first_line.len()..]);
            }
            _ => lead.push_text(text),
        }
        lead.finish()
    }

    fn push_text(&mut self, text: &str) {
        for (index, part) in split_lines(text).enumerate() {
            if index > 0 {
                self.end_line();
            }
            self.spaces.push_str(if self.start == 0 {
                part.trim_start_matches(BYTE_ORDER_MARK)
            } else {
                part
            });
        }
    }

    /// Adds a comment or skipped text. White space may not have been kept, so it ends lines itself.
    fn push_content(&mut self, text: &str) {
        if !self.starts_line || content(&self.spaces).starts_with('#') {
            self.end_line();
        }
        self.spaces.push_str(text);
    }

    fn end_line(&mut self) {
        let line = std::mem::take(&mut self.spaces);
        if self.starts_line {
            self.lines.push(line);
        } else {
            (self.starts_line, self.after_comma) = (true, line.contains(','));
        }
    }

    fn finish(mut self) -> Self {
        if !is_blank(&self.spaces) {
            let indent = leading_blanks(&self.spaces).to_owned();
            self.end_line();
            (self.spaces, self.is_unterminated) = (indent, true);
        }
        self
    }

    pub(super) fn has_comments(&self) -> bool {
        self.lines.iter().any(|line| !is_blank(line))
    }

    pub(super) fn starts_blank(&self) -> bool {
        self.lines.first().is_some_and(|line| is_blank(line))
    }

    /// The lines up to the last blank one or `#import`, and those that stand directly above the token.
    pub(super) fn split(&self) -> (&[String], &[String]) {
        let last_apart = self.lines.iter().rposition(|line| is_blank(line) || is_import(line));
        self.lines.split_at(last_apart.map_or(0, |it| it + 1))
    }
}
