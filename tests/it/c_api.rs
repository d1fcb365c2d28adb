//! The C API, from C, C++ and Python. These tests use what `cargo xtask ffi` has put in `dist/ffi`.

use std::process::Command;

use graphql_cst::ast::{FieldDefinition, Name, StringValue, Visit, visit};
use serde_json::Value;

use crate::{corpus, fixture};

/// Runs a shell command in a scratch folder `$T`, from the root of the repository.
fn shell(script: &str, files: &[(&str, &str)]) -> String {
    let (scratch, root) = (tempfile::tempdir().unwrap(), fixture(".."));
    files.iter().for_each(|(name, text)| std::fs::write(scratch.path().join(name), text).unwrap());
    let mut command = Command::new("sh");
    command.args(["-ec", script]).current_dir(&root).env("T", scratch.path());
    command
        .env("PKG_CONFIG_PATH", root.join("dist/ffi/lib/pkgconfig"))
        .env("LD_LIBRARY_PATH", root.join("dist/ffi/lib"));
    let output = command.output().unwrap();
    assert!(output.status.success(), "{script}\n{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[derive(Default)]
struct Counts([usize; 3]);

impl<'ast> Visit<'ast, '_> for Counts {
    fn visit_name(&mut self, _: &Name<'_>) {
        self.0[0] += 1;
    }

    fn visit_field_definition(&mut self, node: &'ast FieldDefinition<'_>) {
        self.0[1] += 1;
        visit::walk_field_definition(self, node);
    }

    fn visit_string_value(&mut self, _: &StringValue<'_>) {
        self.0[2] += 1;
    }
}

/// In the stored form, a node is an object with a span.
fn count_nodes(value: &Value) -> usize {
    match value {
        Value::Array(items) => items.iter().map(count_nodes).sum(),
        Value::Object(fields) => {
            usize::from(fields.contains_key("span"))
                + fields.values().map(count_nodes).sum::<usize>()
        }
        _ => 0,
    }
}

#[test]
#[ignore = "needs `npm install` in tests/node, `cargo xtask ffi`, a C and a C++ compiler, pkg-config and valgrind"]
fn c_and_cpp_count_what_rust_counts() {
    let text = corpus::real().remove("github").unwrap();
    let (parse, mut counts) = (graphql_cst::parse(&text), Counts::default());
    let document = parse.document();
    counts.visit_document(&document);
    let total = count_nodes(&serde_json::to_value(&document.definitions).unwrap());
    let [names, fields, strings] = counts.0;
    let expected = format!(
        "{total} {} {names} {fields} {strings} {}\n",
        document.definitions.len(),
        parse.syntax().descendants().count()
    );

    let shared = "$(pkg-config --libs graphql-cst)";
    let archive =
        "$(pkg-config --static --libs graphql-cst | sed s/-lgraphql_cst/-l:libgraphql_cst.a/)";
    for (compiler, libraries) in [
        ("cc -std=c99", shared),
        ("cc -std=c99", archive),
        ("c++ -x c++", shared),
        ("c++ -x c++", archive),
    ] {
        let script = format!(
            "{compiler} -Wall -Wextra -Werror -pedantic $(pkg-config --cflags graphql-cst) tests/c/walk.c -o $T/walk {libraries}
             valgrind --quiet --error-exitcode=9 --leak-check=full $T/walk $T/schema.graphql"
        );
        assert_eq!(shell(&script, &[("schema.graphql", &text)]), expected);
    }
}

#[test]
#[ignore = "needs `cargo xtask ffi`, a C compiler, pkg-config and valgrind"]
fn threads_validate_against_one_schema() {
    let script = "cc -std=c99 -pthread -Wall -Wextra -Werror -pedantic tests/c/validate.c $(pkg-config --cflags --libs graphql-cst) -o $T/validate
        valgrind --quiet --error-exitcode=9 --leak-check=full $T/validate";
    assert_eq!(shell(script, &[]), "100 of 200 requests are valid\n");
}

#[test]
#[ignore = "needs `cargo xtask ffi` and Python"]
fn every_accessor_answers_for_its_own_kind_only() {
    assert!(
        shell("python3 tests/c/accessors.py dist/ffi fixtures/stored/0.1.0.graphql", &[])
            .ends_with("answer\n")
    );
}

#[test]
#[ignore = "needs `cargo xtask ffi`, a C compiler, pkg-config and Python"]
fn the_examples_in_the_manual_work() {
    let page = std::fs::read_to_string(fixture("../docs/c.md")).unwrap();
    let block = |language: &str, number| {
        page.split(&format!("```{language}\n")).nth(number).unwrap().split("```").next().unwrap()
    };
    let script = "for name in fields validate; do
          cc -Wall -Wextra -Werror $T/$name.c $(pkg-config --cflags --libs graphql-cst) -o $T/$name; $T/$name
        done
        python3 $T/example.py";
    let output = shell(
        script,
        &[
            ("fields.c", block("c", 1)),
            ("validate.c", block("c", 2)),
            ("example.py", block("python", 1)),
        ],
    );
    assert_eq!(output, "name\nseats\n1:3 unknown-field\nObjectTypeDefinition Ferry\n");
}

/// The header promises that no constant ever changes.
#[test]
fn released_constants_keep_their_values() {
    let header = std::fs::read_to_string(fixture("../src/ffi/generated/graphql_cst.h")).unwrap();
    let header = header.replace(" = ", " ").replace(",\n", "\n");
    for line in std::fs::read_to_string(fixture("stored/c-constants.txt")).unwrap().lines() {
        assert!(header.contains(&format!(" {line}\n")), "{line}");
    }
}
