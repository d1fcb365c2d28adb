//! The names in a file that tell which others it belongs with. They are kept as hashes.

use std::hash::BuildHasher;

use crate::ast::{Definition, OperationType, Selection};
use crate::ide::project::for_each_directive;
use crate::semantic::{SharedDefinition, TypePart, dialect, for_each_type_name, root_types_of};

pub(super) type NameHash = u64;

pub(super) fn hash(name: &str) -> NameHash {
    foldhash::quality::FixedState::default().hash_one(name)
}

/// A field of a type.
pub(super) type Coordinate = (NameHash, NameHash);

/// What a file with type-system definitions has and needs.
#[derive(Default, PartialEq)]
pub(super) struct SchemaProfile {
    pub(super) defined: Vec<NameHash>,
    /// The types that it refers to or extends, other than the built-in ones.
    pub(super) named: Vec<NameHash>,
    /// Each field, with the type inside its brackets. One that an extension adds has none, since a
    /// client may give a server's field a type of its own.
    pub(super) fields: Vec<(Coordinate, Option<NameHash>)>,
    /// The root types that a `schema` lists.
    pub(super) roots: Vec<(OperationType, NameHash)>,
    pub(super) is_subgraph: bool,
}

impl SchemaProfile {
    /// There is none if no definition is of the type system.
    pub(super) fn of<'a>(
        definitions: impl IntoIterator<Item = &'a SharedDefinition>,
    ) -> Option<Self> {
        let mut found = None::<Self>;
        for definition in
            definitions.into_iter().map(|it| it.ast()).filter(|it| it.is_type_system())
        {
            let profile = found.get_or_insert_default();
            let roots = root_types_of(definition).iter();
            profile.roots.extend(roots.map(|it| (it.operation_type, hash(it.named_type.as_str()))));
            for_each_directive(definition, |it| {
                profile.is_subgraph |= dialect::marks_subgraph(it.name.as_str())
            });
            for_each_type_name(definition, |name| {
                if !matches!(name.as_str(), "" | "Int" | "Float" | "String" | "Boolean" | "ID") {
                    profile.named.push(hash(name.as_str()));
                }
            });
            let Some(part) = TypePart::of(definition) else { continue };
            let owner = hash(part.name.as_str());
            profile.defined.extend((!part.is_extension).then_some(owner));
            // A module with only mutations is a part of a schema that has queries.
            profile.named.extend(
                matches!(part.name.as_str(), "Mutation" | "Subscription").then(|| hash("Query")),
            );
            let outputs = part.fields.iter().map(|it| (&it.name, &it.field_type));
            let fields =
                outputs.chain(part.input_fields.iter().map(|it| (&it.name, &it.value_type)));
            profile.fields.extend(fields.map(|(name, ty)| {
                (
                    (owner, hash(name.as_str())),
                    (!part.is_extension).then(|| hash(ty.innermost_name().as_str())),
                )
            }));
        }
        found
    }
}

/// What a file of operations and fragments asks of a schema at its top level.
#[derive(Default)]
pub(super) struct DocumentProfile {
    pub(super) root_fields: Vec<(OperationType, NameHash)>,
    /// How many of those are not the first of their operation.
    further_fields: usize,
    /// The types that its fragments are on.
    pub(super) types: Vec<NameHash>,
}

impl DocumentProfile {
    pub(super) fn of(definitions: Vec<&SharedDefinition>) -> Self {
        let mut profile = Self::default();
        for definition in definitions {
            match definition.ast() {
                Definition::FragmentDefinition(it) => {
                    profile.types.push(hash(it.type_condition.named_type.as_str()))
                }
                Definition::OperationDefinition(it) => {
                    let fields =
                        it.selection_set.selections.iter().filter_map(
                            |selection| match selection {
                                Selection::Field(field)
                                    if !field.name.as_str().starts_with("__") =>
                                {
                                    Some(field)
                                }
                                _ => None,
                            },
                        );
                    let before = profile.root_fields.len();
                    profile
                        .root_fields
                        .extend(fields.map(|field| (it.operation_type, hash(field.name.as_str()))));
                    profile.further_fields +=
                        (profile.root_fields.len() - before).saturating_sub(1);
                }
                _ => {}
            }
        }
        profile
    }

    pub(super) fn has_names(&self) -> bool {
        !self.root_fields.is_empty() || !self.types.is_empty()
    }

    /// Whether a schema that knows `known` of its names is plainly another than the one it is for.
    /// A few unknown names are mistakes, and are to be reported.
    pub(super) fn is_foreign(&self, known: usize) -> bool {
        const MOST_MISTAKES: usize = 4;
        // One operation counts once, so that its typos cannot make the file foreign.
        let unknown =
            (self.root_fields.len() - self.further_fields + self.types.len()).saturating_sub(known);
        unknown > MOST_MISTAKES && unknown > known
    }
}
