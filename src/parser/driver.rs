//! Runs the grammar over a text, one item at a time.

use super::diagnostics::{DiagnosticBuffer, DiagnosticsCheckpoint};
use super::recovery::Recovery;
use super::{Discard, IndentationRule, Parser, Pass, Sink, grammar};
use crate::lexer::{LOOKAHEAD, Lexer, Masks, Token};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::{ByteSpan, Diagnostic, DiagnosticCode as Code, ParserConfig, Shift};

/// What a whole text is to be parsed as.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum StartRule {
    Document,
    Type,
    Value,
    SelectionSet,
    FieldSet,
    SchemaCoordinate,
}

/// What a parse gives besides its events.
#[derive(Clone, Debug, Default)]
pub(crate) struct ParseSummary {
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// The items that [have state](TopLevelItem::has_state), in source order. Most texts have none.
    pub(crate) items_with_state: Vec<TopLevelItem>,
    /// The number of tokens, not counting trivia. A reparse keeps it only under a token limit.
    pub(crate) tokens: u32,
    /// The text is valid, although the indentation rule would end one of its definitions early.
    /// It has a meaning only for a whole document.
    pub(crate) valid_ignoring_indentation: bool,
    /// Some diagnostic belongs to no item: the text is empty, or it met a limit other than depth.
    pub(crate) has_global_diagnostic: bool,
}

/// A definition, with any stray text after it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TopLevelItem {
    pub(crate) span: ByteSpan,
    /// The text from here on had no effect on the item.
    pub(crate) lookahead_end: u32,
    /// How many of the diagnostics are its own.
    pub(crate) diagnostics: u32,
    /// `Some` if the item has an error.
    pub(crate) breakage: Option<Breakage>,
    /// It uses syntax that the October 2021 grammar lacks, which a conversion has to look for.
    pub(crate) uses_newer_syntax: bool,
    /// The parser looked past the first token after it.
    looked_ahead: bool,
}

/// What a broken item tells about whether the whole text could be valid without the indentation rule.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Breakage {
    /// The indentation rule had matched before the first error, and so may be its only cause.
    pub(crate) indentation_rule_matched: bool,
    /// Opening brackets less closing ones. It is unknown if a block string was cut short.
    pub(crate) bracket_balance: Option<i32>,
}

impl TopLevelItem {
    /// Whether a reparse needs to know more about it than the tree shows. An item without state is
    /// valid, and depends only on its own text and the next token.
    pub(crate) fn has_state(&self) -> bool {
        self.diagnostics > 0
            || self.breakage.is_some()
            || self.uses_newer_syntax
            || self.looked_ahead
    }

    pub(crate) fn shifted(&self, shift: Shift) -> Self {
        Self {
            span: self.span.shifted(shift),
            lookahead_end: shift.apply(self.lookahead_end),
            ..*self
        }
    }
}

/// Parses all of `text`. If it is past the size limit, the sink gets no events.
pub(crate) fn parse<S: Sink>(
    text: &str,
    config: ParserConfig,
    start_rule: StartRule,
    sink: S,
) -> (S, ParseSummary) {
    let limit = config.size_limit();
    if text.len() > limit as usize {
        let message = format!("the source has {} bytes, and the limit is {limit}", text.len());
        let diagnostics = vec![Diagnostic::new(Code::SizeLimit, ByteSpan::empty(0), message)];
        return (
            sink,
            ParseSummary { diagnostics, has_global_diagnostic: true, ..ParseSummary::default() },
        );
    }
    let indentation_rule = if start_rule == StartRule::Document {
        IndentationRule::Undecided
    } else {
        IndentationRule::Ignored
    };
    let mut p = Parser::new(text, 0, config, indentation_rule, sink);
    let mut items_with_state = Vec::new();
    if start_rule == StartRule::Document {
        while !p.at(EOF) {
            let item = p.item();
            if item.has_state() && p.diagnostics.is_complete() {
                items_with_state.push(item);
            }
        }
    } else {
        p.parse_item_with(|p| grammar::snippet(p, start_rule));
    }
    let has_global_diagnostic = p.end_of_text(start_rule) || !p.diagnostics.is_complete();
    let (tokens, valid_ignoring_indentation) =
        (p.consumed, p.indentation_rule == IndentationRule::Ignored);
    let (sink, diagnostics) = p.finish();
    (
        sink,
        ParseSummary {
            diagnostics,
            items_with_state,
            tokens,
            valid_ignoring_indentation,
            has_global_diagnostic,
        },
    )
}

/// Whether the items from `start` on are valid without the indentation rule.
fn is_valid_from(text: &str, start: u32, config: ParserConfig) -> bool {
    let config = config.with_max_tokens(None).with_max_diagnostics(0);
    let mut p = Parser::new(text, start, config, IndentationRule::Ignored, Discard);
    while !p.at(EOF) {
        grammar::item(&mut p);
    }
    p.pass == Pass::Speculative
}

impl<'src, S: Sink> Parser<'src, S> {
    fn new(
        text: &'src str,
        start: u32,
        config: ParserConfig,
        indentation_rule: IndentationRule,
        sink: S,
    ) -> Self {
        let mut parser = Self {
            text,
            lexer: Lexer::new(text).with_templates(config.templates),
            masks: Masks::default(),
            config,
            sink,
            diagnostics: DiagnosticBuffer::default(),
            token: Token::end_of_text(start),
            last_end: start,
            emitted: start,
            consumed: 0,
            slow_path_from: 0,
            depth: 0,
            pass: Pass::Speculative,
            indentation_rule,
            stops_at_first_error: false,
            indent: 0,
            lookahead_end: 0,
            uses_newer_syntax: false,
            recovery: Recovery::default(),
        };
        parser.move_to(start);
        parser
    }

    /// A parser for part of a document, from `start` on. It counts on its caller to enforce
    /// the limits on tokens and diagnostics. If the indentation rule is ignored, it stops at the first error.
    pub(crate) fn resume(
        text: &'src str,
        start: u32,
        config: ParserConfig,
        indentation_rule: IndentationRule,
        sink: S,
    ) -> Self {
        let config = config.with_max_tokens(None).with_max_diagnostics(u32::MAX);
        Self {
            stops_at_first_error: indentation_rule == IndentationRule::Ignored,
            ..Self::new(text, start, config, indentation_rule, sink)
        }
    }

    /// Parses the next item, if there is one.
    pub(crate) fn next_item(&mut self) -> Option<TopLevelItem> {
        (!self.at(EOF)).then(|| self.item())
    }

    /// Parses the whole text as a bracketed node of `kind`, at `depth` in a definition that is
    /// indented by `indent`. Tells whether it is a valid one, with no warning and no newer syntax.
    pub(crate) fn block(&mut self, kind: SyntaxKind, depth: u32, indent: u32) -> bool {
        (self.depth, self.indent) = (depth, indent);
        let checkpoint = self.diagnostics.checkpoint();
        grammar::block(self, kind);
        self.pass == Pass::Speculative
            && !self.uses_newer_syntax
            && self.last_end as usize == self.text.len()
            && self.diagnostics.sort_since(checkpoint) == 0
    }

    pub(crate) fn sink(&self) -> &S {
        &self.sink
    }

    pub(crate) fn tokens(&self) -> u32 {
        self.consumed
    }

    /// Gives the sink the trivia before the current token, as the end of a text needs.
    pub(crate) fn emit_trailing_trivia(&mut self) {
        self.emit_trivia();
    }

    pub(crate) fn finish(mut self) -> (S, Vec<Diagnostic>) {
        self.sink.commit();
        (self.sink, self.diagnostics.finish(self.text.len() as u32))
    }

    fn item(&mut self) -> TopLevelItem {
        self.parse_item_with(grammar::item)
    }

    /// Runs `production` speculatively, and if that fails, again with error recovery.
    #[inline]
    fn parse_item_with(&mut self, production: impl Fn(&mut Self)) -> TopLevelItem {
        self.emit_trivia();
        self.sink.commit();
        let (last_end, start) = (self.last_end, self.token.span.start);
        let from = ItemCheckpoint {
            last_end,
            start,
            consumed: self.consumed,
            diagnostics: self.diagnostics.checkpoint(),
        };
        self.indent = self.indentation().unwrap_or(0);
        (self.lookahead_end, self.uses_newer_syntax) = (0, false);
        self.recovery.indentation_rule_matched = false;
        production(self);
        let breakage =
            if self.pass == Pass::Failed { self.retry_item(from, &production) } else { None };
        TopLevelItem {
            span: self.since(start),
            lookahead_end: self.lookahead_end.max(self.token.span.end) + LOOKAHEAD,
            diagnostics: self.diagnostics.sort_since(from.diagnostics),
            breakage,
            uses_newer_syntax: self.uses_newer_syntax,
            looked_ahead: self.lookahead_end > self.token.span.end,
        }
    }

    /// Backtracks to `from`. Gives nothing if the item is valid after all, without the indentation rule.
    #[cold]
    fn retry_item(
        &mut self,
        from: ItemCheckpoint,
        production: &dyn Fn(&mut Self),
    ) -> Option<Breakage> {
        let indentation_rule_matched = self.recovery.indentation_rule_matched;
        if self.stops_at_first_error {
            return Some(Breakage { indentation_rule_matched, bracket_balance: None });
        }
        if self.indentation_rule == IndentationRule::Undecided {
            let valid =
                indentation_rule_matched && is_valid_from(self.text, from.start, self.config);
            self.indentation_rule =
                if valid { IndentationRule::Ignored } else { IndentationRule::Applied };
            if valid {
                self.restart(from, Pass::Speculative);
                production(self);
                if self.pass == Pass::Speculative {
                    return None;
                }
            }
        }
        self.restart(from, Pass::Recovering);
        production(self);
        let bracket_balance =
            (!self.recovery.truncated_string).then(|| self.bracket_balance(from.start));
        // The next item starts speculatively, so its first token is read again, without truncation.
        self.lookahead_end = self.lookahead_end.max(self.token.span.end);
        (self.pass, self.recovery) = (Pass::Speculative, Recovery::default());
        self.move_to(self.emitted);
        Some(Breakage { indentation_rule_matched, bracket_balance })
    }

    fn restart(&mut self, from: ItemCheckpoint, pass: Pass) {
        self.sink.rewind();
        self.diagnostics.rewind(from.diagnostics);
        (self.last_end, self.emitted, self.consumed) = (from.last_end, from.start, from.consumed);
        self.recovery = Recovery { item_start: from.start, ..Recovery::default() };
        self.pass = pass;
        self.move_to(from.start);
    }

    /// Opening brackets less closing ones, from `start` to the last token consumed.
    fn bracket_balance(&self, start: u32) -> i32 {
        let text = &self.text[..self.last_end.max(start) as usize];
        let lexer = Lexer::new(text).with_templates(self.config.templates);
        let tokens = std::iter::successors(Some(lexer.token(start)), |token| {
            (token.kind != EOF).then(|| lexer.token(token.span.end))
        });
        tokens.fold(0, |sum: i32, token| match token.kind {
            L_CURLY | L_PAREN | L_BRACK => sum.wrapping_add(1),
            R_CURLY | R_PAREN | R_BRACK => sum.wrapping_sub(1),
            _ => sum,
        })
    }

    /// Emits what follows the last item. Tells whether that took a diagnostic.
    fn end_of_text(&mut self, start_rule: StartRule) -> bool {
        self.emit_trivia();
        let rest = ByteSpan::new(self.token.span.start, self.text.len() as u32);
        let error = if self.is_halted() {
            let mark = self.sink.open(rest.start);
            self.sink.skipped(ERROR, rest);
            self.sink.close(mark, ERROR, rest.end);
            let message = format!("the source has more than {} tokens", self.consumed);
            Diagnostic::new(Code::TokenLimit, self.lexer.token(rest.start).span, message)
        } else if self.consumed == 0 && start_rule == StartRule::Document {
            Diagnostic::new(Code::EmptyDocument, rest, "the document has no definitions")
        } else {
            return false;
        };
        self.diagnostics.push(error, self.config.max_diagnostics);
        true
    }
}

/// The state of the parser at the start of an item.
#[derive(Clone, Copy)]
struct ItemCheckpoint {
    last_end: u32,
    start: u32,
    consumed: u32,
    diagnostics: DiagnosticsCheckpoint,
}
