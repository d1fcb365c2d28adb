//! The typed wrappers around red nodes.

use heck::ToSnakeCase;

use super::{doc, each};
use crate::model::grammar::{Body, Child, Count, Grammar, Part, Rule};
use crate::model::token::Token;

/// apollo-parser has these in its `CstNode`. In ours they would make a call ambiguous wherever a
/// user's own trait has a method of the same name.
const COMMON_METHODS: &str = "/// The text of the node, as written.
    pub fn source_string(&self) -> String { self.to_string() }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self { clone_subtree(self) }";

pub fn generate(grammar: &Grammar) -> String {
    let header = "use std::fmt;

        use crate::cst::node::{child, children, clone_subtree, token, tokens};
        use crate::cst::{CstChildren, CstNode};
        use crate::syntax::SyntaxKind::{self, *};
        use crate::syntax::{SyntaxNode, SyntaxToken};\n\n";
    header.to_owned()
        + &each(&grammar.rules, |rule| {
            let name = &rule.name;
            let item = match &rule.body {
                Body::Choice(_) => choice(grammar, rule),
                Body::Leaf(tokens) => node(rule, &each(tokens, token)),
                Body::Sequence(parts) => node(rule, &accessors(parts)),
            };
            format!(
                "{}///\n/// ```text\n/// {name} = {}\n/// ```
                #[derive(Clone, Debug, PartialEq, Eq, Hash)]
                {item}

                impl {name} {{ {COMMON_METHODS} }}

                impl fmt::Display for {name} {{
                    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {{ self.syntax().fmt(f) }}
                }}\n\n",
                doc(&rule.doc),
                rule.production,
            )
        })
}

fn node(rule: &Rule, accessors: &str) -> String {
    let (name, kind) = (&rule.name, rule.kind());
    format!(
        "pub struct {name} {{ syntax: SyntaxNode }}

        impl {name} {{ {accessors} }}

        impl CstNode for {name} {{
            fn can_cast(kind: SyntaxKind) -> bool {{ kind == {kind} }}

            fn cast(syntax: SyntaxNode) -> Option<Self> {{
                Self::can_cast(syntax.kind()).then_some(Self {{ syntax }})
            }}

            fn syntax(&self) -> &SyntaxNode {{ &self.syntax }}
        }}"
    )
}

fn choice(grammar: &Grammar, rule: &Rule) -> String {
    let (name, nodes, kinds) = (&rule.name, grammar.nodes_of(rule), grammar.kind_pattern(rule));
    let variants = each(&nodes, |it| format!("{}{1}({1}),\n", doc(&it.doc), it.name));
    let casts =
        each(&nodes, |it| format!("{} => Self::{1}({1} {{ syntax }}),", it.kind(), it.name));
    let syntaxes = each(&nodes, |it| format!("Self::{}(node) => &node.syntax,", it.name));
    let names = each(&nodes, |it| format!("Self::{0}(_) => \"{0}\",", it.name));
    let conversions = each(&nodes, |it| {
        format!(
            "impl From<{0}> for {name} {{ fn from(node: {0}) -> Self {{ Self::{0}(node) }} }}\n\n",
            it.name
        )
    });
    format!(
        "#[non_exhaustive]
        pub enum {name} {{ {variants} }}

        impl {name} {{
            /// The name of the variant.
            pub fn kind(&self) -> &'static str {{ match self {{ {names} }} }}
        }}

        {conversions}

        impl CstNode for {name} {{
            fn can_cast(kind: SyntaxKind) -> bool {{ matches!(kind, {kinds}) }}

            fn cast(syntax: SyntaxNode) -> Option<Self> {{
                Some(match syntax.kind() {{ {casts} _ => return None }})
            }}

            fn syntax(&self) -> &SyntaxNode {{ match self {{ {syntaxes} }} }}
        }}"
    )
}

fn accessors(parts: &[Part]) -> String {
    each(parts, |part| match part {
        Part::Token(it) | Part::Flag(_, it) => token(it),
        Part::Child(it, count) => child(it, *count),
        Part::Optional(parts) => accessors(parts),
        Part::Separated(item, separator) => format!(
            "{}/// Each `{}`.
            pub fn {}s(&self) -> impl Iterator<Item = SyntaxToken> + use<> {{
                tokens(&self.syntax, {})
            }}\n\n",
            child(item, Count::Many),
            separator.0,
            separator.accessor(),
            separator.kind(),
        ),
    })
}

fn token(token: &Token) -> String {
    let text = token.text().map_or(token.0[1..].to_owned(), |text| format!("`{text}`"));
    format!(
        "/// The {text} token.
        pub fn {}(&self) -> Option<SyntaxToken> {{ token(&self.syntax, {}) }}\n\n",
        token.accessor(),
        token.kind(),
    )
}

fn child(Child { rule, .. }: &Child, count: Count) -> String {
    let name = if rule == "Type" { "ty".to_owned() } else { rule.to_snake_case() };
    if count == Count::Many {
        return format!(
            "/// Each [`{rule}`], in source order.
            pub fn {name}s(&self) -> CstChildren<{rule}> {{ children(&self.syntax) }}\n\n"
        );
    }
    let absent =
        if count == Count::One { "which only broken text lacks" } else { "if there is one" };
    format!(
        "/// The [`{rule}`], {absent}.
        pub fn {name}(&self) -> Option<{rule}> {{ child(&self.syntax) }}\n\n"
    )
}
