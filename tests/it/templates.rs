//! JavaScript holes.

use expect_test::expect;
use graphql_cst::ast::{AstNode, TemplateHole, Visit};
use graphql_cst::{CstParser, GraphQLParser, ParserConfig};
use proptest::prelude::*;

use crate::{generate, properties};

fn holes(text: &str) -> Vec<String> {
    struct Holes(Vec<String>);
    impl Visit<'_, '_> for Holes {
        fn visit_template_hole(&mut self, hole: &TemplateHole<'_>) {
            self.0.push(hole.text.to_string());
        }
    }
    let parser = GraphQLParser::with_config(text, ParserConfig::lossless().with_templates(true));
    let (document, mut holes) =
        (parser.parse_executable_document().into_result().unwrap(), Holes(Vec::new()));
    assert_eq!(document.print_source(), text);
    document.accept(&mut holes);
    holes.0
}

#[test]
fn a_hole_stands_for_a_definition_a_selection_or_a_value() {
    assert_eq!(
        holes("${A}\n{ a(b: ${b}, c: [${c} $d]) ${E.f} g }\n${H}"),
        ["${A}", "${b}", "${c}", "${E.f}", "${H}"]
    );
}

#[test]
fn a_hole_ends_at_its_own_brace() {
    for hole in
        ["${f({a: {}})}", r#"${"}\"" + '}'}"#, "${`}${`${x}`}`}", "${a /* } */ // }\n}", "${a # é}"]
    {
        assert_eq!(holes(&format!("{{ {hole} b }}")), [hole]);
    }
}

#[test]
fn holes_are_opt_in_and_must_be_closed() {
    assert!(graphql_cst::parse("{ ${a} }").has_errors());
    crate::diagnostics::check_with(
        ParserConfig::default().with_templates(true),
        &["{ ${f({ }", "type ${T} { a: B }"],
        expect![[r#"
            { ${f({ }
                error[unterminated-hole] at 2..4: this `${` is not closed
            type ${T} { a: B }
                error[unexpected-token] at 5..9: expected the name of the type, found `${T}`
        "#]],
    );
}

proptest! {
    #![proptest_config(properties(500))]

    #[test]
    fn any_template_prints_back(text in generate::any_text()) {
        let parse = CstParser::with_config(ParserConfig::default().with_templates(true)).parse(&text);
        crate::tree::check_shape(&parse.syntax(), &text);
        prop_assert_eq!(parse.document().definitions.len(), parse.definitions().count());
    }
}
