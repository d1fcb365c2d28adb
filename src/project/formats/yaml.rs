//! Builds a [`Value`] from the first document of a YAML text, with its aliases and merge keys.

use std::collections::HashMap;
use std::str::Chars;

use yaml_rust2::Yaml;
use yaml_rust2::parser::{Event, Parser};
use yaml_rust2::scanner::{Marker, TScalarStyle};

use super::value::{self, Copies, MAX_DEPTH, between};
use super::{Data, SyntaxError, Value};
use crate::ByteSpan;

pub fn parse(text: &str) -> Result<Value, SyntaxError> {
    let mut lines = vec![0];
    for (index, (offset, character)) in text.char_indices().enumerate() {
        if character == '\n' || (character == '\r' && !text[offset..].starts_with("\r\n")) {
            lines.push(index + 1);
        }
    }
    let mut reader = YamlReader {
        text,
        lines,
        offsets: text.char_indices().map(|(offset, _)| offset).collect(),
        parser: Parser::new_from_str(text),
        anchors: HashMap::new(),
        copies: Copies::default(),
    };
    Ok(reader.value(0)?.unwrap_or(Value { span: ByteSpan::empty(0), data: Data::Null }))
}

struct YamlReader<'a> {
    text: &'a str,
    /// The index of the first character of each line.
    lines: Vec<usize>,
    /// The offset of each character.
    offsets: Vec<usize>,
    parser: Parser<Chars<'a>>,
    anchors: HashMap<usize, Value>,
    copies: Copies,
}

impl YamlReader<'_> {
    /// A marker's own index mixes bytes and characters, so this goes by line and column.
    fn offset(&self, marker: Marker) -> usize {
        let line = self.lines.get(marker.line().saturating_sub(1));
        let offset = line.and_then(|line| self.offsets.get(line + marker.col()));
        offset.copied().unwrap_or(self.text.len())
    }

    /// The next value, or `None` at the end of a collection or of the text.
    fn value(&mut self, depth: usize) -> Result<Option<Value>, SyntaxError> {
        let (event, marker) = self.parser.next_token().map_err(|error| {
            let mut message = error.info().to_owned();
            if message.contains("escape") || message.contains("hexadecimal") {
                message += "; write a path with `/`, or in single quotes";
            }
            SyntaxError::new(ByteSpan::empty(self.offset(*error.marker()) as u32), &message)
        })?;
        let start = self.offset(marker);
        let mut span = between(start, start);
        if depth > MAX_DEPTH {
            return Err(SyntaxError::too_deep(span));
        }
        let (data, anchor) = match event {
            Event::StreamStart | Event::DocumentStart => return self.value(depth),
            Event::Scalar(text, style, anchor, _) => {
                let quotes = usize::from(style != TScalarStyle::Plain);
                // The parser gives no end, so a scalar with escapes or folded lines has none.
                if self.text.get(start + quotes..).is_some_and(|it| it.starts_with(&text)) {
                    span = between(start, start + text.len() + 2 * quotes);
                }
                (scalar(text, style), anchor)
            }
            Event::Alias(anchor) => {
                (self.anchors.get(&anchor).map_or(Data::Unknown, |it| self.copies.of(it)), 0)
            }
            Event::SequenceStart(anchor, _) => {
                let mut items = Vec::new();
                while let Some(item) = self.value(depth + 1)? {
                    items.push(item);
                }
                (Data::List(items), anchor)
            }
            Event::MappingStart(anchor, _) => (self.mapping(depth + 1)?, anchor),
            _ => return Ok(None),
        };
        let value = Value { span, data };
        if anchor != 0 {
            self.anchors.insert(anchor, Value { span, data: self.copies.of(&value) });
        }
        Ok(Some(value))
    }

    fn mapping(&mut self, depth: usize) -> Result<Data, SyntaxError> {
        let (mut entries, mut own) = (Vec::new(), Vec::new());
        while let Some(mut key) = self.value(depth)? {
            let Some(value) = self.value(depth)? else { break };
            if let Data::Number(number) = key.data {
                key.data = Data::String(number.to_string());
            }
            if key.as_str() == Some("<<") {
                entries.extend(value.items().into_iter().rev().flat_map(Value::entries).cloned());
            } else {
                own.push((key, value));
            }
        }
        entries.extend(own);
        Ok(value::map(entries))
    }
}

fn scalar(text: String, style: TScalarStyle) -> Data {
    if style != TScalarStyle::Plain {
        return Data::String(text);
    }
    match Yaml::from_str(&text) {
        Yaml::Null => Data::Null,
        Yaml::Boolean(value) => Data::Bool(value),
        // A long number is more likely a token, whose digits must all be kept.
        Yaml::Integer(value) if text.len() < 16 => Data::Number(value as f64),
        _ if text.is_empty() => Data::Null,
        _ => Data::String(text),
    }
}
