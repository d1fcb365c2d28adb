//! What a place takes, and a smallest document around such a place, in which to parse text for it.

use super::place::List;
use crate::cst::{CstNode, Definition, Selection, Type, Value};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::SyntaxNode;

#[derive(Clone, Copy, Debug)]
pub(super) struct ListShape {
    /// For messages: "an argument".
    pub(super) name: &'static str,
    pub(super) accepts: fn(SyntaxKind) -> bool,
    /// The document, with `%` at the place.
    pub(super) context: &'static str,
}

macro_rules! shapes {
    ($($constant:ident: $name:literal, $accepts:expr, $context:literal;)*) => {
        impl ListShape {
            $(pub(super) const $constant: Self =
                Self { name: $name, accepts: $accepts, context: $context };)*
        }
    };
}

shapes! {
    DEFINITION: "a definition", Definition::can_cast, "%";
    SELECTION: "a selection", Selection::can_cast, "{%}";
    ARGUMENT: "an argument", |it| it == ARGUMENT, "{f(%)}";
    DIRECTIVE: "a directive", |it| it == DIRECTIVE, "{f%}";
    VARIABLE_DEFINITION: "a variable definition", |it| it == VARIABLE_DEFINITION, "query(%){f}";
    FIELD_DEFINITION: "a field definition", |it| it == FIELD_DEFINITION, "type T{%}";
    INPUT_VALUE: "an input value definition", |it| it == INPUT_VALUE_DEFINITION, "input T{%}";
    ENUM_VALUE: "an enum value definition", |it| it == ENUM_VALUE_DEFINITION, "enum T{%}";
    ROOT_OPERATION: "a root operation type", |it| it == ROOT_OPERATION_TYPE_DEFINITION, "schema{%}";
    OBJECT_FIELD: "an object field", |it| it == OBJECT_FIELD, "{f(a:{%})}";
    VALUE: "a value", Value::can_cast, "{f(a:[%])}";
    INTERFACE: "the name of an interface", |it| it == NAMED_TYPE, "type T implements%";
    NAMED_TYPE: "the name of a type", |it| it == NAMED_TYPE, "union T=%";
    LOCATION: "a directive location", |it| it == DIRECTIVE_LOCATION, "directive @d on%";
    TYPE: "a type", Type::can_cast, "type T{f:%}";
    NULLABLE_TYPE: "a type without `!`", |it| matches!(it, NAMED_TYPE | LIST_TYPE), "type T{f:%!}";
    NAME: "a name", |it| it == NAME, "scalar%";
    FRAGMENT_NAME: "the name of a fragment", |it| it == NAME, "fragment%on T{f}";
    ENUM_NAME: "the name of an enum value", |it| it == NAME, "enum T{%}";
    DESCRIPTION: "a description", |it| it == STRING_VALUE, "%scalar T";
    TYPE_CONDITION: "a type condition", |it| it == TYPE_CONDITION, "{...%{f}}";
    VARIABLE: "a variable", |it| it == VARIABLE, "query(%:T){f}";
    OPERATION_TYPE: "an operation type", |it| it == OPERATION_TYPE, "%{f}";
    ALIAS: "an alias with its `:`", |it| it == ALIAS, "{%f}";
    DEFAULT_VALUE: "`=` and a value", |it| it == DEFAULT_VALUE, "input T{f:T%}";
    SELECTION_SET: "a selection set", |it| it == SELECTION_SET, "{f%}";
    ARGUMENTS: "arguments in parentheses", |it| it == ARGUMENTS, "{f%}";
    DIRECTIVES: "directives", |it| it == DIRECTIVES, "{f%}";
    VARIABLES: "variables in parentheses", |it| it == VARIABLE_DEFINITIONS, "query%{f}";
    PARAMETERS: "argument definitions in parentheses", |it| it == ARGUMENTS_DEFINITION, "type T{f%:T}";
    FIELDS: "field definitions in braces", |it| it == FIELDS_DEFINITION, "type T%";
    INPUT_FIELDS: "input fields in braces", |it| it == INPUT_FIELDS_DEFINITION, "input T%";
    ENUM_VALUES: "enum values in braces", |it| it == ENUM_VALUES_DEFINITION, "enum T%";
    INTERFACES: "`implements` and interfaces", |it| it == IMPLEMENTS_INTERFACES, "type T%";
    MEMBERS: "`=` and the members of a union", |it| it == UNION_MEMBER_TYPES, "union T%";
    LOCATIONS: "directive locations", |it| it == DIRECTIVE_LOCATIONS, "directive @d on%";
}

impl ListShape {
    /// What may stand in place of `node`.
    pub(super) fn of(node: &SyntaxNode) -> Option<Self> {
        if node.text_range().is_empty() {
            return None;
        }
        if let Some((owner, list)) = List::around(node) {
            return Some(list.form(owner.kind())?.item);
        }
        Some(match (node.kind(), node.parent()?.kind()) {
            (DESCRIPTION, _) | (_, DESCRIPTION) => Self::DESCRIPTION,
            (FRAGMENT_NAME, _) | (_, FRAGMENT_NAME) => Self::FRAGMENT_NAME,
            (ENUM_VALUE, ENUM_VALUE_DEFINITION) | (_, ENUM_VALUE) => Self::ENUM_NAME,
            (NAME, _) => Self::NAME,
            (VARIABLE, VARIABLE_DEFINITION) => Self::VARIABLE,
            (NAMED_TYPE, TYPE_CONDITION | ROOT_OPERATION_TYPE_DEFINITION) => Self::NAMED_TYPE,
            (_, NON_NULL_TYPE) => Self::NULLABLE_TYPE,
            (kind, _) => {
                return [
                    Self::VALUE,
                    Self::TYPE,
                    Self::TYPE_CONDITION,
                    Self::OPERATION_TYPE,
                    Self::ALIAS,
                    Self::DEFAULT_VALUE,
                    Self::SELECTION_SET,
                    Self::ARGUMENTS,
                    Self::DIRECTIVES,
                    Self::VARIABLES,
                    Self::PARAMETERS,
                    Self::FIELDS,
                    Self::INPUT_FIELDS,
                    Self::ENUM_VALUES,
                    Self::INTERFACES,
                    Self::MEMBERS,
                    Self::LOCATIONS,
                ]
                .into_iter()
                .find(|shape| (shape.accepts)(kind));
            }
        })
    }
}
