//! What clients and servers add to GraphQL without declaring it.

use expect_test::expect;

use super::fixture;
use super::project::report;

const SCHEMA: &str = "#- schema
type Query { ferry: Ferry } type Mutation { launch: Ferry }
type Ferry { id: ID photo(size: Int): ID }
directive @required on FIELD_DEFINITION
#- app
";

fn findings(text: &str) -> String {
    report(&fixture(&format!("{SCHEMA}{text}")).workspace)
}

#[test]
fn relay() {
    let text = r#"query A($px: Int) { ferry { __id id @required(action: THROW) photo(size: 64) ...Photo @arguments(size: $px) } }
        query B($unused: ID) @DEPRECATED__relay_ignore_unused_variables_error { ferry { ...Photo } }
        fragment Photo on Ferry @argumentDefinitions(size: { type: "Int", defaultValue: 64 }) { photo(size: $size) }
        fragment Again on Ferry @refetchable(queryName: "Q") { photo(size: $global) }"#;
    assert_eq!(findings(text), "");
}

#[test]
fn houdini() {
    let text = r#"query A @cache(policy: NetworkOnly) { ferry { ...Photo @with(size: 64) } }
        mutation B($list: ID!) { launch { ...All_Ferries_insert @prepend @parentID(value: $list) id @Ferry_delete } }
        fragment Photo on Ferry @arguments(size: { type: "Int" }) { photo(size: $size) }"#;
    assert_eq!(findings(text), "");
}

#[test]
fn apollo_client_urql_and_gql_tada() {
    let text = "query A($n: Int) { cart(first: $n) @client { items { id } } ferry @client { docked } }
        mutation B { launch @populate } query C { ferry { id @_optional ...F @unmask } } fragment F on Ferry @_unmask { id }";
    assert_eq!(findings(text), "");
}

#[test]
fn a_dialect_excuses_nothing_else() {
    let text = r#"query A { ferry { ...Photo @arguments(size: $px) ...All_Ferries docked @connection(key: "a") } }
        fragment Photo on Ferry @argumentDefinitions(size: { type: "Int" }) { photo(size: $sise) }"#;
    expect![[r#"
        app error unknown-variable «Photo»: unknown variable `sise`, which the fragment `Photo` uses [app «sise»]
        app error unknown-variable «px»: unknown variable `px` [app «A»]
        app error unknown-fragment «All_Ferries»: unknown fragment `All_Ferries`
        app error unknown-field «docked»: unknown field `docked` of `Ferry`
    "#]].assert_eq(&findings(text));
}
