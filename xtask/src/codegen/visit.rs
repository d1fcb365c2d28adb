//! `Visit`, `VisitMut` and `Fold`, each with its `walk_*` functions.

use heck::ToSnakeCase;

use super::each;
use crate::model::ast::{Ast, Field, Shape, Struct, Type};
use crate::model::grammar::Count;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Visit,
    VisitMut,
    Fold,
}

impl Style {
    fn method(self, node: &str) -> String {
        let node = node.to_snake_case();
        match self {
            Self::Visit => format!("visit_{node}"),
            Self::VisitMut => format!("visit_{node}_mut"),
            Self::Fold => format!("fold_{node}"),
        }
    }

    fn generics(self) -> &'static str {
        if self == Self::Visit { "'ast, 'src" } else { "'src" }
    }

    /// The `node` parameter and what follows the parameters.
    fn signature(self, node: &str) -> String {
        match self {
            Self::Visit => format!("node: &'ast {node}<'src>)"),
            Self::VisitMut => format!("node: &mut {node}<'src>)"),
            Self::Fold => format!("node: {node}<'src>) -> {node}<'src>"),
        }
    }

    fn borrow(self) -> &'static str {
        if self == Self::Visit { "&" } else { "&mut " }
    }

    fn summary(self) -> &'static str {
        match self {
            Self::Visit => "Reads an AST",
            Self::VisitMut => "Changes an AST in place",
            Self::Fold => "Rebuilds an AST from its parts",
        }
    }
}

pub fn generate(ast: &Ast<'_>, style: Style) -> String {
    let (generics, summary) = (style.generics(), style.summary());
    let mut methods = each(ast.rules(), |rule| {
        let name = rule.ast_name();
        format!(
            "/// Called for each [`{name}`].\nfn {}(&mut self, {} {{ walk_{}(self, node) }}\n\n",
            style.method(name),
            style.signature(name),
            name.to_snake_case(),
        )
    });
    if style != Style::Fold {
        methods += &format!(
            "/// Called for each token of the syntax layer, after the children of its node.
            fn {}(&mut self, {} {{ let _ = node; }}",
            style.method("Token"),
            style.signature("AstToken"),
        );
    }
    let walk = |name: &str, body: String, mutable: &str| {
        let unused = if body.contains("visitor") { "" } else { "_" };
        format!(
            "/// Goes through the children of [`{name}`], in source order.
            pub fn walk_{}<{generics}, V: {style:?}<{generics}> + ?Sized>({unused}visitor: &mut V, {mutable}{} {{
                {body}
            }}\n\n",
            name.to_snake_case(),
            style.signature(name),
        )
    };
    let structs = each(&ast.structs, |node| match style {
        Style::Fold => {
            let fields = each(&node.fields, fold_field);
            walk(node.name, format!("{fields} node"), if fields.is_empty() { "" } else { "mut " })
        }
        _ => walk(node.name, each(&node.fields, |it| field(it, style)) + &tokens(node, style), ""),
    });
    let enums = each(&ast.enums, |node| {
        let arms = each(&node.variants, |(variant, rule)| {
            let variant = format!("{}::{variant}", node.name);
            let call = format!("visitor.{}(node)", style.method(rule.ast_name()));
            match style {
                Style::Fold => format!("{variant}(node) => {variant}({call}),"),
                _ => format!("{variant}(node) => {call},"),
            }
        });
        walk(node.name, format!("match node {{ {arms} }}"), "")
    });
    format!(
        "//! {summary}: the trait [`{style:?}`], and the functions that its methods call by default.

        use crate::ast::*;

        /// {summary}.
        ///
        /// Each method goes through the children of its node by default. To keep that in a method
        /// of your own, call the `walk_*` function of the same name.
        pub trait {style:?}<{generics}> {{ {methods} }}\n\n{structs}{enums}"
    )
}

/// Calls `method` on each value that `place` holds.
fn call(method: &str, place: &str, count: Count, style: Style) -> String {
    let borrow = style.borrow();
    match count {
        Count::One => format!("visitor.{method}({borrow}{place});"),
        Count::Optional => format!("if let Some(it) = {borrow}{place} {{ visitor.{method}(it); }}"),
        Count::Many => format!("for it in {borrow}{place} {{ visitor.{method}(it); }}"),
    }
}

fn field(field: &Field, style: Style) -> String {
    let place = format!("node.{}", field.name);
    match &field.ty {
        Type::Node(ty) | Type::Boxed(ty) => call(&style.method(ty), &place, field.count, style),
        Type::Nullability => format!(
            "if let Nullability::NonNull {{ syntax: Some(it) }} = {}{place} {{ visitor.{}(it); }}",
            style.borrow(),
            style.method("Token"),
        ),
        _ => String::new(),
    }
}

fn tokens(node: &Struct<'_>, style: Style) -> String {
    let calls = each(&node.slots, |slot| {
        let count = match slot.shape {
            Shape::Whole | Shape::Required => Count::One,
            Shape::Optional | Shape::Leading => Count::Optional,
            Shape::Between => Count::Many,
        };
        call(&style.method("Token"), &format!("syntax.{}", slot.name), count, style)
    });
    if calls.is_empty() {
        return calls;
    }
    format!("if let Some(syntax) = {}node.syntax {{ {calls} }}", style.borrow())
}

fn fold_field(field: &Field) -> String {
    let (Type::Node(ty) | Type::Boxed(ty)) = &field.ty else { return String::new() };
    let (place, fold) = (format!("node.{}", field.name), Style::Fold.method(ty));
    match (&field.ty, field.count) {
        (Type::Boxed(_), _) => format!("*{place} = visitor.{fold}(*{place});"),
        (_, Count::One) => format!("{place} = visitor.{fold}({place});"),
        (_, Count::Optional) => format!("{place} = {place}.map(|it| visitor.{fold}(it));"),
        (_, Count::Many) => {
            format!("{place} = {place}.into_iter().map(|it| visitor.{fold}(it)).collect();")
        }
    }
}
