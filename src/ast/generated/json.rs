// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

use super::{AddedFields, Json, Writer};
use crate::ast::*;

impl Json for Definition<'_> {
    fn write(&self, w: &mut Writer<'_>) {
        match self {
            Self::SchemaDefinition(node) => node.write(w),
            Self::TypeDefinition(node) => node.write(w),
            Self::DirectiveDefinition(node) => node.write(w),
            Self::SchemaExtension(node) => node.write(w),
            Self::TypeExtension(node) => node.write(w),
            Self::OperationDefinition(node) => node.write(w),
            Self::FragmentDefinition(node) => node.write(w),
            Self::DirectiveExtension(node) => node.write(w),
            Self::TemplateHole(node) => node.write(w),
        }
    }
}

impl Json for Selection<'_> {
    fn write(&self, w: &mut Writer<'_>) {
        match self {
            Self::Field(node) => node.write(w),
            Self::FragmentSpread(node) => node.write(w),
            Self::InlineFragment(node) => node.write(w),
            Self::TemplateHole(node) => node.write(w),
        }
    }
}

impl Json for Value<'_> {
    fn write(&self, w: &mut Writer<'_>) {
        match self {
            Self::Variable(node) => node.write(w),
            Self::Int(node) => node.write(w),
            Self::Float(node) => node.write(w),
            Self::String(node) => node.write(w),
            Self::Boolean(node) => node.write(w),
            Self::Null(node) => node.write(w),
            Self::Enum(node) => node.write(w),
            Self::List(node) => node.write(w),
            Self::Object(node) => node.write(w),
            Self::TemplateHole(node) => node.write(w),
        }
    }
}

impl Json for TypeDefinition<'_> {
    fn write(&self, w: &mut Writer<'_>) {
        match self {
            Self::Scalar(node) => node.write(w),
            Self::Object(node) => node.write(w),
            Self::Interface(node) => node.write(w),
            Self::Union(node) => node.write(w),
            Self::Enum(node) => node.write(w),
            Self::InputObject(node) => node.write(w),
        }
    }
}

impl Json for TypeExtension<'_> {
    fn write(&self, w: &mut Writer<'_>) {
        match self {
            Self::Scalar(node) => node.write(w),
            Self::Object(node) => node.write(w),
            Self::Interface(node) => node.write(w),
            Self::Union(node) => node.write(w),
            Self::Enum(node) => node.write(w),
            Self::InputObject(node) => node.write(w),
        }
    }
}

impl AddedFields for Document<'_> {}
impl AddedFields for Name<'_> {}
impl AddedFields for TemplateHole<'_> {}
impl AddedFields for OperationDefinition<'_> {}
impl AddedFields for VariableDefinition<'_> {}
impl AddedFields for SelectionSet<'_> {}
impl AddedFields for Field<'_> {}
impl AddedFields for Argument<'_> {}
impl AddedFields for FragmentSpread<'_> {}
impl AddedFields for InlineFragment<'_> {}
impl AddedFields for FragmentDefinition<'_> {}
impl AddedFields for TypeCondition<'_> {}
impl AddedFields for DirectiveAnnotation<'_> {}
impl AddedFields for Variable<'_> {}
impl AddedFields for IntValue<'_> {}
impl AddedFields for FloatValue<'_> {}
impl AddedFields for StringValue<'_> {}
impl AddedFields for BooleanValue<'_> {}
impl AddedFields for NullValue<'_> {}
impl AddedFields for EnumValue<'_> {}
impl AddedFields for ListValue<'_> {}
impl AddedFields for ObjectValue<'_> {}
impl AddedFields for ObjectField<'_> {}
impl AddedFields for NamedTypeAnnotation<'_> {}
impl AddedFields for ListTypeAnnotation<'_> {}
impl AddedFields for SchemaDefinition<'_> {}
impl AddedFields for SchemaExtension<'_> {}
impl AddedFields for RootOperationTypeDefinition<'_> {}
impl AddedFields for ScalarTypeDefinition<'_> {}
impl AddedFields for ScalarTypeExtension<'_> {}
impl AddedFields for ObjectTypeDefinition<'_> {}
impl AddedFields for ObjectTypeExtension<'_> {}
impl AddedFields for InterfaceTypeDefinition<'_> {}
impl AddedFields for InterfaceTypeExtension<'_> {}
impl AddedFields for FieldDefinition<'_> {}
impl AddedFields for InputValueDefinition<'_> {}
impl AddedFields for UnionTypeDefinition<'_> {}
impl AddedFields for UnionTypeExtension<'_> {}
impl AddedFields for EnumTypeDefinition<'_> {}
impl AddedFields for EnumTypeExtension<'_> {}
impl AddedFields for EnumValueDefinition<'_> {}
impl AddedFields for InputObjectTypeDefinition<'_> {}
impl AddedFields for InputObjectTypeExtension<'_> {}
impl AddedFields for DirectiveDefinition<'_> {}
impl AddedFields for DirectiveExtension<'_> {}
impl AddedFields for DirectiveLocation<'_> {}
impl AddedFields for SchemaCoordinate<'_> {}
