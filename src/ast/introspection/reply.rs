//! The JSON of an introspection result, as structs that borrow from the text.
//!
//! A key that some server leaves out is an `Option`, and unknown keys are skipped. serde_json
//! refuses to go deeper than 128 levels, which bounds every recursion over these structs.

use std::borrow::Cow;

use serde::Deserialize;
use serde_json::Value;

use super::{IntrospectionError, IntrospectionErrorKind as Cause};

/// A string. Unlike a bare `Cow`, it also borrows from inside an `Option` or a `Vec`.
#[derive(Deserialize)]
#[serde(transparent)]
pub(super) struct Text<'a>(#[serde(borrow)] pub Cow<'a, str>);

impl Text<'_> {
    /// Where the string starts in `json`. One that had escapes is a copy, and has no place.
    pub(super) fn offset_in(&self, json: &str) -> Option<usize> {
        match self.0 {
            Cow::Borrowed(text) => text.as_ptr().addr().checked_sub(json.as_ptr().addr()),
            Cow::Owned(_) => None,
        }
    }
}

#[derive(Deserialize)]
#[serde(bound(deserialize = "'de: 'a"), expecting = "an object with `__schema`")]
struct Reply<'a> {
    data: Option<Box<Reply<'a>>>,
    #[serde(rename = "__schema")]
    schema: Option<Schema<'a>>,
    #[serde(default)]
    errors: Value,
}

/// A reply whose data is skipped.
#[derive(Deserialize)]
struct Failure {
    #[serde(default)]
    errors: Value,
}

#[derive(Deserialize)]
#[serde(bound(deserialize = "'de: 'a"), rename_all = "camelCase", expecting = "a schema")]
pub(super) struct Schema<'a> {
    pub description: Option<Text<'a>>,
    pub query_type: Option<Named<'a>>,
    pub mutation_type: Option<Named<'a>>,
    pub subscription_type: Option<Named<'a>>,
    pub types: Vec<Type<'a>>,
    pub directives: Option<Vec<Directive<'a>>>,
}

#[derive(Deserialize)]
#[serde(bound(deserialize = "'de: 'a"), expecting = "an object with `name`")]
pub(super) struct Named<'a> {
    pub name: Text<'a>,
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub(super) enum Kind {
    Scalar,
    Object,
    Interface,
    Union,
    Enum,
    InputObject,
    List,
    NonNull,
}

#[derive(Deserialize)]
#[serde(bound(deserialize = "'de: 'a"), rename_all = "camelCase", expecting = "a type")]
pub(super) struct Type<'a> {
    pub kind: Kind,
    pub name: Text<'a>,
    pub description: Option<Text<'a>>,
    #[serde(rename = "specifiedByURL")]
    pub specified_by_url: Option<Text<'a>>,
    /// The spelling of graphql-js 15.
    #[serde(rename = "specifiedByUrl")]
    pub older_specified_by_url: Option<Text<'a>>,
    pub is_one_of: Option<bool>,
    pub fields: Option<Vec<Member<'a>>>,
    pub input_fields: Option<Vec<Member<'a>>>,
    pub enum_values: Option<Vec<Member<'a>>>,
    pub interfaces: Option<Vec<Named<'a>>>,
    pub possible_types: Option<Vec<Named<'a>>>,
}

/// A field, an argument, an input field or an enum value.
#[derive(Deserialize)]
#[serde(bound(deserialize = "'de: 'a"), rename_all = "camelCase")]
#[serde(expecting = "a field, an argument or an enum value")]
pub(super) struct Member<'a> {
    pub name: Text<'a>,
    pub description: Option<Text<'a>>,
    pub args: Option<Vec<Member<'a>>>,
    #[serde(rename = "type")]
    pub ty: Option<TypeReference<'a>>,
    pub default_value: Option<Text<'a>>,
    pub is_deprecated: Option<bool>,
    pub deprecation_reason: Option<Text<'a>>,
}

#[derive(Deserialize)]
#[serde(bound(deserialize = "'de: 'a"), rename_all = "camelCase", expecting = "a type")]
pub(super) struct TypeReference<'a> {
    pub kind: Option<Kind>,
    pub name: Option<Text<'a>>,
    pub of_type: Option<Box<TypeReference<'a>>>,
}

#[derive(Deserialize)]
#[serde(bound(deserialize = "'de: 'a"), rename_all = "camelCase", expecting = "a directive")]
pub(super) struct Directive<'a> {
    pub name: Text<'a>,
    pub description: Option<Text<'a>>,
    pub args: Option<Vec<Member<'a>>>,
    pub is_repeatable: Option<bool>,
    pub is_deprecated: Option<bool>,
    pub deprecation_reason: Option<Text<'a>>,
    pub locations: Option<Vec<Text<'a>>>,
    // Servers from before 2016 have these three in place of `locations`.
    pub on_operation: Option<bool>,
    pub on_fragment: Option<bool>,
    pub on_field: Option<bool>,
}

pub(super) fn read(json: &str) -> Result<Schema<'_>, IntrospectionError> {
    let body = json.trim_start_matches('\u{FEFF}');
    let not_json = |detail| Err(IntrospectionError::new(Cause::NotJson, detail, Some(0)));
    match body.trim_start().bytes().next() {
        None => return not_json("it is empty"),
        Some(b'<') => return not_json("it looks like HTML or XML"),
        Some(b'[') => {
            let detail = "it starts a list, and not an object with `__schema`";
            return Err(IntrospectionError::new(Cause::NotIntrospection, detail, Some(0)));
        }
        Some(_) => {}
    }
    let reply: Reply<'_> = match serde_json::from_str(body) {
        Ok(reply) => reply,
        Err(error) if error.is_data() => {
            // An error leaves a null in the data, and says more than that null does.
            if let Ok(Failure { errors }) = serde_json::from_str(body) {
                refuse_errors(&errors)?;
            }
            return Err(locate(Cause::NotIntrospection, &error, json, body));
        }
        Err(error) => return Err(locate(Cause::NotJson, &error, json, body)),
    };
    refuse_errors(&reply.errors)?;
    let schema = reply.schema.or(reply.data.and_then(|data| data.schema));
    schema.ok_or_else(|| {
        let detail = "it has no `__schema`, at the top or in `data`";
        IntrospectionError::new(Cause::NotIntrospection, detail, None)
    })
}

/// The specification asks for a list of objects, but gateways also send one object, or strings.
fn refuse_errors(errors: &Value) -> Result<(), IntrospectionError> {
    let errors = match errors {
        Value::Null => &[],
        Value::Array(errors) => &errors[..],
        error => std::slice::from_ref(error),
    };
    let [first, rest @ ..] = errors else { return Ok(()) };
    let mut detail = match first.get("message").unwrap_or(first) {
        Value::String(message) => message.clone(),
        other => other.to_string(),
    };
    if !rest.is_empty() {
        detail += &format!(" (and {} more)", rest.len());
    }
    Err(IntrospectionError::new(Cause::ServerErrors, &detail, None))
}

/// Turns serde_json's line and column in `body` into an offset in `json`, which ends with `body`.
fn locate(cause: Cause, error: &serde_json::Error, json: &str, body: &str) -> IntrospectionError {
    let (line, column) = (error.line(), error.column());
    let lines_before = body.split_inclusive('\n').take(line.saturating_sub(1));
    let line_start = json.len() - body.len() + lines_before.map(str::len).sum::<usize>();
    let offset = json.floor_char_boundary(line_start + column.saturating_sub(1));
    let message = error.to_string();
    let detail = match message.strip_suffix(&format!(" at line {line} column {column}")) {
        _ if error.is_eof() => "it ends too early",
        Some("recursion limit exceeded") => "it nests too deeply",
        Some(detail) => detail,
        None => &message,
    };
    IntrospectionError::new(cause, detail, Some(offset))
}
