use expect_test::{Expect, expect};
use graphql_cst::ide::RenameError;

use super::{Fixture, SCHEMA, fixture, with_schema};

#[test]
fn hover_and_definition_for_each_kind_of_name() {
    let mut report = String::new();
    for text in [
        "fragment F on §Harbour { name }",
        "{ harbour { dep§th } }",
        "{ harbour { tide§ } }",
        "{ harbour { tide(§day: 1) } }",
        "{ harbour(filter: { §unit: FEET }) }",
        "{ harbour(filter: { unit: §FEET }) }",
        "type T §@cost",
        "{ ...§F } fragment F on Query { vessel }",
        "query (\"Which\" $a: ID = 1) { harbour(code: §$a) }",
        "{ §__typename }",
        "extend union §Vessel @a",
    ] {
        let fixture @ Fixture { workspace, file, offset } = &with_schema(text);
        let hover = workspace.hover(file, *offset).unwrap();
        report += &format!("{} {:?} {:?}\n", hover.signature, hover.description, hover.deprecation);
        report += &fixture
            .show(&workspace.definition(file, *offset))
            .lines()
            .map(|it| format!("    {it:.70}\n"))
            .collect::<String>();
    }
    expect![[r#"
        type Harbour implements Place Some("Where vessels moor.") None
            schema.graphql: type «Harbour» implements Place {
        Harbour.depth: Float Some("The water.") Some("Use tide.")
            schema.graphql: "The water." «depth»: Float @deprecated(reason: "Use t
        Harbour.tide(day: Int = 0): Float None None
            schema.graphql: extend type Harbour { «tide»(day: Int = 0): Float }
        day: Int = 0 None None
            schema.graphql: extend type Harbour { tide(«day»: Int = 0): Float }
        Filter.unit: Unit None None
            schema.graphql: input Filter { «unit»: Unit, any: [Filter!], json: Jso
        Unit.FEET None None
            schema.graphql: enum Unit { METRES «FEET» }
        directive @cost(units: Int) on FIELD_DEFINITION | OBJECT None None
            schema.graphql: directive @«cost»(units: Int) on FIELD_DEFINITION | OB
        fragment F on Query None None
            app.graphql: { ...F } fragment «F» on Query { vessel }
        $a: ID = 1 Some("Which") None
            app.graphql: query ("Which" $«a»: ID = 1) { harbour(code: $a) }
        __typename: String! Some("The name of the object's type.") None
        union Vessel = Ferry None None
            schema.graphql: union «Vessel» = Ferry
    "#]]
    .assert_eq(&report);
    let Fixture { workspace, file, offset } = with_schema("{ §nothing }");
    assert_eq!(
        (workspace.hover(&file, offset), workspace.definition(&file, u32::MAX)),
        (None, vec![])
    );
}

#[test]
fn the_nearer_definition_wins() {
    let files = "#- a/f\nfragment F on T { a }\n#- b/f\nfragment F on T { b }\n#- b/c/q\n{ ...§F }\n#- a/q\n{ ...F }";
    let fixture @ Fixture { workspace, file, offset } = &fixture(files);
    expect![[r#"
        b/c/q: { ...«F» }
        b/f: fragment «F» on T { b }
    "#]]
    .assert_eq(&fixture.show(&workspace.references(file, *offset, true)));
    assert_eq!(workspace.references(file, *offset, false).len(), 1);
}

fn check_rename(fixture: Fixture, expected: Expect) {
    expected.assert_eq(
        &fixture.show(&fixture.workspace.rename(&fixture.file, fixture.offset, "renamed").unwrap()),
    );
}

#[test]
fn renaming_a_type_counts_its_extensions() {
    check_rename(
        with_schema("{ harbour { ... on §Harbour { name } } }"),
        expect![[r#"
        app.graphql: { harbour { ... on «Harbour» { name } } }
        schema.graphql: type Query { harbour(code: ID!, unit: Unit, filter: Filter, open: Boolean): «Harbour» vessel: Vessel }
        schema.graphql: type «Harbour» implements Place {
        schema.graphql: extend type «Harbour» { tide(day: Int = 0): Float }
    "#]],
    );
}

#[test]
fn renaming_an_interfaces_field_renames_it_in_the_implementers() {
    let app = "#- app.graphql\n{ harbour { name(short: true) } }\ntype Other { name(short: Boolean): String }";
    check_rename(
        fixture(&(SCHEMA.replacen("name", "§name", 1) + app)),
        expect![[r#"
        app.graphql: { harbour { «name»(short: true) } }
        schema.graphql: interface Place { «name»(short: Boolean): String }
        schema.graphql: «name»(short: Boolean): String
    "#]],
    );
    check_rename(
        fixture(&(SCHEMA.to_owned() + &app.replacen("short", "§short", 1))),
        expect![[r#"
            app.graphql: { harbour { name(«short»: true) } }
            schema.graphql: interface Place { name(«short»: Boolean): String }
            schema.graphql: name(«short»: Boolean): String
        "#]],
    );
}

#[test]
fn renaming_a_variable_follows_shared_fragments() {
    let text = "query A($§day: Int) { harbour { ...F } }
        query B($day: Int) { harbour { ...F } }
        query C($day: Int) { harbour { tide(day: $day) ...Own(day: 1) } }
        fragment F on Harbour { tide(day: $day) ...F }
        fragment Own($day: Int) on Harbour { tide(day: $day) }";
    check_rename(
        with_schema(text),
        expect![[r#"
        app.graphql: query A($«day»: Int) { harbour { ...F } }
        app.graphql: query B($«day»: Int) { harbour { ...F } }
        app.graphql: fragment F on Harbour { tide(day: $«day») ...F }
    "#]],
    );
    check_rename(
        with_schema(&text.replace('§', "").replace("Own(day", "Own(§day")),
        expect![[r#"
            app.graphql: query C($day: Int) { harbour { tide(day: $day) ...Own(«day»: 1) } }
            app.graphql: fragment Own($«day»: Int) on Harbour { tide(day: $day) }
            app.graphql: fragment Own($day: Int) on Harbour { tide(day: $«day») }
        "#]],
    );
}

#[test]
fn interface_cycles_end() {
    let text = "#- a\ninterface A implements B { §f: A }\ninterface B implements A & B { f: A }";
    check_rename(
        fixture(text),
        expect![[r#"
        a: interface A implements B { «f»: A }
        a: interface B implements A & B { «f»: A }
    "#]],
    );
}

#[test]
fn bad_new_names_are_refused() {
    let error = |text: &str, name: &str| {
        let Fixture { workspace, file, offset } = with_schema(text);
        workspace.rename(&file, offset, name).unwrap_err()
    };
    for (text, name) in [
        ("{ §vessel }", "1x"),
        ("fragment §F on T { a }", "on"),
        ("{ harbour(unit: §FEET) }", "null"),
    ] {
        assert!(matches!(error(text, name), RenameError::InvalidName(_)), "{name}");
    }
    for (text, name) in [
        ("scalar §A", "Ferry"),
        ("scalar §A", "String"),
        ("fragment F on Place { §name }", "tide"),
        ("{ harbour(§code: 1) }", "unit"),
        ("query (§$a: ID, $b: ID) { vessel }", "b"),
        ("query §A { vessel } query B { vessel }", "B"),
    ] {
        assert_eq!(error(text, name), RenameError::Clash, "{text}");
    }
    assert_eq!(error("fragment F on §Query { vessel }", "Root"), RenameError::RootType);
    let listed = with_schema("schema { query: §Query }");
    assert_eq!(listed.workspace.rename(&listed.file, listed.offset, "Root").unwrap().len(), 2);
    assert_eq!(error("{ §vessel }", "__a"), RenameError::IntrospectionName);
    assert_eq!(error("query ($a: §ID) { vessel }", "A"), RenameError::NothingToRename);
    assert_eq!(error("{ §nothing }", "a"), RenameError::NothingToRename);
}
