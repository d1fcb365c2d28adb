//! Finds out whether a document that was built or changed in code is valid syntax.
//!
//! The parser is the only judge of the grammar: a definition is valid if it prints as text that
//! parses without error, and to an equal definition.

use std::fmt;

use super::parser::GraphQLParser;
use super::{Definition, Document, EnumValue, Name, Visit};
use crate::syntax::{ColumnUnit, DiagnosticCode, ParserConfig, quoted};

/// Why a document is not valid syntax. [`Document::check_syntax`] gives it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InvalidSyntax {
    definition: Option<usize>,
    code: DiagnosticCode,
    message: String,
}

impl InvalidSyntax {
    /// The index of the definition at fault. There is none if the document is empty.
    pub fn definition(&self) -> Option<usize> {
        self.definition
    }

    /// The kind of mistake.
    pub fn code(&self) -> DiagnosticCode {
        self.code
    }

    fn new(code: DiagnosticCode, message: String) -> Self {
        Self { definition: None, code, message }
    }
}

impl fmt::Display for InvalidSyntax {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(index) = self.definition {
            write!(f, "definitions[{index}]: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for InvalidSyntax {}

impl Document<'_> {
    /// Checks that the document is valid syntax in the language that `config` sets.
    ///
    /// The types of the AST allow more than the grammar does, such as `schema {}` or a variable in
    /// a default value, and printing does not refuse it. Limits apply to each definition alone.
    ///
    /// ```
    /// use graphql_cst::ast::{Document, RootOperationTypeDefinition, SchemaDefinition};
    /// use graphql_cst::{DiagnosticCode, ParserConfig};
    ///
    /// let roots: Vec<RootOperationTypeDefinition> = Vec::new();
    /// let document = Document::new([SchemaDefinition::new(roots)]);
    /// let error = document.check_syntax(ParserConfig::default()).unwrap_err();
    /// assert_eq!((error.definition(), error.code()), (Some(0), DiagnosticCode::EmptyList));
    /// ```
    ///
    /// # Errors
    ///
    /// The first mistake, if there is one.
    pub fn check_syntax(&self, config: ParserConfig) -> Result<(), InvalidSyntax> {
        let config = config.with_retain_syntax_tokens(false);
        if self.definitions.is_empty() {
            parse("", config)?;
        }
        for (index, definition) in self.definitions.iter().enumerate() {
            check_definition(definition, config)
                .map_err(|error| InvalidSyntax { definition: Some(index), ..error })?;
        }
        Ok(())
    }
}

fn check_definition(
    definition: &Definition<'_>,
    config: ParserConfig,
) -> Result<(), InvalidSyntax> {
    // The text no longer shows a bad name: a field named `a b` prints as two fields.
    let mut names = FirstBadName(None);
    names.visit_definition(definition);
    if let Some(error) = names.0 {
        return Err(error);
    }
    let text = definition.to_string();
    if text.is_empty() && definition.is_type_system() {
        let message = "this extension adds nothing, so printing leaves it out".to_owned();
        return Err(InvalidSyntax::new(DiagnosticCode::EmptyExtension, message));
    }
    if parse(&text, config)?.definitions != std::slice::from_ref(definition) {
        let message = format!(
            "a literal, a hole or a reserved name in {} would be read back as something else",
            quoted(&text)
        );
        return Err(InvalidSyntax::new(DiagnosticCode::UnexpectedToken, message));
    }
    Ok(())
}

fn parse(text: &str, config: ParserConfig) -> Result<Document<'_>, InvalidSyntax> {
    let result = GraphQLParser::with_config(text, config).parse(config.document_kind);
    let Some(error) = result.diagnostics.iter().find(|it| it.is_error()) else {
        return Ok(result.document);
    };
    // Built nodes have no spans, so the printed line has to say where the mistake is.
    let line = result.source_map().position(error.span().start, ColumnUnit::Char).line;
    let message = match text.lines().nth(line as usize) {
        Some(line) => format!("{}, in {}", error.message(), quoted(line.trim())),
        None => error.message().to_owned(),
    };
    Err(InvalidSyntax::new(error.code(), message))
}

struct FirstBadName(Option<InvalidSyntax>);

impl FirstBadName {
    fn check(&mut self, text: &str, reserved: &[&str]) {
        let (code, message) = match Name::new(text).map(|name| name.refuse(reserved)) {
            Ok(Ok(())) => return,
            Ok(Err(error)) => (DiagnosticCode::ReservedName, error.to_string()),
            Err(_) if text.is_empty() => {
                (DiagnosticCode::UnexpectedToken, "a name or a value is missing".to_owned())
            }
            Err(error) => (DiagnosticCode::UnexpectedToken, error.to_string()),
        };
        self.0.get_or_insert(InvalidSyntax::new(code, message));
    }
}

impl<'ast, 'src> Visit<'ast, 'src> for FirstBadName {
    fn visit_name(&mut self, name: &'ast Name<'src>) {
        self.check(name.as_str(), &[]);
    }

    fn visit_enum_value(&mut self, value: &'ast EnumValue<'src>) {
        self.check(&value.value, &["true", "false", "null"]);
    }
}
