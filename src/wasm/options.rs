//! Reads a JavaScript object of options.

use js_sys::{Object, Reflect, TypeError};
use wasm_bindgen::prelude::*;

use crate::format::{FormatOptions, LineEnding};
use crate::syntax::{DocumentKind, Edition, ParserConfig, quoted};

/// The stack of a WebAssembly module is fixed, and to overflow it would break the module for good.
const DEEPEST: u32 = 512;

/// What graphql-js calls a source that has no name.
const UNNAMED_SOURCE: &str = "GraphQL request";

#[derive(Clone, Debug)]
pub(super) struct Options {
    pub(super) parser: ParserConfig,
    pub(super) format: FormatOptions,
    pub(super) locations: bool,
    /// The name of the `source` that each location has, if it has one.
    pub(super) source_name: Option<String>,
}

/// A number that is a `u32`.
pub(super) fn whole(number: f64) -> Option<u32> {
    Some(number as u32).filter(|&whole| f64::from(whole) == number)
}

impl Options {
    pub(super) fn read(object: &JsValue) -> Result<Self, JsValue> {
        let mut options = Self {
            parser: ParserConfig::default(),
            format: FormatOptions::default(),
            locations: true,
            source_name: None,
        };
        if object.is_undefined() || object.is_null() {
            return Ok(options);
        }
        for key in Object::keys(
            Object::try_from(object)
                .ok_or_else(|| TypeError::new("the options must be an object"))?,
        ) {
            let (name, value) = (key.as_string().unwrap_or_default(), Reflect::get(object, &key)?);
            if !value.is_undefined() && options.set(&name, &value).is_none() {
                let why = match name.as_str() {
                    "maxDepth" => format!("must be a whole number from 0 to {DEEPEST}"),
                    _ => "is unknown, or cannot have this value".to_owned(),
                };
                return Err(TypeError::new(&format!("the option {} {why}", quoted(&name))).into());
            }
        }
        Ok(options)
    }

    fn set(&mut self, name: &str, value: &JsValue) -> Option<()> {
        let (Self { parser, format, locations, source_name }, word) = (self, value.as_string());
        let (flag, number) = (value.as_bool(), value.as_f64().and_then(whole));
        match (name, word.as_deref()) {
            ("noLocation", _) => *locations = !flag?,
            ("locationSource", Some(name)) => *source_name = Some(name.to_owned()),
            ("locationSource", None) => *source_name = flag?.then(|| UNNAMED_SOURCE.to_owned()),
            ("edition", _) => parser.edition = Edition::from_year(number?)?,
            ("kind", Some("mixed")) => parser.document_kind = DocumentKind::Mixed,
            ("kind", Some("schema")) => parser.document_kind = DocumentKind::Schema,
            ("kind", Some("executable")) => parser.document_kind = DocumentKind::Executable,
            ("fragmentArguments", _) => parser.fragment_arguments = flag?,
            ("templates", _) => parser.templates = flag?,
            ("maxDepth", _) => parser.max_depth = number.filter(|&depth| depth <= DEEPEST)?,
            ("maxSourceSize", _) => parser.max_source_size = number?,
            ("maxTokens", _) => parser.max_tokens = Some(number?),
            ("maxDiagnostics", _) => parser.max_diagnostics = number?,
            ("printWidth", _) => format.print_width = number?,
            ("tabWidth", _) => format.tab_width = number?.try_into().ok()?,
            ("useTabs", _) => format.use_tabs = flag?,
            ("bracketSpacing", _) => format.bracket_spacing = flag?,
            ("endOfLine", Some("lf")) => format.line_ending = LineEnding::Lf,
            ("endOfLine", Some("crlf")) => format.line_ending = LineEnding::CrLf,
            ("endOfLine", Some("cr")) => format.line_ending = LineEnding::Cr,
            ("endOfLine", Some("auto")) => format.line_ending = LineEnding::Auto,
            _ => return None,
        }
        Some(())
    }
}
