//! The formatter.

use std::io::Write;
use std::process::{Command, Stdio};

use expect_test::{Expect, expect};
use graphql_cst::format::{FormatOptions, LineEnding, format, format_range};
use graphql_cst::{CstParser, ParserConfig, SyntaxKind, parse};
use proptest::prelude::*;
use serde_json::json;

use crate::generate::{self, Layout};
use crate::reparse::range;
use crate::{HARBOUR, fixture, properties};

fn comments(text: &str) -> Vec<String> {
    let tokens = parse(text).syntax().descendants_with_tokens().filter_map(|it| it.into_token());
    tokens
        .filter(|it| it.kind() == SyntaxKind::COMMENT)
        .map(|it| it.text().trim_end().to_owned())
        .collect()
}

/// Formats `text`, and checks the three promises: same meaning, same comments, stable.
pub fn formatted(text: &str, options: FormatOptions) -> String {
    let parser = CstParser::with_config(
        ParserConfig::default().with_templates(true).with_fragment_arguments(true),
    );
    let before = parser.parse(text);
    let output = format(&before, options).unwrap();
    let after = parser.parse(&output);
    assert_eq!(after.document(), before.document(), "{output}");
    assert_eq!(comments(&output), comments(text), "{output}");
    assert_eq!(format(&after, options).unwrap(), output);
    output
}

fn check(text: &str, expected: Expect) {
    expected.assert_eq(&formatted(text, FormatOptions::default().with_print_width(40)));
}

#[test]
fn formatted_text_stays_as_it_is() {
    assert_eq!(formatted(HARBOUR, FormatOptions::default()), HARBOUR);
}

#[test]
fn long_lines_break_from_the_outside_in() {
    check(
        "query Tides($port:ID!,$days:[Int]=[1,2,3])@live{tide(at:{day:1,hours:[6,12,18]},unit:FEET)@a@b{high}}
         union Craft=Ferry|Tug|Trawler|Dredger|Raft type Ferry implements Vessel&Bookable&Insured{a:B}",
        expect![[r#"
            query Tides(
              $port: ID!
              $days: [Int] = [1, 2, 3]
            ) @live {
              tide(
                at: { day: 1, hours: [6, 12, 18] }
                unit: FEET
              ) @a @b {
                high
              }
            }
            union Craft =
              | Ferry
              | Tug
              | Trawler
              | Dredger
              | Raft
            type Ferry implements Vessel &
              Bookable &
              Insured {
              a: B
            }
        "#]],
    );
}

#[test]
fn widths_count_display_columns() {
    check(
        "{ a(b: \"éééééééééééééééééééééééééééééé\") }",
        expect![[r#"
        {
          a(b: "éééééééééééééééééééééééééééééé")
        }
    "#]],
    );
    check(
        "{ a(b: \"漢漢漢漢漢漢漢漢漢漢漢漢漢漢漢漢\") }",
        expect![[r#"
        {
          a(
            b: "漢漢漢漢漢漢漢漢漢漢漢漢漢漢漢漢"
          )
        }
    "#]],
    );
}

#[test]
fn options_are_prettiers() {
    let text = "{a(b:{c:1})\r\n}";
    let options = FormatOptions::default();
    assert_eq!(formatted(text, options.with_tab_width(4)), "{\n    a(b: { c: 1 })\n}\n");
    assert_eq!(
        formatted(text, options.with_use_tabs(true).with_bracket_spacing(false)),
        "{\n\ta(b: {c: 1})\n}\n"
    );
    assert_eq!(
        formatted(text, options.with_line_ending(LineEnding::Auto)),
        "{\r\n  a(b: { c: 1 })\r\n}\r\n"
    );
    assert_eq!(
        formatted("\u{FEFF}{a}", options.with_line_ending(LineEnding::Cr)),
        "\u{FEFF}{\r  a\r}\r"
    );
}

#[test]
fn prettier_ignore_is_honoured() {
    check(
        "{\n# prettier-ignore\na(b:  1)\nc(d:  1)}",
        expect![[r#"
        {
          # prettier-ignore
          a(b:  1)
          c(d: 1)
        }
    "#]],
    );
}

#[test]
fn block_strings_keep_their_value_where_prettier_trims_it() {
    check(
        "\"\"\"  indented \"\"\" scalar A \"\"\"\n  hard break  \n  here\n\"\"\" scalar B",
        expect![[r#"
            """  indented """
            scalar A
            """
            hard break  
            here
            """
            scalar B
        "#]],
    );
}

#[test]
fn a_padded_block_string_leaves_no_blank_at_the_end_of_a_line() {
    let cases = [
        (r#"""" A small boat """"#, r#"""" A small boat """"#),
        ("\"\"\"\n  A boat \n\"\"\"", r#""""A boat """"#),
        ("\"\"\" A \"boat\"\n\"\"\"", "\"\"\" A \"boat\"\n\"\"\""),
        ("\"\"\" C:\\\n\"\"\"", "\"\"\" C:\\\n\"\"\""),
    ];
    for (string, expected) in cases {
        let output = formatted(&format!("{string} scalar A"), FormatOptions::default());
        assert_eq!(output, format!("{expected}\nscalar A\n"));
    }
}

#[test]
fn what_cannot_be_seen_stays_escaped() {
    let text = r#""\u0000\u001b\u202E\t\u00A0\u{E0041}\uFEFF \u00e9\/\u0022\u000A" scalar A"#;
    expect![[r#"
        "\u0000\u001b\u202E\t\u00A0\u{E0041}\uFEFF é/\"\n"
        scalar A
    "#]]
    .assert_eq(&formatted(text, FormatOptions::default()));
}

#[test]
fn comments_that_prettier_never_settles_stay_in_their_parentheses() {
    for text in [
        "query Q(\n  $a: Int\n  # one\n  # two\n) {\n  a\n}\n",
        "{\n  a(\n    b: 1 # one\n    # two\n  ) {\n    c\n  }\n}\n",
        "type A {\n  f(\n    a: Int\n    # one\n\n    # two\n  ): B\n}\n",
        "directive @d(\n  a: Int\n  # one\n  # two\n) on FIELD\n",
    ] {
        assert_eq!(formatted(text, FormatOptions::default()), text);
    }
}

#[test]
fn comments_survive_where_prettier_merges_or_swallows_them() {
    check(
        "{ a # one\n: # two\nb(c: # three\n\"\"\"d\"\"\") }",
        expect![[r#"
        {
          a: b( # one
            # two
            c:  # three
            """
            d
            """
          )
        }
    "#]],
    );
}

#[test]
fn a_text_with_no_definitions_formats() {
    assert_eq!(formatted(" \n", FormatOptions::default()), "");
    assert_eq!(formatted("\n  # a  \n\n\n# b", FormatOptions::default()), "# a\n\n# b\n");
}

#[test]
fn opt_in_syntax_formats() {
    check(
        "${A}\nfragment F($a:B)on T{...G(a:${ b }) ${c}}",
        expect![[r#"
        ${A}
        fragment F($a: B) on T {
          ...G(a: ${ b })
          ${c}
        }
    "#]],
    );
}

#[test]
fn broken_text_is_refused() {
    assert_eq!(
        format(&parse("{ a"), FormatOptions::default()).unwrap_err().to_string(),
        "1:4: missing `}`"
    );
}

#[test]
fn a_range_formats_the_definitions_that_it_touches() {
    let text = "{a} # one\n  # two\n{b}   # three\n\n# prettier-ignore\n{c}\n{d}";
    let edited = |part: &str| {
        let (tree, start) = (parse(text), text.find(part).unwrap());
        let edit = format_range(&tree, range(start..start + part.len()), FormatOptions::default())
            .unwrap()?;
        Some(tree.reparse(&edit).unwrap().to_string())
    };
    assert_eq!(
        edited("b").unwrap(),
        "{a} # one\n# two\n{\n  b\n} # three\n\n# prettier-ignore\n{c}\n{d}"
    );
    assert_eq!(edited("c}\n{").unwrap(), text.replace("{d}", "{\n  d\n}"));
    assert_eq!((edited("c"), edited("two")), (None, None));
}

#[test]
fn the_deepest_documents_format_on_a_small_stack() {
    crate::limits::on_a_small_stack(|| {
        crate::limits::deepest()
            .iter()
            .for_each(|text| _ = formatted(text, FormatOptions::default()));
    });
}

proptest! {
    #![proptest_config(properties(1000))]

    #[test]
    fn formatting_keeps_its_promises(text in generate::valid(), width in 0..120_u32, ignored in 0..60) {
        let text = text.replace(&format!("note {ignored}\n"), "prettier-ignore\n");
        formatted(&text, FormatOptions::default().with_print_width(width));
    }
}

#[test]
#[ignore = "needs Node.js, and `npm install` in tests/node"]
fn output_is_prettiers_wherever_that_keeps_the_promises() {
    let count = std::env::var("PRETTIER_CASES").map_or(4000, |count| count.parse().unwrap());
    let case = |seed: u64| {
        let layout =
            [Layout::Tidy, Layout::Wild(60), Layout::Wild(20), Layout::Wild(9)][seed as usize % 4];
        let options = FormatOptions::default()
            .with_print_width([80, 20, 40, 120, 60][seed as usize % 5])
            .with_use_tabs(seed.is_multiple_of(7))
            .with_tab_width([2, 4, 2][seed as usize % 3])
            .with_bracket_spacing(!seed.is_multiple_of(11));
        // The tests above cover the strings on which we differ by design: a tab, and a padded line.
        let text =
            generate::document(seed, layout).replace("\\t", "").replace("  b \"\"\"", "  b\"\"\"");
        (text.replace("note 3\n", "prettier-ignore\n"), options)
    };
    let cases: Vec<_> = (0..count).map(case).collect();
    let input = cases.iter().map(|(text, it)| {
        let options = json!({ "printWidth": it.print_width, "useTabs": it.use_tabs, "tabWidth": it.tab_width, "bracketSpacing": it.bracket_spacing });
        json!({ "text": text, "options": options })
    });
    let mut node = Command::new("node");
    let mut node = node
        .arg(fixture("../tests/node/prettier.js"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    node.stdin
        .take()
        .unwrap()
        .write_all(&serde_json::to_vec(&input.collect::<Vec<_>>()).unwrap())
        .unwrap();
    let output = node.wait_with_output().unwrap();
    assert!(output.status.success(), "Prettier failed");
    let outputs: Vec<Option<String>> = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(outputs.len(), cases.len());

    let mut compared = 0;
    for ((text, options), theirs) in cases.iter().zip(outputs) {
        let ours = formatted(text, *options);
        let keeps_promises = |it: &String| {
            parse(it).document() == parse(text).document() && comments(it) == comments(text)
        };
        if let Some(theirs) = theirs.filter(keeps_promises) {
            assert!(
                ours == theirs,
                "{options:?}\n--- input\n{text}\n--- ours\n{ours}\n--- Prettier\n{theirs}"
            );
            compared += 1;
        }
    }
    println!("{compared} of {count} are equal; on the rest Prettier breaks a promise");
    assert!(compared * 100 >= count * 95);
}
