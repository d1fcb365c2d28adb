// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

//! Reads an AST: the trait [`Visit`], and the functions that its methods call by default.

use crate::ast::*;

/// Reads an AST.
///
/// Each method goes through the children of its node by default. To keep that in a method
/// of your own, call the `walk_*` function of the same name.
pub trait Visit<'ast, 'src> {
    /// Called for each [`Document`].
    fn visit_document(&mut self, node: &'ast Document<'src>) {
        walk_document(self, node)
    }

    /// Called for each [`Name`].
    fn visit_name(&mut self, node: &'ast Name<'src>) {
        walk_name(self, node)
    }

    /// Called for each [`TemplateHole`].
    fn visit_template_hole(&mut self, node: &'ast TemplateHole<'src>) {
        walk_template_hole(self, node)
    }

    /// Called for each [`OperationDefinition`].
    fn visit_operation_definition(&mut self, node: &'ast OperationDefinition<'src>) {
        walk_operation_definition(self, node)
    }

    /// Called for each [`VariableDefinition`].
    fn visit_variable_definition(&mut self, node: &'ast VariableDefinition<'src>) {
        walk_variable_definition(self, node)
    }

    /// Called for each [`SelectionSet`].
    fn visit_selection_set(&mut self, node: &'ast SelectionSet<'src>) {
        walk_selection_set(self, node)
    }

    /// Called for each [`Field`].
    fn visit_field(&mut self, node: &'ast Field<'src>) {
        walk_field(self, node)
    }

    /// Called for each [`Argument`].
    fn visit_argument(&mut self, node: &'ast Argument<'src>) {
        walk_argument(self, node)
    }

    /// Called for each [`FragmentSpread`].
    fn visit_fragment_spread(&mut self, node: &'ast FragmentSpread<'src>) {
        walk_fragment_spread(self, node)
    }

    /// Called for each [`InlineFragment`].
    fn visit_inline_fragment(&mut self, node: &'ast InlineFragment<'src>) {
        walk_inline_fragment(self, node)
    }

    /// Called for each [`FragmentDefinition`].
    fn visit_fragment_definition(&mut self, node: &'ast FragmentDefinition<'src>) {
        walk_fragment_definition(self, node)
    }

    /// Called for each [`TypeCondition`].
    fn visit_type_condition(&mut self, node: &'ast TypeCondition<'src>) {
        walk_type_condition(self, node)
    }

    /// Called for each [`DirectiveAnnotation`].
    fn visit_directive_annotation(&mut self, node: &'ast DirectiveAnnotation<'src>) {
        walk_directive_annotation(self, node)
    }

    /// Called for each [`Variable`].
    fn visit_variable(&mut self, node: &'ast Variable<'src>) {
        walk_variable(self, node)
    }

    /// Called for each [`IntValue`].
    fn visit_int_value(&mut self, node: &'ast IntValue<'src>) {
        walk_int_value(self, node)
    }

    /// Called for each [`FloatValue`].
    fn visit_float_value(&mut self, node: &'ast FloatValue<'src>) {
        walk_float_value(self, node)
    }

    /// Called for each [`StringValue`].
    fn visit_string_value(&mut self, node: &'ast StringValue<'src>) {
        walk_string_value(self, node)
    }

    /// Called for each [`BooleanValue`].
    fn visit_boolean_value(&mut self, node: &'ast BooleanValue<'src>) {
        walk_boolean_value(self, node)
    }

    /// Called for each [`NullValue`].
    fn visit_null_value(&mut self, node: &'ast NullValue<'src>) {
        walk_null_value(self, node)
    }

    /// Called for each [`EnumValue`].
    fn visit_enum_value(&mut self, node: &'ast EnumValue<'src>) {
        walk_enum_value(self, node)
    }

    /// Called for each [`ListValue`].
    fn visit_list_value(&mut self, node: &'ast ListValue<'src>) {
        walk_list_value(self, node)
    }

    /// Called for each [`ObjectValue`].
    fn visit_object_value(&mut self, node: &'ast ObjectValue<'src>) {
        walk_object_value(self, node)
    }

    /// Called for each [`ObjectField`].
    fn visit_object_field(&mut self, node: &'ast ObjectField<'src>) {
        walk_object_field(self, node)
    }

    /// Called for each [`NamedTypeAnnotation`].
    fn visit_named_type_annotation(&mut self, node: &'ast NamedTypeAnnotation<'src>) {
        walk_named_type_annotation(self, node)
    }

    /// Called for each [`ListTypeAnnotation`].
    fn visit_list_type_annotation(&mut self, node: &'ast ListTypeAnnotation<'src>) {
        walk_list_type_annotation(self, node)
    }

    /// Called for each [`SchemaDefinition`].
    fn visit_schema_definition(&mut self, node: &'ast SchemaDefinition<'src>) {
        walk_schema_definition(self, node)
    }

    /// Called for each [`SchemaExtension`].
    fn visit_schema_extension(&mut self, node: &'ast SchemaExtension<'src>) {
        walk_schema_extension(self, node)
    }

    /// Called for each [`RootOperationTypeDefinition`].
    fn visit_root_operation_type_definition(
        &mut self,
        node: &'ast RootOperationTypeDefinition<'src>,
    ) {
        walk_root_operation_type_definition(self, node)
    }

    /// Called for each [`ScalarTypeDefinition`].
    fn visit_scalar_type_definition(&mut self, node: &'ast ScalarTypeDefinition<'src>) {
        walk_scalar_type_definition(self, node)
    }

    /// Called for each [`ScalarTypeExtension`].
    fn visit_scalar_type_extension(&mut self, node: &'ast ScalarTypeExtension<'src>) {
        walk_scalar_type_extension(self, node)
    }

    /// Called for each [`ObjectTypeDefinition`].
    fn visit_object_type_definition(&mut self, node: &'ast ObjectTypeDefinition<'src>) {
        walk_object_type_definition(self, node)
    }

    /// Called for each [`ObjectTypeExtension`].
    fn visit_object_type_extension(&mut self, node: &'ast ObjectTypeExtension<'src>) {
        walk_object_type_extension(self, node)
    }

    /// Called for each [`InterfaceTypeDefinition`].
    fn visit_interface_type_definition(&mut self, node: &'ast InterfaceTypeDefinition<'src>) {
        walk_interface_type_definition(self, node)
    }

    /// Called for each [`InterfaceTypeExtension`].
    fn visit_interface_type_extension(&mut self, node: &'ast InterfaceTypeExtension<'src>) {
        walk_interface_type_extension(self, node)
    }

    /// Called for each [`FieldDefinition`].
    fn visit_field_definition(&mut self, node: &'ast FieldDefinition<'src>) {
        walk_field_definition(self, node)
    }

    /// Called for each [`InputValueDefinition`].
    fn visit_input_value_definition(&mut self, node: &'ast InputValueDefinition<'src>) {
        walk_input_value_definition(self, node)
    }

    /// Called for each [`UnionTypeDefinition`].
    fn visit_union_type_definition(&mut self, node: &'ast UnionTypeDefinition<'src>) {
        walk_union_type_definition(self, node)
    }

    /// Called for each [`UnionTypeExtension`].
    fn visit_union_type_extension(&mut self, node: &'ast UnionTypeExtension<'src>) {
        walk_union_type_extension(self, node)
    }

    /// Called for each [`EnumTypeDefinition`].
    fn visit_enum_type_definition(&mut self, node: &'ast EnumTypeDefinition<'src>) {
        walk_enum_type_definition(self, node)
    }

    /// Called for each [`EnumTypeExtension`].
    fn visit_enum_type_extension(&mut self, node: &'ast EnumTypeExtension<'src>) {
        walk_enum_type_extension(self, node)
    }

    /// Called for each [`EnumValueDefinition`].
    fn visit_enum_value_definition(&mut self, node: &'ast EnumValueDefinition<'src>) {
        walk_enum_value_definition(self, node)
    }

    /// Called for each [`InputObjectTypeDefinition`].
    fn visit_input_object_type_definition(&mut self, node: &'ast InputObjectTypeDefinition<'src>) {
        walk_input_object_type_definition(self, node)
    }

    /// Called for each [`InputObjectTypeExtension`].
    fn visit_input_object_type_extension(&mut self, node: &'ast InputObjectTypeExtension<'src>) {
        walk_input_object_type_extension(self, node)
    }

    /// Called for each [`DirectiveDefinition`].
    fn visit_directive_definition(&mut self, node: &'ast DirectiveDefinition<'src>) {
        walk_directive_definition(self, node)
    }

    /// Called for each [`DirectiveExtension`].
    fn visit_directive_extension(&mut self, node: &'ast DirectiveExtension<'src>) {
        walk_directive_extension(self, node)
    }

    /// Called for each [`DirectiveLocation`].
    fn visit_directive_location(&mut self, node: &'ast DirectiveLocation<'src>) {
        walk_directive_location(self, node)
    }

    /// Called for each [`SchemaCoordinate`].
    fn visit_schema_coordinate(&mut self, node: &'ast SchemaCoordinate<'src>) {
        walk_schema_coordinate(self, node)
    }

    /// Called for each [`Definition`].
    fn visit_definition(&mut self, node: &'ast Definition<'src>) {
        walk_definition(self, node)
    }

    /// Called for each [`Selection`].
    fn visit_selection(&mut self, node: &'ast Selection<'src>) {
        walk_selection(self, node)
    }

    /// Called for each [`Value`].
    fn visit_value(&mut self, node: &'ast Value<'src>) {
        walk_value(self, node)
    }

    /// Called for each [`TypeAnnotation`].
    fn visit_type_annotation(&mut self, node: &'ast TypeAnnotation<'src>) {
        walk_type_annotation(self, node)
    }

    /// Called for each [`TypeDefinition`].
    fn visit_type_definition(&mut self, node: &'ast TypeDefinition<'src>) {
        walk_type_definition(self, node)
    }

    /// Called for each [`TypeExtension`].
    fn visit_type_extension(&mut self, node: &'ast TypeExtension<'src>) {
        walk_type_extension(self, node)
    }

    /// Called for each token of the syntax layer, after the children of its node.
    fn visit_token(&mut self, node: &'ast AstToken<'src>) {
        let _ = node;
    }
}

/// Goes through the children of [`Document`], in source order.
pub fn walk_document<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast Document<'src>,
) {
    for it in &node.definitions {
        visitor.visit_definition(it);
    }
}

/// Goes through the children of [`Name`], in source order.
pub fn walk_name<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast Name<'src>,
) {
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.token);
    }
}

/// Goes through the children of [`TemplateHole`], in source order.
pub fn walk_template_hole<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast TemplateHole<'src>,
) {
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.token);
    }
}

/// Goes through the children of [`OperationDefinition`], in source order.
pub fn walk_operation_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast OperationDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    if let Some(it) = &node.name {
        visitor.visit_name(it);
    }
    for it in &node.variable_definitions {
        visitor.visit_variable_definition(it);
    }
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    visitor.visit_selection_set(&node.selection_set);
    if let Some(syntax) = &node.syntax {
        if let Some(it) = &syntax.operation_type_keyword {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.open_paren {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_paren {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`VariableDefinition`], in source order.
pub fn walk_variable_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast VariableDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    visitor.visit_name(&node.variable);
    visitor.visit_type_annotation(&node.var_type);
    if let Some(it) = &node.default_value {
        visitor.visit_value(it);
    }
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.dollar);
        visitor.visit_token(&syntax.colon);
        if let Some(it) = &syntax.equals {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`SelectionSet`], in source order.
pub fn walk_selection_set<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast SelectionSet<'src>,
) {
    for it in &node.selections {
        visitor.visit_selection(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.open_brace);
        visitor.visit_token(&syntax.close_brace);
    }
}

/// Goes through the children of [`Field`], in source order.
pub fn walk_field<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast Field<'src>,
) {
    if let Some(it) = &node.alias {
        visitor.visit_name(it);
    }
    visitor.visit_name(&node.name);
    for it in &node.arguments {
        visitor.visit_argument(it);
    }
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    if let Some(it) = &node.selection_set {
        visitor.visit_selection_set(it);
    }
    if let Some(syntax) = &node.syntax {
        if let Some(it) = &syntax.colon {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.open_paren {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_paren {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`Argument`], in source order.
pub fn walk_argument<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast Argument<'src>,
) {
    visitor.visit_name(&node.name);
    visitor.visit_value(&node.value);
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.colon);
    }
}

/// Goes through the children of [`FragmentSpread`], in source order.
pub fn walk_fragment_spread<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast FragmentSpread<'src>,
) {
    visitor.visit_name(&node.name);
    for it in &node.arguments {
        visitor.visit_argument(it);
    }
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.ellipsis);
        if let Some(it) = &syntax.open_paren {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_paren {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`InlineFragment`], in source order.
pub fn walk_inline_fragment<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast InlineFragment<'src>,
) {
    if let Some(it) = &node.type_condition {
        visitor.visit_type_condition(it);
    }
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    visitor.visit_selection_set(&node.selection_set);
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.ellipsis);
    }
}

/// Goes through the children of [`FragmentDefinition`], in source order.
pub fn walk_fragment_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast FragmentDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    visitor.visit_name(&node.name);
    for it in &node.variable_definitions {
        visitor.visit_variable_definition(it);
    }
    visitor.visit_type_condition(&node.type_condition);
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    visitor.visit_selection_set(&node.selection_set);
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.fragment_keyword);
        if let Some(it) = &syntax.open_paren {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_paren {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`TypeCondition`], in source order.
pub fn walk_type_condition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast TypeCondition<'src>,
) {
    visitor.visit_name(&node.named_type);
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.on_keyword);
    }
}

/// Goes through the children of [`DirectiveAnnotation`], in source order.
pub fn walk_directive_annotation<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast DirectiveAnnotation<'src>,
) {
    visitor.visit_name(&node.name);
    for it in &node.arguments {
        visitor.visit_argument(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.at_sign);
        if let Some(it) = &syntax.open_paren {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_paren {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`Variable`], in source order.
pub fn walk_variable<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast Variable<'src>,
) {
    visitor.visit_name(&node.name);
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.dollar);
    }
}

/// Goes through the children of [`IntValue`], in source order.
pub fn walk_int_value<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast IntValue<'src>,
) {
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.token);
    }
}

/// Goes through the children of [`FloatValue`], in source order.
pub fn walk_float_value<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast FloatValue<'src>,
) {
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.token);
    }
}

/// Goes through the children of [`StringValue`], in source order.
pub fn walk_string_value<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast StringValue<'src>,
) {
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.token);
    }
}

/// Goes through the children of [`BooleanValue`], in source order.
pub fn walk_boolean_value<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast BooleanValue<'src>,
) {
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.token);
    }
}

/// Goes through the children of [`NullValue`], in source order.
pub fn walk_null_value<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast NullValue<'src>,
) {
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.token);
    }
}

/// Goes through the children of [`EnumValue`], in source order.
pub fn walk_enum_value<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast EnumValue<'src>,
) {
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.token);
    }
}

/// Goes through the children of [`ListValue`], in source order.
pub fn walk_list_value<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast ListValue<'src>,
) {
    for it in &node.values {
        visitor.visit_value(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.open_bracket);
        visitor.visit_token(&syntax.close_bracket);
    }
}

/// Goes through the children of [`ObjectValue`], in source order.
pub fn walk_object_value<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast ObjectValue<'src>,
) {
    for it in &node.fields {
        visitor.visit_object_field(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.open_brace);
        visitor.visit_token(&syntax.close_brace);
    }
}

/// Goes through the children of [`ObjectField`], in source order.
pub fn walk_object_field<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast ObjectField<'src>,
) {
    visitor.visit_name(&node.name);
    visitor.visit_value(&node.value);
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.colon);
    }
}

/// Goes through the children of [`NamedTypeAnnotation`], in source order.
pub fn walk_named_type_annotation<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast NamedTypeAnnotation<'src>,
) {
    visitor.visit_name(&node.name);
    if let Nullability::NonNull { syntax: Some(it) } = &node.nullability {
        visitor.visit_token(it);
    }
}

/// Goes through the children of [`ListTypeAnnotation`], in source order.
pub fn walk_list_type_annotation<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast ListTypeAnnotation<'src>,
) {
    visitor.visit_type_annotation(&node.element_type);
    if let Nullability::NonNull { syntax: Some(it) } = &node.nullability {
        visitor.visit_token(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.open_bracket);
        visitor.visit_token(&syntax.close_bracket);
    }
}

/// Goes through the children of [`SchemaDefinition`], in source order.
pub fn walk_schema_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast SchemaDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    for it in &node.root_operations {
        visitor.visit_root_operation_type_definition(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.schema_keyword);
        visitor.visit_token(&syntax.open_brace);
        visitor.visit_token(&syntax.close_brace);
    }
}

/// Goes through the children of [`SchemaExtension`], in source order.
pub fn walk_schema_extension<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast SchemaExtension<'src>,
) {
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    for it in &node.root_operations {
        visitor.visit_root_operation_type_definition(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.extend_keyword);
        visitor.visit_token(&syntax.schema_keyword);
        if let Some(it) = &syntax.open_brace {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_brace {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`RootOperationTypeDefinition`], in source order.
pub fn walk_root_operation_type_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast RootOperationTypeDefinition<'src>,
) {
    visitor.visit_name(&node.named_type);
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.operation_type_keyword);
        visitor.visit_token(&syntax.colon);
    }
}

/// Goes through the children of [`ScalarTypeDefinition`], in source order.
pub fn walk_scalar_type_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast ScalarTypeDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    visitor.visit_name(&node.name);
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.scalar_keyword);
    }
}

/// Goes through the children of [`ScalarTypeExtension`], in source order.
pub fn walk_scalar_type_extension<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast ScalarTypeExtension<'src>,
) {
    visitor.visit_name(&node.name);
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.extend_keyword);
        visitor.visit_token(&syntax.scalar_keyword);
    }
}

/// Goes through the children of [`ObjectTypeDefinition`], in source order.
pub fn walk_object_type_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast ObjectTypeDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    visitor.visit_name(&node.name);
    for it in &node.implements_interfaces {
        visitor.visit_name(it);
    }
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    for it in &node.fields {
        visitor.visit_field_definition(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.type_keyword);
        if let Some(it) = &syntax.implements_keyword {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.first_ampersand {
            visitor.visit_token(it);
        }
        for it in &syntax.ampersands {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.open_brace {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_brace {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`ObjectTypeExtension`], in source order.
pub fn walk_object_type_extension<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast ObjectTypeExtension<'src>,
) {
    visitor.visit_name(&node.name);
    for it in &node.implements_interfaces {
        visitor.visit_name(it);
    }
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    for it in &node.fields {
        visitor.visit_field_definition(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.extend_keyword);
        visitor.visit_token(&syntax.type_keyword);
        if let Some(it) = &syntax.implements_keyword {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.first_ampersand {
            visitor.visit_token(it);
        }
        for it in &syntax.ampersands {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.open_brace {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_brace {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`InterfaceTypeDefinition`], in source order.
pub fn walk_interface_type_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast InterfaceTypeDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    visitor.visit_name(&node.name);
    for it in &node.implements_interfaces {
        visitor.visit_name(it);
    }
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    for it in &node.fields {
        visitor.visit_field_definition(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.interface_keyword);
        if let Some(it) = &syntax.implements_keyword {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.first_ampersand {
            visitor.visit_token(it);
        }
        for it in &syntax.ampersands {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.open_brace {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_brace {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`InterfaceTypeExtension`], in source order.
pub fn walk_interface_type_extension<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast InterfaceTypeExtension<'src>,
) {
    visitor.visit_name(&node.name);
    for it in &node.implements_interfaces {
        visitor.visit_name(it);
    }
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    for it in &node.fields {
        visitor.visit_field_definition(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.extend_keyword);
        visitor.visit_token(&syntax.interface_keyword);
        if let Some(it) = &syntax.implements_keyword {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.first_ampersand {
            visitor.visit_token(it);
        }
        for it in &syntax.ampersands {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.open_brace {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_brace {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`FieldDefinition`], in source order.
pub fn walk_field_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast FieldDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    visitor.visit_name(&node.name);
    for it in &node.arguments {
        visitor.visit_input_value_definition(it);
    }
    visitor.visit_type_annotation(&node.field_type);
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    if let Some(syntax) = &node.syntax {
        if let Some(it) = &syntax.open_paren {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_paren {
            visitor.visit_token(it);
        }
        visitor.visit_token(&syntax.colon);
    }
}

/// Goes through the children of [`InputValueDefinition`], in source order.
pub fn walk_input_value_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast InputValueDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    visitor.visit_name(&node.name);
    visitor.visit_type_annotation(&node.value_type);
    if let Some(it) = &node.default_value {
        visitor.visit_value(it);
    }
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.colon);
        if let Some(it) = &syntax.equals {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`UnionTypeDefinition`], in source order.
pub fn walk_union_type_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast UnionTypeDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    visitor.visit_name(&node.name);
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    for it in &node.members {
        visitor.visit_name(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.union_keyword);
        if let Some(it) = &syntax.equals {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.first_pipe {
            visitor.visit_token(it);
        }
        for it in &syntax.pipes {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`UnionTypeExtension`], in source order.
pub fn walk_union_type_extension<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast UnionTypeExtension<'src>,
) {
    visitor.visit_name(&node.name);
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    for it in &node.members {
        visitor.visit_name(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.extend_keyword);
        visitor.visit_token(&syntax.union_keyword);
        if let Some(it) = &syntax.equals {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.first_pipe {
            visitor.visit_token(it);
        }
        for it in &syntax.pipes {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`EnumTypeDefinition`], in source order.
pub fn walk_enum_type_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast EnumTypeDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    visitor.visit_name(&node.name);
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    for it in &node.values {
        visitor.visit_enum_value_definition(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.enum_keyword);
        if let Some(it) = &syntax.open_brace {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_brace {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`EnumTypeExtension`], in source order.
pub fn walk_enum_type_extension<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast EnumTypeExtension<'src>,
) {
    visitor.visit_name(&node.name);
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    for it in &node.values {
        visitor.visit_enum_value_definition(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.extend_keyword);
        visitor.visit_token(&syntax.enum_keyword);
        if let Some(it) = &syntax.open_brace {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_brace {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`EnumValueDefinition`], in source order.
pub fn walk_enum_value_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast EnumValueDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    visitor.visit_name(&node.name);
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
}

/// Goes through the children of [`InputObjectTypeDefinition`], in source order.
pub fn walk_input_object_type_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast InputObjectTypeDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    visitor.visit_name(&node.name);
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    for it in &node.fields {
        visitor.visit_input_value_definition(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.input_keyword);
        if let Some(it) = &syntax.open_brace {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_brace {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`InputObjectTypeExtension`], in source order.
pub fn walk_input_object_type_extension<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast InputObjectTypeExtension<'src>,
) {
    visitor.visit_name(&node.name);
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    for it in &node.fields {
        visitor.visit_input_value_definition(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.extend_keyword);
        visitor.visit_token(&syntax.input_keyword);
        if let Some(it) = &syntax.open_brace {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_brace {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`DirectiveDefinition`], in source order.
pub fn walk_directive_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast DirectiveDefinition<'src>,
) {
    if let Some(it) = &node.description {
        visitor.visit_string_value(it);
    }
    visitor.visit_name(&node.name);
    for it in &node.arguments {
        visitor.visit_input_value_definition(it);
    }
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    for it in &node.locations {
        visitor.visit_directive_location(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.directive_keyword);
        visitor.visit_token(&syntax.at_sign);
        if let Some(it) = &syntax.open_paren {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_paren {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.repeatable_keyword {
            visitor.visit_token(it);
        }
        visitor.visit_token(&syntax.on_keyword);
        if let Some(it) = &syntax.first_pipe {
            visitor.visit_token(it);
        }
        for it in &syntax.pipes {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`DirectiveExtension`], in source order.
pub fn walk_directive_extension<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast DirectiveExtension<'src>,
) {
    visitor.visit_name(&node.name);
    for it in &node.directives {
        visitor.visit_directive_annotation(it);
    }
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.extend_keyword);
        visitor.visit_token(&syntax.directive_keyword);
        visitor.visit_token(&syntax.at_sign);
    }
}

/// Goes through the children of [`DirectiveLocation`], in source order.
pub fn walk_directive_location<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast DirectiveLocation<'src>,
) {
    if let Some(syntax) = &node.syntax {
        visitor.visit_token(&syntax.token);
    }
}

/// Goes through the children of [`SchemaCoordinate`], in source order.
pub fn walk_schema_coordinate<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast SchemaCoordinate<'src>,
) {
    visitor.visit_name(&node.name);
    if let Some(it) = &node.member {
        visitor.visit_name(it);
    }
    if let Some(it) = &node.argument {
        visitor.visit_name(it);
    }
    if let Some(syntax) = &node.syntax {
        if let Some(it) = &syntax.at_sign {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.dot {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.open_paren {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.colon {
            visitor.visit_token(it);
        }
        if let Some(it) = &syntax.close_paren {
            visitor.visit_token(it);
        }
    }
}

/// Goes through the children of [`Definition`], in source order.
pub fn walk_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast Definition<'src>,
) {
    match node {
        Definition::SchemaDefinition(node) => visitor.visit_schema_definition(node),
        Definition::TypeDefinition(node) => visitor.visit_type_definition(node),
        Definition::DirectiveDefinition(node) => visitor.visit_directive_definition(node),
        Definition::SchemaExtension(node) => visitor.visit_schema_extension(node),
        Definition::TypeExtension(node) => visitor.visit_type_extension(node),
        Definition::OperationDefinition(node) => visitor.visit_operation_definition(node),
        Definition::FragmentDefinition(node) => visitor.visit_fragment_definition(node),
        Definition::DirectiveExtension(node) => visitor.visit_directive_extension(node),
        Definition::TemplateHole(node) => visitor.visit_template_hole(node),
    }
}

/// Goes through the children of [`Selection`], in source order.
pub fn walk_selection<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast Selection<'src>,
) {
    match node {
        Selection::Field(node) => visitor.visit_field(node),
        Selection::FragmentSpread(node) => visitor.visit_fragment_spread(node),
        Selection::InlineFragment(node) => visitor.visit_inline_fragment(node),
        Selection::TemplateHole(node) => visitor.visit_template_hole(node),
    }
}

/// Goes through the children of [`Value`], in source order.
pub fn walk_value<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast Value<'src>,
) {
    match node {
        Value::Variable(node) => visitor.visit_variable(node),
        Value::Int(node) => visitor.visit_int_value(node),
        Value::Float(node) => visitor.visit_float_value(node),
        Value::String(node) => visitor.visit_string_value(node),
        Value::Boolean(node) => visitor.visit_boolean_value(node),
        Value::Null(node) => visitor.visit_null_value(node),
        Value::Enum(node) => visitor.visit_enum_value(node),
        Value::List(node) => visitor.visit_list_value(node),
        Value::Object(node) => visitor.visit_object_value(node),
        Value::TemplateHole(node) => visitor.visit_template_hole(node),
    }
}

/// Goes through the children of [`TypeAnnotation`], in source order.
pub fn walk_type_annotation<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast TypeAnnotation<'src>,
) {
    match node {
        TypeAnnotation::Named(node) => visitor.visit_named_type_annotation(node),
        TypeAnnotation::List(node) => visitor.visit_list_type_annotation(node),
    }
}

/// Goes through the children of [`TypeDefinition`], in source order.
pub fn walk_type_definition<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast TypeDefinition<'src>,
) {
    match node {
        TypeDefinition::Scalar(node) => visitor.visit_scalar_type_definition(node),
        TypeDefinition::Object(node) => visitor.visit_object_type_definition(node),
        TypeDefinition::Interface(node) => visitor.visit_interface_type_definition(node),
        TypeDefinition::Union(node) => visitor.visit_union_type_definition(node),
        TypeDefinition::Enum(node) => visitor.visit_enum_type_definition(node),
        TypeDefinition::InputObject(node) => visitor.visit_input_object_type_definition(node),
    }
}

/// Goes through the children of [`TypeExtension`], in source order.
pub fn walk_type_extension<'ast, 'src, V: Visit<'ast, 'src> + ?Sized>(
    visitor: &mut V,
    node: &'ast TypeExtension<'src>,
) {
    match node {
        TypeExtension::Scalar(node) => visitor.visit_scalar_type_extension(node),
        TypeExtension::Object(node) => visitor.visit_object_type_extension(node),
        TypeExtension::Interface(node) => visitor.visit_interface_type_extension(node),
        TypeExtension::Union(node) => visitor.visit_union_type_extension(node),
        TypeExtension::Enum(node) => visitor.visit_enum_type_extension(node),
        TypeExtension::InputObject(node) => visitor.visit_input_object_type_extension(node),
    }
}
