//! What the client and the server agree on at the start.

use std::path::PathBuf;

use graphql_cst::ColumnUnit;
use lsp_server::{Request, RequestId};
use serde_json::{Value, json};

use super::{encode, uri};

/// What the client can do.
#[derive(Clone, Copy, Default)]
pub struct Client {
    counts_bytes: bool,
    pub reads_markdown: bool,
    pub nests_symbols: bool,
    pub watches_files: bool,
}

impl Client {
    pub fn new(capabilities: &Value) -> Self {
        let list =
            |path| capabilities.pointer(path).and_then(Value::as_array).into_iter().flatten();
        let has = |path| capabilities.pointer(path) == Some(&Value::Bool(true));
        Self {
            counts_bytes: list("/general/positionEncodings")
                .find(|it| *it == "utf-8" || *it == "utf-16")
                .is_some_and(|it| it == "utf-8"),
            reads_markdown: list("/textDocument/hover/contentFormat").any(|it| it == "markdown"),
            nests_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            watches_files: has("/workspace/didChangeWatchedFiles/dynamicRegistration"),
        }
    }

    pub fn unit(self) -> ColumnUnit {
        if self.counts_bytes { ColumnUnit::Utf8 } else { ColumnUnit::Utf16 }
    }

    pub fn initialize_result(self) -> Value {
        const INCREMENTAL: u8 = 2;
        json!({
            "serverInfo": { "name": "graphql-cst", "version": env!("CARGO_PKG_VERSION") },
            "capabilities": {
                "positionEncoding": if self.counts_bytes { "utf-8" } else { "utf-16" },
                "textDocumentSync": { "openClose": true, "change": INCREMENTAL },
                "completionProvider": { "triggerCharacters": ["$", "@", ".", "(", ":"] },
                "hoverProvider": true,
                "definitionProvider": true,
                "referencesProvider": true,
                "renameProvider": { "prepareProvider": true },
                "documentSymbolProvider": true,
                "workspaceSymbolProvider": true,
                "foldingRangeProvider": true,
                "selectionRangeProvider": true,
                "documentFormattingProvider": true,
                "documentRangeFormattingProvider": true,
                "semanticTokensProvider": {
                    "legend": { "tokenTypes": encode::TOKEN_TYPES, "tokenModifiers": encode::TOKEN_MODIFIERS },
                    "full": true,
                },
                "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } },
            },
        })
    }
}

/// Asks the client to tell of changes to GraphQL files.
pub fn watch_request() -> Request {
    let options = json!({ "watchers": [{ "globPattern": "**/*.{graphql,graphqls,gql}" }] });
    let registration = json!({ "id": "files", "method": "workspace/didChangeWatchedFiles", "registerOptions": options });
    Request::new(
        RequestId::from(1),
        "client/registerCapability".to_owned(),
        json!({ "registrations": [registration] }),
    )
}

/// The workspace folders in the parameters of `initialize`, however old the client is.
pub fn folders(parameters: &Value) -> Vec<PathBuf> {
    let listed = folder_list(&parameters["workspaceFolders"]);
    let root = parameters["rootUri"]
        .as_str()
        .map(uri::to_name)
        .or(parameters["rootPath"].as_str().map(str::to_owned));
    if listed.is_empty() { root.into_iter().map(PathBuf::from).collect() } else { listed }
}

pub fn folder_list(list: &Value) -> Vec<PathBuf> {
    list.as_array()
        .into_iter()
        .flatten()
        .filter_map(|folder| Some(uri::to_name(folder["uri"].as_str()?).into()))
        .collect()
}
