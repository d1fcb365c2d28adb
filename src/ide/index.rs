//! Each definition's AST, and the definitions under each name.
//!
//! An entry knows nothing of any other, and its spans count from its own start. So it stays right
//! until its own text changes.

use std::sync::LazyLock;

use foldhash::{HashMap, HashSet};
use rowan::GreenNodeData;
use smol_str::SmolStr;

use crate::ast::{self, AstNode, Definition, Visit, lower_definition};
use crate::cst::identity::DefinitionId;
use crate::cst::parse::Parse;
use crate::syntax::ByteSpan;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Namespace {
    /// Its one name is empty.
    Schema,
    Type,
    Directive,
    Fragment,
    Operation,
}

/// A name that the whole workspace can see.
pub(super) type Key<'a> = (Namespace, &'a str);

pub(super) struct Entry {
    pub(super) id: DefinitionId,
    /// There is none for a built-in definition.
    pub(super) file: Option<SmolStr>,
    pub(super) start: u32,
    pub(super) ast: Definition<'static>,
    pub(super) uses: Uses,
}

/// What an operation or a fragment takes from others.
#[derive(Default, PartialEq)]
pub(super) struct Uses {
    pub(super) fragments: Vec<SmolStr>,
    /// The variables that it uses and does not declare.
    pub(super) free_variables: Vec<SmolStr>,
}

impl Visit<'_, '_> for Uses {
    fn visit_fragment_spread(&mut self, node: &ast::FragmentSpread<'_>) {
        self.fragments.push(node.name.as_str().into());
        node.arguments.iter().for_each(|it| it.accept(self));
        node.directives.iter().for_each(|it| it.accept(self));
    }

    fn visit_variable(&mut self, node: &ast::Variable<'_>) {
        self.free_variables.extend((!node.name.is_missing()).then(|| node.name.as_str().into()));
    }
}

impl Entry {
    pub(super) fn new(
        id: DefinitionId,
        file: Option<SmolStr>,
        start: u32,
        node: &GreenNodeData,
    ) -> Self {
        let ast = lower_definition(node).into_owned();
        let mut entry = Self { id, file, start, ast, uses: Uses::default() };
        if entry.ast.is_executable() {
            let mut uses = Uses::default();
            entry.ast.accept(&mut uses);
            // Relay declares the variables of a fragment in a directive.
            let relay = entry.ast.directives().iter().filter(|it| it.name == "argumentDefinitions");
            let relay = relay.flat_map(|it| &it.arguments).map(|it| &it.name);
            let declared: HashSet<_> = entry
                .variables()
                .iter()
                .map(|it| &it.variable)
                .chain(relay)
                .map(ast::Name::as_str)
                .collect();
            uses.free_variables.retain(|name| !declared.contains(name.as_str()));
            for names in [&mut uses.fragments, &mut uses.free_variables] {
                names.sort_unstable();
                names.dedup();
            }
            entry.uses = uses;
        }
        entry
    }

    /// The name under which others find it. An operation has none, as nothing refers to one.
    pub(super) fn key(&self) -> Option<Key<'_>> {
        let namespace = match self.ast {
            Definition::SchemaDefinition(_) | Definition::SchemaExtension(_) => {
                return Some((Namespace::Schema, ""));
            }
            Definition::TypeDefinition(_) | Definition::TypeExtension(_) => Namespace::Type,
            Definition::DirectiveDefinition(_) | Definition::DirectiveExtension(_) => {
                Namespace::Directive
            }
            Definition::FragmentDefinition(_) => Namespace::Fragment,
            Definition::OperationDefinition(_) | Definition::TemplateHole(_) => return None,
        };
        self.ast.name().filter(|name| !name.is_missing()).map(|name| (namespace, name.as_str()))
    }

    pub(super) fn is_extension(&self) -> bool {
        matches!(
            self.ast,
            Definition::SchemaExtension(_)
                | Definition::TypeExtension(_)
                | Definition::DirectiveExtension(_)
        )
    }

    pub(super) fn variables(&self) -> &[ast::VariableDefinition<'static>] {
        match &self.ast {
            Definition::OperationDefinition(it) => &it.variable_definitions,
            Definition::FragmentDefinition(it) => &it.variable_definitions,
            _ => &[],
        }
    }

    /// Where a span of its AST is in its file.
    pub(super) fn place(&self, span: ByteSpan) -> ByteSpan {
        span.shifted(self.start)
    }

    fn is_users_type(&self) -> bool {
        self.file.is_some()
            && self.key().is_some()
            && matches!(self.ast, Definition::TypeDefinition(_))
    }
}

#[derive(Default)]
pub(super) struct Index {
    entries: HashMap<DefinitionId, Entry>,
    names: HashMap<(Namespace, SmolStr), HashSet<DefinitionId>>,
    users_types: usize,
}

impl Index {
    pub(super) fn with_built_ins() -> Self {
        static BUILT_IN: LazyLock<Parse> =
            LazyLock::new(|| crate::cst::parser::parse(include_str!("built_in.graphql")));
        let mut index = Self::default();
        BUILT_IN
            .green_definitions()
            .for_each(|(id, node, start)| index.insert(Entry::new(id, None, start, node)));
        index
    }

    pub(super) fn insert(&mut self, entry: Entry) {
        if let Some((namespace, name)) = entry.key() {
            self.names.entry((namespace, name.into())).or_default().insert(entry.id);
        }
        self.users_types += usize::from(entry.is_users_type());
        self.entries.insert(entry.id, entry);
    }

    pub(super) fn remove(&mut self, id: DefinitionId) -> Option<Entry> {
        let entry = self.entries.remove(&id)?;
        if let Some(key) = entry.key().map(|(namespace, name)| (namespace, name.into()))
            && self.names.get_mut(&key).is_some_and(|ids| ids.remove(&id) && ids.is_empty())
        {
            self.names.remove(&key);
        }
        self.users_types -= usize::from(entry.is_users_type());
        Some(entry)
    }

    /// Sets where a definition starts, and gives where it did before.
    pub(super) fn move_to(&mut self, id: DefinitionId, start: u32) -> Option<u32> {
        self.entries.get_mut(&id).map(|entry| std::mem::replace(&mut entry.start, start))
    }

    pub(super) fn get(&self, id: DefinitionId) -> &Entry {
        &self.entries[&id]
    }

    /// The definitions and extensions with this name, in no order.
    pub(super) fn named(
        &self,
        (namespace, name): Key<'_>,
    ) -> impl Iterator<Item = &Entry> + use<'_> {
        self.names.get(&(namespace, name.into())).into_iter().flatten().map(|&id| self.get(id))
    }

    /// The names in a namespace, in no order.
    pub(super) fn names(&self, namespace: Namespace) -> impl Iterator<Item = &str> {
        self.names.keys().filter(move |key| key.0 == namespace).map(|key| key.1.as_str())
    }

    /// Whether any file defines a type. Extensions alone are a client's additions to a schema that
    /// is somewhere else.
    pub(super) fn has_schema(&self) -> bool {
        self.users_types > 0
    }
}
