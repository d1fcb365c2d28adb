//! Every parser on every input, under criterion. `GRAPHQL_CST_FILES` names the folder.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use graphql_cst_benches::contenders;
use graphql_cst_benches::input::Input;

fn parsers(criterion: &mut Criterion) {
    let folder = std::env::var_os("GRAPHQL_CST_FILES").expect("set GRAPHQL_CST_FILES to a folder");
    for input in Input::files_and_operations(folder.as_ref()).expect("cannot read the folder") {
        let mut group = criterion.benchmark_group(&input.name);
        group.throughput(Throughput::Bytes(input.texts.iter().map(|text| text.len() as u64).sum()));
        for contender in contenders::ALL {
            if contender.accepts(&input) {
                group.bench_function(contender.name, |bencher| {
                    bencher.iter(|| contender.run(&input))
                });
            } else {
                println!("{} rejects {}", contender.name, input.name);
            }
        }
    }
}

criterion_group!(benches, parsers);
criterion_main!(benches);
