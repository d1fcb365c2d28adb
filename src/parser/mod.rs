//! Turns tokens into events. It knows no tree: a [`Sink`] makes of the events what it will.
//!
//! The unit of work is the *item*: one definition, with any stray text after it. Each is first
//! parsed on trust, which gives up at the first error, and only then again with care. Only the
//! [`Layout`] passes from one item to the next, so a reparse that is given it can start at any item.

mod cursor;
mod driver;
mod grammar;
mod layout;
mod list;
mod lost_brace;
mod recovery;
mod report;
mod runaway;
mod sink;

pub(crate) use driver::{Entry, Item, Outcome, parse};
pub(crate) use layout::indentation_at;
pub(crate) use sink::{Discard, Sink};

use self::recovery::Recovery;
use self::report::Report;
use crate::lexer::{Lexer, Masks, Token};
use crate::syntax::ParserConfig;

pub(crate) struct Parser<'src, S> {
    text: &'src str,
    lexer: Lexer<'src>,
    /// They describe some stretch of the text, wherever the parser is, so they are never out of date.
    masks: Masks,
    config: ParserConfig,
    sink: S,
    report: Report,
    /// The next token to consume.
    token: Token,
    /// The end of the last token consumed.
    last_end: u32,
    /// The sink has had the text up to here.
    emitted: u32,
    /// How many tokens have been consumed.
    consumed: u32,
    /// From this count on, moving to the next token takes the slow path.
    watch: u32,
    depth: u32,
    pass: Pass,
    layout: Layout,
    /// An item that fails on trust is not parsed again, as the caller wants only valid ones.
    gives_up: bool,
    /// The indentation of the current item.
    indent: u32,
    /// The end of the furthest token that the current item has looked ahead to.
    reach: u32,
    /// The current item uses syntax that the October 2021 grammar lacks.
    is_novel: bool,
    recovery: Recovery,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Pass {
    /// The item is taken to be valid.
    Trusting,
    /// It was not. The parser pretends to be at the end of the text, so that every rule returns.
    Failed,
    /// The item is known to be broken, so errors are reported and recovered from.
    Careful,
}

/// Whether a definition's header at the start of a line ends the definition before it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Layout {
    /// It does, unless the whole text turns out to be valid without.
    Tentative,
    /// It does: the text is broken.
    Binding,
    /// It does not: the text is valid as it stands.
    Ignored,
}
