//! From our AST to graphql-parser's: schemas.

use graphql_parser::query::Text;
use graphql_parser::schema as gp;

use super::export::{Export, each};
use crate::ast::*;
use crate::interop::loss::LossKind;

fn description(description: &Option<StringValue<'_>>) -> Option<String> {
    description.as_ref().map(|it| it.value.to_string())
}

/// Converts either family of type nodes, whose variants differ only in their further fields.
macro_rules! convert_type {
    ($export:ident, $node:ident, $family:ident, |$it:ident| $head:tt, $($variant:ident => $target:ident),*) => {
        match $node {
            $($family::$variant($it) => gp::$family::$variant(convert_type!(@build $export, $it, $target, $head, $variant)),)*
        }
    };
    (@build $export:ident, $it:ident, $target:ident, { $($head:tt)* }, $($key:ident: $value:expr),*) => {
        gp::$target { $($head)*, name: $export.name(&$it.name), directives: $export.directives(&$it.directives), $($key: $value),* }
    };
    (@build $export:ident, $it:ident, $target:ident, $head:tt, Scalar) => {
        convert_type!(@build $export, $it, $target, $head,)
    };
    (@build $export:ident, $it:ident, $target:ident, $head:tt, Union) => {
        convert_type!(@build $export, $it, $target, $head, types: each(&$it.members, |it| $export.name(it)))
    };
    (@build $export:ident, $it:ident, $target:ident, $head:tt, Enum) => {
        convert_type!(@build $export, $it, $target, $head, values: each(&$it.values, |it| $export.enum_value(it)))
    };
    (@build $export:ident, $it:ident, $target:ident, $head:tt, InputObject) => {
        convert_type!(@build $export, $it, $target, $head, fields: $export.input_values(&$it.fields))
    };
    (@build $export:ident, $it:ident, $target:ident, $head:tt, $object_or_interface:ident) => {
        convert_type!(@build $export, $it, $target, $head,
            implements_interfaces: each(&$it.implements_interfaces, |it| $export.name(it)),
            fields: each(&$it.fields, |it| $export.field_definition(it)))
    };
}

impl<'src, 'a, T: Text<'a>> Export<'src, 'a, T> {
    pub(super) fn schema_document(&self, document: &Document<'src>) -> gp::Document<'a, T> {
        gp::Document {
            definitions: document
                .definitions
                .iter()
                .filter_map(|it| self.schema_definition(it))
                .collect(),
        }
    }

    pub(super) fn schema_definition(
        &self,
        definition: &Definition<'src>,
    ) -> Option<gp::Definition<'a, T>> {
        let converted = match definition {
            Definition::SchemaDefinition(it) => gp::Definition::SchemaDefinition(self.schema(it)),
            Definition::DirectiveDefinition(it) => {
                gp::Definition::DirectiveDefinition(self.directive_definition(it))
            }
            Definition::TypeDefinition(node) => gp::Definition::TypeDefinition(convert_type!(
                self, node, TypeDefinition,
                |it| { position: self.keyword(it.description.as_ref(), it.span), description: description(&it.description) },
                Scalar => ScalarType, Object => ObjectType, Interface => InterfaceType,
                Union => UnionType, Enum => EnumType, InputObject => InputObjectType
            )),
            Definition::TypeExtension(node) => gp::Definition::TypeExtension(convert_type!(
                self, node, TypeExtension,
                |it| { position: self.second(it.span) },
                Scalar => ScalarTypeExtension, Object => ObjectTypeExtension,
                Interface => InterfaceTypeExtension, Union => UnionTypeExtension,
                Enum => EnumTypeExtension, InputObject => InputObjectTypeExtension
            )),
            other => return self.ledger.leave_out(other),
        };
        self.ledger.note_added(definition);
        Some(converted)
    }

    fn schema(&self, it: &SchemaDefinition<'src>) -> gp::SchemaDefinition<'a, T> {
        self.ledger.note_all(LossKind::Description, &it.description);
        if !it.root_operations.is_sorted_by_key(|root| root.operation_type as u8) {
            self.ledger.note(LossKind::Order, it.span);
        }
        let root = |operation| {
            let mut roots =
                it.root_operations.iter().filter(|root| root.operation_type == operation);
            let last = roots.next_back();
            self.ledger.note_all(LossKind::Duplicate, roots);
            last.map(|root| self.name(&root.named_type))
        };
        gp::SchemaDefinition {
            position: self.keyword(it.description.as_ref(), it.span),
            directives: self.directives(&it.directives),
            query: root(OperationType::Query),
            mutation: root(OperationType::Mutation),
            subscription: root(OperationType::Subscription),
        }
    }

    fn directive_definition(
        &self,
        it: &DirectiveDefinition<'src>,
    ) -> gp::DirectiveDefinition<'a, T> {
        self.ledger.note_all(LossKind::Directive, &it.directives);
        let locations = it.locations.iter().filter_map(|location| {
            let known = location.value.as_str().parse();
            known.inspect_err(|_| self.ledger.note(LossKind::DirectiveLocation, location.span)).ok()
        });
        gp::DirectiveDefinition {
            position: self.keyword(it.description.as_ref(), it.span),
            description: description(&it.description),
            name: self.name(&it.name),
            arguments: self.input_values(&it.arguments),
            repeatable: it.repeatable,
            locations: locations.collect(),
        }
    }

    fn field_definition(&self, it: &FieldDefinition<'src>) -> gp::Field<'a, T> {
        gp::Field {
            position: self.start(it.span),
            description: description(&it.description),
            name: self.name(&it.name),
            arguments: self.input_values(&it.arguments),
            field_type: self.ty(&it.field_type),
            directives: self.directives(&it.directives),
        }
    }

    fn input_values(&self, all: &[InputValueDefinition<'src>]) -> Vec<gp::InputValue<'a, T>> {
        each(all, |it| gp::InputValue {
            position: self.start(it.span),
            description: description(&it.description),
            name: self.name(&it.name),
            value_type: self.ty(&it.value_type),
            default_value: it.default_value.as_ref().map(|it| self.value(it)),
            directives: self.directives(&it.directives),
        })
    }

    fn enum_value(&self, it: &EnumValueDefinition<'src>) -> gp::EnumValue<'a, T> {
        gp::EnumValue {
            position: self.start(it.span),
            description: description(&it.description),
            name: self.name(&it.name),
            directives: self.directives(&it.directives),
        }
    }
}
