//! The C API's accessors and constants. Every constant is a raw syntax kind, and so is stable.

use heck::{ToShoutySnakeCase, ToSnakeCase};

use super::kinds::{Ledger, documented};
use super::{doc, each};
use crate::model::ast::{Ast, Field, Source, Struct, Type};
use crate::model::grammar::{Body, Count};

/// The document is a handle, and a schema coordinate is never in one.
fn nodes<'a, 'g>(ast: &'a Ast<'g>) -> impl Iterator<Item = &'a Struct<'g>> {
    ast.structs.iter().filter(|node| !matches!(node.name, "Document" | "SchemaCoordinate"))
}

fn constant(node: &Struct<'_>) -> String {
    format!("GRAPHQL_NODE_{}", node.name.to_shouty_snake_case())
}

pub fn generate_kinds(ast: &Ast<'_>, ledger: &Ledger) -> String {
    let family = |ty: &str, prefix: &str, members: Vec<(String, String)>| {
        let members = each(members, |(name, kind)| {
            format!("pub const {prefix}_{name}: {ty} = {};\n", ledger.raw(&kind))
        });
        format!("/// One of `{prefix}_*`.\npub type {ty} = u32;\n{members}\n")
    };
    let words = |rule: &str| match &ast.grammar.rule(rule).body {
        Body::Leaf(tokens) => {
            tokens.iter().map(|token| (token.0.to_uppercase(), token.kind())).collect()
        }
        _ => unreachable!("`{rule}` is a choice of keywords"),
    };
    let node_kinds = nodes(ast).map(|node| (node.name.to_shouty_snake_case(), node.rule.kind()));
    let mut syntax_kinds: Vec<_> =
        documented(ast.grammar).into_iter().map(|it| (it.0.clone(), it.0)).collect();
    syntax_kinds.sort_by_key(|it| ledger.raw(&it.1));
    [
        "// Most of these are only for C.\n#![allow(dead_code, non_upper_case_globals)]\n\n"
            .to_owned(),
        family("GraphQLNodeKind", "GRAPHQL_NODE", node_kinds.collect()),
        family("GraphQLOperationType", "GRAPHQL_OPERATION_TYPE", words("OperationType")),
        family(
            "GraphQLDirectiveLocationKind",
            "GRAPHQL_DIRECTIVE_LOCATION",
            words("DirectiveLocation"),
        ),
        family("GraphQLSyntaxKind", "GRAPHQL_SYNTAX", syntax_kinds),
    ]
    .concat()
}

pub fn generate_accessors(ast: &Ast<'_>) -> String {
    let structs = each(nodes(ast), |node| {
        let tag = format!(
            "impl Tagged for {}<'_> {{ const KIND: GraphQLNodeKind = {}; }}\n\n",
            node.name,
            constant(node)
        );
        tag + &each(&node.fields, |field| accessors(node, field))
    });
    let enums = each(&ast.enums, |node| {
        let arms =
            each(&node.variants, |(variant, _)| format!("Self::{variant}(it) => it.as_node(),"));
        format!(
            "impl AsNode for {}<'_> {{ fn as_node(&self) -> GraphQLNode {{ match self {{ {arms} }} }} }}\n\n",
            node.name
        )
    });
    let arms = each(nodes(ast), |node| {
        let fields = each(&node.fields, |field| match field.ty {
            Type::Node(_) => format!("&it.{},", field.name),
            Type::Boxed(_) => format!("&*it.{},", field.name),
            _ => String::new(),
        });
        format!(
            "{} => node.get::<{}<'_>>().map(|it| read(it.span, &[{fields}])),",
            constant(node),
            node.name
        )
    });
    format!(
        "use super::kinds::*;
        use crate::ast::*;
        use crate::ffi::node::{{AsNode, Children, GraphQLNode, Tagged, word}};
        use crate::ffi::status::{{GraphQLStatus, Outcome, at, give}};
        use crate::ffi::text::GraphQLString;
        use crate::syntax::ByteSpan;

        /// Calls `read` with the span and the children of a node of any kind.
        ///
        /// # Safety
        ///
        /// As for [`GraphQLNode::get`].
        pub(in crate::ffi) unsafe fn inspect<T>(
            node: GraphQLNode,
            read: impl FnOnce(ByteSpan, &[&dyn Children]) -> T,
        ) -> Outcome<T> {{
            // SAFETY: as the caller promises.
            unsafe {{
                match node.kind {{
                    {arms}
                    _ if node.address.is_null() => Err(GraphQLStatus::NullPointer),
                    _ => Err(GraphQLStatus::WrongKind),
                }}
            }}
        }}\n\n{enums}{structs}"
    )
}

fn accessors(node: &Struct<'_>, field: &Field) -> String {
    let place = format!("node.get::<{}<'_>>()?.{}", node.name, field.name);
    let function = |name: &str, index: &str, ty: &str, value: String, note: &str| {
        format!(
            "{}#[unsafe(no_mangle)]
            pub unsafe extern \"C\" fn graphql_{}_{name}(node: GraphQLNode, {index}out: *mut {ty}) -> GraphQLStatus {{
                // SAFETY: the contract.
                unsafe {{ give(out, || {value}) }}
            }}\n\n",
            doc(&format!("Of a `{}`. {note}", constant(node))),
            node.name.to_snake_case(),
        )
    };
    let plain = |ty: &str, value: String| function(&field.name, "", ty, value, &field.doc);
    match (&field.ty, field.count) {
        (_, Count::Many) => {
            let (one, words) = (field.name.trim_end_matches('s'), field.name.replace('_', " "));
            function(
                &format!("{one}_count"),
                "",
                "usize",
                format!("Ok({place}.len())"),
                &format!("The number of {words}."),
            ) + &function(
                &format!("{one}_at"),
                "index: usize, ",
                "GraphQLNode",
                format!("at(&{place}, index).map(AsNode::as_node)"),
                &format!("One of the {words}."),
            )
        }
        (_, Count::Optional) => plain(
            "GraphQLNode",
            format!("{place}.as_ref().map(AsNode::as_node).ok_or(GraphQLStatus::Absent)"),
        ),
        (Type::Node(_) | Type::Boxed(_), _) => {
            plain("GraphQLNode", format!("Ok({place}.as_node())"))
        }
        (Type::Word(ty), _) if let Source::Choice(tokens) = &field.source => {
            let arms = each(tokens, |it| {
                format!("{ty}::{} => GRAPHQL_SYNTAX_{},", it.variant(), it.kind())
            });
            plain("GraphQLSyntaxKind", format!("Ok(match {place} {{ {arms} }})"))
        }
        (Type::Word(ty), _) => {
            plain(&format!("GraphQL{ty}"), format!("Ok(word({place}.as_str()))"))
        }
        (Type::Str, _) => plain("GraphQLString", format!("Ok({place}.as_ref().into())")),
        (Type::Nullability, _) => {
            function("is_non_null", "", "bool", format!("Ok({place}.is_non_null())"), &field.doc)
        }
        (ty, _) => plain(&ty.rust_type(), format!("Ok({place})")),
    }
}
