//! What completion offers in a file that imports a client library.
//!
//! Validation tolerates the names of every client everywhere. Offering one needs more:
//! a sign that the file uses that client, and the places and arguments that the name takes.

use crate::ast::DirectiveLocationKind::{self, *};
use crate::semantic::dialect::RELAY_PACKAGES;

/// A directive's name, locations and arguments.
type Signature = (&'static str, &'static [DirectiveLocationKind], &'static [&'static str]);

pub(super) struct Vocabulary {
    name: &'static str,
    /// A part of the name of each of its packages.
    packages: &'static [&'static str],
    directives: &'static [Signature],
    fields: &'static [&'static str],
    /// The directive that declares a fragment's variables, and the keys that describe each of them.
    variable_keys: (&'static str, &'static [&'static str]),
}

const RELAY: Vocabulary = Vocabulary {
    name: "Relay",
    packages: RELAY_PACKAGES,
    directives: &[
        ("alias", &[FragmentSpread, InlineFragment], &["as"]),
        ("appendEdge", &[Field], &["connections"]),
        ("appendNode", &[Field], &["connections", "edgeTypeName"]),
        ("argumentDefinitions", &[FragmentDefinition], &[]),
        ("arguments", &[FragmentSpread], &[]),
        ("assignable", &[FragmentDefinition], &[]),
        ("catch", &[Field, FragmentDefinition, InlineFragment, Query, Mutation], &["to"]),
        ("connection", &[Field], &["key", "filters", "handler", "dynamicKey_UNSTABLE"]),
        ("deleteEdge", &[Field], &["connections"]),
        ("deleteRecord", &[Field], &[]),
        ("inline", &[FragmentDefinition], &[]),
        ("match", &[Field], &["key"]),
        ("module", &[FragmentSpread], &["name"]),
        ("no_inline", &[FragmentDefinition], &["raw_response_type"]),
        ("preloadable", &[Query], &[]),
        ("prependEdge", &[Field], &["connections"]),
        ("prependNode", &[Field], &["connections", "edgeTypeName"]),
        ("raw_response_type", &[Query, Mutation, Subscription], &[]),
        ("refetchable", &[FragmentDefinition], &["queryName", "directives", "preferFetchable"]),
        ("relay", &[FragmentDefinition, FragmentSpread], &["mask", "plural"]),
        ("required", &[Field], &["action"]),
        ("throwOnFieldError", &[Query, FragmentDefinition], &[]),
        ("updatable", &[Query, FragmentDefinition], &[]),
        ("waterfall", &[Field], &[]),
    ],
    fields: &["__id"],
    variable_keys: ("argumentDefinitions", &["type", "defaultValue", "provider"]),
};

const APOLLO_CLIENT: Vocabulary = Vocabulary {
    name: "Apollo Client",
    packages: &["@apollo/client"],
    directives: &[
        ("client", &[Field], &["always"]),
        ("connection", &[Field], &["key", "filter"]),
        ("export", &[Field], &["as"]),
        ("nonreactive", &[Field, FragmentSpread], &[]),
        ("unmask", &[FragmentSpread], &["mode"]),
    ],
    fields: &[],
    variable_keys: ("", &[]),
};

impl Vocabulary {
    pub(super) fn imported_by(host_text: &str) -> impl Iterator<Item = &'static Self> {
        let is_imported = |it: &&Self| it.packages.iter().any(|name| host_text.contains(name));
        [&RELAY, &APOLLO_CLIENT].into_iter().filter(is_imported)
    }

    pub(super) fn name(&self) -> &'static str {
        self.name
    }

    pub(super) fn fields(&self) -> Vec<&'static str> {
        self.fields.to_vec()
    }

    pub(super) fn directives_at(&self, location: DirectiveLocationKind) -> Vec<&'static str> {
        let allowed = self.directives.iter().filter(|(_, places, _)| places.contains(&location));
        allowed.map(|&(name, ..)| name).collect()
    }

    pub(super) fn arguments_of(&self, directive: &str) -> Vec<&'static str> {
        let found = self.directives.iter().find(|&&(name, ..)| name == directive);
        found.map_or_else(Vec::new, |(.., arguments)| arguments.to_vec())
    }

    pub(super) fn variable_keys_in(&self, directive: &str) -> Vec<&'static str> {
        let (declarer, keys) = self.variable_keys;
        if directive == declarer { keys.to_vec() } else { Vec::new() }
    }
}
