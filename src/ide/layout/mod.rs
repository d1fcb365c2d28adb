//! Groups the files that no declared project has, by their folders and their contents.
//!
//! First the files with types are grouped into schemas. Then each other file gets the schema that it
//! is for, or none where that cannot be told. Name lookup knows nothing of any of this.

mod profile;
mod schemas;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::Arc;

use foldhash::HashMap;

use self::profile::{DocumentProfile, SchemaProfile};
use self::schemas::InferredSchema;
use super::analysis::Membership;
use super::index::Difference;
use super::project::ProjectKey;
use crate::semantic::SharedDefinition;

#[derive(Default)]
pub(super) struct ProjectGrouping {
    schema_files: BTreeMap<Arc<str>, SchemaProfile>,
    documents: HashMap<Arc<str>, DocumentProfile>,
    /// A schema file has changed since the schemas were made.
    is_stale: bool,
    schemas: Vec<InferredSchema>,
    /// For each file of a schema, the schemas that have it.
    schemas_of_file: HashMap<Arc<str>, Vec<usize>>,
    /// For each folder, the schemas with a file in or below it, and whether one is right in it.
    schemas_below: HashMap<String, BTreeMap<usize, bool>>,
}

/// The folders that a file is in, from its own outwards. Each ends in `/`, but the last is empty.
pub(super) fn folders(file: &str) -> impl Iterator<Item = &str> {
    file.rmatch_indices('/').map(|(at, _)| &file[..=at]).chain([""])
}

impl ProjectGrouping {
    /// Takes note of the definitions of a file, or that it is gone or in a declared project.
    /// With `difference`, a large schema file is not read again if its names are the same.
    pub(super) fn update<'a>(
        &mut self,
        name: &Arc<str>,
        definitions: Option<impl Iterator<Item = &'a SharedDefinition>>,
        difference: Option<&Difference>,
    ) {
        let has_same_names =
            |it: &Difference| SchemaProfile::of(&it.removed) == SchemaProfile::of(&it.added);
        if definitions.is_some()
            && self.schema_files.contains_key(name)
            && difference.is_none_or(has_same_names)
        {
            return;
        }
        self.is_stale |= self.schema_files.remove(name).is_some();
        self.documents.remove(name);
        let Some(definitions) = definitions.map(Vec::from_iter) else { return };
        if let Some(profile) = SchemaProfile::of(definitions.iter().copied()) {
            self.schema_files.insert(name.clone(), profile);
            self.is_stale = true;
        } else {
            self.documents.insert(name.clone(), DocumentProfile::of(definitions));
        }
    }

    /// Makes the schemas anew if that is due. Tells whether any file may now belong elsewhere.
    pub(super) fn regroup(&mut self) -> bool {
        if !std::mem::take(&mut self.is_stale) {
            return false;
        }
        let old = std::mem::replace(&mut self.schemas, schemas::group(&self.schema_files));
        if old.len() == self.schemas.len()
            && old.iter().zip(&self.schemas).all(|(a, b)| a.draws_the_same(b))
        {
            return false;
        }
        self.schemas_of_file.clear();
        self.schemas_below.clear();
        for (index, schema) in self.schemas.iter().enumerate() {
            for file in &schema.files {
                self.schemas_of_file.entry(file.clone()).or_default().push(index);
                for (distance, folder) in folders(file).enumerate() {
                    let schemas = self.schemas_below.entry(folder.to_owned()).or_default();
                    *schemas.entry(index).or_default() |= distance == 0;
                }
            }
        }
        true
    }

    pub(super) fn memberships(&self, file: &str) -> Vec<Membership> {
        let key = |index: usize| ProjectKey::Inferred(self.schemas[index].name.clone());
        if let Some(schemas) = self.schemas_of_file.get(file) {
            return schemas
                .iter()
                .map(|&it| Membership { project: key(it), is_schema: true })
                .collect();
        }
        let schema = self.documents.get(file).and_then(|document| self.schema_for(file, document));
        vec![Membership { project: schema.map_or(ProjectKey::Schemaless, key), is_schema: false }]
    }

    /// The schema that knows most of the document's names, and of those the nearest.
    ///
    /// A schema right in one of the document's folders owns it, so that the app beside it cannot
    /// claim it. A mock owns nothing.
    fn schema_for(&self, file: &str, document: &DocumentProfile) -> Option<usize> {
        let mut candidates = BTreeMap::new();
        let mut has_owner = false;
        for (distance, level) in
            folders(file).filter_map(|it| self.schemas_below.get(it)).enumerate()
        {
            for (&index, &is_here) in level.iter().filter(|(_, is_here)| **is_here || !has_owner) {
                let schema = &self.schemas[index];
                candidates.entry(index).or_insert_with(|| {
                    (schema.count_known(document), !schema.may_be_mock, Reverse(distance), is_here)
                });
            }
            has_owner |=
                level.iter().any(|(&index, &is_here)| is_here && !self.schemas[index].may_be_mock);
        }
        let best = *candidates.values().max()?;
        let mut winners = candidates.iter().filter(|it| *it.1 == best).map(|it| *it.0);
        let index = winners.next().filter(|_| winners.next().is_none())?;

        let (schema, known) = (&self.schemas[index], best.0);
        let mut others = candidates.keys().map(|&it| &self.schemas[it]);
        // It may be for several modules, which the layout did not show to be one schema.
        let is_split = !has_owner && others.any(|other| other.knows_more_than(schema, document));
        let is_made_up = known == 0 && document.has_names() && is_test_path(file);
        (!is_split && !is_made_up && !document.is_foreign(known)).then_some(index)
    }
}

/// Whether a path is that of a test or of its data, by the words that it is made of.
fn is_test_path(path: &str) -> bool {
    const WORDS: [&str; 9] =
        ["fixture", "fixtures", "mock", "mocks", "spec", "stories", "test", "testdata", "tests"];
    // The folders further up may be anything, such as the one that the project was cloned into.
    let near = path.rsplit('/').take(3);
    near.flat_map(|it| it.split(|char: char| !char.is_ascii_alphabetic()))
        .any(|word| WORDS.contains(&word))
}
