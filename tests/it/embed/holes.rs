//! A hole causes no syntax error, and hides few.

use graphql_cst::CstParser;
use graphql_cst::embed::Host::JavaScript;

use super::only;

/// The diagnostics of the template, each as its offset in it.
fn errors(template: &str) -> Vec<usize> {
    let found = CstParser::new().check_embedded(&only(JavaScript, &format!("gql`{template}`")));
    found.iter().map(|it| it.span().start as usize - "gql`".len()).collect()
}

#[test]
fn a_hole_may_stand_anywhere() {
    for template in [
        "query ${name} { a }",
        "${kind} Tides { a }",
        "${header} { depth: Int! }",
        "{ ...${F} ... on ${T} { a } }",
        "{ f(${args}) }",
        "{ ${alias}: f }",
        "{ a${b} f(x: 1${c}, y: $${d}, z: -${e}) }",
        "{ f(x: \"\\\\${a}\") }",
        "query { a ${close}",
        "${open} a } }",
        "# ${nothing}",
        "type ${T} { a: ${U}! }\nfragment F on T { a }",
    ] {
        assert_eq!(errors(template), [0; 0], "in {template}");
    }
}

#[test]
fn real_errors_stand() {
    for template in [
        "{ a(b: ‸?) c ...${F} }",
        "${F}\nquery { a ‸? }",
        "${F} ${G} query { a ‸? } ${H}",
        "{ ${F} a b ‸? }",
        "{ f(a: ${b}, c: \"${d}\") e ‸? }",
        "query ${name} { a } query B { b ‸? }",
        "query A { a ‸? } query ${name} { b }",
    ] {
        let expected = template.find('‸').unwrap();
        assert_eq!(errors(&template.replace('‸', "")), [expected], "in {template}");
    }
    assert_eq!(errors("\n  query {\n    a { b\n  }\n  ${F}\n  ${G}\n").len(), 1);
    assert_eq!(errors("${F}\nquery { a { b }").len(), 1);
}

#[test]
fn any_run_of_tokens_may_be_a_hole() {
    let document = "query Tides ( $at : [ Port ! ] = [ 1 ] ) @live { next : high ( at : $at , \
        in : { unit : METRES } ) { ... Low ... on Tide @skip ( if : true ) { depth } } } \
        fragment Low on Tide { depth } \"Afloat\" type Ferry implements Boat & Node { \
        seats ( deck : Int = 1 ) : [ Seat ] ! } extend union Craft = Ferry | Tug \
        directive @live repeatable on QUERY | FIELD enum Unit { METRES FEET }";
    let words: Vec<_> = document.split(' ').collect();
    for blank in [" ", "\n"] {
        for start in 0..words.len() {
            for end in start..words.len().min(start + 7) {
                let template = [&words[..start], &[" ${x}"], &words[end..]].concat().join(blank);
                assert_eq!(errors(&template), [0; 0], "in {template}");
            }
        }
    }
    for at in 0..document.len() {
        let template = format!("{}${{x}}{}", &document[..at], &document[at + 1..]);
        assert_eq!(errors(&template), [0; 0], "in {template}");
    }
}
