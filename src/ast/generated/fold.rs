// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

//! Rebuilds an AST from its parts: the trait [`Fold`], and the functions that its methods call by default.

use crate::ast::*;

/// Rebuilds an AST from its parts.
///
/// Each method goes through the children of its node by default. To keep that in a method
/// of your own, call the `walk_*` function of the same name.
pub trait Fold<'src> {
    /// Called for each [`Document`].
    fn fold_document(&mut self, node: Document<'src>) -> Document<'src> {
        walk_document(self, node)
    }

    /// Called for each [`Name`].
    fn fold_name(&mut self, node: Name<'src>) -> Name<'src> {
        walk_name(self, node)
    }

    /// Called for each [`TemplateHole`].
    fn fold_template_hole(&mut self, node: TemplateHole<'src>) -> TemplateHole<'src> {
        walk_template_hole(self, node)
    }

    /// Called for each [`OperationDefinition`].
    fn fold_operation_definition(
        &mut self,
        node: OperationDefinition<'src>,
    ) -> OperationDefinition<'src> {
        walk_operation_definition(self, node)
    }

    /// Called for each [`VariableDefinition`].
    fn fold_variable_definition(
        &mut self,
        node: VariableDefinition<'src>,
    ) -> VariableDefinition<'src> {
        walk_variable_definition(self, node)
    }

    /// Called for each [`SelectionSet`].
    fn fold_selection_set(&mut self, node: SelectionSet<'src>) -> SelectionSet<'src> {
        walk_selection_set(self, node)
    }

    /// Called for each [`Field`].
    fn fold_field(&mut self, node: Field<'src>) -> Field<'src> {
        walk_field(self, node)
    }

    /// Called for each [`Argument`].
    fn fold_argument(&mut self, node: Argument<'src>) -> Argument<'src> {
        walk_argument(self, node)
    }

    /// Called for each [`FragmentSpread`].
    fn fold_fragment_spread(&mut self, node: FragmentSpread<'src>) -> FragmentSpread<'src> {
        walk_fragment_spread(self, node)
    }

    /// Called for each [`InlineFragment`].
    fn fold_inline_fragment(&mut self, node: InlineFragment<'src>) -> InlineFragment<'src> {
        walk_inline_fragment(self, node)
    }

    /// Called for each [`FragmentDefinition`].
    fn fold_fragment_definition(
        &mut self,
        node: FragmentDefinition<'src>,
    ) -> FragmentDefinition<'src> {
        walk_fragment_definition(self, node)
    }

    /// Called for each [`TypeCondition`].
    fn fold_type_condition(&mut self, node: TypeCondition<'src>) -> TypeCondition<'src> {
        walk_type_condition(self, node)
    }

    /// Called for each [`DirectiveAnnotation`].
    fn fold_directive_annotation(
        &mut self,
        node: DirectiveAnnotation<'src>,
    ) -> DirectiveAnnotation<'src> {
        walk_directive_annotation(self, node)
    }

    /// Called for each [`Variable`].
    fn fold_variable(&mut self, node: Variable<'src>) -> Variable<'src> {
        walk_variable(self, node)
    }

    /// Called for each [`IntValue`].
    fn fold_int_value(&mut self, node: IntValue<'src>) -> IntValue<'src> {
        walk_int_value(self, node)
    }

    /// Called for each [`FloatValue`].
    fn fold_float_value(&mut self, node: FloatValue<'src>) -> FloatValue<'src> {
        walk_float_value(self, node)
    }

    /// Called for each [`StringValue`].
    fn fold_string_value(&mut self, node: StringValue<'src>) -> StringValue<'src> {
        walk_string_value(self, node)
    }

    /// Called for each [`BooleanValue`].
    fn fold_boolean_value(&mut self, node: BooleanValue<'src>) -> BooleanValue<'src> {
        walk_boolean_value(self, node)
    }

    /// Called for each [`NullValue`].
    fn fold_null_value(&mut self, node: NullValue<'src>) -> NullValue<'src> {
        walk_null_value(self, node)
    }

    /// Called for each [`EnumValue`].
    fn fold_enum_value(&mut self, node: EnumValue<'src>) -> EnumValue<'src> {
        walk_enum_value(self, node)
    }

    /// Called for each [`ListValue`].
    fn fold_list_value(&mut self, node: ListValue<'src>) -> ListValue<'src> {
        walk_list_value(self, node)
    }

    /// Called for each [`ObjectValue`].
    fn fold_object_value(&mut self, node: ObjectValue<'src>) -> ObjectValue<'src> {
        walk_object_value(self, node)
    }

    /// Called for each [`ObjectField`].
    fn fold_object_field(&mut self, node: ObjectField<'src>) -> ObjectField<'src> {
        walk_object_field(self, node)
    }

    /// Called for each [`NamedTypeAnnotation`].
    fn fold_named_type_annotation(
        &mut self,
        node: NamedTypeAnnotation<'src>,
    ) -> NamedTypeAnnotation<'src> {
        walk_named_type_annotation(self, node)
    }

    /// Called for each [`ListTypeAnnotation`].
    fn fold_list_type_annotation(
        &mut self,
        node: ListTypeAnnotation<'src>,
    ) -> ListTypeAnnotation<'src> {
        walk_list_type_annotation(self, node)
    }

    /// Called for each [`SchemaDefinition`].
    fn fold_schema_definition(&mut self, node: SchemaDefinition<'src>) -> SchemaDefinition<'src> {
        walk_schema_definition(self, node)
    }

    /// Called for each [`SchemaExtension`].
    fn fold_schema_extension(&mut self, node: SchemaExtension<'src>) -> SchemaExtension<'src> {
        walk_schema_extension(self, node)
    }

    /// Called for each [`RootOperationTypeDefinition`].
    fn fold_root_operation_type_definition(
        &mut self,
        node: RootOperationTypeDefinition<'src>,
    ) -> RootOperationTypeDefinition<'src> {
        walk_root_operation_type_definition(self, node)
    }

    /// Called for each [`ScalarTypeDefinition`].
    fn fold_scalar_type_definition(
        &mut self,
        node: ScalarTypeDefinition<'src>,
    ) -> ScalarTypeDefinition<'src> {
        walk_scalar_type_definition(self, node)
    }

    /// Called for each [`ScalarTypeExtension`].
    fn fold_scalar_type_extension(
        &mut self,
        node: ScalarTypeExtension<'src>,
    ) -> ScalarTypeExtension<'src> {
        walk_scalar_type_extension(self, node)
    }

    /// Called for each [`ObjectTypeDefinition`].
    fn fold_object_type_definition(
        &mut self,
        node: ObjectTypeDefinition<'src>,
    ) -> ObjectTypeDefinition<'src> {
        walk_object_type_definition(self, node)
    }

    /// Called for each [`ObjectTypeExtension`].
    fn fold_object_type_extension(
        &mut self,
        node: ObjectTypeExtension<'src>,
    ) -> ObjectTypeExtension<'src> {
        walk_object_type_extension(self, node)
    }

    /// Called for each [`InterfaceTypeDefinition`].
    fn fold_interface_type_definition(
        &mut self,
        node: InterfaceTypeDefinition<'src>,
    ) -> InterfaceTypeDefinition<'src> {
        walk_interface_type_definition(self, node)
    }

    /// Called for each [`InterfaceTypeExtension`].
    fn fold_interface_type_extension(
        &mut self,
        node: InterfaceTypeExtension<'src>,
    ) -> InterfaceTypeExtension<'src> {
        walk_interface_type_extension(self, node)
    }

    /// Called for each [`FieldDefinition`].
    fn fold_field_definition(&mut self, node: FieldDefinition<'src>) -> FieldDefinition<'src> {
        walk_field_definition(self, node)
    }

    /// Called for each [`InputValueDefinition`].
    fn fold_input_value_definition(
        &mut self,
        node: InputValueDefinition<'src>,
    ) -> InputValueDefinition<'src> {
        walk_input_value_definition(self, node)
    }

    /// Called for each [`UnionTypeDefinition`].
    fn fold_union_type_definition(
        &mut self,
        node: UnionTypeDefinition<'src>,
    ) -> UnionTypeDefinition<'src> {
        walk_union_type_definition(self, node)
    }

    /// Called for each [`UnionTypeExtension`].
    fn fold_union_type_extension(
        &mut self,
        node: UnionTypeExtension<'src>,
    ) -> UnionTypeExtension<'src> {
        walk_union_type_extension(self, node)
    }

    /// Called for each [`EnumTypeDefinition`].
    fn fold_enum_type_definition(
        &mut self,
        node: EnumTypeDefinition<'src>,
    ) -> EnumTypeDefinition<'src> {
        walk_enum_type_definition(self, node)
    }

    /// Called for each [`EnumTypeExtension`].
    fn fold_enum_type_extension(
        &mut self,
        node: EnumTypeExtension<'src>,
    ) -> EnumTypeExtension<'src> {
        walk_enum_type_extension(self, node)
    }

    /// Called for each [`EnumValueDefinition`].
    fn fold_enum_value_definition(
        &mut self,
        node: EnumValueDefinition<'src>,
    ) -> EnumValueDefinition<'src> {
        walk_enum_value_definition(self, node)
    }

    /// Called for each [`InputObjectTypeDefinition`].
    fn fold_input_object_type_definition(
        &mut self,
        node: InputObjectTypeDefinition<'src>,
    ) -> InputObjectTypeDefinition<'src> {
        walk_input_object_type_definition(self, node)
    }

    /// Called for each [`InputObjectTypeExtension`].
    fn fold_input_object_type_extension(
        &mut self,
        node: InputObjectTypeExtension<'src>,
    ) -> InputObjectTypeExtension<'src> {
        walk_input_object_type_extension(self, node)
    }

    /// Called for each [`DirectiveDefinition`].
    fn fold_directive_definition(
        &mut self,
        node: DirectiveDefinition<'src>,
    ) -> DirectiveDefinition<'src> {
        walk_directive_definition(self, node)
    }

    /// Called for each [`DirectiveExtension`].
    fn fold_directive_extension(
        &mut self,
        node: DirectiveExtension<'src>,
    ) -> DirectiveExtension<'src> {
        walk_directive_extension(self, node)
    }

    /// Called for each [`DirectiveLocation`].
    fn fold_directive_location(
        &mut self,
        node: DirectiveLocation<'src>,
    ) -> DirectiveLocation<'src> {
        walk_directive_location(self, node)
    }

    /// Called for each [`SchemaCoordinate`].
    fn fold_schema_coordinate(&mut self, node: SchemaCoordinate<'src>) -> SchemaCoordinate<'src> {
        walk_schema_coordinate(self, node)
    }

    /// Called for each [`Definition`].
    fn fold_definition(&mut self, node: Definition<'src>) -> Definition<'src> {
        walk_definition(self, node)
    }

    /// Called for each [`Selection`].
    fn fold_selection(&mut self, node: Selection<'src>) -> Selection<'src> {
        walk_selection(self, node)
    }

    /// Called for each [`Value`].
    fn fold_value(&mut self, node: Value<'src>) -> Value<'src> {
        walk_value(self, node)
    }

    /// Called for each [`TypeAnnotation`].
    fn fold_type_annotation(&mut self, node: TypeAnnotation<'src>) -> TypeAnnotation<'src> {
        walk_type_annotation(self, node)
    }

    /// Called for each [`TypeDefinition`].
    fn fold_type_definition(&mut self, node: TypeDefinition<'src>) -> TypeDefinition<'src> {
        walk_type_definition(self, node)
    }

    /// Called for each [`TypeExtension`].
    fn fold_type_extension(&mut self, node: TypeExtension<'src>) -> TypeExtension<'src> {
        walk_type_extension(self, node)
    }
}

/// Goes through the children of [`Document`], in source order.
pub fn walk_document<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: Document<'src>,
) -> Document<'src> {
    node.definitions = node.definitions.into_iter().map(|it| visitor.fold_definition(it)).collect();
    node
}

/// Goes through the children of [`Name`], in source order.
pub fn walk_name<'src, V: Fold<'src> + ?Sized>(_visitor: &mut V, node: Name<'src>) -> Name<'src> {
    node
}

/// Goes through the children of [`TemplateHole`], in source order.
pub fn walk_template_hole<'src, V: Fold<'src> + ?Sized>(
    _visitor: &mut V,
    node: TemplateHole<'src>,
) -> TemplateHole<'src> {
    node
}

/// Goes through the children of [`OperationDefinition`], in source order.
pub fn walk_operation_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: OperationDefinition<'src>,
) -> OperationDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.name = node.name.map(|it| visitor.fold_name(it));
    node.variable_definitions = node
        .variable_definitions
        .into_iter()
        .map(|it| visitor.fold_variable_definition(it))
        .collect();
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.selection_set = visitor.fold_selection_set(node.selection_set);
    node
}

/// Goes through the children of [`VariableDefinition`], in source order.
pub fn walk_variable_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: VariableDefinition<'src>,
) -> VariableDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.variable = visitor.fold_name(node.variable);
    node.var_type = visitor.fold_type_annotation(node.var_type);
    node.default_value = node.default_value.map(|it| visitor.fold_value(it));
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node
}

/// Goes through the children of [`SelectionSet`], in source order.
pub fn walk_selection_set<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: SelectionSet<'src>,
) -> SelectionSet<'src> {
    node.selections = node.selections.into_iter().map(|it| visitor.fold_selection(it)).collect();
    node
}

/// Goes through the children of [`Field`], in source order.
pub fn walk_field<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: Field<'src>,
) -> Field<'src> {
    node.alias = node.alias.map(|it| visitor.fold_name(it));
    node.name = visitor.fold_name(node.name);
    node.arguments = node.arguments.into_iter().map(|it| visitor.fold_argument(it)).collect();
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.selection_set = node.selection_set.map(|it| visitor.fold_selection_set(it));
    node
}

/// Goes through the children of [`Argument`], in source order.
pub fn walk_argument<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: Argument<'src>,
) -> Argument<'src> {
    node.name = visitor.fold_name(node.name);
    node.value = visitor.fold_value(node.value);
    node
}

/// Goes through the children of [`FragmentSpread`], in source order.
pub fn walk_fragment_spread<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: FragmentSpread<'src>,
) -> FragmentSpread<'src> {
    node.name = visitor.fold_name(node.name);
    node.arguments = node.arguments.into_iter().map(|it| visitor.fold_argument(it)).collect();
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node
}

/// Goes through the children of [`InlineFragment`], in source order.
pub fn walk_inline_fragment<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: InlineFragment<'src>,
) -> InlineFragment<'src> {
    node.type_condition = node.type_condition.map(|it| visitor.fold_type_condition(it));
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.selection_set = visitor.fold_selection_set(node.selection_set);
    node
}

/// Goes through the children of [`FragmentDefinition`], in source order.
pub fn walk_fragment_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: FragmentDefinition<'src>,
) -> FragmentDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.name = visitor.fold_name(node.name);
    node.variable_definitions = node
        .variable_definitions
        .into_iter()
        .map(|it| visitor.fold_variable_definition(it))
        .collect();
    node.type_condition = visitor.fold_type_condition(node.type_condition);
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.selection_set = visitor.fold_selection_set(node.selection_set);
    node
}

/// Goes through the children of [`TypeCondition`], in source order.
pub fn walk_type_condition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: TypeCondition<'src>,
) -> TypeCondition<'src> {
    node.named_type = visitor.fold_name(node.named_type);
    node
}

/// Goes through the children of [`DirectiveAnnotation`], in source order.
pub fn walk_directive_annotation<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: DirectiveAnnotation<'src>,
) -> DirectiveAnnotation<'src> {
    node.name = visitor.fold_name(node.name);
    node.arguments = node.arguments.into_iter().map(|it| visitor.fold_argument(it)).collect();
    node
}

/// Goes through the children of [`Variable`], in source order.
pub fn walk_variable<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: Variable<'src>,
) -> Variable<'src> {
    node.name = visitor.fold_name(node.name);
    node
}

/// Goes through the children of [`IntValue`], in source order.
pub fn walk_int_value<'src, V: Fold<'src> + ?Sized>(
    _visitor: &mut V,
    node: IntValue<'src>,
) -> IntValue<'src> {
    node
}

/// Goes through the children of [`FloatValue`], in source order.
pub fn walk_float_value<'src, V: Fold<'src> + ?Sized>(
    _visitor: &mut V,
    node: FloatValue<'src>,
) -> FloatValue<'src> {
    node
}

/// Goes through the children of [`StringValue`], in source order.
pub fn walk_string_value<'src, V: Fold<'src> + ?Sized>(
    _visitor: &mut V,
    node: StringValue<'src>,
) -> StringValue<'src> {
    node
}

/// Goes through the children of [`BooleanValue`], in source order.
pub fn walk_boolean_value<'src, V: Fold<'src> + ?Sized>(
    _visitor: &mut V,
    node: BooleanValue<'src>,
) -> BooleanValue<'src> {
    node
}

/// Goes through the children of [`NullValue`], in source order.
pub fn walk_null_value<'src, V: Fold<'src> + ?Sized>(
    _visitor: &mut V,
    node: NullValue<'src>,
) -> NullValue<'src> {
    node
}

/// Goes through the children of [`EnumValue`], in source order.
pub fn walk_enum_value<'src, V: Fold<'src> + ?Sized>(
    _visitor: &mut V,
    node: EnumValue<'src>,
) -> EnumValue<'src> {
    node
}

/// Goes through the children of [`ListValue`], in source order.
pub fn walk_list_value<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: ListValue<'src>,
) -> ListValue<'src> {
    node.values = node.values.into_iter().map(|it| visitor.fold_value(it)).collect();
    node
}

/// Goes through the children of [`ObjectValue`], in source order.
pub fn walk_object_value<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: ObjectValue<'src>,
) -> ObjectValue<'src> {
    node.fields = node.fields.into_iter().map(|it| visitor.fold_object_field(it)).collect();
    node
}

/// Goes through the children of [`ObjectField`], in source order.
pub fn walk_object_field<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: ObjectField<'src>,
) -> ObjectField<'src> {
    node.name = visitor.fold_name(node.name);
    node.value = visitor.fold_value(node.value);
    node
}

/// Goes through the children of [`NamedTypeAnnotation`], in source order.
pub fn walk_named_type_annotation<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: NamedTypeAnnotation<'src>,
) -> NamedTypeAnnotation<'src> {
    node.name = visitor.fold_name(node.name);
    node
}

/// Goes through the children of [`ListTypeAnnotation`], in source order.
pub fn walk_list_type_annotation<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: ListTypeAnnotation<'src>,
) -> ListTypeAnnotation<'src> {
    *node.element_type = visitor.fold_type_annotation(*node.element_type);
    node
}

/// Goes through the children of [`SchemaDefinition`], in source order.
pub fn walk_schema_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: SchemaDefinition<'src>,
) -> SchemaDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.root_operations = node
        .root_operations
        .into_iter()
        .map(|it| visitor.fold_root_operation_type_definition(it))
        .collect();
    node
}

/// Goes through the children of [`SchemaExtension`], in source order.
pub fn walk_schema_extension<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: SchemaExtension<'src>,
) -> SchemaExtension<'src> {
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.root_operations = node
        .root_operations
        .into_iter()
        .map(|it| visitor.fold_root_operation_type_definition(it))
        .collect();
    node
}

/// Goes through the children of [`RootOperationTypeDefinition`], in source order.
pub fn walk_root_operation_type_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: RootOperationTypeDefinition<'src>,
) -> RootOperationTypeDefinition<'src> {
    node.named_type = visitor.fold_name(node.named_type);
    node
}

/// Goes through the children of [`ScalarTypeDefinition`], in source order.
pub fn walk_scalar_type_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: ScalarTypeDefinition<'src>,
) -> ScalarTypeDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.name = visitor.fold_name(node.name);
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node
}

/// Goes through the children of [`ScalarTypeExtension`], in source order.
pub fn walk_scalar_type_extension<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: ScalarTypeExtension<'src>,
) -> ScalarTypeExtension<'src> {
    node.name = visitor.fold_name(node.name);
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node
}

/// Goes through the children of [`ObjectTypeDefinition`], in source order.
pub fn walk_object_type_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: ObjectTypeDefinition<'src>,
) -> ObjectTypeDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.name = visitor.fold_name(node.name);
    node.implements_interfaces =
        node.implements_interfaces.into_iter().map(|it| visitor.fold_name(it)).collect();
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.fields = node.fields.into_iter().map(|it| visitor.fold_field_definition(it)).collect();
    node
}

/// Goes through the children of [`ObjectTypeExtension`], in source order.
pub fn walk_object_type_extension<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: ObjectTypeExtension<'src>,
) -> ObjectTypeExtension<'src> {
    node.name = visitor.fold_name(node.name);
    node.implements_interfaces =
        node.implements_interfaces.into_iter().map(|it| visitor.fold_name(it)).collect();
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.fields = node.fields.into_iter().map(|it| visitor.fold_field_definition(it)).collect();
    node
}

/// Goes through the children of [`InterfaceTypeDefinition`], in source order.
pub fn walk_interface_type_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: InterfaceTypeDefinition<'src>,
) -> InterfaceTypeDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.name = visitor.fold_name(node.name);
    node.implements_interfaces =
        node.implements_interfaces.into_iter().map(|it| visitor.fold_name(it)).collect();
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.fields = node.fields.into_iter().map(|it| visitor.fold_field_definition(it)).collect();
    node
}

/// Goes through the children of [`InterfaceTypeExtension`], in source order.
pub fn walk_interface_type_extension<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: InterfaceTypeExtension<'src>,
) -> InterfaceTypeExtension<'src> {
    node.name = visitor.fold_name(node.name);
    node.implements_interfaces =
        node.implements_interfaces.into_iter().map(|it| visitor.fold_name(it)).collect();
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.fields = node.fields.into_iter().map(|it| visitor.fold_field_definition(it)).collect();
    node
}

/// Goes through the children of [`FieldDefinition`], in source order.
pub fn walk_field_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: FieldDefinition<'src>,
) -> FieldDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.name = visitor.fold_name(node.name);
    node.arguments =
        node.arguments.into_iter().map(|it| visitor.fold_input_value_definition(it)).collect();
    node.field_type = visitor.fold_type_annotation(node.field_type);
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node
}

/// Goes through the children of [`InputValueDefinition`], in source order.
pub fn walk_input_value_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: InputValueDefinition<'src>,
) -> InputValueDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.name = visitor.fold_name(node.name);
    node.value_type = visitor.fold_type_annotation(node.value_type);
    node.default_value = node.default_value.map(|it| visitor.fold_value(it));
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node
}

/// Goes through the children of [`UnionTypeDefinition`], in source order.
pub fn walk_union_type_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: UnionTypeDefinition<'src>,
) -> UnionTypeDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.name = visitor.fold_name(node.name);
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.members = node.members.into_iter().map(|it| visitor.fold_name(it)).collect();
    node
}

/// Goes through the children of [`UnionTypeExtension`], in source order.
pub fn walk_union_type_extension<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: UnionTypeExtension<'src>,
) -> UnionTypeExtension<'src> {
    node.name = visitor.fold_name(node.name);
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.members = node.members.into_iter().map(|it| visitor.fold_name(it)).collect();
    node
}

/// Goes through the children of [`EnumTypeDefinition`], in source order.
pub fn walk_enum_type_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: EnumTypeDefinition<'src>,
) -> EnumTypeDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.name = visitor.fold_name(node.name);
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.values =
        node.values.into_iter().map(|it| visitor.fold_enum_value_definition(it)).collect();
    node
}

/// Goes through the children of [`EnumTypeExtension`], in source order.
pub fn walk_enum_type_extension<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: EnumTypeExtension<'src>,
) -> EnumTypeExtension<'src> {
    node.name = visitor.fold_name(node.name);
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.values =
        node.values.into_iter().map(|it| visitor.fold_enum_value_definition(it)).collect();
    node
}

/// Goes through the children of [`EnumValueDefinition`], in source order.
pub fn walk_enum_value_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: EnumValueDefinition<'src>,
) -> EnumValueDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.name = visitor.fold_name(node.name);
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node
}

/// Goes through the children of [`InputObjectTypeDefinition`], in source order.
pub fn walk_input_object_type_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: InputObjectTypeDefinition<'src>,
) -> InputObjectTypeDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.name = visitor.fold_name(node.name);
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.fields =
        node.fields.into_iter().map(|it| visitor.fold_input_value_definition(it)).collect();
    node
}

/// Goes through the children of [`InputObjectTypeExtension`], in source order.
pub fn walk_input_object_type_extension<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: InputObjectTypeExtension<'src>,
) -> InputObjectTypeExtension<'src> {
    node.name = visitor.fold_name(node.name);
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.fields =
        node.fields.into_iter().map(|it| visitor.fold_input_value_definition(it)).collect();
    node
}

/// Goes through the children of [`DirectiveDefinition`], in source order.
pub fn walk_directive_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: DirectiveDefinition<'src>,
) -> DirectiveDefinition<'src> {
    node.description = node.description.map(|it| visitor.fold_string_value(it));
    node.name = visitor.fold_name(node.name);
    node.arguments =
        node.arguments.into_iter().map(|it| visitor.fold_input_value_definition(it)).collect();
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node.locations =
        node.locations.into_iter().map(|it| visitor.fold_directive_location(it)).collect();
    node
}

/// Goes through the children of [`DirectiveExtension`], in source order.
pub fn walk_directive_extension<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: DirectiveExtension<'src>,
) -> DirectiveExtension<'src> {
    node.name = visitor.fold_name(node.name);
    node.directives =
        node.directives.into_iter().map(|it| visitor.fold_directive_annotation(it)).collect();
    node
}

/// Goes through the children of [`DirectiveLocation`], in source order.
pub fn walk_directive_location<'src, V: Fold<'src> + ?Sized>(
    _visitor: &mut V,
    node: DirectiveLocation<'src>,
) -> DirectiveLocation<'src> {
    node
}

/// Goes through the children of [`SchemaCoordinate`], in source order.
pub fn walk_schema_coordinate<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    mut node: SchemaCoordinate<'src>,
) -> SchemaCoordinate<'src> {
    node.name = visitor.fold_name(node.name);
    node.member = node.member.map(|it| visitor.fold_name(it));
    node.argument = node.argument.map(|it| visitor.fold_name(it));
    node
}

/// Goes through the children of [`Definition`], in source order.
pub fn walk_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    node: Definition<'src>,
) -> Definition<'src> {
    match node {
        Definition::SchemaDefinition(node) => {
            Definition::SchemaDefinition(visitor.fold_schema_definition(node))
        }
        Definition::TypeDefinition(node) => {
            Definition::TypeDefinition(visitor.fold_type_definition(node))
        }
        Definition::DirectiveDefinition(node) => {
            Definition::DirectiveDefinition(visitor.fold_directive_definition(node))
        }
        Definition::SchemaExtension(node) => {
            Definition::SchemaExtension(visitor.fold_schema_extension(node))
        }
        Definition::TypeExtension(node) => {
            Definition::TypeExtension(visitor.fold_type_extension(node))
        }
        Definition::OperationDefinition(node) => {
            Definition::OperationDefinition(visitor.fold_operation_definition(node))
        }
        Definition::FragmentDefinition(node) => {
            Definition::FragmentDefinition(visitor.fold_fragment_definition(node))
        }
        Definition::DirectiveExtension(node) => {
            Definition::DirectiveExtension(visitor.fold_directive_extension(node))
        }
        Definition::TemplateHole(node) => {
            Definition::TemplateHole(visitor.fold_template_hole(node))
        }
    }
}

/// Goes through the children of [`Selection`], in source order.
pub fn walk_selection<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    node: Selection<'src>,
) -> Selection<'src> {
    match node {
        Selection::Field(node) => Selection::Field(visitor.fold_field(node)),
        Selection::FragmentSpread(node) => {
            Selection::FragmentSpread(visitor.fold_fragment_spread(node))
        }
        Selection::InlineFragment(node) => {
            Selection::InlineFragment(visitor.fold_inline_fragment(node))
        }
        Selection::TemplateHole(node) => Selection::TemplateHole(visitor.fold_template_hole(node)),
    }
}

/// Goes through the children of [`Value`], in source order.
pub fn walk_value<'src, V: Fold<'src> + ?Sized>(visitor: &mut V, node: Value<'src>) -> Value<'src> {
    match node {
        Value::Variable(node) => Value::Variable(visitor.fold_variable(node)),
        Value::Int(node) => Value::Int(visitor.fold_int_value(node)),
        Value::Float(node) => Value::Float(visitor.fold_float_value(node)),
        Value::String(node) => Value::String(visitor.fold_string_value(node)),
        Value::Boolean(node) => Value::Boolean(visitor.fold_boolean_value(node)),
        Value::Null(node) => Value::Null(visitor.fold_null_value(node)),
        Value::Enum(node) => Value::Enum(visitor.fold_enum_value(node)),
        Value::List(node) => Value::List(visitor.fold_list_value(node)),
        Value::Object(node) => Value::Object(visitor.fold_object_value(node)),
        Value::TemplateHole(node) => Value::TemplateHole(visitor.fold_template_hole(node)),
    }
}

/// Goes through the children of [`TypeAnnotation`], in source order.
pub fn walk_type_annotation<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    node: TypeAnnotation<'src>,
) -> TypeAnnotation<'src> {
    match node {
        TypeAnnotation::Named(node) => {
            TypeAnnotation::Named(visitor.fold_named_type_annotation(node))
        }
        TypeAnnotation::List(node) => TypeAnnotation::List(visitor.fold_list_type_annotation(node)),
    }
}

/// Goes through the children of [`TypeDefinition`], in source order.
pub fn walk_type_definition<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    node: TypeDefinition<'src>,
) -> TypeDefinition<'src> {
    match node {
        TypeDefinition::Scalar(node) => {
            TypeDefinition::Scalar(visitor.fold_scalar_type_definition(node))
        }
        TypeDefinition::Object(node) => {
            TypeDefinition::Object(visitor.fold_object_type_definition(node))
        }
        TypeDefinition::Interface(node) => {
            TypeDefinition::Interface(visitor.fold_interface_type_definition(node))
        }
        TypeDefinition::Union(node) => {
            TypeDefinition::Union(visitor.fold_union_type_definition(node))
        }
        TypeDefinition::Enum(node) => TypeDefinition::Enum(visitor.fold_enum_type_definition(node)),
        TypeDefinition::InputObject(node) => {
            TypeDefinition::InputObject(visitor.fold_input_object_type_definition(node))
        }
    }
}

/// Goes through the children of [`TypeExtension`], in source order.
pub fn walk_type_extension<'src, V: Fold<'src> + ?Sized>(
    visitor: &mut V,
    node: TypeExtension<'src>,
) -> TypeExtension<'src> {
    match node {
        TypeExtension::Scalar(node) => {
            TypeExtension::Scalar(visitor.fold_scalar_type_extension(node))
        }
        TypeExtension::Object(node) => {
            TypeExtension::Object(visitor.fold_object_type_extension(node))
        }
        TypeExtension::Interface(node) => {
            TypeExtension::Interface(visitor.fold_interface_type_extension(node))
        }
        TypeExtension::Union(node) => TypeExtension::Union(visitor.fold_union_type_extension(node)),
        TypeExtension::Enum(node) => TypeExtension::Enum(visitor.fold_enum_type_extension(node)),
        TypeExtension::InputObject(node) => {
            TypeExtension::InputObject(visitor.fold_input_object_type_extension(node))
        }
    }
}
