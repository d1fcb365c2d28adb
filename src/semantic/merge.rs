//! Merges the definitions and extensions of one type.
//!
//! Nothing is copied: a merged type is an index into the ASTs that it keeps alive. The first
//! definition decides the kind, and of two members of one name the first wins.

use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::members::find_directive;
use super::store::TypeId;
use super::{Fact, SharedDefinition, TypeKind, TypePart};
use crate::ast::{DirectiveAnnotation, EnumValueDefinition, FieldDefinition, InputValueDefinition};

/// Up to this many members, a search is faster than a hash table.
const FEW_MEMBERS: usize = 6;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum MemberNode<'a> {
    /// With the type inside its brackets, so that a walk need not look that up by name.
    Field(&'a FieldDefinition<'a>, TypeId),
    InputField(&'a InputValueDefinition<'a>),
    EnumValue(&'a EnumValueDefinition<'a>),
}

pub(super) struct MergedMember<'a> {
    pub(super) name: &'a str,
    pub(super) node: MemberNode<'a>,
    pub(super) source: &'a SharedDefinition,
}

pub(super) struct Contents<'a> {
    pub(super) id: TypeId,
    pub(super) name: &'a str,
    pub(super) kind: TypeKind,
    /// It has a definition, and not only extensions.
    pub(super) is_defined: bool,
    pub(super) is_one_of: bool,
    /// A member was left out, as a repeat or because its definition is of another kind.
    pub(super) has_lost_members: bool,
    /// The interfaces that it implements, or the members of a union.
    pub(super) related: Vec<TypeId>,
    pub(super) members: Vec<MergedMember<'a>>,
    /// The input fields that must be given, as indexes into `members`.
    pub(super) required: Vec<u32>,
    /// Indexes into `members`. It is empty if they are few.
    table: HashTable<u32>,
    hasher: RandomState,
    /// All of them, merged or not: the definitions, and then the extensions. There is at least one.
    pub(super) definitions: &'a [SharedDefinition],
}

self_cell::self_cell! {
    pub(super) struct MergedType {
        owner: Vec<SharedDefinition>,
        #[covariant]
        dependent: Contents,
    }
}

impl MergedType {
    /// There is none without definitions. `id_of` gives any name of a type its number.
    pub(super) fn merge(
        definitions: Vec<SharedDefinition>,
        id_of: &mut dyn FnMut(&str) -> TypeId,
    ) -> Option<Self> {
        Self::try_new(definitions, |definitions| Contents::new(definitions, id_of).ok_or(())).ok()
    }
}

impl<'a> Contents<'a> {
    fn new(
        definitions: &'a [SharedDefinition],
        id_of: &mut dyn FnMut(&str) -> TypeId,
    ) -> Option<Self> {
        let first = TypePart::of(definitions.first()?.ast())?;
        let parts = || definitions.iter().filter_map(|it| Some((it, TypePart::of(it.ast())?)));
        let count = parts()
            .map(|(_, it)| it.fields.len() + it.input_fields.len() + it.values.len())
            .sum::<usize>();
        let mut merged = Self {
            id: id_of(first.name.as_str()),
            name: first.name.as_str(),
            kind: first.kind,
            is_defined: !first.is_extension,
            is_one_of: first.kind == TypeKind::InputObject
                && find_directive(first.directives, "oneOf").is_some(),
            has_lost_members: false,
            related: Vec::new(),
            required: Vec::new(),
            members: Vec::with_capacity(count),
            table: HashTable::with_capacity(if count > FEW_MEMBERS { count } else { 0 }),
            hasher: RandomState::default(),
            definitions,
        };
        for (source, part) in parts() {
            if !merged.takes(source, part) {
                merged.has_lost_members = true;
                continue;
            }
            let related = part.interfaces.iter().chain(part.union_members);
            merged.related.extend(related.map(|name| id_of(name.as_str())));
            for field in part.fields {
                let named_type = id_of(field.field_type.innermost_name().as_str());
                merged.add(field.name.as_str(), MemberNode::Field(field, named_type), source);
            }
            for field in part.input_fields {
                merged.add(field.name.as_str(), MemberNode::InputField(field), source);
            }
            for value in part.values {
                merged.add(value.name.as_str(), MemberNode::EnumValue(value), source);
            }
        }
        if merged.related.len() > 1 {
            let mut seen = foldhash::HashSet::default();
            merged.related.retain(|&id| seen.insert(id));
        }
        Some(merged)
    }

    /// Whether `part` is merged into the type. A built-in type cannot be changed.
    fn takes(&self, source: &SharedDefinition, part: TypePart<'_>) -> bool {
        part.kind == self.kind && source.is_built_in() == self.definitions[0].is_built_in()
    }

    /// The definitions and extensions that are merged.
    pub(super) fn parts(&self) -> impl Iterator<Item = (&'a SharedDefinition, TypePart<'a>)> {
        let parts = self.definitions.iter().filter_map(|it| Some((it, TypePart::of(it.ast())?)));
        parts.filter(|&(source, part)| self.takes(source, part))
    }

    pub(super) fn directives(&self) -> impl Iterator<Item = &'a DirectiveAnnotation<'a>> {
        self.parts().flat_map(|(_, part)| part.directives)
    }

    fn add(&mut self, name: &'a str, node: MemberNode<'a>, source: &'a SharedDefinition) {
        if self.member(name).is_some() {
            self.has_lost_members = true;
        } else if !name.is_empty() {
            if self.table.capacity() > 0 {
                let Self { table, hasher, members, .. } = self;
                let rehash = |&index: &u32| hasher.hash_one(members[index as usize].name);
                table.insert_unique(hasher.hash_one(name), members.len() as u32, rehash);
            }
            if let MemberNode::InputField(field) = node
                && field.value_type.nullability().is_non_null()
                && field.default_value.is_none()
            {
                self.required.push(self.members.len() as u32);
            }
            self.members.push(MergedMember { name, node, source });
        }
    }

    #[inline]
    pub(super) fn member(&self, name: &str) -> Option<&MergedMember<'a>> {
        if self.table.capacity() == 0 {
            return self.members.iter().find(|member| member.name == name);
        }
        let is_named = |&index: &u32| self.members[index as usize].name == name;
        let index = self.table.find(self.hasher.hash_one(name), is_named)?;
        Some(&self.members[*index as usize])
    }

    /// Names each fact that is not the same for `old` and `new`, which are types of one name.
    pub(super) fn differences(
        old: Option<&Self>,
        new: Option<&Self>,
        changed: &mut dyn FnMut(Fact<'_>),
    ) {
        let Some(name) = old.or(new).map(|it| it.name) else { return };
        changed(Fact::TypeDefinitions(name));
        let alike = old.zip(new).filter(|(old, new)| {
            (old.kind, old.is_defined, old.is_one_of, &old.related)
                == (new.kind, new.is_defined, new.is_one_of, &new.related)
                && old.directives().eq(new.directives())
        });
        // A member is reached only through its type, so a change of the type covers the members.
        let Some((old, new)) = alike else {
            changed(Fact::Type(name));
            return changed(Fact::AllTypes);
        };
        if old.members.iter().map(|it| it.node).eq(new.members.iter().map(|it| it.node)) {
            return;
        }
        changed(Fact::AllMembers(name));
        for member in &old.members {
            if new.member(member.name).is_none_or(|it| it.node != member.node) {
                changed(Fact::Member(name, member.name));
            }
        }
        for member in new.members.iter().filter(|it| old.member(it.name).is_none()) {
            changed(Fact::Member(name, member.name));
        }
    }
}
