use graphql_cst_test_macro::graphql;

fn main() {
    let _ = graphql! {
        type Ferry {
            seats Int
        }
        query Tides { tide(day: 1u8, port: ) }
    };
}
