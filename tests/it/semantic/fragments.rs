use fastrand::Rng;
use graphql_cst::GraphQLParser;
use graphql_cst::semantic::FragmentGraph;

#[test]
fn reachability_and_cycles_equal_a_plain_search() {
    const COUNT: usize = 7;
    for seed in 0..500 {
        let mut rng = Rng::with_seed(seed);
        // The last is the operation. A spread of its number names no fragment.
        let spreads: Vec<Vec<_>> = (0..=COUNT)
            .map(|_| (0..rng.usize(..3)).map(|_| rng.usize(..=COUNT)).collect())
            .collect();
        let mut text = String::new();
        for (index, targets) in spreads.iter().enumerate() {
            let body: String = targets.iter().map(|it| format!(" ...F{it}")).collect();
            let head =
                if index < COUNT { format!("fragment F{index} on T") } else { "query".into() };
            text += &format!("{head} {{ a {{ b{body} }} }}\n");
        }
        let reached = |from: usize| {
            let (mut found, mut waiting) =
                (std::collections::BTreeSet::new(), spreads[from].clone());
            while let Some(next) = waiting.pop() {
                if next < COUNT && found.insert(format!("F{next}")) {
                    waiting.extend(&spreads[next]);
                }
            }
            Vec::from_iter(found)
        };

        let document = GraphQLParser::new(&text).parse_mixed_document().into_result().unwrap();
        let graph = FragmentGraph::new(&document);
        for (index, definition) in document.definitions.iter().enumerate() {
            let name = format!("F{index}");
            let mut ours: Vec<_> =
                graph.reachable(definition).iter().map(|it| it.name.as_str()).collect();
            ours.sort_unstable();
            assert_eq!(ours, reached(index), "{text}");
            assert_eq!(graph.is_cyclic(&name), reached(index).contains(&name), "{text}");
            assert_eq!(graph.is_used(&name), reached(COUNT).contains(&name), "{text}");
        }
    }
}
