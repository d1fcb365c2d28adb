//! Ignore files, links, roots below a config, and keeping a plan up to date.

use std::fs;
use std::path::Path;

use expect_test::expect;
use graphql_cst::project::Plan;

use super::{check, describe, discover, repository, write};

#[test]
fn ignored_files_count_only_where_config_names_them() {
    let configs = [
        (".gitignore", "built/\n*.gen.*\n!kept.gen.ts"),
        (".git/info/exclude", "mine.gql"),
        ("a/.graphqlrc", "schema: built/s.graphql\ndocuments: ['**/*.gql', 'empty/*', 'absent/*']"),
        ("b/.graphqlrc", "schema: s.gen.graphql"),
        ("b/built/.graphqlrc", "broken: ["),
        ("node_modules/x/.graphqlrc", "broken: ["),
    ];
    let files = "a/built/s.graphql a/built/q.gql a/empty/.keep b/s.gen.graphql b/built/q.gql b/q.gql \
        c/x.gen.ts c/kept.gen.ts c/notes.md .hidden/q.gql mine.gql";
    check(
        &configs,
        files,
        expect![[r#"
        a/.graphqlrc default: [a/built/s.graphql] [a/built/q.gql (lacking)]
        b/.graphqlrc default: [b/s.gen.graphql] [b/q.gql]
        unclaimed: c/kept.gen.ts
        Warning missing-file at 2 <'absent/*'>: `documents` names `absent/*`, whose folder does not exist
    "#]],
    );
}

#[test]
fn a_root_below_a_config_gets_the_whole_project() {
    let configs = [
        (".graphqlrc", "schema: outside.graphql"),
        ("repo/.git/HEAD", ""),
        ("repo/web/.graphqlrc", "schema: ../api/**/*.graphql\ndocuments: '**/*.gql'"),
    ];
    let folder = repository(
        &configs,
        "repo/api/a/s.graphql repo/web/a/q.gql repo/web/b/r.gql repo/web/b/x.ts",
    );
    for root in ["repo/web/a", "repo/web/b/../a/q.gql"] {
        expect![[r#"
            repo/web/.graphqlrc default: [repo/api/a/s.graphql] [repo/web/a/q.gql repo/web/b/r.gql]
        "#]]
        .assert_eq(&describe(&discover(&folder.path().join(root)), folder.path()));
    }
    assert_eq!(discover(&folder.path().join("repo/absent")).problems[0].code, "unreadable");
}

#[cfg(unix)]
#[test]
fn a_link_and_its_target_are_one_file() {
    let config = "schema: [s.graphql, main.graphql]\ndocuments: ['src/**/*.gql', 'linked/*']";
    let folder =
        repository(&[("real/.graphqlrc", config)], "real/main.graphql real/lib/q.gql real/x.gql");
    let links = [
        ("main.graphql", "real/s.graphql"),
        ("x.gql", "real/y.gql"),
        ("lib", "real/linked"),
        ("../lib", "real/src/lib"),
        ("..", "real/src/loop"),
        ("../src", "real/lib/back"),
        ("real", "alias"),
    ];
    fs::create_dir(folder.path().join("real/src")).unwrap();
    for (target, link) in links {
        std::os::unix::fs::symlink(target, folder.path().join(link)).unwrap();
    }
    for root in ["real", "alias"].map(|it| folder.path().join(it)) {
        expect![[r#"
            .graphqlrc default: [main.graphql] [lib/q.gql]
            unclaimed: x.gql
        "#]]
        .assert_eq(&describe(&discover(&root), &root));
    }
}

#[test]
fn an_updated_plan_equals_a_new_one() {
    let configs = [
        (".gitignore", "built"),
        ("web/.graphqlrc", "schema: built/s.json\ndocuments: ['src/**/*.gql', '!**/old/**']"),
        ("cms/.graphqlrc", "schema: s.graphql"),
    ];
    let folder = repository(&configs, "web/built/x.txt web/src/q.gql cms/s.graphql");
    let root = folder.path();
    let mut plan = discover(root);
    // A file, the path to tell the plan of, and whether that changes it.
    let steps = [
        ("web/built/s.json", "web/built/s.json", true),
        ("web/src/a/b/r.gql", "web/src/a", true),
        ("web/src/old/r.gql", "web/src/old/r.gql", false),
        ("web/src/.cache/r.gql", "web/src/.cache", false),
        ("cms/q.ts", "cms/q.ts", true),
        ("cms/built/q.ts", "cms/built/q.ts", false),
        ("loose.gql", "loose.gql", true),
        ("notes.txt", "notes.txt", false),
    ];
    for (file, told, changes) in steps {
        write(&root.join(file), "");
        assert_eq!(plan.add_file(&root.join(told)), changes, "{file}");
        assert!(!plan.add_file(&root.join(told)), "{file}");
        assert_eq!(describe(&plan, root), describe(&discover(root), root), "{file}");
    }
    for (_, told, changes) in steps.into_iter().chain([("", "web/src", true)]) {
        let path = root.join(told);
        fs::remove_file(&path).or_else(|_| fs::remove_dir_all(&path)).unwrap();
        assert_eq!(plan.remove_file(&path), changes, "{told}");
        assert_eq!(describe(&plan, root), describe(&discover(root), root), "{told}");
    }
}

#[test]
fn configs_and_ignore_files_call_for_a_new_plan() {
    let is_config = |name| Plan::is_config(Path::new(name));
    assert!(
        ["a/.graphqlrc", "codegen.ts", "package.json", "a/.gitignore"].into_iter().all(is_config)
    );
    assert!(!["schema.graphql", "codegen.test.ts"].into_iter().any(is_config));
}
