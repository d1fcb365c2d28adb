//! Whether time grows linearly: each shape of input at one size, and at ten times that.

use std::hint::black_box;

use graphql_cst::format::{FormatOptions, format};
use graphql_cst::ide::Workspace;
use graphql_cst::{GraphQLParser, ParserConfig, parse};
use graphql_cst_benches::input::Input;

use crate::measure::{self, quantile};

/// What comes before, what is repeated, and what comes after.
const SHAPES: &[(&str, [&str; 3])] = &[
    ("aliases, on one line", ["{", " a: b", "}"]),
    ("one list", ["{ a(b: [", "1 ", "]) }"]),
    ("one token", ["\"", "aaaaaaaaaa", "\" scalar A"]),
    ("commented fields", ["{", "a # b\n", "}"]),
    ("definitions of one name", ["", "type A { a: A }\n", ""]),
    ("errors", ["type A {", "\n  a B", "}"]),
    ("bad escapes", ["\"", "\\q", "\" scalar A"]),
    ("unclosed definitions", ["", "query A {\n", ""]),
    ("unclosed parentheses", ["{", " a(b", ""]),
    ("unclosed block strings", ["", "type A {\n  \"\"\"\n  a: B\n}\n", ""]),
    ("escaped block quotes", ["", "\\\"\"\"\n", ""]),
    ("open brackets", ["{ a(b: ", "[", ""]),
];

type Job = (&'static str, fn(&str));

const JOBS: &[Job] = &[
    ("`check`", |text| drop(black_box(graphql_cst::check(text)))),
    ("`parse`", |text| drop(black_box(parse(text)))),
    ("lossless AST, printed", |text| {
        black_box(
            GraphQLParser::with_config(text, ParserConfig::lossless())
                .parse_mixed_document()
                .document
                .print_source(),
        );
    }),
    ("`format`", |text| drop(black_box(format(&parse(text), FormatOptions::default())))),
    ("workspace diagnostics", |text| {
        let mut workspace = Workspace::new();
        workspace.set_file("a", text);
        black_box(workspace.diagnostics("a"));
    }),
];

pub fn run(inputs: &[Input]) {
    let largest = inputs.iter().max_by_key(|input| input.text().len()).expect("there is an input");
    let mut cases = vec![(
        format!("{}, 1 and 10 times", largest.name),
        [1, 10].map(|count| largest.text().repeat(count)),
    )];
    let nested = |depth| ("{a".repeat(depth) + &"}".repeat(depth)).repeat(400);
    cases.push(("400 queries, nested 25 and 250 deep".to_owned(), [25, 250].map(nested)));
    for (name, [before, unit, after]) in SHAPES {
        let text = |count| format!("{before}{}{after}", unit.repeat(count));
        cases.push(((*name).to_owned(), [100_000, 1_000_000].map(text)));
    }
    let rows = cases.iter().map(|(name, texts)| {
        let cell = |(_, job): &Job| {
            let [small, large] = texts
                .each_ref()
                .map(|text| quantile(&[(); 3].map(|()| measure::time(|| job(text))), 0.5));
            format!("{:.0} ({:.0}×)", large * 1e3, large / small)
        };
        (name.clone(), JOBS.iter().map(cell).collect())
    });
    measure::table(
        "ms at the larger size (growth)",
        &JOBS.iter().map(|job| job.0).collect::<Vec<_>>(),
        rows,
    );
}
