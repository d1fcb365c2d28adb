//! A value of a given type, for the user to replace.

use crate::ast::TypeAnnotation;
use crate::semantic::{InputValue, TypeKind};

pub(super) fn placeholder(place: InputValue<'_>) -> String {
    /// A broken schema may have input types that require each other without end.
    const DEEPEST: u32 = 4;
    value(place, DEEPEST)
}

fn value(place: InputValue<'_>, depth_left: u32) -> String {
    let Some(ty) = place.named_type() else { return "null".to_owned() };
    match (place.ty(), ty.kind(), ty.name()) {
        (TypeAnnotation::List(_), ..) => "[]".to_owned(),
        (_, TypeKind::InputObject, _) => {
            let fields = ty.input_fields().enumerate();
            let needed = fields.filter(|&(index, it)| {
                depth_left > 0 && (it.is_required() || (ty.is_one_of() && index == 0))
            });
            let fields: Vec<_> = needed
                .map(|(_, it)| format!("{}: {}", it.name(), value(it, depth_left - 1)))
                .collect();
            if fields.is_empty() { "{}".to_owned() } else { format!("{{ {} }}", fields.join(", ")) }
        }
        (_, TypeKind::Enum, _) => ty
            .enum_values()
            .min_by_key(|it| it.deprecation().is_some())
            .map_or("null", |it| it.name())
            .to_owned(),
        (.., "Int") => "0".to_owned(),
        (.., "Float") => "0.0".to_owned(),
        (.., "Boolean") => "false".to_owned(),
        _ => "\"\"".to_owned(),
    }
}
