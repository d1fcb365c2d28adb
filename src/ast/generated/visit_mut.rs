// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

//! Changes an AST in place: the trait [`VisitMut`], and the functions that its methods call by default.

use crate::ast::*;

/// Changes an AST in place.
///
/// Each method goes through the children of its node by default. To keep that in a method
/// of your own, call the `walk_*` function of the same name.
pub trait VisitMut<'src> {
    /// Called for each [`Document`].
    fn visit_document_mut(&mut self, node: &mut Document<'src>) {
        walk_document(self, node)
    }

    /// Called for each [`Name`].
    fn visit_name_mut(&mut self, node: &mut Name<'src>) {
        walk_name(self, node)
    }

    /// Called for each [`TemplateHole`].
    fn visit_template_hole_mut(&mut self, node: &mut TemplateHole<'src>) {
        walk_template_hole(self, node)
    }

    /// Called for each [`OperationDefinition`].
    fn visit_operation_definition_mut(&mut self, node: &mut OperationDefinition<'src>) {
        walk_operation_definition(self, node)
    }

    /// Called for each [`VariableDefinition`].
    fn visit_variable_definition_mut(&mut self, node: &mut VariableDefinition<'src>) {
        walk_variable_definition(self, node)
    }

    /// Called for each [`SelectionSet`].
    fn visit_selection_set_mut(&mut self, node: &mut SelectionSet<'src>) {
        walk_selection_set(self, node)
    }

    /// Called for each [`Field`].
    fn visit_field_mut(&mut self, node: &mut Field<'src>) {
        walk_field(self, node)
    }

    /// Called for each [`Argument`].
    fn visit_argument_mut(&mut self, node: &mut Argument<'src>) {
        walk_argument(self, node)
    }

    /// Called for each [`FragmentSpread`].
    fn visit_fragment_spread_mut(&mut self, node: &mut FragmentSpread<'src>) {
        walk_fragment_spread(self, node)
    }

    /// Called for each [`InlineFragment`].
    fn visit_inline_fragment_mut(&mut self, node: &mut InlineFragment<'src>) {
        walk_inline_fragment(self, node)
    }

    /// Called for each [`FragmentDefinition`].
    fn visit_fragment_definition_mut(&mut self, node: &mut FragmentDefinition<'src>) {
        walk_fragment_definition(self, node)
    }

    /// Called for each [`TypeCondition`].
    fn visit_type_condition_mut(&mut self, node: &mut TypeCondition<'src>) {
        walk_type_condition(self, node)
    }

    /// Called for each [`DirectiveAnnotation`].
    fn visit_directive_annotation_mut(&mut self, node: &mut DirectiveAnnotation<'src>) {
        walk_directive_annotation(self, node)
    }

    /// Called for each [`Variable`].
    fn visit_variable_mut(&mut self, node: &mut Variable<'src>) {
        walk_variable(self, node)
    }

    /// Called for each [`IntValue`].
    fn visit_int_value_mut(&mut self, node: &mut IntValue<'src>) {
        walk_int_value(self, node)
    }

    /// Called for each [`FloatValue`].
    fn visit_float_value_mut(&mut self, node: &mut FloatValue<'src>) {
        walk_float_value(self, node)
    }

    /// Called for each [`StringValue`].
    fn visit_string_value_mut(&mut self, node: &mut StringValue<'src>) {
        walk_string_value(self, node)
    }

    /// Called for each [`BooleanValue`].
    fn visit_boolean_value_mut(&mut self, node: &mut BooleanValue<'src>) {
        walk_boolean_value(self, node)
    }

    /// Called for each [`NullValue`].
    fn visit_null_value_mut(&mut self, node: &mut NullValue<'src>) {
        walk_null_value(self, node)
    }

    /// Called for each [`EnumValue`].
    fn visit_enum_value_mut(&mut self, node: &mut EnumValue<'src>) {
        walk_enum_value(self, node)
    }

    /// Called for each [`ListValue`].
    fn visit_list_value_mut(&mut self, node: &mut ListValue<'src>) {
        walk_list_value(self, node)
    }

    /// Called for each [`ObjectValue`].
    fn visit_object_value_mut(&mut self, node: &mut ObjectValue<'src>) {
        walk_object_value(self, node)
    }

    /// Called for each [`ObjectField`].
    fn visit_object_field_mut(&mut self, node: &mut ObjectField<'src>) {
        walk_object_field(self, node)
    }

    /// Called for each [`NamedTypeAnnotation`].
    fn visit_named_type_annotation_mut(&mut self, node: &mut NamedTypeAnnotation<'src>) {
        walk_named_type_annotation(self, node)
    }

    /// Called for each [`ListTypeAnnotation`].
    fn visit_list_type_annotation_mut(&mut self, node: &mut ListTypeAnnotation<'src>) {
        walk_list_type_annotation(self, node)
    }

    /// Called for each [`SchemaDefinition`].
    fn visit_schema_definition_mut(&mut self, node: &mut SchemaDefinition<'src>) {
        walk_schema_definition(self, node)
    }

    /// Called for each [`SchemaExtension`].
    fn visit_schema_extension_mut(&mut self, node: &mut SchemaExtension<'src>) {
        walk_schema_extension(self, node)
    }

    /// Called for each [`RootOperationTypeDefinition`].
    fn visit_root_operation_type_definition_mut(
        &mut self,
        node: &mut RootOperationTypeDefinition<'src>,
    ) {
        walk_root_operation_type_definition(self, node)
    }

    /// Called for each [`ScalarTypeDefinition`].
    fn visit_scalar_type_definition_mut(&mut self, node: &mut ScalarTypeDefinition<'src>) {
        walk_scalar_type_definition(self, node)
    }

    /// Called for each [`ScalarTypeExtension`].
    fn visit_scalar_type_extension_mut(&mut self, node: &mut ScalarTypeExtension<'src>) {
        walk_scalar_type_extension(self, node)
    }

    /// Called for each [`ObjectTypeDefinition`].
    fn visit_object_type_definition_mut(&mut self, node: &mut ObjectTypeDefinition<'src>) {
        walk_object_type_definition(self, node)
    }

    /// Called for each [`ObjectTypeExtension`].
    fn visit_object_type_extension_mut(&mut self, node: &mut ObjectTypeExtension<'src>) {
        walk_object_type_extension(self, node)
    }

    /// Called for each [`InterfaceTypeDefinition`].
    fn visit_interface_type_definition_mut(&mut self, node: &mut InterfaceTypeDefinition<'src>) {
        walk_interface_type_definition(self, node)
    }

    /// Called for each [`InterfaceTypeExtension`].
    fn visit_interface_type_extension_mut(&mut self, node: &mut InterfaceTypeExtension<'src>) {
        walk_interface_type_extension(self, node)
    }

    /// Called for each [`FieldDefinition`].
    fn visit_field_definition_mut(&mut self, node: &mut FieldDefinition<'src>) {
        walk_field_definition(self, node)
    }

    /// Called for each [`InputValueDefinition`].
    fn visit_input_value_definition_mut(&mut self, node: &mut InputValueDefinition<'src>) {
        walk_input_value_definition(self, node)
    }

    /// Called for each [`UnionTypeDefinition`].
    fn visit_union_type_definition_mut(&mut self, node: &mut UnionTypeDefinition<'src>) {
        walk_union_type_definition(self, node)
    }

    /// Called for each [`UnionTypeExtension`].
    fn visit_union_type_extension_mut(&mut self, node: &mut UnionTypeExtension<'src>) {
        walk_union_type_extension(self, node)
    }

    /// Called for each [`EnumTypeDefinition`].
    fn visit_enum_type_definition_mut(&mut self, node: &mut EnumTypeDefinition<'src>) {
        walk_enum_type_definition(self, node)
    }

    /// Called for each [`EnumTypeExtension`].
    fn visit_enum_type_extension_mut(&mut self, node: &mut EnumTypeExtension<'src>) {
        walk_enum_type_extension(self, node)
    }

    /// Called for each [`EnumValueDefinition`].
    fn visit_enum_value_definition_mut(&mut self, node: &mut EnumValueDefinition<'src>) {
        walk_enum_value_definition(self, node)
    }

    /// Called for each [`InputObjectTypeDefinition`].
    fn visit_input_object_type_definition_mut(
        &mut self,
        node: &mut InputObjectTypeDefinition<'src>,
    ) {
        walk_input_object_type_definition(self, node)
    }

    /// Called for each [`InputObjectTypeExtension`].
    fn visit_input_object_type_extension_mut(&mut self, node: &mut InputObjectTypeExtension<'src>) {
        walk_input_object_type_extension(self, node)
    }

    /// Called for each [`DirectiveDefinition`].
    fn visit_directive_definition_mut(&mut self, node: &mut DirectiveDefinition<'src>) {
        walk_directive_definition(self, node)
    }

    /// Called for each [`DirectiveExtension`].
    fn visit_directive_extension_mut(&mut self, node: &mut DirectiveExtension<'src>) {
        walk_directive_extension(self, node)
    }

    /// Called for each [`DirectiveLocation`].
    fn visit_directive_location_mut(&mut self, node: &mut DirectiveLocation<'src>) {
        walk_directive_location(self, node)
    }

    /// Called for each [`SchemaCoordinate`].
    fn visit_schema_coordinate_mut(&mut self, node: &mut SchemaCoordinate<'src>) {
        walk_schema_coordinate(self, node)
    }

    /// Called for each [`Definition`].
    fn visit_definition_mut(&mut self, node: &mut Definition<'src>) {
        walk_definition(self, node)
    }

    /// Called for each [`Selection`].
    fn visit_selection_mut(&mut self, node: &mut Selection<'src>) {
        walk_selection(self, node)
    }

    /// Called for each [`Value`].
    fn visit_value_mut(&mut self, node: &mut Value<'src>) {
        walk_value(self, node)
    }

    /// Called for each [`TypeAnnotation`].
    fn visit_type_annotation_mut(&mut self, node: &mut TypeAnnotation<'src>) {
        walk_type_annotation(self, node)
    }

    /// Called for each [`TypeDefinition`].
    fn visit_type_definition_mut(&mut self, node: &mut TypeDefinition<'src>) {
        walk_type_definition(self, node)
    }

    /// Called for each [`TypeExtension`].
    fn visit_type_extension_mut(&mut self, node: &mut TypeExtension<'src>) {
        walk_type_extension(self, node)
    }

    /// Called for each token of the syntax layer, after the children of its node.
    fn visit_token_mut(&mut self, node: &mut AstToken<'src>) {
        let _ = node;
    }
}

/// Goes through the children of [`Document`], in source order.
pub fn walk_document<'src, V: VisitMut<'src> + ?Sized>(visitor: &mut V, node: &mut Document<'src>) {
    for it in &mut node.definitions {
        visitor.visit_definition_mut(it);
    }
}

/// Goes through the children of [`Name`], in source order.
pub fn walk_name<'src, V: VisitMut<'src> + ?Sized>(visitor: &mut V, node: &mut Name<'src>) {
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.token);
    }
}

/// Goes through the children of [`TemplateHole`], in source order.
pub fn walk_template_hole<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut TemplateHole<'src>,
) {
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.token);
    }
}

/// Goes through the children of [`OperationDefinition`], in source order.
pub fn walk_operation_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut OperationDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    if let Some(it) = &mut node.name {
        visitor.visit_name_mut(it);
    }
    for it in &mut node.variable_definitions {
        visitor.visit_variable_definition_mut(it);
    }
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    visitor.visit_selection_set_mut(&mut node.selection_set);
    if let Some(syntax) = &mut node.syntax {
        if let Some(it) = &mut syntax.operation_type_keyword {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.open_paren {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_paren {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`VariableDefinition`], in source order.
pub fn walk_variable_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut VariableDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    visitor.visit_name_mut(&mut node.variable);
    visitor.visit_type_annotation_mut(&mut node.var_type);
    if let Some(it) = &mut node.default_value {
        visitor.visit_value_mut(it);
    }
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.dollar);
        visitor.visit_token_mut(&mut syntax.colon);
        if let Some(it) = &mut syntax.equals {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`SelectionSet`], in source order.
pub fn walk_selection_set<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut SelectionSet<'src>,
) {
    for it in &mut node.selections {
        visitor.visit_selection_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.open_brace);
        visitor.visit_token_mut(&mut syntax.close_brace);
    }
}

/// Goes through the children of [`Field`], in source order.
pub fn walk_field<'src, V: VisitMut<'src> + ?Sized>(visitor: &mut V, node: &mut Field<'src>) {
    if let Some(it) = &mut node.alias {
        visitor.visit_name_mut(it);
    }
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.arguments {
        visitor.visit_argument_mut(it);
    }
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    if let Some(it) = &mut node.selection_set {
        visitor.visit_selection_set_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        if let Some(it) = &mut syntax.colon {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.open_paren {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_paren {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`Argument`], in source order.
pub fn walk_argument<'src, V: VisitMut<'src> + ?Sized>(visitor: &mut V, node: &mut Argument<'src>) {
    visitor.visit_name_mut(&mut node.name);
    visitor.visit_value_mut(&mut node.value);
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.colon);
    }
}

/// Goes through the children of [`FragmentSpread`], in source order.
pub fn walk_fragment_spread<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut FragmentSpread<'src>,
) {
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.arguments {
        visitor.visit_argument_mut(it);
    }
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.ellipsis);
        if let Some(it) = &mut syntax.open_paren {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_paren {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`InlineFragment`], in source order.
pub fn walk_inline_fragment<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut InlineFragment<'src>,
) {
    if let Some(it) = &mut node.type_condition {
        visitor.visit_type_condition_mut(it);
    }
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    visitor.visit_selection_set_mut(&mut node.selection_set);
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.ellipsis);
    }
}

/// Goes through the children of [`FragmentDefinition`], in source order.
pub fn walk_fragment_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut FragmentDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.variable_definitions {
        visitor.visit_variable_definition_mut(it);
    }
    visitor.visit_type_condition_mut(&mut node.type_condition);
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    visitor.visit_selection_set_mut(&mut node.selection_set);
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.fragment_keyword);
        if let Some(it) = &mut syntax.open_paren {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_paren {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`TypeCondition`], in source order.
pub fn walk_type_condition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut TypeCondition<'src>,
) {
    visitor.visit_name_mut(&mut node.named_type);
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.on_keyword);
    }
}

/// Goes through the children of [`DirectiveAnnotation`], in source order.
pub fn walk_directive_annotation<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut DirectiveAnnotation<'src>,
) {
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.arguments {
        visitor.visit_argument_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.at_sign);
        if let Some(it) = &mut syntax.open_paren {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_paren {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`Variable`], in source order.
pub fn walk_variable<'src, V: VisitMut<'src> + ?Sized>(visitor: &mut V, node: &mut Variable<'src>) {
    visitor.visit_name_mut(&mut node.name);
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.dollar);
    }
}

/// Goes through the children of [`IntValue`], in source order.
pub fn walk_int_value<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut IntValue<'src>,
) {
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.token);
    }
}

/// Goes through the children of [`FloatValue`], in source order.
pub fn walk_float_value<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut FloatValue<'src>,
) {
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.token);
    }
}

/// Goes through the children of [`StringValue`], in source order.
pub fn walk_string_value<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut StringValue<'src>,
) {
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.token);
    }
}

/// Goes through the children of [`BooleanValue`], in source order.
pub fn walk_boolean_value<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut BooleanValue<'src>,
) {
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.token);
    }
}

/// Goes through the children of [`NullValue`], in source order.
pub fn walk_null_value<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut NullValue<'src>,
) {
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.token);
    }
}

/// Goes through the children of [`EnumValue`], in source order.
pub fn walk_enum_value<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut EnumValue<'src>,
) {
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.token);
    }
}

/// Goes through the children of [`ListValue`], in source order.
pub fn walk_list_value<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut ListValue<'src>,
) {
    for it in &mut node.values {
        visitor.visit_value_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.open_bracket);
        visitor.visit_token_mut(&mut syntax.close_bracket);
    }
}

/// Goes through the children of [`ObjectValue`], in source order.
pub fn walk_object_value<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut ObjectValue<'src>,
) {
    for it in &mut node.fields {
        visitor.visit_object_field_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.open_brace);
        visitor.visit_token_mut(&mut syntax.close_brace);
    }
}

/// Goes through the children of [`ObjectField`], in source order.
pub fn walk_object_field<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut ObjectField<'src>,
) {
    visitor.visit_name_mut(&mut node.name);
    visitor.visit_value_mut(&mut node.value);
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.colon);
    }
}

/// Goes through the children of [`NamedTypeAnnotation`], in source order.
pub fn walk_named_type_annotation<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut NamedTypeAnnotation<'src>,
) {
    visitor.visit_name_mut(&mut node.name);
    if let Nullability::NonNull { syntax: Some(it) } = &mut node.nullability {
        visitor.visit_token_mut(it);
    }
}

/// Goes through the children of [`ListTypeAnnotation`], in source order.
pub fn walk_list_type_annotation<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut ListTypeAnnotation<'src>,
) {
    visitor.visit_type_annotation_mut(&mut node.element_type);
    if let Nullability::NonNull { syntax: Some(it) } = &mut node.nullability {
        visitor.visit_token_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.open_bracket);
        visitor.visit_token_mut(&mut syntax.close_bracket);
    }
}

/// Goes through the children of [`SchemaDefinition`], in source order.
pub fn walk_schema_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut SchemaDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    for it in &mut node.root_operations {
        visitor.visit_root_operation_type_definition_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.schema_keyword);
        visitor.visit_token_mut(&mut syntax.open_brace);
        visitor.visit_token_mut(&mut syntax.close_brace);
    }
}

/// Goes through the children of [`SchemaExtension`], in source order.
pub fn walk_schema_extension<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut SchemaExtension<'src>,
) {
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    for it in &mut node.root_operations {
        visitor.visit_root_operation_type_definition_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.extend_keyword);
        visitor.visit_token_mut(&mut syntax.schema_keyword);
        if let Some(it) = &mut syntax.open_brace {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_brace {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`RootOperationTypeDefinition`], in source order.
pub fn walk_root_operation_type_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut RootOperationTypeDefinition<'src>,
) {
    visitor.visit_name_mut(&mut node.named_type);
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.operation_type_keyword);
        visitor.visit_token_mut(&mut syntax.colon);
    }
}

/// Goes through the children of [`ScalarTypeDefinition`], in source order.
pub fn walk_scalar_type_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut ScalarTypeDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.scalar_keyword);
    }
}

/// Goes through the children of [`ScalarTypeExtension`], in source order.
pub fn walk_scalar_type_extension<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut ScalarTypeExtension<'src>,
) {
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.extend_keyword);
        visitor.visit_token_mut(&mut syntax.scalar_keyword);
    }
}

/// Goes through the children of [`ObjectTypeDefinition`], in source order.
pub fn walk_object_type_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut ObjectTypeDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.implements_interfaces {
        visitor.visit_name_mut(it);
    }
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    for it in &mut node.fields {
        visitor.visit_field_definition_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.type_keyword);
        if let Some(it) = &mut syntax.implements_keyword {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.first_ampersand {
            visitor.visit_token_mut(it);
        }
        for it in &mut syntax.ampersands {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.open_brace {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_brace {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`ObjectTypeExtension`], in source order.
pub fn walk_object_type_extension<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut ObjectTypeExtension<'src>,
) {
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.implements_interfaces {
        visitor.visit_name_mut(it);
    }
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    for it in &mut node.fields {
        visitor.visit_field_definition_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.extend_keyword);
        visitor.visit_token_mut(&mut syntax.type_keyword);
        if let Some(it) = &mut syntax.implements_keyword {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.first_ampersand {
            visitor.visit_token_mut(it);
        }
        for it in &mut syntax.ampersands {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.open_brace {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_brace {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`InterfaceTypeDefinition`], in source order.
pub fn walk_interface_type_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut InterfaceTypeDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.implements_interfaces {
        visitor.visit_name_mut(it);
    }
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    for it in &mut node.fields {
        visitor.visit_field_definition_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.interface_keyword);
        if let Some(it) = &mut syntax.implements_keyword {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.first_ampersand {
            visitor.visit_token_mut(it);
        }
        for it in &mut syntax.ampersands {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.open_brace {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_brace {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`InterfaceTypeExtension`], in source order.
pub fn walk_interface_type_extension<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut InterfaceTypeExtension<'src>,
) {
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.implements_interfaces {
        visitor.visit_name_mut(it);
    }
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    for it in &mut node.fields {
        visitor.visit_field_definition_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.extend_keyword);
        visitor.visit_token_mut(&mut syntax.interface_keyword);
        if let Some(it) = &mut syntax.implements_keyword {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.first_ampersand {
            visitor.visit_token_mut(it);
        }
        for it in &mut syntax.ampersands {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.open_brace {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_brace {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`FieldDefinition`], in source order.
pub fn walk_field_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut FieldDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.arguments {
        visitor.visit_input_value_definition_mut(it);
    }
    visitor.visit_type_annotation_mut(&mut node.field_type);
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        if let Some(it) = &mut syntax.open_paren {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_paren {
            visitor.visit_token_mut(it);
        }
        visitor.visit_token_mut(&mut syntax.colon);
    }
}

/// Goes through the children of [`InputValueDefinition`], in source order.
pub fn walk_input_value_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut InputValueDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    visitor.visit_name_mut(&mut node.name);
    visitor.visit_type_annotation_mut(&mut node.value_type);
    if let Some(it) = &mut node.default_value {
        visitor.visit_value_mut(it);
    }
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.colon);
        if let Some(it) = &mut syntax.equals {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`UnionTypeDefinition`], in source order.
pub fn walk_union_type_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut UnionTypeDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    for it in &mut node.members {
        visitor.visit_name_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.union_keyword);
        if let Some(it) = &mut syntax.equals {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.first_pipe {
            visitor.visit_token_mut(it);
        }
        for it in &mut syntax.pipes {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`UnionTypeExtension`], in source order.
pub fn walk_union_type_extension<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut UnionTypeExtension<'src>,
) {
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    for it in &mut node.members {
        visitor.visit_name_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.extend_keyword);
        visitor.visit_token_mut(&mut syntax.union_keyword);
        if let Some(it) = &mut syntax.equals {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.first_pipe {
            visitor.visit_token_mut(it);
        }
        for it in &mut syntax.pipes {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`EnumTypeDefinition`], in source order.
pub fn walk_enum_type_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut EnumTypeDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    for it in &mut node.values {
        visitor.visit_enum_value_definition_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.enum_keyword);
        if let Some(it) = &mut syntax.open_brace {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_brace {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`EnumTypeExtension`], in source order.
pub fn walk_enum_type_extension<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut EnumTypeExtension<'src>,
) {
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    for it in &mut node.values {
        visitor.visit_enum_value_definition_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.extend_keyword);
        visitor.visit_token_mut(&mut syntax.enum_keyword);
        if let Some(it) = &mut syntax.open_brace {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_brace {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`EnumValueDefinition`], in source order.
pub fn walk_enum_value_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut EnumValueDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
}

/// Goes through the children of [`InputObjectTypeDefinition`], in source order.
pub fn walk_input_object_type_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut InputObjectTypeDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    for it in &mut node.fields {
        visitor.visit_input_value_definition_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.input_keyword);
        if let Some(it) = &mut syntax.open_brace {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_brace {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`InputObjectTypeExtension`], in source order.
pub fn walk_input_object_type_extension<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut InputObjectTypeExtension<'src>,
) {
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    for it in &mut node.fields {
        visitor.visit_input_value_definition_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.extend_keyword);
        visitor.visit_token_mut(&mut syntax.input_keyword);
        if let Some(it) = &mut syntax.open_brace {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_brace {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`DirectiveDefinition`], in source order.
pub fn walk_directive_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut DirectiveDefinition<'src>,
) {
    if let Some(it) = &mut node.description {
        visitor.visit_string_value_mut(it);
    }
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.arguments {
        visitor.visit_input_value_definition_mut(it);
    }
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    for it in &mut node.locations {
        visitor.visit_directive_location_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.directive_keyword);
        visitor.visit_token_mut(&mut syntax.at_sign);
        if let Some(it) = &mut syntax.open_paren {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_paren {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.repeatable_keyword {
            visitor.visit_token_mut(it);
        }
        visitor.visit_token_mut(&mut syntax.on_keyword);
        if let Some(it) = &mut syntax.first_pipe {
            visitor.visit_token_mut(it);
        }
        for it in &mut syntax.pipes {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`DirectiveExtension`], in source order.
pub fn walk_directive_extension<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut DirectiveExtension<'src>,
) {
    visitor.visit_name_mut(&mut node.name);
    for it in &mut node.directives {
        visitor.visit_directive_annotation_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.extend_keyword);
        visitor.visit_token_mut(&mut syntax.directive_keyword);
        visitor.visit_token_mut(&mut syntax.at_sign);
    }
}

/// Goes through the children of [`DirectiveLocation`], in source order.
pub fn walk_directive_location<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut DirectiveLocation<'src>,
) {
    if let Some(syntax) = &mut node.syntax {
        visitor.visit_token_mut(&mut syntax.token);
    }
}

/// Goes through the children of [`SchemaCoordinate`], in source order.
pub fn walk_schema_coordinate<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut SchemaCoordinate<'src>,
) {
    visitor.visit_name_mut(&mut node.name);
    if let Some(it) = &mut node.member {
        visitor.visit_name_mut(it);
    }
    if let Some(it) = &mut node.argument {
        visitor.visit_name_mut(it);
    }
    if let Some(syntax) = &mut node.syntax {
        if let Some(it) = &mut syntax.at_sign {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.dot {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.open_paren {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.colon {
            visitor.visit_token_mut(it);
        }
        if let Some(it) = &mut syntax.close_paren {
            visitor.visit_token_mut(it);
        }
    }
}

/// Goes through the children of [`Definition`], in source order.
pub fn walk_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut Definition<'src>,
) {
    match node {
        Definition::SchemaDefinition(node) => visitor.visit_schema_definition_mut(node),
        Definition::TypeDefinition(node) => visitor.visit_type_definition_mut(node),
        Definition::DirectiveDefinition(node) => visitor.visit_directive_definition_mut(node),
        Definition::SchemaExtension(node) => visitor.visit_schema_extension_mut(node),
        Definition::TypeExtension(node) => visitor.visit_type_extension_mut(node),
        Definition::OperationDefinition(node) => visitor.visit_operation_definition_mut(node),
        Definition::FragmentDefinition(node) => visitor.visit_fragment_definition_mut(node),
        Definition::DirectiveExtension(node) => visitor.visit_directive_extension_mut(node),
        Definition::TemplateHole(node) => visitor.visit_template_hole_mut(node),
    }
}

/// Goes through the children of [`Selection`], in source order.
pub fn walk_selection<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut Selection<'src>,
) {
    match node {
        Selection::Field(node) => visitor.visit_field_mut(node),
        Selection::FragmentSpread(node) => visitor.visit_fragment_spread_mut(node),
        Selection::InlineFragment(node) => visitor.visit_inline_fragment_mut(node),
        Selection::TemplateHole(node) => visitor.visit_template_hole_mut(node),
    }
}

/// Goes through the children of [`Value`], in source order.
pub fn walk_value<'src, V: VisitMut<'src> + ?Sized>(visitor: &mut V, node: &mut Value<'src>) {
    match node {
        Value::Variable(node) => visitor.visit_variable_mut(node),
        Value::Int(node) => visitor.visit_int_value_mut(node),
        Value::Float(node) => visitor.visit_float_value_mut(node),
        Value::String(node) => visitor.visit_string_value_mut(node),
        Value::Boolean(node) => visitor.visit_boolean_value_mut(node),
        Value::Null(node) => visitor.visit_null_value_mut(node),
        Value::Enum(node) => visitor.visit_enum_value_mut(node),
        Value::List(node) => visitor.visit_list_value_mut(node),
        Value::Object(node) => visitor.visit_object_value_mut(node),
        Value::TemplateHole(node) => visitor.visit_template_hole_mut(node),
    }
}

/// Goes through the children of [`TypeAnnotation`], in source order.
pub fn walk_type_annotation<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut TypeAnnotation<'src>,
) {
    match node {
        TypeAnnotation::Named(node) => visitor.visit_named_type_annotation_mut(node),
        TypeAnnotation::List(node) => visitor.visit_list_type_annotation_mut(node),
    }
}

/// Goes through the children of [`TypeDefinition`], in source order.
pub fn walk_type_definition<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut TypeDefinition<'src>,
) {
    match node {
        TypeDefinition::Scalar(node) => visitor.visit_scalar_type_definition_mut(node),
        TypeDefinition::Object(node) => visitor.visit_object_type_definition_mut(node),
        TypeDefinition::Interface(node) => visitor.visit_interface_type_definition_mut(node),
        TypeDefinition::Union(node) => visitor.visit_union_type_definition_mut(node),
        TypeDefinition::Enum(node) => visitor.visit_enum_type_definition_mut(node),
        TypeDefinition::InputObject(node) => visitor.visit_input_object_type_definition_mut(node),
    }
}

/// Goes through the children of [`TypeExtension`], in source order.
pub fn walk_type_extension<'src, V: VisitMut<'src> + ?Sized>(
    visitor: &mut V,
    node: &mut TypeExtension<'src>,
) {
    match node {
        TypeExtension::Scalar(node) => visitor.visit_scalar_type_extension_mut(node),
        TypeExtension::Object(node) => visitor.visit_object_type_extension_mut(node),
        TypeExtension::Interface(node) => visitor.visit_interface_type_extension_mut(node),
        TypeExtension::Union(node) => visitor.visit_union_type_extension_mut(node),
        TypeExtension::Enum(node) => visitor.visit_enum_type_extension_mut(node),
        TypeExtension::InputObject(node) => visitor.visit_input_object_type_extension_mut(node),
    }
}
