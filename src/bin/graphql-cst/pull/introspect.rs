//! Gets SDL from a server of any age.
//!
//! The newest query goes first. A server that rejects it is asked which fields its introspection
//! has, and then for just those, so that one unknown field does not cost the others.

use graphql_cst::ast::{Document, IntrospectionErrorKind, IntrospectionQuery};
use graphql_cst::{CstParser, DocumentKind, ParserConfig};
use serde::Deserialize;
use serde_json::json;

use super::client::{HttpClient, HttpReply};
use crate::files::has_graphql_extension;

const PROBE: &str = r#"query IntrospectionQuery {
  schema: __type(name: "__Schema") { fields { name } }
  type: __type(name: "__Type") { fields { name } }
  directive: __type(name: "__Directive") { fields { name } }
  input: __type(name: "__InputValue") { fields { name } }
}"#;

/// Why a reply held no schema.
struct NoSchema {
    message: String,
    /// Whether a query with fewer fields might do better.
    blames_query: bool,
}

pub fn schema(client: &mut HttpClient<'_>) -> Result<String, String> {
    if has_graphql_extension(client.endpoint.address.path().as_ref())
        && let Some(sdl) = as_sdl(client.send(None)?)
    {
        return Ok(sdl);
    }
    let mut query = IntrospectionQuery::default();
    loop {
        let reply = post(client, &query.to_string())?;
        let refusal = match convert(&reply, client) {
            Ok(document) => return Ok(document.to_string()),
            Err(refusal) => refusal,
        };
        if !refusal.blames_query || query == IntrospectionQuery::oldest() {
            return Err(refusal.message);
        }
        let is_first = query == IntrospectionQuery::default();
        let supported = if is_first { supported_query(&post(client, PROBE)?) } else { None };
        query = supported.filter(|it| *it != query).unwrap_or(IntrospectionQuery::oldest());
    }
}

fn post(client: &mut HttpClient<'_>, query: &str) -> Result<HttpReply, String> {
    client.send(Some(&json!({ "operationName": "IntrospectionQuery", "query": query }).to_string()))
}

/// The body, if the URL was that of a schema file and not of a server.
fn as_sdl(reply: HttpReply) -> Option<String> {
    let text = String::from_utf8(reply.body).ok().filter(|_| reply.status.is_success())?;
    let config = ParserConfig::default().with_document_kind(DocumentKind::Schema);
    let is_valid = !CstParser::with_config(config).check(&text).iter().any(|it| it.is_error());
    is_valid.then(|| text.trim_start_matches('\u{FEFF}').to_owned())
}

fn convert(reply: &HttpReply, client: &HttpClient<'_>) -> Result<Document<'static>, NoSchema> {
    let status = reply.status;
    let mut parts = Vec::new();
    if !status.is_success() {
        parts.push(format!("HTTP {} {}", status.as_u16(), status.canonical_reason().unwrap_or("")));
    }
    let mut has_errors = false;
    match str::from_utf8(&reply.body).map(Document::from_introspection) {
        Ok(Ok(document)) if status.is_success() => return Ok(document),
        Ok(Err(error)) if error.kind() == IntrospectionErrorKind::ServerErrors => {
            has_errors = true;
            parts.push(client.endpoint.secrets.mask(&error.to_string()));
        }
        Ok(Err(error)) if status.is_success() => {
            let error = client.endpoint.secrets.mask(&error.to_string());
            parts.push(format!("the reply holds no schema: {error}"));
        }
        Err(_) if status.is_success() => parts.push("the reply is not UTF-8 text".to_owned()),
        // The status says more than an error page does.
        _ => {}
    }
    let mut message = parts.join(": ");
    let (blames_query, is_denied) = match status.as_u16() {
        400 | 422 => (true, false),
        401 | 403 => (false, true),
        200 | 500 => (has_errors, false),
        _ => (false, false),
    };
    if is_denied && client.withheld_headers {
        message += "; headers do not follow a redirect, so name the new URL if you trust it";
    } else if is_denied && client.endpoint.headers.is_empty() {
        message += "; `--header 'Name: value'` sends credentials";
    }
    Err(NoSchema { message, blames_query })
}

/// The query that suits a server, from its reply to [`PROBE`].
fn supported_query(reply: &HttpReply) -> Option<IntrospectionQuery> {
    #[derive(Deserialize)]
    struct Probe {
        data: ProbedTypes,
    }
    #[derive(Deserialize)]
    struct ProbedTypes {
        schema: ProbedType,
        r#type: ProbedType,
        directive: ProbedType,
        input: ProbedType,
    }
    #[derive(Deserialize)]
    struct ProbedType {
        fields: Vec<ProbedField>,
    }
    #[derive(Deserialize)]
    struct ProbedField {
        name: String,
    }

    let types = serde_json::from_slice::<Probe>(&reply.body).ok()?.data;
    let has = |ty: &ProbedType, name: &str| ty.fields.iter().any(|field| field.name == name);
    let mut query = IntrospectionQuery::oldest();
    query.schema_description = has(&types.schema, "description");
    query.specified_by_url = has(&types.r#type, "specifiedByURL");
    query.one_of = has(&types.r#type, "isOneOf");
    query.repeatable_directives = has(&types.directive, "isRepeatable");
    query.deprecated_directives = has(&types.directive, "isDeprecated");
    query.deprecated_inputs = has(&types.input, "isDeprecated");
    Some(query)
}
