//! What `syntax.ungram` says, in the two forms that the generators read.

pub mod ast;
mod check;
pub mod grammar;
pub mod token;
