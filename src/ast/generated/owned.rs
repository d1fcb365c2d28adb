// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

use crate::ast::detach::Detach;
use crate::ast::*;

impl Document<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> Document<'static> {
        self.detach()
    }
}

impl Name<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> Name<'static> {
        self.detach()
    }
}

impl TemplateHole<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> TemplateHole<'static> {
        self.detach()
    }
}

impl OperationDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> OperationDefinition<'static> {
        self.detach()
    }
}

impl VariableDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> VariableDefinition<'static> {
        self.detach()
    }
}

impl SelectionSet<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> SelectionSet<'static> {
        self.detach()
    }
}

impl Field<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> Field<'static> {
        self.detach()
    }
}

impl Argument<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> Argument<'static> {
        self.detach()
    }
}

impl FragmentSpread<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> FragmentSpread<'static> {
        self.detach()
    }
}

impl InlineFragment<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> InlineFragment<'static> {
        self.detach()
    }
}

impl FragmentDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> FragmentDefinition<'static> {
        self.detach()
    }
}

impl TypeCondition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> TypeCondition<'static> {
        self.detach()
    }
}

impl DirectiveAnnotation<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> DirectiveAnnotation<'static> {
        self.detach()
    }
}

impl Variable<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> Variable<'static> {
        self.detach()
    }
}

impl IntValue<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> IntValue<'static> {
        self.detach()
    }
}

impl FloatValue<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> FloatValue<'static> {
        self.detach()
    }
}

impl StringValue<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> StringValue<'static> {
        self.detach()
    }
}

impl BooleanValue<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> BooleanValue<'static> {
        self.detach()
    }
}

impl NullValue<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> NullValue<'static> {
        self.detach()
    }
}

impl EnumValue<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> EnumValue<'static> {
        self.detach()
    }
}

impl ListValue<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> ListValue<'static> {
        self.detach()
    }
}

impl ObjectValue<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> ObjectValue<'static> {
        self.detach()
    }
}

impl ObjectField<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> ObjectField<'static> {
        self.detach()
    }
}

impl NamedTypeAnnotation<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> NamedTypeAnnotation<'static> {
        self.detach()
    }
}

impl ListTypeAnnotation<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> ListTypeAnnotation<'static> {
        self.detach()
    }
}

impl SchemaDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> SchemaDefinition<'static> {
        self.detach()
    }
}

impl SchemaExtension<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> SchemaExtension<'static> {
        self.detach()
    }
}

impl RootOperationTypeDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> RootOperationTypeDefinition<'static> {
        self.detach()
    }
}

impl ScalarTypeDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> ScalarTypeDefinition<'static> {
        self.detach()
    }
}

impl ScalarTypeExtension<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> ScalarTypeExtension<'static> {
        self.detach()
    }
}

impl ObjectTypeDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> ObjectTypeDefinition<'static> {
        self.detach()
    }
}

impl ObjectTypeExtension<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> ObjectTypeExtension<'static> {
        self.detach()
    }
}

impl InterfaceTypeDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> InterfaceTypeDefinition<'static> {
        self.detach()
    }
}

impl InterfaceTypeExtension<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> InterfaceTypeExtension<'static> {
        self.detach()
    }
}

impl FieldDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> FieldDefinition<'static> {
        self.detach()
    }
}

impl InputValueDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> InputValueDefinition<'static> {
        self.detach()
    }
}

impl UnionTypeDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> UnionTypeDefinition<'static> {
        self.detach()
    }
}

impl UnionTypeExtension<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> UnionTypeExtension<'static> {
        self.detach()
    }
}

impl EnumTypeDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> EnumTypeDefinition<'static> {
        self.detach()
    }
}

impl EnumTypeExtension<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> EnumTypeExtension<'static> {
        self.detach()
    }
}

impl EnumValueDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> EnumValueDefinition<'static> {
        self.detach()
    }
}

impl InputObjectTypeDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> InputObjectTypeDefinition<'static> {
        self.detach()
    }
}

impl InputObjectTypeExtension<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> InputObjectTypeExtension<'static> {
        self.detach()
    }
}

impl DirectiveDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> DirectiveDefinition<'static> {
        self.detach()
    }
}

impl DirectiveExtension<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> DirectiveExtension<'static> {
        self.detach()
    }
}

impl DirectiveLocation<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> DirectiveLocation<'static> {
        self.detach()
    }
}

impl SchemaCoordinate<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> SchemaCoordinate<'static> {
        self.detach()
    }
}

impl Definition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> Definition<'static> {
        self.detach()
    }
}

impl Selection<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> Selection<'static> {
        self.detach()
    }
}

impl Value<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> Value<'static> {
        self.detach()
    }
}

impl TypeAnnotation<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> TypeAnnotation<'static> {
        self.detach()
    }
}

impl TypeDefinition<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> TypeDefinition<'static> {
        self.detach()
    }
}

impl TypeExtension<'_> {
    /// Copies every borrowed string, so that the node can outlive its source.
    pub fn into_owned(self) -> TypeExtension<'static> {
        self.detach()
    }
}

impl Detach for Document<'_> {
    type Owned = Document<'static>;

    fn detach(self) -> Self::Owned {
        Document {
            definitions: self.definitions.detach(),
            trailing_trivia: self.trailing_trivia.detach(),
            source: self.source,
            span: self.span,
        }
    }
}

impl Detach for Name<'_> {
    type Owned = Name<'static>;

    fn detach(self) -> Self::Owned {
        Name { value: self.value.detach(), span: self.span, syntax: self.syntax.detach() }
    }
}

impl Detach for NameSyntax<'_> {
    type Owned = NameSyntax<'static>;

    fn detach(self) -> Self::Owned {
        NameSyntax { token: self.token.detach() }
    }
}

impl Detach for TemplateHole<'_> {
    type Owned = TemplateHole<'static>;

    fn detach(self) -> Self::Owned {
        TemplateHole { text: self.text.detach(), span: self.span, syntax: self.syntax.detach() }
    }
}

impl Detach for TemplateHoleSyntax<'_> {
    type Owned = TemplateHoleSyntax<'static>;

    fn detach(self) -> Self::Owned {
        TemplateHoleSyntax { token: self.token.detach() }
    }
}

impl Detach for OperationDefinition<'_> {
    type Owned = OperationDefinition<'static>;

    fn detach(self) -> Self::Owned {
        OperationDefinition {
            description: self.description.detach(),
            operation_type: self.operation_type,
            name: self.name.detach(),
            variable_definitions: self.variable_definitions.detach(),
            directives: self.directives.detach(),
            selection_set: self.selection_set.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for OperationDefinitionSyntax<'_> {
    type Owned = OperationDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        OperationDefinitionSyntax {
            operation_type_keyword: self.operation_type_keyword.detach(),
            open_paren: self.open_paren.detach(),
            close_paren: self.close_paren.detach(),
        }
    }
}

impl Detach for VariableDefinition<'_> {
    type Owned = VariableDefinition<'static>;

    fn detach(self) -> Self::Owned {
        VariableDefinition {
            description: self.description.detach(),
            variable: self.variable.detach(),
            variable_span: self.variable_span,
            var_type: self.var_type.detach(),
            default_value: self.default_value.detach(),
            directives: self.directives.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for VariableDefinitionSyntax<'_> {
    type Owned = VariableDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        VariableDefinitionSyntax {
            dollar: self.dollar.detach(),
            colon: self.colon.detach(),
            equals: self.equals.detach(),
        }
    }
}

impl Detach for SelectionSet<'_> {
    type Owned = SelectionSet<'static>;

    fn detach(self) -> Self::Owned {
        SelectionSet {
            selections: self.selections.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for SelectionSetSyntax<'_> {
    type Owned = SelectionSetSyntax<'static>;

    fn detach(self) -> Self::Owned {
        SelectionSetSyntax {
            open_brace: self.open_brace.detach(),
            close_brace: self.close_brace.detach(),
        }
    }
}

impl Detach for Field<'_> {
    type Owned = Field<'static>;

    fn detach(self) -> Self::Owned {
        Field {
            alias: self.alias.detach(),
            name: self.name.detach(),
            arguments: self.arguments.detach(),
            directives: self.directives.detach(),
            selection_set: self.selection_set.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for FieldSyntax<'_> {
    type Owned = FieldSyntax<'static>;

    fn detach(self) -> Self::Owned {
        FieldSyntax {
            colon: self.colon.detach(),
            open_paren: self.open_paren.detach(),
            close_paren: self.close_paren.detach(),
        }
    }
}

impl Detach for Argument<'_> {
    type Owned = Argument<'static>;

    fn detach(self) -> Self::Owned {
        Argument {
            name: self.name.detach(),
            value: self.value.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for ArgumentSyntax<'_> {
    type Owned = ArgumentSyntax<'static>;

    fn detach(self) -> Self::Owned {
        ArgumentSyntax { colon: self.colon.detach() }
    }
}

impl Detach for FragmentSpread<'_> {
    type Owned = FragmentSpread<'static>;

    fn detach(self) -> Self::Owned {
        FragmentSpread {
            name: self.name.detach(),
            arguments: self.arguments.detach(),
            directives: self.directives.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for FragmentSpreadSyntax<'_> {
    type Owned = FragmentSpreadSyntax<'static>;

    fn detach(self) -> Self::Owned {
        FragmentSpreadSyntax {
            ellipsis: self.ellipsis.detach(),
            open_paren: self.open_paren.detach(),
            close_paren: self.close_paren.detach(),
        }
    }
}

impl Detach for InlineFragment<'_> {
    type Owned = InlineFragment<'static>;

    fn detach(self) -> Self::Owned {
        InlineFragment {
            type_condition: self.type_condition.detach(),
            directives: self.directives.detach(),
            selection_set: self.selection_set.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for InlineFragmentSyntax<'_> {
    type Owned = InlineFragmentSyntax<'static>;

    fn detach(self) -> Self::Owned {
        InlineFragmentSyntax { ellipsis: self.ellipsis.detach() }
    }
}

impl Detach for FragmentDefinition<'_> {
    type Owned = FragmentDefinition<'static>;

    fn detach(self) -> Self::Owned {
        FragmentDefinition {
            description: self.description.detach(),
            name: self.name.detach(),
            variable_definitions: self.variable_definitions.detach(),
            type_condition: self.type_condition.detach(),
            directives: self.directives.detach(),
            selection_set: self.selection_set.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for FragmentDefinitionSyntax<'_> {
    type Owned = FragmentDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        FragmentDefinitionSyntax {
            fragment_keyword: self.fragment_keyword.detach(),
            open_paren: self.open_paren.detach(),
            close_paren: self.close_paren.detach(),
        }
    }
}

impl Detach for TypeCondition<'_> {
    type Owned = TypeCondition<'static>;

    fn detach(self) -> Self::Owned {
        TypeCondition {
            named_type: self.named_type.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for TypeConditionSyntax<'_> {
    type Owned = TypeConditionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        TypeConditionSyntax { on_keyword: self.on_keyword.detach() }
    }
}

impl Detach for DirectiveAnnotation<'_> {
    type Owned = DirectiveAnnotation<'static>;

    fn detach(self) -> Self::Owned {
        DirectiveAnnotation {
            name: self.name.detach(),
            arguments: self.arguments.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for DirectiveAnnotationSyntax<'_> {
    type Owned = DirectiveAnnotationSyntax<'static>;

    fn detach(self) -> Self::Owned {
        DirectiveAnnotationSyntax {
            at_sign: self.at_sign.detach(),
            open_paren: self.open_paren.detach(),
            close_paren: self.close_paren.detach(),
        }
    }
}

impl Detach for Variable<'_> {
    type Owned = Variable<'static>;

    fn detach(self) -> Self::Owned {
        Variable { name: self.name.detach(), span: self.span, syntax: self.syntax.detach() }
    }
}

impl Detach for VariableSyntax<'_> {
    type Owned = VariableSyntax<'static>;

    fn detach(self) -> Self::Owned {
        VariableSyntax { dollar: self.dollar.detach() }
    }
}

impl Detach for IntValue<'_> {
    type Owned = IntValue<'static>;

    fn detach(self) -> Self::Owned {
        IntValue {
            value: self.value,
            raw: self.raw.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for IntValueSyntax<'_> {
    type Owned = IntValueSyntax<'static>;

    fn detach(self) -> Self::Owned {
        IntValueSyntax { token: self.token.detach() }
    }
}

impl Detach for FloatValue<'_> {
    type Owned = FloatValue<'static>;

    fn detach(self) -> Self::Owned {
        FloatValue {
            value: self.value,
            raw: self.raw.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for FloatValueSyntax<'_> {
    type Owned = FloatValueSyntax<'static>;

    fn detach(self) -> Self::Owned {
        FloatValueSyntax { token: self.token.detach() }
    }
}

impl Detach for StringValue<'_> {
    type Owned = StringValue<'static>;

    fn detach(self) -> Self::Owned {
        StringValue {
            value: self.value.detach(),
            block: self.block,
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for StringValueSyntax<'_> {
    type Owned = StringValueSyntax<'static>;

    fn detach(self) -> Self::Owned {
        StringValueSyntax { token: self.token.detach() }
    }
}

impl Detach for BooleanValue<'_> {
    type Owned = BooleanValue<'static>;

    fn detach(self) -> Self::Owned {
        BooleanValue { value: self.value, span: self.span, syntax: self.syntax.detach() }
    }
}

impl Detach for BooleanValueSyntax<'_> {
    type Owned = BooleanValueSyntax<'static>;

    fn detach(self) -> Self::Owned {
        BooleanValueSyntax { token: self.token.detach() }
    }
}

impl Detach for NullValue<'_> {
    type Owned = NullValue<'static>;

    fn detach(self) -> Self::Owned {
        NullValue { span: self.span, syntax: self.syntax.detach() }
    }
}

impl Detach for NullValueSyntax<'_> {
    type Owned = NullValueSyntax<'static>;

    fn detach(self) -> Self::Owned {
        NullValueSyntax { token: self.token.detach() }
    }
}

impl Detach for EnumValue<'_> {
    type Owned = EnumValue<'static>;

    fn detach(self) -> Self::Owned {
        EnumValue { value: self.value.detach(), span: self.span, syntax: self.syntax.detach() }
    }
}

impl Detach for EnumValueSyntax<'_> {
    type Owned = EnumValueSyntax<'static>;

    fn detach(self) -> Self::Owned {
        EnumValueSyntax { token: self.token.detach() }
    }
}

impl Detach for ListValue<'_> {
    type Owned = ListValue<'static>;

    fn detach(self) -> Self::Owned {
        ListValue { values: self.values.detach(), span: self.span, syntax: self.syntax.detach() }
    }
}

impl Detach for ListValueSyntax<'_> {
    type Owned = ListValueSyntax<'static>;

    fn detach(self) -> Self::Owned {
        ListValueSyntax {
            open_bracket: self.open_bracket.detach(),
            close_bracket: self.close_bracket.detach(),
        }
    }
}

impl Detach for ObjectValue<'_> {
    type Owned = ObjectValue<'static>;

    fn detach(self) -> Self::Owned {
        ObjectValue { fields: self.fields.detach(), span: self.span, syntax: self.syntax.detach() }
    }
}

impl Detach for ObjectValueSyntax<'_> {
    type Owned = ObjectValueSyntax<'static>;

    fn detach(self) -> Self::Owned {
        ObjectValueSyntax {
            open_brace: self.open_brace.detach(),
            close_brace: self.close_brace.detach(),
        }
    }
}

impl Detach for ObjectField<'_> {
    type Owned = ObjectField<'static>;

    fn detach(self) -> Self::Owned {
        ObjectField {
            name: self.name.detach(),
            value: self.value.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for ObjectFieldSyntax<'_> {
    type Owned = ObjectFieldSyntax<'static>;

    fn detach(self) -> Self::Owned {
        ObjectFieldSyntax { colon: self.colon.detach() }
    }
}

impl Detach for NamedTypeAnnotation<'_> {
    type Owned = NamedTypeAnnotation<'static>;

    fn detach(self) -> Self::Owned {
        NamedTypeAnnotation {
            name: self.name.detach(),
            nullability: self.nullability.detach(),
            span: self.span,
        }
    }
}

impl Detach for ListTypeAnnotation<'_> {
    type Owned = ListTypeAnnotation<'static>;

    fn detach(self) -> Self::Owned {
        ListTypeAnnotation {
            element_type: self.element_type.detach(),
            nullability: self.nullability.detach(),
            brackets_span: self.brackets_span,
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for ListTypeAnnotationSyntax<'_> {
    type Owned = ListTypeAnnotationSyntax<'static>;

    fn detach(self) -> Self::Owned {
        ListTypeAnnotationSyntax {
            open_bracket: self.open_bracket.detach(),
            close_bracket: self.close_bracket.detach(),
        }
    }
}

impl Detach for SchemaDefinition<'_> {
    type Owned = SchemaDefinition<'static>;

    fn detach(self) -> Self::Owned {
        SchemaDefinition {
            description: self.description.detach(),
            directives: self.directives.detach(),
            root_operations: self.root_operations.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for SchemaDefinitionSyntax<'_> {
    type Owned = SchemaDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        SchemaDefinitionSyntax {
            schema_keyword: self.schema_keyword.detach(),
            open_brace: self.open_brace.detach(),
            close_brace: self.close_brace.detach(),
        }
    }
}

impl Detach for SchemaExtension<'_> {
    type Owned = SchemaExtension<'static>;

    fn detach(self) -> Self::Owned {
        SchemaExtension {
            directives: self.directives.detach(),
            root_operations: self.root_operations.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for SchemaExtensionSyntax<'_> {
    type Owned = SchemaExtensionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        SchemaExtensionSyntax {
            extend_keyword: self.extend_keyword.detach(),
            schema_keyword: self.schema_keyword.detach(),
            open_brace: self.open_brace.detach(),
            close_brace: self.close_brace.detach(),
        }
    }
}

impl Detach for RootOperationTypeDefinition<'_> {
    type Owned = RootOperationTypeDefinition<'static>;

    fn detach(self) -> Self::Owned {
        RootOperationTypeDefinition {
            operation_type: self.operation_type,
            named_type: self.named_type.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for RootOperationTypeDefinitionSyntax<'_> {
    type Owned = RootOperationTypeDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        RootOperationTypeDefinitionSyntax {
            operation_type_keyword: self.operation_type_keyword.detach(),
            colon: self.colon.detach(),
        }
    }
}

impl Detach for ScalarTypeDefinition<'_> {
    type Owned = ScalarTypeDefinition<'static>;

    fn detach(self) -> Self::Owned {
        ScalarTypeDefinition {
            description: self.description.detach(),
            name: self.name.detach(),
            directives: self.directives.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for ScalarTypeDefinitionSyntax<'_> {
    type Owned = ScalarTypeDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        ScalarTypeDefinitionSyntax { scalar_keyword: self.scalar_keyword.detach() }
    }
}

impl Detach for ScalarTypeExtension<'_> {
    type Owned = ScalarTypeExtension<'static>;

    fn detach(self) -> Self::Owned {
        ScalarTypeExtension {
            name: self.name.detach(),
            directives: self.directives.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for ScalarTypeExtensionSyntax<'_> {
    type Owned = ScalarTypeExtensionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        ScalarTypeExtensionSyntax {
            extend_keyword: self.extend_keyword.detach(),
            scalar_keyword: self.scalar_keyword.detach(),
        }
    }
}

impl Detach for ObjectTypeDefinition<'_> {
    type Owned = ObjectTypeDefinition<'static>;

    fn detach(self) -> Self::Owned {
        ObjectTypeDefinition {
            description: self.description.detach(),
            name: self.name.detach(),
            implements_interfaces: self.implements_interfaces.detach(),
            directives: self.directives.detach(),
            fields: self.fields.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for ObjectTypeDefinitionSyntax<'_> {
    type Owned = ObjectTypeDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        ObjectTypeDefinitionSyntax {
            type_keyword: self.type_keyword.detach(),
            implements_keyword: self.implements_keyword.detach(),
            first_ampersand: self.first_ampersand.detach(),
            ampersands: self.ampersands.detach(),
            open_brace: self.open_brace.detach(),
            close_brace: self.close_brace.detach(),
        }
    }
}

impl Detach for ObjectTypeExtension<'_> {
    type Owned = ObjectTypeExtension<'static>;

    fn detach(self) -> Self::Owned {
        ObjectTypeExtension {
            name: self.name.detach(),
            implements_interfaces: self.implements_interfaces.detach(),
            directives: self.directives.detach(),
            fields: self.fields.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for ObjectTypeExtensionSyntax<'_> {
    type Owned = ObjectTypeExtensionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        ObjectTypeExtensionSyntax {
            extend_keyword: self.extend_keyword.detach(),
            type_keyword: self.type_keyword.detach(),
            implements_keyword: self.implements_keyword.detach(),
            first_ampersand: self.first_ampersand.detach(),
            ampersands: self.ampersands.detach(),
            open_brace: self.open_brace.detach(),
            close_brace: self.close_brace.detach(),
        }
    }
}

impl Detach for InterfaceTypeDefinition<'_> {
    type Owned = InterfaceTypeDefinition<'static>;

    fn detach(self) -> Self::Owned {
        InterfaceTypeDefinition {
            description: self.description.detach(),
            name: self.name.detach(),
            implements_interfaces: self.implements_interfaces.detach(),
            directives: self.directives.detach(),
            fields: self.fields.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for InterfaceTypeDefinitionSyntax<'_> {
    type Owned = InterfaceTypeDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        InterfaceTypeDefinitionSyntax {
            interface_keyword: self.interface_keyword.detach(),
            implements_keyword: self.implements_keyword.detach(),
            first_ampersand: self.first_ampersand.detach(),
            ampersands: self.ampersands.detach(),
            open_brace: self.open_brace.detach(),
            close_brace: self.close_brace.detach(),
        }
    }
}

impl Detach for InterfaceTypeExtension<'_> {
    type Owned = InterfaceTypeExtension<'static>;

    fn detach(self) -> Self::Owned {
        InterfaceTypeExtension {
            name: self.name.detach(),
            implements_interfaces: self.implements_interfaces.detach(),
            directives: self.directives.detach(),
            fields: self.fields.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for InterfaceTypeExtensionSyntax<'_> {
    type Owned = InterfaceTypeExtensionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        InterfaceTypeExtensionSyntax {
            extend_keyword: self.extend_keyword.detach(),
            interface_keyword: self.interface_keyword.detach(),
            implements_keyword: self.implements_keyword.detach(),
            first_ampersand: self.first_ampersand.detach(),
            ampersands: self.ampersands.detach(),
            open_brace: self.open_brace.detach(),
            close_brace: self.close_brace.detach(),
        }
    }
}

impl Detach for FieldDefinition<'_> {
    type Owned = FieldDefinition<'static>;

    fn detach(self) -> Self::Owned {
        FieldDefinition {
            description: self.description.detach(),
            name: self.name.detach(),
            arguments: self.arguments.detach(),
            field_type: self.field_type.detach(),
            directives: self.directives.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for FieldDefinitionSyntax<'_> {
    type Owned = FieldDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        FieldDefinitionSyntax {
            open_paren: self.open_paren.detach(),
            close_paren: self.close_paren.detach(),
            colon: self.colon.detach(),
        }
    }
}

impl Detach for InputValueDefinition<'_> {
    type Owned = InputValueDefinition<'static>;

    fn detach(self) -> Self::Owned {
        InputValueDefinition {
            description: self.description.detach(),
            name: self.name.detach(),
            value_type: self.value_type.detach(),
            default_value: self.default_value.detach(),
            directives: self.directives.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for InputValueDefinitionSyntax<'_> {
    type Owned = InputValueDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        InputValueDefinitionSyntax { colon: self.colon.detach(), equals: self.equals.detach() }
    }
}

impl Detach for UnionTypeDefinition<'_> {
    type Owned = UnionTypeDefinition<'static>;

    fn detach(self) -> Self::Owned {
        UnionTypeDefinition {
            description: self.description.detach(),
            name: self.name.detach(),
            directives: self.directives.detach(),
            members: self.members.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for UnionTypeDefinitionSyntax<'_> {
    type Owned = UnionTypeDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        UnionTypeDefinitionSyntax {
            union_keyword: self.union_keyword.detach(),
            equals: self.equals.detach(),
            first_pipe: self.first_pipe.detach(),
            pipes: self.pipes.detach(),
        }
    }
}

impl Detach for UnionTypeExtension<'_> {
    type Owned = UnionTypeExtension<'static>;

    fn detach(self) -> Self::Owned {
        UnionTypeExtension {
            name: self.name.detach(),
            directives: self.directives.detach(),
            members: self.members.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for UnionTypeExtensionSyntax<'_> {
    type Owned = UnionTypeExtensionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        UnionTypeExtensionSyntax {
            extend_keyword: self.extend_keyword.detach(),
            union_keyword: self.union_keyword.detach(),
            equals: self.equals.detach(),
            first_pipe: self.first_pipe.detach(),
            pipes: self.pipes.detach(),
        }
    }
}

impl Detach for EnumTypeDefinition<'_> {
    type Owned = EnumTypeDefinition<'static>;

    fn detach(self) -> Self::Owned {
        EnumTypeDefinition {
            description: self.description.detach(),
            name: self.name.detach(),
            directives: self.directives.detach(),
            values: self.values.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for EnumTypeDefinitionSyntax<'_> {
    type Owned = EnumTypeDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        EnumTypeDefinitionSyntax {
            enum_keyword: self.enum_keyword.detach(),
            open_brace: self.open_brace.detach(),
            close_brace: self.close_brace.detach(),
        }
    }
}

impl Detach for EnumTypeExtension<'_> {
    type Owned = EnumTypeExtension<'static>;

    fn detach(self) -> Self::Owned {
        EnumTypeExtension {
            name: self.name.detach(),
            directives: self.directives.detach(),
            values: self.values.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for EnumTypeExtensionSyntax<'_> {
    type Owned = EnumTypeExtensionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        EnumTypeExtensionSyntax {
            extend_keyword: self.extend_keyword.detach(),
            enum_keyword: self.enum_keyword.detach(),
            open_brace: self.open_brace.detach(),
            close_brace: self.close_brace.detach(),
        }
    }
}

impl Detach for EnumValueDefinition<'_> {
    type Owned = EnumValueDefinition<'static>;

    fn detach(self) -> Self::Owned {
        EnumValueDefinition {
            description: self.description.detach(),
            name: self.name.detach(),
            directives: self.directives.detach(),
            span: self.span,
        }
    }
}

impl Detach for InputObjectTypeDefinition<'_> {
    type Owned = InputObjectTypeDefinition<'static>;

    fn detach(self) -> Self::Owned {
        InputObjectTypeDefinition {
            description: self.description.detach(),
            name: self.name.detach(),
            directives: self.directives.detach(),
            fields: self.fields.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for InputObjectTypeDefinitionSyntax<'_> {
    type Owned = InputObjectTypeDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        InputObjectTypeDefinitionSyntax {
            input_keyword: self.input_keyword.detach(),
            open_brace: self.open_brace.detach(),
            close_brace: self.close_brace.detach(),
        }
    }
}

impl Detach for InputObjectTypeExtension<'_> {
    type Owned = InputObjectTypeExtension<'static>;

    fn detach(self) -> Self::Owned {
        InputObjectTypeExtension {
            name: self.name.detach(),
            directives: self.directives.detach(),
            fields: self.fields.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for InputObjectTypeExtensionSyntax<'_> {
    type Owned = InputObjectTypeExtensionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        InputObjectTypeExtensionSyntax {
            extend_keyword: self.extend_keyword.detach(),
            input_keyword: self.input_keyword.detach(),
            open_brace: self.open_brace.detach(),
            close_brace: self.close_brace.detach(),
        }
    }
}

impl Detach for DirectiveDefinition<'_> {
    type Owned = DirectiveDefinition<'static>;

    fn detach(self) -> Self::Owned {
        DirectiveDefinition {
            description: self.description.detach(),
            name: self.name.detach(),
            arguments: self.arguments.detach(),
            directives: self.directives.detach(),
            repeatable: self.repeatable,
            locations: self.locations.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for DirectiveDefinitionSyntax<'_> {
    type Owned = DirectiveDefinitionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        DirectiveDefinitionSyntax {
            directive_keyword: self.directive_keyword.detach(),
            at_sign: self.at_sign.detach(),
            open_paren: self.open_paren.detach(),
            close_paren: self.close_paren.detach(),
            repeatable_keyword: self.repeatable_keyword.detach(),
            on_keyword: self.on_keyword.detach(),
            first_pipe: self.first_pipe.detach(),
            pipes: self.pipes.detach(),
        }
    }
}

impl Detach for DirectiveExtension<'_> {
    type Owned = DirectiveExtension<'static>;

    fn detach(self) -> Self::Owned {
        DirectiveExtension {
            name: self.name.detach(),
            directives: self.directives.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for DirectiveExtensionSyntax<'_> {
    type Owned = DirectiveExtensionSyntax<'static>;

    fn detach(self) -> Self::Owned {
        DirectiveExtensionSyntax {
            extend_keyword: self.extend_keyword.detach(),
            directive_keyword: self.directive_keyword.detach(),
            at_sign: self.at_sign.detach(),
        }
    }
}

impl Detach for DirectiveLocation<'_> {
    type Owned = DirectiveLocation<'static>;

    fn detach(self) -> Self::Owned {
        DirectiveLocation { value: self.value, span: self.span, syntax: self.syntax.detach() }
    }
}

impl Detach for DirectiveLocationSyntax<'_> {
    type Owned = DirectiveLocationSyntax<'static>;

    fn detach(self) -> Self::Owned {
        DirectiveLocationSyntax { token: self.token.detach() }
    }
}

impl Detach for SchemaCoordinate<'_> {
    type Owned = SchemaCoordinate<'static>;

    fn detach(self) -> Self::Owned {
        SchemaCoordinate {
            of_directive: self.of_directive,
            name: self.name.detach(),
            member: self.member.detach(),
            argument: self.argument.detach(),
            span: self.span,
            syntax: self.syntax.detach(),
        }
    }
}

impl Detach for SchemaCoordinateSyntax<'_> {
    type Owned = SchemaCoordinateSyntax<'static>;

    fn detach(self) -> Self::Owned {
        SchemaCoordinateSyntax {
            at_sign: self.at_sign.detach(),
            dot: self.dot.detach(),
            open_paren: self.open_paren.detach(),
            colon: self.colon.detach(),
            close_paren: self.close_paren.detach(),
        }
    }
}

impl Detach for Definition<'_> {
    type Owned = Definition<'static>;

    fn detach(self) -> Self::Owned {
        match self {
            Self::SchemaDefinition(node) => Definition::SchemaDefinition(node.detach()),
            Self::TypeDefinition(node) => Definition::TypeDefinition(node.detach()),
            Self::DirectiveDefinition(node) => Definition::DirectiveDefinition(node.detach()),
            Self::SchemaExtension(node) => Definition::SchemaExtension(node.detach()),
            Self::TypeExtension(node) => Definition::TypeExtension(node.detach()),
            Self::OperationDefinition(node) => Definition::OperationDefinition(node.detach()),
            Self::FragmentDefinition(node) => Definition::FragmentDefinition(node.detach()),
            Self::DirectiveExtension(node) => Definition::DirectiveExtension(node.detach()),
            Self::TemplateHole(node) => Definition::TemplateHole(node.detach()),
        }
    }
}

impl Detach for Selection<'_> {
    type Owned = Selection<'static>;

    fn detach(self) -> Self::Owned {
        match self {
            Self::Field(node) => Selection::Field(node.detach()),
            Self::FragmentSpread(node) => Selection::FragmentSpread(node.detach()),
            Self::InlineFragment(node) => Selection::InlineFragment(node.detach()),
            Self::TemplateHole(node) => Selection::TemplateHole(node.detach()),
        }
    }
}

impl Detach for Value<'_> {
    type Owned = Value<'static>;

    fn detach(self) -> Self::Owned {
        match self {
            Self::Variable(node) => Value::Variable(node.detach()),
            Self::Int(node) => Value::Int(node.detach()),
            Self::Float(node) => Value::Float(node.detach()),
            Self::String(node) => Value::String(node.detach()),
            Self::Boolean(node) => Value::Boolean(node.detach()),
            Self::Null(node) => Value::Null(node.detach()),
            Self::Enum(node) => Value::Enum(node.detach()),
            Self::List(node) => Value::List(node.detach()),
            Self::Object(node) => Value::Object(node.detach()),
            Self::TemplateHole(node) => Value::TemplateHole(node.detach()),
        }
    }
}

impl Detach for TypeAnnotation<'_> {
    type Owned = TypeAnnotation<'static>;

    fn detach(self) -> Self::Owned {
        match self {
            Self::Named(node) => TypeAnnotation::Named(node.detach()),
            Self::List(node) => TypeAnnotation::List(node.detach()),
        }
    }
}

impl Detach for TypeDefinition<'_> {
    type Owned = TypeDefinition<'static>;

    fn detach(self) -> Self::Owned {
        match self {
            Self::Scalar(node) => TypeDefinition::Scalar(node.detach()),
            Self::Object(node) => TypeDefinition::Object(node.detach()),
            Self::Interface(node) => TypeDefinition::Interface(node.detach()),
            Self::Union(node) => TypeDefinition::Union(node.detach()),
            Self::Enum(node) => TypeDefinition::Enum(node.detach()),
            Self::InputObject(node) => TypeDefinition::InputObject(node.detach()),
        }
    }
}

impl Detach for TypeExtension<'_> {
    type Owned = TypeExtension<'static>;

    fn detach(self) -> Self::Owned {
        match self {
            Self::Scalar(node) => TypeExtension::Scalar(node.detach()),
            Self::Object(node) => TypeExtension::Object(node.detach()),
            Self::Interface(node) => TypeExtension::Interface(node.detach()),
            Self::Union(node) => TypeExtension::Union(node.detach()),
            Self::Enum(node) => TypeExtension::Enum(node.detach()),
            Self::InputObject(node) => TypeExtension::InputObject(node.detach()),
        }
    }
}
