//! `print_source` after the tree has been changed.

use expect_test::{Expect, expect};
use fastrand::Rng;
use graphql_cst::ast::*;
use graphql_cst::{GraphQLParser, ParserConfig};
use proptest::prelude::*;

use crate::ast::{lean, lossless};
use crate::{generate, properties};

fn name(text: &'static str) -> Name<'static> {
    Name::new(text).unwrap()
}

fn check<'src>(text: &'src str, change: impl FnOnce(&mut Document<'src>), expected: Expect) {
    let mut document = lossless(text);
    change(&mut document);
    let printed = document.print_source();
    expected.assert_eq(&printed);
    assert_eq!(lean(&printed), document);
}

const FERRY: &str = "\
type Ferry { # the type
    # above a
    a(x: Int, y: Int): Int @old # after a
    # above b
    b: Int # after b

    c: Int # after c
    # the end
}
";

fn check_fields(change: impl FnOnce(&mut Vec<FieldDefinition<'static>>), expected: Expect) {
    let fields = |document: &mut Document<'static>| match &mut document.definitions[0] {
        Definition::TypeDefinition(TypeDefinition::Object(object)) => change(&mut object.fields),
        _ => unreachable!(),
    };
    check(FERRY, fields, expected);
}

#[test]
fn renaming_changes_nothing_else() {
    check_fields(
        |fields| fields[1].name.rename("berths").unwrap(),
        expect![[r#"
        type Ferry { # the type
            # above a
            a(x: Int, y: Int): Int @old # after a
            # above b
            berths: Int # after b

            c: Int # after c
            # the end
        }
    "#]],
    );
}

#[test]
fn removing_takes_only_the_comments_of_that_node() {
    check_fields(
        |fields| drop(fields.remove(1)),
        expect![[r#"
        type Ferry { # the type
            # above a
            a(x: Int, y: Int): Int @old # after a

            c: Int # after c
            # the end
        }
    "#]],
    );
    check_fields(
        |fields| fields.truncate(2),
        expect![[r#"
        type Ferry { # the type
            # above a
            a(x: Int, y: Int): Int @old # after a
            # above b
            b: Int # after b
            # the end
        }
    "#]],
    );
    check_fields(
        |fields| {
            fields[0].arguments.remove(0);
            fields[0].directives.clear();
        },
        expect![[r#"
            type Ferry { # the type
                # above a
                a(y: Int): Int # after a
                # above b
                b: Int # after b

                c: Int # after c
                # the end
            }
        "#]],
    );
}

#[test]
fn new_nodes_fit_in() {
    check_fields(
        |fields| {
            fields[1].description = Some(StringValue::new("New."));
            fields[1].directives.push(DirectiveAnnotation::new(name("new")));
            fields.insert(2, FieldDefinition::new(name("d"), TypeAnnotation::named(name("ID"))));
        },
        expect![[r#"
            type Ferry { # the type
                # above a
                a(x: Int, y: Int): Int @old # after a
                # above b
                "New."
                b: Int @new # after b
                d: ID

                c: Int # after c
                # the end
            }
        "#]],
    );
}

#[test]
fn moved_nodes_take_their_comments() {
    check_fields(
        |fields| fields.swap(0, 1),
        expect![[r#"
        type Ferry { # the type
            # above b
            b: Int # after b
            # above a
            a(x: Int, y: Int): Int @old # after a

            c: Int # after c
            # the end
        }
    "#]],
    );
}

#[test]
fn removing_a_body_does_not_capture_the_next_query() {
    let clear = |document: &mut Document<'_>| match &mut document.definitions[0] {
        Definition::TypeDefinition(TypeDefinition::Enum(it)) => it.values.clear(),
        _ => unreachable!(),
    };
    check(
        "enum A { B }\n{ c }\n",
        clear,
        expect![[r#"
        enum A
        query { c }
    "#]],
    );
}

#[test]
fn an_extension_that_adds_nothing_is_left_out() {
    let mut document = lossless("scalar A\nextend scalar A @b\n");
    let Definition::TypeExtension(TypeExtension::Scalar(it)) = &mut document.definitions[1] else {
        panic!()
    };
    it.directives.clear();
    assert_eq!(document.print_source(), "scalar A\n");
}

#[test]
fn skipped_text_is_printed() {
    let text = "type T {\n  a: Int\n  = ? # note\n}\n~\n";
    assert_eq!(lossless(text).print_source(), text);
}

/// Renames, adds and moves nodes at random, and removes some if it may.
struct Shuffle {
    rng: Rng,
    removes: bool,
}

impl Shuffle {
    fn list<T>(&mut self, items: &mut Vec<T>, least: usize, new: impl Into<T>) {
        let index = self.rng.usize(..=items.len());
        match self.rng.u32(..8) {
            0 => items.insert(index, new.into()),
            1 if self.removes && index < items.len() && items.len() > least => {
                drop(items.remove(index))
            }
            2 if self.removes => self.rng.shuffle(items),
            _ => {}
        }
    }
}

impl<'src> VisitMut<'src> for Shuffle {
    fn visit_name_mut(&mut self, node: &mut Name<'src>) {
        if self.rng.u32(..8) == 0 {
            node.rename("renamed").unwrap();
        }
    }

    fn visit_document_mut(&mut self, node: &mut Document<'src>) {
        self.list(&mut node.definitions, 1, ScalarTypeDefinition::new(name("New")));
        visit_mut::walk_document(self, node);
    }

    fn visit_selection_set_mut(&mut self, node: &mut SelectionSet<'src>) {
        self.list(&mut node.selections, 0, Field::new(name("new")));
        visit_mut::walk_selection_set(self, node);
    }

    fn visit_field_mut(&mut self, node: &mut Field<'src>) {
        self.list(&mut node.arguments, 0, Argument::new(name("new"), IntValue::new(1)));
        self.list(&mut node.directives, 0, DirectiveAnnotation::new(name("new")));
        if node.alias.is_none() && self.rng.u32(..8) == 0 {
            node.alias = Some(name("alias"));
        }
        visit_mut::walk_field(self, node);
    }

    fn visit_list_value_mut(&mut self, node: &mut ListValue<'src>) {
        self.list(&mut node.values, 0, StringValue::new(""));
        visit_mut::walk_list_value(self, node);
    }

    fn visit_object_type_definition_mut(&mut self, node: &mut ObjectTypeDefinition<'src>) {
        self.list(&mut node.implements_interfaces, 0, name("New"));
        self.list(
            &mut node.fields,
            0,
            FieldDefinition::new(name("new"), TypeAnnotation::named(name("ID"))),
        );
        visit_mut::walk_object_type_definition(self, node);
    }

    fn visit_union_type_definition_mut(&mut self, node: &mut UnionTypeDefinition<'src>) {
        self.list(&mut node.members, 0, name("New"));
        visit_mut::walk_union_type_definition(self, node);
    }
}

fn comments(text: &str) -> Vec<&str> {
    let mut all: Vec<_> = text
        .split("note ")
        .skip(1)
        .map(|rest| rest.split([' ', '\n', '\r']).next().unwrap())
        .collect();
    all.sort_unstable();
    all
}

proptest! {
    #![proptest_config(properties(1500))]

    #[test]
    fn a_changed_tree_prints_valid_text(text in generate::valid(), seed: u64, removes: bool, whitespace: bool) {
        let config = ParserConfig::lossless().with_retain_whitespace_trivia(whitespace);
        let mut document = GraphQLParser::with_config(&text, config).parse_mixed_document().document;
        Shuffle { rng: Rng::with_seed(seed), removes }.visit_document_mut(&mut document);
        let printed = document.print_source();
        prop_assert_eq!(lean(&printed), document, "{}", printed);
        if !removes {
            prop_assert_eq!(comments(&printed), comments(&text), "{}", printed);
        }
    }
}
