//! After an edit, a workspace answers as a fresh one does.
#![no_main]

use graphql_cst::ide::Workspace;

fn answers(workspace: &Workspace, offset: u32) -> String {
    let whole =
        (workspace.diagnostics("a"), workspace.semantic_tokens("a"), workspace.folding_ranges("a"));
    let at_cursor = (
        workspace.hover("a", offset),
        workspace.rename("a", offset, "b"),
        workspace.completions("a", offset),
    );
    format!(
        "{whole:?} {at_cursor:?} {:?} {:?}",
        workspace.selection_ranges("a", offset),
        workspace.document_symbols("a")
    )
}

libfuzzer_sys::fuzz_target!(|input: &str| {
    let Some((text, edit, _)) = graphql_cst_fuzz::edit(input) else { return };
    let [mut edited, mut fresh] =
        [(); 2].map(|()| Workspace::with_config(graphql_cst_fuzz::config(input)));
    edited.set_file("a", &text);
    edited.diagnostics("a");
    edited.edit("a", &edit).unwrap();
    fresh.set_file("a", edited.file("a").unwrap().text());
    let offset = edit.range().start().into();
    assert_eq!(answers(&edited, offset), answers(&fresh, offset));
});
