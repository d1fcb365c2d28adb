//! `pull`: downloads schemas, and saves them as SDL. No other code uses the network.
//!
//! A file is written only once its whole schema has arrived and has been converted.

mod address;
mod client;
mod endpoint;
mod introspect;
mod save;
mod secrets;

use std::path::PathBuf;
use std::time::Duration;

use graphql_cst::ParserConfig;

use self::client::{Client, Limits};
use self::endpoint::Endpoint;
use self::save::Destination;
use crate::Status;
use crate::arguments::Pull;
use crate::terminal::{fail, inert, note};

const DEFAULT_OUTPUT: &str = "schema.graphql";

struct Job {
    endpoint: Endpoint,
    destination: Destination,
}

pub fn run(arguments: &Pull, config: ParserConfig) -> Status {
    let limits = Limits {
        time: Duration::from_secs(arguments.timeout.into()),
        size: config.max_source_size.into(),
    };
    match job_for_url(&arguments.source, arguments) {
        Ok(job) => pull(&job, limits).unwrap_or_else(fail),
        Err(message) => fail(message),
    }
}

fn job_for_url(url: &str, arguments: &Pull) -> Result<Job, String> {
    let endpoint = Endpoint::new(url, &split_headers(&arguments.headers)?)?;
    let destination = match &arguments.output {
        Some(path) => Destination::chosen(path)?,
        None => Destination::Managed(PathBuf::from(DEFAULT_OUTPUT)),
    };
    Ok(Job { endpoint, destination })
}

/// clap would quote a value that it rejects, so headers are taken apart here.
fn split_headers(headers: &[String]) -> Result<Vec<(String, String)>, String> {
    let split = |header: &String| match header.split_once(':') {
        Some((name, value)) => Ok((name.to_owned(), value.to_owned())),
        None => Err("a `--header` has no colon; write it as 'Name: value'".to_owned()),
    };
    headers.iter().map(split).collect()
}

fn pull(job: &Job, limits: Limits) -> Result<Status, String> {
    let Job { endpoint, destination } = job;
    destination.check()?;
    let failed = |why| format!("cannot pull from {}: {why}", endpoint.address.origin());
    let sdl = introspect::schema(&mut Client::new(endpoint, limits)).map_err(failed)?;
    if endpoint.secrets.has_credential(&sdl) {
        return Err(failed("the schema repeats a credential, so it was not saved".to_owned()));
    }
    destination.save(&sdl)
}

/// Tells what is about to happen, or what did.
fn tell(line: &str) {
    note(&format!("{}\n", inert(line)));
}
