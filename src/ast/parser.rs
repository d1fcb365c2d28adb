//! The way from a text to an AST that builds no tree.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::Document;
use super::lower::DocumentSink;
use crate::parser::{self, StartRule};
use crate::syntax::{
    ColumnUnit, Diagnostic, DocumentKind, ParserConfig, SourceMap, SourcePosition,
};

/// Parses a text straight to an [`ast::Document`](Document).
///
/// ```
/// use graphql_cst::GraphQLParser;
///
/// let document = GraphQLParser::new("query Tides { high }").parse_executable_document().into_result()?;
/// assert_eq!(document.definitions[0].name().unwrap(), "Tides");
///
/// let result = GraphQLParser::new("{ high(").with_file_path("tides.graphql").parse_mixed_document();
/// assert_eq!(result.into_result().unwrap_err().to_string(), "tides.graphql:1:8: missing `)`");
/// # Ok::<(), graphql_cst::ParseError>(())
/// ```
#[derive(Clone, Debug)]
pub struct GraphQLParser<'src> {
    source: &'src str,
    config: ParserConfig,
    file_path: Option<PathBuf>,
}

impl<'src> GraphQLParser<'src> {
    /// A parser with the default settings.
    pub fn new(source: &'src str) -> Self {
        Self::with_config(source, ParserConfig::default())
    }

    /// A parser with the given settings. The method called next sets the kind of document.
    pub fn with_config(source: &'src str, config: ParserConfig) -> Self {
        Self { source, config, file_path: None }
    }

    /// Names the file that the text came from, for error messages. The file is not read.
    #[must_use]
    pub fn with_file_path(self, path: impl Into<PathBuf>) -> Self {
        Self { file_path: Some(path.into()), ..self }
    }

    /// Parses type-system definitions. An operation or a fragment is kept, with an error.
    pub fn parse_schema_document(self) -> ParseResult<'src> {
        self.parse(DocumentKind::Schema)
    }

    /// Parses operations and fragments. Any other definition is kept, with an error.
    pub fn parse_executable_document(self) -> ParseResult<'src> {
        self.parse(DocumentKind::Executable)
    }

    /// Parses any definitions.
    pub fn parse_mixed_document(self) -> ParseResult<'src> {
        self.parse(DocumentKind::Mixed)
    }

    pub(crate) fn parse(self, kind: DocumentKind) -> ParseResult<'src> {
        if self.config.retain_syntax_tokens {
            self.parse_with::<true>(kind)
        } else {
            self.parse_with::<false>(kind)
        }
    }

    fn parse_with<const SYNTAX: bool>(self, kind: DocumentKind) -> ParseResult<'src> {
        let Self { source, config, file_path } = self;
        let sink = DocumentSink::<SYNTAX>::new(source, config);
        let (sink, summary) =
            parser::parse(source, config.with_document_kind(kind), StartRule::Document, sink);
        // A source past the size limit is neither parsed nor mapped.
        let source = if source.len() > config.size_limit() as usize { "" } else { source };
        let document = sink.finish(source.len() as u32);
        ParseResult {
            document,
            diagnostics: summary.diagnostics,
            file_path,
            source,
            map: OnceLock::new(),
        }
    }
}

/// As much of a document as the text holds, and what is wrong with it.
#[derive(Clone, Debug)]
pub struct ParseResult<'src> {
    /// The document. If there are errors, parts of it may be missing.
    pub document: Document<'src>,
    /// The errors and warnings, in source order.
    pub diagnostics: Vec<Diagnostic>,
    file_path: Option<PathBuf>,
    source: &'src str,
    map: OnceLock<SourceMap>,
}

impl<'src> ParseResult<'src> {
    /// Whether any diagnostic is an error. Warnings do not count.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The lines and columns of the source, indexed on first use.
    pub fn source_map(&self) -> &SourceMap {
        self.map.get_or_init(|| SourceMap::new(self.source))
    }

    /// The path given to [`GraphQLParser::with_file_path`].
    pub fn file_path(&self) -> Option<&Path> {
        self.file_path.as_deref()
    }

    /// The document, if the text is valid.
    ///
    /// # Errors
    ///
    /// If any diagnostic is an error.
    pub fn into_result(self) -> Result<Document<'src>, ParseError> {
        if !self.has_errors() {
            return Ok(self.document);
        }
        let map = self.map.into_inner().unwrap_or_else(|| SourceMap::new(self.source));
        Err(ParseError::new(self.diagnostics, &map, self.file_path))
    }
}

/// The errors of a text that is not valid. `Display` gives each on a line, with its position.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    errors: Vec<Diagnostic>,
    positions: Vec<SourcePosition>,
    file_path: Option<PathBuf>,
}

impl ParseError {
    pub(crate) fn new(
        mut errors: Vec<Diagnostic>,
        map: &SourceMap,
        file_path: Option<PathBuf>,
    ) -> Self {
        errors.retain(Diagnostic::is_error);
        let positions =
            errors.iter().map(|it| map.position(it.span().start, ColumnUnit::Char)).collect();
        Self { errors, positions, file_path }
    }

    /// The errors, in source order. There is at least one.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.errors
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (error, position)) in self.errors.iter().zip(&self.positions).enumerate() {
            if index > 0 {
                writeln!(f)?;
            }
            if let Some(path) = &self.file_path {
                write!(f, "{}:", path.display())?;
            }
            write!(f, "{}:{}: {}", position.line + 1, position.column + 1, error.message())?;
        }
        Ok(())
    }
}

impl std::error::Error for ParseError {}
