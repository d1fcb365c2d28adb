//! Finds what a script exports, by following its top-level declarations and assignments.

use std::path::Path;

use super::expression::{Cursor, Scope};
use super::tokens::{ScriptToken, ScriptTokenKind, tokenize};
use super::{Data, Env, SyntaxError, Value};
use crate::ByteSpan;

/// JSON, with the comments, trailing commas and bare keys of JSON5.
pub fn json(text: &str) -> Result<Value, SyntaxError> {
    let tokens = tokenize(text)?;
    if tokens.is_empty() {
        return Ok(Value { span: ByteSpan::empty(0), data: Data::Null });
    }
    let mut cursor = Cursor::new(&tokens, ByteSpan::empty(0));
    let value = Scope::new(None, &|_| None).expression(&mut cursor)?;
    match cursor.peek() {
        Some(extra) => Err(SyntaxError::new(extra.span, "expected the end of the file")),
        None => Ok(value),
    }
}

/// The default export, or `module.exports`.
pub fn export(path: &Path, text: &str, env: Env<'_>) -> Result<Option<Value>, SyntaxError> {
    let tokens = tokenize(text)?;
    let mut scope = Scope::new(Some(path), env);
    let empty = Value { span: ByteSpan::empty(0), data: Data::Map(Vec::new()) };
    scope.variables.insert("module", empty);
    // A name is looked up at the end, because its object may change after it is exported.
    let mut exported_name = None;
    let mut cursor = Cursor::new(&tokens, ByteSpan::empty(0));
    while let Some(token) = cursor.peek() {
        let index = tokens.len() - cursor.rest().len();
        if let Some((keys, length)) = assignment(&tokens, index) {
            // After `if (…)` or `else`, it may or may not happen.
            let is_certain = tokens[..index].last().is_none_or(|previous| {
                let is_condition = index >= 2 && tokens[index - 2].text == "if";
                !is_condition && !matches!(previous.text, "else" | "&&" | "||" | "=>")
            });
            cursor.advance(length);
            let mut value = scope.expression(&mut cursor)?;
            if !is_certain || tokens[index + length - 1].text != "=" {
                value.data = Data::Unknown;
            }
            assign(&mut scope, token.text, &keys, value);
            continue;
        }
        cursor.advance(1);
        match (token.text, &token.kind) {
            ("const" | "let" | "var", _) => declarations(&mut scope, &mut cursor)?,
            ("export", _) if cursor.eat("default") || cursor.eat("=") => {
                let before = cursor.rest();
                let value = scope.expression(&mut cursor)?;
                if before.len() == cursor.rest().len() + 1 {
                    exported_name = Some(before[0].text);
                }
                assign(&mut scope, "module", &["exports"], value);
            }
            ("export", _) => {
                if let Some(ScriptTokenKind::Group(names)) = cursor.peek().map(|it| &it.kind) {
                    let default = names.windows(3).find(|it| it[2].text == "default");
                    exported_name = default.map(|it| it[0].text).or(exported_name);
                }
            }
            (_, ScriptTokenKind::Group(inner)) => forget_assigned(&mut scope, inner),
            _ => {}
        }
    }
    let named = exported_name.and_then(|name| scope.variables.get(name));
    let exports = scope.variables.get("module").and_then(|it| it.get("exports"));
    Ok(named.or(exports).map(|it| it.get("default").unwrap_or(it).clone()))
}

/// `name: Type = value, …` or `{ NAME, OTHER = "default" } = process.env`
fn declarations<'a>(scope: &mut Scope<'a>, cursor: &mut Cursor<'a>) -> Result<(), SyntaxError> {
    while let Some(target) = cursor.peek() {
        cursor.advance(1);
        if cursor.eat(":") {
            cursor.skip_type();
        }
        let mut value = Value { span: target.span, data: Data::Unknown };
        let mut is_environment = false;
        if cursor.eat("=") {
            is_environment =
                cursor.rest().iter().take(3).map(|it| it.text).eq(["process", ".", "env"]);
            value = scope.expression(cursor)?;
        }
        match &target.kind {
            ScriptTokenKind::Group(names) if is_environment => {
                for binding in names.split(|it| it.text == ",") {
                    let [name, rest @ ..] = binding else { continue };
                    let mut rest = Cursor::new(rest, name.span);
                    let mut data = scope.environment(name.text);
                    if matches!(data, Data::Unset(_)) && rest.eat("=") {
                        data = scope.expression(&mut rest)?.data;
                    }
                    scope.variables.insert(name.text, Value { span: name.span, data });
                }
            }
            _ => _ = scope.variables.insert(target.text, value),
        }
        if !cursor.eat(",") {
            break;
        }
    }
    Ok(())
}

/// If `name.a.b =` or `name.a.b.push` starts at `index`: the keys, and the number of tokens.
fn assignment<'a>(tokens: &[ScriptToken<'a>], index: usize) -> Option<(Vec<&'a str>, usize)> {
    let previous = tokens[..index].last().map_or("", |it| it.text);
    let is_variable =
        matches!(tokens[index].kind, ScriptTokenKind::Word) && tokens[index].text != "export";
    if !is_variable || matches!(previous, "." | "const" | "let" | "var" | "type") {
        return None;
    }
    let mut keys = Vec::new();
    let mut rest = &tokens[index + 1..];
    while let [dot, key, tail @ ..] = rest
        && dot.text == "."
        && keys.len() < 8
    {
        rest = tail;
        if key.text == "push" && rest.first().is_some_and(|it| it.text == "(") {
            return Some((keys, tokens.len() - index - rest.len()));
        }
        keys.push(key.text);
    }
    let is_assigned = matches!(rest.first()?.text, "=" | "+=");
    is_assigned.then(|| (keys, tokens.len() - index - rest.len() + 1))
}

/// Whatever a block assigns to is unknown, since the block may or may not run.
fn forget_assigned(scope: &mut Scope<'_>, tokens: &[ScriptToken<'_>]) {
    for (index, token) in tokens.iter().enumerate() {
        if let ScriptTokenKind::Group(inner) = &token.kind {
            forget_assigned(scope, inner);
        } else if let Some((keys, _)) = assignment(tokens, index) {
            assign(scope, token.text, &keys, Value { span: token.span, data: Data::Unknown });
        }
    }
}

fn assign(scope: &mut Scope<'_>, name: &str, keys: &[&str], value: Value) {
    if name == "exports" {
        return assign(scope, "module", &[&["exports"], keys].concat(), value);
    }
    let Some(mut place) = scope.variables.get_mut(name) else { return };
    for key in keys {
        let Data::Map(entries) = &mut place.data else { return };
        let index = entries.iter().position(|(name, _)| name.as_str() == Some(key));
        let index = index.unwrap_or_else(|| {
            let at = |data| Value { span: value.span, data };
            entries.push((at(Data::String((*key).to_owned())), at(Data::Map(Vec::new()))));
            entries.len() - 1
        });
        place = &mut entries[index].1;
    }
    *place = value;
}
