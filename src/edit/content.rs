//! What is put into a tree. Text and AST nodes are parsed for their place, so all content ends up
//! as CST nodes, each with the comments that it owns.

use rowan::NodeOrToken;
use text_size::{TextRange, TextSize};

use super::place::List;
use super::shape::ListShape;
use super::{EditorError, gap};
use crate::ast::AstNode;
use crate::cst::CstNode;
use crate::syntax::SyntaxKind::*;
use crate::syntax::{DocumentKind, SyntaxNode, quoted};
use crate::{CstParser, Parse};

/// What an [`Editor`](super::Editor) can put into a tree:
///
/// - GraphQL text, as a `&str`, a `&String` or a `String`;
/// - a reference to an [`ast`](crate::ast) node, which brings the comments in its syntax layer;
/// - a reference to a [`cst`](crate::cst) node of any tree, which brings its comments;
/// - an iterator or a `Vec` of such CST nodes.
///
/// `M` only keeps these apart, and is inferred. The trait cannot be implemented outside this crate.
pub trait IntoContent<M> {
    #[doc(hidden)]
    fn into_content(self) -> Content;
}

#[derive(Debug)]
pub enum Content {
    Text(String),
    Nodes(Vec<SyntaxNode>),
}

#[derive(Debug)]
pub enum FromText {}
#[derive(Debug)]
pub enum FromAst {}
#[derive(Debug)]
pub enum FromCst {}
#[derive(Debug)]
pub enum FromMany {}

impl<T: AsRef<str>> IntoContent<FromText> for T {
    fn into_content(self) -> Content {
        Content::Text(self.as_ref().to_owned())
    }
}

impl<'src, T: AstNode<'src>> IntoContent<FromAst> for &T {
    fn into_content(self) -> Content {
        Content::Text(self.print_source())
    }
}

impl<T: CstNode> IntoContent<FromCst> for &T {
    fn into_content(self) -> Content {
        Content::Nodes(vec![self.syntax().clone()])
    }
}

impl<T: IntoIterator<Item: CstNode>> IntoContent<FromMany> for T {
    fn into_content(self) -> Content {
        Content::Nodes(self.into_iter().map(|node| node.syntax().clone()).collect())
    }
}

/// A node that is to be put somewhere.
#[derive(Clone, Debug)]
pub(super) struct NewNode {
    pub(super) node: SyntaxNode,
    pub(super) comments: Comments,
}

/// The comments around a node, each with its `#`.
#[derive(Clone, Debug, Default)]
pub(super) struct Comments {
    pub(super) above: Vec<String>,
    pub(super) beside: Option<String>,
    pub(super) below: Vec<String>,
}

impl Comments {
    pub(super) fn is_empty(&self) -> bool {
        self.above.is_empty() && self.beside.is_none() && self.below.is_empty()
    }
}

impl Content {
    /// The nodes of the content, if they suit a place in `parse` that takes `shape`. There is at
    /// least one, and only a list takes more.
    pub(super) fn fit(
        self,
        shape: ListShape,
        in_list: bool,
        is_constant: bool,
        parse: &Parse,
    ) -> Result<Vec<NewNode>, EditorError> {
        let refuse = |reason: String| EditorError::DoesNotFit { expected: shape.name, reason };
        let mut new = Vec::new();
        match self {
            Self::Text(text) => new = parse_for(&text, shape, parse).map_err(refuse)?,
            Self::Nodes(nodes) => {
                for (index, node) in nodes.iter().enumerate() {
                    if (shape.accepts)(node.kind()) && !node.text_range().is_empty() {
                        new.push(with_comments(node, nodes[..index].last()));
                    } else {
                        // The text may suit where the kind does not: a name is also a type.
                        new.extend(parse_for(&node.to_string(), shape, parse).map_err(refuse)?);
                    }
                }
            }
        }
        let has_variable = |it: &NewNode| it.node.descendants().any(|it| it.kind() == VARIABLE);
        match new.len() {
            0 => Err(refuse("the content is empty".into())),
            count @ 2.. if !in_list => Err(refuse(format!("the content has {count}"))),
            _ if is_constant
                && !(shape.accepts)(VARIABLE_DEFINITION)
                && new.iter().any(has_variable) =>
            {
                Err(refuse("a constant cannot hold a variable".into()))
            }
            _ => Ok(new),
        }
    }
}

/// `node` with the comments that removing it would take. If `previous` is the item before it, the
/// comments that stand apart between the two come along as well.
fn with_comments(node: &SyntaxNode, previous: Option<&SyntaxNode>) -> NewNode {
    let mut comments = Comments::default();
    let root = gap::root_of(node);
    let before = gap::at(&root, gap::item_start(node));
    if List::around(node).is_some() && before.starts_line() {
        let is_in_run = previous.is_some() && node.prev_sibling().as_ref() == previous;
        let start = if is_in_run { gap::line_end(&before.text) } else { None };
        let start = start.unwrap_or_else(|| before.attached());
        comments.above = gap::comments(&before.text[start..]);
        let after = gap::at(&root, node.text_range().end());
        comments.beside = gap::comments(gap::first_line(&after.text)).pop();
    }
    NewNode { node: node.clone(), comments }
}

/// Parses `text` at the place of a smallest document. All of its comments go to its nodes.
fn parse_for(text: &str, shape: ListShape, like: &Parse) -> Result<Vec<NewNode>, String> {
    let (prefix, suffix) = shape.context.split_once('%').expect("each context has a place");
    let config = like.config().with_document_kind(DocumentKind::Mixed);
    let text = text.trim_start_matches('\u{FEFF}');
    let parse = CstParser::with_config(config).parse(&format!("{prefix}\n{text}\n{suffix}"));
    let root = parse.syntax();
    let range = TextRange::at(TextSize::of(prefix) + TextSize::of('\n'), TextSize::of(text));
    let is_blank = |line: &str| {
        line.trim_start_matches([' ', '\t', ',']).chars().next().is_none_or(|it| it == '#')
    };
    if text.split(['\n', '\r']).all(is_blank) {
        return Ok(Vec::new());
    }
    if let Some(error) = parse.diagnostics().iter().find(|it| it.is_error()) {
        return Err(error.message().to_owned());
    }

    let mut new: Vec<NewNode> = Vec::new();
    let (mut loose, mut is_beside) = (Vec::new(), false);
    let mut walk = root.preorder_with_tokens();
    while let Some(event) = walk.next() {
        let rowan::WalkEvent::Enter(element) = event else { continue };
        if !range.contains_range(element.text_range()) {
            continue;
        }
        match element {
            NodeOrToken::Node(node) if (shape.accepts)(node.kind()) => {
                let comments =
                    Comments { above: std::mem::take(&mut loose), ..Comments::default() };
                new.push(NewNode { node, comments });
                is_beside = true;
                walk.skip_subtree();
            }
            NodeOrToken::Node(_) => {}
            NodeOrToken::Token(token) => match (token.kind(), new.last_mut()) {
                (COMMENT, Some(last)) if is_beside => {
                    last.comments.beside = Some(token.text().into());
                }
                (COMMENT, _) => loose.push(token.text().to_owned()),
                (WHITESPACE, _) => is_beside &= gap::line_end(token.text()).is_none(),
                (COMMA | PIPE | AMP, _) => {}

                _ => return Err(format!("{} is no part of one", quoted(token.text()))),
            },
        }
    }
    if let Some(last) = new.last_mut() {
        last.comments.below = loose;
    }
    Ok(new)
}
