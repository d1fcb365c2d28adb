//! Which templates of a script are GraphQL.

use graphql_cst::embed::Host::{JavaScript, Tsx, TypeScript};

use super::check;

#[test]
fn tags_calls_and_comments_mark_a_template() {
    for form in [
        "gql§",
        "graphql §",
        "gql /* why */ §",
        "gql<Tides, { at: () => Array<Port> }>§",
        "graphql.experimental§",
        "graphqls§",
        "[...gql§]",
        "graphql(§)",
        "graphql<Tides>(\n  // why\n  §,\n  [Low],\n)",
        "gql(§)",
        "graphql(schema, §)",
        "graphql(this.build(types), §, root)",
        "graphql(§ as const)",
        "/* GraphQL */ §",
        "graphql(/* GraphQL */ §)",
        "gql(/* GraphQL */ §)",
        "/* GraphQL */ § as const",
        "/*GraphQL*/ §",
        "/* graphql */\n  §",
        "// GraphQL\n§",
        "`${gql§}`",
    ] {
        for host in [JavaScript, TypeScript, Tsx] {
            check(
                host,
                &format!("const tides = {};", form.replace('§', "`{ high }`")),
                &["{ high }"],
            );
        }
    }
    check(JavaScript, "\u{feff}gql`{ high }`", &["{ high }"]);
}

#[test]
fn a_first_line_marks_a_template() {
    check(JavaScript, "ask(`#graphql\n{ high }`)", &["#graphql\n{ high }"]);
    check(JavaScript, "a.graphql(`#GraphQL \r\n{ high }`)", &["#GraphQL \r\n{ high }"]);
}

#[test]
fn other_templates_are_left() {
    for form in [
        "Apollo.gql§",
        "Relay.QL§",
        "client?.graphql(§)",
        "mygql§",
        "gqlx§",
        "gql('{ high }') + §",
        "gql(schema, §)",
        "graphql(schema, query, §)",
        "graphql(§ + rest)",
        "/** GraphQL */ §",
        "/* gql */ §",
        "// not GraphQL\n§",
        "/* GraphQL */ css§",
        "`\n#graphql\n{ high }`",
        "`#graphql:admin\n{ high }`",
        "[`${host}/graphql`, §]",
        "[`see gql`\n, §]",
    ] {
        let source = format!("x = {};\ngql`{{ low }}`", form.replace('§', "`{ high }`"));
        check(TypeScript, &source, &["{ low }"]);
    }
}

#[test]
fn a_tag_may_be_renamed_on_import() {
    for import in [
        "import { useQuery, gql as tag, type X } from '@apollo/client';",
        "import {\n  graphql as tag,\n} from \"react-relay\"",
        "import tag from 'graphql-tag';",
        "import tag, { resetCaches } from 'graphql-tag';",
        "import tag from 'babel-plugin-relay/macro';",
        "const tag = require('graphql-tag');",
        "const { gql: tag } = require('apollo-server');",
    ] {
        check(TypeScript, &format!("{import}\ntag`{{ high }}`"), &["{ high }"]);
        check(TypeScript, &format!("tag(`{{ high }}`)\n{import}"), &["{ high }"]);
    }
    for import in [
        "import { gql as tag } from './ferries';",
        "// import tag from 'graphql-tag';",
        "import tag from 'graphql-tag-loader';",
    ] {
        check(TypeScript, &format!("{import}\ntag`{{ high }}`"), &[]);
    }
}

#[test]
fn comments_strings_and_regular_expressions_hide_nothing_and_hold_nothing() {
    for code in [
        "// x = gql`{ high }`\n",
        "/* x = gql`{ high }` */",
        "#!/bin/node `\n",
        r#"x = "= gql`{ high }` \" '";"#,
        "x = 'a\\\n = gql`{ high }`';",
        "x = `= gql\\`{ high }\\``;",
        "x = 'https://harbour.example/*';",
        "x = /[/`'\"]\\/`/g;",
        "return /`/.test(x);",
        "if (f(x)) /`/.test(x);",
        "x = y /* why */ ? /* why */ /`/ : !/`/.test(z);",
        "x = a / 2 + `/`;",
        "x = f(a) / 2 + `/`;",
        "x = a[0] / 2 + `/`;",
        "x = a++ / 2 + `/`;",
        "x = a! / 2 + `/`;",
        "x = a.return / 2 + `/`;",
        "x = `${{ a: `}` }.a} ${'`'}`;",
    ] {
        for host in [JavaScript, TypeScript] {
            check(host, &format!("{code} gql`{{ low }}`"), &["{ low }"]);
        }
    }
}

#[test]
fn jsx_text_is_not_code() {
    for code in [
        "<p>It's a ` and a // and a /*</p>",
        "<code>x = gql`{ high }`</code>",
        "<a href='\\' title=\"`\n\" {...rest} b=<i>`</i> /* ` */ />",
        "<><b.c>'</b.c><br/>{a > b && <i>\"</i>}`</>",
        "<Table<Row, () => Port> a='`'>`</Table>",
        "a <b && c> d",
        "a <<b",
        "<T,>(x: T) => '`'",
        "<T extends Port>(x: T) => '`'",
        "<T = { a: 1 }>(x: T): T => '`'",
        "<T: Port>(x: T) => '`'",
        "useState<Port>('`')",
    ] {
        for host in [JavaScript, Tsx] {
            check(host, &format!("x = {code}; gql`{{ low }}`"), &["{ low }"]);
        }
    }
    check(Tsx, "<Query of={gql`{ high }`}>'{gql`{ low }`}</Query>", &["{ high }", "{ low }"]);
    check(TypeScript, "x = <Document>gql`{ high }`; y = 1 < 2", &["{ high }"]);
}

#[test]
fn a_template_in_a_hole_comes_after_its_outer_one() {
    check(
        JavaScript,
        "gql`{ a } ${f({ b: gql`{ b } ${c}` })} ${'}'}`; gql`{ d }`",
        &["{ a } ${} ${}", "{ b } ${}", "{ d }"],
    );
}
