//! Type-system definitions and extensions. A definition and its extension share one body.

use super::executable::operation_type;
use super::value::{named_type, opt_default_value, opt_directives, type_reference};
use super::{Constness::Const, name, opt_description, restricted_name};
use crate::parser::list::DelimitedList;
use crate::parser::{Parser, Sink};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::{Diagnostic, DiagnosticCode as Code, Edition, quoted};

const FIELDS: DelimitedList = DelimitedList {
    open: L_CURLY,
    close: R_CURLY,
    member: "a field",
    first: &[STRING, IDENT],
    members_have_colon: true,
    may_be_empty: false,
    may_be_left_out: true,
};
const ARGUMENT_LIST: DelimitedList =
    DelimitedList { open: L_PAREN, close: R_PAREN, member: "an argument", ..FIELDS };
const ENUM_VALUES: DelimitedList =
    DelimitedList { member: "an enum value", members_have_colon: false, ..FIELDS };
const ROOT_TYPES: DelimitedList = DelimitedList {
    member: "a root operation type",
    first: &[IDENT],
    may_be_left_out: false,
    ..FIELDS
};

/// The keywords that may follow `extend`.
const EXTENSIBLE: &[SyntaxKind] =
    &[type_KW, input_KW, enum_KW, interface_KW, union_KW, scalar_KW, schema_KW, directive_KW];

/// The definition that starts with `keyword`. Gives its kind.
pub(super) fn definition(p: &mut Parser<'_, impl Sink>, keyword: SyntaxKind) -> SyntaxKind {
    header(p, keyword);
    match keyword {
        directive_KW => directive_definition(p),
        schema_KW => {
            if !schema_body(p) {
                p.expected("`{` and the root operation types");
            }
        }
        _ => type_body(p, keyword),
    }
    kinds(keyword).0
}

/// `'extend'` and a definition that has no description and adds something. Gives its kind.
pub(super) fn extension(p: &mut Parser<'_, impl Sink>) -> SyntaxKind {
    let start = p.token.span.start;
    p.expect_keyword(extend_KW, "`extend`");
    let keyword = Some(p.keyword()).filter(|keyword| EXTENSIBLE.contains(keyword));
    let Some(keyword) = keyword.or_else(|| p.closest_keyword(EXTENSIBLE)) else {
        p.expected("`type` or another keyword of the type system");
        return ERROR;
    };
    header(p, keyword);
    let header = p.since(start);
    match keyword {
        directive_KW => {
            p.require_edition(Edition::September2026, "`extend directive`", header);
            opt_directives(p, Const);
        }
        schema_KW => _ = schema_body(p),
        _ => type_body(p, keyword),
    }
    if p.last_end == header.end {
        p.error(|_| Diagnostic::new(Code::EmptyExtension, header, "this extension adds nothing"));
    }
    kinds(keyword).1
}

/// The kinds of the definition and of the extension that start with `keyword`.
fn kinds(keyword: SyntaxKind) -> (SyntaxKind, SyntaxKind) {
    match keyword {
        type_KW => (OBJECT_TYPE_DEFINITION, OBJECT_TYPE_EXTENSION),
        input_KW => (INPUT_OBJECT_TYPE_DEFINITION, INPUT_OBJECT_TYPE_EXTENSION),
        enum_KW => (ENUM_TYPE_DEFINITION, ENUM_TYPE_EXTENSION),
        interface_KW => (INTERFACE_TYPE_DEFINITION, INTERFACE_TYPE_EXTENSION),
        union_KW => (UNION_TYPE_DEFINITION, UNION_TYPE_EXTENSION),
        scalar_KW => (SCALAR_TYPE_DEFINITION, SCALAR_TYPE_EXTENSION),
        schema_KW => (SCHEMA_DEFINITION, SCHEMA_EXTENSION),
        _ => (DIRECTIVE_DEFINITION, DIRECTIVE_EXTENSION),
    }
}

/// `'schema' | 'directive' '@' Name | keyword Name`
fn header(p: &mut Parser<'_, impl Sink>, keyword: SyntaxKind) {
    p.expect_keyword(keyword, "a keyword");
    match keyword {
        schema_KW => {}
        directive_KW => {
            p.expect(AT, "`@` before the name of the directive");
            name(p, "the name of the directive");
        }
        _ => name(p, "the name of the type"),
    }
}

/// What follows the name of a type.
fn type_body(p: &mut Parser<'_, impl Sink>, keyword: SyntaxKind) {
    if matches!(keyword, type_KW | interface_KW) {
        opt_implements_interfaces(p);
    }
    opt_directives(p, Const);
    match keyword {
        type_KW | interface_KW => opt_fields_definition(p),
        input_KW => opt_input_fields_definition(p),
        enum_KW => opt_enum_values_definition(p),
        union_KW => opt_union_member_types(p),
        _ => {}
    }
}

/// Whether a body follows, or the members of one that has lost its `{`.
#[inline]
fn at_body(p: &mut Parser<'_, impl Sink>) -> bool {
    p.skip_to_body();
    p.at(L_CURLY) || p.at_members()
}

/// `Directives? ('{' RootOperationTypeDefinition+ '}')?`. Tells whether the braces are there.
fn schema_body(p: &mut Parser<'_, impl Sink>) -> bool {
    opt_directives(p, Const);
    let found = at_body(p);
    if found {
        p.list(&ROOT_TYPES, root_operation_type_definition);
    }
    found
}

/// `OperationType ':' NamedType`
fn root_operation_type_definition(p: &mut Parser<'_, impl Sink>) {
    p.node(ROOT_OPERATION_TYPE_DEFINITION, |p| {
        operation_type(p);
        p.expect(COLON, "`:` between the operation and its root type");
        named_type(p, "the name of the root type");
    });
}

/// `'implements' '&'? NamedType ('&' NamedType)*`
fn opt_implements_interfaces(p: &mut Parser<'_, impl Sink>) {
    let is_slip = p.is_recovering()
        && p.closest_keyword(&[implements_KW]).is_some()
        && !p.at_name_and_colon();
    if !p.at_keyword(implements_KW) && !is_slip {
        return;
    }
    p.node(IMPLEMENTS_INTERFACES, |p| {
        p.expect_keyword(implements_KW, "`implements`");
        p.separated(AMP, |p| {
            named_type(p, "the name of an interface");
            while p.at_unseparated_name() {
                p.error(|p| {
                    let message = "interfaces are separated by `&`";
                    Diagnostic::new(Code::MissingAmpersand, p.token.span, message)
                        .with_help(format!("write `&` before {}", quoted(p.text_of(p.token))))
                });
                named_type(p, "the name of an interface");
            }
        });
    });
}

/// `'{' FieldDefinition+ '}'`
pub(super) fn opt_fields_definition(p: &mut Parser<'_, impl Sink>) {
    if at_body(p) {
        p.node(FIELDS_DEFINITION, |p| p.list(&FIELDS, field_definition));
    }
}

/// `Description? Name ArgumentsDefinition? ':' Type Directives?`
fn field_definition(p: &mut Parser<'_, impl Sink>) {
    p.node(FIELD_DEFINITION, |p| {
        opt_description(p);
        name(p, "the name of a field");
        opt_arguments_definition(p);
        p.expect(COLON, "`:` between the field and its type");
        type_reference(p);
        opt_directives(p, Const);
    });
}

/// `'(' InputValueDefinition+ ')'`
#[inline]
pub(super) fn opt_arguments_definition(p: &mut Parser<'_, impl Sink>) {
    if p.at(L_PAREN) || p.at_arguments_without_paren() {
        p.node(ARGUMENTS_DEFINITION, |p| p.list(&ARGUMENT_LIST, input_value_definition));
    }
}

/// `'{' InputValueDefinition+ '}'`
pub(super) fn opt_input_fields_definition(p: &mut Parser<'_, impl Sink>) {
    if at_body(p) {
        p.node(INPUT_FIELDS_DEFINITION, |p| p.list(&FIELDS, input_value_definition));
    }
}

/// `Description? Name ':' Type DefaultValue? Directives?`
fn input_value_definition(p: &mut Parser<'_, impl Sink>) {
    p.node(INPUT_VALUE_DEFINITION, |p| {
        opt_description(p);
        name(p, "a name");
        p.expect(COLON, "`:` between the name and its type");
        type_reference(p);
        opt_default_value(p);
        opt_directives(p, Const);
    });
}

/// `'=' '|'? NamedType ('|' NamedType)*`
fn opt_union_member_types(p: &mut Parser<'_, impl Sink>) {
    if p.at(EQ) || p.at(PIPE) || p.at_unseparated_name() {
        p.node(UNION_MEMBER_TYPES, |p| {
            if !p.eat(EQ) {
                p.expected("`=` before the members of the union");
            }
            p.separated(PIPE, |p| {
                named_type(p, "a member of the union");
                while p.at_unseparated_name() {
                    p.expected("`|` between the members of the union");
                    named_type(p, "a member of the union");
                }
            });
        });
    }
}

/// `'{' EnumValueDefinition+ '}'`
pub(super) fn opt_enum_values_definition(p: &mut Parser<'_, impl Sink>) {
    if at_body(p) {
        p.node(ENUM_VALUES_DEFINITION, |p| p.list(&ENUM_VALUES, enum_value_definition));
    }
}

/// `Description? EnumValue Directives?`
fn enum_value_definition(p: &mut Parser<'_, impl Sink>) {
    p.node(ENUM_VALUE_DEFINITION, |p| {
        opt_description(p);
        restricted_name(p, ENUM_VALUE, "the name of an enum value", &[true_KW, false_KW, null_KW]);
        opt_directives(p, Const);
    });
}

/// `ArgumentsDefinition? Directives? 'repeatable'? 'on' DirectiveLocations`
fn directive_definition(p: &mut Parser<'_, impl Sink>) {
    opt_arguments_definition(p);
    if p.at(AT) {
        let start = p.token.span.start;
        opt_directives(p, Const);
        p.require_edition(
            Edition::September2026,
            "a directive on a directive definition",
            p.since(start),
        );
    }
    if !p.eat_keyword(repeatable_KW) && !p.at_keyword(on_KW) {
        p.eat_misspelt_keyword(&[repeatable_KW]);
    }
    p.expect_keyword(on_KW, "`on` and the locations of the directive");
    if p.at(PIPE) || p.at_name() {
        p.node(DIRECTIVE_LOCATIONS, |p| p.separated(PIPE, directive_location));
    } else {
        p.expected("a directive location");
    }
}

/// `'QUERY' | 'FIELD' | …`
fn directive_location(p: &mut Parser<'_, impl Sink>) {
    if !p.at_name() && !p.recover("a directive location", Parser::at_name) {
        return;
    }
    let (keyword, span) = (p.keyword(), p.token.span);
    match keyword {
        FRAGMENT_VARIABLE_DEFINITION_KW if p.config.fragment_arguments => {
            p.uses_newer_syntax = true
        }
        FRAGMENT_VARIABLE_DEFINITION_KW | DIRECTIVE_DEFINITION_KW => {
            p.require_edition(Edition::September2026, "this directive location", span);
        }
        _ => {}
    }
    if keyword.is_directive_location() {
        return p.leaf(DIRECTIVE_LOCATION, keyword);
    }
    let locations: Vec<_> =
        SyntaxKind::ALL.into_iter().filter(|kind| kind.is_directive_location()).collect();
    let message = format!("{} is not a directive location", quoted(p.text_of(p.token)));
    let error = Diagnostic::new(Code::UnknownDirectiveLocation, span, message)
        .with_suggestion(p.closest_keyword(&locations).and_then(SyntaxKind::text));
    p.error(|_| error);
    p.skip_one();
}
