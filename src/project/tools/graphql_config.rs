//! graphql-config: one project, or a map of them under `projects`, which inherit nothing.

use super::codegen;
use super::reader::Reader;
use crate::project::declared::{DEFAULT_NAME, Sources};
use crate::project::formats::Value;

pub fn read(config: &Value, reader: &mut Reader<'_>) {
    let Some(projects) = config.get("projects") else {
        return project(DEFAULT_NAME, config, reader);
    };
    for (name, config) in reader.named("projects", projects) {
        project(name, config, reader);
    }
}

fn project(name: &str, config: &Value, reader: &mut Reader<'_>) {
    let mut project = reader.project(name, config);
    let either = |key, legacy| config.get(key).or_else(|| config.get(legacy));
    let extension = |key| config.get("extensions")?.get(key);
    let endpoint = extension("endpoints")
        .and_then(|it| it.get("default").or(it.entries().first().map(|it| &it.1)));
    match (config.get("schema"), config.get("schemaPath"), endpoint) {
        (Some(schema), ..) => add_schema(&mut project.schema, schema, reader),
        (_, Some(path), _) => reader.add_schema(&mut project.schema, "schemaPath", Some(path)),
        (_, _, Some(endpoint)) => {
            let url = endpoint.get("url").unwrap_or(endpoint);
            reader.add_endpoint(&mut project.schema, "endpoints", url, Some(endpoint));
        }
        _ => reader.add_schema(&mut project.schema, "schema", config.get_or_unknown("schema")),
    }

    let excluded = reader.excluded("exclude", either("exclude", "excludes"));
    let mut included = reader.files("include", either("include", "includes"));
    // As in graphql-config, `exclude` narrows `include`, and not `documents`.
    included.exclude.extend(excluded);
    let documents = reader.files("documents", config.get_or_unknown("documents"));
    if let Some(generates) = extension("codegen").and_then(|it| it.get("generates")) {
        project.generated = codegen::outputs(generates, reader);
        for (output, entry) in generates.entries() {
            codegen::add_snapshot(&mut project, output, entry, reader);
        }
    }
    project.documents = vec![documents, included];
    reader.declare(project);
}

/// An older JetBrains plugin has a `graphql.config.json` of its own, with `file` or `request`.
fn add_schema(sources: &mut Sources, schema: &Value, reader: &Reader<'_>) {
    match (schema.get("file"), schema.get("request")) {
        (Some(file), _) => reader.add_schema(sources, "file", Some(file)),
        (_, Some(request)) => {
            let url = request.get("url").unwrap_or(request);
            reader.add_endpoint(sources, "request", url, request.get("options"));
        }
        _ => reader.add_schema(sources, "schema", Some(schema)),
    }
}
