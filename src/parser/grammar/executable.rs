//! Operations, fragments and selections.

use super::value::{
    named_type, opt_arguments, opt_default_value, opt_directives, type_reference, variable,
};
use super::{Constness, name, opt_description, reference, restricted_name, template_hole};
use crate::parser::list::DelimitedList;
use crate::parser::{Parser, Sink};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::{Diagnostic, DiagnosticCode as Code, Edition};

pub(super) const OPERATION_TYPES: &[SyntaxKind] = &[query_KW, mutation_KW, subscription_KW];

const VARIABLES: DelimitedList = DelimitedList {
    open: L_PAREN,
    close: R_PAREN,
    member: "a variable",
    first: &[DOLLAR, STRING, IDENT],
    members_have_colon: true,
    may_be_empty: false,
    may_be_left_out: true,
};

const SELECTIONS: DelimitedList = DelimitedList {
    open: L_CURLY,
    close: R_CURLY,
    member: "a selection",
    first: &[IDENT, SPREAD, HOLE],
    members_have_colon: false,
    may_be_empty: true,
    may_be_left_out: false,
};

/// `OperationType Name? VariableDefinitions? Directives? SelectionSet | SelectionSet`
pub(super) fn operation_definition(
    p: &mut Parser<'_, impl Sink>,
    keyword: SyntaxKind,
) -> SyntaxKind {
    if keyword != L_CURLY {
        operation_type(p);
        if p.at_name() {
            p.leaf(NAME, IDENT);
        }
        opt_variable_definitions(p);
        opt_directives(p, Constness::Variable);
        p.skip_to_body();
    }
    selection_set(p);
    OPERATION_DEFINITION
}

/// `'query' | 'mutation' | 'subscription'`, at a name
pub(super) fn operation_type(p: &mut Parser<'_, impl Sink>) {
    let keyword = p.keyword();
    if OPERATION_TYPES.contains(&keyword) {
        p.leaf(OPERATION_TYPE, keyword);
    } else if !p.eat_misspelt_keyword(OPERATION_TYPES) {
        p.unexpected("`query`, `mutation` or `subscription`");
        p.skip_one();
    }
}

/// `'(' VariableDefinition+ ')'`
fn opt_variable_definitions(p: &mut Parser<'_, impl Sink>) {
    // A `$` here means that the parentheses were left out.
    if p.at(L_PAREN) || (p.at(DOLLAR) && p.peek().kind == IDENT) {
        p.node(VARIABLE_DEFINITIONS, |p| p.list(&VARIABLES, variable_definition));
    }
}

/// `Description? Variable ':' Type DefaultValue? Directives?`
fn variable_definition(p: &mut Parser<'_, impl Sink>) {
    p.node(VARIABLE_DEFINITION, |p| {
        let first = p.token.span;
        if opt_description(p) {
            p.require_edition(Edition::September2025, "a description on a variable", first);
        }
        if p.at(DOLLAR) || p.at_name() {
            variable(p);
        } else {
            p.expected("a variable");
        }
        p.expect(COLON, "`:` between the variable and its type");
        type_reference(p);
        opt_default_value(p);
        opt_directives(p, Constness::Const);
    });
}

/// `'fragment' FragmentName VariableDefinitions? TypeCondition Directives? SelectionSet`
pub(super) fn fragment_definition(p: &mut Parser<'_, impl Sink>) -> SyntaxKind {
    p.expect_keyword(fragment_KW, "`fragment`");
    let next = p.at_keyword(on_KW).then(|| p.peek());
    if next.is_some_and(|next| p.keyword_of(next) != on_KW) {
        p.expected("the name of the fragment");
    } else {
        fragment_name(p);
    }
    fragment_arguments(p, opt_variable_definitions);
    if p.at_name() || p.recover("`on` and a type", Parser::at_name) {
        type_condition(p);
    }
    opt_directives(p, Constness::Variable);
    p.skip_to_body();
    selection_set(p);
    FRAGMENT_DEFINITION
}

/// `Name`, but not `on`
fn fragment_name(p: &mut Parser<'_, impl Sink>) {
    restricted_name(p, FRAGMENT_NAME, "the name of a fragment", &[on_KW]);
}

/// What `rule` parses, if a `(` follows the name of a fragment.
#[inline]
fn fragment_arguments<S: Sink>(p: &mut Parser<'_, S>, rule: impl FnOnce(&mut Parser<'_, S>)) {
    if p.at(L_PAREN) {
        let start = p.token.span.start;
        rule(p);
        p.uses_newer_syntax = true;
        if !p.config.fragment_arguments {
            let error = Diagnostic::new(
                Code::FragmentArguments,
                p.since(start),
                "fragments take no arguments",
            );
            p.error(|_| {
                error.with_help(
                    "fragment arguments are a proposal, which the parser can be told to accept",
                )
            });
        }
    }
}

/// `'on' NamedType`, at a name
fn type_condition(p: &mut Parser<'_, impl Sink>) {
    if p.at_keyword(on_KW) || p.at_reference() {
        p.node(TYPE_CONDITION, |p| {
            p.expect_keyword(on_KW, "`on` before the type");
            named_type(p, "the type that the fragment applies to");
        });
    } else {
        p.expected("`on` and a type");
    }
}

/// `'{' Selection* '}'`
pub(super) fn selection_set(p: &mut Parser<'_, impl Sink>) {
    if !p.at(L_CURLY) && !p.at_indented(SELECTIONS.first) {
        return p.expected("`{` and a selection");
    }
    p.nested(SELECTION_SET, |p| {
        let (start, consumed) = (p.token.span.start, p.consumed);
        p.list(&SELECTIONS, selection);
        if p.consumed == consumed + 2 && p.recovery.errors == 0 {
            p.require_edition(Edition::September2026, "an empty selection set", p.since(start));
        }
    });
}

/// `Selection+`, as in federation's `@key(fields: "id owner { id }")`
pub(super) fn field_set(p: &mut Parser<'_, impl Sink>) {
    if !SELECTIONS.first.contains(&p.token.kind) {
        return p.expected(SELECTIONS.member);
    }
    p.nested(SELECTION_SET, |p| {
        while SELECTIONS.first.contains(&p.token.kind) {
            selection(p);
        }
    });
}

fn selection(p: &mut Parser<'_, impl Sink>) {
    match p.token.kind {
        SPREAD => spread(p),
        HOLE => template_hole(p),
        _ => field(p),
    }
}

/// `Alias? Name Arguments? Directives? SelectionSet?`
#[inline]
fn field(p: &mut Parser<'_, impl Sink>) {
    p.node(FIELD, |p| {
        let mark = p.open();
        name(p, "a field");
        if p.eat(COLON) {
            p.close(mark, ALIAS);
            reference(p, "the name of a field after its alias");
        }
        opt_arguments(p, Constness::Variable);
        opt_directives(p, Constness::Variable);
        if p.at(L_CURLY) {
            selection_set(p);
        }
    });
}

/// `'...' FragmentName Arguments? Directives? | '...' TypeCondition? Directives? SelectionSet`
fn spread(p: &mut Parser<'_, impl Sink>) {
    let mark = p.open();
    p.bump(SPREAD);
    if p.at_keyword(on_KW) || p.at(AT) || p.at(L_CURLY) {
        if p.at(IDENT) {
            type_condition(p);
        }
        opt_directives(p, Constness::Variable);
        p.skip_to_body();
        selection_set(p);
        p.close(mark, INLINE_FRAGMENT);
    } else {
        fragment_name(p);
        fragment_arguments(p, |p| opt_arguments(p, Constness::Variable));
        opt_directives(p, Constness::Variable);
        p.close(mark, FRAGMENT_SPREAD);
    }
}
