//! Spec 3.10, Input Objects: circular references.
//!
//! It must be possible to write a value of each input type, which for `input Leg { next: Leg! }` it
//! is not. And filling in default values must end, which for `input Leg { next: Leg = {} }` it does not.

use foldhash::HashMap;

use crate::ast::{TypeAnnotation, Value};
use crate::semantic::{ByName, Components, InputValue, Type, TypeKind};
use crate::syntax::{DiagnosticCode, quoted};
use crate::validate::{Context, Finding, Rule};

pub(in crate::validate) fn check(cx: &mut Context<'_>) {
    let inputs: Vec<_> =
        cx.schema.types().filter(|it| it.kind() == TypeKind::InputObject).collect();
    check_finite_values(cx, &inputs);
    check_default_values(cx, &inputs);
}

fn input_type(field: InputValue<'_>) -> Option<Type<'_>> {
    field.named_type().filter(|it| it.kind() == TypeKind::InputObject)
}

fn report(
    cx: &mut Context<'_>,
    field: InputValue<'_>,
    span: crate::syntax::ByteSpan,
    message: String,
) {
    let finding = Finding::new(Rule::Schema, DiagnosticCode::InputCycle, span, message);
    cx.report(finding.within(field.place().origin));
}

fn check_finite_values<'a>(cx: &mut Context<'a>, inputs: &[Type<'a>]) {
    let numbers: HashMap<_, _> = inputs.iter().map(|it| it.name()).zip(0u32..).collect();
    // The fields of each type whose value must be another input object. A list can be empty.
    let needs: Vec<Vec<(InputValue<'a>, u32)>> = inputs
        .iter()
        .map(|ty| {
            let is_forced = |it: &InputValue<'a>| {
                matches!(it.ty(), TypeAnnotation::Named(it) if it.nullability.is_non_null() != ty.is_one_of())
            };
            ty.input_fields().filter(is_forced).filter_map(|it| Some((it, *numbers.get(input_type(it)?.name())?))).collect()
        })
        .collect();

    // A type has a value once all of those have one, and a `@oneOf` type once any field has.
    let mut waits_for: Vec<_> = inputs
        .iter()
        .zip(&needs)
        .map(|(ty, needs)| match ty.is_one_of() {
            true => usize::from(!needs.is_empty() && needs.len() == ty.input_fields().count()),
            false => needs.len(),
        })
        .collect();
    let mut users = vec![Vec::new(); inputs.len()];
    for (user, needs) in needs.iter().enumerate() {
        needs.iter().for_each(|&(_, target)| users[target as usize].push(user));
    }
    let mut finite: Vec<_> = (0..inputs.len()).filter(|&it| waits_for[it] == 0).collect();
    while let Some(done) = finite.pop() {
        for &user in &users[done] {
            finite.extend((waits_for[user] == 1).then_some(user));
            waits_for[user] = waits_for[user].saturating_sub(1);
        }
    }

    let endless = |from: u32| {
        let is_endless = |it: u32| waits_for[it as usize] > 0;
        needs[from as usize].iter().filter(move |it| is_endless(from) && is_endless(it.1))
    };
    let components = Components::new(inputs.len(), |from| endless(from).map(|it| it.1));
    for (ty, from) in inputs.iter().zip(0..) {
        for &(field, _) in endless(from).filter(|it| components.of(it.1) == components.of(from)) {
            let (owner, name) = (quoted(ty.name()), quoted(field.name()));
            let message = format!(
                "no value of {owner} can be written, because its field {name} leads back to it"
            );
            report(cx, field, field.ast().name.span, message);
        }
    }
}

fn check_default_values<'a>(cx: &mut Context<'a>, inputs: &[Type<'a>]) {
    let fields = inputs.iter().flat_map(|ty| ty.input_fields().map(move |field| (*ty, field)));
    let defaults: Vec<_> = fields
        .filter_map(|(ty, field)| Some((ty, field, field.default_value()?, input_type(field)?)))
        .collect();
    let numbers: HashMap<_, _> =
        defaults.iter().map(|it| (it.0.name(), it.1.name())).zip(0u32..).collect();
    let takes: Vec<Vec<u32>> = defaults
        .iter()
        .map(|&(.., value, ty)| {
            let mut taken = Vec::new();
            left_out(value, ty, &mut |owner, name| {
                taken.extend(numbers.get(&(owner.name(), name)))
            });
            taken
        })
        .collect();
    let components = Components::new(takes.len(), |from| takes[from as usize].iter().copied());
    for (&(_, field, value, _), from) in defaults.iter().zip(0..) {
        if takes[from as usize].iter().any(|&to| components.of(to) == components.of(from)) {
            let message =
                format!("the default value of {} depends on itself", quoted(field.name()));
            report(cx, field, value.span(), message);
        }
    }
}

/// Calls `each` with every field of an input object type that `value` leaves to its default.
fn left_out<'a>(value: &'a Value<'a>, ty: Type<'a>, each: &mut impl FnMut(Type<'a>, &'a str)) {
    match value {
        Value::List(list) => list.values.iter().for_each(|item| left_out(item, ty, each)),
        Value::Object(object) => {
            let given = ByName::new(object.fields.iter(), |it| it.name.as_str(), usize::MAX);
            for (field, inner) in ty.input_fields().filter_map(|it| Some((it, input_type(it)?))) {
                match given.get(field.name()) {
                    Some(given) => left_out(&given.value, inner, each),
                    None => each(ty, field.name()),
                }
            }
        }
        _ => {}
    }
}
