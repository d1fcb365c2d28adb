//! Runs the grammar over a text, one item at a time.

use super::recovery::Recovery;
use super::report::{Checkpoint, Report};
use super::{Discard, Layout, Parser, Pass, Sink, grammar};
use crate::lexer::{LOOKAHEAD, Lexer, Masks, Token};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::{ByteSpan, Diagnostic, DiagnosticCode as Code, ParserConfig, Shift};

/// What a whole text is to be parsed as.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Entry {
    Document,
    Type,
    Value,
    SelectionSet,
    FieldSet,
    SchemaCoordinate,
}

/// What a parse gives besides its events.
#[derive(Clone, Debug, Default)]
pub(crate) struct Outcome {
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// The items that are not [plain](Item::is_plain), in source order.
    pub(crate) notable: Vec<Item>,
    /// The number of tokens, not counting trivia. A reparse keeps it only under a token limit.
    pub(crate) tokens: u32,
    /// The text is valid, but only if the layout of some definition is ignored.
    pub(crate) defies_layout: bool,
    /// Some diagnostic belongs to no item: the text is empty, or it met a limit other than depth.
    pub(crate) irregular: bool,
}

/// A definition, with any stray text after it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Item {
    pub(crate) span: ByteSpan,
    /// The text from here on had no effect on the item.
    pub(crate) reach: u32,
    /// How many of the diagnostics are its own.
    pub(crate) diagnostics: u32,
    pub(crate) damage: Option<Damage>,
    /// It uses syntax that the October 2021 grammar lacks, which a conversion has to look for.
    pub(crate) is_novel: bool,
    looked_ahead: bool,
}

/// What a broken item tells about whether the whole text could be valid with its layout ignored.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Damage {
    /// The first error owes nothing to layout.
    pub(crate) certain: bool,
    /// Opening brackets less closing ones. It is unknown if a block string was cut short.
    pub(crate) balance: Option<i32>,
}

impl Item {
    /// Whether there is nothing to note about it, and it depends only on its text and the next token.
    pub(crate) fn is_plain(&self) -> bool {
        self.diagnostics == 0 && self.damage.is_none() && !self.is_novel && !self.looked_ahead
    }

    pub(crate) fn shifted(&self, shift: Shift) -> Self {
        Self { span: self.span.shifted(shift), reach: shift.apply(self.reach), ..*self }
    }
}

/// Parses all of `text`. If it is past the size limit, the sink gets no events.
pub(crate) fn parse<S: Sink>(
    text: &str,
    config: ParserConfig,
    entry: Entry,
    sink: S,
) -> (S, Outcome) {
    let limit = config.size_limit();
    if text.len() > limit as usize {
        let message = format!("the source has {} bytes, and the limit is {limit}", text.len());
        let diagnostics = vec![Diagnostic::new(Code::SizeLimit, ByteSpan::empty(0), message)];
        return (sink, Outcome { diagnostics, irregular: true, ..Outcome::default() });
    }
    let layout = if entry == Entry::Document { Layout::Tentative } else { Layout::Ignored };
    let mut p = Parser::new(text, 0, config, layout, sink);
    let mut notable = Vec::new();
    if entry == Entry::Document {
        while !p.at(EOF) {
            let item = p.item();
            if !item.is_plain() && p.report.is_complete() {
                notable.push(item);
            }
        }
    } else {
        p.attempt(|p| grammar::snippet(p, entry));
    }
    let irregular = p.end_of_text(entry) || !p.report.is_complete();
    let (tokens, defies_layout) = (p.consumed, p.layout == Layout::Ignored);
    let (sink, diagnostics) = p.finish();
    (sink, Outcome { diagnostics, notable, tokens, defies_layout, irregular })
}

/// Whether the items from `start` on are valid with their layout ignored.
fn is_valid_from(text: &str, start: u32, config: ParserConfig) -> bool {
    let config = config.with_max_tokens(None).with_max_diagnostics(0);
    let mut p = Parser::new(text, start, config, Layout::Ignored, Discard);
    while !p.at(EOF) {
        grammar::item(&mut p);
    }
    p.pass == Pass::Trusting
}

impl<'src, S: Sink> Parser<'src, S> {
    fn new(text: &'src str, start: u32, config: ParserConfig, layout: Layout, sink: S) -> Self {
        let mut parser = Self {
            text,
            lexer: Lexer::new(text).with_templates(config.templates),
            masks: Masks::default(),
            config,
            sink,
            report: Report::default(),
            token: Token::end_of_text(start),
            last_end: start,
            emitted: start,
            consumed: 0,
            watch: 0,
            depth: 0,
            pass: Pass::Trusting,
            layout,
            gives_up: false,
            indent: 0,
            reach: 0,
            is_novel: false,
            recovery: Recovery::default(),
        };
        parser.move_to(start);
        parser
    }

    /// A parser for part of a document, from `start` on. It counts on its caller to enforce
    /// the limits on tokens and diagnostics. With layout ignored, it gives up at the first error.
    pub(crate) fn resume(
        text: &'src str,
        start: u32,
        config: ParserConfig,
        layout: Layout,
        sink: S,
    ) -> Self {
        let config = config.with_max_tokens(None).with_max_diagnostics(u32::MAX);
        Self { gives_up: layout == Layout::Ignored, ..Self::new(text, start, config, layout, sink) }
    }

    /// Parses the next item, if there is one.
    pub(crate) fn next_item(&mut self) -> Option<Item> {
        (!self.at(EOF)).then(|| self.item())
    }

    /// Parses the whole text as a bracketed node of `kind`, at `depth` in a definition that is
    /// indented by `indent`. Tells whether it is one, with nothing to note about it.
    pub(crate) fn block(&mut self, kind: SyntaxKind, depth: u32, indent: u32) -> bool {
        (self.depth, self.indent) = (depth, indent);
        let checkpoint = self.report.checkpoint();
        grammar::block(self, kind);
        self.pass == Pass::Trusting
            && !self.is_novel
            && self.last_end as usize == self.text.len()
            && self.report.settle(checkpoint) == 0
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
        (self.sink, self.report.finish(self.text.len() as u32))
    }

    fn item(&mut self) -> Item {
        self.attempt(grammar::item)
    }

    /// Runs `rule` on trust, and if that fails again with care.
    #[inline]
    fn attempt(&mut self, rule: impl Fn(&mut Self)) -> Item {
        self.emit_trivia();
        self.sink.commit();
        let (last_end, start) = (self.last_end, self.token.span.start);
        let from =
            Start { last_end, start, consumed: self.consumed, report: self.report.checkpoint() };
        self.indent = self.indentation().unwrap_or(0);
        (self.reach, self.is_novel) = (0, false);
        self.recovery.met_boundary = false;
        rule(self);
        let damage = if self.pass == Pass::Failed { self.retry(from, &rule) } else { None };
        Item {
            span: self.since(start),
            reach: self.reach.max(self.token.span.end) + LOOKAHEAD,
            diagnostics: self.report.settle(from.report),
            damage,
            is_novel: self.is_novel,
            looked_ahead: self.reach > self.token.span.end,
        }
    }

    #[cold]
    fn retry(&mut self, from: Start, rule: &dyn Fn(&mut Self)) -> Option<Damage> {
        let certain = !self.recovery.met_boundary;
        if self.gives_up {
            return Some(Damage { certain, balance: None });
        }
        if self.layout == Layout::Tentative {
            let valid = !certain && is_valid_from(self.text, from.start, self.config);
            self.layout = if valid { Layout::Ignored } else { Layout::Binding };
            if valid {
                self.restart(from, Pass::Trusting);
                rule(self);
                if self.pass == Pass::Trusting {
                    return None;
                }
            }
        }
        self.restart(from, Pass::Careful);
        rule(self);
        let balance = (!self.recovery.cut_string).then(|| self.balance(from.start));
        // The next item starts on trust, so its first token is not to be cut short.
        self.reach = self.reach.max(self.token.span.end);
        (self.pass, self.recovery) = (Pass::Trusting, Recovery::default());
        self.move_to(self.emitted);
        Some(Damage { certain, balance })
    }

    fn restart(&mut self, from: Start, pass: Pass) {
        self.sink.rewind();
        self.report.rewind(from.report);
        (self.last_end, self.emitted, self.consumed) = (from.last_end, from.start, from.consumed);
        self.recovery = Recovery { item_start: from.start, ..Recovery::default() };
        self.pass = pass;
        self.move_to(from.start);
    }

    /// Opening brackets less closing ones, from `start` to the last token consumed.
    fn balance(&self, start: u32) -> i32 {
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
    fn end_of_text(&mut self, entry: Entry) -> bool {
        self.emit_trivia();
        let rest = ByteSpan::new(self.token.span.start, self.text.len() as u32);
        let error = if self.is_halted() {
            let mark = self.sink.open(rest.start);
            self.sink.skipped(ERROR, rest);
            self.sink.close(mark, ERROR, rest.end);
            let message = format!("the source has more than {} tokens", self.consumed);
            Diagnostic::new(Code::TokenLimit, self.lexer.token(rest.start).span, message)
        } else if self.consumed == 0 && entry == Entry::Document {
            Diagnostic::new(Code::EmptyDocument, rest, "the document has no definitions")
        } else {
            return false;
        };
        self.report.push(error, self.config.max_diagnostics);
        true
    }
}

/// The state of the parser at the start of an item.
#[derive(Clone, Copy)]
struct Start {
    last_end: u32,
    start: u32,
    consumed: u32,
    report: Checkpoint,
}
