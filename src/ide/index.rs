//! Where each definition of the workspace stands, and the operations and fragments under each name.

use std::cmp::Ordering;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use smol_str::SmolStr;

use super::File;
use crate::ast::Definition;
use crate::semantic::{Fact, FactId, FactLog, Origin, SharedDefinition, spreads_of};

/// Where a definition is: in which file, in which document of it, and which of that document's.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct DefinitionPosition {
    pub(super) file: Arc<str>,
    pub(super) document: u32,
    pub(super) entry: u32,
}

/// What has become of the definitions of one file.
#[derive(Default)]
pub(super) struct Difference {
    pub(super) removed: Vec<SharedDefinition>,
    pub(super) added: Vec<SharedDefinition>,
}

/// A definition, and the numbers of its document and of itself in that.
type Listed = (SharedDefinition, (u32, u32));

#[derive(Default)]
pub(super) struct Index {
    /// The definitions of each file as they were when it was last indexed.
    files: HashMap<Arc<str>, Vec<Listed>>,
    positions: HashMap<Origin, DefinitionPosition>,
    /// Each list is by position.
    fragments: HashMap<SmolStr, Vec<SharedDefinition>>,
    operations: HashMap<SmolStr, Vec<SharedDefinition>>,
    /// The definitions that spread each name.
    spreaders: HashMap<SmolStr, HashSet<Origin>>,
    /// The lists of `fragments` and `operations` that have been added to, and are not sorted yet.
    unsorted: HashSet<SmolStr>,
}

impl Index {
    pub(super) fn position(&self, origin: Origin) -> Option<&DefinitionPosition> {
        self.positions.get(&origin)
    }

    pub(super) fn source_order(&self, a: &SharedDefinition, b: &SharedDefinition) -> Ordering {
        self.position(a.origin).cmp(&self.position(b.origin))
    }

    pub(super) fn definitions_in(&self, file: &str) -> impl Iterator<Item = &SharedDefinition> {
        self.files.get(file).into_iter().flatten().map(|it| &it.0)
    }

    /// The one way to look names up. With a log, each lookup is recorded.
    pub(super) fn names<'a>(&'a self, log: Option<&'a FactLog>) -> Names<'a> {
        Names { index: self, log }
    }

    /// Takes note of what `file` has now, and adds to `changed` the facts that are no longer the
    /// same. After the last file, call [`Self::sort`].
    pub(super) fn update(
        &mut self,
        name: &Arc<str>,
        file: Option<&File>,
        changed: &mut Vec<FactId>,
    ) -> Difference {
        let mut listed = self.files.remove(name).unwrap_or_default();
        let documents = file.into_iter().flat_map(|file| file.documents.iter().zip(0..));
        let new: Vec<_> = documents
            .flat_map(|(it, document)| {
                it.entries
                    .iter()
                    .zip(0..)
                    .map(move |(it, entry)| (&it.definition, (document, entry)))
            })
            .collect();
        let is_same = |(old, new): (&Listed, &(&SharedDefinition, _))| old.0.origin == new.0.origin;
        let head = listed.iter().zip(&new).take_while(|&it| is_same(it)).count();
        let tail = listed[head..]
            .iter()
            .rev()
            .zip(new[head..].iter().rev())
            .take_while(|&it| is_same(it))
            .count();
        let middle = new[head..new.len() - tail].iter().map(|&(it, numbers)| (it.clone(), numbers));
        let old_middle: Vec<_> = listed.splice(head..listed.len() - tail, middle).collect();
        let new_middle = &listed[head..new.len() - tail];
        // A fragment whose spelling alone has changed means the same to those that spread it.
        let is_respelt = matches!((&old_middle[..], new_middle), ([old], [new]) if old.1 == new.1 && old.0.ast() == new.0.ast());
        let difference = Difference::between(&old_middle, new_middle);

        for definition in &difference.removed {
            self.positions.remove(&definition.origin);
        }
        for (index, (old, &(definition, numbers))) in listed.iter_mut().zip(&new).enumerate() {
            if std::mem::replace(&mut old.1, numbers) != numbers
                || (head..new.len() - tail).contains(&index)
            {
                let position = DefinitionPosition {
                    file: name.clone(),
                    document: numbers.0,
                    entry: numbers.1,
                };
                self.positions.insert(definition.origin, position);
            }
        }
        if !listed.is_empty() {
            self.files.insert(name.clone(), listed);
        }
        self.update_names(name, &difference, is_respelt, changed);
        difference
    }

    fn update_names(
        &mut self,
        file: &str,
        difference: &Difference,
        is_respelt: bool,
        changed: &mut Vec<FactId>,
    ) {
        // Whether each name was spread before, for the names whose spreads come or go.
        let mut was_spread = HashMap::default();
        let all = difference
            .removed
            .iter()
            .map(|it| (it, false))
            .chain(difference.added.iter().map(|it| (it, true)));
        for (definition, is_added) in all {
            changed.extend((!is_added).then(|| Fact::Text(definition.origin).id()));
            let lists = match definition.ast() {
                Definition::FragmentDefinition(_) => &mut self.fragments,
                Definition::OperationDefinition(_) => &mut self.operations,
                _ => continue,
            };
            let name = definition.name();
            if is_added && !name.is_empty() {
                let list = lists.entry(name.into()).or_default();
                list.push(definition.clone());
                self.unsorted.extend((list.len() > 1).then(|| name.into()));
            } else if let Some(list) = lists.get_mut(name) {
                list.retain(|it| it.origin != definition.origin);
                if list.is_empty() {
                    lists.remove(name);
                }
            }
            if !is_respelt {
                changed.extend(facts_of(definition, file));
            }
            for spread in spreads_of(definition.ast()) {
                let spreaders = self.spreaders.entry(spread.name.as_str().into()).or_default();
                was_spread.entry(spread.name.as_str()).or_insert(!spreaders.is_empty());
                if is_added {
                    spreaders.insert(definition.origin);
                } else {
                    spreaders.remove(&definition.origin);
                }
            }
        }
        for (name, was_spread) in was_spread {
            let is_spread = self.spreaders.get(name).is_some_and(|it| !it.is_empty());
            changed.extend((is_spread != was_spread).then(|| Fact::Spread(name).id()));
            if !is_spread {
                self.spreaders.remove(name);
            }
        }
        let [before, after] =
            [&difference.removed, &difference.added].map(|it| it.iter().filter_map(fragment_name));
        changed.extend((!before.eq(after)).then(|| Fact::FragmentNames.id()));
    }

    pub(super) fn sort(&mut self) {
        for name in self.unsorted.drain() {
            for list in [&mut self.fragments, &mut self.operations]
                .into_iter()
                .filter_map(|it| it.get_mut(&name))
            {
                list.sort_by_key(|it| self.positions.get(&it.origin));
            }
        }
    }
}

pub(super) fn fragment_name(definition: &SharedDefinition) -> Option<&str> {
    matches!(definition.ast(), Definition::FragmentDefinition(_)).then(|| definition.name())
}

/// The facts that an operation or a fragment changes by coming or going.
pub(super) fn facts_of(
    definition: &SharedDefinition,
    file: &str,
) -> impl Iterator<Item = FactId> + use<> {
    let facts = match definition.ast() {
        Definition::FragmentDefinition(_) => [Some(Fact::Fragment(definition.name())), None],
        Definition::OperationDefinition(_) => {
            [Some(Fact::Operation(definition.name())), Some(Fact::OperationCount(file))]
        }
        _ => [None, None],
    };
    facts.map(|it| it.map(Fact::id)).into_iter().flatten()
}

impl Difference {
    fn between(old: &[Listed], new: &[Listed]) -> Self {
        let origins = |list: &[Listed]| list.iter().map(|it| it.0.origin).collect::<Vec<_>>();
        let (mut before, mut after) = (origins(old), origins(new));
        let mut kept: HashSet<_> = before.iter().copied().collect();
        after.retain(|origin| kept.contains(origin));
        kept = after.iter().copied().collect();
        before.retain(|origin| kept.contains(origin));
        // Order decides between two definitions of one name, so those that change it count as new.
        if before != after {
            kept.clear();
        }
        let others = |list: &[Listed]| {
            list.iter().filter(|it| !kept.contains(&it.0.origin)).map(|it| it.0.clone()).collect()
        };
        Self { removed: others(old), added: others(new) }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Names<'a> {
    index: &'a Index,
    log: Option<&'a FactLog>,
}

impl<'a> Names<'a> {
    fn record(self, fact: Fact<'_>) {
        self.log.into_iter().for_each(|log| log.record(fact));
    }

    /// The fragments of this name in all files, by position.
    pub(super) fn fragments(self, name: &str) -> &'a [SharedDefinition] {
        self.record(Fact::Fragment(name));
        self.index.fragments.get(name).map_or(&[], Vec::as_slice)
    }

    /// The operations of this name in all files, by position.
    pub(super) fn operations(self, name: &str) -> &'a [SharedDefinition] {
        self.record(Fact::Operation(name));
        self.index.operations.get(name).map_or(&[], Vec::as_slice)
    }

    /// Every fragment, in no order. Only its name and its file may be relied on.
    pub(super) fn all_fragments(self) -> impl Iterator<Item = &'a SharedDefinition> {
        self.record(Fact::FragmentNames);
        self.index.fragments.values().flatten()
    }

    pub(super) fn is_spread(self, name: &str) -> bool {
        self.record(Fact::Spread(name));
        self.index.spreaders.contains_key(name)
    }

    /// Whether the document at `position` has a second operation.
    pub(super) fn has_several_operations(self, position: &DefinitionPosition) -> bool {
        self.record(Fact::OperationCount(&position.file));
        let all = self.index.files.get(&position.file).map_or(&[][..], Vec::as_slice);
        let own = all[all.partition_point(|it| it.1.0 < position.document)..].iter();
        let own = own.take_while(|it| it.1.0 == position.document);
        own.filter(|it| matches!(it.0.ast(), Definition::OperationDefinition(_))).nth(1).is_some()
    }
}

impl Index {
    /// The definitions that spread `name`, in no order. No kept result may depend on it.
    pub(super) fn spreaders(&self, name: &str) -> impl Iterator<Item = Origin> {
        self.spreaders.get(name).into_iter().flatten().copied()
    }
}
