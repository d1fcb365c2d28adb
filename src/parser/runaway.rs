//! Ends a block string whose closing quotes were lost.
//!
//! Such a string runs to the opening quotes of the next one, and from there on every description
//! reads as code and all code as a description. Only error recovery looks for this, so valid text is safe.

use super::indentation::indentation_at;
use super::{Parser, Sink};
use crate::lexer::Token;
use crate::lexer::string::{self, ESCAPED_TRIPLE_QUOTE};
use crate::syntax::ByteSpan;
use crate::syntax::SyntaxKind::*;

/// What follows a string, from the least to the most likely after a description or a value.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum FollowingText {
    /// The string has no end.
    None,
    Prose,
    /// A lone name: an enum value, or a one-word description.
    Word,
    Code,
}

impl<S: Sink> Parser<'_, S> {
    /// `token`, or its likely extent if it is a block string that has run away.
    pub(super) fn truncate_if_runaway(&mut self, token: Token) -> Token {
        if token.kind != STRING || !string::is_block(self.text_of(token)) {
            return token;
        }
        self.lookahead_end = self.lookahead_end.max(token.span.end);
        if !token.suspect && !self.closes_on_an_opener(token) {
            return token;
        }
        self.recovery.truncated_string = true;
        let end = self.likely_end(token);
        Token { suspect: true, span: ByteSpan::new(token.span.start, end), ..token }
    }

    /// Whether the quotes that close `token` make more sense as the start of the next string.
    fn closes_on_an_opener(&mut self, token: Token) -> bool {
        if indentation_at(self.text, token.span.end - 3).is_none() {
            return false;
        }
        let as_is = self.text_after(token);
        if as_is == FollowingText::Code {
            return false;
        }
        let next = self.string_from_closer(token);
        let shifted = self.text_after(next);
        // If the description is whole and only a typo follows it, the string after the next is good too.
        shifted > as_is && {
            let after_next = self.string_from_closer(next);
            shifted > self.text_after(after_next)
        }
    }

    fn string_from_closer(&mut self, string: Token) -> Token {
        self.after(Token { span: ByteSpan::empty(string.span.end - 3), ..string })
    }

    fn text_after(&mut self, string: Token) -> FollowingText {
        if string.suspect {
            return FollowingText::None;
        }
        let next = self.after(string);
        match next.kind {
            R_PAREN | R_BRACK | R_CURLY | AT | DOLLAR => FollowingText::Code,
            IDENT if next.span.start == string.span.end => FollowingText::Prose,
            IDENT if self.starts_member(next) || self.is_header(next) => FollowingText::Code,
            IDENT => match self.after(next) {
                after if after.kind == AT || self.starts_line(after) => FollowingText::Word,
                _ => FollowingText::Prose,
            },
            _ => FollowingText::Prose,
        }
    }

    /// Whether `name` is followed at once by `:` or `(`.
    fn starts_member(&self, name: Token) -> bool {
        matches!(self.text.as_bytes().get(name.span.end as usize), Some(b':' | b'('))
    }

    /// The end of the last line with text before the first that looks like code.
    fn likely_end(&mut self, token: Token) -> u32 {
        let content = string::content(self.text_of(token)).0;
        // Whatever is cut off is lexed again, where an escaped `"""` would run away in its turn.
        let keep = content.rfind(ESCAPED_TRIPLE_QUOTE).unwrap_or(0);
        let base = token.span.start + 3;
        let mut end = base;
        for (offset, line) in string::lines(content) {
            let indent = string::indentation(line);
            if offset > keep && self.is_code(base + (offset + indent) as u32, &line[indent..]) {
                break;
            }
            if offset == 0 || indent < line.len() {
                end = base + (offset + line.len()) as u32;
            }
        }
        end
    }

    /// Whether the line whose text `line` starts at `offset` looks like code.
    fn is_code(&mut self, offset: u32, line: &str) -> bool {
        if line.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_') {
            let name = self.lexer.token(offset);
            let is_member =
                self.starts_member(name) && line.starts_with(|it: char| !it.is_uppercase());
            return is_member || self.starts_next_definition(name);
        }
        line.starts_with([')', '}'])
    }
}
