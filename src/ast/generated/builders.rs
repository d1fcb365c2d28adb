// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

use crate::ast::*;
use crate::syntax::ByteSpan;

impl<'src> OperationDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(
        operation_type: OperationType,
        selection_set: impl Into<SelectionSet<'src>>,
    ) -> Self {
        Self {
            description: Default::default(),
            operation_type,
            name: Default::default(),
            variable_definitions: Default::default(),
            directives: Default::default(),
            selection_set: selection_set.into(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`name`](Self::name).
    #[must_use]
    pub fn with_name(mut self, name: impl Into<Name<'src>>) -> Self {
        self.name = Some(name.into());
        self
    }

    /// Sets [`variable_definitions`](Self::variable_definitions).
    #[must_use]
    pub fn with_variable_definitions(
        mut self,
        variable_definitions: impl IntoIterator<Item = impl Into<VariableDefinition<'src>>>,
    ) -> Self {
        self.variable_definitions = variable_definitions.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> VariableDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(variable: Name<'src>, var_type: impl Into<TypeAnnotation<'src>>) -> Self {
        Self {
            description: Default::default(),
            variable,
            variable_span: Default::default(),
            var_type: var_type.into(),
            default_value: Default::default(),
            directives: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`default_value`](Self::default_value).
    #[must_use]
    pub fn with_default_value(mut self, default_value: impl Into<Value<'src>>) -> Self {
        self.default_value = Some(default_value.into());
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> SelectionSet<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new() -> Self {
        Self { selections: Default::default(), span: ByteSpan::default(), syntax: None }
    }

    /// Sets [`selections`](Self::selections).
    #[must_use]
    pub fn with_selections(
        mut self,
        selections: impl IntoIterator<Item = impl Into<Selection<'src>>>,
    ) -> Self {
        self.selections = selections.into_iter().map(Into::into).collect();
        self
    }
}

impl Default for SelectionSet<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'src> Field<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self {
            alias: Default::default(),
            name,
            arguments: Default::default(),
            directives: Default::default(),
            selection_set: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`alias`](Self::alias).
    #[must_use]
    pub fn with_alias(mut self, alias: impl Into<Name<'src>>) -> Self {
        self.alias = Some(alias.into());
        self
    }

    /// Sets [`arguments`](Self::arguments).
    #[must_use]
    pub fn with_arguments(
        mut self,
        arguments: impl IntoIterator<Item = impl Into<Argument<'src>>>,
    ) -> Self {
        self.arguments = arguments.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`selection_set`](Self::selection_set).
    #[must_use]
    pub fn with_selection_set(mut self, selection_set: impl Into<SelectionSet<'src>>) -> Self {
        self.selection_set = Some(selection_set.into());
        self
    }
}

impl<'src> Argument<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>, value: impl Into<Value<'src>>) -> Self {
        Self { name, value: value.into(), span: ByteSpan::default(), syntax: None }
    }
}

impl<'src> FragmentSpread<'src> {
    /// Builds the node from the parts that it cannot be without.
    ///
    /// # Errors
    ///
    /// If the name is `on`.
    pub fn new(name: Name<'src>) -> Result<Self, InvalidName> {
        name.refuse(&["on"])?;
        Ok(Self {
            name,
            arguments: Default::default(),
            directives: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        })
    }

    /// Sets [`arguments`](Self::arguments).
    #[must_use]
    pub fn with_arguments(
        mut self,
        arguments: impl IntoIterator<Item = impl Into<Argument<'src>>>,
    ) -> Self {
        self.arguments = arguments.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> InlineFragment<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(selection_set: impl Into<SelectionSet<'src>>) -> Self {
        Self {
            type_condition: Default::default(),
            directives: Default::default(),
            selection_set: selection_set.into(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`type_condition`](Self::type_condition).
    #[must_use]
    pub fn with_type_condition(mut self, type_condition: impl Into<TypeCondition<'src>>) -> Self {
        self.type_condition = Some(type_condition.into());
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> FragmentDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    ///
    /// # Errors
    ///
    /// If the name is `on`.
    pub fn new(
        name: Name<'src>,
        type_condition: impl Into<TypeCondition<'src>>,
        selection_set: impl Into<SelectionSet<'src>>,
    ) -> Result<Self, InvalidName> {
        name.refuse(&["on"])?;
        Ok(Self {
            description: Default::default(),
            name,
            variable_definitions: Default::default(),
            type_condition: type_condition.into(),
            directives: Default::default(),
            selection_set: selection_set.into(),
            span: ByteSpan::default(),
            syntax: None,
        })
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`variable_definitions`](Self::variable_definitions).
    #[must_use]
    pub fn with_variable_definitions(
        mut self,
        variable_definitions: impl IntoIterator<Item = impl Into<VariableDefinition<'src>>>,
    ) -> Self {
        self.variable_definitions = variable_definitions.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> TypeCondition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(named_type: Name<'src>) -> Self {
        Self { named_type, span: ByteSpan::default(), syntax: None }
    }
}

impl<'src> DirectiveAnnotation<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self { name, arguments: Default::default(), span: ByteSpan::default(), syntax: None }
    }

    /// Sets [`arguments`](Self::arguments).
    #[must_use]
    pub fn with_arguments(
        mut self,
        arguments: impl IntoIterator<Item = impl Into<Argument<'src>>>,
    ) -> Self {
        self.arguments = arguments.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> Variable<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self { name, span: ByteSpan::default(), syntax: None }
    }
}

impl<'src> NullValue<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new() -> Self {
        Self { span: ByteSpan::default(), syntax: None }
    }
}

impl Default for NullValue<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'src> ListValue<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new() -> Self {
        Self { values: Default::default(), span: ByteSpan::default(), syntax: None }
    }

    /// Sets [`values`](Self::values).
    #[must_use]
    pub fn with_values(mut self, values: impl IntoIterator<Item = impl Into<Value<'src>>>) -> Self {
        self.values = values.into_iter().map(Into::into).collect();
        self
    }
}

impl Default for ListValue<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'src> ObjectValue<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new() -> Self {
        Self { fields: Default::default(), span: ByteSpan::default(), syntax: None }
    }

    /// Sets [`fields`](Self::fields).
    #[must_use]
    pub fn with_fields(
        mut self,
        fields: impl IntoIterator<Item = impl Into<ObjectField<'src>>>,
    ) -> Self {
        self.fields = fields.into_iter().map(Into::into).collect();
        self
    }
}

impl Default for ObjectValue<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'src> ObjectField<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>, value: impl Into<Value<'src>>) -> Self {
        Self { name, value: value.into(), span: ByteSpan::default(), syntax: None }
    }
}

impl<'src> SchemaDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(
        root_operations: impl IntoIterator<Item = impl Into<RootOperationTypeDefinition<'src>>>,
    ) -> Self {
        Self {
            description: Default::default(),
            directives: Default::default(),
            root_operations: root_operations.into_iter().map(Into::into).collect(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> SchemaExtension<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new() -> Self {
        Self {
            directives: Default::default(),
            root_operations: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`root_operations`](Self::root_operations).
    #[must_use]
    pub fn with_root_operations(
        mut self,
        root_operations: impl IntoIterator<Item = impl Into<RootOperationTypeDefinition<'src>>>,
    ) -> Self {
        self.root_operations = root_operations.into_iter().map(Into::into).collect();
        self
    }
}

impl Default for SchemaExtension<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'src> RootOperationTypeDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(operation_type: OperationType, named_type: Name<'src>) -> Self {
        Self { operation_type, named_type, span: ByteSpan::default(), syntax: None }
    }
}

impl<'src> ScalarTypeDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self {
            description: Default::default(),
            name,
            directives: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> ScalarTypeExtension<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self { name, directives: Default::default(), span: ByteSpan::default(), syntax: None }
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> ObjectTypeDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self {
            description: Default::default(),
            name,
            implements_interfaces: Default::default(),
            directives: Default::default(),
            fields: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`implements_interfaces`](Self::implements_interfaces).
    #[must_use]
    pub fn with_implements_interfaces(
        mut self,
        implements_interfaces: impl IntoIterator<Item = impl Into<Name<'src>>>,
    ) -> Self {
        self.implements_interfaces = implements_interfaces.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`fields`](Self::fields).
    #[must_use]
    pub fn with_fields(
        mut self,
        fields: impl IntoIterator<Item = impl Into<FieldDefinition<'src>>>,
    ) -> Self {
        self.fields = fields.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> ObjectTypeExtension<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self {
            name,
            implements_interfaces: Default::default(),
            directives: Default::default(),
            fields: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`implements_interfaces`](Self::implements_interfaces).
    #[must_use]
    pub fn with_implements_interfaces(
        mut self,
        implements_interfaces: impl IntoIterator<Item = impl Into<Name<'src>>>,
    ) -> Self {
        self.implements_interfaces = implements_interfaces.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`fields`](Self::fields).
    #[must_use]
    pub fn with_fields(
        mut self,
        fields: impl IntoIterator<Item = impl Into<FieldDefinition<'src>>>,
    ) -> Self {
        self.fields = fields.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> InterfaceTypeDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self {
            description: Default::default(),
            name,
            implements_interfaces: Default::default(),
            directives: Default::default(),
            fields: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`implements_interfaces`](Self::implements_interfaces).
    #[must_use]
    pub fn with_implements_interfaces(
        mut self,
        implements_interfaces: impl IntoIterator<Item = impl Into<Name<'src>>>,
    ) -> Self {
        self.implements_interfaces = implements_interfaces.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`fields`](Self::fields).
    #[must_use]
    pub fn with_fields(
        mut self,
        fields: impl IntoIterator<Item = impl Into<FieldDefinition<'src>>>,
    ) -> Self {
        self.fields = fields.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> InterfaceTypeExtension<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self {
            name,
            implements_interfaces: Default::default(),
            directives: Default::default(),
            fields: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`implements_interfaces`](Self::implements_interfaces).
    #[must_use]
    pub fn with_implements_interfaces(
        mut self,
        implements_interfaces: impl IntoIterator<Item = impl Into<Name<'src>>>,
    ) -> Self {
        self.implements_interfaces = implements_interfaces.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`fields`](Self::fields).
    #[must_use]
    pub fn with_fields(
        mut self,
        fields: impl IntoIterator<Item = impl Into<FieldDefinition<'src>>>,
    ) -> Self {
        self.fields = fields.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> FieldDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>, field_type: impl Into<TypeAnnotation<'src>>) -> Self {
        Self {
            description: Default::default(),
            name,
            arguments: Default::default(),
            field_type: field_type.into(),
            directives: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`arguments`](Self::arguments).
    #[must_use]
    pub fn with_arguments(
        mut self,
        arguments: impl IntoIterator<Item = impl Into<InputValueDefinition<'src>>>,
    ) -> Self {
        self.arguments = arguments.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> InputValueDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>, value_type: impl Into<TypeAnnotation<'src>>) -> Self {
        Self {
            description: Default::default(),
            name,
            value_type: value_type.into(),
            default_value: Default::default(),
            directives: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`default_value`](Self::default_value).
    #[must_use]
    pub fn with_default_value(mut self, default_value: impl Into<Value<'src>>) -> Self {
        self.default_value = Some(default_value.into());
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> UnionTypeDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self {
            description: Default::default(),
            name,
            directives: Default::default(),
            members: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`members`](Self::members).
    #[must_use]
    pub fn with_members(
        mut self,
        members: impl IntoIterator<Item = impl Into<Name<'src>>>,
    ) -> Self {
        self.members = members.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> UnionTypeExtension<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self {
            name,
            directives: Default::default(),
            members: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`members`](Self::members).
    #[must_use]
    pub fn with_members(
        mut self,
        members: impl IntoIterator<Item = impl Into<Name<'src>>>,
    ) -> Self {
        self.members = members.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> EnumTypeDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self {
            description: Default::default(),
            name,
            directives: Default::default(),
            values: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`values`](Self::values).
    #[must_use]
    pub fn with_values(
        mut self,
        values: impl IntoIterator<Item = impl Into<EnumValueDefinition<'src>>>,
    ) -> Self {
        self.values = values.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> EnumTypeExtension<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self {
            name,
            directives: Default::default(),
            values: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`values`](Self::values).
    #[must_use]
    pub fn with_values(
        mut self,
        values: impl IntoIterator<Item = impl Into<EnumValueDefinition<'src>>>,
    ) -> Self {
        self.values = values.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> EnumValueDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    ///
    /// # Errors
    ///
    /// If the name is `true` or `false` or `null`.
    pub fn new(name: Name<'src>) -> Result<Self, InvalidName> {
        name.refuse(&["true", "false", "null"])?;
        Ok(Self {
            description: Default::default(),
            name,
            directives: Default::default(),
            span: ByteSpan::default(),
        })
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> InputObjectTypeDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self {
            description: Default::default(),
            name,
            directives: Default::default(),
            fields: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`fields`](Self::fields).
    #[must_use]
    pub fn with_fields(
        mut self,
        fields: impl IntoIterator<Item = impl Into<InputValueDefinition<'src>>>,
    ) -> Self {
        self.fields = fields.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> InputObjectTypeExtension<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self {
            name,
            directives: Default::default(),
            fields: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`fields`](Self::fields).
    #[must_use]
    pub fn with_fields(
        mut self,
        fields: impl IntoIterator<Item = impl Into<InputValueDefinition<'src>>>,
    ) -> Self {
        self.fields = fields.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> DirectiveDefinition<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(
        name: Name<'src>,
        locations: impl IntoIterator<Item = impl Into<DirectiveLocation<'src>>>,
    ) -> Self {
        Self {
            description: Default::default(),
            name,
            arguments: Default::default(),
            directives: Default::default(),
            repeatable: Default::default(),
            locations: locations.into_iter().map(Into::into).collect(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`description`](Self::description).
    #[must_use]
    pub fn with_description(mut self, description: impl Into<StringValue<'src>>) -> Self {
        self.description = Some(description.into());
        self
    }

    /// Sets [`arguments`](Self::arguments).
    #[must_use]
    pub fn with_arguments(
        mut self,
        arguments: impl IntoIterator<Item = impl Into<InputValueDefinition<'src>>>,
    ) -> Self {
        self.arguments = arguments.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }

    /// Sets [`repeatable`](Self::repeatable).
    #[must_use]
    pub fn with_repeatable(mut self, repeatable: bool) -> Self {
        self.repeatable = repeatable;
        self
    }
}

impl<'src> DirectiveExtension<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self { name, directives: Default::default(), span: ByteSpan::default(), syntax: None }
    }

    /// Sets [`directives`](Self::directives).
    #[must_use]
    pub fn with_directives(
        mut self,
        directives: impl IntoIterator<Item = impl Into<DirectiveAnnotation<'src>>>,
    ) -> Self {
        self.directives = directives.into_iter().map(Into::into).collect();
        self
    }
}

impl<'src> SchemaCoordinate<'src> {
    /// Builds the node from the parts that it cannot be without.
    pub fn new(name: Name<'src>) -> Self {
        Self {
            of_directive: Default::default(),
            name,
            member: Default::default(),
            argument: Default::default(),
            span: ByteSpan::default(),
            syntax: None,
        }
    }

    /// Sets [`of_directive`](Self::of_directive).
    #[must_use]
    pub fn with_of_directive(mut self, of_directive: bool) -> Self {
        self.of_directive = of_directive;
        self
    }

    /// Sets [`member`](Self::member).
    #[must_use]
    pub fn with_member(mut self, member: impl Into<Name<'src>>) -> Self {
        self.member = Some(member.into());
        self
    }

    /// Sets [`argument`](Self::argument).
    #[must_use]
    pub fn with_argument(mut self, argument: impl Into<Name<'src>>) -> Self {
        self.argument = Some(argument.into());
        self
    }
}

impl<'src> From<SchemaDefinition<'src>> for Definition<'src> {
    fn from(node: SchemaDefinition<'src>) -> Self {
        Self::SchemaDefinition(node)
    }
}

impl<'src> From<TypeDefinition<'src>> for Definition<'src> {
    fn from(node: TypeDefinition<'src>) -> Self {
        Self::TypeDefinition(node)
    }
}

impl<'src> From<ScalarTypeDefinition<'src>> for Definition<'src> {
    fn from(node: ScalarTypeDefinition<'src>) -> Self {
        Self::TypeDefinition(node.into())
    }
}

impl<'src> From<ObjectTypeDefinition<'src>> for Definition<'src> {
    fn from(node: ObjectTypeDefinition<'src>) -> Self {
        Self::TypeDefinition(node.into())
    }
}

impl<'src> From<InterfaceTypeDefinition<'src>> for Definition<'src> {
    fn from(node: InterfaceTypeDefinition<'src>) -> Self {
        Self::TypeDefinition(node.into())
    }
}

impl<'src> From<UnionTypeDefinition<'src>> for Definition<'src> {
    fn from(node: UnionTypeDefinition<'src>) -> Self {
        Self::TypeDefinition(node.into())
    }
}

impl<'src> From<EnumTypeDefinition<'src>> for Definition<'src> {
    fn from(node: EnumTypeDefinition<'src>) -> Self {
        Self::TypeDefinition(node.into())
    }
}

impl<'src> From<InputObjectTypeDefinition<'src>> for Definition<'src> {
    fn from(node: InputObjectTypeDefinition<'src>) -> Self {
        Self::TypeDefinition(node.into())
    }
}

impl<'src> From<DirectiveDefinition<'src>> for Definition<'src> {
    fn from(node: DirectiveDefinition<'src>) -> Self {
        Self::DirectiveDefinition(node)
    }
}

impl<'src> From<SchemaExtension<'src>> for Definition<'src> {
    fn from(node: SchemaExtension<'src>) -> Self {
        Self::SchemaExtension(node)
    }
}

impl<'src> From<TypeExtension<'src>> for Definition<'src> {
    fn from(node: TypeExtension<'src>) -> Self {
        Self::TypeExtension(node)
    }
}

impl<'src> From<ScalarTypeExtension<'src>> for Definition<'src> {
    fn from(node: ScalarTypeExtension<'src>) -> Self {
        Self::TypeExtension(node.into())
    }
}

impl<'src> From<ObjectTypeExtension<'src>> for Definition<'src> {
    fn from(node: ObjectTypeExtension<'src>) -> Self {
        Self::TypeExtension(node.into())
    }
}

impl<'src> From<InterfaceTypeExtension<'src>> for Definition<'src> {
    fn from(node: InterfaceTypeExtension<'src>) -> Self {
        Self::TypeExtension(node.into())
    }
}

impl<'src> From<UnionTypeExtension<'src>> for Definition<'src> {
    fn from(node: UnionTypeExtension<'src>) -> Self {
        Self::TypeExtension(node.into())
    }
}

impl<'src> From<EnumTypeExtension<'src>> for Definition<'src> {
    fn from(node: EnumTypeExtension<'src>) -> Self {
        Self::TypeExtension(node.into())
    }
}

impl<'src> From<InputObjectTypeExtension<'src>> for Definition<'src> {
    fn from(node: InputObjectTypeExtension<'src>) -> Self {
        Self::TypeExtension(node.into())
    }
}

impl<'src> From<OperationDefinition<'src>> for Definition<'src> {
    fn from(node: OperationDefinition<'src>) -> Self {
        Self::OperationDefinition(node)
    }
}

impl<'src> From<FragmentDefinition<'src>> for Definition<'src> {
    fn from(node: FragmentDefinition<'src>) -> Self {
        Self::FragmentDefinition(node)
    }
}

impl<'src> From<DirectiveExtension<'src>> for Definition<'src> {
    fn from(node: DirectiveExtension<'src>) -> Self {
        Self::DirectiveExtension(node)
    }
}

impl<'src> From<TemplateHole<'src>> for Definition<'src> {
    fn from(node: TemplateHole<'src>) -> Self {
        Self::TemplateHole(node)
    }
}

impl<'src> From<Field<'src>> for Selection<'src> {
    fn from(node: Field<'src>) -> Self {
        Self::Field(node)
    }
}

impl<'src> From<FragmentSpread<'src>> for Selection<'src> {
    fn from(node: FragmentSpread<'src>) -> Self {
        Self::FragmentSpread(node)
    }
}

impl<'src> From<InlineFragment<'src>> for Selection<'src> {
    fn from(node: InlineFragment<'src>) -> Self {
        Self::InlineFragment(node)
    }
}

impl<'src> From<TemplateHole<'src>> for Selection<'src> {
    fn from(node: TemplateHole<'src>) -> Self {
        Self::TemplateHole(node)
    }
}

impl<'src> From<Variable<'src>> for Value<'src> {
    fn from(node: Variable<'src>) -> Self {
        Self::Variable(node)
    }
}

impl<'src> From<IntValue<'src>> for Value<'src> {
    fn from(node: IntValue<'src>) -> Self {
        Self::Int(node)
    }
}

impl<'src> From<FloatValue<'src>> for Value<'src> {
    fn from(node: FloatValue<'src>) -> Self {
        Self::Float(node)
    }
}

impl<'src> From<StringValue<'src>> for Value<'src> {
    fn from(node: StringValue<'src>) -> Self {
        Self::String(node)
    }
}

impl<'src> From<BooleanValue<'src>> for Value<'src> {
    fn from(node: BooleanValue<'src>) -> Self {
        Self::Boolean(node)
    }
}

impl<'src> From<NullValue<'src>> for Value<'src> {
    fn from(node: NullValue<'src>) -> Self {
        Self::Null(node)
    }
}

impl<'src> From<EnumValue<'src>> for Value<'src> {
    fn from(node: EnumValue<'src>) -> Self {
        Self::Enum(node)
    }
}

impl<'src> From<ListValue<'src>> for Value<'src> {
    fn from(node: ListValue<'src>) -> Self {
        Self::List(node)
    }
}

impl<'src> From<ObjectValue<'src>> for Value<'src> {
    fn from(node: ObjectValue<'src>) -> Self {
        Self::Object(node)
    }
}

impl<'src> From<TemplateHole<'src>> for Value<'src> {
    fn from(node: TemplateHole<'src>) -> Self {
        Self::TemplateHole(node)
    }
}

impl<'src> From<NamedTypeAnnotation<'src>> for TypeAnnotation<'src> {
    fn from(node: NamedTypeAnnotation<'src>) -> Self {
        Self::Named(node)
    }
}

impl<'src> From<ListTypeAnnotation<'src>> for TypeAnnotation<'src> {
    fn from(node: ListTypeAnnotation<'src>) -> Self {
        Self::List(node)
    }
}

impl<'src> From<ScalarTypeDefinition<'src>> for TypeDefinition<'src> {
    fn from(node: ScalarTypeDefinition<'src>) -> Self {
        Self::Scalar(node)
    }
}

impl<'src> From<ObjectTypeDefinition<'src>> for TypeDefinition<'src> {
    fn from(node: ObjectTypeDefinition<'src>) -> Self {
        Self::Object(node)
    }
}

impl<'src> From<InterfaceTypeDefinition<'src>> for TypeDefinition<'src> {
    fn from(node: InterfaceTypeDefinition<'src>) -> Self {
        Self::Interface(node)
    }
}

impl<'src> From<UnionTypeDefinition<'src>> for TypeDefinition<'src> {
    fn from(node: UnionTypeDefinition<'src>) -> Self {
        Self::Union(node)
    }
}

impl<'src> From<EnumTypeDefinition<'src>> for TypeDefinition<'src> {
    fn from(node: EnumTypeDefinition<'src>) -> Self {
        Self::Enum(node)
    }
}

impl<'src> From<InputObjectTypeDefinition<'src>> for TypeDefinition<'src> {
    fn from(node: InputObjectTypeDefinition<'src>) -> Self {
        Self::InputObject(node)
    }
}

impl<'src> From<ScalarTypeExtension<'src>> for TypeExtension<'src> {
    fn from(node: ScalarTypeExtension<'src>) -> Self {
        Self::Scalar(node)
    }
}

impl<'src> From<ObjectTypeExtension<'src>> for TypeExtension<'src> {
    fn from(node: ObjectTypeExtension<'src>) -> Self {
        Self::Object(node)
    }
}

impl<'src> From<InterfaceTypeExtension<'src>> for TypeExtension<'src> {
    fn from(node: InterfaceTypeExtension<'src>) -> Self {
        Self::Interface(node)
    }
}

impl<'src> From<UnionTypeExtension<'src>> for TypeExtension<'src> {
    fn from(node: UnionTypeExtension<'src>) -> Self {
        Self::Union(node)
    }
}

impl<'src> From<EnumTypeExtension<'src>> for TypeExtension<'src> {
    fn from(node: EnumTypeExtension<'src>) -> Self {
        Self::Enum(node)
    }
}

impl<'src> From<InputObjectTypeExtension<'src>> for TypeExtension<'src> {
    fn from(node: InputObjectTypeExtension<'src>) -> Self {
        Self::InputObject(node)
    }
}
