//! Prints the nodes whose AST does not mirror their rule.

use std::fmt::Write;

use super::{Gap, Print, Printer, Style};
use crate::ast::*;
use crate::lexer::Lexer;
use crate::lexer::string::{self, ESCAPED_TRIPLE_QUOTE, TRIPLE_QUOTE};

macro_rules! print_token {
    ($($ty:ident, |$node:ident| $text:expr;)*) => {$(
        impl Print for $ty<'_> {
            fn print(&self, p: &mut Printer) {
                let $node = self;
                p.token($text, self.syntax.as_ref().map(|syntax| &syntax.token));
            }
        }
    )*};
}

print_token! {
    Name, |node| &node.value;
    EnumValue, |node| &node.value;
    TemplateHole, |node| &node.text;
    IntValue, |node| &node.literal();
    FloatValue, |node| &node.literal();
    BooleanValue, |node| if node.value { "true" } else { "false" };
    DirectiveLocation, |node| node.value.as_str();
}

impl Print for Document<'_> {
    fn print(&self, p: &mut Printer) {
        for definition in &self.definitions {
            p.indent.clear();
            p.item(definition, Gap::BlankLine);
        }
        if p.style == Style::Source {
            p.end_document(&self.trailing_trivia, self.span.end);
        }
    }
}

impl OperationDefinition<'_> {
    /// Whether a bare `{ … }` would not do.
    pub(in crate::ast) fn needs_keyword(&self, p: &Printer) -> bool {
        let is_source = p.style == Style::Source;
        let had_keyword =
            self.syntax.as_ref().is_some_and(|it| it.operation_type_keyword.is_some());
        let brace = self.selection_set.syntax.as_ref().map(|it| &it.open_brace);
        let is_in_place =
            is_source && brace.is_some_and(|it| p.is_unbroken(&it.leading_trivia, it.span.start));
        // After `type A`, the braces would be read as its fields.
        let is_ambiguous = !matches!(p.last.0, 0 | b'}') && !is_in_place;
        self.operation_type != OperationType::Query
            || self.description.is_some()
            || self.name.is_some()
            || !self.variable_definitions.is_empty()
            || !self.directives.is_empty()
            || (is_source && had_keyword)
            || is_ambiguous
    }
}

impl Print for Nullability<'_> {
    fn print(&self, p: &mut Printer) {
        if let Self::NonNull { syntax } = self {
            p.token("!", syntax.as_deref());
        }
    }
}

impl Print for NamedTypeAnnotation<'_> {
    fn print(&self, p: &mut Printer) {
        self.name.print(p);
        self.nullability.print(p);
    }
}

impl Print for ListTypeAnnotation<'_> {
    fn print(&self, p: &mut Printer) {
        let syntax = self.syntax.as_deref();
        p.token("[", syntax.map(|it| &it.open_bracket));
        self.element_type.print(p);
        p.token("]", syntax.map(|it| &it.close_bracket));
        self.nullability.print(p);
    }
}

impl Print for StringValue<'_> {
    fn print(&self, p: &mut Printer) {
        let original = self.syntax.as_ref().map(|syntax| &syntax.token);
        if p.probe(original) {
            return;
        }
        let is_current = |token: &&AstToken<'_>| {
            p.style == Style::Source
                && string::is_block(&token.text) == self.block
                && string::cook(&token.text) == self.value
        };
        if let Some(token) = original.filter(is_current) {
            return p.token(&token.text, original);
        }
        let block = self.block.then(|| block_string(&self.value, p)).flatten();
        let text = block.unwrap_or_else(|| {
            let mut quoted = String::with_capacity(self.value.len() + 2);
            push_quoted(&mut quoted, &self.value);
            quoted
        });
        p.token(&text, original);
    }
}

/// A block string with this value, if there is one. Some values have none, such as those that
/// start with a blank line.
fn block_string(value: &str, p: &Printer) -> Option<String> {
    const LONGEST_ON_ONE_LINE: usize = 70;
    let escaped = value.replace(TRIPLE_QUOTE, ESCAPED_TRIPLE_QUOTE);
    let indent = if p.style == Style::Minified { "" } else { p.indent.trim_matches('\u{FEFF}') };
    let compact = format!("{TRIPLE_QUOTE}{escaped}{TRIPLE_QUOTE}");
    let mut spread = String::from(TRIPLE_QUOTE);
    for line in escaped.split('\n').chain([TRIPLE_QUOTE]) {
        spread.extend(["\n", if line.is_empty() { "" } else { indent }, line]);
    }
    let is_short = value.len() <= LONGEST_ON_ONE_LINE && !value.contains('\n');
    let forms =
        if is_short || p.style == Style::Minified { [compact, spread] } else { [spread, compact] };
    forms.into_iter().find(|form| {
        let token = Lexer::new(form).token(0);
        !token.suspect && token.span.range() == (0..form.len()) && string::cook(form) == value
    })
}

/// Appends `value` between quotes, in a form that is both GraphQL and JSON.
pub(crate) fn push_quoted(out: &mut String, value: &str) {
    out.push('"');
    let mut copied = 0;
    for (at, found) in
        value.match_indices(|char: char| matches!(char, '"' | '\\') || char.is_control())
    {
        out.push_str(&value[copied..at]);
        copied = at + found.len();
        match found {
            "\"" | "\\" => out.extend(["\\", found]),
            "\n" => out.push_str("\\n"),
            "\r" => out.push_str("\\r"),
            "\t" => out.push_str("\\t"),
            "\u{8}" => out.push_str("\\b"),
            "\u{C}" => out.push_str("\\f"),
            _ => found.chars().for_each(|char| _ = write!(out, "\\u{:04x}", u32::from(char))),
        }
    }
    out.extend([&value[copied..], "\""]);
}
