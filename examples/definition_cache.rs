//! A small back end that keeps a result for each definition, and after an edit computes again only
//! those that changed.
//!
//! `cargo run --example definition_cache`

use std::collections::HashMap;

use graphql_cst::cst::{CstNode, Definition};
use graphql_cst::{DefinitionId, EditError, Parse, SyntaxKind, TextEdit, TextSize};

const TEXT: &str = include_str!("../fixtures/harbour.graphql");

struct BackEnd {
    parse: Parse,
    /// A result holds no position in the file, since an edit elsewhere would move it.
    field_counts: HashMap<DefinitionId, usize>,
}

/// Stands for an analysis that is worth keeping.
fn count_fields(definition: &Definition) -> usize {
    let nodes = definition.syntax().descendants();
    nodes
        .filter(|node| matches!(node.kind(), SyntaxKind::FIELD | SyntaxKind::FIELD_DEFINITION))
        .count()
}

impl BackEnd {
    fn new(text: &str) -> Self {
        let parse = graphql_cst::parse(text);
        let field_counts = parse.definitions().map(|(id, it)| (id, count_fields(&it))).collect();
        Self { parse, field_counts }
    }

    /// Gives the number of results that it had to compute.
    fn edit(&mut self, edit: &TextEdit) -> Result<usize, EditError> {
        self.parse = self.parse.reparse(edit)?;
        let changes = self.parse.changes();
        for id in &changes.removed {
            self.field_counts.remove(id);
        }
        for &id in changes.added.iter().chain(&changes.changed) {
            self.field_counts.extend(self.parse.definition(id).map(|it| (id, count_fields(&it))));
        }
        Ok(changes.added.len() + changes.changed.len())
    }

    fn total(&self) -> usize {
        self.field_counts.values().sum()
    }
}

fn add_field() -> TextEdit {
    let offset = TEXT.find("pull:").expect("the fixture has this field");
    TextEdit::insert(TextSize::new(offset as u32), "crew: Int\n  ")
}

fn main() -> Result<(), EditError> {
    let mut back_end = BackEnd::new(TEXT);
    println!("{} fields in {} definitions", back_end.total(), back_end.field_counts.len());
    let computed = back_end.edit(&add_field())?;
    println!("{} fields after an edit, for which {computed} was counted again", back_end.total());
    Ok(())
}

#[test]
fn one_edit_computes_one_result() {
    let mut back_end = BackEnd::new(TEXT);
    assert_eq!(back_end.edit(&add_field()), Ok(1));
    assert_eq!(back_end.total(), BackEnd::new(TEXT).total() + 1);
}
