//! [`Document::into_owned`] with less stack for each level of selections.
//!
//! In a debug build `into_owned` needs more than 2 MiB for the 500 levels that apollo-parser
//! allows. Here it only ever sees a node whose selections have been taken out.

use std::mem::take;

use crate::ast::{Definition, Document, Selection};

pub(super) fn into_owned(mut document: Document<'_>) -> Document<'static> {
    let taken: Vec<_> = document.definitions.iter_mut().filter_map(top_level).map(take).collect();
    let mut owned = document.into_owned();
    for (slot, selections) in owned.definitions.iter_mut().filter_map(top_level).zip(taken) {
        *slot = owned_selections(selections);
    }
    owned
}

fn owned_selections(mut selections: Vec<Selection<'_>>) -> Vec<Selection<'static>> {
    let taken: Vec<_> = selections.iter_mut().filter_map(nested).map(take).collect();
    let mut owned: Vec<_> = selections.into_iter().map(Selection::into_owned).collect();
    for (slot, selections) in owned.iter_mut().filter_map(nested).zip(taken) {
        *slot = owned_selections(selections);
    }
    owned
}

fn top_level<'a, 'src>(
    definition: &'a mut Definition<'src>,
) -> Option<&'a mut Vec<Selection<'src>>> {
    match definition {
        Definition::OperationDefinition(it) => Some(&mut it.selection_set.selections),
        Definition::FragmentDefinition(it) => Some(&mut it.selection_set.selections),
        _ => None,
    }
}

fn nested<'a, 'src>(selection: &'a mut Selection<'src>) -> Option<&'a mut Vec<Selection<'src>>> {
    match selection {
        Selection::Field(it) => Some(&mut it.selection_set.as_mut()?.selections),
        Selection::InlineFragment(it) => Some(&mut it.selection_set.selections),
        _ => None,
    }
}
