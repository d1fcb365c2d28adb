//! Lines and columns as graphql-parser counts them.
//!
//! Between tokens, a tab is eight columns wide and `\r` and byte-order marks have no width. A `\r`
//! ends a line only after a comment, and then a `\n` after it ends another.

use std::cell::Cell;

use graphql_parser::Pos;

use crate::lexer::Lexer;
use crate::syntax::{ParserConfig, SyntaxKind};

pub(super) struct Positions {
    /// The offset, line and column of each token.
    tokens: Vec<(u32, u32, u32)>,
    /// The last token asked for. The next is nearly always a few further on.
    last: Cell<usize>,
}

impl Positions {
    pub(super) fn new(source: &str) -> Self {
        let limit = ParserConfig::default().with_max_source_size(u32::MAX).size_limit();
        let source = if source.len() > limit as usize { "" } else { source };
        let (lexer, bytes) = (Lexer::new(source), source.as_bytes());
        let (mut tokens, mut end, mut line, mut column) = (Vec::new(), 0, 1_u32, 1_u32);
        loop {
            let token = lexer.token(end);
            let mut gap = &bytes[end as usize..token.span.start as usize];
            while let [byte, rest @ ..] = gap {
                gap = rest;
                match byte {
                    b' ' | b',' => column = column.saturating_add(1),
                    b'\t' => column = column.saturating_add(8),
                    b'\n' => (line, column) = (line + 1, 1),
                    b'#' => {
                        gap = memchr::memchr2(b'\n', b'\r', gap).map_or(&[], |at| &gap[at + 1..]);
                        (line, column) = (line + 1, 1);
                    }
                    _ => {}
                }
            }
            if token.kind == SyntaxKind::EOF {
                return Self { tokens, last: Cell::new(0) };
            }
            tokens.push((token.span.start, line, column));
            end = token.span.end;
            let mut text = &source[token.span.range()];
            if token.kind != SyntaxKind::STRING {
                column = column.saturating_add(token.span.len());
                continue;
            }
            if let Some(last_break) = text.rfind('\n') {
                (line, column) =
                    (line + memchr::memchr_iter(b'\n', text.as_bytes()).count() as u32, 1);
                text = &text[last_break + 1..];
            }
            column = column.saturating_add(text.chars().count() as u32);
        }
    }

    /// The position of the first token that starts at or after `offset`.
    pub(super) fn at(&self, offset: u32) -> Pos {
        let is_before = |token: &(u32, u32, u32)| token.0 < offset;
        let near = self.last.get()..self.tokens.len().min(self.last.get() + 16);
        let index = match &self.tokens[near.clone()] {
            window @ [first, .., last] if is_before(first) && !is_before(last) => {
                near.start + window.partition_point(is_before)
            }
            _ => self.tokens.partition_point(is_before),
        };
        self.last.set(index);
        self.tokens.get(index).map_or_else(Pos::default, |&(_, line, column)| Pos {
            line: line as usize,
            column: column as usize,
        })
    }
}
