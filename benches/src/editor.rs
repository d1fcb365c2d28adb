//! What an editor waits for, in a workspace of one schema and one file of operations.

use std::hint::black_box;

use graphql_cst::ide::Workspace;
use graphql_cst_benches::contenders::APOLLO;
use graphql_cst_benches::input::Input;

use crate::edits::keystrokes;
use crate::heap;
use crate::measure::{self, quantile};

pub fn run(schema: &Input, operations: &Input) {
    let files = [schema, operations];
    let check_all =
        |workspace: &Workspace| _ = black_box(files.map(|file| workspace.validate(&file.name)));
    let start = || {
        let mut workspace = Workspace::new();
        files.iter().for_each(|file| workspace.set_file(&file.name, file.text()));
        check_all(&workspace);
        workspace
    };
    let (mut workspace, memory) = heap::counting(|| (start(), heap::live()));
    let whole = measure::medians(&[Box::new(|| APOLLO.run(schema)), Box::new(|| drop(start()))]);

    let row = |label: String, samples: &[f64]| {
        let [median, slow] = [0.5, 0.99].map(|share| quantile(samples, share));
        (
            label,
            vec![
                format!("{:.2}", median * 1e3),
                format!("{:.2}", slow * 1e3),
                format!("{:.3}", median / whole[0]),
            ],
        )
    };
    let mut rows = Vec::new();
    for file in files {
        let edits = keystrokes(file.text(), 1000);
        let samples = edits.iter().map(|edit| {
            measure::time(|| {
                workspace.edit(&file.name, edit).expect("a valid edit");
                check_all(&workspace);
            })
        });
        rows.push(row(
            format!("keystroke in {}, to both files' diagnostics", file.name),
            &samples.collect::<Vec<_>>(),
        ));

        // Most of a file is strings and comments, where there is nothing to complete or to time.
        let offsets = edits.iter().step_by(2).map(|edit| u32::from(edit.range().start()));
        let offsets =
            offsets.filter(|&offset| !workspace.completions(&file.name, offset).items.is_empty());
        let samples =
            offsets.map(|offset| measure::time(|| drop(workspace.completions(&file.name, offset))));
        rows.push(row(format!("completion in {}", file.name), &samples.collect::<Vec<_>>()));
    }
    measure::table(
        "editor",
        &["median ms", "99th percentile ms", "median, in apollo-parser parses of the schema"],
        rows,
    );
    println!("Start-up to the first diagnostics: {:.0} ms, {memory:.0} MiB.", whole[1] * 1e3);
}
