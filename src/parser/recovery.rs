//! Reports errors and skips what cannot be parsed.
//!
//! This is panic-mode recovery. After an error, further errors are suppressed until the parser is
//! synchronised again: at a member that starts a line, after a member that parsed without an error,
//! or at a closing bracket.

use super::indentation::DEFINITION_KEYWORDS;
use super::{Parser, Pass, Sink};
use crate::lexer::{self, Token};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::{ByteSpan, Diagnostic, DiagnosticCode as Code, Edition, quoted};

/// The state of error recovery in the current item.
#[derive(Default)]
pub(super) struct Recovery {
    pub(super) item_start: u32,
    /// The number of errors met, suppressed ones included.
    pub(super) errors: u32,
    /// Further errors would only follow from the last one, and are not reported.
    pub(super) suppress_errors: bool,
    /// A bracket was skipped or assumed, so a further bracket without a partner is not reported.
    pub(super) has_unmatched_bracket: bool,
    /// The brackets of the lists that the parser is in.
    pub(super) open: OpenBrackets,
    /// The parser is in parentheses, and no `)` is coming.
    pub(super) in_unclosed_parens: bool,
    /// A string that was left open has taken in a `)`.
    pub(super) paren_in_string: bool,
    /// The indentation of the line of the last token consumed.
    pub(super) line_indent: u32,
    /// No `)` without a partner stands before this offset.
    pub(super) paren_search_end: u32,
    /// A line looked like the start of the next definition before this one had ended.
    pub(super) indentation_rule_matched: bool,
    /// A block string that had lost its closing quotes was ended early.
    pub(super) truncated_string: bool,
}

/// How many brackets of each shape are open.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct OpenBrackets([u32; 3]);

impl OpenBrackets {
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
    pub(super) fn is_closed_by(self, kind: SyntaxKind) -> bool {
        Self::classify(kind).is_some_and(|(shape, opens)| !opens && self.0[shape] > 0)
    }

    pub(super) fn is_empty(self) -> bool {
        self == Self::default()
    }
}

impl<S: Sink> Parser<'_, S> {
    #[inline]
    pub(super) fn is_recovering(&self) -> bool {
        self.pass == Pass::Recovering
    }

    /// Whether the events of this pass are going to be taken back.
    pub(super) fn has_failed(&self) -> bool {
        self.pass == Pass::Failed
    }

    /// Ends the speculative pass, if this is it. Every rule then returns, as at the end of the text.
    pub(super) fn fail_speculation(&mut self) {
        if !self.is_recovering() {
            self.lookahead_end = self.lookahead_end.max(self.token.span.end);
            self.pass = Pass::Failed;
            self.slow_path_from = 0;
            self.token = Token::end_of_text(self.token.span.start);
        }
    }

    /// Reports an error after which the parser has to synchronise, unless errors are suppressed.
    #[cold]
    pub(super) fn error(&mut self, error: impl FnOnce(&mut Self) -> Diagnostic) {
        self.fail_speculation();
        if self.is_recovering() {
            if !self.recovery.suppress_errors && !self.is_halted() {
                let error = error(self);
                self.diagnostics.push(error, self.config.max_diagnostics);
            }
            self.recovery.errors += 1;
            self.recovery.suppress_errors = true;
            self.recovery.has_unmatched_bracket |=
                matches!(self.token.kind, L_CURLY | L_PAREN | L_BRACK);
        }
    }

    /// Reports an error or a warning that does not disturb the parse, such as a reserved name.
    #[cold]
    pub(super) fn report_without_recovery(&mut self, error: Diagnostic) {
        if error.is_error() {
            self.fail_speculation();
        }
        if !error.is_error() || self.is_recovering() {
            self.diagnostics.push(error, self.config.max_diagnostics);
        }
    }

    /// Reports what the lexer has found in the current token.
    pub(super) fn token_fault(&mut self, fault: Diagnostic) {
        let swallows_text =
            self.at(HOLE) || (self.at(STRING) && string_is_open(self.text_of(self.token)));
        self.report_without_recovery(fault);
        if swallows_text && self.is_recovering() {
            self.recovery.paren_in_string =
                self.recovery.in_unclosed_parens && self.text_of(self.token).contains(')');
            self.recovery.errors += 1;
            self.recovery.suppress_errors = true;
            self.recovery.has_unmatched_bracket = true;
        }
    }

    /// Reports `what`, which stands at `span`, if it is newer than the edition selected.
    #[inline]
    pub(super) fn require_edition(&mut self, edition: Edition, what: &str, span: ByteSpan) {
        self.uses_newer_syntax = true;
        if self.config.edition < edition {
            self.report_without_recovery(edition.needed_for(what, span, self.config.edition));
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

    /// If `report_after_last_token`, the error stands after the last token and not on the current one.
    fn mismatch(&mut self, what: &str, report_after_last_token: bool) -> Diagnostic {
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
        let after_last = report_after_last_token || token.kind == EOF;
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

    /// Consumes `keyword`, or a misspelling of it, or reports that it is missing.
    #[inline]
    pub(super) fn expect_keyword(&mut self, keyword: SyntaxKind, what: &str) {
        if !self.eat_keyword(keyword) && !self.eat_misspelt_keyword(&[keyword]) {
            self.expected(what);
        }
    }

    /// Reports and skips the current name, if it is a misspelling of one of `keywords`.
    #[cold]
    pub(super) fn eat_misspelt_keyword(&mut self, keywords: &[SyntaxKind]) -> bool {
        let Some(keyword) = self.closest_keyword(keywords) else { return false };
        self.report_without_recovery(self.misspelling(keyword));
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
    pub(super) fn skip_until(&mut self, mut stop: impl FnMut(&mut Self, OpenBrackets) -> bool) {
        if self.at(EOF) {
            return;
        }
        let mut open = OpenBrackets::default();
        self.node(ERROR, |p| {
            loop {
                let kind = p.token.kind;
                let is_stray_closer =
                    matches!(kind, R_CURLY | R_PAREN | R_BRACK) && !open.is_closed_by(kind);
                p.recovery.has_unmatched_bracket |=
                    is_stray_closer || (kind == STRING && p.token.suspect);
                open.track(kind);
                p.skip();
                if p.at_definition_end() || stop(p, open) {
                    break;
                }
            }
        });
        self.recovery.has_unmatched_bracket |= !open.is_empty();
    }

    /// Reports the depth limit, and skips the bracketed construct at the current token without recursion.
    #[cold]
    pub(super) fn too_deep(&mut self) {
        let message = format!("nested more than {} levels deep", self.config.max_depth);
        self.report_without_recovery(Diagnostic::new(Code::DepthLimit, self.token.span, message));
        self.skip_until(|_, open| open.is_empty());
        self.recovery.errors += 1;
        self.recovery.suppress_errors = true;
    }

    /// Reports stray text, and skips to what looks like the next definition.
    #[cold]
    pub(super) fn skip_to_definition(&mut self) {
        // What is left of a broken definition is part of the same mistake.
        self.recovery.suppress_errors = self.recovery.errors > 0;
        self.error(|p| {
            p.lost_opening_brace().unwrap_or_else(|| match p.closest_keyword(DEFINITION_KEYWORDS) {
                Some(keyword) => p.misspelling(keyword),
                None => p.mismatch("a definition", false),
            })
        });
        self.skip_until(|p, open| {
            let starts_line_indented_at_most = p.starts_line_indented_at_most(p.indent);
            (open.is_empty()
                && (p.is_header(p.token) || (starts_line_indented_at_most && p.at(L_CURLY))))
                || (starts_line_indented_at_most && p.misspelt_header().is_some())
        });
    }

    /// In a broken header, skips what stands on the same line before the `{` of the body.
    #[inline]
    pub(super) fn skip_to_body(&mut self) {
        if self.is_recovering() {
            self.skip_rest_of_header();
        }
    }

    #[cold]
    fn skip_rest_of_header(&mut self) {
        let at_body = |p: &mut Self| {
            matches!(p.token.kind, L_CURLY | EOF)
                || p.starts_line(p.token)
                || p.recovery.open.is_closed_by(p.token.kind)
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
        self.at_name() && !(self.is_recovering() && self.at_next_member())
    }

    /// Whether the current name starts the next field or argument. In `a(b: Int: ID` it does not:
    /// the `:` after `Int` belongs to the field `a`.
    #[cold]
    fn at_next_member(&mut self) -> bool {
        self.at_name_and_colon()
            && (!self.recovery.in_unclosed_parens || self.starts_line(self.token))
    }

    #[inline(always)]
    pub(super) fn at_name(&mut self) -> bool {
        self.at(IDENT) && !self.at_next_definition()
    }

    /// Whether the current token is a name with `:` after it.
    pub(super) fn at_name_and_colon(&mut self) -> bool {
        self.at(IDENT) && self.peek().kind == COLON
    }
}

fn string_is_open(token: &str) -> bool {
    !lexer::string::content(token).1
}
