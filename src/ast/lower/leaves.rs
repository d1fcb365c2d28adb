//! Lowers the nodes whose AST does not mirror their rule: cooked tokens, and types.

use std::borrow::Cow;

use super::{Lower, Node};
use crate::ast::*;
use crate::lexer::string;
use crate::syntax::SyntaxKind::{self, *};

macro_rules! lower {
    ($($ty:ty, $kinds:pat, |$node:ident| $body:expr;)*) => {$(
        impl<'src> Lower<'src> for $ty {
            #[inline]
            fn accepts(kind: SyntaxKind) -> bool {
                matches!(kind, $kinds)
            }

            #[inline]
            fn lower($node: Node<'_, 'src>) -> Self {
                $body
            }
        }
    )*};
}

lower! {
    Name<'src>, NAME, |node| {
        Self { value: Cow::Borrowed(node.text()), span: node.span(), syntax: node.syntax() }
    };
    IntValue<'src>, INT_VALUE, |node| {
        Self { span: node.span(), syntax: node.syntax(), ..Self::from_raw(node.text().into()) }
    };
    FloatValue<'src>, FLOAT_VALUE, |node| {
        Self { span: node.span(), syntax: node.syntax(), ..Self::from_raw(node.text().into()) }
    };
    StringValue<'src>, STRING_VALUE, |node| {
        let (value, block) = (string::cook(node.text()), string::is_block(node.text()));
        Self { value, block, span: node.span(), syntax: node.syntax() }
    };
    BooleanValue<'src>, BOOLEAN_VALUE, |node| {
        Self { value: node.text() == "true", span: node.span(), syntax: node.syntax() }
    };
    EnumValue<'src>, ENUM_VALUE, |node| {
        let value = node.find(&[NAME]).map_or("", Node::text).into();
        Self { value, span: node.span(), syntax: node.syntax() }
    };
    TemplateHole<'src>, TEMPLATE_HOLE, |node| {
        Self { text: Cow::Borrowed(node.text()), span: node.span(), syntax: node.syntax() }
    };
    OperationType, OPERATION_TYPE, |node| Self::from_word(node.text()).unwrap_or(Self::Query);
    DirectiveLocation<'src>, DIRECTIVE_LOCATION, |node| {
        let value = DirectiveLocationKind::from_word(node.text()).unwrap_or(DirectiveLocationKind::Query);
        Self { value, span: node.span(), syntax: node.syntax() }
    };
    NamedTypeAnnotation<'src>, NAMED_TYPE, |node| {
        Self { name: node.children().required(), nullability: Nullability::Nullable, span: node.span() }
    };
    ListTypeAnnotation<'src>, LIST_TYPE, |node| {
        let (element_type, nullability) = (Box::new(node.children().required()), Nullability::Nullable);
        Self { element_type, nullability, brackets_span: node.span(), span: node.span(), syntax: node.syntax() }
    };
    TypeAnnotation<'src>, NAMED_TYPE | LIST_TYPE | NON_NULL_TYPE, |node| type_annotation(node);
}

/// Folds a `NON_NULL_TYPE` into the type that it wraps.
fn type_annotation<'src>(node: Node<'_, 'src>) -> TypeAnnotation<'src> {
    let (inner, nullability) = if node.kind() == NON_NULL_TYPE {
        let syntax = node.arena.keeps_syntax.then(|| Box::new(node.required_token(&[BANG])));
        (
            node.children().take(TypeAnnotation::accepts).unwrap_or(node),
            Nullability::NonNull { syntax },
        )
    } else {
        (node, Nullability::Nullable)
    };
    let span = node.span();
    if inner.kind() == LIST_TYPE {
        TypeAnnotation::List(ListTypeAnnotation { nullability, span, ..Lower::lower(inner) })
    } else {
        TypeAnnotation::Named(NamedTypeAnnotation {
            name: inner.children().required(),
            nullability,
            span,
        })
    }
}
