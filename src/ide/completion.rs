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
use crate::ast::{Definition, Name, OperationType};
use crate::cst::reparse::TextEdit;
use crate::syntax::{ByteSpan, SyntaxKind, SyntaxNode, SyntaxToken};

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
        let given = keys_beside(&word);
        let is_constant = word.parent_ancestors().any(|it| it.kind() == SyntaxKind::DEFAULT_VALUE);
        items.retain(|it| {
            !(given.contains(it.label.as_str()) || is_constant && it.kind == SymbolKind::Variable)
        });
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
        let declared: Vec<_> = match site {
            Site::Declaration(_) => Vec::new(),
            Site::Extended(kind) => {
                let both = all(Namespace::Type).chain(all(Namespace::Directive));
                both.filter(|it| it.node.kind() == kind).collect()
            }
            Site::Type(kinds, parent) => {
                let applies = applies_in(scope, parent);
                let types = all(Namespace::Type).filter(|it| kinds.contains(&it.node.kind()));
                types.filter(|it| applies(it.node.name())).collect()
            }
            Site::Field(parent) => {
                let is_root = parent.is_some() && parent == scope.root_type(OperationType::Query);
                let meta = scope.group(META_FIELDS).members();
                let meta = meta.take(if is_root { usize::MAX } else { 1 });
                members(scope, parent, SymbolKind::Field).chain(meta).collect()
            }
            Site::InputField(parent) => members(scope, parent, SymbolKind::InputField).collect(),
            Site::Argument(owner) => owner.map(|owner| scope.children(owner)).unwrap_or_default(),
            Site::Directive(location) => {
                let is_allowed = |it: &Declared<'a>| match &it.entry.ast {
                    Definition::DirectiveDefinition(it) => {
                        it.locations.iter().any(|it| it.value == location)
                    }
                    _ => false,
                };
                all(Namespace::Directive).filter(is_allowed).collect()
            }
            Site::Fragment(parent) => {
                let applies = applies_in(scope, parent);
                let fits = |it: &Declared<'a>| match &it.entry.ast {
                    Definition::FragmentDefinition(it) => {
                        applies(Some(&it.type_condition.named_type))
                    }
                    _ => false,
                };
                all(Namespace::Fragment).filter(|it| it.entry.id != entry.id && fits(it)).collect()
            }
            Site::Variable => self.variables_for(entry).collect(),
            Site::EnumValue(expected) => return self.values(scope, entry, expected),
        };
        declared.into_iter().filter_map(Completion::of).collect()
    }

    /// The enum values, variables and literals of the type `expected`.
    fn values<'a>(
        &'a self,
        scope: &Scope<'a>,
        entry: &'a Entry,
        expected: Option<&'a str>,
    ) -> Vec<Completion> {
        let literals: &[_] =
            if expected == Some("Boolean") { &["true", "false", "null"] } else { &["null"] };
        let variables = self
            .variables_for(entry)
            .filter(|it| expected.is_none_or(|ty| it.node.type_name() == Some(ty)))
            .filter_map(Completion::of)
            .map(|it| Completion { label: format!("${}", it.label).into(), ..it });
        let values = members(scope, expected, SymbolKind::EnumValue).filter_map(Completion::of);
        values.chain(variables).chain(literals.iter().copied().map(Completion::keyword)).collect()
    }
}

fn members<'a>(
    scope: &Scope<'a>,
    ty: Option<&'a str>,
    kind: SymbolKind,
) -> impl Iterator<Item = Declared<'a>> {
    let members = ty.into_iter().flat_map(|ty| scope.children(Symbol::new(Namespace::Type, ty)));
    members.filter(move |it| it.node.kind() == kind)
}

/// The names of the other arguments or object fields, if `word` is the name of one.
fn keys_beside(word: &SyntaxToken) -> HashSet<String> {
    let is_item =
        |it: &SyntaxNode| matches!(it.kind(), SyntaxKind::ARGUMENT | SyntaxKind::OBJECT_FIELD);
    let list = word.parent_ancestors().nth(1).filter(is_item).and_then(|item| item.parent());
    let items = list.into_iter().flat_map(|list| list.children()).filter(is_item);
    items.filter_map(|item| Some(item.first_token()?.text().to_owned())).collect()
}

/// Tells whether a fragment on some type can apply in `parent`. If that is unknown, any can.
fn applies_in<'a>(
    scope: &Scope<'a>,
    parent: Option<&'a str>,
) -> impl Fn(Option<&Name<'_>>) -> bool + use<'a> {
    let known = parent.filter(|&parent| scope.kind_of_type(parent).is_some());
    let types = known.map(|parent| overlapping(scope, parent));
    move |name| types.as_ref().zip(name).is_none_or(|(types, name)| types.contains(name.as_str()))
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
