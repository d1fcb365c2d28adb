//! Writes to the standard streams. A reader that has gone away is no error.

use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, Write};

pub use graphql_cst::report::inert;

use crate::Status;

/// Runs `write` on standard output.
pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Status {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            fail(format_args!("cannot write the output: {error}"))
        }
        _ => Status::Fine,
    }
}

/// Writes to standard error, without colours unless it is a terminal that wants them.
pub fn note(text: &str) {
    // There is nowhere left to report a failure.
    _ = anstream::stderr().write_all(text.as_bytes());
}

pub fn has_colour() -> bool {
    anstream::AutoStream::choice(&io::stderr()) != anstream::ColorChoice::Never
}

pub fn fail(message: impl Display) -> Status {
    note(&format!("error: {}\n", inert(&message.to_string())));
    Status::Trouble
}

/// "1 file", "2 files".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
