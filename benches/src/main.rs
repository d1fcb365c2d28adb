//! Prints the tables of docs/performance.md.

mod edits;
mod heap;
mod measure;
mod parsers;

use std::error::Error;
use std::path::Path;

use graphql_cst_benches::input::Input;

const USAGE: &str = "usage: graphql-cst-benches FOLDER [parsers | edits]...";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (folder, chosen) = arguments.split_first().ok_or(USAGE)?;
    let folder = Path::new(folder);
    let all = ["parsers", "edits"].map(String::from);
    for section in if chosen.is_empty() { &all } else { chosen } {
        match section.as_str() {
            "parsers" => parsers::run(&Input::files_and_operations(folder)?),
            "edits" => edits::run(&Input::files(folder)?),
            _ => return Err(USAGE.into()),
        }
    }
    Ok(())
}
