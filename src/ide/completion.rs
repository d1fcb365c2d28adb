//! What may be written at a place.
//!
//! A made-up name is typed at the cursor, in a reparse that is thrown away. Where that name then
//! stands in the tree tells what is wanted, however unfinished the text is.

use foldhash::HashSet;
use smol_str::SmolStr;
use text_size::{TextRange, TextSize};

use super::Workspace;
use super::declaration::SymbolKind;
use super::document::Entry;
use super::keywords::keywords_at;
use super::resolve::{Declared, Site, occurrence_at};
use super::scope::{Located, Scope};
use crate::ast::Definition;
use crate::cst::reparse::TextEdit;
use crate::semantic::{Expected, SharedDefinition, Type};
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
        let analysis = self.analysis();
        let (scope, file) = (Scope::of(self, &analysis, file)?, self.file(file)?);
        let (document, offset) = file.document_at(offset)?;
        let cursor = TextSize::new(offset);
        let parse = document.tree().reparse(&TextEdit::insert(cursor, PLACEHOLDER)).ok()?;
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
        if parse.definition_id(&top).is_some() && !keywords.are_all {
            let start = top.text_range().start().into();
            let entry = Entry::at(
                start,
                SharedDefinition::lower(file.name.clone(), top.green().into_owned()),
            );
            let at = Located { file, document, entry: &entry };
            // Others know the definition as it is without the made-up name.
            let known = document.entry_at(start).filter(|it| it.span().start == start);
            let completer =
                Completer { scope, at, known: known.map(|entry| Located { entry, ..at }) };
            items.extend(
                occurrence_at(scope, at, offset)
                    .into_iter()
                    .flat_map(|it| completer.candidates(it.site)),
            );
        }
        let given = keys_beside(&word);
        let is_constant = word.parent_ancestors().any(|it| it.kind() == SyntaxKind::DEFAULT_VALUE);
        items.retain(|it| {
            !(given.contains(it.label.as_str()) || is_constant && it.kind == SymbolKind::Variable)
        });
        items.sort_by(|a, b| a.label.cmp(&b.label));
        items.dedup_by(|a, b| a.label == b.label);
        Some(Completions { span: document.in_file(span), items })
    }
}

struct Completer<'a> {
    scope: Scope<'a>,
    /// The definition with the made-up name in it.
    at: Located<'a>,
    /// The same without it.
    known: Option<Located<'a>>,
}

impl<'a> Completer<'a> {
    fn candidates(&self, site: Site<'a>) -> Vec<Completion> {
        let schema = self.scope.schema;
        let types = || schema.types().filter(|it| !it.name().starts_with("__"));
        let directives = || schema.directives().map(|it| Declared::whole(it.source));
        let declared: Vec<_> = match site {
            Site::Declaration => Vec::new(),
            Site::Extended(kind) => types()
                .map(Declared::of_type)
                .chain(directives())
                .filter(|it| it.node.kind() == kind)
                .collect(),
            Site::Type(role, parent) => {
                let fits = |ty: &Type<'a>| {
                    role.accepts(ty.kind()) && parent.is_none_or(|it| it.overlaps(*ty))
                };
                types().filter(fits).map(Declared::of_type).collect()
            }
            Site::Field(parent) => {
                let is_here =
                    |name| parent.map_or(name == "__typename", |it| it.field(name).is_some());
                let meta = schema.meta_fields().filter(|it| is_here(it.name()));
                parent
                    .into_iter()
                    .flat_map(Type::fields)
                    .chain(meta)
                    .map(Declared::of_field)
                    .collect()
            }
            Site::InputField(parent) => parent
                .into_iter()
                .flat_map(Type::input_fields)
                .map(Declared::of_input_field)
                .collect(),
            Site::Argument(owner) => owner.into_iter().flat_map(Declared::parameters).collect(),
            Site::Directive(location) => {
                let allowed =
                    schema.directives().filter(|it| it.locations().any(|it| it == location));
                allowed.map(|it| Declared::whole(it.source)).collect()
            }
            Site::Fragment(parent) => self.fragments(parent),
            Site::Variable(_) => self.variables(),
            Site::EnumValue(expected) => return self.values(expected),
        };
        declared.into_iter().filter_map(Completion::of).collect()
    }

    /// The other fragments that can apply in `parent`. If that is unknown, any can.
    fn fragments(&self, parent: Option<Type<'a>>) -> Vec<Declared<'a>> {
        let scope = self.scope;
        let fits = |it: &&SharedDefinition| {
            let Definition::FragmentDefinition(fragment) = it.ast() else { return false };
            let ty = scope.schema.get_type(fragment.type_condition.named_type.as_str());
            self.known.is_none_or(|own| own.origin() != it.origin)
                && parent.is_none_or(|parent| ty.is_some_and(|it| it.overlaps(parent)))
                && scope.fragment(self.at, it.name()).is_some_and(|meant| meant.origin == it.origin)
        };
        scope.names.all_fragments().filter(fits).map(Declared::whole).collect()
    }

    fn variables(&self) -> Vec<Declared<'a>> {
        let is_fragment = matches!(self.at.ast(), Definition::FragmentDefinition(_));
        self.scope.variables_for(self.known.filter(|_| is_fragment).unwrap_or(self.at))
    }

    /// The enum values, variables and literals of the type `expected`.
    fn values(&self, expected: Option<Expected<'a>>) -> Vec<Completion> {
        let ty = expected.map(|it| it.named_type);
        let literals: &[_] = if ty.is_some_and(|it| it.name() == "Boolean") {
            &["true", "false", "null"]
        } else {
            &["null"]
        };
        let fits = |it: &Declared<'a>| {
            ty.zip(it.node.ty()).is_none_or(|(ty, own)| own.innermost_name() == ty.name())
        };
        let variables = self.variables().into_iter().filter(fits).filter_map(Completion::of);
        let variables =
            variables.map(|it| Completion { label: format!("${}", it.label).into(), ..it });
        let values = ty
            .into_iter()
            .flat_map(Type::enum_values)
            .map(Declared::of_value)
            .filter_map(Completion::of);
        values.chain(variables).chain(literals.iter().copied().map(Completion::keyword)).collect()
    }
}

/// The names of the other arguments or object fields, if `word` is the name of one.
fn keys_beside(word: &SyntaxToken) -> HashSet<String> {
    let is_item =
        |it: &SyntaxNode| matches!(it.kind(), SyntaxKind::ARGUMENT | SyntaxKind::OBJECT_FIELD);
    let list = word.parent_ancestors().nth(1).filter(is_item).and_then(|item| item.parent());
    let items = list.into_iter().flat_map(|list| list.children()).filter(is_item);
    items.filter_map(|item| Some(item.first_token()?.text().to_owned())).collect()
}
