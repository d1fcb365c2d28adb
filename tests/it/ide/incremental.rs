use fastrand::Rng;
use graphql_cst::ide::Workspace;
use graphql_cst::{SourceMap, TextEdit};
use proptest::prelude::*;

use crate::generate::{self, Layout};
use crate::reparse::range;
use crate::{HARBOUR, properties};

const FILES: [&str; 4] = ["a/one", "a/two", "b/one", "top"];

fn answers(workspace: &Workspace, file: &str, offset: u32) -> String {
    let at_cursor = (
        workspace.hover(file, offset),
        workspace.definition(file, offset),
        workspace.references(file, offset, true),
        workspace.rename(file, offset, "tide"),
        workspace.completions(file, offset),
        workspace.selection_ranges(file, offset),
    );
    let whole = (
        workspace.document_symbols(file),
        workspace.folding_ranges(file),
        workspace.semantic_tokens(file),
    );
    format!(
        "{at_cursor:?} {whole:?} {:?} {:?}",
        workspace.workspace_symbols("e"),
        FILES.map(|file| workspace.diagnostics(file))
    )
}

fn change(rng: &mut Rng, workspace: &mut Workspace, file: &str) {
    let text = workspace.file(file).map_or("", |it| it.text()).to_owned();
    match rng.u32(..12) {
        0 => _ = workspace.remove_file(file),
        1 => workspace.set_file(file, HARBOUR),
        2 => workspace.set_file(file, &generate::document(rng.u64(..), Layout::Tidy)),
        3 => {
            let mut paragraphs: Vec<_> = text.split("\n\n").collect();
            rng.shuffle(&mut paragraphs);
            workspace.set_file(file, &paragraphs.join("\n\n"));
        }
        _ => {
            let (old, new) = generate::edit(rng, &text);
            workspace.edit(file, &TextEdit::replace(range(old), new)).unwrap();
        }
    }
}

proptest! {
    #![proptest_config(properties(40))]

    #[test]
    fn edits_give_the_answers_of_a_fresh_workspace(seed: u64) {
        let (mut rng, mut workspace) = (Rng::with_seed(seed), Workspace::new());
        let (schema, operations) = HARBOUR.split_at(HARBOUR.find("query Arrivals").unwrap());
        workspace.set_file(FILES[0], schema);
        workspace.set_file(FILES[1], operations);
        workspace.set_file(FILES[2], &generate::document(seed, Layout::Tidy));
        for _ in 0..40 {
            let file = *rng.choice(&FILES).unwrap();
            change(&mut rng, &mut workspace, file);
            let mut fresh = Workspace::new();
            for file in workspace.files() {
                prop_assert_eq!(file.source_map(), &SourceMap::new(file.text()));
                fresh.set_file(file.name(), file.text());
            }
            let file = rng.choice(&FILES).unwrap();
            let offset = rng.u32(..=workspace.file(file).map_or(0, |it| it.text().len() as u32));
            let [ours, theirs] = [&workspace, &fresh].map(|it| answers(it, file, offset));
            let same = ours.bytes().zip(theirs.bytes()).take_while(|(a, b)| a == b).count().saturating_sub(100);
            prop_assert!(ours == theirs, "{:.300?}\n{:.300?}", ours.get(same..), theirs.get(same..));
        }
    }
}

proptest! {
    #![proptest_config(properties(2000))]

    #[test]
    fn the_source_map_follows_edits(parts in ["[aé🍐\r\n]{0,4}", "[aé🍐\r\n]{0,3}", "[aé🍐\r\n]{0,4}", "[aé🍐\r\n]{0,3}"]) {
        let [before, old, after, new] = parts;
        let mut workspace = Workspace::new();
        workspace.set_file("a", &format!("{before}{old}{after}"));
        workspace.edit("a", &TextEdit::replace(range(before.len()..before.len() + old.len()), &new)).unwrap();
        prop_assert_eq!(workspace.file("a").unwrap().source_map(), &SourceMap::new(&format!("{before}{new}{after}")));
    }
}

#[test]
fn the_deepest_documents_are_queried_on_a_small_stack() {
    crate::limits::on_a_small_stack(|| {
        for text in crate::limits::deepest() {
            let mut workspace = Workspace::new();
            workspace.set_file(FILES[0], &text);
            assert!(!answers(&workspace, FILES[0], text.len() as u32 / 2).is_empty());
        }
    });
}
