// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

use super::{Tape, Write, named_type};
use crate::ast::*;

impl Write for Definition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        match self {
            Self::SchemaDefinition(node) => tape.variant(0, node),
            Self::TypeDefinition(node) => tape.variant(1, node),
            Self::DirectiveDefinition(node) => tape.variant(2, node),
            Self::SchemaExtension(node) => tape.variant(3, node),
            Self::TypeExtension(node) => tape.variant(4, node),
            Self::OperationDefinition(node) => tape.variant(5, node),
            Self::FragmentDefinition(node) => tape.variant(6, node),
            Self::DirectiveExtension(node) => tape.variant(7, node),
            Self::TemplateHole(node) => tape.variant(8, node),
        }
    }
}

impl Write for Selection<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        match self {
            Self::Field(node) => tape.variant(0, node),
            Self::FragmentSpread(node) => tape.variant(1, node),
            Self::InlineFragment(node) => tape.variant(2, node),
            Self::TemplateHole(node) => tape.variant(3, node),
        }
    }
}

impl Write for Value<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        match self {
            Self::Variable(node) => tape.variant(0, node),
            Self::Int(node) => tape.variant(1, node),
            Self::Float(node) => tape.variant(2, node),
            Self::String(node) => tape.variant(3, node),
            Self::Boolean(node) => tape.variant(4, node),
            Self::Null(node) => tape.variant(5, node),
            Self::Enum(node) => tape.variant(6, node),
            Self::List(node) => tape.variant(7, node),
            Self::Object(node) => tape.variant(8, node),
            Self::TemplateHole(node) => tape.variant(9, node),
        }
    }
}

impl Write for TypeDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        match self {
            Self::Scalar(node) => tape.variant(0, node),
            Self::Object(node) => tape.variant(1, node),
            Self::Interface(node) => tape.variant(2, node),
            Self::Union(node) => tape.variant(3, node),
            Self::Enum(node) => tape.variant(4, node),
            Self::InputObject(node) => tape.variant(5, node),
        }
    }
}

impl Write for TypeExtension<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        match self {
            Self::Scalar(node) => tape.variant(0, node),
            Self::Object(node) => tape.variant(1, node),
            Self::Interface(node) => tape.variant(2, node),
            Self::Union(node) => tape.variant(3, node),
            Self::Enum(node) => tape.variant(4, node),
            Self::InputObject(node) => tape.variant(5, node),
        }
    }
}

impl Write for Document<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.list(&self.definitions, Write::write);
        tape.location(self.span);
    }
}

impl Write for Name<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.text(&self.value);
        tape.location(self.span);
    }
}

impl Write for TemplateHole<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.text(&self.text);
        tape.location(self.span);
    }
}

impl Write for OperationDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            self.description.is_some(),
            self.name.is_some(),
            !self.variable_definitions.is_empty(),
            !self.directives.is_empty(),
        ]);
        tape.text(self.operation_type.as_str());
        self.description.write(tape);
        self.name.write(tape);
        tape.optional_list(&self.variable_definitions, Write::write);
        tape.optional_list(&self.directives, Write::write);
        self.selection_set.write(tape);
        tape.location(self.span);
    }
}

impl Write for VariableDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            self.description.is_some(),
            self.default_value.is_some(),
            !self.directives.is_empty(),
        ]);
        self.description.write(tape);
        tape.wrapped(&self.variable, self.variable_span);
        self.var_type.write(tape);
        self.default_value.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.location(self.span);
    }
}

impl Write for SelectionSet<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.list(&self.selections, Write::write);
        tape.location(self.span);
    }
}

impl Write for Field<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            self.alias.is_some(),
            !self.arguments.is_empty(),
            !self.directives.is_empty(),
            self.selection_set.is_some(),
        ]);
        self.alias.write(tape);
        self.name.write(tape);
        tape.optional_list(&self.arguments, Write::write);
        tape.optional_list(&self.directives, Write::write);
        self.selection_set.write(tape);
        tape.location(self.span);
    }
}

impl Write for Argument<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        self.name.write(tape);
        self.value.write(tape);
        tape.location(self.span);
    }
}

impl Write for FragmentSpread<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([!self.arguments.is_empty(), !self.directives.is_empty()]);
        self.name.write(tape);
        tape.optional_list(&self.arguments, Write::write);
        tape.optional_list(&self.directives, Write::write);
        tape.location(self.span);
    }
}

impl Write for InlineFragment<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([self.type_condition.is_some(), !self.directives.is_empty()]);
        self.type_condition.write(tape);
        tape.optional_list(&self.directives, Write::write);
        self.selection_set.write(tape);
        tape.location(self.span);
    }
}

impl Write for FragmentDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            self.description.is_some(),
            !self.variable_definitions.is_empty(),
            !self.directives.is_empty(),
        ]);
        self.description.write(tape);
        self.name.write(tape);
        tape.optional_list(&self.variable_definitions, Write::write);
        self.type_condition.write(tape);
        tape.optional_list(&self.directives, Write::write);
        self.selection_set.write(tape);
        tape.location(self.span);
    }
}

impl Write for DirectiveAnnotation<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([!self.arguments.is_empty()]);
        self.name.write(tape);
        tape.optional_list(&self.arguments, Write::write);
        tape.location(self.span);
    }
}

impl Write for Variable<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        self.name.write(tape);
        tape.location(self.span);
    }
}

impl Write for IntValue<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.text(&self.raw);
        tape.location(self.span);
    }
}

impl Write for FloatValue<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.text(&self.raw);
        tape.location(self.span);
    }
}

impl Write for StringValue<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.text(&self.value);
        tape.word(self.block.into());
        tape.location(self.span);
    }
}

impl Write for BooleanValue<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.word(self.value.into());
        tape.location(self.span);
    }
}

impl Write for NullValue<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.location(self.span);
    }
}

impl Write for EnumValue<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.text(&self.value);
        tape.location(self.span);
    }
}

impl Write for ListValue<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.list(&self.values, Write::write);
        tape.location(self.span);
    }
}

impl Write for ObjectValue<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.list(&self.fields, Write::write);
        tape.location(self.span);
    }
}

impl Write for ObjectField<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        self.name.write(tape);
        self.value.write(tape);
        tape.location(self.span);
    }
}

impl Write for SchemaDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([self.description.is_some(), !self.directives.is_empty()]);
        self.description.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.list(&self.root_operations, Write::write);
        tape.location(self.span);
    }
}

impl Write for SchemaExtension<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([!self.directives.is_empty(), !self.root_operations.is_empty()]);
        tape.optional_list(&self.directives, Write::write);
        tape.optional_list(&self.root_operations, Write::write);
        tape.location(self.span);
    }
}

impl Write for RootOperationTypeDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.text(self.operation_type.as_str());
        named_type(&self.named_type, tape);
        tape.location(self.span);
    }
}

impl Write for ScalarTypeDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([self.description.is_some(), !self.directives.is_empty()]);
        self.description.write(tape);
        self.name.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.location(self.span);
    }
}

impl Write for ScalarTypeExtension<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([!self.directives.is_empty()]);
        self.name.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.location(self.span);
    }
}

impl Write for ObjectTypeDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            self.description.is_some(),
            !self.implements_interfaces.is_empty(),
            !self.directives.is_empty(),
            !self.fields.is_empty(),
        ]);
        self.description.write(tape);
        self.name.write(tape);
        tape.optional_list(&self.implements_interfaces, named_type);
        tape.optional_list(&self.directives, Write::write);
        tape.optional_list(&self.fields, Write::write);
        tape.location(self.span);
    }
}

impl Write for ObjectTypeExtension<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            !self.implements_interfaces.is_empty(),
            !self.directives.is_empty(),
            !self.fields.is_empty(),
        ]);
        self.name.write(tape);
        tape.optional_list(&self.implements_interfaces, named_type);
        tape.optional_list(&self.directives, Write::write);
        tape.optional_list(&self.fields, Write::write);
        tape.location(self.span);
    }
}

impl Write for InterfaceTypeDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            self.description.is_some(),
            !self.implements_interfaces.is_empty(),
            !self.directives.is_empty(),
            !self.fields.is_empty(),
        ]);
        self.description.write(tape);
        self.name.write(tape);
        tape.optional_list(&self.implements_interfaces, named_type);
        tape.optional_list(&self.directives, Write::write);
        tape.optional_list(&self.fields, Write::write);
        tape.location(self.span);
    }
}

impl Write for InterfaceTypeExtension<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            !self.implements_interfaces.is_empty(),
            !self.directives.is_empty(),
            !self.fields.is_empty(),
        ]);
        self.name.write(tape);
        tape.optional_list(&self.implements_interfaces, named_type);
        tape.optional_list(&self.directives, Write::write);
        tape.optional_list(&self.fields, Write::write);
        tape.location(self.span);
    }
}

impl Write for FieldDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            self.description.is_some(),
            !self.arguments.is_empty(),
            !self.directives.is_empty(),
        ]);
        self.description.write(tape);
        self.name.write(tape);
        tape.optional_list(&self.arguments, Write::write);
        self.field_type.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.location(self.span);
    }
}

impl Write for InputValueDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            self.description.is_some(),
            self.default_value.is_some(),
            !self.directives.is_empty(),
        ]);
        self.description.write(tape);
        self.name.write(tape);
        self.value_type.write(tape);
        self.default_value.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.location(self.span);
    }
}

impl Write for UnionTypeDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            self.description.is_some(),
            !self.directives.is_empty(),
            !self.members.is_empty(),
        ]);
        self.description.write(tape);
        self.name.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.optional_list(&self.members, named_type);
        tape.location(self.span);
    }
}

impl Write for UnionTypeExtension<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([!self.directives.is_empty(), !self.members.is_empty()]);
        self.name.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.optional_list(&self.members, named_type);
        tape.location(self.span);
    }
}

impl Write for EnumTypeDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            self.description.is_some(),
            !self.directives.is_empty(),
            !self.values.is_empty(),
        ]);
        self.description.write(tape);
        self.name.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.optional_list(&self.values, Write::write);
        tape.location(self.span);
    }
}

impl Write for EnumTypeExtension<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([!self.directives.is_empty(), !self.values.is_empty()]);
        self.name.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.optional_list(&self.values, Write::write);
        tape.location(self.span);
    }
}

impl Write for EnumValueDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([self.description.is_some(), !self.directives.is_empty()]);
        self.description.write(tape);
        self.name.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.location(self.span);
    }
}

impl Write for InputObjectTypeDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            self.description.is_some(),
            !self.directives.is_empty(),
            !self.fields.is_empty(),
        ]);
        self.description.write(tape);
        self.name.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.optional_list(&self.fields, Write::write);
        tape.location(self.span);
    }
}

impl Write for InputObjectTypeExtension<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([!self.directives.is_empty(), !self.fields.is_empty()]);
        self.name.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.optional_list(&self.fields, Write::write);
        tape.location(self.span);
    }
}

impl Write for DirectiveDefinition<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([
            self.description.is_some(),
            !self.arguments.is_empty(),
            !self.directives.is_empty(),
        ]);
        self.description.write(tape);
        self.name.write(tape);
        tape.optional_list(&self.arguments, Write::write);
        tape.optional_list(&self.directives, Write::write);
        tape.word(self.repeatable.into());
        tape.list(&self.locations, Write::write);
        tape.location(self.span);
    }
}

impl Write for DirectiveExtension<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.shape([!self.directives.is_empty()]);
        self.name.write(tape);
        tape.optional_list(&self.directives, Write::write);
        tape.location(self.span);
    }
}

impl Write for DirectiveLocation<'_> {
    fn write(&self, tape: &mut Tape<'_>) {
        tape.text(self.value.as_str());
        tape.location(self.span);
    }
}
