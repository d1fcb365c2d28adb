//! The strongly connected components of a graph, by Tarjan's algorithm.
//!
//! It keeps its own stack, because a graph from a request may be a chain of any length.

const UNSET: u32 = u32::MAX;

/// Groups of nodes that can all reach each other. An edge lies on a cycle if both its ends are in one.
pub(crate) struct Components {
    /// The component of each node. An edge never leads to a component with a higher number.
    of_node: Vec<u32>,
    /// The nodes, in the order of their components.
    nodes: Vec<u32>,
}

impl Components {
    /// `successors` gives the nodes that a node has edges to. Nodes are numbered from zero.
    pub(crate) fn new<I: Iterator<Item = u32>>(
        count: usize,
        successors: impl Fn(u32) -> I,
    ) -> Self {
        let mut found = Self { of_node: vec![UNSET; count], nodes: Vec::with_capacity(count) };
        // For each node that has been met, the lowest position in `open` that it reaches.
        let mut lowest = vec![UNSET; count];
        // The nodes that have been met and have no component yet.
        let mut open = Vec::new();
        let mut path = Vec::new();
        let mut components = 0;
        for start in 0..count as u32 {
            let mut next = (lowest[start as usize] == UNSET).then_some(start);
            loop {
                if let Some(node) = next.take() {
                    lowest[node as usize] = open.len() as u32;
                    path.push((node, open.len(), successors(node)));
                    open.push(node);
                }
                let Some((node, position, edges)) = path.last_mut() else { break };
                let (node, position) = (*node as usize, *position);
                match edges.next() {
                    Some(target) if lowest[target as usize] == UNSET => next = Some(target),
                    Some(target) if found.of_node[target as usize] == UNSET => {
                        lowest[node] = lowest[node].min(lowest[target as usize]);
                    }
                    Some(_) => {}
                    None => {
                        path.pop();
                        if lowest[node] as usize == position {
                            for member in open.drain(position..) {
                                found.of_node[member as usize] = components;
                                found.nodes.push(member);
                            }
                            components += 1;
                        } else if let Some(&(parent, ..)) = path.last() {
                            lowest[parent as usize] = lowest[parent as usize].min(lowest[node]);
                        }
                    }
                }
            }
        }
        found
    }

    pub(crate) fn of(&self, node: u32) -> u32 {
        self.of_node[node as usize]
    }

    /// The nodes of each component. A component comes after all those that it reaches.
    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = &[u32]> {
        self.nodes.chunk_by(|&a, &b| self.of(a) == self.of(b))
    }
}
