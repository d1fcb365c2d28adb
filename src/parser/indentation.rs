//! Tells from line starts and indentation where the next definition begins in broken text.
//!
//! Keywords are not reserved, so after a lost `}` the grammar reads `query B { ferry }` as two more fields:
//!
//! ```graphql
//! query A {
//!   tide
//! query B { ferry }
//! ```
//!
//! The *indentation rule* ends `A` at the third line, which looks like a definition's header and is
//! indented no further than `A`. But with one more `}` at its end this text is valid, and `query` and
//! `B` really are fields. The rule causes an error wherever it changes a parse, and the driver then
//! checks whether the text is valid without it. So indentation never changes how valid text parses.

use super::{IndentationRule, Parser, Pass, Sink};
use crate::lexer::{BYTE_ORDER_MARK, Token, string};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::closest;

/// The keywords that start a definition.
pub(super) const DEFINITION_KEYWORDS: &[SyntaxKind] = &[
    type_KW,
    input_KW,
    enum_KW,
    query_KW,
    mutation_KW,
    fragment_KW,
    interface_KW,
    union_KW,
    scalar_KW,
    subscription_KW,
    directive_KW,
    schema_KW,
    extend_KW,
];

/// The number of spaces and tabs before `offset`, if only those are before it on its line.
pub(crate) fn indentation_at(text: &str, offset: u32) -> Option<u32> {
    let before = &text.as_bytes()[..offset as usize];
    let indent = before.iter().rev().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
    let before = &before[..before.len() - indent];
    let starts_line =
        matches!(before, [] | [.., b'\n' | b'\r']) || before == BYTE_ORDER_MARK.as_bytes();
    starts_line.then_some(indent as u32)
}

impl<S: Sink> Parser<'_, S> {
    /// The indentation of the current token, if it starts a line.
    pub(super) fn indentation(&self) -> Option<u32> {
        indentation_at(self.text, self.token.span.start)
    }

    pub(super) fn starts_line(&self, token: Token) -> bool {
        indentation_at(self.text, token.span.start).is_some()
    }

    /// Whether an empty line stands just before the current token.
    pub(super) fn after_blank_line(&self) -> bool {
        string::lines(&self.text[self.last_end as usize..self.token.span.start as usize])
            .nth(2)
            .is_some()
    }

    /// Whether the current token starts a line, indented by at most `indent`.
    pub(super) fn starts_line_indented_at_most(&self, indent: u32) -> bool {
        self.indentation().is_some_and(|found| found <= indent)
    }

    /// Whether the current token starts the next definition, although this one is not finished.
    #[inline]
    pub(super) fn at_next_definition(&mut self) -> bool {
        let before = self.text.as_bytes().get((self.token.span.start as usize).wrapping_sub(1));
        (self.indent > 0 || matches!(before, Some(b'\n' | b'\r')))
            && self.starts_next_definition(self.token)
    }

    /// Applies the indentation rule to `token`, and records if it matched.
    #[cold]
    #[inline(never)]
    pub(super) fn starts_next_definition(&mut self, token: Token) -> bool {
        let found = self.indentation_rule != IndentationRule::Ignored
            && indentation_at(self.text, token.span.start).is_some_and(|it| it <= self.indent)
            && self.is_header(token);
        self.recovery.indentation_rule_matched |= found;
        found
    }

    /// Whether the current definition can take no more tokens.
    pub(super) fn at_definition_end(&mut self) -> bool {
        self.at(EOF) || self.at_next_definition()
    }

    /// Whether `token` starts what looks like the header of a definition, description and all.
    ///
    /// It looks no further than the first token after an opening bracket.
    pub(super) fn is_header(&mut self, token: Token) -> bool {
        if token.kind != STRING {
            return self.is_header_of(self.keyword_of(token), token);
        }
        // A string that is indented further than the header describes something else.
        let first = self.after(token);
        let indent = |token: Token| indentation_at(self.text, token.span.start);
        indent(first).is_none_or(|header| indent(token).is_none_or(|string| string <= header))
            && self.is_header_of(self.keyword_of(first), first)
    }

    /// Whether `token` would start a header if it were `keyword`.
    fn is_header_of(&mut self, keyword: SyntaxKind, token: Token) -> bool {
        if !DEFINITION_KEYWORDS.contains(&keyword) {
            return false;
        }
        let second = self.after(token);
        if second.kind == EOF || self.starts_line(second) {
            return false;
        }
        let is_operation = matches!(keyword, query_KW | mutation_KW | subscription_KW);
        match (keyword, second.kind) {
            (extend_KW, _) => DEFINITION_KEYWORDS.contains(&self.keyword_of(second)),
            (schema_KW, L_CURLY | AT) | (directive_KW, AT) => true,
            (schema_KW | directive_KW, _) => false,
            (_, L_CURLY) => is_operation,
            (_, L_PAREN) => is_operation && self.after(second).kind == DOLLAR,
            (_, IDENT) => {
                let third = self.after(second);
                match self.keyword_of(third) {
                    L_CURLY | AT | EOF => true,
                    L_PAREN => is_operation || keyword == fragment_KW,
                    EQ => keyword == union_KW,
                    on_KW => keyword == fragment_KW,
                    implements_KW => true,
                    _ => self.starts_line(third),
                }
            }
            _ => false,
        }
    }

    /// The one of `keywords` that the current name is a misspelling of.
    pub(super) fn closest_keyword(&self, keywords: &[SyntaxKind]) -> Option<SyntaxKind> {
        let word = self.at(IDENT).then(|| self.text_of(self.token))?;
        SyntaxKind::from_keyword(closest(word, keywords.iter().filter_map(|it| it.text()))?)
    }

    /// The definition keyword that the current name is a misspelling of, if a header follows it.
    pub(super) fn misspelt_header(&mut self) -> Option<SyntaxKind> {
        let keyword = self.closest_keyword(DEFINITION_KEYWORDS)?;
        self.is_header_of(keyword, self.token).then_some(keyword)
    }

    /// Whether the current token, which follows a definition, starts a new item.
    #[inline]
    pub(super) fn at_item(&mut self) -> bool {
        let keyword = self.keyword();
        let starts =
            matches!(keyword, STRING | L_CURLY | HOLE) || DEFINITION_KEYWORDS.contains(&keyword);
        (starts && (self.pass != Pass::Recovering || self.recovery.errors == 0))
            || self.at(EOF)
            || ((starts || self.at(IDENT)) && self.starts_line_indented_at_most(self.indent))
            || (starts && self.is_header(self.token))
    }

    /// Whether the current token is a name that would go on with a list if it had a separator.
    /// It is false in the speculative pass.
    #[inline]
    pub(super) fn at_unseparated_name(&mut self) -> bool {
        self.is_recovering()
            && self.keyword() == IDENT
            && !self.starts_line(self.token)
            && self.at_reference()
    }

    /// Whether the current token is one of `first`, on a line indented further than the previous token's.
    /// It is false in the speculative pass.
    pub(super) fn at_indented(&mut self, first: &[SyntaxKind]) -> bool {
        self.is_recovering()
            && first.contains(&self.token.kind)
            && self.indentation().is_some_and(|found| found > self.recovery.line_indent)
            && self.depth < self.config.max_depth
            && !self.is_header(self.token)
    }

    /// Whether the current token looks like the first member of a body that has lost its `{`.
    /// It never does in valid text.
    pub(super) fn at_members(&mut self) -> bool {
        let first = if self.at(STRING) { self.peek() } else { self.token };
        let indented = self.indentation().is_some_and(|found| found > self.indent);
        first.kind == IDENT
            && !self.at_next_definition()
            && if DEFINITION_KEYWORDS.contains(&self.keyword_of(first)) {
                indented && self.after(first).kind == COLON
            } else {
                indented || self.after(first).kind == COLON
            }
    }
}
