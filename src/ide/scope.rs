//! What names mean as seen from one file.
//!
//! Of several definitions of a name, those in the nearest folder win. Types that tie are read as
//! one, as the subgraphs of a federated schema need.

use std::cell::{OnceCell, RefCell};
use std::cmp::Reverse;
use std::rc::Rc;

use foldhash::{HashMap, HashSet};

use super::declaration::{Declaration, SymbolKind};
use super::index::{Entry, Index, Key, Namespace};
use crate::ast::OperationType;
use crate::cst::identity::DefinitionId;

/// The built-in type that holds `__typename` and the other fields that no schema declares.
pub(super) const META_FIELDS: Key<'static> = (Namespace::Type, "__Meta");

/// A schema coordinate that can also start at a fragment or an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Symbol<'a> {
    pub(super) root: Key<'a>,
    pub(super) member: Option<&'a str>,
    pub(super) parameter: Option<&'a str>,
}

impl<'a> Symbol<'a> {
    pub(super) fn new(namespace: Namespace, name: &'a str) -> Self {
        Self { root: (namespace, name), member: None, parameter: None }
    }

    /// The member or the parameter of this symbol that is called `name`.
    pub(super) fn child(self, name: &'a str) -> Self {
        match (self.root.0, self.member) {
            (Namespace::Type, None) => Self { member: Some(name), ..self },
            _ => Self { parameter: Some(name), ..self },
        }
    }

    /// The symbol beside this one that is called `name`.
    pub(super) fn renamed(self, name: &'a str) -> Self {
        match (self.member, self.parameter) {
            (_, Some(_)) => Self { parameter: Some(name), ..self },
            (Some(_), _) => Self { member: Some(name), ..self },
            _ => Self::new(self.root.0, name),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Declared<'a> {
    pub(super) entry: &'a Entry,
    pub(super) node: Declaration<'a>,
}

impl<'a> Declared<'a> {
    pub(super) fn whole(entry: &'a Entry) -> Self {
        Self { entry, node: Declaration::Definition(&entry.ast) }
    }
}

/// The definitions that a name stands for, nearest first, and then their extensions.
pub(super) struct Group<'a> {
    pub(super) entries: Vec<&'a Entry>,
    members: OnceCell<HashMap<&'a str, Declared<'a>>>,
}

impl<'a> Group<'a> {
    pub(super) fn declarations(&self) -> impl Iterator<Item = Declared<'a>> {
        self.entries.iter().map(|entry| Declared::whole(entry))
    }

    pub(super) fn members(&self) -> impl DoubleEndedIterator<Item = Declared<'a>> + use<'a> {
        let members = self
            .declarations()
            .flat_map(|it| it.node.members().map(move |node| Declared { node, ..it }));
        members.collect::<Vec<_>>().into_iter()
    }

    fn member(&self, name: &str) -> Option<Declared<'a>> {
        // In reverse, so that the nearest is the one that stays.
        let index =
            || self.members().rev().filter_map(|it| Some((it.node.name()?.as_str(), it))).collect();
        self.members.get_or_init(index).get(name).copied()
    }

    /// Whether the workspace itself defines it, so that what it does not list does not exist.
    pub(super) fn is_closed(&self) -> bool {
        self.entries.first().is_some_and(|entry| entry.file.is_some() && !entry.is_extension())
    }
}

pub(super) struct Scope<'a> {
    pub(super) index: &'a Index,
    file: &'a str,
    groups: RefCell<HashMap<Key<'a>, Rc<Group<'a>>>>,
    /// The names that have been looked up. `None` stands for all of a namespace.
    consulted: RefCell<HashSet<(Namespace, Option<&'a str>)>>,
}

/// How many folders two paths share.
fn shared_folders(a: &str, b: &str) -> usize {
    a.bytes().zip(b.bytes()).take_while(|(a, b)| a == b).filter(|&(byte, _)| byte == b'/').count()
}

/// Greater for an entry that is nearer to `file`. A built-in one is furthest.
fn nearness(entry: &Entry, file: &str) -> Option<usize> {
    entry.file.as_ref().map(|own| shared_folders(own, file))
}

fn usual_root(operation: OperationType) -> &'static str {
    match operation {
        OperationType::Query => "Query",
        OperationType::Mutation => "Mutation",
        OperationType::Subscription => "Subscription",
    }
}

impl<'a> Scope<'a> {
    pub(super) fn new(index: &'a Index, file: &'a str) -> Self {
        Self { index, file, groups: RefCell::default(), consulted: RefCell::default() }
    }

    /// The scope of the file that `entry` is in.
    pub(super) fn of(index: &'a Index, entry: &'a Entry) -> Self {
        Self::new(index, entry.file.as_deref().unwrap_or_default())
    }

    pub(super) fn take_consulted(&self) -> HashSet<(Namespace, Option<&'a str>)> {
        self.consulted.take()
    }

    pub(super) fn group(&self, key: Key<'a>) -> Rc<Group<'a>> {
        self.consulted.borrow_mut().insert((key.0, Some(key.1)));
        let gather =
            || Rc::new(Group { entries: self.gather(key, self.file), members: OnceCell::new() });
        self.groups.borrow_mut().entry(key).or_insert_with(gather).clone()
    }

    /// The entries that `key` stands for in the file `from`.
    fn gather(&self, key: Key<'a>, from: &str) -> Vec<&'a Entry> {
        let mut all: Vec<_> = self.index.named(key).collect();
        all.sort_by_cached_key(|entry| {
            let file = entry.file.as_deref();
            let depth = file.map(|file| file.matches('/').count());
            (
                entry.is_extension(),
                file != Some(from),
                Reverse(nearness(entry, from)),
                depth,
                file,
                entry.start,
            )
        });
        let (definitions, extensions) =
            all.split_at(all.partition_point(|entry| !entry.is_extension()));
        let Some(best) = definitions.first().map(|entry| nearness(entry, from)) else {
            return all;
        };
        let can_tie = matches!(key.0, Namespace::Type | Namespace::Schema);
        let winners =
            if can_tie { definitions.partition_point(|it| nearness(it, from) == best) } else { 1 };
        let (winners, losers) = definitions.split_at(winners);
        // An extension belongs to the definitions that are nearest to itself.
        let mut belongs = HashMap::default();
        let extensions = extensions.iter().filter(|extension| {
            let file = extension.file.as_deref().unwrap_or_default();
            let nearest =
                |entries: &[&Entry]| entries.iter().map(|entry| nearness(entry, file)).max();
            *belongs.entry(file).or_insert_with(|| nearest(winners) >= nearest(losers))
        });
        winners.iter().chain(extensions).copied().collect()
    }

    /// Every name in a namespace, in no order.
    pub(super) fn names(&self, namespace: Namespace) -> impl Iterator<Item = &'a str> + use<'a> {
        self.consulted.borrow_mut().insert((namespace, None));
        self.index.names(namespace).filter(|name| !name.starts_with("__"))
    }

    pub(super) fn declaration(&self, symbol: Symbol<'a>) -> Option<Declared<'a>> {
        let group = self.group(symbol.root);
        let found = match symbol.member {
            None => group.declarations().next()?,
            Some(name) if name.starts_with("__") => {
                group.member(name).or_else(|| self.group(META_FIELDS).member(name))?
            }
            Some(name) => group.member(name)?,
        };
        let Some(name) = symbol.parameter else { return Some(found) };
        let node = found.node.parameters().find(|it| it.name().is_some_and(|it| it == name))?;
        Some(Declared { node, ..found })
    }

    /// The members of a type, or the parameters of anything else.
    pub(super) fn children(&self, symbol: Symbol<'a>) -> Vec<Declared<'a>> {
        match (symbol.root.0, symbol.member) {
            (Namespace::Type, None) => self.group(symbol.root).members().collect(),
            _ => self
                .declaration(symbol)
                .iter()
                .flat_map(|&it| it.node.parameters().map(move |node| Declared { node, ..it }))
                .collect(),
        }
    }

    pub(super) fn kind_of_type(&self, name: &'a str) -> Option<SymbolKind> {
        self.declaration(Symbol::new(Namespace::Type, name)).map(|it| it.node.kind())
    }

    pub(super) fn root_type(&self, operation: OperationType) -> Option<&'a str> {
        let schema = self.group((Namespace::Schema, ""));
        let mut roots = schema.declarations().flat_map(|it| it.node.root_types());
        let named = roots.find(|root| root.operation_type == operation);
        let named = named.map(|root| root.named_type.as_str());
        let usual = usual_root(operation);
        if !schema.is_closed() || named == Some(usual) {
            return named.or(Some(usual));
        }
        // A `schema` further away than the usual type is that of another project.
        let near = |group: &Group<'_>| {
            group.entries.first().filter(|_| group.is_closed()).map(|it| nearness(it, self.file))
        };
        if near(&self.group((Namespace::Type, usual))) > near(&schema) {
            Some(usual)
        } else {
            named
        }
    }

    /// Whether operations start at this type only because of what it is called.
    pub(super) fn is_root_by_name(&self, name: &str) -> bool {
        let schema = self.group((Namespace::Schema, ""));
        let mut listed = schema.declarations().flat_map(|it| it.node.root_types());
        [OperationType::Query, OperationType::Mutation, OperationType::Subscription]
            .into_iter()
            .any(|operation| self.root_type(operation) == Some(name))
            && !listed.any(|root| root.named_type == name)
    }

    /// Whether the query type is extended and not defined, as in a client with local state.
    pub(super) fn extends_a_remote_schema(&self) -> bool {
        let root = self.root_type(OperationType::Query).map(|it| self.group((Namespace::Type, it)));
        root.is_some_and(|root| !root.entries.is_empty() && !root.is_closed())
    }

    /// The fragments that `names` lead to, less those in `seen`, to which they are added.
    pub(super) fn reachable(
        &self,
        names: impl Iterator<Item = &'a str>,
        seen: &mut HashSet<DefinitionId>,
    ) -> Vec<&'a Entry> {
        let mut waiting: Vec<_> = names.filter_map(|name| self.fragment(name, self.file)).collect();
        let mut found = Vec::new();
        while let Some(fragment) = waiting.pop() {
            if seen.insert(fragment.id) {
                let file = fragment.file.as_deref().unwrap_or_default();
                waiting.extend(
                    fragment.uses.fragments.iter().filter_map(|it| self.fragment(it, file)),
                );
                found.push(fragment);
            }
        }
        found
    }

    /// The fragment that `name` stands for where `file` spreads it.
    fn fragment(&self, name: &'a str, file: &'a str) -> Option<&'a Entry> {
        let key = (Namespace::Fragment, name);
        let nearest = *self.group(key).entries.first()?;
        if file == self.file || self.index.named(key).nth(1).is_none() {
            return Some(nearest);
        }
        self.gather(key, file).first().copied()
    }
}
