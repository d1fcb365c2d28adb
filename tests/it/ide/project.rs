//! What validation reports in a project, where a doubt is no error.

use expect_test::{Expect, expect};
use graphql_cst::ide::{Project, Workspace};

use super::fixture;

pub fn report(workspace: &Workspace) -> String {
    let mut report = String::new();
    for file in workspace.files() {
        for it in workspace.validate(file.name()) {
            let text = &file.text()[it.span().range()];
            report += &format!(
                "{} {} {} «{text}»: {}",
                file.name(),
                it.severity(),
                it.code(),
                it.message()
            );
            for label in it.labels() {
                let other = label.path().map_or(file, |name| workspace.file(name).unwrap());
                report += &format!(" [{} «{}»]", other.name(), &other.text()[label.span().range()]);
            }
            report += "\n";
        }
    }
    report
}

fn check(files: &str, expected: Expect) {
    expected.assert_eq(&report(&fixture(files).workspace));
}

const SCHEMA: &str = "#- schema
type Query { ferry(id: ID): Ferry }
type Ferry { name(short: Boolean): String seats: Int @deprecated(reason: \"Use\\n`name`.\\u001b\") }
";

#[test]
fn a_mistake_through_a_fragment_is_shown_at_its_spread() {
    let files =
        "#- q\nquery A($short: Int) { ferry { name ...Short } }\nquery B { ferry { ...Short } }
#- f\nfragment Short on Ferry { name(short: $short) }";
    check(
        &format!("{SCHEMA}{files}"),
        expect![[r#"
        q error field-conflict «name»: the fields named `name` cannot be merged: they have different arguments [f «name»]
        q error variable-mismatch «Short»: `$short` is of type `Int`, where `Boolean` is expected [f «$short»]
        q error unknown-variable «Short»: unknown variable `short`, which the fragment `Short` uses [f «short»]
    "#]],
    );
}

#[test]
fn a_conflict_inside_a_fragment_is_shown_once() {
    let files =
        "#- q\nquery A { ferry { id: name ...Twice } } query B { ferry { id: name ...Twice } }
#- f\nfragment Twice on Ferry { name name(short: true) }";
    check(
        &format!("{SCHEMA}{files}"),
        expect![[r#"
        f error field-conflict «name»: the fields named `name` cannot be merged: they have different arguments [f «name»]
    "#]],
    );
}

#[test]
fn names_in_two_files_warn_unless_they_are_equal() {
    let files =
        "#- a\nquery A { ferry { ...F } } query B { ferry { name } } fragment F on Ferry { name }
#- b\nquery A { ferry { ...F } } query B { ferry { ...F } } query B { __typename } { __typename }
fragment F on Ferry { n: name } fragment Unused on Ferry { name }";
    check(
        &format!("{SCHEMA}{files}"),
        expect![[r#"
        b warning duplicate-operation «B»: there is already an operation named `B` [a «B»]
        b error duplicate-operation «B»: there is already an operation named `B` [b «B»]
        b error anonymous-operation «{»: an operation with no name must be the only one in its document
        b warning duplicate-fragment «F»: there is already a fragment named `F` [a «F»]
        b hint unused-fragment «Unused»: the fragment `Unused` is never used
    "#]],
    );
}

#[test]
fn deprecations_and_undeclared_directives_warn() {
    let files = "#- q\n{ ferry @connection(key: \"a\") @ours @inclued(if: true) { seats } }";
    check(
        &format!("{SCHEMA}{files}"),
        expect![[r#"
        q warning unknown-directive «ours»: unknown directive `@ours`
        q error unknown-directive «inclued»: unknown directive `@inclued`
        q warning deprecated «seats»: the field `seats` is deprecated: Use `name`.\u{1b}
    "#]],
    );
}

#[test]
fn what_servers_in_use_get_wrong_only_warns() {
    check(
        "#- schema\ninterface Vessel { name: ID } type Query implements Vessel { name: ID @deprecated tide(on: Boolean = False): Float }",
        expect![[r#"
            schema warning invalid-deprecation «@deprecated»: `name` cannot be deprecated while `Vessel.name` is not [schema «name»]
            schema warning wrong-value «False»: expected a value of type `Boolean`, found `False`
        "#]],
    );
}

#[test]
fn an_open_schema_is_given_the_benefit_of_the_doubt() {
    check(
        "#- schema\ntype Query { ferries(order: _ @sortBy): [Ferry] @paginate quay: Quay }
type Ferry { name: Strng weight: BigInt } type Quay { name: ID }
#- q\n{ ferries(first: 5) { data { name } nane } created quay { depth } }",
        expect![[r#"
            q warning unknown-field «nane»: unknown field `nane` of `Ferry`
            q error unknown-field «depth»: unknown field `depth` of `Quay`
            schema warning unknown-type «Strng»: unknown type `Strng`
        "#]],
    );
}

#[test]
fn a_closed_schema_is_not() {
    check(
        "#- schema\ntype Query { weight: BigInt } extend type Qeury { a: ID }",
        expect![[r#"
            schema error unknown-type «BigInt»: unknown type `BigInt`
            schema error invalid-extension «Qeury»: `Qeury` cannot be extended, because it is not defined
        "#]],
    );
}

#[test]
fn an_unfinished_definition_gets_only_unknown_names() {
    check(
        &format!("{SCHEMA}#- q\nquery A($id: ID) {{ ferry nothing(\n"),
        expect![[r#"
        q error unknown-field «nothing»: unknown field `nothing` of `Query`
        q error unclosed-bracket «»: missing `)` [q «(»]
    "#]],
    );
}

#[test]
fn what_an_absent_file_could_supply_is_no_error() {
    let mut workspace =
        fixture(&format!("{SCHEMA}#- q\n{{ local ferry {{ nane ...Generated }} }}")).workspace;
    let mut project = Project::new("app").with_schema(["schema"]).with_documents(["q"]);
    workspace.set_projects([project.clone()]);
    expect![[r#"
        q error unknown-field «local»: unknown field `local` of `Query`
        q error unknown-field «nane»: unknown field `nane` of `Ferry`
        q error unknown-fragment «Generated»: unknown fragment `Generated`
    "#]]
    .assert_eq(&report(&workspace));
    (project.lacks_schema, project.lacks_documents) = (true, true);
    workspace.set_projects([project]);
    expect![[r#"
        q warning unknown-field «nane»: unknown field `nane` of `Ferry`
    "#]]
    .assert_eq(&report(&workspace));
}

#[test]
fn declared_projects_do_not_see_each_other() {
    let mut workspace = fixture(&format!("{SCHEMA}#- a\n{{ ferry {{ ...F }} }}\n#- b\nfragment F on Ferry {{ name }}\n#- types\ntype Quay {{ id: ID }}")).workspace;
    workspace.set_projects([
        Project::new("a").with_schema(["schema"]).with_documents(["a"]),
        Project::new("b").with_schema(["types"]).with_documents(["b"]),
    ]);
    expect![[r#"
        a error unknown-fragment «F»: unknown fragment `F`
        b error unknown-type «Ferry»: unknown type `Ferry`
        types error invalid-root-type «»: the schema has no query type
    "#]]
    .assert_eq(&report(&workspace));
}

#[test]
fn an_empty_schema_file_is_an_error() {
    let mut workspace = fixture("#- schema\n# Nothing was exported.\n#- q\n{ ferry }").workspace;
    workspace.set_projects([Project::new("app").with_schema(["schema"]).with_documents(["q"])]);
    expect![[r#"
        q error unsupported-operation «{»: the schema has no query type
        schema error invalid-root-type «»: the schema has no query type
    "#]]
    .assert_eq(&report(&workspace));
}

#[test]
fn what_only_a_client_has_is_no_error() {
    let files = "#- a.ts
graphql(`query A { ferry { ...FromAPackage } }`, [FromAPackage]);
gql`query B($input: LocalInput) { ferry { add(input: $input) @client ..._ } } fragment _ on Ferry { name }`;
gql`query C { ferry { ..._ ...GatsbyImage } } fragment _ on Ferry { n: name }`;";
    assert_eq!(report(&fixture(&format!("{SCHEMA}{files}")).workspace), "");
}
