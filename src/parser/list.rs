//! Lists between brackets, and their recovery.

use super::layout::indentation_at;
use super::{Parser, Sink};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::{ByteSpan, Diagnostic, DiagnosticCode as Code};

/// The shape of a list.
pub(super) struct List {
    pub(super) open: SyntaxKind,
    pub(super) close: SyntaxKind,
    /// What an item is called: "an argument".
    pub(super) item: &'static str,
    /// The tokens that start an item. The rule for an item must consume any of them.
    pub(super) first: &'static [SyntaxKind],
    /// Whether each item has a name and a `:`, by which to know it in broken text.
    pub(super) keyed: bool,
    pub(super) may_be_empty: bool,
    /// Whether having no items is written by leaving the brackets out.
    pub(super) may_be_left_out: bool,
}

/// How far a list has got.
struct Progress {
    /// The opening bracket, unless it is missing.
    opener: Option<ByteSpan>,
    has_items: bool,
    /// The rest matters only to the careful pass. This is the count at the start of the last item.
    errors: u32,
    /// The indentation of the line that the list starts on.
    indent: u32,
    /// The list is in parentheses, and no `)` is coming.
    unclosed: bool,
}

impl<S: Sink> Parser<'_, S> {
    /// Parses a list. If the parser is not at its opening bracket, that is reported as missing.
    #[inline(always)]
    pub(super) fn list(&mut self, list: &List, mut item: impl FnMut(&mut Self)) {
        let opener = self.at(list.open).then_some(self.token.span);
        let mut progress =
            Progress { opener, has_items: false, errors: 0, indent: 0, unclosed: false };
        if !self.eat(list.open) || self.is_careful() {
            self.open_with_care(list, &mut progress);
        }
        loop {
            let (is_trusting, may_end) =
                (!self.is_careful(), progress.has_items || list.may_be_empty);
            if is_trusting && list.first.contains(&self.token.kind) && !self.at_boundary() {
                progress.has_items = true;
            } else if (is_trusting && may_end && self.eat(list.close))
                || !self.find_item(list, &mut progress)
            {
                return;
            }
            let before = self.consumed;
            item(self);
            debug_assert!(
                self.has_failed() || self.consumed > before,
                "{} took no token",
                list.item
            );
        }
    }

    /// One or more items with `separator` between them, and perhaps before them.
    #[inline]
    pub(super) fn separated(&mut self, separator: SyntaxKind, mut item: impl FnMut(&mut Self)) {
        self.eat(separator);
        item(self);
        while self.eat(separator) {
            item(self);
        }
    }

    #[cold]
    fn open_with_care(&mut self, list: &List, progress: &mut Progress) {
        if progress.opener.is_none() {
            self.expected(&format!("`{}` before {}", spelling(list.open), list.item));
            self.recovery.brackets_in_doubt = true;
        }
        if self.is_careful() {
            self.recovery.open.track(list.open);
            progress.errors = self.recovery.errors;
            progress.indent = self.recovery.line_indent;
            progress.unclosed = list.close == R_PAREN && !self.paren_closes(None);
            self.recovery.in_unclosed_parens |= progress.unclosed;
        }
    }

    /// Moves to the next item of a broken list, or ends the list and returns `false`.
    #[cold]
    fn find_item(&mut self, list: &List, progress: &mut Progress) -> bool {
        if !self.distrust() {
            return false;
        }
        let last_was_clean = progress.has_items && progress.errors == self.recovery.errors;
        self.recovery.quiet &= !last_was_clean;
        while !self.at(list.close) && !self.at_end_of(list, progress) {
            let is_sure = self.at_sure_item(list);
            if is_sure || (!self.recovery.quiet && list.first.contains(&self.token.kind)) {
                self.recovery.quiet &=
                    !(is_sure && progress.has_items && self.starts_line(self.token));
                (progress.has_items, progress.errors) = (true, self.recovery.errors);
                return true;
            }
            self.unexpected(&format!("{} or `{}`", list.item, spelling(list.close)));
            self.skip_to_item(list);
            progress.has_items = true;
        }
        self.recovery.open.track(list.close);
        self.recovery.in_unclosed_parens &= !progress.unclosed;
        self.recovery.paren_in_string &= !progress.unclosed;
        match progress.opener {
            Some(opener) if self.at(list.close) && !progress.has_items && !list.may_be_empty => {
                let span = ByteSpan::new(opener.start, self.token.span.end);
                let error =
                    Diagnostic::new(Code::EmptyList, span, format!("expected {}", list.item));
                let help = match (list.may_be_left_out, list.open) {
                    (true, L_PAREN) => "add one, or leave the parentheses out",
                    (true, _) => "add one, or leave the braces out",
                    (false, _) => "these brackets cannot be empty",
                };
                self.error(|_| error.with_help(help));
            }
            Some(opener) if !self.at(list.close) => self.unclosed(opener, list.close),
            _ => {}
        }
        if self.eat(list.close) {
            self.recovery.quiet &= self.recovery.brackets_in_doubt;
        }
        false
    }

    /// Recovers where the `]` of the list type at `opener` should stand.
    #[cold]
    pub(super) fn close_list_type(&mut self, opener: ByteSpan) {
        if !self.at_end() && self.peek().kind == R_BRACK {
            self.unexpected("`]`");
            self.skip_one();
            self.eat(R_BRACK);
        } else {
            self.unclosed(opener, R_BRACK);
        }
    }

    /// Reports that the bracket at `opener` is not closed by `close`.
    fn unclosed(&mut self, opener: ByteSpan, close: SyntaxKind) {
        self.recovery.quiet |= self.recovery.brackets_in_doubt;
        self.recovery.brackets_in_doubt = true;
        self.error(|p| {
            let message = format!("missing `{}`", spelling(close));
            Diagnostic::new(Code::UnclosedBracket, ByteSpan::empty(p.last_end), message)
                .with_label(opener, format!("this `{}` is not closed", &p.text[opener.range()]))
        });
    }

    /// Whether the current token shows that the list has lost its closing bracket.
    fn at_end_of(&mut self, list: &List, progress: &Progress) -> bool {
        // A list with no opening bracket was started for the sake of its first item.
        if progress.opener.is_none() && !progress.has_items {
            return self.at(EOF);
        }
        self.at_end()
            || self.recovery.paren_in_string
            || self.recovery.open.awaits(self.token.kind)
            || (list.keyed && self.is_header(self.token))
            || (list.close == R_BRACK && self.at_key())
            || (progress.unclosed && self.at_margin(progress.indent))
            || (progress.unclosed && !self.at_sure_item(list) && !self.at_last_word())
    }

    /// Whether the current token is a name that may be all that has been typed of an item.
    fn at_last_word(&mut self) -> bool {
        let next = self.peek();
        self.at(IDENT) && (matches!(next.kind, EOF | L_CURLY | R_CURLY) || self.starts_line(next))
    }

    /// Whether the current token starts an item, and is not just what is left of the last one.
    fn at_sure_item(&mut self, list: &List) -> bool {
        if !list.first.contains(&self.token.kind) {
            return false;
        }
        let name = if self.at(STRING) { self.peek() } else { self.token };
        !list.keyed
            || name.kind == DOLLAR
            || self.starts_line(self.token)
            || (name.kind == IDENT && matches!(self.after(name).kind, COLON | L_PAREN))
    }

    fn skip_to_item(&mut self, list: &List) {
        let indent = self.indentation().unwrap_or(self.recovery.line_indent);
        let mut last = self.token.kind;
        self.skip_until(|p, open| {
            let kind = p.token.kind;
            let is_operand = matches!(last, DOLLAR | AT | COLON | EQ) && !p.starts_line(p.token);
            last = kind;
            if p.recovery.open.awaits(kind) {
                return !open.awaits(kind) || p.indentation().is_some_and(|found| found < indent);
            }
            !is_operand && (open.is_empty() || p.at_margin(indent)) && p.at_sure_item(list)
        });
    }

    /// Whether what follows looks like arguments that have lost their `(`.
    #[inline]
    pub(super) fn at_bare_arguments(&mut self) -> bool {
        self.is_careful() && self.finds_bare_arguments()
    }

    #[cold]
    fn finds_bare_arguments(&mut self) -> bool {
        self.token.span.start >= self.recovery.searched_to
            && (self.at(STRING) || self.at_key())
            && !self.at_margin(self.recovery.line_indent)
            && self.paren_closes(Some(self.indent))
    }

    /// Whether a `)` with no partner comes before anything that parentheses cannot hold, and
    /// before any line indented by at most `margin`.
    #[cold]
    fn paren_closes(&mut self, margin: Option<u32>) -> bool {
        // Only a directive's parentheses can stand inside others, so the search stays short.
        let (mut token, mut in_directive, mut braces) = (self.token, false, 0_u32);
        let mut before = [EOF; 2];
        loop {
            let indent = indentation_at(self.text, token.span.start);
            match token.kind {
                R_PAREN if !in_directive => return true,
                _ if indent.is_some() && indent <= margin => break,
                R_PAREN => in_directive = false,
                L_PAREN if !in_directive && before == [AT, IDENT] => in_directive = true,
                L_CURLY => braces += 1,
                R_CURLY if braces > 0 => braces -= 1,
                L_PAREN | R_CURLY | EOF => break,
                _ if self.is_header(token) => break,
                _ => {}
            }
            before = [before[1], token.kind];
            token = self.after(token);
        }
        self.recovery.searched_to = token.span.start;
        false
    }
}

fn spelling(bracket: SyntaxKind) -> &'static str {
    bracket.text().unwrap_or_default()
}
