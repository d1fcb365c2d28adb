//! Explains what is wrong with a token.

use super::{Token, number, string};
use crate::syntax::SyntaxKind::{FLOAT, HOLE, INT, STRING};
use crate::syntax::{
    ByteSpan, Diagnostic, DiagnosticCode as Code, Edition, Severity, Shift, quoted,
};

/// Reports each error and warning in a suspect token, whose text is `text`.
pub(crate) fn faults(
    token: Token,
    text: &str,
    edition: Edition,
    report: &mut dyn FnMut(Diagnostic),
) {
    match token.kind {
        INT | FLOAT => number_fault(token, text).into_iter().for_each(report),
        STRING if text.starts_with('"') => string_faults(token.span, text, edition, report),
        STRING => report(wrong_quotes(token.span, text)),
        HOLE => {
            let opener = ByteSpan::new(token.span.start, token.span.start + 2);
            report(Diagnostic::new(Code::UnterminatedHole, opener, "this `${` is not closed"));
        }
        _ => {}
    }
}

fn number_fault(Token { kind, span, .. }: Token, text: &str) -> Option<Diagnostic> {
    if let Some(help) = number::fault(text) {
        let message = format!("{} is not a number", quoted(text));
        return Some(Diagnostic::new(Code::InvalidNumber, span, message).with_help(help));
    }
    let (code, ty) = match kind {
        INT if number::cook_int(text).is_err() => (Code::IntOverflow, "the 32 bits of `Int`"),
        FLOAT if number::cook_float(text).is_infinite() => (Code::FloatOverflow, "`Float`"),
        _ => return None,
    };
    let warning = Diagnostic::new(code, span, format!("{} does not fit {ty}", quoted(text)));
    Some(warning.with_severity(Severity::Warning).with_help("only another scalar can hold it"))
}

fn string_faults(span: ByteSpan, text: &str, edition: Edition, report: &mut dyn FnMut(Diagnostic)) {
    let (content, closed) = string::content(text);
    if string::is_block(text) {
        let opener = ByteSpan::new(span.start, span.start + 3);
        let error =
            Diagnostic::new(Code::UnterminatedString, opener, "this block string is not closed");
        return report(error.with_help("end it with `\"\"\"`"));
    }
    if !closed {
        let error = Diagnostic::new(Code::UnterminatedString, span, "this string is not closed");
        report(
            error.with_help("end it with `\"` on the same line, or use a `\"\"\"` block string"),
        );
    }
    for string::Escape { start, end, value } in string::escapes(content) {
        let escape = &content[start..end];
        let span = ByteSpan::between(start, end).shifted(Shift::between(0, span.start + 1));
        if value.is_none() && (closed || end < content.len()) {
            report(invalid_escape(span, escape));
        } else if escape.starts_with("\\u{") && edition < Edition::September2025 {
            report(Edition::September2025.needed_for("a `\\u{…}` escape", span, edition));
        }
    }
}

fn invalid_escape(span: ByteSpan, escape: &str) -> Diagnostic {
    let help = match escape.strip_prefix("\\u") {
        None => r#"the escapes are \" \\ \/ \b \f \n \r \t and \u; for a backslash, write \\"#,
        Some(rest) if rest.starts_with('{') => "write a Unicode scalar value in hexadecimal",
        Some(rest) if rest.len() == 4 && u16::from_str_radix(rest, 16).is_ok() => {
            "this is half of a surrogate pair; add the other half, or write the character itself"
        }
        Some(_) => "write four hexadecimal digits after `\\u`",
    };
    let message = format!("{} is not a valid escape", quoted(escape));
    Diagnostic::new(Code::InvalidEscape, span, message).with_help(help)
}

fn wrong_quotes(span: ByteSpan, text: &str) -> Diagnostic {
    let (code, message) = if text.starts_with('\'') {
        (Code::SingleQuotedString, "GraphQL strings take double quotes")
    } else {
        (Code::CurlyQuotedString, "GraphQL strings take straight double quotes")
    };
    let content = string::content(text).0.replace('"', "\\\"");
    let help = format!("write {}", quoted(&format!("\"{content}\"")));
    Diagnostic::new(code, span, message).with_help(help)
}

/// The error for an `ERROR` or `DOT` token.
pub(crate) fn unexpected_character(span: ByteSpan, text: &str) -> Diagnostic {
    let first = text.chars().next().unwrap_or_default();
    let code_point = format!("U+{:04X}", u32::from(first));
    let (what, help) = match first {
        '\u{A0}' | '\u{202F}' => {
            (format!("no-break space ({code_point})"), "use an ordinary space")
        }
        _ if first.is_whitespace() => (format!("space {code_point}"), "use an ordinary space"),
        _ if first.escape_debug().len() > 2 || first.is_control() => {
            (format!("invisible character {code_point}"), "remove it")
        }
        '.' => (quoted(text), "a spread is `...`"),
        '/' => (quoted(text), "a comment starts with `#`"),
        ';' => (quoted(text), "GraphQL needs no separators"),
        '?' => (quoted(text), "a type is nullable unless `!` follows it"),
        _ if first.is_alphabetic() => {
            (quoted(text), "a name has only ASCII letters, digits and `_`")
        }
        _ => (quoted(text), "it may stand only in a string or a comment"),
    };
    Diagnostic::new(Code::UnexpectedCharacter, span, format!("unexpected {what}")).with_help(help)
}
