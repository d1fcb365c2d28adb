//! Renames a thing wherever it is named.

use std::fmt;

use foldhash::HashSet;

use super::declaration::SymbolKind;
use super::index::Namespace;
use super::navigation::{Mention, tied_to};
use super::resolve::occurrences;
use super::scope::{Declared, Scope, Symbol};
use super::{Location, Workspace};
use crate::ast::{EnumValue, FragmentSpread, InvalidName, Name};
use crate::syntax::ByteSpan;

/// Why a rename was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RenameError {
    /// There is no name here, or no file of the workspace declares it.
    NothingToRename,
    /// The new name is not a name, or is reserved for this kind of thing.
    InvalidName(InvalidName),
    /// The new name starts with `__`, which GraphQL keeps for introspection.
    IntrospectionName,
    /// Something else has the new name where this would need it.
    Clash,
    /// The type is a root only because it is called `Query`, `Mutation` or `Subscription`.
    RootType,
}

impl fmt::Display for RenameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NothingToRename => {
                f.write_str("there is nothing here that the workspace declares")
            }
            Self::InvalidName(error) => error.fmt(f),
            Self::IntrospectionName => f.write_str("names that start with `__` are reserved"),
            Self::Clash => f.write_str("that name is already in use"),
            Self::RootType => {
                f.write_str("operations find this type by its name; list it in a `schema` first")
            }
        }
    }
}

impl std::error::Error for RenameError {}

impl From<InvalidName> for RenameError {
    fn from(error: InvalidName) -> Self {
        Self::InvalidName(error)
    }
}

impl Workspace {
    /// The name at `offset`, if it can be renamed.
    pub fn renamable(&self, file: &str, offset: u32) -> Option<ByteSpan> {
        self.rename_target(file, offset).map(|(mention, _)| mention.entry.place(mention.name.span))
    }

    /// The places at which to write `new_name`, by file and position. It changes nothing itself.
    ///
    /// A field of an interface, or an argument of one, is renamed in all its implementers too, and
    /// the other way round.
    ///
    /// # Errors
    ///
    /// If there is nothing to rename at `offset`, or the new name is invalid or taken.
    pub fn rename(
        &self,
        file: &str,
        offset: u32,
        new_name: &str,
    ) -> Result<Vec<Location>, RenameError> {
        let (start, kind) = self.rename_target(file, offset).ok_or(RenameError::NothingToRename)?;
        let name = Name::new(new_name)?;
        match kind {
            _ if new_name.starts_with("__") => return Err(RenameError::IntrospectionName),
            SymbolKind::Object
                if Scope::of(&self.index, start.entry).is_root_by_name(start.name.name) =>
            {
                return Err(RenameError::RootType);
            }
            SymbolKind::Fragment => _ = FragmentSpread::new(name)?,
            SymbolKind::EnumValue => _ = EnumValue::new(name)?,
            _ => {}
        }
        let mentions = self.mentions(start, &self.family(start));
        if new_name != start.name.name && self.clashes(&mentions, new_name) {
            return Err(RenameError::Clash);
        }
        Ok(mentions.iter().filter_map(Mention::location).collect())
    }

    fn rename_target(&self, file: &str, offset: u32) -> Option<(Mention<'_>, SymbolKind)> {
        let mention = self.mention_at(file, offset)?;
        let declared = self.declarations(mention).into_iter().find(|it| it.entry.file.is_some())?;
        Some((mention, declared.node.kind()))
    }

    /// The symbol of `start`, and the same member of each type that `implements` ties to it.
    fn family<'a>(&'a self, start: Mention<'a>) -> HashSet<Symbol<'a>> {
        let Some(symbol) = start.name.symbol.filter(|symbol| symbol.member.is_some()) else {
            return start.name.symbol.into_iter().collect();
        };
        let scope = Scope::of(&self.index, start.entry);
        let in_type = |name| Symbol { root: (Namespace::Type, name), ..symbol };
        let mut ties = Vec::new();
        for implementer in scope.names(Namespace::Type).map(in_type) {
            let group = scope.group(implementer.root);
            let interfaces = group
                .declarations()
                .flat_map(|it| it.node.interfaces())
                .map(|it| in_type(it.as_str()));
            ties.extend(
                interfaces
                    .filter(|&it| scope.declaration(it).is_some())
                    .map(|it| vec![it, implementer]),
            );
        }
        tied_to(symbol, ties)
    }

    fn clashes<'a>(&'a self, mentions: &[Mention<'a>], new_name: &'a str) -> bool {
        mentions.chunk_by(|a, b| a.entry.file == b.entry.file).any(|in_file| {
            let scope = Scope::of(&self.index, in_file[0].entry);
            in_file.chunk_by(|a, b| a.entry.id == b.entry.id).any(|in_entry| {
                let entry = in_entry[0].entry;
                let mut renamed =
                    in_entry.iter().filter_map(|it| Some(it.name.symbol?.renamed(new_name)));
                match in_entry[0].name.symbol.map(|it| (it.root.0, it.parameter)) {
                    None => self.all_entries().any(|other| {
                        let other_node = Declared::whole(other).node;
                        other.file == entry.file
                            && other_node.kind() == SymbolKind::Operation
                            && other_node.name().is_some_and(|it| it == new_name)
                    }),
                    // A variable must also not capture another that is in use here.
                    Some((Namespace::Operation | Namespace::Fragment, Some(_))) => {
                        let mut variables =
                            occurrences(&scope, entry).into_iter().filter_map(|it| it.symbol);
                        let is_taken = |it: Symbol<'_>| {
                            it.root.0 == Namespace::Operation && it.parameter == Some(new_name)
                        };
                        variables.any(is_taken) || renamed.any(|it| scope.declaration(it).is_some())
                    }
                    Some(_) => renamed.any(|it| scope.declaration(it).is_some()),
                }
            })
        })
    }
}
