//! What may be written at a place.
//!
//! A made-up name is typed at the cursor, in a reparse that is thrown away. Where that name then
//! stands in the tree tells what is wanted, however unfinished the text is.

use foldhash::HashSet;
use smol_str::SmolStr;
use text_size::{TextRange, TextSize};

use super::Workspace;
use super::declaration::SymbolKind;
use super::index::{Entry, Namespace};
use super::keywords::keywords_at;
use super::resolve::{Site, occurrence_at};
use super::scope::{Declared, META_FIELDS, Scope, Symbol};
use crate::ast::{Definition, OperationType};
use crate::cst::reparse::TextEdit;
use crate::syntax::{ByteSpan, SyntaxKind};

const PLACEHOLDER: &str = "graphqlCstCursor";

/// What may be written at a place.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completions {
    /// The word around the cursor, which an item replaces. It does not include a `$` or an `@`.
    pub span: ByteSpan,
    /// In the order of their labels. They are not filtered by what has been typed.
    pub items: Vec<Completion>,
}

/// One thing that may be written.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completion {
    /// The text to write.
    pub label: SmolStr,
    /// What it stands for.
    pub kind: SymbolKind,
    /// Its type, or else its keyword.
    pub detail: String,
    /// Its description.
    pub description: Option<String>,
    /// Whether it has `@deprecated`.
    pub is_deprecated: bool,
}

impl Completion {
    fn keyword(word: &'static str) -> Self {
        let (label, detail) = (SmolStr::new_static(word), String::new());
        Self { label, kind: SymbolKind::Keyword, detail, description: None, is_deprecated: false }
    }

    fn of(Declared { node, .. }: Declared<'_>) -> Option<Self> {
        Some(Self {
            label: node.name().filter(|name| !name.value.contains(PLACEHOLDER))?.as_str().into(),
            kind: node.kind(),
            detail: node.detail(),
            description: node.description().map(str::to_owned),
            is_deprecated: node.deprecation().is_some(),
        })
    }
}

impl Workspace {
    /// What may be written at `offset`. In a string or a comment, that is nothing.
    pub fn completions(&self, file: &str, offset: u32) -> Completions {
        self.try_complete(file, offset)
            .unwrap_or(Completions { span: ByteSpan::empty(offset), items: Vec::new() })
    }

    fn try_complete(&self, file: &str, offset: u32) -> Option<Completions> {
        let (file, cursor) = (self.file(file)?, TextSize::new(offset));
        let parse = file.parse().reparse(&TextEdit::insert(cursor, PLACEHOLDER)).ok()?;
        let word =
            parse.syntax().covering_element(TextRange::at(cursor, TextSize::of(PLACEHOLDER)));
        let word = word.into_token().filter(|token| token.kind() == SyntaxKind::IDENT)?;
        let span = ByteSpan::new(
            word.text_range().start().into(),
            (word.text_range().end() - TextSize::of(PLACEHOLDER)).into(),
        );

        let keywords = keywords_at(&word);
        let mut items: Vec<_> = keywords.words.into_iter().map(Completion::keyword).collect();
        let top = word
            .parent_ancestors()
            .find(|node| node.parent().is_some_and(|it| it.parent().is_none()))?;
        if let Some(id) = parse.definition_id(&top).filter(|_| !keywords.are_all) {
            let entry = Entry::new(
                id,
                Some(file.name.clone()),
                top.text_range().start().into(),
                &top.green(),
            );
            let scope = Scope::new(&self.index, &file.name);
            items.extend(
                occurrence_at(&scope, &entry, offset)
                    .into_iter()
                    .flat_map(|it| self.candidates(&scope, &entry, it.site)),
            );
        }
        items.sort_by(|a, b| a.label.cmp(&b.label));
        items.dedup_by(|a, b| a.label == b.label);
        Some(Completions { span, items })
    }

    fn candidates<'a>(
        &'a self,
        scope: &Scope<'a>,
        entry: &'a Entry,
        site: Site<'a>,
    ) -> Vec<Completion> {
        let all = |namespace| {
            scope
                .names(namespace)
                .filter_map(move |name| scope.declaration(Symbol::new(namespace, name)))
        };
        let members = |ty: Option<&'a str>, kind| {
            let members =
                ty.into_iter().flat_map(|ty| scope.children(Symbol::new(Namespace::Type, ty)));
            members.filter(move |it| it.node.kind() == kind)
        };
        let declared: Vec<_> = match site {
            Site::Declaration(_) => Vec::new(),
            Site::Extended(kind) => all(Namespace::Type).chain(all(Namespace::Directive)).filter(|it| it.node.kind() == kind).collect(),
            Site::Type(kinds) => all(Namespace::Type).filter(|it| kinds.contains(&it.node.kind())).collect(),
            Site::Field(parent) => {
                let is_root = parent.is_some() && parent == scope.root_type(OperationType::Query);
                let meta = scope.group(META_FIELDS).members().take(if is_root { usize::MAX } else { 1 });
                members(parent, SymbolKind::Field).chain(meta).collect()
            }
            Site::InputField(parent) => members(parent, SymbolKind::InputField).collect(),
            Site::Argument(owner) => owner.map(|owner| scope.children(owner)).unwrap_or_default(),
            Site::Directive(location) => all(Namespace::Directive)
                .filter(|it| matches!(&it.entry.ast, Definition::DirectiveDefinition(it) if it.locations.iter().any(|it| it.value == location)))
                .collect(),
            Site::Fragment(parent) => {
                let related = parent.filter(|&parent| scope.kind_of_type(parent).is_some()).map(|it| overlapping(scope, it));
                let applies = |it: &Declared<'a>| match (&it.entry.ast, &related) {
                    (Definition::FragmentDefinition(fragment), Some(types)) => types.contains(fragment.type_condition.named_type.as_str()),
                    _ => true,
                };
                all(Namespace::Fragment).filter(|it| it.entry.id != entry.id && applies(it)).collect()
            }
            Site::Variable => self.variables_for(entry).collect(),
            Site::EnumValue(expected) => {
                let literals: &[_] = if expected == Some("Boolean") { &["true", "false", "null"] } else { &["null"] };
                let variables = self.variables_for(entry).filter(|it| expected.is_none_or(|ty| it.node.type_name() == Some(ty)));
                let variables = variables.filter_map(Completion::of).map(|it| Completion { label: format!("${}", it.label).into(), ..it });
                let values = members(expected, SymbolKind::EnumValue).filter_map(Completion::of);
                return values.chain(variables).chain(literals.iter().copied().map(Completion::keyword)).collect();
            }
        };
        declared.into_iter().filter_map(Completion::of).collect()
    }
}

/// The types of which an object may also be, if it is of the type `parent`.
fn overlapping<'a>(scope: &Scope<'a>, parent: &'a str) -> HashSet<&'a str> {
    // Each abstract type, with one type that it may be.
    let mut pairs = Vec::new();
    for name in scope.index.names(Namespace::Type) {
        for entry in scope.index.named((Namespace::Type, name)) {
            let node = Declared::whole(entry).node;
            pairs.extend(node.interfaces().iter().map(|interface| (interface.as_str(), name)));
            pairs.extend(node.union_members().iter().map(|member| (name, member.as_str())));
        }
    }
    let below: HashSet<_> =
        pairs.iter().filter(|pair| pair.0 == parent).map(|pair| pair.1).chain([parent]).collect();
    pairs
        .iter()
        .filter(|pair| below.contains(pair.1))
        .map(|pair| pair.0)
        .chain(below.iter().copied())
        .collect()
}
