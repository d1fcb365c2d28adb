//! A client that drives the real server over pipes.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::Child;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use serde_json::{Value, json};
use tempfile::TempDir;

pub struct Client {
    pub folder: TempDir,
    server: Child,
    incoming: Receiver<Value>,
    unread: VecDeque<Value>,
    last_id: u32,
}

fn read_message(output: &mut impl BufRead) -> Option<Value> {
    let header = output.lines().map_while(Result::ok).take_while(|line| !line.is_empty()).last()?;
    let length = header.strip_prefix("Content-Length: ").unwrap().parse().unwrap();
    serde_json::from_reader(output.take(length)).unwrap()
}

pub fn frame(mut message: Value) -> String {
    message["jsonrpc"] = "2.0".into();
    format!("Content-Length: {}\r\n\r\n{message}", message.to_string().len())
}

impl Client {
    /// Starts a server beside these files, and says nothing to it.
    pub fn spawn(files: &[(&str, &[u8])]) -> Self {
        Self::spawn_with("lsp", files)
    }

    pub fn spawn_with(arguments: &str, files: &[(&str, &[u8])]) -> Self {
        let folder = crate::cli::folder(files);
        let mut server = crate::cli::command(folder.path(), arguments).spawn().unwrap();
        let (mut output, (sender, incoming)) =
            (BufReader::new(server.stdout.take().unwrap()), mpsc::channel());
        std::thread::spawn(move || {
            while read_message(&mut output).is_some_and(|it| sender.send(it).is_ok()) {}
        });
        Self { folder, server, incoming, unread: VecDeque::new(), last_id: 0 }
    }

    /// Also gives what the server can do.
    pub fn start(files: &[(&str, &[u8])], capabilities: Value) -> (Self, Value) {
        let mut client = Self::spawn(files);
        let result = client
            .ask("initialize", json!({ "rootUri": client.uri(""), "capabilities": capabilities }));
        client.notify("initialized", json!({}));
        (client, result["capabilities"].clone())
    }

    pub fn uri(&self, path: &str) -> String {
        let folder = self.folder.path().to_str().unwrap().replace('\\', "/").replace(':', "%3A");
        format!("file:///{}/{path}", folder.trim_start_matches('/'))
    }

    pub fn write(&mut self, text: &str) {
        self.server.stdin.as_mut().unwrap().write_all(text.as_bytes()).unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.write(&frame(json!({ "method": method, "params": params })));
    }

    /// The first message, read or yet to come, that `wanted` accepts.
    pub fn wait_for(&mut self, wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            if let Some(index) = self.unread.iter().position(&wanted) {
                return self.unread.remove(index).unwrap();
            }
            let next = self.incoming.recv_timeout(Duration::from_secs(60));
            self.unread.push_back(
                next.unwrap_or_else(|_| panic!("no such message among {:?}", self.unread)),
            );
        }
    }

    /// The whole response.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.last_id += 1;
        let id = self.last_id;
        self.write(&frame(json!({ "id": id, "method": method, "params": params })));
        self.wait_for(|it| it["id"] == id && it["method"].is_null())
    }

    pub fn ask(&mut self, method: &str, params: Value) -> Value {
        let response = self.request(method, params);
        response.get("result").unwrap_or_else(|| panic!("{response}")).clone()
    }

    /// Asks `textDocument/{method}` about a file.
    pub fn ask_about(&mut self, path: &str, method: &str, mut params: Value) -> Value {
        params["textDocument"] = json!({ "uri": self.uri(path) });
        self.ask(&format!("textDocument/{method}"), params)
    }

    pub fn open(&mut self, path: &str, text: &str) {
        let document =
            json!({ "uri": self.uri(path), "languageId": "graphql", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub fn change(&mut self, path: &str, version: u32, changes: Value) {
        let document = json!({ "uri": self.uri(path), "version": version });
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": changes }),
        );
    }

    /// Waits until a file's diagnostics have these codes, and gives them.
    pub fn diagnostics(&mut self, path: &str, codes: &[&str]) -> Value {
        let uri = self.uri(path);
        loop {
            let message = self.wait_for(|it| {
                it["method"] == "textDocument/publishDiagnostics" && it["params"]["uri"] == uri
            });
            if message["params"]["diagnostics"]
                .as_array()
                .unwrap()
                .iter()
                .map(|it| &it["code"])
                .eq(codes)
            {
                return message["params"].clone();
            }
        }
    }

    pub fn exit(mut self) -> i32 {
        self.notify("exit", Value::Null);
        self.server.wait().unwrap().code().unwrap()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        // Waiting closes the server's input, at the end of which it must stop by itself.
        self.server.wait().unwrap();
    }
}
