//! Hover, go to definition and references.

use foldhash::HashSet;
use smol_str::SmolStr;

use super::Workspace;
use super::declaration::{Declaration, SymbolKind};
use super::index::{Entry, Namespace};
use super::resolve::{Occurrence, Site, occurrence_at, occurrences};
use super::scope::{Declared, Scope, Symbol};
use crate::ast::Definition;
use crate::cst::identity::DefinitionId;
use crate::syntax::ByteSpan;

/// A place in a workspace.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Location {
    /// The name of the file.
    pub file: SmolStr,
    /// The bytes in it.
    pub span: ByteSpan,
}

impl Location {
    /// There is none in a built-in definition.
    pub(super) fn new(entry: &Entry, span: ByteSpan) -> Option<Self> {
        Some(Self { file: entry.file.clone()?, span: entry.place(span) })
    }
}

/// What there is to say about a name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hover {
    /// The name that was asked about.
    pub span: ByteSpan,
    /// What it stands for.
    pub kind: SymbolKind,
    /// The header of its declaration: `Harbour.tide(day: Int = 0): Float`.
    pub signature: String,
    /// Its description.
    pub description: Option<String>,
    /// Why it is deprecated, if it is.
    pub deprecation: Option<String>,
}

/// A name in the workspace.
#[derive(Clone, Copy)]
pub(super) struct Mention<'a> {
    pub(super) entry: &'a Entry,
    pub(super) name: Occurrence<'a>,
}

impl Mention<'_> {
    pub(super) fn is_declaration(&self) -> bool {
        matches!(self.name.site, Site::Declaration(_))
    }

    pub(super) fn location(&self) -> Option<Location> {
        Location::new(self.entry, self.name.span)
    }
}

impl Workspace {
    /// The signature, description and deprecation of the name at `offset`.
    pub fn hover(&self, file: &str, offset: u32) -> Option<Hover> {
        let mention = self.mention_at(file, offset)?;
        let Declared { entry, node } = *self.declarations(mention).first()?;
        let is_member = matches!(
            node,
            Declaration::Field(_) | Declaration::InputField(_) | Declaration::EnumValue(_)
        );
        let owner = entry.ast.name().filter(|_| is_member && !mention.name.name.starts_with("__"));
        Some(Hover {
            span: mention.entry.place(mention.name.span),
            kind: node.kind(),
            signature: owner.map_or(String::new(), |owner| format!("{owner}.")) + &node.signature(),
            description: node.description().map(str::to_owned),
            deprecation: node.deprecation().map(str::to_owned),
        })
    }

    /// Where the name at `offset` is declared. A variable in a fragment is declared in each operation
    /// that uses the fragment; anything else is in one place at most.
    pub fn definition(&self, file: &str, offset: u32) -> Vec<Location> {
        let declarations =
            self.mention_at(file, offset).into_iter().flat_map(|it| self.declarations(it));
        declarations.filter_map(|it| Location::new(it.entry, it.node.name()?.span)).collect()
    }

    /// Every name that stands for the same thing as the one at `offset`, by file and position.
    pub fn references(&self, file: &str, offset: u32, with_declarations: bool) -> Vec<Location> {
        let Some(mention) = self.mention_at(file, offset) else { return Vec::new() };
        let mentions = self.mentions(mention, &mention.name.symbol.into_iter().collect());
        mentions
            .iter()
            .filter(|it| with_declarations || !it.is_declaration())
            .filter_map(Mention::location)
            .collect()
    }

    pub(super) fn mention_at(&self, file: &str, offset: u32) -> Option<Mention<'_>> {
        let definitions = &self.file(file)?.definitions;
        let count = definitions.partition_point(|&id| self.index.get(id).start <= offset);
        let entry = self.index.get(*definitions[..count].last()?);
        Some(Mention { entry, name: occurrence_at(&Scope::of(&self.index, entry), entry, offset)? })
    }

    pub(super) fn declarations<'a>(
        &'a self,
        Mention { entry, name }: Mention<'a>,
    ) -> Vec<Declared<'a>> {
        match (name.site, name.symbol) {
            (Site::Declaration(node), _) => vec![Declared { entry, node }],
            (_, Some(symbol)) if symbol.root.0 == Namespace::Operation => self
                .variables_for(entry)
                .filter(|it| it.node.name().is_some_and(|it| it == name.name))
                .collect(),
            (_, symbol) => symbol
                .and_then(|it| Scope::of(&self.index, entry).declaration(it))
                .into_iter()
                .collect(),
        }
    }

    /// The variables of `entry`, and for a fragment also those of the operations that use it.
    pub(super) fn variables_for<'a>(
        &'a self,
        entry: &'a Entry,
    ) -> impl Iterator<Item = Declared<'a>> {
        let is_fragment = matches!(entry.ast, Definition::FragmentDefinition(_));
        let operations = is_fragment.then(|| self.operations()).into_iter().flatten();
        let users = operations
            .filter(|(_, fragments)| fragments.iter().any(|it| it.id == entry.id))
            .map(|it| it.0);
        [entry].into_iter().chain(users).flat_map(|entry| {
            entry
                .variables()
                .iter()
                .map(move |it| Declared { entry, node: Declaration::Variable(it) })
        })
    }

    /// Each operation, with the fragments that it uses, however indirectly.
    pub(super) fn operations(&self) -> impl Iterator<Item = (&Entry, Vec<&Entry>)> {
        self.files().flat_map(|file| {
            let scope = Scope::new(&self.index, &file.name);
            let operations = self
                .entries(file)
                .filter(|it| matches!(it.ast, Definition::OperationDefinition(_)));
            operations.map(move |it| {
                (
                    it,
                    scope.reachable(
                        it.uses.fragments.iter().map(SmolStr::as_str),
                        &mut HashSet::default(),
                    ),
                )
            })
        })
    }

    /// The names that spell one of `symbols` and are tied to `start`, by file and position.
    pub(super) fn mentions<'a>(
        &'a self,
        start: Mention<'a>,
        symbols: &HashSet<Symbol<'a>>,
    ) -> Vec<Mention<'a>> {
        let Some(symbol) = start.name.symbol else { return vec![start] };
        let mut found = Vec::new();
        // Each list holds definitions that stand or fall together.
        let mut ties: Vec<Vec<DefinitionId>> = Vec::new();
        for file in self.files() {
            let (scope, before) = (Scope::new(&self.index, &file.name), found.len());
            for entry in self.entries(file) {
                let names = occurrences(&scope, entry).into_iter();
                found.extend(
                    names
                        .filter(|it| it.symbol.is_some_and(|it| symbols.contains(&it)))
                        .map(|name| Mention { entry, name }),
                );
            }
            if symbol.root.0 != Namespace::Operation && found.len() > before {
                let declarers = symbols.iter().flat_map(|it| scope.group(it.root).entries.clone());
                ties.push(
                    declarers
                        .chain(found[before..].iter().map(|it| it.entry))
                        .map(|it| it.id)
                        .collect(),
                );
            }
        }
        if symbol.root.0 == Namespace::Operation {
            let users: HashSet<_> = found.iter().map(|it| it.entry.id).collect();
            ties.extend(self.operations().map(|(operation, fragments)| {
                fragments
                    .iter()
                    .map(|it| it.id)
                    .filter(|id| users.contains(id))
                    .chain([operation.id])
                    .collect()
            }));
        } else if self.index.named(symbol.root).next().is_none() {
            // With no declaration to tell them apart, all are taken for the same.
            return found;
        }
        let tied = tied_to(start.entry.id, ties);
        found.retain(|it| tied.contains(&it.entry.id));
        found
    }
}

/// `start` and all that shares a list with it, however indirectly.
pub(super) fn tied_to<T: Copy + Eq + std::hash::Hash>(
    start: T,
    mut ties: Vec<Vec<T>>,
) -> HashSet<T> {
    let mut lists_of = foldhash::HashMap::<T, Vec<usize>>::default();
    for (index, list) in ties.iter().enumerate() {
        list.iter().for_each(|&item| lists_of.entry(item).or_default().push(index));
    }
    let (mut tied, mut waiting) = (HashSet::default(), vec![start]);
    while let Some(item) = waiting.pop() {
        tied.insert(item);
        lists_of
            .remove(&item)
            .into_iter()
            .flatten()
            .for_each(|index| waiting.append(&mut ties[index]));
    }
    tied
}
