//! gql.tada and GraphQLSP: a plugin in `tsconfig.json`, with one `schema` or several `schemas`.

use super::reader::Reader;
use crate::project::declared::{DEFAULT_NAME, FileSet};
use crate::project::formats::Value;

pub const PLUGINS: [&str; 2] = ["gql.tada/ts-plugin", "@0no-co/graphqlsp"];

pub fn read(config: &Value, reader: &mut Reader<'_>) {
    let plugins = config.get("compilerOptions").and_then(|it| it.get("plugins"));
    let is_tada = |it: &&Value| name(it).is_some_and(|name| PLUGINS.contains(&name));
    let Some(plugin) = plugins.and_then(|it| it.items().into_iter().find(is_tada)) else { return };
    let Some(schemas) = plugin.get("schemas").map(Value::items) else {
        return project(DEFAULT_NAME, plugin, true, reader);
    };
    for entry in &schemas {
        // With several, a document's schema depends on where its function is imported from.
        project(name(entry).unwrap_or(DEFAULT_NAME), entry, schemas.len() == 1, reader);
    }
}

fn name(value: &Value) -> Option<&str> {
    value.get("name")?.as_str()
}

fn project(name: &str, settings: &Value, takes_documents: bool, reader: &mut Reader<'_>) {
    let mut project = reader.project(name, settings);
    let schema = settings.get("schema");
    match schema.and_then(|it| it.get("url")) {
        Some(url) => reader.add_endpoint(&mut project.schema, "schema", url, schema),
        None => reader.add_schema(&mut project.schema, "schema", schema),
    }
    if !takes_documents {
        project.documents.push(FileSet::nothing());
    }
    reader.declare(project);
}
