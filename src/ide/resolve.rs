//! Goes through the names of one definition, and tells of each where it stands.
//!
//! Every query that needs meaning is built on this one walk.

use super::declaration::{Declaration, SymbolKind};
use super::index::{Entry, Namespace};
use super::scope::{Declared, Scope, Symbol};
use crate::ast::*;
use crate::syntax::ByteSpan;

/// A name in the text.
#[derive(Clone, Copy)]
pub(super) struct Occurrence<'a> {
    /// It is empty where a broken text lacks it.
    pub(super) name: &'a str,
    /// From the start of its definition.
    pub(super) span: ByteSpan,
    pub(super) site: Site<'a>,
    /// What it names, if that much is known. The symbol need not exist.
    pub(super) symbol: Option<Symbol<'a>>,
}

/// What may stand in the place of a name. Types are those in which it is to be looked up, if known.
#[derive(Clone, Copy)]
pub(super) enum Site<'a> {
    Declaration(Declaration<'a>),
    /// The name in an extension.
    Extended(SymbolKind),
    /// The kinds that fit, and for an inline fragment the type around it.
    Type(&'static [SymbolKind], Option<&'a str>),
    Field(Option<&'a str>),
    InputField(Option<&'a str>),
    EnumValue(Option<&'a str>),
    /// With the field, directive or fragment that takes it.
    Argument(Option<Symbol<'a>>),
    Directive(DirectiveLocationKind),
    Fragment(Option<&'a str>),
    Variable,
}

const COMPOSITE: &[SymbolKind] = &[SymbolKind::Object, SymbolKind::Interface, SymbolKind::Union];
const INPUT: &[SymbolKind] = &[SymbolKind::Scalar, SymbolKind::Enum, SymbolKind::InputObject];
const OUTPUT: &[SymbolKind] = &[
    SymbolKind::Scalar,
    SymbolKind::Enum,
    SymbolKind::Object,
    SymbolKind::Interface,
    SymbolKind::Union,
];

/// The names in `entry`, in source order.
pub(super) fn occurrences<'a>(scope: &Scope<'a>, entry: &'a Entry) -> Vec<Occurrence<'a>> {
    let mut resolver = Resolver { scope, entry, found: Vec::new(), locals: Default::default() };
    resolver.definition();
    resolver.found.sort_by_key(|it| it.span.start);
    resolver.found
}

/// The name at or just before `offset`, which counts from the start of the file.
pub(super) fn occurrence_at<'a>(
    scope: &Scope<'a>,
    entry: &'a Entry,
    offset: u32,
) -> Option<Occurrence<'a>> {
    occurrences(scope, entry).into_iter().rfind(|it| {
        let span = entry.place(it.span);
        // The `$` or `@` belongs to the name after it.
        let has_sigil = matches!(
            it.site,
            Site::Variable | Site::Directive(_) | Site::Declaration(Declaration::Variable(_))
        );
        !it.name.is_empty()
            && (span.start.saturating_sub(has_sigil.into())..=span.end).contains(&offset)
    })
}

/// An operation's variable has no root of its own, since fragments share it between operations.
pub(super) fn operation_variable(name: &str) -> Symbol<'_> {
    Symbol::new(Namespace::Operation, "").child(name)
}

struct Resolver<'s, 'a> {
    scope: &'s Scope<'a>,
    entry: &'a Entry,
    found: Vec<Occurrence<'a>>,
    /// The variables that a fragment declares for itself.
    locals: foldhash::HashMap<&'a str, Symbol<'a>>,
}

fn member_of<'a>(ty: Option<&'a str>, name: &'a str) -> Option<Symbol<'a>> {
    ty.map(|ty| Symbol::new(Namespace::Type, ty).child(name))
}

impl<'a> Resolver<'_, 'a> {
    fn add(&mut self, name: &'a Name<'a>, site: Site<'a>, symbol: Option<Symbol<'a>>) {
        self.found.push(Occurrence { name: name.as_str(), span: name.span, site, symbol });
    }

    fn add_type(&mut self, name: &'a Name<'a>, kinds: &'static [SymbolKind]) -> Option<&'a str> {
        self.add_type_at(name, Site::Type(kinds, None))
    }

    fn add_type_at(&mut self, name: &'a Name<'a>, site: Site<'a>) -> Option<&'a str> {
        self.add(name, site, Some(Symbol::new(Namespace::Type, name.as_str())));
        Some(name.as_str())
    }

    fn type_of(&self, symbol: Option<Symbol<'a>>) -> Option<&'a str> {
        self.scope.declaration(symbol?)?.node.type_name()
    }

    fn definition(&mut self) {
        let (entry, Declared { node, .. }) = (self.entry, Declared::whole(self.entry));
        let symbol = entry.key().map(|(namespace, name)| Symbol::new(namespace, name));
        if let Some(name) = entry.ast.name() {
            self.add(
                name,
                if entry.is_extension() {
                    Site::Extended(node.kind())
                } else {
                    Site::Declaration(node)
                },
                symbol,
            );
        }
        for (names, kinds) in [
            (node.interfaces(), &[SymbolKind::Interface]),
            (node.union_members(), &[SymbolKind::Object]),
        ] {
            names.iter().for_each(|name| _ = self.add_type(name, kinds));
        }
        node.root_types()
            .iter()
            .for_each(|root| _ = self.add_type(&root.named_type, &[SymbolKind::Object]));
        let is_operation = matches!(entry.ast, Definition::OperationDefinition(_));
        for child in node.members().chain(node.parameters()) {
            self.declaration(
                child,
                if is_operation { Some(Symbol::new(Namespace::Operation, "")) } else { symbol },
            );
        }
        self.directives(node.directives(), location(node));
        match &entry.ast {
            Definition::OperationDefinition(it) => {
                self.selections(&it.selection_set, self.scope.root_type(it.operation_type))
            }
            Definition::FragmentDefinition(it) => {
                let parent = self.add_type(&it.type_condition.named_type, COMPOSITE);
                self.selections(&it.selection_set, parent);
            }
            _ => {}
        }
    }

    /// A field, an argument, an enum value or a variable of `owner`.
    fn declaration(&mut self, node: Declaration<'a>, owner: Option<Symbol<'a>>) {
        let symbol = owner.zip(node.name()).map(|(owner, name)| owner.child(name.as_str()));
        if let Some(name) = node.name() {
            self.add(name, Site::Declaration(node), symbol);
            self.locals.extend(
                symbol.filter(|it| it.root.0 == Namespace::Fragment).map(|it| (name.as_str(), it)),
            );
        }
        node.parameters().for_each(|parameter| self.declaration(parameter, symbol));
        let kinds = if node.kind() == SymbolKind::Field { OUTPUT } else { INPUT };
        let ty = node.ty().and_then(|ty| self.add_type(ty.innermost_name(), kinds));
        node.default_value().into_iter().for_each(|value| self.value(value, ty));
        self.directives(node.directives(), location(node));
    }

    fn selections(&mut self, set: &'a SelectionSet<'a>, parent: Option<&'a str>) {
        for selection in &set.selections {
            match selection {
                Selection::Field(it) => {
                    // Apollo Client resolves a `@client` field itself, so no schema need have it.
                    let is_local = it.directives.iter().any(|it| it.name == "client");
                    let symbol = member_of(parent, it.name.as_str())
                        .filter(|&it| !is_local || self.scope.declaration(it).is_some());
                    self.add(&it.name, Site::Field(parent), symbol);
                    self.arguments(&it.arguments, symbol);
                    self.directives(&it.directives, DirectiveLocationKind::Field);
                    it.selection_set
                        .iter()
                        .for_each(|set| self.selections(set, self.type_of(symbol)));
                }
                Selection::FragmentSpread(it) => {
                    let symbol = Some(Symbol::new(Namespace::Fragment, it.name.as_str()));
                    self.add(&it.name, Site::Fragment(parent), symbol);
                    self.arguments(&it.arguments, symbol);
                    self.directives(&it.directives, DirectiveLocationKind::FragmentSpread);
                }
                Selection::InlineFragment(it) => {
                    let parent = it.type_condition.as_ref().map_or(parent, |on| {
                        self.add_type_at(&on.named_type, Site::Type(COMPOSITE, parent))
                    });
                    self.directives(&it.directives, DirectiveLocationKind::InlineFragment);
                    self.selections(&it.selection_set, parent);
                }
                Selection::TemplateHole(_) => {}
            }
        }
    }

    fn directives(
        &mut self,
        directives: &'a [DirectiveAnnotation<'a>],
        location: DirectiveLocationKind,
    ) {
        for directive in directives {
            let symbol = Some(Symbol::new(Namespace::Directive, directive.name.as_str()));
            self.add(&directive.name, Site::Directive(location), symbol);
            self.arguments(&directive.arguments, symbol);
        }
    }

    fn arguments(&mut self, arguments: &'a [Argument<'a>], owner: Option<Symbol<'a>>) {
        for argument in arguments {
            let symbol = owner.map(|owner| owner.child(argument.name.as_str()));
            self.add(&argument.name, Site::Argument(owner), symbol);
            self.value(&argument.value, self.type_of(symbol));
        }
    }

    /// A list is looked through, since its items are of the same named type.
    fn value(&mut self, value: &'a Value<'a>, expected: Option<&'a str>) {
        // Anything may be given to a scalar, and names nothing there.
        let if_of_kind =
            |this: &Self, kind| expected.filter(|&ty| this.scope.kind_of_type(ty) == Some(kind));
        match value {
            Value::Variable(it) => {
                let symbol = self.locals.get(it.name.as_str()).copied();
                self.add(
                    &it.name,
                    Site::Variable,
                    symbol.or(Some(operation_variable(it.name.as_str()))),
                );
            }
            Value::Enum(it) => {
                let symbol = member_of(if_of_kind(self, SymbolKind::Enum), &it.value);
                self.found.push(Occurrence {
                    name: &it.value,
                    span: it.span,
                    site: Site::EnumValue(expected),
                    symbol,
                });
            }
            Value::List(it) => it.values.iter().for_each(|value| self.value(value, expected)),
            Value::Object(it) => {
                let parent = if_of_kind(self, SymbolKind::InputObject);
                for field in &it.fields {
                    let symbol = member_of(parent, field.name.as_str());
                    self.add(&field.name, Site::InputField(parent), symbol);
                    self.value(&field.value, self.type_of(symbol));
                }
            }
            _ => {}
        }
    }
}

/// The location of the directives of `node`.
fn location(node: Declaration<'_>) -> DirectiveLocationKind {
    use DirectiveLocationKind as Location;
    match node.kind() {
        SymbolKind::Schema => Location::Schema,
        SymbolKind::Scalar => Location::Scalar,
        SymbolKind::Object => Location::Object,
        SymbolKind::Interface => Location::Interface,
        SymbolKind::Union => Location::Union,
        SymbolKind::Enum => Location::Enum,
        SymbolKind::InputObject => Location::InputObject,
        SymbolKind::Directive => Location::DirectiveDefinition,
        SymbolKind::Fragment => Location::FragmentDefinition,
        SymbolKind::Field => Location::FieldDefinition,
        SymbolKind::InputField => Location::InputFieldDefinition,
        SymbolKind::Argument => Location::ArgumentDefinition,
        SymbolKind::EnumValue => Location::EnumValue,
        SymbolKind::Variable => Location::VariableDefinition,
        SymbolKind::Operation | SymbolKind::Keyword => match node.keyword() {
            "mutation" => Location::Mutation,
            "subscription" => Location::Subscription,
            _ => Location::Query,
        },
    }
}
