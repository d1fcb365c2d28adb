//! Components and Markdown.

use graphql_cst::embed::Host::{self, Astro, Markdown, Svelte, Vue};

use super::{check, only};

#[test]
fn the_extension_names_the_host() {
    assert_eq!(Host::from_path("a.b/tides.d.MTS"), Some(Host::TypeScript));
    assert_eq!(Host::from_path("file:///tides.js.flow"), Some(Host::JavaScript));
    assert_eq!(Host::from_path("README.md"), Some(Markdown));
    for path in ["tides.graphql", "ts", "tides.ts/README", "tides.json"] {
        assert_eq!(Host::from_path(path), None);
    }
}

#[test]
fn a_script_need_not_be_first() {
    let source = "<template><p title='<script>'>It's ` gql`{ no }`</p></template>\n\
        <script setup lang=\"ts\" generic=\"T extends Map<A, B>\">\nx = <T>gql`{ high }`</script>";
    let found = only(Vue, source);
    assert_eq!(&source[found.span().range()], "{ high }");
}

#[test]
fn vue_has_blocks_of_graphql() {
    let source = "<query lang='graphql'>{ high(at: \"\\n\") }</query><graphql>{ no }</graphql>";
    check(Vue, source, &["{ high(at: \"\\n\") }"]);
    check(Svelte, source, &[]);
}

#[test]
fn each_script_of_a_component_is_read() {
    let source = "<script context=module>gql`{ a }`</script>\n{#if a < b}'{/if}\n\
        <!-- <script>gql`{ no }`</script> -->\n<script src='x.js' />\n\
        <script type='application/json'>gql`{ no }`</script>\n\
        <style>/* <script> */</style><scripture>gql`{ no }`</scripture>\n\
        <a href=\"half typed\n<script is:inline define:vars={{ a: b > c }}>gql`{ b }`</SCRIPT >";
    for host in [Vue, Svelte, Astro] {
        check(host, source, &["{ a }", "{ b }"]);
    }
    check(Astro, &format!("---\r\ngql`{{ z }}`\r\n---\r\n{source}"), &["{ z }", "{ a }", "{ b }"]);
    check(Svelte, "<!-- open\n<script>gql`{ a }`", &["{ a }"]);
}

#[test]
fn fences_are_found_by_their_language() {
    for (open, close) in
        [("```graphql", "```"), ("~~~ gql title=a", "~~~~"), (" ```graphqls", "```")]
    {
        check(Markdown, &format!("Tides:\n{open}\n{{ high }}\n{close}\nDone."), &["{ high }"]);
    }
    check(Markdown, "```ts\ngql`{ high }`\n```\ngql`{ no }`", &["{ high }"]);
    for source in [
        "```GraphQL\n{ no }\n```",
        "```graphql{1,2}\n{ no }\n```",
        "````md\n```graphql\n{ no }\n```\n````",
        "    ```graphql\n    { no }\n    ```",
        "<!--\n```graphql\n{ no }\n```\n-->",
        "```graphql ``` is a fence\n{ no }",
    ] {
        check(Markdown, source, &[]);
    }
}

#[test]
fn fences_are_found_in_lists_and_quotes() {
    let source = "1. Ask\nlazily:\n\n   - > ```graphql\n     > {\n     >   high }\n     > ```\n";
    let found = only(Markdown, source);
    assert_eq!(found.text(), "       {\n         high }\n");
    assert_eq!(found.escape("a\nb"), "a\n     > b");
    check(Markdown, "10. Ask:\n\n    ```gql\n    { high }\n    ```", &["{ high }"]);

    let open = only(Markdown, "> ```graphql\n> { high }\nThe quote has ended.");
    assert_eq!((open.text(), open.is_terminated()), ("  { high }\n", false));
}
