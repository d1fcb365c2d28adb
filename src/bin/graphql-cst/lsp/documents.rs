//! Keeps the workspace in step with the editor and the disk, and the editor's diagnostics with it.

use std::collections::BTreeSet;

use graphql_cst::TextEdit;
use serde_json::{Value, json};

use super::parameters::{Change, Document, Parameters};
use super::{Phase, Refusal, Server, capabilities, transport, uri};

pub struct Open {
    /// As the client spells it.
    pub uri: String,
    version: Option<i64>,
    /// The client awaits diagnostics for this version, even if they are the same.
    is_unanswered: bool,
}

impl Server {
    pub(super) fn apply(&mut self, method: &str, parameters: Value) -> Result<(), Refusal> {
        let mut parameters = Parameters(parameters);
        match method {
            "initialized" => {
                if self.client.watches_files {
                    transport::send(capabilities::watch_request());
                }
                self.rescan();
            }
            "textDocument/didOpen" => {
                let Document { uri, version, text } = parameters.take("textDocument")?;
                let name = uri::to_name(&uri);
                self.workspace.set_file(&name, &text.ok_or(Refusal::bad_parameters("no `text`"))?);
                self.open.insert(name, Open { uri, version, is_unanswered: true });
            }
            "textDocument/didChange" => {
                let Document { uri, version, .. } = parameters.take("textDocument")?;
                let (name, changes): (_, Vec<Change>) =
                    (uri::to_name(&uri), parameters.take("contentChanges")?);
                let open = self
                    .open
                    .get_mut(&name)
                    .ok_or(Refusal::bad_parameters("the document is not open"))?;
                (open.version, open.is_unanswered) = (version, true);
                changes.into_iter().for_each(|change| self.change(&name, change));
            }
            "textDocument/didClose" => {
                let name = uri::to_name(&parameters.take::<Document>("textDocument")?.uri);
                self.open.remove(&name);
                self.reload(&name);
            }
            "workspace/didChangeWatchedFiles" => {
                let (mut names, told) =
                    (self.disk.changes(), parameters.take::<Vec<Document>>("changes"));
                // A file can change and keep both its size and its time.
                names.extend(told.iter().flatten().map(|change| uri::to_name(&change.uri)));
                names.iter().for_each(|name| self.reload(name));
                told?;
            }
            "workspace/didChangeWorkspaceFolders" => {
                let [added, removed] = ["added", "removed"]
                    .map(|key| capabilities::folder_list(&parameters.0["event"][key]));
                self.disk.change_folders(added, &removed);
                self.rescan();
            }
            _ => return Ok(()),
        }
        self.is_dirty = true;
        Ok(())
    }

    fn change(&mut self, name: &str, Change { range, text }: Change) {
        let (Some(range), Some(file)) = (range, self.workspace.file(name)) else {
            return self.workspace.set_file(name, &text);
        };
        let span = self.span(file, range);
        // Positions are clamped, so only the size limit can refuse an edit. The text is kept anyway.
        if self.workspace.edit(name, &TextEdit::replace(span.into(), &text)).is_err() {
            let mut whole = self.workspace.file(name).map_or("", |file| file.text()).to_owned();
            whole.replace_range(span.range(), &text);
            self.workspace.set_file(name, &whole);
        }
    }

    pub(super) fn rescan(&mut self) {
        self.disk.changes().iter().for_each(|name| self.reload(name));
    }

    /// Makes a file that is not open what it is on disk.
    fn reload(&mut self, name: &str) {
        if !self.open.contains_key(name) {
            match self.disk.read(name) {
                Some(text) => self.workspace.set_file(name, &text),
                None => _ = self.workspace.remove_file(name),
            }
            self.is_dirty = true;
        }
    }

    /// Sends the diagnostics of each file for which they have changed.
    pub(super) fn publish_diagnostics(&mut self) {
        if !std::mem::take(&mut self.is_dirty) || self.phase != Phase::Running {
            return;
        }
        let files = self.workspace.files().map(|file| file.name());
        let names: BTreeSet<_> =
            files.chain(self.published.keys().map(String::as_str)).map(str::to_owned).collect();
        for name in names {
            let found = self.workspace.validate(&name);
            let diagnostics: Vec<_> = self
                .workspace
                .file(&name)
                .iter()
                .flat_map(|file| found.iter().map(|it| self.diagnostic(file, it)))
                .collect();
            let is_unanswered = self
                .open
                .get_mut(&name)
                .is_some_and(|open| std::mem::take(&mut open.is_unanswered));
            if self.published.remove(&name).unwrap_or_default() != diagnostics || is_unanswered {
                let mut parameters = json!({ "uri": self.uri(&name), "diagnostics": diagnostics });
                if let Some(version) = self.open.get(&name).and_then(|open| open.version) {
                    parameters["version"] = version.into();
                }
                transport::notify("textDocument/publishDiagnostics", parameters);
            }
            if !diagnostics.is_empty() {
                self.published.insert(name, diagnostics);
            }
        }
    }
}
