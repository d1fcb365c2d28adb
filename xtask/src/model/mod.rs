//! What `syntax.ungram` says, in the two forms that the generators read.

pub mod ast;
pub mod grammar;
pub mod token;
