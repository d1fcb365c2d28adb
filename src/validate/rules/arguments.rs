//! Spec 5.4, Arguments.
//!
//! A field, a directive or a fragment is given only arguments that it defines, each once, and all
//! those that have `!` and no default. With `harbour(code: ID!)`, `{ harbour { name } }` is wrong.

use super::{for_each_repeat, show, show_type};
use crate::ast::{
    Argument, DirectiveAnnotation, DirectiveDefinition, InputValueDefinition, Name, TypeAnnotation,
    Value,
};
use crate::semantic::{ArgumentOwner, ByName, TypedArgument, TypedField, TypedSpread};
use crate::syntax::{DiagnosticCode as Code, quoted};
use crate::validate::{Context, Finding, Rule};

/// From this many arguments on, each use of a field counts towards the work limit.
const MANY_ARGUMENTS: usize = 64;

/// An argument as it is defined: its name, its type and its default.
type DefinedArgument<'a> = (&'a Name<'a>, &'a TypeAnnotation<'a>, &'a Option<Value<'a>>);

fn parameters<'a>(
    all: &'a [InputValueDefinition<'a>],
) -> impl DoubleEndedIterator<Item = DefinedArgument<'a>> + ExactSizeIterator + Clone {
    all.iter().map(|it| (&it.name, &it.value_type, &it.default_value))
}

#[inline]
pub(in crate::validate) fn check_field<'a>(cx: &mut Context<'a>, field: &TypedField<'a>) {
    let given = &field.node.arguments;
    check_repeats(cx, given);
    if let Some(defined) =
        field.definition.map(|it| &it.ast().arguments).filter(|it| !it.is_empty())
// Each use is matched against every argument of the field, and a schema may have thousands.
&& (defined.len() < MANY_ARGUMENTS || cx.spend(defined.len(), Rule::ProvidedRequiredArguments, field.node.name.span).is_some())
    {
        check_required(cx, &field.node.name, given, parameters(defined));
    }
}

pub(in crate::validate) fn check_directive<'a>(
    cx: &mut Context<'a>,
    directive: &'a DirectiveAnnotation<'a>,
    definition: Option<&'a DirectiveDefinition<'a>>,
) {
    check_repeats(cx, &directive.arguments);
    if let Some(definition) = definition {
        check_names(cx, &directive.name, &directive.arguments, parameters(&definition.arguments));
        check_required(
            cx,
            &directive.name,
            &directive.arguments,
            parameters(&definition.arguments),
        );
    }
}

pub(in crate::validate) fn check_spread<'a>(cx: &mut Context<'a>, spread: &TypedSpread<'a>) {
    let (name, given) = (&spread.node.name, &spread.node.arguments);
    // graphql-js lets a spread repeat an argument.
    if cx.is_project() {
        check_repeats(cx, given);
    }
    let Some(defined) = spread.fragment.map(|it| &it.variable_definitions) else { return };
    // A request defines both lists, so their product is no longer linear in its size.
    if !(given.is_empty() && defined.is_empty())
        && cx.spend(defined.len(), Rule::ProvidedRequiredArguments, name.span).is_some()
    {
        let defined = defined.iter().map(|it| (&it.variable, &it.var_type, &it.default_value));
        check_names(cx, name, given, defined.clone());
        check_required(cx, name, given, defined);
    }
}

/// Checks an argument of a field, which the walk has already looked up.
pub(in crate::validate) fn check_name<'a>(cx: &mut Context<'a>, argument: &TypedArgument<'a>) {
    if let (ArgumentOwner::Field(node, Some(field)), None) = (argument.owner, argument.definition) {
        let name = &argument.node.name;
        let finding = unknown(cx, &node.name, name, field.arguments().map(|it| it.name()));
        // A file that is absent can add fields to a type, but no arguments to a field.
        let is_in_doubt = cx.gaps().is_open
            && cx.schema.get_type(field.source.name()).is_some_and(|it| cx.may_lack_members(it));
        if !name.is_missing() {
            cx.report_unless(is_in_doubt, finding);
        }
    }
}

fn check_names<'a>(
    cx: &mut Context<'a>,
    owner: &Name<'_>,
    given: &'a [Argument<'a>],
    defined: impl ExactSizeIterator<Item = DefinedArgument<'a>> + Clone,
) {
    let by_name = ByName::new(defined.clone(), |it| it.0.as_str(), given.len());
    for Argument { name, .. } in given {
        if !name.is_missing() && by_name.get(name.as_str()).is_none() {
            let finding = unknown(cx, owner, name, defined.clone().map(|it| it.0.as_str()));
            cx.report(finding);
        }
    }
}

fn unknown<'a>(
    cx: &mut Context<'a>,
    owner: &Name<'_>,
    name: &Name<'_>,
    known: impl Iterator<Item = &'a str>,
) -> Finding {
    let message = format!("unknown argument {} of {}", show(name), show(owner));
    Finding::new(Rule::KnownArgumentNames, Code::UnknownArgument, name.span, message)
        .suggestion(cx.suggest(name.as_str(), known))
}

#[inline]
pub(in crate::validate) fn check_repeats<'a>(cx: &mut Context<'a>, given: &'a [Argument<'a>]) {
    if given.len() > 1 {
        for_each_repeat(given.iter().map(|it| &it.name), Name::as_str, |name, first| {
            let message = format!("the argument {} is given twice", show(name));
            let finding = Finding::new(
                Rule::UniqueArgumentNames,
                Code::DuplicateArgument,
                name.span,
                message,
            );
            cx.report(finding.label(first.span, "first given here"));
        });
    }
}

fn check_required<'a>(
    cx: &mut Context<'a>,
    owner: &Name<'_>,
    given: &'a [Argument<'a>],
    defined: impl ExactSizeIterator<Item = DefinedArgument<'a>> + Clone,
) {
    let is_required = |it: &DefinedArgument<'a>| it.1.nullability().is_non_null() && it.2.is_none();
    let by_name = ByName::new(given.iter(), |it| it.name.as_str(), defined.len());
    for (name, ty, _) in defined.clone().filter(is_required) {
        if by_name.get(name.as_str()).is_some() || name.is_missing() || cx.is_full() {
            continue;
        }
        // Of two definitions of one argument in a broken schema, the last counts.
        if defined.clone().filter(|it| it.0 == name).last().is_some_and(|it| is_required(&it)) {
            let message = format!(
                "{} needs the argument {} of type {}",
                show(owner),
                quoted(name.as_str()),
                show_type(ty)
            );
            cx.report(Finding::new(
                Rule::ProvidedRequiredArguments,
                Code::MissingArgument,
                owner.span,
                message,
            ));
        }
    }
}
