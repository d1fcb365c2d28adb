//! Between JavaScript's values and ours.

use js_sys::{Array, JsString, Object, RangeError, Reflect, SyntaxError, TypeError};
use wasm_bindgen::prelude::*;

use super::options::whole;
use crate::ast::parser::ParseError;
use crate::syntax::{ByteSpan, ColumnUnit, Diagnostic, SourceMap};

#[wasm_bindgen(module = "/src/wasm/utf8.js")]
extern "C" {
    #[wasm_bindgen(js_name = encodeInto)]
    fn encode_into(text: &JsString, bytes: &mut [u8]) -> Option<u32>;
}

/// The UTF-8 of `string`, if it has at most `room` bytes.
fn encode(string: &JsString, room: usize) -> Option<String> {
    let mut bytes = vec![0; room];
    let length = encode_into(string, &mut bytes)?;
    bytes.truncate(length as usize);
    bytes.shrink_to_fit();
    String::from_utf8(bytes).ok()
}

pub(super) fn text(string: &JsString) -> Result<String, JsValue> {
    let misuse = || TypeError::new("the text must be a string");
    if !string.is_string() {
        return Err(misuse().into());
    }
    // Most texts are nearly all ASCII. For the others, wasm-bindgen finds the room.
    let units = string.length() as usize;
    let text =
        encode(string, units + units / 8).or_else(|| string.as_string()).ok_or_else(misuse)?;
    if text.len() == units {
        return Ok(text);
    }
    // A lone surrogate has come across as U+FFFD. Looking for one is slow, so look for that first.
    if text.contains(char::REPLACEMENT_CHARACTER) && !string.is_valid_utf16() {
        return Err(TypeError::new("the text has a lone surrogate").into());
    }
    Ok(text)
}

/// The byte offset for an index into a JavaScript string.
pub(super) fn offset(index: f64, map: &SourceMap) -> Result<u32, JsValue> {
    let offset = whole(index).map(|index| (index, map.bytes_before(index, ColumnUnit::Utf16)));
    let exact =
        offset.filter(|&(index, offset)| map.units_before(offset, ColumnUnit::Utf16) == index);
    exact
        .map(|it| it.1)
        .ok_or_else(|| RangeError::new(&format!("{index} is not the start of a character")).into())
}

fn object<const N: usize>(entries: [(&str, JsValue); N]) -> JsValue {
    let object = Object::new();
    entries.iter().for_each(|(key, value)| _ = Reflect::set(&object, &(*key).into(), value));
    object.into()
}

fn range(span: ByteSpan, map: &SourceMap) -> JsValue {
    let [start, end] = [span.start, span.end].map(|offset| {
        let (position, index) =
            (map.position(offset, ColumnUnit::Utf16), map.units_before(offset, ColumnUnit::Utf16));
        object([
            ("offset", index.into()),
            ("line", (position.line + 1).into()),
            ("column", (position.column + 1).into()),
        ])
    });
    object([("start", start), ("end", end)])
}

/// Sets `key` only if there is a value.
fn with_optional(object: JsValue, key: &str, value: Option<&str>) -> JsValue {
    if let Some(value) = value {
        _ = Reflect::set(&object, &key.into(), &value.into());
    }
    object
}

/// The diagnostics of a single text.
pub(super) fn diagnostics(all: &[Diagnostic], map: &SourceMap) -> JsValue {
    diagnostics_across(all, |_| map)
}

/// Diagnostics whose places are in several texts. `map_of` gives the lines of the text with a path.
pub(super) fn diagnostics_across<'a>(
    all: &[Diagnostic],
    map_of: impl Fn(Option<&str>) -> &'a SourceMap,
) -> JsValue {
    let convert = |it: &Diagnostic| {
        let labels = it.labels().iter().map(|label| {
            let range = range(label.span(), map_of(label.path().or(it.path())));
            let object = object([("message", label.message().into()), ("range", range)]);
            with_optional(object, "path", label.path())
        });
        let object = object([
            ("severity", it.severity().to_string().into()),
            ("code", it.code().as_str().into()),
            ("message", it.message().into()),
            ("help", it.help().map_or(JsValue::NULL, JsValue::from)),
            ("range", range(it.span(), map_of(it.path()))),
            ("labels", labels.collect::<Array>().into()),
        ]);
        with_optional(with_optional(object, "rule", it.rule()), "path", it.path())
    };
    all.iter().map(convert).collect::<Array>().into()
}

pub(super) fn syntax_error(all: &[Diagnostic], map: &SourceMap) -> JsValue {
    let error = SyntaxError::new(&ParseError::new(all.to_vec(), map, None).to_string());
    _ = Reflect::set(&error, &"diagnostics".into(), &diagnostics(all, map));
    error.into()
}
