//! Decides which syntax errors of an embedded document are real, whatever its holes supply.
//!
//! The grammar takes a hole for a definition, a selection or a value, but JavaScript puts one
//! anywhere: `query ${name}`, `f(${arguments})`, `a${b}`. From such a hole to the end of its
//! definition nothing can be said. What comes before it, and other definitions, are judged as usual.

use super::parser::CstParser;
use crate::embed::Embedded;
use crate::lexer::{Lexer, Token};
use crate::syntax::SyntaxKind::{
    COLON, EOF, FLOAT, HOLE, IDENT, INT, L_BRACK, L_CURLY, L_PAREN, R_BRACK, R_CURLY, R_PAREN,
    STRING,
};
use crate::syntax::{ByteSpan, Diagnostic, DiagnosticCode, ParserConfig, SyntaxKind};

impl CstParser {
    /// The syntax errors and warnings of a document that [`embed::find`](crate::embed::find) found,
    /// with their spans in the host text. A hole causes none, wherever it stands.
    ///
    /// ```
    /// use graphql_cst::{CstParser, embed};
    ///
    /// let source = "gql`query ${name} { high }`; gql`{ low(at: ) } ${tides}`";
    /// let found = embed::find(embed::Host::JavaScript, source);
    /// assert!(CstParser::new().check_embedded(&found[0]).is_empty());
    /// assert_eq!(CstParser::new().check_embedded(&found[1]).len(), 1);
    /// ```
    pub fn check_embedded(&self, embedded: &Embedded) -> Vec<Diagnostic> {
        let config = self.config.with_templates(self.config.templates || embedded.has_holes());
        let found = Self::with_config(config).check(embedded.text());
        let standing = standing_diagnostics(embedded, &found, config);
        standing.iter().map(|it| it.map_spans(|span| embedded.span_in_host(span))).collect()
    }
}

/// A definition that a hole makes unreadable: its tree need not be that of the text at run time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Unreadable {
    /// The definition. Where holes may supply brackets, it takes in the rest of the text.
    pub(crate) span: ByteSpan,
    /// The start of the token before the hole. What ends earlier was read rightly.
    pub(crate) from: u32,
}

/// Those of `diagnostics` that no hole can be the cause of. They are the syntax diagnostics of
/// `embedded.text()` under `config`, which has templates on, and their spans stay in that text.
pub(crate) fn standing_diagnostics(
    embedded: &Embedded,
    diagnostics: &[Diagnostic],
    config: ParserConfig,
) -> Vec<Diagnostic> {
    let is_over_limit = embedded.text().len() > config.size_limit() as usize;
    if diagnostics.is_empty() || !embedded.has_holes() || is_over_limit {
        return diagnostics.to_vec();
    }
    let unreadable = unreadable_definitions(embedded, diagnostics);
    // Recovery in one definition can spill into the next, so the others are read again without it.
    let mut readable = embedded.text().to_owned();
    for Unreadable { span, .. } in &unreadable {
        readable.replace_range(span.range(), &" ".repeat(span.len() as usize));
    }
    let mut standing = CstParser::with_config(config).check(&readable);
    standing.retain(|it| it.code() != DiagnosticCode::EmptyDocument);
    for definition in unreadable {
        let beginning = ByteSpan::new(definition.span.start, definition.from);
        let first = diagnostics.partition_point(|it| it.span().start < beginning.start);
        let early = diagnostics[first..].iter().take_while(|it| it.span().start < beginning.end);
        let mut early = early.filter(|it| it.span().end <= beginning.end).peekable();
        if early.peek().is_some() {
            // In broken text, recovery guesses from the indentation. A real error needs no such guess.
            let closed = closed_on_one_line(&embedded.text()[beginning.range()]);
            let again = CstParser::with_config(config).check(&closed);
            let remains = |old: &&Diagnostic| {
                again.iter().any(|new| new.span().start + beginning.start == old.span().start)
            };
            standing.extend(early.filter(remains).cloned());
        }
    }
    standing.sort_by_key(|it| it.span().start);
    standing
}

/// The definitions of `embedded.text()` that its holes make unreadable, in order, given its syntax
/// diagnostics. A hole that is plainly a definition, a selection or a value makes none so.
pub(crate) fn unreadable_definitions(
    embedded: &Embedded,
    diagnostics: &[Diagnostic],
) -> Vec<Unreadable> {
    if !embedded.has_holes() {
        return Vec::new();
    }
    let text = embedded.text();
    let tokens = tokens(text);
    let is_balanced = missing_closers(&tokens).is_some_and(|it| it.is_empty());
    let is_cut_short = diagnostics.iter().any(|it| it.code() == DiagnosticCode::TooManyDiagnostics);

    let mut found = Vec::new();
    let (mut depth, mut start, mut from) = (0, 0, None);
    for (index, pair) in tokens.windows(2).enumerate() {
        let (token, next) = (pair[0], pair[1]);
        let is_first = index == start;
        depth += nesting(token.kind);
        let is_closed = depth == 0
            && (token.kind == R_CURLY || (token.kind == HOLE && is_first))
            && starts_definition(text, next);
        let is_last = is_closed
            || (!is_balanced
                && next.kind == HOLE
                && starts_definition(text, tokens[index + 2])
                && is_outdented(text, next, tokens[start]));
        if from.is_none() && !(is_first && is_last) && has_hole(embedded, token.span) {
            let previous = if is_first { token } else { tokens[index - 1] };
            // In `f(a: ${prefix} B)` the error comes one token later, where `B` lacks its colon.
            let lookahead_end = if previous.kind == COLON { tokens.get(index + 2) } else { None };
            let around =
                ByteSpan::new(previous.span.start, lookahead_end.unwrap_or(&next).span.end);
            let is_plain = (depth > 0 || token.kind == STRING)
                && (is_balanced && !is_cut_short)
                && !(are_joined(previous, token) || are_joined(token, next))
                && !diagnostics.iter().any(|it| touches(it.span(), around));
            from = (!is_plain).then_some(around.start);
        }
        if next.kind == EOF || (is_last && (is_balanced || from.is_none())) {
            let span = ByteSpan::new(tokens[start].span.start, token.span.end);
            found.extend(from.take().map(|from| Unreadable { span, from }));
            (depth, start) = (0, index + 1);
        }
    }
    found
}

fn nesting(kind: SyntaxKind) -> i32 {
    match kind {
        L_CURLY | L_PAREN | L_BRACK => 1,
        R_CURLY | R_PAREN | R_BRACK => -1,
        _ => 0,
    }
}

/// The tokens of `text`, up to and including its end.
fn tokens(text: &str) -> Vec<Token> {
    let lexer = Lexer::new(text).with_templates(true);
    let next = |last: &Token| (last.kind != EOF).then(|| lexer.token(last.span.end));
    std::iter::successors(Some(lexer.token(0)), next).collect()
}

/// What closes each bracket that is left open, outermost first, unless one is closed wrongly.
fn missing_closers(tokens: &[Token]) -> Option<Vec<SyntaxKind>> {
    let mut closers = Vec::new();
    for token in tokens {
        match token.kind {
            L_CURLY => closers.push(R_CURLY),
            L_PAREN => closers.push(R_PAREN),
            L_BRACK => closers.push(R_BRACK),
            R_CURLY | R_PAREN | R_BRACK if closers.pop() != Some(token.kind) => return None,
            _ => {}
        }
    }
    Some(closers)
}

/// The tokens of `text` at their offsets, but on one line, and with what closes their brackets.
fn closed_on_one_line(text: &str) -> String {
    let (tokens, mut line) = (tokens(text), String::new());
    for token in &tokens {
        line.extend(std::iter::repeat_n(' ', token.span.start as usize - line.len()));
        line.push_str(&text[token.span.range()]);
    }
    let closers = missing_closers(&tokens).unwrap_or_default();
    line.extend(closers.iter().rev().filter_map(|it| it.text()));
    line
}

/// Whether `token` surely is no part of the definition before it. A `{` may be: `${header} { a }`.
fn starts_definition(text: &str, token: Token) -> bool {
    const KEYWORDS: [&str; 13] = [
        "directive",
        "enum",
        "extend",
        "fragment",
        "input",
        "interface",
        "mutation",
        "query",
        "scalar",
        "schema",
        "subscription",
        "type",
        "union",
    ];
    matches!(token.kind, EOF | HOLE | STRING) || KEYWORDS.contains(&&text[token.span.range()])
}

/// Whether `hole` starts a line, no deeper than `definition` does. If a `}` is missing before it,
/// that is a mistake, and the hole is the next definition.
fn is_outdented(text: &str, hole: Token, definition: Token) -> bool {
    let indentation = |token: Token| crate::parser::indentation_at(text, token.span.start);
    indentation(hole).is_some_and(|it| it <= indentation(definition).unwrap_or(0))
}

/// Whether the token at `span` is a hole, or a string with one in it.
fn has_hole(embedded: &Embedded, span: ByteSpan) -> bool {
    let holes = embedded.holes();
    holes
        .get(holes.partition_point(|it| it.end <= span.start))
        .is_some_and(|it| it.start < span.end)
}

/// Whether two tokens may be one at run time, as in `berth${number}`.
fn are_joined(left: Token, right: Token) -> bool {
    let is_word = |token: Token| matches!(token.kind, IDENT | INT | FLOAT | HOLE);
    left.span.end == right.span.start && is_word(left) && is_word(right)
}

fn touches(one: ByteSpan, other: ByteSpan) -> bool {
    one.start <= other.end && other.start <= one.end
}
