//! Reports errors and skips what cannot be parsed.
//!
//! An error silences those that follow until the parser is on firm ground again.

use super::layout::DEFINITION_KEYWORDS;
use super::{Parser, Pass, Sink};
use crate::lexer::{self, Token};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::{ByteSpan, Diagnostic, DiagnosticCode as Code, Edition, quoted};

/// What the parser knows about the damage to the current item.
#[derive(Default)]
pub(super) struct Recovery {
    pub(super) item_start: u32,
    /// Errors met, reported or not.
    pub(super) errors: u32,
    /// Further errors would only be echoes of the last one.
    pub(super) quiet: bool,
    /// A bracket was skipped or assumed, so one that lacks its partner is no news.
    pub(super) brackets_in_doubt: bool,
    /// The lists that are open.
    pub(super) open: Brackets,
    /// The parser is in parentheses, and no `)` is coming.
    pub(super) in_unclosed_parens: bool,
    /// A string that was left open has taken in a `)`.
    pub(super) paren_in_string: bool,
    /// The indentation of the line of the last token consumed.
    pub(super) line_indent: u32,
    /// No `)` without a partner stands before this offset.
    pub(super) searched_to: u32,
    pub(super) met_boundary: bool,
    pub(super) cut_string: bool,
}

/// How many brackets of each shape are open.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Brackets([u32; 3]);

impl Brackets {
    /// The shape of a bracket, and whether it opens.
    fn classify(kind: SyntaxKind) -> Option<(usize, bool)> {
        let index = [L_CURLY, R_CURLY, L_PAREN, R_PAREN, L_BRACK, R_BRACK]
            .iter()
            .position(|&it| it == kind)?;
        Some((index / 2, index % 2 == 0))
    }

    pub(super) fn track(&mut self, kind: SyntaxKind) {
        if let Some((shape, opens)) = Self::classify(kind) {
            self.0[shape] = self.0[shape].saturating_add_signed(if opens { 1 } else { -1 });
        }
    }

    /// Whether `kind` closes one of them.
    pub(super) fn awaits(self, kind: SyntaxKind) -> bool {
        Self::classify(kind).is_some_and(|(shape, opens)| !opens && self.0[shape] > 0)
    }

    pub(super) fn is_empty(self) -> bool {
        self == Self::default()
    }
}

impl<S: Sink> Parser<'_, S> {
    #[inline]
    pub(super) fn is_careful(&self) -> bool {
        self.pass == Pass::Careful
    }

    /// Whether the events of this pass are going to be taken back.
    pub(super) fn has_failed(&self) -> bool {
        self.pass == Pass::Failed
    }

    /// Ends the trusting pass. Tells whether this is the careful one instead.
    pub(super) fn distrust(&mut self) -> bool {
        if !self.is_careful() {
            self.reach = self.reach.max(self.token.span.end);
            self.pass = Pass::Failed;
            self.watch = 0;
            self.token = Token::end_of_text(self.token.span.start);
        }
        self.is_careful()
    }

    /// Reports an error that leaves the structure in doubt.
    #[cold]
    pub(super) fn error(&mut self, error: impl FnOnce(&mut Self) -> Diagnostic) {
        if self.distrust() {
            if !self.recovery.quiet && !self.is_halted() {
                let error = error(self);
                self.report.push(error, self.config.max_diagnostics);
            }
            self.recovery.errors += 1;
            self.recovery.quiet = true;
            self.recovery.brackets_in_doubt |=
                matches!(self.token.kind, L_CURLY | L_PAREN | L_BRACK);
        }
    }

    /// Reports an error in text whose structure is clear.
    #[cold]
    pub(super) fn violation(&mut self, error: Diagnostic) {
        if !error.is_error() || self.distrust() {
            self.report.push(error, self.config.max_diagnostics);
        }
    }

    /// Reports what the lexer has found in the current token.
    pub(super) fn token_fault(&mut self, fault: Diagnostic) {
        let swallows =
            self.at(HOLE) || (self.at(STRING) && string_is_open(self.text_of(self.token)));
        self.violation(fault);
        if swallows && self.is_careful() {
            self.recovery.paren_in_string =
                self.recovery.in_unclosed_parens && self.text_of(self.token).contains(')');
            self.recovery.errors += 1;
            self.recovery.quiet = true;
            self.recovery.brackets_in_doubt = true;
        }
    }

    /// Reports `what`, which stands at `span`, if it is newer than the edition selected.
    #[inline]
    pub(super) fn require(&mut self, edition: Edition, what: &str, span: ByteSpan) {
        self.is_novel = true;
        if self.config.edition < edition {
            self.violation(edition.needed_for(what, span, self.config.edition));
        }
    }

    /// Reports that `what` is missing, and that the current token is not it.
    #[cold]
    pub(super) fn expected(&mut self, what: &str) {
        self.error(|p| p.mismatch(what, p.starts_line(p.token)));
    }

    /// Reports that the current token, which is about to be skipped, is not `what`.
    #[cold]
    pub(super) fn unexpected(&mut self, what: &str) {
        self.error(|p| p.mismatch(what, false));
    }

    /// If `belongs_elsewhere`, the error stands after the last token and not on the current one.
    fn mismatch(&mut self, what: &str, belongs_elsewhere: bool) -> Diagnostic {
        let (token, text) = (self.token, self.text_of(self.token));
        let found = match token.kind {
            ERROR | DOT => return lexer::unexpected_character(token.span, text),
            EOF => "the end of the text".to_owned(),
            STRING if !text.starts_with('"') || string_is_open(text) => {
                let mut first = None;
                lexer::faults(token, text, Edition::default(), &mut |it| {
                    _ = first.get_or_insert(it)
                });
                return first.expect("a malformed string has a fault");
            }
            STRING => "a string".to_owned(),
            _ => quoted(text),
        };
        let after_last = belongs_elsewhere || token.kind == EOF;
        let span = if after_last { ByteSpan::empty(self.last_end) } else { token.span };
        Diagnostic::new(Code::UnexpectedToken, span, format!("expected {what}, found {found}"))
    }

    /// Reports that `what` is missing, and skips any tokens that can start nothing. Tells whether
    /// the parser is then at what it `wants`.
    #[cold]
    #[inline(never)]
    pub(super) fn recover(&mut self, what: &str, wants: impl Fn(&mut Self) -> bool) -> bool {
        let at_stray = |p: &Self| match p.token.kind {
            BANG | AMP | PIPE | DOT | ERROR => true,
            SPREAD => !p.starts_line(p.token),
            _ => false,
        };
        if !at_stray(self) {
            self.expected(what);
            return false;
        }
        self.unexpected(what);
        self.skip_until(|p, _| !at_stray(p));
        wants(self)
    }

    /// Consumes `keyword`, or a slip for it, or reports that it is missing.
    #[inline]
    pub(super) fn expect_keyword(&mut self, keyword: SyntaxKind, what: &str) {
        if !self.eat_keyword(keyword) && !self.eat_slip(&[keyword]) {
            self.expected(what);
        }
    }

    /// Reports and skips the current name, if it is a slip for one of `keywords`.
    #[cold]
    pub(super) fn eat_slip(&mut self, keywords: &[SyntaxKind]) -> bool {
        let Some(keyword) = self.near_keyword(keywords) else { return false };
        self.violation(self.misspelling(keyword));
        self.skip_one();
        true
    }

    fn misspelling(&self, keyword: SyntaxKind) -> Diagnostic {
        let message = format!("{} is not a keyword", quoted(self.text_of(self.token)));
        Diagnostic::new(Code::MisspeltKeyword, self.token.span, message)
            .with_suggestion(keyword.text())
    }

    pub(super) fn skip_one(&mut self) {
        self.skip_until(|_, _| true);
    }

    /// Puts tokens into an `ERROR` node: at least one, and then all up to the end of the definition
    /// or until `stop`, which is told of the brackets skipped and still open.
    pub(super) fn skip_until(&mut self, mut stop: impl FnMut(&mut Self, Brackets) -> bool) {
        if self.at(EOF) {
            return;
        }
        let mut open = Brackets::default();
        self.node(ERROR, |p| {
            loop {
                let kind = p.token.kind;
                let is_stray_closer =
                    matches!(kind, R_CURLY | R_PAREN | R_BRACK) && !open.awaits(kind);
                p.recovery.brackets_in_doubt |=
                    is_stray_closer || (kind == STRING && p.token.suspect);
                open.track(kind);
                p.skip();
                if p.at_end() || stop(p, open) {
                    break;
                }
            }
        });
        self.recovery.brackets_in_doubt |= !open.is_empty();
    }

    /// Keeps the bracketed construct at the current token flat.
    #[cold]
    pub(super) fn too_deep(&mut self) {
        let message = format!("nested more than {} levels deep", self.config.max_depth);
        self.violation(Diagnostic::new(Code::DepthLimit, self.token.span, message));
        self.skip_until(|_, open| open.is_empty());
        self.recovery.errors += 1;
        self.recovery.quiet = true;
    }

    /// Skips to the next thing that is surely a definition.
    #[cold]
    pub(super) fn skip_to_definition(&mut self) {
        // What is left of a broken definition is part of the same mistake.
        self.recovery.quiet = self.recovery.errors > 0;
        self.error(|p| {
            p.lost_opening_brace().unwrap_or_else(|| match p.near_keyword(DEFINITION_KEYWORDS) {
                Some(keyword) => p.misspelling(keyword),
                None => p.mismatch("a definition", false),
            })
        });
        self.skip_until(|p, open| {
            let at_margin = p.at_margin(p.indent);
            (open.is_empty() && (p.is_header(p.token) || (at_margin && p.at(L_CURLY))))
                || (at_margin && p.misspelt_header().is_some())
        });
    }

    /// In a broken header, skips what stands on the same line before the `{` of the body.
    #[inline]
    pub(super) fn skip_to_body(&mut self) {
        if self.is_careful() {
            self.skip_rest_of_header();
        }
    }

    #[cold]
    fn skip_rest_of_header(&mut self) {
        let at_body = |p: &mut Self| {
            matches!(p.token.kind, L_CURLY | EOF)
                || p.starts_line(p.token)
                || p.recovery.open.awaits(p.token.kind)
                || p.is_header(p.token)
        };
        let is_valid = self.recovery.errors == 0 && self.depth == 0 && self.at_item();
        if !is_valid && !at_body(self) && !self.at_members() {
            self.unexpected("`{`");
            self.skip_until(|p, _| at_body(p));
        }
    }

    /// Whether the current token is a name that refers to something. In broken text, a name that
    /// starts the next field or argument is not.
    #[inline(always)]
    pub(super) fn at_reference(&mut self) -> bool {
        self.at_name() && !(self.is_careful() && self.at_next_item())
    }

    /// In `a(b: Int: ID`, the `:` after `Int` is that of the field.
    #[cold]
    fn at_next_item(&mut self) -> bool {
        self.at_key() && (!self.recovery.in_unclosed_parens || self.starts_line(self.token))
    }

    #[inline(always)]
    pub(super) fn at_name(&mut self) -> bool {
        self.at(IDENT) && !self.at_boundary()
    }

    /// Whether the current token is a name with `:` after it.
    pub(super) fn at_key(&mut self) -> bool {
        self.at(IDENT) && self.peek().kind == COLON
    }
}

fn string_is_open(token: &str) -> bool {
    !lexer::string::content(token).1
}
