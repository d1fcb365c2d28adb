//! `#import` comments.

use expect_test::expect;
use graphql_cst::ide::Project;

use super::project::report;
use super::{Fixture, fixture};

const SCHEMA: &str =
    "#- schema\ntype Query { ferry: Ferry } type Ferry { name: ID photo(size: Int): ID }\n";

#[test]
fn each_form_is_read_and_prose_is_not() {
    let text = "\u{FEFF}#import \"./a\"\r\n  # import A, B from '../b'\n#import * from \"kit/c\"\n# important \"x\"\n# import the \"y\"\n{ a } #import \"z\"";
    let workspace =
        fixture(&format!("#- /app/ui/q\n{text}\n#- /app/b\n#- /node_modules/kit/c\n")).workspace;
    let imports = workspace.imports("/app/ui/q");
    let found: Vec<_> =
        imports.iter().map(|it| (&text[it.span.range()], it.target.as_deref())).collect();
    assert_eq!(
        found,
        [("./a", None), ("../b", Some("/app/b")), ("kit/c", Some("/node_modules/kit/c"))]
    );
    assert_eq!(imports[1].candidates("q"), ["../b"]);
    assert_eq!(imports[1].candidates("/q"), ["/b"]);
    assert_eq!(
        imports[2].candidates("app/q"),
        ["app/kit/c", "app/node_modules/kit/c", "node_modules/kit/c"]
    );
}

#[test]
fn an_import_decides_between_two_fragments_through_files_and_cycles() {
    let files = "#- parts/card\n#import \"./all\"\nfragment Card on Ferry { name }
#- parts/all\n#import \"./card\"
#- pages/other\nquery Other($px: Int) { ferry { ...Card } } fragment Card on Ferry { photo(size: $px) }
#- pages/q\n#import \"../parts/all\"\nquery Q { ferry { ...§Card } }";
    let Fixture { mut workspace, file, offset } = fixture(&format!("{SCHEMA}{files}"));
    assert_eq!(report(&workspace), "");
    assert_eq!(workspace.definition(&file, offset)[0].file, "parts/card");

    workspace.remove_file("parts/all");
    expect![[r#"
        pages/q warning unresolved-import «../parts/all»: there is no file `../parts/all` to import
        pages/q error unknown-variable «Card»: unknown variable `px`, which the fragment `Card` uses [pages/other «px»]
        parts/card warning unresolved-import «./all»: there is no file `./all` to import
        parts/card warning duplicate-fragment «Card»: there is already a fragment named `Card` [pages/other «Card»]
    "#]].assert_eq(&report(&workspace));
}

#[test]
fn a_package_counts_only_where_it_is_imported() {
    let files = "#- node_modules/kit/hull\nfragment Hull on Ferry { photo(size: $px) } type Query { other: ID }
#- a\n#import \"kit/hull\"\nquery A { ferry { ...Hull } }
#- b\nquery B { other ferry { ...Hull } }";
    let mut workspace = fixture(&format!("{SCHEMA}{files}")).workspace;
    let inferred = report(&workspace);
    expect![[r#"
        a error unknown-variable «Hull»: unknown variable `px`, which the fragment `Hull` uses [node_modules/kit/hull «px»]
        b error unknown-field «other»: unknown field `other` of `Query`
        b error unknown-fragment «Hull»: unknown fragment `Hull`
    "#]].assert_eq(&inferred);
    workspace
        .set_projects([Project::new("app").with_schema(["schema"]).with_documents(["a", "b"])]);
    assert_eq!(report(&workspace), inferred);
}

#[test]
fn an_import_that_is_not_found_may_have_the_fragment() {
    let files = "#- q\n#import \"@/parts\"\n{ ferry { ...Hull } }\n#- kit/hull\nfragment Hull on Ferry { photo(size: $px) }";
    let mut workspace = fixture(&format!("{SCHEMA}{files}")).workspace;
    workspace.set_projects([Project::new("app").with_schema(["schema"]).with_documents(["q"])]);
    assert_eq!(workspace.validate("q"), []);
    workspace.set_link("node_modules/@/parts", "kit/hull");
    assert_eq!(workspace.validate("q")[0].code().as_str(), "unknown-variable");
}
