//! The least that any rowan tree costs: each distinct element allocated and freed once, with no
//! parsing and no hashing.

use std::collections::HashMap;

use graphql_cst::rowan::{
    GreenNode, GreenNodeData, GreenToken, GreenTokenData, NodeOrToken, SyntaxKind,
};

/// A node's children, each with whether this is its last use, or a token's text.
type Contents = NodeOrToken<Vec<(usize, bool)>, String>;

/// The distinct elements of a tree, children first.
pub struct Floor(Vec<(SyntaxKind, Contents)>);

impl Floor {
    pub fn new(text: &str) -> Self {
        let mut floor = Self(Vec::new());
        floor.add(NodeOrToken::Node(graphql_cst::parse(text).green()), &mut HashMap::new());
        let mut used = vec![false; floor.0.len()];
        for (_, element) in floor.0.iter_mut().rev() {
            if let NodeOrToken::Node(children) = element {
                for (index, is_last) in children.iter_mut().rev() {
                    *is_last = !std::mem::replace(&mut used[*index], true);
                }
            }
        }
        floor
    }

    fn add(
        &mut self,
        element: NodeOrToken<&GreenNodeData, &GreenTokenData>,
        seen: &mut HashMap<usize, usize>,
    ) -> usize {
        let address = match element {
            NodeOrToken::Node(node) => std::ptr::from_ref(node).addr(),
            NodeOrToken::Token(token) => std::ptr::from_ref(token).addr(),
        };
        if let Some(&index) = seen.get(&address) {
            return index;
        }
        let parts = match element {
            NodeOrToken::Node(node) => {
                NodeOrToken::Node(node.children().map(|it| (self.add(it, seen), false)).collect())
            }
            NodeOrToken::Token(token) => NodeOrToken::Token(token.text().to_owned()),
        };
        self.0.push((element.kind(), parts));
        *seen.entry(address).or_insert(self.0.len() - 1)
    }

    pub fn run(&self) {
        let mut built: Vec<Option<NodeOrToken<GreenNode, GreenToken>>> =
            Vec::with_capacity(self.0.len());
        for (kind, element) in &self.0 {
            let element = match element {
                NodeOrToken::Token(text) => GreenToken::new(*kind, text).into(),
                NodeOrToken::Node(children) => {
                    let children = children.iter().map(|&(index, is_last)| {
                        let child =
                            if is_last { built[index].take() } else { built[index].clone() };
                        child.expect("a child comes before its parents")
                    });
                    GreenNode::new(*kind, children).into()
                }
            };
            built.push(Some(element));
        }
        std::hint::black_box(built);
    }
}
