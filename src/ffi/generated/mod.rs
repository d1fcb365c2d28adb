//! Per-node code, written by `cargo xtask codegen` into the other files of this folder.

pub(super) mod accessors;
pub(super) mod kinds;
