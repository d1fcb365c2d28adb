//! Writes the AST as a flat array of numbers, from which JavaScript builds graphql-js's objects.
//!
//! The tape names no kinds or keys, since its reader is generated along with its writer. Offsets
//! count UTF-16 code units.
//!
//! | what | its words |
//! | --- | --- |
//! | a node | its shape if it has optional properties, each property that it has, its location |
//! | a shape | one, with a bit for each optional property |
//! | a location | the start and the end, or none if locations are off |
//! | a variant of an enum | its index, and the node |
//! | a list | its length, and the items |
//! | a piece of the source | the start and the end |
//! | any other text | `!start` and the end, in [`Tape::cooked`] |

#[path = "generated/tape.rs"]
mod generated;
mod utf16;

use self::utf16::Utf16Offsets;
use super::{Document, Name, TypeAnnotation, TypeCondition};
use crate::syntax::ByteSpan;

pub(crate) struct Tape<'src> {
    /// They are signed so that JavaScript reads them as small integers. Its strings are shorter than 2³¹.
    pub(crate) words: Vec<i32>,
    /// The texts that are not borrowed from the source, such as strings with escapes, end to end.
    pub(crate) cooked: String,
    cooked_units: i32,
    source: &'src str,
    offsets: Utf16Offsets,
    locations: bool,
}

impl<'src> Tape<'src> {
    /// The tape of `document`, which was parsed from a text equal to `source`.
    pub(crate) fn new(document: &Document<'_>, source: &'src str, locations: bool) -> Self {
        let mut tape = Self {
            words: Vec::with_capacity(source.len() / 4),
            cooked: String::new(),
            cooked_units: 0,
            source,
            offsets: Utf16Offsets::new(source),
            locations,
        };
        document.write(&mut tape);
        tape
    }

    #[inline]
    fn word(&mut self, word: i32) {
        self.words.push(word);
    }

    #[inline]
    fn shape<const N: usize>(&mut self, present: [bool; N]) {
        const { assert!(N < 32, "a shape has room for 31 optional properties") };
        self.word(present.iter().rfold(0, |shape, &bit| shape << 1 | i32::from(bit)));
    }

    #[inline]
    fn range(&mut self, start: u32, end: u32) {
        let range = [self.offsets.get(start) as i32, self.offsets.get(end) as i32];
        self.words.extend_from_slice(&range);
    }

    #[inline]
    fn location(&mut self, span: ByteSpan) {
        if self.locations {
            self.range(span.start, span.end);
        }
    }

    #[inline]
    fn text(&mut self, text: &str) {
        // A text that is borrowed from the source has its address inside it.
        let start = text.as_ptr().addr().wrapping_sub(self.source.as_ptr().addr());
        if start < self.source.len() {
            self.range(start as u32, (start + text.len()) as u32);
        } else {
            self.cooked_text(text);
        }
    }

    fn cooked_text(&mut self, text: &str) {
        let start = self.cooked_units;
        self.cooked.push_str(text);
        self.cooked_units += utf16::length(text) as i32;
        self.words.extend_from_slice(&[!start, self.cooked_units]);
    }

    #[inline]
    fn variant(&mut self, index: i32, node: &impl Write) {
        self.word(index);
        node.write(self);
    }

    fn list<T>(&mut self, items: &[T], write: impl Fn(&T, &mut Self)) {
        self.word(items.len() as i32);
        items.iter().for_each(|item| write(item, self));
    }

    /// A list that is left out when it is empty, as the node's shape says.
    #[inline]
    fn optional_list<T>(&mut self, items: &[T], write: impl Fn(&T, &mut Self)) {
        if !items.is_empty() {
            self.list(items, write);
        }
    }

    /// A node of graphql-js that has only a name, where our AST has just the name.
    fn wrapped(&mut self, name: &Name<'_>, span: ByteSpan) {
        name.write(self);
        self.location(span);
    }
}

trait Write {
    fn write(&self, tape: &mut Tape<'_>);
}

impl<T: Write> Write for Option<T> {
    #[inline]
    fn write(&self, tape: &mut Tape<'_>) {
        if let Some(node) = self {
            node.write(tape);
        }
    }
}

fn named_type(name: &Name<'_>, tape: &mut Tape<'_>) {
    tape.wrapped(name, name.span);
}

impl Write for TypeCondition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        named_type(&self.named_type, tape);
    }
}

/// In graphql-js a type's `!` is a node around it, so there are three variants.
impl Write for TypeAnnotation<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        const NAMED: i32 = 0;
        const LIST: i32 = 1;
        const NON_NULL: i32 = 2;
        let is_non_null = self.nullability().is_non_null();
        if is_non_null {
            tape.word(NON_NULL);
        }
        match self {
            Self::Named(named) => {
                tape.word(NAMED);
                named_type(&named.name, tape);
            }
            Self::List(list) => {
                tape.variant(LIST, &*list.element_type);
                tape.location(list.brackets_span);
            }
        }
        if is_non_null {
            tape.location(self.span());
        }
    }
}
