//! `check --embedded` and `fmt --embedded`.

use std::fs;

use expect_test::expect;

use crate::cli::{folder, run_in, utf16};

#[test]
fn check_reports_at_the_place_in_the_host() {
    let folder = folder(&[
        ("holes.ts", b"gql`query ${name} { ...${F} }`"),
        ("plain.js", b"export {}"),
        ("legacy.js", b"// caf\xE9"),
        ("README.md", b"```graphql\n{ high ... }\n```"),
        ("tide.vue", b"<p>`</p>\n<script>\nconst a = gql`{ a(b: \"\\`\") ? } ${c}`\n</script>"),
        ("tides.graphql", b"{ high }"),
    ]);
    run_in(folder.path(), "check --embedded .", b"").check(
        1,
        expect![[r#"
        error[unexpected-character]: unexpected `?`
         --> ./tide.vue:3:28
          |
        3 | const a = gql`{ a(b: "\`") ? } ${c}`
          |                            ^ a type is nullable unless `!` follows it

        checked 3 files: 1 error, 0 warnings
    "#]],
    );
    assert_eq!(run_in(folder.path(), "check --embedded README.md", b"").status, 1);
    run_in(folder.path(), "check .", b"").check(
        0,
        expect![[r#"
        checked 1 file: 0 errors, 0 warnings
    "#]],
    );
}

#[test]
fn graphql_that_cannot_be_decoded_is_reported() {
    let folder = folder(&[("legacy.js", b"gql`{ caf\xE9 }`")]);
    let found = run_in(folder.path(), "check --embedded .", b"");
    assert!(found.status == 2 && found.stderr.contains("undecodable"));
}

#[test]
fn fmt_rewrites_only_templates_and_fences() {
    let wide = |text: &str| utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes);
    let folder = folder(&[
        ("a.ts", &wide("x  =  gql`{a}`;gql`{b`")),
        ("b.md", b"*  Ask\n\n```gql\n{a}\n```"),
        ("plain.js", b"x  =  1"),
    ]);
    let run = |arguments| run_in(folder.path(), arguments, b"");
    assert_eq!(run("fmt --check .").status, 2, "without the flag there is no file to read");
    assert_eq!(run("fmt --embedded plain.js").stdout, "x  =  1");
    assert!(!run("fmt --embedded .").stdout.contains("x  =  1"));
    let listed = run("fmt --embedded --check .");
    assert_eq!((listed.status, listed.stdout.lines().count()), (1, 2));

    assert_eq!(run("fmt --embedded --write .").status, 0);
    let read = |name| fs::read(folder.path().join(name)).unwrap();
    assert_eq!(read("a.ts"), wide("x  =  gql`\n  {\n    a\n  }\n`;gql`{b`"));
    assert_eq!(read("b.md"), b"*  Ask\n\n```gql\n{\n  a\n}\n```");
    assert_eq!(run("fmt --embedded --check .").status, 0);
}
