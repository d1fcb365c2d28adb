//! What only Windows has: backslashes, drive letters, a shell that expands no wildcard, and files
//! that cannot be renamed over while they are open. `cargo xtask cross windows` runs these under Wine.

use std::fs;
use std::os::windows::fs::OpenOptionsExt;
use std::path::Path;

use graphql_cst::project::{Plan, normalize};
use serde_json::{Value, json};

use crate::cli::{folder, run_in};

const SEA: &[u8] = b"type Query { tide: Float }";

#[test]
fn reports_have_backslashes_but_github_gets_slashes() {
    let folder = folder(&[("sea.graphql", SEA), ("app/a.graphql", b"{ wind }")]);
    let run = |arguments| run_in(folder.path(), arguments, b"");
    assert!(run("validate").stderr.contains(r" --> app\a.graphql:1:3"));
    let report: Value = serde_json::from_str(&run("validate --format json").stdout).unwrap();
    assert_eq!(report["diagnostics"][0]["path"], json!(r"app\a.graphql"));
    let from_below = run_in(&folder.path().join("app"), r"validate -v ..", b"").stderr;
    assert!(from_below.contains(r"..\sea.graphql"), "{from_below}");
    let annotation = run(r"validate --format github --schema sea.graphql .\app").stdout;
    assert!(annotation.starts_with("::error file=app/a.graphql,line=1,"), "{annotation}");
}

#[test]
fn a_pattern_may_be_on_another_drive() {
    let schema = normalize(&crate::fixture("harbour.graphql"));
    let config = json!({ "schema": schema, "documents": "*.gql" }).to_string();
    let folder = folder(&[(".graphqlrc.json", config.as_bytes())]);
    let plan = Plan::discover(folder.path(), &|_| None);
    assert_eq!(plan.projects[0].schema, [schema]);
}

#[test]
fn every_spelling_of_a_drive_or_a_share_is_one_path() {
    let normal = |path: &str| normalize(Path::new(path)).into_os_string();
    for path in [r"C:\port\a.gql", "c:/port/./b/../a.gql", r"\\?\c:\port\a.gql"] {
        assert_eq!(normal(path), r"C:\port\a.gql");
    }
    for path in [r"\\quay\port\a.gql", "//quay/port/a.gql", r"\\?\UNC\quay\port\a.gql"] {
        assert_eq!(normal(path), r"\\quay\port\a.gql");
    }

    let config = b"schema: sea.graphql\ndocuments: app/*.gql";
    let folder = folder(&[(".graphqlrc", config), ("sea.graphql", SEA), ("app/a.gql", b"")]);
    let plan = Plan::discover(&folder.path().canonicalize().unwrap(), &|_| None);
    assert_eq!(plan.projects[0].documents, [folder.path().join("app").join("a.gql")]);
}

#[test]
fn write_keeps_hard_links_and_copes_with_open_and_locked_files() {
    const SHARE_READ: u32 = 1;
    const SHARE_WRITE: u32 = 2;
    let folder = folder(&[("linked.gql", b"{a}"), ("open.gql", b"{a}"), ("locked.gql", b"{a}")]);
    let path = |name| folder.path().join(name);
    fs::hard_link(path("linked.gql"), path("twin.txt")).unwrap();
    let mut as_an_editor = fs::File::options();
    as_an_editor.read(true).share_mode(SHARE_READ | SHARE_WRITE);
    let _open = as_an_editor.open(path("open.gql")).unwrap();
    let _locked = as_an_editor.share_mode(SHARE_READ).open(path("locked.gql")).unwrap();

    let run = run_in(folder.path(), "fmt --write .", b"");
    assert!(run.status == 2 && run.stderr.starts_with("error[unwritable]"), "{}", run.stderr);
    let texts = ["twin.txt", "open.gql", "locked.gql"].map(|it| fs::read(path(it)).unwrap());
    assert_eq!(texts, [&b"{\n  a\n}\n"[..], b"{\n  a\n}\n", b"{a}"]);
    assert_eq!(folder.path().read_dir().unwrap().count(), 4, "a draft is left");
}

#[test]
fn wildcards_in_arguments_are_expanded_but_brackets_are_not() {
    let folder = folder(&[("[id]/a.gql", SEA), ("[id]/b.GQL", SEA), ("d/c.gql", b"{")]);
    let run = |arguments| {
        let run = run_in(folder.path(), arguments, b"");
        (run.status, run.stderr)
    };
    assert_eq!(run(r"check [id]\*.gql"), (0, "checked 2 files: 0 errors, 0 warnings\n".into()));
    assert_eq!(run(r"validate --schema *\a.g?l").0, 0);
    assert_eq!(run("fmt *.graphql"), (2, "error: no file matches `*.graphql`\n".into()));
}

#[test]
fn a_folder_in_another_letter_case_is_the_same_folder() {
    let folder = folder(&[
        (".graphqlrc", b"schema: SEA.graphql\ndocuments: ['App/**/*.gql', '!app/Generated']"),
        (".prettierignore", b"app/generated/"),
        ("sea.graphql", SEA),
        ("app/a.gql", b"{\n  tide\n}\n"),
        ("app/generated/b.gql", b"{wind}"),
    ]);
    let run = |arguments| run_in(folder.path(), arguments, b"");
    assert_eq!(run("validate").stderr, "validated 2 files: 0 errors, 0 warnings\n");
    let formatted = run(r"fmt --check --prettier-config APP APP\Generated\B.gql");
    assert_eq!((formatted.status, formatted.stdout.as_str()), (0, ""));
}
