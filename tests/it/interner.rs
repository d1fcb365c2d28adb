//! Sharing between parses.

use graphql_cst::{CstParser, Interner, Parse, TextEdit, same_subtree};

use crate::HARBOUR;
use crate::reparse::{range, replace};

fn shared() -> (CstParser, Interner) {
    let interner = Interner::new();
    (CstParser::new().with_interner(interner.clone()), interner)
}

fn same_last_definition(a: &Parse, b: &Parse) -> bool {
    let [a, b] = [a, b].map(|parse| parse.syntax().last_child().unwrap());
    same_subtree(&a.green(), &b.green())
}

#[test]
fn equal_subtrees_of_different_files_are_one_allocation() {
    let (parser, _) = shared();
    let wide = "enum E { A B C D E F G H }";
    let (a, b) = (parser.parse(wide), parser.parse(&format!("scalar S {wide}")));
    assert!(same_last_definition(&a, &b));
    assert!(same_subtree(a.green(), parser.parse(wide).green()));
    assert!(same_last_definition(
        &a,
        &replace(&parser.parse("enum E { A B C D }"), "D ", "D E F G H ")
    ));
    assert!(!same_last_definition(&a, &graphql_cst::parse(wide)));
}

#[test]
fn threads_share_one_interner() {
    let (parser, _) = shared();
    let [a, b] = std::thread::scope(|scope| {
        [(); 2].map(|()| scope.spawn(|| parser.parse(HARBOUR))).map(|it| it.join().unwrap())
    });
    assert!(same_subtree(a.green(), b.green()));
}

#[test]
fn collecting_keeps_exactly_what_live_trees_use() {
    let (parser, interner) = shared();
    let live = parser.parse(HARBOUR);
    let needed = interner.len();
    drop(parser.parse("enum Gone { SOON }"));
    assert!(interner.len() > needed);
    interner.collect_garbage();
    assert_eq!(interner.len(), needed);
    assert!(same_last_definition(&live, &parser.parse(&format!(" {HARBOUR}"))));
    drop(live);
    interner.collect_garbage();
    assert!(interner.is_empty());
}

#[test]
fn an_interner_does_not_grow_with_edits() {
    let (parser, interner) = shared();
    let mut tree = parser.parse("type T { a00000: Int }");
    let mut peaks = [0; 2];
    for count in 0..20_000 {
        tree = tree.reparse(&TextEdit::replace(range(10..15), format!("{count:05}"))).unwrap();
        peaks[count / 10_000] = interner.len().max(peaks[count / 10_000]);
    }
    assert!(peaks[1] <= peaks[0] + 10 && peaks[0] < 5000, "{peaks:?}");
}
