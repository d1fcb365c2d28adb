//! Time and memory of a whole parse.

use std::collections::HashMap;
use std::hint::black_box;

use graphql_cst::{CstParser, Interner};
use graphql_cst_benches::contenders::{self, *};
use graphql_cst_benches::floor::Floor;
use graphql_cst_benches::input::Input;

use crate::{heap, measure};

const FLOOR: &str = "allocation floor";
const SHARED: &str = "`parse`, interner that has the text";

/// A figure for each parser that accepts an input.
type Column = HashMap<&'static str, f64>;

pub fn run(inputs: &[Input]) {
    let names: Vec<_> = inputs.iter().map(|input| input.name.as_str()).collect();
    let (times, sizes): (Vec<_>, Vec<_>) =
        inputs.iter().map(|input| (times(input), sizes(input))).unzip();
    let cell = |value: Option<f64>| value.map_or("–".to_owned(), |value| format!("{value:.2}"));
    let row = |columns: &[Column], name: &str| {
        (name.to_owned(), columns.iter().map(|column| cell(column.get(name).copied())).collect())
    };
    let ratio = |columns: &[Column], label: String, above: &str, below: &str| {
        (
            label,
            columns
                .iter()
                .map(|it| cell(it.get(above).zip(it.get(below)).map(|(a, b)| a / b)))
                .collect(),
        )
    };
    let all = || contenders::ALL.iter().map(|contender| contender.name);

    measure::table(
        "milliseconds",
        &names,
        all().chain([SHARED, FLOOR]).map(|name| row(&times, name)),
    );
    let pairs = [OXC, BLUEJAY, CYNIC, GRAPHQL_PARSER, GRAPHQL_QUERY].map(|peer| (AST, peer));
    let pairs = [(CHECK, OXC), (PARSE, APOLLO), (DOCUMENT, APOLLO)]
        .into_iter()
        .chain(pairs)
        .chain([(DROP_IN, GRAPHQL_PARSER)]);
    let speeds = pairs.map(|(us, peer)| {
        ratio(&times, format!("{} against {}", us.name, peer.name), peer.name, us.name)
    });
    measure::table("times as fast", &names, speeds);

    measure::table("MiB kept", &names, all().skip(1).map(|name| row(&sizes, name)));
    let shares = [(PARSE, APOLLO), (AST, LIBGRAPHQL)].map(|(us, peer)| {
        ratio(&sizes, format!("{} of {}", us.name, peer.name), us.name, peer.name)
    });
    measure::table("share of the memory", &names, shares);
}

fn times(input: &Input) -> Column {
    let floors: Vec<_> = input.texts.iter().map(|text| Floor::new(text)).collect();
    let shared = CstParser::new().with_interner(Interner::new());
    // An interner forgets what no live tree uses.
    let _live: Vec<_> = input.texts.iter().map(|text| shared.parse(text)).collect();
    let (mut names, mut jobs) = (vec![FLOOR, SHARED], Vec::<Box<dyn Fn()>>::new());
    jobs.push(Box::new(|| floors.iter().for_each(Floor::run)));
    jobs.push(Box::new(|| input.texts.iter().for_each(|text| drop(black_box(shared.parse(text))))));
    for contender in contenders::ALL.iter().filter(|contender| contender.accepts(input)) {
        names.push(contender.name);
        jobs.push(Box::new(|| contender.run(input)));
    }
    names
        .into_iter()
        .zip(measure::medians(&jobs).into_iter().map(|seconds| seconds * 1e3))
        .collect()
}

fn sizes(input: &Input) -> Column {
    let size = |contender: &Contender| {
        let mut total = 0.0;
        heap::counting(|| contender.observe(input, &mut |_| total += heap::live()));
        (contender.name, total)
    };
    contenders::ALL.iter().filter(|contender| contender.accepts(input)).map(size).collect()
}
