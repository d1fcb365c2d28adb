// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

use super::kinds::*;
use crate::ast::*;
use crate::ffi::node::{AsNode, Children, GraphQLNode, Tagged, word};
use crate::ffi::status::{GraphQLStatus, Outcome, at, give};
use crate::ffi::text::GraphQLString;
use crate::syntax::ByteSpan;

/// Calls `read` with the span and the children of a node of any kind.
///
/// # Safety
///
/// As for [`GraphQLNode::get`].
pub(in crate::ffi) unsafe fn inspect<T>(
    node: GraphQLNode,
    read: impl FnOnce(ByteSpan, &[&dyn Children]) -> T,
) -> Outcome<T> {
    // SAFETY: as the caller promises.
    unsafe {
        match node.kind {
            GRAPHQL_NODE_NAME => node.get::<Name<'_>>().map(|it| read(it.span, &[])),
            GRAPHQL_NODE_TEMPLATE_HOLE => {
                node.get::<TemplateHole<'_>>().map(|it| read(it.span, &[]))
            }
            GRAPHQL_NODE_OPERATION_DEFINITION => node.get::<OperationDefinition<'_>>().map(|it| {
                read(
                    it.span,
                    &[
                        &it.description,
                        &it.name,
                        &it.variable_definitions,
                        &it.directives,
                        &it.selection_set,
                    ],
                )
            }),
            GRAPHQL_NODE_VARIABLE_DEFINITION => node.get::<VariableDefinition<'_>>().map(|it| {
                read(
                    it.span,
                    &[
                        &it.description,
                        &it.variable,
                        &it.var_type,
                        &it.default_value,
                        &it.directives,
                    ],
                )
            }),
            GRAPHQL_NODE_SELECTION_SET => {
                node.get::<SelectionSet<'_>>().map(|it| read(it.span, &[&it.selections]))
            }
            GRAPHQL_NODE_FIELD => node.get::<Field<'_>>().map(|it| {
                read(
                    it.span,
                    &[&it.alias, &it.name, &it.arguments, &it.directives, &it.selection_set],
                )
            }),
            GRAPHQL_NODE_ARGUMENT => {
                node.get::<Argument<'_>>().map(|it| read(it.span, &[&it.name, &it.value]))
            }
            GRAPHQL_NODE_FRAGMENT_SPREAD => node
                .get::<FragmentSpread<'_>>()
                .map(|it| read(it.span, &[&it.name, &it.arguments, &it.directives])),
            GRAPHQL_NODE_INLINE_FRAGMENT => node
                .get::<InlineFragment<'_>>()
                .map(|it| read(it.span, &[&it.type_condition, &it.directives, &it.selection_set])),
            GRAPHQL_NODE_FRAGMENT_DEFINITION => node.get::<FragmentDefinition<'_>>().map(|it| {
                read(
                    it.span,
                    &[
                        &it.description,
                        &it.name,
                        &it.variable_definitions,
                        &it.type_condition,
                        &it.directives,
                        &it.selection_set,
                    ],
                )
            }),
            GRAPHQL_NODE_TYPE_CONDITION => {
                node.get::<TypeCondition<'_>>().map(|it| read(it.span, &[&it.named_type]))
            }
            GRAPHQL_NODE_DIRECTIVE_ANNOTATION => node
                .get::<DirectiveAnnotation<'_>>()
                .map(|it| read(it.span, &[&it.name, &it.arguments])),
            GRAPHQL_NODE_VARIABLE => {
                node.get::<Variable<'_>>().map(|it| read(it.span, &[&it.name]))
            }
            GRAPHQL_NODE_INT_VALUE => node.get::<IntValue<'_>>().map(|it| read(it.span, &[])),
            GRAPHQL_NODE_FLOAT_VALUE => node.get::<FloatValue<'_>>().map(|it| read(it.span, &[])),
            GRAPHQL_NODE_STRING_VALUE => node.get::<StringValue<'_>>().map(|it| read(it.span, &[])),
            GRAPHQL_NODE_BOOLEAN_VALUE => {
                node.get::<BooleanValue<'_>>().map(|it| read(it.span, &[]))
            }
            GRAPHQL_NODE_NULL_VALUE => node.get::<NullValue<'_>>().map(|it| read(it.span, &[])),
            GRAPHQL_NODE_ENUM_VALUE => node.get::<EnumValue<'_>>().map(|it| read(it.span, &[])),
            GRAPHQL_NODE_LIST_VALUE => {
                node.get::<ListValue<'_>>().map(|it| read(it.span, &[&it.values]))
            }
            GRAPHQL_NODE_OBJECT_VALUE => {
                node.get::<ObjectValue<'_>>().map(|it| read(it.span, &[&it.fields]))
            }
            GRAPHQL_NODE_OBJECT_FIELD => {
                node.get::<ObjectField<'_>>().map(|it| read(it.span, &[&it.name, &it.value]))
            }
            GRAPHQL_NODE_NAMED_TYPE_ANNOTATION => {
                node.get::<NamedTypeAnnotation<'_>>().map(|it| read(it.span, &[&it.name]))
            }
            GRAPHQL_NODE_LIST_TYPE_ANNOTATION => {
                node.get::<ListTypeAnnotation<'_>>().map(|it| read(it.span, &[&*it.element_type]))
            }
            GRAPHQL_NODE_SCHEMA_DEFINITION => node
                .get::<SchemaDefinition<'_>>()
                .map(|it| read(it.span, &[&it.description, &it.directives, &it.root_operations])),
            GRAPHQL_NODE_SCHEMA_EXTENSION => node
                .get::<SchemaExtension<'_>>()
                .map(|it| read(it.span, &[&it.directives, &it.root_operations])),
            GRAPHQL_NODE_ROOT_OPERATION_TYPE_DEFINITION => node
                .get::<RootOperationTypeDefinition<'_>>()
                .map(|it| read(it.span, &[&it.named_type])),
            GRAPHQL_NODE_SCALAR_TYPE_DEFINITION => node
                .get::<ScalarTypeDefinition<'_>>()
                .map(|it| read(it.span, &[&it.description, &it.name, &it.directives])),
            GRAPHQL_NODE_SCALAR_TYPE_EXTENSION => node
                .get::<ScalarTypeExtension<'_>>()
                .map(|it| read(it.span, &[&it.name, &it.directives])),
            GRAPHQL_NODE_OBJECT_TYPE_DEFINITION => {
                node.get::<ObjectTypeDefinition<'_>>().map(|it| {
                    read(
                        it.span,
                        &[
                            &it.description,
                            &it.name,
                            &it.implements_interfaces,
                            &it.directives,
                            &it.fields,
                        ],
                    )
                })
            }
            GRAPHQL_NODE_OBJECT_TYPE_EXTENSION => node.get::<ObjectTypeExtension<'_>>().map(|it| {
                read(it.span, &[&it.name, &it.implements_interfaces, &it.directives, &it.fields])
            }),
            GRAPHQL_NODE_INTERFACE_TYPE_DEFINITION => {
                node.get::<InterfaceTypeDefinition<'_>>().map(|it| {
                    read(
                        it.span,
                        &[
                            &it.description,
                            &it.name,
                            &it.implements_interfaces,
                            &it.directives,
                            &it.fields,
                        ],
                    )
                })
            }
            GRAPHQL_NODE_INTERFACE_TYPE_EXTENSION => {
                node.get::<InterfaceTypeExtension<'_>>().map(|it| {
                    read(
                        it.span,
                        &[&it.name, &it.implements_interfaces, &it.directives, &it.fields],
                    )
                })
            }
            GRAPHQL_NODE_FIELD_DEFINITION => node.get::<FieldDefinition<'_>>().map(|it| {
                read(
                    it.span,
                    &[&it.description, &it.name, &it.arguments, &it.field_type, &it.directives],
                )
            }),
            GRAPHQL_NODE_INPUT_VALUE_DEFINITION => {
                node.get::<InputValueDefinition<'_>>().map(|it| {
                    read(
                        it.span,
                        &[
                            &it.description,
                            &it.name,
                            &it.value_type,
                            &it.default_value,
                            &it.directives,
                        ],
                    )
                })
            }
            GRAPHQL_NODE_UNION_TYPE_DEFINITION => node
                .get::<UnionTypeDefinition<'_>>()
                .map(|it| read(it.span, &[&it.description, &it.name, &it.directives, &it.members])),
            GRAPHQL_NODE_UNION_TYPE_EXTENSION => node
                .get::<UnionTypeExtension<'_>>()
                .map(|it| read(it.span, &[&it.name, &it.directives, &it.members])),
            GRAPHQL_NODE_ENUM_TYPE_DEFINITION => node
                .get::<EnumTypeDefinition<'_>>()
                .map(|it| read(it.span, &[&it.description, &it.name, &it.directives, &it.values])),
            GRAPHQL_NODE_ENUM_TYPE_EXTENSION => node
                .get::<EnumTypeExtension<'_>>()
                .map(|it| read(it.span, &[&it.name, &it.directives, &it.values])),
            GRAPHQL_NODE_ENUM_VALUE_DEFINITION => node
                .get::<EnumValueDefinition<'_>>()
                .map(|it| read(it.span, &[&it.description, &it.name, &it.directives])),
            GRAPHQL_NODE_INPUT_OBJECT_TYPE_DEFINITION => node
                .get::<InputObjectTypeDefinition<'_>>()
                .map(|it| read(it.span, &[&it.description, &it.name, &it.directives, &it.fields])),
            GRAPHQL_NODE_INPUT_OBJECT_TYPE_EXTENSION => node
                .get::<InputObjectTypeExtension<'_>>()
                .map(|it| read(it.span, &[&it.name, &it.directives, &it.fields])),
            GRAPHQL_NODE_DIRECTIVE_DEFINITION => node.get::<DirectiveDefinition<'_>>().map(|it| {
                read(
                    it.span,
                    &[&it.description, &it.name, &it.arguments, &it.directives, &it.locations],
                )
            }),
            GRAPHQL_NODE_DIRECTIVE_EXTENSION => node
                .get::<DirectiveExtension<'_>>()
                .map(|it| read(it.span, &[&it.name, &it.directives])),
            GRAPHQL_NODE_DIRECTIVE_LOCATION => {
                node.get::<DirectiveLocation<'_>>().map(|it| read(it.span, &[]))
            }
            _ if node.address.is_null() => Err(GraphQLStatus::NullPointer),
            _ => Err(GraphQLStatus::WrongKind),
        }
    }
}

impl AsNode for Definition<'_> {
    fn as_node(&self) -> GraphQLNode {
        match self {
            Self::SchemaDefinition(it) => it.as_node(),
            Self::TypeDefinition(it) => it.as_node(),
            Self::DirectiveDefinition(it) => it.as_node(),
            Self::SchemaExtension(it) => it.as_node(),
            Self::TypeExtension(it) => it.as_node(),
            Self::OperationDefinition(it) => it.as_node(),
            Self::FragmentDefinition(it) => it.as_node(),
            Self::DirectiveExtension(it) => it.as_node(),
            Self::TemplateHole(it) => it.as_node(),
        }
    }
}

impl AsNode for Selection<'_> {
    fn as_node(&self) -> GraphQLNode {
        match self {
            Self::Field(it) => it.as_node(),
            Self::FragmentSpread(it) => it.as_node(),
            Self::InlineFragment(it) => it.as_node(),
            Self::TemplateHole(it) => it.as_node(),
        }
    }
}

impl AsNode for Value<'_> {
    fn as_node(&self) -> GraphQLNode {
        match self {
            Self::Variable(it) => it.as_node(),
            Self::Int(it) => it.as_node(),
            Self::Float(it) => it.as_node(),
            Self::String(it) => it.as_node(),
            Self::Boolean(it) => it.as_node(),
            Self::Null(it) => it.as_node(),
            Self::Enum(it) => it.as_node(),
            Self::List(it) => it.as_node(),
            Self::Object(it) => it.as_node(),
            Self::TemplateHole(it) => it.as_node(),
        }
    }
}

impl AsNode for TypeAnnotation<'_> {
    fn as_node(&self) -> GraphQLNode {
        match self {
            Self::Named(it) => it.as_node(),
            Self::List(it) => it.as_node(),
        }
    }
}

impl AsNode for TypeDefinition<'_> {
    fn as_node(&self) -> GraphQLNode {
        match self {
            Self::Scalar(it) => it.as_node(),
            Self::Object(it) => it.as_node(),
            Self::Interface(it) => it.as_node(),
            Self::Union(it) => it.as_node(),
            Self::Enum(it) => it.as_node(),
            Self::InputObject(it) => it.as_node(),
        }
    }
}

impl AsNode for TypeExtension<'_> {
    fn as_node(&self) -> GraphQLNode {
        match self {
            Self::Scalar(it) => it.as_node(),
            Self::Object(it) => it.as_node(),
            Self::Interface(it) => it.as_node(),
            Self::Union(it) => it.as_node(),
            Self::Enum(it) => it.as_node(),
            Self::InputObject(it) => it.as_node(),
        }
    }
}

impl Tagged for Name<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_NAME;
}

/// Of a `GRAPHQL_NODE_NAME`. The text. It is empty if the name is missing from a broken
/// document.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_name_value(
    node: GraphQLNode,
    out: *mut GraphQLString,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<Name<'_>>()?.value.as_ref().into())) }
}

impl Tagged for TemplateHole<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_TEMPLATE_HOLE;
}

/// Of a `GRAPHQL_NODE_TEMPLATE_HOLE`. The hole, with its `${` and `}`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_template_hole_text(
    node: GraphQLNode,
    out: *mut GraphQLString,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<TemplateHole<'_>>()?.text.as_ref().into())) }
}

impl Tagged for OperationDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_OPERATION_DEFINITION;
}

/// Of a `GRAPHQL_NODE_OPERATION_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_operation_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<OperationDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_OPERATION_DEFINITION`. The operation type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_operation_definition_operation_type(
    node: GraphQLNode,
    out: *mut GraphQLOperationType,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || Ok(word(node.get::<OperationDefinition<'_>>()?.operation_type.as_str())))
    }
}

/// Of a `GRAPHQL_NODE_OPERATION_DEFINITION`. The name, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_operation_definition_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<OperationDefinition<'_>>()?
                .name
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_OPERATION_DEFINITION`. The number of variable definitions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_operation_definition_variable_definition_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<OperationDefinition<'_>>()?.variable_definitions.len())) }
}

/// Of a `GRAPHQL_NODE_OPERATION_DEFINITION`. One of the variable definitions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_operation_definition_variable_definition_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<OperationDefinition<'_>>()?.variable_definitions, index)
                .map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_OPERATION_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_operation_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<OperationDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_OPERATION_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_operation_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<OperationDefinition<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_OPERATION_DEFINITION`. The selection set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_operation_definition_selection_set(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<OperationDefinition<'_>>()?.selection_set.as_node())) }
}

impl Tagged for VariableDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_VARIABLE_DEFINITION;
}

/// Of a `GRAPHQL_NODE_VARIABLE_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_variable_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<VariableDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_VARIABLE_DEFINITION`. The variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_variable_definition_variable(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<VariableDefinition<'_>>()?.variable.as_node())) }
}

/// Of a `GRAPHQL_NODE_VARIABLE_DEFINITION`. Where the variable stands, with the tokens
/// around its name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_variable_definition_variable_span(
    node: GraphQLNode,
    out: *mut ByteSpan,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<VariableDefinition<'_>>()?.variable_span)) }
}

/// Of a `GRAPHQL_NODE_VARIABLE_DEFINITION`. The var type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_variable_definition_var_type(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<VariableDefinition<'_>>()?.var_type.as_node())) }
}

/// Of a `GRAPHQL_NODE_VARIABLE_DEFINITION`. The default value, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_variable_definition_default_value(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<VariableDefinition<'_>>()?
                .default_value
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_VARIABLE_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_variable_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<VariableDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_VARIABLE_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_variable_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<VariableDefinition<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for SelectionSet<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_SELECTION_SET;
}

/// Of a `GRAPHQL_NODE_SELECTION_SET`. The number of selections.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_selection_set_selection_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<SelectionSet<'_>>()?.selections.len())) }
}

/// Of a `GRAPHQL_NODE_SELECTION_SET`. One of the selections.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_selection_set_selection_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || at(&node.get::<SelectionSet<'_>>()?.selections, index).map(AsNode::as_node))
    }
}

impl Tagged for Field<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_FIELD;
}

/// Of a `GRAPHQL_NODE_FIELD`. The alias, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_alias(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<Field<'_>>()?
                .alias
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_FIELD`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<Field<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_FIELD`. The number of arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_argument_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<Field<'_>>()?.arguments.len())) }
}

/// Of a `GRAPHQL_NODE_FIELD`. One of the arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_argument_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || at(&node.get::<Field<'_>>()?.arguments, index).map(AsNode::as_node)) }
}

/// Of a `GRAPHQL_NODE_FIELD`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<Field<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_FIELD`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || at(&node.get::<Field<'_>>()?.directives, index).map(AsNode::as_node)) }
}

/// Of a `GRAPHQL_NODE_FIELD`. The selection set, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_selection_set(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<Field<'_>>()?
                .selection_set
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

impl Tagged for Argument<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_ARGUMENT;
}

/// Of a `GRAPHQL_NODE_ARGUMENT`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_argument_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<Argument<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_ARGUMENT`. The value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_argument_value(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<Argument<'_>>()?.value.as_node())) }
}

impl Tagged for FragmentSpread<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_FRAGMENT_SPREAD;
}

/// Of a `GRAPHQL_NODE_FRAGMENT_SPREAD`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_fragment_spread_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FragmentSpread<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_FRAGMENT_SPREAD`. The number of arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_fragment_spread_argument_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FragmentSpread<'_>>()?.arguments.len())) }
}

/// Of a `GRAPHQL_NODE_FRAGMENT_SPREAD`. One of the arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_fragment_spread_argument_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || at(&node.get::<FragmentSpread<'_>>()?.arguments, index).map(AsNode::as_node))
    }
}

/// Of a `GRAPHQL_NODE_FRAGMENT_SPREAD`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_fragment_spread_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FragmentSpread<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_FRAGMENT_SPREAD`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_fragment_spread_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || at(&node.get::<FragmentSpread<'_>>()?.directives, index).map(AsNode::as_node))
    }
}

impl Tagged for InlineFragment<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_INLINE_FRAGMENT;
}

/// Of a `GRAPHQL_NODE_INLINE_FRAGMENT`. The type condition, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_inline_fragment_type_condition(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<InlineFragment<'_>>()?
                .type_condition
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_INLINE_FRAGMENT`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_inline_fragment_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InlineFragment<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_INLINE_FRAGMENT`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_inline_fragment_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || at(&node.get::<InlineFragment<'_>>()?.directives, index).map(AsNode::as_node))
    }
}

/// Of a `GRAPHQL_NODE_INLINE_FRAGMENT`. The selection set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_inline_fragment_selection_set(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InlineFragment<'_>>()?.selection_set.as_node())) }
}

impl Tagged for FragmentDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_FRAGMENT_DEFINITION;
}

/// Of a `GRAPHQL_NODE_FRAGMENT_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_fragment_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<FragmentDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_FRAGMENT_DEFINITION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_fragment_definition_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FragmentDefinition<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_FRAGMENT_DEFINITION`. The number of variable definitions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_fragment_definition_variable_definition_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FragmentDefinition<'_>>()?.variable_definitions.len())) }
}

/// Of a `GRAPHQL_NODE_FRAGMENT_DEFINITION`. One of the variable definitions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_fragment_definition_variable_definition_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<FragmentDefinition<'_>>()?.variable_definitions, index)
                .map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_FRAGMENT_DEFINITION`. The type condition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_fragment_definition_type_condition(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FragmentDefinition<'_>>()?.type_condition.as_node())) }
}

/// Of a `GRAPHQL_NODE_FRAGMENT_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_fragment_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FragmentDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_FRAGMENT_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_fragment_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<FragmentDefinition<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_FRAGMENT_DEFINITION`. The selection set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_fragment_definition_selection_set(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FragmentDefinition<'_>>()?.selection_set.as_node())) }
}

impl Tagged for TypeCondition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_TYPE_CONDITION;
}

/// Of a `GRAPHQL_NODE_TYPE_CONDITION`. The named type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_type_condition_named_type(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<TypeCondition<'_>>()?.named_type.as_node())) }
}

impl Tagged for DirectiveAnnotation<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_DIRECTIVE_ANNOTATION;
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_ANNOTATION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_annotation_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<DirectiveAnnotation<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_ANNOTATION`. The number of arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_annotation_argument_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<DirectiveAnnotation<'_>>()?.arguments.len())) }
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_ANNOTATION`. One of the arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_annotation_argument_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<DirectiveAnnotation<'_>>()?.arguments, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for Variable<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_VARIABLE;
}

/// Of a `GRAPHQL_NODE_VARIABLE`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_variable_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<Variable<'_>>()?.name.as_node())) }
}

impl Tagged for IntValue<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_INT_VALUE;
}

/// Of a `GRAPHQL_NODE_INT_VALUE`. The value, clamped to the range of GraphQL's `Int`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_int_value_value(
    node: GraphQLNode,
    out: *mut i32,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<IntValue<'_>>()?.value)) }
}

/// Of a `GRAPHQL_NODE_INT_VALUE`. The digits as written, which keep what `value`
/// cannot.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_int_value_raw(
    node: GraphQLNode,
    out: *mut GraphQLString,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<IntValue<'_>>()?.raw.as_ref().into())) }
}

impl Tagged for FloatValue<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_FLOAT_VALUE;
}

/// Of a `GRAPHQL_NODE_FLOAT_VALUE`. The nearest value, which is infinite if the literal
/// is too large.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_float_value_value(
    node: GraphQLNode,
    out: *mut f64,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FloatValue<'_>>()?.value)) }
}

/// Of a `GRAPHQL_NODE_FLOAT_VALUE`. The literal as written.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_float_value_raw(
    node: GraphQLNode,
    out: *mut GraphQLString,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FloatValue<'_>>()?.raw.as_ref().into())) }
}

impl Tagged for StringValue<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_STRING_VALUE;
}

/// Of a `GRAPHQL_NODE_STRING_VALUE`. The text, with escapes resolved and a block's
/// indentation removed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_string_value_value(
    node: GraphQLNode,
    out: *mut GraphQLString,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<StringValue<'_>>()?.value.as_ref().into())) }
}

/// Of a `GRAPHQL_NODE_STRING_VALUE`. Whether it is written between `"""`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_string_value_block(
    node: GraphQLNode,
    out: *mut bool,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<StringValue<'_>>()?.block)) }
}

impl Tagged for BooleanValue<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_BOOLEAN_VALUE;
}

/// Of a `GRAPHQL_NODE_BOOLEAN_VALUE`. The value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_boolean_value_value(
    node: GraphQLNode,
    out: *mut bool,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<BooleanValue<'_>>()?.value)) }
}

impl Tagged for NullValue<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_NULL_VALUE;
}

impl Tagged for EnumValue<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_ENUM_VALUE;
}

/// Of a `GRAPHQL_NODE_ENUM_VALUE`. The name. It is empty if a value is missing from a
/// broken document.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_value_value(
    node: GraphQLNode,
    out: *mut GraphQLString,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<EnumValue<'_>>()?.value.as_ref().into())) }
}

impl Tagged for ListValue<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_LIST_VALUE;
}

/// Of a `GRAPHQL_NODE_LIST_VALUE`. The number of values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_list_value_value_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ListValue<'_>>()?.values.len())) }
}

/// Of a `GRAPHQL_NODE_LIST_VALUE`. One of the values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_list_value_value_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || at(&node.get::<ListValue<'_>>()?.values, index).map(AsNode::as_node)) }
}

impl Tagged for ObjectValue<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_OBJECT_VALUE;
}

/// Of a `GRAPHQL_NODE_OBJECT_VALUE`. The number of fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_value_field_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ObjectValue<'_>>()?.fields.len())) }
}

/// Of a `GRAPHQL_NODE_OBJECT_VALUE`. One of the fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_value_field_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || at(&node.get::<ObjectValue<'_>>()?.fields, index).map(AsNode::as_node)) }
}

impl Tagged for ObjectField<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_OBJECT_FIELD;
}

/// Of a `GRAPHQL_NODE_OBJECT_FIELD`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_field_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ObjectField<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_OBJECT_FIELD`. The value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_field_value(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ObjectField<'_>>()?.value.as_node())) }
}

impl Tagged for NamedTypeAnnotation<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_NAMED_TYPE_ANNOTATION;
}

/// Of a `GRAPHQL_NODE_NAMED_TYPE_ANNOTATION`. The name of the type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_named_type_annotation_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<NamedTypeAnnotation<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_NAMED_TYPE_ANNOTATION`. Whether `!` follows. The span includes
/// it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_named_type_annotation_is_non_null(
    node: GraphQLNode,
    out: *mut bool,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<NamedTypeAnnotation<'_>>()?.nullability.is_non_null())) }
}

impl Tagged for ListTypeAnnotation<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_LIST_TYPE_ANNOTATION;
}

/// Of a `GRAPHQL_NODE_LIST_TYPE_ANNOTATION`. The type between the brackets.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_list_type_annotation_element_type(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ListTypeAnnotation<'_>>()?.element_type.as_node())) }
}

/// Of a `GRAPHQL_NODE_LIST_TYPE_ANNOTATION`. Whether `!` follows. The span includes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_list_type_annotation_is_non_null(
    node: GraphQLNode,
    out: *mut bool,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ListTypeAnnotation<'_>>()?.nullability.is_non_null())) }
}

/// Of a `GRAPHQL_NODE_LIST_TYPE_ANNOTATION`. Where it stands, not counting `!`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_list_type_annotation_brackets_span(
    node: GraphQLNode,
    out: *mut ByteSpan,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ListTypeAnnotation<'_>>()?.brackets_span)) }
}

impl Tagged for SchemaDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_SCHEMA_DEFINITION;
}

/// Of a `GRAPHQL_NODE_SCHEMA_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_schema_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<SchemaDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_SCHEMA_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_schema_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<SchemaDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_SCHEMA_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_schema_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<SchemaDefinition<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_SCHEMA_DEFINITION`. The number of root operations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_schema_definition_root_operation_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<SchemaDefinition<'_>>()?.root_operations.len())) }
}

/// Of a `GRAPHQL_NODE_SCHEMA_DEFINITION`. One of the root operations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_schema_definition_root_operation_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<SchemaDefinition<'_>>()?.root_operations, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for SchemaExtension<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_SCHEMA_EXTENSION;
}

/// Of a `GRAPHQL_NODE_SCHEMA_EXTENSION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_schema_extension_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<SchemaExtension<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_SCHEMA_EXTENSION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_schema_extension_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || at(&node.get::<SchemaExtension<'_>>()?.directives, index).map(AsNode::as_node))
    }
}

/// Of a `GRAPHQL_NODE_SCHEMA_EXTENSION`. The number of root operations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_schema_extension_root_operation_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<SchemaExtension<'_>>()?.root_operations.len())) }
}

/// Of a `GRAPHQL_NODE_SCHEMA_EXTENSION`. One of the root operations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_schema_extension_root_operation_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<SchemaExtension<'_>>()?.root_operations, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for RootOperationTypeDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_ROOT_OPERATION_TYPE_DEFINITION;
}

/// Of a `GRAPHQL_NODE_ROOT_OPERATION_TYPE_DEFINITION`. The operation type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_root_operation_type_definition_operation_type(
    node: GraphQLNode,
    out: *mut GraphQLOperationType,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            Ok(word(node.get::<RootOperationTypeDefinition<'_>>()?.operation_type.as_str()))
        })
    }
}

/// Of a `GRAPHQL_NODE_ROOT_OPERATION_TYPE_DEFINITION`. The named type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_root_operation_type_definition_named_type(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<RootOperationTypeDefinition<'_>>()?.named_type.as_node())) }
}

impl Tagged for ScalarTypeDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_SCALAR_TYPE_DEFINITION;
}

/// Of a `GRAPHQL_NODE_SCALAR_TYPE_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_scalar_type_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<ScalarTypeDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_SCALAR_TYPE_DEFINITION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_scalar_type_definition_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ScalarTypeDefinition<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_SCALAR_TYPE_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_scalar_type_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ScalarTypeDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_SCALAR_TYPE_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_scalar_type_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<ScalarTypeDefinition<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for ScalarTypeExtension<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_SCALAR_TYPE_EXTENSION;
}

/// Of a `GRAPHQL_NODE_SCALAR_TYPE_EXTENSION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_scalar_type_extension_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ScalarTypeExtension<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_SCALAR_TYPE_EXTENSION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_scalar_type_extension_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ScalarTypeExtension<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_SCALAR_TYPE_EXTENSION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_scalar_type_extension_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<ScalarTypeExtension<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for ObjectTypeDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_OBJECT_TYPE_DEFINITION;
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<ObjectTypeDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_DEFINITION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_definition_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ObjectTypeDefinition<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_DEFINITION`. The number of implements interfaces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_definition_implements_interface_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ObjectTypeDefinition<'_>>()?.implements_interfaces.len())) }
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_DEFINITION`. One of the implements interfaces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_definition_implements_interface_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<ObjectTypeDefinition<'_>>()?.implements_interfaces, index)
                .map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ObjectTypeDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<ObjectTypeDefinition<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_DEFINITION`. The number of fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_definition_field_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ObjectTypeDefinition<'_>>()?.fields.len())) }
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_DEFINITION`. One of the fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_definition_field_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<ObjectTypeDefinition<'_>>()?.fields, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for ObjectTypeExtension<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_OBJECT_TYPE_EXTENSION;
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_EXTENSION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_extension_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ObjectTypeExtension<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_EXTENSION`. The number of implements interfaces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_extension_implements_interface_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ObjectTypeExtension<'_>>()?.implements_interfaces.len())) }
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_EXTENSION`. One of the implements interfaces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_extension_implements_interface_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<ObjectTypeExtension<'_>>()?.implements_interfaces, index)
                .map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_EXTENSION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_extension_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ObjectTypeExtension<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_EXTENSION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_extension_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<ObjectTypeExtension<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_EXTENSION`. The number of fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_extension_field_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<ObjectTypeExtension<'_>>()?.fields.len())) }
}

/// Of a `GRAPHQL_NODE_OBJECT_TYPE_EXTENSION`. One of the fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_object_type_extension_field_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || at(&node.get::<ObjectTypeExtension<'_>>()?.fields, index).map(AsNode::as_node))
    }
}

impl Tagged for InterfaceTypeDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_INTERFACE_TYPE_DEFINITION;
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<InterfaceTypeDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_DEFINITION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_definition_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InterfaceTypeDefinition<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_DEFINITION`. The number of implements interfaces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_definition_implements_interface_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || Ok(node.get::<InterfaceTypeDefinition<'_>>()?.implements_interfaces.len()))
    }
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_DEFINITION`. One of the implements interfaces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_definition_implements_interface_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<InterfaceTypeDefinition<'_>>()?.implements_interfaces, index)
                .map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InterfaceTypeDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<InterfaceTypeDefinition<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_DEFINITION`. The number of fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_definition_field_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InterfaceTypeDefinition<'_>>()?.fields.len())) }
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_DEFINITION`. One of the fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_definition_field_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<InterfaceTypeDefinition<'_>>()?.fields, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for InterfaceTypeExtension<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_INTERFACE_TYPE_EXTENSION;
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_EXTENSION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_extension_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InterfaceTypeExtension<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_EXTENSION`. The number of implements interfaces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_extension_implements_interface_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || Ok(node.get::<InterfaceTypeExtension<'_>>()?.implements_interfaces.len()))
    }
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_EXTENSION`. One of the implements interfaces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_extension_implements_interface_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<InterfaceTypeExtension<'_>>()?.implements_interfaces, index)
                .map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_EXTENSION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_extension_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InterfaceTypeExtension<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_EXTENSION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_extension_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<InterfaceTypeExtension<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_EXTENSION`. The number of fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_extension_field_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InterfaceTypeExtension<'_>>()?.fields.len())) }
}

/// Of a `GRAPHQL_NODE_INTERFACE_TYPE_EXTENSION`. One of the fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_interface_type_extension_field_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<InterfaceTypeExtension<'_>>()?.fields, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for FieldDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_FIELD_DEFINITION;
}

/// Of a `GRAPHQL_NODE_FIELD_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<FieldDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_FIELD_DEFINITION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_definition_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FieldDefinition<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_FIELD_DEFINITION`. The number of arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_definition_argument_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FieldDefinition<'_>>()?.arguments.len())) }
}

/// Of a `GRAPHQL_NODE_FIELD_DEFINITION`. One of the arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_definition_argument_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || at(&node.get::<FieldDefinition<'_>>()?.arguments, index).map(AsNode::as_node))
    }
}

/// Of a `GRAPHQL_NODE_FIELD_DEFINITION`. The field type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_definition_field_type(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FieldDefinition<'_>>()?.field_type.as_node())) }
}

/// Of a `GRAPHQL_NODE_FIELD_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<FieldDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_FIELD_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_field_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || at(&node.get::<FieldDefinition<'_>>()?.directives, index).map(AsNode::as_node))
    }
}

impl Tagged for InputValueDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_INPUT_VALUE_DEFINITION;
}

/// Of a `GRAPHQL_NODE_INPUT_VALUE_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_value_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<InputValueDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_INPUT_VALUE_DEFINITION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_value_definition_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InputValueDefinition<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_INPUT_VALUE_DEFINITION`. The value type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_value_definition_value_type(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InputValueDefinition<'_>>()?.value_type.as_node())) }
}

/// Of a `GRAPHQL_NODE_INPUT_VALUE_DEFINITION`. The default value, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_value_definition_default_value(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<InputValueDefinition<'_>>()?
                .default_value
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_INPUT_VALUE_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_value_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InputValueDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_INPUT_VALUE_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_value_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<InputValueDefinition<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for UnionTypeDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_UNION_TYPE_DEFINITION;
}

/// Of a `GRAPHQL_NODE_UNION_TYPE_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_union_type_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<UnionTypeDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_UNION_TYPE_DEFINITION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_union_type_definition_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<UnionTypeDefinition<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_UNION_TYPE_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_union_type_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<UnionTypeDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_UNION_TYPE_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_union_type_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<UnionTypeDefinition<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_UNION_TYPE_DEFINITION`. The number of members.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_union_type_definition_member_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<UnionTypeDefinition<'_>>()?.members.len())) }
}

/// Of a `GRAPHQL_NODE_UNION_TYPE_DEFINITION`. One of the members.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_union_type_definition_member_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<UnionTypeDefinition<'_>>()?.members, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for UnionTypeExtension<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_UNION_TYPE_EXTENSION;
}

/// Of a `GRAPHQL_NODE_UNION_TYPE_EXTENSION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_union_type_extension_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<UnionTypeExtension<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_UNION_TYPE_EXTENSION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_union_type_extension_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<UnionTypeExtension<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_UNION_TYPE_EXTENSION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_union_type_extension_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<UnionTypeExtension<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_UNION_TYPE_EXTENSION`. The number of members.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_union_type_extension_member_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<UnionTypeExtension<'_>>()?.members.len())) }
}

/// Of a `GRAPHQL_NODE_UNION_TYPE_EXTENSION`. One of the members.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_union_type_extension_member_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || at(&node.get::<UnionTypeExtension<'_>>()?.members, index).map(AsNode::as_node))
    }
}

impl Tagged for EnumTypeDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_ENUM_TYPE_DEFINITION;
}

/// Of a `GRAPHQL_NODE_ENUM_TYPE_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_type_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<EnumTypeDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_ENUM_TYPE_DEFINITION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_type_definition_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<EnumTypeDefinition<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_ENUM_TYPE_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_type_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<EnumTypeDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_ENUM_TYPE_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_type_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<EnumTypeDefinition<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_ENUM_TYPE_DEFINITION`. The number of values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_type_definition_value_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<EnumTypeDefinition<'_>>()?.values.len())) }
}

/// Of a `GRAPHQL_NODE_ENUM_TYPE_DEFINITION`. One of the values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_type_definition_value_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || at(&node.get::<EnumTypeDefinition<'_>>()?.values, index).map(AsNode::as_node))
    }
}

impl Tagged for EnumTypeExtension<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_ENUM_TYPE_EXTENSION;
}

/// Of a `GRAPHQL_NODE_ENUM_TYPE_EXTENSION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_type_extension_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<EnumTypeExtension<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_ENUM_TYPE_EXTENSION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_type_extension_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<EnumTypeExtension<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_ENUM_TYPE_EXTENSION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_type_extension_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<EnumTypeExtension<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_ENUM_TYPE_EXTENSION`. The number of values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_type_extension_value_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<EnumTypeExtension<'_>>()?.values.len())) }
}

/// Of a `GRAPHQL_NODE_ENUM_TYPE_EXTENSION`. One of the values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_type_extension_value_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || at(&node.get::<EnumTypeExtension<'_>>()?.values, index).map(AsNode::as_node))
    }
}

impl Tagged for EnumValueDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_ENUM_VALUE_DEFINITION;
}

/// Of a `GRAPHQL_NODE_ENUM_VALUE_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_value_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<EnumValueDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_ENUM_VALUE_DEFINITION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_value_definition_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<EnumValueDefinition<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_ENUM_VALUE_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_value_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<EnumValueDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_ENUM_VALUE_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_enum_value_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<EnumValueDefinition<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for InputObjectTypeDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_INPUT_OBJECT_TYPE_DEFINITION;
}

/// Of a `GRAPHQL_NODE_INPUT_OBJECT_TYPE_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_object_type_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<InputObjectTypeDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_INPUT_OBJECT_TYPE_DEFINITION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_object_type_definition_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InputObjectTypeDefinition<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_INPUT_OBJECT_TYPE_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_object_type_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InputObjectTypeDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_INPUT_OBJECT_TYPE_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_object_type_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<InputObjectTypeDefinition<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_INPUT_OBJECT_TYPE_DEFINITION`. The number of fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_object_type_definition_field_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InputObjectTypeDefinition<'_>>()?.fields.len())) }
}

/// Of a `GRAPHQL_NODE_INPUT_OBJECT_TYPE_DEFINITION`. One of the fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_object_type_definition_field_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<InputObjectTypeDefinition<'_>>()?.fields, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for InputObjectTypeExtension<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_INPUT_OBJECT_TYPE_EXTENSION;
}

/// Of a `GRAPHQL_NODE_INPUT_OBJECT_TYPE_EXTENSION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_object_type_extension_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InputObjectTypeExtension<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_INPUT_OBJECT_TYPE_EXTENSION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_object_type_extension_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InputObjectTypeExtension<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_INPUT_OBJECT_TYPE_EXTENSION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_object_type_extension_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<InputObjectTypeExtension<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_INPUT_OBJECT_TYPE_EXTENSION`. The number of fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_object_type_extension_field_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<InputObjectTypeExtension<'_>>()?.fields.len())) }
}

/// Of a `GRAPHQL_NODE_INPUT_OBJECT_TYPE_EXTENSION`. One of the fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_input_object_type_extension_field_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<InputObjectTypeExtension<'_>>()?.fields, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for DirectiveDefinition<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_DIRECTIVE_DEFINITION;
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_DEFINITION`. The description, if there is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_definition_description(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            node.get::<DirectiveDefinition<'_>>()?
                .description
                .as_ref()
                .map(AsNode::as_node)
                .ok_or(GraphQLStatus::Absent)
        })
    }
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_DEFINITION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_definition_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<DirectiveDefinition<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_DEFINITION`. The number of arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_definition_argument_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<DirectiveDefinition<'_>>()?.arguments.len())) }
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_DEFINITION`. One of the arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_definition_argument_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<DirectiveDefinition<'_>>()?.arguments, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_DEFINITION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_definition_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<DirectiveDefinition<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_DEFINITION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_definition_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<DirectiveDefinition<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_DEFINITION`. Whether `repeatable` is present.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_definition_repeatable(
    node: GraphQLNode,
    out: *mut bool,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<DirectiveDefinition<'_>>()?.repeatable)) }
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_DEFINITION`. The number of locations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_definition_location_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<DirectiveDefinition<'_>>()?.locations.len())) }
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_DEFINITION`. One of the locations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_definition_location_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<DirectiveDefinition<'_>>()?.locations, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for DirectiveExtension<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_DIRECTIVE_EXTENSION;
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_EXTENSION`. The name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_extension_name(
    node: GraphQLNode,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<DirectiveExtension<'_>>()?.name.as_node())) }
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_EXTENSION`. The number of directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_extension_directive_count(
    node: GraphQLNode,
    out: *mut usize,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(node.get::<DirectiveExtension<'_>>()?.directives.len())) }
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_EXTENSION`. One of the directives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_extension_directive_at(
    node: GraphQLNode,
    index: usize,
    out: *mut GraphQLNode,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe {
        give(out, || {
            at(&node.get::<DirectiveExtension<'_>>()?.directives, index).map(AsNode::as_node)
        })
    }
}

impl Tagged for DirectiveLocation<'_> {
    const KIND: GraphQLNodeKind = GRAPHQL_NODE_DIRECTIVE_LOCATION;
}

/// Of a `GRAPHQL_NODE_DIRECTIVE_LOCATION`. The place.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_directive_location_value(
    node: GraphQLNode,
    out: *mut GraphQLDirectiveLocationKind,
) -> GraphQLStatus {
    // SAFETY: the contract.
    unsafe { give(out, || Ok(word(node.get::<DirectiveLocation<'_>>()?.value.as_str()))) }
}
