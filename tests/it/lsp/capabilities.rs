//! What a client gets depends on what it declares.

use serde_json::{Value, json};

use super::client::{Client, edited};
use super::{at, range};

const PORT: &str = r#"interface Vessel { name: String } type Ferry implements Vessel { name: String }
enum Deck { TOP } type Query { boat: Int @deprecated "*Next* <img src=x>" ferry(flag: String = "🚢", "A `Deck`" deck: Deck!): Ferry }"#;

/// A client that declares nothing and one that declares `text_document`, with what each is offered.
fn clients(text_document: Value, path: &str, text: &str) -> [(Client, Value); 2] {
    [json!({}), json!({ "textDocument": text_document })].map(|capabilities| {
        let (mut client, offered) =
            Client::start(&[("port.graphql", PORT.as_bytes())], capabilities);
        client.open(path, text);
        (client, offered)
    })
}

#[test]
fn prepare_rename_and_newer_symbol_kinds() {
    let declared = json!({ "rename": { "prepareSupport": true }, "documentSymbol": { "symbolKind": { "valueSet": [22] } } });
    let found = clients(declared, "a.graphql", "enum Tide { EBB }").map(|(mut client, offered)| {
        json!([
            offered["renameProvider"],
            client.ask_about("a.graphql", "documentSymbol", json!({}))[1]["kind"]
        ])
    });
    assert_eq!(found, [json!([true, 14]), json!([{ "prepareProvider": true }, 22])]);
}

#[test]
fn deprecated_uses_are_struck_and_unused_things_are_faded() {
    let declared = json!({ "publishDiagnostics": { "tagSupport": { "valueSet": [1, 2] } } });
    let text = "query A($a: Int) { boat } fragment F on Ferry { name }";
    let tags = clients(declared, "a.graphql", text).map(|(mut client, _)| {
        let found =
            client.diagnostics("a.graphql", &["unused-variable", "deprecated", "unused-fragment"]);
        Value::from_iter(
            found["diagnostics"].as_array().unwrap().iter().map(|it| it["tags"].clone()),
        )
    });
    assert_eq!(tags, [json!([null, null, null]), json!([[1], [2], [1]])]);
}

#[test]
fn completion_has_snippets_markdown_and_tags() {
    let item = json!({ "snippetSupport": true, "documentationFormat": ["markdown"], "tagSupport": { "valueSet": [1] } });
    let found = clients(json!({ "completion": { "completionItem": item } }), "a.ts", "gql`{  }`")
        .map(|(mut client, _)| {
            assert_eq!(client.ask_about("a.ts", "completion", at(0, 1)), json!([]));
            let items = client.ask_about("a.ts", "completion", at(0, 6));
            let [.., ferry, boat] = &items.as_array().unwrap()[..] else { panic!("{items}") };
            assert!(ferry["sortText"].as_str() < boat["sortText"].as_str());
            json!([
                ferry["textEdit"]["newText"],
                ferry["insertTextFormat"],
                ferry["documentation"],
                boat["tags"]
            ])
        });
    let markdown = json!({ "kind": "markdown", "value": "*Next* &lt;img src=x>" });
    assert_eq!(
        found,
        [
            json!(["ferry", null, "*Next* <img src=x>", null]),
            json!(["ferry(deck: $1) {\n\t$0\n}", 2, markdown, [1]])
        ]
    );
}

#[test]
fn signature_help_marks_the_argument() {
    let information = json!({ "parameterInformation": { "labelOffsetSupport": true } });
    let declared = json!({ "signatureHelp": { "signatureInformation": information } });
    let found = clients(declared, "a.graphql", "{ ferry(deck: ) }").map(|(mut client, _)| {
        let help = client.ask_about("a.graphql", "signatureHelp", at(0, 14));
        assert_eq!(help["activeParameter"], 1);
        help["signatures"][0]["parameters"][1]["label"].clone()
    });
    assert_eq!(found, [json!("deck: Deck!"), json!([27, 38])]);
}

#[test]
fn code_actions_carry_their_edits_and_keep_to_the_kinds_asked_for() {
    let kinds = json!({ "codeActionKind": { "valueSet": ["quickfix", "refactor"] } });
    let text = "const a = gql`{ ferry(deck: TOP) { nam } }`";
    let [(_, plain), (mut client, offered)] =
        clients(json!({ "codeAction": { "codeActionLiteralSupport": kinds } }), "a.tsx", text);
    assert!(plain["codeActionProvider"].is_null() && offered["codeActionProvider"].is_object());
    let uri = client.uri("a.tsx");
    let mut actions = |only: &str| {
        let context = json!({ "diagnostics": [], "only": [only] });
        client.ask_about(
            "a.tsx",
            "codeAction",
            json!({ "range": range(0, 35, 38), "context": context }),
        )
    };
    let fix = &actions("quickfix")[0];
    assert_eq!(fix["diagnostics"][0]["code"], "unknown-field");
    assert_eq!(edited(text, &fix["edit"]["changes"][&uri]), text.replace("nam", "name"));
    assert_eq!(actions("refactor")[0]["kind"], "refactor.extract");
    assert_eq!(actions("source"), json!([]));
}

#[test]
fn highlights_and_implementations_are_found() {
    let (mut client, _) = Client::start(&[("port.graphql", PORT.as_bytes())], json!({}));
    assert_eq!(
        client.ask_about("port.graphql", "documentHighlight", at(0, 10)),
        json!([{ "range": range(0, 10, 16), "kind": 3 }, { "range": range(0, 56, 62), "kind": 2 }])
    );
    assert_eq!(
        client.ask_about("port.graphql", "implementation", at(0, 10)),
        json!([{ "uri": client.uri("port.graphql"), "range": range(0, 39, 44) }])
    );
}
