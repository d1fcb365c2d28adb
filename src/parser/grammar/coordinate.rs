//! Schema coordinates, which allow no trivia.

use super::name;
use crate::parser::{Parser, Sink};
use crate::syntax::SyntaxKind::*;
use crate::syntax::{ByteSpan, Diagnostic, DiagnosticCode as Code, Edition};

/// `Name ('.' Name CoordinateArgument?)? | '@' Name CoordinateArgument?`
pub(super) fn schema_coordinate(p: &mut Parser<'_, impl Sink>) {
    if !p.at(AT) && !p.at(IDENT) {
        return p.expected("the name of a type, or `@`");
    }
    let start = p.token.span.start;
    p.node(SCHEMA_COORDINATE, |p| {
        let of_directive = p.eat(AT);
        name(p, "a name");
        let has_member = !of_directive && p.at(DOT);
        if has_member {
            p.node(COORDINATE_MEMBER, |p| {
                p.bump(DOT);
                name(p, "the name of a field or an enum value");
            });
        }
        if (of_directive || has_member) && p.at(L_PAREN) {
            p.node(COORDINATE_ARGUMENT, coordinate_argument);
        }
    });
    p.require_edition(Edition::September2025, "a schema coordinate", p.since(start));

    let trivia = p.text.match_indices([' ', '\t', '\n', '\r', ',', '#', '\u{FEFF}']).next();
    if let Some((at, found)) = trivia {
        let span = ByteSpan::between(at, at + found.len());
        let message = "a schema coordinate cannot hold white space, commas or comments";
        p.error(|_| Diagnostic::new(Code::UnexpectedCharacter, span, message));
    }
}

/// `'(' Name ':' ')'`
fn coordinate_argument(p: &mut Parser<'_, impl Sink>) {
    p.bump(L_PAREN);
    name(p, "the name of an argument");
    p.expect(COLON, "`:` after the name of the argument");
    p.expect(R_PAREN, "`)`");
}
