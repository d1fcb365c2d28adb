//! Lowering, the filling of `*Syntax` structs, and `lower` on the typed wrappers.

use super::{any_of, each};
use crate::model::ast::{Ast, Enum, Field, Shape, Source, Struct};
use crate::model::grammar::{Body, Count};

pub fn generate(ast: &Ast<'_>) -> String {
    let structs = each(ast.structs.iter().filter(|node| !node.is_manual()), lower_struct);
    let enums = each(&ast.enums, |node| lower_enum(ast, node));
    let syntax = each(ast.structs.iter().filter(|node| !node.slots.is_empty()), fill_syntax);
    let methods = each(ast.rules().filter(|rule| rule.name != "Document"), |rule| {
        format!(
            "impl cst::{0} {{
                /// Lowers this node alone, at a cost that follows its size. The syntax layer is off.
                pub fn lower(&self) -> {1}<'_> {{ lower_red!(self, {1}) }}
            }}\n\n",
            rule.name,
            rule.ast_name(),
        )
    });
    let leaves = ast.grammar.rules.iter().filter(|rule| matches!(rule.body, Body::Leaf(_)));
    let leaves = leaves.map(|rule| rule.kind()).collect::<Vec<_>>().join("|");
    let fields = ast.structs.iter().flat_map(|node| &node.fields);
    let asked_for = any_of(fields.flat_map(|field| match &field.source {
        Source::Flag(path) => path.rsplit(' ').take(1).map(str::to_owned).collect(),
        Source::Choice(tokens) => tokens.iter().map(|token| token.kind()).collect(),
        _ => Vec::new(),
    }));
    format!(
        "use std::mem::ManuallyDrop;

        use crate::ast::lower::{{FillSyntax, Lower, Node, lower_red}};
        use crate::ast::*;
        use crate::cst::{{self, CstNode}};
        use crate::syntax::SyntaxKind::{{self, *}};

        /// Whether a node of this kind holds one token and nothing else.
        #[inline]
        pub(in crate::ast) fn is_leaf(kind: SyntaxKind) -> bool {{ matches!(kind, {leaves}) }}

        /// Whether a field of some node depends on a token of this kind.
        #[inline]
        pub(in crate::ast) fn is_asked_for(kind: SyntaxKind) -> bool {{ matches!(kind, {asked_for}) }}

        {structs}{enums}{syntax}{methods}"
    )
}

fn lower_impl(name: &str, accepts: &str, body: &str) -> String {
    format!(
        "impl<'src> Lower<'src> for {name}<'src> {{
            #[inline]
            fn accepts(kind: SyntaxKind) -> bool {{ {accepts} }}

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn lower(node: Node<'_, 'src>) -> Self {{ {body} }}
        }}\n\n"
    )
}

fn lower_struct(node: &Struct<'_>) -> String {
    let is_child = |field: &&Field| matches!(field.source, Source::Child { .. });
    // The header of `ast::lower` says why the parts wait in a `ManuallyDrop`.
    let parts = each(node.fields.iter().filter(is_child), |field| {
        format!("let {}_part = ManuallyDrop::new({});", field.name, value(field))
    });
    let others = each(node.fields.iter().filter(|field| !is_child(field)), |field| {
        format!("{}: {},", field.name, value(field))
    });
    let taken = each(node.fields.iter().filter(is_child), |field| {
        format!("{0}: ManuallyDrop::into_inner({0}_part),", field.name)
    });
    let children = if parts.is_empty() { "" } else { "let mut children = node.children();" };
    let syntax = node.syntax_field("node.syntax(),");
    let body =
        format!("{children} {parts} Self {{ {others} span: node.span(), {syntax} {taken} }}");
    lower_impl(node.name, &format!("kind == {}", node.rule.kind()), &body)
}

fn value(field: &Field) -> String {
    match &field.source {
        Source::Flag(kind) => format!("node.find(&[{kind}]).is_some()"),
        Source::Choice(tokens) => {
            // The parser may give the node as a leaf, or as a node around a token.
            let ty = field.ty.rust_type();
            let others = each(&tokens[1..], |it| {
                let (text, kind, variant) = (&it.0, it.kind(), it.variant());
                format!(
                    "if node.text() == {text:?} || node.find(&[{kind}]).is_some() {{ {ty}::{variant} }} else "
                )
            });
            format!("{others} {{ {ty}::{} }}", tokens[0].variant())
        }
        Source::Span(kind) => format!("node.span_of({kind})"),
        Source::Child { path, item } => {
            let take = match (field.count, item) {
                (Count::One, _) => "required()".to_owned(),
                (Count::Optional, _) => "optional()".to_owned(),
                (Count::Many, None) => "many()".to_owned(),
                (Count::Many, Some(kind)) => format!("many_inside({kind})"),
            };
            format!("children{}.{take}", each(path, |kind| format!(".enter({kind})")))
        }
        Source::Manual => unreachable!("manual nodes are lowered by hand"),
    }
}

fn lower_enum(ast: &Ast<'_>, node: &Enum<'_>) -> String {
    // An enum that lacks a variant for some of its kinds is lowered by hand.
    if ast.grammar.nodes_of(node.rule).iter().any(|rule| rule.has("cst-only")) {
        return String::new();
    }
    let arms = each(node.variants.iter().enumerate(), |(index, (variant, rule))| {
        let last = index + 1 == node.variants.len();
        let pattern = if last { "_".to_owned() } else { ast.grammar.kind_pattern(rule) };
        format!("{pattern} => node.lower_into(Self::{variant}),")
    });
    let accepts = format!("matches!(kind, {})", ast.grammar.kind_pattern(node.rule));
    lower_impl(node.name, &accepts, &format!("match node.kind() {{ {arms} }}"))
}

fn fill_syntax(node: &Struct<'_>) -> String {
    let slots = each(&node.slots, |slot| {
        let path = slot.path.join(", ");
        let value = match slot.shape {
            Shape::Whole => "token()".to_owned(),
            Shape::Required => format!("required_token(&[{path}])"),
            Shape::Optional => format!("find(&[{path}]).map(Node::token)"),
            Shape::Leading => format!("leading_separator(&[{path}])"),
            Shape::Between => format!("separators(&[{path}])"),
        };
        format!("{}: node.{value},", slot.name)
    });
    format!(
        "impl<'src> FillSyntax<'src> for {}Syntax<'src> {{
            fn fill(node: Node<'_, 'src>) -> Self {{ Self {{ {slots} }} }}
        }}\n\n",
        node.name,
    )
}
