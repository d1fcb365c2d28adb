// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

use std::mem::ManuallyDrop;

use crate::ast::lower::{FillSyntax, Lower, Node, lower_red};
use crate::ast::*;
use crate::cst::{self, CstNode};
use crate::syntax::SyntaxKind::{self, *};

/// Whether a node of this kind holds one token and nothing else.
#[inline]
pub(in crate::ast) fn is_leaf(kind: SyntaxKind) -> bool {
    matches!(
        kind,
        NAME | TEMPLATE_HOLE
            | OPERATION_TYPE
            | INT_VALUE
            | FLOAT_VALUE
            | STRING_VALUE
            | BOOLEAN_VALUE
            | NULL_VALUE
            | DIRECTIVE_LOCATION
    )
}

/// Whether a field of some node depends on a token of this kind.
#[inline]
pub(in crate::ast) fn is_asked_for(kind: SyntaxKind) -> bool {
    matches!(kind, AT | repeatable_KW)
}

impl<'src> Lower<'src> for OperationDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == OPERATION_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let operation_type_part = ManuallyDrop::new(children.required());
        let name_part = ManuallyDrop::new(children.optional());
        let variable_definitions_part =
            ManuallyDrop::new(children.enter(VARIABLE_DEFINITIONS).many());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let selection_set_part = ManuallyDrop::new(children.required());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            description: ManuallyDrop::into_inner(description_part),
            operation_type: ManuallyDrop::into_inner(operation_type_part),
            name: ManuallyDrop::into_inner(name_part),
            variable_definitions: ManuallyDrop::into_inner(variable_definitions_part),
            directives: ManuallyDrop::into_inner(directives_part),
            selection_set: ManuallyDrop::into_inner(selection_set_part),
        }
    }
}

impl<'src> Lower<'src> for VariableDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == VARIABLE_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let variable_part = ManuallyDrop::new(children.enter(VARIABLE).required());
        let var_type_part = ManuallyDrop::new(children.required());
        let default_value_part = ManuallyDrop::new(children.enter(DEFAULT_VALUE).optional());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        Self {
            variable_span: node.span_of(VARIABLE),
            span: node.span(),
            syntax: node.syntax(),
            description: ManuallyDrop::into_inner(description_part),
            variable: ManuallyDrop::into_inner(variable_part),
            var_type: ManuallyDrop::into_inner(var_type_part),
            default_value: ManuallyDrop::into_inner(default_value_part),
            directives: ManuallyDrop::into_inner(directives_part),
        }
    }
}

impl<'src> Lower<'src> for SelectionSet<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == SELECTION_SET
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let selections_part = ManuallyDrop::new(children.many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            selections: ManuallyDrop::into_inner(selections_part),
        }
    }
}

impl<'src> Lower<'src> for Field<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == FIELD
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let alias_part = ManuallyDrop::new(children.enter(ALIAS).optional());
        let name_part = ManuallyDrop::new(children.required());
        let arguments_part = ManuallyDrop::new(children.enter(ARGUMENTS).many());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let selection_set_part = ManuallyDrop::new(children.optional());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            alias: ManuallyDrop::into_inner(alias_part),
            name: ManuallyDrop::into_inner(name_part),
            arguments: ManuallyDrop::into_inner(arguments_part),
            directives: ManuallyDrop::into_inner(directives_part),
            selection_set: ManuallyDrop::into_inner(selection_set_part),
        }
    }
}

impl<'src> Lower<'src> for Argument<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == ARGUMENT
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let name_part = ManuallyDrop::new(children.required());
        let value_part = ManuallyDrop::new(children.required());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            name: ManuallyDrop::into_inner(name_part),
            value: ManuallyDrop::into_inner(value_part),
        }
    }
}

impl<'src> Lower<'src> for FragmentSpread<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == FRAGMENT_SPREAD
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let name_part = ManuallyDrop::new(children.enter(FRAGMENT_NAME).required());
        let arguments_part = ManuallyDrop::new(children.enter(ARGUMENTS).many());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            name: ManuallyDrop::into_inner(name_part),
            arguments: ManuallyDrop::into_inner(arguments_part),
            directives: ManuallyDrop::into_inner(directives_part),
        }
    }
}

impl<'src> Lower<'src> for InlineFragment<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == INLINE_FRAGMENT
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let type_condition_part = ManuallyDrop::new(children.optional());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let selection_set_part = ManuallyDrop::new(children.required());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            type_condition: ManuallyDrop::into_inner(type_condition_part),
            directives: ManuallyDrop::into_inner(directives_part),
            selection_set: ManuallyDrop::into_inner(selection_set_part),
        }
    }
}

impl<'src> Lower<'src> for FragmentDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == FRAGMENT_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let name_part = ManuallyDrop::new(children.enter(FRAGMENT_NAME).required());
        let variable_definitions_part =
            ManuallyDrop::new(children.enter(VARIABLE_DEFINITIONS).many());
        let type_condition_part = ManuallyDrop::new(children.required());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let selection_set_part = ManuallyDrop::new(children.required());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            description: ManuallyDrop::into_inner(description_part),
            name: ManuallyDrop::into_inner(name_part),
            variable_definitions: ManuallyDrop::into_inner(variable_definitions_part),
            type_condition: ManuallyDrop::into_inner(type_condition_part),
            directives: ManuallyDrop::into_inner(directives_part),
            selection_set: ManuallyDrop::into_inner(selection_set_part),
        }
    }
}

impl<'src> Lower<'src> for TypeCondition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == TYPE_CONDITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let named_type_part = ManuallyDrop::new(children.enter(NAMED_TYPE).required());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            named_type: ManuallyDrop::into_inner(named_type_part),
        }
    }
}

impl<'src> Lower<'src> for DirectiveAnnotation<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == DIRECTIVE
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let name_part = ManuallyDrop::new(children.required());
        let arguments_part = ManuallyDrop::new(children.enter(ARGUMENTS).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            name: ManuallyDrop::into_inner(name_part),
            arguments: ManuallyDrop::into_inner(arguments_part),
        }
    }
}

impl<'src> Lower<'src> for Variable<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == VARIABLE
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let name_part = ManuallyDrop::new(children.required());
        Self { span: node.span(), syntax: node.syntax(), name: ManuallyDrop::into_inner(name_part) }
    }
}

impl<'src> Lower<'src> for NullValue<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == NULL_VALUE
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        Self { span: node.span(), syntax: node.syntax() }
    }
}

impl<'src> Lower<'src> for ListValue<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == LIST_VALUE
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let values_part = ManuallyDrop::new(children.many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            values: ManuallyDrop::into_inner(values_part),
        }
    }
}

impl<'src> Lower<'src> for ObjectValue<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == OBJECT_VALUE
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let fields_part = ManuallyDrop::new(children.many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            fields: ManuallyDrop::into_inner(fields_part),
        }
    }
}

impl<'src> Lower<'src> for ObjectField<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == OBJECT_FIELD
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let name_part = ManuallyDrop::new(children.required());
        let value_part = ManuallyDrop::new(children.required());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            name: ManuallyDrop::into_inner(name_part),
            value: ManuallyDrop::into_inner(value_part),
        }
    }
}

impl<'src> Lower<'src> for SchemaDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == SCHEMA_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let root_operations_part = ManuallyDrop::new(children.many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            description: ManuallyDrop::into_inner(description_part),
            directives: ManuallyDrop::into_inner(directives_part),
            root_operations: ManuallyDrop::into_inner(root_operations_part),
        }
    }
}

impl<'src> Lower<'src> for SchemaExtension<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == SCHEMA_EXTENSION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let root_operations_part = ManuallyDrop::new(children.many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            directives: ManuallyDrop::into_inner(directives_part),
            root_operations: ManuallyDrop::into_inner(root_operations_part),
        }
    }
}

impl<'src> Lower<'src> for RootOperationTypeDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == ROOT_OPERATION_TYPE_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let operation_type_part = ManuallyDrop::new(children.required());
        let named_type_part = ManuallyDrop::new(children.enter(NAMED_TYPE).required());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            operation_type: ManuallyDrop::into_inner(operation_type_part),
            named_type: ManuallyDrop::into_inner(named_type_part),
        }
    }
}

impl<'src> Lower<'src> for ScalarTypeDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == SCALAR_TYPE_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let name_part = ManuallyDrop::new(children.required());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            description: ManuallyDrop::into_inner(description_part),
            name: ManuallyDrop::into_inner(name_part),
            directives: ManuallyDrop::into_inner(directives_part),
        }
    }
}

impl<'src> Lower<'src> for ScalarTypeExtension<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == SCALAR_TYPE_EXTENSION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let name_part = ManuallyDrop::new(children.required());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            name: ManuallyDrop::into_inner(name_part),
            directives: ManuallyDrop::into_inner(directives_part),
        }
    }
}

impl<'src> Lower<'src> for ObjectTypeDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == OBJECT_TYPE_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let name_part = ManuallyDrop::new(children.required());
        let implements_interfaces_part =
            ManuallyDrop::new(children.enter(IMPLEMENTS_INTERFACES).many_inside(NAMED_TYPE));
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let fields_part = ManuallyDrop::new(children.enter(FIELDS_DEFINITION).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            description: ManuallyDrop::into_inner(description_part),
            name: ManuallyDrop::into_inner(name_part),
            implements_interfaces: ManuallyDrop::into_inner(implements_interfaces_part),
            directives: ManuallyDrop::into_inner(directives_part),
            fields: ManuallyDrop::into_inner(fields_part),
        }
    }
}

impl<'src> Lower<'src> for ObjectTypeExtension<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == OBJECT_TYPE_EXTENSION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let name_part = ManuallyDrop::new(children.required());
        let implements_interfaces_part =
            ManuallyDrop::new(children.enter(IMPLEMENTS_INTERFACES).many_inside(NAMED_TYPE));
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let fields_part = ManuallyDrop::new(children.enter(FIELDS_DEFINITION).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            name: ManuallyDrop::into_inner(name_part),
            implements_interfaces: ManuallyDrop::into_inner(implements_interfaces_part),
            directives: ManuallyDrop::into_inner(directives_part),
            fields: ManuallyDrop::into_inner(fields_part),
        }
    }
}

impl<'src> Lower<'src> for InterfaceTypeDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == INTERFACE_TYPE_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let name_part = ManuallyDrop::new(children.required());
        let implements_interfaces_part =
            ManuallyDrop::new(children.enter(IMPLEMENTS_INTERFACES).many_inside(NAMED_TYPE));
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let fields_part = ManuallyDrop::new(children.enter(FIELDS_DEFINITION).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            description: ManuallyDrop::into_inner(description_part),
            name: ManuallyDrop::into_inner(name_part),
            implements_interfaces: ManuallyDrop::into_inner(implements_interfaces_part),
            directives: ManuallyDrop::into_inner(directives_part),
            fields: ManuallyDrop::into_inner(fields_part),
        }
    }
}

impl<'src> Lower<'src> for InterfaceTypeExtension<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == INTERFACE_TYPE_EXTENSION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let name_part = ManuallyDrop::new(children.required());
        let implements_interfaces_part =
            ManuallyDrop::new(children.enter(IMPLEMENTS_INTERFACES).many_inside(NAMED_TYPE));
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let fields_part = ManuallyDrop::new(children.enter(FIELDS_DEFINITION).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            name: ManuallyDrop::into_inner(name_part),
            implements_interfaces: ManuallyDrop::into_inner(implements_interfaces_part),
            directives: ManuallyDrop::into_inner(directives_part),
            fields: ManuallyDrop::into_inner(fields_part),
        }
    }
}

impl<'src> Lower<'src> for FieldDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == FIELD_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let name_part = ManuallyDrop::new(children.required());
        let arguments_part = ManuallyDrop::new(children.enter(ARGUMENTS_DEFINITION).many());
        let field_type_part = ManuallyDrop::new(children.required());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            description: ManuallyDrop::into_inner(description_part),
            name: ManuallyDrop::into_inner(name_part),
            arguments: ManuallyDrop::into_inner(arguments_part),
            field_type: ManuallyDrop::into_inner(field_type_part),
            directives: ManuallyDrop::into_inner(directives_part),
        }
    }
}

impl<'src> Lower<'src> for InputValueDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == INPUT_VALUE_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let name_part = ManuallyDrop::new(children.required());
        let value_type_part = ManuallyDrop::new(children.required());
        let default_value_part = ManuallyDrop::new(children.enter(DEFAULT_VALUE).optional());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            description: ManuallyDrop::into_inner(description_part),
            name: ManuallyDrop::into_inner(name_part),
            value_type: ManuallyDrop::into_inner(value_type_part),
            default_value: ManuallyDrop::into_inner(default_value_part),
            directives: ManuallyDrop::into_inner(directives_part),
        }
    }
}

impl<'src> Lower<'src> for UnionTypeDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == UNION_TYPE_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let name_part = ManuallyDrop::new(children.required());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let members_part =
            ManuallyDrop::new(children.enter(UNION_MEMBER_TYPES).many_inside(NAMED_TYPE));
        Self {
            span: node.span(),
            syntax: node.syntax(),
            description: ManuallyDrop::into_inner(description_part),
            name: ManuallyDrop::into_inner(name_part),
            directives: ManuallyDrop::into_inner(directives_part),
            members: ManuallyDrop::into_inner(members_part),
        }
    }
}

impl<'src> Lower<'src> for UnionTypeExtension<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == UNION_TYPE_EXTENSION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let name_part = ManuallyDrop::new(children.required());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let members_part =
            ManuallyDrop::new(children.enter(UNION_MEMBER_TYPES).many_inside(NAMED_TYPE));
        Self {
            span: node.span(),
            syntax: node.syntax(),
            name: ManuallyDrop::into_inner(name_part),
            directives: ManuallyDrop::into_inner(directives_part),
            members: ManuallyDrop::into_inner(members_part),
        }
    }
}

impl<'src> Lower<'src> for EnumTypeDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == ENUM_TYPE_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let name_part = ManuallyDrop::new(children.required());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let values_part = ManuallyDrop::new(children.enter(ENUM_VALUES_DEFINITION).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            description: ManuallyDrop::into_inner(description_part),
            name: ManuallyDrop::into_inner(name_part),
            directives: ManuallyDrop::into_inner(directives_part),
            values: ManuallyDrop::into_inner(values_part),
        }
    }
}

impl<'src> Lower<'src> for EnumTypeExtension<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == ENUM_TYPE_EXTENSION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let name_part = ManuallyDrop::new(children.required());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let values_part = ManuallyDrop::new(children.enter(ENUM_VALUES_DEFINITION).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            name: ManuallyDrop::into_inner(name_part),
            directives: ManuallyDrop::into_inner(directives_part),
            values: ManuallyDrop::into_inner(values_part),
        }
    }
}

impl<'src> Lower<'src> for EnumValueDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == ENUM_VALUE_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let name_part = ManuallyDrop::new(children.enter(ENUM_VALUE).required());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        Self {
            span: node.span(),
            description: ManuallyDrop::into_inner(description_part),
            name: ManuallyDrop::into_inner(name_part),
            directives: ManuallyDrop::into_inner(directives_part),
        }
    }
}

impl<'src> Lower<'src> for InputObjectTypeDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == INPUT_OBJECT_TYPE_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let name_part = ManuallyDrop::new(children.required());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let fields_part = ManuallyDrop::new(children.enter(INPUT_FIELDS_DEFINITION).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            description: ManuallyDrop::into_inner(description_part),
            name: ManuallyDrop::into_inner(name_part),
            directives: ManuallyDrop::into_inner(directives_part),
            fields: ManuallyDrop::into_inner(fields_part),
        }
    }
}

impl<'src> Lower<'src> for InputObjectTypeExtension<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == INPUT_OBJECT_TYPE_EXTENSION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let name_part = ManuallyDrop::new(children.required());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let fields_part = ManuallyDrop::new(children.enter(INPUT_FIELDS_DEFINITION).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            name: ManuallyDrop::into_inner(name_part),
            directives: ManuallyDrop::into_inner(directives_part),
            fields: ManuallyDrop::into_inner(fields_part),
        }
    }
}

impl<'src> Lower<'src> for DirectiveDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == DIRECTIVE_DEFINITION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let description_part = ManuallyDrop::new(children.enter(DESCRIPTION).optional());
        let name_part = ManuallyDrop::new(children.required());
        let arguments_part = ManuallyDrop::new(children.enter(ARGUMENTS_DEFINITION).many());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        let locations_part = ManuallyDrop::new(children.enter(DIRECTIVE_LOCATIONS).many());
        Self {
            repeatable: node.find(&[repeatable_KW]).is_some(),
            span: node.span(),
            syntax: node.syntax(),
            description: ManuallyDrop::into_inner(description_part),
            name: ManuallyDrop::into_inner(name_part),
            arguments: ManuallyDrop::into_inner(arguments_part),
            directives: ManuallyDrop::into_inner(directives_part),
            locations: ManuallyDrop::into_inner(locations_part),
        }
    }
}

impl<'src> Lower<'src> for DirectiveExtension<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == DIRECTIVE_EXTENSION
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let name_part = ManuallyDrop::new(children.required());
        let directives_part = ManuallyDrop::new(children.enter(DIRECTIVES).many());
        Self {
            span: node.span(),
            syntax: node.syntax(),
            name: ManuallyDrop::into_inner(name_part),
            directives: ManuallyDrop::into_inner(directives_part),
        }
    }
}

impl<'src> Lower<'src> for SchemaCoordinate<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        kind == SCHEMA_COORDINATE
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        let mut children = node.children();
        let name_part = ManuallyDrop::new(children.required());
        let member_part = ManuallyDrop::new(children.enter(COORDINATE_MEMBER).optional());
        let argument_part = ManuallyDrop::new(children.enter(COORDINATE_ARGUMENT).optional());
        Self {
            of_directive: node.find(&[AT]).is_some(),
            span: node.span(),
            syntax: node.syntax(),
            name: ManuallyDrop::into_inner(name_part),
            member: ManuallyDrop::into_inner(member_part),
            argument: ManuallyDrop::into_inner(argument_part),
        }
    }
}

impl<'src> Lower<'src> for Definition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SCHEMA_DEFINITION
                | SCALAR_TYPE_DEFINITION
                | OBJECT_TYPE_DEFINITION
                | INTERFACE_TYPE_DEFINITION
                | UNION_TYPE_DEFINITION
                | ENUM_TYPE_DEFINITION
                | INPUT_OBJECT_TYPE_DEFINITION
                | DIRECTIVE_DEFINITION
                | SCHEMA_EXTENSION
                | SCALAR_TYPE_EXTENSION
                | OBJECT_TYPE_EXTENSION
                | INTERFACE_TYPE_EXTENSION
                | UNION_TYPE_EXTENSION
                | ENUM_TYPE_EXTENSION
                | INPUT_OBJECT_TYPE_EXTENSION
                | OPERATION_DEFINITION
                | FRAGMENT_DEFINITION
                | DIRECTIVE_EXTENSION
                | TEMPLATE_HOLE
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        match node.kind() {
            SCHEMA_DEFINITION => node.lower_into(Self::SchemaDefinition),
            SCALAR_TYPE_DEFINITION
            | OBJECT_TYPE_DEFINITION
            | INTERFACE_TYPE_DEFINITION
            | UNION_TYPE_DEFINITION
            | ENUM_TYPE_DEFINITION
            | INPUT_OBJECT_TYPE_DEFINITION => node.lower_into(Self::TypeDefinition),
            DIRECTIVE_DEFINITION => node.lower_into(Self::DirectiveDefinition),
            SCHEMA_EXTENSION => node.lower_into(Self::SchemaExtension),
            SCALAR_TYPE_EXTENSION
            | OBJECT_TYPE_EXTENSION
            | INTERFACE_TYPE_EXTENSION
            | UNION_TYPE_EXTENSION
            | ENUM_TYPE_EXTENSION
            | INPUT_OBJECT_TYPE_EXTENSION => node.lower_into(Self::TypeExtension),
            OPERATION_DEFINITION => node.lower_into(Self::OperationDefinition),
            FRAGMENT_DEFINITION => node.lower_into(Self::FragmentDefinition),
            DIRECTIVE_EXTENSION => node.lower_into(Self::DirectiveExtension),
            _ => node.lower_into(Self::TemplateHole),
        }
    }
}

impl<'src> Lower<'src> for Selection<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        matches!(kind, FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT | TEMPLATE_HOLE)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        match node.kind() {
            FIELD => node.lower_into(Self::Field),
            FRAGMENT_SPREAD => node.lower_into(Self::FragmentSpread),
            INLINE_FRAGMENT => node.lower_into(Self::InlineFragment),
            _ => node.lower_into(Self::TemplateHole),
        }
    }
}

impl<'src> Lower<'src> for Value<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            VARIABLE
                | INT_VALUE
                | FLOAT_VALUE
                | STRING_VALUE
                | BOOLEAN_VALUE
                | NULL_VALUE
                | ENUM_VALUE
                | LIST_VALUE
                | OBJECT_VALUE
                | TEMPLATE_HOLE
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        match node.kind() {
            VARIABLE => node.lower_into(Self::Variable),
            INT_VALUE => node.lower_into(Self::Int),
            FLOAT_VALUE => node.lower_into(Self::Float),
            STRING_VALUE => node.lower_into(Self::String),
            BOOLEAN_VALUE => node.lower_into(Self::Boolean),
            NULL_VALUE => node.lower_into(Self::Null),
            ENUM_VALUE => node.lower_into(Self::Enum),
            LIST_VALUE => node.lower_into(Self::List),
            OBJECT_VALUE => node.lower_into(Self::Object),
            _ => node.lower_into(Self::TemplateHole),
        }
    }
}

impl<'src> Lower<'src> for TypeDefinition<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SCALAR_TYPE_DEFINITION
                | OBJECT_TYPE_DEFINITION
                | INTERFACE_TYPE_DEFINITION
                | UNION_TYPE_DEFINITION
                | ENUM_TYPE_DEFINITION
                | INPUT_OBJECT_TYPE_DEFINITION
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        match node.kind() {
            SCALAR_TYPE_DEFINITION => node.lower_into(Self::Scalar),
            OBJECT_TYPE_DEFINITION => node.lower_into(Self::Object),
            INTERFACE_TYPE_DEFINITION => node.lower_into(Self::Interface),
            UNION_TYPE_DEFINITION => node.lower_into(Self::Union),
            ENUM_TYPE_DEFINITION => node.lower_into(Self::Enum),
            _ => node.lower_into(Self::InputObject),
        }
    }
}

impl<'src> Lower<'src> for TypeExtension<'src> {
    #[inline]
    fn accepts(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SCALAR_TYPE_EXTENSION
                | OBJECT_TYPE_EXTENSION
                | INTERFACE_TYPE_EXTENSION
                | UNION_TYPE_EXTENSION
                | ENUM_TYPE_EXTENSION
                | INPUT_OBJECT_TYPE_EXTENSION
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(node: Node<'_, 'src>) -> Self {
        match node.kind() {
            SCALAR_TYPE_EXTENSION => node.lower_into(Self::Scalar),
            OBJECT_TYPE_EXTENSION => node.lower_into(Self::Object),
            INTERFACE_TYPE_EXTENSION => node.lower_into(Self::Interface),
            UNION_TYPE_EXTENSION => node.lower_into(Self::Union),
            ENUM_TYPE_EXTENSION => node.lower_into(Self::Enum),
            _ => node.lower_into(Self::InputObject),
        }
    }
}

impl<'src> FillSyntax<'src> for NameSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { token: node.token() }
    }
}

impl<'src> FillSyntax<'src> for TemplateHoleSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { token: node.token() }
    }
}

impl<'src> FillSyntax<'src> for OperationDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            operation_type_keyword: node.find(&[OPERATION_TYPE]).map(Node::token),
            open_paren: node.find(&[VARIABLE_DEFINITIONS, L_PAREN]).map(Node::token),
            close_paren: node.find(&[VARIABLE_DEFINITIONS, R_PAREN]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for VariableDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            dollar: node.required_token(&[VARIABLE, DOLLAR]),
            colon: node.required_token(&[COLON]),
            equals: node.find(&[DEFAULT_VALUE, EQ]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for SelectionSetSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            open_brace: node.required_token(&[L_CURLY]),
            close_brace: node.required_token(&[R_CURLY]),
        }
    }
}

impl<'src> FillSyntax<'src> for FieldSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            colon: node.find(&[ALIAS, COLON]).map(Node::token),
            open_paren: node.find(&[ARGUMENTS, L_PAREN]).map(Node::token),
            close_paren: node.find(&[ARGUMENTS, R_PAREN]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for ArgumentSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { colon: node.required_token(&[COLON]) }
    }
}

impl<'src> FillSyntax<'src> for FragmentSpreadSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            ellipsis: node.required_token(&[SPREAD]),
            open_paren: node.find(&[ARGUMENTS, L_PAREN]).map(Node::token),
            close_paren: node.find(&[ARGUMENTS, R_PAREN]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for InlineFragmentSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { ellipsis: node.required_token(&[SPREAD]) }
    }
}

impl<'src> FillSyntax<'src> for FragmentDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            fragment_keyword: node.required_token(&[fragment_KW]),
            open_paren: node.find(&[VARIABLE_DEFINITIONS, L_PAREN]).map(Node::token),
            close_paren: node.find(&[VARIABLE_DEFINITIONS, R_PAREN]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for TypeConditionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { on_keyword: node.required_token(&[on_KW]) }
    }
}

impl<'src> FillSyntax<'src> for DirectiveAnnotationSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            at_sign: node.required_token(&[AT]),
            open_paren: node.find(&[ARGUMENTS, L_PAREN]).map(Node::token),
            close_paren: node.find(&[ARGUMENTS, R_PAREN]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for VariableSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { dollar: node.required_token(&[DOLLAR]) }
    }
}

impl<'src> FillSyntax<'src> for IntValueSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { token: node.token() }
    }
}

impl<'src> FillSyntax<'src> for FloatValueSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { token: node.token() }
    }
}

impl<'src> FillSyntax<'src> for StringValueSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { token: node.token() }
    }
}

impl<'src> FillSyntax<'src> for BooleanValueSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { token: node.token() }
    }
}

impl<'src> FillSyntax<'src> for NullValueSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { token: node.token() }
    }
}

impl<'src> FillSyntax<'src> for EnumValueSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { token: node.token() }
    }
}

impl<'src> FillSyntax<'src> for ListValueSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            open_bracket: node.required_token(&[L_BRACK]),
            close_bracket: node.required_token(&[R_BRACK]),
        }
    }
}

impl<'src> FillSyntax<'src> for ObjectValueSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            open_brace: node.required_token(&[L_CURLY]),
            close_brace: node.required_token(&[R_CURLY]),
        }
    }
}

impl<'src> FillSyntax<'src> for ObjectFieldSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { colon: node.required_token(&[COLON]) }
    }
}

impl<'src> FillSyntax<'src> for ListTypeAnnotationSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            open_bracket: node.required_token(&[L_BRACK]),
            close_bracket: node.required_token(&[R_BRACK]),
        }
    }
}

impl<'src> FillSyntax<'src> for SchemaDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            schema_keyword: node.required_token(&[schema_KW]),
            open_brace: node.required_token(&[L_CURLY]),
            close_brace: node.required_token(&[R_CURLY]),
        }
    }
}

impl<'src> FillSyntax<'src> for SchemaExtensionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            extend_keyword: node.required_token(&[extend_KW]),
            schema_keyword: node.required_token(&[schema_KW]),
            open_brace: node.find(&[L_CURLY]).map(Node::token),
            close_brace: node.find(&[R_CURLY]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for RootOperationTypeDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            operation_type_keyword: node.required_token(&[OPERATION_TYPE]),
            colon: node.required_token(&[COLON]),
        }
    }
}

impl<'src> FillSyntax<'src> for ScalarTypeDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { scalar_keyword: node.required_token(&[scalar_KW]) }
    }
}

impl<'src> FillSyntax<'src> for ScalarTypeExtensionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            extend_keyword: node.required_token(&[extend_KW]),
            scalar_keyword: node.required_token(&[scalar_KW]),
        }
    }
}

impl<'src> FillSyntax<'src> for ObjectTypeDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            type_keyword: node.required_token(&[type_KW]),
            implements_keyword: node.find(&[IMPLEMENTS_INTERFACES, implements_KW]).map(Node::token),
            first_ampersand: node.leading_separator(&[IMPLEMENTS_INTERFACES, AMP]),
            ampersands: node.separators(&[IMPLEMENTS_INTERFACES, AMP]),
            open_brace: node.find(&[FIELDS_DEFINITION, L_CURLY]).map(Node::token),
            close_brace: node.find(&[FIELDS_DEFINITION, R_CURLY]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for ObjectTypeExtensionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            extend_keyword: node.required_token(&[extend_KW]),
            type_keyword: node.required_token(&[type_KW]),
            implements_keyword: node.find(&[IMPLEMENTS_INTERFACES, implements_KW]).map(Node::token),
            first_ampersand: node.leading_separator(&[IMPLEMENTS_INTERFACES, AMP]),
            ampersands: node.separators(&[IMPLEMENTS_INTERFACES, AMP]),
            open_brace: node.find(&[FIELDS_DEFINITION, L_CURLY]).map(Node::token),
            close_brace: node.find(&[FIELDS_DEFINITION, R_CURLY]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for InterfaceTypeDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            interface_keyword: node.required_token(&[interface_KW]),
            implements_keyword: node.find(&[IMPLEMENTS_INTERFACES, implements_KW]).map(Node::token),
            first_ampersand: node.leading_separator(&[IMPLEMENTS_INTERFACES, AMP]),
            ampersands: node.separators(&[IMPLEMENTS_INTERFACES, AMP]),
            open_brace: node.find(&[FIELDS_DEFINITION, L_CURLY]).map(Node::token),
            close_brace: node.find(&[FIELDS_DEFINITION, R_CURLY]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for InterfaceTypeExtensionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            extend_keyword: node.required_token(&[extend_KW]),
            interface_keyword: node.required_token(&[interface_KW]),
            implements_keyword: node.find(&[IMPLEMENTS_INTERFACES, implements_KW]).map(Node::token),
            first_ampersand: node.leading_separator(&[IMPLEMENTS_INTERFACES, AMP]),
            ampersands: node.separators(&[IMPLEMENTS_INTERFACES, AMP]),
            open_brace: node.find(&[FIELDS_DEFINITION, L_CURLY]).map(Node::token),
            close_brace: node.find(&[FIELDS_DEFINITION, R_CURLY]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for FieldDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            open_paren: node.find(&[ARGUMENTS_DEFINITION, L_PAREN]).map(Node::token),
            close_paren: node.find(&[ARGUMENTS_DEFINITION, R_PAREN]).map(Node::token),
            colon: node.required_token(&[COLON]),
        }
    }
}

impl<'src> FillSyntax<'src> for InputValueDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            colon: node.required_token(&[COLON]),
            equals: node.find(&[DEFAULT_VALUE, EQ]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for UnionTypeDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            union_keyword: node.required_token(&[union_KW]),
            equals: node.find(&[UNION_MEMBER_TYPES, EQ]).map(Node::token),
            first_pipe: node.leading_separator(&[UNION_MEMBER_TYPES, PIPE]),
            pipes: node.separators(&[UNION_MEMBER_TYPES, PIPE]),
        }
    }
}

impl<'src> FillSyntax<'src> for UnionTypeExtensionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            extend_keyword: node.required_token(&[extend_KW]),
            union_keyword: node.required_token(&[union_KW]),
            equals: node.find(&[UNION_MEMBER_TYPES, EQ]).map(Node::token),
            first_pipe: node.leading_separator(&[UNION_MEMBER_TYPES, PIPE]),
            pipes: node.separators(&[UNION_MEMBER_TYPES, PIPE]),
        }
    }
}

impl<'src> FillSyntax<'src> for EnumTypeDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            enum_keyword: node.required_token(&[enum_KW]),
            open_brace: node.find(&[ENUM_VALUES_DEFINITION, L_CURLY]).map(Node::token),
            close_brace: node.find(&[ENUM_VALUES_DEFINITION, R_CURLY]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for EnumTypeExtensionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            extend_keyword: node.required_token(&[extend_KW]),
            enum_keyword: node.required_token(&[enum_KW]),
            open_brace: node.find(&[ENUM_VALUES_DEFINITION, L_CURLY]).map(Node::token),
            close_brace: node.find(&[ENUM_VALUES_DEFINITION, R_CURLY]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for InputObjectTypeDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            input_keyword: node.required_token(&[input_KW]),
            open_brace: node.find(&[INPUT_FIELDS_DEFINITION, L_CURLY]).map(Node::token),
            close_brace: node.find(&[INPUT_FIELDS_DEFINITION, R_CURLY]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for InputObjectTypeExtensionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            extend_keyword: node.required_token(&[extend_KW]),
            input_keyword: node.required_token(&[input_KW]),
            open_brace: node.find(&[INPUT_FIELDS_DEFINITION, L_CURLY]).map(Node::token),
            close_brace: node.find(&[INPUT_FIELDS_DEFINITION, R_CURLY]).map(Node::token),
        }
    }
}

impl<'src> FillSyntax<'src> for DirectiveDefinitionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            directive_keyword: node.required_token(&[directive_KW]),
            at_sign: node.required_token(&[AT]),
            open_paren: node.find(&[ARGUMENTS_DEFINITION, L_PAREN]).map(Node::token),
            close_paren: node.find(&[ARGUMENTS_DEFINITION, R_PAREN]).map(Node::token),
            repeatable_keyword: node.find(&[repeatable_KW]).map(Node::token),
            on_keyword: node.required_token(&[on_KW]),
            first_pipe: node.leading_separator(&[DIRECTIVE_LOCATIONS, PIPE]),
            pipes: node.separators(&[DIRECTIVE_LOCATIONS, PIPE]),
        }
    }
}

impl<'src> FillSyntax<'src> for DirectiveExtensionSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            extend_keyword: node.required_token(&[extend_KW]),
            directive_keyword: node.required_token(&[directive_KW]),
            at_sign: node.required_token(&[AT]),
        }
    }
}

impl<'src> FillSyntax<'src> for DirectiveLocationSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self { token: node.token() }
    }
}

impl<'src> FillSyntax<'src> for SchemaCoordinateSyntax<'src> {
    fn fill(node: Node<'_, 'src>) -> Self {
        Self {
            at_sign: node.find(&[AT]).map(Node::token),
            dot: node.find(&[COORDINATE_MEMBER, DOT]).map(Node::token),
            open_paren: node.find(&[COORDINATE_ARGUMENT, L_PAREN]).map(Node::token),
            colon: node.find(&[COORDINATE_ARGUMENT, COLON]).map(Node::token),
            close_paren: node.find(&[COORDINATE_ARGUMENT, R_PAREN]).map(Node::token),
        }
    }
}

impl cst::Name {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> Name<'_> {
        lower_red!(self, Name)
    }
}

impl cst::TemplateHole {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> TemplateHole<'_> {
        lower_red!(self, TemplateHole)
    }
}

impl cst::OperationDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> OperationDefinition<'_> {
        lower_red!(self, OperationDefinition)
    }
}

impl cst::VariableDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> VariableDefinition<'_> {
        lower_red!(self, VariableDefinition)
    }
}

impl cst::SelectionSet {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> SelectionSet<'_> {
        lower_red!(self, SelectionSet)
    }
}

impl cst::Field {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> Field<'_> {
        lower_red!(self, Field)
    }
}

impl cst::Argument {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> Argument<'_> {
        lower_red!(self, Argument)
    }
}

impl cst::FragmentSpread {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> FragmentSpread<'_> {
        lower_red!(self, FragmentSpread)
    }
}

impl cst::InlineFragment {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> InlineFragment<'_> {
        lower_red!(self, InlineFragment)
    }
}

impl cst::FragmentDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> FragmentDefinition<'_> {
        lower_red!(self, FragmentDefinition)
    }
}

impl cst::TypeCondition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> TypeCondition<'_> {
        lower_red!(self, TypeCondition)
    }
}

impl cst::Directive {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> DirectiveAnnotation<'_> {
        lower_red!(self, DirectiveAnnotation)
    }
}

impl cst::Variable {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> Variable<'_> {
        lower_red!(self, Variable)
    }
}

impl cst::IntValue {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> IntValue<'_> {
        lower_red!(self, IntValue)
    }
}

impl cst::FloatValue {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> FloatValue<'_> {
        lower_red!(self, FloatValue)
    }
}

impl cst::StringValue {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> StringValue<'_> {
        lower_red!(self, StringValue)
    }
}

impl cst::BooleanValue {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> BooleanValue<'_> {
        lower_red!(self, BooleanValue)
    }
}

impl cst::NullValue {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> NullValue<'_> {
        lower_red!(self, NullValue)
    }
}

impl cst::EnumValue {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> EnumValue<'_> {
        lower_red!(self, EnumValue)
    }
}

impl cst::ListValue {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> ListValue<'_> {
        lower_red!(self, ListValue)
    }
}

impl cst::ObjectValue {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> ObjectValue<'_> {
        lower_red!(self, ObjectValue)
    }
}

impl cst::ObjectField {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> ObjectField<'_> {
        lower_red!(self, ObjectField)
    }
}

impl cst::NamedType {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> NamedTypeAnnotation<'_> {
        lower_red!(self, NamedTypeAnnotation)
    }
}

impl cst::ListType {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> ListTypeAnnotation<'_> {
        lower_red!(self, ListTypeAnnotation)
    }
}

impl cst::SchemaDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> SchemaDefinition<'_> {
        lower_red!(self, SchemaDefinition)
    }
}

impl cst::SchemaExtension {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> SchemaExtension<'_> {
        lower_red!(self, SchemaExtension)
    }
}

impl cst::RootOperationTypeDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> RootOperationTypeDefinition<'_> {
        lower_red!(self, RootOperationTypeDefinition)
    }
}

impl cst::ScalarTypeDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> ScalarTypeDefinition<'_> {
        lower_red!(self, ScalarTypeDefinition)
    }
}

impl cst::ScalarTypeExtension {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> ScalarTypeExtension<'_> {
        lower_red!(self, ScalarTypeExtension)
    }
}

impl cst::ObjectTypeDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> ObjectTypeDefinition<'_> {
        lower_red!(self, ObjectTypeDefinition)
    }
}

impl cst::ObjectTypeExtension {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> ObjectTypeExtension<'_> {
        lower_red!(self, ObjectTypeExtension)
    }
}

impl cst::InterfaceTypeDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> InterfaceTypeDefinition<'_> {
        lower_red!(self, InterfaceTypeDefinition)
    }
}

impl cst::InterfaceTypeExtension {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> InterfaceTypeExtension<'_> {
        lower_red!(self, InterfaceTypeExtension)
    }
}

impl cst::FieldDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> FieldDefinition<'_> {
        lower_red!(self, FieldDefinition)
    }
}

impl cst::InputValueDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> InputValueDefinition<'_> {
        lower_red!(self, InputValueDefinition)
    }
}

impl cst::UnionTypeDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> UnionTypeDefinition<'_> {
        lower_red!(self, UnionTypeDefinition)
    }
}

impl cst::UnionTypeExtension {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> UnionTypeExtension<'_> {
        lower_red!(self, UnionTypeExtension)
    }
}

impl cst::EnumTypeDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> EnumTypeDefinition<'_> {
        lower_red!(self, EnumTypeDefinition)
    }
}

impl cst::EnumTypeExtension {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> EnumTypeExtension<'_> {
        lower_red!(self, EnumTypeExtension)
    }
}

impl cst::EnumValueDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> EnumValueDefinition<'_> {
        lower_red!(self, EnumValueDefinition)
    }
}

impl cst::InputObjectTypeDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> InputObjectTypeDefinition<'_> {
        lower_red!(self, InputObjectTypeDefinition)
    }
}

impl cst::InputObjectTypeExtension {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> InputObjectTypeExtension<'_> {
        lower_red!(self, InputObjectTypeExtension)
    }
}

impl cst::DirectiveDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> DirectiveDefinition<'_> {
        lower_red!(self, DirectiveDefinition)
    }
}

impl cst::DirectiveExtension {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> DirectiveExtension<'_> {
        lower_red!(self, DirectiveExtension)
    }
}

impl cst::DirectiveLocation {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> DirectiveLocation<'_> {
        lower_red!(self, DirectiveLocation)
    }
}

impl cst::SchemaCoordinate {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> SchemaCoordinate<'_> {
        lower_red!(self, SchemaCoordinate)
    }
}

impl cst::Definition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> Definition<'_> {
        lower_red!(self, Definition)
    }
}

impl cst::Selection {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> Selection<'_> {
        lower_red!(self, Selection)
    }
}

impl cst::Value {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> Value<'_> {
        lower_red!(self, Value)
    }
}

impl cst::Type {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> TypeAnnotation<'_> {
        lower_red!(self, TypeAnnotation)
    }
}

impl cst::TypeDefinition {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> TypeDefinition<'_> {
        lower_red!(self, TypeDefinition)
    }
}

impl cst::TypeExtension {
    /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
    pub fn lower(&self) -> TypeExtension<'_> {
        lower_red!(self, TypeExtension)
    }
}
