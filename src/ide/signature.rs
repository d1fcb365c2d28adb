//! The arguments of the field, directive or fragment whose parentheses the cursor is in.

use super::Workspace;
use super::declaration::Declaration;
use super::resolve::occurrence_at;
use super::scope::{Located, Scope};
use crate::cst::{self, CstNode};
use crate::syntax::{ByteSpan, SyntaxKind, SyntaxToken};

/// What a field, a directive or a fragment takes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SignatureHelp {
    /// Its name, its arguments and any type: `tide(day: Int = 0): Float`.
    pub label: String,
    /// Its description.
    pub description: Option<String>,
    /// Its arguments.
    pub parameters: Vec<Parameter>,
    /// Which of them the cursor is in, or else the first that is not given yet.
    pub active: Option<usize>,
}

/// One argument of a [`SignatureHelp`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parameter {
    /// Where it is in the label.
    pub span: ByteSpan,
    /// Its description.
    pub description: Option<String>,
}

impl Workspace {
    /// What may be given between the parentheses that `offset` is in, closed or not.
    pub fn signature_help(&self, file: &str, offset: u32) -> Option<SignatureHelp> {
        let analysis = self.analysis();
        let (scope, file) = (Scope::of(self, &analysis, file)?, self.file(file)?);
        let (document, offset) = file.document_at(offset)?;
        let root = document.tree().syntax();
        let byte = crate::TextRange::at(offset.checked_sub(1)?.into(), 1.into());
        let before = root
            .text_range()
            .contains_range(byte)
            .then(|| root.covering_element(byte).into_token())?;
        let previous = std::iter::successors(before, SyntaxToken::prev_token)
            .find(|it| !it.kind().is_trivia());
        let previous = previous.filter(|it| it.kind() != SyntaxKind::R_PAREN)?;
        let given = previous.parent_ancestors().find_map(cst::Arguments::cast)?;

        let mut names = given.syntax().parent()?.children();
        let name =
            names.find(|it| matches!(it.kind(), SyntaxKind::NAME | SyntaxKind::FRAGMENT_NAME))?;
        let start = name.text_range().start().into();
        let at = Located { file, document, entry: document.entry_at(start)? };
        let owner = occurrence_at(scope, at, start)?.declared?.node;
        let mut help = SignatureHelp::of(owner)?;

        let is_named = |declared: Declaration<'_>, argument: &cst::Argument| {
            declared.name().zip(argument.name()).is_some_and(|(a, b)| *a == b.text().as_str())
        };
        let is_in =
            |it: &cst::Argument| offset <= it.span().end || previous.kind() == SyntaxKind::COLON;
        let current = previous.parent_ancestors().find_map(cst::Argument::cast).filter(is_in);
        let active =
            current.and_then(|argument| owner.parameters().position(|it| is_named(it, &argument)));
        help.active = active.or_else(|| {
            owner
                .parameters()
                .position(|it| !given.arguments().any(|argument| is_named(it, &argument)))
        });
        Some(help)
    }
}

impl SignatureHelp {
    /// There is none for what takes no arguments.
    fn of(owner: Declaration<'_>) -> Option<Self> {
        let sigil = if owner.kind() == super::SymbolKind::Directive { "@" } else { "" };
        let mut label = format!("{sigil}{}(", owner.name()?);
        let mut parameters = Vec::new();
        for parameter in owner.parameters() {
            label += if parameters.is_empty() { "" } else { ", " };
            let start = label.len();
            label += parameter.signature().trim_start_matches('$');
            let description = parameter.description().map(str::to_owned);
            parameters.push(Parameter { span: ByteSpan::between(start, label.len()), description });
        }
        label += &owner.ty().map_or(")".to_owned(), |ty| format!("): {ty}"));
        let description = owner.description().map(str::to_owned);
        (!parameters.is_empty()).then_some(Self { label, description, parameters, active: None })
    }
}
