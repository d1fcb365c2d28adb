//! The types of the AST, and their `*Syntax` structs.

use super::{doc, each};
use crate::model::ast::{Ast, Field, Shape, Struct, Type};
use crate::model::grammar::Count;

const SERDE: &str =
    r#"#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]"#;

pub fn generate(ast: &Ast<'_>) -> String {
    let structs = each(&ast.structs, |node| {
        let (name, fields) = (node.name, each(&node.fields, field));
        format!(
            "{}#[derive(Clone, Debug)]\n{SERDE}\n#[non_exhaustive]
            pub struct {name}<'src> {{
                {fields}/// Where it stands in the source. A node built in code has an empty span at 0.
                pub span: ByteSpan, {}
            }}\n\n",
            doc(&node.rule.doc),
            syntax_field(node),
        )
    });
    let enums = each(&ast.enums, |node| {
        let variants = each(&node.variants, |(variant, rule)| {
            format!("{}{variant}({}<'src>),\n", doc(&rule.doc), rule.ast_name())
        });
        format!(
            "{}#[derive(Clone, Debug, PartialEq, Eq, Hash)]\n{SERDE}\n#[non_exhaustive]
            pub enum {}<'src> {{ {variants} }}\n\n",
            doc(&node.rule.doc),
            node.name,
        )
    });
    format!(
        "// Boxing the larger variants would cost an allocation for most nodes.
        #![allow(clippy::large_enum_variant)]

        use std::borrow::Cow;

        use crate::ast::*;
        use crate::syntax::ByteSpan;\n\n{structs}{enums}{}",
        each(&ast.structs, token_choice),
    )
}

/// The enum that says which token a node holds, if it has a choice.
fn token_choice(node: &Struct<'_>) -> String {
    let Some(tokens) = node.rule.token_choice() else { return String::new() };
    let variants = each(tokens, |it| format!("/// `{}`\n{},\n", it.0, it.variant()));
    let texts = each(tokens, |it| format!("Self::{} => {:?},", it.variant(), it.0));
    format!(
        "/// The token of [`{0}`].
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]\n{SERDE}\n#[non_exhaustive]
        pub enum {0}Kind {{ {variants} }}

        impl {0}Kind {{
            /// The token as GraphQL spells it.
            pub const fn as_str(self) -> &'static str {{ match self {{ {texts} }} }}
        }}\n\n",
        node.name,
    )
}

fn serde(attribute: &str) -> String {
    format!("#[cfg_attr(feature = \"serde\", serde({attribute}))]\n")
}

fn field(field: &Field) -> String {
    let attribute = match (&field.ty, field.count) {
        (Type::Primitive(name), _) if name == "f64" => {
            serde(r#"with = "crate::ast::stored_float""#)
        }
        (Type::Primitive(_), _) if field.is_added => serde("default"),
        (Type::Trivia | Type::Source, _) | (_, Count::Optional | Count::Many) => serde("default"),
        _ => String::new(),
    };
    let public = if field.ty == Type::Source { "pub(crate)" } else { "pub" };
    format!("{}{attribute}{public} {}: {},\n", doc(&field.doc), field.name, field.rust_type())
}

fn syntax_field(node: &Struct<'_>) -> String {
    if node.slots.is_empty() {
        return String::new();
    }
    format!(
        "\n/// Its own tokens, if the syntax layer is on.\n{}pub syntax: Option<Box<{}Syntax<'src>>>,",
        serde("default"),
        node.name,
    )
}

pub fn generate_syntax(ast: &Ast<'_>) -> String {
    let structs = each(ast.structs.iter().filter(|node| !node.slots.is_empty()), |node| {
        let slots = each(&node.slots, |slot| {
            let (attribute, ty) = match slot.shape {
                Shape::Whole | Shape::Required => (String::new(), "AstToken<'src>"),
                Shape::Optional | Shape::Leading => (serde("default"), "Option<AstToken<'src>>"),
                Shape::Between => (serde("default"), "Vec<AstToken<'src>>"),
            };
            format!("{}{attribute}pub {}: {ty},\n", doc(&slot.doc), slot.name)
        });
        format!(
            "/// The tokens of [`{0}`](crate::ast::{0}) that belong to none of its children.
            #[derive(Clone, Debug)]\n{SERDE}\n#[non_exhaustive]
            pub struct {0}Syntax<'src> {{ {slots} }}\n\n",
            node.name,
        )
    });
    format!("use crate::ast::AstToken;\n\n{structs}")
}
