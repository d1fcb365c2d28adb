//! The layout of a node that holds added syntax, for which its own rule has no place.
//!
//! Every token and child is written, in source order. The familiar parts get their usual layout,
//! and an added one is set off by a space only where the source has one: `tide?(day: 1) = metres`.

use rowan::{GreenNodeData, NodeOrToken};

use super::attach::{Child, Parts, is_transparent};
use super::layout::DocBuilder;
use crate::syntax::SyntaxKind::{self, *};

/// Whether added syntax is among what the rule for `node` would lay out.
#[inline]
pub(super) fn holds_added(node: &GreenNodeData) -> bool {
    SyntaxKind::HAS_ADDED_PARTS && (has_added_child(node) || has_added_below(node))
}

fn has_added_child(node: &GreenNodeData) -> bool {
    let kind = SyntaxKind::from(node.kind());
    node.children().any(|child| kind.has_added(child.kind().into()))
}

fn has_added_below(node: &GreenNodeData) -> bool {
    let mut nodes = node.children().filter_map(NodeOrToken::into_node);
    nodes.any(|child| is_transparent(child.kind().into()) && holds_added(child))
}

/// The last token or child written.
#[derive(Clone, Copy)]
struct Previous {
    kind: SyntaxKind,
    end: usize,
    is_added: bool,
}

impl<'a> DocBuilder<'a> {
    pub(super) fn around_added(&mut self, node: &Child<'a>, parts: &Parts<'a>) {
        let has_brackets =
            node.node.children().any(|it| matches!(it.kind().into(), L_CURLY | L_BRACK | L_PAREN));
        // Lists are laid out by rules that know their items, and comments need a child to go with.
        if has_brackets || has_added_below(node.node) || parts.children.is_empty() {
            return self.verbatim(node);
        }
        self.group(|l| l.in_source_order(node.node, node.start, parts, &mut None));
    }

    fn in_source_order(
        &mut self,
        node: &'a GreenNodeData,
        mut offset: usize,
        parts: &Parts<'a>,
        previous: &mut Option<Previous>,
    ) {
        for element in node.children() {
            let (kind, start) = (SyntaxKind::from(element.kind()), offset);
            offset += usize::from(element.text_len());
            let is_added = SyntaxKind::from(node.kind()).has_added(kind);
            let children = parts.matching(|child| (start..offset).contains(&child.start));
            let gap = match (*previous, kind) {
                (None, _) => "",
                (Some(Previous { kind: COLON, .. }), _) | (_, SELECTION_SET) => " ",
                (Some(last), _) if is_added => {
                    if last.end < start {
                        " "
                    } else {
                        ""
                    }
                }
                (_, COLON) | (Some(Previous { kind: AT | DOLLAR, .. }), _) => "",
                (Some(Previous { kind: SPREAD, .. }), FRAGMENT_NAME) => "",
                (Some(last), _) if last.is_added && last.end == start => "",
                _ => " ",
            };
            match (kind, element) {
                _ if kind.is_trivia() => continue,
                (DESCRIPTION, _) => {
                    self.text(gap);
                    self.description(parts);
                    *previous = None;
                    continue;
                }
                (ARGUMENTS | ARGUMENTS_DEFINITION, _) => self.arguments(parts, kind),
                (VARIABLE_DEFINITIONS, _) => self.variables(parts),
                (DIRECTIVES, _) => self.directives(parts),
                (FIELDS_DEFINITION | INPUT_FIELDS_DEFINITION | ENUM_VALUES_DEFINITION, _) => {
                    self.text(" {");
                    self.lines(parts, children);
                    self.text("}");
                }
                (_, NodeOrToken::Node(inner)) if is_transparent(kind) => {
                    self.text(gap);
                    self.in_source_order(inner, start, parts, &mut None);
                }
                (_, NodeOrToken::Node(_)) => {
                    self.text(gap);
                    self.join(parts, children, |_| {});
                }
                (_, NodeOrToken::Token(token)) => {
                    self.text(gap);
                    self.text(token.text());
                }
            }
            *previous = Some(Previous { kind, end: offset, is_added });
        }
    }
}
