//! The one table of what clients and servers add to GraphQL without declaring it.
//!
//! Only a project asks here. A strict check knows nothing but the schema.

use crate::ast::{FragmentDefinition, Name};

/// In each list, a name that starts or ends with `*` stands for all that end or start with the rest.
struct Dialect {
    /// The directives that it reads in operations and fragments.
    client_directives: &'static [&'static str],
    /// The directives that it reads in a schema.
    schema_directives: &'static [&'static str],
    /// The directives on a field that the client resolves or rewrites, so that no schema describes it.
    local_markers: &'static [&'static str],
    /// The directives on a fragment whose arguments declare the fragment's own variables.
    variable_declarers: &'static [&'static str],
    /// The directives on a spread whose arguments give those variables their values.
    #[cfg_attr(not(feature = "ide"), expect(dead_code, reason = "only a rename needs them"))]
    variable_passers: &'static [&'static str],
    /// The directives on an operation that let it declare variables that it does not use.
    unused_variable_permits: &'static [&'static str],
    types: &'static [&'static str],
    fields: &'static [&'static str],
    /// The fragments that its compiler writes.
    fragments: &'static [&'static str],
    /// The words with which comments in JavaScript add types and fields to the schema.
    #[cfg_attr(
        not(feature = "ide"),
        expect(dead_code, reason = "only a workspace reads JavaScript")
    )]
    schema_comments: &'static [&'static str],
}

const NONE: Dialect = Dialect {
    client_directives: &[],
    schema_directives: &[],
    local_markers: &[],
    variable_declarers: &[],
    variable_passers: &[],
    unused_variable_permits: &[],
    types: &[],
    fields: &[],
    fragments: &[],
    schema_comments: &[],
};

const APOLLO_CLIENT: Dialect = Dialect {
    client_directives: &[
        "client",
        "connection",
        "defer",
        "export",
        "nonreactive",
        "rest",
        "stream",
        "type",
        "unmask",
    ],
    local_markers: &["client", "rest"],
    ..NONE
};

const RELAY: Dialect = Dialect {
    client_directives: &[
        "DEPRECATED__relay_*",
        "__clientField",
        "__debug",
        "alias",
        "appendEdge",
        "appendNode",
        "argumentDefinitions",
        "arguments",
        "assignable",
        "catch",
        "connection",
        "dangerously_unaliased_fixme",
        "defer",
        "deleteEdge",
        "deleteRecord",
        "exec_time_resolvers",
        "inline",
        "match",
        "module",
        "no_inline",
        "preloadable",
        "prependEdge",
        "prependNode",
        "raw_response_type",
        "refetchable",
        "relay",
        "relay_test_operation",
        "required",
        "stream",
        "stream_connection",
        "throwOnFieldError",
        "uncheckedArguments_DEPRECATED",
        "updatable",
        "waterfall",
    ],
    variable_declarers: &["argumentDefinitions"],
    variable_passers: &["arguments", "uncheckedArguments_DEPRECATED"],
    unused_variable_permits: &["DEPRECATED__relay_ignore_unused_variables_error"],
    types: &["RelayResolverValue"],
    fields: &["__id"],
    schema_comments: &["@RelayResolver", "@relayField", "@relayType"],
    ..NONE
};

#[cfg(feature = "ide")]
pub(crate) const RELAY_PACKAGES: &[&str] = &["react-relay", "relay-runtime", "babel-plugin-relay"];

const HOUDINI: Dialect = Dialect {
    client_directives: &[
        "*_delete",
        "allLists",
        "append",
        "arguments",
        "blocking",
        "blocking_disable",
        "cache",
        "componentField",
        "dedupe",
        "endpoint",
        "includeListID",
        "list",
        "listID",
        "load",
        "loading",
        "manual_load",
        "mask_disable",
        "mask_enable",
        "optimisticKey",
        "paginate",
        "parentID",
        "plural",
        "prepend",
        "refetch",
        "refetchable",
        "required",
        "session",
        "when",
        "when_not",
        "with",
    ],
    variable_declarers: &["arguments"],
    variable_passers: &["with"],
    fragments: &["*_insert", "*_remove", "*_toggle", "*_update", "*_upsert"],
    ..NONE
};

const URQL: Dialect = Dialect {
    // Its cache takes any directive that starts with `_` for its own.
    client_directives: &["_*", "populate"],
    local_markers: &["populate"],
    ..NONE
};

const GQL_TADA: Dialect =
    Dialect { client_directives: &["_optional", "_required", "_unmask"], ..NONE };

const GATSBY: Dialect = Dialect { fragments: &["Gatsby*"], ..NONE };

const FEDERATION: Dialect = Dialect {
    schema_directives: &["key", "link", "external", "requires", "provides", "shareable", "extends"],
    types: &["_Any", "_Entity", "_FieldSet", "_Service", "FieldSet", "federation__*", "link__*"],
    fields: &["_entities", "_service"],
    ..NONE
};

const APPSYNC: Dialect = Dialect {
    schema_directives: &["aws_*"],
    types: &[
        "AWSDate",
        "AWSDateTime",
        "AWSEmail",
        "AWSIPAddress",
        "AWSJSON",
        "AWSPhone",
        "AWSTime",
        "AWSTimestamp",
        "AWSURL",
    ],
    ..NONE
};

const DIALECTS: [Dialect; 8] =
    [APOLLO_CLIENT, RELAY, HOUDINI, URQL, GQL_TADA, GATSBY, FEDERATION, APPSYNC];

fn matches(pattern: &str, name: &str) -> bool {
    match (pattern.strip_prefix('*'), pattern.strip_suffix('*')) {
        (Some(end), _) => name.ends_with(end),
        (_, Some(start)) => name.starts_with(start),
        _ => pattern == name,
    }
}

fn any_has(list: fn(&Dialect) -> &'static [&'static str], name: &str) -> bool {
    DIALECTS.iter().flat_map(list).any(|pattern| matches(pattern, name))
}

pub(crate) fn is_client_directive(name: &str) -> bool {
    any_has(|it| it.client_directives, name)
}

pub(crate) fn is_schema_directive(name: &str) -> bool {
    any_has(|it| it.schema_directives, name)
}

pub(crate) fn marks_local_field(directive: &str) -> bool {
    any_has(|it| it.local_markers, directive)
}

pub(crate) fn permits_unused_variables(directive: &str) -> bool {
    any_has(|it| it.unused_variable_permits, directive)
}

/// Whether a JavaScript file adds to the schema in its comments, as Relay's resolvers do.
#[cfg(feature = "ide")]
pub(crate) fn extends_schema_in_comments(host_text: &str) -> bool {
    let mut words = DIALECTS.iter().flat_map(|it| it.schema_comments);
    words.any(|word| memchr::memmem::find(host_text.as_bytes(), word.as_bytes()).is_some())
}

/// Whether a JavaScript file uses Relay, whose compiler refuses a template with two definitions.
#[cfg(feature = "ide")]
pub(crate) fn wants_one_definition_per_template(host_text: &str) -> bool {
    RELAY_PACKAGES.iter().any(|name| host_text.contains(name))
}

pub(crate) fn supplies_type(name: &str) -> bool {
    any_has(|it| it.types, name)
}

pub(crate) fn supplies_field(name: &str) -> bool {
    any_has(|it| it.fields, name)
}

pub(crate) fn supplies_fragment(name: &str) -> bool {
    any_has(|it| it.fragments, name)
}

/// Whether a schema that uses this directive is one subgraph of several.
#[cfg(feature = "ide")]
pub(crate) fn marks_subgraph(directive: &str) -> bool {
    FEDERATION.schema_directives.contains(&directive)
}

#[cfg(feature = "ide")]
pub(crate) fn passes_variables(directive: &str) -> bool {
    any_has(|it| it.variable_passers, directive)
}

/// What the `fields` of a directive of Federation are selected from.
#[cfg(feature = "ide")]
pub(crate) enum FieldSetParent {
    /// The type that has the directive, or that has the field with it.
    Owner,
    /// The type of the field with the directive.
    FieldType,
}

#[cfg(feature = "ide")]
pub(crate) fn field_set_parent(directive: &str) -> Option<FieldSetParent> {
    match directive.trim_start_matches("federation__") {
        "key" | "requires" => Some(FieldSetParent::Owner),
        "provides" => Some(FieldSetParent::FieldType),
        _ => None,
    }
}

/// The variables that a fragment declares in a directive: `@argumentDefinitions(size: {type: "Int"})`.
pub(crate) fn own_variables<'a>(
    fragment: &'a FragmentDefinition<'a>,
) -> impl Iterator<Item = &'a Name<'a>> {
    let directives = fragment.directives.iter();
    let declarers = directives.filter(|it| any_has(|it| it.variable_declarers, it.name.as_str()));
    declarers.flat_map(|it| &it.arguments).map(|it| &it.name)
}
