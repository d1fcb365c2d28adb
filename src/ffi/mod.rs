//! The C API. `generated/graphql_cst.h` is made from this module, doc comments included.
//!
//! Each function's body runs inside [`status::guard`], so no panic crosses the boundary. The safety
//! contract is the same for all, and stands at the top of the header: every pointer is null, or valid
//! for what its type says, and a node or a string is used only while its owner lives.

#![allow(unsafe_code)]

mod config;
mod diagnostic_list;
mod diagnostics;
mod document;
mod generated;
mod node;
mod schema;
mod status;
mod text;
mod walk;
