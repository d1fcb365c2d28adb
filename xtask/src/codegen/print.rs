//! The order of each node's tokens, for the printer, and `Display`.

use super::each;
use crate::model::ast::{Ast, Field, Shape, Step, Struct, Type};
use crate::model::grammar::Count;

pub fn generate(ast: &Ast<'_>) -> String {
    let print = |name: &str, body: &str| {
        format!(
            "impl Print for {name}<'_> {{ fn print<'a>(&'a self, p: &mut Printer<'a>) {{ {body} }} }}\n\n"
        )
    };
    let structs = each(ast.structs.iter().filter(|node| !node.is_manual()), |node| {
        let steps = steps(ast, node, &node.steps);
        let syntax =
            if node.slots.is_empty() { "" } else { "let syntax = self.syntax.as_deref();" };
        print(node.name, &format!("{}{syntax}{steps}", guard(node)))
    });
    let enums = each(&ast.enums, |node| {
        let arms = each(&node.variants, |(it, _)| format!("Self::{it}(node) => node.print(p),"));
        print(node.name, &format!("match self {{ {arms} }}"))
    });
    let display = each(ast.rules(), |rule| {
        format!(
            "impl fmt::Display for {}<'_> {{
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {{ display(self, f) }}
            }}\n\n",
            rule.ast_name(),
        )
    });
    format!(
        "use std::fmt;

        use crate::ast::print::{{Print, Printer, display}};
        use crate::ast::*;\n\n{structs}{enums}{display}"
    )
}

/// An extension that adds nothing has no valid spelling, so it is left out.
fn guard(node: &Struct<'_>) -> String {
    if !node.name.ends_with("Extension") || node.rule.is_added() {
        return String::new();
    }
    let absent = |field: &Field| match (field.count, &field.ty) {
        (Count::Many, _) => Some(format!("self.{}.is_empty()", field.name)),
        (Count::Optional, _) => Some(format!("self.{}.is_none()", field.name)),
        (Count::One, Type::Primitive(_)) => Some(format!("!self.{}", field.name)),
        (Count::One, _) => None,
    };
    let empty: Vec<_> = node.fields.iter().filter_map(absent).collect();
    format!("if {} {{ return; }}", empty.join(" && "))
}

fn slot(node: &Struct<'_>, index: usize) -> String {
    let name = &node.slots[index].name;
    match node.slots[index].shape {
        Shape::Whole | Shape::Required => format!("syntax.map(|it| &it.{name})"),
        Shape::Optional | Shape::Leading => format!("syntax.and_then(|it| it.{name}.as_ref())"),
        Shape::Between => format!("syntax.map_or(&[], |it| &it.{name})"),
    }
}

fn steps(ast: &Ast<'_>, node: &Struct<'_>, all: &[Step]) -> String {
    let mut opener = "";
    each(all, |step| match step {
        Step::Token { text, slot: index } => {
            opener = text;
            format!("p.token({text:?}, {});", slot(node, *index))
        }
        Step::Field(index) => field(ast, &node.fields[*index], std::mem::take(&mut opener)),
        Step::Word { field, slot: index } => {
            let (name, original) = (&node.fields[*field].name, slot(node, *index));
            let token = format!("p.token(self.{name}.as_str(), {original});");
            match node.slots[*index].shape {
                Shape::Optional => format!("if self.needs_keyword(p) {{ {token} }}"),
                _ => token,
            }
        }
        Step::Separated { field, text, leading } => format!(
            "p.separated(&self.{}, {text:?}, {}, {});",
            node.fields[*field].name,
            slot(node, *leading),
            slot(node, leading + 1),
        ),
        Step::When(index, inner) => {
            let Field { name, count, .. } = &node.fields[*index];
            let present = match count {
                Count::One => format!("self.{name}"),
                Count::Optional => format!("self.{name}.is_some()"),
                Count::Many => format!("!self.{name}.is_empty()"),
            };
            format!("if {present} {{ {} }}", steps(ast, node, inner))
        }
    })
}

/// `opener` is the token just before the field.
fn field(ast: &Ast<'_>, field: &Field, opener: &str) -> String {
    let name = &field.name;
    let Type::Node(item) = &field.ty else { unreachable!("only nodes print themselves") };
    let described = ast.find_struct(item).is_some_and(|it| it.field("description").is_some());
    match (field.count, opener) {
        _ if name == "description" => "p.description(self.description.as_ref());".to_owned(),
        (Count::Many, "{") if item != "ObjectField" => format!("p.lines(&self.{name});"),
        (Count::Many, "(") if described => format!(
            "if self.{name}.iter().any(|it| it.description.is_some()) {{ p.lines(&self.{name}); }}
            else {{ p.commas(&self.{name}); }}"
        ),
        (Count::Many, "{" | "(" | "[") => format!("p.commas(&self.{name});"),
        (Count::Many, _) => format!("p.bare(&self.{name});"),
        _ => format!("self.{name}.print(p);"),
    }
}
