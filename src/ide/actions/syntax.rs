//! Fixes for syntax errors. Each is tried, and is offered only if it leaves fewer errors.

use super::Draft;
use crate::cst::parse::Parse;
use crate::cst::reparse::TextEdit;
use crate::ide::document::Document;
use crate::syntax::{ByteSpan, DiagnosticCode as Code, quoted};

pub(super) fn fixes(document: &Document, code: Code, span: ByteSpan) -> Vec<Draft> {
    let (text, tree) = (document.text(), document.tree());
    let found = &text[span.range()];
    let insert = |at: u32, new: &str| {
        (format!("Insert {}", quoted(new.trim())), TextEdit::insert(at.into(), new))
    };
    let remove = || (format!("Remove {}", quoted(found)), TextEdit::delete(span.into()));
    let after_previous = text[..span.start as usize].trim_end().len() as u32;
    let candidates = match code {
        Code::SingleQuotedString | Code::CurlyQuotedString => {
            let content =
                crate::lexer::string::content(found).0.replace("\\'", "'").replace('"', "\\\"");
            vec![(
                "Use double quotes".to_owned(),
                TextEdit::replace(span.into(), format!("\"{content}\"")),
            )]
        }
        Code::UnterminatedString => vec![insert(span.end, "\"")],
        Code::InvalidEscape => {
            vec![("Escape the backslash".to_owned(), TextEdit::insert(span.start.into(), "\\"))]
        }
        Code::UnclosedBracket => {
            let closer = tree
                .diagnostics()
                .iter()
                .filter(|it| it.span() == span)
                .find_map(|it| closer(text, span, it.labels().first()?.span()));
            closer.map(|it| insert(span.start, &it)).into_iter().collect()
        }
        Code::MissingAmpersand => vec![insert(span.start, "& ")],
        Code::MisplacedDescription => vec![insert(span.end, " query"), remove()],
        Code::EmptyList | Code::UnexpectedCharacter => vec![remove()],
        Code::UnexpectedToken => {
            let words = [
                insert(after_previous, ":"),
                insert(after_previous, " {"),
                insert(span.start, "$"),
                insert(span.start, "on "),
                insert(span.start, "= "),
            ];
            words.into_iter().chain((!found.is_empty()).then(remove)).collect()
        }
        _ => Vec::new(),
    };
    let errors = |parse: &Parse| parse.diagnostics().iter().filter(|it| it.is_error()).count();
    // With two brackets open, closing the inner leaves one error for the outer.
    let allowed = errors(tree) - usize::from(code != Code::UnclosedBracket).min(errors(tree));
    let helps = |edit: &TextEdit| tree.reparse(edit).is_ok_and(|it| errors(&it) <= allowed);
    candidates
        .into_iter()
        .filter(|it| helps(&it.1))
        .map(|(title, edit)| (title, vec![edit]))
        .collect()
}

/// What closes `opener` at `gap`: on a line of its own, if what they enclose has several.
fn closer(text: &str, gap: ByteSpan, opener: ByteSpan) -> Option<String> {
    let bracket = match text.get(opener.range())? {
        "{" => "}",
        "(" => ")",
        "[" => "]",
        _ => return None,
    };
    let inside = text.get(opener.end as usize..gap.start as usize)?;
    let Some(line_end) = ["\r\n", "\n", "\r"].into_iter().find(|it| inside.contains(it)) else {
        return Some(if inside.starts_with(' ') {
            format!(" {bracket}")
        } else {
            bracket.to_owned()
        });
    };
    let line = text[..opener.start as usize].rsplit(['\n', '\r']).next()?;
    Some(format!("{line_end}{}{bracket}", &line[..line.len() - line.trim_start().len()]))
}
