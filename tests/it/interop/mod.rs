//! Conversions to and from other crates.

#[cfg(feature = "apollo")]
mod apollo;
mod apollo_api;
mod built;
#[cfg(feature = "graphql-parser")]
mod graphql_parser;
#[cfg(feature = "graphql-query")]
mod graphql_query;
#[cfg(feature = "proc-macro2")]
mod tokens;

#[cfg(any(feature = "apollo", feature = "graphql-parser", feature = "graphql-query"))]
mod losses {
    use graphql_cst::{CstParser, Loss, LossKind, Parse, ParserConfig};

    pub fn permissive(text: &str) -> Parse {
        CstParser::with_config(
            ParserConfig::default().with_templates(true).with_fragment_arguments(true),
        )
        .parse(text)
    }

    /// Each text must have exactly one loss: of this kind, at this part of it.
    pub fn check(cases: &[(&str, LossKind, &str)], convert: impl Fn(&str) -> Vec<Loss>) {
        for &(text, kind, part) in cases {
            let found: Vec<_> =
                convert(text).iter().map(|loss| (loss.kind, &text[loss.span.range()])).collect();
            assert_eq!(found, [(kind, part)], "{text}");
        }
    }

    /// What no peer can hold in an executable document.
    pub const EXECUTABLE: &[(&str, LossKind, &str)] = &[
        ("{ a(b:) }", LossKind::Invalid, ""),
        ("\"d\" query { a }", LossKind::Description, "\"d\""),
        ("\"d\" fragment F on T { a }", LossKind::Description, "\"d\""),
        ("query (\"d\" $a: B) { a }", LossKind::Description, "\"d\""),
        ("{ a {} }", LossKind::EmptySelectionSet, "{}"),
        ("${a}", LossKind::TemplateHole, "${a}"),
        ("{ a ${b} }", LossKind::TemplateHole, "${b}"),
        ("{ a(b: ${c}) }", LossKind::TemplateHole, "${c}"),
    ];
}
