//! What a result depends on.
//!
//! Each lookup in a schema or a fragment graph writes the [`Fact`] that it reads to a [`FactLog`],
//! and each change names the facts that it alters. A result stays right until one of its facts changes.

use std::hash::BuildHasher;
use std::sync::{Mutex, PoisonError};

use super::Origin;

/// Something that can be looked up.
#[derive(Clone, Copy, Debug, Hash)]
#[cfg_attr(not(feature = "ide"), expect(dead_code, reason = "only a workspace has some of them"))]
pub(crate) enum Fact<'a> {
    /// Whether a type exists, its kind, its interfaces or union members, and its directives.
    Type(&'a str),
    /// [`Fact::Type`] of every type.
    AllTypes,
    /// A field or a value of a type.
    Member(&'a str, &'a str),
    /// [`Fact::Member`] of every member of a type.
    AllMembers(&'a str),
    /// The texts of the definitions and extensions of a type.
    TypeDefinitions(&'a str),
    /// The types that implement an interface.
    Implementers(&'a str),
    /// The definitions and extensions of a directive.
    Directive(&'a str),
    AllDirectives,
    /// The root types, and the `schema` definitions that name them.
    Roots,
    /// The fragments of a name, and everything that they reach.
    Fragment(&'a str),
    FragmentNames,
    /// Whether any definition spreads a fragment of this name.
    Spread(&'a str),
    /// The operations of a name.
    Operation(&'a str),
    /// How many operations the documents of a file have.
    OperationCount(&'a str),
    /// Where the definitions of a file stand. No finding depends on it, but the place of a label does.
    Offsets(&'a str),
    /// Where the nodes of a definition stand, which a label needs.
    Text(Origin),
}

/// The hash of a [`Fact`]. A collision only makes something be checked again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FactId(u64);

impl Fact<'_> {
    pub(crate) fn id(self) -> FactId {
        FactId(foldhash::quality::FixedState::default().hash_one(self))
    }
}

/// The facts that were read, each with the definition on whose behalf.
///
/// One thread uses it. The lock is there so that the public handles that point to it are `Sync`.
#[derive(Debug, Default)]
pub(crate) struct FactLog(Mutex<Entries>);

#[derive(Debug, Default)]
struct Entries {
    reader: Option<Origin>,
    read: Vec<(Origin, FactId)>,
}

impl FactLog {
    /// Sets the definition that the next lookups are for. With `None` they are not kept.
    pub(crate) fn set_reader(&self, reader: Option<Origin>) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).reader = reader;
    }

    #[inline(never)]
    pub(crate) fn record(&self, fact: Fact<'_>) {
        let entries = &mut *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(entry) = entries.reader.map(|reader| (reader, fact.id()))
            && entries.read.last() != Some(&entry)
        {
            entries.read.push(entry);
        }
    }

    /// Everything that was read, in that order.
    #[cfg(feature = "ide")]
    pub(crate) fn take(&self) -> Vec<(Origin, FactId)> {
        let entries = &mut *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        std::mem::take(&mut entries.read)
    }
}
