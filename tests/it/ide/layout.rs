//! Which files belong together when no project is set.

use expect_test::{Expect, expect};

use super::fixture;

/// `files` has a line for each file: its name, a space and its text.
fn check(files: &str, expected: Expect) {
    let files = files.lines().map(|line| format!("#- {}\n", line.trim().replacen(' ', "\n", 1)));
    let projects = fixture(&files.collect::<String>()).workspace.projects();
    let lines = projects
        .iter()
        .map(|it| format!("[{}] for [{}]\n", it.schema.join(" "), it.documents.join(" ")));
    expected.assert_eq(&lines.collect::<String>());
}

#[test]
fn unrelated_schemas_stay_apart_and_a_document_between_them_has_none() {
    check(
        "shop/schema type Query { user: User } type User { name: ID }
         shop/ui/q { user { name } }
         blog/schema type Query { user: User } type User { name: ID }
         web/q { user { name } }",
        expect![[r#"
            [blog/schema] for []
            [shop/schema] for [shop/ui/q]
            [] for [web/q]
        "#]],
    );
}

#[test]
fn a_document_between_two_schemas_goes_to_the_one_that_knows_it() {
    check(
        "tides/schema type Query { tide: Float }
         ferries/schema type Query { ferry: ID }
         web/a { ferry }
         web/b { nothing }",
        expect![[r#"
            [ferries/schema] for [web/a]
            [tides/schema] for []
            [] for [web/b]
        "#]],
    );
}

#[test]
fn modules_merge_through_the_types_that_they_need() {
    check(
        "modules/ferry/types type Query { ferry: Ferry } type Ferry { id: ID home: Quay }
         modules/quay/types type Query { quay: Quay } type Quay { id: ID built: Year }
         common/scalars scalar Year
         unused/types type Buoy { id: ID }
         web/q { ferry { id } quay { id } }",
        expect![[r#"
            [common/scalars modules/ferry/types modules/quay/types unused/types] for [web/q]
        "#]],
    );
}

#[test]
fn two_versions_in_one_folder_stay_apart_and_share_what_both_need() {
    check(
        "api/main type Query { ferry: ID built: Year }
         api/staging type Query { ferry: ID built: Year tug: ID }
         api/scalars scalar Year
         web/q { ferry }",
        expect![[r#"
            [api/main api/scalars] for []
            [api/scalars api/staging] for []
            [] for [web/q]
        "#]],
    );
}

#[test]
fn a_mock_beside_a_document_does_not_hide_the_schema_above_it() {
    check(
        "schema type Query { ferry: ID }
         src/test/mock type Query { fake: ID }
         src/app/q { fery }
         src/test/q { fake }",
        expect![[r#"
            [schema] for [src/app/q]
            [src/test/mock] for [src/test/q]
        "#]],
    );
}

#[test]
fn a_document_for_a_remote_schema_gets_none() {
    check(
        "schema type Query { ferry: ID }
         ours query A { ferry } query B { fery }
         theirs query A { a } query B { b } query C { c } query D { d } fragment E on E { e } query F { ferry }",
        expect![[r#"
            [schema] for [ours]
            [] for [theirs]
        "#]],
    );
}

#[test]
fn a_mock_or_a_local_schema_right_beside_a_document_does_not_hide_the_real_one() {
    check(
        "api/schema type Query { ferry: Ferry } type Ferry { id: ID }
         web/a.test.ts gql`type Query { hello: ID }`
         web/mocks/part type Query { ferry: Int }
         web/q { ferry { id } }
         web/b.spec.ts gql`{ madeUp }`",
        expect![[r#"
            [api/schema] for [web/q]
            [web/a.test.ts] for []
            [web/mocks/part] for []
            [] for [web/b.spec.ts]
        "#]],
    );
}

#[test]
fn a_clients_extension_that_gives_a_field_another_type_is_no_rival() {
    check(
        "api/s type Query { a: A } type A { x: Int }
         ui/c scalar U extend type A { x: U }
         ui/q { a { x } }",
        expect![[r#"
            [api/s ui/c] for [ui/q]
        "#]],
    );
}

#[test]
fn modules_in_one_source_tree_merge_and_elsewhere_a_split_document_has_no_schema() {
    check(
        "one/src/a/a type Query { a: ID }
         one/src/b/b type Query { b: ID }
         one/src/c/c type Mutation { c: ID }
         one/q { a b }
         two/x/s type Query { x: ID y: ID }
         two/z/s type Query { z: ID }
         two/web/q { x y z }",
        expect![[r#"
            [one/src/a/a one/src/b/b one/src/c/c] for [one/q]
            [two/x/s] for []
            [two/z/s] for []
            [] for [two/web/q]
        "#]],
    );
}
