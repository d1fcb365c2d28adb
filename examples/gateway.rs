//! The front of a gateway: loads a schema once, and validates requests on several threads.
//!
//! Each line of standard input is a request. The answer to an invalid one is a GraphQL response.
//!
//! `echo '{ harbour }' | cargo run --example gateway --features validate,serde -- fixtures/harbour.graphql`

use std::error::Error;
use std::process::ExitCode;
use std::thread;

use graphql_cst::semantic::Schema;
use graphql_cst::{ParserConfig, SourceMap};
use serde_json::json;

const THREADS: usize = 4;

/// A gateway does not start with a broken schema.
fn load(path: &str, sdl: &str) -> Result<Schema, String> {
    let config = ParserConfig::default().with_max_depth(64).with_max_diagnostics(20);
    let schema = Schema::builder().config(config).source(path, sdl).build();
    if let Some(error) = schema.diagnostics().iter().find(|it| it.is_error()) {
        let error = error.to_response_error(&SourceMap::new(sdl));
        return Err(format!("{path}:{}: {error}", error.locations[0].line));
    }
    Ok(schema)
}

fn answer(schema: &Schema, request: &str) -> String {
    let found = schema.validate_text(request);
    if found.is_empty() {
        // Here a gateway would send the request on.
        return "valid".to_owned();
    }
    let map = SourceMap::new(request);
    let errors = found.iter().filter(|it| it.is_error()).map(|it| it.to_response_error(&map));
    json!({ "errors": errors.collect::<Vec<_>>() }).to_string()
}

/// The answers, in the order of the requests. The threads share the schema without a lock.
fn answer_all(schema: &Schema, requests: &[&str]) -> Vec<String> {
    thread::scope(|scope| {
        let mut workers = Vec::new();
        for share in requests.chunks(requests.len().div_ceil(THREADS).max(1)) {
            workers.push(scope.spawn(|| Vec::from_iter(share.iter().map(|it| answer(schema, it)))));
        }
        workers.into_iter().flat_map(|it| it.join().expect("validation does not panic")).collect()
    })
}

fn run() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("usage: gateway SCHEMA < REQUESTS")?;
    let sdl = std::fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"))?;
    let schema = load(&path, &sdl)?;
    let input = std::io::read_to_string(std::io::stdin())?;
    let requests: Vec<_> = input.lines().collect();
    answer_all(&schema, &requests).iter().for_each(|answer| println!("{answer}"));
    Ok(())
}

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

#[test]
fn it_answers_each_request_in_order() {
    let schema = load("harbour.graphql", include_str!("../fixtures/harbour.graphql")).unwrap();
    let requests = ["{ harbour(code: 7) { name } }", "{ harbour { name } }"].repeat(9);
    let refusal = json!({ "errors": [{
        "message": "`harbour` needs the argument `code` of type `ID!`",
        "locations": [{ "line": 1, "column": 3 }],
        "extensions": { "code": "missing-argument" },
    }]});
    assert_eq!(answer_all(&schema, &requests), ["valid", &refusal.to_string()].repeat(9));
}

#[test]
fn it_refuses_a_broken_schema() {
    let error = load("tug.graphql", "type Query {\n  tug: Tug\n}").unwrap_err();
    assert_eq!(error, "tug.graphql:2: unknown type `Tug`");
}
