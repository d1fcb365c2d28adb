//! Random edit scripts, applied to the AST and printed with `print_source`.

use std::ops::Range;

use graphql_cst::ast::*;

use crate::ast::{lean, lossless};
use crate::edit_script::{Action, Edit, Kind, Node, Script, check_scripts};

/// The nodes of one [`Kind`], with how to reach each list of them.
trait Listed: AstNode<'static> + Clone {
    /// What goes before and after such a node to make a document.
    const CONTEXT: (&str, &str);

    fn each_list(document: &mut Document<'static>, change: &mut dyn FnMut(&mut Vec<Self>));
}

macro_rules! listed {
    ($ty:ident, $context:expr, $($visit:ident $walk:ident $parent:ident.$field:ident),*) => {
        impl Listed for $ty<'static> {
            const CONTEXT: (&str, &str) = $context;

            fn each_list(document: &mut Document<'static>, change: &mut dyn FnMut(&mut Vec<Self>)) {
                struct Lists<'a>(&'a mut dyn FnMut(&mut Vec<$ty<'static>>));

                impl VisitMut<'static> for Lists<'_> {
                    $(fn $visit(&mut self, node: &mut $parent<'static>) {
                        visit_mut::$walk(self, node);
                        (self.0)(&mut node.$field);
                    })*
                }
                Lists(change).visit_document_mut(document);
            }
        }
    };
}

listed!(Definition, ("", ""), visit_document_mut walk_document Document.definitions);
listed!(Selection, ("{", "}"), visit_selection_set_mut walk_selection_set SelectionSet.selections);
listed!(Value, ("{a(b: [", "])}"), visit_list_value_mut walk_list_value ListValue.values);
listed!(FieldDefinition, ("type T {", "}"),
    visit_object_type_definition_mut walk_object_type_definition ObjectTypeDefinition.fields);
listed!(EnumValueDefinition, ("enum T {", "}"),
    visit_enum_type_definition_mut walk_enum_type_definition EnumTypeDefinition.values);
listed!(InputValueDefinition, ("input T {", "}"),
    visit_field_definition_mut walk_field_definition FieldDefinition.arguments,
    visit_input_object_type_definition_mut walk_input_object_type_definition InputObjectTypeDefinition.fields);
listed!(Argument, ("{a(", ")}"),
    visit_field_mut walk_field Field.arguments,
    visit_directive_annotation_mut walk_directive_annotation DirectiveAnnotation.arguments);
listed!(DirectiveAnnotation, ("{a ", "}"),
    visit_field_mut walk_field Field.directives,
    visit_fragment_spread_mut walk_fragment_spread FragmentSpread.directives,
    visit_inline_fragment_mut walk_inline_fragment InlineFragment.directives,
    visit_operation_definition_mut walk_operation_definition OperationDefinition.directives,
    visit_fragment_definition_mut walk_fragment_definition FragmentDefinition.directives,
    visit_scalar_type_definition_mut walk_scalar_type_definition ScalarTypeDefinition.directives,
    visit_object_type_definition_mut walk_object_type_definition ObjectTypeDefinition.directives,
    visit_enum_type_definition_mut walk_enum_type_definition EnumTypeDefinition.directives,
    visit_input_object_type_definition_mut walk_input_object_type_definition InputObjectTypeDefinition.directives,
    visit_field_definition_mut walk_field_definition FieldDefinition.directives,
    visit_input_value_definition_mut walk_input_value_definition InputValueDefinition.directives,
    visit_enum_value_definition_mut walk_enum_value_definition EnumValueDefinition.directives);

fn find<T: Listed>(mut document: Document<'static>, range: &Range<usize>) -> T {
    let mut found = None;
    T::each_list(&mut document, &mut |list| {
        found = found.take().or(list.iter().find(|it| it.span().range() == *range).cloned());
    });
    found.expect("the script names a node")
}

fn node<T: Listed>(script: &Script, node: &Node) -> T {
    match node {
        Node::Moved(range) => find(lossless(&script.text).into_owned(), range),
        Node::Foreign(range) => find(lossless(&script.donor).into_owned(), range),
        Node::Built(text) => {
            // Far from the offsets of the document, as the span of a built node says nothing.
            let before = format!("{}{}", " ".repeat(script.text.len()), T::CONTEXT.0);
            let document = lean(&format!("{before}{text}{}", T::CONTEXT.1)).into_owned();
            find(document, &(before.len()..before.len() + text.len()))
        }
    }
}

/// Finds the target by its text as well, as nodes that were put in can have the same span.
fn apply<T: Listed>(script: &Script, edit: &Edit, document: &mut Document<'static>) {
    let target: T = find(lossless(&script.text).into_owned(), &edit.target);
    let (target, mut count) = (format!("{target}"), 0);
    T::each_list(document, &mut |list| {
        let is_target = |it: &T| it.span().range() == edit.target && it.to_string() == target;
        let Some(index) = list.iter().position(is_target).filter(|_| count == 0) else { return };
        count += 1;
        match &edit.action {
            Action::InsertBefore(new) => list.insert(index, node(script, new)),
            Action::InsertAfter(new) => list.insert(index + 1, node(script, new)),
            Action::Replace(new) => list[index] = node(script, new),
            Action::Remove => drop(list.remove(index)),
        }
    });
    assert_eq!(count, 1, "{edit:?}");
}

/// Removes the alias or the description that starts at this offset.
struct RemovePrefix(usize);

macro_rules! remove_prefix {
    ($($visit:ident $walk:ident $parent:ident.$field:ident),*) => {
        impl<'src> VisitMut<'src> for RemovePrefix {
            $(fn $visit(&mut self, node: &mut $parent<'src>) {
                node.$field.take_if(|it| it.span.start as usize == self.0);
                visit_mut::$walk(self, node);
            })*
        }
    };
}

remove_prefix!(
    visit_field_mut walk_field Field.alias,
    visit_operation_definition_mut walk_operation_definition OperationDefinition.description,
    visit_fragment_definition_mut walk_fragment_definition FragmentDefinition.description,
    visit_scalar_type_definition_mut walk_scalar_type_definition ScalarTypeDefinition.description,
    visit_object_type_definition_mut walk_object_type_definition ObjectTypeDefinition.description,
    visit_enum_type_definition_mut walk_enum_type_definition EnumTypeDefinition.description,
    visit_input_object_type_definition_mut walk_input_object_type_definition InputObjectTypeDefinition.description,
    visit_field_definition_mut walk_field_definition FieldDefinition.description,
    visit_input_value_definition_mut walk_input_value_definition InputValueDefinition.description,
    visit_enum_value_definition_mut walk_enum_value_definition EnumValueDefinition.description);

fn edit_ast(script: &Script) -> String {
    let mut document = lossless(&script.text).into_owned();
    // Prefixes are found by offset alone, so they go before any node is put in.
    let is_prefix = |it: &&Edit| matches!(it.kind, Kind::Alias | Kind::Description);
    let edits = script.edits.iter();
    for edit in edits.clone().filter(is_prefix).chain(edits.filter(|it| !is_prefix(it))) {
        let document = &mut document;
        match edit.kind {
            Kind::Alias | Kind::Description => {
                RemovePrefix(edit.target.start).visit_document_mut(document)
            }
            Kind::Definition => apply::<Definition<'_>>(script, edit, document),
            Kind::Selection => apply::<Selection<'_>>(script, edit, document),
            Kind::FieldDefinition => apply::<FieldDefinition<'_>>(script, edit, document),
            Kind::InputValueDefinition => apply::<InputValueDefinition<'_>>(script, edit, document),
            Kind::EnumValueDefinition => apply::<EnumValueDefinition<'_>>(script, edit, document),
            Kind::Argument => apply::<Argument<'_>>(script, edit, document),
            Kind::Directive => apply::<DirectiveAnnotation<'_>>(script, edit, document),
            Kind::Value => apply::<Value<'_>>(script, edit, document),
        }
    }
    document.print_source()
}

#[test]
fn edits_keep_meaning_line_ends_comments_and_other_lines() {
    let cases = std::env::var("PROPTEST_CASES").map_or(2000, |it| it.parse().unwrap());
    check_scripts(cases, edit_ast);
}
