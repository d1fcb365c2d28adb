//! A back end on salsa, in which a query runs again only if what it reads has changed.
//!
//! `Parse` is `Eq`, and equal parses have the same positions. So salsa may keep what was computed
//! from one, even if that holds spans.
//!
//! Run it with `cargo run --manifest-path examples/salsa/Cargo.toml`.

use std::sync::Mutex;

use graphql_cst::{ByteSpan, Parse};
use salsa::{Database, DatabaseImpl, Setter};

/// The queries that have run, to show what salsa reuses.
static RUNS: Mutex<Vec<&str>> = Mutex::new(Vec::new());

#[salsa::input]
struct File {
    text: String,
}

#[salsa::tracked]
fn parse(db: &dyn Database, file: File) -> Parse {
    RUNS.lock().unwrap().push("parse");
    graphql_cst::parse(file.text(db))
}

/// The name of each definition, and where it stands.
#[salsa::tracked]
fn outline(db: &dyn Database, file: File) -> Vec<(String, ByteSpan)> {
    RUNS.lock().unwrap().push("outline");
    let document = parse(db, file).document();
    let names = document.definitions.iter().filter_map(|definition| definition.name());
    names.map(|name| (name.to_string(), name.span)).collect()
}

/// It has no positions, so what reads it outlasts an edit that only moves definitions.
#[salsa::tracked]
fn names(db: &dyn Database, file: File) -> Vec<String> {
    RUNS.lock().unwrap().push("names");
    outline(db, file).iter().map(|(name, _)| name.clone()).collect()
}

#[salsa::tracked]
fn summary(db: &dyn Database, file: File) -> String {
    RUNS.lock().unwrap().push("summary");
    names(db, file).join(", ")
}

/// Gives the file a text, asks for its summary, and tells which queries ran.
fn update(db: &mut DatabaseImpl, file: File, text: &str) -> Vec<&'static str> {
    file.set_text(db).to(text.to_owned());
    let summary = summary(db, file);
    let mut runs = std::mem::take(&mut *RUNS.lock().unwrap());
    runs.sort_unstable();
    println!("{text:?} defines {summary}; ran {runs:?}");
    runs
}

fn main() {
    let mut db = DatabaseImpl::new();
    let file = File::new(&db, String::new());
    let all = ["names", "outline", "parse", "summary"];
    assert_eq!(update(&mut db, file, "scalar Knots"), all);

    // The same text again gives an equal parse.
    assert_eq!(update(&mut db, file, "scalar Knots"), ["parse"]);

    // A comment moves the definition, and the outline follows it.
    assert_eq!(update(&mut db, file, "# Speed\nscalar Knots"), ["names", "outline", "parse"]);
    assert_eq!(outline(&db, file)[0].1, ByteSpan::new(15, 20));

    assert_eq!(update(&mut db, file, "scalar Knots scalar Fathoms"), all);
}
