//! What to write along with a name: its required arguments, and its braces.

use crate::ide::declaration::Declaration;
use crate::semantic::View;

/// The snippet for a declaration, unless it needs nothing but its name.
///
/// It is in the syntax of the Language Server Protocol. Names have no character that needs an escape.
pub(super) fn snippet(
    schema: View<'_>,
    node: Declaration<'_>,
    is_argument: bool,
) -> Option<String> {
    let name = node.name()?;
    if is_argument {
        return Some(format!("{name}: $0"));
    }
    let required = node.parameters().filter(|it| {
        it.ty().is_some_and(|ty| ty.nullability().is_non_null()) && it.default_value().is_none()
    });
    let arguments: Vec<_> = required
        .filter_map(Declaration::name)
        .zip(1..)
        .map(|(name, stop)| format!("{name}: ${stop}"))
        .collect();
    let arguments =
        if arguments.is_empty() { String::new() } else { format!("({})", arguments.join(", ")) };
    let ty = node.ty().and_then(|it| schema.get_type(it.innermost_name().as_str()));
    let braces = if ty.is_some_and(|it| it.kind().is_composite()) { " {\n\t$0\n}" } else { "" };
    (!arguments.is_empty() || !braces.is_empty()).then(|| format!("{name}{arguments}{braces}"))
}
