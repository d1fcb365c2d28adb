//! The macro, with the tokens and the spans that the compiler gives it.

use graphql_cst_test_macro::graphql;

#[test]
fn rust_tokens_are_read_as_graphql() {
    let query = graphql! {
        """
        The "next" tides (both).
        """
        query Tides($port: ID! = -1) {
            // A comment.
            tide(at: [-2.5e3, 1E+2], type: r#"a\"b"#, note: "x\u{1F350}\n", all: ["" "a" ""]) {
                ...Heights
                ... on Tide { r#match }
            }
        }
    };
    let expected = concat!(
        r#""""The "next" tides (both)."""query Tides($port:ID!=-1)"#,
        r#"{tide(at:[-2.5e3 1E+2]type:"a\\\"b"note:"x🍐\n"all:["" "a"""]){...Heights...on Tide{match}}}"#,
    );
    assert_eq!(query, expected);
}

#[test]
fn errors_point_at_the_offending_token() {
    trybuild::TestCases::new().compile_fail("tests/fails/*.rs");
}
