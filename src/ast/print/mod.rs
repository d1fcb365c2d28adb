//! Prints the AST as GraphQL.
//!
//! Generated code gives the printer each node's tokens in order. The printer decides what goes
//! between them: a gap that suits the two tokens, or the trivia that the source had there.

mod leaves;
mod source;

use std::fmt;

pub(crate) use leaves::push_quoted;

use self::source::Memory;
use super::{AstNode, AstToken};

/// Public only because it is a supertrait of [`AstNode`], which it seals.
pub trait Print {
    #[doc(hidden)]
    fn print(&self, p: &mut Printer);
}

impl<T: Print> Print for Option<T> {
    fn print(&self, p: &mut Printer) {
        self.iter().for_each(|node| node.print(p));
    }
}

impl<T: Print> Print for Vec<T> {
    fn print(&self, p: &mut Printer) {
        self.iter().for_each(|node| node.print(p));
    }
}

pub(super) fn display(node: &impl Print, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    f.pad(&Printer::run(node, Style::Plain))
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Style {
    #[default]
    Plain,
    Minified,
    Source,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Gap {
    None,
    Space,
    Comma,
    Line,
    BlankLine,
}

#[derive(Debug, Default)]
pub struct Printer {
    out: String,
    style: Style,
    /// The first byte and the length of the last token.
    last: (u8, usize),
    /// The gap that a list wants before the next token.
    pending: Option<Gap>,
    /// What a new line starts with.
    indent: String,
    /// How many times a new line has been started.
    breaks: usize,
    memory: Memory,
}

impl Printer {
    pub(super) fn run(node: &(impl Print + ?Sized), style: Style) -> String {
        let mut printer = Self { style, ..Self::default() };
        node.print(&mut printer);
        printer.out
    }

    /// Prints `text` in the place of `original`, which is the token that the source had there.
    pub(super) fn token(&mut self, text: &str, original: Option<&AstToken<'_>>) {
        let original = original.filter(|token| self.style == Style::Source && !token.is_missing());
        let Some(&first) = text.as_bytes().first() else { return };
        if self.probe(original) {
            return;
        }
        let gap = self.pending.take().unwrap_or_else(|| self.natural_gap(text));
        match original {
            Some(token) => self.restore(token, gap),
            None => self.invent(gap),
        }
        let is_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
        let joins = match self.out.as_bytes() {
            [.., b'"', b'"'] => self.last == (b'"', 2) && first == b'"',
            [.., last] => is_word(*last) && is_word(first),
            [] => false,
        };
        if joins {
            self.out.push(' ');
        }
        self.out.push_str(text);
        self.last = (first, text.len());
    }

    fn natural_gap(&self, next: &str) -> Gap {
        match (self.last, next) {
            ((b'.', 3), "on" | "@" | "{") => Gap::Space,
            ((b'(' | b'[' | b'@' | b'$', 1) | (b'.', _), _) | ((b'{', _), "}") => Gap::None,
            (_, ":" | "!" | "(" | ")" | "]" | ".") => Gap::None,
            _ => Gap::Space,
        }
    }

    fn write_gap(&mut self, gap: Gap) {
        match gap {
            _ if self.style == Style::Minified || self.out.is_empty() => {}
            Gap::BlankLine => {
                self.end_line();
                self.new_line();
            }
            _ if gap == Gap::Line || self.memory.in_comment => self.new_line(),
            Gap::Space => self.out.push(' '),
            Gap::Comma => self.out.push_str(", "),
            _ => {}
        }
    }

    fn new_line(&mut self) {
        self.end_line();
        self.out.push_str(&self.indent);
    }

    /// Prints a description, and has what it describes start a line.
    pub(super) fn description(&mut self, description: Option<&impl Print>) {
        if let Some(description) = description {
            description.print(self);
            if !self.is_probing() {
                self.pending = Some(Gap::Line);
            }
        }
    }

    /// Prints items on one line, with commas between them.
    pub(super) fn commas<'src>(&mut self, items: &[impl AstNode<'src>]) {
        if self.is_probing() {
            return;
        }
        let (breaks, first_gap) = (self.breaks, self.natural_gap(""));
        for (index, item) in items.iter().enumerate() {
            // Follow a source that gave each item a line.
            let later_gap = if self.style == Style::Source && self.breaks > breaks {
                Gap::Line
            } else {
                Gap::Comma
            };
            self.item(item, if index == 0 { first_gap } else { later_gap });
        }
    }

    /// Prints items on a line each, one level deeper than the bracket before them.
    pub(super) fn lines<'src>(&mut self, items: &[impl AstNode<'src>]) {
        if self.is_probing() || items.is_empty() {
            return;
        }
        let (outer, breaks, opener) = (self.indent.clone(), self.breaks, self.last.0);
        let mut gap = Gap::Line;
        self.indent.push_str("  ");
        for item in items {
            self.item(item, gap);
            // Follow a source that had the whole list on one line.
            gap = if self.breaks == breaks { Gap::Space } else { Gap::Line };
        }
        self.indent = outer;
        self.pending = Some(if gap == Gap::Space && opener == b'(' { Gap::None } else { gap });
    }

    fn item<'src>(&mut self, item: &impl AstNode<'src>, gap: Gap) {
        self.pending = Some(gap);
        if self.style == Style::Source {
            self.hoist_trivia(item);
        }
        item.print(self);
    }

    /// Prints items with `text` between them. The source had `leading` before the first.
    pub(super) fn separated<'src>(
        &mut self,
        items: &[impl AstNode<'src>],
        text: &str,
        leading: Option<&AstToken<'_>>,
        between: &[AstToken<'_>],
    ) {
        let mut unused: Vec<_> = leading.into_iter().chain(between).map(Some).collect();
        let starts: Vec<_> = unused.iter().flatten().map(|token| token.span.start).collect();
        for (index, item) in items.iter().enumerate() {
            // Each item keeps the separator that stood before it, wherever it has moved.
            let own = starts.partition_point(|&start| start < item.span().start).checked_sub(1);
            let original =
                own.and_then(|own| unused[own].take()).filter(|_| self.style == Style::Source);
            let is_wanted = leading.is_some() || original.is_some_and(source::has_own_comment);
            if index > 0 || (original.is_some() && is_wanted) {
                self.token(text, original);
            }
            item.print(self);
        }
    }
}
