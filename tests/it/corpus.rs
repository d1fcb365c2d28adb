//! Inputs from outside: real schemas from npm packages, and the corpus if there is one.
//!
//! `GRAPHQL_CST_CORPUS` names the corpus, and CONTRIBUTING.md describes it. Only [`public_cases`]
//! needs it. To the other lists it adds further inputs.

use std::collections::BTreeMap;
use std::fs::read_to_string;
use std::path::PathBuf;

use graphql_cst::{GraphQLParser, ParserConfig, SyntaxKind, parse};

use crate::{fixture, graphql_files};

fn corpus_folder() -> Option<PathBuf> {
    std::env::var_os("GRAPHQL_CST_CORPUS").map(PathBuf::from)
}

/// The name and the text of each real file. A text that a package and the corpus both have comes once.
pub fn real() -> BTreeMap<String, String> {
    let node = fixture("../tests/node");
    let list = read_to_string(node.join("real-schemas.json")).unwrap();
    let paths: BTreeMap<String, PathBuf> = serde_json::from_str(&list).unwrap();
    let mut files = BTreeMap::new();
    for (name, path) in paths {
        let text = read_to_string(node.join("node_modules").join(path));
        files.insert(name, text.expect("run `npm install` in tests/node"));
    }
    for (path, text) in corpus_folder().iter().flat_map(|it| graphql_files(&it.join("real"))) {
        if !files.values().any(|known| *known == text) {
            files.insert(format!("corpus_{}", path.file_stem().unwrap().to_str().unwrap()), text);
        }
    }
    files
}

pub struct Case {
    pub name: String,
    pub source: String,
    pub valid: bool,
}

/// The cases of the corpus, with graphql-js's verdicts.
pub fn public_cases() -> Vec<Case> {
    let folder = corpus_folder().expect("set GRAPHQL_CST_CORPUS to the corpus folder");
    let mut cases = Vec::new();
    for entry in folder.join("cases").read_dir().unwrap() {
        for line in read_to_string(entry.unwrap().path()).unwrap().lines() {
            let case: serde_json::Value = serde_json::from_str(line).unwrap();
            let [name, source] =
                ["name", "source"].map(|key| case[key].as_str().unwrap().to_owned());
            cases.push(Case { name, source, valid: case["valid"].as_bool().unwrap() });
        }
    }
    assert!(!cases.is_empty());
    cases
}

/// The fixtures, the real files, and the cases of the corpus if there is one.
pub fn cases() -> Vec<Case> {
    let mut cases = Vec::new();
    for (folder, valid) in [("ok", true), ("validation", true), ("err", false)] {
        for (path, source) in graphql_files(&fixture(folder)) {
            cases.push(Case { name: path.display().to_string(), source, valid });
        }
    }
    cases.extend(real().into_iter().map(|(name, source)| Case { name, source, valid: true }));
    if corpus_folder().is_some() {
        cases.extend(public_cases());
    }
    cases
}

#[test]
#[ignore = "needs `npm install` in tests/node"]
fn verdicts_are_those_of_graphql_js_and_nothing_is_lost() {
    for Case { name, source, valid } in cases() {
        let tree = parse(&source);
        assert_eq!(!tree.has_errors(), valid, "{name}");
        crate::tree::check_shape(&tree.syntax(), &source);
        let document = GraphQLParser::with_config(&source, ParserConfig::lossless())
            .parse_mixed_document()
            .document;
        assert_eq!(document, tree.document(), "{name}");
        assert!(!valid || document.print_source() == source, "{name}");
    }
}

#[test]
#[ignore = "needs `npm install` in tests/node"]
fn trees_are_those_of_apollo_parser() {
    let mut compared = 0;
    for Case { name, source, valid } in cases() {
        let theirs = apollo_parser::Parser::new(&source).parse();
        if valid && theirs.errors().len() == 0 {
            assert!(theirs.green() == *parse(&source).green(), "{name}");
            compared += 1;
        }
    }
    println!("{compared} trees are equal");
    assert!(compared > 0);
}

/// One field of `pitfalls.jsonl` says in words what each case must do. These are those words as
/// checks, where the verdict and the AST do not already cover them.
#[test]
#[ignore = "needs the corpus"]
fn pitfalls_are_avoided() {
    let cases = public_cases();
    let source = |name: &str| &cases.iter().find(|case| case.name == name).expect(name).source;
    let texts = |name: &str, kind: SyntaxKind| -> Vec<String> {
        let root = parse(source(name)).syntax();
        root.descendants().filter(|node| node.kind() == kind).map(|node| node.to_string()).collect()
    };
    for (name, errors) in [
        ("number running into a name accepted", &[("invalid-number", "40px")][..]),
        ("no hint for single-quoted strings", &[("single-quoted-string", "'north'")]),
        ("reserved literal accepted as an enum value definition", &[("reserved-name", "null")]),
        ("empty delimited list accepted", &[("empty-list", "{}")]),
        ("missing required selection set not reported", &[("unexpected-token", "")]),
        (
            "misleading error for a described extension",
            &[("misplaced-description", "\"Adds tide data\"")],
        ),
        ("legacy comma-separated interfaces", &[("missing-ampersand", "Bookable")]),
        ("error inside a block abandons the rest of it", &[("unexpected-token", "=")]),
        ("no progress on an unknown top-level name", &[("unexpected-token", "marmalade")]),
        ("one mistake gives a cascade of errors", &[("unexpected-token", "$")]),
        (
            "unterminated string with multi-byte text loses characters",
            &[("unterminated-string", "\"żółw")],
        ),
        ("lone surrogate escape panics on decoding", &[("invalid-escape", "\\uDB40")]),
        (
            "several faults in a string reported as one",
            &[("invalid-escape", "\\q"), ("invalid-escape", "\\u12G4")],
        ),
        ("spans shift after a lexical error", &[("unexpected-character", "~~~")]),
        ("comment-only document shown as broken", &[("empty-document", "")]),
    ] {
        let found = graphql_cst::check(source(name));
        let found: Vec<_> =
            found.iter().map(|it| (it.code().as_str(), &source(name)[it.span().range()])).collect();
        assert_eq!(found, errors, "{name}");
    }
    use SyntaxKind::*;
    assert_eq!(texts("misleading error for a described extension", OBJECT_TYPE_EXTENSION).len(), 1);
    assert_eq!(texts("legacy comma-separated interfaces", FIELD_DEFINITION), ["seats: Int"]);
    assert_eq!(texts("error inside a block abandons the rest of it", ERROR), ["= = !"]);
    assert_eq!(texts("error inside a block abandons the rest of it", FIELD_DEFINITION).len(), 2);
    assert_eq!(texts("one mistake gives a cascade of errors", FIELD), ["hotels(city: $city)"]);
    assert_eq!(
        texts("unterminated string with multi-byte text loses characters", FIELD)[1],
        "wave"
    );
    assert_eq!(texts("spans shift after a lexical error", FIELD_DEFINITION), ["cows: Int"]);

    let text = source("lines inside a block string not counted");
    let keyword = text.find("scalar").unwrap() as u32;
    let position =
        graphql_cst::SourceMap::new(text).position(keyword, graphql_cst::ColumnUnit::Char);
    assert_eq!((position.line + 1, position.column + 1), (5, 1));

    let errors = |name, depth| {
        graphql_cst::CstParser::with_config(ParserConfig::default().with_max_depth(depth))
            .check(source(name))
            .len()
    };
    assert_eq!(errors("siblings counted as nesting depth", 3), 0);
    assert_eq!(errors("depth limit misses some recursive rules", 4), 2);
}
