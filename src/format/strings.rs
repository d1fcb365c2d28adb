//! Lays out strings. The value never changes.

use super::layout::Layout;
use super::render::Step;
use crate::lexer::string::{self, ESCAPED_TRIPLE_QUOTE, TRIPLE_QUOTE};

impl<'a> Layout<'a> {
    pub(super) fn string(&mut self, token: &'a str) {
        if string::is_block(token) {
            return self.block_string(token);
        }
        if !token.contains('\\') {
            return self.text(token);
        }
        // Prettier escapes only what it must.
        let value = string::cook(token).replace('\\', "\\\\").replace('"', "\\\"");
        self.text(format!("\"{}\"", value.replace('\n', "\\n").replace('\r', "\\r")));
    }

    fn block_string(&mut self, token: &'a str) {
        let mut value = string::cook(token);
        if value.contains('"') {
            value = value.replace(TRIPLE_QUOTE, ESCAPED_TRIPLE_QUOTE).into();
        }
        self.step(Step::Flush);
        self.text(TRIPLE_QUOTE);
        if !value.contains('\n') {
            // A lone line keeps its indentation only beside the opening quotes.
            if !value.is_empty() && string::indentation(&value) == 0 {
                self.line();
            }
            self.text(value);
            self.step(Step::StringLine);
            return self.text(TRIPLE_QUOTE);
        }
        self.line();
        for line in value.split('\n') {
            self.text(line.to_owned());
            self.step(if line.is_empty() { Step::Line } else { Step::StringLine });
        }
        self.text(TRIPLE_QUOTE);
    }
}
