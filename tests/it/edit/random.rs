//! Random changes, to valid documents and to broken ones.

use std::ops::Range;

use fastrand::Rng;
use graphql_cst::cst::{CstNode, Definition, Selection, Value};
use graphql_cst::edit::{Editor, EditorError, List, Slot};
use graphql_cst::{DiagnosticCode as Code, Parse, SyntaxKind, SyntaxNode};

use crate::edit_script::{Action, Kind, Node, Script, check_scripts};

fn find(parse: &Parse, kind: Kind, range: &Range<usize>) -> SyntaxNode {
    let is_of_kind = |found: SyntaxKind| match kind {
        Kind::Definition => Definition::can_cast(found),
        Kind::Selection => Selection::can_cast(found),
        Kind::Value => Value::can_cast(found),
        Kind::FieldDefinition => found == SyntaxKind::FIELD_DEFINITION,
        Kind::InputValueDefinition => found == SyntaxKind::INPUT_VALUE_DEFINITION,
        Kind::EnumValueDefinition => found == SyntaxKind::ENUM_VALUE_DEFINITION,
        Kind::Argument => found == SyntaxKind::ARGUMENT,
        Kind::Directive => found == SyntaxKind::DIRECTIVE,
        Kind::Alias => found == SyntaxKind::ALIAS,
        Kind::Description => found == SyntaxKind::DESCRIPTION,
    };
    let mut all = parse.syntax().descendants();
    all.find(|it| is_of_kind(it.kind()) && it.span().range() == *range).unwrap()
}

fn run(script: &Script) -> Result<String, EditorError> {
    let [parse, donor] = [&script.text, &script.donor].map(|it| graphql_cst::parse(it));
    let mut editor = Editor::new(&parse);
    for edit in &script.edits {
        let target = find(&parse, edit.kind, &edit.target);
        macro_rules! put {
            ($method:ident, $node:expr) => {
                match $node {
                    Node::Built(text) => editor.$method(&target, text),
                    Node::Moved(range) => editor.$method(&target, &find(&parse, edit.kind, range)),
                    Node::Foreign(range) => {
                        editor.$method(&target, &find(&donor, edit.kind, range))
                    }
                }
            };
        }
        match &edit.action {
            Action::InsertBefore(node) => put!(insert_before, node),
            Action::InsertAfter(node) => put!(insert_after, node),
            Action::Replace(node) => put!(replace, node),
            Action::Remove => editor.remove(&target),
        }?;
    }
    Ok(parse.reparse_all(&editor.finish()?).unwrap().to_string())
}

#[test]
fn scripts_keep_meaning_line_ends_comments_and_untouched_lines() {
    check_scripts(u64::from(crate::properties(1500).cases), |script| {
        run(script).unwrap_or_else(|error| {
            panic!("{error}\n{}\n--- donor\n{}\n{:?}", script.text, script.donor, script.edits)
        })
    });
}

/// Any call on any node is refused, or gives edits that apply. A valid text is never garbled.
#[test]
fn any_change_to_a_damaged_tree_is_refused_or_applies() {
    use List::*;
    const LISTS: [List; 11] = [
        Definitions,
        Selections,
        Arguments,
        Variables,
        Directives,
        Fields,
        Values,
        Interfaces,
        Members,
        Locations,
        RootOperations,
    ];
    const SLOTS: [Slot; 7] = [
        Slot::Description,
        Slot::Alias,
        Slot::Name,
        Slot::TypeCondition,
        Slot::Type,
        Slot::Value,
        Slot::DefaultValue,
    ];
    const EXTRA: &str = "union U = | A | B type T implements A & B directive @d on FIELD | QUERY\n\
        schema { query: Q } query Q($v: [Int!] = [{ a: 1 }]) { ...F ... on T { a } }";
    let mut applied = 0;
    let cases = crate::properties(200).cases;
    for seed in 0..u64::from(cases) {
        let mut rng = Rng::with_seed(seed);
        let mut text: Vec<_> = Script::new(seed).text.chars().chain(EXTRA.chars()).collect();
        for _ in 0..rng.u32(..16).saturating_sub(6) {
            let at = rng.usize(..text.len());
            let end = text.len().min(at + rng.usize(..6));
            text.splice(
                at..end,
                rng.choice(["", "", "{", "}", "(", ")", "\"", "|", "é"]).unwrap().chars(),
            );
        }
        let parse = graphql_cst::parse(&String::from_iter(text));
        let nodes: Vec<_> = parse.syntax().descendants().collect();
        let mut editor = Editor::new(&parse);
        let mut accepted = 0;
        while accepted < 3 {
            let [node, other] = [(); 2].map(|()| rng.choice(&nodes).unwrap());
            let result = match rng.u32(..40) {
                0 => editor.remove(node),
                1..4 => editor.replace(node, other),
                4..8 => editor.insert_before(node, other),
                8..12 => editor.insert_after(node, other),
                12..18 => editor.set(node, rng.choice(SLOTS).unwrap(), other),
                18..29 => editor.insert_first(node, rng.choice(LISTS).unwrap(), other),
                _ => editor.insert_last(node, rng.choice(LISTS).unwrap(), other),
            };
            accepted += u32::from(result.is_ok());
        }
        match editor.finish() {
            Ok(edits) => applied += u32::from(parse.reparse_all(&edits).is_ok()),
            Err(EditorError::Invalid(error)) => assert!(
                matches!(
                    error.code(),
                    Code::EmptyExtension | Code::FragmentArguments | Code::ReservedName
                ),
                "{seed}: {error:?}"
            ),
            Err(error) => assert!(!matches!(error, EditorError::Text(_)), "{seed}: {error}"),
        }
    }
    assert!(applied > cases / 2, "only {applied} applied");
}

/// The members of a union, in each layout, end up as those of a `Vec` with the same changes.
#[test]
fn separated_lists_keep_their_items_and_comments() {
    const LAYOUTS: [(&str, &str); 5] =
        [(" ", " | "), (" | ", "|"), ("\n  | ", "\n  | "), ("\n    ", "\n  | "), (" ", " |\n  ")];
    for seed in 0..u64::from(crate::properties(500).cases) {
        let mut rng = Rng::with_seed(seed);
        let (first, later) = rng.choice(LAYOUTS).unwrap();
        let has_comments = later.starts_with('\n');
        let comment = |index| if has_comments { format!(" # m{index}") } else { String::new() };
        let members: Vec<_> =
            (0..rng.u32(1..5)).map(|it| format!("M{it}{}", comment(it))).collect();
        let text = format!("union U ={first}{}\nscalar S", members.join(later));
        let parse = graphql_cst::parse(&text);
        let members = |parse: &Parse| {
            parse.syntax().descendants().filter(|it| it.kind() == SyntaxKind::NAMED_TYPE)
        };

        let (mut editor, mut expected, mut comments) = (Editor::new(&parse), vec![], vec![]);
        for (index, member) in (0..).zip(members(&parse)) {
            let [before, instead, after] = ["B", "I", "A"].map(|it| format!("{it}{index}"));
            if rng.u32(..4) == 0 {
                editor.insert_before(&member, &before).unwrap();
                expected.push(before);
            }
            match rng.u32(..4) {
                0 | 1 => editor.remove(&member).unwrap(),
                2 => {
                    editor.replace(&member, &instead).unwrap();
                    expected.push(instead);
                }
                _ => {
                    expected.push(member.to_string());
                    comments.push(comment(index));
                }
            }
            if rng.u32(..4) == 0 {
                editor.insert_after(&member, &after).unwrap();
                expected.push(after);
            }
        }
        let edits = editor.finish().unwrap_or_else(|error| panic!("{seed}: {error}\n{text}"));
        let edited = parse.reparse_all(&edits).unwrap();
        assert_eq!(
            members(&edited).map(|it| it.to_string()).collect::<Vec<_>>(),
            expected,
            "{edited}"
        );
        assert!(comments.iter().all(|it| edited.to_string().contains(it)), "{text}\n{edited}");
        assert!(edited.to_string().ends_with("\nscalar S"), "{edited}");
    }
}
