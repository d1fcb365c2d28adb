//! Lowers the nodes whose AST does not mirror their rule: cooked tokens, and types.

use std::borrow::Cow;
use std::mem::ManuallyDrop;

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

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn lower($node: Node<'_, 'src>) -> Self {
                $body
            }
        }
    )*};
}

lower! {
    Name<'src>, NAME, |node| {
        let (text, syntax) = (node.text(), node.syntax());
        Self { value: Cow::Borrowed(text), span: node.span(), syntax }
    };
    IntValue<'src>, INT_VALUE, |node| {
        Self { span: node.span(), syntax: node.syntax(), ..Self::from_raw(node.text().into()) }
    };
    FloatValue<'src>, FLOAT_VALUE, |node| {
        Self { span: node.span(), syntax: node.syntax(), ..Self::from_raw(node.text().into()) }
    };
    StringValue<'src>, STRING_VALUE, |node| {
        let (text, syntax) = (node.text(), ManuallyDrop::new(node.syntax()));
        let (value, block) = (string::cook(text), string::is_block(text));
        Self { value, block, span: node.span(), syntax: ManuallyDrop::into_inner(syntax) }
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
        let (element_type, nullability) = (element_type(node), Nullability::Nullable);
        Self { element_type, nullability, brackets_span: node.span(), span: node.span(), syntax: node.syntax() }
    };
    TypeAnnotation<'src>, NAMED_TYPE | LIST_TYPE | NON_NULL_TYPE, |node| type_annotation(node);
}

/// A call of its own, as it is where types recurse.
#[inline(never)]
fn element_type<'src>(list: Node<'_, 'src>) -> Box<TypeAnnotation<'src>> {
    Box::new(list.children().required())
}

/// Folds a `NON_NULL_TYPE` into the type that it wraps.
#[cfg_attr(not(debug_assertions), inline(always))]
fn type_annotation<'src>(node: Node<'_, 'src>) -> TypeAnnotation<'src> {
    let (inner, nullability) = if node.kind() == NON_NULL_TYPE {
        let syntax = node.arena.keeps_syntax.then(|| bang(node));
        let inner = node.children().take(TypeAnnotation::accepts).unwrap_or(node);
        (inner, Nullability::NonNull { syntax })
    } else {
        (node, Nullability::Nullable)
    };
    let (nullability, span) = (ManuallyDrop::new(nullability), node.span());
    if inner.kind() == LIST_TYPE {
        let list = ListTypeAnnotation::lower(inner);
        let nullability = ManuallyDrop::into_inner(nullability);
        TypeAnnotation::List(ListTypeAnnotation { nullability, span, ..list })
    } else {
        let name = inner.children().required();
        let nullability = ManuallyDrop::into_inner(nullability);
        TypeAnnotation::Named(NamedTypeAnnotation { name, nullability, span })
    }
}

#[cold]
fn bang<'src>(non_null: Node<'_, 'src>) -> Box<AstToken<'src>> {
    Box::new(non_null.required_token(&[BANG]))
}
