//! Hands an AST to the JavaScript that builds graphql-js's objects from it.

use js_sys::JsString;
use wasm_bindgen::prelude::*;

use super::options::Options;
use crate::ast::Document;
use crate::ast::tape::Tape;

#[wasm_bindgen(module = "/src/wasm/tape.js")]
extern "C" {
    #[wasm_bindgen(js_name = Tape)]
    type Reader;

    #[wasm_bindgen(constructor, js_class = "Tape")]
    fn new(body: &JsString, cooked: &str, has_locations: bool, source_name: Option<&str>)
    -> Reader;
}

#[wasm_bindgen(module = "/src/wasm/generated/nodes.js")]
extern "C" {
    // It recurses, and so may throw. Without `catch`, that would skip our destructors.
    #[wasm_bindgen(catch, js_name = buildDocument)]
    fn build_document(reader: &Reader, words: &[i32]) -> Result<JsValue, JsValue>;
}

/// The objects of `document`, which was parsed from `text`. `string` is that text in JavaScript.
pub(super) fn objects(
    document: Document<'_>,
    text: &str,
    string: &JsString,
    options: &Options,
) -> Result<JsValue, JsValue> {
    let tape = Tape::new(&document, text, options.locations);
    drop(document);
    let name = options.source_name.as_deref();
    build_document(&Reader::new(string, &tape.cooked, options.locations, name), &tape.words)
}
