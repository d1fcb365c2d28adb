//! How the file is laid out, which is how new text will be.

use text_size::TextSize;

use super::gap::{self, Gap};
use super::place::List;
use crate::Parse;
use crate::lexer::string::{first_line_ending, leading_blanks};
use crate::syntax::SyntaxNode;

/// Whether the items between braces stand on a line each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Blocks {
    OneLine,
    ManyLines,
    /// Nothing tells, so new text stays as it is written.
    Unknown,
}

pub(super) struct FileLayout {
    pub(super) root: SyntaxNode,
    pub(super) text: String,
    pub(super) line_break: &'static str,
    /// One level of indentation.
    pub(super) unit: String,
    pub(super) blocks: Blocks,
}

impl FileLayout {
    pub(super) fn of(parse: &Parse) -> Self {
        let (root, text) = (parse.syntax(), parse.text());
        let line_break = first_line_ending(&text).unwrap_or("\n");
        let (unit, blocks) = (String::from("  "), Blocks::Unknown);
        let mut layout = Self { root, text, line_break, unit, blocks };
        layout.learn_from_brackets();
        layout
    }

    /// The first bracket that ends its line gives the indentation.
    fn learn_from_brackets(&mut self) {
        let mut has_unit = false;
        for (at, bracket) in self.text.match_indices(['{', '(']) {
            let end = TextSize::new(at as u32 + 1);
            let token = gap::tokens_before(&self.root, end).next();
            // It may be inside a string or a comment.
            let Some(token) = token.filter(|it| it.text() == bracket) else { continue };
            let gap = self.gap(end);
            let is_block = bracket == "{"
                && token.parent().is_some_and(|it| it.kind() != crate::SyntaxKind::OBJECT_VALUE);
            if !gap.starts_line() {
                if is_block && gap.right.is_some_and(|it| it.text() != "}") {
                    self.blocks = Blocks::OneLine;
                }
                continue;
            }
            let inner = leading_blanks(&gap.text[gap::last_line(&gap.text)..]);
            let unit = inner.strip_prefix(self.indent_at(end)).filter(|it| !it.is_empty());
            if let Some(unit) = unit.filter(|_| !has_unit) {
                (self.unit, has_unit) = (unit.to_owned(), true);
            }
            if is_block && has_unit {
                self.blocks = Blocks::ManyLines;
                return;
            }
        }
    }

    pub(super) fn gap(&self, offset: TextSize) -> Gap {
        gap::at(&self.root, offset)
    }

    /// The indentation of the line that holds `offset`.
    pub(super) fn indent_at(&self, offset: TextSize) -> &str {
        let before = &self.text[..offset.into()];
        let start = memchr::memrchr2(b'\n', b'\r', before.as_bytes()).map_or(0, |at| at + 1);
        leading_blanks(before[start..].trim_start_matches('\u{FEFF}'))
    }

    pub(super) fn starts_line(&self, item: &SyntaxNode) -> bool {
        self.gap(gap::item_start(item)).starts_line()
    }

    /// The layout for new text in or beside `node`, going by the nearest item of a list.
    pub(super) fn blocks_at(&self, node: &SyntaxNode) -> Blocks {
        let item = node.ancestors().find_map(|it| Some((List::around(&it)?.1, it)));
        match item {
            None | Some((List::Definitions, _)) => self.blocks,
            Some((_, item)) if self.starts_line(&item) => Blocks::ManyLines,
            Some(_) => Blocks::OneLine,
        }
    }
}
