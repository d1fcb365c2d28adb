// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

use std::fmt;

use crate::ast::print::{Print, Printer, display};
use crate::ast::*;

impl Print for OperationDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.description(self.description.as_ref());
        if self.needs_keyword(p) {
            p.token(
                self.operation_type.as_str(),
                syntax.and_then(|it| it.operation_type_keyword.as_ref()),
            );
        }
        self.name.print(p);
        if !self.variable_definitions.is_empty() {
            p.token("(", syntax.and_then(|it| it.open_paren.as_ref()));
            if self.variable_definitions.iter().any(|it| it.description.is_some()) {
                p.lines(&self.variable_definitions);
            } else {
                p.commas(&self.variable_definitions);
            }
            p.token(")", syntax.and_then(|it| it.close_paren.as_ref()));
        }
        p.bare(&self.directives);
        self.selection_set.print(p);
    }
}

impl Print for VariableDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.description(self.description.as_ref());
        p.token("$", syntax.map(|it| &it.dollar));
        self.variable.print(p);
        p.token(":", syntax.map(|it| &it.colon));
        self.var_type.print(p);
        if self.default_value.is_some() {
            p.token("=", syntax.and_then(|it| it.equals.as_ref()));
            self.default_value.print(p);
        }
        p.bare(&self.directives);
    }
}

impl Print for SelectionSet<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.token("{", syntax.map(|it| &it.open_brace));
        p.lines(&self.selections);
        p.token("}", syntax.map(|it| &it.close_brace));
    }
}

impl Print for Field<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        if self.alias.is_some() {
            self.alias.print(p);
            p.token(":", syntax.and_then(|it| it.colon.as_ref()));
        }
        self.name.print(p);
        if !self.arguments.is_empty() {
            p.token("(", syntax.and_then(|it| it.open_paren.as_ref()));
            p.commas(&self.arguments);
            p.token(")", syntax.and_then(|it| it.close_paren.as_ref()));
        }
        p.bare(&self.directives);
        self.selection_set.print(p);
    }
}

impl Print for Argument<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        self.name.print(p);
        p.token(":", syntax.map(|it| &it.colon));
        self.value.print(p);
    }
}

impl Print for FragmentSpread<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.token("...", syntax.map(|it| &it.ellipsis));
        self.name.print(p);
        if !self.arguments.is_empty() {
            p.token("(", syntax.and_then(|it| it.open_paren.as_ref()));
            p.commas(&self.arguments);
            p.token(")", syntax.and_then(|it| it.close_paren.as_ref()));
        }
        p.bare(&self.directives);
    }
}

impl Print for InlineFragment<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.token("...", syntax.map(|it| &it.ellipsis));
        self.type_condition.print(p);
        p.bare(&self.directives);
        self.selection_set.print(p);
    }
}

impl Print for FragmentDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.description(self.description.as_ref());
        p.token("fragment", syntax.map(|it| &it.fragment_keyword));
        self.name.print(p);
        if !self.variable_definitions.is_empty() {
            p.token("(", syntax.and_then(|it| it.open_paren.as_ref()));
            if self.variable_definitions.iter().any(|it| it.description.is_some()) {
                p.lines(&self.variable_definitions);
            } else {
                p.commas(&self.variable_definitions);
            }
            p.token(")", syntax.and_then(|it| it.close_paren.as_ref()));
        }
        self.type_condition.print(p);
        p.bare(&self.directives);
        self.selection_set.print(p);
    }
}

impl Print for TypeCondition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.token("on", syntax.map(|it| &it.on_keyword));
        self.named_type.print(p);
    }
}

impl Print for DirectiveAnnotation<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.token("@", syntax.map(|it| &it.at_sign));
        self.name.print(p);
        if !self.arguments.is_empty() {
            p.token("(", syntax.and_then(|it| it.open_paren.as_ref()));
            p.commas(&self.arguments);
            p.token(")", syntax.and_then(|it| it.close_paren.as_ref()));
        }
    }
}

impl Print for Variable<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.token("$", syntax.map(|it| &it.dollar));
        self.name.print(p);
    }
}

impl Print for NullValue<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.token("null", syntax.map(|it| &it.token));
    }
}

impl Print for ListValue<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.token("[", syntax.map(|it| &it.open_bracket));
        p.commas(&self.values);
        p.token("]", syntax.map(|it| &it.close_bracket));
    }
}

impl Print for ObjectValue<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.token("{", syntax.map(|it| &it.open_brace));
        p.commas(&self.fields);
        p.token("}", syntax.map(|it| &it.close_brace));
    }
}

impl Print for ObjectField<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        self.name.print(p);
        p.token(":", syntax.map(|it| &it.colon));
        self.value.print(p);
    }
}

impl Print for SchemaDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.description(self.description.as_ref());
        p.token("schema", syntax.map(|it| &it.schema_keyword));
        p.bare(&self.directives);
        p.token("{", syntax.map(|it| &it.open_brace));
        p.lines(&self.root_operations);
        p.token("}", syntax.map(|it| &it.close_brace));
    }
}

impl Print for SchemaExtension<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        if self.directives.is_empty() && self.root_operations.is_empty() {
            return;
        }
        let syntax = self.syntax.as_deref();
        p.token("extend", syntax.map(|it| &it.extend_keyword));
        p.token("schema", syntax.map(|it| &it.schema_keyword));
        p.bare(&self.directives);
        if !self.root_operations.is_empty() {
            p.token("{", syntax.and_then(|it| it.open_brace.as_ref()));
            p.lines(&self.root_operations);
            p.token("}", syntax.and_then(|it| it.close_brace.as_ref()));
        }
    }
}

impl Print for RootOperationTypeDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.token(self.operation_type.as_str(), syntax.map(|it| &it.operation_type_keyword));
        p.token(":", syntax.map(|it| &it.colon));
        self.named_type.print(p);
    }
}

impl Print for ScalarTypeDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.description(self.description.as_ref());
        p.token("scalar", syntax.map(|it| &it.scalar_keyword));
        self.name.print(p);
        p.bare(&self.directives);
    }
}

impl Print for ScalarTypeExtension<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        if self.directives.is_empty() {
            return;
        }
        let syntax = self.syntax.as_deref();
        p.token("extend", syntax.map(|it| &it.extend_keyword));
        p.token("scalar", syntax.map(|it| &it.scalar_keyword));
        self.name.print(p);
        p.bare(&self.directives);
    }
}

impl Print for ObjectTypeDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.description(self.description.as_ref());
        p.token("type", syntax.map(|it| &it.type_keyword));
        self.name.print(p);
        if !self.implements_interfaces.is_empty() {
            p.token("implements", syntax.and_then(|it| it.implements_keyword.as_ref()));
            p.separated(
                &self.implements_interfaces,
                "&",
                syntax.and_then(|it| it.first_ampersand.as_ref()),
                syntax.map_or(&[], |it| &it.ampersands),
            );
        }
        p.bare(&self.directives);
        if !self.fields.is_empty() {
            p.token("{", syntax.and_then(|it| it.open_brace.as_ref()));
            p.lines(&self.fields);
            p.token("}", syntax.and_then(|it| it.close_brace.as_ref()));
        }
    }
}

impl Print for ObjectTypeExtension<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        if self.implements_interfaces.is_empty()
            && self.directives.is_empty()
            && self.fields.is_empty()
        {
            return;
        }
        let syntax = self.syntax.as_deref();
        p.token("extend", syntax.map(|it| &it.extend_keyword));
        p.token("type", syntax.map(|it| &it.type_keyword));
        self.name.print(p);
        if !self.implements_interfaces.is_empty() {
            p.token("implements", syntax.and_then(|it| it.implements_keyword.as_ref()));
            p.separated(
                &self.implements_interfaces,
                "&",
                syntax.and_then(|it| it.first_ampersand.as_ref()),
                syntax.map_or(&[], |it| &it.ampersands),
            );
        }
        p.bare(&self.directives);
        if !self.fields.is_empty() {
            p.token("{", syntax.and_then(|it| it.open_brace.as_ref()));
            p.lines(&self.fields);
            p.token("}", syntax.and_then(|it| it.close_brace.as_ref()));
        }
    }
}

impl Print for InterfaceTypeDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.description(self.description.as_ref());
        p.token("interface", syntax.map(|it| &it.interface_keyword));
        self.name.print(p);
        if !self.implements_interfaces.is_empty() {
            p.token("implements", syntax.and_then(|it| it.implements_keyword.as_ref()));
            p.separated(
                &self.implements_interfaces,
                "&",
                syntax.and_then(|it| it.first_ampersand.as_ref()),
                syntax.map_or(&[], |it| &it.ampersands),
            );
        }
        p.bare(&self.directives);
        if !self.fields.is_empty() {
            p.token("{", syntax.and_then(|it| it.open_brace.as_ref()));
            p.lines(&self.fields);
            p.token("}", syntax.and_then(|it| it.close_brace.as_ref()));
        }
    }
}

impl Print for InterfaceTypeExtension<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        if self.implements_interfaces.is_empty()
            && self.directives.is_empty()
            && self.fields.is_empty()
        {
            return;
        }
        let syntax = self.syntax.as_deref();
        p.token("extend", syntax.map(|it| &it.extend_keyword));
        p.token("interface", syntax.map(|it| &it.interface_keyword));
        self.name.print(p);
        if !self.implements_interfaces.is_empty() {
            p.token("implements", syntax.and_then(|it| it.implements_keyword.as_ref()));
            p.separated(
                &self.implements_interfaces,
                "&",
                syntax.and_then(|it| it.first_ampersand.as_ref()),
                syntax.map_or(&[], |it| &it.ampersands),
            );
        }
        p.bare(&self.directives);
        if !self.fields.is_empty() {
            p.token("{", syntax.and_then(|it| it.open_brace.as_ref()));
            p.lines(&self.fields);
            p.token("}", syntax.and_then(|it| it.close_brace.as_ref()));
        }
    }
}

impl Print for FieldDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.description(self.description.as_ref());
        self.name.print(p);
        if !self.arguments.is_empty() {
            p.token("(", syntax.and_then(|it| it.open_paren.as_ref()));
            if self.arguments.iter().any(|it| it.description.is_some()) {
                p.lines(&self.arguments);
            } else {
                p.commas(&self.arguments);
            }
            p.token(")", syntax.and_then(|it| it.close_paren.as_ref()));
        }
        p.token(":", syntax.map(|it| &it.colon));
        self.field_type.print(p);
        p.bare(&self.directives);
    }
}

impl Print for InputValueDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.description(self.description.as_ref());
        self.name.print(p);
        p.token(":", syntax.map(|it| &it.colon));
        self.value_type.print(p);
        if self.default_value.is_some() {
            p.token("=", syntax.and_then(|it| it.equals.as_ref()));
            self.default_value.print(p);
        }
        p.bare(&self.directives);
    }
}

impl Print for UnionTypeDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.description(self.description.as_ref());
        p.token("union", syntax.map(|it| &it.union_keyword));
        self.name.print(p);
        p.bare(&self.directives);
        if !self.members.is_empty() {
            p.token("=", syntax.and_then(|it| it.equals.as_ref()));
            p.separated(
                &self.members,
                "|",
                syntax.and_then(|it| it.first_pipe.as_ref()),
                syntax.map_or(&[], |it| &it.pipes),
            );
        }
    }
}

impl Print for UnionTypeExtension<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        if self.directives.is_empty() && self.members.is_empty() {
            return;
        }
        let syntax = self.syntax.as_deref();
        p.token("extend", syntax.map(|it| &it.extend_keyword));
        p.token("union", syntax.map(|it| &it.union_keyword));
        self.name.print(p);
        p.bare(&self.directives);
        if !self.members.is_empty() {
            p.token("=", syntax.and_then(|it| it.equals.as_ref()));
            p.separated(
                &self.members,
                "|",
                syntax.and_then(|it| it.first_pipe.as_ref()),
                syntax.map_or(&[], |it| &it.pipes),
            );
        }
    }
}

impl Print for EnumTypeDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.description(self.description.as_ref());
        p.token("enum", syntax.map(|it| &it.enum_keyword));
        self.name.print(p);
        p.bare(&self.directives);
        if !self.values.is_empty() {
            p.token("{", syntax.and_then(|it| it.open_brace.as_ref()));
            p.lines(&self.values);
            p.token("}", syntax.and_then(|it| it.close_brace.as_ref()));
        }
    }
}

impl Print for EnumTypeExtension<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        if self.directives.is_empty() && self.values.is_empty() {
            return;
        }
        let syntax = self.syntax.as_deref();
        p.token("extend", syntax.map(|it| &it.extend_keyword));
        p.token("enum", syntax.map(|it| &it.enum_keyword));
        self.name.print(p);
        p.bare(&self.directives);
        if !self.values.is_empty() {
            p.token("{", syntax.and_then(|it| it.open_brace.as_ref()));
            p.lines(&self.values);
            p.token("}", syntax.and_then(|it| it.close_brace.as_ref()));
        }
    }
}

impl Print for EnumValueDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        p.description(self.description.as_ref());
        self.name.print(p);
        p.bare(&self.directives);
    }
}

impl Print for InputObjectTypeDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.description(self.description.as_ref());
        p.token("input", syntax.map(|it| &it.input_keyword));
        self.name.print(p);
        p.bare(&self.directives);
        if !self.fields.is_empty() {
            p.token("{", syntax.and_then(|it| it.open_brace.as_ref()));
            p.lines(&self.fields);
            p.token("}", syntax.and_then(|it| it.close_brace.as_ref()));
        }
    }
}

impl Print for InputObjectTypeExtension<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        if self.directives.is_empty() && self.fields.is_empty() {
            return;
        }
        let syntax = self.syntax.as_deref();
        p.token("extend", syntax.map(|it| &it.extend_keyword));
        p.token("input", syntax.map(|it| &it.input_keyword));
        self.name.print(p);
        p.bare(&self.directives);
        if !self.fields.is_empty() {
            p.token("{", syntax.and_then(|it| it.open_brace.as_ref()));
            p.lines(&self.fields);
            p.token("}", syntax.and_then(|it| it.close_brace.as_ref()));
        }
    }
}

impl Print for DirectiveDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        p.description(self.description.as_ref());
        p.token("directive", syntax.map(|it| &it.directive_keyword));
        p.token("@", syntax.map(|it| &it.at_sign));
        self.name.print(p);
        if !self.arguments.is_empty() {
            p.token("(", syntax.and_then(|it| it.open_paren.as_ref()));
            if self.arguments.iter().any(|it| it.description.is_some()) {
                p.lines(&self.arguments);
            } else {
                p.commas(&self.arguments);
            }
            p.token(")", syntax.and_then(|it| it.close_paren.as_ref()));
        }
        p.bare(&self.directives);
        if self.repeatable {
            p.token("repeatable", syntax.and_then(|it| it.repeatable_keyword.as_ref()));
        }
        p.token("on", syntax.map(|it| &it.on_keyword));
        p.separated(
            &self.locations,
            "|",
            syntax.and_then(|it| it.first_pipe.as_ref()),
            syntax.map_or(&[], |it| &it.pipes),
        );
    }
}

impl Print for DirectiveExtension<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        if self.directives.is_empty() {
            return;
        }
        let syntax = self.syntax.as_deref();
        p.token("extend", syntax.map(|it| &it.extend_keyword));
        p.token("directive", syntax.map(|it| &it.directive_keyword));
        p.token("@", syntax.map(|it| &it.at_sign));
        self.name.print(p);
        p.bare(&self.directives);
    }
}

impl Print for SchemaCoordinate<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        let syntax = self.syntax.as_deref();
        if self.of_directive {
            p.token("@", syntax.and_then(|it| it.at_sign.as_ref()));
        }
        self.name.print(p);
        if self.member.is_some() {
            p.token(".", syntax.and_then(|it| it.dot.as_ref()));
            self.member.print(p);
        }
        if self.argument.is_some() {
            p.token("(", syntax.and_then(|it| it.open_paren.as_ref()));
            self.argument.print(p);
            p.token(":", syntax.and_then(|it| it.colon.as_ref()));
            p.token(")", syntax.and_then(|it| it.close_paren.as_ref()));
        }
    }
}

impl Print for Definition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        match self {
            Self::SchemaDefinition(node) => node.print(p),
            Self::TypeDefinition(node) => node.print(p),
            Self::DirectiveDefinition(node) => node.print(p),
            Self::SchemaExtension(node) => node.print(p),
            Self::TypeExtension(node) => node.print(p),
            Self::OperationDefinition(node) => node.print(p),
            Self::FragmentDefinition(node) => node.print(p),
            Self::DirectiveExtension(node) => node.print(p),
            Self::TemplateHole(node) => node.print(p),
        }
    }
}

impl Print for Selection<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        match self {
            Self::Field(node) => node.print(p),
            Self::FragmentSpread(node) => node.print(p),
            Self::InlineFragment(node) => node.print(p),
            Self::TemplateHole(node) => node.print(p),
        }
    }
}

impl Print for Value<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        match self {
            Self::Variable(node) => node.print(p),
            Self::Int(node) => node.print(p),
            Self::Float(node) => node.print(p),
            Self::String(node) => node.print(p),
            Self::Boolean(node) => node.print(p),
            Self::Null(node) => node.print(p),
            Self::Enum(node) => node.print(p),
            Self::List(node) => node.print(p),
            Self::Object(node) => node.print(p),
            Self::TemplateHole(node) => node.print(p),
        }
    }
}

impl Print for TypeAnnotation<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        match self {
            Self::Named(node) => node.print(p),
            Self::List(node) => node.print(p),
        }
    }
}

impl Print for TypeDefinition<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        match self {
            Self::Scalar(node) => node.print(p),
            Self::Object(node) => node.print(p),
            Self::Interface(node) => node.print(p),
            Self::Union(node) => node.print(p),
            Self::Enum(node) => node.print(p),
            Self::InputObject(node) => node.print(p),
        }
    }
}

impl Print for TypeExtension<'_> {
    fn print<'a>(&'a self, p: &mut Printer<'a>) {
        match self {
            Self::Scalar(node) => node.print(p),
            Self::Object(node) => node.print(p),
            Self::Interface(node) => node.print(p),
            Self::Union(node) => node.print(p),
            Self::Enum(node) => node.print(p),
            Self::InputObject(node) => node.print(p),
        }
    }
}

impl fmt::Display for Document<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for TemplateHole<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for OperationDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for VariableDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for SelectionSet<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for Field<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for Argument<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for FragmentSpread<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for InlineFragment<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for FragmentDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for TypeCondition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for DirectiveAnnotation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for Variable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for IntValue<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for FloatValue<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for StringValue<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for BooleanValue<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for NullValue<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for EnumValue<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for ListValue<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for ObjectValue<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for ObjectField<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for NamedTypeAnnotation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for ListTypeAnnotation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for SchemaDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for SchemaExtension<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for RootOperationTypeDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for ScalarTypeDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for ScalarTypeExtension<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for ObjectTypeDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for ObjectTypeExtension<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for InterfaceTypeDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for InterfaceTypeExtension<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for FieldDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for InputValueDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for UnionTypeDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for UnionTypeExtension<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for EnumTypeDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for EnumTypeExtension<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for EnumValueDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for InputObjectTypeDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for InputObjectTypeExtension<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for DirectiveDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for DirectiveExtension<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for DirectiveLocation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for SchemaCoordinate<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for Definition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for Selection<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for TypeAnnotation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for TypeDefinition<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}

impl fmt::Display for TypeExtension<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self, f)
    }
}
