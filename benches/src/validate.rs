//! The time to parse and validate real requests and real schemas.

use std::collections::{BTreeSet, HashMap};
use std::hint::black_box;

use graphql_cst::GraphQLParser;
use graphql_cst::ast::visit::Visit;
use graphql_cst::ast::{Definition, FragmentSpread};
use graphql_cst_benches::input::Input;

use crate::measure;
use crate::validators::{self, Judge, Validator};

const SMALL_SCHEMA: &str = "type Query { seats(deck: Int!): Int name: String next: Query }";

/// Requests to [`SMALL_SCHEMA`] that each break another rule.
const MISTAKES: &[&str] = &[
    "{ sails }",
    "{ next }",
    "{ seats }",
    "{ seats(deck: true) }",
    "{ name @flag }",
    "{ seats(deck: $undefined) }",
    "query($unused: Int) { name }",
    "query($deck: Int) { seats(deck: $deck) }",
    "{ seats(deck: 1) seats(deck: 2) }",
    "{ ...Cycle } fragment Cycle on Query { name ...Cycle }",
    "{ name } fragment Unused on Query { name }",
];

pub fn run(inputs: &[Input], schema: &Input, operations: &Input) {
    let requests = requests(operations.text());
    let mut columns =
        vec![(format!("{} requests", requests.len()), time_requests(schema, &requests))];
    let schemas = inputs.iter().filter(|input| !input.is_executable);
    columns.extend(schemas.map(|input| (input.name.clone(), time_schema(input))));

    let names: Vec<_> = columns.iter().map(|(name, _)| name.as_str()).collect();
    let ours = validators::ALL[0].name;
    let rows = validators::ALL.iter().map(|validator| {
        let cell = |times: &Times| match times.get(validator.name) {
            Some(time) => format!("{:.1} ({:.2}×)", time * 1e3, time / times[ours]),
            None => "–".to_owned(),
        };
        (validator.name.to_owned(), columns.iter().map(|(_, times)| cell(times)).collect())
    });
    measure::table("milliseconds (times ours)", &names, rows);
}

/// Runs our validator alone, for a profiler: on the requests if there are any, else on the schema.
pub fn repeat(schema: &Input, operations: Option<&Input>, count: usize) {
    let [ours, ..] = validators::ALL;
    if let Some(operations) = operations {
        let (judge, requests) = ((ours.load)(schema.text()), requests(operations.text()));
        (0..count).for_each(|_| accept_all(&ours, &judge, &requests));
    } else if let Some(errors) = ours.schema_errors {
        (0..count).for_each(|_| _ = black_box(errors(schema.text())));
    }
}

/// The median seconds, by the validator's name.
type Times = HashMap<&'static str, f64>;

fn time_requests(schema: &Input, requests: &[String]) -> Times {
    let mut jobs = Vec::<Box<dyn Fn()>>::new();
    for validator in &validators::ALL {
        check_rules_run(validator);
        let judge = (validator.load)(schema.text());
        jobs.push(Box::new(move || accept_all(validator, &judge, requests)));
    }
    validators::ALL.iter().map(|it| it.name).zip(measure::medians(&jobs)).collect()
}

/// A validator that skipped rules would look fast.
fn check_rules_run(validator: &Validator) {
    let judge = (validator.load)(SMALL_SCHEMA);
    assert!(judge("query($deck: Int!) { seats(deck: $deck) next { name } }"));
    for mistake in MISTAKES {
        assert!(!judge(mistake), "{} accepts `{mistake}`", validator.name);
    }
}

#[inline(never)] // So that a profiler can count this function alone.
fn accept_all(validator: &Validator, judge: &Judge<'_>, requests: &[String]) {
    for request in requests {
        assert!(judge(black_box(request)), "{} rejects:\n{request}", validator.name);
    }
}

fn time_schema(schema: &Input) -> Times {
    let (mut names, mut jobs) = (Vec::new(), Vec::<Box<dyn Fn()>>::new());
    for Validator { name, schema_errors, .. } in validators::ALL {
        let Some(errors) = schema_errors else { continue };
        // A real schema may have mistakes that only some look for, but all must read to the end.
        let found = errors(schema.text());
        let broken = format!("{}\ninput Mistake {{ again: Mistake! }}", schema.text());
        assert_eq!(errors(&broken), found + 1, "{name} misses a mistake in {}", schema.name);
        if found > 0 {
            println!("{name} finds {found} errors in {}.\n", schema.name);
        }
        names.push(name);
        jobs.push(Box::new(move || _ = black_box(errors(black_box(schema.text())))));
    }
    names.into_iter().zip(measure::medians(&jobs)).collect()
}

/// Each operation of `text` with the fragments that it reaches, as a client would send it.
fn requests(text: &str) -> Vec<String> {
    struct Spreads(Vec<String>);
    impl<'ast, 'src> Visit<'ast, 'src> for Spreads {
        fn visit_fragment_spread(&mut self, node: &'ast FragmentSpread<'src>) {
            self.0.push(node.name.as_str().to_owned());
        }
    }

    let definitions = GraphQLParser::new(text).parse_mixed_document().document.definitions;
    let mut fragments = HashMap::new();
    let mut operations = Vec::new();
    for (index, definition) in definitions.iter().enumerate() {
        match definition {
            Definition::FragmentDefinition(it) => _ = fragments.insert(it.name.as_str(), index),
            _ => operations.push(index),
        }
    }
    let request = |operation| {
        let (mut reached, mut pending) = (BTreeSet::new(), vec![operation]);
        while let Some(index) = pending.pop() {
            if reached.insert(index) {
                let mut spreads = Spreads(Vec::new());
                spreads.visit_definition(&definitions[index]);
                pending.extend(spreads.0.iter().map(|name| fragments[name.as_str()]));
            }
        }
        let source = |index: usize| &text[definitions[index].span().range()];
        reached.into_iter().map(source).collect::<Vec<_>>().join("\n")
    };
    operations.into_iter().map(request).collect()
}
