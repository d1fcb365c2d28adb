//! Runs the generator on changed copies of the grammar.

use tempfile::TempDir;

use super::{Mode, generate, run};
use crate::files::{copy_tree, read, write};
use crate::root;

/// A folder with the ledger, and the grammar with `rules` appended.
fn with_rules(rules: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let rules = rules.split("\n\n").map(|rule| format!("\n/// A rule.\n{rule}\n"));
    let grammar = read(root(), "syntax.ungram").unwrap() + &rules.collect::<String>();
    write(folder.path(), "syntax.ungram", &grammar).unwrap();
    copy_tree(&root().join("syntax.kinds"), &folder.path().join("syntax.kinds")).unwrap();
    folder
}

/// The error, after which nothing may have been written.
#[track_caller]
fn failure(folder: &TempDir) -> String {
    let error = run(folder.path(), Mode::Write).unwrap_err();
    assert_eq!(read(folder.path(), "syntax.kinds").unwrap(), read(root(), "syntax.kinds").unwrap());
    assert_eq!(folder.path().read_dir().unwrap().count(), 2);
    format!("{error:#}")
}

#[test]
fn a_rule_that_cannot_be_expressed_is_named_and_nothing_is_written() {
    for (rules, cause) in [
        ("Berth = '=>' Name", "'=>' is neither a name nor one of the punctuators"),
        ("Berth = 'deep-water' Name", "is neither a name"),
        ("Berth = 'DEEP' Name", "starts with a capital"),
        ("Berth = '=' '#ident'", "would be lost"),
        ("Berth = Name ('!' | '?')", "give a choice of tokens a rule of its own"),
        ("Berth = Name ('=' Value? Type)?", "must be required"),
        ("Berth = '!' | Name", "between tokens or between nodes"),
        ("Berth = Name '!'?", "needs a label"),
        ("Berth = Name '!'*", "only nodes repeat"),
        ("Berth = from:Name ':' to:Name", "Name stands twice"),
        ("Berth = Value* Name", "`Name` follows the list of `Value`"),
        ("Berth = '|'? Name ('&' Value)*", "a list with separators"),
        ("Berth = Name Berth?", "holds itself"),
        ("Berth = Name Alias*", "is inline and repeats"),
        ("Berth = Name Depth?\n\n//@ inline\nDepth = '=' Value?", "is inline and optional"),
        ("//@ inline\nBerth = '!' | '?'", "cannot be `inline`"),
        ("Berth = '=' NonNullType", "is `cst-only`"),
        ("Berth = '=' Type", "cannot be named `type`"),
        ("Berth = Name name:Value", "both named `name`"),
    ] {
        let error = failure(&with_rules(rules));
        assert!(error.contains("in `Berth`") && error.contains(cause), "{rules}: {error}");
    }
}

#[test]
fn a_rule_cannot_take_the_kind_of_a_token() {
    assert!(
        failure(&with_rules("Bang = '!' Name")).contains("in `Bang`: the kind `BANG` is taken")
    );
}

#[test]
fn a_change_to_a_hand_written_rule_is_refused() {
    let folder = with_rules("Berth = Name");
    let grammar = read(folder.path(), "syntax.ungram").unwrap();
    write(folder.path(), "syntax.ungram", &grammar.replace("'[' Type ']'", "'[' Type Berth? ']'"))
        .unwrap();
    assert!(failure(&folder).contains("in `ListType`: its code is written by hand"));
}

#[test]
fn a_failure_in_the_last_step_writes_nothing() {
    // The folder lacks the sources of the C header.
    assert!(failure(&with_rules("Designator = '!' | '?'")).contains("src/ffi"));
}

#[test]
fn new_kinds_go_to_the_end_of_the_ledger_and_into_the_header() {
    let folder = with_rules("Berth = '~' Name");
    copy_tree(&root().join("src"), &folder.path().join("src")).unwrap();
    let files = generate(folder.path()).unwrap();
    let text = |path| files.iter().find(|file| file.0 == path).unwrap().1.as_str();
    let appended =
        text("syntax.kinds").strip_prefix(&read(root(), "syntax.kinds").unwrap()).unwrap();
    assert_eq!(
        appended.split_whitespace().skip(1).step_by(2).collect::<Vec<_>>(),
        ["TILDE", "BERTH"]
    );
    assert!(text(super::HEADER).contains("graphql_berth_name("));
}
