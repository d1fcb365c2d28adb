//! The symbols of a file, and of the workspace.

use smol_str::SmolStr;

use super::declaration::{Declaration, SymbolKind};
use super::scope::Located;
use super::{Location, Workspace};
use crate::ast::Definition;
use crate::semantic::is_extension;
use crate::syntax::ByteSpan;

/// A declaration, with those inside it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DocumentSymbol {
    /// Its name, or the keyword of a definition that has none. It is never empty.
    pub name: SmolStr,
    /// What it declares.
    pub kind: SymbolKind,
    /// Its type, or else its keywords.
    pub detail: String,
    /// All of it.
    pub span: ByteSpan,
    /// Its name, or its start if it has none.
    pub name_span: ByteSpan,
    /// Whether it has `@deprecated`.
    pub is_deprecated: bool,
    /// Its fields, values, arguments or variables.
    pub children: Vec<Self>,
}

/// A definition, a field or an enum value, in any file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WorkspaceSymbol {
    /// Its name.
    pub name: SmolStr,
    /// What it declares.
    pub kind: SymbolKind,
    /// The type that it is a member of.
    pub container: Option<SmolStr>,
    /// Where its name stands.
    pub location: Location,
}

impl Workspace {
    /// The outline of a file.
    pub fn document_symbols(&self, file: &str) -> Vec<DocumentSymbol> {
        let entries = self.file(file).into_iter().flat_map(Located::all_in);
        let entries = entries.filter(|entry| !matches!(entry.ast(), Definition::TemplateHole(_)));
        entries.filter_map(|entry| symbol(entry, Declaration::Definition(entry.ast()))).collect()
    }

    /// The symbols whose names have the letters of `query` in order, in any case. Those that start
    /// with it come first, then shorter ones.
    pub fn workspace_symbols(&self, query: &str) -> Vec<WorkspaceSymbol> {
        let mut found = Vec::new();
        for entry in self.files().flat_map(Located::all_in) {
            let whole = Declaration::Definition(entry.ast());
            for (node, container) in
                [(whole, None)].into_iter().chain(whole.members().map(|it| (it, whole.name())))
            {
                let Some(name) = node.name().filter(|name| has_letters(name.as_str(), query))
                else {
                    continue;
                };
                found.push(WorkspaceSymbol {
                    name: name.as_str().into(),
                    kind: node.kind(),
                    container: container.map(|it| it.as_str().into()),
                    location: entry.location(name.span),
                });
            }
        }
        let starts_with_query =
            |name: &str| name.get(..query.len()).is_some_and(|it| it.eq_ignore_ascii_case(query));
        found.sort_by_key(|it| {
            (!starts_with_query(&it.name), it.name.len(), it.container.is_some())
        });
        found
    }
}

fn has_letters(name: &str, query: &str) -> bool {
    let mut letters = name.bytes();
    query.bytes().all(|wanted| letters.any(|letter| letter.eq_ignore_ascii_case(&wanted)))
}

fn symbol(entry: Located<'_>, node: Declaration<'_>) -> Option<DocumentSymbol> {
    let span = entry.in_file(node.span());
    let name = node.name().map_or(node.keyword(), |name| name.as_str());
    let is_extension = matches!(node, Declaration::Definition(it) if is_extension(it));
    (!name.is_empty()).then(|| DocumentSymbol {
        name: name.into(),
        kind: node.kind(),
        detail: if is_extension { format!("extend {}", node.detail()) } else { node.detail() },
        span,
        name_span: node.name().map_or(ByteSpan::empty(span.start), |name| entry.in_file(name.span)),
        is_deprecated: node.deprecation().is_some(),
        children: node
            .members()
            .chain(node.parameters())
            .filter_map(|child| symbol(entry, child))
            .collect(),
    })
}
