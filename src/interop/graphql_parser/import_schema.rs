//! From graphql-parser's AST to ours: schemas.

use graphql_parser::query::Text;
use graphql_parser::{Pos, schema as gp};

use super::import::{directives, ty, value};
use crate::ast::*;
use crate::interop::ledger::Ledger;

/// Evaluates `$body` with `$it` bound to whichever type definition or extension `$node` is.
macro_rules! any_type {
    ($family:ident, $node:ident, |$it:ident| $body:expr) => {
        match $node {
            gp::$family::Scalar($it) => $body,
            gp::$family::Object($it) => $body,
            gp::$family::Interface($it) => $body,
            gp::$family::Union($it) => $body,
            gp::$family::Enum($it) => $body,
            gp::$family::InputObject($it) => $body,
        }
    };
}

pub(super) fn position<'a, T: Text<'a>>(definition: &gp::Definition<'a, T>) -> Pos {
    match definition {
        gp::Definition::SchemaDefinition(it) => it.position,
        gp::Definition::DirectiveDefinition(it) => it.position,
        gp::Definition::TypeDefinition(node) => any_type!(TypeDefinition, node, |it| it.position),
        gp::Definition::TypeExtension(node) => any_type!(TypeExtension, node, |it| it.position),
    }
}

pub(super) fn definition<'a, T: Text<'a>>(
    l: &Ledger,
    definition: &gp::Definition<'a, T>,
) -> Definition<'static> {
    let names =
        |all: &[T::Value]| all.iter().map(|name| l.incoming(name.as_ref())).collect::<Vec<_>>();
    // The six targets are those of scalar, object, interface, union, enum and input.
    macro_rules! convert_type {
        ($family:ident, $node:ident, $head:tt, $s:ident $o:ident $i:ident $u:ident $e:ident $n:ident) => {
            match $node {
                gp::$family::Scalar(it) => convert_type!(@new $s, it, $head).into(),
                gp::$family::Object(it) => convert_type!(@fields $o, it, $head),
                gp::$family::Interface(it) => convert_type!(@fields $i, it, $head),
                gp::$family::Union(it) => convert_type!(@new $u, it, $head).with_members(names(&it.types)).into(),
                gp::$family::Enum(it) => {
                    convert_type!(@new $e, it, $head).with_values(it.values.iter().map(|it| enum_value(l, it))).into()
                }
                gp::$family::InputObject(it) => convert_type!(@new $n, it, $head).with_fields(input_values(l, &it.fields)).into(),
            }
        };
        (@fields $target:ident, $it:ident, $head:tt) => {
            convert_type!(@new $target, $it, $head)
                .with_implements_interfaces(names(&$it.implements_interfaces))
                .with_fields($it.fields.iter().map(|it| field(l, it)))
                .into()
        };
        (@new $target:ident, $it:ident, [$($described:ident)?]) => {
            $target {
                $($described: description(&$it.$described),)?
                directives: directives(l, &$it.directives),
                ..$target::new(l.incoming($it.name.as_ref()))
            }
        };
    }
    match definition {
        gp::Definition::SchemaDefinition(it) => schema(l, it).into(),
        gp::Definition::DirectiveDefinition(it) => directive_definition(l, it).into(),
        gp::Definition::TypeDefinition(node) => convert_type!(
            TypeDefinition, node, [description],
            ScalarTypeDefinition ObjectTypeDefinition InterfaceTypeDefinition
            UnionTypeDefinition EnumTypeDefinition InputObjectTypeDefinition
        ),
        gp::Definition::TypeExtension(node) => convert_type!(
            TypeExtension, node, [],
            ScalarTypeExtension ObjectTypeExtension InterfaceTypeExtension
            UnionTypeExtension EnumTypeExtension InputObjectTypeExtension
        ),
    }
}

fn description(text: &Option<String>) -> Option<StringValue<'static>> {
    text.as_ref().map(|text| StringValue::new(text.clone()).with_block(text.contains('\n')))
}

fn schema<'a, T: Text<'a>>(
    l: &Ledger,
    it: &gp::SchemaDefinition<'a, T>,
) -> SchemaDefinition<'static> {
    let operations = [OperationType::Query, OperationType::Mutation, OperationType::Subscription];
    let roots = operations.into_iter().zip([&it.query, &it.mutation, &it.subscription]);
    let roots = roots.filter_map(|(operation, name)| {
        Some(RootOperationTypeDefinition::new(operation, l.incoming(name.as_ref()?.as_ref())))
    });
    SchemaDefinition::new(roots).with_directives(directives(l, &it.directives))
}

fn directive_definition<'a, T: Text<'a>>(
    l: &Ledger,
    it: &gp::DirectiveDefinition<'a, T>,
) -> DirectiveDefinition<'static> {
    let locations =
        it.locations.iter().filter_map(|it| DirectiveLocationKind::from_word(it.as_str()));
    DirectiveDefinition {
        description: description(&it.description),
        arguments: input_values(l, &it.arguments),
        repeatable: it.repeatable,
        ..DirectiveDefinition::new(l.incoming(it.name.as_ref()), locations)
    }
}

fn field<'a, T: Text<'a>>(l: &Ledger, it: &gp::Field<'a, T>) -> FieldDefinition<'static> {
    FieldDefinition {
        description: description(&it.description),
        arguments: input_values(l, &it.arguments),
        directives: directives(l, &it.directives),
        ..FieldDefinition::new(l.incoming(it.name.as_ref()), ty(l, &it.field_type))
    }
}

fn input_values<'a, T: Text<'a>>(
    l: &Ledger,
    all: &[gp::InputValue<'a, T>],
) -> Vec<InputValueDefinition<'static>> {
    let input_value = |it: &gp::InputValue<'a, T>| InputValueDefinition {
        description: description(&it.description),
        default_value: it.default_value.as_ref().map(|it| value(l, it)),
        directives: directives(l, &it.directives),
        ..InputValueDefinition::new(l.incoming(it.name.as_ref()), ty(l, &it.value_type))
    };
    all.iter().map(input_value).collect()
}

fn enum_value<'a, T: Text<'a>>(
    l: &Ledger,
    it: &gp::EnumValue<'a, T>,
) -> EnumValueDefinition<'static> {
    EnumValueDefinition {
        description: description(&it.description),
        directives: directives(l, &it.directives),
        ..l.unreserved(it.name.as_ref(), EnumValueDefinition::new)
    }
}
