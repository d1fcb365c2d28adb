// Every struct and enum of apollo-parser 0.8.8's `cst`, with each accessor and variant, as listed
// by a script from its src/cst/generated/nodes.rs. An accessor with no type gives a token.

structs! {
    Alias { colon_token, name: Name }
    Argument { colon_token, name: Name, value: Value }
    Arguments { arguments: [Argument], l_paren_token, r_paren_token }
    ArgumentsDefinition {
        input_value_definitions: [InputValueDefinition], l_paren_token, r_paren_token
    }
    BooleanValue { false_token, true_token }
    DefaultValue { eq_token, value: Value }
    Description { string_value: StringValue }
    Directive { arguments: Arguments, at_token, name: Name }
    DirectiveDefinition {
        arguments_definition: ArgumentsDefinition, at_token, description: Description,
        directive_locations: DirectiveLocations, directive_token, name: Name, on_token,
        repeatable_token
    }
    DirectiveLocation {
        argument_definition_token, enum_token, enum_value_token, field_definition_token,
        field_token, fragment_definition_token, fragment_spread_token, inline_fragment_token,
        input_field_definition_token, input_object_token, interface_token, mutation_token,
        object_token, query_token, scalar_token, schema_token, subscription_token, union_token,
        variable_definition_token
    }
    DirectiveLocations { directive_locations: [DirectiveLocation] }
    Directives { directives: [Directive] }
    Document { definitions: [Definition] }
    EnumTypeDefinition {
        description: Description, directives: Directives, enum_token,
        enum_values_definition: EnumValuesDefinition, name: Name
    }
    EnumTypeExtension {
        directives: Directives, enum_token, enum_values_definition: EnumValuesDefinition,
        extend_token, name: Name
    }
    EnumValue { name: Name }
    EnumValueDefinition { description: Description, directives: Directives, enum_value: EnumValue }
    EnumValuesDefinition {
        enum_value_definitions: [EnumValueDefinition], l_curly_token, r_curly_token
    }
    Field {
        alias: Alias, arguments: Arguments, directives: Directives, name: Name,
        selection_set: SelectionSet
    }
    FieldDefinition {
        arguments_definition: ArgumentsDefinition, colon_token, description: Description,
        directives: Directives, name: Name, ty: Type
    }
    FieldsDefinition { field_definitions: [FieldDefinition], l_curly_token, r_curly_token }
    FloatValue { float_token }
    FragmentDefinition {
        directives: Directives, fragment_name: FragmentName, fragment_token,
        selection_set: SelectionSet, type_condition: TypeCondition
    }
    FragmentName { name: Name }
    FragmentSpread { directives: Directives, dotdotdot_token, fragment_name: FragmentName }
    ImplementsInterfaces { amp_token, implements_token, named_types: [NamedType] }
    InlineFragment {
        directives: Directives, dotdotdot_token, selection_set: SelectionSet,
        type_condition: TypeCondition
    }
    InputFieldsDefinition {
        input_value_definitions: [InputValueDefinition], l_curly_token, r_curly_token
    }
    InputObjectTypeDefinition {
        description: Description, directives: Directives,
        input_fields_definition: InputFieldsDefinition, input_token, name: Name
    }
    InputObjectTypeExtension {
        directives: Directives, extend_token, input_fields_definition: InputFieldsDefinition,
        input_token, name: Name
    }
    InputValueDefinition {
        colon_token, default_value: DefaultValue, description: Description, directives: Directives,
        name: Name, ty: Type
    }
    IntValue { int_token }
    InterfaceTypeDefinition {
        description: Description, directives: Directives, fields_definition: FieldsDefinition,
        implements_interfaces: ImplementsInterfaces, interface_token, name: Name
    }
    InterfaceTypeExtension {
        directives: Directives, extend_token, fields_definition: FieldsDefinition,
        implements_interfaces: ImplementsInterfaces, interface_token, name: Name
    }
    ListType { l_brack_token, r_brack_token, ty: Type }
    ListValue { l_brack_token, r_brack_token, values: [Value] }
    Name { ident_token }
    NamedType { name: Name }
    NonNullType { excl_token, list_type: ListType, named_type: NamedType }
    NullValue { null_token }
    ObjectField { colon_token, name: Name, value: Value }
    ObjectTypeDefinition {
        description: Description, directives: Directives, fields_definition: FieldsDefinition,
        implements_interfaces: ImplementsInterfaces, name: Name, type_token
    }
    ObjectTypeExtension {
        directives: Directives, extend_token, fields_definition: FieldsDefinition,
        implements_interfaces: ImplementsInterfaces, name: Name, type_token
    }
    ObjectValue { l_curly_token, object_fields: [ObjectField], r_curly_token }
    OperationDefinition {
        directives: Directives, name: Name, operation_type: OperationType,
        selection_set: SelectionSet, variable_definitions: VariableDefinitions
    }
    OperationType { mutation_token, query_token, subscription_token }
    RootOperationTypeDefinition {
        colon_token, named_type: NamedType, operation_type: OperationType
    }
    ScalarTypeDefinition {
        description: Description, directives: Directives, name: Name, scalar_token
    }
    ScalarTypeExtension { directives: Directives, extend_token, name: Name, scalar_token }
    SchemaDefinition {
        description: Description, directives: Directives, l_curly_token, r_curly_token,
        root_operation_type_definitions: [RootOperationTypeDefinition], schema_token
    }
    SchemaExtension {
        directives: Directives, extend_token, l_curly_token, r_curly_token,
        root_operation_type_definitions: [RootOperationTypeDefinition], schema_token
    }
    SelectionSet { l_curly_token, r_curly_token, selections: [Selection] }
    StringValue {  }
    TypeCondition { named_type: NamedType, on_token }
    UnionMemberTypes { eq_token, named_types: [NamedType], pipe_token }
    UnionTypeDefinition {
        description: Description, directives: Directives, name: Name,
        union_member_types: UnionMemberTypes, union_token
    }
    UnionTypeExtension {
        directives: Directives, extend_token, name: Name, union_member_types: UnionMemberTypes,
        union_token
    }
    Variable { dollar_token, name: Name }
    VariableDefinition {
        colon_token, default_value: DefaultValue, directives: Directives, ty: Type,
        variable: Variable
    }
    VariableDefinitions {
        l_paren_token, r_paren_token, variable_definitions: [VariableDefinition]
    }
}

enums! {
    Definition {
        DirectiveDefinition, EnumTypeDefinition, EnumTypeExtension, FragmentDefinition,
        InputObjectTypeDefinition, InputObjectTypeExtension, InterfaceTypeDefinition,
        InterfaceTypeExtension, ObjectTypeDefinition, ObjectTypeExtension, OperationDefinition,
        ScalarTypeDefinition, ScalarTypeExtension, SchemaDefinition, SchemaExtension,
        UnionTypeDefinition, UnionTypeExtension
    }
    Selection { Field, FragmentSpread, InlineFragment }
    Type { ListType, NamedType, NonNullType }
    Value {
        BooleanValue, EnumValue, FloatValue, IntValue, ListValue, NullValue, ObjectValue,
        StringValue, Variable
    }
}
