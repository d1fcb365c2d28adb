//! One view of the twelve AST nodes that define or extend a type.

use std::fmt;

use crate::ast::{
    Definition, DirectiveAnnotation, DirectiveLocationKind, EnumValueDefinition, FieldDefinition,
    InputValueDefinition, Name, RootOperationTypeDefinition, TypeDefinition, TypeExtension,
};

/// The kinds of named type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TypeKind {
    /// `scalar`
    Scalar,
    /// `type`
    Object,
    /// `interface`
    Interface,
    /// `union`
    Union,
    /// `enum`
    Enum,
    /// `input`
    InputObject,
}

impl TypeKind {
    /// Whether it is a scalar or an enum, which takes no selection set.
    pub fn is_leaf(self) -> bool {
        matches!(self, Self::Scalar | Self::Enum)
    }

    /// Whether it is an object, an interface or a union, which needs a selection set.
    pub fn is_composite(self) -> bool {
        matches!(self, Self::Object | Self::Interface | Self::Union)
    }

    /// Whether it is an interface or a union, which stands for several object types.
    pub fn is_abstract(self) -> bool {
        matches!(self, Self::Interface | Self::Union)
    }

    /// Whether an argument or a variable may have it.
    pub fn is_input(self) -> bool {
        !self.is_composite()
    }

    /// Whether a field may return it.
    pub fn is_output(self) -> bool {
        self != Self::InputObject
    }

    /// The kind as a message names it: "an interface".
    pub(crate) fn with_article(self) -> &'static str {
        match self {
            Self::Scalar => "a scalar",
            Self::Object => "an object type",
            Self::Interface => "an interface",
            Self::Union => "a union",
            Self::Enum => "an enum",
            Self::InputObject => "an input object type",
        }
    }

    pub(super) fn directive_location(self) -> DirectiveLocationKind {
        match self {
            Self::Scalar => DirectiveLocationKind::Scalar,
            Self::Object => DirectiveLocationKind::Object,
            Self::Interface => DirectiveLocationKind::Interface,
            Self::Union => DirectiveLocationKind::Union,
            Self::Enum => DirectiveLocationKind::Enum,
            Self::InputObject => DirectiveLocationKind::InputObject,
        }
    }
}

/// Gives the keyword that defines such a type.
impl fmt::Display for TypeKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Scalar => "scalar",
            Self::Object => "type",
            Self::Interface => "interface",
            Self::Union => "union",
            Self::Enum => "enum",
            Self::InputObject => "input",
        })
    }
}

/// The definition of a type, or one extension of it. The lists that its kind lacks are empty.
#[derive(Clone, Copy)]
pub(crate) struct TypePart<'a> {
    pub(crate) kind: TypeKind,
    pub(crate) is_extension: bool,
    pub(crate) name: &'a Name<'a>,
    pub(crate) directives: &'a [DirectiveAnnotation<'a>],
    pub(crate) interfaces: &'a [Name<'a>],
    pub(crate) union_members: &'a [Name<'a>],
    pub(crate) fields: &'a [FieldDefinition<'a>],
    pub(crate) input_fields: &'a [InputValueDefinition<'a>],
    pub(crate) values: &'a [EnumValueDefinition<'a>],
}

impl<'a> TypePart<'a> {
    pub(crate) fn of(definition: &'a Definition<'a>) -> Option<Self> {
        let is_extension = is_extension(definition);
        let (name, directives) = (definition.name()?, definition.directives());
        let bare = |kind| Self {
            kind,
            is_extension,
            name,
            directives,
            interfaces: &[],
            union_members: &[],
            fields: &[],
            input_fields: &[],
            values: &[],
        };
        // A definition and an extension are different types with the same fields.
        macro_rules! part {
            ($family:ident, $node:expr) => {
                match $node {
                    $family::Scalar(_) => bare(TypeKind::Scalar),
                    $family::Object(it) => Self {
                        interfaces: &it.implements_interfaces,
                        fields: &it.fields,
                        ..bare(TypeKind::Object)
                    },
                    $family::Interface(it) => Self {
                        interfaces: &it.implements_interfaces,
                        fields: &it.fields,
                        ..bare(TypeKind::Interface)
                    },
                    $family::Union(it) => {
                        Self { union_members: &it.members, ..bare(TypeKind::Union) }
                    }
                    $family::Enum(it) => Self { values: &it.values, ..bare(TypeKind::Enum) },
                    $family::InputObject(it) => {
                        Self { input_fields: &it.fields, ..bare(TypeKind::InputObject) }
                    }
                }
            };
        }
        match definition {
            Definition::TypeDefinition(node) => Some(part!(TypeDefinition, node)),
            Definition::TypeExtension(node) => Some(part!(TypeExtension, node)),
            _ => None,
        }
    }

    /// The names of its fields or values.
    pub(crate) fn member_names(self) -> impl Iterator<Item = &'a Name<'a>> {
        let fields = self.fields.iter().map(|it| &it.name);
        let input_fields = self.input_fields.iter().map(|it| &it.name);
        fields.chain(input_fields).chain(self.values.iter().map(|it| &it.name))
    }
}

pub(crate) fn is_extension(definition: &Definition<'_>) -> bool {
    matches!(
        definition,
        Definition::SchemaExtension(_)
            | Definition::TypeExtension(_)
            | Definition::DirectiveExtension(_)
    )
}

/// The root types that a `schema` definition or extension lists.
pub(crate) fn root_types_of<'a>(
    definition: &'a Definition<'a>,
) -> &'a [RootOperationTypeDefinition<'a>] {
    match definition {
        Definition::SchemaDefinition(it) => &it.root_operations,
        Definition::SchemaExtension(it) => &it.root_operations,
        _ => &[],
    }
}
