//! Prints the AST as GraphQL.
//!
//! Generated code gives the printer each node's tokens in order. The printer decides what goes
//! between them: a gap that suits the two tokens. To print with the layout of the source, it only
//! takes the tokens down, and leaves the gaps to [`source`].

mod leaves;
mod source;

use std::fmt;

pub(crate) use leaves::push_quoted;
pub(crate) use source::is_import;

use self::source::{Outline, Shape};
use super::{AstNode, AstToken, Visit};
use crate::syntax::ByteSpan;

/// Public only because it is a supertrait of [`AstNode`], which it seals.
pub trait Print {
    #[doc(hidden)]
    fn print<'a>(&'a self, p: &mut Printer<'a>);
}

impl<T: Print> Print for Option<T> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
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
pub struct Printer<'a> {
    out: String,
    style: Style,
    /// The first byte and the length of the last token.
    last: (u8, usize),
    /// The gap that a list wants before the next token.
    pending: Option<Gap>,
    /// What a new line starts with.
    indent: String,
    /// The last definition could have had a body in braces, and has none.
    lacks_body: bool,
    /// Takes the place of `out` in [`Style::Source`].
    outline: Outline<'a>,
}

/// Whether `next` would not be a token of its own directly after `text`.
fn would_join(text: &str, ends_in_empty_string: bool, next: &str) -> bool {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    match (text.as_bytes(), next.as_bytes()) {
        ([.., b'"'], [b'"', ..]) => ends_in_empty_string,
        ([.., last], [first, ..]) => is_word(last) && is_word(first),
        _ => false,
    }
}

impl<'a> Printer<'a> {
    pub(super) fn run(node: &'a (impl Print + ?Sized), style: Style) -> String {
        let mut printer = Self { style, ..Self::default() };
        node.print(&mut printer);
        printer.out
    }

    /// Prints `node`, which stands at `span`, with the layout of its source.
    pub(super) fn run_source(node: &'a (impl Print + ?Sized), span: ByteSpan) -> String {
        let mut printer = Self { style: Style::Source, ..Self::default() };
        let root = printer.outline.open_list(Shape::Top);
        printer.outline.open_item(root, span);
        node.print(&mut printer);
        printer.outline.close_item();
        source::write(&printer.outline)
    }

    /// Prints `text` in the place of `original`, which is the token that the source had there.
    pub(super) fn token(&mut self, text: &str, original: Option<&'a AstToken<'a>>) {
        let Some(&first) = text.as_bytes().first() else { return };
        let gap = self.pending.take().unwrap_or_else(|| self.natural_gap(text));
        if self.style == Style::Source {
            self.outline.word(text, original, gap);
        } else {
            self.write_gap(gap);
            if would_join(&self.out, self.last == (b'"', 2), text) {
                self.out.push(' ');
            }
            self.out.push_str(text);
        }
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
            Gap::None => {}
            Gap::Space => self.out.push(' '),
            Gap::Comma => self.out.push_str(", "),
            Gap::Line => self.out.extend(["\n", &self.indent]),
            Gap::BlankLine => self.out.push_str("\n\n"),
        }
    }

    /// Prints a description, and has what it describes start a line.
    pub(super) fn description(&mut self, description: Option<&'a impl Print>) {
        if let Some(description) = description {
            description.print(self);
            self.pending = Some(Gap::Line);
        }
    }

    /// Prints items that have no brackets, such as directives.
    pub(super) fn bare<'src>(&mut self, items: &'a [impl AstNode<'src>]) {
        if self.style != Style::Source {
            items.iter().for_each(|item| item.print(self));
        } else if !items.is_empty() {
            self.outline_list(Shape::Bare, items);
        }
    }

    /// Prints items on one line, with commas between them.
    pub(super) fn commas<'src>(&mut self, items: &'a [impl AstNode<'src>]) {
        if self.style == Style::Source {
            return self.outline_list(Shape::Commas, items);
        }
        let first_gap = self.natural_gap("");
        for (index, item) in items.iter().enumerate() {
            self.pending = Some(if index == 0 { first_gap } else { Gap::Comma });
            item.print(self);
        }
    }

    /// Prints items on a line each, one level deeper than the bracket before them.
    pub(super) fn lines<'src>(&mut self, items: &'a [impl AstNode<'src>]) {
        if self.style == Style::Source {
            return self.outline_list(Shape::Lines, items);
        }
        if items.is_empty() {
            return;
        }
        let outer = self.indent.len();
        self.indent.push_str("  ");
        for item in items {
            self.pending = Some(Gap::Line);
            item.print(self);
        }
        self.indent.truncate(outer);
        self.pending = Some(Gap::Line);
    }

    fn outline_list<'src>(&mut self, shape: Shape, items: &'a [impl AstNode<'src>]) {
        let list = self.outline.open_list(shape);
        for item in items {
            self.outline.open_item(list, item.span());
            item.print(self);
            self.outline.close_item();
        }
        self.outline.close_list(list);
    }

    /// Prints items with `text` between them. The source had `leading` before the first.
    pub(super) fn separated<'src: 'a>(
        &mut self,
        items: &'a [impl AstNode<'src>],
        text: &str,
        leading: Option<&'a AstToken<'a>>,
        between: &'a [AstToken<'a>],
    ) {
        if self.style != Style::Source {
            for (index, item) in items.iter().enumerate() {
                if index > 0 {
                    self.token(text, None);
                }
                item.print(self);
            }
            return;
        }
        let separators: Vec<_> = leading.into_iter().chain(between).collect();
        let list = self.outline.open_list(Shape::Bare);
        for (index, item) in items.iter().enumerate() {
            let own = own_separator(item, &separators);
            let has_separator =
                index > 0 || leading.is_some() || own.is_some_and(source::starts_line);
            let start = own.filter(|_| has_separator).map_or(item.span().start, |it| it.span.start);
            self.outline.open_item(list, ByteSpan::new(start, item.span().end));
            if has_separator {
                self.token(text, own);
            }
            item.print(self);
            self.outline.close_item();
        }
        self.outline.close_list(list);
    }
}

/// The one of `separators` that stood before `item`, which keeps it wherever it has moved.
fn own_separator<'a, 'src: 'a>(
    item: &'a impl AstNode<'src>,
    separators: &[&'a AstToken<'a>],
) -> Option<&'a AstToken<'a>> {
    struct FirstToken<'a, 'src>(Option<&'a AstToken<'src>>);

    impl<'a, 'src> Visit<'a, 'src> for FirstToken<'a, 'src> {
        fn visit_token(&mut self, token: &'a AstToken<'src>) {
            self.0.get_or_insert(token);
        }
    }

    let mut first = FirstToken(None);
    item.accept(&mut first);
    let first = first.0?;
    let before = &separators[..separators.partition_point(|it| it.span.start < item.span().start)];
    // Without white space in the syntax layer, the offsets cannot show that two tokens are adjacent.
    let has_whitespace = first
        .leading_trivia
        .iter()
        .any(|it| matches!(it, super::AstTokenTrivia::Whitespace { .. }));
    let is_own = |it: &&AstToken<'_>| {
        it.origin == first.origin && (!has_whitespace || source::are_adjacent(it, first))
    };
    before.last().copied().filter(is_own)
}
