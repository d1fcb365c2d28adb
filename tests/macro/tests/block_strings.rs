//! Block strings, whose text a stable compiler gives only through the source of the macro call.

use graphql_cst_test_macro::graphql;

#[test]
fn a_block_string_keeps_what_rust_takes_for_a_comment() {
    let schema = graphql! { """é "a /* b */ c" d""" scalar Knots };
    assert_eq!(schema, r#""""é "a /* b */ c" d"""scalar Knots"#);
}
