//! `Serialize` for diagnostics.
//!
//! Every field is always written, so that formats without field names can be read back.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::{Diagnostic, DiagnosticCode, Label, Severity};

/// A struct with `severity`, `code`, `rule`, `message`, `help`, `path`, `span` and `labels`, each as
/// the method of that name gives it. For lines and columns, see [`Diagnostic::to_response_error`].
impl Serialize for Diagnostic {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Diagnostic", 8)?;
        fields.serialize_field("severity", &self.severity())?;
        fields.serialize_field("code", &self.code())?;
        fields.serialize_field("rule", &self.rule())?;
        fields.serialize_field("message", self.message())?;
        fields.serialize_field("help", &self.help())?;
        fields.serialize_field("path", &self.path())?;
        fields.serialize_field("span", &self.span())?;
        fields.serialize_field("labels", self.labels())?;
        fields.end()
    }
}

/// A struct with `message`, `path` and `span`.
impl Serialize for Label {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Label", 3)?;
        fields.serialize_field("message", self.message())?;
        fields.serialize_field("path", &self.path())?;
        fields.serialize_field("span", &self.span())?;
        fields.end()
    }
}

/// A string, such as `warning`.
impl Serialize for Severity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// A string, such as `unclosed-bracket`.
impl Serialize for DiagnosticCode {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}
