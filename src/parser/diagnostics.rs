//! Collects diagnostics, up to the limit.

use crate::syntax::{ByteSpan, Diagnostic, DiagnosticCode, Severity};

#[derive(Default)]
pub(super) struct DiagnosticBuffer {
    kept: Vec<Diagnostic>,
    omitted: Omitted,
}

#[derive(Clone, Copy, Default)]
struct Omitted {
    count: usize,
    any_error: bool,
}

/// The state of the buffer at the start of an item.
#[derive(Clone, Copy)]
pub(super) struct DiagnosticsCheckpoint {
    kept: usize,
    omitted: Omitted,
}

impl DiagnosticBuffer {
    pub(super) fn push(&mut self, diagnostic: Diagnostic, limit: u32) {
        if self.kept.len() < limit as usize {
            self.kept.push(diagnostic);
        } else {
            self.omitted.count += 1;
            self.omitted.any_error |= diagnostic.is_error();
        }
    }

    #[inline]
    pub(super) fn checkpoint(&self) -> DiagnosticsCheckpoint {
        DiagnosticsCheckpoint { kept: self.kept.len(), omitted: self.omitted }
    }

    pub(super) fn rewind(&mut self, checkpoint: DiagnosticsCheckpoint) {
        self.kept.truncate(checkpoint.kept);
        self.omitted = checkpoint.omitted;
    }

    /// Puts the diagnostics since `checkpoint` in source order, and counts them.
    #[inline]
    pub(super) fn sort_since(&mut self, checkpoint: DiagnosticsCheckpoint) -> u32 {
        let recent = &mut self.kept[checkpoint.kept..];
        if recent.len() > 1 {
            recent.sort_by_key(|diagnostic| diagnostic.span().start);
        }
        recent.len() as u32
    }

    pub(super) fn is_complete(&self) -> bool {
        self.omitted.count == 0
    }

    /// `end` is the end of the text.
    pub(super) fn finish(mut self, end: u32) -> Vec<Diagnostic> {
        let Omitted { count, any_error } = self.omitted;
        if count > 0 {
            let message = match count {
                1 => "1 more diagnostic was left out".to_owned(),
                _ => format!("{count} more diagnostics were left out"),
            };
            let last =
                Diagnostic::new(DiagnosticCode::TooManyDiagnostics, ByteSpan::empty(end), message);
            let severity = if any_error { Severity::Error } else { Severity::Warning };
            self.kept.push(last.with_severity(severity));
        }
        self.kept
    }
}
