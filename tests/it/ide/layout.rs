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
