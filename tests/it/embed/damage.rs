//! Half-typed host code costs no other document, and no text takes long.

use graphql_cst::embed::{self, Host};

use super::texts;

/// Statements with no GraphQL. None has a `/*`: a comment that is left open and closed by a later
/// one is valid code, and hides what lies between.
const CODE: [&str; 9] = [
    "import { useQuery } from '@apollo/client';",
    "const url = `${host}/graphql`, title = `Tide at ${port.name}: ${`${depth} m`}`;",
    "const mean = (high + low) / 2 + all[0] / count;",
    "const isCode = /^[A-Z/'\"]+$/.test(\"it's \\\"north\\\"\");",
    "function berth(ferry) {\n  if (ferry.length < 40) {\n    return { at: `quay` };\n  }\n}",
    "const Tide = ({ at }) => (\n  <p title=\"Tide\" {...at}>\n    It's {at.depth > 2 && <b>high</b>}\n  </p>\n);",
    "const first = <T,>(all: Array<T>): T => all[0];",
    "// The `depth` isn't in feet.",
    "const style = css`\n  color: ${(it) => it.colour};\n`",
];

const FORMS: [&str; 7] = [
    "const a = gql`§`;",
    "export const b = graphql(`§`, [Low]);",
    "useFragment(\n  graphql`§`,\n  key,\n);",
    "const c = /* GraphQL */ `§`",
    "const d = `§`;",
    "function e() {\n  return gql<Tides>`§`;\n}",
    "const f = <Query of={gql`§`} />;",
];

const STRAY: [&str; 14] =
    ["`", "'", "\"", "{", "}", "(", ")", "${", "<", "<div>", "<a b=\"", "/", "\\", "."];

fn damaged(code: &str, random: &mut fastrand::Rng) -> String {
    let at = random.usize(..code.len());
    match random.u8(..3) {
        0 => code[..at].to_owned(),
        1 => [&code[..at], &code[at + 1..]].concat(),
        _ => [&code[..at], random.choice(STRAY).unwrap(), &code[at..]].concat(),
    }
}

#[test]
fn damage_around_templates_loses_none() {
    for seed in 0..10_000 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (mut source, mut expected) = (String::new(), Vec::new());
        for index in 0..4 {
            let code = random.choice(CODE).unwrap();
            source += &if random.u8(..3) == 0 { damaged(code, &mut random) } else { code.into() };
            let form = random.choice(FORMS).unwrap();
            let heading = if form.contains("d =") { "#graphql" } else { "" };
            let document =
                format!("{heading}\n  query Q{index} {{ high(at: \"it's\") }}\n  ${{}}\n");
            source += &format!("\n{}\n", form.replace('§', &document.replace("${}", "${low}")));
            expected.push(document);
        }
        assert_eq!(texts(Host::Tsx, &source), expected, "seed {seed}:\n{source}");
    }
}

#[test]
fn a_half_typed_template_costs_only_itself() {
    for half in
        ["gql`", "gql`\n  query { a", "gql`{ a } ${", "gql`{ a } ${b\n`;", "graphql(`{ a(b: \""]
    {
        let source = format!("gql`{{ z }}`;\nconst a = {half}\nexport const b = gql`{{ b }}`;\n");
        let found = embed::find(Host::TypeScript, &source);
        let [before, open, after] = &found[..] else { panic!("{found:?}") };
        assert_eq!([before.text(), after.text()], ["{ z }", "{ b }"]);
        assert!(!open.is_terminated() && !open.text().contains("export"), "{open:?}");
        assert!(before.is_terminated() && after.is_terminated());
    }
    assert_eq!(texts(Host::JavaScript, "/* open\nconst a = gql`{ a }`"), ["{ a }"]);
    assert_eq!(texts(Host::JavaScript, "ask('open, gql`{ a }`)"), ["{ a }"]);
}

/// A scan that is quadratic, or that recurses, would not come back from these.
#[test]
fn repetition_is_harmless() {
    let units = [
        "`${",
        "{",
        "(/[",
        "/*",
        "<a>",
        "(<a ",
        "(<a<",
        "'\\",
        ")/",
        "= gql`a",
        "> ",
        "- ",
        "<!--",
        "<a b='",
        "<a b={",
        "gql as ",
        "/* prettier-ignore */",
        "a;// prettier-ignore\n",
        "\\u{",
    ];
    for unit in units {
        let script = format!("gql`{{ a }}`;\n{}", unit.repeat(100_000 / unit.len()));
        for (host, opening) in
            [(Host::Tsx, ""), (Host::Markdown, "```js\n"), (Host::Vue, "<script>")]
        {
            assert_eq!(texts(host, &format!("{opening}{script}"))[0], "{ a }");
        }
        for host in [Host::Markdown, Host::Vue] {
            assert_eq!(embed::find(host, &script), []);
        }
    }
}
