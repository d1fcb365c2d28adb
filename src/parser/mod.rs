//! Turns tokens into events. It knows no tree: a [`Sink`] makes of the events what it will.
//!
//! The unit of work is the top-level *item*: one definition, with any stray text after it. Each is
//! first parsed speculatively, without error recovery. If that meets an error, the parser backtracks
//! and parses the item again with recovery. Only the [`IndentationRule`] passes from one item to the
//! next, so a reparse that is given it can start at any item.

mod cursor;
mod diagnostics;
mod driver;
mod grammar;
mod indentation;
mod list;
mod lost_brace;
mod recovery;
mod runaway;
mod sink;

pub(crate) use driver::{ParseSummary, StartRule, TopLevelItem, parse};
pub(crate) use indentation::indentation_at;
pub(crate) use sink::{Discard, Sink};

use self::diagnostics::DiagnosticBuffer;
use self::recovery::Recovery;
use crate::lexer::{Lexer, Masks, Token};
use crate::syntax::ParserConfig;

pub(crate) struct Parser<'src, S> {
    text: &'src str,
    lexer: Lexer<'src>,
    /// The lexer's bit masks for the stretch of text that it read last. They stay true after backtracking.
    masks: Masks,
    config: ParserConfig,
    sink: S,
    diagnostics: DiagnosticBuffer,
    /// The next token to consume.
    token: Token,
    /// The end of the last token consumed.
    last_end: u32,
    /// The end of the text that has been sent to the sink.
    emitted: u32,
    /// How many tokens have been consumed.
    consumed: u32,
    /// Once so many tokens have been consumed, moving to the next token takes the slow path.
    slow_path_from: u32,
    depth: u32,
    pass: Pass,
    indentation_rule: IndentationRule,
    /// A broken item is not parsed again with recovery, as the caller wants only valid ones.
    stops_at_first_error: bool,
    /// The indentation of the current item.
    indent: u32,
    /// The end of the furthest token that the current item has looked ahead to.
    lookahead_end: u32,
    /// The current item uses syntax that the October 2021 grammar lacks.
    uses_newer_syntax: bool,
    recovery: Recovery,
}

/// Which of the two passes over an item the parser is in.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Pass {
    /// The item is assumed to be valid, and nothing is spent on recovery.
    Speculative,
    /// The speculative pass has met an error. The parser pretends to be at the end of the text, so
    /// that every rule returns.
    Failed,
    /// The item is known to be broken, so errors are reported and recovered from.
    Recovering,
}

/// Whether a definition's header ends the unfinished definition before it, if it starts a line and
/// is indented no further than that definition. The [`indentation`] module has examples.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum IndentationRule {
    /// The rule applies, unless the rest of the text turns out to be valid without it.
    Undecided,
    /// The rule applies, because the text is known to be broken.
    Applied,
    /// The rule is off, because the text is valid without it, or is not a whole document.
    Ignored,
}
