//! Which files the server has, and how it follows the disk and the editor.

use serde_json::{Value, json};

use super::client::Client;
use super::{position, range, watching};

const SEA: &str = "type Query { tide: Float }";
const CONFIG: &str = "schema: sea.graphql\ndocuments: app/**";

fn rename(client: &mut Client, path: &str, column: u32) -> Value {
    let document = json!({ "uri": client.uri(path) });
    let request =
        json!({ "textDocument": document, "position": position(0, column), "newName": "level" });
    client.request("textDocument/rename", request)
}

fn tell(client: &mut Client, path: &str) {
    let changes = json!([{ "uri": client.uri(path), "type": 2 }]);
    client.notify("workspace/didChangeWatchedFiles", json!({ "changes": changes }));
}

/// Each file that has just been sent diagnostics, with their codes.
fn published(client: &mut Client) -> Value {
    let codes = |all: Vec<Value>| Value::from_iter(all.iter().map(|it| it["code"].clone()));
    client.take_published().into_iter().map(|(path, all)| (path, codes(all))).collect()
}

#[test]
fn a_keystroke_publishes_only_what_it_changes() {
    let files = [("sea.graphql", SEA), ("a.graphql", "{ wind }"), ("b.graphql", "{ fog }")];
    let mut client = Client::start_among(&files, watching());
    client.open("sea.graphql", SEA);
    client.take_published();
    client.change("sea.graphql", 2, json!([{ "range": range(0, 13, 13), "text": "wind: Int " }]));
    assert_eq!(published(&mut client), json!({ "sea.graphql": [], "a.graphql": [] }));
}

#[test]
fn an_event_reads_only_the_file_that_it_names() {
    let files = [("sea.graphql", SEA), ("a.graphql", "{ tide }"), ("b.graphql", "{ tide }")];
    let mut client = Client::start_among(&files, watching());
    client.save("a.graphql", "{ wind }");
    client.save("b.graphql", "{ wind }");
    tell(&mut client, "a.graphql");
    assert_eq!(published(&mut client), json!({ "a.graphql": ["unknown-field"] }));
}

#[test]
fn a_config_is_followed_and_has_its_own_problems() {
    let files = [
        ("sea.graphql", SEA),
        ("air.graphql", "type Query { wind: Int }"),
        ("app/a.graphql", "{ wind }"),
        (".graphqlrc", CONFIG),
    ];
    let mut client = Client::start_among(&files, json!({}));
    client.diagnostics("app/a.graphql", &["unknown-field"]);
    client.save(".graphqlrc", CONFIG.replace("sea", "air"));
    client.diagnostics("app/a.graphql", &[]);

    client.save(".graphqlrc", "\u{FEFF}schema: sky.graphql\ndocuments: app/**");
    let problem = client.diagnostics(".graphqlrc", &["missing-file"]);
    assert_eq!(problem["diagnostics"][0]["range"], range(0, 8, 19));
    client.save("sky.graphql", SEA);
    client.diagnostics(".graphqlrc", &[]);
    client.diagnostics("app/a.graphql", &["unknown-field"]);
}

#[test]
fn a_json_schema_in_an_ignored_folder_is_followed_from_its_first_appearance() {
    let files = [
        (".gitignore", "out"),
        ("out/deep/keep", ""),
        (".graphqlrc", "schema: out/deep/sea.json\ndocuments: '*.gql'"),
        ("a.gql", "{ wind }"),
    ];
    let mut client = Client::start_among(&files, json!({}));
    let schema = |field: &str| {
        let field =
            json!({ "name": field, "args": [], "type": { "kind": "SCALAR", "name": "Int" } });
        let query =
            json!({ "kind": "OBJECT", "name": "Query", "fields": [field], "interfaces": [] });
        json!({ "__schema": { "queryType": { "name": "Query" }, "types": [query], "directives": [] } })
    };
    client.save("out/deep/sea.json", schema("tide").to_string());
    client.diagnostics("a.gql", &["unknown-field"]);
    client.save("out/deep/sea.json", schema("wind").to_string());
    client.diagnostics("a.gql", &[]);
}

#[test]
fn a_folder_that_moves_takes_its_files_along() {
    let mut client =
        Client::start_among(&[("sea.graphql", SEA), ("old/in/a.graphql", "{ wind }")], json!({}));
    client.diagnostics("old/in/a.graphql", &["unknown-field"]);
    std::fs::rename(client.folder.path().join("old"), client.folder.path().join("new")).unwrap();
    client.diagnostics("old/in/a.graphql", &[]);
    client.diagnostics("new/in/a.graphql", &["unknown-field"]);
    client.save("new/in/a.graphql", "{ tide }");
    client.diagnostics("new/in/a.graphql", &[]);
}

#[test]
fn an_import_is_read_as_it_is_typed_and_followed_in_its_package() {
    let files =
        [("sea.graphql", SEA), ("node_modules/kit/f.graphql", "fragment F on Query { tide }")];
    let mut client = Client::start_among(&files, watching());
    client.open("a.graphql", "{ ...F }");
    client.diagnostics("a.graphql", &["unknown-fragment"]);
    client.change(
        "a.graphql",
        2,
        json!([{ "range": range(0, 0, 0), "text": "#import 'kit/f.graphql'\n" }]),
    );
    client.diagnostics("a.graphql", &[]);
    client.save("node_modules/kit/f.graphql", "fragment G on Query { tide }");
    client.diagnostics("a.graphql", &["unknown-fragment"]);
}

#[test]
fn the_sole_project_adopts_an_open_file_while_that_has_no_types() {
    let files = [
        ("sea.graphql", SEA),
        (".graphqlrc", CONFIG),
        ("app/a.graphql", "{ wind }"),
        ("b.graphql", "{ fog }"),
    ];
    let mut client = Client::start_among(&files, watching());
    assert_eq!(published(&mut client), json!({ "app/a.graphql": ["unknown-field"] }));
    client.open("b.graphql", "{ fog }");
    client.open_as("untitled:Untitled-1", "typescript", "gql`{ fog }`");
    assert_eq!(
        published(&mut client),
        json!({ "b.graphql": ["unknown-field"], "untitled:Untitled-1": ["unknown-field"] })
    );
    client.change("b.graphql", 2, json!([{ "text": "type Query { wind: Int }" }]));
    assert_eq!(published(&mut client), json!({ "b.graphql": [] }));
}

#[test]
fn a_file_that_is_not_saved_yet_is_in_the_project_of_its_path() {
    let config = "projects:\n  air: { schema: air.graphql, documents: 'air/**' }\n  sea: { schema: sea.graphql, documents: 'sea/**' }";
    let files = [
        (".graphqlrc", config),
        ("air.graphql", "type Query { wind: Int }"),
        ("sea.graphql", SEA),
        ("air/keep", ""),
        ("sea/keep", ""),
    ];
    let mut client = Client::start_among(&files, watching());
    client.open("sea/new.graphql", "{ wind }");
    assert_eq!(published(&mut client), json!({ "sea/new.graphql": ["unknown-field"] }));
    client.close("sea/new.graphql");
    assert_eq!(published(&mut client), json!({ "sea/new.graphql": [] }));
}

#[test]
fn markdown_is_validated_only_if_a_config_lists_it() {
    let text = "```graphql\n{ wind }\n```\n";
    let config = "schema: sea.graphql\ndocuments: app/*.md";
    let files = [("sea.graphql", SEA), (".graphqlrc", config), ("app/a.md", text), ("b.md", text)];
    let mut client = Client::start_among(&files, watching());
    client.open_as("b.md", "markdown", text);
    assert_eq!(published(&mut client), json!({ "app/a.md": ["unknown-field"], "b.md": [] }));
}

#[test]
fn with_no_root_the_folder_of_an_open_file_is_read() {
    let mut client = Client::spawn(&[("sea.graphql", SEA.as_bytes())]);
    client.ask("initialize", json!({ "rootUri": null, "capabilities": {} }));
    client.notify("initialized", json!({}));
    client.open("a.graphql", "{ wind }");
    client.diagnostics("a.graphql", &["unknown-field"]);
}

#[test]
fn a_file_that_cannot_be_decoded_says_so_and_stops_a_rename() {
    let files: [(_, &[u8]); 2] =
        [("sea.graphql", SEA.as_bytes()), ("a.graphql", b"{ tide } # mar\xE9e")];
    let (mut client, _) = Client::start(&files, watching());
    assert_eq!(published(&mut client), json!({ "a.graphql": ["undecodable"] }));
    let refusal = rename(&mut client, "sea.graphql", 13);
    assert!(
        refusal["error"]["message"]
            .as_str()
            .unwrap()
            .contains("a.graphql, which cannot be decoded")
    );
    client.save("a.graphql", "{ tide }");
    tell(&mut client, "a.graphql");
    assert_eq!(published(&mut client), json!({ "a.graphql": [] }));
}

#[test]
fn a_rename_has_versions_and_trusts_no_size_or_time() {
    let mut capabilities = watching();
    capabilities["workspace"]["workspaceEdit"] = json!({ "documentChanges": true });
    let files = [("sea.graphql", SEA), ("a.graphql", "\u{FEFF}{ tide   }")];
    let mut client = Client::start_among(&files, capabilities);
    client.open("sea.graphql", SEA);
    client.change("sea.graphql", 7, json!([]));
    let path = client.folder.path().join("a.graphql");
    let time = path.metadata().unwrap().modified().unwrap();
    client.save("a.graphql", "\u{FEFF}{   tide }");
    std::fs::File::options().write(true).open(path).unwrap().set_modified(time).unwrap();
    let change = |uri: String, version: Value, start: u32| {
        let edit = json!({ "range": range(0, start, start + 4), "newText": "level" });
        json!({ "textDocument": { "uri": uri, "version": version }, "edits": [edit] })
    };
    let changes = [
        change(client.uri("a.graphql"), Value::Null, 4),
        change(client.uri("sea.graphql"), json!(7), 13),
    ];
    assert_eq!(
        rename(&mut client, "sea.graphql", 13)["result"],
        json!({ "documentChanges": changes })
    );
}

#[test]
fn an_old_version_is_neither_validated_nor_renamed_in() {
    let mut client = Client::start_among(&[("sea.graphql", SEA)], watching());
    let old = "git:/sea.graphql?ref=HEAD";
    client.open(old, "type Query { tide: Flot }");
    assert_eq!(published(&mut client), json!({ old: [] }));
    assert_eq!(rename(&mut client, old, 13)["error"]["code"], -32803);
}

#[test]
#[cfg(unix)]
fn a_linked_file_is_one_file_under_the_uri_last_used() {
    let mut client =
        Client::start_among(&[("sea.graphql", SEA), ("a.graphql", "{ tide }")], watching());
    std::os::unix::fs::symlink("sea.graphql", client.folder.path().join("link.graphql")).unwrap();
    let renamed = |client: &mut Client| {
        let changes = rename(client, "a.graphql", 2)["result"]["changes"].take();
        Vec::from_iter(
            changes
                .as_object()
                .unwrap()
                .keys()
                .map(|it| client.path(&json!(it)))
                .collect::<std::collections::BTreeSet<_>>(),
        )
    };
    client.open("link.graphql", SEA);
    assert_eq!(renamed(&mut client), ["a.graphql", "link.graphql"]);

    // Each buffer has a text of its own.
    client.open("sea.graphql", &format!("\n{SEA}"));
    assert_eq!(
        client.ask_about("link.graphql", "hover", super::at(0, 13))["range"],
        range(0, 13, 17)
    );
    assert_eq!(
        client.ask_about("sea.graphql", "hover", super::at(1, 13))["range"],
        range(1, 13, 17)
    );
    client.close("link.graphql");
    assert_eq!(renamed(&mut client), ["a.graphql", "sea.graphql"]);
}

/// VS Code writes `c%3A`, and Neovim and Helix write `C:`.
#[test]
#[cfg(windows)]
fn a_drive_letter_may_have_either_case_and_is_sent_back_as_it_came() {
    for [drive, other] in [["c%3A", "C:"], ["C%3A", "c:"]] {
        let mut client = Client::spawn(&[("sea.graphql", SEA.as_bytes()), ("a.graphql", b"{ b }")]);
        let root = client.uri("");
        assert!(root.starts_with("file:///C%3A"), "the temporary folder is not on C:");
        let uri = |drive, name| root.replace("C%3A", drive) + name;
        client.ask("initialize", json!({ "rootUri": uri(drive, ""), "capabilities": watching() }));
        client.notify("initialized", json!({}));
        client.diagnostics(&uri(drive, "a.graphql"), &["unknown-field"]);

        client.open(&uri(other, "a.graphql"), "{ tide }");
        client.diagnostics(&uri(other, "a.graphql"), &[]);
        let found = client.ask_about(&uri(drive, "a.graphql"), "definition", super::at(0, 2));
        assert_eq!(found[0]["uri"], uri(drive, "sea.graphql"));
    }
}

#[test]
#[cfg(unix)]
fn files_in_a_linked_root_are_named_through_the_link() {
    let mut client =
        Client::spawn(&[("real/sea.graphql", SEA.as_bytes()), ("real/a.graphql", b"{ wind }")]);
    std::os::unix::fs::symlink("real", client.folder.path().join("link")).unwrap();
    client.ask("initialize", json!({ "rootUri": client.uri("link"), "capabilities": watching() }));
    client.notify("initialized", json!({}));
    assert_eq!(published(&mut client), json!({ "link/a.graphql": ["unknown-field"] }));
    std::fs::remove_file(client.folder.path().join("real/a.graphql")).unwrap();
    tell(&mut client, "link/a.graphql");
    assert_eq!(published(&mut client), json!({ "link/a.graphql": [] }));
}
