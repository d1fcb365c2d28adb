//! The bounds on the work and on the number of diagnostics.

use graphql_cst::DiagnosticCode;

use super::*;

#[test]
fn a_request_that_takes_too_many_steps_is_refused() {
    // Each spread is compared with all that the fragment declares.
    let request = |count| {
        let each = |item: &dyn Fn(u32) -> String| String::from_iter((0..count).map(item));
        let spreads = each(&|n| format!("f{n}: ferry {{ ...F }} "));
        let variables = each(&|n| format!("$v{n}: Int "));
        let uses = each(&|n| format!("s{n}: seats(deck: $v{n}) "));
        format!("{{ {spreads} }} fragment F({variables}) on Ferry {{ {uses} }}")
    };
    accepts(Request(&request(100)));
    check(
        Request(&request(4500)),
        expect![[r#"
            ProvidedRequiredArguments work-limit at 96634..96635 `F`
              too complex to validate in the limit of 20000000 steps
              help: select fewer fields and fragments, or send fewer operations at once
        "#]],
    );
}

#[test]
fn the_last_diagnostic_says_that_there_are_more() {
    let config = ParserConfig::default().with_max_diagnostics(2);
    let schema = Schema::builder().config(config).source("a.graphql", SCHEMA).build();
    let codes = |request| Vec::from_iter(schema.validate_text(request).iter().map(|it| it.code()));
    let unknown = DiagnosticCode::UnknownField;
    assert_eq!(codes("{ a b }"), [unknown, unknown]);
    assert_eq!(codes("{ a b c d }"), [unknown, unknown, DiagnosticCode::TooManyDiagnostics]);
}
