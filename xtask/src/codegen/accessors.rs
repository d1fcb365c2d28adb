//! What all nodes have, and what the variants of an enum have in common.

use heck::ToSnakeCase;

use super::each;
use crate::model::ast::{Ast, Enum};
use crate::model::grammar::Count;

/// A field that an enum exposes: its name, the accessor's type, and the value for a variant without it.
const SHARED: &[(&str, &str, &str)] = &[
    ("name", "Option<&Name<'src>>", "None"),
    ("description", "Option<&StringValue<'src>>", "None"),
    ("directives", "&[DirectiveAnnotation<'src>]", "&[]"),
];

pub fn generate(ast: &Ast<'_>) -> String {
    let node_impl = |name: &str, span: &str| {
        format!(
            "impl<'src> AstNode<'src> for {name}<'src> {{
                fn span(&self) -> ByteSpan {{ {span} }}

                fn accept<'ast>(&'ast self, visitor: &mut impl Visit<'ast, 'src>) {{
                    visitor.visit_{}(self);
                }}
            }}\n\n",
            name.to_snake_case(),
        )
    };
    let structs = each(&ast.structs, |node| node_impl(node.name, "self.span"));
    let enums = each(&ast.enums, |node| {
        let name = node.name;
        let spans = each(&node.variants, |(it, _)| format!("Self::{it}(node) => node.span(),"));
        format!(
            "impl<'src> {name}<'src> {{
                /// Where it stands in the source.
                pub fn span(&self) -> ByteSpan {{ match self {{ {spans} }} }}

                {}
            }}

            {}",
            each(SHARED, |shared| accessor(ast, node, shared)),
            node_impl(name, "Self::span(self)"),
        )
    });
    format!("use crate::ast::*;\nuse crate::syntax::ByteSpan;\n\n{structs}{enums}")
}

/// Whether every node that `name` stands for has `field`, and whether any has.
fn coverage(ast: &Ast<'_>, name: &str, field: &str) -> (bool, bool) {
    if let Some(node) = ast.find_struct(name) {
        let count = node.field(field).map(|field| field.count);
        return (count == Some(Count::One), count.is_some());
    }
    let node = ast.enums.iter().find(|node| node.name == name).expect("a struct or an enum");
    let variants = node.variants.iter().map(|(_, rule)| coverage(ast, rule.ast_name(), field));
    variants.fold((true, false), |(all, any), variant| (all && variant.0, any || variant.1))
}

fn accessor(ast: &Ast<'_>, node: &Enum<'_>, &(field, ty, absent): &(&str, &str, &str)) -> String {
    let (always, ever) = coverage(ast, node.name, field);
    // The name in a value or a type is the name of something else.
    if !ever || !coverage(ast, node.name, "directives").1 {
        return String::new();
    }
    let arms = each(&node.variants, |(variant, rule)| {
        let is_struct = ast.find_struct(rule.ast_name()).is_some();
        let read = if is_struct { format!("&node.{field}") } else { format!("node.{field}()") };
        let value = match coverage(ast, rule.ast_name(), field) {
            (_, false) => return format!("Self::{variant}(_) => {absent},"),
            (true, _) if !always => format!("Some({read})"),
            (false, _) if is_struct && absent == "None" => format!("node.{field}.as_ref()"),
            _ => read,
        };
        format!("Self::{variant}(node) => {value},")
    });
    let ty = if always { &ty["Option<".len()..ty.len() - 1] } else { ty };
    format!("/// The {field}.\npub fn {field}(&self) -> {ty} {{ match self {{ {arms} }} }}\n\n")
}
