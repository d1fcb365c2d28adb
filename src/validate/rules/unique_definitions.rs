//! Spec 3.3 to 3.13: what a schema may define only once.
//!
//! There is one `schema`, one root type for each kind of operation, and one definition of each type
//! and directive. A type has each field or value once, in its extensions too, and a field has each
//! argument once.
//!
//! In a project, modules and subgraphs each define the types that they share. There a repeat is an
//! error only within one file, and otherwise only a field whose type differs gets a warning.

use super::{for_each_repeat, show, show_type};
use crate::ast::{DirectiveDefinition, InputValueDefinition, Name};
use crate::semantic::{SharedDefinition, Type, TypeKind, TypePart, is_extension, root_types_of};
use crate::syntax::{DiagnosticCode as Code, Severity, quoted};
use crate::validate::{Context, Finding, Rule};

/// The definitions of `all` before `source` that it must not repeat, and then `source` itself.
fn up_to<'a>(
    cx: &Context<'a>,
    all: &'a [SharedDefinition],
    source: &'a SharedDefinition,
) -> impl Iterator<Item = &'a SharedDefinition> + Clone + use<'a> {
    let is_project = cx.is_project();
    let earlier = all.iter().take_while(|it| it.origin != source.origin);
    earlier
        .filter(move |it| !it.is_built_in() && (!is_project || it.path() == source.path()))
        .chain([source])
}

/// The definition that `source` repeats, if it is not the first, and no extension.
fn repeated<'a>(
    cx: &Context<'a>,
    all: &'a [SharedDefinition],
    source: &'a SharedDefinition,
) -> Option<&'a SharedDefinition> {
    up_to(cx, all, source)
        .next()
        .filter(|first| first.origin != source.origin && !is_extension(source.ast()))
}

fn first_defined(finding: Finding, first: &SharedDefinition) -> Finding {
    let span = first.ast().name().map_or(first.ast().span(), |name| name.span);
    finding.label_at(first.place(span), "first defined here")
}

/// Checks a `schema` definition or extension.
pub(in crate::validate) fn check_schema<'a>(cx: &mut Context<'a>, source: &'a SharedDefinition) {
    let all = cx.schema.schema_definitions();
    if !all.iter().any(|it| it.origin == source.origin) {
        return;
    }
    if let Some(first) = repeated(cx, all, source) {
        let message = "there is already a `schema` definition";
        let finding = Finding::new(
            Rule::LoneSchemaDefinition,
            Code::DuplicateSchema,
            source.ast().span(),
            message,
        );
        cx.report(first_defined(finding.help("add to it with `extend schema`"), first));
    }
    let roots = up_to(cx, all, source)
        .flat_map(|it| root_types_of(it.ast()).iter().map(move |root| (it, root)));
    for_each_repeat(
        roots,
        |it| it.1.operation_type.as_str(),
        |(owner, root), (first_owner, first)| {
            if owner.origin == source.origin {
                let message = format!("there is already a {} type", root.operation_type);
                let finding = Finding::new(
                    Rule::UniqueOperationTypes,
                    Code::DuplicateRootType,
                    root.span,
                    message,
                );
                cx.report(finding.label_at(first_owner.place(first.span), "first given here"));
            }
        },
    );
}

pub(in crate::validate) fn check_directive<'a>(
    cx: &mut Context<'a>,
    source: &'a SharedDefinition,
    directive: &'a DirectiveDefinition<'a>,
) {
    let name = &directive.name;
    if let Some(first) = repeated(cx, cx.schema.directive_definitions(name.as_str()), source) {
        let message = format!("there is already a directive named {}", show(name));
        let finding =
            Finding::new(Rule::UniqueDirectiveNames, Code::DuplicateDirective, name.span, message);
        cx.report(first_defined(finding, first));
    }
    check_arguments(cx, &directive.arguments);
}

#[inline]
pub(in crate::validate) fn check_arguments<'a>(
    cx: &mut Context<'a>,
    arguments: &'a [InputValueDefinition<'a>],
) {
    if arguments.len() > 1 {
        for_each_repeat(arguments.iter().map(|it| &it.name), Name::as_str, |name, first| {
            let message = format!("there is already an argument named {}", show(name));
            let finding = Finding::new(
                Rule::UniqueArgumentDefinitionNames,
                Code::DuplicateArgument,
                name.span,
                message,
            );
            cx.report(finding.label(first.span, "first defined here"));
        });
    }
}

pub(in crate::validate) fn check_type<'a>(
    cx: &mut Context<'a>,
    source: &'a SharedDefinition,
    part: TypePart<'a>,
    ty: Type<'a>,
) {
    let finding =
        |message| Finding::new(Rule::UniqueTypeNames, Code::DuplicateType, part.name.span, message);
    if let Some(first) = repeated(cx, ty.sources(), source) {
        let finding = finding(format!("there is already a type named {}", show(part.name)));
        cx.report(first_defined(finding, first));
    } else if cx.is_project() && !part.is_extension && part.kind != ty.kind() && !ty.is_built_in() {
        let finding =
            finding(format!("{} is already {}", show(part.name), ty.kind().with_article()));
        cx.report(finding.label_at(ty.place(), "first defined here"));
    }
    if ty.has_lost_members() {
        check_members(cx, source, part, ty);
    }
}

fn check_members<'a>(
    cx: &mut Context<'a>,
    source: &'a SharedDefinition,
    part: TypePart<'a>,
    ty: Type<'a>,
) {
    let is_enum = part.kind == TypeKind::Enum;
    let (rule, code, what) = match part.kind {
        TypeKind::Enum => (Rule::UniqueEnumValueNames, Code::DuplicateEnumValue, "value"),
        _ => (Rule::UniqueFieldDefinitionNames, Code::DuplicateField, "field"),
    };
    let parts =
        up_to(cx, ty.sources(), source).filter_map(|it| Some((it, TypePart::of(it.ast())?)));
    let parts = parts.filter(|(_, it)| (it.kind == TypeKind::Enum) == is_enum);
    let names: Vec<_> =
        parts.flat_map(|(owner, it)| it.member_names().map(move |name| (owner, name))).collect();
    for_each_repeat(
        names.iter().copied(),
        |it| it.1.as_str(),
        |(owner, name), (first_owner, first)| {
            if owner.origin == source.origin {
                let message =
                    format!("{} already has a {what} named {}", quoted(ty.name()), show(name));
                let finding = Finding::new(rule, code, name.span, message);
                cx.report(finding.label_at(first_owner.place(first.span), "first defined here"));
            }
        },
    );

    let fields = part.fields.iter().filter(|_| cx.is_project());
    for field in fields.collect::<Vec<_>>() {
        let first =
            ty.declared_field(field.name.as_str()).filter(|it| it.source.path() != source.path());
        if let Some(first) =
            first.filter(|it| it.ty().innermost_name() != field.field_type.innermost_name())
        {
            let message = format!(
                "{} is already defined with the type {}",
                show(&field.name),
                show_type(first.ty())
            );
            let finding =
                Finding::new(rule, code, field.name.span, message).severity(Severity::Warning);
            cx.report(finding.label_at(first.place(), "first defined here"));
        }
    }
}
