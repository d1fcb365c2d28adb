//! Definition ids, changes and node pointers.

use std::collections::{HashMap, HashSet};

use graphql_cst::cst::CstNode;
use graphql_cst::{DefinitionId, Parse, SyntaxKind, parse};

use crate::HARBOUR;
use crate::reparse::replace;

/// Checks that `new.changes()` is exactly the difference between the two trees.
pub fn check_changes(old: &Parse, new: &Parse) {
    let greens = |parse: &Parse| -> Vec<_> {
        parse.definitions().map(|(id, it)| (id, it.syntax().green().into_owned())).collect()
    };
    let (old_list, new_list) = (greens(old), greens(new));
    let [old_map, new_map] =
        [&old_list, &new_list].map(|list| list.iter().cloned().collect::<HashMap<_, _>>());
    assert_eq!(new_map.len(), new.tree().definitions().count());
    let ids = |list: &[(DefinitionId, _)], keep: &dyn Fn(&DefinitionId) -> bool| -> Vec<_> {
        list.iter().map(|it| it.0).filter(keep).collect()
    };
    assert_eq!(new.changes().added, ids(&new_list, &|id| !old_map.contains_key(id)));
    assert_eq!(
        new.changes().changed,
        ids(&new_list, &|id| old_map.get(id).is_some_and(|it| *it != new_map[id]))
    );
    assert_eq!(new.changes().removed, ids(&old_list, &|id| !new_map.contains_key(id)));
}

fn id(parse: &Parse, name: &str) -> DefinitionId {
    parse.definitions().find(|(_, it)| it.name().is_some_and(|it| it.text() == name)).unwrap().0
}

#[test]
fn an_id_survives_edits_inside_and_elsewhere() {
    let mut tree = parse(HARBOUR);
    let tug = id(&tree, "Tug");
    for (old, new) in [
        ("pull: Knots", "pull: Knots, crew: Int"),
        ("type Tug", "scalar First\ntype Tug"),
        ("type Tug", "typ Tug"),
        ("typ Tug", "interface Tug"),
        ("crew: Int\n}", "crew: Int\n"),
        ("interface Tug", "interface Tugboat"),
    ] {
        tree = replace(&tree, old, new);
        assert!(tree.definition(tug).unwrap().name().unwrap().text().starts_with("Tug"), "{new}");
    }
}

#[test]
fn changes_name_what_was_added_changed_and_removed() {
    let old = parse("scalar A scalar B scalar C scalar D");
    let new = replace(
        &old,
        "scalar A scalar B scalar C",
        "scalar C @c enum E { X } enum F { X } scalar A",
    );
    assert_eq!(id(&new, "A"), id(&old, "A"));
    assert_eq!(new.changes().changed, [id(&old, "C"), id(&old, "B")]);
    assert_eq!(new.changes().added, [id(&new, "F")]);
    assert_eq!(replace(&old, "scalar B ", "").changes().removed, [id(&old, "B")]);
    assert_eq!(*replace(&old, "A ", "A\n\n").changes(), Default::default());
}

#[test]
fn ids_differ_between_files() {
    let ids: HashSet<_> = [parse(HARBOUR), parse(HARBOUR)]
        .iter()
        .flat_map(Parse::definitions)
        .map(|it| it.0)
        .collect();
    assert_eq!(ids.len(), 2 * parse(HARBOUR).definitions().count());
}

#[test]
fn a_pointer_finds_its_node_in_this_tree_and_later_ones() {
    let old = parse(&format!("{HARBOUR} ?"));
    for node in old.syntax().descendants() {
        assert_eq!(old.pointer(&node).resolve(&old), Some(node));
    }
    let seats = old
        .syntax()
        .descendants()
        .find(|it| it.kind() == SyntaxKind::FIELD && it.text() == "seats")
        .unwrap();
    let pointer = old.pointer(&seats);
    let moved = replace(&old, "scalar Knots", "scalar Knots scalar Fathoms");
    let text = std::thread::spawn(move || pointer.resolve(&moved).unwrap().to_string());
    assert_eq!(text.join().unwrap(), "seats");
    assert_eq!(pointer.resolve(&replace(&old, "on Ferry {\n  seats", "on Ferry {")), None);
    assert_eq!(pointer.resolve(&parse(HARBOUR)), None);
}
