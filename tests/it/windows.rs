//! What only Windows has: backslashes, drive letters, a shell that expands no wildcard, and files
//! that cannot be renamed over while they are open. `cargo xtask cross windows` runs these under Wine.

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
    let annotation = run(r"validate --format github --schema sea.graphql .\app").stdout;
    assert!(annotation.starts_with("::error file=app/a.graphql,line=1,"), "{annotation}");
}
