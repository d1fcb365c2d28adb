//! Publishes diagnostics. Only files that a change may have affected are looked at.

use std::collections::HashMap;

use gen_lsp_types as lsp;
use graphql_cst::project::Problem;
use graphql_cst::{ByteSpan, Severity, SourceMap};

use super::Server;
use super::to_proto::plain_diagnostic;

/// The diagnostics that the client has for each file that has any, and the URI that they went to.
pub type Published = HashMap<String, (lsp::Uri, Vec<lsp::Diagnostic>)>;

impl Server {
    pub(super) fn publish_diagnostics(&mut self) {
        if let Some(message) = self.sources.take_warning() {
            let warning = lsp::ShowMessageParams { kind: lsp::MessageType::Warning, message };
            self.output.notify::<lsp::ShowMessageNotification>(warning);
        }
        let mut names = Vec::from_iter(self.sources.take_changed());
        // The user is waiting for those that are on the screen.
        names.sort_by_cached_key(|it| self.sources.version(it).is_none());
        for name in names {
            self.attempt(&format!("the diagnostics of {name}"), |server| server.publish(name));
        }
    }

    fn publish(&mut self, name: String) {
        // A client drops diagnostics for a version that it has left behind, and moves the others
        // along with the text. So a buffer that was edited gets them again, though they are the same.
        let was_edited = self.sources.take_is_edited(&name);
        let new = self.diagnostics(&name);
        let send = |uri, version, diagnostics| {
            let parameters = lsp::PublishDiagnosticsParams { uri, version, diagnostics };
            self.output.notify::<lsp::PublishDiagnosticsNotification>(parameters);
        };
        let old = self.published.remove(&name);
        if old.is_none() && new.is_empty() && !was_edited {
            return;
        }
        let uri = self.sources.uri(&name);
        let old = match old {
            Some((old_uri, old)) if old_uri == uri => Some(old),
            Some((old_uri, _)) => {
                send(old_uri, None, Vec::new());
                None
            }
            None => None,
        };
        if was_edited || old.unwrap_or_default() != new {
            send(uri.clone(), self.sources.version(&name), new.clone());
        }
        if !new.is_empty() {
            self.published.insert(name, (uri, new));
        }
    }

    fn diagnostics(&self, name: &str) -> Vec<lsp::Diagnostic> {
        let mut all = Vec::new();
        for file in self.sources.reported_on(name) {
            let found = self.sources.workspace().validate(file.name());
            all.extend(found.iter().map(|it| self.encoder().diagnostic(file, it)));
        }
        all.extend(self.sources.failure(name).map(|it| {
            plain_diagnostic(lsp::Range::default(), Severity::Error, it.code, it.message.clone())
        }));
        all.extend(self.sources.problems(name).into_iter().map(|it| {
            let range = self.range_of(it).unwrap_or_default();
            plain_diagnostic(range, it.severity, it.code, it.message.clone())
        }));
        all
    }

    /// A problem's span counts the bytes on disk, with any byte-order mark.
    fn range_of(&self, problem: &Problem) -> Option<lsp::Range> {
        let (span, text) = (problem.span?, std::fs::read_to_string(&problem.path).ok()?);
        let shown = text.strip_prefix('\u{FEFF}').unwrap_or(&text);
        let mark = (text.len() - shown.len()) as u32;
        let span = ByteSpan::new(span.start.saturating_sub(mark), span.end.saturating_sub(mark));
        Some(self.encoder().range_in(&SourceMap::new(shown), span))
    }
}
