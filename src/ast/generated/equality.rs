// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

use std::hash::{Hash, Hasher};

use crate::ast::*;

impl PartialEq for Document<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.definitions == other.definitions
    }
}

impl Eq for Document<'_> {}

impl Hash for Document<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.definitions.hash(state);
    }
}

impl PartialEq for Name<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl Eq for Name<'_> {}

impl Hash for Name<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl PartialEq for TemplateHole<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Eq for TemplateHole<'_> {}

impl Hash for TemplateHole<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

impl PartialEq for OperationDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.operation_type == other.operation_type
            && self.name == other.name
            && self.variable_definitions == other.variable_definitions
            && self.directives == other.directives
            && self.selection_set == other.selection_set
    }
}

impl Eq for OperationDefinition<'_> {}

impl Hash for OperationDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.operation_type.hash(state);
        self.name.hash(state);
        self.variable_definitions.hash(state);
        self.directives.hash(state);
        self.selection_set.hash(state);
    }
}

impl PartialEq for VariableDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.variable == other.variable
            && self.var_type == other.var_type
            && self.default_value == other.default_value
            && self.directives == other.directives
    }
}

impl Eq for VariableDefinition<'_> {}

impl Hash for VariableDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.variable.hash(state);
        self.var_type.hash(state);
        self.default_value.hash(state);
        self.directives.hash(state);
    }
}

impl PartialEq for SelectionSet<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.selections == other.selections
    }
}

impl Eq for SelectionSet<'_> {}

impl Hash for SelectionSet<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.selections.hash(state);
    }
}

impl PartialEq for Field<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.alias == other.alias
            && self.name == other.name
            && self.arguments == other.arguments
            && self.directives == other.directives
            && self.selection_set == other.selection_set
    }
}

impl Eq for Field<'_> {}

impl Hash for Field<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.alias.hash(state);
        self.name.hash(state);
        self.arguments.hash(state);
        self.directives.hash(state);
        self.selection_set.hash(state);
    }
}

impl PartialEq for Argument<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.value == other.value
    }
}

impl Eq for Argument<'_> {}

impl Hash for Argument<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
        self.value.hash(state);
    }
}

impl PartialEq for FragmentSpread<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
            && self.arguments == other.arguments
            && self.directives == other.directives
    }
}

impl Eq for FragmentSpread<'_> {}

impl Hash for FragmentSpread<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
        self.arguments.hash(state);
        self.directives.hash(state);
    }
}

impl PartialEq for InlineFragment<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.type_condition == other.type_condition
            && self.directives == other.directives
            && self.selection_set == other.selection_set
    }
}

impl Eq for InlineFragment<'_> {}

impl Hash for InlineFragment<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.type_condition.hash(state);
        self.directives.hash(state);
        self.selection_set.hash(state);
    }
}

impl PartialEq for FragmentDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.name == other.name
            && self.variable_definitions == other.variable_definitions
            && self.type_condition == other.type_condition
            && self.directives == other.directives
            && self.selection_set == other.selection_set
    }
}

impl Eq for FragmentDefinition<'_> {}

impl Hash for FragmentDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.name.hash(state);
        self.variable_definitions.hash(state);
        self.type_condition.hash(state);
        self.directives.hash(state);
        self.selection_set.hash(state);
    }
}

impl PartialEq for TypeCondition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.named_type == other.named_type
    }
}

impl Eq for TypeCondition<'_> {}

impl Hash for TypeCondition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.named_type.hash(state);
    }
}

impl PartialEq for DirectiveAnnotation<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.arguments == other.arguments
    }
}

impl Eq for DirectiveAnnotation<'_> {}

impl Hash for DirectiveAnnotation<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
        self.arguments.hash(state);
    }
}

impl PartialEq for Variable<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Variable<'_> {}

impl Hash for Variable<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}

impl PartialEq for IntValue<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for IntValue<'_> {}

impl Hash for IntValue<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}

impl PartialEq for FloatValue<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for FloatValue<'_> {}

impl Hash for FloatValue<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}

impl PartialEq for StringValue<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for StringValue<'_> {}

impl Hash for StringValue<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}

impl PartialEq for BooleanValue<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl Eq for BooleanValue<'_> {}

impl Hash for BooleanValue<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl PartialEq for NullValue<'_> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for NullValue<'_> {}

impl Hash for NullValue<'_> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl PartialEq for EnumValue<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl Eq for EnumValue<'_> {}

impl Hash for EnumValue<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl PartialEq for ListValue<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.values == other.values
    }
}

impl Eq for ListValue<'_> {}

impl Hash for ListValue<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.values.hash(state);
    }
}

impl PartialEq for ObjectValue<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.fields == other.fields
    }
}

impl Eq for ObjectValue<'_> {}

impl Hash for ObjectValue<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.fields.hash(state);
    }
}

impl PartialEq for ObjectField<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.value == other.value
    }
}

impl Eq for ObjectField<'_> {}

impl Hash for ObjectField<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
        self.value.hash(state);
    }
}

impl PartialEq for NamedTypeAnnotation<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.nullability == other.nullability
    }
}

impl Eq for NamedTypeAnnotation<'_> {}

impl Hash for NamedTypeAnnotation<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
        self.nullability.hash(state);
    }
}

impl PartialEq for ListTypeAnnotation<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.element_type == other.element_type && self.nullability == other.nullability
    }
}

impl Eq for ListTypeAnnotation<'_> {}

impl Hash for ListTypeAnnotation<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.element_type.hash(state);
        self.nullability.hash(state);
    }
}

impl PartialEq for SchemaDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.directives == other.directives
            && self.root_operations == other.root_operations
    }
}

impl Eq for SchemaDefinition<'_> {}

impl Hash for SchemaDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.directives.hash(state);
        self.root_operations.hash(state);
    }
}

impl PartialEq for SchemaExtension<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.directives == other.directives && self.root_operations == other.root_operations
    }
}

impl Eq for SchemaExtension<'_> {}

impl Hash for SchemaExtension<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.directives.hash(state);
        self.root_operations.hash(state);
    }
}

impl PartialEq for RootOperationTypeDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.operation_type == other.operation_type && self.named_type == other.named_type
    }
}

impl Eq for RootOperationTypeDefinition<'_> {}

impl Hash for RootOperationTypeDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.operation_type.hash(state);
        self.named_type.hash(state);
    }
}

impl PartialEq for ScalarTypeDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.name == other.name
            && self.directives == other.directives
    }
}

impl Eq for ScalarTypeDefinition<'_> {}

impl Hash for ScalarTypeDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.name.hash(state);
        self.directives.hash(state);
    }
}

impl PartialEq for ScalarTypeExtension<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.directives == other.directives
    }
}

impl Eq for ScalarTypeExtension<'_> {}

impl Hash for ScalarTypeExtension<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
        self.directives.hash(state);
    }
}

impl PartialEq for ObjectTypeDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.name == other.name
            && self.implements_interfaces == other.implements_interfaces
            && self.directives == other.directives
            && self.fields == other.fields
    }
}

impl Eq for ObjectTypeDefinition<'_> {}

impl Hash for ObjectTypeDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.name.hash(state);
        self.implements_interfaces.hash(state);
        self.directives.hash(state);
        self.fields.hash(state);
    }
}

impl PartialEq for ObjectTypeExtension<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
            && self.implements_interfaces == other.implements_interfaces
            && self.directives == other.directives
            && self.fields == other.fields
    }
}

impl Eq for ObjectTypeExtension<'_> {}

impl Hash for ObjectTypeExtension<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
        self.implements_interfaces.hash(state);
        self.directives.hash(state);
        self.fields.hash(state);
    }
}

impl PartialEq for InterfaceTypeDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.name == other.name
            && self.implements_interfaces == other.implements_interfaces
            && self.directives == other.directives
            && self.fields == other.fields
    }
}

impl Eq for InterfaceTypeDefinition<'_> {}

impl Hash for InterfaceTypeDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.name.hash(state);
        self.implements_interfaces.hash(state);
        self.directives.hash(state);
        self.fields.hash(state);
    }
}

impl PartialEq for InterfaceTypeExtension<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
            && self.implements_interfaces == other.implements_interfaces
            && self.directives == other.directives
            && self.fields == other.fields
    }
}

impl Eq for InterfaceTypeExtension<'_> {}

impl Hash for InterfaceTypeExtension<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
        self.implements_interfaces.hash(state);
        self.directives.hash(state);
        self.fields.hash(state);
    }
}

impl PartialEq for FieldDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.name == other.name
            && self.arguments == other.arguments
            && self.field_type == other.field_type
            && self.directives == other.directives
    }
}

impl Eq for FieldDefinition<'_> {}

impl Hash for FieldDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.name.hash(state);
        self.arguments.hash(state);
        self.field_type.hash(state);
        self.directives.hash(state);
    }
}

impl PartialEq for InputValueDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.name == other.name
            && self.value_type == other.value_type
            && self.default_value == other.default_value
            && self.directives == other.directives
    }
}

impl Eq for InputValueDefinition<'_> {}

impl Hash for InputValueDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.name.hash(state);
        self.value_type.hash(state);
        self.default_value.hash(state);
        self.directives.hash(state);
    }
}

impl PartialEq for UnionTypeDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.name == other.name
            && self.directives == other.directives
            && self.members == other.members
    }
}

impl Eq for UnionTypeDefinition<'_> {}

impl Hash for UnionTypeDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.name.hash(state);
        self.directives.hash(state);
        self.members.hash(state);
    }
}

impl PartialEq for UnionTypeExtension<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
            && self.directives == other.directives
            && self.members == other.members
    }
}

impl Eq for UnionTypeExtension<'_> {}

impl Hash for UnionTypeExtension<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
        self.directives.hash(state);
        self.members.hash(state);
    }
}

impl PartialEq for EnumTypeDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.name == other.name
            && self.directives == other.directives
            && self.values == other.values
    }
}

impl Eq for EnumTypeDefinition<'_> {}

impl Hash for EnumTypeDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.name.hash(state);
        self.directives.hash(state);
        self.values.hash(state);
    }
}

impl PartialEq for EnumTypeExtension<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
            && self.directives == other.directives
            && self.values == other.values
    }
}

impl Eq for EnumTypeExtension<'_> {}

impl Hash for EnumTypeExtension<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
        self.directives.hash(state);
        self.values.hash(state);
    }
}

impl PartialEq for EnumValueDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.name == other.name
            && self.directives == other.directives
    }
}

impl Eq for EnumValueDefinition<'_> {}

impl Hash for EnumValueDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.name.hash(state);
        self.directives.hash(state);
    }
}

impl PartialEq for InputObjectTypeDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.name == other.name
            && self.directives == other.directives
            && self.fields == other.fields
    }
}

impl Eq for InputObjectTypeDefinition<'_> {}

impl Hash for InputObjectTypeDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.name.hash(state);
        self.directives.hash(state);
        self.fields.hash(state);
    }
}

impl PartialEq for InputObjectTypeExtension<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
            && self.directives == other.directives
            && self.fields == other.fields
    }
}

impl Eq for InputObjectTypeExtension<'_> {}

impl Hash for InputObjectTypeExtension<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
        self.directives.hash(state);
        self.fields.hash(state);
    }
}

impl PartialEq for DirectiveDefinition<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.description == other.description
            && self.name == other.name
            && self.arguments == other.arguments
            && self.directives == other.directives
            && self.repeatable == other.repeatable
            && self.locations == other.locations
    }
}

impl Eq for DirectiveDefinition<'_> {}

impl Hash for DirectiveDefinition<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.description.hash(state);
        self.name.hash(state);
        self.arguments.hash(state);
        self.directives.hash(state);
        self.repeatable.hash(state);
        self.locations.hash(state);
    }
}

impl PartialEq for DirectiveExtension<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.directives == other.directives
    }
}

impl Eq for DirectiveExtension<'_> {}

impl Hash for DirectiveExtension<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
        self.directives.hash(state);
    }
}

impl PartialEq for DirectiveLocation<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl Eq for DirectiveLocation<'_> {}

impl Hash for DirectiveLocation<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl PartialEq for SchemaCoordinate<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.of_directive == other.of_directive
            && self.name == other.name
            && self.member == other.member
            && self.argument == other.argument
    }
}

impl Eq for SchemaCoordinate<'_> {}

impl Hash for SchemaCoordinate<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.of_directive.hash(state);
        self.name.hash(state);
        self.member.hash(state);
        self.argument.hash(state);
    }
}
