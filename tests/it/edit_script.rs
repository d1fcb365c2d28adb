//! Random edits of random documents, and what must hold of the text that comes out.
//!
//! The documents are written from a small model that knows the owner of each comment. The expected
//! result comes from that model, and so owes nothing to the editor under test.

use std::ops::Range;

use fastrand::Rng;

use crate::ast::lean;

mod model;
use model::{Item, List, Part, Writer};

/// What a node is. It only ever takes the place of another of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Definition,
    Selection,
    FieldDefinition,
    InputValueDefinition,
    EnumValueDefinition,
    Argument,
    Directive,
    /// An element of a list value.
    Value,
    /// It is only ever removed. Its range includes the colon.
    Alias,
    /// It is only ever removed.
    Description,
}

/// Where a node that is put in comes from.
#[derive(Clone, Debug)]
pub enum Node {
    /// It is new, and has neither layout nor comments. This is its text, on one line.
    Built(String),
    /// It stands here in [`Script::text`]. Another edit of the script removes it there.
    Moved(Range<usize>),
    /// It stands here in [`Script::donor`].
    Foreign(Range<usize>),
}

#[derive(Clone, Debug)]
pub enum Action {
    InsertBefore(Node),
    InsertAfter(Node),
    Replace(Node),
    /// If that empties a list, its brackets go too.
    Remove,
}

#[derive(Clone, Debug)]
pub struct Edit {
    pub kind: Kind,
    /// The range of a node of [`Script::text`]. The targets of a script do not overlap.
    pub target: Range<usize>,
    pub action: Action,
}

#[derive(Debug)]
pub struct Script {
    pub text: String,
    /// Another document, with a layout of its own.
    pub donor: String,
    /// At least one.
    pub edits: Vec<Edit>,
    line_end: &'static str,
    expected: Expected,
}

#[derive(Debug, Default)]
struct Expected {
    /// The edited document, on one line.
    text: String,
    comments: Vec<String>,
    /// The ranges of the text whose lines may change.
    touched: Vec<Range<usize>>,
    /// The last definition would take `{` for the start of its body.
    takes_body: bool,
}

/// A node, and what is known of the list that holds it.
struct Site<'a> {
    item: &'a Item,
    list: &'a List,
}

fn sites<'a>(list: &'a List, all: &mut Vec<Site<'a>>) {
    for item in &list.items {
        all.push(Site { item, list });
        item.lists().for_each(|inner| sites(inner, all));
    }
}

/// An edit, with the model of the node that it puts in.
type Planned = (Edit, Option<Item>);

impl Script {
    pub fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let (mut home, mut other) = (Writer::new(rng.fork(), "h"), Writer::new(rng.fork(), "d"));
        let (document, donor) = (home.document(), other.document());
        let (mut own, mut foreign) = (Vec::new(), Vec::new());
        sites(&document, &mut own);
        sites(&donor, &mut foreign);

        let mut plan: Vec<Planned> = Vec::new();
        for _ in 0..rng.u32(1..=4) {
            plan_edit(&mut rng, &own, &foreign, &mut plan);
        }
        let mut expected = Expected::default();
        expected.list(&document, &plan);
        let edits = plan.into_iter().map(|(edit, _)| edit).collect();
        Self { text: home.out, donor: other.out, edits, line_end: home.line_end, expected }
    }

    /// Panics unless `edited` is a right result of the script.
    pub fn check(&self, edited: &str) {
        let context = format!(
            "\n--- text\n{}\n--- donor\n{}\n--- edits\n{:?}\n--- result\n{edited}",
            self.text, self.donor, self.edits
        );
        let parsed = graphql_cst::GraphQLParser::new(edited).parse_mixed_document().into_result();
        let expected = lean(&self.expected.text);
        assert!(parsed.is_ok_and(|it| it == expected), "does not parse to\n{expected}{context}");

        let lines: Vec<_> = edited.split(self.line_end).collect();
        assert!(!lines.iter().any(|it| it.contains(['\r', '\n'])), "mixed line ends{context}");

        for comment in &self.expected.comments {
            let count = |text: &str| text.matches(comment.as_str()).count();
            let wanted = self.expected.comments.iter().filter(|it| *it == comment).count();
            assert_eq!(count(edited), wanted, "the count of {comment:?}{context}");
        }

        let (mut rest, mut start) = (lines.iter(), 0);
        let mut old_lines = self.text.split(self.line_end).peekable();
        while let Some(line) = old_lines.next() {
            let end = start + line.len();
            let is_touched =
                self.expected.touched.iter().any(|it| it.start <= end && start <= it.end);
            let is_set_apart = line.trim_start().starts_with('#') && old_lines.peek() == Some(&"");
            if !is_touched && is_set_apart {
                // When the nodes around it change places, a tree does not say which of them moved.
                assert!(lines.contains(&line), "the line {line:?} has changed{context}");
            } else if !is_touched && !line.is_empty() {
                // A blank line only sets its neighbours apart, and may go with one of them.
                assert!(rest.any(|it| *it == line), "the line {line:?} has changed{context}");
            }
            start = end + self.line_end.len();
        }
    }
}

/// Adds an edit, or the two of a move, unless every node is taken by earlier ones.
fn plan_edit(rng: &mut Rng, own: &[Site<'_>], foreign: &[Site<'_>], plan: &mut Vec<Planned>) {
    let overlap = |a: &Range<usize>, b: &Range<usize>| a.start < b.end && b.start < a.end;
    let is_free = |site: &&Site<'_>| !plan.iter().any(|it| overlap(&it.0.target, &site.item.range));
    // A list that must not be empty keeps its last item.
    let can_go = |site: &Site<'_>| {
        let is_removed = |item: &Item| {
            plan.iter().any(|it| it.0.target == item.range && matches!(it.0.action, Action::Remove))
        };
        site.list.is_optional || site.list.items.iter().filter(|it| !is_removed(it)).count() > 1
    };
    let free: Vec<_> = own.iter().filter(is_free).collect();
    let Some(&site) = rng.choice(&free) else { return };
    let (kind, target) = (site.list.kind, site.item.range.clone());
    let removal = |target| (Edit { kind, target, action: Action::Remove }, None);
    if matches!(kind, Kind::Alias | Kind::Description) || (rng.u32(..4) == 0 && can_go(site)) {
        return plan.push(removal(target));
    }

    let is_movable =
        |it: &&&Site<'_>| it.list.kind == kind && !overlap(&it.item.range, &target) && can_go(it);
    let movable: Vec<_> = free.iter().filter(is_movable).map(|it| it.item).collect();
    let donated: Vec<_> =
        foreign.iter().filter(|it| it.list.kind == kind).map(|it| it.item).collect();
    let (node, item) = match (rng.u32(..3), rng.choice(movable), rng.choice(donated)) {
        (0, Some(item), _) => {
            plan.push(removal(item.range.clone()));
            (Node::Moved(item.range.clone()), item.clone())
        }
        (1, _, Some(item)) => (Node::Foreign(item.range.clone()), item.clone()),
        _ => {
            let mut writer = Writer::new(rng.fork(), "n");
            let item = writer.built(kind);
            (Node::Built(writer.out), item)
        }
    };
    let action = [Action::InsertBefore, Action::InsertAfter, Action::Replace][rng.usize(..3)](node);
    plan.push((Edit { kind, target, action }, Some(item)));
}

impl Expected {
    fn list(&mut self, list: &List, plan: &[Planned]) {
        // Each item of the result, with the edits that apply inside it.
        let mut items: Vec<(&Item, &[Planned])> = Vec::new();
        for item in &list.items {
            let is_target = |it: &&Planned| it.0.kind == list.kind && it.0.target == item.range;
            let Some((edit, new)) = plan.iter().find(is_target) else {
                items.push((item, plan));
                continue;
            };
            let (old, new) = (Some((item, plan)), new.as_ref().map(|new| (new, &[][..])));
            let (result, touched) = match edit.action {
                Action::InsertBefore(_) => ([new, old], list.is_inline.then(|| item.range.clone())),
                Action::InsertAfter(_) => ([old, new], list.is_inline.then(|| item.range.clone())),
                Action::Replace(_) | Action::Remove => ([new, None], Some(item.extent.clone())),
            };
            items.extend(result.into_iter().flatten());
            self.touched.extend(touched);
        }
        if items.is_empty() {
            self.touched.extend((!list.items.is_empty()).then(|| list.range.clone()));
            return;
        }
        self.comments.extend(list.comments.iter().cloned());
        self.text.extend([list.brackets.0, " "]);
        for (item, plan) in items {
            if item.is_bare_query {
                self.text.push_str("query ");
                let start = item.range.start;
                self.touched.extend((self.takes_body && !plan.is_empty()).then_some(start..start));
            }
            self.comments.extend(item.comments.iter().cloned());
            for part in &item.parts {
                match part {
                    Part::Text(text) => self.text.extend([text, " "]),
                    Part::List(inner) => self.list(inner, plan),
                }
            }
            if list.kind == Kind::Definition {
                self.takes_body = item.takes_body && !self.text.trim_end().ends_with('}');
            }
        }
        self.text.extend([list.brackets.1, " "]);
    }
}

/// Checks `edit` on `cases` scripts, and that they held every sort of edit of every kind of node.
pub fn check_scripts(cases: u64, edit: impl Fn(&Script) -> String) {
    let mut seen = std::collections::HashSet::new();
    for seed in 0..cases {
        let script = Script::new(seed);
        assert!(!script.edits.is_empty());
        script.check(&edit(&script));
        for Edit { kind, action, .. } in &script.edits {
            let node = match action {
                Action::InsertBefore(it) | Action::InsertAfter(it) | Action::Replace(it) => {
                    Some(it)
                }
                Action::Remove => None,
            };
            seen.insert((*kind, std::mem::discriminant(action), node.map(std::mem::discriminant)));
        }
    }
    // Eight kinds are removed, or put in in three ways from three places. Two are only removed.
    assert_eq!(seen.len(), 8 * (1 + 3 * 3) + 2);
}

#[test]
fn scripts_are_of_valid_documents() {
    for script in (0..300).map(Script::new) {
        assert!(!lean(&script.donor).definitions.is_empty());
        assert_ne!(lean(&script.text).definitions.len(), 0);
        assert_ne!(lean(&script.expected.text).definitions.len(), 0);
    }
}

#[test]
fn each_check_can_fail() {
    let expected = Expected {
        text: "{ a c }".to_owned(),
        comments: vec!["# one.".to_owned()],
        touched: std::iter::once(15..16).collect(),
        takes_body: false,
    };
    let text = "{\n  # one.\n  a b\n}\n".to_owned();
    let script = Script { text, donor: String::new(), edits: vec![], line_end: "\n", expected };
    script.check("{\n  # one.\n  a c\n}\n");
    for (wrong, reason) in [
        ("{\n  # one.\n  a b\n}\n", "does not parse to"),
        ("{\n  # one.\n  a c\r\n}\n", "mixed line ends"),
        ("{\n  a c\n}\n", "the count of"),
        ("{\n# one.\n  a c\n}\n", "has changed"),
    ] {
        let panic = std::panic::catch_unwind(|| script.check(wrong)).unwrap_err();
        assert!(panic.downcast_ref::<String>().unwrap().contains(reason), "{wrong}");
    }
}
