//! Constructors, `with_*` methods and conversions into enums.

use super::each;
use crate::model::ast::{Ast, Field, Struct};
use crate::model::grammar::Count;

pub fn generate(ast: &Ast<'_>) -> String {
    let structs = each(ast.structs.iter().filter(|node| !node.is_manual()), |node| {
        let name = node.name;
        let setters =
            each(node.fields.iter().filter(|it| it.is_semantic() && !it.required), setter);
        let default = if node.fields.iter().any(|field| field.required) {
            String::new()
        } else {
            format!("impl Default for {name}<'_> {{ fn default() -> Self {{ Self::new() }} }}\n\n")
        };
        format!("impl<'src> {name}<'src> {{ {}{setters} }}\n\n{default}", constructor(node))
    });
    let conversions = each(&ast.enums, |node| {
        each(&node.variants, |(variant, rule)| {
            // A node converts to each enum above it, however far above.
            let nested = ast.enums.iter().filter(|inner| inner.name == rule.ast_name());
            let nested = nested.flat_map(|inner| &inner.variants).map(|it| (it.1, "node.into()"));
            each([(*rule, "node")].into_iter().chain(nested), |(rule, value)| {
                format!(
                    "impl<'src> From<{0}<'src>> for {1}<'src> {{
                        fn from(node: {0}<'src>) -> Self {{ Self::{variant}({value}) }}
                    }}\n\n",
                    rule.ast_name(),
                    node.name,
                )
            })
        })
    });
    format!("use crate::ast::*;\nuse crate::syntax::ByteSpan;\n\n{structs}{conversions}")
}

/// The parameter for a field, and the expression that makes the field's value of it.
fn parameter(field: &Field) -> (String, String) {
    let (name, ty) = (&field.name, field.ty.rust_type());
    match field.count {
        Count::Many => (
            format!("{name}: impl IntoIterator<Item = impl Into<{ty}>>"),
            format!("{name}.into_iter().map(Into::into).collect()"),
        ),
        Count::Optional => (format!("{name}: impl Into<{ty}>"), format!("Some({name}.into())")),
        Count::One if ty.starts_with("Name<") || !ty.contains('<') => {
            (format!("{name}: {ty}"), name.clone())
        }
        Count::One => (format!("{name}: impl Into<{ty}>"), format!("{name}.into()")),
    }
}

fn constructor(node: &Struct<'_>) -> String {
    let required = || node.fields.iter().filter(|field| field.required);
    let parameters = each(required(), |field| parameter(field).0 + ",");
    let values = each(&node.fields, |field| match (field.required, parameter(field).1) {
        (true, value) if value == field.name => value + ",",
        (true, value) => format!("{}: {value},", field.name),
        (false, _) => format!("{}: Default::default(),", field.name),
    });
    let node =
        format!("Self {{ {values} span: ByteSpan::default(), {} }}", node.syntax_field("None"));
    let doc = "/// Builds the node from the parts that it cannot be without.";
    let Some(Field { name, reserved, .. }) = required().find(|it| !it.reserved.is_empty()) else {
        return format!("{doc}\npub fn new({parameters}) -> Self {{ {node} }}\n\n");
    };
    format!(
        "{doc}\n///\n/// # Errors\n///\n/// If the name is `{}`.
        pub fn new({parameters}) -> Result<Self, InvalidName> {{
            {name}.refuse(&{reserved:?})?;
            Ok({node})
        }}\n\n",
        reserved.join("` or `"),
    )
}

fn setter(field: &Field) -> String {
    let (name, (parameter, value)) = (&field.name, parameter(field));
    format!(
        "/// Sets [`{name}`](Self::{name}).
        #[must_use]
        pub fn with_{name}(mut self, {parameter}) -> Self {{ self.{name} = {value}; self }}\n\n"
    )
}
