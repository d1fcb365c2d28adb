//! Renames a thing wherever it is named.

use std::fmt;

use foldhash::HashSet;

use super::analysis::Analysis;
use super::declaration::SymbolKind;
use super::navigation::Mention;
use super::resolve::{Symbol, occurrences};
use super::scope::Scope;
use super::{Location, Workspace};
use crate::ast::{EnumValue, FragmentSpread, InvalidName, Name};
use crate::semantic::{OPERATION_TYPES, root_types_of};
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
        self.rename_target(&self.analysis(), file, offset)
            .map(|(_, mention, _)| mention.location().span)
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
        let analysis = self.analysis();
        let (scope, start, kind) =
            self.rename_target(&analysis, file, offset).ok_or(RenameError::NothingToRename)?;
        let name = Name::new(new_name)?;
        match kind {
            _ if new_name.starts_with("__") => return Err(RenameError::IntrospectionName),
            SymbolKind::Object if scope.is_root_by_name(start.name.name) => {
                return Err(RenameError::RootType);
            }
            SymbolKind::Fragment => _ = FragmentSpread::new(name)?,
            SymbolKind::EnumValue => _ = EnumValue::new(name)?,
            _ => {}
        }
        let mentions = scope.mentions(start, &scope.family(start));
        if new_name != start.name.name && mentions.iter().any(|it| scope.is_taken(it, new_name)) {
            return Err(RenameError::Clash);
        }
        Ok(mentions.iter().map(Mention::location).collect())
    }

    fn rename_target<'a>(
        &'a self,
        analysis: &'a Analysis,
        file: &str,
        offset: u32,
    ) -> Option<(Scope<'a>, Mention<'a>, SymbolKind)> {
        let (scope, mention) = self.mention_at(analysis, file, offset)?;
        let declared =
            scope.declarations(mention).into_iter().find(|&it| scope.location_of(it).is_some())?;
        Some((scope, mention, declared.node.kind()))
    }
}

impl<'a> Scope<'a> {
    /// Whether operations start at this type only because of what it is called.
    fn is_root_by_name(self, name: &str) -> bool {
        let mut listed =
            self.schema.schema_definitions().iter().flat_map(|it| root_types_of(it.ast()));
        let mut roots = OPERATION_TYPES.into_iter().filter_map(|it| self.schema.root_type(it));
        roots.any(|root| root.name() == name) && !listed.any(|root| root.named_type == name)
    }

    /// The symbol of `start`, and the same member of each type that `implements` ties to it.
    fn family(self, start: Mention<'a>) -> HashSet<Symbol<'a>> {
        let (owner, field, argument) = match start.name.symbol {
            Some(Symbol::Member(owner, field)) => (owner, field, None),
            Some(Symbol::FieldArgument(owner, field, argument)) => (owner, field, Some(argument)),
            other => return other.into_iter().collect(),
        };
        let symbol = |owner| {
            argument
                .map_or(Symbol::Member(owner, field), |it| Symbol::FieldArgument(owner, field, it))
        };
        let has_it = |ty: &crate::semantic::Type<'a>| {
            ty.declared_field(field)
                .is_some_and(|it| argument.is_none_or(|name| it.argument(name).is_some()))
        };
        let mut family = HashSet::from_iter([symbol(owner)]);
        let mut waiting = Vec::from_iter(self.schema.get_type(owner));
        while let Some(ty) = waiting.pop() {
            let implementers = has_it(&ty).then(|| ty.implementers()).into_iter().flatten();
            let tied = ty.interfaces().filter(has_it).chain(implementers);
            waiting.extend(tied.filter(|it| family.insert(symbol(it.name()))));
        }
        family
    }

    /// Whether `new_name` already means something where `mention` stands.
    fn is_taken(self, mention: &Mention<'a>, new_name: &str) -> bool {
        let schema = self.schema;
        let Some(symbol) = mention.name.symbol else { return false };
        match symbol {
            Symbol::Type(_) => schema.get_type(new_name).is_some(),
            Symbol::Member(owner, _) => {
                schema.get_type(owner).is_some_and(|it| it.member_names().any(|it| it == new_name))
            }
            Symbol::FieldArgument(owner, field, _) => {
                schema.get_type(owner).and_then(|it| it.field(field)?.argument(new_name)).is_some()
            }
            Symbol::Directive(_) => schema.directive(new_name).is_some(),
            Symbol::DirectiveArgument(owner, _) => {
                schema.directive(owner).and_then(|it| it.argument(new_name)).is_some()
            }
            Symbol::Fragment(..) => self.fragment(mention.at, new_name).is_some(),
            Symbol::Operation(_) => self.names.operations(new_name).iter().any(|it| self.has(it)),
            // A variable must also not capture another that is in use here.
            Symbol::Variable(_) | Symbol::FragmentVariable(..) => {
                let is_outside = matches!(symbol, Symbol::FragmentVariable(owner, _) if owner != mention.at.origin());
                !is_outside
                    && occurrences(self, mention.at).iter().any(|it| {
                        matches!(it.symbol, Some(Symbol::Variable(name) | Symbol::FragmentVariable(_, name)) if name == new_name)
                    })
            }
        }
    }
}
