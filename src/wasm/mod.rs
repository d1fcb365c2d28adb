//! The JavaScript API, which `cargo xtask wasm` makes into an npm package.
//!
//! Every offset and column counts UTF-16 code units, as JavaScript's strings do.

mod objects;
mod options;
mod schema;
mod values;

use js_sys::{JsString, RangeError};
use wasm_bindgen::prelude::*;

use self::objects::objects;
use self::options::Options;
use self::values::{diagnostics, offset, syntax_error, text};
use crate::ast::parser::GraphQLParser;
use crate::cst::parse::Parse;
use crate::cst::parser::CstParser;
use crate::cst::reparse::TextEdit;
use crate::syntax::{ByteSpan, ColumnUnit, SourceMap};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

/// Parses a document to the AST of graphql-js.
///
/// @throws {GraphQLSyntaxError} If the source is not valid.
#[wasm_bindgen(unchecked_return_type = "DocumentNode")]
pub fn parse(
    source: JsString,
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let (text, options) = (text(&source)?, Options::read(&options)?);
    let result =
        GraphQLParser::with_config(&text, options.parser).parse(options.parser.document_kind);
    if result.has_errors() {
        return Err(syntax_error(&result.diagnostics, result.source_map()));
    }
    objects(result.document, &text, &source, &options)
}

/// Finds the errors and warnings in a document.
#[wasm_bindgen(unchecked_return_type = "Diagnostic[]")]
pub fn check(
    source: JsString,
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let source = text(&source)?;
    let found = CstParser::with_config(Options::read(&options)?.parser).check(&source);
    Ok(diagnostics(&found, &SourceMap::new(if found.is_empty() { "" } else { &source })))
}

/// Formats a document as Prettier does.
///
/// @throws {GraphQLSyntaxError} If the source is not valid.
#[wasm_bindgen]
pub fn format(
    source: JsString,
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: JsValue,
) -> Result<String, JsValue> {
    Document::new(source, options)?.format()
}

/// A text that takes edits, and is parsed again only where they touch it.
#[wasm_bindgen]
#[derive(Debug)]
pub struct Document {
    text: String,
    parse: Parse,
    map: SourceMap,
    options: Options,
}

#[wasm_bindgen]
impl Document {
    /// Parses `source`, which may have errors. The options hold for the life of the document.
    #[wasm_bindgen(constructor)]
    pub fn new(
        source: JsString,
        #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: JsValue,
    ) -> Result<Self, JsValue> {
        let (text, options) = (text(&source)?, Options::read(&options)?);
        Ok(Self {
            parse: CstParser::with_config(options.parser).parse(&text),
            map: SourceMap::new(&text),
            text,
            options,
        })
    }

    /// Puts `replacement` in place of the text from `start` up to `end`.
    ///
    /// @throws {RangeError} If that is no range of whole characters, or the text would be too large.
    pub fn edit(&mut self, start: f64, end: f64, replacement: JsString) -> Result<(), JsValue> {
        let span = ByteSpan::new(offset(start, &self.map)?, offset(end, &self.map)?);
        if span.start > span.end || span.end as usize > self.text.len() {
            let length = self.map.units_before(self.text.len() as u32, ColumnUnit::Utf16);
            return Err(RangeError::new(&format!(
                "{start}..{end} is not a range of the text, whose length is {length}"
            ))
            .into());
        }
        let edit = TextEdit::replace(span.into(), text(&replacement)?);
        self.parse =
            self.parse.reparse(&edit).map_err(|error| RangeError::new(&error.to_string()))?;
        edit.apply(&mut self.text, 0);
        self.map.update(&self.text, span, edit.shift());
        Ok(())
    }

    /// The text.
    pub fn text(&self) -> JsString {
        self.text.as_str().into()
    }

    /// The errors and warnings.
    #[wasm_bindgen(unchecked_return_type = "Diagnostic[]")]
    pub fn diagnostics(&self) -> JsValue {
        diagnostics(self.parse.diagnostics(), &self.map)
    }

    /// The AST of graphql-js. Of broken text, it is as much as is there.
    #[wasm_bindgen(unchecked_return_type = "DocumentNode")]
    pub fn ast(&self) -> Result<JsValue, JsValue> {
        objects(self.parse.document(), &self.text, &self.text(), &self.options)
    }

    /// The formatted text.
    ///
    /// @throws {GraphQLSyntaxError} If the text is not valid.
    pub fn format(&self) -> Result<String, JsValue> {
        crate::format::format(&self.parse, self.options.format)
            .map_err(|error| syntax_error(error.diagnostics(), &self.map))
    }
}
