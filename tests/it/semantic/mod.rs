//! The merged schema, the fragment graph and the typed walk.

mod fragments;
mod schema;
mod walk;
