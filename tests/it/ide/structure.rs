use expect_test::expect;
use graphql_cst::ide::DocumentSymbol;

use super::{Fixture, with_schema};

const TEXT: &str = "\
# one
# two
extend enum Unit {
  \"\"\"
  Old.
  \"\"\"
  YARDS @deprecated
}
query ($a: Int = 1) {
  harbour {
    de§pth
";

fn text(fixture: &Fixture) -> &str {
    fixture.workspace.file(&fixture.file).unwrap().text()
}

#[test]
fn document_symbols_nest() {
    fn show(symbols: &[DocumentSymbol], indent: &str) -> String {
        let line = |it: &DocumentSymbol| {
            format!(
                "{indent}{:?} {} `{}` {}\n{}",
                it.kind,
                it.name,
                it.detail,
                it.is_deprecated,
                show(&it.children, &format!("{indent}  "))
            )
        };
        symbols.iter().map(line).collect()
    }
    let fixture = with_schema(&format!("type T {{ a(b: [ID]): T! }}\n{TEXT}"));
    expect![[r#"
        Object T `type` false
          Field a `T!` false
            Argument b `[ID]` false
        Enum Unit `extend enum` false
          EnumValue YARDS `` true
        Operation query `query` false
          Variable a `Int` false
    "#]]
    .assert_eq(&show(&fixture.workspace.document_symbols(&fixture.file), ""));
}

#[test]
fn workspace_symbols_match_loosely() {
    let found = with_schema(TEXT).workspace.workspace_symbols("fe");
    let names: Vec<_> = found
        .iter()
        .map(|it| format!("{}.{}", it.container.as_deref().unwrap_or(""), it.name))
        .collect();
    assert_eq!(names, ["Unit.FEET", ".Ferry", ".Filter"]);
}

#[test]
fn ranges_fold_and_grow() {
    let fixture @ Fixture { workspace, file, offset } = &with_schema(TEXT);
    let folds = workspace
        .folding_ranges(file)
        .into_iter()
        .map(|it| format!("{} {:?}\n", it.is_comment, &text(fixture)[it.span.range()]));
    expect![[r##"
        true "# one\n# two"
        false "{\n  \"\"\"\n  Old.\n  \"\"\"\n  YARDS @deprecated\n}"
        false "\"\"\"\n  Old.\n  \"\"\""
        false "{\n  harbour {\n    depth"
        false "{\n    depth"
    "##]]
    .assert_eq(&folds.collect::<String>());
    let selections = workspace
        .selection_ranges(file, *offset)
        .into_iter()
        .map(|it| format!("{:?}\n", &text(fixture)[it.range()]));
    expect![[r##"
        "depth"
        "{\n    depth"
        "harbour {\n    depth"
        "{\n  harbour {\n    depth"
        "query ($a: Int = 1) {\n  harbour {\n    depth"
        "# one\n# two\nextend enum Unit {\n  \"\"\"\n  Old.\n  \"\"\"\n  YARDS @deprecated\n}\nquery ($a: Int = 1) {\n  harbour {\n    depth\n"
    "##]].assert_eq(&selections.collect::<String>());
}

#[test]
fn semantic_tokens_know_what_names_stand_for() {
    let fixture = with_schema(TEXT);
    let tokens = fixture.workspace.semantic_tokens(&fixture.file).into_iter().map(|it| {
        let flags = [(it.is_declaration, " declaration"), (it.is_deprecated, " deprecated")]
            .map(|(set, word)| if set { word } else { "" });
        format!("{:?} {:?}{}\n", &text(&fixture)[it.span.range()], it.kind, flags.concat())
    });
    expect![[r##"
        "# one" Comment
        "# two" Comment
        "extend" Word(Keyword)
        "enum" Word(Keyword)
        "Unit" Word(Enum)
        "\"\"\"\n  Old.\n  \"\"\"" String
        "YARDS" Word(EnumValue) declaration deprecated
        "deprecated" Word(Directive)
        "query" Word(Keyword)
        "a" Word(Variable) declaration
        "Int" Word(Scalar)
        "1" Number
        "harbour" Word(Field)
        "depth" Word(Field) deprecated
    "##]]
    .assert_eq(&tokens.collect::<String>());
}
