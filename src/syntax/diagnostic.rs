//! Errors and warnings about a source text.
//!
//! No message mentions a position, so that an edit elsewhere only has to shift the spans.

use std::fmt;

use smol_str::SmolStr;

use super::{ByteSpan, DiagnosticCode};

/// Whether a diagnostic makes the text invalid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The text is not valid.
    Error,
    /// The text is valid, but may not mean what it seems to.
    Warning,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Error => "error",
            Self::Warning => "warning",
        })
    }
}

/// A second place that explains a diagnostic, such as the bracket that was left open.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Label {
    span: ByteSpan,
    message: SmolStr,
}

impl Label {
    /// The place.
    pub fn span(&self) -> ByteSpan {
        self.span
    }

    /// What it has to do with the diagnostic.
    pub fn message(&self) -> &str {
        &self.message
    }
}

/// An error or a warning. Source text in its messages is shortened, and has no control characters.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Diagnostic {
    code: DiagnosticCode,
    severity: Severity,
    span: ByteSpan,
    message: SmolStr,
    help: Option<SmolStr>,
    label: Option<Label>,
}

impl Diagnostic {
    /// What kind of mistake it is.
    pub fn code(&self) -> DiagnosticCode {
        self.code
    }

    /// Whether it is an error or a warning.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// Whether it makes the text invalid.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The offending text, or an empty span where something is missing.
    pub fn span(&self) -> ByteSpan {
        self.span
    }

    /// What is wrong, in one line.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// How to put it right.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// Other places that explain it.
    pub fn labels(&self) -> &[Label] {
        self.label.as_slice()
    }

    pub(crate) fn new(code: DiagnosticCode, span: ByteSpan, message: impl Into<SmolStr>) -> Self {
        let (severity, message) = (Severity::Error, message.into());
        Self { code, severity, span, message, help: None, label: None }
    }

    pub(crate) fn with_severity(self, severity: Severity) -> Self {
        Self { severity, ..self }
    }

    pub(crate) fn with_help(self, help: impl Into<SmolStr>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub(crate) fn with_suggestion(self, word: Option<&str>) -> Self {
        match word {
            Some(word) => self.with_help(format!("did you mean `{word}`?")),
            None => self,
        }
    }

    pub(crate) fn with_label(self, span: ByteSpan, message: impl Into<SmolStr>) -> Self {
        Self { label: Some(Label { span, message: message.into() }), ..self }
    }

    pub(crate) fn shifted(&self, distance: u32) -> Self {
        let mut shifted = Self { span: self.span.shifted(distance), ..self.clone() };
        if let Some(label) = &mut shifted.label {
            label.span = label.span.shifted(distance);
        }
        shifted
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[{}] at {:?}: {}", self.severity, self.code, self.span, self.message)
    }
}

impl std::error::Error for Diagnostic {}
