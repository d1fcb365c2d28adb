// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

use crate::ast::*;
use crate::syntax::ByteSpan;

impl<'src> AstNode<'src> for Document<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_document(self);
    }
}

impl<'src> AstNode<'src> for Name<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_name(self);
    }
}

impl<'src> AstNode<'src> for TemplateHole<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_template_hole(self);
    }
}

impl<'src> AstNode<'src> for OperationDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_operation_definition(self);
    }
}

impl<'src> AstNode<'src> for VariableDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_variable_definition(self);
    }
}

impl<'src> AstNode<'src> for SelectionSet<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_selection_set(self);
    }
}

impl<'src> AstNode<'src> for Field<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_field(self);
    }
}

impl<'src> AstNode<'src> for Argument<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_argument(self);
    }
}

impl<'src> AstNode<'src> for FragmentSpread<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_fragment_spread(self);
    }
}

impl<'src> AstNode<'src> for InlineFragment<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_inline_fragment(self);
    }
}

impl<'src> AstNode<'src> for FragmentDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_fragment_definition(self);
    }
}

impl<'src> AstNode<'src> for TypeCondition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_type_condition(self);
    }
}

impl<'src> AstNode<'src> for DirectiveAnnotation<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_directive_annotation(self);
    }
}

impl<'src> AstNode<'src> for Variable<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_variable(self);
    }
}

impl<'src> AstNode<'src> for IntValue<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_int_value(self);
    }
}

impl<'src> AstNode<'src> for FloatValue<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_float_value(self);
    }
}

impl<'src> AstNode<'src> for StringValue<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_string_value(self);
    }
}

impl<'src> AstNode<'src> for BooleanValue<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_boolean_value(self);
    }
}

impl<'src> AstNode<'src> for NullValue<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_null_value(self);
    }
}

impl<'src> AstNode<'src> for EnumValue<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_enum_value(self);
    }
}

impl<'src> AstNode<'src> for ListValue<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_list_value(self);
    }
}

impl<'src> AstNode<'src> for ObjectValue<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_object_value(self);
    }
}

impl<'src> AstNode<'src> for ObjectField<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_object_field(self);
    }
}

impl<'src> AstNode<'src> for NamedTypeAnnotation<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_named_type_annotation(self);
    }
}

impl<'src> AstNode<'src> for ListTypeAnnotation<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_list_type_annotation(self);
    }
}

impl<'src> AstNode<'src> for SchemaDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_schema_definition(self);
    }
}

impl<'src> AstNode<'src> for SchemaExtension<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_schema_extension(self);
    }
}

impl<'src> AstNode<'src> for RootOperationTypeDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_root_operation_type_definition(self);
    }
}

impl<'src> AstNode<'src> for ScalarTypeDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_scalar_type_definition(self);
    }
}

impl<'src> AstNode<'src> for ScalarTypeExtension<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_scalar_type_extension(self);
    }
}

impl<'src> AstNode<'src> for ObjectTypeDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_object_type_definition(self);
    }
}

impl<'src> AstNode<'src> for ObjectTypeExtension<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_object_type_extension(self);
    }
}

impl<'src> AstNode<'src> for InterfaceTypeDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_interface_type_definition(self);
    }
}

impl<'src> AstNode<'src> for InterfaceTypeExtension<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_interface_type_extension(self);
    }
}

impl<'src> AstNode<'src> for FieldDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_field_definition(self);
    }
}

impl<'src> AstNode<'src> for InputValueDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_input_value_definition(self);
    }
}

impl<'src> AstNode<'src> for UnionTypeDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_union_type_definition(self);
    }
}

impl<'src> AstNode<'src> for UnionTypeExtension<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_union_type_extension(self);
    }
}

impl<'src> AstNode<'src> for EnumTypeDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_enum_type_definition(self);
    }
}

impl<'src> AstNode<'src> for EnumTypeExtension<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_enum_type_extension(self);
    }
}

impl<'src> AstNode<'src> for EnumValueDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_enum_value_definition(self);
    }
}

impl<'src> AstNode<'src> for InputObjectTypeDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_input_object_type_definition(self);
    }
}

impl<'src> AstNode<'src> for InputObjectTypeExtension<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_input_object_type_extension(self);
    }
}

impl<'src> AstNode<'src> for DirectiveDefinition<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_directive_definition(self);
    }
}

impl<'src> AstNode<'src> for DirectiveExtension<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_directive_extension(self);
    }
}

impl<'src> AstNode<'src> for DirectiveLocation<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_directive_location(self);
    }
}

impl<'src> AstNode<'src> for SchemaCoordinate<'src> {
    fn span(&self) -> ByteSpan {
        self.span
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_schema_coordinate(self);
    }
}

impl<'src> Definition<'src> {
    /// Where it stands in the source.
    pub fn span(&self) -> ByteSpan {
        match self {
            Self::SchemaDefinition(node) => node.span(),
            Self::TypeDefinition(node) => node.span(),
            Self::DirectiveDefinition(node) => node.span(),
            Self::SchemaExtension(node) => node.span(),
            Self::TypeExtension(node) => node.span(),
            Self::OperationDefinition(node) => node.span(),
            Self::FragmentDefinition(node) => node.span(),
            Self::DirectiveExtension(node) => node.span(),
            Self::TemplateHole(node) => node.span(),
        }
    }

    /// The name.
    pub fn name(&self) -> Option<&Name<'src>> {
        match self {
            Self::SchemaDefinition(_) => None,
            Self::TypeDefinition(node) => Some(node.name()),
            Self::DirectiveDefinition(node) => Some(&node.name),
            Self::SchemaExtension(_) => None,
            Self::TypeExtension(node) => Some(node.name()),
            Self::OperationDefinition(node) => node.name.as_ref(),
            Self::FragmentDefinition(node) => Some(&node.name),
            Self::DirectiveExtension(node) => Some(&node.name),
            Self::TemplateHole(_) => None,
        }
    }

    /// The description.
    pub fn description(&self) -> Option<&StringValue<'src>> {
        match self {
            Self::SchemaDefinition(node) => node.description.as_ref(),
            Self::TypeDefinition(node) => node.description(),
            Self::DirectiveDefinition(node) => node.description.as_ref(),
            Self::SchemaExtension(_) => None,
            Self::TypeExtension(_) => None,
            Self::OperationDefinition(node) => node.description.as_ref(),
            Self::FragmentDefinition(node) => node.description.as_ref(),
            Self::DirectiveExtension(_) => None,
            Self::TemplateHole(_) => None,
        }
    }

    /// The directives.
    pub fn directives(&self) -> &[DirectiveAnnotation<'src>] {
        match self {
            Self::SchemaDefinition(node) => &node.directives,
            Self::TypeDefinition(node) => node.directives(),
            Self::DirectiveDefinition(node) => &node.directives,
            Self::SchemaExtension(node) => &node.directives,
            Self::TypeExtension(node) => node.directives(),
            Self::OperationDefinition(node) => &node.directives,
            Self::FragmentDefinition(node) => &node.directives,
            Self::DirectiveExtension(node) => &node.directives,
            Self::TemplateHole(_) => &[],
        }
    }
}

impl<'src> AstNode<'src> for Definition<'src> {
    fn span(&self) -> ByteSpan {
        Self::span(self)
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_definition(self);
    }
}

impl<'src> Selection<'src> {
    /// Where it stands in the source.
    pub fn span(&self) -> ByteSpan {
        match self {
            Self::Field(node) => node.span(),
            Self::FragmentSpread(node) => node.span(),
            Self::InlineFragment(node) => node.span(),
            Self::TemplateHole(node) => node.span(),
        }
    }

    /// The name.
    pub fn name(&self) -> Option<&Name<'src>> {
        match self {
            Self::Field(node) => Some(&node.name),
            Self::FragmentSpread(node) => Some(&node.name),
            Self::InlineFragment(_) => None,
            Self::TemplateHole(_) => None,
        }
    }

    /// The directives.
    pub fn directives(&self) -> &[DirectiveAnnotation<'src>] {
        match self {
            Self::Field(node) => &node.directives,
            Self::FragmentSpread(node) => &node.directives,
            Self::InlineFragment(node) => &node.directives,
            Self::TemplateHole(_) => &[],
        }
    }
}

impl<'src> AstNode<'src> for Selection<'src> {
    fn span(&self) -> ByteSpan {
        Self::span(self)
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_selection(self);
    }
}

impl<'src> Value<'src> {
    /// Where it stands in the source.
    pub fn span(&self) -> ByteSpan {
        match self {
            Self::Variable(node) => node.span(),
            Self::Int(node) => node.span(),
            Self::Float(node) => node.span(),
            Self::String(node) => node.span(),
            Self::Boolean(node) => node.span(),
            Self::Null(node) => node.span(),
            Self::Enum(node) => node.span(),
            Self::List(node) => node.span(),
            Self::Object(node) => node.span(),
            Self::TemplateHole(node) => node.span(),
        }
    }
}

impl<'src> AstNode<'src> for Value<'src> {
    fn span(&self) -> ByteSpan {
        Self::span(self)
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_value(self);
    }
}

impl<'src> TypeAnnotation<'src> {
    /// Where it stands in the source.
    pub fn span(&self) -> ByteSpan {
        match self {
            Self::Named(node) => node.span(),
            Self::List(node) => node.span(),
        }
    }
}

impl<'src> AstNode<'src> for TypeAnnotation<'src> {
    fn span(&self) -> ByteSpan {
        Self::span(self)
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_type_annotation(self);
    }
}

impl<'src> TypeDefinition<'src> {
    /// Where it stands in the source.
    pub fn span(&self) -> ByteSpan {
        match self {
            Self::Scalar(node) => node.span(),
            Self::Object(node) => node.span(),
            Self::Interface(node) => node.span(),
            Self::Union(node) => node.span(),
            Self::Enum(node) => node.span(),
            Self::InputObject(node) => node.span(),
        }
    }

    /// The name.
    pub fn name(&self) -> &Name<'src> {
        match self {
            Self::Scalar(node) => &node.name,
            Self::Object(node) => &node.name,
            Self::Interface(node) => &node.name,
            Self::Union(node) => &node.name,
            Self::Enum(node) => &node.name,
            Self::InputObject(node) => &node.name,
        }
    }

    /// The description.
    pub fn description(&self) -> Option<&StringValue<'src>> {
        match self {
            Self::Scalar(node) => node.description.as_ref(),
            Self::Object(node) => node.description.as_ref(),
            Self::Interface(node) => node.description.as_ref(),
            Self::Union(node) => node.description.as_ref(),
            Self::Enum(node) => node.description.as_ref(),
            Self::InputObject(node) => node.description.as_ref(),
        }
    }

    /// The directives.
    pub fn directives(&self) -> &[DirectiveAnnotation<'src>] {
        match self {
            Self::Scalar(node) => &node.directives,
            Self::Object(node) => &node.directives,
            Self::Interface(node) => &node.directives,
            Self::Union(node) => &node.directives,
            Self::Enum(node) => &node.directives,
            Self::InputObject(node) => &node.directives,
        }
    }
}

impl<'src> AstNode<'src> for TypeDefinition<'src> {
    fn span(&self) -> ByteSpan {
        Self::span(self)
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_type_definition(self);
    }
}

impl<'src> TypeExtension<'src> {
    /// Where it stands in the source.
    pub fn span(&self) -> ByteSpan {
        match self {
            Self::Scalar(node) => node.span(),
            Self::Object(node) => node.span(),
            Self::Interface(node) => node.span(),
            Self::Union(node) => node.span(),
            Self::Enum(node) => node.span(),
            Self::InputObject(node) => node.span(),
        }
    }

    /// The name.
    pub fn name(&self) -> &Name<'src> {
        match self {
            Self::Scalar(node) => &node.name,
            Self::Object(node) => &node.name,
            Self::Interface(node) => &node.name,
            Self::Union(node) => &node.name,
            Self::Enum(node) => &node.name,
            Self::InputObject(node) => &node.name,
        }
    }

    /// The directives.
    pub fn directives(&self) -> &[DirectiveAnnotation<'src>] {
        match self {
            Self::Scalar(node) => &node.directives,
            Self::Object(node) => &node.directives,
            Self::Interface(node) => &node.directives,
            Self::Union(node) => &node.directives,
            Self::Enum(node) => &node.directives,
            Self::InputObject(node) => &node.directives,
        }
    }
}

impl<'src> AstNode<'src> for TypeExtension<'src> {
    fn span(&self) -> ByteSpan {
        Self::span(self)
    }

    fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {
        visitor.visit_type_extension(self);
    }
}
