//! Works out the value of a JavaScript expression without running it.
//!
//! What cannot be worked out is [`Data::Unknown`], and costs no more than its own key or item.

use std::collections::HashMap;
use std::path::Path;

use super::tokens::{ScriptToken, ScriptTokenKind};
use super::value::{self, Copies, MAX_DEPTH};
use super::{Data, Env, SyntaxError, Value, builtins};
use crate::ByteSpan;

type Parsed<T> = Result<T, SyntaxError>;

pub struct Cursor<'a> {
    rest: &'a [ScriptToken<'a>],
    /// The last token taken, or else the enclosing one.
    last: ByteSpan,
}

impl<'a> Cursor<'a> {
    pub fn new(rest: &'a [ScriptToken<'a>], last: ByteSpan) -> Self {
        Self { rest, last }
    }

    pub fn rest(&self) -> &'a [ScriptToken<'a>] {
        self.rest
    }

    pub fn peek(&self) -> Option<&'a ScriptToken<'a>> {
        self.rest.first()
    }

    fn text(&self) -> &'a str {
        self.peek().map_or("", |it| it.text)
    }

    pub fn advance(&mut self, count: usize) {
        if let Some((taken, rest)) = self.rest.split_at_checked(count) {
            self.last = taken.last().map_or(self.last, |it| it.span);
            self.rest = rest;
        }
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let is_next = self.text() == text;
        self.advance(usize::from(is_next));
        is_next
    }

    fn expected(&self, what: &str) -> SyntaxError {
        SyntaxError::new(self.peek().map_or(self.last, |it| it.span), format!("expected {what}"))
    }

    /// Passes over `<A, B>`, whose comma ends no item.
    fn skip_type_arguments(&mut self) -> bool {
        let mut depth = 0;
        for (index, token) in self.rest.iter().enumerate().take(64) {
            match token.text {
                "<" => depth += 1,
                _ if depth == 0 => break,
                ">" if depth == 1 => {
                    self.advance(index + 1);
                    return true;
                }
                ">" => depth -= 1,
                ":" | ";" | "&&" | "||" => break,
                _ => {}
            }
        }
        false
    }

    pub fn skip_type(&mut self) {
        self.skip_union();
        while self.eat("=>") {
            self.skip_union();
        }
    }

    fn skip_union(&mut self) {
        loop {
            while ["typeof", "keyof", "readonly", "asserts", "|"].iter().any(|it| self.eat(it)) {}
            self.advance(1);
            while self.skip_type_arguments() || self.eat("[") || self.eat("(") {}
            if !["|", "&", ".", "is"].iter().any(|it| self.eat(it)) {
                return;
            }
        }
    }

    fn is_at_arrow_function(&self) -> bool {
        let mut ahead = Self::new(self.rest, self.last);
        ahead.advance(1);
        if self.text() == "(" && ahead.eat(":") {
            ahead.skip_union();
        }
        ahead.text() == "=>"
    }

    /// Passes over the rest of an item or a statement.
    fn skip_item(&mut self) {
        let mut is_complete = false;
        while let Some(token) = self.peek() {
            let starts_statement = token.starts_line && matches!(token.kind, ScriptTokenKind::Word);
            if matches!(token.text, "," | ";") || (is_complete && starts_statement) {
                return;
            }
            is_complete = !matches!(token.kind, ScriptTokenKind::Punctuation);
            if !self.skip_type_arguments() {
                self.advance(1);
            }
        }
    }
}

pub struct Scope<'a> {
    /// The script, or `None` for JSON, which has no names.
    path: Option<&'a Path>,
    env: Env<'a>,
    pub variables: HashMap<&'a str, Value>,
    copies: Copies,
    depth: usize,
}

impl<'a> Scope<'a> {
    pub fn new(path: Option<&'a Path>, env: Env<'a>) -> Self {
        Self { path, env, variables: HashMap::new(), copies: Copies::default(), depth: 0 }
    }

    pub fn environment(&self, name: &str) -> Data {
        (self.env)(name).map_or_else(|| Data::Unset(name.to_owned()), Data::String)
    }

    pub fn expression(&mut self, cursor: &mut Cursor<'a>) -> Parsed<Value> {
        let start = cursor.peek().map_or(cursor.last, |it| it.span);
        if self.depth > MAX_DEPTH {
            return Err(SyntaxError::too_deep(start));
        }
        self.depth += 1;
        let mut data = self.binary(cursor, 0)?;
        if cursor.eat("?") {
            let then = self.expression(cursor)?.data;
            let otherwise =
                if cursor.eat(":") { self.expression(cursor)?.data } else { Data::Unknown };
            data = match builtins::is_truthy(&data) {
                Some(true) => then,
                Some(false) => otherwise,
                None => Data::Unknown,
            };
        }
        let is_operator = |it: &ScriptToken<'_>| {
            matches!(it.kind, ScriptTokenKind::Punctuation)
                || matches!(it.text, "in" | "instanceof")
        };
        if cursor.peek().is_some_and(is_operator) && !matches!(cursor.text(), "," | ";" | ":") {
            cursor.skip_item();
            data = Data::Unknown;
        }
        self.depth -= 1;
        Ok(Value { span: ByteSpan::new(start.start, cursor.last.end), data })
    }

    fn binary(&mut self, cursor: &mut Cursor<'a>, level: usize) -> Parsed<Data> {
        const LEVELS: [&[&str]; 4] = [&["??", "||"], &["&&"], &["===", "!==", "==", "!="], &["+"]];
        let Some(operators) = LEVELS.get(level) else { return self.operand(cursor) };
        let mut left = self.binary(cursor, level + 1)?;
        while let Some(operator) = operators.iter().find(|it| cursor.eat(it)) {
            left = builtins::binary(left, operator, self.binary(cursor, level + 1)?);
        }
        Ok(left)
    }

    fn operand(&mut self, cursor: &mut Cursor<'a>) -> Parsed<Data> {
        let mut negations = 0;
        while cursor.eat("!") {
            negations += 1;
        }
        cursor.skip_type_arguments();
        cursor.eat("new");
        let token = cursor.peek().filter(|it| !matches!(it.text, "," | ";" | ":"));
        let token = token.ok_or_else(|| cursor.expected("a value"))?;
        let is_script_only =
            matches!(token.kind, ScriptTokenKind::Template(_) | ScriptTokenKind::Regex)
                || token.text == "(";
        if is_script_only && self.path.is_none() {
            return Err(cursor.expected("a value"));
        }
        let is_code = cursor.is_at_arrow_function()
            || matches!(token.text, "function" | "async" | "class" | "await" | "typeof" | "void")
            || matches!(token.kind, ScriptTokenKind::Punctuation);
        if is_code {
            cursor.skip_item();
            return Ok(Data::Unknown);
        }
        cursor.advance(1);
        let data = match &token.kind {
            ScriptTokenKind::String(text) => Data::String(text.clone()),
            ScriptTokenKind::Template(parts) => self.template(parts)?,
            ScriptTokenKind::Group(inner) if token.text == "{" => self.object(inner, token.span)?,
            ScriptTokenKind::Group(inner) if token.text == "[" => {
                Data::List(self.list(inner, token.span)?)
            }
            ScriptTokenKind::Group(inner) => {
                self.expression(&mut Cursor::new(inner, token.span))?.data
            }
            ScriptTokenKind::Word => self.word(token)?,
            ScriptTokenKind::Regex | ScriptTokenKind::Punctuation => Data::Unknown,
        };
        let data = self.suffixes(cursor, token, data)?;
        Ok(match builtins::is_truthy(&data) {
            _ if negations == 0 => data,
            Some(truth) => Data::Bool(truth == (negations % 2 == 0)),
            None => Data::Unknown,
        })
    }

    fn word(&mut self, token: &ScriptToken<'_>) -> Parsed<Data> {
        Ok(match (token.text, self.path) {
            ("true", _) => Data::Bool(true),
            ("false", _) => Data::Bool(false),
            ("null" | "undefined", _) => Data::Null,
            (text, _) if text == "Infinity" || text.starts_with(|it: char| it.is_ascii_digit()) => {
                text.parse().map_or(Data::Unknown, Data::Number)
            }
            (_, None) => return Err(SyntaxError::new(token.span, "expected a value")),
            (name, Some(path)) => builtins::global(name, path)
                .or_else(|| self.variables.get(name).map(|it| self.copies.of(it)))
                .unwrap_or(Data::Unknown),
        })
    }

    /// Members, calls and TypeScript's assertions after `first`, whose value is `data`.
    fn suffixes(
        &mut self,
        cursor: &mut Cursor<'a>,
        first: &ScriptToken<'_>,
        mut data: Data,
    ) -> Parsed<Data> {
        // The names so far, such as `path.join`. Built-ins are known by them.
        let mut name =
            if matches!(first.kind, ScriptTokenKind::Word) { first.text } else { "" }.to_owned();
        let mut receiver = Data::Unknown;
        while let Some(token) = cursor.peek() {
            let key = match (token.text, &token.kind) {
                ("!", _) => {
                    cursor.advance(1);
                    continue;
                }
                ("as" | "satisfies", _) => {
                    cursor.advance(1);
                    cursor.skip_type();
                    continue;
                }
                ("<", _) if cursor.skip_type_arguments() => continue,
                ("?.", _) if cursor.rest.get(1).is_some_and(|it| matches!(it.text, "(" | "[")) => {
                    cursor.advance(1);
                    continue;
                }
                ("." | "?.", _) => {
                    cursor.advance(1);
                    Some(cursor.text().to_owned())
                }
                ("[", ScriptTokenKind::Group(inner)) => {
                    builtins::text(&self.expression(&mut Cursor::new(inner, token.span))?.data)
                }
                ("(", ScriptTokenKind::Group(inner)) => {
                    cursor.advance(1);
                    let arguments = self.list(inner, token.span)?;
                    let receiver = std::mem::replace(&mut receiver, Data::Unknown);
                    let call = |path| builtins::call(&name, receiver, arguments, path);
                    data = self.path.and_then(call).unwrap_or(Data::Unknown);
                    name.clear();
                    continue;
                }
                (_, ScriptTokenKind::Template(_)) => None,
                _ => break,
            };
            cursor.advance(1);
            let key = key.unwrap_or_default();
            let is_environment = matches!(&*name, "process.env" | "import.meta.env" | "Bun.env");
            name.extend([".", &key]);
            receiver = data;
            data = match self.path.and_then(|path| builtins::global(&name, path)) {
                Some(global) => global,
                None if is_environment && !key.is_empty() => self.environment(&key),
                None => builtins::member(&receiver, &key),
            };
        }
        Ok(data)
    }

    fn template(&mut self, parts: &'a [ScriptToken<'a>]) -> Parsed<Data> {
        let mut joined = Data::String(String::new());
        for part in parts {
            let data = match &part.kind {
                ScriptTokenKind::Group(hole) => {
                    self.expression(&mut Cursor::new(hole, part.span))?.data
                }
                ScriptTokenKind::String(text) => Data::String(text.clone()),
                _ => Data::Unknown,
            };
            joined = builtins::binary(joined, "+", data);
        }
        Ok(joined)
    }

    fn list(&mut self, tokens: &'a [ScriptToken<'a>], span: ByteSpan) -> Parsed<Vec<Value>> {
        let mut items = Vec::new();
        let cursor = &mut Cursor::new(tokens, span);
        while cursor.peek().is_some() {
            if cursor.eat(",") {
                continue;
            }
            let is_spread = cursor.eat("...");
            match self.expression(cursor)? {
                Value { data: Data::List(spread), .. } if is_spread => items.extend(spread),
                item => items.push(item),
            }
            if cursor.peek().is_some() && !cursor.eat(",") {
                return Err(cursor.expected("`,`"));
            }
        }
        Ok(items)
    }

    fn object(&mut self, tokens: &'a [ScriptToken<'a>], span: ByteSpan) -> Parsed<Data> {
        let mut entries = Vec::new();
        let cursor = &mut Cursor::new(tokens, span);
        while cursor.peek().is_some() {
            if cursor.eat("...") {
                let spread = self.expression(cursor)?;
                match spread.data {
                    Data::Map(inner) => entries.extend(inner),
                    Data::Unknown => entries.push((spread.clone(), spread)),
                    _ => {}
                }
            } else {
                entries.push(self.property(cursor)?);
            }
            if cursor.peek().is_some() && !cursor.eat(",") {
                return Err(cursor.expected("`,`"));
            }
        }
        Ok(value::map(entries))
    }

    fn property(&mut self, cursor: &mut Cursor<'a>) -> Parsed<(Value, Value)> {
        while let [modifier, next, ..] = cursor.rest
            && matches!(modifier.text, "get" | "set" | "async" | "*")
            && !matches!(next.text, ":" | "," | "(")
        {
            cursor.advance(1);
        }
        let token = cursor.peek().ok_or_else(|| cursor.expected("a key"))?;
        let at = |data| Value { span: token.span, data };
        let key = match &token.kind {
            ScriptTokenKind::Word => at(Data::String(token.text.to_owned())),
            ScriptTokenKind::String(text) => at(Data::String(text.clone())),
            ScriptTokenKind::Group(inner) if token.text == "[" => {
                self.expression(&mut Cursor::new(inner, token.span))?
            }
            _ => return Err(cursor.expected("a key")),
        };
        cursor.advance(1);
        let value = match cursor.text() {
            ":" => {
                cursor.advance(1);
                self.expression(cursor)?
            }
            "(" | "<" => {
                cursor.skip_item();
                at(Data::Unknown)
            }
            "," | "" if matches!(token.kind, ScriptTokenKind::Word) => at(self.word(token)?),
            _ => return Err(cursor.expected("`:`")),
        };
        Ok((key, value))
    }
}
