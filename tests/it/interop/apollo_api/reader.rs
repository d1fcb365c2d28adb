// Compiled twice, with `parser` as this crate and as apollo-parser.

use parser::cst::{self, CstChildren, CstNode, SyntaxNode, SyntaxNodePtr};
use parser::{SyntaxKind, SyntaxToken};

fn place(node: &impl CstNode) -> String {
    format!("{:?}", node.syntax())
}

/// Shows what an accessor gave, and pins its type.
macro_rules! show {
    ($found:expr) => {{
        let token: Option<SyntaxToken> = $found;
        format!("{token:?}")
    }};
    ($found:expr, [$ty:ident]) => {{
        let children: CstChildren<cst::$ty> = $found;
        format!("{:?}", children.map(|it| place(&it)).collect::<Vec<_>>())
    }};
    ($found:expr, $ty:ident) => {{
        let child: Option<cst::$ty> = $found;
        format!("{:?}", child.map(|it| place(&it)))
    }};
}

macro_rules! common {
    ($it:ident) => {
        format!("{:?} {}", $it.source_string(), place(&$it.clone_subtree()))
    };
}

macro_rules! structs {
    ($($node:ident { $($accessor:ident $(: $ty:tt)?),* })*) => {
        pub const STRUCTS: &[&str] = &[$(stringify!($node)),*];

        fn read_struct(node: &SyntaxNode, facts: &mut Facts) {$(
            if let Some(it) = cst::$node::cast(node.clone()) {
                assert!(cst::$node::can_cast(node.kind()));
                facts.push((stringify!($node), common!(it)));
                $(facts.push((stringify!($accessor), show!(it.$accessor() $(, $ty)?)));)*
            }
        )*}
    };
}

macro_rules! enums {
    ($($node:ident { $($variant:ident),* })*) => {
        fn read_enum(node: &SyntaxNode, facts: &mut Facts) {$($(
            if let Some(it) = cst::$variant::cast(node.clone()).map(cst::$node::from) {
                assert!(matches!(it, cst::$node::$variant(_)));
                assert_eq!(cst::$node::cast(node.clone()).as_ref(), Some(&it));
                facts.push((stringify!($node), common!(it)));
            }
        )*)*}
    };
}

include!("nodes.rs");

/// What apollo-parser writes by hand.
fn read_cooked(node: &SyntaxNode, facts: &mut Facts) {
    macro_rules! read {
        ($($node:ident, |$it:ident| $value:expr;)*) => {$(
            if let Some($it) = cst::$node::cast(node.clone()) {
                facts.push((stringify!($value), format!("{:?}", $value)));
            }
        )*};
    }
    read! {
        Name, |it| (it.text().as_str(), it.text() == "a", String::from(it.text()));
        Variable, |it| it.text();
        EnumValue, |it| it.text();
        Definition, |it| (it.kind(), it.name().map(|name| name.text()));
        Definition, |it| (it.is_executable_definition(), it.is_extension_definition());
        StringValue, |it| (String::from(&it), String::from(it));
        IntValue, |it| (i32::try_from(&it), i32::try_from(it));
        IntValue, |it| (f64::try_from(&it), f64::try_from(it));
        FloatValue, |it| (f64::try_from(&it), f64::try_from(it));
        BooleanValue, |it| (bool::try_from(&it), bool::try_from(it));
    }
}

fn read_kind(token: &SyntaxToken, facts: &mut Facts) {
    let (kind, text) = (token.kind(), token.text());
    let classes = (kind.is_keyword(), kind.is_punct(), kind.is_literal());
    let spelt = text.parse().ok().and_then(SyntaxKind::from_char);
    assert_eq!(SyntaxKind::from(u16::from(kind)), kind);
    facts.push(("SyntaxKind", format!("{kind:?} {} {classes:?} {spelt:?}", u16::from(kind))));
}

/// All that the API tells about `document`.
pub fn read(document: &cst::Document) -> Facts {
    let mut facts = Facts::new();
    for element in document.syntax().descendants_with_tokens() {
        if let Some(node) = element.as_node() {
            assert_eq!(SyntaxNodePtr::new(node).to_node(document.syntax()), *node);
            read_struct(node, &mut facts);
            read_enum(node, &mut facts);
            read_cooked(node, &mut facts);
        }
        if let Some(token) = element.as_token() {
            read_kind(token, &mut facts);
        }
    }
    facts
}
