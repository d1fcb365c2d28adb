//! The inputs and the parsers that the tables and the criterion benchmarks share.

pub mod contenders;
pub mod floor;
pub mod input;
