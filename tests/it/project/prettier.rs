//! The options that Prettier would use.

use expect_test::{Expect, expect};
use graphql_cst::format::FormatOptions;
use graphql_cst::project::PrettierConfigs;

use super::repository;

fn check(configs: &[(&str, &str)], files: &str, expected: Expect) {
    let folder = repository(configs, "");
    let configs = PrettierConfigs::new(folder.path());
    let line = |name| {
        let path = folder.path().join(name);
        let text = match configs.settings(&path, FormatOptions::default()) {
            _ if configs.ignores(&path) => "ignored".to_owned(),
            Err(problem) => format!("{:?}: {}", problem.severity, problem.message),
            Ok(settings) => {
                let it = settings.options;
                let flags = [
                    (it.use_tabs, " tabs"),
                    (!it.bracket_spacing, " tight"),
                    (!settings.formats_embedded, " no-embedded"),
                ];
                let flags: String = flags.iter().filter(|it| it.0).map(|it| it.1).collect();
                let warnings = settings.warnings.iter().map(|it| ["; ", &it.message].concat());
                let warnings: String = warnings.collect();
                format!("{} {} {:?}{flags}{warnings}", it.print_width, it.tab_width, it.line_ending)
            }
        };
        format!("{name}: {text}\n")
    };
    expected.assert_eq(&files.split_whitespace().map(line).collect::<String>());
}

#[test]
fn the_nearest_config_counts_alone() {
    let configs = [
        (".prettierrc", "printWidth: 100\nuseTabs: true"),
        ("a/package.json", r#"{ "devDependencies": { "prettier": "3" } }"#),
        ("b/package.json", r#"{ "prettier": { "tabWidth": 3 } }"#),
        ("b/.prettierrc", "tabWidth: 9"),
        ("c/.prettierrc.json5", "{ bracketSpacing: false, /* sic */ endOfLine: 'crlf', }"),
        ("d/prettier.config.mjs", "export default { printWidth: Infinity, plugins: [sort] }"),
        ("e/.prettierrc.toml", "embeddedLanguageFormatting = 'off'"),
        ("f/.prettierrc", ""),
        ("g/package.json", r#"{ "prettier": "@harbour/style" }"#),
        ("node_modules/@harbour/style/package.json", r#"{ "exports": { ".": "./style.js" } }"#),
        ("node_modules/@harbour/style/style.js", "module.exports = { tabWidth: 7 }"),
    ];
    check(
        &configs,
        "a/q.gql b/q.gql c/q.gql d/q.gql e/q.gql f/q.gql g/q.gql",
        expect![[r#"
        a/q.gql: 100 2 Lf tabs
        b/q.gql: 80 3 Lf
        c/q.gql: 80 2 CrLf tight
        d/q.gql: 4294967295 2 Lf
        e/q.gql: 80 2 Lf no-embedded
        f/q.gql: 80 2 Lf
        g/q.gql: 80 7 Lf
    "#]],
    );
}

#[test]
fn overrides_apply_in_order() {
    let config = "
tabWidth: 3
overrides:
  - { files: '*.{gql,graphql}', excludeFiles: ['old/**', 'x.*'], options: { tabWidth: 4, printWidth: 60 } }
  - { files: [api/*.gql, old], excludeFiles: api/y.gql, options: { tabWidth: 5 } }";
    check(
        &[(".prettierrc", config)],
        "q.ts .a/b/q.gql api/q.gql api/a/q.gql old/q.gql old/x.gql api/y.gql",
        expect![[r#"
            q.ts: 80 3 Lf
            .a/b/q.gql: 60 4 Lf
            api/q.gql: 60 5 Lf
            api/a/q.gql: 60 4 Lf
            old/q.gql: 60 4 Lf
            old/x.gql: 80 3 Lf
            api/y.gql: 60 4 Lf
        "#]],
    );
}

#[test]
fn editorconfig_is_the_base() {
    let configs = [
        (
            ".editorconfig",
            "[*]\nindent_size = 4\ncharset =\nmax_line_length = 90\n[*.gql]\nend_of_line = CRLF",
        ),
        (
            "a/.editorconfig",
            "[*]\nindent_style = tab\ntab_width = 8\n[b/*]\nmax_line_length = unset",
        ),
        (
            "c/.editorconfig",
            "root = true\n[*]\nindent_style = space\nindent_size = 3\ntab_width = 8",
        ),
        ("d/.prettierrc", "tabWidth: 1"),
        ("e/.git/HEAD", ""),
        ("f/.editorconfig", "[*]\nindent_size = 7\nnonsense"),
    ];
    check(
        &configs,
        "q.ts q.gql a/q.ts a/b/q.ts c/q.gql d/q.ts e/q.gql f/q.ts",
        expect![[r#"
        q.ts: 90 4 Lf
        q.gql: 90 4 CrLf
        a/q.ts: 90 8 Lf tabs
        a/b/q.ts: 80 8 Lf tabs
        c/q.gql: 80 3 Lf
        d/q.ts: 90 1 Lf
        e/q.gql: 80 2 Lf
        f/q.ts: 90 4 Lf
    "#]],
    );
}

#[test]
fn ignored_files_and_unreadable_configs() {
    let configs = [
        (".prettierignore", "vendor/\n*.gen.gql\n!kept.gen.gql"),
        (
            "a/.prettierrc.js",
            "module.exports = { ...base, tabWidth: 4, printWidth: wide(), useTabs: 1 }",
        ),
        ("b/.prettierrc.json", "{ \"tabWidth\" 4 }"),
        ("c/.prettierrc", "'@harbour/absent'"),
    ];
    check(
        &configs,
        "vendor/kept.gen.gql a.gen.gql kept.gen.gql a/q.gql b/q.gql c/q.gql",
        expect![[r#"
            vendor/kept.gen.gql: ignored
            a.gen.gql: ignored
            kept.gen.gql: 80 2 Lf
            a/q.gql: 80 4 Lf; cannot read some options: it is computed, and a config is never run; cannot read `printWidth`: it is computed, and a config is never run; cannot read `useTabs`: expected `true` or `false`
            b/q.gql: Error: expected `:`
            c/q.gql: Error: cannot read this config: expected options, or the name of a shared config that is installed
        "#]],
    );
}
