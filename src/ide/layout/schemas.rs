//! Groups files with types into schemas.
//!
//! It works from the deepest folders outwards, so that a file joins what is nearest. Two groups join
//! if they are in one folder or one source tree, if one defines a type that the other lacks, or if both are federated
//! subgraphs. They stay apart if they are *rivals*: copies or versions of one another.

use std::collections::BTreeMap;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use super::profile::{Coordinate, DocumentProfile, NameHash, SchemaProfile, hash};
use super::{folders, is_test_path};
use crate::ast::OperationType;
use crate::embed::Host;
use crate::semantic::{OPERATION_TYPES, usual_root_name};

#[derive(Clone)]
pub(super) struct InferredSchema {
    /// One of its files that no other schema has.
    pub(super) name: Arc<str>,
    pub(super) files: Vec<Arc<str>>,
    defined: HashSet<NameHash>,
    /// The types that it names and does not define.
    lacking: HashSet<NameHash>,
    fields: HashMap<Coordinate, Option<NameHash>>,
    roots: Vec<(OperationType, NameHash)>,
    is_subgraph: bool,
    /// All its files are tests or scripts, where a client's local types and mocks are.
    pub(super) may_be_mock: bool,
}

impl InferredSchema {
    fn new(file: &Arc<str>, profile: &SchemaProfile) -> Self {
        let defined: HashSet<_> = profile.defined.iter().copied().collect();
        Self {
            name: file.clone(),
            files: vec![file.clone()],
            lacking: profile.named.iter().copied().filter(|it| !defined.contains(it)).collect(),
            defined,
            fields: profile.fields.iter().copied().collect(),
            roots: profile.roots.clone(),
            is_subgraph: profile.is_subgraph,
            may_be_mock: is_test_path(file) || Host::from_path(file).is_some(),
        }
    }

    fn root(&self, operation: OperationType) -> NameHash {
        let listed = self.roots.iter().find(|it| it.0 == operation);
        listed.map_or_else(|| hash(usual_root_name(operation)), |it| it.1)
    }

    fn has_root(&self) -> bool {
        self.defined.contains(&self.root(OperationType::Query))
    }

    /// For each of the names of `document`, whether it has that.
    fn knows<'a>(&'a self, document: &'a DocumentProfile) -> impl Iterator<Item = bool> {
        let fields = document
            .root_fields
            .iter()
            .map(|it| self.fields.contains_key(&(self.root(it.0), it.1)));
        fields.chain(document.types.iter().map(|it| self.defined.contains(it)))
    }

    pub(super) fn count_known(&self, document: &DocumentProfile) -> usize {
        self.knows(document).filter(|&is_known| is_known).count()
    }

    /// Whether it has a name of `document` that `other` lacks.
    pub(super) fn knows_more_than(&self, other: &Self, document: &DocumentProfile) -> bool {
        !self.may_be_mock
            && self.knows(document).zip(other.knows(document)).any(|(own, others)| own && !others)
    }

    /// Whether every document would make the same of `self` as of `other`.
    pub(super) fn draws_the_same(&self, other: &Self) -> bool {
        let root_fields = |it: &Self| {
            let roots = OPERATION_TYPES.map(|operation| it.root(operation));
            (
                roots,
                it.fields
                    .keys()
                    .filter(|it| roots.contains(&it.0))
                    .copied()
                    .collect::<HashSet<_>>(),
            )
        };
        (&self.name, &self.files, &self.defined) == (&other.name, &other.files, &other.defined)
            && root_fields(self) == root_fields(other)
    }

    /// Modules repeat a few fields, such as an `id`. Rivals repeat most, or give one another type.
    fn is_rival_of(&self, other: &Self) -> bool {
        let (small, large) =
            if self.fields.len() <= other.fields.len() { (self, other) } else { (other, self) };
        let shared = small
            .fields
            .iter()
            .filter_map(|(field, ty)| Some((*large.fields.get(field)?)? == (*ty)?));
        let (count, agree) =
            shared.fold((0, true), |(count, agree), is_same| (count + 1, agree && is_same));
        let is_copy = 2 * count > small.fields.len();
        // Subgraphs repeat whole entities, but each has root fields of its own.
        if self.is_subgraph && other.is_subgraph {
            count > 0 && count == large.fields.len()
        } else {
            is_copy || !agree
        }
    }

    fn is_related_to(&self, other: &Self) -> bool {
        let supplies = |a: &Self, b: &Self| !a.defined.is_disjoint(&b.lacking);
        (self.is_subgraph && other.is_subgraph) || supplies(self, other) || supplies(other, self)
    }

    fn absorb(&mut self, mut other: Self) {
        let name = if other.has_root() && !self.has_root() {
            other.name.clone()
        } else {
            self.name.clone()
        };
        // The smaller is added to the larger.
        if other.fields.len() > self.fields.len() {
            std::mem::swap(self, &mut other);
        }
        self.name = name;
        self.files.append(&mut other.files);
        other.defined.iter().for_each(|it| _ = self.lacking.remove(it));
        self.defined.extend(other.defined);
        self.lacking.extend(other.lacking.into_iter().filter(|it| !self.defined.contains(it)));
        for (field, ty) in other.fields {
            let known = self.fields.entry(field).or_default();
            *known = known.or(ty);
        }
        self.roots.append(&mut other.roots);
        self.is_subgraph |= other.is_subgraph;
        self.may_be_mock &= other.may_be_mock;
    }
}

pub(super) fn group(files: &BTreeMap<Arc<str>, SchemaProfile>) -> Vec<InferredSchema> {
    let depth = |folder: &str| folder.matches('/').count();
    // For each folder by its depth: the files right in it, and the groups from the folders below it.
    let mut waiting = BTreeMap::<_, [Vec<InferredSchema>; 2]>::new();
    for (file, profile) in files {
        let folder = folders(file).next().unwrap_or_default();
        waiting.entry((depth(folder), folder)).or_default()[0]
            .push(InferredSchema::new(file, profile));
    }
    while let Some(((_, folder), [own, below])) = waiting.pop_last() {
        let own = join(own, |_, _| true);
        let belong =
            if is_source_tree(folder) { are_modules } else { InferredSchema::is_related_to };
        let groups = join(own.into_iter().chain(below).collect(), belong);
        let Some(parent) = folder.strip_suffix('/').and_then(|it| folders(it).next()) else {
            return adopt_strays(groups);
        };
        waiting.entry((depth(parent), parent)).or_default()[1].extend(groups);
    }
    Vec::new()
}

/// Whether the folders in `folder` are, by its name, the parts of one program.
fn is_source_tree(folder: &str) -> bool {
    const NAMES: [&str; 6] = ["features", "graphql", "modules", "schema", "src", "typedefs"];
    folder
        .rsplit('/')
        .nth(1)
        .is_some_and(|name| NAMES.iter().any(|it| it.eq_ignore_ascii_case(name)))
}

fn are_modules(a: &InferredSchema, b: &InferredSchema) -> bool {
    a.is_related_to(b) || ![a, b].iter().any(|it| it.files.iter().all(|file| is_test_path(file)))
}

/// Joins the groups that `belong` together and are no rivals.
fn join(
    mut all: Vec<InferredSchema>,
    belong: fn(&InferredSchema, &InferredSchema) -> bool,
) -> Vec<InferredSchema> {
    let fits = |a: &InferredSchema, b: &InferredSchema| belong(a, b) && !a.is_rival_of(b);
    all.sort_by_key(|it| !it.has_root());
    let mut groups: Vec<InferredSchema> = Vec::new();
    for mut new in all {
        // Types that several schemas need, such as common scalars, are in each of them.
        let is_shared = |it: &InferredSchema| !new.has_root() && it.has_root() && fits(it, &new);
        let users: Vec<_> = (0..groups.len()).filter(|&it| is_shared(&groups[it])).collect();
        if users.len() > 1 {
            users.into_iter().for_each(|it| groups[it].absorb(new.clone()));
            continue;
        }
        while let Some(index) = groups.iter().position(|it| fits(it, &new)) {
            let mut earlier = groups.remove(index);
            earlier.absorb(new);
            new = earlier;
        }
        groups.push(new);
    }
    groups
}

/// Gives types that nothing needs to the only schema that there is.
fn adopt_strays(groups: Vec<InferredSchema>) -> Vec<InferredSchema> {
    let mut groups = match groups.iter().filter(|it| it.has_root()).count() {
        1 => join(groups, |a, b| a.has_root() || b.has_root()),
        _ => groups,
    };
    groups.iter_mut().for_each(|it| it.files.sort());
    groups.sort_by(|a, b| a.name.cmp(&b.name));
    groups
}
